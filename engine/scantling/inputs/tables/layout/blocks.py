"""Finds the headings in a sheet, which may fill several rows and come several times, and the rows under each."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from scantling.inputs.tables.headings.input_names import NAME, is_unit
from scantling.inputs.tables.headings.meanings import HeadingReader, Layer, Role
from scantling.inputs.tables.layout.grids import first_of_grid
from scantling.inputs.tables.sheet import DASHES, Index, Sheet, shown

# How far down a sheet its first headings are looked for.
TITLE_ROWS = 100
_MAX_HEADING_ROWS = 4
_ROWS_SAMPLED = 20

# Each column's heading cells, from the top down.
Headings = tuple[tuple[Layer, ...], ...]


@dataclass(frozen=True, eq=False)
class Block:
    """All the rows under the same headings, which a long sheet repeats on each page. `tops` has their first rows."""

    sheet: Sheet
    heading_row: int
    headings: Headings
    rows: Index
    tops: list[int]


@dataclass(frozen=True)
class _Band:
    """The rows of one set of headings, of which `anchor` has the most known ones.

    Over a grid, `grid` is its first column of readings.
    """

    top: int
    anchor: int
    bottom: int
    grid: int | None = None


def find_blocks(sheet: Sheet, reader: HeadingReader, best_row: int | None = None) -> tuple[list[Block], Index]:
    """And the rows above them all. `best_row` is taken as headings although nothing below it bears that out."""
    finder = _Finder(sheet, reader)
    bands = list(finder.bands()) if best_row is None else [finder.band(best_row, -1)]
    found: dict[Headings, tuple[int, list[Index], list[int]]] = {}
    for band, end in zip(bands, [*(each.top for each in bands[1:]), len(sheet)], strict=False):
        _, parts, tops = found.setdefault(_headings(sheet, band), (band.anchor, [], []))
        parts.append(np.arange(band.bottom + 1, end))
        tops.append(band.top)
    blocks = [
        Block(sheet, row, headings, np.concatenate(parts), tops) for headings, (row, parts, tops) in found.items()
    ]
    return blocks, np.arange(bands[0].top if bands else len(sheet))


def heading_text(cell: str) -> str:
    """A cell as it is shown, on one line."""
    return " ".join(re.sub(r"_x000[9AD]_", " ", shown(cell)).split())


class _Finder:
    def __init__(self, sheet: Sheet, reader: HeadingReader) -> None:
        self._sheet, self._reader = sheet, reader

    def bands(self) -> Iterator[_Band]:
        candidates: dict[int, int] = {}
        above = None
        for row in self._possible_rows():
            if (count := self._count(row)) and (above is None or not self._has_only_marks(row, above)):
                candidates[row] = count
                above = row if count > 1 or len(self._sheet.texts) == 1 else above
        floor = -1
        for row, count in candidates.items():
            if row > floor and candidates.get(row + 1, 0) < count and self._is_borne_out(band := self.band(row, floor)):
                floor = band.bottom
                yield band

    def band(self, anchor: int, floor: int) -> _Band:
        if (grid := self._grid_under(anchor)) is not None:
            return _Band(anchor, anchor, anchor + 1, grid)
        top = bottom = anchor
        while (
            bottom - anchor < _MAX_HEADING_ROWS and bottom + 1 < len(self._sheet) and self._is_lower(bottom + 1, anchor)
        ):
            bottom += 1
        while anchor - top < _MAX_HEADING_ROWS and top - 1 > floor and self._is_upper(top - 1, anchor):
            top -= 1
        return _Band(top, anchor, bottom)

    def _cells(self, row: int) -> list[str]:
        return list(map(heading_text, self._sheet.row(row)))

    def _grid_under(self, row: int) -> int | None:
        if row + 2 >= len(self._sheet):
            return None
        first = first_of_grid(self._cells(row), self._cells(row + 1), self._reader)
        is_borne_out = first and any(self._cells(row + 2)[:first]) and self._sheet.numbers[first:, row + 2].any()
        return first if is_borne_out else None

    def _possible_rows(self) -> list[int]:
        """Far down a sheet, for speed, only rows at a break are looked at, and seldom in the column of names."""
        sheet = self._sheet
        numbers = sheet.numbers.any(axis=0)
        possible = ~numbers | np.roll(~numbers, 1) | (np.diff(sheet.lines, prepend=0) > 1)
        later = np.flatnonzero(possible[TITLE_ROWS:]) + TITLE_ROWS
        hits = np.zeros(len(later), bool)
        names = max(range(min(len(sheet.texts), 2)), key=lambda column: len(sheet.texts[column]), default=0)
        follows_numbers = (~numbers & np.roll(numbers, 1))[later]
        for column, texts in enumerate(sheet.texts):
            rows = np.flatnonzero(~sheet.numbers[column, later] & (follows_numbers | (column != names)))
            codes = sheet.codes[column, later[rows]]
            hits[rows] |= np.isin(
                codes, [code for code in np.unique(codes).tolist() if self._reader.is_input(heading_text(texts[code]))]
            )
        return [*range(min(len(sheet), TITLE_ROWS)), *later[hits].tolist()]

    def _count(self, row: int) -> int:
        """Of known headings, in a row that has an input among them and no number that could be data."""
        cells, numbers = self._cells(row), self._sheet.numbers[:, row].tolist()
        if any(number and not cell.isdecimal() for cell, number in zip(cells, numbers, strict=True)):
            return 0
        texts = {cell for cell, number in zip(cells, numbers, strict=True) if cell and not number}
        inputs = [meaning for cell in texts if self._reader.is_input(cell) and (meaning := self._reader.known(cell))]
        if not inputs or (any(numbers) and not any(each.unit or each.role == Role.GAUGED for each in inputs)):
            return 0
        return sum(self._reader.known(cell) is not None for cell in texts)

    def _has_only_marks(self, row: int, above: int) -> bool:
        """Whether a row's inputs are words in place of readings, such as `x`, under the headings in the row `above`."""
        reader, cells, headings = self._reader, self._cells(row), self._cells(above)
        known = {cell: meaning for cell in cells if cell and (meaning := reader.known(cell))}
        inputs = set(filter(reader.is_input, known))
        first = next(filter(None, cells))
        heads_names = first in known and (known[first].slot is NAME or known[first].role == Role.IDENTIFIER)
        return (
            any(cell in inputs and heading for cell, heading in zip(cells, headings, strict=True))
            and not any(known[cell].unit or cell in headings for cell in inputs)
            and not (heads_names and not re.search(r"\d", first))
            and (len(inputs) == 1 or not self._sheet.follows_a_blank(row))
            and self.band(above, above - 1).bottom < row == self.band(row, row - 1).bottom
        )

    def _is_borne_out(self, band: _Band) -> bool:
        """By numbers under a heading that wants them, or by a row that is nearly all headings."""
        if band.grid:
            return True
        sheet, cells = self._sheet, self._cells(band.anchor)
        meanings = [self._reader.known(cell) if cell else None for cell in cells]
        numeric = [n for n, each in enumerate(meanings) if each and each.is_numeric and self._reader.is_input(cells[n])]
        below = np.asarray(sheet.numbers[numeric, band.bottom + 1 : band.bottom + 1 + _ROWS_SAMPLED].any(axis=0))
        is_alone = len(set(cells) - {""}) == 1
        if below[: 1 if is_alone else None].any() and not (is_alone and self._count(band.bottom + 1)):
            first = band.bottom + 1 + int(below.argmax())
            if not any(map(self._count, range(band.bottom + 1, first))):
                return True
        has_names = any(each and (each.slot is NAME or each.role == Role.IDENTIFIER) for each in meanings)
        known = sum(bool(each and (each.unit or not each.spot)) for each in meanings)
        return has_names and not sheet.numbers[:, band.anchor].any() and 2 * known > sum(map(bool, cells))

    def _is_lower(self, row: int, anchor: int) -> bool:
        """Whether a row under the headings is more of them: sides, units or the numbers of readings."""
        sheet, cells, above = self._sheet, self._cells(row), self._cells(row - 1)
        first = next(n for n, cell in enumerate(self._cells(anchor)) if cell)
        own = {n: cell for n, cell in enumerate(cells) if cell and cell != above[n] and cell not in DASHES}
        numbers = [cell.strip("()") for n, cell in own.items() if sheet.numbers[n, row] or cell.strip("()").isdecimal()]
        if numbers and not _count_up(numbers):
            return False
        if numbers and len(numbers) == len(own) == sum(map(bool, self._cells(anchor))) > 2 and first in own:
            return numbers[-1] == str(len(numbers))
        name = own.get(first, "").strip("()[]:")
        if name and not (name.casefold() == "text" or (is_unit(name) and self._reader.is_input(above[first]))):
            phrase = self._reader.phrase(name)
            if not (phrase.has("units", "names") and phrase.only("units", "names", "filler") and len(own) > 1):
                return False
        if not own:
            return not cells[first] or cells[first] == above[first]
        phrases = [self._reader.phrase(cell) for cell in own.values()]
        if any(phrase.has("unreached") for phrase in phrases):
            return False
        if all(
            phrase.is_known or is_unit(cell.strip("()[]")) or self._reader.known(cell) or cell.casefold() == "text"
            for cell, phrase in zip(own.values(), phrases, strict=True)
        ):
            return True
        heads_numbers = row + 1 < len(sheet) and sheet.numbers[list(own), row + 1].sum() > 1
        return bool(not name and heads_numbers and not sheet.follows_a_blank(row))

    def _is_upper(self, row: int, anchor: int) -> bool:
        """Whether a row over the headings groups them, and is not a title."""
        cells, below = self._cells(row), self._cells(anchor)
        labels = set(cells) - {""}
        if self._sheet.follows_a_blank(row + 1) or self._sheet.numbers[:, row].any() or ":" in "".join(labels):
            return False
        first = next(n for n, cell in enumerate(below) if cell)
        if not any(cells[: first + 1]) or (len(labels) > 1 and cells[first] == below[first]):
            return True
        is_known = all(self._reader.known(cell) or self._reader.phrase(cell).is_known for cell in labels)
        return len(labels) > 1 and (is_known or (any(cells[:first]) and any(map(self._reader.is_input, cells[first:]))))


def _count_up(numbers: Sequence[str]) -> bool:
    """As in 1 2 3, or 1 2 1 2."""
    following = (now in ("1", str(int(last) + 1)) for last, now in pairwise(numbers))
    return all(map(str.isdecimal, numbers)) and list(numbers[:2]) == ["1", "2"] and all(following)


def _headings(sheet: Sheet, band: _Band) -> Headings:
    rows = [list(map(heading_text, sheet.row(row))) for row in range(band.top, band.bottom + 1)]
    if band.grid:
        title = Layer(next(filter(None, rows[0])))
        return tuple(
            (*[title] * (column >= band.grid), Layer(label)) if label else () for column, label in enumerate(rows[1])
        )
    # A row that only numbers the columns says nothing of them.
    rows = [
        cells for cells in rows if not (cells[0].strip("()") == "1" and _count_up([c.strip("()") for c in cells if c]))
    ]
    layers: list[list[Layer]] = [[] for _ in sheet.texts]
    starts = [False] * len(layers)
    for depth, cells in enumerate(rows):
        is_merged = any(cell and cell == left for left, cell in pairwise(cells))
        label = ""
        for column, cell in enumerate(cells):
            # A CSV file keeps a merged cell's text in its first column alone.
            has_lower = any(lower[column] for lower in rows[depth + 1 :])
            label = "" if not has_lower or is_merged else cell or ("" if starts[column] else label)
            starts[column] |= bool(cell) and (not column or cell != cells[column - 1])
            text = cell or label
            if text and text not in DASHES and text not in (layer.text for layer in layers[column]):
                layers[column].append(Layer(text, borrowed=not cell))
    return tuple(map(tuple, layers))
