"""Fatigue and flaw growth through whole checks, against closed forms, sampling and another integrator."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad, solve_ivp

import scantling
from hydrofoil_support import at, craft, example, row, rows
from scantling.mechanics.crack_growth import crack_after, crack_life, surface_crack_factors
from scantling.mechanics.random_loads import rayleigh_mean_power, response_in_waves
from support import one

HEADINGS = ["head", "bow", "beam", "quartering", "following"]
# DNV-RP-C203 class D, corroding freely: N = 10^11.687 / S^3 in MPa.
CLASS_D = {"reference": "DNV-RP-C203", "environment": "sea-water", "slope": "3"}
CLASS_D |= {"stress_range": "1 MPa", "cycles": f"{10**11.687}"}
DETAIL = {"name": "Weld", "location": "other", "exposure": "immersed", "notch_factor": "1", "sn_curve": CLASS_D}
DETAIL |= {"failure_rating": "A", "inspectability_rating": "I", "limit": {"reference": "R", "stress": "400 MPa"}}
SERVICE = {"life": "20 year", "foilborne_time": "0 h", "hullborne_time": "1000 h"}


def checked(service=None, **detail):
    spec = craft("3.1.7.3", "3.1.7.4", units="si", details=[DETAIL | detail], service=SERVICE | (service or {}))
    spec["craft"]["hullborne_speed"] = "1e-9 knots"
    return scantling.check(spec)


def flat_response(mode="hullborne", ends=(0.05, 60)):
    points = [{"frequency": f"{each} rad/s", "stress": "10 MPa/m"} for each in ends]
    return {"reference": "R", "curves": [{"mode": mode, "headings": HEADINGS, "points": points}]}


def histogram(*blocks):
    return {"reference": "R", "blocks": [{"stress_range": f"{s} MPa", "cycles": f"{n}"} for s, n in blocks]}


def narrow_band(height, period, hours):
    """Miles's damage. The spectrum's area is H^2 / 16, and its zero-crossing period is T / (0.44 pi)^(1/4)."""
    cycles = hours * 3600 * (0.44 * math.pi) ** 0.25 / period
    return cycles * (2 * math.sqrt(2) * 10 * height / 4) ** 3 * math.gamma(2.5) / 10**11.687


def test_miners_sum_of_a_histogram_with_the_notch_and_reliability_factors():
    result = checked(histogram=histogram((50, 1e4), (20, 1e5)), notch_factor="1.2")
    damage = (1e4 * 60**3 + 1e5 * 24**3) / 10**11.687
    assert one(result.checks, "3.1.7.3").capacity == approx(1 / (2 * damage))


def test_narrow_band_damage_over_a_scatter_table():
    scatter = [{"height": "2 m", "period": "6 s", "share": "3"}, {"height": "5 m", "period": "9 s", "share": "1"}]
    result = checked({"scatter": scatter}, responses=flat_response())
    expected = narrow_band(2, 6, 750) + narrow_band(5, 9, 250)
    assert row(result, "service-loads")["annual_damage"] == approx(expected, rel=1e-3)
    by_heading = [each["heading_damage"] for each in rows(result, "damage-by-heading")]
    assert by_heading == approx([expected * eighths / 8 for eighths in (1, 2, 2, 2, 1)], rel=1e-3)
    assert "takeoffs" in one(result.checks, "3.1.7.3").warnings[0].title


def test_the_greatest_service_stress_is_the_most_probable_rayleigh_peak():
    scatter = [{"height": "2 m", "period": "6 s", "share": "1"}]
    found = row(checked({"scatter": scatter}, responses=flat_response()), "service-loads")["service_peak"]
    # A quarter of 20 years of 1000 h is spent at the commonest heading, where the deviation is 10 MPa/m times H / 4.
    peaks = 5000 * 3600 * (0.44 * math.pi) ** 0.25 / 6
    assert found == approx(5 * math.sqrt(2 * math.log(peaks)), rel=1e-3)


def test_the_waves_beyond_the_ends_of_a_curve_are_counted():
    """Cut off at 2.7 rad/s, a 5 s sea would lose a tenth of its damage."""
    scatter = [{"height": "2 m", "period": "5 s", "share": "1"}]
    result = checked({"scatter": scatter}, responses=flat_response(ends=(0.7, 2.7)))
    assert row(result, "service-loads")["annual_damage"] == approx(narrow_band(2, 5, 1000), rel=0.01)


def test_the_north_sea_table_is_used_when_the_spec_has_none():
    found = rows(checked(responses=flat_response()), "damage-by-sea-state")
    # The printed 3 m row, of a table that sums to 99.88.
    shares = {5: 0.05 + 0.52, 6.5: 1.74, 8.5: 1.16, 10.5: 0.75, 12.5: 0.18, 17.5: 0.08}
    expected = sum(narrow_band(3, period, 1000 * share / 99.88) for period, share in shares.items())
    assert [each["damage_by_height"] for each in found if each["wave_height"] == approx(3)] == approx([expected], 2e-3)


def test_all_the_foilborne_time_is_spent_in_seas_up_to_the_design_height():
    low = {"height": "2 m", "period": "6 s", "share": "1"}
    flying = {"foilborne_time": "500 h", "hullborne_time": "0 h"}
    loads = {"responses": flat_response("foilborne"), "histogram": histogram((20, 400))}
    lives = [
        one(checked(flying | {"scatter": seas}, **loads).checks, "3.1.7.3").capacity
        for seas in ([low], [low, low | {"height": "6 m"}])
    ]
    assert lives[0] == approx(lives[1])


@pytest.mark.parametrize("heading", [0, math.pi / 2, math.pi])
def test_a_narrow_response_cycles_at_its_encounter_frequency(heading):
    frequencies, amplitudes = np.array([0.1, 0.99, 1, 1.01, 5]), np.array([0, 0, 1, 0, 0])
    found = response_in_waves(7, 22, heading, 9.81, 0.11, 0.44, frequencies, amplitudes)
    assert found["rate"] == approx(abs(1 + 22 * math.cos(heading) / 9.81) / (2 * math.pi), rel=1e-3)


@pytest.mark.parametrize("scale", [0.3, 1.0, 4.0])
def test_a_curve_with_a_knee_against_quadrature(scale):
    def weighted(x):
        return x ** (3 if x > 1 else 5) * 2 * x / scale**2 * math.exp(-((x / scale) ** 2))

    expected = quad(weighted, 0, 1)[0] + quad(weighted, 1, np.inf)[0]
    assert rayleigh_mean_power(np.array(scale), np.array(3.0), np.array(5.0)) == approx(expected)


@pytest.mark.parametrize(("aspect", "deepest", "surface"), [(1, 1.049, 1.174), (0.2, 1.173, 0.617)])
def test_newman_and_rajus_finite_element_values(aspect, deepest, surface):
    assert surface_crack_factors(0.2, 0.2 / aspect, 1, 1e6)[:2] == approx((deepest, surface), rel=0.05)


@pytest.mark.parametrize("exponent", [2.5, 3, 4])
def test_a_through_crack_in_a_wide_plate_follows_the_paris_integral(exponent):
    growth = {"stress_range": 80e6, "rate": 1e-8, "intensity_range": 10e6, "exponent": exponent}
    life = crack_life(0.01, 0.04, 0.01, 100, **growth, stress=200e6, toughness=100e6, strength=1e9)
    critical, power = 0.25 / math.pi, 1 - exponent / 2
    expected = (critical**power - 0.02**power) / (power * 1e-8 * (8 * math.sqrt(math.pi)) ** exponent)
    assert life == approx({"through": 0, "critical": expected}, rel=1e-3)


def test_a_surface_crack_against_an_adaptive_integrator():
    def rates(_, size):
        deepest, surface, shape = surface_crack_factors(*size, 0.02, 1)
        return [1e-8 * (10 * each * math.sqrt(math.pi * size[0] / shape)) ** 3 for each in (deepest, surface)]

    def through(_, size):
        return size[0] - 0.016

    through.terminal = True
    path = solve_ivp(rates, (0, 1e8), [0.00152, 0.00635], events=through, rtol=1e-9, atol=1e-12, dense_output=True)
    crack = (0.00152, 0.0127, 0.02, 1, 100e6, 1e-8, 10e6, 3)
    assert crack_life(*crack, 1e8, 1e8, 1e9)["through"] == approx(path.t[-1], rel=1e-3)
    halfway = crack_after(*crack, path.t[-1] / 2)
    assert [halfway["depth"], halfway["length"] / 2] == approx(path.sol(path.t[-1] / 2), rel=1e-3)
    assert crack_after(*crack, path.t[-1] * 1.01)["depth"] == 0.02


def test_residual_strength_of_a_through_crack_after_the_factored_life():
    growth = {"reference": "R", "environment": "sea-water", "rate": "1e-8 m", "intensity_range": "10 MPa*m^0.5"}
    flaw = {"alloy": "15-5PH", "material": "15-5PH", "site": "blind-weld", "direction": "longitudinal"}
    flaw |= {"thickness": "2.5 mm", "width": "100 m", "growth": growth | {"exponent": "3"}}
    result = checked(histogram=histogram((20, 2e4), (40, 1e3)), flaw=flaw)
    # Table 3.1.7(d) gives 1.5, and Table 3.1.7(c) a flaw 127 mm long.
    driving = 1.5 * 20 * (2e4 * 2**3 + 1e3 * 4**3) * 1e-8 * math.pi**1.5
    half_length = (0.0635**-0.5 - driving / 2) ** -2
    toughness = 130 * 6.894757 * math.sqrt(0.0254)
    assert one(result.checks, "3.1.7.4").capacity == approx(toughness / math.sqrt(math.pi * half_length), rel=1e-3)


def test_a_cracked_part_must_bear_a_service_stress_above_its_limit_stress():
    flaw = at(craft(), "details/Aft foil skin/flaw") | {"thickness": "1.125 in"}
    result = checked(histogram=histogram((2200, 1)), flaw=flaw, limit={"reference": "R", "stress": "10 MPa"})
    check = one(result.checks, "3.1.7.4")
    assert (check.verdict, check.demand) == ("fail", approx(1100))
    assert "above the limit stress" in check.warnings[0].title


def test_a_detail_takes_the_limit_stress_of_its_root():
    root = one(example().checks, "3.1.7.1-strut", subject="Aft foil").demand
    assert row(example(), "service-loads", "Aft strut closing weld")["limit_stress"] == approx(root)


def test_a_flaw_is_still_checked_when_the_waves_have_no_time():
    idle = SERVICE | {"hullborne_time": "0 h"}
    checks = scantling.check(craft("3.1.7.4", service=idle)).checks
    check = one(checks, "3.1.7.4", subject="Forward foil root weld")
    assert check.verdict == "pass"
    assert "no foilborne time" in check.warnings[0].title
