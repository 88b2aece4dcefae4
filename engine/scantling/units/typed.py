"""Numbers as engineers type them: fractions, feet and inches, either decimal sign, grouped thousands."""

import math
import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass, field

from scantling.errors import InvalidValue
from scantling.units.registry import PLAIN, Unit
from scantling.units.spelling import FULL_WIDTH, parse_unit

_MAX_CHARACTERS = 120
_MAX_SIZE = 1e30

_PLAIN_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("’‘′´", "'")
    | dict.fromkeys("”“″", '"')
    | {"⁄": "/"}
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff")
)
_VULGAR = re.compile("[¼-¾⅐-⅞]")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_POWER_OF_TEN = re.compile(r"(?<=[0-9]) ?[x×*·] ?10(?:\^([+-]?[0-9]+)|(⁻?[⁰¹²³⁴-⁹]+))")
_FRACTION = r"(?:\d+(?: ?- ?| ))?\d+/\d+"
_DECIMAL = r"(?:\d{1,3}(?: \d{3})+(?!\d)|\d+|(?=[.,]\d))(?:[.,]\d+)*\.?(?:[eE][+-]?\d+)?"
_NUMBER = f"{_FRACTION}|{_DECIMAL}"
_QUANTITY = re.compile(rf"([+-]?) ?({_NUMBER}) ?(.*)", re.ASCII)
_FEET_AND_INCHES = re.compile(
    rf"""([+-]?) ?(\d+) ?(?:'|ft\.?|feet|foot) ?-? ?({_NUMBER}) ?(?:"|in\.?|inch|inches)""", re.ASCII | re.IGNORECASE
)


@dataclass
class NumberStyle:
    """One file's decimal sign. `known` settles 1,500; `seen` gathers what the file's other numbers show."""

    known: str | None = None
    seen: set[str] = field(default_factory=set)
    met_ambiguous: bool = False

    def settled(self) -> "NumberStyle | None":
        """The style for a second reading, if one would read any number differently."""
        if self.known is None and self.met_ambiguous and self.seen:
            return NumberStyle("".join(sorted(self.seen)))
        return None


def split_quantity(text: str, style: NumberStyle | None = None) -> tuple[float, str]:
    """The number, and the unit's text. With no style the decimal sign is a point."""
    style = style or NumberStyle(".")
    if len(text) > _MAX_CHARACTERS:
        raise InvalidValue(f"'{text[:20]}...' is too long for a number")
    plain = _VULGAR.sub(lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text.translate(FULL_WIDTH))
    plain = " ".join(plain.translate(_PLAIN_SIGNS).replace("''", '"').split())
    plain = _POWER_OF_TEN.sub(lambda power: f"e{power[1] or power[2].translate(_RAISED)}", plain)
    if match := _FEET_AND_INCHES.fullmatch(plain):
        inches = _number(match[3], style)
        if inches >= 12:
            raise InvalidValue(f"'{text}' has 12 inches or more after its feet")
        number, unit = 12 * float(match[2]) + inches, "in"
    elif (match := _QUANTITY.fullmatch(plain)) and not re.match(r"(?!1/[a-z])[\d.,+-]", match[3]):
        number, unit = _number(match[2], style), match[3]
    else:
        raise InvalidValue(f"'{text}' is not a number")
    if not math.isfinite(number) or number > _MAX_SIZE:
        raise InvalidValue(f"'{text}' is too large")
    return (-number if match[1] == "-" else number), unit


def rough_quantity(text: str) -> tuple[float, str] | None:
    """As `split_quantity`, for a guess at what a text is before its file's decimal sign is known. None if no number."""
    try:
        return split_quantity(text.replace(",", "."))
    except InvalidValue:
        return None


def parse_quantity(text: str, like: Unit, style: NumberStyle | None = None) -> float:
    """The value in SI base units of text that must be the same kind of quantity as `like`."""
    example = f"write it as in '2.5 {like}'" if like.terms else "write it as in '2.5'"
    try:
        number, spelling = split_quantity(text, style)
    except InvalidValue as error:
        raise InvalidValue(f"{error}; {example}") from None
    unit = parse_unit(spelling, like.dimension)
    if unit == PLAIN and like != PLAIN:
        raise InvalidValue(f"'{text}' needs a unit, as in '{text} {like}'")
    if unit.dimension != like.dimension:
        raise InvalidValue(f"'{text}' has the wrong kind of unit ({unit.dimension}, not {like.dimension}); {example}")
    if not math.isfinite(number * unit.size):
        raise InvalidValue(f"'{text}' is too large")
    return number * unit.size


def _number(text: str, style: NumberStyle) -> float:
    if match := re.fullmatch(r"(?:(\d+)[ -]+)?(\d+)/(\d+)", text):
        whole, above, below = (float(part or 0) for part in match.groups())
        if below == 0 or (match[1] and above >= below):
            raise InvalidValue(f"'{text}' is not a proper fraction")
        if not match[1] and 10 < above > below:
            raise InvalidValue(f"'{text}' may be a whole number run into a fraction; put a space between them")
        return whole + above / below
    digits, _, exponent = text.lower().partition("e")
    return float(f"{_with_point(digits.removesuffix('.'), style)}e{exponent or 0}")


def _with_point(digits: str, style: NumberStyle) -> str:
    """The digits with no grouping, and a point for the decimal sign."""
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", digits):
        return _three_after_the_sign(digits, style)
    for decimal, groupings in ((".", " ,"), (",", " .")):
        if _is_written_with(digits, decimal, groupings):
            if decimal in digits:
                style.seen.add(decimal)
            return re.sub(f"[{groupings}]", "", digits).replace(decimal, ".")
    raise InvalidValue(f"'{digits}' is not a number")


def _is_written_with(digits: str, decimal: str, groupings: Collection[str]) -> bool:
    grouped = "|".join(rf"[1-9]\d{{0,2}}(?:[{sign}]\d{{3}})+" for sign in groupings)
    return bool(re.fullmatch(rf"(?:\d*|{grouped})(?:[{decimal}]\d+)?", digits))


def _three_after_the_sign(digits: str, style: NumberStyle) -> str:
    """1,500 or 1.500: the one form whose sign may be either a decimal sign or a thousands mark."""
    sign = digits[-4]
    style.met_ambiguous = True
    as_decimal, as_thousands = digits.replace(",", "."), digits.replace(sign, "")
    if style.known == sign or (sign == "." and style.known is None):
        return as_decimal
    if sign == "," and style.known == ".":
        return as_thousands
    raise InvalidValue(
        f"'{digits}' may mean {float(as_decimal):g} or {as_thousands}, and the file does not settle which"
    )
