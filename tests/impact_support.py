"""Small craft and calls that the wave impact tests share. All values are in SI units."""

from functools import cache
from unittest.mock import patch

import numpy as np

import scantling
from scantling.mechanics import wave_impacts
from scantling.mechanics.impact.foils import Foils
from scantling.mechanics.impact.hull import strip_hull
from scantling.mechanics.impact.motion import Flight, Ship, Waves
from scantling.mechanics.impact.rigid_body import HEIGHT, PITCH, ROLL, STATE_SIZE, VELOCITY, Body
from scantling.mechanics.impact.strips import Water
from scantling.mechanics.impact.wedge import VirtualMass
from support import SPECS, mapping_of

DENSITY = 1025.0
GRAVITY = 9.80665
# Appendix 10.3's constants, for a deadrise in radians.
LAW = VirtualMass(np.radians(7), (17.502, np.degrees(0.0129), -0.1348 * np.degrees(1) ** 2), np.radians(1))
CONDITIONS = ("takeoff", "landing", "broach", "maneuver")


def foils_at(x, y=0.0, **values):
    names = ("z", "lost", "lift_slope", "height_gain", "sink_gain", "pitch_gain", "roll_gain")
    given = dict.fromkeys(names, 0.0) | {"x": x, "y": y} | values
    return Foils(**{name: np.broadcast_to(np.asarray(value, float), len(x)) for name, value in given.items()})


def prism(deadrise, half_beam=3.0, length=10.0, mass=10_000.0, foils=None, intervals=20):
    """A hull of one section, with its keel on the body's axis."""
    ends = np.ones(2)
    x = np.array([-length, length]) / 2
    hull = strip_hull(x, 0 * ends, np.radians(deadrise) * ends, half_beam * ends, intervals)
    return Ship(hull, Body(mass, mass * np.array([1, length**2 / 10, length**2 / 10])), foils or foils_at([0.0]))


def state_of(height=0.0, speed=0.0, sink=0.0, pitch=0.0, roll=0.0):
    state = np.zeros((1, STATE_SIZE))
    state[0, [HEIGHT, PITCH, ROLL]] = height, np.radians(pitch), np.radians(roll)
    state[0, VELOCITY] = speed, 0, -sink
    return state


def calm_flight(ship, state, gravity=0.0, refinement=1):
    return Flight(ship, Water(DENSITY, gravity, LAW), Waves(0.0, np.ones(1)), state, refinement)


def hydrofoil():
    """The example craft, as a mapping to alter."""
    return mapping_of(SPECS / "hydrofoil.yaml")


def calls_for(spec):
    """The arguments that the rules pass to the method, which is not run."""
    calls = []

    def record(**arguments):
        calls.append({name: np.array(each) if isinstance(each, tuple) else each for name, each in arguments.items()})
        raise ArithmeticError

    with patch.object(wave_impacts, "remembered", record):
        assert scantling.check(spec).tables
    return calls


@cache
def example_calls():
    """By weight and condition."""
    names = [(weight, condition) for weight in ("maximum", "minimum") for condition in CONDITIONS]
    return dict(zip(names, calls_for(hydrofoil()), strict=True))


def investigate(condition, weight="maximum", **changes):
    changes = {name: np.asarray(value, float) if isinstance(value, list) else value for name, value in changes.items()}
    if "wave_lengths" in changes:
        changes = {"further_wave_lengths": np.array([]), "searches": 0.0} | changes
    return wave_impacts.wave_impacts(**example_calls()[weight, condition] | changes)
