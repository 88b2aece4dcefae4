"""Follows a foilborne ship through a wave impact, for many cases at once."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from scantling.mechanics.impact.foils import Foils
from scantling.mechanics.impact.hull import Hull
from scantling.mechanics.impact.rigid_body import HEIGHT, LATERAL, STATE_SIZE, VELOCITY, Body, Motion
from scantling.mechanics.impact.strips import Strips, Water, bottom_depths, keel_points
from scantling.mechanics.impact.trochoid import Surface, surface, wave_frequency
from scantling.mechanics.registry import Floats, OutOfRange

Cases = NDArray[np.intp]

MAX_STEPS = 3000
# In a tick the ship goes at most this share of its length, and the mass that the water must move grows by about this.
_LENGTH_A_TICK = 1 / 30
_MASS_A_TICK = 0.1
# The foils may shorten a tick by this factor at most.
_QUICKEST_FOILS = 40
# The integration is stable while the foils' response moves less than 0.54 radians a tick.
_FOILS_A_TICK = 0.5


@dataclass(frozen=True)
class Ship:
    """A hull's shape, its mass and its foils."""

    hull: Hull
    body: Body
    foils: Foils


@dataclass(frozen=True)
class Waves:
    """One wave for each case, which ends at the trough after its crest and starts at the trough of `first_phase`."""

    amplitude: float
    wavenumber: Floats
    first_phase: float = -np.pi

    def phase(self, cases: Cases, x: Floats, time: Floats, gravity: float) -> Floats:
        wavenumber = self.wavenumber[cases, None]
        return wavenumber * x + wave_frequency(wavenumber, gravity) * time[:, None]

    def surface(self, cases: Cases, x: Floats, time: Floats, gravity: float) -> Surface:
        phase = np.clip(self.phase(cases, x, time, gravity), self.first_phase, np.pi)
        return surface(phase, self.amplitude, self.wavenumber[cases, None], gravity)


@dataclass(frozen=True)
class Instant:
    """Some of the cases, each at its own time. Accelerations and loads are changes from steady flight."""

    cases: Cases
    time: Floats
    motion: Motion
    strips: Strips
    foil_loads: Floats
    acceleration: Floats


def lifted_clear(hull: Hull, waves: Waves, gravity: float, state: Floats) -> Floats:
    """Raises each ship that is in the water until it only touches."""
    motion, cases = Motion(state), np.arange(len(state))
    along, height = keel_points(hull, motion)
    keel_depth = waves.surface(cases, along, np.zeros(len(state)), gravity).height - height
    depth = np.maximum(keel_depth, bottom_depths(hull, motion, keel_depth).max(axis=1))
    raised = state.copy()
    raised[:, HEIGHT] += np.maximum(depth.max(axis=1), 0)
    return raised


class Flight:
    """Each case has its own clock, which slows while its virtual mass grows, so that all can share one integration.

    `refinement` divides every step.
    """

    def __init__(self, ship: Ship, water: Water, waves: Waves, start: Floats, refinement: float = 1) -> None:
        self._ship, self._water, self._waves, self._start = ship, water, waves, start
        self._refinement = refinement
        self._running = np.arange(len(start))
        self.level = ship.foils.are_symmetrical() and not start[:, LATERAL].any()
        self._trim = self._incidence(self._running, Motion(start), np.zeros(len(start)))
        speed = float(np.linalg.norm(start[:, VELOCITY], axis=1).max())
        advance = speed / ship.hull.length.sum() / _LENGTH_A_TICK
        self._least_pace = max(advance, ship.foils.quickest_rate(ship.body, water.density, speed) / _FOILS_A_TICK)
        if self._least_pace > _QUICKEST_FOILS * advance:
            raise OutOfRange("the foils respond too fast to follow; check the inertias and the control gains")

    def stop(self, cases: Cases) -> None:
        if len(cases):
            self._running = np.setdiff1d(self._running, cases, assume_unique=True)

    def __iter__(self) -> Iterator[Instant]:
        """The start, and then every tick of the cases that have not been stopped."""
        step = 1 / self._refinement
        rows = np.column_stack([self._start, np.zeros(len(self._start))])
        earlier: list[Floats] = []
        for _ in range(round(MAX_STEPS * self._refinement)):
            now = self._instant(rows)
            yield now
            if not len(self._running):
                return
            rates = self._rates(now)
            rows = rows + step * self._mean_rates(rows, step, rates, earlier)
            earlier = [rates, *earlier[:1]]
        raise OutOfRange(f"an impact needs more than {MAX_STEPS:,} steps; check the weights and the stations")

    def _mean_rates(self, rows: Floats, step: float, rates: Floats, earlier: list[Floats]) -> Floats:
        """Over one step, to third order. Adams and Bashforth need the forces only at the ticks, where the peaks do too.

        Kutta's rule takes the first two steps.
        """
        if len(earlier) == 2:
            return (23 * rates - 16 * earlier[0] + 5 * earlier[1]) / 12
        middle = self._rates(self._instant(rows + step / 2 * rates))
        return (rates + 4 * middle + self._rates(self._instant(rows + step * (2 * middle - rates)))) / 6

    def _rates(self, now: Instant) -> Floats:
        """Of the state and the time, for each tick."""
        rates = np.zeros((len(self._start), STATE_SIZE + 1))
        rates[now.cases, :STATE_SIZE], rates[now.cases, STATE_SIZE] = now.motion.rates(now.acceleration), 1
        rates[now.cases] /= self._pace(now.strips)[:, None]
        if not np.isfinite(rates).all():
            raise OutOfRange("the motion grows without limit")
        return rates

    def _pace(self, strips: Strips) -> Floats:
        """Ticks a second. A strip counts most while its mass grows, and less the further it is from that."""
        body, hull = self._ship.body, self._ship.hull
        mobility = 1 / body.mass + hull.x**2 / body.inertia[1] + hull.half_beam**2 / 4 / body.inertia[0]
        depth = strips.full_immersion
        reach = np.maximum(np.maximum(strips.immersion, depth - strips.immersion), depth)
        growth = strips.strip_mass * mobility * (1 + self.level) * np.abs(strips.speed) * depth / (reach * reach)
        return np.asarray(np.hypot(self._least_pace, growth.sum(axis=(1, 2)) / _MASS_A_TICK))

    def _instant(self, rows: Floats) -> Instant:
        ship, water, cases = self._ship, self._water, self._running
        motion, time = Motion(rows[cases, :STATE_SIZE]), rows[cases, STATE_SIZE]
        along, height = keel_points(ship.hull, motion)
        sea = self._waves.surface(cases, along, time, water.gravity)
        strips = Strips(ship.hull, water, motion, sea, sea.height - height, self.level)
        foil_loads = ship.foils.loads(motion, water.density, self._incidence(cases, motion, time) - self._trim[cases])
        load, added_mass = strips.load_and_added_mass()
        acceleration = ship.body.acceleration(motion.spin, load + foil_loads.sum(axis=2), added_mass)
        return Instant(cases, time, motion, strips, foil_loads, acceleration)

    def _incidence(self, cases: Cases, motion: Motion, time: Floats) -> Floats:
        foils = self._ship.foils
        if not foils.lift_slope.any():
            return np.zeros((len(cases), 1))
        points = motion.state[:, :3, None] + foils.points(motion)
        sea = self._waves.surface(cases, points[:, 0], time, self._water.gravity)
        decay = np.exp(self._waves.wavenumber[cases, None] * np.minimum(points[:, 2] - sea.height, 0))
        return foils.incidence(motion, (decay * sea.velocity[0], decay * sea.velocity[1]))
