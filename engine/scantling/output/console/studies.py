"""A study's tables on the console."""

from collections.abc import Iterable

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from scantling.evaluation.study_tables import Cell, StudyTable, cell_text
from scantling.evaluation.verdicts import Verdict
from scantling.output.console.terminal import plain, verdict_text


def print_studies(console: Console, tables: Iterable[StudyTable]) -> None:
    """Each table under its title, with numbers to the right and verdicts in colour."""
    for study in tables:
        console.print(plain(study.title, "bold"))
        table = Table(box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
        for index, heading in enumerate(study.headings):
            numeric = any(isinstance(row[index], int | float) for row in study.rows)
            longest = max((len(word) for row in study.rows for word in cell_text(row[index]).split()), default=0)
            table.add_column(
                plain(heading), justify="right" if numeric else "left", overflow="fold", min_width=min(longest, 6)
            )
        for row in study.rows:
            table.add_row(*map(_shown, row))
        if study.rows:
            console.print(table)
        if study.note:
            console.print(plain(study.note, "dim"))
            console.print()


def _shown(cell: Cell) -> Text:
    return verdict_text(cell) if isinstance(cell, Verdict) else plain(cell_text(cell))
