"""One condition at one weight, from the arguments of `wave_impacts` to its results.

Rules measure x aft from the bow and z up from the baseline; the other modules here work in body axes.
"""

from types import SimpleNamespace
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from scantling.mechanics.impact.cases import Approach, Plan, broaches, contacts
from scantling.mechanics.impact.foils import Foils
from scantling.mechanics.impact.girder import Girder, lump_masses
from scantling.mechanics.impact.hull import Hull, strip_hull
from scantling.mechanics.impact.motion import Ship
from scantling.mechanics.impact.rigid_body import Body
from scantling.mechanics.impact.strips import Water
from scantling.mechanics.impact.sweep import Extent, Section, Setup, Sweep, run_sweep
from scantling.mechanics.impact.wedge import VirtualMass
from scantling.mechanics.registry import Floats, OutOfRange

MAX_REFINEMENT = 8
# Positions typed in different units may differ by rounding. In metres.
_SAME_PLACE = 1e-3
# Beyond this the trochoid is not inverted accurately, and no real wave is much steeper.
_STEEPEST_WAVE = np.radians(20)
# Strips cannot resolve a step in the keel. Only the stem, in this share of the length, may be steeper.
_STEEPEST_KEEL, _STEM = np.radians(30), 0.2
_STRIPS_A_POINT = 2
# Slams from level flight are the sharpest, and a broach has few cases.
_TAKEOFF_REFINEMENT, _BROACH_REFINEMENT = 1.25, 1.75
# A peak that a search raises by less than this share has been found.
_SETTLED = 0.01


def investigate(given: SimpleNamespace) -> dict[str, Any]:
    """The envelopes, governing cases and history of one condition."""
    _check_range(given)
    finer = _BROACH_REFINEMENT if given.broach else 1 if given.sink_speed else _TAKEOFF_REFINEMENT
    refinement = given.refinement * finer
    strips_a_point = round(given.refinement) * _STRIPS_A_POINT
    hull = _hull(given, (len(given.points) - 1) * strips_a_point)
    masses = given.item_weight / given.gravity
    body = Body(masses.sum(), np.array([given.roll_inertia, given.pitch_inertia, given.yaw_inertia]))
    terms = given.low_constant, given.low_linear, given.low_square
    foils = _foils(given)
    lumps = lump_masses(hull.x, masses, given.centre_x - given.item_end, given.centre_x - given.item_start)
    setup = Setup(
        Ship(hull, body, foils),
        Girder(hull, body, lumps, foils.x, strips_a_point),
        Section(given.beam / 2, -given.centre_z, given.top_height - given.centre_z),
        Water(given.density, given.gravity, VirtualMass(given.low_deadrise, terms, given.least_deadrise)),
        Extent(given.duration, given.greatest_turn),
        given.girder_factor,
        refinement,
    )
    sweep = _searched(setup, _plan(given, hull), round(given.searches))
    cases = _cases(given, sweep)
    struck = cases["pressure"] > 0
    governing = np.array([_first_greatest(struck * cases[name]) for name in ("moment", "pressure", "acceleration")])
    results: dict[str, Any] = {"count": int(struck.sum())}
    for name, values in sweep.envelopes.items():
        results[name] = _at_points(name, values.max(axis=0), strips_a_point)
    for name, values in cases.items():
        results[f"case_{name}"] = values[governing[given.measures.astype(int)]]
    for name, values in _history(sweep, governing[0], len(given.instants)).items():
        results[f"history_{name}"] = values
        results[f"greatest_{name}"] = _without_noise(np.nanmax(np.abs(sweep.histories[name])))
    return results | {"cut_short": int(sweep.cut_short.sum())}


def _searched(setup: Setup, plan: Plan, searches: int) -> Sweep:
    """The plan's grid, and then ever closer around the case that gives each load its peak, while that still rises."""
    cases, peaks = plan.grid, 0.0
    sweep = run_sweep(setup, plan.starts(cases))
    for search in range(searches):
        by_case = {name: values.max(axis=1) for name, values in sweep.envelopes.items()}
        # Only the worse of a girder load's two readings is used.
        loads = np.array(
            [
                np.maximum(each, by_case.get(f"{name}_apart", 0))
                for name, each in by_case.items()
                if "_apart" not in name
            ]
        )
        rising, peaks = _without_noise(loads.max(axis=1)) > peaks * (1 + _SETTLED), loads.max(axis=1)
        near = plan.around(cases[[_first_greatest(each) for each in loads[rising]]], 1 / 2**search)
        _, first = np.unique(np.vstack([cases, near]).round(9), axis=0, return_index=True)
        if not len(new := near[first[first >= len(cases)] - len(cases)]):
            break
        cases, sweep = np.vstack([cases, new]), run_sweep(setup, plan.starts(new), sweep)
    return sweep


def _check_range(given: SimpleNamespace) -> None:
    x = np.sort(given.station_x)
    if len(x) < 2 or abs(x[0]) > _SAME_PLACE or abs(x[-1] - given.length) > _SAME_PLACE:
        raise OutOfRange("the stations must run from the bow, at 0, to the stern, at the craft's length")
    if np.diff(x).min() <= _SAME_PLACE:
        raise OutOfRange("two stations are at the same place")
    slopes = np.arctan(np.diff(given.keel_height[np.argsort(given.station_x)]) / np.diff(x))
    if (np.where(x[:-1] < _STEM * given.length, slopes, np.abs(slopes)) > _STEEPEST_KEEL).any():
        raise OutOfRange(f"aft of the stem the keel steps, or slopes by over {np.degrees(_STEEPEST_KEEL):.0f} degrees")
    if given.chine_half_beam.max() <= 0:
        raise OutOfRange("no station has any breadth")
    if min(given.roll_inertia, given.pitch_inertia, given.yaw_inertia) <= 0:
        raise OutOfRange("each moment of inertia must be above zero")
    if given.refinement not in range(1, MAX_REFINEMENT + 1):
        raise OutOfRange(f"the refinement must be a whole number from 1 to {MAX_REFINEMENT}")
    if given.searches > 2 * MAX_REFINEMENT:
        raise OutOfRange(f"a sweep has at most {2 * MAX_REFINEMENT} searches")
    if min(given.wave_height, given.speed, given.duration, given.density, given.least_deadrise) <= 0:
        raise OutOfRange("the wave height, speed, duration, density and least deadrise must be above zero")
    shortest = np.pi * given.wave_height / np.sin(_STEEPEST_WAVE)
    if (
        given.steepest_wave > _STEEPEST_WAVE
        or (np.append(given.wave_lengths, given.further_wave_lengths) < shortest).any()
    ):
        raise OutOfRange(f"a wave is steeper than {np.degrees(_STEEPEST_WAVE):.0f} degrees")


def _hull(given: SimpleNamespace, intervals: int) -> Hull:
    order = np.argsort(-given.station_x)
    x, keel = given.centre_x - given.station_x[order], given.keel_height[order] - given.centre_z
    return strip_hull(x, keel, given.deadrise[order], given.chine_half_beam[order], intervals)


def _foils(given: SimpleNamespace) -> Foils:
    """A broach costs the forward system all its lift, or the starboard foil's if it has two."""
    port = np.tile([True, False], len(given.foil_x))

    def halves(values: Floats) -> Floats:
        return np.repeat(values, 2)

    forward = halves(given.foil_x) == given.foil_x.min()
    lost = bool(given.broach) & forward & ~(port & (halves(given.foil_count) == 2))
    return Foils(
        x=given.centre_x - halves(given.foil_x),
        y=np.where(port, 1, -1) * halves(given.foil_y),
        z=-given.centre_z - halves(given.foil_depth),
        lost=lost * halves(given.foil_lift) / 2,
        lift_slope=~lost * halves(given.lift_slope) / 2,
        height_gain=halves(given.height_gain),
        sink_gain=halves(given.sink_gain),
        pitch_gain=halves(given.pitch_gain),
        roll_gain=halves(given.roll_gain),
    )


def _plan(given: SimpleNamespace, hull: Hull) -> Plan:
    approach = Approach(given.speed, given.sink_speed, given.wave_height, given.gravity)
    pitches, lengths = np.unique(given.pitches), np.unique(given.wave_lengths)
    if not given.broach:
        points, both = given.centre_x - np.unique(given.contacts), (lengths, np.unique(given.further_wave_lengths))
        return contacts(hull, approach, pitches, np.unique(given.rolls), points, both, given.steepest_wave)
    forward = given.foil_x.argmin()
    foil = given.centre_x - given.foil_x[forward], -given.centre_z - given.foil_depth[forward]
    return broaches(hull, approach, pitches[0], foil, np.unique(given.emergences), lengths)


def _cases(given: SimpleNamespace, sweep: Sweep) -> dict[str, Floats]:
    peaks = {name: values.max(axis=1) for name, values in sweep.envelopes.items()}
    # Only a broach has a fall before the hull meets the water.
    first_wet = (np.abs(sweep.histories["vertical_force"]) > 0).argmax(axis=1)
    meeting = np.arange(len(first_wet)), np.maximum(first_wet - 1, 0) * bool(given.broach)
    return {
        **{name: _without_noise(sweep.histories[name][meeting]) for name in ("pitch", "roll", "sink_speed")},
        "wave_length": sweep.wave_length,
        "contact": np.clip(given.centre_x - sweep.contact, 0, given.length),
        "moment": np.maximum(peaks["sagging_moment"], peaks["hogging_moment"]),
        "pressure": peaks["pressure"],
        "acceleration": peaks["upward_acceleration"],
    }


def _first_greatest(values: Floats) -> int:
    """Cases that differ only by rounding are told apart the same way on every machine."""
    return int(np.argmax(values >= values.max() * (1 - 1e-9)))


def _at_points(name: str, envelope: Floats, strips_a_point: int) -> Floats:
    """From the strips, stern to bow, to the points, bow to stern.

    Pressure, shear and torque peak too sharply to be sampled, so a point takes the greatest of the strips around it.
    """
    points = envelope[::strips_a_point]
    if name.removesuffix("_apart") in ("pressure", "shear", "lateral_shear", "torque"):
        reach = strips_a_point // 2
        nearby = sliding_window_view(np.pad(envelope, reach), 2 * reach + 1)[::strips_a_point].max(axis=1)
        points = nearby if name == "pressure" else np.concatenate([points[:1], nearby[1:-1], points[-1:]])
    return _without_noise(points[::-1])


def _history(sweep: Sweep, case: int, count: int) -> dict[str, Floats]:
    """Even in steps, which are close where the load changes fast, and with a sample at the greatest moment."""
    steps = int(np.isfinite(sweep.histories["time"][case]).sum())
    samples = np.linspace(0, steps - 1, count)
    peak = np.abs(sweep.histories["moment"][case, :steps]).argmax()
    samples[np.abs(samples - peak).argmin()] = peak
    return {
        name: _without_noise(np.interp(samples, np.arange(steps), values[case, :steps]))
        for name, values in sweep.histories.items()
    }


def _without_noise(values: Floats) -> Floats:
    """What should be zero, such as the moment at the bow, would otherwise print as a tiny number."""
    return np.where(np.abs(values) < 1e-6 + 1e-12 * np.abs(values).max(), 0.0, values)
