"""A table's column of single values, read as numbers. Each different text is read once."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from scantling.errors import Problem, Problems, Refusal
from scantling.expressions.evaluate import Values
from scantling.reading.headings import Slot
from scantling.reading.sheets import Sheet, SheetColumn, Stored, Unreadable
from scantling.reading.values import read_field, unusual
from scantling.units import NumberStyle, parse_unit, split_quantity

HAS_VALUE, BLANK, DASH = range(3)

MOST_FAULTS_IN_A_COLUMN = 200
_MOST_DOUBTS_IN_A_COLUMN = 3
_DASHES = frozenset("-–—−")
# The forms that most cells take, which need none of the full parser's care.
_SIMPLE = re.compile(r"(-?[0-9]{1,15})(?:([.,])([0-9]+))? ?([A-Za-z][A-Za-z/]*)?")


@dataclass(frozen=True)
class TableColumn:
    """A column that names an input. `unit` is the one in its heading, or in the row below that."""

    sheet: Sheet
    number: int
    slot: Slot
    unit: str

    @property
    def cells(self) -> SheetColumn:
        return self.sheet.columns[self.number]

    @property
    def holds_names(self) -> bool:
        """Whether a cell names library entries or items, in place of holding one value."""
        return bool(self.slot.field.children or self.slot.field.axis)

    @cached_property
    def text_states(self) -> NDArray[np.int8]:
        stripped = map(str.strip, self.cells.texts)
        return np.array([DASH if text in _DASHES else HAS_VALUE if text else BLANK for text in stripped], np.int8)

    def states(self) -> NDArray[np.int8]:
        return self.text_states[self.cells.codes]

    def with_unit(self, text: str) -> str:
        """A cell's text, and the column's unit if it has none of its own."""
        text = text.strip()
        with suppress(Refusal):
            # Any decimal sign will do to find out whether a unit follows the number.
            if self.unit and not split_quantity(text.replace(",", "."), NumberStyle("."))[1]:
                return f"{text} {self.unit}"
        return f"{text} {self.unit}" if self.unit and re.fullmatch(r"[-−\d.,\s]+", text) else text

    def problems(self, rows: Iterable[int], message: str) -> list[Problem]:
        return [Problem(self.sheet.place(row, self.number), f"{self.cells.heading}: {message}") for row in rows]

    def refuse(self, causes: dict[int, str], problems: Problems) -> None:
        """Report the cells that hold each of these texts, given by their codes."""
        rows = np.flatnonzero(np.isin(self.cells.codes, list(causes))) if causes else np.zeros(0, np.intp)
        for row in rows[:MOST_FAULTS_IN_A_COLUMN].tolist():
            problems.found += self.problems([row], causes[int(self.cells.codes[row])])
        more = rows[MOST_FAULTS_IN_A_COLUMN:][:1].tolist()
        problems.found += self.problems(more, "this column has more faults, from here on")


def number_style(columns: Iterable[TableColumn]) -> NumberStyle:
    """The decimal sign that a table's typed numbers show."""
    texts = [text for each in columns for text in each.cells.texts if not isinstance(text, Stored)]
    style = NumberStyle()
    for sign in ",.":
        for text in (text for text in texts if sign in text):
            with suppress(Refusal):
                split_quantity(text, style)
            if sign in style.seen:
                break
    return NumberStyle("".join(sorted(style.seen)) or None)


def read_values(column: TableColumn, style: NumberStyle, problems: Problems) -> Values:
    """Each row's value, or NaN where it has none."""
    field, texts = column.slot.field, column.cells.texts
    is_number = field.kind.sort == "number"
    values = np.array(_simple_numbers(column, style)) if is_number else np.full(len(texts), np.nan)
    settled = ~np.isnan(values)
    for bound in field.bounds:
        settled &= (values - bound.value) * (1 if ">" in bound.operator else -1) > 1e-6 * abs(bound.value)
    if field.entry.type == "integer":
        settled &= values == np.round(values)
    causes: dict[int, str] = {}
    for code in np.flatnonzero(~settled & (column.text_states == HAS_VALUE)).tolist():
        text = texts[code]
        try:
            if isinstance(text, Unreadable) and (is_number or text.startswith("=")):
                raise Refusal(f"'{text}' {text.cause}")
            typed = column.with_unit(text) if is_number else text.strip()
            values[code] = read_field(typed, field, _style_of(text, style))
        except Refusal as refusal:
            values[code], causes[code] = np.nan, str(refusal)
            if len(causes) > MOST_FAULTS_IN_A_COLUMN:
                break
    column.refuse(causes, problems)
    return values[column.cells.codes]


def bare_numbers(column: TableColumn, style: NumberStyle) -> dict[str, float]:
    """The cells that hold a decimal number and nothing else."""
    numbers = {}
    for text in column.cells.texts:
        if (match := _SIMPLE.fullmatch(text)) and not match[4]:
            is_plain = not match[2] or len(match[3]) != 3
            numbers[text] = (
                float(text.replace(",", ".")) if is_plain else split_quantity(text, _style_of(text, style))[0]
            )
    return numbers


def _style_of(text: str, style: NumberStyle) -> NumberStyle:
    return NumberStyle(".") if isinstance(text, Stored) else style


def unusual_values(column: TableColumn, values: Values) -> list[Problem]:
    field = column.slot.field
    if not field.usual:
        return []
    rows = np.flatnonzero((values < field.usual[0] * (1 - 1e-9)) | (values > field.usual[1] * (1 + 1e-9))).tolist()
    doubts = []
    for row in rows[:_MOST_DOUBTS_IN_A_COLUMN]:
        doubts += column.problems([row], unusual(values[row], column.with_unit(column.cells.text(row)), field) or "")
    rest = rows[_MOST_DOUBTS_IN_A_COLUMN:]
    return doubts + column.problems(rest[:1], f"this and {len(rest) - 1:,} more values are outside the usual range")


def _simple_numbers(column: TableColumn, style: NumberStyle) -> list[float]:
    """NaN for a text that needs the full parser."""
    sizes: dict[str | None, float] = {}
    values = []
    for text in column.cells.texts:
        value = np.nan
        if match := _SIMPLE.fullmatch(text):
            whole, sign, decimals, unit = match.groups()
            if unit not in sizes:
                sizes[unit] = _size(unit or column.unit, column)
            if not sign:
                value = float(whole) * sizes[unit]
            elif len(decimals) != 3 or sign == (style.known or "."):
                value = float(f"{whole}.{decimals}") * sizes[unit]
        values.append(value)
    return values


def _size(spelling: str, column: TableColumn) -> float:
    like = column.slot.field.unit
    with suppress(Refusal):
        unit = parse_unit(spelling, like.dimension)
        if unit.dimension == like.dimension and (unit.terms or not like.terms):
            return unit.size
    return np.nan
