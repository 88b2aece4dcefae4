"""Wind and sea on cargo, which MTMC's load factors leave out."""

import math

import pytest

import scantling
from support import one


def box(**changes):
    item = {"name": "Box", "weight": "10 kN", "factors": "other-ships", "lashings": 4, "working_load": "40 kN"}
    item |= {"vertical_angle": "60 deg", "plan_angle": "30 deg"}
    return scantling.check({"format": 1, "units": "si", "cargo": [item | changes]})


def names_the_weather(result):
    return any("Wind and sea" in note.title for note in result.left_out)


def test_they_are_named_unless_the_item_is_said_to_be_sheltered():
    assert (box().verdict, names_the_weather(box())) == ("pass", True)
    assert (box(open_deck=False).verdict, names_the_weather(box(open_deck=False))) == ("pass", False)


def test_there_is_no_pass_on_an_open_deck_without_them():
    result = box(open_deck=True)
    assert result.verdict == "incomplete"
    assert one(result.checks, "cargo-weather-transverse").missing[0].title == "cargo.wind_and_sea.transverse"


def test_they_add_to_the_design_loads():
    forces = {"transverse": "9 kN", "longitudinal": "3 kN", "reference": "Manual"}
    result = box(open_deck=True, wind_and_sea=forces)
    across, along = (one(result.checks, f"cargo-weather-{way}") for way in ("transverse", "longitudinal"))
    assert (across.demand, across.capacity, result.verdict) == (pytest.approx(12 + 9), pytest.approx(20), "fail")
    assert (along.demand, along.capacity) == pytest.approx((7 + 3, 20 * math.sqrt(3)))
    assert box(wind_and_sea=forces).verdict == "incomplete"


@pytest.mark.parametrize("changes", [{"plan_angle": "90 deg"}, {"vertical_angle": "90 deg"}])
def test_a_lashing_square_to_a_load_has_no_capacity_at_all(changes):
    check = one(box(**changes).checks, "cargo-longitudinal")
    assert (check.capacity, check.verdict) == (0, "fail")
