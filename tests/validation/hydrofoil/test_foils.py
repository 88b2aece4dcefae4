"""Loads at the roots of foils and struts, against statics worked here in feet and kips."""

import math

import numpy as np
import pytest
from pytest import approx

import scantling
from hydrofoil_support import altered, craft, example, row, rows
from support import one


class TestForwardFoil:
    """A T of 22 ft span, tapered from 8 to 2.6 ft, on a 13 by 6 ft strut with a pod 20 in by 9 ft."""

    half, arm = 11 * 10.6 / 2, 11 * (0.42 + 0.01 * 0.125 / 0.2)
    aspect = 22**2 / (2 * half)
    strut_span, strut_area = 13 + 10 / 12, 78 + 20 / 12 * 6

    def loads(self, listing, condition):
        return row(example(), listing, "Forward foil", foil_load=condition)

    def test_maximum_lift(self):
        force = 0.5 * (4180 + 128 * 13 + 0.466 * 44**2 * self.aspect / (self.aspect + 3)) * self.half / 1000
        foil, strut = self.loads("foil-root-loads", "maximum-lift"), self.loads("strut-root-loads", "maximum-lift")
        assert [foil["foil_root_moment"], foil["foil_chord_moment"]] == approx(
            [force * self.arm, 0.2 * force * self.arm]
        )
        # Drag acts 13 ft below the root, and lift a quarter of the 8 ft chord ahead of the strut's axis.
        expected = [2 * force, 2 * force * (0.2 * 13 + 2)]
        assert [strut["strut_axial_force"], strut["strut_chord_moment"]] == approx(expected)

    def test_side_force_with_one_span_vented(self):
        scale = 1.1**2 / 1000
        side = np.interp(self.strut_span**2 / self.strut_area, [2, 3], [1100, 1360]) * scale * self.strut_area
        uneven = np.interp(self.aspect, [4, 5], [1880 - 470, 2060 - 515]) * scale * self.half * self.arm
        found = self.loads("strut-root-loads", "maximum-side-force")["strut_root_moment"]
        assert found == approx(side * 0.6 * self.strut_span + uneven)

    def test_maneuver_in_waves_and_debris(self):
        lift = max(each["support_reaction"] for each in rows(example(), "foil-reactions", "Forward foil")) * 2.24
        assert self.loads("foil-root-loads", "maneuver-in-waves")["foil_root_shear"] == approx(0.6 * 1.5 * lift)
        ratio = 1 / (2 * 11 * 0.03)
        pulse = lift * 2 * ratio / (ratio**2 - 1) * math.cos(math.pi / (2 * ratio))
        assert self.loads("strut-root-loads", "debris")["strut_torque"] == approx(pulse * 11)

    def test_the_section_against_a_count_of_cells(self):
        x, z = np.ix_((np.arange(2000) + 0.5) / 2000 * 72 - 36, (np.arange(2000) + 0.5) / 2000 * 9 - 4.5)
        face = 4.5 * (1 - (x / 36) ** 2)
        cells = ((abs(z) < face) & (abs(z) > face - 0.75)) * 72 * 9 / 2000**2
        found = row(example(), "foil-sections", "Forward foil")
        expected = [cells.sum(), (cells * z**2).sum() / 4.5, (cells * x**2).sum() / 36]
        assert [found[f"foil_root.lens_{k}"] for k in ("area", "modulus", "chord_modulus")] == approx(
            expected, rel=2e-3
        )


def test_a_foil_on_two_struts():
    """46 ft of span on struts 24 ft apart, tapered from 7 to 3 ft outside them. Its tips control roll."""
    loadings = row(example(), "foil-loadings", "Aft foil")
    tip, centre = 55 * 11 * (0.43 + 0.01 * (3 / 7 - 0.4) / 0.2), 7 * 24**2 / 12
    lifting = row(example(), "foil-root-loads", "Aft foil", foil_load="maximum-lift")
    assert lifting["foil_root_moment"] == approx(loadings["foil_loading"] / 1000 * 7 * 24**2 / 8)
    turning = row(example(), "strut-root-loads", "Aft foil", foil_load="maximum-side-force")
    junction = (loadings["wetted_loading"] * centre + loadings["vented_loading"] * tip) / 1000
    assert turning["strut_root_moment"] == approx(loadings["strut_side_loading"] / 1000 * 91 * 0.6 * 13 + junction)
    struck = row(example(), "strut-root-loads", "Aft foil", foil_load="debris")
    steady = 0.2 * struck["strut_axial_force"] + 12
    assert struck["strut_drag"] - steady == approx(loadings["debris_force"] * 35 / 24)


def test_seizure_twists_a_strut_with_shafting_at_ultimate_load():
    shafting = {"kind": "shafting", "thrust": "0 kip", "seizure": {"reference": "R", "torque": "9000 ft*kip"}}
    result = scantling.check(altered(craft("3.1.7.2-strut"), "foils/Forward foil/propulsion", shafting))
    assert row(result, "strut-root-loads", "Forward foil", foil_load="seizure")["strut_torque"] == approx(9000)
    check = one(result.checks, "3.1.7.2-strut", subject="Forward foil")
    assert (check.verdict, check.case["foil_load"]) == ("fail", "seizure")


def test_the_estimated_frequency_is_below_each_single_mode_and_says_that_it_is_derived():
    result = scantling.check(altered(craft("3.2.10"), "foils/Forward foil/hydroelastic/natural_frequency", None))
    modes = row(result, "foil-frequencies", "Forward foil")
    stiffness = 28500e3 * row(result, "foil-sections", "Forward foil")["foil_root.lens_inertia"] / 144
    cantilever = 1.87510**2 * math.sqrt(stiffness / (modes["foil_mass"] * 11**4)) / (2 * math.pi)
    assert modes["flapping_frequency"] == approx(cantilever, rel=1e-4)
    check = one(result.checks, "3.2.10", subject="Forward foil")
    assert check.capacity < min(modes[f"{each}_frequency"] for each in ("sway", "rocking", "flapping"))
    assert "derived" in {note.kind for note in check.rests_on}


def tapered(rule, mean_chord):
    return altered(craft(rule), "foils/Forward foil/strut/chord", mean_chord)


@pytest.mark.parametrize("mean_chord", [72, 60, 45])
def test_a_tapered_strut_is_given_no_more_than_its_buckling_load(mean_chord):
    """A cantilever of similar sections, by Engesser and Vianello's iteration on its deflected shape."""
    result = scantling.check(tapered("3.1.7.2-strut", f"{mean_chord} in"))
    section = row(result, "strut-sections", "Forward foil")
    depth, step = np.linspace(0, 156, 4001, retstep=True)
    rigidity = 28500 * section["strut_root.lens_inertia"] * (1 - 2 * (1 - mean_chord / 72) * depth / 156) ** 4
    shape = depth / 156
    for _ in range(40):
        bent = np.cumsum(np.cumsum((1 - shape) / rigidity)) * step**2
        load, shape = 1 / bent[-1], bent / bent[-1]
    found = row(result, "foil-stability", "Forward foil")["strut_euler_stress"] * section["strut_root.lens_area"]
    assert found == approx(load, rel=2e-3) if mean_chord == 72 else 0.7 * load < found < load
    assert bool(one(result.checks, "3.1.7.2-strut", subject="Forward foil").warnings) == (mean_chord < 72)


def test_the_frequency_of_a_tapered_strut_needs_an_analysis():
    spec = tapered("3.2.10", "5 ft")
    assert scantling.check(spec).verdict == "pass"
    result = scantling.check(altered(spec, "foils/Forward foil/hydroelastic/natural_frequency", None))
    assert one(result.checks, "3.2.10", subject="Forward foil").verdict == "out-of-range"


def test_a_blockage_is_instant_unless_a_document_gives_its_time():
    spec = craft("3.2.8")
    slow = one(scantling.check(spec).checks, "3.2.8", subject="Aft foil")
    assert "evidence" in {note.kind for note in slow.rests_on}
    instant = scantling.check(altered(spec, "foils/Aft foil/propulsion/duct/closure", None))
    # Joukowsky's rho c v less Michaud's 2 rho L v / t, as hoop stress in a 12 in duct with a 0.25 in wall.
    rise = 64 / 32.174 * 60 * (5000 - 2 * 30 / 0.05) / 144e3 * 12.25 / 0.5
    assert one(instant.checks, "3.2.8", subject="Aft foil").demand - slow.demand == approx(rise, rel=1e-4)
