"""What a spec cites from a report earns a pass only if it can be true, and a sensitive one if it is too favourable."""

import pytest
from pytest import approx

import scantling
from hydrofoil_support import IMPACT, altered, at, craft, row
from support import one

WELD = "Forward foil root weld"
ROD = "Push rod end"


def only(rule, subject, *dropped):
    """The example's outline, narrowed to one check."""
    spec = craft(rule)
    spec["scope"]["subjects"] = [subject]
    return {key: value for key, value in spec.items() if key not in dropped}


def detail(rule, name=WELD, **changes):
    spec = only(rule, name, "stations", "panels")
    spec["details"] = [at(spec, f"details/{name}")]
    for path, value in changes.items():
        altered(spec, f"details/{name}/{path.replace('__', '/')}", value)
    if name == ROD:
        spec["members"] = [at(spec, "members/Flap push rod")]
    return spec


def check_of(spec):
    return one(scantling.check(spec).checks, spec["scope"]["rules"][0])


def words(check):
    return " ".join(note.title for note in (*check.missing, *check.limits, *check.warnings))


def strut(turn, **values):
    spec = only("3.1.7.1-strut", "Forward foil", "stations", "panels", "members", "details")
    at(spec, f"foils/Forward foil/{turn}").update(values)
    return check_of(spec)


@pytest.mark.parametrize("turn", ["flat_turn", "hardover_helm"])
@pytest.mark.parametrize(
    ("values", "said"),
    [
        # The forward foil's steady lift is 193, 172 and 147 kip at the three weights, by the lever rule.
        ({"lift": "1 lbf"}, "needs 147.3 kip"),
        ({"side_force": "0 kip"}, "does not turn the craft"),
        ({"side_force_depth": "0.01 ft"}, "top third"),
    ],
)
def test_a_turn_that_cannot_be_gives_no_pass(turn, values, said):
    check = strut(turn, **values)
    assert check.verdict == "out-of-range"
    assert said in words(check)


def test_a_light_turn_is_shown_beside_the_steady_lift():
    check = strut("hardover_helm", lift="150 kip")
    assert (check.verdict, check.sensitive) == ("pass", True)
    assert "150 kip is more than 10 % under the foil's steady lift at the average weight, 171.8 kip" in words(check)


def test_a_flat_turn_must_balance_in_roll_and_a_hardover_helm_need_not():
    spec = only("3.2.4.1-equilibrium", "Craft", "stations", "panels", "members", "details")
    at(spec, "foils/Aft foil/hardover_helm")["heavier_share"] = "0.5"
    assert check_of(spec).verdict == "pass"
    at(spec, "foils/Forward foil/flat_turn").update(side_force="55 kip", heavier_share="0.65")
    at(spec, "foils/Aft foil/flat_turn").update(side_force="45 kip", heavier_share="0.65")
    result = scantling.check(spec)
    assert one(result.checks, "3.2.4.1-equilibrium").verdict == "out-of-range"
    assert "3.2.4.1-equilibrium" in {
        check.id for check in scantling.check(spec | {"scope": {"rules": ["3.2.4.1"]}}).checks
    }


def girder(*dropped, **loads):
    spec = only("3.1.7.1-girder", "Midship section", "panels", "members", "details", *dropped)
    spec["impact_envelope"]["points"] = [{"x": x, **IMPACT, **loads} for x in ("0 ft", "120 ft")]
    return spec


@pytest.mark.parametrize(
    "load", ["sagging_moment", "hogging_moment", "lateral_moment", "torque", "shear", "lateral_shear"]
)
def test_an_envelope_that_lacks_one_load_gives_no_pass(load):
    check = check_of(girder(**{load: "0 kip" if "shear" in load else "0 ft*kip"}))
    assert check.verdict == "out-of-range"
    assert "under a tenth of our" in words(check)


def test_an_envelope_of_zeros_gives_no_pass_where_no_impact_can_be_calculated():
    spec = only("3.1.7.1-frame", "Bottom forward", "stations", "members", "details")
    assert check_of(spec).verdict == "pass"
    for point in spec["impact_envelope"]["points"]:
        point["pressure"] = "0 psi"
    assert check_of(spec).verdict == "out-of-range"


def test_a_mild_envelope_is_shown_beside_ours_and_a_severe_one_stands():
    mild = check_of(girder())
    assert (mild.verdict, mild.sensitive) == ("pass", True)
    assert "Hogging moment from impact, at the section: the envelope gives 3000 ft*kip, more than" in words(mild)
    assert mild.worst_margin < mild.margin
    moments = {"sagging_moment": "8000 ft*kip", "hogging_moment": "15000 ft*kip", "lateral_moment": "4500 ft*kip"}
    severe = check_of(girder(**moments, shear="350 kip", lateral_shear="150 kip"))
    assert (severe.verdict, words(severe)) == ("pass", "")


@pytest.mark.parametrize("rule", ["3.1.7.3", "3.1.7.4", "3.1.7.4-life"])
def test_a_spectrum_of_waves_alone_is_incomplete(rule):
    check = check_of(detail(rule, histogram=None))
    assert check.verdict == "incomplete"
    assert "takeoffs, landings and maneuvers" in words(check)


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("block", "said"),
    [
        ({"stress_range": "24 ksi", "includes": ["takeoff", "landing"]}, "includes: maneuver"),
        ({"stress_range": "24 ksi", "includes": ["waves"]}, "includes: takeoff"),
        ({"stress_range": "0.1 ksi"}, "under a tenth of theirs"),
    ],
)
def test_a_histogram_that_leaves_an_event_out_is_incomplete(block, said):
    check = check_of(detail("3.1.7.3", histogram__blocks=[block | {"cycles": "400"}]))
    assert check.verdict == "incomplete"
    assert said in words(check)


def test_one_takeoff_a_year_makes_a_pass_sensitive():
    check = check_of(detail("3.1.7.3", histogram__blocks=[{"stress_range": "24 ksi", "cycles": "1"}]))
    assert (check.verdict, check.sensitive) == ("pass", True)


def in_seas(*heights):
    spec = detail("3.1.7.3")
    spec["service"]["scatter"] = [{"height": f"{each} m", "period": "7.5 s", "share": "1"} for each in heights]
    return check_of(spec)


def test_a_row_that_straddles_the_design_height_is_flown_in_full():
    """The design sea is 10 ft, or 3.048 m."""
    just_under, just_over = in_seas(1, 3.047), in_seas(1, 3.049)
    assert just_over.capacity == approx(just_under.capacity, rel=0.005)
    assert in_seas(1, 4).capacity < just_over.capacity
    assert words(just_over) == ""


def test_a_scatter_that_is_milder_than_the_design_sea_is_warned_of():
    assert "well under the design sea of 10 ft" in words(in_seas(1, 2))
    assert "well under the design sea" in words(in_seas(1, 9))


OWN_STEEL = {"yield_strength": "145 ksi", "ultimate_strength": "155 ksi", "modulus": "28500 ksi"}


@pytest.mark.parametrize("material", ["15-5PH", {"based_on": "15-5PH", "yield_strength": "150 ksi"}, OWN_STEEL])
def test_15_5ph_has_its_printed_toughness_whatever_its_alloy_is_called(material):
    spec = detail("3.1.7.4", flaw__alloy="ferrous", flaw__material=material, flaw__growth__toughness="280 ksi*in^0.5")
    result = scantling.check(spec)
    assert row(result, "flaws")["toughness"] == approx(130)
    assert "in place of 280" in words(one(result.checks, "3.1.7.4"))


def test_15_5ph_keeps_its_toughness_when_the_spec_gives_its_own_strengths():
    spec = detail("3.1.7.4", ROD, flaw__material="15-5 PH, H1025", flaw__growth__toughness="200 ksi*in^0.5")
    spec["materials"] = [{"name": "15-5 PH, H1025"} | OWN_STEEL]
    assert row(scantling.check(spec), "flaws")["toughness"] == approx(130)


def test_another_steel_cannot_borrow_the_printed_toughness():
    check = check_of(detail("3.1.7.4", ROD, flaw__alloy="15-5PH", flaw__growth__toughness=None))
    assert (check.verdict, words(check)) == ("incomplete", "details.flaw.growth.toughness")


@pytest.mark.parametrize(
    ("rule", "path", "doubtful", "impossible"),
    [
        ("3.1.7.4", "flaw__growth__toughness", "200 ksi*in^0.5", "280 ksi*in^0.5"),
        ("3.1.7.4", "flaw__growth__rate", "3e-8 in", "1e-12 in"),
        ("3.1.7.4", "limit__stress", "10 ksi", "0.1 ksi"),
        ("3.1.7.3", "sn_curve__stress_range", "200 ksi", "300 ksi"),
    ],
)
def test_a_details_data_are_held_against_what_may_be_expected(rule, path, doubtful, impossible):
    sound, favourable, beyond = (
        check_of(detail(rule, ROD, **changes)) for changes in ({}, {path: doubtful}, {path: impossible})
    )
    assert (sound.verdict, sound.sensitive, words(sound)) == ("pass", False, "")
    assert (favourable.verdict, favourable.sensitive) == ("pass", True)
    assert doubtful.split()[0] in words(favourable)
    assert beyond.verdict == "out-of-range"


def test_responses_of_zero_give_no_pass():
    spec = detail("3.1.7.3")
    for curve in at(spec, f"details/{WELD}/responses/curves"):
        for point in curve["points"]:
            point["stress"] = "0 ksi/ft"
    assert check_of(spec).verdict == "out-of-range"


@pytest.mark.parametrize(
    ("name", "wall"),
    [
        (WELD, "foils/Forward foil/section/gauged_wall"),
        ("Aft strut closing weld", "foils/Aft foil/strut/section/gauged_wall"),
        (ROD, "members/Flap push rod/tube/gauged_wall"),
        ("Main deck butt at the deckhouse", "hull_sections/Midship section/parts/Deck/gauged_thickness"),
    ],
)
def test_a_detail_is_no_thicker_than_the_part_that_it_is_on(name, wall):
    spec = detail("3.1.7.4", name, flaw__thickness="2 in")
    altered(spec, "hull_sections/Midship section/parts/Side/gauged_thickness", "0.3 in")
    assert row(scantling.check(altered(spec, wall, "0.3 in")), "flaws")["flaw_thickness"] == approx(0.3)


def test_a_detail_with_no_limit_takes_the_stress_of_its_member():
    spec = detail("3.1.7.4", ROD, limit=None, foil="forward")
    spec["scope"] = {"rules": ["3.1.7.4", "3.1.7.1-member"], "subjects": [ROD, "Flap push rod"]}
    result = scantling.check(spec)
    assert row(result, "service-loads")["limit_stress"] == approx(one(result.checks, "3.1.7.1-member").demand)


def cited(**values):
    return {"reference": "Report 9", **values}


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("rule", "path", "key", "values"),
    [
        ("3.1.7.1", "panels/Cabin partition/analysis", "yield_pressure", ("4 psi", "10 psi", "100 psi")),
        ("3.1.7.2", "panels/Cabin partition/analysis", "ultimate_pressure", ("10 psi", "60 psi", "1000 psi")),
        ("3.1.7.1-stiffener", "panels/Cabin partition/stiffener/analysis", "stress", ("20 ksi", "6 ksi", "0.1 ksi")),
        ("3.1.7.1", "panels/Deckhouse front/gun/specified", "pressure", ("1.2 psi", "0.4 psi", "0.01 psi")),
        ("3.1.7.1-member", "members/Flap push rod/actuator/step_response", "force", ("30 kip", "10 kip", "1 lbf")),
    ],
)
def test_an_analysis_is_held_against_the_structure_that_it_is_about(rule, path, key, values):
    def checked(value):
        spec = only(rule, path.split("/")[1], "stations", "details")
        more = {"pressure": "1 psi"} if key == "stress" else {}
        return check_of(altered(spec, path, cited(**{key: value}, **more)))

    sound, favourable, beyond = map(checked, values)
    assert (sound.verdict, words(sound)) == ("pass", "")
    assert (favourable.verdict, favourable.sensitive) == ("pass", True)
    assert values[1] in words(favourable)
    assert beyond.verdict == "out-of-range"


def test_a_deck_pressure_of_next_to_nothing_gives_no_pass():
    spec = only("3.1.7.1", "Main deck amidships", "stations", "members", "details")
    assert check_of(altered(spec, "craft/deck_pressure/midships", "1 psf")).verdict == "out-of-range"
