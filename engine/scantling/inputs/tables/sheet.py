"""A sheet's cells as text, whatever the format of the file. Each different text in a column is held once."""

import datetime
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count, islice, zip_longest

import numpy as np
from numpy.typing import NDArray

from scantling.core.limits import check_limit
from scantling.errors import Place

MAX_TABLE_BYTES = 200_000_000
MAX_LINES = 1_048_576
MAX_COLUMNS = 500
MAX_CELLS = 20_000_000

# Positions, such as those of some rows in a sheet.
Index = NDArray[np.intp]
# The first line and column of some merged cells, and the last. Lines count from 1 and columns from 0.
Merge = tuple[int, int, int, int]

# What a cell holds to say that there is nothing to give, which an empty one does not say.
DASHES = frozenset(("-", "–", "—", "−", "--", "---"))

_ROWS_AT_ONCE = 2_000
# A number with no more than a short unit after it. It tells data from headings, and is not the parser.
_NUMBER = re.compile(r"""[-+−–]?[.,]?[\d¼-¾⅐-⅞][\d.,/ ¼-¾⅐-⅞]*(?:mm|cm|m|in\.?|ft|mils?|["″%#])?""", re.IGNORECASE)
_DATE = "is a date, perhaps made from a fraction such as 3/4; format the cell as a number and type it again"


class Stored(str):
    """A workbook's own number, which has a decimal point whatever the workbook's language."""


class _Marked(str):
    """It never equals the same text unmarked, or the two would be held as one."""

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and str(self) == str(other) and vars(self) == vars(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash((type(self), str(self)))


class Formatted(_Marked, Stored):
    """A number that its format shows otherwise: as `shown`, such as 007, and perhaps with a `unit`."""

    shown: str
    unit: str


class Unreadable(_Marked):
    """What a workbook's cell shows, where that cannot stand for a value."""

    cause: str


class Date(Unreadable):
    """A date or a time, which a spreadsheet may have made from a typed fraction."""

    cause = _DATE


class Uncalculated(Unreadable):
    """A formula's text, where the workbook holds no result for it."""

    cause = "is a formula with no stored value; open the workbook in a spreadsheet program, calculate it and save it"


class StruckOut(Unreadable):
    """A value that its writer has withdrawn."""

    cause = "is struck out"


class Shifted(Unreadable):
    """A value of a CSV file that may belong in the column to its left."""

    cause = "is in a row with a value to the right of the last heading; put a value that holds the delimiter in quotes"


def formatted(number: str, shown: str, unit: str = "") -> Formatted:
    """A stored number, with the text that its cell shows."""
    cell = Formatted(number)
    cell.shown, cell.unit = shown, unit
    return cell


def text_of_cell(value: object) -> str:
    """Any reader's value as text, of a type that remembers a number or a date."""
    if isinstance(value, _Marked):
        return value
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, int | float):
        return Stored(f"{value:.15g}")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Date(str(value).removesuffix(" 00:00:00"))
    return "" if value is None else str(value)


def shown(text: str) -> str:
    """A cell as its reader sees it, which is what a name or a heading is."""
    return text.shown if isinstance(text, Formatted) else str(text)


def is_number(text: str) -> bool:
    """Whether a cell looks like data, and not like a heading."""
    return bool(_NUMBER.fullmatch(text))


@dataclass(frozen=True, eq=False)
class Sheet:
    """Row n, on line `lines[n]`, holds `texts[column][codes[column, n]]`. Code 0 is an empty cell.

    Blank rows are left out. Merged cells all hold their text. `tab` is the worksheet's name, and empty for a CSV file.
    `comments` has the comments on cells, by line and column.
    """

    file: str
    tab: str
    hidden: bool
    texts: list[list[str]]
    codes: NDArray[np.int32]
    lines: NDArray[np.int32]
    comments: Mapping[tuple[int, int], str] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.lines)

    def row(self, row: int) -> list[str]:
        return [texts[code] for texts, code in zip(self.texts, self.codes[:, row].tolist(), strict=True)]

    def place(self, row: int, column: int = 0) -> Place:
        line = int(self.lines[row])
        return Place(self.file, line, f"{self.tab}!{letters(column)}{line}" if self.tab else None)

    def follows_a_blank(self, row: int) -> bool:
        return not row or bool(self.lines[row] > self.lines[row - 1] + 1)

    @cached_property
    def numbers(self) -> NDArray[np.bool_]:
        """Which cells hold a number, by column and row."""
        found = np.zeros(self.codes.shape, bool)
        for column, texts in enumerate(self.texts):
            is_it = [isinstance(text, Stored) or _NUMBER.fullmatch(text) is not None for text in texts]
            found[column] = np.array(is_it)[self.codes[column]]
        return found


def sheet_of(
    file: str,
    tab: str,
    rows: Iterable[tuple[int, Sequence[object]]],
    merges: Iterable[Merge] = (),
    hidden: bool = False,
) -> Sheet:
    """`rows` pairs each row's line with its cells. `merges` is not looked at until they have all been read."""
    known: list[dict[object, int]] = []
    runs: list[NDArray[np.int32]] = []
    lines: list[int] = []
    rest = ((line, row if len(row) <= MAX_COLUMNS else _within_limit(row, Place(file, line))) for line, row in rows)
    while run := list(islice(rest, _ROWS_AT_ONCE)):
        columns = list(zip_longest(*(row for _, row in run), fillvalue=""))
        known += [defaultdict(count(1).__next__, {"": 0}) for _ in columns[len(known) :]]
        codes = np.zeros((len(columns), len(run)), np.int32)
        for position, column in enumerate(columns):
            codes[position] = _coded(column, known[position])
        filled = codes.any(axis=0)
        runs.append(codes[: max(np.flatnonzero(codes.any(axis=1)), default=-1) + 1, filled])
        lines += np.array([line for line, _ in run])[filled].tolist()
        check_size(Place(file, run[-1][0]), max(lines[-1:], default=0), max(map(len, runs)), len(lines))
    codes = np.zeros((max(map(len, runs), default=0), len(lines)), np.int32)
    start = 0
    for part in runs:
        codes[: len(part), start : start + part.shape[1]] = part
        start += part.shape[1]
    texts = [list(map(text_of_cell, values)) for values in known[: len(codes)]]
    for position, column_texts in enumerate(texts):
        if column_texts.count("") > 1:
            codes[position] *= np.array(list(map(bool, column_texts)))[codes[position]]
    filled = codes.any(axis=0)
    sheet = Sheet(file, tab, hidden, texts, codes[:, filled], np.array(lines, np.int32)[filled])
    _fill_merged(sheet, merges)
    return sheet


def check_size(place: Place, last_line: int = 0, columns: int = 1, rows: int = 0) -> None:
    """Refuses a table that reaches this far, as soon as any part of it is known to."""
    check_limit(last_line, MAX_LINES, place, "the table has more than the limit of {} lines")
    check_limit(columns, MAX_COLUMNS, place, "the table has more than the limit of {} columns")
    check_limit(columns * rows, MAX_CELLS, place, "the table has more than the limit of {} cells")


def letters(column: int) -> str:
    """A column's name in a spreadsheet: A for 0, AA for 26."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _within_limit(row: Sequence[object], place: Place) -> Sequence[object]:
    if any(map(text_of_cell, row[MAX_COLUMNS:])):
        check_size(place, columns=len(row))
    return row[:MAX_COLUMNS]


def _coded(column: Sequence[object], known: dict[object, int]) -> NDArray[np.int32]:
    """`known` gives the next code to each cell that it has not seen."""
    # To Python, true is the number 1.
    if bool in set(map(type, column)):
        column = [str(cell).lower() if isinstance(cell, bool) else cell for cell in column]
    return np.fromiter(map(known.__getitem__, column), np.int32, len(column))


def _fill_merged(sheet: Sheet, merges: Iterable[Merge]) -> None:
    cells = 0
    for top, left, bottom, right in merges:
        first, end = np.searchsorted(sheet.lines, [top, bottom + 1]).tolist()
        if first == end or sheet.lines[first] != top or left >= len(sheet.texts) or not sheet.codes[left, first]:
            continue
        code = int(sheet.codes[left, first])
        columns = range(left + 1, min(right + 1, len(sheet.texts)))
        check_size(Place(sheet.file, top), rows=(cells := cells + (end - first) * (len(columns) + 1)))
        sheet.codes[left, first:end] = code
        for column in columns:
            sheet.texts[column].append(sheet.texts[left][code])
            sheet.codes[column, first:end] = len(sheet.texts[column]) - 1
