"""An elastic plate, continuous over equally spaced rigid stiffeners, under uniform patches of unit load.

Lengths are in stiffener spacings. Moments act across the stiffeners, for each unit of length along them. Levy's series
gives an influence surface once; each patch then reads it by interpolation.
"""

from functools import cache

import numpy as np

from scantling.mechanics.registry import Floats, function

_POISSON = 0.3
# The ends of a panel this long no longer matter to a patch at its middle.
_PANEL_LENGTH = 6.0
_WAVE_NUMBERS = np.arange(1, 300, 2) * np.pi / _PANEL_LENGTH
_STIFFENERS = np.arange(-4.0, 5.0)
# Both grids are even in the square root, since the surface is steep near the point at which the moment is read.
_SHORTEST, _LONGEST, _FURTHEST = 0.02, 3.0, 3.0
_LENGTH_ROOTS = np.linspace(_SHORTEST**0.5, _LONGEST**0.5, 64)
_DISTANCE_ROOTS = np.linspace(0, _FURTHEST**0.5, 96)


def _free_plate(k: Floats, distance: Floats, constant: float, slope: float) -> Floats:
    """The form that deflection and moment both take beside a sinusoidal line load on a plate with no supports."""
    reach = k * np.abs(distance)
    return np.asarray((constant + slope * reach) * np.exp(-reach))


def _free_plate_area(k: Floats, distance: Floats, constant: float, slope: float) -> Floats:
    """Its integral from the line of the load."""
    return np.asarray(np.sign(distance) * (constant + slope - _free_plate(k, distance, constant + slope, slope)) / k)


@cache
def _influence_areas(point: float) -> Floats:
    """The sagging moment at a point, by patch length and by how far a load of unit intensity across runs from it."""
    k = _WAVE_NUMBERS[:, None, None]
    moment = ((1 + _POISSON) / 4, -(1 - _POISSON) / 4)
    flexibility = _free_plate(k, _STIFFENERS[:, None] - _STIFFENERS, 1, 1)
    reactions = np.linalg.solve(flexibility, _free_plate(k, _STIFFENERS[:, None] - point, *moment))
    distances = _DISTANCE_ROOTS**2
    held = (reactions * _free_plate_area(k, point + distances - _STIFFENERS[:, None], 1, 1)).sum(axis=1)
    areas = (_free_plate_area(k[:, 0], distances, *moment) - (held - held[:, :1])) / k[:, 0]
    harmonics = 2 / _PANEL_LENGTH * np.sinc(np.outer(_LENGTH_ROOTS**2, _WAVE_NUMBERS) / (2 * np.pi))
    return np.asarray(harmonics @ areas)


def _cell(roots: Floats, value: Floats) -> tuple[np.ndarray, Floats]:
    place = np.clip((np.sqrt(value) - roots[0]) / (roots[1] - roots[0]), 0, len(roots) - 1)
    index = np.minimum(place.astype(np.intp), len(roots) - 2)
    return index, place - index


def _band_moment(point: float, length: Floats, near: Floats, far: Floats) -> Floats:
    """Under a band of unit intensity across. A patch longer than the table's bends a strip, in inverse proportion."""
    table = _influence_areas(point)
    row, down = _cell(_LENGTH_ROOTS, length)

    def area(distance: Floats) -> Floats:
        column, along = _cell(_DISTANCE_ROOTS, np.abs(distance))
        corner = row * table.shape[1] + column
        upper, lower = (
            table.take(start) * (1 - along) + table.take(start + 1) * along
            for start in (corner, corner + table.shape[1])
        )
        return np.asarray(np.sign(distance) * (upper + down * (lower - upper)))

    return np.asarray((area(far) - area(near)) * np.minimum(1, _LONGEST / length))


@function(length="", width="")
def plate_sagging(length: Floats, width: Floats) -> Floats:
    """Sagging moment at the middle of a panel, under one patch there."""
    return _band_moment(0.5, length, -width / 2, width / 2) / width


@function(length="", width="", spacing="")
def plate_hogging(length: Floats, width: Floats, spacing: Floats) -> Floats:
    """Hogging moment over a stiffener, under two patches that stand evenly astride it."""
    return -2 * _band_moment(0.0, length, (spacing - width) / 2, (spacing + width) / 2) / width
