"""What a spec must describe for a clause's load to reach anything. docs/guides/rule-packs.md explains the entry."""

from dataclasses import dataclass

from scantling.errors import InputError
from scantling.formulas.tree import symbols_in
from scantling.formulas.typecheck import BOOLEAN
from scantling.rulebook.compile import Compiler
from scantling.rulebook.linker import Linker
from scantling.rulebook.member_entries import CarrierEntry
from scantling.rulebook.nodes import Branch, Formula, Subject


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


def link_carrier(pack: str, entry: CarrierEntry, subject: Subject, compiler: Compiler, linker: Linker) -> Carrier:
    """Its conditions become nodes of the graph, which no criterion reads."""

    def condition(field: str, text: str) -> str:
        formula = compiler.expression(text, BOOLEAN, entry.at(field))
        node = Formula(
            key=f"{pack}/{entry.carrier} {entry.clauses[0]} {field} applies",
            title=entry.carrier,
            place=entry.at(field),
            kind=BOOLEAN,
            inputs={symbol: compiler.inputs[symbol].key for symbol in symbols_in(formula)},
            branches=(Branch(None, formula),),
        )
        return linker.add(node).key

    when, unless = condition("when", entry.when), condition("unless", entry.unless) if entry.unless else None
    for symbol in entry.inputs.keys() - compiler.used:
        raise InputError.at(entry.at("inputs", symbol), f"the input '{symbol}' is never used")
    return Carrier(pack, entry.carrier, tuple(entry.clauses), subject, when, unless, entry.only_if_named)
