"""What must hold for any deck, tried on seeded random ones."""

import random
from itertools import pairwise

import pytest

import scantling
from random_decks import WHEELED, random_deck, shuffled
from scantling.errors import Place
from scantling.evaluation.calculation import calculate
from scantling.rulebook.book import load_rulebook

SEEDS = range(8)


def by_case(checks):
    return {(check.rule, check.subject, *sorted(check.case.items())): check for check in checks}


def assert_same(first, second):
    assert first.keys() == second.keys()
    for key, check in first.items():
        assert (check.verdict, check.sensitive) == (second[key].verdict, second[key].sensitive), key
        margin = second[key].margin
        assert check.margin == (None if margin is None else pytest.approx(margin, rel=1e-7, abs=1e-9)), key


@pytest.mark.sweep
def test_the_random_decks_both_pass_and_fail():
    verdicts = {check.verdict for seed in SEEDS for check in scantling.check(random_deck(seed)).checks}
    assert {"pass", "fail"} <= verdicts


@pytest.mark.sweep
@pytest.mark.parametrize("seed", SEEDS)
def test_units_change_nothing(seed):
    assert_same(*(by_case(scantling.check(random_deck(seed, units)).all_checks()) for units in ("us", "si")))


@pytest.mark.sweep
@pytest.mark.parametrize("seed", SEEDS)
def test_input_order_changes_nothing(seed):
    spec = random_deck(seed)
    first, second = scantling.check(spec), scantling.check(shuffled(spec, random.Random(seed)))
    assert_same(by_case(first.all_checks()), by_case(second.all_checks()))
    assert_same(by_case(first.checks), by_case(second.checks))


@pytest.mark.sweep
@pytest.mark.parametrize("seed", SEEDS)
def test_thicker_plate_never_raises_plate_stress(seed):
    runs = [by_case(scantling.check(random_deck(seed, thicker=scale)).all_checks()) for scale in (1, 1.01, 1.3)]
    plating = [key for key, check in runs[0].items() if check.id == "T-4"]
    assert plating
    for thin, thick in pairwise(runs):
        assert all(thick[key].demand < thin[key].demand for key in plating)


@pytest.mark.parametrize("aircraft", WHEELED)
@pytest.mark.parametrize(("condition", "gear"), [("storm", "main"), ("moderate", "main"), ("storm", "auxiliary")])
def test_a_worse_sea_never_lowers_a_gear_load(aircraft, condition, gear):
    """The factors rise one at a time, from a calm to well past the roll at which a tiedown comes taut."""
    chance = random.Random(f"{aircraft} {condition} {gear}")
    factors, path = [0.0, 0.0, 1.0], []
    for _ in range(200):
        which = chance.choice([0, 1, 1, 2])
        factors[which] += chance.uniform(0, 0.04)
        path.append(tuple(map(repr, factors)))
    names = ("storm_longitudinal_factor", "storm_transverse_factor", "storm_vertical_factor")
    book = load_rulebook()
    given = {"aircraft": [aircraft], "condition": [condition], "gear": [gear], "area": ["flight-deck"]}
    given |= dict(zip(names, zip(*path, strict=True), strict=True))
    for orientation in ("longitudinal", "athwartships"):
        arguments = given | {"orientation": [orientation]}
        loads = calculate(book.find("dds-130-2/gear_load"), arguments, book, Place("test")).values
        assert len(loads) == len(path)
        assert all(after >= before * (1 - 1e-12) for before, after in pairwise(loads))
