"""Puts the values that a user gave in place of a node's own."""

from collections.abc import Sequence

import numpy as np

from scantling.errors import InputError, suggestion
from scantling.evaluation.cases import CaseTable, Frame
from scantling.evaluation.columns import FIRST_GIVEN, GIVEN_BY_INPUT, OUT_OF_RANGE, both
from scantling.evaluation.reading import Reading
from scantling.expressions.evaluate import EVERYWHERE, Mask, compare
from scantling.expressions.tree import Name
from scantling.notes import Note
from scantling.reading.given import Given
from scantling.rulebook.nodes import Rule


def check_labels(given: Given, cases: CaseTable) -> None:
    for key, label in given.where.items():
        labels = cases.rows(key).labels
        if label not in labels:
            name = cases.book.axes[key].name
            raise InputError.at(given.place, f"given: there is no {name} '{label}'{suggestion(label, labels)}")


def apply_given(givens: Sequence[Given], reading: Reading) -> Mask:
    """Returns the cases that are left for the node's own rule."""
    left = EVERYWHERE
    for number, given in enumerate(givens):
        here = _cases_of(given, reading.frame, reading.cases)
        if (here & ~left).any():
            raise InputError.at(given.place, f"given: {reading.node.name} is given twice for the same case")
        left = np.asarray(left & ~here)
        values = np.array([datum.value for datum in given.values])
        if given.against:
            at, sound = reading.compute(Name(given.against), here)
            inside = compare(">=", at, np.asarray(given.positions[0])) & compare(
                "<=", at, np.asarray(given.positions[-1])
            )
            beyond = Note("limit", f"{reading.node.title}: {given.against} is outside the table given for it")
            reading.stop(both(sound, np.asarray(~inside)), OUT_OF_RANGE, beyond)
            values = np.asarray(np.interp(at, given.positions, values))
        else:
            values = values.reshape(()) if len(values) == 1 else values[_item_positions(reading)]
        reading.store(values, here, FIRST_GIVEN - number)
        reading.remark(given.values[0].note, here)
    node = reading.node
    if isinstance(node, Rule) and node.given_by and left.any():
        here = both(left, reading.probe("given", node.given_by, left))
        if here.any():
            reading.store(reading.compute(Name(node.given_by), here)[0], here, GIVEN_BY_INPUT)
            left = np.asarray(left & ~here)
    return left


def _cases_of(given: Given, frame: Frame, cases: CaseTable) -> Mask:
    here = EVERYWHERE
    for key, label in given.where.items():
        if key not in frame.index:
            return np.asarray(False)
        here = here & np.array([each == label for each in cases.rows(key).labels])[frame.index[key]]
    return here


def _item_positions(reading: Reading) -> np.ndarray:
    key = [key for key in reading.frame.index if reading.cases.book.axes[key].field][-1]
    return reading.cases.rows(key).position[reading.frame.index[key]]
