"""Which entries of a library each item of a spec can take, and the greatest loads that it can bear from them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from scantling.errors import InvalidValue, located
from scantling.evaluation.batch import Batch
from scantling.evaluation.batch_evaluation import BatchEvaluation
from scantling.evaluation.columns import Index
from scantling.evaluation.context import Context
from scantling.evaluation.row_verdicts import RowVerdicts
from scantling.evaluation.study_tables import Cell, Greatest, Margin, StudyTable, number, with_unit
from scantling.evaluation.verdicts import PASS, VERDICTS
from scantling.formulas.evaluate import Values
from scantling.inputs.spec.scalars import match_choice
from scantling.inputs.spec.value_tree import label_of
from scantling.inputs.spec.variants import Path, Placeholder, new_rows, replaced_at
from scantling.rulebook.book import Rulebook
from scantling.rulebook.nodes import Axis, Criterion
from scantling.rulebook.study_entries import CapabilityEntry
from scantling.studies.limit_search import least_passing_factor
from scantling.studies.pack_entries import axis_named, entries_of, field_at, items_of, list_named
from scantling.units import Unit, display_unit


@dataclass(frozen=True)
class Load:
    """An input of the library's record whose greatest bearable value is wanted, in the cases `where`."""

    title: str
    path: Path
    unit: Unit
    where: Mapping[str, str]


@dataclass(frozen=True)
class CapabilityPlan:
    """Each entry of `record` in turn is the only one in the list `taken` of an item of `axis`."""

    entry: CapabilityEntry
    axis: Axis
    taken: Axis
    record: str
    by: Axis
    loads: tuple[Load, ...]


def capability_plans(book: Rulebook) -> Iterator[CapabilityPlan]:
    """Those of every pack. Raises InputError for an entry that names what it cannot try."""
    for pack, entry in entries_of(book, CapabilityEntry):
        with located(entry.at()):
            taken, by = axis_named(book, pack, entry.capability), axis_named(book, pack, entry.by)
            if not (taken.parent and taken.field and taken.field.record):
                raise InvalidValue(f"'{taken.name}' must be a list of a library's entries, inside another list's items")
            axis = list_named(book, pack, taken.parent.name)
            loads = []
            for greatest in entry.greatest:
                steps, field = field_at(taken.field, greatest.input)
                axes = {axis_named(book, pack, name): label for name, label in greatest.where.items()}
                where = {each.key: match_choice(label, each.labels) for each, label in axes.items()}
                if field.kind.sort != "number":
                    raise InvalidValue(f"'{greatest.input}' is not a number")
                loads.append(Load(greatest.title, (*taken.path, 0, *steps), field.unit, where))
            if by.field:
                raise InvalidValue(f"'{by.name}' is a list; 'by' names an axis whose values the pack fixes")
        yield CapabilityPlan(entry, axis, taken, taken.field.record, by, tuple(loads))


def capability_tables(whole: Context) -> tuple[StudyTable, ...]:
    """One table for each item that a pack's `capability` is about."""
    return tuple(_table(plan, item) for plan in capability_plans(whole.book) for item in items_of(whole, plan.axis))


def _table(capability: CapabilityPlan, item: Batch) -> StudyTable:
    context, (base,) = item.context, item.patterns
    entries = context.spec.library.every(capability.record)
    patterns = [replaced_at(base, capability.taken.path, new_rows([entry], base.place)) for entry in entries]
    batch = Batch(context, patterns, np.arange(len(entries)), [label_of(entry, "") for entry in entries])
    criteria = context.criteria
    by_case = [criterion for criterion in criteria if capability.by.key in criterion.axes]
    by_label = {label: RowVerdicts.unjudged(batch.size) for label in capability.by.labels}
    limiting = {criterion.id: RowVerdicts.unjudged(batch.size) for criterion in criteria}
    for rows in batch.chunks():
        evaluation = BatchEvaluation(batch, rows)
        in_all = evaluation.judge(criterion for criterion in criteria if criterion not in by_case)
        for label, verdicts in by_label.items():
            own = evaluation.judge(by_case, {capability.by.key: label})
            verdicts.put(rows, own & in_all)
            verdicts.put(rows[own.severity < PASS], RowVerdicts.unjudged(1))
        for criterion in criteria:
            limiting[criterion.id].put(rows, evaluation.judge([criterion]))
    headings = [capability.taken.title]
    columns: list[list[Cell]] = [list(batch.names)]
    for label, verdicts in ((label, each) for label, each in by_label.items() if each.severity.any()):
        headings += [capability.entry.labels.get(label, label.capitalize()), "Margin"]
        columns.append([VERDICTS[severity] for severity in verdicts.severity.tolist()])
        columns.append([number(margin, Margin) for margin in verdicts.decided_margin.tolist()])
    headings.append("Governed by")
    columns.append([_governing(limiting, row) for row in range(batch.size)])
    for load in capability.loads:
        unit = display_unit(load.unit, context.spec.settings.units)
        cells: list[Cell] = [
            number(each / unit.size, Greatest) for each in _greatest(batch, load, capability.by).tolist()
        ]
        if any(cell is not None for cell in cells):
            headings.append(with_unit(load.title, unit))
            columns.append(cells)
    title = f"{capability.entry.title}: {item.names[0]}"
    cells_by_row = tuple(zip(*columns, strict=True))
    return StudyTable("capability", title, capability.entry.note, tuple(headings), cells_by_row, subject=item.names[0])


def _governing(by_label: Mapping[str, RowVerdicts], row: int) -> str | None:
    judged = [name for name, verdicts in by_label.items() if verdicts.severity[row] >= PASS]
    return min(judged, key=lambda name: (-int(by_label[name].severity[row]), by_label[name].margin[row]), default=None)


def _greatest(batch: Batch, load: Load, by: Axis) -> Values:
    """Every entry starts from the same load, since not all of them need state one."""
    stated = batch.value_at(load.path)
    start = np.full(batch.size, np.nanmean(stated) * 0.999 if np.isfinite(stated).any() else load.unit.size)
    tried = Placeholder(1.0, load.title, batch.patterns[0].place, column=0)
    patterns = [replaced_at(pattern, load.path, tried) for pattern in batch.patterns]
    freed, column = replace(batch, patterns=patterns, values={tried.column: start}), tried.column
    criteria = batch.context.criteria_using(load.path)
    whole = {key: label for key, label in load.where.items() if key == by.key}

    def bearable(rows: Index, criteria: Sequence[Criterion], where: Mapping[str, str]) -> Values:
        def move(some: Index, factor: Values) -> dict[int, Values]:
            return {column: start[rows][some] / factor}

        with np.errstate(divide="ignore"):
            return np.asarray(start[rows] / least_passing_factor(freed.take(rows), criteria, move, 1, where))

    loads = bearable(np.arange(batch.size), criteria, load.where)
    # The search tried only the cases that the load bears on. Where the others do not pass, they decide.
    found = replace(freed, values={column: loads})
    for rows in found.chunks(np.flatnonzero(np.isfinite(loads) & (loads > 0))):
        unmet = rows[BatchEvaluation(found, rows).judge(batch.context.criteria, whole).severity > PASS]
        if len(unmet):
            loads[unmet] = bearable(unmet, batch.context.criteria, whole)
    return loads
