"""How each impact of a sweep starts: the ship's attitude and motion, the wave, and where the two meet."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product

import numpy as np

from scantling.mechanics.impact.hull import Hull
from scantling.mechanics.impact.motion import Waves, lifted_clear
from scantling.mechanics.impact.rigid_body import HEIGHT, PITCH, ROLL, STATE_SIZE, VELOCITY, Motion
from scantling.mechanics.impact.trochoid import length_for_slope, phase_of_orbit, steepest_phase, surface
from scantling.mechanics.registry import Floats

# A bottom that does not rise toward the wave meets one this flat, which is calm water with a slow swell.
_FLATTEST = np.radians(0.1)


@dataclass(frozen=True)
class Approach:
    """How fast the ship comes on, and the sea that it meets."""

    speed: float
    sink_speed: float
    wave_height: float
    gravity: float


@dataclass(frozen=True)
class Starts:
    """Each case's state at the start, and its wave."""

    state: Floats
    waves: Waves


@dataclass(frozen=True)
class Plan:
    """The cases of a sweep, one row of coordinates each. `steps` are about half the way from one to the next."""

    grid: Floats
    steps: Floats
    starts: Callable[[Floats], Starts]

    def around(self, cases: Floats, scale: float) -> Floats:
        """A share of a step either way along each coordinate, within the grid's bounds."""
        moves = scale * np.vstack([np.diag(self.steps), -np.diag(self.steps)])
        near = (cases[:, None] + moves).reshape(-1, len(self.steps))
        return np.clip(near, self.grid.min(axis=0), self.grid.max(axis=0))


def contacts(
    hull: Hull,
    approach: Approach,
    pitches: Floats,
    rolls: Floats,
    points: Floats,
    wave_lengths: tuple[Floats, Floats],
    steepest_wave: float,
) -> Plan:
    """Every combination, with the keel at each of `points` on the steepest part of an oncoming wave.

    Each meets the wave whose slope matches the keel's there, up to `steepest_wave`, and the first set of
    `wave_lengths`. Where the deadrise is less than the greatest roll, the roll that lays that side flat is added. At
    the greatest pitch and roll, where the hull strikes hardest, every other point meets each of the second set.
    """
    cases: list[tuple[float, ...]] = []
    slopes, deadrises = (np.interp(points, hull.x, values) for values in (hull.slope, hull.deadrise))
    for pitch, (x, slope, deadrise) in product(pitches, zip(points, slopes, deadrises, strict=True)):
        lengths = [*wave_lengths[0]]
        # In calm water the ship touches at its lowest point, wherever it is aimed, so one such case is enough.
        if pitch + slope > _FLATTEST or x == points[np.abs(pitch + slopes).argmin()]:
            lengths.append(length_for_slope(approach.wave_height, np.clip(pitch + slope, _FLATTEST, steepest_wave)))
        cases += product([pitch], sorted({*rolls, min(deadrise, rolls.max())}), [x], np.log(lengths))
    for number, length in enumerate(wave_lengths[1]):
        cases += product([pitches.max()], [rolls.max()], points[number % 2 :: 2], [np.log(length)])

    def starts(cases: Floats) -> Starts:
        pitch, roll, x, log_length = cases.T
        waves = Waves(approach.wave_height / 2, 2 * np.pi / np.exp(log_length))
        phase = steepest_phase(waves.amplitude, waves.wavenumber)
        return _placed(hull, approach, waves, pitch, roll, (x, np.interp(x, hull.x, hull.keel)), phase)

    steps = *(_half_step(values) for values in (pitches, rolls, points)), _half_step(np.log(np.union1d(*wave_lengths)))
    return Plan(np.array(cases), np.array(steps), starts)


def broaches(
    hull: Hull, approach: Approach, trim: float, foil: tuple[float, float], emergences: Floats, wave_lengths: Floats
) -> Plan:
    """Level flight, with the foil at this x and z just leaving the back of the wave before the one that is struck.

    `emergences` are orbit angles from that wave's crest, so a half turn is the trough.
    """

    def starts(cases: Floats) -> Starts:
        angle, log_length = cases.T
        waves = Waves(approach.wave_height / 2, 2 * np.pi / np.exp(log_length), first_phase=-3 * np.pi)
        phase = phase_of_orbit(angle - 2 * np.pi, waves.amplitude, waves.wavenumber)
        same = np.ones_like(angle)
        return _placed(hull, approach, waves, trim * same, 0 * same, (foil[0] * same, foil[1] * same), phase)

    axes = emergences, np.log(wave_lengths)
    return Plan(np.array(list(product(*axes))), np.array([_half_step(values) for values in axes]), starts)


def _half_step(values: Floats) -> float:
    return float(np.ptp(values)) / max(len(values) - 1, 1) / 2


def _placed(
    hull: Hull,
    approach: Approach,
    waves: Waves,
    pitch: Floats,
    roll: Floats,
    point: tuple[Floats, Floats],
    phase: Floats,
) -> Starts:
    """Puts a point of the centre plane on the surface at this phase, and then lifts any ship that is in the water."""
    state = np.zeros((len(pitch), STATE_SIZE))
    state[:, PITCH], state[:, ROLL] = pitch, roll
    state[:, VELOCITY] = approach.speed, 0, -approach.sink_speed
    turn = Motion(state).rotation
    offset = turn[..., 0] * point[0][:, None] + turn[..., 2] * point[1][:, None]
    state[:, 0] = phase / waves.wavenumber - offset[:, 0]
    state[:, HEIGHT] = surface(phase, waves.amplitude, waves.wavenumber, approach.gravity).height - offset[:, HEIGHT]
    return Starts(lifted_clear(hull, waves, approach.gravity, state), waves)
