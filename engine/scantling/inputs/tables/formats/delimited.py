"""CSV, with commas, semicolons or tabs, and with quotes that are only ditto marks or inches."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from scantling.core.limits import check_limit
from scantling.errors import InputError, Place
from scantling.inputs.tables.sheet import MAX_CELLS, MAX_COLUMNS, MAX_LINES, Sheet, check_size, is_number, sheet_of

_LINES_SAMPLED = 100
_CHARACTERS_AT_ONCE = 1_000_000
_MAX_CHARACTERS = 131_072
# A cell may hold line breaks, but a quote that stays open for longer than this was not meant as one.
_LINES_IN_A_ROW = 100

_Row = tuple[int, list[str]]


def delimited_sheet(text: str, file: str, known_headings: Callable[[Sequence[str]], int]) -> Sheet:
    """A text file as a sheet, parted by the delimiter that gives the most known headings."""
    check_size(Place(file), max(text.count("\n"), text.count("\r")))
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
    delimiter = max(delimiters, key=fit) if delimiters[1:] else delimiters[0]
    _measure(text, delimiter, file)
    return sheet_of(file, "", _rows(text, delimiter, file))


def _measure(text: str, delimiter: str, file: str) -> None:
    """Refuses too many cells before any is kept. Most files have too few delimiters to need it."""
    if text.count(delimiter) + MAX_LINES <= MAX_CELLS:
        return
    widest = count = 0
    for line, cells in _rows(text, delimiter, file):
        if any(map(str.strip, cells[widest:])):
            widest = max(number for number, cell in enumerate(cells, start=1) if cell.strip())
        count += any(cells)
        check_size(Place(file, line), line, widest, count)


def _rows(text: str, delimiter: str, file: str) -> Iterator[_Row]:
    stream = io.TextIOWrapper(io.BytesIO(text.encode()), encoding="utf-8", newline="")
    lines: list[str] = []
    at = passed = 0
    while True:
        # Only a window of lines is held, which always reaches as far as a row may.
        while len(lines) - at < _LINES_IN_A_ROW and (more := stream.readlines(_CHARACTERS_AT_ONCE)):
            lines, at, passed = lines[at:] + more, 0, passed + at
        if at == len(lines):
            return
        line = lines[at]
        if len(line) > _MAX_CHARACTERS:
            line = lines[at] = _long_line(line, delimiter, Place(file, passed + at + 1))
        cells, count = _quoted(lines, at, delimiter) if '"' in line else (line.rstrip("\r\n").split(delimiter), 1)
        yield passed + at + 1, cells
        at += count


def _long_line(line: str, delimiter: str, place: Place) -> str:
    """Without its empty last cells. It is measured before it is split, which would take many times its memory."""
    line = line.rstrip(f"{delimiter} \r\n")
    if (delimiters := line.count(delimiter)) > _MAX_CHARACTERS:
        check_size(place, columns=delimiters + 1)
    longest = max(map(len, line.split(delimiter)))
    check_limit(longest, _MAX_CHARACTERS, place, "a cell is past the field limit of {} characters")
    return line + "\n"


def _quoted(lines: Sequence[str], at: int, delimiter: str) -> tuple[list[str], int]:
    """The cells of the row that starts on a line with a quote in it, and how many lines the row takes."""
    plain = lines[at].rstrip("\r\n").split(delimiter)
    lone = sum(cell.strip() == '"' for cell in plain)
    if lone > 1 and not any(cell.strip().startswith('"') and cell.strip() != '"' for cell in plain):
        return plain, 1
    following = (lines[number] for number in range(at, min(at + _LINES_IN_A_ROW, len(lines))))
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
