"""Each limit on a foil's, a detail's or the service's input, with a value just inside it and one just outside."""

import pytest

import scantling
from hydrofoil_support import altered, craft

SECTION = "foils/Aft foil/section"
STEEL_FLAW = "details/Forward foil root weld/flaw"
OTHER_FLAW = "details/Main deck butt at the deckhouse/flaw"


def steel(**changes):
    return {"based_on": "15-5PH"} | changes


def rectangle(name, value, unit):
    """The section is 72 by 10.5 in."""
    inside, outside = ({name: f"{value * share} {unit}"} for share in (0.99, 1.01))
    return f"{SECTION}/properties", inside, outside, "solid rectangle"


LIMITS = [
    rectangle("area", 756, "in^2"),
    rectangle("shear_area", 756, "in^2"),
    rectangle("inertia", 6946, "in^4"),
    rectangle("modulus", 1323, "in^3"),
    rectangle("chord_modulus", 9072, "in^3"),
    rectangle("torsion_modulus", 2646, "in^3"),
    rectangle("torsion_constant", 27783, "in^4"),
    ("foils/Aft foil/strut_spacing", "45.9 ft", "46 ft", "further apart than the span"),
    ("foils/Aft foil/strut_spacing", "16 in", "15 in", "struts overlap"),
    ("foils/Aft foil/tip_section/chord", "36 in", "37 in", "longer than the foil's tip chord"),
    ("foils/Aft foil/tip_section/wall", "2.25 in", "2.3 in", "half the thickness"),
    ("foils/Aft foil/flap/outer_end", "23 ft", "23.1 ft", "outside the span"),
    ("foils/Aft foil/flap/inner_end", "22.9 ft", "23 ft", "outside the span"),
    (f"{SECTION}/wall", "5.25 in", "5.3 in", "half the thickness"),
    (f"{SECTION}/web_spacing", "36 in", "37 in", "at least one web"),
    (f"{SECTION}/thickness", "71 in", "72 in", "thicker than its chord"),
    ("foils/Aft foil/strut/chord", "43 in", "42 in", "twice the strut's mean chord"),
    ("foils/Aft foil/y", "23 ft", "22.9 ft", "overlap"),
    ("foils/Forward foil/pod/wall", "9.9 in", "10 in", "pod's radius"),
    (f"{STEEL_FLAW}/growth/toughness", "130 ksi*in^0.5", "131 ksi*in^0.5", "only a lower value"),
    (f"{STEEL_FLAW}/material", steel(modulus="25100 ksi"), steel(modulus="25000 ksi"), "ferrous alloy"),
    (f"{OTHER_FLAW}/material", steel(modulus="25000 ksi"), steel(modulus="25100 ksi"), "density of steel"),
    (f"{OTHER_FLAW}/material", steel(density="474 lb/ft^3"), steel(density="475 lb/ft^3"), "density of steel"),
    (f"{OTHER_FLAW}/material", steel(density="506 lb/ft^3"), steel(density="505 lb/ft^3"), "density of steel"),
    (
        "service",
        {"foilborne_time": "4000 h", "hullborne_time": "4760 h"},
        {"foilborne_time": "4000 h", "hullborne_time": "4790 h"},
        "more than a year",
    ),
]


@pytest.mark.sweep
@pytest.mark.parametrize(("path", "inside", "outside", "words"), LIMITS)
def test_a_value_is_taken_up_to_its_limit_and_refused_beyond(path, inside, outside, words):
    assert scantling.check(altered(craft("4.1.1"), path, inside)).verdict == "pass"
    with pytest.raises(scantling.InputError, match=words):
        scantling.check(altered(craft("4.1.1"), path, outside))
