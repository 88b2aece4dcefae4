"""A check that does not apply only because the spec lacks an input is listed as left out, whatever its pack says."""

from functools import reduce

import numpy as np

from scantling.evaluation.columns import INAPPLICABLE, Column, add_mask, any_in_group, anywhere, both, either, take
from scantling.evaluation.evaluator import Evaluator
from scantling.evaluation.gathering import gathered_rows
from scantling.expressions.evaluate import NOWHERE, Mask
from scantling.expressions.tree import Call, Constant, Expression, Name, Operation
from scantling.notes import Note
from scantling.rulebook.nodes import Criterion, Input, Node, Rule


def left_out_notes(criterion: Criterion, column: Column, evaluator: Evaluator) -> dict[Note, Mask]:
    if not criterion.is_listed_if_left_out:
        return {}
    listed = reduce(either, (mask for note, mask in column.notes.items() if note.kind == "omitted"), NOWHERE)
    notes: dict[Note, Mask] = {}
    unlisted = np.asarray(~listed & (column.states == INAPPLICABLE))
    for path, mask in _wanted(criterion, column, evaluator, {}).items() if anywhere(unlisted) else ():
        if anywhere(here := both(mask, unlisted)):
            text = criterion.left_out or f"{criterion.id} {criterion.title}, where the spec gives no {path}"
            add_mask(notes, Note("omitted", text), here)
    return notes


def _wanted(node: Node, column: Column, evaluator: Evaluator, seen: dict[str, dict[str, Mask]]) -> dict[str, Mask]:
    """Each absent input with which a node might apply, and the cases in which it now does not."""
    if node.key in seen:
        return seen[node.key]
    found = seen[node.key] = {}
    if not anywhere(idle := np.asarray(column.states == INAPPLICABLE)):
        return found
    cases, nodes = evaluator.cases, evaluator.book.nodes
    if isinstance(node, Rule) and node.applies and node.applies.note in column.notes:
        for symbol, key in node.inputs.items():
            if (supposed := _if_given(node.applies.condition, symbol)) != node.applies.condition:
                source, here = nodes[key], both(idle, column.notes[node.applies.note])
                with np.errstate(all="ignore"):
                    _, never = evaluator.reading(node).split(supposed, here)
                add_mask(found, source.spec_path if isinstance(source, Input) else source.name, here & ~never)
    for key, where in column.reads.items():
        for path, mask in _wanted(nodes[key], evaluator.column(key), evaluator, seen).items():
            add_mask(found, path, idle & where & take(mask, cases.spread(cases.frame(node.axes), nodes[key].axes)))
    for key, where in column.gathers.items():
        for path, mask in _wanted(nodes[key], evaluator.column(key), evaluator, seen).items():
            own, groups, rows = gathered_rows(node, key, cases)
            count = int(max(own.max(initial=0), groups.max(initial=0))) + 1
            add_mask(found, path, idle & where & any_in_group(take(mask, rows), groups, count)[own])
    return found


def _if_given(condition: Expression, symbol: str) -> Expression:
    """The condition as it would be if the spec gave one more input."""
    match condition:
        case Call("given", (Name(name),)) if name == symbol:
            return Constant("true")
        case Operation("and" | "or" | "not" as operator, operands):
            return Operation(operator, tuple(_if_given(operand, symbol) for operand in operands))
    return condition
