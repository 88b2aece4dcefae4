from itertools import pairwise

import numpy as np
import pytest

from outside_solver import outside_grid
from scantling.mechanics.grillage import grillage
from scantling.mechanics.registry import OutOfRange

STIFFENERS = {20: 300.0, 44: 300.0, 74: 520.0, 100: 180.0, 135: 400.0}
BEAMS = {0: 0.0, 90: 900.0, 210: 1400.0, 290: 700.0}
SUPPORTS = (0, 100, 170)
WEIGHTS = (0.01, 0.02, 0.02, 0.015, 0.01)
OWN, LESSER, GREATER, LENGTH = 22.0, 1.0, 7.0, 12.0


def solved(stiffeners=STIFFENERS, beams=BEAMS, supports=SUPPORTS, weights=WEIGHTS, length=LENGTH, fixed=(0, 0)):
    loads = [[load] * len(stiffeners) for load in (OWN, LESSER, GREATER)]
    lists = (stiffeners, stiffeners.values(), weights, *loads, beams, beams.values(), supports)
    return grillage(length, *fixed, *(np.array(list(each), dtype=float) for each in lists))


def loadings(left, watched, right):
    """The patches against each support and about the middle of each span. An edge stiffener keeps its outer load."""
    for first, last in pairwise(BEAMS):
        for start in first + (last - first - LENGTH) * np.array([0, *np.linspace(0.35, 0.65, 7), 1]):
            for sides in ((LESSER, GREATER), (GREATER, LESSER)):
                loads = {watched: OWN}
                for position, load in zip((left, right), sides, strict=True):
                    loads[position] = loads.get(position, 0) + load
                yield start, start + LENGTH, loads


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("neighbours", "fixed"), [((20, 44, 74), (0, 0)), ((74, 100, 135), (1, 0)), ((100, 135, 135), (0, 1))]
)
def test_an_irregular_grid_agrees_with_the_outside_solver(neighbours, fixed):
    watched = neighbours[1]
    expected = outside_grid(STIFFENERS, BEAMS, SUPPORTS, WEIGHTS, loadings(*neighbours), watched, *fixed)
    found, row = solved(fixed=fixed), list(STIFFENERS).index(watched)
    assert (found["moment"][row], found["shear"][row]) == pytest.approx(expected, rel=3e-3)


def test_a_stiffener_on_overhanging_beams_agrees_with_the_outside_solver():
    expected = outside_grid(STIFFENERS, BEAMS, (0, 60, 90), WEIGHTS, loadings(100, 135, 135), 135)
    found = solved(supports=(0, 60, 90))
    assert (found["moment"][-1], found["shear"][-1]) == pytest.approx(expected, rel=3e-3)


def test_one_span_between_bulkheads_is_a_simple_beam():
    found = solved(beams={0: 0, 100: 0}, weights=[0] * 5)
    assert found["moment"][2] == pytest.approx(OWN * (100 / 4 - LENGTH / 8))
    assert found["shear"][2] == pytest.approx(OWN * (1 - LENGTH / 200))


def test_beside_a_limp_beam_the_worst_place_is_far_from_the_middle_of_its_span():
    found = solved(beams={0: 0, 40: 1e-9, 100: 0}, weights=[0] * 5)
    assert found["moment"][2] == pytest.approx(OWN * (100 / 4 - LENGTH / 8), rel=1e-3)


def test_the_order_of_the_members_changes_nothing():
    backward = solved(dict(reversed(STIFFENERS.items())), dict(reversed(BEAMS.items())), SUPPORTS[::-1], WEIGHTS[::-1])
    assert backward["moment"][::-1] == pytest.approx(solved()["moment"])


@pytest.mark.parametrize(
    ("changes", "limit"),
    [
        ({"supports": (0,)}, "at least two supports"),
        ({"length": 81}, "longer than the shortest span"),
        ({"beams": dict.fromkeys(range(0, 50_000, 100), 1)}, "more than 2,000 crossings"),
    ],
)
def test_grids_that_cannot_be_treated(changes, limit):
    with pytest.raises(OutOfRange, match=limit):
        solved(**changes)
