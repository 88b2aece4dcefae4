"""Loads at the roots of foils and struts, against statics worked here in feet and kips."""

import numpy as np
import pytest
from pytest import approx

import scantling
from hydrofoil_support import altered, at, craft, example, row, rows
from support import one


class TestForwardFoil:
    """A T of 22 ft span, tapered from 8 to 2.6 ft, on a 13 by 7 ft strut with a pod 20 in by 9 ft."""

    half, arm = 11 * 10.6 / 2, 11 * (0.42 + 0.01 * 0.125 / 0.2)
    aspect = 22**2 / (2 * half)
    strut_span, strut_area = 13 + 10 / 12, 91 + 20 / 12 * 5.5

    def loads(self, listing, condition):
        return row(example(), listing, "Forward foil", foil_load=condition)

    def test_maximum_lift(self):
        force = 0.5 * (4180 + 128 * 13 + 0.466 * 44**2 * self.aspect / (self.aspect + 3)) * self.half / 1000
        foil, strut = self.loads("foil-root-loads", "maximum-lift"), self.loads("strut-root-loads", "maximum-lift")
        assert [foil["foil_root_moment"], foil["foil_chord_moment"]] == approx(
            [force * self.arm, 0.2 * force * self.arm]
        )
        # Drag acts 13 ft below the root, and lift a quarter of the chord at its centre ahead of the strut's axis.
        expected = [2 * force, 2 * force * (0.2 * 13 + (8 - 5.4 * self.arm / 11) / 4)]
        assert [strut["strut_axial_force"], strut["strut_chord_moment"]] == approx(expected, rel=1e-3)

    def test_side_force_with_one_span_vented(self):
        scale = 1.1**2 / 1000
        side = np.interp(self.strut_span**2 / self.strut_area, [1, 2], [680, 1100]) * scale * self.strut_area
        uneven = np.interp(self.aspect, [4, 5], [1880 - 470, 2060 - 515]) * scale * self.half * self.arm
        found = self.loads("strut-root-loads", "maximum-side-force")["strut_root_moment"]
        assert found == approx(side * 0.6 * self.strut_span + uneven)

    def test_maneuver_in_waves(self):
        lift = max(each["support_reaction"] for each in rows(example(), "foil-reactions", "Forward foil")) * 2.24
        assert self.loads("foil-root-loads", "maneuver-in-waves")["foil_root_shear"] == approx(0.6 * 1.5 * lift)

    def test_the_section_against_a_count_of_cells(self):
        x, z = np.ix_((np.arange(2000) + 0.5) / 2000 * 72 - 36, (np.arange(2000) + 0.5) / 2000 * 9 - 4.5)
        face = 4.5 * (1 - (x / 36) ** 2)
        cells = ((abs(z) < face) & (abs(z) > face - 0.75)) * 72 * 9 / 2000**2
        found = row(example(), "foil-sections", "Forward foil")
        expected = [cells.sum(), (cells * z**2).sum() / 4.5, (cells * x**2).sum() / 36]
        assert [found[f"foil_root.lens_{k}"] for k in ("area", "modulus", "chord_modulus")] == approx(
            expected, rel=2e-3
        )


def test_two_struts_share_the_lift_and_the_side_force_sways_them():
    """46 ft of span on struts 24 ft apart, tapered from 7 to 3 ft outside them."""
    loadings = row(example(), "foil-loadings", "Aft foil")
    lifting = row(example(), "strut-root-loads", "Aft foil", foil_load="maximum-lift")
    assert lifting["strut_axial_force"] == approx(loadings["foil_loading"] / 1000 * (55 + 7 * 12))
    assert lifting["strut_drag"] == approx(0.2 * lifting["strut_axial_force"] + 12)


def test_seizure_twists_a_strut_with_shafting_at_ultimate_load():
    shafting = {"kind": "shafting", "thrust": "0 kip", "seizure": {"reference": "R", "torque": "9000 ft*kip"}}
    result = scantling.check(altered(craft("3.1.7.2-strut"), "foils/Forward foil/propulsion", shafting))
    assert row(result, "strut-root-loads", "Forward foil", foil_load="seizure")["strut_torque"] == approx(9000)
    check = one(result.checks, "3.1.7.2-strut", subject="Forward foil")
    assert (check.verdict, check.case["foil_load"]) == ("fail", "seizure")


@pytest.mark.sweep
@pytest.mark.parametrize("mean_chord", [102, 84, 64])
def test_the_buckling_load_of_a_tapered_strut(mean_chord):
    """A cantilever of similar sections, by Engesser and Vianello's iteration on its deflected shape."""
    spec, taper = craft("3.1.7.2-strut"), 2 * mean_chord / 102 - 1
    at(spec, "foils/Forward foil/strut").update(
        chord=f"{mean_chord} in", length="40 ft", foot_section={"wall": f"{1.25 * taper} in"}
    )
    result = scantling.check(spec)
    section = row(result, "strut-sections", "Forward foil")
    depth, step = np.linspace(0, 480, 4001, retstep=True)
    rigidity = 28500 * section["strut_root.lens_inertia"] * (1 - (1 - taper) * depth / 480) ** 4
    shape = depth / 480
    for _ in range(40):
        bent = np.cumsum(np.cumsum((1 - shape) / rigidity)) * step**2
        load, shape = 1 / bent[-1], bent / bent[-1]
    found = row(result, "foil-stability", "Forward foil")["strut_euler_stress"] * section["strut_root.lens_area"]
    # The frame's beams also shear.
    assert 0.96 * load < found < load


def test_a_blockage_is_instant_unless_a_document_gives_its_time():
    spec = craft("3.2.8")
    slow = one(scantling.check(spec).checks, "3.2.8", subject="Aft foil")
    assert "evidence" in {note.kind for note in slow.rests_on}
    instant = scantling.check(altered(spec, "foils/Aft foil/propulsion/duct/closure", None))
    # Joukowsky's rho c v less Michaud's 2 rho L v / t, as hoop stress in a 12 in duct with a 0.25 in wall.
    rise = 64 / 32.174 * 60 * (5000 - 2 * 30 / 0.05) / 144e3 * 12.25 / 0.5
    assert one(instant.checks, "3.2.8", subject="Aft foil").demand - slow.demand == approx(rise, rel=1e-4)
