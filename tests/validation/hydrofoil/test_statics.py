"""Loads and stresses of whole checks, against statics worked here in feet and kips."""

import math

import numpy as np
import pytest
from pytest import approx

import scantling
from hydrofoil_support import PANELS, altered, craft, example, row, rows
from support import mapping_of, one

KNOT = 1852 / 3600 / 0.3048
# The envelope of hydrofoil_support with the dynamic factor of 1.5. The craft banks at 6 deg/s and 49 knots.
BANK = math.atan(49 * KNOT * math.radians(6) / 32.174)
DOWN, SIDE, SURGE = 1 + 1.5 * 2, math.sin(BANK) + 1.5 * 0.5, math.sin(math.radians(3)) + 1.5 * 0.2


def case(result, rule, subject, **labels):
    return one(result.all_checks(), rule, subject=subject, **labels)


@pytest.fixture(scope="module")
def plank():
    """2 kip/ft over 120 ft, on foils 20 ft from each end."""
    weight = {"kind": "fixed", "weight": "240 kip", "forward_end": "0 ft", "aft_end": "120 ft", "z": "6 ft"}
    spec = altered(craft("3.1.7.1-girder"), "craft/weights", [weight])
    altered(spec, "craft/weapons", [])
    altered(spec, "hull_sections/Forward shoulder/x", "20 ft")
    return scantling.check(altered(spec, "foils/Forward foil/x", "20 ft"))


def test_a_uniform_hull_is_a_beam_with_two_overhangs(plank):
    for each in rows(plank, "steady-curves", loading="maximum"):
        x = min(each["curve_position"], 120 - each["curve_position"])
        assert each["along_hull.steady_moment"] == approx(120 * max(x - 20, 0) - x**2, abs=1e-6)
        assert abs(each["along_hull.steady_shear"]) == approx(abs(120 * (x > 20) - 2 * x), abs=1e-6)


@pytest.mark.parametrize(
    ("condition", "sagging", "hogging", "lateral"),
    [
        ("straightaway", 2 * 1200, 0, 0),
        ("maneuvering", 1.5 * 1200, 0, 0.5 * 1200),
        ("wave-impact", 1200 + 1.5 * 4000, 1.5 * 3000 - 1200, 1200 * math.sin(BANK) + 1.5 * 500),
    ],
)
def test_each_condition_factors_the_midship_moment_once(plank, condition, sagging, hogging, lateral):
    loads = row(plank, "section-loads", "Midship section", girder_load=condition)
    found = [loads[f"at_cut.{name}_moment"] for name in ("sagging", "hogging", "lateral")]
    assert found == approx([sagging, hogging, lateral], rel=1e-4)


def test_the_shear_at_a_foil_is_that_of_its_worse_side(plank):
    for section in ("Forward shoulder", "Aft strut foundation"):
        loads = row(plank, "section-loads", section, girder_load="straightaway")
        assert loads["at_cut.vertical_shear"] == approx(2 * 80)


def test_a_box_girder_from_its_parts_has_the_textbook_properties():
    corners = [(0, 0), (10, 0), (10, 12), (0, 12)]
    parts = [
        {"y1": f"{a[0]} ft", "z1": f"{a[1]} ft", "y2": f"{b[0]} ft", "z2": f"{b[1]} ft", "thickness": "0.5 in"}
        for a, b in ((corners[1], corners[2]), (corners[3], corners[2]), (corners[1], corners[0]))
    ]
    result = scantling.check(altered(craft("3.1.7.1-girder"), "hull_sections/Midship section/parts", parts))
    found = row(result, "hull-sections", "Midship section")
    b, d, t = 20, 12, 6  # t in in^2 for each foot of girth
    inertia, lateral = t * d**2 * (b / 2 + d / 6), t * b**2 * (d / 2 + b / 6)
    assert found["cut_modulus"] == approx(inertia / (d / 2))
    assert found["cut_lateral_modulus"] == approx(lateral / (b / 2))
    assert found["cut_shear_area"] == approx(inertia * 2 * t / (t * d * (b / 2 + d / 4)), rel=1e-3)
    assert found["cut_lateral_shear_area"] == approx(lateral * 2 * t / (t * b * (d / 2 + b / 4)), rel=1e-3)
    assert found["cut_torsion_modulus"] == approx(2 * b * d * t)


@pytest.mark.parametrize(("deadrise", "buttock"), [(8, 0), (14, -2), (22, 4), (35, 15)])
def test_the_bottom_pressure_is_the_worst_of_a_search_over_roll_pitch_and_phase(deadrise, buttock):
    spec = altered(mapping_of(PANELS), "panels/Bottom aft/deadrise", f"{deadrise} deg")
    altered(spec, "panels/Bottom aft/buttock_slope", f"{buttock} deg")
    roll, pitch, phase = np.ix_(np.linspace(-1, 1, 41) * min(deadrise, 12), np.linspace(-5, 5, 21), np.arange(360))
    beta, tau, height = deadrise - roll + 1e-9, np.radians(buttock + pitch), 1.27 * 8
    length = np.pi * height / np.sin(np.clip(tau, 1e-12, np.radians(12)))
    orbital = np.sqrt(32.174 * np.pi / 2 * height**2 / length)
    speed = np.maximum(47 * KNOT * np.sin(tau) + 5 * np.cos(tau) + orbital * np.cos(np.radians(phase) - tau), 0)
    flat = np.pi / 2 * ((0.0129 - 0.1348 * beta) * beta + 17.502)
    pressure = 0.0138 * speed**2 * np.where(beta < 7, flat, (90 / beta - 1) ** 2 * np.tan(np.radians(beta)))
    found = case(scantling.check(spec), "3.1.7.1", "Bottom aft", pressure_load="wave-impact")
    assert found.demand == approx(pressure.max(), rel=1e-4)


@pytest.mark.parametrize(
    ("panel", "load", "psf"),
    [
        ("Side amidships", "boarding-sea", 420 + 64 * 7.5),
        ("Strut recess", "recess", 2.834 * 44**2),
        ("Magazine flat", "flooding", 64 * 8.5),
        ("Magazine flat", "equipment", 60 * DOWN),
        ("Magazine flat", "live-load", 300),
        ("Machinery bulkhead", "compartment-test", 64 * 6.75),
        ("Fuel tank end", "tank-inertia", 53 * (4.5 * DOWN + 10 * SIDE + 8 * SURGE)),
        ("Cabin partition", "patch", 250),
        ("Cabin partition", "uniform", 15),
    ],
)
def test_pressure_on_a_panel(panel, load, psf):
    assert case(example(), "3.1.7.1", panel, pressure_load=load).demand == approx(psf / 144, rel=1e-4)
    assert case(example(), "3.1.7.2", panel, pressure_load=load).demand == approx(1.5 * psf / 144, rel=1e-4)


def test_framing_takes_its_own_dynamic_factors():
    blast = row(example(), "panel-pressures", "Foredeck under the gun", pressure_load="gun-blast")
    assert blast["panel_pressure"] == approx(1.4 * blast["frame_pressure"])
    assert row(example(), "panel-pressures", "Bottom forward", pressure_load="wave-impact")["frame_pressure"] == approx(
        50
    )


def test_an_ultimate_load_is_not_factored_again_nor_held_to_yield():
    labels = {"pressure_load": "specified-ultimate"}
    assert case(example(), "3.1.7.2", "Deckhouse aft", **labels).demand == approx(5)
    assert case(example(), "3.1.7.1", "Deckhouse aft", **labels).verdict == "not-applicable"
    assert row(example(), "strut-root-loads", "Aft foil", foil_load="debris")["foil_ultimate_factor"] == 1


def test_a_stiffener_is_a_clamped_beam_and_an_own_analysis_replaces_it():
    # A 3 x 0.5 in bar on 10 in of 0.5 in plate.
    spec = altered(mapping_of(PANELS), "panels/Side amidships/plate/thickness", "0.5 in")
    section = {"shape": "flat-bar", "depth": "3 in", "web_thickness": "0.5 in"}
    stiffener = {"section": section, "material": "5456 plate", "spacing": "10 in", "span": "36 in", "ends": "fixed"}
    altered(spec, "panels/Side amidships/stiffener", stiffener)
    axis = (5 * 0.25 + 1.5 * 2) / 6.5
    inertia = 10 * 0.5**3 / 12 + 5 * (axis - 0.25) ** 2 + 0.5 * 3**3 / 12 + 1.5 * (2 - axis) ** 2
    psi = (350 + 64 * 5) / 144
    bending, shear = psi * 10 * 36**2 / 12 * (3.5 - axis) / inertia, psi * 10 * 18 / 1.5
    found = one(scantling.check(spec).checks, "3.1.7.1-stiffener", subject="Side amidships")
    assert found.demand == approx(math.hypot(bending, 3**0.5 * shear) / 1000)
    stiffener["analysis"] = {"reference": "FE 7", "pressure": "10 psi", "stress": "30 ksi"}
    found = one(scantling.check(spec).checks, "3.1.7.1-stiffener", subject="Side amidships")
    assert found.demand == approx(3 * psi)
    assert ("evidence", "FE 7") in {(note.kind, note.reason) for note in found.rests_on}


@pytest.mark.parametrize(
    ("member", "load", "main", "cross"),
    [
        ("Radio rack", "shock", 0.12 * (13 + 12 * 2 * 14 / 18) / 2, 0.12 * 12 / 2),
        ("Gun ring", "firing", 2 * 17.92 + 18 + (8.96 + 18) * 2 * 30 / 80, 8.96 + 18),
        ("Mast", "inertia", 0.7 * DOWN, 0.7 * math.hypot(SIDE, SURGE) + 0.9),
        ("Stanchion", "deck-load", 0.64 * 54, 0),
        ("Keel amidships", "docking", 2 * 240 * 2.24 / 18, 0),
        ("Keel amidships", "wave-impact", 0.05 * 12 * 36, 0),
        ("Flap push rod", "actuation", 2.2 * 3.3 * 8, 0),
        ("Up-lock pin", "stowed", 22.4 * 1.6 * (13 + 10 / 12) / 4 / 2, 0),
    ],
)
def test_force_on_a_member(member, load, main, cross):
    found = row(example(), "member-loads", member, member_load=load)
    assert [found["main_force"], found["cross_force"]] == approx([main, cross], rel=1e-4)


@pytest.mark.parametrize(("support", "factor"), [("pinned", 1), ("cantilever", 2)])
def test_a_slender_column_fails_at_eulers_load(support, factor):
    member = {"name": "Column", "role": "other", "material": "HY-80", "length": "200 in", "support": support}
    member |= {"loaded": "along", "tube": {"diameter": "2 in", "wall": "1 in"}}
    member["specified"] = {"reference": "R", "limit_force": "0.5 kip"}
    euler = math.pi**2 * 29600 * (math.pi / 4) / (factor * 200) ** 2
    check = one(scantling.check(craft("3.1.7.2-member", members=[member])).checks, "3.1.7.2-member")
    assert check.margin == approx(euler / (1.5 * 0.5) - 1)


def test_a_cantilever_rod_under_an_offset_load():
    member = {"name": "Rod", "role": "other", "material": "HY-80", "length": "100 in", "support": "cantilever"}
    member |= {"loaded": "across", "tube": {"diameter": "4 in", "wall": "2 in"}, "eccentricity": "50 in"}
    member |= {"specified": {"reference": "R", "limit_force": "1 kip"}, "allowed_deflection": "1 in"}
    checks = scantling.check(craft("3.1.7.1-member", "3.1.8.5", members=[member])).checks
    # Bending and torsion alone; direct shear adds under 2 %.
    stress = 32 / (math.pi * 4**3) * math.sqrt(100**2 + 0.75 * 50**2)
    assert stress < one(checks, "3.1.7.1-member").demand < 1.02 * stress
    assert one(checks, "3.1.8.5").demand == approx(100**3 / (3 * 29600 * 4 * math.pi), rel=3e-3)
