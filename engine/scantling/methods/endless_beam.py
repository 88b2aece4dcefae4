"""An endless beam on equally spaced supports. Lengths are in spans, and loads sum to one."""

import numpy as np

from scantling.methods.registry import Floats, function

_ROOT_3 = 3**0.5
# The ratio of each support moment to the one before it, away from a load.
_CARRY_OVER = _ROOT_3 - 2
_DECAYS = _CARRY_OVER ** np.arange(40)
# Few enough pairs at once that the search's arrays stay in the processor's cache.
_PAIRS_AT_ONCE = 2048


def _horner(coefficients: tuple[float, ...], x: Floats) -> Floats:
    value = coefficients[-1] * x
    for coefficient in coefficients[-2:0:-1]:
        value += coefficient
        value *= x
    return value + coefficients[0]


def _cubics(distance: Floats, first: tuple[float, ...], second: tuple[float, ...], integrate: bool) -> Floats:
    """An even influence line, or its integral from the support: one cubic in the first span, another that decays."""
    reach = np.atleast_1d(np.abs(distance))
    if integrate:
        first, second = ((0.0, *(term / n for n, term in enumerate(each, start=1))) for each in (first, second))
    values = _horner(first, reach)
    if (beyond := reach > 1).any():
        span = np.floor(reach[beyond])
        decay = _DECAYS[np.minimum(span, len(_DECAYS)).astype(np.intp) - 1]
        whole_spans = sum(first) + sum(second) * (1 - decay) / (1 - _CARRY_OVER) if integrate else 0.0
        values[beyond] = whole_spans + decay * _horner(second, reach[beyond] - span)
    return (values * np.sign(distance) if integrate else values).reshape(np.shape(distance))


def _reaction(distance: Floats, integrate: bool = False) -> Floats:
    first = (1.0, 0.0, 3 - 3 * _ROOT_3, 3 * _ROOT_3 - 4)
    second = (0.0, 3 * _ROOT_3 - 6, 6 * _ROOT_3 - 9, 15 - 9 * _ROOT_3)
    return _cubics(distance, first, second, integrate)


def _support_moment_area(distance: Floats) -> Floats:
    first = (0.0, -0.5, _ROOT_3 / 2, (1 - _ROOT_3) / 2)
    second = (0.0, *(_CARRY_OVER * term for term in first[1:]))
    return _cubics(distance, first, second, integrate=True)


@function(distance="")
def support_reaction(distance: Floats) -> Floats:
    """Reaction of a rigid support under a point load at a distance from it."""
    return _reaction(distance)


@function(width="", distance="")
def patch_reaction(width: Floats, distance: Floats) -> Floats:
    """Reaction of a rigid support under a uniform patch whose middle is at a distance from it."""
    return (_reaction(distance + width / 2, True) - _reaction(distance - width / 2, True)) / width


def _mean_over_wave_numbers(flexibility: Floats, weighted: bool) -> Floats:
    """The mean over 0..pi of 1 / D, or of the midspan moment's kernel over D, by the midpoint rule.

    The rule converges geometrically on a periodic integrand; soft supports sharpen its peak and need more points.
    """
    distinct, inverse = np.unique(flexibility, return_inverse=True)
    points = 64 * int(np.clip(np.ceil(np.abs(distinct).max() ** 0.25), 1, 256))
    total = np.zeros_like(distinct)
    for c in np.cos((np.arange(points) + 0.5) * np.pi / points):
        kernel = 0.75 * distinct * (1 - c * c) * (11 + c) / (2 + c) ** 2 if weighted else 1.0
        total += kernel / (1 + 12 * distinct * (1 - c) ** 2 / (2 + c))
    return np.where(distinct >= 0, total / points, np.nan)[inverse]


@function(flexibility="")
def elastic_support_reaction(flexibility: Floats) -> Floats:
    """Reaction of the loaded support when all are springs; flexibility is EI / (k L^3)."""
    return _mean_over_wave_numbers(flexibility, weighted=False)


@function(flexibility="")
def elastic_support_moment(flexibility: Floats) -> Floats:
    """Midspan moment under a midspan load on spring supports, less that on rigid ones; flexibility is EI / (k L^3)."""
    return _mean_over_wave_numbers(flexibility, weighted=True)


def _peak_moment(width: Floats, centres: list[Floats], continuous: bool) -> Floats:
    """The largest sagging moment in the span from 0 to 1 under one or two unit patches, in order along it."""
    starts = [np.clip(centre - width / 2, 0, 1) for centre in centres]
    ends = [np.clip(centre + width / 2, 0, 1) for centre in centres]
    left = right = np.zeros_like(centres[0])
    if continuous:
        for centre in centres:
            near, far = centre - width / 2, centre + width / 2
            left = left + (_support_moment_area(far) - _support_moment_area(near)) / width
            right = right + (_support_moment_area(far - 1) - _support_moment_area(near - 1)) / width
    shear = right - left + sum((b - a) / width * (1 - (a + b) / 2) for a, b in zip(starts, ends, strict=True))

    def moment(x: Floats) -> Floats:
        loaded = sum(np.maximum(x - a, 0) ** 2 - np.maximum(x - b, 0) ** 2 for a, b in zip(starts, ends, strict=True))
        return np.asarray(left + shear * x - loaded / (2 * width))

    # The shear passes through zero under the first patch, under the second, or where they overlap.
    reach = shear * width
    sections = (starts[0] + reach, starts[-1] + reach - (ends[0] - starts[0]), (reach + starts[0] + starts[-1]) / 2)
    return np.asarray(np.max([moment(np.clip(x, 0, 1)) for x in sections], axis=0))


def _greatest_two_patch_moment(width: Floats, spacing: Floats, continuous: bool) -> Floats:
    def peak(first: Floats) -> Floats:
        return _peak_moment(width, [first, first + spacing], continuous)

    # By symmetry the first patch need only run from the balanced position to a little past midspan.
    balanced = 0.5 - spacing / 2
    low = np.maximum(balanced, 0.1)
    # Narrow patches do most where midspan halves the way from one of them to their middle.
    positions = np.vstack([balanced, 0.5 - spacing / 4, np.linspace(low, 0.55, 7)])
    step = (0.55 - low) / 18
    moments = peak(positions)
    best, greatest = np.take_along_axis(positions, moments.argmax(axis=0)[None], axis=0)[0], moments.max(axis=0)
    here = greatest
    for _ in range(2):
        before, after = peak(np.array([best - step, best + step]))
        bend = 2 * here - before - after
        # To the top of the parabola through the three, or uphill where they do not arch.
        shift = np.divide(after - before, 2 * bend, out=np.sign(after - before), where=bend > 0)
        best, step = best + step * np.clip(shift, -2, 2), step / 4
        here = peak(best)
        greatest = np.max([greatest, before, after, here], axis=0)
    return np.asarray(greatest)


def _two_patch_ratio(width: Floats, spacing: Floats, continuous: bool) -> Floats:
    pairs, inverse = np.unique(width + 1j * spacing, return_inverse=True)
    ratios = [
        _greatest_two_patch_moment(some.real.copy(), some.imag.copy(), continuous)
        / _peak_moment(some.real, [np.full(len(some), 0.5)], continuous)
        for some in np.array_split(pairs, len(pairs) // _PAIRS_AT_ONCE + 1)
    ]
    return np.concatenate(ratios)[inverse]


@function(width="", spacing="")
def two_patch_ratio_continuous(width: Floats, spacing: Floats) -> Floats:
    """Largest sagging moment under two patches at any position, over that under one central patch."""
    return _two_patch_ratio(width, spacing, continuous=True)


@function(width="", spacing="")
def two_patch_ratio_simple(width: Floats, spacing: Floats) -> Floats:
    """The same ratio for one simply supported span, which takes only the load that stands on it."""
    return _two_patch_ratio(width, spacing, continuous=False)
