"""A table's cells as text, from CSV or XLSX, below the row that looks most like its headings."""

import csv
import io
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from string import digits

import numpy as np
from numpy.typing import NDArray

from scantling.errors import InputError, Place, Problem, Problems
from scantling.input_files import encoding_doubts, text_of

MOST_TABLE_BYTES = 200_000_000
MOST_LINES = 1_048_576
MOST_COLUMNS = 500
MOST_CELLS = 20_000_000
MOST_TITLE_LINES = 100

# How the results that an audit writes beside a table's rows begin. The rest of their headings have a colon.
RESULT_HEADINGS = ("Verdict", "Margin", "Criterion", "Governing case", "Sensitive", "Open items")

# A row of cells, and the line on which it starts.
Line = tuple[int, Sequence[str]]
# How many of a row's cells are headings that mean something.
HeadingCount = Callable[[Sequence[str]], int]


class Stored(str):
    """A workbook's own number, which has a decimal point whatever the workbook's language."""


class Unreadable(str):
    """What a workbook's cell shows, where that cannot stand for a number."""

    cause: str


@dataclass(frozen=True)
class SheetColumn:
    """Row n holds `texts[codes[n]]`, so that a text which many rows share is read once."""

    heading: str
    texts: list[str]
    codes: NDArray[np.int32]
    position: int

    def text(self, row: int) -> str:
        return self.texts[int(self.codes[row])]

    def without_first_row(self) -> "SheetColumn":
        used, codes = np.unique(self.codes[1:], return_inverse=True)
        return replace(self, texts=[self.texts[code] for code in used.tolist()], codes=codes.astype(np.int32))


@dataclass(frozen=True)
class Sheet:
    """`tab` is the worksheet's name, and empty for a CSV file."""

    file: str
    tab: str
    heading_line: int
    columns: list[SheetColumn]
    lines: NDArray[np.int32]
    doubts: list[Problem] = field(default_factory=list)

    def place(self, row: int | None, column: int) -> Place:
        """A cell's place. No row means the heading."""
        line = self.heading_line if row is None else int(self.lines[row])
        return Place(
            self.file, line, f"{self.tab}!{_letters(self.columns[column].position)}{line}" if self.tab else None
        )

    def moved(self, problem: Problem, row: int) -> Problem:
        """The same fault in the same column of another row."""
        line, cell = int(self.lines[row]), problem.place.cell
        return Problem(Place(self.file, line, cell and f"{cell.rstrip(digits)}{line}"), problem.message)


def read_sheet(data: bytes, file: str, count: HeadingCount, problems: Problems) -> Sheet:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError.at(Place(file), "this is an old .xls or a locked workbook; save it as .xlsx or CSV")
    if not data.startswith(b"PK\x03\x04"):
        sheet = _best_sheet(file, _csv_readings(text_of(data, file), file), count, problems)
        sheet.doubts.extend(encoding_doubts(data, file))
        return sheet
    from scantling.reading.workbooks import worksheets

    return _best_sheet(file, worksheets(data, file), count, problems)


def _csv_readings(text: str, file: str) -> Iterator[tuple[str, Iterator[Line]]]:
    if max(text.count("\n"), text.count("\r")) > MOST_LINES:
        raise InputError.at(Place(file), f"the table has more than the limit of {MOST_LINES:,} lines")
    if "\x00" in text:
        raise InputError.at(Place(file), "is not text; save it as CSV or .xlsx")
    delimiters = [sign for sign in ",;\t" if sign in text[:100_000]]
    return (("", _csv_lines(text, sign, file)) for sign in delimiters or ",")


def _csv_lines(text: str, delimiter: str, file: str) -> Iterator[Line]:
    stream = io.TextIOWrapper(io.BytesIO(text.encode()), encoding="utf-8", newline="")
    reader = csv.reader(stream, delimiter=delimiter, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError.at(Place(file, line), f"not valid CSV: {error}; look for a stray quote") from None


def _best_sheet(
    file: str, readings: Iterable[tuple[str, Iterator[Line]]], count: HeadingCount, problems: Problems
) -> Sheet:
    """Of the delimiters, or the worksheets, the first with the most known headings in one row."""
    found = []
    faults: list[Problem] = []
    for tab, lines in readings:
        top: list[Line] = []
        fault: tuple[Problem, ...] = ()
        try:
            for line in islice(lines, MOST_TITLE_LINES):
                top.append((line[0], line[1][: MOST_COLUMNS + 1]))
        except InputError as error:
            fault = error.problems
            faults += fault
        counts = [count(cells) for _, cells in top]
        if any(counts):
            found.append((max(counts), tab, chain(top[counts.index(max(counts)) :], lines), fault))
    if not found:
        if faults:
            raise InputError(faults[:1])
        raise InputError.at(Place(file, 1), "no row has headings that name inputs; 'scantling init' writes a template")
    _, tab, rows, fault = max(found, key=lambda reading: reading[0])
    if fault:
        raise InputError(fault)
    sheet = _collect(file, tab, rows, problems)
    for other in (other for known, other, _, _ in found if other != tab and known > 1):
        sheet.doubts.append(Problem(Place(file), f"the worksheet '{other}' was not read; only '{tab}' was"))
    return sheet


def _collect(file: str, tab: str, rows: Iterator[Line], problems: Problems) -> Sheet:
    heading_line, headings = next(rows)
    width = max(number for number, heading in enumerate(headings, start=1) if heading.strip())
    if width > MOST_COLUMNS:
        raise InputError.at(Place(file, heading_line), f"the table has more than the limit of {MOST_COLUMNS} columns")
    seen: list[dict[str, int]] = [{} for _ in range(width)]
    codes, lines = array("i"), array("i")
    for line, cells in rows:
        # A long sheet often repeats its headings at the top of each printed page.
        if not "".join(cells).strip() or cells == headings:
            continue
        if len(cells) != width:
            if "".join(cells[width:]).strip():
                advice = "" if tab else "; put a value that holds the delimiter in quotes"
                problems.add(Place(file, line), f"this row has a value to the right of the last heading{advice}")
            cells = [*cells[:width], *[""] * (width - len(cells))]
        codes.extend([texts.setdefault(cell, len(texts)) for texts, cell in zip(seen, cells, strict=True)])
        lines.append(line)
        if len(codes) > MOST_CELLS:
            raise InputError.at(Place(file, line), f"the table has more than the limit of {MOST_CELLS:,} cells")
    grid = np.frombuffer(codes, dtype=np.int32).reshape(-1, width)
    columns = [SheetColumn(headings[n].strip(), list(seen[n]), grid[:, n], n) for n in _own_columns(headings[:width])]
    return Sheet(file, tab, heading_line, columns, np.frombuffer(lines, dtype=np.int32))


def _own_columns(headings: Sequence[str]) -> list[int]:
    """A workbook that an audit wrote may be audited again. Its old results are then left out."""
    count = len(RESULT_HEADINGS)
    start = next((n for n in range(len(headings)) if tuple(headings[n : n + count]) == RESULT_HEADINGS), len(headings))
    end = next((n for n in range(start + count, len(headings)) if ": " not in headings[n]), len(headings))
    return [*range(start), *range(end, len(headings))]


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
