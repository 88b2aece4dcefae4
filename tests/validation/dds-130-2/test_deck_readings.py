"""The evidence for reading DDS 130-2 otherwise than its scan prints it."""

import math

import pytest

STORM = ["aircraft=CH-46", "condition=storm", "orientation=longitudinal", "area=flight-deck"]
HEAVY_ROLL = [*STORM, "eta_x=0.4", "eta_y=1.3", "eta_z=2.0"]


@pytest.fixture
def calc(run):
    return lambda name, *given: run("calc", f"dds-130-2/{name}", *given, "--json").json["value"]


def test_p2_as_read_meets_p1_at_half_the_spacing(calc):
    below, above = (calc("plate_moment_coefficient", f"alpha={alpha}", "beta=0.3") for alpha in (0.5, 0.500001))
    assert above == pytest.approx(below, rel=0.002)
    assert above != below


@pytest.mark.parametrize(("form", "unbalanced"), [("printed", 14.4), ("balanced", 0)])
def test_the_printed_friction_force_leaves_vertical_force_unbalanced(calc, form, unbalanced):
    up = calc("held_gear_reaction", "aircraft=CH-46") + calc(f"{form}_far_reaction", *HEAVY_ROLL)
    down = calc("main_gear_total", *HEAVY_ROLL) + calc(f"{form}_tiedown_force", *HEAVY_ROLL) * math.sin(math.pi / 4)
    assert down - up == pytest.approx(unbalanced, abs=0.05)


def test_without_its_floor_the_gear_load_would_fall_as_the_tiedown_comes_taut(calc):
    # G.5-6 is zero at this transverse force, with the R_M and wind of Appendix H.
    tipping = (30.4 * 154.5 / 2 - 6.6 * 92) / 85
    before, after = (
        ["aircraft=CH-46", "condition=storm", "R_M=30.4 kip", "F_W=6.6 kip", f"F_T={tipping + step} kip"]
        for step in (-1e-4, 1e-4)
    )
    assert calc("far_gear_reaction", *before) == pytest.approx(30.40, abs=0.005)
    assert calc("balanced_far_reaction", *after) == pytest.approx(28.59, abs=0.005)
    assert calc("far_gear_reaction", *after) == pytest.approx(30.40, abs=0.005)


def test_a_moderate_sea_has_no_tiedown_and_warns_of_overturning(run):
    given = ["aircraft=CH-46", "condition=moderate", "R_M=20 kip", "F_W=3 kip", "F_T=20 kip"]
    answer = run("calc", "dds-130-2/far_gear_reaction", *given, "--json").json
    assert answer["value"] == pytest.approx(20 / 2 + 3 * 93 / 154.5 + 20 * 85 / 154.5)
    assert "overturn" in answer["warnings"][0]


@pytest.mark.parametrize(("breadth", "inertia"), [(28.5, 496.9), (30, 501.4)])
def test_the_printed_stiffener_inertia_belongs_to_a_narrower_plate(calc, breadth, inertia):
    given = ["section=12 x 6.5 x 30 I-T", f"b_e={breadth} in", "t=0.75 in"]
    assert calc("stiffener.inertia", *given) == pytest.approx(inertia, abs=0.05)


def test_the_library_keeps_the_data_sheets_wheel_spacing(calc):
    assert calc("patch_spacing", "aircraft=CH-46", "gear=main", "dual=true") == pytest.approx(10)


def test_a_tail_wheels_footprint_is_held_at_its_last_row(calc):
    assert calc("contact_width", "aircraft=H-3", "gear=auxiliary", "P_T=8 kip") == pytest.approx(7.8)
