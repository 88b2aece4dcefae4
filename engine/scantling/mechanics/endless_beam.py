"""An endless beam on equally spaced supports. Lengths are in spans, and loads sum to one."""

from collections.abc import Callable

import numpy as np

from scantling.mechanics.registry import Floats, function

_ROOT_3 = 3**0.5
# The ratio of each support moment to the one before it, away from a load.
_CARRY_OVER = _ROOT_3 - 2
_REACH = 40
_DECAYS = _CARRY_OVER ** np.arange(_REACH)
# Few enough pairs at once that the search's arrays stay in the processor's cache.
_PAIRS_AT_ONCE = 4096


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


def support_moment(distance: Floats) -> Floats:
    """The moment over a rigid support under a point load at a distance from it. Sagging is positive."""
    first = (0.0, -0.5, _ROOT_3 / 2, (1 - _ROOT_3) / 2)
    return _cubics(distance, first, tuple(_CARRY_OVER * term for term in first), integrate=False)


def _end_moment_table() -> Floats:
    """For each span that a load may stand in, how the moments at supports 0 and 1 follow from its load terms.

    The rows are the area of the influence line up to that span, and the factors on the near and the far term.
    """
    spans = np.arange(-_REACH, _REACH + 1)
    near, far = (-(_CARRY_OVER ** np.abs(spans + end)) / (2 * _ROOT_3) for end in (0, 1))
    line = np.array([np.cumsum(near + far) / 4 - (near + far) / 4, near, far])
    return np.array([line[:, 1:], line[:, :-1]])


_END_MOMENTS = _end_moment_table()


def _end_moment_areas(edge: Floats) -> list[Floats]:
    """The areas of the influence lines of the moments at supports 0 and 1, up to the edge of a patch."""
    span = np.floor(edge)
    x = edge - span
    square = x * x
    near, far = square * (1 - x / 2) ** 2, square * (0.5 - square / 4)
    column = (span + (_REACH - 1)).astype(np.intp)
    return [
        before.take(column, mode="clip") + a.take(column, mode="clip") * near + b.take(column, mode="clip") * far
        for before, a, b in _END_MOMENTS
    ]


@function(distance="")
def support_reaction(distance: Floats) -> Floats:
    """Reaction of a rigid support under a point load at a distance from it."""
    return _reaction(distance)


@function(width="", distance="")
def patch_reaction(width: Floats, distance: Floats) -> Floats:
    """Reaction of a rigid support under a uniform patch whose middle is at a distance from it."""
    return (_reaction(distance + width / 2, True) - _reaction(distance - width / 2, True)) / width


def _mean_over_wave_numbers(flexibility: Floats, kernel: Callable[[float], float]) -> Floats:
    """The mean over 0..pi of a kernel, which is a function of the cosine, over D, by the midpoint rule.

    The rule converges geometrically on a periodic integrand; soft supports sharpen its peak and need more points.
    """
    distinct, inverse = np.unique(flexibility, return_inverse=True)
    points = 64 * int(np.clip(np.ceil(np.abs(distinct).max() ** 0.25), 1, 256))
    total = np.zeros_like(distinct)
    for c in np.cos((np.arange(points) + 0.5) * np.pi / points):
        total += kernel(c) / (1 + distinct * (12 * (1 - c) ** 2 / (2 + c)))
    return np.where(distinct >= 0, total / points, np.nan)[inverse]


@function(flexibility="")
def elastic_support_reaction(flexibility: Floats) -> Floats:
    """Reaction of the loaded support when all are springs; flexibility is EI / (k L^3)."""
    return _mean_over_wave_numbers(flexibility, lambda _: 1.0)


@function(flexibility="")
def elastic_neighbour_reaction(flexibility: Floats) -> Floats:
    """Reaction of the support next to the loaded one when all are springs; flexibility is EI / (k L^3)."""
    return _mean_over_wave_numbers(flexibility, lambda c: c)


@function(flexibility="")
def elastic_support_moment(flexibility: Floats) -> Floats:
    """Midspan moment under a midspan load on spring supports, less that on rigid ones; flexibility is EI / (k L^3)."""
    return flexibility * _mean_over_wave_numbers(flexibility, lambda c: 0.75 * (1 - c * c) * (11 + c) / (2 + c) ** 2)


def _peak_moment(width: Floats, centres: list[Floats], continuous: bool) -> Floats:
    """The largest sagging moment in the span from 0 to 1 under one or two unit patches, in order along it."""
    edges = [(centre - width / 2, centre + width / 2) for centre in centres]
    starts, ends = ([pair[end].clip(0, 1) for pair in edges] for end in (0, 1))
    # Moments and shears are those of patches of unit intensity until the end.
    shear = sum((b - a) * (1 - (a + b) / 2) for a, b in zip(starts, ends, strict=True))
    left: Floats | float = 0.0
    for near, far in edges if continuous else ():
        at_left, at_right = map(np.subtract, _end_moment_areas(far), _end_moment_areas(near))
        left, shear = left + at_left, shear + (at_right - at_left)
    # The shear passes through zero under the first patch, under the second, or where they overlap.
    x = starts[0] + shear
    if len(centres) > 1:
        second = starts[1] + (x - ends[0])
        overlapping = np.maximum(np.minimum(x, (x + starts[1]) / 2), second)
        x = np.where(starts[1] < ends[0], overlapping, np.where(x <= ends[0], x, second))
    x = x.clip(0, 1)
    loaded = sum(np.maximum(x - a, 0) ** 2 - np.maximum(x - b, 0) ** 2 for a, b in zip(starts, ends, strict=True))
    return np.asarray((left + shear * x - loaded / 2) / width)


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
