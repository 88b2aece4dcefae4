"""The tables of quantities that a pack reports beside its criteria."""

import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from scantling.core.notes import Note
from scantling.evaluation.aggregates import gathered_rows
from scantling.evaluation.columns import MISSING, full, take
from scantling.evaluation.evaluator import Evaluator
from scantling.evaluation.subjects import Subjects
from scantling.evaluation.verdicts import Verdict
from scantling.formulas.evaluate import Mask
from scantling.inputs.spec.value_tree import Datum
from scantling.rulebook.entries import Chart
from scantling.rulebook.nodes import EACH, Aggregate, AxisValue, Input, Listing, Node, Pick
from scantling.rulebook.report_entries import GroupEntry
from scantling.units import System, display_unit


@dataclass(frozen=True)
class Heading:
    """`name` is the column as the pack's entry, and its charts, write it. `axes` names those along which it varies."""

    name: str
    key: str
    title: str
    symbol: str
    unit: str
    axes: frozenset[str] = frozenset()
    reference: str = ""
    is_input: bool = False


@dataclass(frozen=True, slots=True)
class WorstVerdict:
    """A criterion's worst verdict and margin among the cases of one row."""

    verdict: Verdict
    margin: float | None
    sensitive: bool


@dataclass(frozen=True)
class TableRow:
    """A cell is a number of its heading's unit, a word, or None where the case has no value."""

    subject: str
    case: Mapping[str, str]
    cells: tuple[float | str | None, ...]
    _row: int = field(repr=False, compare=False)
    verdicts: tuple[WorstVerdict | None, ...] = ()


@dataclass(frozen=True)
class Table:
    """`notes` holds what the cells rest on, and why any is empty. `criteria` heads the rows' verdicts."""

    key: str
    title: str
    clause: str
    note: str
    tags: tuple[str, ...]
    headings: tuple[Heading, ...]
    rows: tuple[TableRow, ...]
    charts: tuple[Chart, ...]
    notes: tuple[Note, ...]
    subject: str = ""
    groups: tuple[GroupEntry, ...] = ()
    criteria: tuple[Heading, ...] = ()


def tabulate(
    listing: Listing, evaluator: Evaluator, subjects: Subjects, kept: Mask, system: System, only: Mask | None = None
) -> Table | None:
    """`kept` chooses among the subjects, and `only` among the rows."""
    cases, nodes = evaluator.cases, evaluator.book.nodes
    frame = cases.frame(listing.axes)
    subject = subjects.of_rows(frame)

    def spread(array: np.ndarray, node: Node) -> np.ndarray:
        return full(take(array, cases.spread(frame, node.axes)), frame.size)

    wanted = kept[subject] if only is None else kept[subject] & only
    if listing.applies and wanted.any():
        wanted = wanted & (spread(evaluator.column(listing.applies).values, nodes[listing.applies]) == 1)
    if not wanted.any():
        return None
    rows = np.flatnonzero(wanted)
    headings, notes = [], set()
    columns: list[list[float | str | None]] = []
    for name, key in listing.columns.items():
        node, column = nodes[key], evaluator.column(key)
        unit = display_unit(node.unit, system)
        varies = frozenset(cases.book.axes[axis].name for axis in node.axes)
        reference, is_input = node.id, isinstance(node, Input | Pick | AxisValue)
        headings.append(Heading(name, key, node.title, node.symbol, str(unit), varies, reference, is_input))
        if node.kind.sort == "text" and isinstance(node, Input):
            data = [column.data[row] for row in spread(np.arange(len(column.data)), node)[rows].tolist()]
            columns.append([each.typed if isinstance(each, Datum) else None for each in data])
        else:
            columns.append([_cell(node, value, unit.size) for value in spread(column.values, node)[rows].tolist()])
        if listing.entry.name_governing and isinstance(node, Aggregate) and node.operation != "sum":
            names = _governing_names(node, evaluator)
            if any(names):
                headings.append(Heading(f"{name} governed by", key, "Governed by", "", ""))
                columns.append([names[row] for row in spread(np.arange(len(names)), node)[rows].tolist()])
        blocked = (spread(column.states, node)[rows] >= MISSING).any()
        for note, mask in evaluator.notes(node).items():
            if note.kind != "inapplicable" and (blocked or note.kind != "missing") and spread(mask, node)[rows].any():
                notes.add(note)
    axes = {cases.book.axes[key].name: key for key in subjects.case_axes(frame)}
    table_rows = tuple(
        TableRow(
            subjects.names[subject[row]],
            {name: label for name, key in axes.items() if (label := cases.rows(key).labels[frame.index[key][row]])},
            cells,
            row,
        )
        for row, cells in zip(rows.tolist(), zip(*columns, strict=True), strict=True)
    )
    entry = listing.entry
    return Table(
        listing.key,
        entry.title,
        entry.clause,
        entry.note,
        tuple(entry.tags),
        tuple(headings),
        table_rows,
        tuple(entry.charts),
        tuple(sorted(notes)),
        listing.subject.name,
        tuple(entry.groups),
    )


def _governing_names(node: Aggregate, evaluator: Evaluator) -> list[str | None]:
    """For each row of a largest or least value, the items that reach it."""
    cases, each = evaluator.cases, evaluator.book.nodes[node.inputs[EACH]]
    own, groups, rows = gathered_rows(node, each.key, cases)
    extreme = np.full(max(own.max(initial=0), groups.max(initial=0)) + 1, np.nan)
    extreme[own] = evaluator.column(node.key).values
    reached = take(evaluator.column(each.key).values, rows) == extreme[groups]
    names: dict[int, list[str]] = defaultdict(list)
    for group, row in zip(groups[reached].tolist(), rows[reached].tolist(), strict=True):
        labels = cases.labels(cases.frame(each.axes), row)
        names[group].append(" / ".join(label for key, label in labels.items() if label and key not in node.axes))
    return [_few_of(sorted(filter(None, names[group]))) for group in own.tolist()]


def _few_of(names: list[str]) -> str | None:
    return f"{names[0]} and {len(names) - 1} more" if len(names) > 2 else "; ".join(names) or None


def _cell(node: Node, value: float, size: float) -> float | str | None:
    if math.isnan(value):
        return None
    return value / size if node.kind.sort == "number" else node.kind.word_for(value)
