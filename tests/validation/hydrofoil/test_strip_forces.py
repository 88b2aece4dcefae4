"""Each strip's force on a prismatic wedge, worked a second way.

The product differentiates the virtual momentum by hand, in the body's axes. Here planes of water stand still in the
earth's axes, the keel is moved through them, and each plane's momentum is differenced in time.
"""

import numpy as np
import pytest
from pytest import approx

from impact_support import DENSITY, GRAVITY, calm_flight, prism, state_of
from scantling.mechanics.impact.rigid_body import SPIN

LENGTH, STRIPS, PLANES_A_STRIP = 10.0, 80, 400
TICK = 2e-5


def virtual_mass(immersion, deadrise, half_beam):
    """Appendix 10.3, up to that of a flat plate."""
    factor = (90 / deadrise - 1) ** 2
    if deadrise < 7:
        factor = (17.502 + 0.0129 * deadrise - 0.1348 * deadrise**2) * np.pi / 2 / np.tan(np.radians(deadrise))
    return DENSITY * np.pi / 2 * np.minimum(factor * np.maximum(immersion, 0) ** 2, half_beam**2)


def immersion_at(time, along, case):
    """In the planes that are normal to the keel at time zero. Points of the centre plane are x + iz."""
    trim = np.radians(case["pitch"])
    forward = np.exp(1j * trim)
    middle = 1j * case["height"]
    moved = middle + (case["speed"] - 1j * case["sink"]) * time + 1j * forward * case["heave"] * time**2 / 2
    keel = np.exp(1j * (trim + case["pitch_rate"] * time + case["pitch_acceleration"] * time**2 / 2))
    planes = middle + along * forward
    risen = ((moved - planes) / keel).imag / (1j * forward / keel).imag
    return -planes.imag / np.cos(trim) - risen


def force_per_length(along, case, deadrise, half_beam):
    def momentum(time):
        before, now, after = (immersion_at(time + step, along, case) for step in (-TICK, 0, TICK))
        return virtual_mass(now, deadrise, half_beam) * (after - before) / (2 * TICK)

    return (momentum(TICK) - momentum(-TICK)) / (2 * TICK)


def buoyancy_per_length(along, case, deadrise, half_beam):
    """By counting columns of water across the section."""
    across = (np.arange(200) + 0.5) / 200 * half_beam
    depths = immersion_at(0, along, case)[:, None] - across * np.tan(np.radians(deadrise))
    return DENSITY * GRAVITY * 2 * half_beam * np.maximum(depths, 0).mean(axis=1)


STEADY = {"heave": 0.0, "pitch_rate": 0.0, "pitch_acceleration": 0.0}
CASES = {
    "planing": STEADY | {"height": 0.0, "speed": 20.0, "sink": 0.0, "pitch": 4.0},
    "landing": STEADY | {"height": -0.1, "speed": 22.0, "sink": 1.5, "pitch": 6.0},
    "slowing": STEADY | {"height": -0.1, "speed": 22.0, "sink": 3.0, "pitch": 5.0, "heave": 30.0},
    "pitching": {"height": -0.1, "speed": 22.0, "sink": 3.0, "pitch": 5.0}
    | {"heave": 20.0, "pitch_rate": -0.2, "pitch_acceleration": 4.0},
}


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize(("deadrise", "half_beam"), [(5, 3.0), (12, 1.5), (25, 3.0)])
def test_each_strips_force_is_the_change_of_momentum_in_planes_that_stand_still(name, deadrise, half_beam):
    case = CASES[name]
    state = state_of(**{key: case[key] for key in ("height", "speed", "sink", "pitch")})
    # The body's y axis is to port, so bow up is negative about it.
    state[0, SPIN] = 0, -case["pitch_rate"], 0
    acceleration = np.array([[0, 0, case["heave"], 0, -case["pitch_acceleration"], 0]])
    ship = prism(deadrise, half_beam, LENGTH, intervals=STRIPS)
    found = next(iter(calm_flight(ship, state, GRAVITY))).strips.loads(acceleration)[0, 2]

    count = STRIPS * PLANES_A_STRIP
    along = ((np.arange(count) + 0.5) / count - 0.5) * LENGTH
    per_length = force_per_length(along, case, deadrise, half_beam)
    coarse = along[::20]
    floating = np.interp(along, coarse, buoyancy_per_length(coarse, case, deadrise, half_beam))
    per_length += floating * np.cos(np.radians(case["pitch"]))
    expected = np.bincount((np.arange(count) + PLANES_A_STRIP // 2) // PLANES_A_STRIP, per_length) * LENGTH / count

    assert expected.max() > 1000
    assert found.sum() == approx(expected.sum(), rel=0.005)
    # The strips at the ends are half as long, and take the values at the ends.
    assert found[1:-1] == approx(expected[1:-1], abs=0.01 * expected.max())
