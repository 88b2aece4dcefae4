"""What a unit is. pint supplies sizes and dimensions, and never sees a user's text."""

from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any

from scantling.core.cache import cached

# Named units, each with its power.
Terms = tuple[tuple[str, float], ...]

_BASES = ("length", "mass", "time", "angle")
_PINT_NAMES = {"in": "inch", "%": "percent"}


@dataclass(frozen=True, slots=True)
class Dimension:
    """The powers of length, mass, time and angle."""

    powers: tuple[float, ...] = (0, 0, 0, 0)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(round(a + b, 9) for a, b in zip(self.powers, other.powers, strict=True)))

    def __pow__(self, exponent: float) -> "Dimension":
        return Dimension(tuple(round(power * exponent, 9) for power in self.powers))

    def without_angle(self) -> "Dimension":
        return Dimension((*self.powers[:3], 0))

    def __str__(self) -> str:
        parts = [name if p == 1 else f"{name}^{p:g}" for name, p in zip(_BASES, self.powers, strict=True) if p]
        return _DIMENSION_NAMES.get(self.powers) or " x ".join(parts)


_DIMENSION_NAMES: dict[tuple[float, ...], str] = {
    (0, 0, 0, 0): "plain number",
    (2, 0, 0, 0): "area",
    (1, 0, -1, 0): "speed",
    (1, 0, -2, 0): "acceleration",
    (0, 0, -1, 0): "frequency",
    (1, 1, -2, 0): "force",
    (2, 1, -2, 0): "moment",
    (0, 1, -2, 0): "force per length",
    (-1, 1, -2, 0): "stress or pressure",
    (-3, 1, 0, 0): "density",
}


@dataclass(frozen=True, slots=True)
class Unit:
    """`size` is one of this unit in SI base units. The text form reads back as the same unit."""

    terms: Terms
    size: float
    dimension: Dimension

    def __str__(self) -> str:
        def power(name: str, exponent: float) -> str:
            return name if exponent == 1 else f"{name}^{exponent:g}"

        above = "*".join(power(name, exponent) for name, exponent in self.terms if exponent > 0)
        return above + "".join(f"/{power(name, -exponent)}" for name, exponent in self.terms if exponent < 0)


# The unit of a number that has none.
PLAIN = Unit((), 1.0, Dimension())


def _ask_pint() -> dict[str, tuple[float, Dimension]]:
    import pint

    lines = (files(__package__) / "definitions.txt").read_text(encoding="utf-8").splitlines()
    registry: Any = pint.UnitRegistry(None)
    registry.load_definitions(lines)
    bases = {name: registry.Quantity(1.0, name).to_root_units() for name in registry}
    return {
        name: (float(base.magnitude), Dimension(tuple(base.dimensionality[f"[{each}]"] for each in _BASES)))
        for name, base in bases.items()
    }


@cache
def _named_units() -> dict[str, tuple[float, Dimension]]:
    return cached("units", _ask_pint)


@cache
def unit_of(terms: Terms) -> Unit:
    """The product of some terms, whose names are those of definitions.txt."""
    size, dimension = 1.0, Dimension()
    for name, exponent in terms:
        own_size, own_dimension = _named_units()[_PINT_NAMES.get(name, name)]
        size *= own_size**exponent
        dimension *= own_dimension**exponent
    return Unit(terms, size, dimension)
