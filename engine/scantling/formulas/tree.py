"""The parts of a parsed formula."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from hashlib import blake2b
from itertools import chain
from typing import TypeAlias

from scantling.units import PLAIN, Unit


@dataclass(frozen=True, slots=True)
class Number:
    """A constant with its digits as written, so that it prints as the standard has it."""

    digits: str
    unit: Unit = PLAIN

    @property
    def value(self) -> float:
        return float(self.digits) * self.unit.size


@dataclass(frozen=True, slots=True)
class Constant:
    """pi, true or false."""

    name: str


@dataclass(frozen=True, slots=True)
class Word:
    """One of a choice's values, such as 'storm'."""

    text: str


@dataclass(frozen=True, slots=True)
class Name:
    """One of a rule's symbols."""

    symbol: str


@dataclass(frozen=True, slots=True)
class Operation:
    """Arithmetic (+ - * / ^ negate), a comparison (< <= > >= == !=), logic (and or not), or `in`.

    `in` has the value sought first, then either the words to look among or one name that holds several.
    """

    operator: str
    operands: tuple["Expression", ...]


@dataclass(frozen=True, slots=True)
class Call:
    """A built-in function, a question such as given(), or a function of mechanics."""

    function: str
    operands: tuple["Expression", ...]


@dataclass(frozen=True, slots=True)
class Scaled:
    """The edge of an empirical formula: an input stripped to its number of `unit`, or a result given `unit`."""

    operands: tuple["Expression"]
    unit: Unit
    strips: bool


Expression: TypeAlias = Number | Constant | Word | Name | Operation | Call | Scaled

ORDERINGS = ("<", "<=", ">", ">=")
COMPARISONS = (*ORDERINGS, "==", "!=")
# These ask about a name without using its value.
PROBES = ("given", "applies", "has_value")


def walk(expression: Expression) -> Iterator[Expression]:
    """Every part of a formula, each before its operands."""
    yield expression
    if isinstance(expression, Operation | Call | Scaled):
        for operand in expression.operands:
            yield from walk(operand)


def joined(operator: str, operands: Sequence[Expression]) -> Expression:
    """The operands under `and` or `or`; one alone stands as it is."""
    groups = (e.operands if isinstance(e, Operation) and e.operator == operator else (e,) for e in operands)
    return Operation(operator, tuple(chain(*groups))) if operands[1:] else operands[0]


def negated(condition: Expression) -> Expression:
    """The condition that holds where this one does not."""
    return Operation("not", (condition,))


def symbols_in(expression: Expression) -> list[str]:
    """Each symbol once, in the order written."""
    return list(dict.fromkeys(part.symbol for part in walk(expression) if isinstance(part, Name)))


def rewrite(expression: Expression, change: Callable[[Expression], Expression | None]) -> Expression:
    """A copy in which each outermost part for which `change` returns something is replaced by that."""
    changed = change(expression)
    if changed is not None:
        return changed
    if isinstance(expression, Scaled):
        return replace(expression, operands=(rewrite(expression.operands[0], change),))
    if isinstance(expression, Operation | Call):
        return replace(expression, operands=tuple(rewrite(operand, change) for operand in expression.operands))
    return expression


def word_code(text: str) -> float:
    """A word as a whole number, so that choices share the float columns that numbers use."""
    return float(int.from_bytes(blake2b(text.encode(errors="replace"), digest_size=6).digest()))
