"""What a spec must describe for a clause's load to reach anything. docs/guides/rule-packs.md explains the entry."""

from collections.abc import Sequence
from dataclasses import dataclass

from scantling.errors import InputError
from scantling.formulas.tree import symbols_in
from scantling.rulebook.compile import Compiler
from scantling.rulebook.entries import ClauseEntry
from scantling.rulebook.linker import Linker
from scantling.rulebook.member_entries import CarrierEntry
from scantling.rulebook.nodes import Subject


@dataclass(frozen=True, eq=False)
class Carrier:
    """A kind of subject that bears the load of some clauses. `when` and `unless` are the keys of conditions."""

    pack: str
    title: str
    clauses: tuple[str, ...]
    subject: Subject
    when: str
    unless: str | None
    only_if_named: bool


def link_carrier(linker: Linker, pack: str, entry: CarrierEntry, clauses: Sequence[ClauseEntry]) -> Carrier:
    """Its conditions become nodes of the graph, which no criterion reads."""
    for clause in set(entry.clauses) - {each.clause for each in clauses}:
        raise InputError.at(entry.at("clauses"), f"'{clause}' is no row of the compliance matrix")
    compiler = Compiler(linker, pack, entry)

    def condition(field: str) -> str:
        formula, key = compiler.condition(entry, field), f"{pack}/{entry.carrier} {entry.clauses[0]} {field} applies"
        return compiler.add_condition(key, entry.carrier, entry.at(field), formula, symbols_in(formula)).key

    when, unless = condition("when"), condition("unless") if entry.unless else None
    compiler.check_all_used()
    subject = linker.subject(pack, entry.subject, entry.at("subject"))
    return Carrier(pack, entry.carrier, tuple(entry.clauses), subject, when, unless, entry.only_if_named)
