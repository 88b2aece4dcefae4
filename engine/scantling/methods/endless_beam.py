"""An endless beam on equally spaced supports. Lengths are in spans, and loads sum to one."""

import numpy as np

from scantling.methods.registry import Floats, function

_ROOT_3 = np.sqrt(3.0)
# The ratio of each support moment to the one before it, away from a load.
_CARRY_OVER = _ROOT_3 - 2


def _cubics(distance: Floats, first: tuple[float, ...], second: tuple[float, ...], integrate: bool) -> Floats:
    """An even influence line, or its integral from the support: one cubic in the first span, another that decays."""
    span, x = np.divmod(np.abs(distance), 1.0)
    decay = np.abs(_CARRY_OVER) ** (span - 1) * np.where(span % 2 == 1, 1.0, -1.0)
    near, far = np.polynomial.Polynomial(first), np.polynomial.Polynomial(second)
    if not integrate:
        return np.where(span == 0, near(x), decay * far(x))
    near, far = near.integ(), far.integ()
    whole_spans = near(1.0) + far(1.0) * (1 - decay) / (1 - _CARRY_OVER)
    return np.asarray(np.sign(distance) * np.where(span == 0, near(x), whole_spans + decay * far(x)))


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


def _two_patch_ratio(width: Floats, spacing: Floats, continuous: bool) -> Floats:
    pairs, inverse = np.unique(width + 1j * spacing, return_inverse=True)
    width, spacing = pairs.real, pairs.imag

    def peak(first: Floats) -> Floats:
        return _peak_moment(width, [first, first + spacing], continuous)

    # By symmetry the first patch need only run from the balanced position to a little past midspan.
    low, high = np.maximum(0.5 - spacing / 2, 0.2), np.full_like(spacing, 0.6)
    columns = np.arange(len(pairs))
    for points in (9, 5, 5, 5, 5, 5, 5):
        positions = np.linspace(low, high, points)
        moments = peak(positions)
        best, step = positions[moments.argmax(axis=0), columns], (high - low) / (points - 1)
        low, high = best - step, best + step
    single = _peak_moment(width, [np.full_like(width, 0.5)], continuous)
    return np.asarray(moments.max(axis=0) / single)[inverse]


@function(width="", spacing="")
def two_patch_ratio_continuous(width: Floats, spacing: Floats) -> Floats:
    """Largest sagging moment under two patches at any position, over that under one central patch."""
    return _two_patch_ratio(width, spacing, continuous=True)


@function(width="", spacing="")
def two_patch_ratio_simple(width: Floats, spacing: Floats) -> Floats:
    """The same ratio for one simply supported span, which takes only the load that stands on it."""
    return _two_patch_ratio(width, spacing, continuous=False)
