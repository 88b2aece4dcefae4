"""The gaps between parallel members, whose positions may come in any order."""

import numpy as np

from scantling.mechanics.registry import Floats, OutOfRange, method


def in_order(positions: Floats, what: str) -> Floats:
    """Positions sorted, of which there must be two or more, all different."""
    ordered = np.sort(positions)
    if len(ordered) < 2:
        raise OutOfRange(f"at least two {what} are needed")
    if np.diff(ordered).min() <= 1e-6 * np.ptp(ordered):
        raise OutOfRange(f"two {what} have the same position")
    return ordered


@method(
    results={"wider": "m", "carried": "m", "shortest": "m", "longest": "m", "gaps": ""},
    lists={"positions": "m"},
    along={"wider": "positions", "carried": "positions"},
)
def spacings(positions: Floats) -> dict[str, Floats | float]:
    """Of parallel members: the wider gap beside each, half the gaps beside each, and the gaps' extremes and number."""
    gaps = np.diff(in_order(positions, "members"))
    rank = np.argsort(np.argsort(positions))
    before, after = np.pad(gaps, (1, 0))[rank], np.pad(gaps, (0, 1))[rank]
    return {
        "wider": np.maximum(before, after),
        "carried": (before + after) / 2,
        "shortest": gaps.min(),
        "longest": gaps.max(),
        "gaps": len(gaps),
    }


@method(results={"wider": "m"}, lists={"inner": "m", "outer": "m"})
def margins(inner: Floats, outer: Floats) -> dict[str, float]:
    """The wider of the two distances by which one set of lines reaches beyond another."""
    return {"wider": max(inner.min() - outer.min(), outer.max() - inner.max())}
