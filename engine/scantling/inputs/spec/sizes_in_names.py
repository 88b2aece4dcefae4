"""Reads the sizes out of a name such as FB 150x12, by the forms that its record declares."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from scantling.core.yaml_tree import Pairs, pairs, scalar
from scantling.errors import InvalidValue
from scantling.formulas.evaluate import FixedScope, evaluate
from scantling.formulas.parse import parse
from scantling.formulas.tree import Expression
from scantling.inputs.spec.name_matching import plain_signs
from scantling.rulebook.fields import SLOT
from scantling.rulebook.size_names import FIGURE, GREATEST, LEAST, SizeName
from scantling.units import Unit, parse_unit

_INCH = parse_unit("in")
_MAX_CHARACTERS = 100
# Other numbers are no sizes in millimetres or in inches.
_SMALLEST, _LARGEST = 0.001, 100_000
# Three digits after a comma may be thousands, so they are no size. A point after a word ends the word.
_DECIMAL = r"\d+\.\d+|(?<![a-wyz])\.\d+|0,\d+|\d+,(?:\d{1,2}|\d{4,})|\d+"
_FRACTIONS = "|".join(f"{above}/{below}" for below in (2, 4, 8, 16, 32) for above in range(1, below))
_UNIT = r"""(?:\s*(mm|inches|inch|in|")\.?)?"""
_GAP = r"[\s_-]*"


@dataclass(frozen=True)
class SizedName:
    """`sizes` are in SI base units. `beyond_doubt` says that the unit goes without saying."""

    declared: SizeName
    sizes: Mapping[str, float]
    unit: Unit
    beyond_doubt: bool

    @property
    def names(self) -> list[str]:
        """The usual ways to write it, the shortest first."""
        bare = self._filled(self.declared.entry.name)
        return [bare, f"{bare} {self.unit}"] if self.beyond_doubt else [f"{bare} {self.unit}"]

    @property
    def taken_as(self) -> str:
        return self._filled(self.declared.entry.taken_as, f" {self.unit}")

    def tree(self) -> Pairs:
        """The library entry that the name stands for."""
        for condition, message in self.declared.checks:
            if not _value(condition, self.sizes):
                raise InvalidValue(f"'{self.names[0]}': {message}")
        place = self.declared.entry.at()
        values = {
            key: each if isinstance(each, str) else f"{self._number(each)} {self.unit}"
            for key, each in self.declared.gives.items()
        }
        return pairs({key: scalar(text, place) for key, text in {"name": self.names[0], **values}.items()}, place)

    def _number(self, formula: Expression) -> str:
        return f"{_value(formula, self.sizes) / self.unit.size:.9g}"

    def _filled(self, text: str, unit: str = "") -> str:
        """Of sizes joined by x, the last alone shows the unit."""

        def figure(found: re.Match[str]) -> str:
            return self._number(parse(found[1])) + ("" if text.startswith(" x ", found.end()) else unit)

        return FIGURE.sub(figure, text)


def read_sized_name(name: str, declared: Sequence[SizeName]) -> SizedName | None:
    """None if the name has none of the forms."""
    found = list(_readings(plain_signs(name).strip(), declared)) if len(name) <= _MAX_CHARACTERS else []
    sure = [each for each, stated in found if stated or each.beyond_doubt]
    if len({each.unit for each in sure}) == 1:
        return sure[0]
    if not found:
        return None
    first = found[0][0]
    # A check's message says more, where the numbers fit no unit because the name means something else.
    if len(first.declared.units) == 1:
        first.tree()
    endings = " or ".join(f"'{name} {unit}'" for unit in first.declared.units)
    raise InvalidValue(f"the unit of '{name}' is in doubt; write {endings}")


def _readings(text: str, declared: Sequence[SizeName]) -> Iterator[tuple[SizedName, bool]]:
    """Each way to read the text, and whether the text states its unit."""
    for each in declared:
        for unit, condition in each.units.items():
            for form in each.entry.written:
                if not (match := _pattern(form, unit == _INCH).fullmatch(text)):
                    continue
                numbers = {slot: _number(digits) for slot, digits in match.groupdict().items()}
                if any(number and not _SMALLEST <= number <= _LARGEST for number in numbers.values()):
                    continue
                spelt = {part for part in match.groups() if part and part not in match.groupdict().values()}
                sizes = {slot: number * unit.size for slot, number in numbers.items()}
                if all(parse_unit(spelling) == unit for spelling in spelt) and _value(each.only_if, sizes):
                    extremes = {LEAST: min(numbers.values()), GREATEST: max(numbers.values())}
                    yield SizedName(each, sizes, unit, bool(_value(condition, extremes))), bool(spelt)


@lru_cache(maxsize=512)
def _pattern(form: str, in_inches: bool) -> re.Pattern[str]:
    """Among inches a slash makes a fraction; otherwise it may stand for x."""
    number = rf"(?:\d+[ -]+)?(?:{_FRACTIONS})|{_DECIMAL}" if in_inches else _DECIMAL
    signs = {"x": "[x*]" if in_inches else "[x*/]", "/": "[/+]"}
    pieces = []
    for word in form.split():
        if slot := SLOT.fullmatch(word):
            pieces.append(rf"(?P<{slot[1]}>{number})(?!\d){_UNIT}")
        else:
            words = "|".join(re.escape(each.casefold()) for each in word.split("|"))
            pieces.append(signs.get(word, rf"(?:{words})\.?"))
    return re.compile(_GAP.join(pieces) + _UNIT, re.ASCII)


def _number(digits: str) -> float:
    if fraction := re.fullmatch(r"(?:(\d+)[ -]+)?(\d+)/(\d+)", digits):
        return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
    return float(digits.replace(",", "."))


def _value(formula: Expression, values: Mapping[str, float]) -> float:
    with np.errstate(all="ignore"):
        return float(evaluate(formula, FixedScope({symbol: np.asarray(each) for symbol, each in values.items()})))
