"""Pairs of loads moved along a continuous beam in small steps: any spans, any number of pairs, one case at a time."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, get_args

import numpy as np
from numpy.typing import NDArray

from scantling.mechanics.beam_line import MOMENT, SHEAR, BeamLine
from scantling.mechanics.registry import Floats, OutOfRange, method
from scantling.mechanics.spacings import in_order

# A greatest value in a whole beam.
Effect = Literal["sagging", "hogging", "shear", "reaction"]
# What an envelope is drawn of.
Curve = Literal["moment", "shear", "reaction"]

# The parameters that describe the pairs of loads, with their units.
PAIRS = {"first": "N", "second": "N", "gap": "m", "pairs": "", "clearance": "m"}
STEPS = 50
MAX_SPANS = 30
_EVERY_STEP = tuple(np.linspace(0, 1, STEPS + 1))
_ENDS = (0.0, 1.0)
_FORCES = {"moment": MOMENT, "shear": SHEAR}


@dataclass(frozen=True)
class Loading:
    """Up to `pairs` like pairs of loads, all one way round and `clearance` or more apart, and a uniform `weight`."""

    first: float
    second: float
    gap: float
    pairs: float
    clearance: float
    weight: float


@dataclass(frozen=True)
class Beam:
    """It overhangs its supports as far as any of `ends` that lie beyond them."""

    supports: tuple[float, ...]
    fixed_ends: bool
    ends: tuple[float, ...] = ()

    def greatest(self, effect: Effect, loading: Loading) -> float:
        """The magnitude of an effect at its worst section, with the loads at their worst places."""
        if effect == "sagging":
            return float(self.envelope("moment", _EVERY_STEP, 1, loading).max(initial=0))
        if effect == "hogging":
            return float(abs(self.envelope("moment", _ENDS, -1, loading).min()))
        if effect == "shear":
            return float(max((sign * self.envelope("shear", _ENDS, sign, loading)).max() for sign in (1, -1)))
        return float(self.envelope("reaction", (), 1, loading).max())

    def envelope(self, curve: Curve, fractions: tuple[float, ...], sign: int, loading: Loading) -> Floats:
        """The greatest (sign 1) or least (sign -1) value at these fractions of every span, or at every support."""
        pitch = loading.gap + loading.clearance if loading.pairs > 1 else 0.0
        behind, leading, trailing, uniform = _lines(self, curve, fractions, sign, loading.gap, pitch)
        loads, pairs = (loading.first, loading.second), round(loading.pairs)
        live = [_best(one * leading + other * trailing, behind, pairs) for one, other in (loads, loads[::-1])]
        return np.asarray(sign * np.maximum(*live) + loading.weight * uniform)


@lru_cache(maxsize=32)
def _solved(beam: Beam) -> BeamLine:
    return BeamLine(beam.supports, beam.fixed_ends, beam.ends)


@lru_cache(maxsize=32)
def _lines(
    beam: Beam, curve: Curve, fractions: tuple[float, ...], sign: int, gap: float, pitch: float
) -> tuple[NDArray[np.intp], Floats, Floats, Floats]:
    """For each place of a pair: how many places lie a pitch or more behind it, and each load's signed influence."""
    spans, at = _solved(beam), np.array(fractions)
    steps = (spans.stations[:-1, None] + np.diff(spans.stations)[:, None] * np.array(_EVERY_STEP)).ravel()
    # An influence line peaks in a corner, so either load of a pair, or of the next pair, must be able to stand on it.
    places = np.unique([steps - offset + shift for offset in (0, gap) for shift in (-pitch, 0, pitch)])
    behind = np.searchsorted(places, places - pitch * (1 - 1e-9), side="right")

    def influence(loads: Floats) -> Floats:
        if curve == "reaction":
            return spans.reactions(loads)
        return spans.moments(at, loads) if curve == "moment" else spans.shears(at, loads, sign)

    uniform = spans.uniform_reactions() if curve == "reaction" else spans.of_uniform(_FORCES[curve], at)
    return behind, sign * influence(places), sign * influence(places + gap), uniform


def _best(effects: Floats, behind: NDArray[np.intp], pairs: int) -> Floats:
    """For each row, the greatest sum over up to this many places that keep their distance."""
    total = effects
    for _ in range(pairs - 1):
        so_far = np.maximum.accumulate(np.pad(total, ((0, 0), (1, 0))), axis=1)
        total = effects + so_far[:, behind]
    return np.asarray(total.max(axis=1, initial=0))


def _uneven(supports: Floats, fixed: float, *ends: float) -> Beam:
    if len(supports) > MAX_SPANS + 1:
        raise OutOfRange(f"the member has more than {MAX_SPANS} spans")
    return Beam(tuple(in_order(supports, "supports")), bool(fixed), ends)


@method(
    results={"sagging": "N*m", "hogging": "N*m", "shear": "N", "reaction": "N"},
    numbers={**PAIRS, "weight": "N/m", "fixed": ""},
    lists={"supports": "m"},
)
def uneven_beam(supports: Floats, fixed: float, **loads: float) -> dict[str, float]:
    """Greatest effects of moving pairs of loads and a uniform load on a continuous beam of unequal spans."""
    beam, loading = _uneven(supports, fixed), Loading(**loads)
    return {effect: beam.greatest(effect, loading) for effect in get_args(Effect)}


@method(results={"reaction": "N"}, numbers={**PAIRS, "fixed": ""}, lists={"supports": "m"})
def uneven_support(supports: Floats, fixed: float, **loads: float) -> dict[str, float]:
    """Greatest support reaction of a continuous beam of unequal spans under moving pairs of loads alone."""
    return {"reaction": _uneven(supports, fixed).greatest("reaction", Loading(**loads, weight=0))}


@method(results={"length": "m"}, numbers={"fixed": ""}, lists={"supports": "m"})
def uniform_support(supports: Floats, fixed: float) -> dict[str, float]:
    """Greatest support reaction of a continuous beam of unequal spans under a uniform load, over that load."""
    return {"length": _solved(Beam(tuple(in_order(supports, "supports")), bool(fixed))).uniform_reactions().max()}


@method(
    results={"sagging": "N*m", "hogging": "N*m", "shear": "N", "reaction": "N"},
    numbers={**PAIRS, "weight": "N/m", "fixed": ""},
    lists={"supports": "m", "carried": "m"},
)
def carrying_beam(supports: Floats, carried: Floats, fixed: float, **loads: float) -> dict[str, float]:
    """As uneven_beam, for a beam that overhangs its supports to reach the outermost members that it carries."""
    beam, loading = _uneven(supports, fixed, carried.min(), carried.max()), Loading(**loads)
    return {effect: beam.greatest(effect, loading) for effect in get_args(Effect)}


@method(results={"reaction": "N"}, numbers={**PAIRS, "fixed": ""}, lists={"supports": "m", "carried": "m"})
def carrying_support(supports: Floats, carried: Floats, fixed: float, **loads: float) -> dict[str, float]:
    """As uneven_support, for the same overhanging beam."""
    beam = _uneven(supports, fixed, carried.min(), carried.max())
    return {"reaction": beam.greatest("reaction", Loading(**loads, weight=0))}


@method(results={"length": "m"}, numbers={"fixed": ""}, lists={"supports": "m", "carried": "m"})
def carrying_length(supports: Floats, carried: Floats, fixed: float) -> dict[str, float]:
    """As uniform_support, for the same overhanging beam."""
    return {"length": _solved(_uneven(supports, fixed, carried.min(), carried.max())).uniform_reactions().max()}
