"""Irregular decks through whole specs, and the figures of docs/validation/deck-structure.md."""

import random
from functools import cache

import numpy as np
import pytest

import scantling
from outside_solver import OutsideBeam, outside_grid
from random_decks import shuffled
from scantling.mechanics.grid import Layout, Members
from scantling.mechanics.grillage import Stiffeners
from support import OILER, ROOT, SPECS, mapping_of, one

IRREGULAR = SPECS / "irregular-deck.yaml"
STORM = {"spot": "Landing circle", "condition": "storm", "orientation": "longitudinal"}
# The oiler's deck over the five stiffener spans and three beam spans that 130-2-q.2 suggests, in inches.
STIFFENERS, BEAMS, SUPPORTS = range(0, 721, 30), range(0, 601, 120), range(0, 721, 240)


def oiler_as_a_grid():
    spec = mapping_of(OILER)
    deck = spec["decks"][0]
    sections = {member: deck[member]["section"] for member in ("stiffener", "beam")}
    deck["stiffener"], deck["beam"] = {"material": "OS"}, {"material": "OS"}
    deck["grid"] = {
        "stiffeners": [{"position": f"{y} in", "section": sections["stiffener"]} for y in STIFFENERS],
        "beams": [{"position": f"{x} in", "section": sections["beam"]} for x in BEAMS],
        "supports": [{"position": f"{y} in"} for y in SUPPORTS],
    }
    return spec


@cache
def results():
    return scantling.check(OILER), scantling.check(oiler_as_a_grid())


def working(result, rule, **labels):
    """Each quantity's values in one case, by name."""
    values = {}
    for step in result.working(one(result.all_checks(), rule, **labels)):
        values.setdefault(step.key.partition("/")[2], []).append(step.value)
    return values


def demands(result):
    return {check.id: check.demand for check in result.checks}


def test_the_plating_of_a_grid_is_that_of_its_widest_panel():
    regular, grid = map(demands, results())
    assert grid["T-4"] == pytest.approx(regular["T-4"])


def test_a_weak_stiffener_fails_the_same_criteria_as_on_a_regular_deck():
    spec = mapping_of(IRREGULAR)
    spec["decks"][0]["grid"]["stiffeners"][4]["section"] = {
        "shape": "flat-bar",
        "depth": "80 mm",
        "web_thickness": "5 mm",
    }
    failed = {check.id for check in scantling.check(spec).checks if check.verdict == "fail"}
    assert {"U-2", "U-4"} <= failed
    assert not [rule for rule in failed if rule.startswith(("T-", "V-"))]


def test_the_order_of_a_grids_lists_changes_nothing():
    spec = mapping_of(IRREGULAR)
    first, second = (
        {rule: demand for rule, demand in demands(scantling.check(each)).items() if demand}
        for each in (spec, shuffled(spec, random.Random(1)))
    )
    assert first == pytest.approx(second)


@pytest.mark.parametrize(
    ("change", "limit"),
    [
        (lambda grid: grid["stiffeners"].pop(), "every stiffener of the grid"),
        (lambda grid: grid["stiffeners"][1].update(position="-3.5 m"), "same position"),
    ],
)
def test_a_grid_that_cannot_be_solved_never_passes(change, limit):
    spec = mapping_of(IRREGULAR)
    change(spec["decks"][0]["grid"])
    result = scantling.check(spec)
    assert result.verdict == "incomplete"
    assert any(limit in note.title for check in result.checks for note in (*check.missing, *check.limits))


def test_the_members_under_an_even_grid_are_loaded_as_under_a_regular_deck():
    """A grid's are a little greater: it counts gears more than a span away, and the weight of its edge members."""
    regular, grid = mapping_of(OILER), oiler_as_a_grid()
    regular["decks"][0]["stiffener"]["spans"], regular["decks"][0]["beam"]["spans"] = 5, 3
    column = {"section": "W8x31", "material": "OS", "length": "9 ft"}
    bulkhead = {"under": "stiffener", "plate": {"thickness": "0.3 in", "material": "OS"}, "spacing": "2 ft"}
    for spec in (regular, grid):
        spec["decks"][0] |= {
            "framing": "transverse",
            "girder": {"section": "W24x76 I-T", "material": "OS", "span": "20 ft", "spans": 3},
            "stanchion": column | {"under": "beam"},
            "bulkhead_stiffener": column | bulkhead,
        }
    expected, found = (demands(scantling.check(spec)) for spec in (regular, grid))
    members = [f"V-{member}-{effect}" for member in ("beam", "girder") for effect in ("bending", "shear")]
    for rule in (*members, "V-stanchion", "V-bulkhead-stiffener"):
        assert expected[rule] <= found[rule] <= 1.03 * expected[rule], rule
    assert found["P-buckling"] >= expected["P-buckling"]


def beam_rows():
    """The oiler's beam: here, and by the outside solver with the same loads."""
    outside = OutsideBeam(tuple(range(0, 1201, 240)), step=1.5)
    for name, labels in (("Landing", {"condition": "landing"}), ("Storm, extreme aft", {"spot": "Extreme aft"})):
        found = {}
        for rule in ("V-beam-bending", "V-beam-shear"):
            found |= working(results()[0], rule, **STORM | labels)
        loads = (
            found[key][0] for key in ("beam_load", "further_along_beam.beam_load", "gap_along_beams", "beam_dead_load")
        )
        expected = outside.greatest(*loads)
        for effect, key in (("sagging", "sagging_moment"), ("hogging", "hogging_moment"), ("shear", "shear_force")):
            yield name, effect, found[f"beam_line.{key}"][0], expected[effect]


def grillage_rows(orientation):
    """Stiffener moments in in-kips at the landing circle in a storm, from the strip method to the whole grillage."""
    labels = STORM | {"orientation": orientation, "gear": "main"}
    strip = {key: values[0] for key, values in working(results()[0], "U-2", **labels).items()}
    own = strip["patch_load"] * strip["patch_width_factor"] * strip["plating_distribution_factor"]
    own *= strip["dual_patch_stiffener_factor"]
    second = strip["patch_load"] * (2 - strip["dual_patch_stiffener_factor"]) * (orientation == "longitudinal")
    lesser = (strip["gear_load"] - own - second) / 2
    length, weight = strip["patch_length"], strip["vertical_factor"] * strip["dead_load"]
    inertias = [strip["stiffener.inertia"]] * len(STIFFENERS)

    def moment(y, span, beam_inertia, starts):
        beams = Members(tuple(BEAMS), (beam_inertia,) * len(BEAMS), False)
        grid = Stiffeners(Layout(Members(tuple(STIFFENERS), tuple(inertias), False), beams, tuple(SUPPORTS)))
        loads, row = np.zeros((len(STIFFENERS), 3)), STIFFENERS.index(y)
        loads[row] = lesser, own, lesser + second
        return grid.effects(loads, length, np.full(len(STIFFENERS), weight), span, np.array(starts))[0][row]

    middle, beam = [60 - length / 2], strip["beam.inertia"]
    loading = (240 + middle[0], 240 + middle[0] + length, {330: lesser, 360: own, 390: lesser + second})
    members = dict(zip(STIFFENERS, inertias, strict=True)), dict.fromkeys(BEAMS, beam)
    return {
        "Strip method: M_o": strip["live_moment"],
        "Strip method: M_c": strip["correction_moment"],
        "Strip method: M_D": strip["dead_moment"],
        "**Strip method: M_S**": strip["stiffener_moment"],
        "Grillage, middle of the deck, beams made rigid": moment(360, 2, 0, middle),
        "**Grillage, middle of the deck**": moment(360, 2, beam, middle),
        "The same by PyNiteFEA": outside_grid(*members, SUPPORTS, [weight] * len(STIFFENERS), [loading], 360)[0],
        "Grillage, end spans of stiffener and beam": moment(90, 0, beam, np.linspace(30, 70, 21)),
        "**Grillage, worst place: the edge stiffener**": working(results()[1], "U-2", **labels)["greatest_grid_moment"][
            0
        ],
    }


def test_the_oilers_beam_agrees_with_the_outside_solver_as_the_page_says():
    page = (ROOT / "docs/validation/deck-structure.md").read_text(encoding="utf-8")
    for name, effect, found, expected in beam_rows():
        assert found == pytest.approx(expected, rel=1e-4)
        assert f"| {name} | {effect} | {found:.1f} | {expected:.1f} |" in page


def test_the_oilers_grillage_compares_with_the_strip_method_as_the_page_says():
    page = (ROOT / "docs/validation/deck-structure.md").read_text(encoding="utf-8")
    columns = [grillage_rows(orientation) for orientation in ("longitudinal", "athwartships")]
    for rows in columns:
        assert rows["**Grillage, middle of the deck**"] == pytest.approx(rows["The same by PyNiteFEA"], rel=1e-4)
        on_rigid_beams = rows["Strip method: M_o"] + rows["Strip method: M_D"] / 2
        assert rows["Grillage, middle of the deck, beams made rigid"] == pytest.approx(on_rigid_beams, rel=0.01)
    for name in columns[0]:
        assert f"| {name} | {columns[0][name]:.0f} | {columns[1][name]:.0f} |" in page
    regular, grid = map(demands, results())
    for rule in ("T-4", "U-2", "U-4"):
        assert f"| {rule} | {regular[rule]:.1f} | {grid[rule]:.1f} |" in page


def test_the_working_of_a_grid_shows_table_v_for_the_governing_stiffener():
    values = working(scantling.check(IRREGULAR), "U-2", **STORM, gear="main")
    own, left, right = (values[f"bending_{each}_load"][0] for each in ("own", "left", "right"))
    assert [own + left + right] == pytest.approx(values["gear_load"])
