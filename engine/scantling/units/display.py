"""The units and digits in which results are shown."""

import math
from functools import cache
from typing import Literal

from scantling.units.registry import Unit, unit_of
from scantling.units.spelling import parse_unit

# The units in which a spec wants its results.
System = Literal["us", "si"]

# The significant digits of a printed number.
DIGITS = 4

_TO_SI = {"in": "mm", "ft": "m", "kip": "kN", "lbf": "N", "ksi": "MPa", "psi": "kPa", "lb": "kg", "hp": "kW"}
_COUNTERPARTS: dict[System, dict[str, str]] = {
    "si": _TO_SI | {"psf": "kPa", "tsi": "MPa", "mil": "mm", "LT": "kN", "ST": "kN", "slug": "kg", "long_ton": "tonne"},
    "us": {si: us for us, si in _TO_SI.items()}
    | {"cm": "in", "MN": "kip", "GPa": "ksi", "Pa": "psf", "bar": "psi", "tonne": "long_ton", "tf": "LT", "kgf": "lbf"},
}
# Where converting term by term would give a unit that nobody uses.
_CUSTOMARY: dict[System, dict[str, str]] = {
    "si": {
        "in*kip": "kN*m",
        "kip*in": "kN*m",
        "in*lbf": "N*m",
        "lbf*in": "N*m",
        "kip/in": "kN/m",
        "lb/in^3": "kg/m^3",
        "ksi*in^0.5": "MPa*m^0.5",
    },
    "us": {"MPa*m^0.5": "ksi*in^0.5", "N/mm^2": "ksi"},
}


@cache
def display_unit(unit: Unit, system: System) -> Unit:
    """The unit of the same kind that a reader of this system expects."""
    if customary := _CUSTOMARY[system].get(str(unit)):
        return parse_unit(customary)
    if not unit.terms:
        return unit
    return unit_of(tuple((_COUNTERPARTS[system].get(name, name), exponent) for name, exponent in unit.terms))


def format_number(number: float, digits: int = DIGITS) -> str:
    """Rounded to significant digits, with no trailing zeros; whole digits are kept up to a million."""
    if number == 0 or not math.isfinite(number):
        return f"{number + 0.0:g}"
    magnitude = math.floor(math.log10(abs(number)))
    if -4 <= magnitude < 6:
        text = f"{number:.{max(0, digits - 1 - magnitude)}f}"
        return text.rstrip("0").rstrip(".") if "." in text else text
    mantissa, exponent = f"{number:.{digits - 1}e}".split("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"


def format_quantity(value: float, unit: Unit, digits: int = DIGITS) -> str:
    """A value in SI base units, shown in `unit`."""
    return f"{format_number(value / unit.size, digits)} {unit}".rstrip()
