"""Formulas as HTML, from the same tree that gives their values. PDF renderers flatten MathML, so none is used."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache

from markupsafe import Markup, escape

from scantling.evaluation.steps import Step
from scantling.formulas.render import needs_brackets
from scantling.formulas.tree import Call, Constant, Expression, Name, Number, Operation, Scaled, Word, symbols_in
from scantling.output.escaping import printable

# In em. They follow from the line height and the face that report.css gives to `.math`.
_ABOVE, _BELOW, _AXIS, _GAP, _CHARACTER = 0.96, 0.29, 0.27, 0.1, 0.46
_LINE_WIDTH = 37
_LONGEST_BRIEF = 24

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi "
    "chi psi omega"
)
_GREEK = {
    spelt: unicodedata.lookup(f"GREEK {size} LETTER {name.replace('lambda', 'lamda').upper()}")
    for name in _GREEK_NAMES.split()
    for spelt, size in ((name, "SMALL"), (name.capitalize(), "CAPITAL"))
}
_SIGNS = {"-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "<": "&lt;", ">": "&gt;"}
_RAISED = {"2": "²", "3": "³", "4": "⁴"}
_LONGEST_LETTERS = 3


@dataclass(frozen=True, slots=True)
class _Box:
    """Markup with its reach above and below the baseline and a rough width, all in em."""

    html: str
    width: float
    above: float = _ABOVE
    below: float = _BELOW

    @property
    def is_tall(self) -> bool:
        return self.above > _ABOVE


@cache
def symbol(name: str) -> Markup:
    """`sigma_p` as σ with a subscript. A name that is words, such as `in_tension`, stays upright."""
    primes = {1: "′", 2: "″"}.get(name.count("'"), "′" * name.count("'"))
    base, *below = name.replace("'", "").strip("<>").split("_")
    letters = _GREEK.get(base) or re.sub("^Delta(?=[A-Z])", "Δ", base)
    if len(letters) > _LONGEST_LETTERS or (len(letters) == _LONGEST_LETTERS and letters.islower()):
        return escape(" ".join((base, *below)) + primes)
    subscript = ",".join(_GREEK.get(part, part) for part in below)
    return Markup("<i>{}</i>{}").format(letters, primes) + (Markup("<sub>{}</sub>").format(subscript) if below else "")


@cache
def unit(text: str) -> Markup:
    """With raised powers, and a dot for a product."""
    raised = re.sub(r"\^(-?[\d.]+)", lambda power: _RAISED.get(power[1], f"<sup>{power[1]}</sup>"), escape(text))
    return Markup(raised.replace("*", "·"))


def number(digits: str) -> Markup:
    """A number that is already rounded, with a true minus sign and any power of ten."""
    if not re.fullmatch(r"[-+]?[\d.]+(e[-+]?\d+)?", digits, re.IGNORECASE):
        return escape(printable(digits))
    mantissa, _, exponent = digits.lower().replace("-", "−").partition("e")
    power = f"10<sup>{exponent.lstrip('+')}</sup>"
    return Markup((power if mantissa == "1" else f"{mantissa}×{power}") if exponent else mantissa)


def quantity(digits: str, unit_text: str = "") -> Markup:
    """A rounded number and its unit, kept on one line."""
    # A line may otherwise break after the slash.
    whole = Markup('<span class="id">{}</span>' if "/" in unit_text else "{}").format(unit(unit_text))
    return number(digits) + ("\u00a0" + whole if unit_text else "")


def terms(text: str) -> Markup:
    """Values with their units, parted by semicolons."""
    parts = (each.partition(" ") for each in text.split("; "))
    return Markup("; ").join(number(digits) + ("\u00a0" + unit(rest) if rest else "") for digits, _, rest in parts)


def formula(expression: Expression, inline: bool = False) -> Markup:
    """`inline` keeps it to one line, with a slash for division."""
    return Markup(_Setter(expression, inline).set(expression).html)


def equation_lines(step: Step) -> list[Markup]:
    """Symbol = formula = numbers = result, broken at its equals signs where one line will not hold it."""
    equation = step.equation
    sides = [side for side in (equation.symbols, equation.numbers) if side] if equation else []
    sides = [side for side in sides if not isinstance(side, Word) and not _is_the_result(side, step)]
    boxes = [_Setter(side).set(side) for side in dict.fromkeys(sides)]
    if step.kind == "criterion":
        return [Markup(box.html) for box in boxes]
    result = _marked(Markup("not known") if step.result is None else quantity(step.result, step.unit))
    boxes = [box for box in boxes if box.html != result.html]
    if step.result in ("true", "false"):
        # A comparison between equals signs would read as a chain of equalities.
        boxes = [_joined("", _text("["), box, _text("]")) for box in boxes]
    boxes.append(_Box(f"<b>{result.html}</b>", result.width))
    lines = [_marked(symbol(step.symbol))] if step.symbol else []
    for position, box in enumerate(boxes):
        if lines and ((step.symbol and not position) or lines[-1].width + box.width < _LINE_WIDTH):
            lines[-1] = _joined(" =\u00a0", lines[-1], box)
        else:
            lines.append(_joined("", _text("=\u00a0" if lines else ""), box))
    return [Markup(line.html) for line in lines]


def _is_the_result(side: Expression, step: Step) -> bool:
    """As 0.40 g is, where the result reads 0.4 g."""
    return isinstance(side, Number) and (f"{float(side.digits):g}", str(side.unit)) == (step.result, step.unit)


def is_brief(step: Step) -> bool:
    """True of a step that only takes over a value, and so fits on the line of its title."""
    taken = step.equation is None or isinstance(step.equation.symbols, Name | Number | Word | Constant)
    return taken and step.kind != "criterion" and len(step.result or "") < _LONGEST_BRIEF


def _marked(html: str) -> _Box:
    return _Box(str(html), len(re.sub("<[^>]*>", "", html)) * _CHARACTER)


def _text(text: str) -> _Box:
    return _marked(escape(printable(text)))


def _joined(between: str, *boxes: _Box) -> _Box:
    return _Box(
        between.join(box.html for box in boxes),
        sum(box.width for box in boxes) + len(between) * _CHARACTER * (len(boxes) - 1),
        max(box.above for box in boxes),
        max(box.below for box in boxes),
    )


def _stretched(sign: str, around: _Box, style: str = "fence") -> _Box:
    if not around.is_tall:
        return _text(sign)
    height, rise = around.above + around.below, (around.above - around.below - _ABOVE + _BELOW) / 2
    # A transform takes no room, so the margin keeps the sign out of the lines above and below.
    room = (height - _ABOVE - _BELOW) / 2
    shape = f"transform:scaleY({height:.2f});vertical-align:{rise:.2f}em;margin:{room:.2f}em 0"
    return _Box(f'<span class="{style}" style="{shape}">{sign}</span>', _CHARACTER)


def _fenced(inner: _Box, left: str = "(", right: str = ")") -> _Box:
    return _joined("", _stretched(left, inner), inner, _stretched(right, inner))


def _fraction(top: _Box, bottom: _Box) -> _Box:
    drop = bottom.above + _GAP - _AXIS
    return _Box(
        f'<span class="frac" style="vertical-align:-{drop:.2f}em"><span class="over">{top.html}</span>'
        f'<span class="under">{bottom.html}</span></span>',
        max(top.width, bottom.width) + _CHARACTER,
        top.above + top.below + _GAP + _AXIS,
        drop + bottom.below,
    )


def _raised(base: _Box, exponent: _Box) -> _Box:
    lift = f' style="top:-{base.above - 0.3:.2f}em"' if base.is_tall else ""
    return _joined("", base, _Box(f"<sup{lift}>{exponent.html}</sup>", 0.7 * exponent.width))


def _root(inner: _Box) -> _Box:
    if inner.width > _LINE_WIDTH - 4:
        # The bar of a root cannot be broken between lines.
        return _raised(_fenced(inner), _text("1/2"))
    sign = _stretched("√", inner, "surd")
    html = f'<span class="root">{sign.html}<span class="radicand">{inner.html}</span></span>'
    return _Box(html, inner.width + 2 * _CHARACTER, inner.above, inner.below)


class _Setter:
    def __init__(self, whole: Expression, inline: bool = False) -> None:
        self._whole = whole
        self._inline = inline
        self._times = "\u2009·\u2009" if symbols_in(whole) else " ×\u00a0"

    def set(self, part: Expression) -> _Box:
        match part:
            case Number(digits, own_unit):
                return _marked(quantity(digits, str(own_unit)))
            case Constant(name):
                return _text(_GREEK.get(name, name))
            case Word(text):
                return _text(f"‘{text}’")
            case Name(name):
                return _marked(symbol(name))
            case Scaled((operand,), own_unit, True):
                return _joined("", self.set(operand), _marked(f"[{unit(str(own_unit))}]" if own_unit.terms else ""))
            case Scaled((operand,), own_unit, False):
                inner = self.set(operand)
                return _joined("\u00a0", _fenced(inner), _marked(unit(str(own_unit)))) if own_unit.terms else inner
            case Call("sqrt", (operand,)):
                return _root(self.set(operand))
            case Call("abs", (operand,)):
                return _fenced(self.set(operand), "|", "|")
            case Call(function, operands):
                head = _marked("log<sub>10</sub>") if function == "log10" else _text(function.replace("_", " "))
                return _joined("", head, _fenced(_joined(", ", *map(self.set, operands))))
            case Operation():
                return self._operation(part)
        raise AssertionError(part)

    def _operation(self, part: Operation) -> _Box:
        operator, operands = part.operator, part.operands
        if operator == "/" and not self._inline:
            fraction = _fraction(*map(self.set, operands))
            # A fraction cannot be broken between lines, so one that is wider than a line takes a slash.
            if fraction.width <= _LINE_WIDTH:
                return fraction
        if operator == "^":
            return _raised(self._operand(part, 0), _Setter(self._whole, inline=True).set(operands[1]))
        boxes = [self._operand(part, position) for position in range(len(operands))]
        if operator in ("negate", "not"):
            return _joined("", _text("−" if operator == "negate" else "not "), boxes[0])
        if operator == "in":
            among = _joined(" or ", *boxes[1:])
            return _joined(" is among " if isinstance(operands[1], Name) else " is ", boxes[0], among)
        between = {"*": self._times, "/": "/"}.get(operator, f" {_SIGNS.get(operator, operator)}\u00a0")
        return _joined(between, *boxes)

    def _operand(self, parent: Operation, position: int) -> _Box:
        operand = parent.operands[position]
        box = self.set(operand)
        is_root_base = parent.operator == "^" and isinstance(operand, Call) and operand.function == "sqrt"
        # `a or b` after `is` would be ambiguous among other conditions.
        is_choice = isinstance(operand, Operation) and operand.operator == "in" and len(operand.operands) > 2
        return _fenced(box) if needs_brackets(parent, position) or is_root_base or is_choice else box
