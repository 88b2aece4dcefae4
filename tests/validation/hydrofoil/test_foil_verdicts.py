"""What the frame of a foil system does to verdicts. As first released, the forward strut was 72 by 12 in."""

from functools import cache
from math import pi, sqrt

import pytest
from pytest import approx

import scantling
from hydrofoil_support import altered, at, craft, row
from support import one

FOIL = "foils/Forward foil"
STRENGTH = ("3.1.7.2-foil", "3.1.7.2-strut")


def alone(*rules, **changes):
    spec = craft(*rules, **changes)
    return {key: spec[key] for key in ("format", "units", "craft", "foils", "scope", *changes)}


def as_released(*rules, **hydroelastic):
    spec = alone(*rules)
    foil = at(spec, FOIL)
    section = {
        "material": "15-5PH",
        "chord": "72 in",
        "thickness": "12 in",
        "wall": "0.875 in",
        "web_spacing": "14.4 in",
    }
    foil["strut"] = {"length": "13 ft", "chord": "6 ft", "section": section}
    foil["hydroelastic"] = {"reference": "R", **hydroelastic}
    del foil["tip_section"]
    return spec


def forward(spec, rule):
    return one(scantling.check(spec).checks, rule, subject="Forward foil")


def test_a_typed_frequency_does_not_hide_a_foil_that_is_too_soft():
    """A separate frame model gives 3.3 Hz in water and 4.6 in air, and 6.6 Hz for the aft foil."""
    result = scantling.check(as_released("3.2.10", natural_frequency="6.4 Hz", frequency_in_air="9 Hz"))
    wet, dry = (one(result.checks, rule, subject="Forward foil") for rule in ("3.2.10", "3.2.10-air"))
    assert (wet.verdict, dry.verdict) == ("fail", "fail")
    assert [wet.capacity, dry.capacity] == approx([3.3, 4.6], abs=0.05)
    assert "6.4 Hz, where the frame gives 3.3" in wet.warnings[0].title
    aft = one(result.checks, "3.2.10", subject="Aft foil")
    assert (aft.verdict, aft.sensitive, aft.warnings) == ("pass", False, ())
    assert row(result, "foil-frequencies", "Aft foil")["sway_frequency"] == approx(6.6, rel=0.02)


def test_a_blow_at_the_tip_excites_twist_and_bending_whatever_frequency_is_typed():
    """The same model gives twist at 11 to 13 Hz, bending fore and aft at 21.7 Hz, and 5,100 to 5,450 ft kip."""
    result = scantling.check(as_released("3.1.7.2-strut", debris_frequency="11.2 Hz"))
    modes = row(result, "foil-frequencies", "Forward foil")
    assert 11 <= round(modes["twisting_frequency"], 1) <= 13
    assert modes["surging_frequency"] == approx(21.7, rel=0.02)
    assert 5100 < row(result, "strut-root-loads", "Forward foil", foil_load="debris")["strut_chord_moment"] < 5450


@pytest.mark.parametrize(
    ("key", "value", "rule", "verdict"),
    [
        ("frequency_in_air", "14 Hz", "3.2.10-air", "pass"),
        ("frequency_in_air", "18 Hz", "3.2.10-air", "out-of-range"),
        ("natural_frequency", "8 Hz", "3.2.10", "pass"),
        ("natural_frequency", "9.9 Hz", "3.2.10", "out-of-range"),
        ("divergence_speed", "300 knots", "3.1.8.2", "pass"),
        ("divergence_speed", "500 knots", "3.1.8.2", "out-of-range"),
        ("reversal_speed", "300 knots", "3.1.8.1", "pass"),
        ("reversal_speed", "500 knots", "3.1.8.1", "out-of-range"),
    ],
)
def test_evidence_above_the_frame_is_sensitive_and_far_above_it_is_no_pass(key, value, rule, verdict):
    check = forward(altered(alone(rule), f"{FOIL}/hydroelastic/{key}", value), rule)
    assert (check.verdict, check.sensitive) == (verdict, verdict == "pass")
    (note,) = check.limits or check.warnings
    assert value in note.title
    assert "frame gives" in note.title


def test_divergence_needs_no_analysis_and_is_that_of_a_uniform_wing():
    """The strut has 7,000 in^4 in torsion, and a foil too small to matter."""
    spec = as_released("3.1.8.2")
    foil = at(spec, FOIL)
    del foil["pod"], foil["flap"]
    foil["span"] = "4 ft"
    foil["strut"]["section"]["properties"] = {"torsion_constant": "7000 in^4"}
    slope = 2 * pi * 26 / (26 + 18)
    pressure = pi**2 * 28500e3 / 2.6 * 7000 / 144 / (4 * 13**2 * 0.25 * 6**2 * slope)
    check = forward(spec, "3.1.8.2")
    assert (check.verdict, check.capacity) == ("pass", approx(sqrt(2 * pressure / 1.989) / 1.6878, rel=5e-3))


def test_a_hull_that_is_not_described_leaves_a_narrow_pass_sensitive():
    spec = altered(alone("3.2.10"), f"{FOIL}/hydroelastic", None)
    assert (forward(spec, "3.2.10").verdict, forward(spec, "3.2.10").sensitive) == ("pass", True)
    for stiffness, verdict in (("1e8 ft*kip/rad", "pass"), ("5e5 ft*kip/rad", "fail")):
        attachment = {f"{way}_stiffness": stiffness for way in ("roll", "pitch", "yaw")}
        check = forward(altered(spec, f"{FOIL}/strut/attachment", attachment), "3.2.10")
        assert (check.verdict, check.sensitive) == (verdict, False)


@pytest.mark.parametrize(
    ("path", "section", "rule"),
    [
        ("tip_section", {"chord": "12 in", "thickness": "1 in", "wall": "0.06 in"}, "3.1.7.2-foil"),
        ("strut/foot_section", {"chord": "30 in", "thickness": "4 in", "wall": "0.3 in"}, "3.1.7.2-strut"),
    ],
)
def test_a_weak_section_away_from_the_root_fails(path, section, rule):
    result = scantling.check(altered(alone(rule), f"{FOIL}/{path}", section))
    cases = [each for each in result.all_checks() if each.subject == "Forward foil"]
    assert {each.verdict for each in cases if each.case["blade_station"] == "0"} == {"pass"}
    assert one(result.checks, rule, subject="Forward foil").verdict == "fail"


def test_a_hinged_strut_is_named_as_a_mechanism_and_nothing_on_it_passes():
    spec = alone(*STRENGTH, "3.2.10", "3.1.8.2")
    result = scantling.check(altered(spec, f"{FOIL}/strut/attachment", {"pitch_stiffness": "0 ft*kip/rad"}))
    checks = [each for each in result.checks if each.subject == "Forward foil"]
    assert {each.verdict for each in checks} == {"out-of-range"}
    (said,) = {note.title for each in checks for note in each.limits}
    assert "is a mechanism: nothing keeps it from swinging fore and aft" in said


def test_a_weaker_metal_never_gives_a_foil_more_strength():
    def margin(yield_strength):
        metal = {"based_on": "15-5PH", "yield_strength": f"{yield_strength} ksi"}
        return forward(altered(alone("3.1.7.2-foil"), f"{FOIL}/section/material", metal), "3.1.7.2-foil").margin

    assert margin(145) >= margin(105) >= margin(95)


def test_the_report_draws_the_frame_with_its_loads_moments_and_modes():
    result = scantling.check(alone("3.2.10"))
    drawn = {each.title: [m.label for m in each.marks] for each in result.drawings() if each.subject == "Forward foil"}
    assert len(drawn) == 5
    # The printed loading on a tip of 58.3 ft^2, whose centre is 0.42625 of 11 ft out.
    assert {"p_1 = 3184 psf", "M = 870.3 ft*kip"} <= set(drawn["Loads and bending moments under maximum lift"])
    assert sum(label.endswith(" Hz") for label in drawn["First modes in water"]) == 3


@cache
def margins(quantity=None, value=None):
    given = {"given": [{"quantity": f"hydrofoil/{quantity}", "value": value, "source": "R"}]} if quantity else {}
    return [check.margin for check in scantling.check(alone(*STRENGTH, "3.2.10", **given)).checks]


ADVERSE = {
    "tip_area_moment": "330 ft^3",
    "centre_area_moment": "900 ft^3",
    "centre_span_moment": "4000 ft*kip",
    "sway_moment": "4000 ft*kip",
    "frame_shear": "3000 kip",
    "junction_moment": "5000 ft*kip",
    "foot_force": "1500 kip",
    "side_force_moment": "5000 ft*kip",
    "tip_force": "900 kip",
    "debris_force": "900 kip",
    "debris_magnification": "3",
    "foil_root_moment": "4000 ft*kip",
    "strut_root_moment": "9000 ft*kip",
    "strut_euler_stress": "20 ksi",
    "strut_taper": "0.6",
    "foil_mass": "300 slug/ft",
    "foot_mass": "3000 slug",
    "pod_water": "3000 slug",
    "sway_frequency": "2 Hz",
    "rocking_frequency": "2 Hz",
    "flapping_frequency": "2 Hz",
    "strut_root.lens_inertia": "1000 in^4",
}


@pytest.mark.sweep
@pytest.mark.parametrize("quantity", ADVERSE)
def test_a_released_quantity_that_is_given_still_takes_effect(quantity):
    pairs = zip(margins(quantity, ADVERSE[quantity]), margins(), strict=True)
    assert any(given is None or given < plain - 0.02 for given, plain in pairs)


@pytest.mark.parametrize(
    ("path", "value", "rule", "words"),
    [
        ("strut/section/properties", {"inertia": "90000 in^4"}, "3.2.10", "The given inertia"),
        ("strut/section/properties", {"torsion_constant": "400000 in^4"}, "3.1.8.2", "The given torsion constant"),
        ("section/properties", {"modulus": "950 in^3"}, "3.1.7.1-foil", "The given modulus"),
        ("strut/section/torsion_arm", 0, "3.1.8.2", "on the shear centre"),
    ],
)
def test_a_section_that_is_better_than_its_outline_allows_makes_the_pass_sensitive(path, value, rule, words):
    check = forward(altered(alone(rule), f"{FOIL}/{path}", value), rule)
    assert (check.verdict, check.sensitive) == ("pass", True)
    assert any(words in note.title for note in check.warnings)


def test_a_turn_that_cannot_be_is_not_in_equilibrium():
    spec = altered(alone("3.2.4.1-equilibrium"), f"{FOIL}/flat_turn/side_force", "0 kip")
    assert one(scantling.check(spec).checks, "3.2.4.1-equilibrium").verdict == "out-of-range"
