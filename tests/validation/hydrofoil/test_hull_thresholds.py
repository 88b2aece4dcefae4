"""The hull's fixed numbers, with a case on each side of the limits that decide a verdict."""

import pytest
from pytest import approx

import scantling
from hydrofoil_support import altered, craft
from impact_support import example_calls
from support import one


def calc(run, name, *given):
    return run("calc", f"hydrofoil/{name}", *given, "--json").json


@pytest.mark.parametrize(
    ("space", "psf"),
    [("upper-living", 75), ("lower-living", 100), ("lower-office", 130), ("shop", 200), ("store", 300)],
)
def test_the_live_loads_of_figure_3_3_2(run, space, psf):
    assert calc(run, "live_load", f"space={space}")["value"] == approx(psf)


@pytest.mark.parametrize(("feet", "verdict"), [(7.9, None), (8, None), (12, None), (12.1, "out-of-range")])
def test_figure_3_3_1_is_for_no_sea_above_12_feet(run, feet, verdict):
    assert calc(run, "midship_deck_pressure", "p=400 psf", f"H_s={feet} ft").get("verdict") == verdict


@pytest.mark.parametrize(("x", "psf"), [(49, 640), (50, 400)])
def test_the_bows_deck_pressure_reaches_amidships(run, x, psf):
    found = calc(run, "weather_deck_pressure", f"x={x} ft", "L=100 ft", "PD_f=640 psf", "PD_m=400 psf")
    assert found["value"] == approx(psf)


@pytest.mark.parametrize(
    ("ksi", "verdict"), [(8900, "out-of-range"), (9000, None), (11000, None), (11100, "out-of-range")]
)
def test_a_section_acts_with_plating_whose_modulus_is_within_a_tenth(run, ksi, verdict):
    plating = ("b=10 in", "t=0.25 in", "E=10000 ksi", "F_y=26 ksi", "L=36 in")
    assert calc(run, "effective_breadth", *plating, f"E_S={ksi} ksi").get("verdict") == verdict


@pytest.mark.parametrize(("x", "amidships"), [(39, "false"), (40, "true"), (80, "true"), (81, "false")])
def test_amidships_is_the_middle_third(run, x, amidships):
    found = calc(run, "is_midship_girder_panel", "region=side", f"x={x} ft", "L=120 ft")
    assert found["value"] == amidships


@pytest.mark.parametrize(("x", "verdict"), [(30, "pass"), (31, "incomplete")])
def test_a_forward_side_panel_is_in_the_first_quarter(x, verdict):
    spec = altered(craft("3.3.2-panels"), "panels/Side forward/x", f"{x} ft")
    assert one(scantling.check(spec).checks, "3.3.2-panels").verdict == verdict


@pytest.mark.parametrize(("x", "verdict"), [(39, "incomplete"), (40, "pass"), (80, "pass"), (81, "incomplete")])
def test_a_section_lies_in_the_middle_half_between_foils_at_20_and_100_feet(x, verdict):
    spec = craft("3.3.2-sections", hull_sections=[{"x": f"{each} ft"} for each in (20, x, 100)])
    altered(spec, "foils/Forward foil/x", "20 ft")
    assert one(scantling.check(spec).checks, "3.3.2-sections").verdict == verdict


def test_each_half_of_a_foil_lifts_at_its_middle():
    """The example's spans are 22 and 46 ft."""
    assert example_calls()["maximum", "broach"]["foil_y"] / 0.3048 == approx([5.5, 11.5])
