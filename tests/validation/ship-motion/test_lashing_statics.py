"""The three design loads at once, against a linear program over the tensions of four lashings."""

import itertools
import math

import numpy as np
import pytest
from scipy.optimize import linprog

import scantling
from support import one

# 10 kip at the published 0.7, 1.2 and 0.4.
ALONG, ACROSS, UPLIFT = 7, 12, 4
ITEM = {"weight": "10 kip", "factors": "other-ships", "lashings": "4", "working_load": "10 kip"}
ANGLES = [(30, 60), (45, 45), (70, 20), (8, 60), (3, 45)]


def checked(alpha, beta, **change):
    item = ITEM | {"vertical_angle": f"{alpha} deg", "plan_angle": f"{beta} deg"} | change
    return scantling.check({"format": "1", "units": "us", "cargo": [item]})


def equilibrium(alpha, beta, uplift):
    """Rows over the four tensions, the deck's reaction and a bound on the tensions, for a 20 by 8 ft item."""
    alpha, beta = math.radians(alpha), math.radians(beta)
    columns = []
    for fore, port in itertools.product((1, -1), repeat=2):
        x, y = fore * math.cos(alpha) * math.cos(beta), port * math.cos(alpha) * math.sin(beta)
        columns.append([x, y, math.sin(alpha), 10 * fore * y - 4 * port * x])
    return {"A_eq": np.array([*columns, [0, 0, -1, 0], [0] * 4]).T, "b_eq": [ALONG, ACROSS, uplift, 0]}


def least_tension(alpha, beta):
    bounded = np.hstack([np.eye(4), np.zeros((4, 1)), -np.ones((4, 1))])
    return linprog([0, 0, 0, 0, 0, 1], bounded, np.zeros(4), **equilibrium(alpha, beta, UPLIFT)).fun


@pytest.mark.parametrize("angles", ANGLES)
def test_the_margin_is_that_of_the_most_loaded_lashing(angles):
    check = one(checked(*angles, loads_together="true").checks, "cargo-combined")
    assert check.margin == pytest.approx(10 / least_tension(*angles) - 1)


@pytest.mark.parametrize("angles", ANGLES)
def test_the_lashings_needed_hold_the_loads_together(angles):
    check = one(checked(*angles, loads_together="true").checks, "cargo-combined")
    assert check.figures[0].value == 4 * math.ceil(least_tension(*angles) / 10)


@pytest.mark.parametrize("angles", ANGLES)
def test_the_deck_takes_the_pull_of_the_lashings(angles):
    deck = {"bearing_area": "100 ft2", "allowable_deck_load": "300 psf"}
    check = one(checked(*angles, loads_together="true", **deck).checks, "cargo-deck")
    assert check.demand == pytest.approx(linprog([0, 0, 0, 0, 1, 0], **equilibrium(*angles, -24)).fun)


@pytest.mark.parametrize(("share", "warns"), [(0.99, True), (1.01, False)])
def test_a_pass_in_each_direction_warns_where_the_loads_together_would_fail(share, warns):
    result = checked(30, 60, working_load=f"{share * least_tension(30, 60)} kip")
    assert result.verdict == "pass"
    assert any("together" in note.title for note in one(result.checks, "cargo-transverse").warnings) == warns


@pytest.mark.parametrize("together", ["true", "false"])
@pytest.mark.parametrize("angles", [(0, 45), (90, 45), (30, 0), (30, 90)])
def test_angles_that_leave_a_direction_open_fail_either_way(angles, together):
    assert checked(*angles, loads_together=together).verdict == "fail"


def test_the_result_says_that_tipping_is_not_checked():
    assert any("Tipping" in note.title for note in checked(30, 60).left_out)
    together = one(checked(30, 60, loads_together="true").checks, "cargo-combined")
    assert any("Tipping" in note.title for note in together.warnings)
