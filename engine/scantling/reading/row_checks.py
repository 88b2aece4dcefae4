"""The checks that a spec's groups get, made on all the rows of a table at once."""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from scantling.errors import Problem, Problems
from scantling.expressions.evaluate import Mask, Values
from scantling.reading.alteration import Placeholder, groups_in
from scantling.reading.cells import MOST_FAULTS_IN_A_COLUMN, TableColumn
from scantling.reading.data import Datum, Group, Value, number_of, value_at
from scantling.reading.gauges import ABOVE_AS_BUILT, AS_BUILT, MOST_ABOVE_AS_BUILT, gauged_names
from scantling.reading.records import outcome_of
from scantling.reading.values import other_unit
from scantling.rulebook.fields import Field, FieldCheck
from scantling.units import NumberStyle

_MOST_DOUBTS = 5


def values_of(value: Value | None, columns: Mapping[int, Values], rows: np.ndarray) -> Values:
    """A pattern's value in some of its rows."""
    if isinstance(value, Placeholder) and value.column >= 0:
        return np.asarray(columns[value.column][rows])
    return np.asarray(number_of(value))


def rows_by_pattern(chosen: np.ndarray) -> Iterator[tuple[int, np.ndarray]]:
    order = np.argsort(chosen, kind="stable")
    patterns, starts = np.unique(chosen[order], return_index=True)
    return zip(patterns.tolist(), np.split(order, starts[1:]), strict=False)


def check_rows(
    patterns: Sequence[Group],
    chosen: np.ndarray,
    field: Field,
    columns: Sequence[TableColumn],
    values: Mapping[int, Values],
    problems: Problems,
) -> list[Problem]:
    """Refuses rows whose values contradict each other, and returns doubts about their gauges."""
    faults: list[Problem] = []
    doubts: list[Problem] = []
    spelt = {each.number: _other_units(each) for each in columns if each.slot.field.other_units}
    for pattern, rows in rows_by_pattern(chosen):
        for path, group, group_field in groups_in(patterns[pattern], field):
            steps = tuple(step for step in path if isinstance(step, str))
            inside = [each for each in columns if each.slot.steps[: len(steps)] == steps != each.slot.steps]
            # A group that the row names, or leaves as it is, was checked when it was read.
            if not inside or group.place.file or len(faults) > MOST_FAULTS_IN_A_COLUMN:
                continue
            for column, where, message in _faults(group, group_field, inside, values, rows, spelt):
                faults += column.problems(rows[np.broadcast_to(where, rows.shape)][:MOST_FAULTS_IN_A_COLUMN], message)
            for name in (name for name in gauged_names(group_field) if AS_BUILT + name in group):
                gauge, built = (values_of(group[key], values, rows) for key in (name, AS_BUILT + name))
                above = rows[np.broadcast_to(gauge > MOST_ABOVE_AS_BUILT * built, rows.shape)]
                doubts += _blamed([group[name]], inside).problems(above[:_MOST_DOUBTS], f"the gauge {ABOVE_AS_BUILT}")
    problems.found += faults
    return doubts[:_MOST_DOUBTS]


def _faults(
    group: Group,
    field: Field,
    columns: Sequence[TableColumn],
    values: Mapping[int, Values],
    rows: np.ndarray,
    spelt: Mapping[int, list[tuple[FieldCheck, Mask]]],
) -> Iterator[tuple[TableColumn, Mask, str]]:
    def outcome(check: FieldCheck) -> tuple[Mask, Mask]:
        return outcome_of(check, field, lambda path: values_of(value_at(group, path), values, rows))

    for name, child in field.children.items():
        value = group.get(name)
        if child.entry.required and value is None and len(group) > ("name" in group):
            yield columns[0], np.asarray(True), f"'{name}' is missing; give it in the spec or in a column"
        for check, used in spelt.get(value.column, ()) if isinstance(value, Placeholder) else ():
            yield _blamed([value], columns), used[rows] & ~np.logical_and(*outcome(check)), check.message
    for check in field.checks:
        parts = [value_at(group, path) for path in check.paths.values()]
        # An empty cell leaves its row incomplete; it does not make the table faulty.
        if not any(isinstance(part, Datum) and math.isnan(part.value) for part in parts):
            holds, known = outcome(check)
            for part in (each for each in parts if isinstance(each, Placeholder)):
                known = known & ~np.isnan(values_of(part, values, rows))
            yield _blamed(parts, columns), known & ~holds, check.message


def _blamed(parts: Sequence[Value | None], columns: Sequence[TableColumn]) -> TableColumn:
    numbers = {part.column for part in parts if isinstance(part, Placeholder)}
    return next((column for column in columns if column.number in numbers), columns[0])


def _other_units(column: TableColumn) -> list[tuple[FieldCheck, Mask]]:
    """The conditions on a field's own units, such as plate by weight, and the rows that use each."""
    field = column.slot.field
    in_heading = column.unit.casefold() in field.other_units
    used = [
        other_unit(column.with_unit(text), field, NumberStyle()) if in_heading or not text[-1:].isdigit() else None
        for text in column.cells.texts
    ]
    distinct = {id(other): other for other in used if other}.values()
    return [
        (other.only_if, np.array([each is other for each in used])[column.cells.codes])
        for other in distinct
        if other.only_if
    ]
