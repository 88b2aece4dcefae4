"""A tree as plain text that parses back to the same value. Other notations share `needs_brackets`."""

from scantling.formulas.tree import COMPARISONS, Call, Constant, Expression, Name, Number, Operation, Scaled, Word

_BINDING = {"or": 1, "and": 2, "not": 3, "in": 4, "+": 5, "-": 5, "*": 6, "/": 6, "negate": 7, "^": 8}
_BINDING |= dict.fromkeys(COMPARISONS, 4)
_TIGHTEST = 9


def _binding(expression: Expression) -> int:
    match expression:
        case Operation(operator):
            return _BINDING[operator]
        case Number(digits, unit) if digits.startswith("-") or unit.terms or "e" in digits:
            return _BINDING["negate"]
        case Scaled((operand,), _, strips):
            return _binding(operand) if strips else _BINDING["*"]
    return _TIGHTEST


def needs_brackets(parent: Operation, position: int) -> bool:
    """Whether an operand would be misread without them."""
    operand = parent.operands[position]
    inner, outer = _binding(operand), _BINDING[parent.operator]
    is_negative = (isinstance(operand, Number) and operand.digits.startswith("-")) or (
        isinstance(operand, Operation) and operand.operator == "negate"
    )
    if is_negative and outer >= _BINDING["+"] and (position or parent.operator == "negate"):
        return True
    if isinstance(operand, Number) and operand.unit.terms and parent.operator == "/" and position:
        return True
    if inner != outer:
        return inner < outer
    if parent.operator == "negate":
        return False
    return parent.operator in ("^", *COMPARISONS) or (position > 0 and parent.operator in ("-", "/"))


def as_text(expression: Expression) -> str:
    """The formula on one line, as a pack would write it."""
    match expression:
        case Number(digits, unit):
            return f"{digits} {unit}".rstrip()
        case Constant(text) | Name(text):
            return text
        case Word(text):
            return f"'{text}'"
        case Call(function, operands):
            return f"{function}({', '.join(map(as_text, operands))})"
        case Scaled((operand,), unit, strips):
            return as_text(operand) if strips else f"({as_text(operand)}) * 1 {unit}"
        case Operation(operator, operands):
            parts = [
                f"({as_text(operand)})" if needs_brackets(expression, position) else as_text(operand)
                for position, operand in enumerate(operands)
            ]
            if operator in ("negate", "not"):
                return ("-" if operator == "negate" else "not ") + parts[0]
            if operator == "in" and not isinstance(operands[1], Name):
                return f"{parts[0]} in ({', '.join(parts[1:])})"
            return ("^" if operator == "^" else f" {operator} ").join(parts)
    raise AssertionError(expression)
