"""The bound on buckling of several bays together, against an eigenvalue solution and on whole decks."""

import numpy as np
import pytest
from scipy.linalg import eigh

import scantling
from scantling.errors import Place
from scantling.evaluation.calculation import calculate
from scantling.rulebook.book import load_rulebook
from support import OILER, mapping_of, one

E, SPACING, BAY, THICKNESS, STIFFENER = 30_000, 20, 100, 0.5, 40
PASCALS_IN_A_KSI = 6_894_757.293


def buckling_stress(beam_inertia, beam_span, bays):
    """By Ritz, with one half-wave across: a stiffener on a spring at each beam, in a sine series along its length."""
    waves = np.arange(1, 6 * bays) * np.pi / (bays * BAY)
    at_beams = np.sin(np.outer(waves, BAY * np.arange(1, bays)))
    spring = E * beam_inertia * SPACING * (np.pi / beam_span) ** 4
    bending = np.diag(E * STIFFENER * waves**4) + spring * at_beams @ at_beams.T * 2 / (bays * BAY)
    return eigh(bending, np.diag(waves**2), eigvals_only=True)[0] / (SPACING * THICKNESS)


@pytest.mark.parametrize("bays", [2, 3, 7, 20])
def test_the_grillage_buckles_at_no_less_than_the_bound_or_a_single_bay(bays):
    book, inertias = load_rulebook(), np.geomspace(50, 50_000, 40)
    given = {"E": f"{E} ksi", "E_B": f"{E} ksi", "I_S": f"{STIFFENER} in^4", "b": f"{SPACING} in"}
    given |= {"L_S": f"{BAY} in", "L_B": "400 in", "t_m": f"{THICKNESS} in"}
    arguments = {key: [text] for key, text in given.items()} | {"I_B": [f"{each} in^4" for each in inertias]}
    bounds = np.array(calculate(book.find("dds-130-2/grillage_elastic_stress"), arguments, book, Place("test")).values)
    one_bay = np.pi**2 * E * STIFFENER / (BAY**2 * SPACING * THICKNESS)
    ratios = np.minimum(bounds / PASCALS_IN_A_KSI, one_bay) / [buckling_stress(each, 400, bays) for each in inertias]
    assert 0.75 < ratios.max() <= 1 + 1e-6


def wide_deck(**more):
    """Each bay is sound, but 60 ft beams let several bays bow together."""
    spec = mapping_of(OILER) | more
    spec["decks"][0] |= {
        "aircraft": ["UH-2"],
        "beam": {"section": "W24x55 I-T", "material": "HY-80", "span": "60 ft", "spans": 2},
    }
    spec["decks"][0]["spots"][2]["primary_stress"] = "14 ksi"
    spec["decks"][0]["beam"]["unbraced_length"] = "5 ft"
    for part in ("plate", "stiffener"):
        spec["decks"][0][part]["material"] = "HY-80"
    return spec


def test_light_beams_under_hull_stress_get_no_pass():
    result = scantling.check(wide_deck())
    assert {check.id: check.verdict for check in result.checks if check.verdict not in ("pass", "not-applicable")} == {
        "V-grillage": "incomplete"
    }
    assert one(result.checks, "V-grillage").demand == pytest.approx(14)


def test_a_separate_calculation_answers_it():
    evidence = [{"member": "beam", "mode": "grillage", "reference": "Shell model 12"}]
    assert scantling.check(wide_deck(evidence=evidence)).verdict == "pass"


def test_the_case_that_comes_nearest_to_a_bound_is_the_one_shown():
    assert one(scantling.check(OILER).checks, "V-grillage").demand == pytest.approx(7.4)
