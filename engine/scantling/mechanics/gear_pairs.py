"""Two equal point loads on an endless beam on rigid supports, at their worst place. Lengths are in spans."""

from collections.abc import Callable

import numpy as np

from scantling.mechanics.endless_beam import support_moment
from scantling.mechanics.registry import Floats, function

# Where the first load is tried in its span.
_PLACES = np.linspace(0, 1, 51)[:, None]


def _moment(section: Floats, load: Floats) -> Floats:
    free = np.maximum(np.minimum(section * (1 - load), load * (1 - section)), 0)
    return np.asarray(free + (1 - section) * support_moment(load) + section * support_moment(load - 1))


def _once_each(compute: Callable[[Floats], Floats], gap: Floats) -> Floats:
    distinct, inverse = np.unique(gap, return_inverse=True)
    return np.concatenate([compute(some) for some in np.array_split(distinct, len(distinct) // 1024 + 1)])[inverse]


@function(gap="")
def pair_sagging(gap: Floats) -> Floats:
    """What a second, equal load at this distance adds to the greatest sagging moment of an endless beam."""
    alone = _moment(_PLACES, _PLACES)
    return _once_each(lambda gaps: (alone + _moment(_PLACES, _PLACES + gaps)).max(axis=0) - alone.max(), gap).clip(0)


@function(gap="")
def pair_hogging(gap: Floats) -> Floats:
    """What a second, equal load at this distance adds to the greatest hogging moment of an endless beam."""
    alone = -support_moment(_PLACES)

    def both(gaps: Floats) -> Floats:
        second = np.minimum(support_moment(_PLACES + gaps), support_moment(_PLACES - gaps))
        return np.asarray((alone - second).max(axis=0))

    return np.asarray(_once_each(both, gap) - alone.max()).clip(0)


@function(gap="")
def pair_shear(gap: Floats) -> Floats:
    """What a second, equal load at this distance adds to the shear beside the support at which the first stands."""
    ahead = np.maximum(1 - gap, 0) + support_moment(gap - 1) - support_moment(gap)
    return np.maximum(np.maximum(ahead, support_moment(gap + 1) - support_moment(gap)), 0)
