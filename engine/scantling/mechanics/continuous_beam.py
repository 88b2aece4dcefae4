"""Moving pairs of loads on a continuous beam of equal spans, as functions that a formula can call.

Each takes the two loads and the gap between them; the number of such pairs and their least clearance; the uniform
load; the span; the number of spans; and 1 for fixed ends or 0 for pinned.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

import numpy as np

from scantling.mechanics.equal_spans import cases_by_beam
from scantling.mechanics.moving_loads import PAIRS, Beam, Curve, Effect, Loading
from scantling.mechanics.registry import Floats, function

_LOADING = {**PAIRS, "weight": "N/m"}
_BEAM = {"span": "m", "spans": "", "fixed": ""}

_MAX_SPANS_STEPPED = 9


def _on_unit_spans(*columns: Floats) -> tuple[Floats, ...]:
    first, second, gap, pairs, clearance, weight, span, spans, fixed = columns
    heavy, light = np.maximum(first, second), np.minimum(first, second)
    return heavy, light, gap / span, pairs, clearance / span, weight * span, spans, fixed


def _stepped(measure: Callable[..., float], columns: tuple[Floats, ...], *more: Floats) -> Floats:
    """Case by case, each distinct one once."""
    heavy, light, gap, pairs, clearance, weight, spans, fixed = columns
    # Sorted by geometry first, so that like cases follow each other and share their influence lines.
    table = np.column_stack([spans, fixed, gap, clearance, pairs, heavy, light, weight, *more])
    distinct, inverse = np.unique(table, axis=0, return_inverse=True)
    values = []
    for count, ends, apart, clear, number, one, other, uniform, *rest in distinct.tolist():
        beam = Beam(tuple(map(float, range(min(round(count), _MAX_SPANS_STEPPED) + 1))), bool(ends))
        values.append(measure(beam, Loading(one, other, apart, number, clear, uniform), *rest))
    return np.asarray(np.array(values)[inverse.ravel()])


def _greatest(effect: Effect, *given: Floats) -> Floats:
    """A moment is returned as a multiple of the span. Loads that act upward are outside the range."""
    columns = heavy, light, gap, pairs, _, weight, spans, fixed = _on_unit_spans(*given)
    values = np.full(len(heavy), np.nan)
    in_range = (light >= 0) & (weight >= 0) & (gap >= 0) & (spans >= 1)
    for beam, rows in cases_by_beam(spans, fixed, in_range & (pairs == 1)):
        values[rows] = beam.greatest(effect, heavy[rows], light[rows], gap[rows], weight[rows])
    if (several := in_range & (pairs > 1)).any():
        chosen = tuple(column[several] for column in columns)
        values[several] = _stepped(lambda beam, loading: beam.greatest(effect, loading), chosen)
    return values


@function("N*m", **_LOADING, **_BEAM)
def greatest_sagging(*columns: Floats) -> Floats:
    """Greatest sagging moment in a continuous beam under moving pairs of loads and a uniform load."""
    return _greatest("sagging", *columns) * columns[6]


@function("N*m", **_LOADING, **_BEAM)
def greatest_hogging(*columns: Floats) -> Floats:
    """Greatest hogging moment in a continuous beam under moving pairs of loads and a uniform load."""
    return _greatest("hogging", *columns) * columns[6]


@function("N", **_LOADING, **_BEAM)
def greatest_shear(*columns: Floats) -> Floats:
    """Greatest shear force in a continuous beam under moving pairs of loads and a uniform load."""
    return _greatest("shear", *columns)


@function("N", **_LOADING, **_BEAM)
def greatest_reaction(*columns: Floats) -> Floats:
    """Greatest support reaction of a continuous beam under moving pairs of loads and a uniform load."""
    return _greatest("reaction", *columns)


def _overhung(effect: Effect, overhang: Floats, *given: Floats) -> Floats:
    """Case by case. Either end, both or neither may overhang."""

    def measure(beam: Beam, loading: Loading, reach: float) -> float:
        tips = (-reach, beam.supports[-1] + reach)
        return max(replace(beam, ends=tips[:count]).greatest(effect, loading) for count in range(3))

    return _stepped(measure, _on_unit_spans(*given), overhang / given[6])


@function("N*m", overhang="m", **_LOADING, **_BEAM)
def overhung_sagging(*columns: Floats) -> Floats:
    """As greatest_sagging, for a beam that reaches this far beyond its outermost supports."""
    return _overhung("sagging", *columns) * columns[7]


@function("N*m", overhang="m", **_LOADING, **_BEAM)
def overhung_hogging(*columns: Floats) -> Floats:
    """As greatest_hogging, for a beam that reaches this far beyond its outermost supports."""
    return _overhung("hogging", *columns) * columns[7]


@function("N", overhang="m", **_LOADING, **_BEAM)
def overhung_shear(*columns: Floats) -> Floats:
    """As greatest_shear, for a beam that reaches this far beyond its outermost supports."""
    return _overhung("shear", *columns)


@function("N", overhang="m", **_LOADING, **_BEAM)
def overhung_reaction(*columns: Floats) -> Floats:
    """As greatest_reaction, for a beam that reaches this far beyond its outermost supports."""
    return _overhung("reaction", *columns)


@function("m", first="N", second="N", gap="m", weight="N/m", **_BEAM)
def sagging_place(
    first: Floats, second: Floats, gap: Floats, weight: Floats, span: Floats, spans: Floats, fixed: Floats
) -> Floats:
    """Distance from the beam's end to the heavier load of one pair, when the sagging moment is greatest."""
    heavy, light = np.maximum(first, second), np.minimum(first, second)
    places = np.full(len(heavy), np.nan)
    for beam, rows in cases_by_beam(spans, fixed, light >= 0):
        places[rows] = beam.sagging(heavy[rows], light[rows], (gap / span)[rows], (weight * span)[rows])[1]
    return np.asarray(places * span)


@function(spans="", fixed="")
def uniform_load_reaction(spans: Floats, fixed: Floats) -> Floats:
    """Greatest support reaction of a continuous beam under a uniform load, as a share of the load on one span."""
    values = np.full(len(spans), np.nan)
    for beam, rows in cases_by_beam(spans, fixed, spans >= 1):
        values[rows] = beam.uniform_reactions.max()
    return values


_TENTHS = tuple(np.linspace(0, 1, 11))


@lru_cache(maxsize=4)
def _tenths(beam: Beam, curve: Curve, sign: int, loading: Loading) -> Floats:
    return beam.envelope(curve, _TENTHS, sign, loading).reshape(-1, len(_TENTHS))


def _envelope(curve: Curve, sign: Floats, number: Floats, tenth: Floats, *given: Floats) -> Floats:
    def measure(beam: Beam, loading: Loading, sign: float, number: float, tenth: float) -> float:
        on_beam = 1 <= number < len(beam.supports) and tenth in range(len(_TENTHS))
        return float(_tenths(beam, curve, round(sign), loading)[round(number) - 1, round(tenth)]) if on_beam else np.nan

    return _stepped(measure, _on_unit_spans(*given), sign, number, tenth)


@function("N*m", sign="", number="", tenth="", **_LOADING, **_BEAM)
def moment_envelope(*columns: Floats) -> Floats:
    """Greatest (sign 1) or least (sign -1) moment at a tenth point of a numbered span, wherever the loads stand."""
    return _envelope("moment", *columns) * columns[9]


@function("N", sign="", number="", tenth="", **_LOADING, **_BEAM)
def shear_envelope(*columns: Floats) -> Floats:
    """Greatest (sign 1) or least (sign -1) shear at a tenth point of a numbered span, wherever the loads stand."""
    return _envelope("shear", *columns)
