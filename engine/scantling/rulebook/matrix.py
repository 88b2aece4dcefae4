"""The compliance matrix: each clause of a standard, how the pack treats it, and by which rules."""

import re
from dataclasses import dataclass

from scantling.rulebook.book import Rulebook
from scantling.rulebook.entries import ClauseEntry
from scantling.rulebook.nodes import Criterion, Formula, Rule


@dataclass(frozen=True)
class MatrixRow:
    """`rules` cite the clause or are named by it. `criteria` are those among them, and those that depend on them."""

    clause: str
    title: str
    treatment: str
    note: str
    rules: tuple[str, ...]
    criteria: tuple[str, ...]


def compliance_matrix(book: Rulebook, pack: str) -> list[MatrixRow]:
    """A row for each clause that the pack lists, in the standard's order."""
    rules = [rule for rule in book.declared_rules() if rule.pack == pack]
    needs = {
        criterion.key: {name for node in book.upstream(criterion.key) for name in (node.key, node.origin)}
        for criterion in book.criteria
        if criterion.pack == pack
    }
    rows = []
    for entry in sorted(book.packs[pack].all(ClauseEntry), key=lambda entry: clause_order(entry.clause)):
        keys = [rule.key for rule in rules if entry.clause in _clauses_of(rule)]
        keys = list(dict.fromkeys(keys + [book.find(n if "/" in n else f"{pack}/{n}").key for n in entry.by]))
        own = [key for key in keys if isinstance(book.nodes[key], Criterion)]
        users = [criterion for criterion, needed in needs.items() if not needed.isdisjoint(keys)]
        criteria = tuple(dict.fromkeys(own + users))
        rows.append(MatrixRow(entry.clause, entry.title, entry.treatment, entry.note, tuple(keys), criteria))
    return rows


def clause_order(clause: str) -> list[tuple[int, str]]:
    """Sorts 3.1.9 before 3.1.10."""
    return [(int(part), "") if part.isdigit() else (0, part) for part in re.findall(r"\d+|[A-Za-z]+", clause)]


def _clauses_of(rule: Rule) -> set[str]:
    return {rule.clause, *(branch.clause for branch in (rule.branches if isinstance(rule, Formula) else ()))}
