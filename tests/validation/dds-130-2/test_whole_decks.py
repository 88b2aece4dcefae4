"""Girders that deflect, end spans, overhangs and far gears, through whole specs."""

import subprocess
import sys

import pytest

import scantling
from outside_deck import OutsideDeck
from random_decks import random_deck
from scantling.errors import InputError
from support import OILER, SPECS, mapping_of, one

LANDING = {"condition": "landing", "orientation": "athwartships"}
STRIPS = {
    "W-stiffener-bending": "U-2",
    "W-stiffener-shear": "U-4",
    "W-beam-bending": "V-beam-bending",
    "W-beam-shear": "V-beam-shear",
}


def tee(*inches):
    names = ("depth", "web_thickness", "flange_width", "flange_thickness")
    return {"shape": "tee", **{name: f"{size} in" for name, size in zip(names, inches, strict=True)}}


def platform(*rules, **members):
    """An invented deck for a CH-46, whose main gears land with 30 kip each, 154.5 in apart."""
    factors = {"longitudinal": 0.2, "transverse": 0.4, "vertical": 1.3}
    deck = {"strength_deck": False, "handling": "low-speed", "framing": "longitudinal", "aircraft": ["CH-46"]}
    deck |= {"plate": {"thickness": "0.5 in", "material": "OS"}, **members}
    deck["spots"] = [{"name": "Circle", "area": "flight-deck", "x": "0 ft", "y": "0 ft", "z": "0 ft"}]
    spec = {"format": 1, "units": "us", "motion": {"storm": {key: {"constant": each} for key, each in factors.items()}}}
    return spec | {"decks": [deck]} | ({"scope": {"rules": list(rules)}} if rules else {})


def on_long_girders(*rules):
    return platform(
        *rules,
        stiffener={"section": tee(8, 0.25, 4, 0.35), "material": "OS", "spacing": "18 in", "span": "96 in", "spans": 4},
        beam={"section": tee(8, 0.28, 4, 0.27), "material": "OS", "span": "54 in", "spans": 4},
        girder={"section": tee(19, 0.4, 9, 0.75), "material": "OS", "span": "384 in", "spans": 1},
    )


def on_bulkheads(*rules, **changes):
    stiffener = {"section": "W10x19 I-T", "material": "OS", "spacing": "18 in", "span": "10 ft", "spans": 5}
    return platform(*rules, stiffener=stiffener | changes, supports="bulkheads")


def worked(spec, rule, **labels):
    result = scantling.check(spec)
    check = one(result.all_checks(), rule, **labels)
    return check, {step.key.partition("/")[2]: step.value for step in result.working(check)}


def governing(spec):
    return {check.id: check for check in scantling.check(spec).checks}


@pytest.mark.parametrize("outer", ["girders", "rigid"])
def test_beams_on_long_girders_pass_as_strips_and_fail_as_the_outside_solver_finds(outer):
    spec = on_long_girders("V-beam-bending", "W-beam-bending")
    spec["decks"][0]["beam"]["outer_supports"] = outer
    strip = governing(spec)["V-beam-bending"]
    assert (strip.verdict, strip.demand) == ("pass", pytest.approx(24.6, abs=0.05))
    check, values = worked(spec, "W-beam-bending", **LANDING)
    # Half as many stiffeners again, each as much less stiff, put a node at the middle of each beam span.
    inertias = values["stiffener.inertia"], values["beam.inertia"], values["girder.inertia"]
    outside = OutsideDeck(96, 4, 13.5, 4, 4, 4, *inertias, outer == "rigid")
    moment = outside.greatest("beam", 1, {(0, 0): 30, (154.5, 0): 30}, values["dead_pressure"] / 144_000)
    assert (check.verdict, check.demand) == ("fail", pytest.approx(moment / values["beam.least_modulus"], rel=0.03))
    assert "Not a criterion of DDS 130-2" in " ".join(note.reason for note in check.rests_on)


def test_the_same_deck_typed_as_a_grid_fails_too():
    regular, spec = on_long_girders("W-beam-bending"), on_long_girders("V-beam-bending", "W-beam-bending")
    deck = spec["decks"][0]
    deck["grid"] = {
        "stiffeners": [{"position": f"{y} in", "section": deck["stiffener"]["section"]} for y in range(9, 216, 18)],
        "beams": [{"position": f"{x} in", "section": deck["beam"]["section"]} for x in range(0, 385, 96)],
        "supports": [{"position": f"{y} in", "girder": True} for y in range(0, 217, 54)],
    }
    deck["stiffener"], deck["beam"] = {"material": "OS"}, {"material": "OS"}
    found = governing(spec)
    assert (found["V-beam-bending"].verdict, found["W-beam-bending"].verdict) == ("pass", "fail")
    assert found["W-beam-bending"].demand == pytest.approx(governing(regular)["W-beam-bending"].demand, rel=0.02)
    del deck["girder"]
    spec["scope"] = {"rules": ["W-stiffener-bending"]}
    assert governing(spec)["W-stiffener-bending"].verdict == "incomplete"


def test_an_end_span_leaves_the_standards_figure_and_makes_its_pass_sensitive():
    spec = on_bulkheads("U-2")
    check = governing(spec)["U-2"]
    assert (check.verdict, check.demand, check.sensitive) == ("pass", pytest.approx(19.9, abs=0.05), True)
    spec["decks"][0]["stiffener"]["ends"], spec["decks"][0]["free_edge"] = "continuous", False
    assert not governing(spec)["U-2"].sensitive


@pytest.mark.parametrize(
    ("ends", "spans", "live", "patch", "dead"), [("pinned", 1, 1 / 4, 1 / 8, 1 / 8), ("pinned", 3, 0.2049, 0.12, 0.08)]
)
def test_stiffeners_whose_ends_are_given_take_the_textbook_moments(ends, spans, live, patch, dead):
    spec = on_bulkheads("W-stiffener-bending", ends=ends, spans=spans)
    _, values = worked(spec, "W-stiffener-bending", **LANDING, gear="main")
    load, weight = values["stiffener_own_load"], 1.15 * values["dead_load"]
    moment = load * (live * 120 - patch * values["patch_length"]) + dead * weight * 120**2
    assert values["whole_stiffener_moment"] == pytest.approx(moment, rel=0.005)


def test_a_stiffener_at_a_free_edge_fails_in_its_pinned_end_span():
    """The same deck as a grid has 30.0 ksi."""
    spec = on_bulkheads("U-2", "W-stiffener-bending", ends="pinned")
    assert governing(spec)["W-stiffener-bending"].verdict == "pass"
    spec["decks"][0]["free_edge"] = True
    found = governing(spec)
    assert (found["U-2"].verdict, found["W-stiffener-bending"].verdict) == ("pass", "fail")
    assert 30.0 <= found["W-stiffener-bending"].demand <= 1.08 * 30.0


def test_both_main_gears_in_one_long_span_add_to_its_shear():
    spec = on_bulkheads("U-4", "W-stiffener-shear", span="309 in")
    check, values = worked(spec, "W-stiffener-shear", **LANDING, gear="main")
    # The second gear is at midspan, and sends half of its load each way.
    assert check.demand == pytest.approx((1.5 * values["live_shear"] + values["dead_shear"]) / (10.2 * 0.25), rel=0.005)


def test_a_gear_three_spans_away_fails_a_stiff_beam_that_only_just_passes():
    stiffener = {"section": tee(4, 0.25, 3, 0.3), "material": "OS", "spacing": "18 in", "span": "65 in", "spans": 8}
    beam = {"section": tee(24, 0.5, 9, 0.75), "material": "OS", "span": "10 ft", "spans": 1}
    spec = platform("V-beam-bending", "W-beam-bending", stiffener=stiffener, beam=beam)
    strip = worked(spec, "V-beam-bending", **LANDING)[0].demand
    beam["allowable_bending"] = f"{1.02 * strip} ksi"
    check, _ = worked(spec, "W-beam-bending", **LANDING)
    # An endless beam gives a support 0.037 of a load 2.38 spans away, and one near its end up to 0.045.
    assert check.verdict == "fail"
    assert 1.035 < check.demand / strip < 1.05


def test_the_beams_of_a_grid_carry_the_stiffeners_that_overhang_their_supports():
    spec = mapping_of(SPECS / "irregular-deck.yaml") | {"scope": {"rules": ["V-beam-bending"]}}
    spec["decks"][0]["grid"]["supports"] = [{"position": "-4.2 m"}, {"position": "-4.0 m"}]
    check, values = worked(spec, "V-beam-bending", condition="landing", orientation="longitudinal")
    # The main gears are 3 m apart on a cantilever of 7.5 m.
    moment = values["beam_load"] * 7.5 + values["further_along_beam.beam_load"] * 4.5
    assert check.verdict == "fail"
    assert values["grid_beam_hogging"] == pytest.approx(moment + values["grid_beam_dead_load"] * 7.5**2 / 2, rel=1e-3)


def test_an_overhanging_stiffener_is_a_cantilever_and_levers_the_last_beam():
    spec = mapping_of(OILER) | {"scope": {"rules": ["W-stiffener-bending", "V-beam-bending"]}}
    spec["decks"][0]["stiffener"] |= {"overhang": "5 ft", "spans": 1}
    case = {"spot": "Landing circle", "condition": "landing", "orientation": "longitudinal"}
    check, _ = worked(spec, "W-stiffener-bending", **case, gear="main")
    # Appendix H's patch load, factors, dead load and section modulus.
    stress = (15 * 0.99 * 1.59 * 60 + 1.5 * 0.0081 * 60**2 / 2) / 46.5
    assert (check.verdict, check.demand) == ("fail", pytest.approx(stress, rel=0.005))
    assert worked(spec, "V-beam-bending", **case)[1]["beam_load"] == pytest.approx(30 * 1.5)


@pytest.mark.parametrize(("member", "overhang"), [("beam", 27), ("girder", 144)])
def test_an_overhanging_beam_or_girder_takes_a_gear_at_its_tip(member, overhang):
    rule = f"V-{member}-bending"
    spec = on_long_girders(rule, "W-beam-bending")
    spec["decks"][0][member]["overhang"] = f"{overhang} in"
    check, values = worked(spec, rule, **LANDING)
    hogging = values[f"{member}_load"] * overhang + values[f"{member}_dead_load"] * overhang**2 / 2
    assert (check.verdict, values[f"{member}_line.hogging_moment"]) == ("fail", pytest.approx(hogging, rel=1e-3))
    assert (
        governing(spec)["W-beam-bending"].demand > governing(on_long_girders("W-beam-bending"))["W-beam-bending"].demand
    )
    spec["decks"][0][member]["overhang"] = f"{2 * overhang} in"
    assert governing(spec)[rule].verdict == "out-of-range"


@pytest.mark.parametrize(
    ("member", "change", "message"),
    [
        ("stiffener", {"overhang": "2 ft", "ends": "continuous"}, "do not run on"),
        ("beam", {"outer_supports": "rigid"}, "with a girder"),
        (None, {"free_edge": True}, "for supports: bulkheads"),
    ],
)
def test_a_description_that_cannot_hold_is_refused(member, change, message):
    spec = mapping_of(OILER)
    (spec["decks"][0][member] if member else spec["decks"][0]).update(change)
    with pytest.raises(InputError, match=message):
        scantling.check(spec)


@pytest.mark.sweep
@pytest.mark.parametrize("seed", [1, 2, 15, 17, 18, 20, 25, 43])
def test_the_closed_forms_cover_the_frame_model(seed):
    """A weightless, rigid girder calls up the frame model and changes nothing else."""
    spec = random_deck(seed) | {"scope": {"rules": [*STRIPS, *STRIPS.values()]}}
    del spec["decks"][1]
    deck = spec["decks"][0]
    spot = deck["spots"][0] | {"area": "flight-deck", "primary_stress": "0 ksi"}
    deck |= {"aircraft": deck["aircraft"][:1], "spots": [spot]}
    deck["stiffener"] |= {"ends": "continuous", "spans": max(5, deck["stiffener"]["spans"])}
    deck["beam"] |= {"allowable_bending": "0.1 ksi", "allowable_shear": "0.1 ksi"}
    closed = governing(spec)
    material = {"based_on": deck["plate"]["material"], "density": "0.001 lb/ft^3"}
    deck["girder"] = {
        "section": tee(900, 1, 50, 2),
        "material": material,
        "span": deck["stiffener"]["span"],
        "spans": 5,
    }
    framed = governing(spec)
    for ours, strip in STRIPS.items():
        assert framed[ours].demand == pytest.approx(closed[ours].demand or closed[strip].demand, rel=0.05), ours


def test_the_oiler_needs_no_sparse_solver_and_gains_no_check():
    code = f"import scantling, sys; scantling.check({str(OILER)!r}); sys.exit('scipy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
    assert {governing(OILER)[rule].verdict for rule in STRIPS} == {"not-applicable"}


def test_a_criterion_that_does_not_apply_gives_its_own_reason_and_not_those_upstream():
    reasons = [note.title for note in one(scantling.check(OILER).checks, "W-beam-bending").reasons]
    assert "The whole deck shows no more stress than the standard's method" in reasons
    assert not [each for each in reasons if "applies only if" in each]
