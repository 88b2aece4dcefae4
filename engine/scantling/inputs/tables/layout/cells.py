"""A column's cells read as values. Each different text is read once, and a bad one spoils only its own rows."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from scantling.errors import InvalidValue, Place, Problem
from scantling.formulas.evaluate import Mask, Values
from scantling.inputs.spec.scalars import read_field, unusual
from scantling.inputs.tables.headings.meanings import Meaning
from scantling.inputs.tables.sheet import (
    DASHES,
    Date,
    Formatted,
    Index,
    Sheet,
    Shifted,
    Stored,
    Unreadable,
    is_number,
    letters,
)
from scantling.rulebook.fields import Field
from scantling.units import NumberStyle, parse_unit, rough_quantity, split_quantity

# A cell is BAD if it cannot be read, and ZERO if that is only because it is 0. ABSENT is for a column that is.
HAS_VALUE, BLANK, DASH, BAD, ZERO, ABSENT = range(6)

_MAX_WARNINGS_IN_A_COLUMN = 3
_DITTOS = frozenset(('"', "''", "〃", "”", '-"-', "ditto", "do.", "Ditto", "Do."))
_SEVERAL_DECIMALS = re.compile(r"\d+[.,]\d+[a-z]*,?[\s/;(-]+\d+[.,]\d")
# The forms that most cells take, which need none of the full parser's care.
_SIMPLE = re.compile(r"(-?[0-9]{1,15})(?:([.,])([0-9]+))? ?([A-Za-z][A-Za-z/]*)?")


@dataclass(frozen=True, eq=False)
class Cells:
    """A column of a block. Row n, which is the sheet's row `rows[n]`, holds `texts[codes[n]]`."""

    sheet: Sheet
    position: int
    heading: str
    heading_row: int
    rows: Index
    texts: list[str]
    codes: Index

    @classmethod
    def of(cls, sheet: Sheet, position: int, heading: str, heading_row: int, rows: Index) -> "Cells":
        texts, codes = sheet.texts[position], sheet.codes[position, rows]
        if not _DITTOS.isdisjoint(texts):
            is_ditto = np.array([text in _DITTOS for text in texts])[codes]
            codes = codes[np.maximum.accumulate(np.where(is_ditto, 0, np.arange(len(codes))))]
        used, codes = np.unique(codes, return_inverse=True)
        return cls(sheet, position, heading, heading_row, rows, [texts[code] for code in used.tolist()], codes)

    @property
    def filled(self) -> list[str]:
        """The different cells that are neither empty nor a dash."""
        return [text for text in self.texts if text and text not in DASHES]

    @property
    def name(self) -> str:
        return self.heading or f"column {letters(self.position)}"

    def first(self, count: int) -> list[str]:
        return [self.texts[code] for code in self.codes[:count].tolist()]

    def text(self, row: int) -> str:
        return self.texts[int(self.codes[row])]

    def place(self, row: int | None = None) -> Place:
        """No row means the heading."""
        return self.sheet.place(self.heading_row if row is None else int(self.rows[row]), self.position)

    def problem(self, row: int, message: str) -> Problem:
        return Problem(self.place(row), f"{self.heading}: {message}" if self.heading else message)

    def shifted(self, rows: Mask) -> "Cells":
        """With the cells of these rows marked as perhaps not in their own column."""
        texts = [*self.texts, *map(Shifted, self.texts)]
        return replace(self, texts=texts, codes=self.codes + rows * len(self.texts))

    def with_units(self, units: "Cells") -> "Cells":
        """Each bare number followed by its own row's unit."""
        pairs, codes = np.unique(self.codes * len(units.texts) + units.codes, return_inverse=True)
        texts = []
        for own, unit in (divmod(pair, len(units.texts)) for pair in pairs.tolist()):
            text = self.texts[own]
            if _is_bare(text) and not isinstance(text, Unreadable) and units.texts[unit] not in DASHES:
                text = (Stored if isinstance(text, Stored) else str)(f"{text} {units.texts[unit]}".strip())
            texts.append(text)
        return replace(self, texts=texts, codes=codes)


@dataclass(eq=False)
class Column:
    """A column that gives something. `values` and `states` are by text, and `causes` says why a text is bad."""

    cells: Cells
    meaning: Meaning
    values: Values = field(init=False)
    causes: dict[int, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.values = np.full(len(self.cells.texts), np.nan)

    @cached_property
    def states(self) -> NDArray[np.int8]:
        texts = self.cells.texts
        return np.array([(DASH if text in DASHES else HAS_VALUE) if text else BLANK for text in texts], np.int8)

    def states_in(self, rows: Index) -> NDArray[np.int8]:
        return self.states[self.cells.codes[rows]]

    def values_in(self, rows: Index) -> Values:
        return self.values[self.cells.codes[rows]]

    def with_unit(self, text: str) -> str:
        """A cell's text, and the column's unit if it has none of its own."""
        return f"{text} {self.meaning.unit}" if self.meaning.unit and _is_bare(text) else str(text)

    def fault(self, row: int) -> Problem:
        return self.cells.problem(row, self.causes[int(self.cells.codes[row])])

    def refuse(self, code: int, cause: str) -> None:
        self.values[code], self.causes[code] = np.nan, cause
        self.states[code] = ZERO if re.fullmatch(r"0([.,]0*)?( ?[a-z]+)?", self.cells.texts[code]) else BAD

    def refuse_unreadable(self, any_kind: bool) -> None:
        """A date may stand in a column of words, where it is refused, or not, as any other word is."""
        for code, text in enumerate(self.cells.texts):
            if isinstance(text, Unreadable) and (any_kind or not isinstance(text, Date)):
                self.refuse(code, f"'{text}' {text.cause}")
                self.states[code] = BAD


def number_style(columns: Iterable[Column]) -> NumberStyle:
    """The decimal sign that a table's typed numbers show."""
    texts = [text for each in columns for text in each.cells.texts if type(text) is str]
    style = NumberStyle()
    for sign in ",.":
        for text in (text for text in texts if sign in text):
            with suppress(InvalidValue):
                split_quantity(text, style)
            if sign in style.seen:
                break
    return NumberStyle("".join(sorted(style.seen)) or None)


def style_of(text: str, style: NumberStyle) -> NumberStyle:
    """The decimal sign of one cell: a point in a workbook's own number, and otherwise the table's."""
    return NumberStyle(".") if isinstance(text, Stored) else style


def read_values(column: Column, like: Field, style: NumberStyle) -> None:
    """Fills in a column's values as `like` reads them, and marks each text that it refuses."""
    is_numeric = like.kind.sort == "number"
    if is_numeric:
        column.values[:] = _simple_numbers(column, like, style)
    values = column.values
    settled = ~np.isnan(values)
    for bound in like.bounds:
        settled &= (values - bound.value) * (1 if ">" in bound.operator else -1) > 1e-6 * abs(bound.value)
    if like.entry.type == "integer":
        settled &= values == np.round(values)
    column.refuse_unreadable(any_kind=is_numeric)
    for code in np.flatnonzero(~settled & (column.states == HAS_VALUE)).tolist():
        text = column.cells.texts[code]
        try:
            values[code] = read_field(column.with_unit(text) if is_numeric else str(text), like, style_of(text, style))
        except InvalidValue as error:
            if is_numeric and _SEVERAL_DECIMALS.match(text):
                column.refuse(code, f"'{text}' holds more than one number; give each a column of its own")
            else:
                column.refuse(code, str(error) + "; look for a stray quote" * text.startswith('"'))


def unit_clashes(column: Column) -> dict[int, str]:
    """The texts whose number format shows another unit than the heading's. Either may be the one that was meant."""
    unit, like = column.meaning.unit, column.meaning.slot
    wanted = like.field.unit.dimension if like else None

    def differs(shown_unit: str) -> bool:
        with suppress(InvalidValue):
            return parse_unit(shown_unit, wanted) != parse_unit(unit, wanted)
        return True

    return {
        code: f"the cell shows '{text.shown}', which was used, but the heading's unit is {unit}; make them agree"
        for code, text in enumerate(column.cells.texts)
        if unit and isinstance(text, Formatted) and text.unit and differs(text.unit)
    }


def bare_numbers(column: Column, style: NumberStyle) -> dict[str, float]:
    """The cells that hold a decimal number and nothing else."""
    numbers = {}
    for code, text in enumerate(column.cells.texts):
        if (match := _SIMPLE.fullmatch(text)) and not match[4] and code not in column.causes:
            is_plain = not match[2] or len(match[3]) != 3
            numbers[text] = (
                float(text.replace(",", ".")) if is_plain else split_quantity(text, style_of(text, style))[0]
            )
    return numbers


def unusual_values(column: Column, like: Field) -> list[Problem]:
    """Warnings for the first few values outside the field's usual range, and a count of the rest."""
    if not like.usual:
        return []
    cells, values = column.cells, column.values[column.cells.codes]
    rows = np.flatnonzero((values < like.usual[0] * (1 - 1e-9)) | (values > like.usual[1] * (1 + 1e-9))).tolist()
    warnings = [
        cells.problem(row, unusual(values[row], column.with_unit(cells.text(row)), like) or "")
        for row in rows[:_MAX_WARNINGS_IN_A_COLUMN]
    ]
    if rest := rows[_MAX_WARNINGS_IN_A_COLUMN:]:
        warnings.append(cells.problem(rest[0], f"this and {len(rest) - 1:,} more values are outside the usual range"))
    return warnings


def has_bare_numbers_only(cells: Cells) -> bool:
    """Whether it has numbers, and none of them has a unit."""
    numbers = [text for text in cells.filled if is_number(text) or text[0].isdigit()]
    return bool(numbers) and all(map(_is_bare, numbers))


def _is_bare(text: str) -> bool:
    found = rough_quantity(text)
    return not found[1] if found else bool(re.fullmatch(r"[-−\d.,\s]*\d[.,]?", text))


def _simple_numbers(column: Column, like: Field, style: NumberStyle) -> list[float]:
    """NaN for a text that needs the full parser."""
    sizes: dict[str | None, float] = {}
    values = []
    for text in column.cells.texts:
        value = np.nan
        if match := _SIMPLE.fullmatch(text):
            whole, sign, decimals, unit = match.groups()
            if unit not in sizes:
                sizes[unit] = _size(unit or column.meaning.unit, like)
            if not sign:
                value = float(whole) * sizes[unit]
            elif len(decimals) != 3 or sign == (style.known or ".") or isinstance(text, Stored):
                value = float(f"{whole}.{decimals}") * sizes[unit]
        values.append(value)
    return values


def _size(spelling: str, like: Field) -> float:
    with suppress(InvalidValue):
        unit = parse_unit(spelling, like.unit.dimension)
        if unit.dimension == like.unit.dimension and (unit.terms or not like.unit.terms):
            return unit.size
    return np.nan
