import random
from functools import cache

import numpy as np
import pytest

from outside_solver import OutsideBeam
from scantling.mechanics import continuous_beam
from scantling.mechanics.moving_loads import uneven_beam, uneven_support, uniform_support
from scantling.mechanics.registry import OutOfRange

EFFECTS = ("sagging", "hogging", "shear", "reaction")
STEP = 2.5


def on_equal_spans(spans, first=0, second=0, gap=0, weight=0, pairs=1, clearance=0, span=1, fixed=False):
    columns = [
        np.array([each], dtype=float) for each in (first, second, gap, pairs, clearance, weight, span, spans, fixed)
    ]
    return {effect: getattr(continuous_beam, f"greatest_{effect}")(*columns)[0] for effect in EFFECTS}


@cache
def outside(supports, fixed):
    return OutsideBeam(supports, STEP, fixed)


@pytest.mark.parametrize(
    ("spans", "fixed", "expected"),
    [
        (1, False, (1 / 8, 0, 1 / 2, 1 / 2)),
        (1, True, (1 / 24, 1 / 12, 1 / 2, 1 / 2)),
        (2, False, (9 / 128, 1 / 8, 5 / 8, 10 / 8)),
        (3, False, (8 / 100, 1 / 10, 6 / 10, 11 / 10)),
        (4, False, (121 / 1568, 3 / 28, 17 / 28, 32 / 28)),
        (5, False, (225 / 2888, 4 / 38, 23 / 38, 43 / 38)),
        (5, True, (1 / 24, 1 / 12, 1 / 2, 1)),
    ],
)
def test_textbook_coefficients_for_a_uniform_load(spans, fixed, expected):
    assert tuple(on_equal_spans(spans, weight=1, fixed=fixed).values()) == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize(
    ("spans", "fixed", "sagging", "hogging"),
    [(1, False, 1 / 4, 0), (1, True, 1 / 8, 4 / 27), (2, False, 0.2074, 0.0962), (3, False, 0.2049, 0.1026)],
)
def test_textbook_coefficients_for_a_moving_load(spans, fixed, sagging, hogging):
    found = on_equal_spans(spans, first=1, fixed=fixed)
    assert (found["sagging"], found["hogging"], found["shear"]) == pytest.approx((sagging, hogging, 1), abs=5e-5)


def test_two_equal_loads_on_one_span():
    assert on_equal_spans(1, 1, 1, gap=0.4)["sagging"] == pytest.approx((1 - 0.4 / 2) ** 2 / 2)


def loading(seed):
    chance = random.Random(seed)
    loads = {"first": chance.uniform(1, 40), "second": chance.choice([0, 1, 1]) * chance.uniform(1, 40)}
    return loads | {"gap": STEP * chance.randint(1, 110), "weight": chance.choice([0, 0.02, 0.3])}


def assert_agrees(found, expected):
    """The outside solver's loads move in steps, so it may fall a little short of a peak."""
    for effect, value in expected.items():
        assert found[effect] == pytest.approx(value, rel=2e-3, abs=1e-6), effect


@pytest.mark.parametrize(("spans", "fixed"), [(1, False), (2, False), (3, False), (5, False), (1, True), (4, True)])
def test_equal_spans_agree_with_the_outside_solver(spans, fixed):
    beam = outside(tuple(range(0, 100 * spans + 1, 100)), fixed)
    for seed in range(60):
        loads = loading(seed)
        assert_agrees(on_equal_spans(spans, **loads, span=100, fixed=fixed), beam.greatest(**loads))


@pytest.mark.parametrize("fixed", [False, True])
def test_unequal_spans_agree_with_the_outside_solver(fixed):
    supports = (0, 70, 220, 310)
    beam, positions = outside(supports, fixed), np.array(supports[::-1], dtype=float)
    for seed in range(20):
        loads = loading(seed)
        assert_agrees(uneven_beam(positions, fixed, **loads, pairs=1, clearance=0), beam.greatest(**loads))
        weight, live = loads.pop("weight"), uneven_support(positions, fixed, **loads, pairs=1, clearance=0)
        assert_agrees(live, {"reaction": beam.greatest(**loads, weight=0 * weight)["reaction"]})
    assert uniform_support(positions, fixed)["length"] == pytest.approx(beam.reactions[:, -1].max())


@pytest.mark.parametrize(("gap", "clearance"), [(30, 10), (60, 25), (45, 60)])
def test_two_aircraft_agree_with_a_search_of_every_arrangement(gap, clearance):
    loads = {"first": 30, "second": 12, "gap": gap, "weight": 0.05, "pairs": 2, "clearance": clearance}
    found = on_equal_spans(3, **loads, span=100)
    assert_agrees(found, outside((0, 100, 200, 300), False).greatest(**loads))
    assert found["hogging"] > on_equal_spans(3, **loads | {"pairs": 1}, span=100)["hogging"]


@pytest.mark.parametrize(
    ("spans", "fixed", "loads"),
    [
        (2, True, {"first": 1, "second": 1, "gap": 42.5}),  # the sagging moment has two humps
        (3, False, {"first": 1, "second": 1, "gap": 270}),  # the end support governs
        (5, False, {"first": 1, "second": 1, "gap": 240}),  # so may one further in
    ],
)
def test_peaks_that_are_not_in_the_usual_place(spans, fixed, loads):
    expected = outside(tuple(range(0, 100 * spans + 1, 100)), fixed).greatest(**loads, weight=0)
    assert_agrees(on_equal_spans(spans, **loads, span=100, fixed=fixed), expected)


def test_a_column_gives_what_its_cases_give_alone():
    chance = np.random.default_rng(1)
    ranges = [(0, 40), (0, 40), (0, 3), (1, 2), (0.1, 1), (0, 5), (0.5, 2), (1, 20), (0, 1)]
    columns = [chance.uniform(low, high, 30) for low, high in ranges]
    columns = [each.round() if number in (3, 7, 8) else each for number, each in enumerate(columns)]
    alone = [continuous_beam.greatest_sagging(*(each[[row]] for each in columns))[0] for row in range(30)]
    assert continuous_beam.greatest_sagging(*columns) == pytest.approx(alone)


@pytest.mark.parametrize(("spans", "fixed"), [(1, 0), (2, 0), (3, 1), (6, 0)])
def test_many_cases_with_few_gaps_give_what_they_give_in_small_lots(spans, fixed):
    chance, count = np.random.default_rng(spans), 2400
    first, second, weight = chance.uniform(0, 1, (3, count))
    columns = np.broadcast_arrays(first, second, chance.choice([0.3, 1, 2.4], count), 1, 0, weight, 1, spans, fixed)
    for effect in EFFECTS:
        greatest = getattr(continuous_beam, f"greatest_{effect}")
        in_lots = [greatest(*lot) for lot in np.split(np.array(columns, float), 2, axis=1)]
        assert greatest(*np.array(columns, float)) == pytest.approx(np.concatenate(in_lots), rel=1e-12)


def test_an_upward_load_is_out_of_range():
    assert np.isnan(list(on_equal_spans(3, first=10, second=-1).values())).all()


@pytest.mark.parametrize(
    ("supports", "limit"), [([0], "at least two"), ([0, 5, 5], "same position"), (range(40), "more than 30 spans")]
)
def test_supports_that_cannot_be_treated(supports, limit):
    with pytest.raises(OutOfRange, match=limit):
        uneven_beam(np.array(supports, dtype=float), 0, **loading(0), pairs=1, clearance=0)
