"""Values read from a curve that is tabulated along a length."""

import numpy as np

from scantling.mechanics.registry import Floats, OutOfRange, method

# Positions typed in different units may differ by rounding.
_SAME_PLACE = 1e-9


def read_curve(position: float, positions: Floats, values: Floats) -> dict[str, float]:
    """Linear between the points, which may come in any order. Raises OutOfRange beyond the ends."""
    order = np.argsort(positions)
    positions, values = positions[order], values[order]
    if np.any(np.diff(positions) <= _SAME_PLACE):
        raise OutOfRange("two points of the curve are at the same place")
    if not len(positions) or not positions[0] - _SAME_PLACE <= position <= positions[-1] + _SAME_PLACE:
        raise OutOfRange("the position is beyond the ends of the curve")
    return {"value": float(np.interp(position, positions, values))}


def register_curve(name: str, unit: str) -> None:
    """A method declares its units, so each kind of value has its own."""

    def value_at(position: float, positions: Floats, values: Floats) -> dict[str, float]:
        """Linear between the points of a curve, and out of range beyond its ends."""
        return read_curve(position, positions, values)

    value_at.__name__ = name
    method(results={"value": unit}, numbers={"position": "m"}, lists={"positions": "m", "values": unit})(value_at)


register_curve("pressure_at", "Pa")
register_curve("force_at", "N")
register_curve("moment_at", "N*m")
register_curve("acceleration_at", "m/s^2")
