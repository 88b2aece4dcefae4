"""Runs a set of impacts, and keeps each one's greatest loads along the hull and its history."""

from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import NDArray

from scantling.mechanics.impact.cases import Starts
from scantling.mechanics.impact.girder import Girder
from scantling.mechanics.impact.motion import Cases, Flight, Instant, Ship
from scantling.mechanics.impact.rigid_body import PITCH, ROLL, VELOCITY, acceleration_along_axis, cross
from scantling.mechanics.impact.strips import Pressures, Water
from scantling.mechanics.registry import Floats, OutOfRange

ENVELOPES = (
    "pressure",
    "sagging_moment",
    "hogging_moment",
    "shear",
    "lateral_moment",
    "lateral_shear",
    "torque",
    "upward_acceleration",
    "downward_acceleration",
    "lateral_acceleration",
    "surge_acceleration",
)
HISTORIES = (
    "time",
    "vertical_force",
    "lateral_force",
    "moment",
    "pressure",
    "centre_acceleration",
    "bow_acceleration",
    "sink_speed",
    "pitch",
    "roll",
    "roll_acceleration",
    "pitch_acceleration",
    "yaw_acceleration",
    "contact",
)
# After this many durations a ship has flown clear, or is only settling.
_MAX_DURATIONS = 4


@dataclass(frozen=True)
class Section:
    """The rectangle, about the body's x axis, over which accelerations are enveloped."""

    half_breadth: float
    bottom: float
    top: float


@dataclass(frozen=True)
class Sweep:
    """`envelopes` run by case and strip, and `histories` by case and step, with NaN after a case has ended.

    `contact` is the x of each case's most heavily loaded strip when the water's force is greatest.
    """

    envelopes: dict[str, Floats]
    histories: dict[str, Floats]
    contact: Floats
    cut_short: NDArray[np.bool_]


@dataclass(frozen=True)
class Extent:
    """How far an impact is followed: the time from first contact, and the change of pitch or roll."""

    duration: float
    turn: float


class _Ending:
    """An impact is over once the crest has passed the stern or its time is up, but not while its force or its bending
    moment is still reaching new peaks of more than half the sweep's greatest. One that turns too far is cut short."""

    def __init__(self, starts: Starts, stern: float, gravity: float, extent: Extent) -> None:
        self._starts, self._stern, self._gravity, self._extent = starts, stern, gravity, extent
        self._first_contact = np.full(len(starts.state), np.inf)
        self.cut_short = np.zeros(len(starts.state), dtype=bool)
        self._peaks = np.zeros((2, len(starts.state)))

    def over(self, now: Instant, force: Floats, moment: Floats) -> Cases:
        cases, state = now.cases, now.motion.state
        self._first_contact[cases] = np.minimum(self._first_contact[cases], np.where(force > 0, now.time, np.inf))
        passed = self._starts.waves.phase(cases, state[:, :1] + self._stern, now.time, self._gravity)[:, 0] > 0
        late = now.time - self._first_contact[cases] >= self._extent.duration
        spent = now.time >= _MAX_DURATIONS * self._extent.duration
        to_beat = np.maximum(self._peaks[:, cases], self._peaks.max(axis=1, keepdims=True) / 2)
        rising = (np.array([force, moment]) > to_beat).any(axis=0)
        self._peaks[:, cases] = np.maximum(self._peaks[:, cases], (force, moment))
        turned = np.abs(state - self._starts.state[cases])[:, [ROLL, PITCH]].max(axis=1) > self._extent.turn
        self.cut_short[cases] |= turned
        if (turned & np.isinf(self._first_contact[cases])).any():
            raise OutOfRange("the craft turns over before its hull meets the water; give the response of its foils")
        return np.asarray(cases[((passed | late) & ~rising) | spent | turned])


def run_sweep(
    ship: Ship, girder: Girder, section: Section, water: Water, starts: Starts, extent: Extent, refinement: float = 1
) -> Sweep:
    count = len(starts.state)
    flight = Flight(ship, water, starts.waves, starts.state, refinement)
    envelopes = np.zeros((len(ENVELOPES), count, len(ship.hull.x)))
    histories = []
    # No strip can have crossed anything before the start.
    before = Pressures(*np.full((len(fields(Pressures)), count, 1 if flight.level else 2, len(ship.hull.x)), 2.0))
    ending = _Ending(starts, ship.hull.x[0], water.gravity, extent)
    for now in flight:
        cases = now.cases
        loads = now.strips.loads(now.acceleration)
        bending = girder.loads(loads, now.foil_loads, now.motion.spin, now.acceleration)
        pressure = _pressure_since(now.strips.pressures(now.acceleration), before, cases)
        on_axis = acceleration_along_axis(ship.hull.x, now.motion.spin, now.acceleration)
        moment = bending.vertical_moment
        along_hull = (
            pressure,
            moment,
            -moment,
            bending.vertical_shear,
            np.abs(bending.lateral_moment),
            bending.lateral_shear,
            bending.torque,
            *_section_accelerations(now, on_axis, section),
        )
        envelopes[:, cases] = np.maximum(envelopes[:, cases], along_hull)
        total, contact = loads.sum(axis=2), ship.hull.x[(loads[:, 2] / ship.hull.length).argmax(axis=1)]
        histories.append(np.full((len(HISTORIES), count), np.nan))
        histories[-1][:, cases] = (*_history(now, total, moment, pressure, on_axis), contact)
        flight.stop(ending.over(now, np.linalg.norm(total[:, :3], axis=1), np.abs(moment).max(axis=1)))
    named = dict(zip(HISTORIES, np.stack(histories, axis=2), strict=True))
    contact = named.pop("contact")[np.arange(count), np.nanargmax(named["vertical_force"], axis=1)]
    return Sweep(dict(zip(ENVELOPES, envelopes, strict=True)), named, contact, ending.cut_short)


def _pressure_since(now: Pressures, before: Pressures, cases: Cases) -> Floats:
    """The greater side's, over the last step. Keeps `now` in `before` for the next."""
    names = [each.name for each in fields(Pressures)]
    greatest = now.greatest_since(Pressures(*(getattr(before, name)[cases] for name in names)))
    for name in names:
        getattr(before, name)[cases] = getattr(now, name)
    return np.asarray(greatest.max(axis=1))


def _section_accelerations(now: Instant, on_axis: Floats, section: Section) -> tuple[Floats, ...]:
    """Upward, downward, lateral and surge, each at the worst corner of the section."""
    corners = np.array([[0, side * section.half_breadth, z] for side in (1, -1) for z in (section.bottom, section.top)])
    spin = now.motion.spin[:, None]
    extra = cross(now.acceleration[:, None, 3:], corners) + cross(spin, cross(spin, corners))
    most, least = on_axis + extra.max(axis=1)[..., None], -(on_axis + extra.min(axis=1)[..., None])
    either = np.maximum(most, least)
    return most[:, 2], least[:, 2], either[:, 1], either[:, 0]


def _history(now: Instant, total: Floats, moment: Floats, pressure: Floats, on_axis: Floats) -> tuple[Floats, ...]:
    state = now.motion.state
    return (
        now.time,
        total[:, 2],
        total[:, 1],
        moment[np.arange(len(moment)), np.abs(moment).argmax(axis=1)],
        pressure.max(axis=1),
        now.acceleration[:, 2],
        on_axis[:, 2, -1],
        -state[:, VELOCITY][:, 2],
        state[:, PITCH],
        state[:, ROLL],
        now.acceleration[:, 3],
        -now.acceleration[:, 4],
        now.acceleration[:, 5],
    )
