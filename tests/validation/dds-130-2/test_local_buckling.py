"""Slender and wasted parts get no pass. Expected values are the classical formulas, worked apart from the rules."""

import json
import math
from fractions import Fraction

import pytest

import scantling
from support import OILER, SPECS, mapping_of

E, YIELD = 29600, 34
# pi^2 E / (12 (1 - nu^2)), in ksi.
PLATE = math.pi**2 * E / 10.92
GIRDER = {"section": "W24x76 I-T", "material": "OS", "span": "20 ft", "spans": 3}
MEMBERS = {"stiffener": "Q", "beam": "V-beam", "girder": "V-girder"}


def section(shape, depth, web, width=None, flange=None):
    sizes = {"depth": depth, "web_thickness": web, "flange_width": width, "flange_thickness": flange}
    return {"shape": shape} | {key: f"{size} in" for key, size in sizes.items() if size}


def oiler(member=None, its_section=None, **more):
    spec = mapping_of(OILER)
    (deck,) = spec["decks"]
    if member == "girder":
        deck["girder"] = dict(GIRDER)
    if member:
        deck[member] |= {"section": its_section or deck[member]["section"], **more}
    return spec


def checks_of(spec):
    return {check.id: check for check in scantling.check(spec).checks}


def failing(spec):
    return {name for name, check in checks_of(spec).items() if check.verdict == "fail"}


def johnson(elastic, strength=YIELD):
    return elastic if elastic <= strength / 2 else strength * (1 - strength / (4 * elastic))


def test_a_deep_thin_web_buckles_in_shear_long_before_it_yields():
    checks = checks_of(oiler("beam", section("tee", 36, 0.125, 3, 0.25)))
    critical = (5.34 + 4 * (35.75 / 240) ** 2) * PLATE * (0.125 / 35.75) ** 2
    assert critical == pytest.approx(1.75, rel=0.02)
    assert checks["V-beam-shear"].verdict == "pass"
    assert checks["V-beam-web-shear"].demand == pytest.approx(checks["V-beam-shear"].demand / critical)


def test_a_slender_flat_bar_buckles_between_the_hinged_and_the_clamped_outstand():
    checks = checks_of(oiler("stiffener", section("flat-bar", 20, 0.1875)))
    critical = checks["U-2"].demand / checks["Q-flange"].demand
    assert checks["U-2"].verdict == "pass"
    assert 0.425 < critical / (PLATE * (0.1875 / 20) ** 2) < 1.28


def thin_strength_deck(framing, **spot):
    spec = mapping_of(OILER)
    spec["aircraft"] = [{"name": "Trainer", "based_on": "TH-57A", "track": "75 in"}]
    (deck,) = spec["decks"]
    del deck["beam"]
    deck |= {"framing": framing, "supports": "bulkheads", "aircraft": ["Trainer"]}
    deck["plate"] = {"thickness": "0.25 in", "material": "HSS"}
    deck["stiffener"] |= {"material": "HSS", "spacing": "24 in", "span": "6 ft"}
    deck["spots"] = [{"x": "0 ft", "y": "0 ft", "z": "10 ft", **spot}]
    return spec


def test_plating_buckles_between_longitudinals():
    checks = checks_of(thin_strength_deck("longitudinal", area="hangar", primary_stress="19 ksi"))
    assert {name for name, check in checks.items() if check.verdict == "fail"} == {"P-hull-buckling"}
    assert checks["P-hull-buckling"].capacity == pytest.approx(4 * PLATE * (0.25 / 24) ** 2)


def test_transversely_framed_plating_buckles_in_a_landing_which_the_standard_does_not_check():
    stresses = {"primary_stress": "0 ksi", "landing_primary_stress": "6 ksi"}
    checks = checks_of(thin_strength_deck("transverse", area="flight-deck", **stresses))
    assert (checks["P-buckling"].verdict, checks["P-hull-buckling"].verdict) == ("pass", "fail")
    assert checks["P-hull-buckling"].capacity == pytest.approx((1 + 1 / 9) ** 2 * PLATE * (0.25 / 24) ** 2)


@pytest.mark.sweep
@pytest.mark.parametrize("member", MEMBERS)
@pytest.mark.parametrize(
    ("mode", "slender"),
    [
        ("web-shear", section("tee", 40, 0.14, 10, 0.8)),
        ("web-shear", section("box", 40, 0.08, 10, 0.6)),
        ("web-bending", section("wide-flange", 30, 0.15, 10, 0.6)),
        ("crippling", section("angle", 30, 0.12, 8, 0.8)),
        ("flange", section("tee", 20, 0.5, 16, 0.1)),
        ("flange", section("angle", 20, 0.5, 9, 0.1)),
        ("flange", section("box", 20, 0.4, 20, 0.08)),
        ("tripping", section("flat-bar", 36, 0.3)),
        ("tripping", section("tee", 30, 0.25, 1.5, 0.5)),
    ],
)
def test_each_mode_fails_a_member_of_each_kind_that_is_slender_in_that_way(member, mode, slender):
    assert f"{MEMBERS[member]}-{mode}" in failing(oiler(member, slender))


def test_a_bulb_flat_wasted_thin_buckles():
    spec = mapping_of(SPECS / "patrol-vessel.yaml")
    spec["decks"][0]["stiffener"]["section"] = {"based_on": "HP 400x14", "gauged_web_thickness": "3 mm"}
    found = failing(spec)
    assert "Q-web-shear" in found
    assert not found & {"U-2", "U-4"}


def test_aluminium_buckles_where_steel_of_the_same_shape_and_strength_does_not():
    def with_modulus(modulus):
        spec = oiler("beam", section("tee", 22, 0.26, 8, 0.6))
        spec["materials"] = [{"name": "OS", "based_on": "OS", "modulus": modulus}]
        return checks_of(spec)["V-beam-web-shear"].verdict

    assert (with_modulus("29600 ksi"), with_modulus("10300 ksi")) == ("pass", "fail")


@pytest.mark.parametrize(
    ("framing", "stressed", "other"), [("longitudinal", "Q", "V-beam"), ("transverse", "V-beam", "Q")]
)
def test_the_hulls_stress_compresses_only_members_that_run_fore_and_aft(framing, stressed, other):
    def usages(stress):
        spec = oiler()
        spec["decks"][0] |= {"framing": framing, "spots": [spec["decks"][0]["spots"][2] | {"primary_stress": stress}]}
        return {name: check.demand for name, check in checks_of(spec).items()}

    low, high = usages("1 ksi"), usages("8 ksi")
    for mode in ("web-bending", "flange"):
        assert high[f"{stressed}-{mode}"] > 1.1 * low[f"{stressed}-{mode}"]
        assert high[f"{other}-{mode}"] == pytest.approx(low[f"{other}-{mode}"])


@pytest.mark.parametrize(("members", "index", "rule"), [("stiffeners", 4, "Q"), ("beams", 2, "V-beam")])
def test_one_slender_member_fails_a_grid(members, index, rule):
    spec = mapping_of(SPECS / "irregular-deck.yaml")
    spec["decks"][0]["grid"][members][index]["section"] = section("tee", 30, 0.1, 8, 0.1)
    assert {f"{rule}-{mode}" for mode in ("web-shear", "web-bending", "crippling")} <= failing(spec)


def test_stiffeners_on_the_web_and_tripping_brackets_are_credited():
    deep = section("tee", 36, 0.25, 5, 0.75)
    bare = checks_of(oiler("beam", deep))
    braced = checks_of(oiler("beam", deep, web_stiffener_spacing="35.25 in", unbraced_length="40 in"))
    critical = johnson(9.34 * PLATE * (0.25 / 35.25) ** 2, YIELD / math.sqrt(3))
    assert braced["V-beam-web-shear"].demand == pytest.approx(braced["V-beam-shear"].demand / critical)
    assert braced["V-beam-web-shear"].demand < 0.7 * bare["V-beam-web-shear"].demand
    assert braced["V-beam-tripping"].demand < 0.7 * bare["V-beam-tripping"].demand


def test_a_thin_web_cripples_over_a_stanchion_unless_it_is_stiffened():
    spec = oiler()
    column = {"under": "beam", "section": "W12x65", "material": "OS", "length": "9 ft", "load_from_above": "60 kip"}
    spec["decks"][0]["stanchion"] = column
    area = 0.295 * (12 + 5 * 0.43)
    expected = area * johnson(2 * PLATE * 0.295**3 / 15.43 / area)
    assert failing(spec) == {"V-bearing"}
    assert checks_of(spec)["V-bearing"].capacity == pytest.approx(expected, rel=0.01)
    column["web_stiffened"] = True
    assert scantling.check(spec).verdict == "pass"


def test_a_slender_bulkhead_stiffener_fails_though_it_is_stiff_as_a_column():
    spec = mapping_of(SPECS / "frigate.yaml")
    spec["decks"][0]["bulkhead_stiffener"]["section"] = section("flat-bar", 16, 0.25)
    assert failing(spec) == {"V-bulkhead-local", "V-bulkhead-tripping"}


@pytest.mark.sweep
@pytest.mark.parametrize(("framing", "member"), [("transverse", "beam"), ("longitudinal", "girder")])
def test_a_long_light_member_that_runs_fore_and_aft_buckles_as_a_column(framing, member):
    spec = thin_strength_deck(framing, area="hangar", primary_stress="5 ksi")
    (deck,) = spec["decks"]
    stout = {"section": "W12x30 I-T", "material": "HSS", "span": "8 ft", "spans": 5}
    deck |= {"supports": "beams", "beam": stout, member: stout | {"section": "W8x18 I-T", "span": "50 ft"}}
    deck["plate"]["thickness"] = "0.5 in"
    check = checks_of(spec)[f"V-{member}-column"]
    # No section 8.64 in deep has a radius of gyration of more than half that.
    assert check.capacity < math.pi**2 * E * (4.32 / 600) ** 2
    assert check.verdict == "fail"


def test_the_ship_specifications_share_of_the_buckling_stress_is_applied():
    spec = oiler()
    spec["decks"][0]["local_buckling_share"] = 0.6
    assert "V-beam-tripping" in failing(spec)


SURVEY = """\
Name,Deck,Area,X (ft),Y (ft),Z (ft),Primary stress (ksi),Gauged web (in),Gauged flange (in),Age (years)
Web only,Main deck,flight-deck,350,0,28,2.9,0.20,0.44,20
Hangar,Main deck,hangar,275,20,28,7.4,0.125,0.40,20
Flange gone,Main deck,flight-deck,350,0,28,2.9,0.25,0.10,20
"""


@pytest.fixture(scope="module")
def surveyed(tmp_path_factory):
    table = tmp_path_factory.mktemp("survey") / "webs.csv"
    table.write_text(SURVEY, encoding="utf-8")
    return {row.name: row for row in scantling.audit(OILER, table).rows()}


def test_wasted_webs_and_flanges_get_no_pass(surveyed):
    assert {name: row.verdict for name, row in surveyed.items()} == {
        "Web only": "pass",
        "Hangar": "fail",
        "Flange gone": "fail",
    }


def test_buckling_sets_the_renewal_thickness_and_the_years_left(surveyed):
    web = next(part for part in surveyed["Web only"].wastage if "web" in part.part)
    spec = oiler("stiffener", {"based_on": "12 x 6.5 x 30 I-T", "gauged_web_thickness": f"{web.renewal} in"})
    spec["decks"][0]["spots"] = spec["decks"][0]["spots"][:1]
    least = min((check for check in checks_of(spec).values() if check.margin is not None), key=lambda each: each.margin)
    assert least.id in ("Q-web-shear", "Q-web-bending")
    assert least.margin == pytest.approx(0, abs=1e-4)
    assert web.years_left == pytest.approx((0.20 - web.renewal) / (0.06 / 20), rel=1e-3)


def test_size_does_not_offer_plating_that_buckles(run, tmp_path):
    spec = thin_strength_deck("longitudinal", area="hangar", primary_stress="19 ksi")
    (tmp_path / "spec.yaml").write_text(json.dumps(spec))
    (sized,) = run("size", tmp_path / "spec.yaml", "--json").json["sized"]
    assert sized["passing"]
    for design in sized["passing"]:
        thickness = float(Fraction(design["sizes"]["plate"].removesuffix(" in")))
        assert johnson(4 * PLATE * (thickness / 24) ** 2, 51) >= 19


def test_capability_is_limited_by_a_web_that_buckles():
    spec = oiler("beam", section("tee", 30, 0.2, 8, 0.75))
    (table,) = scantling.check(spec).capability
    load = next(row for row in table.rows if row[0] == "SH-60B")[-2]
    spec["decks"][0]["aircraft"] = [{"based_on": "SH-60B", "main_gear": {"landing_load": f"{load} kip"}}]
    landings = [each for each in scantling.check(spec).all_checks() if each.case.get("condition") == "landing"]
    least = min((check for check in landings if check.margin is not None), key=lambda check: check.margin)
    assert least.id.startswith("V-beam-web")
    assert least.margin == pytest.approx(0, abs=1e-4)


@pytest.mark.parametrize(("section", "status"), [("L 300x150x11x16", "not-checked"), ("W12x30 I-T", "not-applicable")])
def test_an_angles_sideways_bending_is_named_as_not_checked(section, status):
    spec = mapping_of(OILER)
    spec["decks"][0]["stiffener"]["section"] = section
    modes = scantling.check(spec).failure_modes
    assert [each.status for each in modes if each.mode == "sideways" and "stiffener" in each.member] == [status]
