"""Hull structure that a careless check would pass, against statics worked here in feet, inches and kips."""

import math

import pytest
from pytest import approx

import scantling
from hydrofoil_support import PANELS, altered, at, craft, row
from support import mapping_of, one

BANK = math.atan(49 * 1852 / 3600 * math.radians(6) / 9.80665)
# The envelope of hydrofoil_support with the dynamic factor of 1.5.
DOWN, ACROSS = 1 + 1.5 * 2, math.hypot(math.sin(BANK) + 1.5 * 0.5, math.sin(math.radians(3)) + 1.5 * 0.2)
PLATE = {"thickness": "0.25 in", "material": "5456 plate"}
BAR = {"section": {"shape": "flat-bar", "depth": "3 in", "web_thickness": "0.5 in"}, "material": "5456 plate"}
BAR |= {"spacing": "10 in", "span": "36 in", "ends": "fixed"}
RIGIDITY = 10300 * 0.25**3 / (12 * (1 - 0.33**2))


def case(spec, rule, **labels):
    return one(scantling.check(spec).all_checks(), rule, **labels)


def plank(rule, shear_area="1e9 in^2", **panel):
    """2 kip/ft on foils 20 ft from each end: 1200 ft kip amidships at 1 g, on a modulus of 400 in^2 ft."""
    properties = dict.fromkeys(("deck_modulus", "keel_modulus"), "400 in^2*ft")
    properties |= dict.fromkeys(("lateral_modulus", "torsion_modulus"), "1e9 in^2*ft")
    properties |= {"deck_height": "13.5 ft", "keel_height": "0 ft"}
    properties |= {"shear_area": shear_area, "lateral_shear_area": "1e9 in^2"}
    sections = [{"x": f"{x} ft", "material": "5456 plate", "properties": dict(properties)} for x in (20, 100)]
    panel = {"x": "60 ft", "framing": "longitudinal", "plate": PLATE, "stiffener": BAR} | panel
    spec = craft(rule, hull_sections=sections, panels=[panel])
    weight = {"kind": "fixed", "weight": "240 kip", "forward_end": "0 ft", "aft_end": "120 ft", "z": "6 ft"}
    spec["craft"] |= {"weights": [weight], "weapons": []}
    return altered(spec, "foils/Forward foil/x", "20 ft")


def test_the_girder_is_checked_between_its_sections():
    """The sections at the foils hold, and the middle does not."""
    spec = plank("3.3.3", region="side", z="6 ft")
    for section in spec["hull_sections"]:
        section["properties"] |= dict.fromkeys(("deck_modulus", "keel_modulus"), "250 in^2*ft")
    spec["scope"]["rules"] = ["3.1.7.1-girder", "3.3.3-length"]
    checks = scantling.check(spec).checks
    assert [check.verdict for check in checks if check.id == "3.1.7.1-girder"] == ["pass", "pass"]
    between = one(checks, "3.3.3-length")
    assert (between.verdict, between.demand) == ("fail", approx((1200 + 1.5 * 4000) / 250, rel=1e-4))


@pytest.mark.parametrize(("top", "share"), [({}, 1), ({"top": "10.125 ft"}, 0.5)])
def test_a_side_panel_buckles_at_its_upper_edge(top, share):
    spec = plank("3.3.3-buckling", region="side", z="6.75 ft", **top)
    elastic = 4 * math.pi**2 * RIGIDITY / (10**2 * 0.25)
    strength = 26 * (1 - 26 / (4 * elastic))
    found = case(spec, "3.3.3-buckling", girder_load="straightaway")
    assert found.demand == approx(1.5 * share * 2400 / 400 / strength, rel=1e-4)


def test_plating_carries_the_girders_shear():
    spec = plank("3.3.3-plating", "20 in^2", region="side", x="40 ft", z="6.75 ft", top="6.75 ft")
    found = case(spec, "3.3.3-plating", girder_load="straightaway", level="yield")
    assert found.demand == approx(math.sqrt(3) * 2 * 40 / 20 / 26, rel=1e-4)


def test_transversely_framed_plating_is_a_beam_column():
    own = {"reference": "R", "yield_pressure": "20 psi"}
    blast = {"reference": "R", "pressure": "5 psi"}
    spec = plank("3.3.3-plating", region="weather-deck", z="13.5 ft", framing="transverse", analysis=own, missile=blast)
    elastic = (1 + (10 / 36) ** 2) ** 2 * math.pi**2 * RIGIDITY / (10**2 * 0.25)
    found = case(spec, "3.3.3-plating", girder_load="straightaway", level="yield")
    assert (found.verdict, found.demand) == ("fail", approx(5 / 20 + 2400 / 400 / elastic, rel=1e-4))


def test_a_tanks_inertia_acts_with_the_impacts_girder_stress():
    tank = {"liquid_weight": "50 lbf/ft^3", "top": "10.75 ft", "length": "1e-6 ft", "breadth": "1e-6 ft"}
    own = {"reference": "R", "yield_pressure": "20 psi"}
    spec = plank("3.3.3-plating", region="side", z="6.75 ft", top="6.75 ft", tank=tank, analysis=own)
    found = case(spec, "3.3.3-plating", girder_load="wave-impact", level="yield")
    assert found.demand == approx(50 * 4 * DOWN / 144 / 20, rel=1e-4)


def test_a_transverse_bottom_stiffener_takes_the_framings_impact_pressure():
    stiffener = BAR | {"analysis": {"reference": "R", "pressure": "10 psi", "stress": "6 ksi"}}
    spec = plank("3.3.6.2", region="bottom", framing="transverse", stiffener=stiffener)
    found = case(spec, "3.3.6.2-stiffener")
    assert (found.verdict, found.demand) == ("fail", approx(1.25 * 40 * 0.6))


@pytest.mark.parametrize(("given", "torque"), [({"torque": "900 ft*kip"}, 900), ({}, 50 * 28)])
def test_an_impacts_torque_is_factored_once_and_moved_to_half_the_depth(given, torque):
    spec = plank("3.1.7.1-girder", region="side")
    spec["hull_sections"][0] |= {"name": "Middle", "x": "60 ft"}
    for point in spec["impact_envelope"]["points"]:
        point |= given
    loads = row(scantling.check(spec), "section-loads", "Middle", girder_load="wave-impact")
    assert loads["at_cut.girder_torque"] == approx(1.5 * torque + 1.5 * 50 * (6.75 - 6))


def test_a_torque_at_only_some_points_is_incomplete():
    spec = craft("3.1.7.1-girder")
    spec["impact_envelope"]["points"][0]["torque"] = "900 ft*kip"
    assert scantling.check(spec).verdict == "incomplete"


def test_foils_up_is_not_foils_down_in_silence():
    (warning,) = case(
        plank("3.3.3-buckling", region="bottom", z="0 ft"), "3.3.3-buckling", girder_load="hullborne"
    ).warnings
    assert "retracted_shift" in warning.title


def test_a_panel_abaft_the_stern_is_out_of_range():
    spec = altered(mapping_of(PANELS), "panels/Side amidships/x", "360 ft")
    assert one(scantling.check(spec).checks, "3.1.7.1", subject="Side amidships").verdict == "out-of-range"


def forces(name, load, spec=None, **changes):
    spec = spec or craft("3.1.7.1-member")
    at(spec, f"members/{name}").update(changes)
    found = row(scantling.check(spec), "member-loads", name, member_load=load)
    return found["main_force"], found["cross_force"]


@pytest.mark.sweep
@pytest.mark.parametrize(("count", "couple"), [(2, 1), (3, 1), (4, 1 / math.sqrt(2))])
def test_overturning_loads_the_worst_placed_member(count, couple):
    """One of three stands alone in its row. A corner of a square is 0.707 of a side from the diagonal."""
    main, _ = forces("Turbine bed", "inertia", count=count, operating_force="0 kip")
    assert main == approx(11 * DOWN / count + couple * 11 * ACROSS * 30 / 60, rel=1e-4)


def test_one_bar_cannot_react_overturning_as_a_couple():
    spec = altered(craft("3.1.7.1-member"), "members/Turbine bed/count", 1)
    assert one(scantling.check(spec).checks, "3.1.7.1-member", subject="Turbine bed").verdict == "out-of-range"


def test_a_stanchion_carries_the_inertia_of_equipment():
    assert forces("Stanchion", "deck-load", weight="2 kip")[0] == approx(0.64 * 54 + 2 * DOWN)


def test_a_light_weapon_takes_the_shock_spectrum():
    """50 Hz by its weight, where the forward spectrum gives 20 g."""
    assert forces("Gun ring", "shock", weight="50 lbf")[1] == approx(20 * 0.05)


def test_a_mooring_line_leads_the_weak_way_too():
    cleat = {"role": "mooring-fitting", "line_strength": "1 kip", "material": "HY-80", "length": "100 in"}
    cleat |= {"support": "cantilever", "loaded": "across"}
    cleat["section"] = {"shape": "flat-bar", "depth": "6 in", "web_thickness": "1 in"}
    found = case(craft("3.1.7.1-member", members=[cleat]), "3.1.7.1-member")
    assert found.demand == approx(200 * math.hypot(1 / 6, 1 / 1), rel=1e-4)


def test_a_member_whose_foil_is_not_listed_is_not_passed_over():
    spec = craft("3.1.7.1-member")
    spec["foils"] = [at(spec, "foils/Aft foil")]
    ram = [check for check in scantling.check(spec).all_checks() if check.subject == "Up-lock pin"]
    assert {check.verdict for check in ram} == {"incomplete"}


@pytest.mark.parametrize("path", ["Turbine bed/recoil", "Gun ring/operating_force", "Towing post/line_strength"])
def test_a_load_that_the_role_would_ignore_is_refused(path):
    with pytest.raises(scantling.InputError, match="would leave it out"):
        scantling.check(altered(craft("3.1.7.1-member"), f"members/{path}", "10 kip"))


def with_sweep(**values):
    """Calculated impacts, with some of their results replaced so that the sweep need not run."""
    spec = craft("3.1.7.1-member")
    spec["members"] = [at(spec, "members/Mast")]
    del spec["impact_envelope"], spec["stations"]
    still = {f"swept_{way}_acceleration": "0 g" for way in ("upward", "downward", "lateral", "surge")}
    still |= {f"peak_{way}_acceleration": "0 rad/s^2" for way in ("roll", "pitch")}
    still |= {"peak_roll": "0 deg", "peak_pitch": "0 deg", "swept_impacts": "1", "impacts_cut_short": "0"}
    given = [
        {"quantity": f"hydrofoil/{name}", "value": value, "source": "R"} for name, value in (still | values).items()
    ]
    return spec | {"given": given}


def test_the_weight_is_tilted_as_far_as_any_impact_goes():
    _, cross = forces("Mast", "inertia", with_sweep(peak_roll="30 deg", peak_pitch="10 deg"))
    assert cross == approx(0.7 * math.hypot(0.5, math.sin(math.radians(10))) + 0.9)


def test_roll_throws_a_mast_harder_than_the_deckhouse_under_it():
    """The weight list reaches 25 ft, and the mast 34 ft."""
    _, cross = forces("Mast", "inertia", with_sweep(peak_roll_acceleration="4 rad/s^2"), z="22 ft")
    assert cross == approx(0.7 * (math.sin(BANK) + 1.5 * 4 * 9 / 32.174) + 0.9, rel=1e-4)


def test_a_condition_that_never_strikes_is_no_pass():
    check = case(with_sweep(swept_impacts="0"), "3.1.7.1-member")
    assert (check.verdict, "never meets the wave" in check.limits[0].title) == ("out-of-range", True)


@pytest.mark.parametrize(
    ("path", "value", "words"),
    [
        ("panels/Main deck amidships/in_girder", False, "middle third with the region weather-deck"),
        ("panels/Side forward/x", "40 ft", "forward quarter"),
        ("panels/Deckhouse front/region", "deckhouse", "deckhouse-front"),
        ("panels/Side amidships/frame", None, "side-frame"),
        ("craft/weapons", [], "a weapon under craft.weapons"),
        ("members/Aft strut trunnions/foil", "forward", "for the aft foil"),
        ("hull_sections/Aft strut foundation/x", "80 ft", "at or aft of the aft foil"),
        ("hull_sections/Forward strut foundation/x", "14 ft", "at or forward of the forward foil"),
    ],
)
def test_a_whole_craft_must_describe_what_governs(path, value, words):
    spec = altered(craft("3.3.2-panels", "3.3.2-members", "3.3.2-sections"), path, value)
    result = scantling.check(spec)
    assert result.verdict == "incomplete"
    assert any(words in note.title for check in result.checks for note in check.missing)


def test_sections_bunched_at_the_foils_are_not_enough():
    spec = craft("3.3.2-sections", hull_sections=[{"x": f"{x} ft"} for x in (12, 14, 100)])
    assert "middle half" in one(scantling.check(spec).checks, "3.3.2-sections").missing[0].title
