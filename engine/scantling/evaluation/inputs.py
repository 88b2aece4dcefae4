"""An input's column, gathered from the items of its list."""

import math
from collections.abc import Sequence

import numpy as np

from scantling.errors import located
from scantling.evaluation.columns import ALL_KNOWN, INAPPLICABLE, KNOWN, MISSING, Column, States, add_mask
from scantling.notes import Note, basis_note
from scantling.reading.data import Datum, Group, Value
from scantling.reading.values import read_field
from scantling.rulebook.nodes import Input


def default_of(node: Input) -> Datum | None:
    entry = node.field.entry
    if entry.default is None:
        return None
    typed = ", ".join(entry.default)
    with located(entry.at("default"), "default"):
        value = read_field(typed, node.field)
    note = basis_note(entry.basis, f"{node.spec_path} = {typed}", entry.reason)
    return Datum(value, typed, entry.at("default"), note, "default")


def input_column(node: Input, items: Sequence[Group | Datum | None], item_states: States) -> Column:
    data: list[Value | None] = list(items)
    for step in node.path:
        data = [each.get(step) if isinstance(each, Group) else None for each in data]
    present = np.array([each is not None for each in data])
    if (default := default_of(node)) and not present.all():
        data = [default if each is None else each for each in data]
    values = np.array([each.value if isinstance(each, Datum) else math.nan if each is None else 1.0 for each in data])
    column = Column(values, present=present, data=data)
    notes: dict[Note, int] = {}
    numbers = [
        notes.setdefault(each.note, len(notes)) if isinstance(each, Datum) and each.note else -1 for each in data
    ]
    noted = np.array(numbers)
    for note, number in notes.items():
        column.notes[note] = noted == number
    absent = np.isnan(values) & (item_states == KNOWN)
    if absent.any():
        add_mask(column.notes, Note("missing", node.spec_path, node.title), absent)
    if node.axis and item_states.any():
        path = ".".join(node.axis.spec_path)
        add_mask(column.notes, Note("missing", path, node.axis.title), item_states == MISSING)
        add_mask(column.notes, Note("inapplicable", f"The spec lists no {path}"), item_states == INAPPLICABLE)
    states = np.where(absent, MISSING, item_states)
    column.states = states if states.any() else ALL_KNOWN
    values[states != KNOWN] = math.nan
    return column
