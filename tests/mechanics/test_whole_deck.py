"""The whole deck's search, interpolation and closed forms, against PyNiteFEA and against the frame solver."""

import random
from functools import cache

import numpy as np
import pytest

from outside_deck import STEPS, OutsideDeck
from scantling.mechanics import continuous_beam, gear_pairs, whole_deck
from scantling.mechanics.beam_line import BeamLine
from scantling.mechanics.whole_grid import whole_grid_beams, whole_grid_stiffeners

SEEDS = range(8)


def called(function, *arguments):
    return function(*(np.array([each], dtype=float) for each in arguments))[0]


@cache
def random_case(seed):
    """An aircraft whose gears fall on the outside model's nodes, on a deck of stiff or limp girders."""
    chance = random.Random(seed)
    span, spacing, posts = chance.uniform(60, 120), chance.uniform(14, 28), chance.choice([2, 3, 4])
    per_span, bays, stiffener = chance.choice([2, 4, 6]), chance.choice([2, 3]), chance.uniform(60, 400)
    beam, girder_spans = stiffener * chance.uniform(1, 8), 1 if posts > 2 else 2
    girder, rigid_sides = beam * chance.uniform(1, 12), seed % 2
    fixed = tuple(kind for kind in ("stiffener", "beam", "girder") if chance.random() < 0.25)
    spans = posts * girder_spans
    outside = OutsideDeck(span, spans, spacing, per_span, bays, posts, stiffener, beam, girder, rigid_sides, fixed)
    deck = (stiffener, spacing, span, spans, "stiffener" in fixed, beam, per_span * spacing, bays, "beam" in fixed)
    deck += (girder, posts * span, girder_spans, "girder" in fixed, 0, rigid_sides, 0)
    loads = (30, chance.uniform(5, 30), chance.uniform(5, 30), chance.choice([0, 5]))
    return outside, deck, loads, span / STEPS * chance.randint(4, 20), spacing * chance.randint(3, 7), 4e-4


def rectangle(loads, x, y):
    return dict(zip(((0, 0), (x, 0), (0, y), (x, y)), loads, strict=True))


def assert_covers(found, expected):
    """Ours tries more places, and lets each gear take its own worse side, so it may be a little higher."""
    assert 0.985 * expected <= found <= 1.04 * expected


@pytest.mark.parametrize("seed", SEEDS)
def test_beams_agree_with_the_outside_solver(seed):
    outside, deck, loads, x, y, pressure = random_case(seed)
    found, expected = [], []
    for function, sign in ((whole_deck.deck_beam_sagging, 1), (whole_deck.deck_beam_hogging, -1)):
        found.append(called(function, *loads, pressure, x, 1, 0, y, 1, 0, *deck))
        expected.append(outside.greatest("beam", sign, rectangle(loads, x, y), pressure))
    assert_covers(found[0], expected[0])
    assert found[1] == pytest.approx(expected[1], abs=0.04 * max(expected))


@pytest.mark.parametrize("seed", SEEDS)
def test_stiffeners_agree_with_the_outside_solver(seed):
    outside, deck, (own, *others), x, y, pressure = random_case(seed)
    found = called(
        whole_deck.deck_stiffener_moment, own, 0, 0, others[0] / own, *others, pressure, x, 1, 0, y, 1, 0, *deck
    )
    gears = rectangle((own, *others), x, y)
    assert_covers(found, max(outside.greatest("stiffener", sign, gears, pressure) for sign in (1, -1)))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_girder_has_no_more_moment_in_the_whole_deck_than_as_a_strip(seed):
    outside, deck, (own, along, across, diagonal), x, y, _ = random_case(seed)
    beam, girder = deck[6:9], deck[10:13]
    loads = [
        called(continuous_beam.greatest_reaction, *pair, y, 1, 0, 0, *beam)
        for pair in ((own, across), (along, diagonal))
    ]
    strip = [
        called(each, *loads, x, 1, 0, 0, *girder)
        for each in (continuous_beam.greatest_sagging, continuous_beam.greatest_hogging)
    ]
    gears = rectangle((own, along, across, diagonal), x, y)
    assert max(outside.greatest("girder", sign, gears, 0) for sign in (1, -1)) <= 1.01 * max(strip)


@pytest.mark.parametrize("seed", [1, 2])
def test_a_second_aircraft_adds_what_it_does_at_its_worst_clearance(seed):
    outside, deck, _, _, _, pressure = random_case(seed)
    gap, clearance, away = 2 * deck[1], deck[1], 20 * deck[2]
    pitches = gap + clearance * np.arange(1, 9)
    rows = [{(0, 0): 30, (0, gap): 10, (0, pitch): 30, (0, pitch + gap): 10} for pitch in pitches]
    one, two = (
        called(whole_deck.deck_beam_sagging, 30, 0, 10, 0, pressure, away, 1, 0, gap, count, clearance, *deck)
        for count in (1, 2)
    )
    expected = max(outside.greatest("beam", 1, row, pressure) for row in rows)
    assert one < two
    assert_covers(two, expected)


@pytest.mark.parametrize("seed", [1, 3, 5])
def test_a_regular_deck_typed_as_a_grid_gives_what_is_interpolated_for_it(seed):
    """The grid is solved at its own stiffnesses, with every member watched."""
    _, deck, loads, x, y, pressure = random_case(seed)
    stiffener, spacing, span, spans, stiffeners_fixed, beam, width, bays, beams_fixed, *girder, _, _ = deck
    each = round(width / spacing)
    across = np.array([spacing * number for number in range(bays * each) if number % each])
    case = dict(zip(("own", *whole_deck.GEARS), (*loads, pressure), strict=True))
    case |= dict(zip((*whole_deck.ROWS, *whole_deck.GIRDERS), (x, 1, 0, y, 1, 0, *girder), strict=True))
    case |= {"stiffeners": across, "stiffener_inertias": np.full(len(across), stiffener)}
    case |= {"beams": span * np.arange(spans + 1), "beam_inertias": np.pad(np.full(spans - 1, beam), 1)}
    case |= {"supports": width * np.arange(bays + 1), "girders": np.zeros(bays + 1)}
    case |= {"stiffeners_fixed": stiffeners_fixed, "beams_fixed": beams_fixed}
    regular = (*loads[1:], pressure, x, 1, 0, y, 1, 0, *deck)
    found = whole_grid_beams(**case)
    for effect in ("sagging", "shear"):
        expected = called(getattr(whole_deck, f"deck_beam_{effect}"), loads[0], *regular)
        assert found[effect].max() == pytest.approx(expected, rel=0.015)
    spread = {
        "own": np.full(len(across), 30.0),
        "lesser": 0 * across,
        "greater": 0 * across,
        "length": 12,
        "paired": 0.1,
    }
    for effect, values in whole_grid_stiffeners(**case | spread).items():
        expected = called(getattr(whole_deck, f"deck_stiffener_{effect}"), 30, 0, 12, 0.1, *regular)
        assert values.max() == pytest.approx(expected, rel=0.015)


def test_a_column_gives_what_its_cases_give_alone():
    chance, (_, deck, loads, x, y, pressure) = np.random.default_rng(0), random_case(0)
    columns = [np.full(12, each, dtype=float) for each in (*loads, pressure, x, 1, 0, y, 1, 0, *deck)]
    for varied in (0, 1, 11, 20):
        columns[varied] *= chance.uniform(0.6, 1.6, 12)
    alone = [called(whole_deck.deck_beam_sagging, *row) for row in zip(*columns, strict=True)]
    assert whole_deck.deck_beam_sagging(*columns) == pytest.approx(alone)


def test_a_patch_on_a_simple_span_between_bulkheads():
    found = called(
        whole_deck.deck_stiffener_moment, 10, 0, 6, 0, 0, 0, 0, 0, 300, 1, 0, 0, 1, 0, 50, 20, 100, 1, *[0] * 12
    )
    assert found == pytest.approx(10 * (100 / 4 - 6 / 8), rel=1e-3)


@pytest.mark.parametrize("gap", [0.1, 0.3, 0.55, 0.8, 1.3, 1.7, 2.0, 2.4])
def test_the_closed_forms_for_a_pair_of_gears_agree_with_a_long_beam(gap):
    beam, places, ends = BeamLine(range(22)), np.linspace(0, 1, 101), np.arange(2.0)

    def added(alone, *others):
        return max(0, *((alone + each).max() - alone.max() for each in others))

    under = [beam.moments(places, 10 + places + each).reshape(21, 101, -1)[10].diagonal() for each in (0, gap, -gap)]
    over = [-beam.moments(ends, 10 + places + each)[20] for each in (0, gap, -gap)]
    beside = beam.shears(ends, 10 + np.array([0, gap, -gap]), 1)[20]
    for function, lines in (
        (gear_pairs.pair_sagging, under),
        (gear_pairs.pair_hogging, over),
        (gear_pairs.pair_shear, beside),
    ):
        assert called(function, gap) == pytest.approx(added(*lines), abs=2e-4)
