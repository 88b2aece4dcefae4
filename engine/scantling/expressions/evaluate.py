"""A formula's value, for every case at once."""

import math
from collections.abc import Callable, Mapping
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from scantling.expressions.functions import BUILTINS, TOLERANCE
from scantling.expressions.tree import (
    COMPARISONS,
    Call,
    Constant,
    Expression,
    Name,
    Number,
    Operation,
    Scaled,
    Word,
    word_code,
)
from scantling.methods import find_function

# Either may have no dimensions, and then stands for the same value in every case.
Values = NDArray[Any]
Mask = NDArray[np.bool_]

EVERYWHERE: Mask = np.asarray(True)
NOWHERE: Mask = np.asarray(False)

_CONSTANTS = {"pi": math.pi, "true": True, "false": False}
_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "negate": np.negative,
}


class Scope(Protocol):
    """Supplies a formula's symbols. `where` marks the cases whose result depends on the answer."""

    def value(self, symbol: str, where: Mask) -> Values: ...

    def probe(self, question: str, symbol: str, where: Mask) -> Mask: ...

    def choices(self, symbol: str) -> tuple[str, ...]: ...

    def undecidable(self, where: Mask) -> None:
        """A comparison met something that is not a number."""


def evaluate(expression: Expression, scope: Scope, where: Mask = EVERYWHERE) -> Values:
    match expression:
        case Name(symbol):
            return scope.value(symbol, where)
        case Number():
            return np.asarray(expression.value)
        case Operation(operator, operands) if operator in _ARITHMETIC:
            return np.asarray(_ARITHMETIC[operator](*(evaluate(each, scope, where) for each in operands)))
        case Operation():
            return np.asarray(_decide(expression, scope, where))
        case Call("given" | "applies" as question, (Name(symbol),)):
            return scope.probe(question, symbol, where)
        case Call(name, operands):
            arguments = [evaluate(operand, scope, where) for operand in operands]
            if function := find_function(name):
                return function.on_cases(arguments, where)
            return np.asarray(BUILTINS[name].compute(*arguments))
        case Scaled((operand,), unit, strips):
            values = evaluate(operand, scope, where)
            return np.asarray(values / unit.size if strips else values * unit.size)
        case Constant(name):
            return np.asarray(_CONSTANTS[name])
        case Word(text):
            return np.asarray(word_code(text))
    raise AssertionError(expression)


def truth(values: Values) -> Mask:
    return values if values.dtype == np.bool_ else np.asarray(values == 1)


def compare(operator: str, left: Values, right: Values) -> Mask:
    """Values within the tolerance are equal, so that no decision depends on the units in which they were typed."""
    gap = left - right
    slack = np.where(np.isfinite(gap), TOLERANCE * np.maximum(np.abs(left), np.abs(right)), 0.0)
    match operator:
        case "<":
            decided = gap < -slack
        case "<=":
            decided = gap <= slack
        case ">":
            decided = gap > slack
        case ">=":
            decided = gap >= -slack
        case "==":
            decided = np.abs(gap) <= slack
        case _:
            decided = np.abs(gap) > slack
    return np.asarray(decided)


def _decide(operation: Operation, scope: Scope, where: Mask) -> Mask:
    operator, (first, *others) = operation.operator, operation.operands
    left = evaluate(first, scope, where)
    if operator == "not":
        return ~truth(left)
    if operator in ("and", "or"):
        # Later operands matter only where the earlier ones leave the answer open, so they may be missing elsewhere.
        result = truth(left)
        for operand in others:
            still_open = np.asarray(where & (result if operator == "and" else ~result))
            if still_open.any():
                right = truth(evaluate(operand, scope, still_open))
                result = result & right if operator == "and" else result | right
        return result
    if operator in COMPARISONS and not any(_is_choice(operand, scope) for operand in operation.operands):
        left, right = left.astype(float, copy=False), evaluate(others[0], scope, where).astype(float, copy=False)
        if (unordered := np.isnan(left - right)).any():
            scope.undecidable(np.asarray(where & unordered))
        return compare(operator, left, right)
    found = NOWHERE
    for operand in others:
        right = evaluate(operand, scope, where)
        if operator == "in" and isinstance(operand, Name):
            for bit, choice in enumerate(scope.choices(operand.symbol)):
                found = found | ((left == word_code(choice)) & (right // 2**bit % 2 == 1))
        else:
            found = found | (left == right)
    return ~found if operator == "!=" else found


def _is_choice(expression: Expression, scope: Scope) -> bool:
    return isinstance(expression, Word) or (isinstance(expression, Name) and bool(scope.choices(expression.symbol)))


class FixedScope:
    """Symbols with known values, outside any rule graph. A value that was not given is NaN."""

    def __init__(self, values: Mapping[str, Values], choices: Mapping[str, tuple[str, ...]] | None = None) -> None:
        self._values = values
        self._choices = choices or {}
        self.unknown = NOWHERE

    def value(self, symbol: str, where: Mask) -> Values:
        self.undecidable(where & np.isnan(self._values[symbol]))
        return self._values[symbol]

    def probe(self, question: str, symbol: str, where: Mask) -> Mask:
        return np.asarray(~np.isnan(self._values[symbol]))

    def choices(self, symbol: str) -> tuple[str, ...]:
        return self._choices.get(symbol, ())

    def undecidable(self, where: Mask) -> None:
        self.unknown = self.unknown | where


def constant_value(expression: Expression) -> float:
    """The value of a formula that has no symbols."""
    with np.errstate(all="ignore"):
        return float(evaluate(expression, FixedScope({})))
