"""The shapes of a pack's drawings, with a case's values in their coordinates and labels."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from scantling.evaluation.checks import format_margin
from scantling.evaluation.columns import full, take
from scantling.evaluation.evaluator import Evaluator
from scantling.evaluation.listings import Table, TableRow, WorstVerdict
from scantling.evaluation.verdicts import by_severity
from scantling.formulas.evaluate import FixedScope, evaluate, truth
from scantling.rulebook.layouts import MARGIN, PLACEHOLDER
from scantling.rulebook.nodes import Listing
from scantling.rulebook.report_entries import Form, Side, Style
from scantling.units import format_number


@dataclass(frozen=True)
class Mark:
    """`points` are in metres, with y upward."""

    form: Form
    points: tuple[tuple[float, float], ...]
    style: Style
    label: str
    side: Side


@dataclass(frozen=True)
class Drawing:
    """The marks of one subject, ready to be scaled to a page."""

    title: str
    subject: str
    note: str
    marks: tuple[Mark, ...]


def draw(listing: Listing, table: Table, evaluator: Evaluator) -> Iterator[Drawing]:
    """One drawing for each subject, with all its rows laid over one another."""
    for subject, rows in groupby(sorted(table.rows, key=lambda row: row.subject), key=lambda row: row.subject):
        if marks := tuple(dict.fromkeys(_marks(listing, table, list(rows), evaluator))):
            yield Drawing(table.title, subject, table.note, marks)


def _marks(listing: Listing, table: Table, rows: Sequence[TableRow], evaluator: Evaluator) -> Iterator[Mark]:
    """A shape that needs a value which the case lacks is left out."""
    cases, frame = evaluator.cases, evaluator.cases.frame(listing.axes)
    nodes = {symbol: evaluator.book.nodes[key] for symbol, key in listing.columns.items()}
    chosen = [row._row for row in rows]
    values = {
        symbol: full(take(evaluator.column(node.key).values, cases.spread(frame, node.axes)), frame.size)[chosen]
        for symbol, node in nodes.items()
    }
    choices = {symbol: node.kind.choices for symbol, node in nodes.items()}
    for shape in listing.shapes:
        scope, entry = FixedScope(values, choices), shape.entry
        with np.errstate(all="ignore"):
            wanted = truth(evaluate(shape.when, scope)) if shape.when else np.asarray(True)
            numbers = np.array([full(evaluate(each, scope), len(rows)) for each in shape.coordinates], dtype=float)
        drawn = full(wanted & ~scope.unknown, len(rows)) & np.isfinite(numbers).all(axis=0)
        # Rows that give the same mark share it, with the worst of their margins.
        verdicts: dict[tuple[tuple[tuple[float, float], ...], tuple[str, ...]], list[WorstVerdict]] = defaultdict(list)
        for position, *others in _joined(rows, np.flatnonzero(drawn).tolist(), entry.along):
            points = tuple((x, y) for x, y in numbers[:, [position, *others]].T.reshape(-1, 2).tolist())
            texts = tuple(_filled(text, table, rows[position]) for text in entry.label.split(f"{{{MARGIN}}}"))
            verdicts[points, texts] += filter(None, rows[position].verdicts)
        for (points, texts), each in verdicts.items():
            yield Mark(entry.form, points, entry.style, _worst(each).join(texts), entry.side)


def _joined(rows: Sequence[TableRow], positions: Sequence[int], along: str) -> list[list[int]]:
    """The rows of each mark: those that differ only along an axis, or with no axis each on its own."""
    marks: dict[object, list[int]] = defaultdict(list)
    for position in positions:
        others = tuple(label for axis, label in rows[position].case.items() if axis != along)
        marks[others if along else position].append(position)
    return list(marks.values())


def _filled(text: str, table: Table, row: TableRow) -> str:
    words = {table.subject: row.subject, **row.case}
    for heading, cell in zip(table.headings, row.cells, strict=True):
        shown = f"{format_number(cell)} {heading.unit}".rstrip() if isinstance(cell, float) else cell
        words[heading.name] = shown or "?"
    return PLACEHOLDER.sub(lambda name: words.get(name[1], ""), text)


def _worst(verdicts: Sequence[WorstVerdict]) -> str:
    if not verdicts:
        return "not checked"
    worst = min(verdicts, key=by_severity)
    return f"{worst.verdict.upper()} {'' if worst.margin is None else format_margin(worst.margin)}".rstrip()
