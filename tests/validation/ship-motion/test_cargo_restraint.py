"""Cargo restraint against statics and the MTMC report's figures."""

import math

import pytest

import scantling
from support import SPECS, mapping_of, one

EXAMPLE = SPECS / "sealift-cargo.yaml"
AIDE = mapping_of(EXAMPLE)["ship"]
FARTHEST = {"x": "189 ft", "y": "30 ft", "z": "44 ft"}
LASHED = {
    "weight": "10 kip",
    "lashings": "8",
    "working_load": "5 kip",
    "vertical_angle": "30 deg",
    "plan_angle": "60 deg",
}
DIRECTIONS = ("transverse", "longitudinal", "vertical")


def checked(item, ship=AIDE, **more):
    return scantling.check({"format": "1", "units": "us", "ship": ship, "cargo": [LASHED | item], **more})


def restraint(result):
    return [one(result.checks, f"cargo-{direction}") for direction in DIRECTIONS]


def test_the_example_passes(run):
    assert run("check", EXAMPLE).status == 0


def test_design_loads_are_the_weight_times_the_factors_of_appendix_b():
    checks = restraint(checked(FARTHEST))
    assert [check.demand for check in checks] == pytest.approx([11.96, 6.51, 3.82], abs=0.01)
    assert [check.capacity for check in checks] == pytest.approx([15, 5 * math.sqrt(3), 20])


@pytest.mark.parametrize(("factors", "loads"), [("fast-sealift-ship", [9, 3, 0, 20]), ("other-ships", [12, 7, 4, 24])])
def test_published_factors_need_no_particulars(factors, loads):
    deck = {"bearing_area": "100 ft2", "allowable_deck_load": "220 psf"}
    result = checked({"factors": factors} | deck, ship={"name": "Any"})
    on_deck = one(result.checks, "cargo-deck")
    assert [check.demand for check in (*restraint(result), on_deck)] == pytest.approx(loads)
    assert on_deck.verdict == ("pass" if loads[3] < 22 else "fail")


@pytest.mark.parametrize("angles", [("30 deg", "60 deg"), ("2 deg", "45 deg"), ("70 deg", "85 deg")])
def test_the_lashings_needed_pass_and_a_set_fewer_fails(angles):
    item = FARTHEST | dict(zip(("vertical_angle", "plan_angle"), angles, strict=True))
    needed = round(restraint(checked(item))[0].figures[0].value)
    assert checked(item | {"lashings": str(needed)}).verdict == "pass"
    assert checked(item | {"lashings": str(needed - 4)}).verdict == "fail"


@pytest.mark.parametrize(
    "change",
    [{"lashings": "0"}, {"lashings": "3", "weight": "100 lb"}, {"plan_angle": "90 deg"}, {"vertical_angle": "0 deg"}],
)
def test_lashings_that_leave_a_direction_open_fail(change):
    assert checked(FARTHEST | change).verdict == "fail"


def test_lashings_beyond_a_set_of_four_are_not_counted():
    # Two spare ones to one quarter pull against the single one opposite, so the six lift no more than four.
    six = restraint(checked(FARTHEST | {"lashings": "6"}))
    assert [check.capacity for check in six] == pytest.approx([7.5, 2.5 * math.sqrt(3), 10])
    assert any("set of four" in note.title for note in six[0].warnings)


@pytest.mark.parametrize("axis", FARTHEST)
def test_published_factors_do_not_cover_an_item_beyond_the_checked_stowage(axis):
    published = FARTHEST | {"factors": "other-ships"}
    assert checked(published, stowage=published).verdict == "pass"
    assert restraint(checked(published | {axis: "-200 ft"}, stowage=published))[0].verdict == "out-of-range"


def test_a_pass_that_the_least_roll_constant_would_undo_is_sensitive():
    ship = {key: each for key, each in AIDE.items() if key != "roll_constant"}
    stowage = FARTHEST | {"factors": "other-ships"}
    assert one(checked(FARTHEST, ship, stowage=stowage).checks, "stowage-transverse").sensitive
    assert not one(checked(FARTHEST, AIDE, stowage=stowage).checks, "stowage-transverse").sensitive


def test_an_item_with_no_position_and_no_published_factors_is_incomplete():
    assert {note.title for note in restraint(checked({}))[0].missing} == {"cargo.x", "cargo.y", "cargo.z"}


@pytest.mark.parametrize(("factors", "verdict"), [("other-ships", "pass"), ("fast-sealift-ship", "fail")])
def test_the_aide_against_the_published_factors(factors, verdict):
    result = checked({"factors": factors}, stowage=FARTHEST | {"factors": factors})
    assert [one(result.checks, f"stowage-{direction}").verdict for direction in DIRECTIONS] == [verdict] * 3


def test_published_factors_warn_until_the_ship_is_checked_against_them():
    item = {"factors": "other-ships"}
    assert restraint(checked(item))[1].warnings
    assert restraint(checked(item | FARTHEST, {"name": "Any"}))[1].warnings
    assert not restraint(checked(item | FARTHEST))[1].warnings
    assert not restraint(checked(item, stowage=item | FARTHEST))[1].warnings


@pytest.mark.parametrize(
    ("position", "more"), [(FARTHEST, {}), ({}, {"stowage": FARTHEST | {"factors": "other-ships"}})]
)
def test_published_factors_do_not_pass_a_ship_whose_own_are_greater(position, more):
    # Table 2 gives the Aide 1.196, 0.651 and -0.382, each beyond the Fast Sealift Ship's 0.9, 0.3 and 0.
    deck = {"bearing_area": "100 ft2", "allowable_deck_load": "220 psf"}
    result = checked({"factors": "fast-sealift-ship"} | position | deck, **more)
    for check in (*restraint(result), one(result.checks, "cargo-deck")):
        assert check.verdict == "out-of-range"
        assert "above the published" in check.limits[0].title


def test_published_factors_that_are_too_low_at_the_centre_of_gravity_cover_no_position():
    # There the Aide has sin 7 deg + 0.25 = 0.37 along, against 0.3 and 0.7.
    assert restraint(checked({"factors": "fast-sealift-ship"}))[1].verdict == "out-of-range"
    assert restraint(checked({"factors": "other-ships"}))[1].verdict == "pass"


def test_the_published_factors_cover_the_fast_sealift_ship_of_table_2():
    ship = AIDE | {"length": "840.5 ft", "beam": "105.5 ft", "metacentric_height": "8.41 ft"}
    item = {"factors": "fast-sealift-ship", "x": "317 ft", "y": "26.4 ft", "z": "21.45 ft"}
    assert checked(item, ship).verdict == "pass"


def test_published_factors_do_not_pass_over_a_ships_own_amplitudes():
    item, ship = {"factors": "other-ships"}, AIDE | {"voyage_sea": {"roll_angle": "45 deg"}}
    assert restraint(checked(item, ship))[0].verdict == "incomplete"
    assert restraint(checked(item | FARTHEST, ship))[0].verdict == "out-of-range"


def test_published_factors_cover_a_sea_below_the_tables():
    assert checked({"factors": "other-ships"}, AIDE | {"voyage_sea": {"sea_state": "3"}}).verdict == "pass"


@pytest.mark.parametrize("direction", DIRECTIONS)
@pytest.mark.parametrize(("sea_state", "warns"), [("7", True), ("8", False)])
def test_a_ship_compared_in_a_milder_sea_than_the_reports_says_so(direction, sea_state, warns):
    ship = AIDE | {"voyage_sea": {"sea_state": sea_state}}
    result = checked(FARTHEST, ship, stowage=FARTHEST | {"factors": "other-ships"})
    assert bool(one(result.checks, f"stowage-{direction}").warnings) == warns


@pytest.mark.parametrize(
    ("item", "change", "limit"),
    [
        (FARTHEST, {"voyage_sea": {"sea_state": "3"}}, "sea states 4 to 8"),
        (FARTHEST, {"voyage_sea": {"sea_state": "9", "roll_angle": "40 deg"}}, "sea states 4 to 8"),
        (FARTHEST, {"metacentric_height": "0 ft"}, "GM must be above zero"),
        (FARTHEST, {"metacentric_height": "-1 ft", "roll_period": "15 s"}, "GM must be above zero"),
        ({"factors": "other-ships"}, {"voyage_sea": {"sea_state": "9"}}, "up to sea state 8"),
        ({"factors": "other-ships"}, {"metacentric_height": "-1 ft"}, "GM must be above zero"),
    ],
)
def test_outside_the_method_the_limit_is_named(item, change, limit):
    check = restraint(checked(item, AIDE | change))[0]
    assert check.verdict == "out-of-range"
    assert [limit in note.title for note in check.limits] == [True]


def test_a_ships_own_motion_needs_no_table_and_no_particulars():
    sea = {"sea_state": "9", "roll_angle": "37 deg", "pitch_angle": "7 deg"}
    sea |= {"heave_acceleration": "0.5 g", "surge_acceleration": "0.25 g"}
    checks = restraint(checked(FARTHEST, {"roll_period": "15.836 s", "pitch_period": "6 s", "voyage_sea": sea}))
    assert [check.demand for check in checks] == pytest.approx([11.96, 6.51, 3.82], abs=0.01)
    assert not any(check.stand_ins for check in checks)


@pytest.mark.parametrize(
    ("change", "unchecked"), [({}, False), ({"voyage_sea": {"sea_state": "7"}}, True), ({"length": "499 ft"}, True)]
)
def test_a_verdict_says_when_it_rests_on_an_unchecked_cell_or_band_edge(change, unchecked):
    assert bool(restraint(checked(FARTHEST, AIDE | change))[0].stand_ins) == unchecked


def test_the_edge_of_a_band_takes_the_worse_side():
    def demand(length, beam):
        ship = AIDE | {"length": length, "beam": beam, "roll_period": "15 s"}
        return restraint(checked(FARTHEST, ship))[0].demand

    assert demand("152.4 m", "22.86 m") == demand("499 ft", "74 ft") > demand("501 ft", "76 ft")


def test_the_plot_runs_over_the_tables_sea_states_at_the_farthest_cargo():
    result = checked(FARTHEST, AIDE | {"voyage_sea": {"roll_angle": "10 deg"}})
    (table,) = (each for each in result.tables if each.key.endswith("load-factors-by-sea-state"))
    assert [row.cells[0] for row in table.rows] == [4, 5, 6, 7, 8]
    assert table.rows[-1].cells[1:] == pytest.approx([1.196, 0.651, 2.383, -0.383], abs=0.003)
    assert table.charts


@pytest.mark.parametrize(("count", "words"), [(3, ["Fewer"]), (4, []), (5, ["Lashings"]), (8, []), (9, ["Lashings"])])
def test_lashings_that_make_no_whole_sets_of_four_get_a_warning(count, words):
    warnings = restraint(checked(FARTHEST | {"lashings": str(count)}))[0].warnings
    assert [note.title.split()[0] for note in warnings if "four" in note.title] == words
