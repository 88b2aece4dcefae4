"""Which cases DDS 130-2 takes, where its method ends, and what it cannot do without."""

import pytest

import scantling
from support import OILER, mapping_of, one

RULES = ("T-4", "U-2", "U-4")


@pytest.fixture
def spec():
    return mapping_of(OILER)


@pytest.fixture
def deck(spec):
    return spec["decks"][0]


def verdicts(spec):
    checks = scantling.check(spec).checks
    return [one(checks, rule).verdict for rule in RULES]


@pytest.mark.parametrize(
    ("spot", "conditions"),
    [
        ({"area": "flight-deck"}, {"landing", "storm", "moderate"}),
        ({"area": "flight-deck", "landing": False}, {"storm", "moderate"}),
        ({"area": "hangar"}, {"storm", "moderate"}),
        ({"area": "elevator"}, {"moderate"}),
        ({"area": "elevator", "landing": True}, {"landing", "moderate"}),
    ],
)
def test_the_cases_of_a_spot(spec, deck, spot, conditions):
    deck["spots"] = [deck["spots"][0] | spot]
    cases = [check.case for check in scantling.check(spec).all_checks() if check.id == "T-4"]
    assert {case["condition"] for case in cases} == conditions
    assert len(cases) == len(conditions) * 2 * 2


@pytest.mark.parametrize("thickness", ["1 in", "25.4 mm", "40.8#", "1.25 in"])
def test_thick_plate_is_out_of_range(spec, deck, thickness):
    deck["plate"]["thickness"] = thickness
    assert verdicts(spec) == ["out-of-range"] * 3


def test_a_patch_longer_than_the_span_is_out_of_range(spec, deck):
    deck["stiffener"]["span"] = "17 in"
    assert verdicts(spec) == ["out-of-range"] * 3


def test_two_spans_give_a_warning(spec, deck):
    deck["stiffener"]["spans"] = 2
    assert any("fewer than three spans" in note.title for note in one(scantling.check(spec).checks, "U-2").warnings)


@pytest.mark.parametrize("spans", [1, 2, 3, 15])
def test_a_pass_that_needs_the_ends_of_a_stiffener_held_is_sensitive_until_they_are_given(spec, deck, spans):
    # Appendix H's 630 in-kips is 13.6 ksi.
    # Pinned ends add (0.2049 - 0.1708) x 30 x 120 x 0.92 / 46.5 = 2.4 ksi, or more.
    deck["stiffener"] |= {"spans": spans, "material": {"based_on": "OS", "working_strength": "15.5 ksi"}}
    case = {"spot": "Landing circle", "condition": "landing", "orientation": "athwartships", "gear": "main"}
    check = one(scantling.check(spec).all_checks(), "U-2", **case)
    assert (check.verdict, check.sensitive) == ("pass", True)
    deck["stiffener"]["ends"] = "continuous"
    check = one(scantling.check(spec).all_checks(), "U-2", **case)
    assert (check.verdict, check.sensitive) == ("pass", False)


@pytest.mark.parametrize(
    ("remove", "expected", "named"),
    [
        (lambda deck: deck["spots"][2].pop("primary_stress"), ["pass", "incomplete", "pass"], "primary_stress"),
        (lambda deck: deck.pop("beam"), ["pass", "incomplete", "pass"], "decks.beam.span"),
        (lambda deck: deck.pop("handling"), ["incomplete", "pass", "pass"], "decks.handling"),
        (lambda deck: deck["spots"][0].pop("area"), ["incomplete"] * 3, "decks.spots.area"),
        (lambda deck: deck.pop("spots"), ["incomplete"] * 3, "decks.spots"),
        (lambda deck: deck.pop("aircraft"), ["incomplete"] * 3, "decks.aircraft"),
    ],
)
def test_a_missing_input_is_named_and_never_passes(spec, deck, remove, expected, named):
    remove(deck)
    result = scantling.check(spec)
    assert (verdicts(spec), result.verdict) == (expected, "incomplete")
    assert any(named in note.title for check in result.checks for note in check.missing)


def test_bulkheads_take_away_the_correction_moment(spec, deck):
    del deck["beam"]
    deck["supports"] = "bulkheads"
    case = {"spot": "Landing circle", "condition": "storm", "orientation": "longitudinal", "gear": "main"}
    stress = one(scantling.check(spec).all_checks(), "U-2", **case).demand
    assert stress == pytest.approx((426.1 + 19.4) / 46.5 + 2.9, rel=0.01)  # Appendix H without its M_c


def test_transverse_framing_swaps_the_landing_patterns(spec, deck):
    deck["framing"] = "transverse"
    checks = list(scantling.check(spec).all_checks())
    case = {"spot": "Landing circle", "condition": "landing", "gear": "main"}
    stresses = [one(checks, "T-4", **case, orientation=each).demand for each in ("longitudinal", "athwartships")]
    assert stresses == pytest.approx([12.1, 9.2], rel=0.03)  # Appendix H, the other way round


def test_a_failure_on_a_stand_in_tire_says_what_would_settle_it(spec, deck):
    deck["aircraft"], deck["plate"]["thickness"] = ["CH-53E"], "0.5 in"
    plating = one(scantling.check(spec).checks, "T-4")
    assert plating.verdict == "fail"
    assert any("footprint" in note.title and "settles it" in note.reason for note in plating.stand_ins)


def test_a_reading_from_a_paper_figure_replaces_the_rebuilt_one(spec):
    def storm_stress():
        case = {"spot": "Landing circle", "condition": "storm", "orientation": "longitudinal", "gear": "main"}
        return one(scantling.check(spec).all_checks(), "T-4", **case)

    rebuilt = storm_stress()
    spec["given"] = [{"quantity": "dds-130-2/Figure 11", "value": "1.83", "source": "Paper copy"}]
    assert storm_stress().demand == pytest.approx(1.5 * rebuilt.demand, rel=0.005)  # Appendix H reads 1.22
    assert "derived" not in {note.kind for note in storm_stress().rests_on}
