"""Names that spell out a record's sizes, such as 150 x 12 for a bar, compiled from the record's `named_by_size`."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from scantling.errors import InvalidValue, located
from scantling.formulas.parse import parse
from scantling.formulas.tree import Expression
from scantling.formulas.typecheck import BOOLEAN, Kind, number_in, require_kind
from scantling.rulebook.entries import SizeNameEntry
from scantling.rulebook.fields import SLOT, Field
from scantling.units import PLAIN, Unit, parse_unit

# A formula in braces, in the text that says how a name was taken.
FIGURE = re.compile(r"\{([^{}]+)\}")
LEAST, GREATEST = "least", "greatest"


@dataclass(frozen=True)
class SizeName:
    """`units` holds, for each unit that the sizes may be in, when they are beyond doubt in it without saying so."""

    entry: SizeNameEntry
    units: Mapping[Unit, Expression]
    only_if: Expression
    checks: tuple[tuple[Expression, str], ...]
    gives: Mapping[str, Expression | str]


def compile_size_name(entry: SizeNameEntry, record: Field) -> SizeName:
    """One form of name, with its formulas checked against the record's fields."""
    slots = set(SLOT.findall(entry.written[0]))
    with located(entry.at("written")):
        if not slots or any(sorted(SLOT.findall(form)) != sorted(slots) for form in entry.written):
            raise InvalidValue("each form must name the same sizes in braces, once each")
    with located(entry.at("units")):
        units = {parse_unit(unit): text for unit, text in entry.units.items()}
        if len({unit.dimension for unit in units}) != 1:
            raise InvalidValue("the units must be of one kind")
        extremes = dict.fromkeys((LEAST, GREATEST), number_in(PLAIN))
        conditions = {unit: _checked(text, BOOLEAN, extremes) for unit, text in units.items()}
    size = number_in(next(iter(units)))
    kinds = dict.fromkeys(slots, size)
    for key in ("name", "taken_as"):
        with located(entry.at(key)):
            for text in FIGURE.findall(getattr(entry, key)):
                _checked(text, size, kinds)
    with located(entry.at("only_if")):
        only_if = _checked(entry.only_if, BOOLEAN, kinds)
    with located(entry.at("checks")):
        checks = tuple((_checked(check.require, BOOLEAN, kinds), check.message) for check in entry.checks)
    with located(entry.at("gives")):
        gives = {
            key: _checked(text, size, kinds) if record.child(key).kind == size else text
            for key, text in entry.gives.items()
        }
    return SizeName(entry, conditions, only_if, checks, gives)


def _checked(text: str, wanted: Kind, kinds: Mapping[str, Kind]) -> Expression:
    require_kind(parse(text), wanted, kinds)
    return parse(text)
