"""Parts that buckle together, or under two stresses at once. Expected values are worked apart from the rules."""

import math

import pytest

import scantling
from support import OILER, mapping_of

E = 29600


def tee(depth, web, width, flange):
    sizes = {"depth": depth, "web_thickness": web, "flange_width": width, "flange_thickness": flange}
    return {"shape": "tee"} | {key: f"{size} in" for key, size in sizes.items()}


def inertia(depth, web, width, flange, breadth, plate):
    parts = [
        (breadth, plate, -plate / 2),
        (web, depth - flange, (depth - flange) / 2),
        (width, flange, depth - flange / 2),
    ]
    axis = sum(b * h * y for b, h, y in parts) / sum(b * h for b, h, _ in parts)
    return sum(b * h**3 / 12 + b * h * (y - axis) ** 2 for b, h, y in parts)


def checks_of(primary, *, light=False, framing="longitudinal", **members):
    spec = mapping_of(OILER)
    (deck,) = spec["decks"]
    deck["spots"] = [
        {"area": "flight-deck", "x": "100 ft", "y": "0 ft", "z": "10 ft", "primary_stress": f"{primary} ksi"}
    ]
    deck["framing"] = framing
    if light:
        spec["aircraft"] = [{"name": "Trainer", "based_on": "TH-57A", "track": "75 in"}]
        deck["aircraft"] = ["Trainer"]
    for name, member in members.items():
        deck[name] = deck.get(name, {}) | member | {"material": "HSS" if light else "OS"}
    return {check.id: check for check in scantling.check(spec).checks}


def failing(checks):
    return {name for name, check in checks.items() if check.verdict == "fail"}


LIGHT = {
    "plate": {"thickness": "0.4375 in"},
    "stiffener": {"section": tee(5, 0.25, 3, 0.3), "spacing": "20 in", "span": "6 ft"},
}
SMEARED = 0.4375 + (4.7 * 0.25 + 3 * 0.3) / 20
ALONG = inertia(5, 0.25, 3, 0.3, 20, 0.4375) / 20
BREADTH = 2 * 0.4375 * math.sqrt(E / 51)


@pytest.mark.sweep
def test_long_light_girders_that_run_across_may_buckle_with_the_beams():
    beam = {"section": tee(12, 0.3, 5, 0.45), "span": "16 ft", "spans": 9}
    girder = {"section": tee(20, 0.45, 10, 1), "span": "80 ft", "spans": 1}
    checks = checks_of(8, light=True, framing="transverse", beam=beam, girder=girder, **LIGHT)
    along, across = inertia(12, 0.3, 5, 0.45, BREADTH, 0.4375) / 72, inertia(20, 0.45, 10, 1, BREADTH, 0.4375) / 192
    assert 2 * math.pi**2 * E * math.sqrt(along * across) / (960**2 * SMEARED) < 8 / 0.6
    assert (checks["V-beam-column"].verdict, checks["V-grillage"].verdict) == ("pass", "incomplete")


def test_a_long_girder_must_steady_all_the_deck_that_it_carries():
    beam = {"section": tee(12, 0.3, 5, 0.45), "span": "16 ft", "spans": 3}
    checks = checks_of(
        14, light=True, beam=beam, girder={"section": tee(20, 0.45, 10, 1), "span": "54 ft", "spans": 1}, **LIGHT
    )
    euler = (
        math.pi**2 * E * (inertia(20, 0.45, 10, 1, BREADTH, 0.4375) + 192 * ALONG) / 648**2 / (18.55 + 192 * SMEARED)
    )
    assert (checks["V-girder-column"].verdict, checks["V-grillage"].verdict) == ("pass", "incomplete")
    assert euler < 14


def test_a_beam_that_compresses_the_plating_across_helps_the_hull_to_buckle_it():
    deck = {"plate": {"thickness": "0.25 in"}, "stiffener": {"spacing": "24 in", "span": "4 ft"}}
    light, heavy = (
        checks_of(9.5, light=True, beam={"section": section, "span": "14 ft", "spans": 1}, **deck)
        for section in (tee(8, 0.3, 5, 0.45), "W36x150 I-T")
    )
    assert (failing(light), failing(heavy)) == ({"P-hull-buckling"}, set())


def test_a_web_near_buckling_under_the_hull_has_little_left_for_a_wheel():
    free, pressed = (
        checks_of(stress, stiffener={"section": tee(12, 0.16, 6, 0.5)})["Q-crippling"] for stress in (0, 14)
    )
    assert (free.verdict, pressed.verdict) == ("pass", "fail")
    assert pressed.demand > 14 / (3.615 * E * (0.16 / 11.5) ** 2)


def test_a_thick_flange_on_a_wasted_web_trips_no_later_than_a_column_on_an_elastic_bed():
    checks = checks_of(0, stiffener={"section": tee(13, 0.12, 4, 1)})
    # The web is clamped at both edges, which is the most that it can give.
    bed = 12 * E * 0.12**3 / 10.92 / 12**3
    elastic = (math.pi**2 * E * 64 / 12 / 120**2 + bed * 120**2 / math.pi**2) / (4 + 12 * 0.12 / 3)
    most = 34 * (1 - 34 / (4 * elastic))
    assert 0.95 * most < checks["U-2"].demand / checks["Q-tripping"].demand < most


@pytest.mark.parametrize(("wall", "verdict"), [("0.1 in", "out-of-range"), ("0.5 in", "pass")])
def test_a_given_allowable_does_not_hide_a_stanchion_wall_that_buckles(wall, verdict):
    stanchion = {"under": "beam", "allowable_stress": "20 ksi", "tube": {"width": "20 in", "wall_thickness": wall}}
    assert checks_of(0, stanchion=stanchion)["V-stanchion"].verdict == verdict
