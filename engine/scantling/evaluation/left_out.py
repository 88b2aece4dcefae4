"""A check that does not apply only because the spec lacks an input is listed as left out, whatever its pack says."""

from collections.abc import Iterator, Sequence
from functools import reduce

import numpy as np

from scantling.core.notes import Note
from scantling.evaluation.cases import CaseTable
from scantling.evaluation.columns import INAPPLICABLE, KNOWN, MISSING, Column, add_mask, anywhere, both, either
from scantling.evaluation.evaluator import Evaluator
from scantling.formulas.evaluate import NOWHERE, Mask
from scantling.formulas.tree import Call, Constant, Expression, Name, Operation
from scantling.rulebook.book import Rulebook
from scantling.rulebook.nodes import Criterion, Input, Node, Rule

# The cases that are idle for want of each input, by its key.
_Wants = dict[str, Mask]


def left_out_notes(criterion: Criterion, column: Column, evaluator: Evaluator) -> dict[Note, Mask]:
    """The cases in which a criterion is idle only for want of an input, by the note that says which."""
    listed = reduce(either, (mask for note, mask in column.notes.items() if note.kind == "omitted"), NOWHERE)
    unlisted = np.asarray(~listed & (column.states == INAPPLICABLE))
    notes: dict[Note, Mask] = {}
    if criterion.is_listed_if_left_out and anywhere(unlisted):
        for key, mask in _wants(criterion, column, evaluator, {}).items():
            if anywhere(here := both(mask, unlisted)):
                add_mask(notes, Note("omitted", criterion.left_out or _in_words(criterion, key, evaluator.book)), here)
    return notes


def parts_left_out(criteria: Sequence[Criterion], cases: CaseTable) -> Iterator[Note]:
    """The checks on a list within an item, where some item that the spec describes has no such list."""
    for axis in dict.fromkeys(criterion.subject.axis for criterion in criteria):
        if axis and axis.parent:
            parts = cases.rows(axis.key)
            is_described = (cases.rows(axis.parent.key).states == KNOWN)[parts.parents]
            if (is_described & (parts.states == MISSING)).any():
                ids = ", ".join(criterion.id for criterion in criteria if criterion.subject.axis is axis)
                yield Note("omitted", f"{ids}, where the spec gives no {'.'.join(axis.spec_path)}")


def _in_words(criterion: Criterion, key: str, book: Rulebook) -> str:
    """Where the pack has words for the want of this very input, one line serves for all the checks that need it."""
    for other in (each for each in book.criteria if each.left_out and each.applies):
        match other.applies and other.applies.condition:
            case Call("given", (Name(symbol),)) if other.inputs[symbol] == key and other.pack == criterion.pack:
                return other.left_out
    wanted = book.nodes[key]
    path = wanted.spec_path if isinstance(wanted, Input) else wanted.name
    return f"{criterion.id} {criterion.title}, where the spec gives no {path}"


def _wants(node: Node, column: Column, evaluator: Evaluator, seen: dict[str, _Wants]) -> _Wants:
    """Of a node's own condition, and of those of the idle quantities that it uses."""
    if node.key in seen:
        return seen[node.key]
    found = seen[node.key] = {}
    if not anywhere(idle := np.asarray(column.states == INAPPLICABLE)):
        return found
    if isinstance(node, Rule) and node.applies and node.applies.note in column.notes:
        asked: list[str] = []
        supposed = _if_all_were_given(node.applies.condition, asked)
        here, context = both(idle, column.notes[node.applies.note]), evaluator.context_of(node)
        with np.errstate(all="ignore"):
            never = context.split(supposed, here)[1] if asked else here
        for symbol in asked:
            add_mask(found, node.inputs[symbol], here & ~never & ~context.probe("given", symbol, here))
    nodes = evaluator.book.nodes
    inherited = evaluator.passed_on(
        node, column, lambda key: _wants(nodes[key], evaluator.column(key), evaluator, seen)
    )
    for key, mask in inherited:
        add_mask(found, key, both(idle, mask))
    return found


def _if_all_were_given(condition: Expression, asked: list[str], is_negated: bool = False) -> Expression:
    """The condition as it would be with each input whose presence helps it. Their symbols are added to `asked`."""
    match condition:
        case Call("given", (Name(symbol),)) if not is_negated:
            asked.append(symbol)
            return Constant("true")
        case Operation("and" | "or" | "not" as operator, operands):
            negated = is_negated != (operator == "not")
            return Operation(operator, tuple(_if_all_were_given(each, asked, negated) for each in operands))
    return condition
