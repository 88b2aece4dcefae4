"""Listings on the console, each under its clause, and then what they lack and rest on."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator

from rich import box
from rich.console import Console
from rich.table import Table as Grid

from scantling.core.notes import RESTS_ON, Note
from scantling.evaluation.listings import Table
from scantling.output.console.terminal import plain
from scantling.units import format_number

_SECTIONS = {
    "Rests on": RESTS_ON,
    "Warnings": ("warning",),
    "Missing inputs": ("missing",),
    "Outside the range of the method": ("limit",),
}


def print_listings(console: Console, tables: Iterable[Table], notes: Collection[Note]) -> None:
    """Each table, and then the notes of them all under their headings."""
    for table in tables:
        console.print(plain(f"{table.clause} {table.title}".strip(), "bold"))
        if table.note:
            console.print(plain(table.note, "dim"))
        console.print(_grid(table), crop=False)
        console.print()
    for heading, kinds in _SECTIONS.items():
        if lines := [line for kind in kinds for line in _lines(sorted(note for note in notes if note.kind == kind))]:
            console.print(plain(heading, "bold"))
            for line in lines:
                console.print(plain(f"  - {line}"), soft_wrap=True)
            console.print()


def _lines(notes: Iterable[Note]) -> Iterator[str]:
    """The many results of one method share a reason or a limit, which is said once."""
    titles: dict[str, list[str]] = defaultdict(list)
    for note in notes:
        if note.kind in RESTS_ON:
            titles[f" ({note.kind}). {note.reason}".rstrip()].append(note.title)
        else:
            titles[note.title.split(": ", 1)[-1] if note.kind == "limit" else note.title].append("")
    for text, (first, *others) in titles.items():
        yield f"{first} and {len(others)} more{text}" if first and others else f"{first}{text}"


def _grid(table: Table) -> Grid:
    """A table with fewer cases than quantities is turned, so that it fits a terminal."""
    labels = [{"": row.subject, **row.case} for row in table.rows]
    named = [axis for axis in labels[0] if axis or len({row.subject for row in table.rows}) > 1]
    lines = [["", *(f"{each.title} ({each.unit})" if each.unit else each.title for each in table.headings)]]
    for row, case in zip(table.rows, labels, strict=True):
        cells = (format_number(cell) if isinstance(cell, float) else cell or "-" for cell in row.cells)
        lines.append([" ".join(case.get(axis, "") for axis in named), *cells])
    if len(table.rows) <= len(table.headings):
        lines = [list(line) for line in zip(*lines, strict=True)]
    grid = Grid(box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True, show_edge=False)
    for number, title in enumerate(lines[0]):
        longest_word = max(len(word) for line in lines for word in line[number].split(" "))
        grid.add_column(plain(title), justify="right" if number else "left", min_width=longest_word)
    for line in lines[1:]:
        grid.add_row(*map(plain, line))
    return grid
