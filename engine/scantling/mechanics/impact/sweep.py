"""Runs a set of impacts, and keeps each one's greatest loads along the hull and its history."""

from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import NDArray

from scantling.mechanics.impact.cases import Starts
from scantling.mechanics.impact.girder import Girder, GirderLoads
from scantling.mechanics.impact.motion import Cases, Flight, Instant, Ship
from scantling.mechanics.impact.rigid_body import PITCH, ROLL, VELOCITY, acceleration_along_axis, cross
from scantling.mechanics.impact.strips import Pressures, Water
from scantling.mechanics.registry import Floats, OutOfRange

_LOCAL_LOADS = ("pressure", *(f"{way}_acceleration" for way in ("upward", "downward", "lateral", "surge")))
_GIRDER_LOADS = ("sagging_moment", "hogging_moment", "lateral_moment", "lateral_shear", "shear", "torque")
_HISTORIES = (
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
    wave_length: Floats
    # Of any case so far: the water's force, and the vertical moment.
    greatest: Floats

    def followed_by(self, other: "Sweep") -> "Sweep":
        steps = max(each.histories["time"].shape[1] for each in (self, other))

        def padded(history: Floats) -> Floats:
            return np.pad(history, ((0, 0), (0, steps - history.shape[1])), constant_values=np.nan)

        return Sweep(
            {name: np.vstack([each, other.envelopes[name]]) for name, each in self.envelopes.items()},
            {name: np.vstack([padded(each), padded(other.histories[name])]) for name, each in self.histories.items()},
            np.concatenate([self.contact, other.contact]),
            np.concatenate([self.cut_short, other.cut_short]),
            np.concatenate([self.wave_length, other.wave_length]),
            other.greatest,
        )


@dataclass(frozen=True)
class Extent:
    """How far an impact is followed: the time from first contact, and the change of pitch or roll."""

    duration: float
    turn: float


@dataclass(frozen=True)
class Setup:
    """All that the impacts of a sweep share. The girder's loads are to be multiplied by `girder_factor`."""

    ship: Ship
    girder: Girder
    section: Section
    water: Water
    extent: Extent
    girder_factor: float
    refinement: float


class _Ending:
    """An impact is over once the crest has passed the stern or its time is up, but not while its force or its bending
    moment is still reaching new peaks of more than half the sweep's greatest. One that turns too far is cut short."""

    def __init__(self, setup: Setup, starts: Starts, greatest: Floats) -> None:
        self._starts, self._extent = starts, setup.extent
        self._stern, self._gravity = setup.ship.hull.x[0], setup.water.gravity
        self._first_contact = np.full(len(starts.state), np.inf)
        self._peaks = np.zeros((2, len(starts.state)))
        self.cut_short = np.zeros(len(starts.state), dtype=bool)
        self.greatest = greatest

    def over(self, now: Instant, force: Floats, moment: Floats) -> Cases:
        cases, state = now.cases, now.motion.state
        self._first_contact[cases] = np.minimum(self._first_contact[cases], np.where(force > 0, now.time, np.inf))
        passed = self._starts.waves.phase(cases, state[:, :1] + self._stern, now.time, self._gravity)[:, 0] > 0
        late = now.time - self._first_contact[cases] >= self._extent.duration
        spent = now.time >= _MAX_DURATIONS * self._extent.duration
        rising = (np.array([force, moment]) > np.maximum(self._peaks[:, cases], self.greatest[:, None] / 2)).any(axis=0)
        self._peaks[:, cases] = np.maximum(self._peaks[:, cases], (force, moment))
        self.greatest = np.maximum(self.greatest, (force.max(), moment.max()))
        turned = np.abs(state - self._starts.state[cases])[:, [ROLL, PITCH]].max(axis=1) > self._extent.turn
        self.cut_short[cases] |= turned
        if (turned & np.isinf(self._first_contact[cases])).any():
            raise OutOfRange("the craft turns over before its hull meets the water; give the response of its foils")
        return np.asarray(cases[((passed | late) & ~rising) | spent | turned])


class _GirderEnvelope:
    """Each case's greatest girder loads, in two readings. In the second the foils' part escapes the dynamic factor."""

    def __init__(self, setup: Setup, count: int) -> None:
        self._girder, self._unmagnified = setup.girder, 1 - 1 / setup.girder_factor
        points = len(setup.ship.hull.x)
        self._most, self._least = np.zeros((2, 2, count, 2, points))
        self._shears = np.zeros((2, count, 3, points + 1 + 2 * len(setup.girder.foil_x)))

    def add(self, now: Instant, loads: GirderLoads) -> None:
        foils = self._girder.from_foils(self._unmagnified * now.foil_loads)
        for reading, (moments, shears) in enumerate((loads, map(np.subtract, loads, foils))):
            rows = reading, now.cases
            self._most[rows] = np.maximum(self._most[rows], moments)
            self._least[rows] = np.minimum(self._least[rows], moments)
            self._shears[rows] = np.maximum(self._shears[rows], np.abs(shears))

    def named(self) -> dict[str, Floats]:
        envelopes: dict[str, Floats] = {}
        for suffix, most, least, shears in zip(("", "_apart"), self._most, -self._least, self._shears, strict=True):
            moments = most[:, 0], least[:, 0], np.maximum(most, least)[:, 1]
            loads = zip(_GIRDER_LOADS, (*moments, *self._girder.at_points(shears).transpose(1, 0, 2)), strict=True)
            envelopes |= {name + suffix: values for name, values in loads}
        return envelopes


def run_sweep(setup: Setup, starts: Starts, earlier: Sweep | None = None) -> Sweep:
    """Follows each impact to its end. They are added to those of an `earlier` sweep."""
    count, hull = len(starts.state), setup.ship.hull
    flight = Flight(setup.ship, setup.water, starts.waves, starts.state, setup.refinement)
    local, girder = np.zeros((len(_LOCAL_LOADS), count, len(hull.x))), _GirderEnvelope(setup, count)
    histories = []
    # No strip can have crossed anything before the start.
    before = Pressures(*np.full((len(fields(Pressures)), count, 1 if flight.level else 2, len(hull.x)), 2.0))
    ending = _Ending(setup, starts, earlier.greatest if earlier else np.zeros(2))
    for now in flight:
        cases = now.cases
        loads = now.strips.loads(now.acceleration)
        bending = setup.girder.loads(loads, now.foil_loads, now.motion.spin, now.acceleration)
        girder.add(now, bending)
        pressure = _pressure_since(now.strips.pressures(now.acceleration), before, cases)
        on_axis = acceleration_along_axis(hull.x, now.motion.spin, now.acceleration)
        local[:, cases] = np.maximum(local[:, cases], (pressure, *_section_accelerations(now, on_axis, setup.section)))
        moment = bending.moments[:, 0]
        total, contact = loads.sum(axis=2), hull.x[(loads[:, 2] / hull.length).argmax(axis=1)]
        histories.append(np.full((len(_HISTORIES), count), np.nan))
        histories[-1][:, cases] = (*_history(now, total, moment, pressure, on_axis), contact)
        flight.stop(ending.over(now, np.linalg.norm(total[:, :3], axis=1), np.abs(moment).max(axis=1)))
    named = dict(zip(_HISTORIES, np.stack(histories, axis=2), strict=True))
    contact = named.pop("contact")[np.arange(count), np.nanargmax(named["vertical_force"], axis=1)]
    envelopes = dict(zip(_LOCAL_LOADS, local, strict=True)) | girder.named()
    sweep = Sweep(envelopes, named, contact, ending.cut_short, 2 * np.pi / starts.waves.wavenumber, ending.greatest)
    return earlier.followed_by(sweep) if earlier else sweep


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
