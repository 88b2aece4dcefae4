"""The shell referee's own checks: against closed forms, and against finer meshes."""

import math
from dataclasses import replace

import numpy as np
import pytest

from validation.shells import calculix
from validation.shells.buckling import MemberModel
from validation.shells.decks import OILER, STEEL, VERTICAL_FACTOR, Gear, Member, random_deck
from validation.shells.grillage import Grillage
from validation.shells.mesh import Section
from validation.shells.plating import PlatingModel

pytestmark = pytest.mark.skipif(not calculix.AVAILABLE, reason="CalculiX is not installed")


def on_bulkheads(section, plate, spacing, span):
    return replace(OILER, stiffener=Member(section, span, 1), plate=plate, spacing=spacing, beam=None)


def unit_buckling_stress(thickness, width):
    return math.pi**2 * STEEL.modulus / (12 * 0.91) * (thickness / width) ** 2


def test_a_simple_span_has_the_stresses_of_beam_theory():
    """With its plating the section has I = 53.14 in^4, and its edge is 5.457 in out."""
    span, modulus = 200, 53.14 / 5.457
    deck = replace(on_bulkheads(Section("flat-bar", 10, 0.5), 0.05, 10, span), main=Gear(80, 20, 80, None))
    bending, shear = Grillage(deck).surfaces().values()
    weight = VERTICAL_FACTOR * STEEL.weight * 5.5
    assert bending.own_weight == pytest.approx(weight * span**2 / 8 / modulus, rel=0.02)
    # The same load on every stiffener leaves the plating nothing to spread.
    quarter = np.full(7, span / 4), 10 * np.arange(1, 8)
    assert bending.at(*quarter).sum() == pytest.approx(span / 8 / modulus, rel=0.02)
    assert abs(shear.at(*quarter).sum()) == pytest.approx(1 / 4 / 5, rel=0.02)
    # This tire lies across all eight panels, and the search must find midspan.
    moved = bending.under_aircraft(aligned=True, alone=True) - bending.own_weight
    assert moved == pytest.approx(10 * (span / 4 - 20 / 8) / modulus, rel=0.04)


def test_long_patches_bend_the_plating_as_a_continuous_strip():
    """The stiffeners are deep enough to be rigid, and too thin to resist turning."""
    deck = on_bulkheads(Section("flat-bar", 60, 0.1), 0.3, 20, 120)
    one, two = PlatingModel(deck, 100).bending([[(1, 0, 10, 100, 20)], [(2, 0, 0, 100, 40)]])
    unit = 6 / 0.3**2 * 20 / 100
    assert (one[0], two[1]) == pytest.approx((0.0722 * unit, 0.1057 * unit), rel=0.03)


def test_a_slender_stiffener_buckles_at_eulers_stress():
    """A 4 x 1 in bar on 8 x 0.5 in of plate has A = 8 in^2 and I = 15.54 in^4."""
    deck = on_bulkheads(Section("flat-bar", 4, 1), 0.5, 8, 160)
    euler = math.pi**2 * STEEL.modulus * 15.54 / 8 / 160**2
    assert MemberModel(deck, "stiffener").under_end_stress(lambda _: 1) == pytest.approx(euler, rel=0.03)


def test_a_thin_web_between_heavy_edges_buckles_as_a_clamped_plate():
    section = Section("tee", 10, 0.15, 6, 1)
    deck = on_bulkheads(section, 1, 12, 60)
    unit = unit_buckling_stress(0.15, 10)
    assert MemberModel(deck, "stiffener").under_end_stress(lambda _: 1) == pytest.approx(6.97 * unit, rel=0.05)
    force = MemberModel(deck, "stiffener", depths=3).in_pure_shear()
    assert force / 1.5 == pytest.approx(9.55 * unit, rel=0.05)


def test_a_finer_mesh_gives_the_same_stresses():
    deck = random_deck(6)
    tires = [OILER.main.tires(0, y, aligned=True) for y in (0, 20)]

    def stresses(fineness):
        plating = PlatingModel(OILER, OILER.main.length, fineness).bending(tires).max(axis=1)
        surfaces = Grillage(deck, fineness).surfaces()
        return [*plating, *(each.under_aircraft(True) for gauge, each in surfaces.items() if gauge.reads == "bending")]

    assert stresses(1) == pytest.approx(stresses(1.6), rel=0.04)


@pytest.mark.sweep
@pytest.mark.parametrize("seed", [0, 4])
def test_a_finer_mesh_gives_the_same_buckling_loads(seed):
    """The first deck has one of the thinnest webs, for which these elements are at their stiffest."""
    deck = random_deck(seed)

    def loads(fineness):
        whole, short = (MemberModel(deck, "stiffener", depths, fineness) for depths in (None, 3))
        return [whole.under_end_stress(lambda z: z / whole.foot), short.under_wheel(8)]

    assert loads(1) == pytest.approx(loads(1.5), rel=0.04)
