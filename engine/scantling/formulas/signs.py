"""The signs that a formula can have, from those of its symbols."""

from collections.abc import Callable, Mapping
from functools import reduce
from itertools import product

from scantling.formulas.tree import ORDERINGS, Call, Constant, Expression, Name, Number, Operation, Scaled

# Some of -1, 0 and 1.
Signs = frozenset[int]

ANY_SIGN: Signs = frozenset({-1, 0, 1})
POSITIVE: Signs = frozenset({1})
NOT_NEGATIVE: Signs = frozenset({0, 1})


def signs_of(expression: Expression, symbols: Mapping[str, Signs]) -> Signs:
    """It may hold a sign that the formula never has, and never lacks one that it can have."""
    match expression:
        case Name(symbol):
            return symbols.get(symbol, ANY_SIGN)
        case Number():
            return frozenset({(expression.value > 0) - (expression.value < 0)})
        case Constant("pi"):
            return POSITIVE
        case Scaled((operand,)):
            return signs_of(operand, symbols)
        case Operation("^", (base, exponent)):
            signs = signs_of(base, symbols)
            is_even = isinstance(exponent, Number) and exponent.value % 2 == 0
            powers = _magnitude(signs) if is_even or -1 not in signs else ANY_SIGN
            return powers if isinstance(exponent, Number) and exponent.value else powers | POSITIVE
        case Operation(name, operands) | Call(name, operands):
            parts = [signs_of(operand, symbols) for operand in operands]
            if name in _OF_ONE:
                return _OF_ONE[name](parts[0]) or ANY_SIGN
            if name in _OF_TWO:
                return reduce(_OF_TWO[name], parts) or ANY_SIGN
    return ANY_SIGN


def signs_beside(operator: str, other: Signs) -> Signs:
    """The signs of a value that stands in this relation to one with the `other` signs."""
    side = 1 if ">" in operator else -1
    if -side in other:
        return ANY_SIGN
    return frozenset({side, 0} if "=" in operator and 0 in other else {side})


def narrowed(symbols: Mapping[str, Signs], condition: Expression) -> dict[str, Signs]:
    """The symbols' signs where a condition holds."""
    known = dict(symbols)
    match condition:
        case Operation("and", operands):
            return reduce(narrowed, operands, known)
        case Operation(operator, (left, right)) if operator in ORDERINGS:
            mirrored = operator.translate(str.maketrans("<>", "><"))
            for own, relation, other in ((left, operator, right), (right, mirrored, left)):
                if isinstance(own, Name):
                    allowed = signs_beside(relation, signs_of(other, symbols))
                    known[own.symbol] = signs_of(own, symbols) & allowed or allowed
    return known


def _sum(first: Signs, second: Signs) -> Signs:
    pairs = product(first, second)
    return frozenset(sign for a, b in pairs for sign in (ANY_SIGN if a * b < 0 else (a or b,)))


def _negated(signs: Signs) -> Signs:
    return frozenset(-sign for sign in signs)


def _magnitude(signs: Signs) -> Signs:
    return frozenset(map(abs, signs))


def _pairwise(combine: Callable[[int, int], int]) -> Callable[[Signs, Signs], Signs]:
    return lambda first, second: frozenset(combine(a, b) for a, b in product(first, second))


_product = _pairwise(lambda a, b: a * b)

_OF_ONE: dict[str, Callable[[Signs], Signs]] = {
    "negate": _negated,
    "abs": _magnitude,
    "sqrt": lambda signs: signs & NOT_NEGATIVE,
    "exp": lambda _: POSITIVE,
    "acos": lambda _: NOT_NEGATIVE,
    "ceil": lambda signs: signs | {0} if -1 in signs else signs,
    "floor": lambda signs: signs | {0} if 1 in signs else signs,
    **dict.fromkeys(("sign", "asin", "atan", "tanh"), lambda signs: signs),
}
_OF_TWO: dict[str, Callable[[Signs, Signs], Signs]] = {
    "+": _sum,
    "-": lambda first, second: _sum(first, _negated(second)),
    "*": _product,
    "/": lambda first, second: _product(first, second - {0}),
    "min": _pairwise(min),
    "max": _pairwise(max),
}
