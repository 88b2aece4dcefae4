"""The dimension check: what kind of value a formula gives, found without evaluating it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from scantling.errors import InvalidValue, suggestion
from scantling.formulas.evaluate import constant_value
from scantling.formulas.functions import BUILTINS
from scantling.formulas.render import as_text
from scantling.formulas.tree import (
    ORDERINGS,
    PROBES,
    Call,
    Constant,
    Expression,
    Name,
    Number,
    Operation,
    Scaled,
    Word,
    symbols_in,
    word_code,
)
from scantling.mechanics import find_function, function_names
from scantling.units import PLAIN, Dimension, Unit

Sort = Literal["number", "boolean", "choice", "choices", "text", "group"]


@dataclass(frozen=True)
class Kind:
    """The type of a value: its sort, with a number's dimension or a choice's words."""

    sort: Sort
    dimension: Dimension = field(default_factory=Dimension)
    choices: tuple[str, ...] = ()

    def __str__(self) -> str:
        if self.sort == "number":
            return str(self.dimension)
        return {"boolean": "true or false", "group": "group of inputs"}.get(self.sort, self.sort)

    def word_for(self, value: float) -> str:
        """A value that is no number, in words. Free text is not kept in values, so it gives none."""
        if self.sort == "boolean":
            return "true" if value else "false"
        if self.sort == "choices":
            return ", ".join(choice for bit, choice in enumerate(self.choices) if int(value) >> bit & 1)
        return next((choice for choice in self.choices if word_code(choice) == value), "")

    def accepts(self, other: "Kind") -> bool:
        if self.sort == other.sort == "choice":
            return set(other.choices) <= set(self.choices)
        return self == other


BOOLEAN = Kind("boolean")


def number_in(unit: Unit) -> Kind:
    """The kind of a number in this unit. An angle counts as a plain number."""
    return Kind("number", unit.dimension.without_angle())


def require_kind(expression: Expression, wanted: Kind, symbols: Mapping[str, Kind]) -> None:
    """Refuse a formula that cannot stand where a value of the wanted kind is needed."""
    found = kind_of(expression, symbols)
    if wanted.sort == found.sort == "choice" and not wanted.accepts(found):
        stray = next(choice for choice in found.choices if choice not in wanted.choices)
        raise InvalidValue(f"'{stray}' is not one of the choices{suggestion(stray, wanted.choices)}")
    if not wanted.accepts(found) and not (wanted.sort == "number" and _is_zero(expression)):
        raise InvalidValue(f"unit mismatch: {as_text(expression)} gives {found}, where {wanted} is needed")


def kind_of(expression: Expression, symbols: Mapping[str, Kind]) -> Kind:
    """The kind that a formula gives. InvalidValue names any part whose operands do not fit."""
    match expression:
        case Number(unit=unit):
            return number_in(unit)
        case Constant(name):
            return number_in(PLAIN) if name == "pi" else BOOLEAN
        case Word(text):
            return Kind("choice", choices=(text,))
        case Name(symbol):
            if symbol not in symbols:
                raise InvalidValue(f"unknown name '{symbol}': it is not among the inputs{suggestion(symbol, symbols)}")
            return symbols[symbol]
        case Scaled((operand,), unit, strips):
            require_kind(operand, number_in(unit if strips else PLAIN), symbols)
            return number_in(PLAIN if strips else unit)
        case Call():
            return _call_kind(expression, symbols)
        case Operation():
            return _operation_kind(expression, symbols)
    raise AssertionError(expression)


def _is_zero(expression: Expression) -> bool:
    return isinstance(expression, Number) and expression.value == 0 and not expression.unit.terms


def _dimension(expression: Expression, symbols: Mapping[str, Kind]) -> Dimension:
    kind = kind_of(expression, symbols)
    if kind.sort != "number":
        raise InvalidValue(f"{as_text(expression)} is {kind}, where a number is needed")
    return kind.dimension


def _alike(operands: tuple[Expression, ...], symbols: Mapping[str, Kind]) -> Kind:
    """The one dimension that all the operands have. A bare zero fits any."""
    first = next((each for each in operands if not _is_zero(each)), operands[0])
    kind = Kind("number", _dimension(first, symbols))
    # To check an operand twice would double the work with each term of a sum.
    for operand in (each for each in operands if each is not first):
        require_kind(operand, kind, symbols)
    return kind


def _operation_kind(operation: Operation, symbols: Mapping[str, Kind]) -> Kind:
    operator, operands = operation.operator, operation.operands
    if operator in ("+", "-", "negate"):
        return _alike(operands, symbols)
    if operator in ("*", "/"):
        left, right = (_dimension(operand, symbols) for operand in operands)
        return Kind("number", left * right ** (1 if operator == "*" else -1))
    if operator == "^":
        base = _dimension(operands[0], symbols)
        require_kind(operands[1], number_in(PLAIN), symbols)
        if base == PLAIN.dimension:
            return number_in(PLAIN)
        if symbols_in(operands[1]):
            raise InvalidValue(f"in {as_text(operation)} a value with a unit needs a constant power")
        return Kind("number", base ** constant_value(operands[1]))
    if operator in ("and", "or", "not"):
        for operand in operands:
            require_kind(operand, BOOLEAN, symbols)
    elif operator in ORDERINGS or ((left_kind := kind_of(operands[0], symbols)).sort == "number" and operator != "in"):
        _alike(operands, symbols)
    else:
        _check_words(operation, [left_kind, *(kind_of(each, symbols) for each in operands[1:])], symbols)
    return BOOLEAN


def _check_words(operation: Operation, kinds: list[Kind], symbols: Mapping[str, Kind]) -> None:
    first, *others = operation.operands
    # Two lists of choices need only overlap, but a word that is written out must be in the list.
    sorts = ["choice", "choices" if operation.operator == "in" else "choice"]
    are_named = [kind.sort for kind in kinds] == sorts and all(isinstance(each, Name) for each in operation.operands)
    if are_named and set(kinds[0].choices) & set(kinds[1].choices):
        return
    if operation.operator == "in" and len(others) == 1 and kinds[1].sort == "choices":
        require_kind(first, Kind("choice", choices=kinds[1].choices), symbols)
        return
    if kinds[0].sort not in ("choice", "boolean") or not others:
        raise InvalidValue(f"{as_text(operation)} compares {kinds[0]}; only choices can be matched this way")
    widest = max((kind for kind in kinds if kind.sort == kinds[0].sort), key=lambda kind: len(kind.choices))
    for operand, kind in zip(operation.operands, kinds, strict=True):
        if not widest.accepts(kind):
            require_kind(operand, widest, symbols)


def _call_kind(call: Call, symbols: Mapping[str, Kind]) -> Kind:
    name, operands = call.function, call.operands
    if name in PROBES:
        if len(operands) != 1 or not isinstance(operands[0], Name):
            raise InvalidValue(f"{name}() takes one symbol")
        kind_of(operands[0], symbols)
        return BOOLEAN
    if builtin := BUILTINS.get(name):
        if not builtin.least_arguments <= len(operands) <= builtin.most_arguments:
            raise InvalidValue(f"{name}() cannot take {len(operands)} arguments")
        kind = _alike(operands, symbols)
        if builtin.dimension == "plain":
            require_kind(operands[0], number_in(PLAIN), symbols)
        return Kind("number", kind.dimension ** {"same": 1, "root": 0.5}.get(builtin.dimension, 0))
    function = find_function(name)
    if function is None:
        raise InvalidValue(f"unknown function '{name}'{suggestion(name, [*BUILTINS, *PROBES, *function_names()])}")
    if len(operands) != len(function.parameters):
        raise InvalidValue(f"{name}() takes {', '.join(function.parameters)}")
    for operand, unit in zip(operands, function.parameters.values(), strict=True):
        require_kind(operand, number_in(unit), symbols)
    return number_in(function.result)
