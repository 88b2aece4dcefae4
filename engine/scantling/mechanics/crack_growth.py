"""A semi-elliptical surface crack in a plate under tension, grown by Paris's law until it is half the plate's width."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from scantling.mechanics.registry import Floats, OutOfRange, method

# Newman and Raju fitted their equations up to these ratios.
_DEEPEST = 0.8
_LONGEST = 0.5
_MAX_DEPTH_OVER_HALF_LENGTH = 2
# Each step lengthens or deepens the crack by about this share.
_STEP = 0.01

_CRACK = {"depth": "m", "length": "m", "thickness": "m", "width": "m", "stress_range": "Pa"} | {
    "rate": "m",
    "intensity_range": "Pa*m^0.5",
    "exponent": "",
}


class _History(NamedTuple):
    """`exposure` is the integral of da / severity^exponent, which is the same whatever the stress."""

    exposure: Floats
    depth: Floats
    length: Floats
    severity: Floats
    ligament: Floats


def surface_crack_factors(a: float, c: float, thickness: float, width: float) -> tuple[float, float, float]:
    """Newman and Raju's F at the deepest point and at the surface, and Q: K = stress F sqrt(pi a / Q)."""
    depth = a / thickness
    if a <= c:
        aspect = a / c
        series = (
            1.13
            - 0.09 * aspect
            + (-0.54 + 0.89 / (0.2 + aspect)) * depth**2
            + (0.5 - 1 / (0.65 + aspect) + 14 * (1 - aspect) ** 24) * depth**4
        )
        deepest, surface = 1.0, (1.1 + 0.35 * depth**2) * math.sqrt(aspect)
    else:
        aspect = c / a
        series = math.sqrt(aspect) * (1 + 0.04 * aspect) + aspect**4 * (0.2 * depth**2 - 0.11 * depth**4)
        deepest, surface = math.sqrt(aspect), 1.1 + 0.35 * aspect * depth**2
    series /= math.sqrt(math.cos(math.pi * c / width * math.sqrt(depth)))
    return series * deepest, series * surface, 1 + 1.464 * aspect**1.65


def _severities(a: float, c: float, thickness: float, width: float) -> tuple[float, float]:
    """Stress intensity over stress, for growth in depth and in length."""
    if a >= thickness:
        return 0, math.sqrt(math.pi * c / math.cos(math.pi * c / width))
    deepest, surface, shape = surface_crack_factors(a, c, thickness, width)
    size = math.sqrt(math.pi * a / shape)
    return deepest * size, surface * size


@lru_cache(maxsize=256)
def _history(a: float, c: float, thickness: float, width: float, exponent: float) -> _History:
    last = _LONGEST * width / 2
    if c >= last:
        raise OutOfRange("the initial flaw is half the width of the plate or more")
    if a > _MAX_DEPTH_OVER_HALF_LENGTH * c:
        raise OutOfRange("the initial flaw is deeper than it is long")

    def rates(a: float, c: float) -> tuple[float, float]:
        in_depth, in_length = _severities(a, c, thickness, width)
        return in_depth**exponent, in_length**exponent

    exposure, rows = 0.0, []
    while True:
        if _DEEPEST * thickness * (1 - 1e-9) <= a != thickness:
            # The ligament behind the crack is given no life, and the through crack is at least as long as it is deep.
            a, c = thickness, min(max(c, thickness), last)
        cracked = 2 * c * a * (1 if a == thickness else math.pi / 4)
        rows.append((exposure, a, 2 * c, max(_severities(a, c, thickness, width)), 1 - cracked / (width * thickness)))
        if c >= last * (1 - 1e-9):
            exposures, depths, lengths, severities, ligaments = np.array(rows).T
            return _History(exposures, depths, lengths, np.maximum.accumulate(severities), ligaments)
        deeper, longer = rates(a, c)
        half = _STEP / 2 / max(deeper / a, longer / c)
        deeper, longer = rates(a + deeper * half, c + longer * half)
        step = min(2 * half, (last - c) / longer, (_DEEPEST * thickness - a) / deeper if deeper else math.inf)
        exposure, a, c = exposure + step, a + deeper * step, c + longer * step


@method(
    results={"depth": "m", "length": "m", "severity": "m^0.5", "ligament": "", "last_cycle": ""},
    numbers=_CRACK | {"cycles": ""},
)
def crack_after(
    depth: float,
    length: float,
    thickness: float,
    width: float,
    stress_range: float,
    rate: float,
    intensity_range: float,
    exponent: float,
    cycles: float,
) -> dict[str, float]:
    """The crack after some cycles. It grows by `rate` in a cycle of `intensity_range`, and stops at `last_cycle`."""
    history = _history(depth, length / 2, thickness, width, exponent)
    elapsed = history.exposure / (rate * (stress_range / intensity_range) ** exponent)
    state = {name: float(np.interp(cycles, elapsed, values)) for name, values in history._asdict().items()}
    return state | {"last_cycle": elapsed[-1]}


@method(
    results={"through": "", "critical": ""},
    numbers=_CRACK | {"stress": "Pa", "toughness": "Pa*m^0.5", "strength": "Pa"},
)
def crack_life(
    depth: float,
    length: float,
    thickness: float,
    width: float,
    stress_range: float,
    rate: float,
    intensity_range: float,
    exponent: float,
    stress: float,
    toughness: float,
    strength: float,
) -> dict[str, float]:
    """The cycles until the crack is through, and until `stress` would fracture the plate or yield what is left."""
    history = _history(depth, length / 2, thickness, width, exponent)
    elapsed = history.exposure / (rate * (stress_range / intensity_range) ** exponent)
    usage = stress * np.maximum(history.severity / toughness, 1 / (strength * history.ligament))
    return {
        "through": elapsed[history.depth == thickness].min(initial=elapsed[-1]),
        "critical": float(np.interp(1, usage, elapsed)),
    }
