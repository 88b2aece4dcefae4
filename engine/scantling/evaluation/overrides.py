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
    """Raises InputError if a value is given for an item that the spec does not have."""
    for key, label in given.where.items():
        labels = cases.rows(key).labels
        if label not in labels:
            name = cases.book.axes[key].name
            raise InputError.at(given.place, f"given: there is no {name} '{label}'{suggestion(label, labels)}")


def apply_given(givens: Sequence[Given], context: NodeContext) -> Mask:
    """Returns the cases that are left for the node's own rule."""
    left = EVERYWHERE
    for number, given in enumerate(givens):
        here = _cases_of(given, context.frame, context.cases)
        if (here & ~left).any():
            raise InputError.at(given.place, f"given: {context.node.name} is given twice for the same case")
        left = np.asarray(left & ~here)
        values = np.array([datum.value for datum in given.values])
        if given.against:
            at, sound = context.compute(Name(given.against), here)
            inside = compare(">=", at, np.asarray(given.positions[0])) & compare(
                "<=", at, np.asarray(given.positions[-1])
            )
            beyond = Note("limit", f"{context.node.title}: {given.against} is outside the table given for it")
            context.stop(both(sound, np.asarray(~inside)), OUT_OF_RANGE, beyond)
            values = np.asarray(np.interp(at, given.positions, values))
        else:
            values = values.reshape(()) if len(values) == 1 else values[_item_positions(context)]
        _keep_in_range(given, values, here, context)
        context.store(values, here, FIRST_GIVEN - number)
        context.remark(given.values[0].note, here)
    node = context.node
    if isinstance(node, Rule) and node.given_by and left.any():
        here = both(left, context.probe("given", node.given_by, left))
        if here.any():
            context.store(context.compute(Name(node.given_by), here)[0], here, GIVEN_BY_INPUT)
            left = np.asarray(left & ~here)
    return left


def name_of(node: Node) -> str:
    """A node's title, with its number in the standard if it has one."""
    return f"{node.title}, {node.id}" if node.id else node.title


def value_in_words(node: Node, value: float, system: System) -> str:
    """A number with its unit, or the word of a choice."""
    if node.kind.sort != "number":
        return node.kind.word_for(value)
    unit = display_unit(node.unit, system)
    return f"{format_number(value / unit.size)} {unit}".rstrip()


def _keep_in_range(given: Given, values: Values, here: Mask, context: NodeContext) -> None:
    rule = context.node
    allowed = context.cases.book.ranges.of(rule) if isinstance(rule, Rule) else None
    if not (allowed and allowed.bounds and anywhere(here)):
        return
    # What only a bound reads is no step of the working, and where it is missing that bound is passed over.
    apart = NodeContext(rule, context.cases, context.column_of)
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
    context.stop(np.asarray(outside), OUT_OF_RANGE, Note("limit", ". ".join(filter(None, (message, allowed.reason)))))


def _cases_of(given: Given, frame: Frame, cases: CaseTable) -> Mask:
    here = EVERYWHERE
    for key, label in given.where.items():
        if key not in frame.index:
            return np.asarray(False)
        here = here & np.array([each == label for each in cases.rows(key).labels])[frame.index[key]]
    return here


def _item_positions(context: NodeContext) -> np.ndarray:
    key = [key for key in context.frame.index if context.cases.book.axes[key].field][-1]
    return context.cases.rows(key).position[context.frame.index[key]]
