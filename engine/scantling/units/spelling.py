"""Units as engineers spell them. A spelling with several meanings takes the one that fits the field."""

import re
from functools import lru_cache
from itertools import product

from scantling.errors import InvalidValue, suggestion
from scantling.units.registry import PLAIN, Dimension, Terms, Unit, unit_of

_MAX_TERMS = 6

# As East Asian keyboards type them. NFKC would do this too, but would also turn 10² into 102.
FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {0x3000: ord(" ")}

# Each unit's other spellings, in lower case. Where two units share one, the earlier is the default.
_SPELLINGS = {
    "m": "meter meters metre metres",
    "mm": "millimeter millimeters millimetre millimetres",
    "cm": "centimeter centimeters centimetre centimetres",
    "km": "",
    "in": 'inch inches ins "',
    "mil": "mils thou",
    "ft": "foot feet '",
    "nmi": "",
    "s": "sec secs second seconds",
    "ms": "msec millisecond milliseconds",
    "min": "minute minutes",
    "h": "hr hrs hour hours",
    "day": "days",
    "year": "years yr yrs",
    "Hz": "hertz cps",
    "cpm": "",
    "kHz": "",
    "MHz": "",
    "GHz": "",
    "rad": "radian radians",
    "deg": "degree degrees ° º",
    "rpm": "",
    "%": "percent",
    "g": "g's",
    "kg": "kgs kilogram kilograms",
    "lb": "lbs lbm pound pounds #",
    "tonne": "tonnes t te mt metric_ton",
    "N": "newton newtons",
    "kN": "kilonewton kilonewtons",
    "MN": "",
    "kgf": "kg kgs kilogram kilograms",
    "tf": "tonne tonnes t te mt metric_ton",
    "lbf": "lb lbs pound pounds #",
    "kip": "kips k klb klbf",
    "LT": "long_ton lton ltons",
    "ST": "short_ton",
    "long_ton": "lt lton ltons",
    "short_ton": "st",
    "slug": "slugs",
    "knots": "knot kt kts kn",
    "mph": "",
    "Pa": "",
    "kPa": "",
    "MPa": "",
    "GPa": "",
    "bar": "bars barg",
    "psf": "",
    "psi": "psig",
    "ksi": "",
    "tsi": "",
    "W": "",
    "kW": "",
    "hp": "",
}
_REWRITES = (
    (r"\b(long|short|metric)[ _-]?ton(?:ne)?s?\b", r"\1_ton"),
    (r"\b(k|m)?n(mm?)\b", r"\1n*\2"),
    (r"\bfps\b", "ft/s"),
    (r"\bmpy\b", "mil/year"),
    (r"/ ?[ay]$", "/year"),
    (r"\bl\. ?t$", "lt"),
    (r"\bpcf\b", "lb/ft^3"),
    (r"\b(?:sq|square)\.? ?(in|ft|feet|inches|mm|cm|m)\b", r"\1^2"),
    (r"\b(?:cu|cubic)\.? ?(in|ft|feet|inches|mm|cm|m)\b", r"\1^3"),
    (r"(?:√|sqrt) ?\(? ?([a-z]+) ?\)?", r" \1^0.5"),
    (r"\^\(?1/2\)?", "^0.5"),
    (r"\^\((-?[\d.]+)\)", r"^\1"),
    (r"\bper\b", "/"),
    (r"^1 ?/", "/"),
)
_SIGNS = str.maketrans({"²": "^2", "³": "^3", "⁴": "^4", "·": "*", "⋅": "*", "×": "*", "−": "-", "–": "-"})
_TERM = re.compile(r"""\s*([*/.-]?)\s*(g's|[a-z_]+|["'°º%#])(?:\^(-?\d(?:\.\d+)?)|(\d))?""")

_MEANINGS: dict[str, list[str]] = {}
for _name, _others in _SPELLINGS.items():
    for _spelling in (_name.lower(), *_others.split()):
        _MEANINGS.setdefault(_spelling, []).append(_name)


@lru_cache(maxsize=4096)
def parse_unit(text: str, wanted: Dimension | None = None) -> Unit:
    """The unit that `text` names: of the wanted dimension if it can mean one, else its default meaning."""
    text = text.translate(FULL_WIDTH)
    if text.strip() in ("", "1"):
        return PLAIN
    spelt = _terms(text)
    readings = [
        unit_of(tuple((name, exponent) for name, (_, exponent) in zip(names, spelt, strict=True)))
        for names in product(*(_MEANINGS[spelling] for spelling, _ in spelt))
    ]
    return next((unit for unit in readings if unit.dimension == wanted), readings[0])


def _terms(text: str) -> Terms:
    if milli := re.search(r"\bm(?:N|Hz)", text):
        # Folding the case would multiply by a thousand million.
        raise InvalidValue(f"'{milli[0]}' is not a unit known here; for mega write 'M{milli[0][1:]}'")
    rest = text.translate(_SIGNS).replace("**", "^").lower().strip().removesuffix(".")
    for pattern, replacement in _REWRITES:
        rest = re.sub(pattern, replacement, rest)
    terms: list[tuple[str, float]] = []
    below = False
    while rest:
        match = _TERM.match(rest)
        if not match or len(terms) == _MAX_TERMS or (not terms and match[1] not in ("", "/")):
            raise InvalidValue(f"'{text}' is not a unit")
        joint, spelling, exponent, digit = match.groups()
        if spelling in ("ton", "tons") or (spelling == "t" and re.search(r"\bT\b", text)):
            raise InvalidValue(f"'{text}' is ambiguous; say long ton, short ton or tonne")
        if spelling not in _MEANINGS:
            raise InvalidValue(f"unknown unit '{text}'{suggestion(spelling, _SPELLINGS)}")
        if spelling in "'\"" and (exponent or digit):
            raise InvalidValue(f"'{text}' is not a unit; write feet and inches as in 12'-6\"")
        if below and joint != "/":
            raise InvalidValue(f"'{text}' is ambiguous; put a / before each unit that divides")
        below = joint == "/"
        power = float(exponent or digit or 1)
        # 12ft1 is a slip for feet and inches, and a power of 0 would make any unit vanish.
        if not power or digit == "1" or (spelling in ("%", "percent") and (power != 1 or below)):
            raise InvalidValue(f"'{text}' is not a unit")
        terms.append((spelling, -power if below else power))
        rest = rest[match.end() :]
    if len(terms) > 1 and any(spelling in ("%", "percent") for spelling, _ in terms):
        raise InvalidValue(f"'{text}' is not a unit")
    return tuple(terms)
