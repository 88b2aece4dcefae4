"""Puts a case's numbers into a formula, with enough digits that working it again gives the printed result."""

from collections.abc import Mapping

from scantling.evaluation.steps import Equation
from scantling.formulas.evaluate import constant_value
from scantling.formulas.tree import (
    PROBES,
    Call,
    Constant,
    Expression,
    Name,
    Number,
    Scaled,
    Word,
    rewrite,
    symbols_in,
)
from scantling.rulebook.nodes import Node
from scantling.units import System, display_unit, format_number
from scantling.units.display import DIGITS

_MAX_DIGITS = 12


def equation(
    formula: Expression, known: Mapping[str, tuple[Node, float]], system: System, result: float, size: float = 1.0
) -> Equation:
    """`result` is what the formula gave, and is printed as a number of `size`."""
    printed = format_number(result / size)
    for digits in range(DIGITS, _MAX_DIGITS + 1):
        numbers = _substituted(formula, known, system, digits)
        if symbols_in(numbers) or format_number(constant_value(numbers) / size) == printed:
            break
    return Equation(formula, numbers)


def _substituted(
    formula: Expression, known: Mapping[str, tuple[Node, float]], system: System, digits: int
) -> Expression:
    def number(part: Expression) -> Expression | None:
        match part:
            case Call(function) if function in PROBES:
                return part
            case Scaled((Name(symbol),), unit, True) if symbol in known:
                return Number(format_number(known[symbol][1] / unit.size, digits))
            case Name(symbol) if symbol in known:
                node, value = known[symbol]
                if node.kind.sort == "number":
                    unit = display_unit(node.unit, system)
                    return Number(format_number(value / unit.size, digits), unit)
                if node.kind.sort in ("boolean", "choice"):
                    return (Constant if node.kind.sort == "boolean" else Word)(node.kind.word_for(value))
        return None

    return rewrite(formula, number)
