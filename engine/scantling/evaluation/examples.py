"""Runs the examples written inside rules, and reads every library entry and default."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from scantling.errors import InputError, InvalidValue, Problems, located
from scantling.evaluation.calculation import Calculation, calculate
from scantling.evaluation.inputs import default_of
from scantling.evaluation.verdicts import VERDICTS
from scantling.inputs.spec.catalogue import Catalogue, pack_entries
from scantling.inputs.spec.library import Library
from scantling.rulebook.book import Rulebook
from scantling.rulebook.entries import Example
from scantling.rulebook.nodes import Input, Rule
from scantling.units import format_quantity, parse_quantity, parse_unit, split_quantity


@dataclass(frozen=True)
class ExampleRun:
    rule: Rule
    example: Example
    computed: str
    holds: bool

    def __str__(self) -> str:
        expected = ", ".join(self.example.expect)
        return f"{self.example.at()}: {self.rule.key} gives {self.computed}; {self.example.source} has {expected}"


def all_examples(book: Rulebook) -> Iterator[tuple[Rule, Example]]:
    """Each example of the loaded packs, with the rule that holds it."""
    return ((rule, example) for rule in book.declared_rules() for example in rule.examples)


def run_example(rule: Rule, example: Example, book: Rulebook) -> ExampleRun:
    """Works a rule from an example's values, and compares it with what the example expects."""
    calculation = calculate(rule, example.given, book, example.at(), worst=example.worst)
    if calculation.warnings:
        raise InputError(calculation.warnings)
    wants_verdict = example.expect[0] in VERDICTS
    if wants_verdict or calculation.verdict not in (None, "pass", "fail"):
        lacking = [note.title for note in calculation.notes if note.kind in ("missing", "limit")]
        computed = f"{calculation.verdict or 'a value'}" + (f" ({'; '.join(lacking)})" if lacking else "")
        return ExampleRun(rule, example, computed, example.expect == [calculation.verdict])
    with located(example.at("expect"), "expect"):
        pairs = list(_compared(calculation, example))
    holds = len(example.expect) == len(calculation.values) and all(agrees for _, agrees in pairs)
    return ExampleRun(rule, example, ", ".join(text for text, _ in pairs), holds)


def _compared(calculation: Calculation, example: Example) -> Iterator[tuple[str, bool]]:
    """With no tolerance stated, a value must round to the digits that are expected."""
    node = calculation.node
    is_margin = calculation.verdict is not None
    for value, expected in zip(calculation.values, example.expect, strict=False):
        if node.kind.sort != "number" and not is_margin:
            yield node.kind.word_for(value), node.kind.word_for(value) == expected
            continue
        like = parse_unit("") if is_margin else node.unit
        unit = parse_unit(split_quantity(expected)[1], like.dimension)
        wanted = parse_quantity(expected, like)
        if example.tolerance is None:
            digits = re.match(r"-?[\d.]+(?:e[+-]?\d+)?(?![\d/])", expected)
            if not digits:
                raise InvalidValue("state a tolerance for a value that is not written in decimals")
            tolerance = 0.5 * 10.0 ** int(Decimal(digits[0]).as_tuple().exponent) * unit.size
        elif example.tolerance.endswith("%"):
            tolerance = abs(wanted) * parse_quantity(example.tolerance, parse_unit(""))
        else:
            tolerance = parse_quantity(example.tolerance, like)
        yield format_quantity(value, unit, 5), abs(value - wanted) <= tolerance * (1 + 1e-9)


def check_data(book: Rulebook) -> int:
    """Library entries and defaults are read only when used; this reads them all, and counts the entries."""
    problems = Problems()
    library = Library(Catalogue(book.schema), problems=problems)
    entries = [entry for record in book.schema.records for entry in pack_entries(book.schema, record)]
    for entry in entries:
        with problems.at(entry.written.place):
            library.open(entry)
    for node in book.nodes.values():
        if isinstance(node, Input):
            with problems.at(node.place):
                default_of(node)
    problems.raise_any()
    return len(entries)
