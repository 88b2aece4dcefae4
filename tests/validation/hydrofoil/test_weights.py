"""The weight list's centres and inertias, and the particulars that 3.1 asks every craft to state."""

from itertools import product

import numpy as np
import pytest
from pytest import approx

import scantling
from hydrofoil_support import altered, craft, example, row
from support import one


def test_the_centre_of_gravity_limits_are_those_of_every_mixture():
    items = craft()["craft"]["weights"]
    full, forward, aft = (
        np.array([float(item[key].split()[0]) for item in items]) for key in ("weight", "forward_end", "aft_end")
    )
    shares = {"fixed": [1], "cargo": [0, 1], "consumable": [0.1, 1]}
    mixtures = product(*(shares[item["kind"]] for item in items))
    centres = [np.average((forward + aft) / 2, weights=full * each) for each in mixtures]
    found = row(example(), "centre-envelope")
    assert [found["foremost_centre"], found["aftmost_centre"]] == approx([min(centres), max(centres)])


def test_two_pieces_of_a_block_have_the_inertias_of_the_whole():
    piece = {"kind": "fixed", "z": "6 ft", "breadth": "20 ft", "height": "12 ft"}
    pieces = [
        piece | {"weight": "60 LT", "forward_end": "0 ft", "aft_end": "30 ft"},
        piece | {"weight": "180 LT", "forward_end": "30 ft", "aft_end": "120 ft"},
    ]
    result = scantling.check(altered(craft("3.1.3.2"), "craft/weights", pieces))
    found, slugs = row(result, "design-weights", loading="maximum"), 240 * 2240 / 32.174
    expected = [slugs * (a**2 + b**2) / 12 for a, b in ((120, 12), (20, 12), (120, 20))]
    assert [found[f"{each}_inertia"] for each in ("pitch", "roll", "yaw")] == approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("path", "rule"), [("craft/weights/Fuel/breadth", "3.1.3.2"), ("craft/significant_wave_period", "3.1.4")]
)
def test_a_craft_that_does_not_state_its_particulars_is_incomplete(path, rule):
    check = one(scantling.check(altered(craft(rule), path, None)).checks, rule)
    assert check.verdict == "incomplete"
    assert check.missing[0].title.endswith(path.rpartition("/")[2])
