"""Skids, RAST, the user's own aircraft and the members under a deck, through whole specs."""

import math

import pytest

import scantling
from random_decks import WHEELED
from scantling.errors import InputError
from scantling.rulebook.book import load_rulebook
from scantling.rulebook.matrix import compliance_matrix
from support import OILER, SPECS, mapping_of, one

FRIGATE, IRREGULAR = SPECS / "frigate.yaml", SPECS / "irregular-deck.yaml"
LANDING = {"spot": "Landing circle", "condition": "landing", "orientation": "longitudinal"}
STORM = LANDING | {"condition": "storm"}
# Appendix H: the beam's section modulus, and the dead load of 10 ft of deck and the beam, in kip/in.
BEAM_MODULUS, BEAM_WEIGHT = 69.5, (10 * (30.6 + 20.27 / 2.5) + 25.7) / 12_000


@pytest.fixture
def spec():
    return mapping_of(OILER)


@pytest.fixture
def deck(spec):
    return spec["decks"][0]


def governing(spec, rule):
    return one(scantling.check(spec).checks, rule)


def case(spec, rule, **labels):
    return one(scantling.check(spec).all_checks(), rule, **labels)


def worked(spec, rule, name, **labels):
    """The value of a quantity in the working of one case."""
    result = scantling.check(spec)
    steps = result.working(one(result.all_checks(), rule, **labels))
    (value,) = {step.value for step in steps if step.key == f"dds-130-2/{name}"}
    return value


def titles(notes):
    return " | ".join(note.title for note in notes)


def test_every_aircraft_of_the_library_gets_landing_verdicts_and_the_heaviest_fails_the_beam(spec, deck):
    del spec["aircraft"]
    deck["aircraft"] = ["H-1", "TH-57A", *WHEELED]
    checks = [check for check in scantling.check(spec).all_checks() if check.case.get("condition") == "landing"]
    for rule in ("T-4", "U-2", "U-4", "V-beam-bending", "V-beam-shear"):
        assert {check.verdict for check in checks if check.id == rule} <= {"pass", "fail"}
        assert len({check.case["aircraft"] for check in checks if check.id == rule}) == 13
    assert one(checks, "V-beam-bending", **LANDING, aircraft="notional-D").verdict == "fail"


def test_a_skid_lands_from_the_library_and_parks_once_its_spacing_is_given(spec, deck):
    deck["aircraft"] = ["H-1"]
    assert titles(governing(spec, "T-4").missing) == "decks.aircraft.track"
    # P-1 and P-3 by hand, for 7 kip on a patch 8 in by 1.5 in.
    c_1 = (0.25 - 0.125 * 0.05) / (0.94 + 0.45 * 8 / 30) - (0.079 - 0.026 * 0.05**2) / (1.75 + 0.15 * (8 / 30) ** 2)
    assert case(spec, "T-4", **LANDING, gear="auxiliary").demand == pytest.approx(6 * c_1 * 7 / (3.4 * 0.75**2))
    bounds = [case(spec, "U-2", **LANDING, gear="auxiliary"), case(spec, "V-beam-bending", **LANDING)]
    deck["aircraft"] = [{"based_on": "H-1", "track": "100 in"}]
    assert scantling.check(spec).verdict == "pass"
    known = [case(spec, "U-2", **LANDING, gear="auxiliary"), case(spec, "V-beam-bending", **LANDING)]
    assert all(exact.demand < bound.demand for exact, bound in zip(known, bounds, strict=True))


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, 30),
        ({"maximum_weight": "27.6 kip"}, 36),
        ({"maximum_weight": "21 kip"}, 30),
        ({"maximum_weight": "27.6 kip", "main_gear": {"landing_load": "33 kip"}}, 33),
    ],
)
def test_an_aircraft_made_heavier_does_not_keep_its_sheets_landing_load(spec, changes, expected):
    spec["aircraft"][0] |= changes
    assert worked(spec, "T-4", "gear_load", **LANDING, gear="main") == pytest.approx(expected)


def test_an_aircraft_with_no_landing_load_takes_the_factor_on_its_static_load():
    load = worked(IRREGULAR, "T-4", "gear_load", **LANDING, gear="auxiliary")
    assert load == pytest.approx(2.67 * 6400 * 9.80665e-3 * 0.9 / 4.3)


def test_the_rast_sea_is_checked_only_on_the_track_and_with_a_probe(spec, deck):
    deck["aircraft"], deck["spots"][0]["rast"] = ["CH-46", "SH-60B", "notional-A"], True
    held = [check for check in scantling.check(spec).all_checks() if check.case.get("condition") == "rast"]
    assert {(check.case["spot"], check.case["aircraft"]) for check in held if "aircraft" in check.case} == {
        ("Landing circle", "SH-60B"),
        ("Landing circle", "notional-A"),
    }
    assert "motion.rast.vertical.constant" in titles(governing(spec, "T-4").missing)
    assert "probe_rating" in titles(scantling.check(spec).left_out)


def test_the_frigate_in_its_rast_sea_by_hand():
    weight, z = 21.9, 16 + 66 / 12
    across, down = weight * (0.50 + 0.0012 * 170 + 0.006 * z), weight * (1.15 + 0.0012 * 170)
    heeling, held = across * 66 + 0.0075 * 268 * 76, weight / 2 * (1 - 50 / 185.7)
    far = held + 2 * heeling / 106.6
    rast = LANDING | {"condition": "rast", "aircraft": "SH-60B"}
    assert worked(FRIGATE, "T-4", "gear_load", **rast, gear="main") == pytest.approx(far)
    assert case(FRIGATE, "H-probe", **rast).demand == pytest.approx(held + far - down * (1 - 50 / 185.7))
    assert case(FRIGATE, "T-4", **rast, gear="main").capacity == pytest.approx(38)  # T-3: F_b, not F_y


def test_the_rast_sea_from_particulars_is_never_calmer_than_the_moderate_sea(spec, deck):
    spec["ship"] |= {"length": "410 ft", "beam": "45 ft", "metacentric_height": "3.5 ft"}
    del spec["motion"]
    deck["aircraft"], deck["spots"][0]["rast"] = ["SH-60B"], True

    def factor(condition):
        return worked(spec, "T-4", "transverse_factor", **LANDING | {"condition": condition}, gear="main")

    assert factor("moderate") <= factor("rast") < factor("storm")
    spec["ship"]["rast_sea"] = {"sea_state": 7}
    assert factor("rast") == pytest.approx(factor("storm"))


def test_primary_stress_in_landing_is_added_only_when_given(spec, deck):
    without = case(spec, "U-2", **LANDING, gear="main").demand
    deck["spots"][0]["landing_primary_stress"] = "2 ksi"
    assert case(spec, "U-2", **LANDING, gear="main").demand == pytest.approx(without + 2)


@pytest.fixture
def heavy_roll(spec):
    factors = {"longitudinal": 0.4, "transverse": 1.3, "vertical": 2.0}
    spec["motion"]["storm"] = {key: {"constant": value} for key, value in factors.items()}
    return spec


@pytest.mark.parametrize(("sharing", "verdict"), [(1, "fail"), (2, "pass")])
def test_the_tiedown_force_against_a_rating(heavy_roll, deck, sharing, verdict):
    deck["tiedowns"] = {"rating": "16 kip", "sharing": sharing}
    check = governing(heavy_roll, "G-tiedown")
    assert (check.verdict, check.demand) == (verdict, pytest.approx(25.72 / sharing, abs=0.005))


def test_a_tiedown_that_is_slack_as_the_deck_rises_is_loaded_as_it_falls(spec, deck):
    deck["tiedowns"] = {"rating": "10 kip"}
    assert worked(spec, "G-tiedown", "tiedown_force", **STORM) == 0  # Appendix H: M = -58.2 in-kips
    # At a vertical factor of 2 the aircraft is weightless half a cycle later. Moments about the far main gear:
    tipping = 6.6 * 92 + 19.8 * 85 + 6.8 * 85 / 298 * 154.5 / 2
    check = case(spec, "G-tiedown", **STORM)
    assert (check.verdict, check.demand) == ("fail", pytest.approx(tipping * 2**0.5 / (45 + 85 + 154.5 / 2), rel=0.001))


def test_an_aircraft_made_heavier_is_questioned_on_its_parking_weight(spec, deck):
    deck["plate"]["thickness"], deck["spots"] = "0.47 in", deck["spots"][1:]
    spec["aircraft"][0]["maximum_weight"] = "27.6 kip"
    # Appendix H's 12.1 ksi on 0.75 in is 30.8 ksi here, against 34; a fifth more weight takes it past.
    aft = STORM | {"spot": "Extreme aft", "gear": "main"}
    check = case(spec, "T-4", **aft)
    assert (check.verdict, check.sensitive) == ("pass", True)
    assert "parking_weight" in titles(check.warnings)
    spec["aircraft"][0]["parking_weight"] = "24 kip"
    check = case(spec, "T-4", **aft)
    assert (check.verdict, check.warnings) == ("fail", ())


def test_a_strength_deck_below_the_uppermost_takes_primary_stress(spec, deck):
    deck["strength_deck"], deck["spots"][0]["primary_stress"] = False, "20 ksi"
    local = 533.3 / 46.5  # Appendix H

    def bending():
        check = case(spec, "U-2", **STORM, gear="main")
        return check.demand, check.sensitive, "lower_strength_deck" in titles(check.warnings)

    assert bending() == (pytest.approx(local, rel=0.01), True, True)
    deck["lower_strength_deck"] = False
    assert bending() == (pytest.approx(local, rel=0.01), False, False)
    deck["lower_strength_deck"] = True
    assert bending() == (pytest.approx(local + 20, rel=0.01), False, False)
    assert worked(spec, "T-4", "deck_function_coefficient", **STORM, gear="main") == 3.5  # Table III
    assert case(spec, "Q-buckling", **STORM, gear="main").verdict == "fail"
    del deck["spots"][0]["primary_stress"]
    assert case(spec, "U-2", **STORM, gear="main").verdict == "incomplete"


def test_a_rast_landing_with_no_primary_stress_is_warned_of():
    spec = mapping_of(FRIGATE)
    landing = LANDING | {"aircraft": "SH-60B", "gear": "main"}
    assert not case(spec, "U-2", **landing).warnings
    del spec["decks"][0]["spots"][0]["landing_primary_stress"]
    assert "landing_primary_stress" in titles(case(spec, "U-2", **landing).warnings)


def test_overturning_in_a_moderate_sea_is_warned_of(spec):
    assert not governing(spec, "T-4").warnings
    spec["motion"]["moderate"] = {"transverse": {"constant": 1.2}}
    for rule in ("T-4", "V-beam-bending"):
        assert "overturn" in titles(governing(spec, rule).warnings)


def test_the_oilers_beam_just_passes_in_its_end_span(spec):
    check = governing(spec, "V-beam-bending")
    assert (check.verdict, check.case["spot"]) == ("pass", "Extreme aft")
    assert check.demand == pytest.approx(27.6, rel=0.005)  # a hand estimate


def test_both_main_gears_and_the_dead_load_on_one_simple_span(spec, deck):
    deck["beam"] |= {"span": "30 ft", "spans": 1}
    # Two 30 kip loads 154.5 in apart, one of them at x.
    greatest = max(
        30 * x * (2 * (360 - x) - 154.5) / 360 + 1.5 * BEAM_WEIGHT * x * (360 - x) / 2 for x in range(100, 200)
    )
    assert case(spec, "V-beam-bending", **LANDING).demand == pytest.approx(greatest / BEAM_MODULUS, rel=0.002)
    shear = 30 * (2 - 154.5 / 360) + 1.5 * BEAM_WEIGHT * 180
    assert case(spec, "V-beam-shear", **LANDING).demand == pytest.approx(shear / 4.68, rel=0.002)


def test_fixed_ends_and_the_specs_own_allowable(spec, deck):
    deck["beam"] |= {"span": "12 ft", "spans": 1, "ends": "fixed", "allowable_bending": "20 ksi"}
    check = case(spec, "V-beam-bending", **LANDING)
    moment = 4 / 27 * 30 * 144 + 1.5 * BEAM_WEIGHT * 144**2 / 12
    assert (check.demand, check.capacity) == pytest.approx((moment / BEAM_MODULUS, 20), rel=0.002)


def test_two_aircraft_side_by_side_load_one_beam_when_parked_and_not_in_landing(spec, deck):
    deck["beam"] |= {"span": "30 ft", "spans": 1}
    alone = [case(spec, "V-beam-shear", **each).demand for each in (LANDING, STORM)]
    deck["spots"][0]["abreast"] = {"count": 2, "clearance": "45.5 in"}
    # Appendix H: R_2 is 30.0 kip and R_1 0.4 kip. With one R_2 at the support, its R_1 is off the beam and
    # the neighbour's gears stand 45.5 in and 200 in along it. Alone, the aircraft has its own R_1 at 154.5 in.
    more = (30.0 * (1 - 200 / 360) + 0.4 * (154.5 - 45.5) / 360) / 4.68
    both = [case(spec, "V-beam-shear", **each).demand for each in (LANDING, STORM)]
    assert both == pytest.approx([alone[0], alone[1] + more], rel=0.002)


GIRDER = {"section": "W24x76 I-T", "material": "OS", "span": "20 ft", "spans": 1}
PIPE = {"tube": {"diameter": "6.625 in", "wall_thickness": "0.28 in"}, "material": "OS", "length": "10 ft"}


@pytest.mark.parametrize(("framing", "beam", "girder"), [("longitudinal", 0, 5), ("transverse", 5, 0)])
def test_primary_stress_goes_to_the_member_that_runs_fore_and_aft(spec, deck, framing, beam, girder):
    deck |= {"framing": framing, "girder": GIRDER}

    def stresses(primary):
        deck["spots"][0]["primary_stress"] = primary
        return [case(spec, f"V-{member}-bending", **STORM).demand for member in ("beam", "girder")]

    assert [a - b for a, b in zip(stresses("-5 ksi"), stresses("0 ksi"), strict=True)] == pytest.approx([beam, girder])


def test_a_girder_and_its_stanchion_by_hand(spec, deck):
    deck["beam"]["spans"] = 2
    deck |= {"girder": GIRDER, "stanchion": PIPE | {"under": "girder", "load_from_above": "10 kip"}}
    # The main gears stand astride the girder, on a beam of two spans. The nose gear is beyond the girder's one span.
    x = 154.5 / 2 / 240
    load = 2 * 30 * (1 - 1.5 * x**2 + 0.5 * x**3)
    own_weight = (23.9 * 0.44 + (8.99 - 0.44) * 0.68) * 3.4 / 12_000
    weight = 1.5 * (1.25 * BEAM_WEIGHT * 240 / 120 + own_weight)
    moment = worked(spec, "V-girder-bending", "girder_line.sagging_moment", **LANDING)
    assert moment == pytest.approx(load * 240 / 4 + weight * 240**2 / 8, rel=0.001)
    assert case(spec, "V-girder-shear", **LANDING).demand == pytest.approx(
        (load + weight * 120) / (23.9 * 0.44), rel=0.001
    )
    # A 6 in standard pipe has an area of 5.58 in^2 and a radius of gyration of 2.245 in.
    johnson = 34 - 34**2 / (4 * math.pi**2 * 29_600) * (120 / 2.245) ** 2
    check = case(spec, "V-stanchion", **LANDING)
    assert (check.demand, check.capacity) == pytest.approx(
        ((load + weight * 120 + 10) / 5.58, 0.6 * johnson), rel=0.001
    )


def test_a_slender_stanchion_fails_at_its_share_of_the_euler_stress(spec, deck):
    deck |= {"stanchion": PIPE | {"under": "beam", "length": "15 ft", "length_factor": 2}, "buckling_share": 0.5}
    check = governing(spec, "V-stanchion")
    euler = math.pi**2 * 29_600 / (360 / 2.245) ** 2
    assert (check.verdict, check.capacity) == ("fail", pytest.approx(0.5 * euler, rel=0.001))


@pytest.mark.parametrize(
    ("length", "allowable", "verdict"),
    [("10 ft", "18 ksi", "pass"), ("40 ft", "18 ksi", "out-of-range"), ("40 ft", "5 ksi", "fail")],
)
def test_the_specs_own_allowable_does_not_pass_a_column_that_buckles(spec, deck, length, allowable, verdict):
    # About 53 kip on 5.58 in^2 is 9.5 ksi. At 40 ft the Euler stress is 6.4 ksi.
    deck["stanchion"] = PIPE | {"under": "beam", "length": length, "allowable_stress": allowable}
    assert governing(spec, "V-stanchion").verdict == verdict
    del deck["stanchion"]["length"]
    assert "buckling is not checked" in titles(governing(spec, "V-stanchion").warnings)


@pytest.mark.parametrize(
    ("member", "rule"),
    [({"girder": GIRDER}, "V-girder-bending"), ({"stanchion": PIPE | {"under": "beam"}}, "V-stanchion")],
)
def test_a_member_under_the_beams_of_a_grid_that_has_none_does_not_pass_unchecked(member, rule):
    spec = mapping_of(IRREGULAR)
    deck = spec["decks"][0]
    deck["grid"]["beams"] = [{"position": each["position"], "bulkhead": True} for each in deck["grid"]["beams"]]
    deck |= member
    assert (governing(spec, rule).verdict, scantling.check(spec).verdict) == ("incomplete", "incomplete")
    assert "the grid has only bulkheads" in governing(spec, rule).missing[0].title


def test_a_bulkhead_stiffener_under_the_deck_stiffeners(spec, deck):
    del deck["beam"]
    deck["stiffener"]["spans"] = 2
    bar = {"shape": "flat-bar", "depth": "4 in", "web_thickness": "0.5 in"}
    column = {"section": bar, "material": "OS", "plate": {"thickness": "0.5 in", "material": "OS"}}
    deck |= {
        "supports": "bulkheads",
        "bulkhead_stiffener": column | {"under": "stiffener", "spacing": "8 in", "length": "8 ft"},
    }
    # A tee of 4 + 2 in^2, whose parts' centres are 2.25 in apart.
    inertia = 8 * 0.5**3 / 12 + 0.5 * 4**3 / 12 + 4 * 2 / 6 * 2.25**2
    johnson = 34 - 34**2 / (4 * math.pi**2 * 29_600) * 96**2 * 6 / inertia
    check = case(spec, "V-bulkhead-stiffener", **LANDING)
    assert (check.demand, check.capacity) == pytest.approx(
        ((30 + 1.25 * 1.5 * 0.00806 * 120) / 6, 0.6 * johnson), rel=0.001
    )


def test_plating_buckles_only_on_a_transversely_framed_deck(spec, deck):
    assert governing(spec, "P-buckling").verdict == "not-applicable"
    deck |= {"framing": "transverse", "plate": {"thickness": "0.5 in", "material": "OS"}}
    check = governing(spec, "P-buckling")
    elastic = 0.9038 * 29_600 * (0.5 / 30) ** 2 * (1 + (30 / 120) ** 2) ** 2
    assert (check.verdict, check.capacity) == ("fail", pytest.approx(0.6 * elastic, rel=0.001))
    assert check.demand > 7.4
    assert governing(spec, "Q-buckling").verdict == "not-applicable"


def test_the_oilers_stiffener_as_a_column(spec):
    # Appendix H's moment, on 28.46 in^2 with I = 501.4 in^4, whose neutral axis is 2.32 in from the deck's surface.
    euler_load = math.pi**2 * 29_600 * 501.4 / 120**2
    engesser_load = 1 / (1 / euler_load + 2.6 / (29_600 * 3.21))
    johnson = 34 - 34**2 / (4 * engesser_load / 28.46)
    check = case(spec, "Q-buckling", **STORM, gear="main")
    assert (check.demand, check.capacity) == pytest.approx((533.3 * 2.32 / 501.4 + 2.9, 0.6 * johnson), rel=0.005)


def test_members_that_are_not_described_are_left_out_and_half_described_ones_are_incomplete(spec, deck):
    assert all(
        word in titles(scantling.check(spec).left_out) for word in ("Girders", "Stanchions", "Bulkhead", "Tiedown")
    )
    deck["stanchion"] = PIPE | {"under": "girder"}
    assert scantling.check(spec).verdict == "incomplete"
    assert "decks.girder.span" in titles(governing(spec, "V-stanchion").missing)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"lower_strength_deck": True}, "cannot be a lower one too"),
        ({"stanchion": PIPE}, "'under' is missing"),
        ({"stanchion": PIPE | {"under": "beam", "section": "W8x31"}}, "a section or a tube, not both"),
        ({"girder": GIRDER | {"allowable_bending": "40 ksi"}}, "above the yield strength"),
        ({"aircraft": [{"based_on": "CH-46", "skids": True}]}, "on skids has no wheels"),
        ({"grid": mapping_of(IRREGULAR)["decks"][0]["grid"]}, "a grid gives its own sections"),
    ],
)
def test_a_contradiction_is_refused(spec, deck, changes, message):
    deck |= changes
    spec["sections"] = mapping_of(IRREGULAR)["sections"]
    with pytest.raises(InputError, match=message):
        scantling.check(spec)


@pytest.mark.parametrize("example", [FRIGATE, IRREGULAR], ids=lambda path: path.name)
def test_the_examples_pass_and_every_listing_is_filled(example):
    result = scantling.check(example)
    assert result.verdict == "pass"
    assert {"materials", "sections", "loads", "reactions", "stability"} <= {
        tag for each in result.tables for tag in each.tags
    }
    assert not [note for table in result.tables for note in table.notes if note.kind in ("missing", "limit")]


def test_the_matrix_covers_every_clause_from_e_to_v():
    rows = compliance_matrix(load_rulebook(), "dds-130-2")
    assert {row.clause[6] for row in rows} >= set("efghijklmnopqrstuv")
    assert all(row.criteria for row in rows if row.treatment == "computed")
    cited = {rule.clause for rule in load_rulebook().declared_rules() if rule.pack == "dds-130-2"}
    assert cited - {""} <= {row.clause for row in rows}
