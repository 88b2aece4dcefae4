"""Cuts a listing or a work sheet into blocks that fit the width of a page."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import TypeVar

from scantling.evaluation.listings import Heading, Table, TableRow, WorstVerdict
from scantling.output.report.chart_series import labels_of, varying_axes
from scantling.rulebook.report_entries import GroupEntry
from scantling.units.display import DIGITS

MAX_ROWS, MAX_ROWS_UNDER_A_CHART = 120, 45
_MAX_ACROSS, _MAX_CASES_ACROSS, _FEW_CASES, _ROWS_IN_A_BAND = 7, 8, 4, 3
_NARROWEST, _WIDEST = 13, 30  # Characters in a column.

Cell = float | str | WorstVerdict | None
_Item = TypeVar("_Item")


@dataclass(frozen=True)
class UprightBlock:
    """A column for each case. Each line of `head` is an axis with its labels and their spans."""

    head: Sequence[tuple[str, Sequence[tuple[str, int]]]]
    groups: Sequence[tuple[str, Sequence[tuple[Heading, Sequence[Cell]]]]]
    width: int


@dataclass(frozen=True)
class Grid:
    """A row for each case, with the band that it stands under and its own name.

    `is_text` says which columns hold words, and `decimals` how a column's numbers line up.
    """

    corner: str
    headings: Sequence[Heading]
    is_text: Sequence[bool]
    decimals: Sequence[int | None]
    rows: Sequence[tuple[str, str, Sequence[Cell]]]

    @property
    def widths(self) -> list[float]:
        """In per cent, for the names and then each column. Words get more room than numbers, as they need it."""

        def room(cells: Iterable[Cell]) -> int:
            return min(_WIDEST, max([_NARROWEST, *(len(cell) for cell in cells if isinstance(cell, str))]))

        names = room([self.corner, *(name for _, name, _ in self.rows)])
        shares = [names, *map(room, zip(*(cells for _, _, cells in self.rows), strict=True))]
        return [round(100 * share / sum(shares), 2) for share in shares]


def _evenly(items: Sequence[_Item], most: int) -> Iterator[Sequence[_Item]]:
    size = math.ceil(len(items) / math.ceil(len(items) / most)) if items else 1
    return (items[start : start + size] for start in range(0, len(items), size))


def is_empty(table: Table) -> bool:
    """True where no case gives any column a value."""
    return all(cell is None for row in table.rows for cell in row.cells)


def reads_better_upright(table: Table) -> bool:
    """True of a few cases with many quantities."""
    return len(table.rows) == 1 or (len(table.rows) <= _FEW_CASES and len(table.headings) >= len(table.rows))


def common_labels(table: Table) -> dict[str, str]:
    """What every row has in common, which is said once."""
    varying = varying_axes(table)
    labels = labels_of(table, table.rows[0])
    # A group of the spec that has no name of its own is called by its title, which says nothing new.
    return {name: each for name, each in labels.items() if name not in varying and not each.lower().endswith(name)}


def upright_blocks_of(table: Table) -> list[UprightBlock]:
    """The table with a line for each quantity, in as many blocks as its cases need."""
    folded = {axis for group in table.groups for axis in group.where}
    axes = [name for name in varying_axes(table) if name not in folded]
    columns: dict[tuple[str, ...], list[TableRow]] = {}
    for row in table.rows:
        labels = labels_of(table, row)
        columns.setdefault(tuple(labels.get(name, "") for name in axes), []).append(row)
    sheets = []
    for block in _blocks(list(columns)):
        head = [
            (name, [(key[-1], len(list(same))) for key, same in groupby(block, key=lambda key: key[: depth + 1])])
            for depth, name in enumerate(axes)
        ]
        sheets.append(UprightBlock(head, list(_groups(table, [columns[key] for key in block])), len(block)))
    return sheets


def _blocks(keys: Sequence[tuple[str, ...]], depth: int = 0) -> list[list[tuple[str, ...]]]:
    """Breaks fall, where they can, between the labels of the outermost axis."""
    if len(keys) <= _MAX_CASES_ACROSS:
        return [list(keys)]
    blocks: list[list[tuple[str, ...]]] = []
    for _, same in groupby(keys, key=lambda key: key[depth]):
        for block in _blocks(list(same), depth + 1):
            if blocks and len(blocks[-1]) + len(block) <= _MAX_CASES_ACROSS:
                blocks[-1] += block
            else:
                blocks.append(block)
    return blocks


def _groups(
    table: Table, columns: Sequence[Sequence[TableRow]]
) -> Iterator[tuple[str, list[tuple[Heading, list[Cell]]]]]:
    index = {heading.name: position for position, heading in enumerate(table.headings)}
    for group in table.groups or [GroupEntry(title="", columns=list(index))]:
        rows = [next((row for row in each if _belongs(row, group, index)), None) for each in columns]
        lines: list[tuple[Heading, list[Cell]]] = [
            (table.headings[index[name]], [row.cells[index[name]] if row else None for row in rows])
            for name in group.columns
        ]
        if not group.title or any(cell is not None for _, cells in lines for cell in cells):
            yield group.title, lines
    if table.criteria:
        margins: list[tuple[Heading, list[Cell]]] = [
            (heading, [each[0].verdicts[position] if len(each) == 1 else None for each in columns])
            for position, heading in enumerate(table.criteria)
        ]
        yield "Margins", margins


def _belongs(row: TableRow, group: GroupEntry, index: dict[str, int]) -> bool:
    return group.where.items() <= row.case.items() and (not group.when or row.cells[index[group.when]] == "true")


def grids_of(table: Table) -> list[Grid]:
    """The table with a line for each case, in as many blocks as its quantities need."""
    axes = varying_axes(table)

    def named(by: Sequence[str]) -> list[str]:
        return [_name_of(table, row, by) for row in table.rows]

    depths = range(len(axes) - 1, 0, -1)
    depth = next((n for n in depths if len(list(groupby(named(axes[:n])))) * _ROWS_IN_A_BAND <= len(table.rows)), 0)
    # A bare number would not say what it numbers.
    bands = [f"{_title(axes[:1])} {band}" if band.isdecimal() else band for band in named(axes[:depth])]
    names = list(zip(bands, named(axes[depth:]), strict=True))
    headings = [*table.headings, *table.criteria]
    cells: list[Sequence[Cell]] = [(*row.cells, *row.verdicts) for row in table.rows]
    is_text = [any(isinstance(row[position], str) for row in cells) for position in range(len(headings))]
    # A column that names what governs another stays beside it.
    pairs = [list(same) for _, same in groupby(range(len(headings)), key=lambda position: headings[position].key)]
    most = _MAX_ACROSS if len(pairs) == len(headings) else 3
    return [
        Grid(
            _title(axes[depth:]),
            [headings[position] for position in block],
            [is_text[position] for position in block],
            [_decimals([row[position] for row in cells]) for position in block],
            [(*name, [row[position] for position in block]) for name, row in zip(names, cells, strict=True)],
        )
        for block in ([position for pair in each for position in pair] for each in _evenly(pairs, most))
    ]


def _name_of(table: Table, row: TableRow, axes: Sequence[str]) -> str:
    """A part that is named after its subject, as in an audit, is not named twice."""
    labels = [label for label in map(labels_of(table, row).get, axes) if label]
    return ", ".join(labels[1:] if labels[:2] == [row.subject] * 2 and not row.subject.isdecimal() else labels)


def _title(axes: Sequence[str]) -> str:
    return ", ".join(axes).replace("_", " ").capitalize()


def _decimals(cells: Sequence[Cell]) -> int | None:
    """The fewest that give the largest number its usual digits. None where the numbers are too far apart to line up."""
    sizes = [abs(cell) for cell in cells if isinstance(cell, float)]
    largest = max(sizes, default=0)
    if not 1e-3 <= largest < 1e6:
        return None
    # What is left of a sum that should be zero is no small number.
    sizes = sorted(size for size in sizes if size > largest * 1e-9)
    if sizes[len(sizes) // 4] < largest / 200:
        return None
    most = max(0, DIGITS - 1 - math.floor(math.log10(largest)))
    most += sizes[0] < 10.0 ** (1 - most)
    return next(n for n in range(most + 1) if all(round(size, n) == round(size, most) for size in sizes))


def extremes_of(table: Table) -> list[tuple[Heading, list[tuple[float, str]]]]:
    """Each column's least and greatest number, with the case that has it."""
    axes, found = varying_axes(table), []
    for position, heading in enumerate(table.headings):
        numbers = [(cell, row) for row in table.rows if isinstance(cell := row.cells[position], float)]
        if numbers:
            ends = [end(numbers, key=lambda pair: pair[0]) for end in (min, max)]
            own = [name for name in axes if name in heading.axes]
            named = [(cell, _name_of(table, row, own)) for cell, row in ends]
            found.append((heading, named))
    return found
