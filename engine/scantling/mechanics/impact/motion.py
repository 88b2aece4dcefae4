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

MAX_STEPS = 1500
# In a tick the ship goes at most this share of its length, and the mass that the water must move grows by about this.
_LENGTH_A_TICK = 1 / 30
_MASS_A_TICK = 0.1
# The foils may shorten a tick by this factor at most.
_QUICKEST_FOILS = 20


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
        self._least_pace = max(advance, ship.foils.quickest_rate(ship.body, water.density, speed))
        if self._least_pace > _QUICKEST_FOILS * advance:
            raise OutOfRange("the foils respond too fast to follow; check the inertias and the control gains")
        self._latest: tuple[Floats, Instant] | None = None

    def stop(self, cases: Cases) -> None:
        self._running = np.setdiff1d(self._running, cases, assume_unique=True)

    def __iter__(self) -> Iterator[Instant]:
        """The start, and then every tick of the cases that have not been stopped."""
        from scipy.integrate import RK23

        # Peaks are sharper than the motion that they cause, so a step spans two ticks and the first is interpolated.
        step = 2 / self._refinement
        start = np.column_stack([self._start, np.zeros(len(self._start))]).ravel()
        # The clocks control the error, so one case's steps do not depend on which others are run with it.
        solver = RK23(self._rates, 0, start, np.inf, first_step=step, max_step=step, atol=np.inf)
        yield self._instant(solver.y)
        for _ in range(round(MAX_STEPS * self._refinement)):
            if not len(self._running):
                return
            solver.step()
            end = self._instant(solver.y)
            yield from (self._instant(solver.dense_output()(solver.t - step / 2)), end)
        raise OutOfRange(f"an impact needs more than {MAX_STEPS:,} steps; check the weights and the stations")

    def _rates(self, _: float, packed: Floats) -> Floats:
        now = self._instant(packed)
        rates = np.zeros((len(self._start), STATE_SIZE + 1))
        rates[now.cases, :STATE_SIZE], rates[now.cases, STATE_SIZE] = now.motion.rates(now.acceleration), 1
        rates[now.cases] /= self._pace(now.strips)[:, None]
        if not np.isfinite(rates).all():
            raise OutOfRange("the motion grows without limit")
        return rates.ravel()

    def _pace(self, strips: Strips) -> Floats:
        """Ticks a second. A strip counts most while its mass grows, and less the further it is from that."""
        body, hull = self._ship.body, self._ship.hull
        mobility = 1 / body.mass + hull.x**2 / body.inertia[1] + hull.half_beam**2 / 4 / body.inertia[0]
        depth = strips.full_immersion
        reach = np.maximum(np.maximum(strips.immersion, depth - strips.immersion), depth)
        growth = strips.strip_mass * mobility * (1 + self.level) * np.abs(strips.speed) * depth / (reach * reach)
        return np.asarray(np.hypot(self._least_pace, growth.sum(axis=(1, 2)) / _MASS_A_TICK))

    def _instant(self, packed: Floats) -> Instant:
        if self._latest and self._latest[1].cases is self._running and np.array_equal(self._latest[0], packed):
            return self._latest[1]
        ship, water, cases = self._ship, self._water, self._running
        rows = packed.reshape(-1, STATE_SIZE + 1)[cases]
        motion, time = Motion(rows[:, :STATE_SIZE]), rows[:, STATE_SIZE]
        along, height = keel_points(ship.hull, motion)
        sea = self._waves.surface(cases, along, time, water.gravity)
        strips = Strips(ship.hull, water, motion, sea, sea.height - height, self.level)
        foil_loads = ship.foils.loads(motion, water.density, self._incidence(cases, motion, time) - self._trim[cases])
        load, added_mass = strips.load_and_added_mass()
        acceleration = ship.body.acceleration(motion.spin, load + foil_loads.sum(axis=2), added_mass)
        self._latest = packed.copy(), Instant(cases, time, motion, strips, foil_loads, acceleration)
        return self._latest[1]

    def _incidence(self, cases: Cases, motion: Motion, time: Floats) -> Floats:
        foils = self._ship.foils
        if not foils.lift_slope.any():
            return np.zeros((len(cases), 1))
        points = motion.state[:, :3, None] + foils.points(motion)
        sea = self._waves.surface(cases, points[:, 0], time, self._water.gravity)
        decay = np.exp(self._waves.wavenumber[cases, None] * np.minimum(points[:, 2] - sea.height, 0))
        return foils.incidence(motion, (decay * sea.velocity[0], decay * sea.velocity[1]))
