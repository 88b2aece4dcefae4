"""A formula may call a quantity as a function. The call is replaced by that quantity's own formula."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from scantling.errors import InvalidValue
from scantling.formulas.functions import BUILTINS
from scantling.formulas.tree import PROBES, Call, Expression, Name, Operation, rewrite, walk
from scantling.formulas.typecheck import Kind, kind_of
from scantling.mechanics import find_function
from scantling.rulebook.nodes import Branch, Formula, Node

# The node of that name and the kind of each of its inputs, or None if the pack can see no such name.
Callee = Callable[[str], tuple[Node, Mapping[str, Kind]] | None]

_MAX_BRANCHES = 64
_MAX_PARTS = 2000


def expand_calls(branch: Branch, kinds: Mapping[str, Kind], find: Callee) -> list[Branch]:
    """One branch for each case of the quantities called. They hold only if tried in order."""
    pending, expanded = [branch], []
    while pending:
        each = pending.pop(0)
        if found := _innermost_call(each.formula, find):
            pending[:0] = _substituted(each, *found, kinds)
        else:
            expanded.append(each)
        if len(pending) + len(expanded) > _MAX_BRANCHES or sum(1 for _ in walk(each.formula)) > _MAX_PARTS:
            raise InvalidValue("the formula is too long with its calls written out; split it into several quantities")
    return expanded


def _innermost_call(formula: Expression, find: Callee) -> tuple[Call, Node, Mapping[str, Kind]] | None:
    for part in reversed(list(walk(formula))):
        if isinstance(part, Call) and not _is_built_in(part.function) and (found := find(part.function)):
            return part, *found
    return None


def _is_built_in(name: str) -> bool:
    return name in BUILTINS or name in PROBES or find_function(name) is not None


def _substituted(
    branch: Branch, call: Call, callee: Node, wanted: Mapping[str, Kind], kinds: Mapping[str, Kind]
) -> Iterator[Branch]:
    if not isinstance(callee, Formula) or not _is_plain(callee):
        raise InvalidValue(f"'{call.function}' cannot be called: only a quantity that is just a formula or cases can")
    signature = f"{call.function}({', '.join(wanted)})"
    if len(call.operands) != len(wanted):
        raise InvalidValue(f"{signature} takes {len(wanted)} values, not {len(call.operands)}")
    arguments = dict(zip(wanted, call.operands, strict=True))
    for symbol, argument in arguments.items():
        if not wanted[symbol].accepts(kind := kind_of(argument, kinds)):
            raise InvalidValue(f"unit mismatch: {symbol} of {signature} is {wanted[symbol]}, not {kind}")

    def bound(expression: Expression) -> Expression:
        return rewrite(expression, lambda part: arguments[part.symbol] if isinstance(part, Name) else None)

    for case in callee.branches:
        when = case.when and bound(case.when)
        provenance = case if branch.basis == "printed" else branch
        yield replace(
            branch,
            when=Operation("and", (branch.when, when)) if branch.when and when else branch.when or when,
            formula=_replaced(branch.formula, call, bound(case.formula)),
            basis=provenance.basis,
            reason=provenance.reason,
        )


def _replaced(formula: Expression, old: Expression, new: Expression) -> Expression:
    return rewrite(formula, lambda part: new if part == old else None)


def _is_plain(rule: Formula) -> bool:
    """Anything else that a quantity says would be lost in a call."""
    guarded = rule.applies or rule.limits or rule.warnings or rule.given_by or rule.is_table or rule.may_have_gaps
    return not guarded and not any(branch.worst or branch.other_interpretation for branch in rule.branches)
