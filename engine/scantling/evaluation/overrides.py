"""Puts the values that a user gave in place of a node's own."""

from collections.abc import Sequence

import numpy as np

from scantling.core.notes import Note
from scantling.errors import InputError, suggestion
from scantling.evaluation.cases import CaseTable, Frame
from scantling.evaluation.columns import FIRST_GIVEN, GIVEN_BY_INPUT, OUT_OF_RANGE, anywhere, both
from scantling.evaluation.node_context import NodeContext
from scantling.formulas.evaluate import EVERYWHERE, NOWHERE, Mask, Values, compare
from scantling.formulas.tree import Name, symbols_in
from scantling.inputs.spec.overrides import Given
from scantling.rulebook.nodes import Node, Rule
from scantling.rulebook.ranges import in_words
from scantling.units import System, display_unit, format_number


def check_labels(given: Given, cases: CaseTable) -> None:
    for key, label in given.where.items():
        labels = cases.rows(key).labels
        if label not in labels:
            name = cases.book.axes[key].name
            raise InputError.at(given.place, f"given: there is no {name} '{label}'{suggestion(label, labels)}")


def apply_given(givens: Sequence[Given], reading: NodeContext) -> Mask:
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
        _keep_in_range(given, values, here, reading)
        reading.store(values, here, FIRST_GIVEN - number)
        reading.remark(given.values[0].note, here)
    node = reading.node
    if isinstance(node, Rule) and node.given_by and left.any():
        here = both(left, reading.probe("given", node.given_by, left))
        if here.any():
            reading.store(reading.compute(Name(node.given_by), here)[0], here, GIVEN_BY_INPUT)
            left = np.asarray(left & ~here)
    return left


def name_of(node: Node) -> str:
    return f"{node.title}, {node.id}" if node.id else node.title


def value_in_words(node: Node, value: float, system: System) -> str:
    if node.kind.sort != "number":
        return node.kind.word_for(value)
    unit = display_unit(node.unit, system)
    return f"{format_number(value / unit.size)} {unit}".rstrip()


def _keep_in_range(given: Given, values: Values, here: Mask, reading: NodeContext) -> None:
    rule = reading.node
    allowed = reading.cases.book.ranges.of(rule) if isinstance(rule, Rule) else None
    if not (allowed and allowed.bounds and anywhere(here)):
        return
    # What only a bound reads is no step of the working, and where it is missing that bound is passed over.
    apart = NodeContext(rule, reading.cases, reading.column_of)
    outside = NOWHERE
    for operator, bound in allowed.bounds:
        edge, known = apart.compute(bound, here)
        outside = outside | (known & ~compare(operator, values, edge))
        # A curve may start on the edge, but one row beyond it spoils the line to its neighbours.
        if given.against and not symbols_in(bound):
            rows = np.array([datum.value for datum in given.values])
            outside = outside | (here & ~compare(operator[0] + "=", rows, edge).all())
    # A calculation may drop any term, to look at the others.
    if given.is_argument:
        outside = outside & (values != 0)
    what = "table" if given.against else f"value {'; '.join(datum.typed for datum in given.values)}"
    message = f"{name_of(rule)}: the given {what} is outside its physical range; it must be {in_words(allowed)}"
    reading.stop(np.asarray(outside), OUT_OF_RANGE, Note("limit", ". ".join(filter(None, (message, allowed.reason)))))


def _cases_of(given: Given, frame: Frame, cases: CaseTable) -> Mask:
    here = EVERYWHERE
    for key, label in given.where.items():
        if key not in frame.index:
            return np.asarray(False)
        here = here & np.array([each == label for each in cases.rows(key).labels])[frame.index[key]]
    return here


def _item_positions(reading: NodeContext) -> np.ndarray:
    key = [key for key in reading.frame.index if reading.cases.book.axes[key].field][-1]
    return reading.cases.rows(key).position[reading.frame.index[key]]
