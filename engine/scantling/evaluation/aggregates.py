"""Evaluates the nodes that gather values along axes: the largest, least or sum, and methods that take lists."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from scantling.core.notes import Note
from scantling.evaluation.cases import CaseTable, Frame
from scantling.evaluation.columns import INAPPLICABLE, KNOWN, OUT_OF_RANGE, Index, any_in_group, both, full, take
from scantling.evaluation.formulas import basis_of
from scantling.evaluation.node_context import NodeContext
from scantling.formulas.evaluate import Mask, Values
from scantling.formulas.tree import Name
from scantling.mechanics import find_method
from scantling.mechanics.registry import Method, OutOfRange
from scantling.rulebook.axes import without
from scantling.rulebook.nodes import EACH, Aggregate, MethodCall, Node

# A method's results, or the limit it met, by its name and arguments.
MethodCache = dict[tuple[Any, ...], Mapping[str, Any] | OutOfRange]


def gathered_rows(node: Node, key: str, cases: CaseTable) -> tuple[Index, Index, Index]:
    """Pairs each of a node's groups with the rows of an input that it gathers.

    Returns the group of each of the node's rows; then, for each pair, its group and the input's row.
    """
    assert isinstance(node, Aggregate | MethodCall)
    book = cases.book
    outer = cases.frame(without(node.axes, node.over, book.axes))
    inner: Frame = cases.frame(outer.axes | book.nodes[key].axes)
    own = cases.project(cases.frame(node.axes), outer)
    return own, cases.project(inner, outer), cases.project(inner, cases.frame(book.nodes[key].axes))


class _Gathered:
    """One input's values in groups. Items that do not apply are left out, and a missing one stops its group."""

    def __init__(self, context: NodeContext, symbol: str, where: Mask) -> None:
        key = context.node.inputs[symbol]
        column = context.column_of(key)
        self.own, groups, rows = gathered_rows(context.node, key, context.cases)
        self.count = int(max(self.own.max(initial=0), groups.max(initial=0))) + 1
        states = full(take(column.states, rows), len(rows))
        self.applies = states != INAPPLICABLE
        self.groups, self.values = groups[self.applies], full(take(column.values, rows), len(rows))[self.applies]
        group_states = np.zeros(self.count, np.uint8)
        np.maximum.at(group_states, self.groups, states[self.applies])
        context.result.gathers[key] = where
        context.inherit(group_states[self.own], where)

    def by_group(self) -> list[Values]:
        order = np.argsort(self.groups, kind="stable")
        return np.split(self.values[order], np.cumsum(np.bincount(self.groups, minlength=self.count))[:-1])


def evaluate_aggregate(rule: Aggregate, context: NodeContext, where: Mask) -> None:
    """Stores the largest, the least or the sum of each group of cases."""
    each = _Gathered(context, EACH, where)
    if rule.operation == "sum":
        totals = np.bincount(each.groups, each.values, each.count).astype(float)
    else:
        totals = np.full(each.count, -np.inf if rule.operation == "largest" else np.inf)
        (np.maximum if rule.operation == "largest" else np.minimum).at(totals, each.groups, each.values)
        none = ~any_in_group(np.asarray(True), each.groups, each.count)[each.own]
        context.stop(both(where, none), INAPPLICABLE, Note("inapplicable", f"{rule.title}: no case applies"))
    context.store(totals[each.own], where, 0)


def evaluate_method(rule: MethodCall, context: NodeContext, where: Mask, worst: bool, cache: MethodCache) -> None:
    """Stores a numerical method's result, calling it once for each group of cases."""
    method = find_method(rule.method)
    assert method
    size = context.frame.size
    lists = {name: _Gathered(context, name, where) for name in method.parameters if name in method.lists}
    grouped = {name: gathered.by_group() for name, gathered in lists.items()}
    numbers = {name: full(context.compute(Name(name), where)[0], size) for name in method.parameters.keys() - lists}
    along = lists.get(method.along.get(rule.result, ""))
    if along:
        # The rule's rows are the list's own, so an item that was left out of the list has no result.
        context.inherit(np.where(along.applies, KNOWN, INAPPLICABLE), where)
    values = np.full(size, np.nan)
    rows = np.flatnonzero(full(both(where, context.known), size))
    own = next(iter(lists.values())).own if lists else np.arange(size)
    rows = rows[np.argsort(own[rows], kind="stable")]
    for group_rows in np.split(rows, np.flatnonzero(np.diff(own[rows])) + 1) if len(rows) else ():
        first = group_rows[0]
        arguments = {name: each[first] for name, each in numbers.items()}
        arguments |= {name: each[own[first]] for name, each in grouped.items()}
        outcome = call_method(rule.method, method, arguments, cache)
        if isinstance(outcome, OutOfRange):
            context.stop(np.isin(np.arange(size), group_rows), OUT_OF_RANGE, Note("limit", f"{rule.title}: {outcome}"))
            continue
        result = np.asarray(outcome[rule.result], dtype=float) * method.results[rule.result].size
        if along:
            result = result[np.searchsorted(np.flatnonzero(along.applies & (own == own[first])), group_rows)]
        values[group_rows] = result
    context.store(values, where, 0)
    context.remark(basis_of(rule), where)
    if worst and rule.worst:
        context.store(context.compute(rule.worst, where)[0], where, 0)


def call_method(
    name: str, method: Method, arguments: Mapping[str, Any], cache: MethodCache
) -> Mapping[str, Any] | OutOfRange:
    """Several quantities may take results of one call, which then runs once."""
    key = (name, *(np.asarray(arguments[parameter]).tobytes() for parameter in method.parameters))
    if key not in cache:
        scaled = {
            parameter: arguments[parameter] / unit.size
            if parameter in method.lists
            else float(arguments[parameter]) / unit.size
            for parameter, unit in method.parameters.items()
        }
        try:
            cache[key] = method.compute(**scaled)
        except OutOfRange as limit:
            cache[key] = limit
        except (ArithmeticError, np.linalg.LinAlgError):
            cache[key] = OutOfRange("the method has no solution for these inputs")
    return cache[key]
