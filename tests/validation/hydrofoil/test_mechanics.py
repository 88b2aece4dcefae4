"""The numerical methods and the plate formula, each against a solution found another way."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp

from scantling.mechanics.hull_girder import closed_shell, poise_on_wave
from scantling.mechanics.registry import OutOfRange
from scantling.mechanics.shock import half_sine_response, spectrum_at


@pytest.mark.parametrize("cycles", [0.1, 0.33, 0.5, 0.81, 1.5, 2.5, 4.2])
def test_the_half_sine_response_against_integration_in_time(cycles):
    def motion(time, state):
        return [state[1], (2 * math.pi * cycles) ** 2 * (math.sin(math.pi * min(time, 1)) - state[0])]

    times = np.linspace(0, 1 + 1 / cycles, 4000)
    path = solve_ivp(motion, times[[0, -1]], [0, 0], t_eval=times, rtol=1e-8, atol=1e-10)
    assert half_sine_response(np.array(cycles)) == approx(abs(path.y[0]).max(), rel=1e-4)


def test_no_frequency_responds_more_than_the_packs_bound():
    assert 1.76 < half_sine_response(np.linspace(0.01, 20, 20000)).max() <= 1.77


def test_a_spectrum_is_straight_on_logarithmic_scales():
    assert spectrum_at(20, np.array([40, 10]), np.array([16, 1]))["value"] == approx(4)


def barge(position, wave_height, weights=(5e6,), starts=(0,), ends=(50,), shifts=(0,)):
    shape = np.array([[0, 50], [0, 0], [0, 0], [4, 4]], dtype=float)
    load = (np.array(each, dtype=float) for each in (weights, starts, ends, shifts))
    return poise_on_wave(position, 50, wave_height, 4, 1e4, *load, *shape)


def test_a_barge_on_a_sine_wave():
    moment = 1e4 * 8 * 1 * 50**2 / (4 * math.pi**2)
    assert [barge(25, 1)[key] for key in ("sagging", "hogging")] == approx([moment, moment], rel=1e-3)
    assert barge(50, 1) == approx({"sagging": 0, "hogging": 0, "shear": 0}, abs=1)


def test_a_barge_in_still_water_with_a_weight_moved_to_its_middle():
    found = barge(25, 0, weights=(4e6, 1e6), starts=(0, 0), ends=(50, 10), shifts=(0, 20))
    assert found["sagging"] == approx(1e6 * (50 - 10) / 8)


def test_a_hull_too_heavy_to_float_is_out_of_range():
    with pytest.raises(OutOfRange, match="does not float"):
        barge(25, 1, weights=(17e6,))


def test_a_round_shell_has_half_its_area_in_shear():
    angles = np.linspace(0, math.pi, 61)
    y, z, wall = np.sin(angles), np.cos(angles), np.full(60, 0.01)
    found = closed_shell(y[:-1], z[:-1], y[1:], z[1:], wall, 2 * wall * math.pi / 60, np.zeros(60))
    half = math.pi * 0.01
    assert found == approx({"vertical_shear_area": half, "lateral_shear_area": half, "torsion_modulus": 2 * half}, 2e-3)


def set_of_a_strip(thickness, pressure, span=8.0, strength=26e3, modulus=10300e3 / (1 - 0.33**2)):
    """Permanent set of half a clamped strip in 32 elements and 16 layers: elastic-plastic, with large deflections."""
    count, layers = 32, 16
    h = span / 2 / count
    s = (1 + np.array([-1, 1]) / math.sqrt(3)) / 2
    # An element's freedoms are u, w and w' at each end.
    slope = np.array([0 * s, 6 * (s**2 - s) / h, 1 - 4 * s + 3 * s**2, 0 * s, 6 * (s - s**2) / h, 3 * s**2 - 2 * s]).T
    bend = np.array([0 * s, (12 * s - 6) / h, 6 * s - 4, 0 * s, (6 - 12 * s) / h, 6 * s - 2]).T / h
    stretch, bowing = np.array([-1, 0, 0, 1, 0, 0]) / h, slope.T @ slope / 2
    z = ((np.arange(layers) + 0.5) / layers - 0.5) * thickness
    own = 3 * np.arange(count)[:, None] + np.arange(6)
    size = 3 * count + 3
    free = np.setdiff1d(np.arange(size), [0, 1, 2, size - 3, size - 1])
    load = np.bincount(own.ravel(), np.tile([0, h / 2, h**2 / 12, 0, h / 2, -(h**2) / 12], count))
    moved, plastic, volume = np.zeros(size), np.zeros((count, 2, layers)), h / 2 * thickness / layers
    for share in (*np.linspace(0, 1, 41), *np.linspace(1, 0, 11)):
        for _ in range(100):
            d = moved[own]
            strain = (d @ stretch + ((d @ bowing) * d).sum(1) / 2)[:, None, None] - (d @ bend.T)[..., None] * z
            trial = modulus * (strain - plastic)
            stress = np.clip(trial, -strength, strength)
            b = (stretch + d @ bowing)[:, None, None, :] - bend[None, :, None, :] * z[:, None]
            inner = np.bincount(own.ravel(), np.einsum("egl,egli->ei", stress, b).ravel() * volume)
            residual = (share * pressure * load - inner)[free]
            if abs(residual).max() < 1e-6 * pressure * h:
                break
            tangent = np.where(abs(trial) < strength * (1 + 1e-9), modulus, 1e-4 * modulus)
            blocks = np.einsum("egl,egli,eglj->eij", tangent, b, b) + stress.sum((1, 2))[:, None, None] * bowing
            stiffness = np.zeros((size, size))
            np.add.at(stiffness, (own[:, :, None], own[:, None, :]), blocks * volume)
            moved[free] += np.linalg.solve(stiffness[np.ix_(free, free)], residual)
        else:
            raise AssertionError("the strip did not converge")
        plastic = strain - stress / modulus
    return moved[-2] / span


def allowable_pressure(run, thickness):
    plate = (f"plate_thickness={thickness} in", "stiffener_spacing=8 in", "material=5456 plate")
    return run("calc", "hydrofoil/allowable_plate_pressure", *plate, "--json").json["value"]


@pytest.mark.parametrize("slenderness", [32, 40, 64])
def test_a_plastic_strip_keeps_no_more_set_than_is_permitted(slenderness, run):
    thickness = 8 / slenderness
    found = set_of_a_strip(thickness, allowable_pressure(run, thickness))
    assert 0.0005 < found <= 0.005


@pytest.mark.parametrize("slenderness", [16, 24])
def test_a_stocky_strip_is_within_the_set_at_the_worst_reading(slenderness, run):
    thickness = 8 / slenderness
    pressure = allowable_pressure(run, thickness)
    assert 0 < set_of_a_strip(thickness, 0.85 * pressure) <= 0.005
