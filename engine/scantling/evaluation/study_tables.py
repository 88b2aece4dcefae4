"""What a study found, as a table that any output can print."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from scantling.evaluation.checks import format_margin
from scantling.evaluation.html_tables import html_line, html_table
from scantling.evaluation.verdicts import Verdict
from scantling.units import format_number
from scantling.units.display import DIGITS


class Margin(float):
    """Printed as margins are, rounded toward failure."""


class Least(float):
    """The least value that is safe, so it is rounded up when printed."""


class Greatest(float):
    """The greatest value that is safe, so it is rounded down when printed."""


Cell = str | float | int | Verdict | None


@dataclass(frozen=True)
class StudyTable:
    """Units are in the headings. A `leading` table belongs beside the verdict."""

    key: str
    title: str
    note: str
    headings: tuple[str, ...]
    rows: tuple[tuple[Cell, ...], ...]
    leading: bool = False
    subject: str = ""

    def _repr_html_(self) -> str:
        table = html_table(self.headings, self.shown(), len(self.rows))
        return html_line(self.title, bold=True) + table + html_line(self.note)

    def shown(self) -> Iterator[tuple[str, ...]]:
        """The rows as they are printed, but with each verdict still a Verdict."""
        return (tuple(cell if isinstance(cell, Verdict) else cell_text(cell) for cell in row) for row in self.rows)

    def to_records(self) -> list[dict[str, Cell]]:
        """A dict for each row. A margin is named after the verdict beside it, since a table may have several."""
        keys = list(self.headings)
        for column in (n for n in range(1, len(keys)) if keys[n] == "Margin" and keys[n - 1] != "Verdict"):
            if all(isinstance(row[column - 1], Verdict) for row in self.rows):
                keys[column] = f"{keys[column - 1]}: margin"
        return [dict(zip(keys, row, strict=True)) for row in self.rows]

    def texts(self) -> Iterator[tuple[str, ...]]:
        return (tuple(map(cell_text, row)) for row in self.rows)

    def as_json(self) -> dict[str, Any]:
        rows = [list(row) for row in self.rows]
        return {
            "table": self.key,
            "title": self.title,
            "note": self.note,
            "headings": list(self.headings),
            "rows": rows,
        }


def cell_text(cell: Cell) -> str:
    """A cell as it is printed, rounded toward the safe side."""
    if isinstance(cell, Verdict):
        return cell.upper()
    if cell is None or isinstance(cell, str):
        return "-" if cell is None else cell
    if isinstance(cell, int):
        return f"{cell:,}"
    if isinstance(cell, Margin):
        return format_margin(cell)
    if isinstance(cell, Least | Greatest) and cell > 0:
        step = 10.0 ** (math.floor(math.log10(cell)) + 1 - DIGITS)
        return format_number(step * (math.ceil if isinstance(cell, Least) else math.floor)(round(cell / step, 3)))
    return format_number(cell)


def number(value: float, kind: type[float] = float) -> float | None:
    """A cell for a value that is not finite where there is none."""
    return kind(value) if math.isfinite(value) else None


def with_unit(title: str, unit: object) -> str:
    """A column's heading."""
    return f"{title} ({unit})" if str(unit) else title
