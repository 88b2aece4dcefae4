"""What the project derived for decks, against CalculiX shell models. The sweeps run every deck."""

from dataclasses import replace

import pytest

from validation.shells import calculix
from validation.shells.buckling_findings import buckling_findings
from validation.shells.decks import OILER, SEEDS, random_deck
from validation.shells.product import Landing
from validation.shells.stress_findings import member_findings, plating_findings, stress_findings

pytestmark = pytest.mark.skipif(not calculix.AVAILABLE, reason="CalculiX is not installed")
# Flat bars on girders, angles on beams, and tees on bulkheads.
FEW = (2, 4, 18)
each_deck = pytest.mark.parametrize(
    "seed", [pytest.param(n, marks=() if n in FEW else pytest.mark.sweep) for n in SEEDS]
)


def assert_safe(findings):
    assert any(each.held for each in findings)
    assert [each for each in findings if each.unsafe] == []


@each_deck
def test_stresses(seed):
    assert_safe(stress_findings(random_deck(seed)))


@pytest.mark.sweep
@each_deck
def test_buckling(seed):
    assert_safe(buckling_findings(random_deck(seed)))


def test_wide_wheels_astride_a_stiffener_need_the_worst_of_figures_11_and_14():
    deck = replace(OILER, beam=None, main=replace(OILER.main, width=13.5, wheel_spacing=21))
    landing = Landing(deck)
    findings = [*plating_findings(deck, landing), *member_findings(deck, landing)]
    assert_safe(findings)
    nominal = {each.topic: each.ratio for each in findings if "athwartships" not in each.detail}
    assert nominal["Plating, two tires, nominal"] < 0.8
    assert nominal["Stiffener strip, nominal"] < 0.9


def test_the_decks_hold_every_kind():
    decks = [random_deck(seed) for seed in SEEDS]
    kinds = {(each.stiffener.section.shape, bool(each.beam), bool(each.girder)) for each in decks}
    assert len(kinds) == 9
    assert {each.stiffener.spans for each in decks} == {1, 2, 3, 4, 5}
    assert {each.main.wheel_spacing is None for each in decks} == {True, False}
