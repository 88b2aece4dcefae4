"""A hull as a beam: its static balance on a wave, and the shear flow in its sections."""

from functools import lru_cache

import numpy as np

from scantling.mechanics.envelopes import register_curve
from scantling.mechanics.registry import Floats, OutOfRange, method

_STRIPS = 240
_CREST_POSITIONS = 24
_POINTS_ON_A_STRAKE = 33
# Ends of strakes that are typed this near, as a share of the section's size, are joined.
_JOINED = 1e-3

register_curve("length_at", "m")
register_curve("area_at", "m^2")
register_curve("modulus_at", "m^3")
register_curve("inertia_at", "m^4")

_Numbers = tuple[float, ...]


@method(
    results={"sagging": "N*m", "hogging": "N*m", "shear": "N"},
    numbers={"position": "m", "length": "m", "wave_height": "m", "deck_height": "m", "water_weight": "N/m^3"},
    lists={"weights": "N", "forward_ends": "m", "aft_ends": "m", "shifts": "m"}
    | {"stations": "m", "keel_heights": "m", "deadrises": "rad", "half_beams": "m"},
)
def poise_on_wave(
    position: float,
    length: float,
    wave_height: float,
    deck_height: float,
    water_weight: float,
    weights: Floats,
    forward_ends: Floats,
    aft_ends: Floats,
    shifts: Floats,
    stations: Floats,
    keel_heights: Floats,
    deadrises: Floats,
    half_beams: Floats,
) -> dict[str, float]:
    """The greatest loads at a section of a hull balanced in heave and trim on a sine wave of its own length.

    The crest is tried at 24 places. Each section is a wedge up to the chine, with upright sides to the deck.
    """
    order = np.argsort(stations)
    if np.any(np.diff(stations[order]) <= 0) or stations.min() > 0.02 * length or stations.max() < 0.98 * length:
        raise OutOfRange("the stations must run from the bow to the stern, each at its own place")
    starts, ends = forward_ends + shifts, aft_ends + shifts
    centre = float(weights @ (starts + ends) / 2 / weights.sum())
    shape = tuple(tuple(each[order]) for each in (stations, keel_heights, deadrises, half_beams))
    buoyancy = water_weight * _volumes(length, wave_height, deck_height, weights.sum() / water_weight, centre, shape)
    edges = np.linspace(0, length, _STRIPS + 1)
    lift, lift_moment = _forward_of(position, buoyancy, edges[:-1], edges[1:])
    weight, weight_moment = _forward_of(position, weights, starts, ends)
    moments = lift_moment - weight_moment
    return {"sagging": max(moments.max(), 0), "hogging": max(-moments.min(), 0), "shear": np.abs(lift - weight).max()}


def _forward_of(position: float, forces: Floats, starts: Floats, ends: Floats) -> tuple[Floats, Floats]:
    """The part of some evenly spread forces that lies forward of a section, and its moment about it."""
    covered = np.clip(position, starts, ends) - starts
    shares = covered / (ends - starts)
    return forces @ shares, forces @ (shares * (position - starts - covered / 2))


@lru_cache(maxsize=32)
def _volumes(
    length: float, wave_height: float, deck_height: float, volume: float, centre: float, shape: tuple[_Numbers, ...]
) -> Floats:
    """The immersed volume of each strip, for each place of the crest."""
    x = (np.arange(_STRIPS) + 0.5) * length / _STRIPS
    keel, deadrise, half_beam = (np.interp(x, shape[0], each) for each in shape[1:])
    rise = np.maximum(half_beam * np.tan(deadrise), 1e-12)
    phases = np.arange(_CREST_POSITIONS)[:, None] / _CREST_POSITIONS
    wave = wave_height / 2 * np.cos(2 * np.pi * (x / length - phases))
    arms = np.array([np.ones(_STRIPS), (x - centre) / length])
    sinkage_and_trim = np.tile([(keel.min() + deck_height) / 2, 0.0], (_CREST_POSITIONS, 1))
    for _ in range(200):
        surface = wave + sinkage_and_trim @ arms
        draft = np.maximum(np.minimum(surface, deck_height) - keel, 0)
        in_wedge = np.minimum(draft, rise)
        volumes: Floats = half_beam * (in_wedge**2 / rise + 2 * (draft - in_wedge)) * length / _STRIPS
        unbalanced = volumes @ arms.T - [volume, 0]
        if np.abs(unbalanced).max() < 1e-10 * volume:
            return volumes
        waterplane = 2 * half_beam * in_wedge / rise * (surface < deck_height) * length / _STRIPS
        stiffness = np.einsum("ps,is,js->pij", waterplane + 1e-9 * half_beam.max() * length, arms, arms)
        step = np.linalg.solve(stiffness, unbalanced[..., None])[..., 0]
        # A full Newton step can lift the hull clear of the water.
        sinkage_and_trim -= step / np.maximum(1, np.abs(step).max(axis=1, keepdims=True) / (deck_height / 8))
    raise OutOfRange("the hull does not float at this weight")


@method(
    results={"vertical_shear_area": "m^2", "lateral_shear_area": "m^2", "torsion_modulus": "m^3"},
    lists={"y1": "m", "z1": "m", "y2": "m", "z2": "m", "thicknesses": "m", "areas": "m^2", "inner": ""},
)
def closed_shell(
    y1: Floats, z1: Floats, y2: Floats, z2: Floats, thicknesses: Floats, areas: Floats, inner: Floats
) -> dict[str, float]:
    """Each load over the greatest shear stress that it causes in one thin-walled cell, symmetric about y = 0.

    `areas` are for both sides, with the longitudinals. Inner strakes are given no share of the shear.
    """
    shell = inner == 0
    strakes, order = _chain(np.stack([y1 + 1j * z1, y2 + 1j * z2], axis=1)[shell])
    steps = np.linspace(0, 1, _POINTS_ON_A_STRAKE)
    points = strakes[:, :1] + np.diff(strakes) * steps
    middles = ((points[:, 1:] + points[:, :-1]) / 2).ravel()
    area, wall, breadth = (
        np.repeat(each, _POINTS_ON_A_STRAKE - 1)
        for each in (areas[shell][order] / 2, thicknesses[shell][order], np.abs(np.diff(strakes))[:, 0])
    )
    area = area / (_POINTS_ON_A_STRAKE - 1)

    def shear_area(arms: Floats, twist_free: bool) -> float:
        flow = np.append(0, np.cumsum(area * arms)) / (2 * area @ arms**2)
        if twist_free:
            flow -= np.average((flow[1:] + flow[:-1]) / 2, weights=breadth / wall)
        return float(1 / (np.maximum(np.abs(flow[1:]), np.abs(flow[:-1])) / wall).max())

    attached = abs(strakes.real.sum(axis=1) @ np.diff(strakes.imag)[:, 0])
    return {
        "vertical_shear_area": shear_area(middles.imag - np.average(middles.imag, weights=area), twist_free=False),
        "lateral_shear_area": shear_area(middles.real, twist_free=True),
        "torsion_modulus": 2 * attached * wall.min(),
    }


def _chain(strakes: np.ndarray) -> tuple[np.ndarray, list[int]]:
    """The strakes, as pairs of points y + iz, end to end from the centreline back to it; and their order."""
    gap = "the shell and deck strakes must join end to end, from the keel to the deck on the centreline"
    if len(strakes) < 2:
        raise OutOfRange(gap)
    near = _JOINED * np.abs(strakes - strakes.mean()).max()
    here = strakes.flat[strakes.real.argmin()]
    chained, order, left = [], [], list(range(len(strakes)))
    while left:
        which, end = divmod(int(np.abs(strakes[left] - here).argmin()), 2)
        order.append(left.pop(which))
        chained.append(strakes[order[-1], ::-1] if end else strakes[order[-1]])
        if abs(chained[-1][0] - here) > near:
            raise OutOfRange(gap)
        here = chained[-1][1]
    if max(chained[0][0].real, here.real) > near:
        raise OutOfRange(gap)
    return np.array(chained), order
