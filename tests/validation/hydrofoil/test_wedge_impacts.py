"""The impact calculation against closed forms: momentum theory, 3.3.4's pressures, planing, statics and wave theory."""

import numpy as np
import pytest
from pytest import approx

from impact_support import DENSITY, GRAVITY, calm_flight, foils_at, prism, state_of
from scantling.mechanics.impact.girder import Girder, lump_masses
from scantling.mechanics.impact.hull import strip_hull
from scantling.mechanics.impact.motion import Ship
from scantling.mechanics.impact.rigid_body import HEIGHT, PITCH, ROLL, SPIN, VELOCITY, Body, Motion
from scantling.mechanics.impact.trochoid import length_for_slope, steepest_phase, surface

STILL = np.zeros((1, 6))
FOOT, PSI = 0.3048, 6894.757


def first_instant(ship, gravity=0.0, **state):
    return next(iter(calm_flight(ship, state_of(**state), gravity)))


def force_on(ship, **state):
    """On a hull that is held at its speed."""
    return first_instant(ship, **state).strips.loads(STILL)[0].sum(axis=1)


def until(flight, is_over):
    for now in flight:
        if is_over(now):
            return
        yield now


def coefficient(deadrise):
    if deadrise >= 7:
        return (90 / deadrise - 1) ** 2
    return (17.502 + 0.0129 * deadrise - 0.1348 * deadrise**2) * np.pi / 2 / np.tan(np.radians(deadrise))


@pytest.mark.parametrize("deadrise", [4, 10, 25])
def test_a_dropped_wedge_follows_momentum_theory(deadrise):
    from scipy.interpolate import CubicSpline

    ship, entry = prism(deadrise, half_beam=1.5), 6.0

    def mass_ratio(now):
        return DENSITY * np.pi / 2 * coefficient(deadrise) * now.motion.state[0, HEIGHT] ** 2 * 10 / ship.body.mass

    drop = list(until(calm_flight(ship, state_of(sink=entry)), lambda now: mass_ratio(now) > 2))
    ratios = np.array([mass_ratio(now) for now in drop])
    assert ratios[-1] > 1.5
    assert [-now.motion.state[0, VELOCITY][2] for now in drop] == approx(entry / (1 + ratios), rel=0.001)
    decelerations = np.array([now.acceleration[0, 2] for now in drop])
    finely = np.linspace(0, 1, 5001)
    assert finely[CubicSpline(np.sqrt(ratios), decelerations)(finely).argmax()] ** 2 == approx(1 / 5, rel=0.01)
    growth = DENSITY * np.pi / 2 * coefficient(deadrise) * 10 / ship.body.mass
    assert decelerations.max() == approx(2 * entry**2 * np.sqrt(growth / 5) / 1.2**3, rel=0.01)


def test_the_mass_stops_at_the_flat_plates():
    ship = prism(15, half_beam=1.0)
    # All of a prism's force ends at one instant, and the step that spans it errs in proportion to its length.
    *_, last = until(calm_flight(ship, state_of(sink=6), refinement=4), lambda now: now.motion.state[0, HEIGHT] < -1)
    plate = DENSITY * np.pi / 2 * 1.0**2 * 10
    assert -last.motion.state[0, VELOCITY][2] == approx(6 / (1 + plate / ship.body.mass), rel=0.01)


def test_the_force_is_continuous_at_seven_degrees():
    under, over = (force_on(prism(deadrise), height=-0.05, sink=5)[2] for deadrise in (6.9999, 7.0001))
    assert under == approx(over, rel=0.001)
    assert over == approx(DENSITY * np.pi * 140.6 * 0.05 * 5**2 * 10, rel=0.001)


@pytest.mark.parametrize(("deadrise", "roll"), [(2, 0), (6.9, 0), (7.1, 0), (30, 0), (15, 12), (20, 12)])
def test_the_mean_pressure_on_each_side_is_that_of_the_plating_clause(deadrise, roll):
    def clause_3_3_4(angle, speed=20):
        if angle < 7:
            return 0.0138 * np.pi / 2 * speed**2 * ((0.0129 - 0.1348 * angle) * angle + 17.502)
        return 0.0138 * speed**2 * (90 / angle - 1) ** 2 * np.tan(np.radians(angle))

    now = first_instant(prism(deadrise), height=-0.01, sink=20 * FOOT, roll=roll)
    port, starboard = now.strips.pressures(STILL).now[0, [0, -1], 10] / PSI
    assert (port, starboard) == approx((clause_3_3_4(deadrise + roll), clause_3_3_4(deadrise - roll)), rel=0.002)


@pytest.mark.parametrize("trim", [4, 20])
def test_a_planing_prism_sheds_the_momentum_of_its_last_section(trim):
    """Slender-body theory: the normal force is the transom's virtual mass times the normal and the sliding speed."""
    ship, speed, angle = prism(20, half_beam=1.0, intervals=80), 20.0, np.radians(trim)
    immersion = 5 * np.tan(angle)
    mass = DENSITY * np.pi / 2 * min(coefficient(20) * immersion**2, 1.0**2)
    expected = mass * speed * np.sin(angle) * speed * np.cos(angle)
    assert force_on(ship, speed=speed, pitch=trim)[2] == approx(expected, rel=0.001)


def test_a_rockered_keel_draws_the_hull_down():
    """Deep in the water each section has the plate's mass, and turns the flow at U^2 over the radius."""
    x, radius = np.linspace(-5, 5, 41), 200.0
    hull = strip_hull(x, x**2 / 2 / radius, np.full(41, 0.2), np.ones(41), 40)
    flat = prism(10)
    force = force_on(Ship(hull, flat.body, flat.foils), height=-2, speed=20)
    assert force[2] == approx(-DENSITY * np.pi / 2 * 10 * 20**2 / radius, rel=0.01)


@pytest.mark.parametrize(("draft", "area"), [(0.5, 0.25), (3.0, 2 * 2 + 4 * 1)])
def test_buoyancy_is_the_weight_displaced(draft, area):
    force = force_on(prism(45, half_beam=2.0), gravity=GRAVITY, height=-draft, speed=1)
    assert force == approx([0, 0, DENSITY * GRAVITY * area * 10, 0, 0, 0], abs=1e-6)


def test_a_free_beam_under_a_central_load():
    """Uniform, and accelerated by P: the moment is P L / 8, hogging, and the shear P / 2."""
    ship, load = prism(10, intervals=40), 50_000.0
    masses = lump_masses(ship.hull.x, np.array([ship.body.mass]), np.array([-5.0]), np.array([5.0]))
    at_foil, acceleration = np.zeros((1, 6, 1)), STILL.copy()
    at_foil[0, 2], acceleration[0, 2] = load, load / ship.body.mass
    girder = Girder(ship.hull, ship.body, masses, np.zeros(1), 1)
    loads = girder.loads(np.zeros((1, 6, 41)), at_foil, np.zeros((1, 3)), acceleration)
    from_end = 5 - np.abs(ship.hull.x)
    assert loads.moments[0, 0] == approx(-load / 10 * from_end**2 / 2, abs=1e-3)
    assert girder.at_points(loads.shears)[0, 1].max() == approx(load / 2)


def test_a_free_shaft_under_a_central_couple():
    """Uniform, and spun up by C: the torque rises evenly from each end to C / 2."""
    ship, couple = prism(10, intervals=40), 50_000.0
    masses = lump_masses(ship.hull.x, np.array([ship.body.mass]), np.array([-5.0]), np.array([5.0]))
    at_foil, acceleration = np.zeros((1, 6, 1)), STILL.copy()
    at_foil[0, 3], acceleration[0, 3] = couple, couple / ship.body.inertia[0]
    girder = Girder(ship.hull, ship.body, masses, np.zeros(1), 1)
    torque = girder.at_points(girder.loads(np.zeros((1, 6, 41)), at_foil, np.zeros((1, 3)), acceleration).shears)[0, 2]
    # A point stands for its strip, whose inner end is 0.125 m further in.
    assert torque[[0, 10, 20, 30, 40]] == approx(couple / 10 * np.array([0, 2.625, 5, 2.625, 0]), abs=1e-3)


def test_lost_lift_drops_the_bow_as_a_constant_force_would():
    ship, lost = prism(10), 20_000.0
    ship = Ship(ship.hull, ship.body, foils_at([4.0], lost=lost))
    *_, last = until(calm_flight(ship, state_of(height=50, speed=20)), lambda now: now.time[0] > 0.3)
    time, state = last.time[0], last.motion.state[0]
    assert 50 - state[HEIGHT] == approx(lost / ship.body.mass * time**2 / 2, rel=0.001)
    assert state[PITCH] == approx(-lost * 4 / ship.body.inertia[1] * time**2 / 2, rel=0.001)


@pytest.mark.parametrize("sink_gain", [0, 0.05])
def test_a_foils_lift_slope_and_gain_damp_a_fall(sink_gain):
    """From flight trimmed at the start, a lost lift F leaves the sink speed F / c (1 - exp(-c t / M))."""
    ship, lost, speed, slope = prism(10), 2_000.0, 20.0, 4.0
    foils = foils_at([0.0, 0.0], lost=[lost, 0], lift_slope=[0, slope], sink_gain=sink_gain)
    flight = calm_flight(Ship(ship.hull, ship.body, foils), state_of(height=50, speed=speed))
    *_, last = until(flight, lambda now: now.time[0] > 0.4)
    damping = DENSITY / 2 * speed**2 * slope * (1 / speed + sink_gain)
    expected = lost / damping * (1 - np.exp(-damping / ship.body.mass * last.time[0]))
    assert -last.motion.state[0, VELOCITY][2] == approx(expected, rel=0.01)


@pytest.mark.parametrize(("gain", "index", "lever"), [("height", HEIGHT, 1), ("pitch", PITCH, 4), ("roll", ROLL, 2)])
def test_each_gain_opposes_its_change(gain, index, lever):
    foils = foils_at([4.0, 4, -4, -4], [2.0, -2, 2, -2], lift_slope=1, **{f"{gain}_gain": 0.5})
    plain = foils_at(foils.x, foils.y, lift_slope=1)
    state = state_of(speed=20)
    state[0, index] = 0.01
    motion, calm = Motion(state), (np.zeros((1, 4)),) * 2
    extra = foils.incidence(motion, calm) - plain.incidence(motion, calm)
    loads = foils.loads(motion, DENSITY, extra)[0].sum(axis=1)
    # Bow-up pitch is a turn about -y.
    along = {"height": loads[2], "pitch": -loads[4], "roll": loads[3]}[gain]
    assert along == approx(-4 * DENSITY / 2 * 20**2 * 0.5 * 0.01 * lever)


def test_a_tumbling_body_keeps_its_angular_momentum():
    ship, state = prism(10), state_of(height=100, speed=10, roll=10, pitch=5)
    body = Body(1000.0, np.array([1000.0, 5000, 5500]))
    state[0, SPIN] = 0.8, 0.3, -0.4
    tumble = until(calm_flight(Ship(ship.hull, body, ship.foils), state), lambda now: now.time[0] > 1.5)
    first, *_, last = (now.motion.rotation[0] @ (body.inertia * now.motion.spin[0]) for now in tumble)
    assert last == approx(first, rel=0.001)


def test_the_wave_is_a_trochoid_with_the_slope_and_orbital_velocity_of_the_plating_clause():
    height, slope = 4.0, np.radians(12)
    length = length_for_slope(height, slope)
    wavenumber, angle = np.array(2 * np.pi / length), np.linspace(-np.pi, np.pi, 721)
    x, z = angle / wavenumber - height / 2 * np.sin(angle), height / 2 * np.cos(angle)
    sea = surface(wavenumber * x, height / 2, wavenumber, GRAVITY)
    assert sea.height == approx(z, abs=1e-4)
    assert sea.slope[1:-1] == approx(np.gradient(z, x)[1:-1], abs=1e-4)
    assert np.hypot(*sea.velocity) == approx(np.sqrt(GRAVITY * np.pi / 2 * height**2 / length), rel=1e-4)
    steepest = surface(steepest_phase(height / 2, wavenumber), height / 2, wavenumber, GRAVITY)
    assert np.arctan(steepest.slope) == approx(slope, rel=1e-4)
    # The water stays on a surface that runs toward -x.
    celerity = np.sqrt(GRAVITY / wavenumber)
    assert sea.velocity[1] == approx((celerity + sea.velocity[0]) * sea.slope, abs=1e-4)
