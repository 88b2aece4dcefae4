"""One moving pair of loads on a beam of unit spans, in closed form and for whole columns of cases.

An influence line is one cubic in each span. Between the places where either load crosses a support an effect is
therefore a polynomial in the pair's position, and its peak is found directly. The cubics are the frame solver's.
"""

from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from scantling.mechanics.beam_line import CUBIC_FIT, MOMENT, SAMPLES, BeamLine
from scantling.mechanics.moving_loads import Effect
from scantling.mechanics.registry import Floats

# Coefficients, lowest power first, each a column of cases.
_Polynomial = Sequence[Floats]

# Influence falls to 0.27 of itself with each span, so more spans than these change nothing.
_MAX_SPANS = 16
# Columns this long stay in the processor's cache.
_BLOCK = 32768
_SEEDS = 5
_FEW_CASES, _FEW_GAPS = 2000, 4


class EqualSpans:
    """An influence line is a table of cubics: a column for each span, and one of zeros beyond each end."""

    def __init__(self, count: int, fixed_ends: bool) -> None:
        self.count = count
        beam, ends = BeamLine(range(count + 1), fixed_ends), np.arange(2.0)
        supports = [*range(0, 2 * count, 2), -1]
        sampled = beam.moments(ends, (SAMPLES[:, None] + np.arange(count)).ravel())[supports]
        # Rounding makes the moment at a pinned end exactly nothing.
        cubics = (CUBIC_FIT @ sampled.reshape(count + 1, len(SAMPLES), count)).round(13)
        self.uniform_moments = beam.of_uniform(MOMENT, ends)[supports].round(13)
        self.uniform_reactions = beam.uniform_reactions()
        self.moments = np.pad(cubics, ((0, 0), (0, 0), (1, 1)))
        # Half of the beam is enough, by symmetry. With pinned ends the moments are greatest in and beside the end span.
        self.searched_supports = range(count // 2 + 1)
        self.sagging_spans = range((count + 1) // 2 if fixed_ends else 1)
        self.hogging_supports = self.searched_supports if fixed_ends else range(1, 2)

    def greatest(self, effect: Effect, heavy: Floats, light: Floats, gap: Floats, weight: Floats) -> Floats:
        best = np.zeros_like(heavy)
        if len(gap) > _FEW_CASES and len(gaps := np.unique(gap)) <= _FEW_GAPS:
            # Many cases share one vehicle. With a single gap, the light load's line is shifted once for them all.
            for each in gaps:
                rows = np.flatnonzero(gap == each)
                best[rows] = self._greatest(effect, heavy[rows], light[rows], np.array([each]), weight[rows])
            return best
        return self._greatest(effect, heavy, light, gap, weight)

    def _greatest(self, effect: Effect, heavy: Floats, light: Floats, gap: Floats, weight: Floats) -> Floats:
        if effect == "sagging":
            return self.sagging(heavy, light, gap, weight)[0]
        best = np.zeros_like(heavy)
        for line, uniform, spans in self._lines(effect):
            for span in (each for each in spans if 0 <= each < self.count):
                for _, low, high, other, shift in self._stretches(span, gap):
                    if len(gap) == 1 < len(heavy):
                        # No place gives more than each load's own peak.
                        own, beside = _cubic_peak(_under_both(line, span, other, shift, *np.eye(2)), low, high)
                        if (heavy * own + light * beside + weight * uniform <= best).all():
                            continue
                    cubic = _under_both(line, span, other, shift, heavy, light)
                    best = np.maximum(best, _cubic_peak(cubic, low, high) + weight * uniform)
        return best

    def sagging(self, heavy: Floats, light: Floats, gap: Floats, weight: Floats) -> tuple[Floats, Floats]:
        """The greatest moment, which is under the heavy load, and its distance from the end of the beam."""
        best, place = np.zeros_like(heavy), np.zeros_like(heavy)
        for span in self.sagging_spans:
            near_uniform, far_uniform = self.uniform_moments[span : span + 2]
            near_line, rise_line = self.moments[span], self.moments[span + 1] - self.moments[span]
            for ahead, low, high, other, shift in self._stretches(span, gap):
                near = _under_both(near_line, span, other, shift, heavy, light)
                rise = _under_both(rise_line, span, other, shift, heavy, light)
                beside = light * (other == span + 1)
                arch = heavy + weight / 2 + beside
                lever = beside * gap
                quartic = (
                    near[0] + weight * near_uniform - (0 if ahead else lever),
                    near[1] + rise[0] + weight * (far_uniform - near_uniform) + arch + (-lever if ahead else lever),
                    near[2] + rise[1] - arch,
                    near[3] + rise[2],
                    rise[3],
                )
                x = _quartic_peak(quartic, low, high)
                moment = _value(quartic, x)
                place = np.where(moment > best, span + x, place)
                best = np.maximum(best, moment)
        return best, place

    def _lines(self, effect: Effect) -> Iterator[tuple[Floats, float, tuple[int, ...]]]:
        """Each influence line that may govern, its value under a uniform load, and the spans to try."""
        for support in self.hogging_supports if effect == "hogging" else self.searched_supports:
            before, after = support - 1, support
            if effect == "hogging":
                yield -self.moments[support], -self.uniform_moments[support], (before, after)
            elif effect == "reaction":
                line = self._shear(support, after) + self._shear(support, before)
                yield line, self.uniform_reactions[support], (before, after)
            else:
                for span in (before, after):
                    if 0 <= span < self.count:
                        other_end = 2 * span + 1 - support
                        uniform = 0.5 + self.uniform_moments[other_end] - self.uniform_moments[support]
                        yield self._shear(support, span), uniform, (span,)

    def _shear(self, support: int, span: int) -> Floats:
        """The force that a span brings to one of its supports."""
        if not 0 <= span < self.count:
            return np.zeros(self.moments.shape[1:])
        line: Floats = self.moments[2 * span + 1 - support] - self.moments[support]
        line[:2, span + 1] += (1, -1) if span == support else (0, 1)
        return line

    def _stretches(self, span: int, gap: Floats) -> Iterator[tuple[bool, Floats, Floats, Floats, Floats]]:
        """Stretches of a span over which the light load, ahead or behind, stays in one span.

        Each comes with that span's column, and with the light load's place in it less the heavy load's in its own.
        """
        for ahead in (True, False):
            offset = gap if ahead else -gap
            whole = np.floor(offset)
            part = offset - whole
            for more, low, high in ((0, np.asarray(0.0), 1 - part), (1, 1 - part, np.asarray(1.0))):
                yield ahead, low, high, np.clip(whole + (span + more + 1), 0, self.count + 1), part - more


@cache
def equal_spans(count: int, fixed_ends: bool) -> EqualSpans:
    return EqualSpans(count, fixed_ends)


def cases_by_beam(
    spans: Floats, fixed: Floats, wanted: NDArray[np.bool_], block: int = _BLOCK
) -> Iterator[tuple[EqualSpans, NDArray[np.intp]]]:
    """Each beam that the wanted cases have, with their rows, a block at a time."""
    kinds = np.where(wanted, 2 * np.minimum(spans, _MAX_SPANS) + fixed, 0).round().astype(np.intp)
    for kind in np.flatnonzero(np.bincount(kinds)[2:]) + 2:
        rows = np.flatnonzero(kinds == kind)
        for start in range(0, len(rows), block):
            yield equal_spans(int(kind // 2), bool(kind % 2)), rows[start : start + block]


def _under_both(line: Floats, span: int, other: Floats, shift: Floats, heavy: Floats, light: Floats) -> _Polynomial:
    column = other.astype(np.intp)
    a, b, c, d = (row.take(column) for row in line)
    bend = c + 3 * d * shift
    shifted = (_value((a, b, c, d), shift), b + shift * (c + bend), bend, d)
    return [heavy * own + light * each for own, each in zip(line[:, span + 1], shifted, strict=True)]


def _value(polynomial: _Polynomial, x: Floats) -> Floats:
    total = polynomial[-1] * x + polynomial[-2]
    for coefficient in polynomial[-3::-1]:
        total *= x
        total += coefficient
    return total


def _cubic_peak(cubic: _Polynomial, low: Floats, high: Floats) -> Floats:
    _, b, c, d = cubic
    root = np.sqrt(np.maximum(c * c - 3 * b * d, 0))
    with np.errstate(all="ignore"):
        # Two forms of one root, each taken where it loses no digits. fmax turns 0 / 0 into the stretch's start.
        summit = np.fmin(np.fmax(np.where(c < 0, b / (root - c), (root + c) / (-3 * d)), low), high)
    return np.maximum(np.maximum(_value(cubic, low), _value(cubic, high)), _value(cubic, summit))


def _quartic_peak(quartic: _Polynomial, low: Floats, high: Floats) -> Floats:
    """Where a quartic is greatest: Newton's method from the best of a few places, since it may have two humps."""
    step = (high - low) / _SEEDS
    x, best = low, _value(quartic, low)
    for seed in range(1, _SEEDS + 1):
        value = _value(quartic, here := low + seed * step)
        x, best = np.where(value > best, here, x), np.maximum(value, best)
    start = x
    low, high = np.maximum(low, x - step), np.minimum(high, x + step)
    slope = [power * quartic[power] for power in range(1, 5)]
    bend = [power * slope[power] for power in range(1, 4)]
    with np.errstate(over="ignore"):
        for _ in range(3):
            # Where the curve does not arch, this goes uphill as far as it may.
            x = np.minimum(np.maximum(x - _value(slope, x) / np.minimum(_value(bend, x), -1e-300), low), high)
    return np.where(_value(quartic, x) > best, x, start)
