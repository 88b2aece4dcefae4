"""CSV, with commas, semicolons or tabs, and with quotes that are only ditto marks or inches."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from scantling.errors import InputError, Place
from scantling.inputs.tables.sheet import MAX_COLUMNS, Sheet, check_size, is_number, sheet_of

_LINES_SAMPLED = 100
_MAX_CHARACTERS = 131_072
# A cell may hold line breaks, but a quote that stays open for longer than this was not meant as one.
_MAX_LINES_IN_A_ROW = 100

_Row = tuple[int, list[str]]


def delimited_sheet(text: str, file: str, known_headings: Callable[[Sequence[str]], int]) -> Sheet:
    check_size(Place(file), max(text.count("\n"), text.count("\r")), 0, 0)
    if "\x00" in text:
        raise InputError.at(Place(file), "is not text; save it as CSV or .xlsx")
    start = text[:100_000]

    def fit(delimiter: str) -> tuple[int, int]:
        """Where no heading is known, the delimiter is the one that parts the most lines, and then the rarer."""
        rows = [cells[:MAX_COLUMNS] for _, cells in islice(_rows(start, delimiter, file), _LINES_SAMPLED)]
        unsplit = re.compile("[;\t]" if delimiter == "," else "\t")
        known = (known_headings([cell for cell in cells if not unsplit.search(cell)]) for cells in rows)
        return max(known, default=0), sum(len(cells) > 1 for cells in rows)

    delimiters = [sign for sign in "\t;," if sign in start] or [","]
    return sheet_of(file, "", _rows(text, max(delimiters, key=fit) if delimiters[1:] else delimiters[0], file))


def _rows(text: str, delimiter: str, file: str) -> Iterator[_Row]:
    lines = io.TextIOWrapper(io.BytesIO(text.encode()), encoding="utf-8", newline="").readlines()
    at = 0
    while at < len(lines):
        line = lines[at]
        if len(line) > _MAX_CHARACTERS and max(map(len, line.split(delimiter))) > _MAX_CHARACTERS:
            raise InputError.at(
                Place(file, at + 1), f"a cell is past the field limit of {_MAX_CHARACTERS:,} characters"
            )
        cells, count = _quoted(lines, at, delimiter) if '"' in line else (line.rstrip("\r\n").split(delimiter), 1)
        yield at + 1, cells
        at += count


def _quoted(lines: Sequence[str], at: int, delimiter: str) -> tuple[list[str], int]:
    """The cells of the row that starts on a line with a quote in it, and how many lines the row takes."""
    plain = lines[at].rstrip("\r\n").split(delimiter)
    lone = sum(cell.strip() == '"' for cell in plain)
    if lone > 1 and not any(cell.strip().startswith('"') and cell.strip() != '"' for cell in plain):
        return plain, 1
    following = (lines[number] for number in range(at, min(at + _MAX_LINES_IN_A_ROW, len(lines))))
    reader = csv.reader(following, delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        cells = next(reader)
        if not any(_are_alike(plain, lines[at + more], delimiter) for more in range(1, reader.line_num)):
            return cells, reader.line_num
    except csv.Error:
        pass
    return _with_stray_quotes(plain, delimiter), 1


def _are_alike(cells: Sequence[str], line: str, delimiter: str) -> bool:
    """Whether a line that a quote would swallow has a number in the same column as the row that opened the quote."""
    pairs = list(zip(cells, line.rstrip("\r\n").split(delimiter), strict=False))
    return len(pairs) > 1 and any(all(is_number(cell.strip(' "')) for cell in pair) for pair in pairs)


def _with_stray_quotes(parts: Sequence[str], delimiter: str) -> list[str]:
    """A quote that closes on its own line still holds a cell together. Any other is text."""
    cells = []
    at = 0
    while at < len(parts):
        end, cell = at, parts[at].strip()
        if cell.startswith('"') and cell != '"':
            ends = (n for n in range(at, min(len(parts), at + MAX_COLUMNS)) if parts[n].rstrip().endswith('"'))
            if (last := next(ends, None)) is not None and parts[last].strip() != '"':
                end, cell = last, delimiter.join(parts[at : last + 1]).strip()[1:-1].replace('""', '"')
        cells.append(cell)
        at = end + 1
    return cells
