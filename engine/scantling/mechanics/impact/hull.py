"""A hull as equally spaced strips, from stern to bow, in the body axes of `rigid_body`."""

from dataclasses import dataclass

import numpy as np

from scantling.mechanics.registry import Floats

# Keeps a stem, which has no breadth and no bottom, finite. Neither limit carries any load.
_NARROWEST = 1e-3
STEEPEST = np.radians(85)


@dataclass(frozen=True)
class Hull:
    """Each strip reaches half-way to its neighbours, so the two at the ends are half as long.

    `slope` is the keel's angle and `widening` the half-beam's gradient, both going forward. `rise` is the tangent of
    the deadrise in a vertical section, and `deadrise` the angle in a section normal to the keel.
    """

    x: Floats
    length: Floats
    keel: Floats
    slope: Floats
    curvature: Floats
    half_beam: Floats
    widening: Floats
    rise: Floats
    deadrise: Floats


def at_edges(values: Floats) -> Floats:
    """From the strips' own points to their ends, along the last axis."""
    return np.concatenate([values[..., :1], (values[..., 1:] + values[..., :-1]) / 2, values[..., -1:]], axis=-1)


def strip_hull(x: Floats, keel: Floats, deadrise: Floats, half_beam: Floats, intervals: int) -> Hull:
    """From stations in rising x. Curves that never overshoot join them, so a straight run of keel stays straight."""
    from scipy.interpolate import PchipInterpolator

    points = np.linspace(x[0], x[-1], intervals + 1)
    edges = at_edges(points)
    keel_line = PchipInterpolator(x, keel)
    chine_line = PchipInterpolator(x, half_beam)
    slope = np.arctan(keel_line(points, 1))
    rise = np.tan(np.minimum(PchipInterpolator(x, deadrise)(points), STEEPEST))
    return Hull(
        x=points,
        length=np.diff(edges),
        keel=keel_line(points),
        slope=slope,
        curvature=np.diff(np.arctan(keel_line(edges, 1))) / np.diff(edges) * np.cos(slope),
        half_beam=np.maximum(chine_line(points), _NARROWEST * half_beam.max()),
        widening=np.diff(chine_line(edges)) / np.diff(edges),
        rise=rise,
        deadrise=np.arctan(rise * np.cos(slope)),
    )
