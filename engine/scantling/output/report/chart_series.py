"""Sorts a listing's rows into the panels and series of a chart."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from scantling.evaluation.listings import Heading, Table, TableRow
from scantling.rulebook.entries import Chart

MAX_SERIES = 6


@dataclass(frozen=True)
class Datum:
    """A point or a bar, with the name of its case."""

    x: float | str
    y: float
    name: str


@dataclass(frozen=True)
class Series:
    """The data of one curve, or of one shade of bar."""

    name: str
    data: Sequence[Datum]


@dataclass(frozen=True)
class Panel:
    """The series that share a pair of axes."""

    name: str
    x: Heading
    y: Sequence[Heading]
    series: Sequence[Series]


def labels_of(table: Table, row: TableRow) -> dict[str, str]:
    """A row's label on each axis, its subject first."""
    return {table.subject: row.subject, **row.case}


def varying_axes(table: Table) -> list[str]:
    """The subject and the axes whose labels tell the rows apart."""
    labels = [labels_of(table, row) for row in table.rows]
    names = dict.fromkeys(name for each in labels for name in each)
    return [name for name in names if len({each.get(name) for each in labels}) > 1]


def panels_of(table: Table, chart: Chart) -> list[Panel]:
    """Rows that differ on an axis along which x does not vary are separate series or, if many, separate panels."""
    index = {heading.name: position for position, heading in enumerate(table.headings)}
    x, varying = table.headings[index[chart.x]], varying_axes(table)
    apart = [name for name in varying if name not in x.axes]
    if chart.kind == "line":
        again = _axes_that_restart(table, index[chart.x], [name for name in varying if name in x.axes])
        apart = [name for name in varying if name in apart or name in again]
    by_unit: dict[str, list[Heading]] = defaultdict(list)
    for name in chart.y:
        by_unit[table.headings[index[name]].unit].append(table.headings[index[name]])
    panels = []
    for headings in by_unit.values():
        splits = range(len(apart) + 1)
        split = next((n for n in splits if _most_series(table, apart, n) * len(headings) <= MAX_SERIES), len(apart))
        found: dict[str, dict[str, list[Datum]]] = defaultdict(lambda: defaultdict(list))
        for row in table.rows:
            labels = labels_of(table, row)
            for heading in headings:
                at, value = row.cells[index[chart.x]], row.cells[index[heading.name]]
                if at is not None and isinstance(value, float) and _can_plot(chart, at, value):
                    own = [heading.title] if len(headings) > 1 else []
                    name = _joined(labels, [each for each in varying if each not in apart])
                    series = ", ".join(filter(None, [*own, _joined(labels, apart[split:])]))
                    found[_joined(labels, apart[:split])][series].append(Datum(at, value, name))
        panels += [
            Panel(name, x, headings, [Series(*each) for each in series.items()]) for name, series in found.items()
        ]
    return panels


def _axes_that_restart(table: Table, x: int, axes: Sequence[str]) -> list[str]:
    """A curve runs along the axis with the most labels. Any other on which x starts again tells curves apart."""
    spans: dict[str, dict[str, list[float]]] = {name: defaultdict(list) for name in axes}
    for row in table.rows:
        if isinstance(at := row.cells[x], float):
            for name, label in labels_of(table, row).items():
                spans.get(name, defaultdict(list))[label].append(at)
    along = max(reversed(axes), key=lambda name: len(spans[name]), default="")
    ranges = {name: sorted((min(each), max(each)) for each in spans[name].values()) for name in axes if name != along}
    return [name for name, each in ranges.items() if any(_overlap(*pair) for pair in pairwise(each))]


def _overlap(first: tuple[float, float], second: tuple[float, float]) -> bool:
    return second[0] < first[1] and not math.isclose(second[0], first[1])


def _can_plot(chart: Chart, x: float | str, y: float) -> bool:
    return (y > 0 or not chart.log_y) and (isinstance(x, str) or x > 0 or not chart.log_x)


def _joined(labels: dict[str, str], axes: Sequence[str]) -> str:
    return ", ".join(filter(None, map(labels.get, axes)))


def _most_series(table: Table, apart: Sequence[str], split: int) -> int:
    series: dict[str, set[str]] = defaultdict(set)
    for labels in (labels_of(table, row) for row in table.rows):
        series[_joined(labels, apart[:split])].add(_joined(labels, apart[split:]))
    return max(map(len, series.values()))
