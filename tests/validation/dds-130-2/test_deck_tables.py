"""Tables II and III, typed from the standard's text, and the limits on a member's materials and wall."""

import pytest

import scantling
from support import OILER, mapping_of

TABLE_II = {1: 1.0, 2: 0.842, 3: 0.700, 4: 0.692, 5: 0.684, 6: 0.684, 40: 0.684}
# Uppermost strength deck, handling; landing and moderate sea parking, storm sea parking.
TABLE_III = [
    (True, "high-speed", 2.0, 1.7),
    (True, "low-speed", 3.4, 2.8),
    (False, "high-speed", 3.4, 2.8),
    (False, "low-speed", 4.2, 3.5),
]
# Each member's modulus, span and spacing.
BREADTHS = {
    "stiffener": ("E_S", "L_S", "b"),
    "beam": ("E_B", "L_B", "L_S"),
    "girder": ("E_G", "L_G", "L_B"),
    "bulkhead": ("E_C", "L_C", "b_C"),
}


@pytest.fixture
def calc(run):
    return lambda name, *given: run("calc", f"dds-130-2/{name}", *given, "--json").json


@pytest.mark.parametrize("member", ["stiffener", "beam"])
def test_table_ii(calc, member):
    assert {spans: calc(f"{member}_span_factor", f"n={spans}")["value"] for spans in TABLE_II} == pytest.approx(
        TABLE_II
    )


@pytest.mark.parametrize(("uppermost", "handling", "moderate", "storm"), TABLE_III)
def test_table_iii_with_the_rast_sea_in_the_moderate_column(calc, uppermost, handling, moderate, storm):
    expected = {"landing": moderate, "moderate": moderate, "rast": moderate, "storm": storm}
    deck = (f"strength_deck={uppermost}", f"handling={handling}")
    found = {each: calc("deck_function_coefficient", *deck, f"condition={each}")["value"] for each in expected}
    assert found == pytest.approx(expected)


@pytest.mark.parametrize("member", BREADTHS)
def test_plating_is_effective_only_on_a_member_whose_modulus_is_within_a_tenth_of_its_own(calc, member):
    modulus, span, spacing = BREADTHS[member]
    given = ("t=0.5 in", "E=30000 ksi", "F_y=34 ksi", f"{span}=10 ft", f"{spacing}=24 in")
    found = [calc(f"{member}_breadth", *given, f"{modulus}={ksi} ksi")["value"] for ksi in (26900, 27000, 33000, 33100)]
    assert found == pytest.approx([None, 24, 24, None])


@pytest.mark.parametrize("across", ["diameter", "width"])
def test_a_tube_may_be_solid_and_no_more(across):
    spec, tube = mapping_of(OILER), {across: "3 in", "wall_thickness": "1.5 in"}
    spec["decks"][0]["stanchion"] = {"tube": tube, "material": "OS", "length": "5 ft", "under": "beam"}
    spec["decks"][0]["stanchion"]["web_stiffened"] = "true"
    assert scantling.check(spec).verdict == "pass"
    tube["wall_thickness"] = "1.55 in"
    with pytest.raises(scantling.InputError, match="the wall is thicker"):
        scantling.check(spec)
