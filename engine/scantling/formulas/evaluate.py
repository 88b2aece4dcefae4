"""A formula's value, for every case at once."""

import math
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from scantling.formulas.functions import BUILTINS, TOLERANCE
from scantling.formulas.tree import (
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
from scantling.mechanics import find_function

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
_ORDERINGS = {"<": np.less, "<=": np.less_equal, ">": np.greater, ">=": np.greater_equal}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}


class Scope(Protocol):
    """Supplies a formula's symbols. `where` marks the cases whose result depends on the answer."""

    def value(self, symbol: str, where: Mask) -> Values: ...

    def probe(self, question: str, symbol: str, where: Mask) -> Mask: ...

    def choices(self, symbol: str) -> tuple[str, ...]: ...

    def undecidable(self, where: Mask) -> None:
        """A comparison met something that is not a number."""


def evaluate(expression: Expression, scope: Scope, where: Mask = EVERYWHERE) -> Values:
    """The formula's values. Only those in the cases that `where` marks are sure to be meaningful."""
    match expression:
        case Name(symbol):
            return scope.value(symbol, where)
        case Number():
            return np.asarray(expression.value)
        case Operation(operator, operands) if operator in _ARITHMETIC:
            return _apply(_ARITHMETIC[operator], operands, scope, where)
        case Operation():
            return np.asarray(_decide(expression, scope, where))
        case Call("given" | "applies" | "has_value" as question, (Name(symbol),)):
            return scope.probe(question, symbol, where)
        case Call(name, operands):
            if name in BUILTINS:
                return _apply(BUILTINS[name].compute, operands, scope, where)
            function = find_function(name)
            assert function
            return function.on_cases([evaluate(operand, scope, where) for operand in operands], where)
        case Scaled((operand,), unit, strips):
            values = evaluate(operand, scope, where)
            return np.asarray(values / unit.size if strips else values * unit.size)
        case Constant(name):
            return np.asarray(_CONSTANTS[name])
        case Word(text):
            return np.asarray(word_code(text))
    raise AssertionError(expression)


def _apply(compute: Callable[..., Any], operands: tuple[Expression, ...], scope: Scope, where: Mask) -> Values:
    """The result goes into an operand's own temporary array where it can, which saves most allocations."""
    arguments = [evaluate(operand, scope, where) for operand in operands]
    if isinstance(compute, np.ufunc):
        if len(arguments) > compute.nin:
            return np.asarray(reduce(compute, arguments))
        for operand, values in zip(operands, arguments, strict=True):
            is_temporary = values.ndim and not isinstance(operand, Name) and values.dtype == np.float64
            if is_temporary and all(other.shape in ((), values.shape) for other in arguments):
                return np.asarray(compute(*arguments, out=values))
    return np.asarray(compute(*arguments))


def truth(values: Values) -> Mask:
    """A true-or-false column as a mask. A value that is not known counts as false."""
    return values if values.dtype == np.bool_ else np.asarray(values == 1)


def compare(operator: str, left: Values, right: Values) -> Mask:
    """Values within the tolerance are equal, so that no decision depends on the units in which they were typed."""
    if operator in ("==", "!="):
        equal = compare("<=", left, right) & compare(">=", left, right)
        return np.asarray(equal if operator == "==" else ~equal)
    if right.size > left.size:
        return compare(_MIRRORED[operator], right, left)
    # The edge moves by the tolerance, toward whichever side makes a tie come out as equality would.
    up, down = (1 + TOLERANCE, 1 - TOLERANCE) if operator in ("<=", ">") else (1 - TOLERANCE, 1 + TOLERANCE)
    edge = right * up if not right.size or right.min() >= 0 else right * np.where(right < 0, down, up)
    return np.asarray(_ORDERINGS[operator](left, edge))


def all_finite(values: Values) -> bool:
    """One fast pass settles the usual case: a sum is finite only if every value is."""
    return math.isfinite(np.einsum("i->", values.ravel())) or bool(np.isfinite(values).all())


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
        # A symbol is NaN only where the scope already knows that it has no value.
        for operand, side in ((first, left), (others[0], right)):
            if not isinstance(operand, Name | Number) and not all_finite(side):
                scope.undecidable(np.asarray(where & np.isnan(side)))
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
