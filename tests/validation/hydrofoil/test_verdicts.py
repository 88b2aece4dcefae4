"""Every criterion passes on the example, fails when its part is weakened, and never passes for want of data."""

import pytest

import scantling
from hydrofoil_support import HYDROFOIL, PANELS, altered, at, craft, example
from scantling.rulebook.book import load_rulebook
from support import mapping_of, one

CRITERIA = [each for each in load_rulebook().criteria if each.pack == "hydrofoil"]
STATEMENTS = {
    each.id: each.inputs["finding"].split(".")[1] for each in CRITERIA if "finding" in each.inputs
}  # fmt: skip
THIN_BAR = {"shape": "flat-bar", "depth": "1.5 in", "web_thickness": "0.125 in"}
FOIL_WELD = "details/Forward foil root weld"

# A change to the example, and the criteria that must then fail on the subject that it names.
WEAKENINGS = [
    ("panels/Bottom forward/plate/thickness", "0.07 in", "3.1.7.1 3.1.7.2 3.3.14-plating 3.3.3-plating 3.3.3-buckling"),
    (
        "panels/Bottom forward/stiffener/section",
        THIN_BAR,
        "3.1.7.1-stiffener 3.1.7.2-stiffener 3.3.3-longitudinal 3.3.6.2-stiffener",
    ),
    ("panels/Machinery bulkhead/stiffener/section", THIN_BAR, "3.3.14-stiffener"),
    ("panels/Bottom forward/frame/section", "WT6x15", "3.1.7.1-frame 3.1.7.2-frame"),
    ("hull_sections/Forward strut foundation/properties/shear_area", "10 in^2", "3.1.7.1-girder 3.1.7.2-girder"),
    ("foils/Aft foil/section/thickness", "5 in", "3.1.7.1-foil 3.1.7.2-foil"),
    ("foils/Aft foil/strut/section/thickness", "4 in", "3.1.7.1-strut 3.1.7.2-strut"),
    ("foils/Aft foil/propulsion/duct/wall", "0.04 in", "3.2.8"),
    ("foils/Forward foil/pod/deflection/stress", "145 ksi", "3.1.7.1-pod 3.1.7.2-pod"),
    ("foils/Forward foil/hydroelastic/reversal_speed", "76 knots", "3.1.8.1"),
    ("foils/Forward foil/hydroelastic/divergence_speed", "76 knots", "3.1.8.2"),
    ("foils/Forward foil/hydroelastic/flutter_speed", "76 knots", "3.1.8.3"),
    ("foils/Forward foil/hydroelastic/natural_frequency", "5.9 Hz", "3.2.10"),
    ("foils/Forward foil/strut/length", "26 ft", "3.2.10-air"),
    ("members/Mast/tube/diameter", "4 in", "3.1.7.1-member 3.1.7.2-member"),
    ("members/Generator legs/bracing/diagonal_area", "0.02 in^2", "3.1.7.1-bracing 3.1.7.2-bracing"),
    ("members/Antenna mast/stays/breaking_strength", "1 kip", "3.1.7.2-bracing"),
    ("panels/Strut recess/plate/thickness", "0.125 in", "3.3.1.3.1-plating"),
    ("members/Gun ring/analysis/buckling_load", "50 kip", "3.1.7.2-member"),
    ("members/Mooring bitt/line_strength", "35 kip", "3.1.7.1-test 3.1.7.2-test"),
    ("members/Forward flap/allowed_deflection", "0.05 in", "3.1.8.5"),
    (f"{FOIL_WELD}/notch_factor", "6", "3.1.7.3"),
    (f"{FOIL_WELD}/flaw/growth/rate", "1e-4 in", "3.1.7.4 3.1.7.4-life"),
    (f"{FOIL_WELD}/flaw/growth/toughness", "20 ksi*in^0.5", "3.1.7.4 3.1.7.4-life"),
]
THIN_WEBS = [
    ("panels/Bottom forward/stiffener/section/web_thickness", "3.1.7.2-stiffener-web"),
    ("panels/Bottom forward/frame/section/web_thickness", "3.1.7.2-frame-web"),
    ("members/Keel amidships/section/web_thickness", "3.1.7.2-member-web"),
]
# A change after which the spec no longer describes the whole craft, the criterion that says so, and its words.
GAPS = [
    ("panels/Machinery bulkhead/region", "deckhouse", "3.3.2-panels", "region watertight-bulkhead"),
    ("members/Stanchion/role", "mast", "3.3.2-members", "role stanchion"),
    ("details", [{"location": "aft-foil"}], "3.3.2-details", "on a strut"),
    ("details/Aft strut closing weld/location", "forward-strut", "3.2.6-details", "location aft-strut"),
    ("hull_sections", [{"x": "60 ft"}], "3.3.2-sections", "at least three"),
    ("foils/Forward foil/pod", None, "3.2.11", "a foil with a pod"),
    (f"{FOIL_WELD}/responses/curves/Hullborne/headings", ["head"], "3.1.7.3", "five headings"),
    (f"{FOIL_WELD}/responses/curves/Hullborne/mode", "foilborne", "3.1.7.4", "five headings"),
]


def checked(path, value, *rules):
    return scantling.check(altered(craft(*rules), path, value))


def test_the_example_passes_on_calculated_impacts_and_every_criterion_takes_part():
    assert "impact_envelope" not in mapping_of(HYDROFOIL)
    result = scantling.check(HYDROFOIL)
    assert result.verdict == "pass"
    assert {check.id for check in result.checks if check.verdict == "pass"} == {each.id for each in CRITERIA}
    assert [note.title for note in result.left_out] == [
        "The frames of panels for which the spec gives none",
        "The hull girder beyond the first and last of its sections",
        "The deflection of members that have no allowed_deflection",
    ]
    assert not (result.warnings or result.unread)
    assert not [check for check in result.checks if check.warnings]


def test_the_example_meets_every_kind_of_load():
    book = load_rulebook()
    met = {(axis, label) for c in example().all_checks() if c.verdict == "pass" for axis, label in c.case.items()}
    axes = ("pressure_load", "girder_load", "foil_load", "member_load")
    unmet = {(axis, label) for axis in axes for label in book.axes[f"hydrofoil/{axis}"].labels} - met
    # A waterjet craft has no shafts, and the example adds no limit load of its own.
    assert {label for _, label in unmet} == {"seizure", "specified", "specified-ultimate"}


def test_the_small_example_fails_one_panel_and_says_what_it_leaves_out():
    result = scantling.check(PANELS)
    assert [(c.id, c.subject) for c in result.checks if c.verdict == "fail"] == [("3.1.7.1", "Bottom aft")]
    assert {check.verdict for check in result.checks} == {"pass", "fail", "not-applicable"}
    assert any("3.3.3-buckling" in note.title for note in result.left_out)


def test_every_criterion_has_a_test_that_it_does_not_pass():
    tested = {rule for _, _, rules in WEAKENINGS for rule in rules.split()} | {gap[2] for gap in GAPS}
    assert tested | set(STATEMENTS) | {"3.3.3-length", "3.3.3-grillage", *(rule for _, rule in THIN_WEBS)} | {
        "3.2.4.1-equilibrium",
        "3.1.3.1",
        "3.1.3.2",
        "3.1.4",
        "3.1.6.4",
        "3.2.1",
    } == {each.id for each in CRITERIA}


@pytest.mark.sweep
@pytest.mark.parametrize(("path", "value", "rules"), WEAKENINGS, ids=[each[0] for each in WEAKENINGS])
def test_a_weakened_part_fails(path, value, rules):
    subject = path.split("/")[1]
    result = checked(path, value, *rules.split())
    for rule in rules.split():
        assert one(example().checks, rule, subject=subject).verdict == "pass"
        assert one(result.checks, rule, subject=subject).verdict == "fail"


def test_long_frames_leave_the_grillage_to_a_separate_calculation():
    result = checked("panels/Foredeck under the gun/frame/span", "40 ft", "3.3.3-grillage")
    assert one(result.checks, "3.3.3-grillage", subject="Foredeck under the gun").verdict == "incomplete"


@pytest.mark.parametrize(("path", "rule"), THIN_WEBS)
def test_a_thin_web_leaves_its_crippling_to_a_separate_calculation(path, rule):
    assert one(checked(path, "0.1 in", rule).checks, rule, subject=path.split("/")[1]).verdict == "incomplete"


def test_a_centre_of_gravity_abaft_the_aft_foil_fails():
    assert checked("foils/Aft foil/x", "60 ft", "3.1.3.1").verdict == "fail"


@pytest.mark.sweep
@pytest.mark.parametrize(("path", "value", "rule", "words"), GAPS, ids=[gap[2] for gap in GAPS])
def test_a_craft_with_a_kind_of_structure_undescribed_is_incomplete(path, value, rule, words):
    (check,) = [check for check in checked(path, value, rule).checks if check.id == rule and check.verdict != "pass"]
    assert check.verdict == "incomplete"
    assert any(words in note.title for note in check.missing)


def test_structure_that_is_not_fitted_is_listed_as_left_out():
    spec = altered(craft("3.3.2-members"), "members/Stanchion/role", "mast")
    result = scantling.check(altered(spec, "craft/not_fitted", ["stanchion"]))
    assert result.verdict == "pass"
    assert any("not_fitted" in note.title for note in result.left_out)


def test_a_craft_with_no_structure_is_incomplete():
    spec = {
        key: value for key, value in craft().items() if key not in ("panels", "members", "details", "hull_sections")
    }
    result = scantling.check(spec)
    assert result.verdict == "incomplete"
    assert {"panels", "members", "details", "hull_sections"} <= {n.title for c in result.checks for n in c.missing}


@pytest.mark.parametrize(
    ("clause", "absent"),
    [(each, "foils") for each in ("3.1.8", "3.1.8.3", "3.2.2", "3.2.4", "3.2.5", "3.2.7", "3.2.10")]
    + [(each, "details") for each in ("3.1.7.3", "3.1.7.4", "3.3.3.4")],
)
def test_a_clause_in_the_scope_is_not_met_by_leaving_out_what_it_covers(clause, absent):
    spec = {key: value for key, value in craft(clause, "4.1.1").items() if key not in (absent, "members")}
    result = scantling.check(spec)
    assert result.verdict == "incomplete"
    assert absent in {note.title for check in result.checks for note in check.missing}


@pytest.mark.parametrize(
    ("key", "rule", "user"),
    [
        ("structural_tests", "4.3", "members/Mooring bitt/test"),
        ("missile_launching", "3.1.10.2", "panels/Deckhouse aft/missile"),
    ],
)
def test_a_statement_cannot_be_waived_while_the_spec_relies_on_it(key, rule, user):
    spec = altered(craft(rule), f"substantiation/{key}/finding", "not-required")
    assert one(scantling.check(spec).checks, rule).verdict == "incomplete"
    assert one(scantling.check(altered(spec, user, None)).checks, rule).verdict == "not-applicable"


def test_each_statement_is_evidence_and_fails_or_is_incomplete_without_it():
    denied = {key: {"finding": "not-met", "reference": "R"} for key in STATEMENTS.values()}
    failing = scantling.check(craft(*STATEMENTS, substantiation=denied))
    silent = checked("substantiation", None, *STATEMENTS)
    for rule, key in STATEMENTS.items():
        assert [note.kind for note in one(example().checks, rule).rests_on] == ["evidence"]
        assert one(failing.checks, rule).verdict == "fail"
        assert [note.title for note in one(silent.checks, rule).missing] == [f"substantiation.{key}.finding"]


def test_only_some_statements_can_be_waived_and_a_waiver_stays_visible():
    result = checked("substantiation/air_blast/finding", "not-required", "4.1.1", "3.1.10.3")
    assert any("air blast, which the spec says is not required" in note.title for note in result.left_out)
    with pytest.raises(scantling.InputError, match="not-required"):
        checked("substantiation/simulations/finding", "not-required")


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("path", "rule", "named"),
    [
        ("foils/Aft foil/hydroelastic/flutter_speed", "3.1.8.3", "hydroelastic.flutter_speed"),
        ("foils/Aft foil/hardover_helm", "3.1.7.1-strut", "hardover_helm.lift"),
        ("foils/Aft foil/propulsion", "3.1.7.2-strut", "propulsion.kind"),
        ("panels/Side amidships/region", "3.1.7.1", "panels.region"),
        ("panels/Fuel tank end/tank", "3.1.7.1", "tank.liquid_weight"),
        ("panels/Side amidships/frame/adjacent_span", "3.1.7.1-frame", "frame.adjacent_span"),
        ("members/Mast/role", "3.1.7.1-member", "members.role"),
        ("members/Forward flap/deflection", "3.1.7.1-member", "deflection.stress"),
        ("members/Gun ring/analysis/buckling_load", "3.1.7.2-member", "analysis.buckling_load"),
        ("details/Aft strut closing weld/histogram", "3.1.7.3", "histogram.blocks"),
        ("details/Push rod end/flaw/thickness", "3.1.7.4", "flaw.thickness"),
        ("details/Main deck butt at the deckhouse/flaw/approved", "3.1.7.4", "approved.depth"),
        ("details/Main deck butt at the deckhouse/flaw/growth/toughness", "3.1.7.4", "growth.toughness"),
    ],
)
def test_a_missing_input_is_named(path, rule, named):
    check = one(checked(path, None, rule).checks, rule, subject=path.split("/")[1])
    assert check.verdict == "incomplete"
    assert any(note.title.endswith(named) for note in check.missing)


@pytest.mark.sweep
@pytest.mark.parametrize(("data", "rule"), [("sn_curve", "3.1.7.3"), ("flaw/growth", "3.1.7.4")])
@pytest.mark.parametrize(
    ("exposure", "verdict"), [("immersed", "out-of-range"), ("spray", "out-of-range"), ("dry", "pass")]
)
def test_air_data_pass_only_a_dry_part(data, rule, exposure, verdict):
    name = "Main deck butt at the deckhouse"
    spec = altered(craft(rule), f"details/{name}/{data}/environment", "air")
    at(spec, f"details/{name}")["exposure"] = exposure
    assert one(scantling.check(spec).checks, rule, subject=name).verdict == verdict


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("path", "value", "rule", "words"),
    [
        (
            f"{FOIL_WELD}/responses/curves/Hullborne/points",
            [{"frequency": each, "stress": "1 ksi/ft"} for each in ("0.5 rad/s", "1 rad/s")],
            "3.1.7.3",
            "95 %",
        ),
        ("details/Main deck butt at the deckhouse/location", "aft-foil", "3.1.7.3", "give the stress"),
        ("service/scatter", [{"height": "5 m", "period": "8 s", "share": "1"}], "3.1.7.3", "low enough"),
        ("craft/significant_wave_height", "14 ft", "3.1.7.1", "8 to 12 ft"),
        ("panels/Bottom forward/x", "5 ft", "3.3.3-buckling", "beyond the ends"),
        ("hull_sections/Midship section/parts/Side/z2", "12 ft", "3.1.7.1-girder", "join end to end"),
        ("members/Radio rack/frequency", "400 Hz", "3.1.7.1-member", "ends of the spectrum"),
        ("members/Keel amidships/section/shape", "angle", "3.1.7.1-member", "skew axes"),
    ],
)
def test_a_case_beyond_a_method_names_its_limit(path, value, rule, words):
    result = checked(path, value, rule)
    assert result.verdict != "pass"
    assert any(words in note.title for check in result.checks if check.id == rule for note in check.limits)


def test_a_deviation_is_shown_and_does_not_change_the_verdict():
    spec = mapping_of(PANELS)
    spec["deviations"] = [{"rule": "3.1.7.1", "subject": "Bottom aft", "approval": "Letter 12", "reason": "Trial only"}]
    check = one(scantling.check(spec).checks, "3.1.7.1", subject="Bottom aft")
    assert (check.verdict, check.deviation.title) == ("fail", "Letter 12")


def test_a_scope_that_names_a_load_keeps_the_criteria_that_carry_it():
    assert {check.id for check in scantling.check(craft("3.3.6.1")).checks} == {"3.1.7.1-frame", "3.1.7.2-frame"}
    assert {"3.1.7.1-foil", "3.1.7.2-girder", "3.1.7.3"} <= {
        check.id for check in scantling.check(craft("3.1.6")).checks
    }
    assert {"3.2.5", "3.1.7.2-strut"} <= {check.id for check in scantling.check(craft("3.2.5")).checks}


def test_a_root_stress_from_an_own_analysis_replaces_one_case():
    own = {"quantity": "hydrofoil/foil_root.lens_stress", "value": "150 ksi", "source": "Report 106"}
    own["where"] = {"foil": "Aft foil", "foil_load": "maximum-lift"}
    checks = scantling.check(craft("3.1.7.1-foil", given=[own])).checks
    assert [(check.verdict, check.demand == pytest.approx(150, abs=1)) for check in checks] == [
        ("pass", False),
        ("fail", True),
    ]


@pytest.mark.parametrize(
    ("path", "value", "words"),
    [
        ("panels/Deckhouse aft/specified/ultimate_pressure", None, "a limit or an ultimate pressure"),
        ("panels/Side amidships/space", "store", "interior or watertight deck"),
        ("members/Mast/loaded", "across", "loaded along"),
        ("members/Mast/role", "other", "needs a force"),
        ("foils/Aft foil/section/wall", "6 in", "half the thickness"),
        ("foils/Aft foil/root_chord", "5 ft", "longer than the foil's root chord"),
        ("foils/Aft foil/strut/chord", "3 ft", "twice the strut's mean chord"),
        ("foils/Aft foil/y", "10 ft", "overlap"),
        ("foils/Aft foil/section/properties", {"modulus": "1400 in^3"}, "solid rectangle"),
        ("foils/Forward foil/propulsion/thrust", "20 kip", "has no thrust"),
        ("foils/Aft foil/propulsion/kind", "shafting", "has a duct"),
        ("foils/Aft foil/hydroelastic/frequency_in_air", "5 Hz", "higher in water"),
        ("foils/Aft foil/hydroelastic/debris_frequency", "3 Hz", "below the lowest"),
        (f"{FOIL_WELD}/flaw/alloy", "non-ferrous", "density of steel"),
        (f"{FOIL_WELD}/flaw/growth/toughness", "131 ksi*in^0.5", "only a lower value"),
        (f"{FOIL_WELD}/exposure", "dry", "is not dry"),
        (f"{FOIL_WELD}/flaw/material", "5456 plate", "ferrous alloy"),
        (f"{FOIL_WELD}/sn_curve/reference", None, "reference"),
    ],
)
def test_contradictory_input_is_refused(path, value, words):
    with pytest.raises(scantling.InputError, match=words):
        checked(path, value)


def test_a_gauged_wall_is_refused_where_given_properties_would_hide_it():
    spec = altered(craft(), "foils/Aft foil/section/properties", {"modulus": "900 in^3"})
    with pytest.raises(scantling.InputError, match="gauged wall"):
        scantling.check(altered(spec, "foils/Aft foil/section/gauged_wall", "0.9 in"))
