"""An input's column, gathered from the items of its list."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from scantling.core.notes import Note, basis_note
from scantling.errors import located
from scantling.evaluation.columns import (
    ALL_KNOWN,
    INAPPLICABLE,
    KNOWN,
    MISSING,
    Column,
    Index,
    States,
    add_mask,
    anywhere,
    both,
    either,
    full,
)
from scantling.formulas.evaluate import Values
from scantling.inputs.spec.scalars import read_field
from scantling.inputs.spec.value_tree import Datum, Group, Value
from scantling.rulebook.nodes import Input


def default_of(node: Input) -> Datum | None:
    """The value that the pack gives an input which a spec leaves out, if any."""
    entry = node.field.entry
    if entry.default is None:
        return None
    typed = ", ".join(entry.default)
    with located(entry.at("default"), "default"):
        value = read_field(typed, node.field)
    note = basis_note(entry.basis, f"{node.spec_path} = {typed}", entry.reason)
    return Datum(value, typed, entry.at("default"), note, "default")


def input_column(node: Input, items: Sequence[Group | Datum | None], item_states: States) -> Column:
    """Many items share one group, such as a library's entry, so each distinct one is looked into once."""
    data: list[Value | None] = list(items)
    rows = np.arange(len(data))
    for step in node.path:
        data, rows = _distinct(data, rows)
        data = [each.get(step) if isinstance(each, Group) else None for each in data]
    data, rows = _distinct(data, rows)
    present = np.array([each is not None for each in data])
    if not present.all() and (default := default_of(node)):
        data = [default if each is None else each for each in data]
    values = np.array([each.value if isinstance(each, Datum) else math.nan if each is None else 1.0 for each in data])
    column = Column(_by_row(values, rows), present=_by_row(present, rows), data=_Shared(data, rows))
    notes: dict[Note | None, int] = {}
    noted = np.array([notes.setdefault(each.note if isinstance(each, Datum) else None, len(notes)) for each in data])
    column.notes = {note: _by_row(noted == number, rows) for note, number in notes.items() if note}
    absent = np.isnan(column.values) & (item_states == KNOWN)
    if absent.any():
        add_mask(column.notes, Note("missing", node.spec_path, node.title), absent)
    if node.axis and item_states.any():
        path = ".".join(node.axis.spec_path)
        add_mask(column.notes, Note("missing", path, node.axis.title), item_states == MISSING)
        add_mask(column.notes, Note("inapplicable", f"The spec lists no {path}"), item_states == INAPPLICABLE)
        column.values = np.where(item_states == KNOWN, column.values, math.nan)
    states = np.where(absent, MISSING, item_states)
    column.states = _by_row(states, np.arange(len(states))) if states.any() else ALL_KNOWN
    return column


def with_worked_out(stated: Column, key: str, worked: Column) -> Column:
    """An input's column, with the quantity `key` in its place in the cases to which that applies."""
    replaced = np.asarray(worked.states != INAPPLICABLE)
    if not anywhere(replaced):
        return stated
    states = np.where(replaced, worked.states, stated.states)
    return Column(
        np.where(replaced, worked.values, stated.values),
        states if states.any() else ALL_KNOWN,
        {note: both(mask, np.asarray(~replaced)) for note, mask in stated.notes.items()},
        {key: replaced},
        present=either(stated.present, replaced),
        data=stated.data,
    )


def _distinct(data: list[Value | None], rows: Index) -> tuple[list[Value | None], Index]:
    if len(data) == 1:
        return data, rows
    _, firsts, inverse = np.unique(np.fromiter(map(id, data), np.uintp), return_index=True, return_inverse=True)
    if len(firsts) == len(data):
        return data, rows
    # In order of first appearance, so that nothing depends on addresses in memory.
    order = np.argsort(firsts)
    return [data[first] for first in firsts[order].tolist()], np.argsort(order)[inverse][rows]


def _by_row(values: Values, rows: Index) -> Values:
    """A value that every row shares is stored once, and whatever follows from it is then computed once."""
    shared = (values == values[0]).all() or bool(np.isnan(values).all())
    return full(values[:1], len(rows)) if shared else values[rows]


class _Shared(Sequence[Value | None]):
    """Each row's value, looked up among the distinct ones."""

    def __init__(self, distinct: Sequence[Value | None], rows: Index) -> None:
        self._distinct = distinct
        self._rows = rows

    def __len__(self) -> int:
        return len(self._rows)

    def __getitem__(self, row: Any) -> Any:
        return self._distinct[self._rows[row]]
