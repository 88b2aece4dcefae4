"""The frame of a foil system against closed forms, with uniform tips on a strut that does not give."""

from dataclasses import replace
from math import cos, inf, pi, radians, sin, sqrt, tan

import pytest
from pytest import approx
from scipy.optimize import brentq

from scantling.mechanics.foil_system.hydroelastic import Flap, Strips
from scantling.mechanics.foil_system.loads import Condition, forces_in, greatest
from scantling.mechanics.foil_system.model import Blade, Cut, FoilFrame, FoilSystem, at_cuts, frame_of
from scantling.mechanics.foil_system.vibration import frequencies_by_kind, modes_of
from scantling.mechanics.frame import Freedom, Material, Mechanism
from scantling.mechanics.registry import OutOfRange

E, G, CHORD, INERTIA, TORSION, ARM, SLOPE, REACH, DEPTH = 2e11, 8e10, 1.5, 1e-4, 3e-4, 0.25, 5.0, 4.0, 3.0
CUT = Cut(CHORD, 0.05, INERTIA, 1e-2, TORSION, 1e6, 1800)
LIMBER = Blade(Material(E, G, 7800), (CUT,) * 13, ARM)
STIFF = LIMBER._replace(material=Material(1e5 * E, 1e5 * G, 7800))
TEE = FoilSystem(2 * REACH, 0, DEPTH, 0, 0, 0, LIMBER, STIFF, 0, 0, 0, (1e15, 1e15, 1e15))


def strips(pod_volume=0, **changes):
    return Strips(FoilFrame(replace(TEE, **changes)), SLOPE, SLOPE, pod_volume)


def twisting_pressure(root, length):
    return root**2 * G * TORSION / (length**2 * ARM * CHORD**2 * SLOPE)


def test_a_straight_tip_and_a_strut_diverge_as_uniform_wings():
    assert strips().divergence_pressure() == approx(twisting_pressure(pi / 2, REACH), rel=5e-3)
    assert strips(foil=STIFF, strut=LIMBER).divergence_pressure() == approx(twisting_pressure(pi / 2, DEPTH), rel=5e-3)


def test_forward_sweep_diverges_in_bending_and_aft_sweep_does_not():
    """Diederich and Budiansky's root is 6.33."""
    sweep, bending = radians(30), LIMBER._replace(material=Material(E, 1e4 * G), arm=0)
    expected = 6.33 * E * INERTIA / (SLOPE * CHORD * cos(sweep) * sin(sweep) * (REACH / cos(sweep)) ** 3)
    assert strips(foil=bending, sweep=-sweep).divergence_pressure() == approx(expected, rel=0.01)
    assert strips(foil=bending, sweep=sweep).divergence_pressure() > 50 * expected


def test_a_pod_upsets_a_strut_by_munks_moment():
    found = strips(2.0, foil=STIFF, strut=LIMBER._replace(arm=0)).divergence_pressure()
    assert found == approx(G * TORSION / DEPTH / (2 * 2.0), rel=1e-3)


@pytest.mark.parametrize("rolling", [False, True])
def test_a_full_flap_on_a_uniform_wing_reverses(rolling):
    flap = Flap(3.0, -0.9, 0, inf)
    twist = (flap.lift_slope * ARM + flap.moment_slope) / ARM

    def effect(x):
        return flap.lift_slope + twist * (2 * (1 / cos(x) - 1) / x**2 - 1 if rolling else tan(x) / x - 1)

    expected = twisting_pressure(brentq(effect, 0.01, pi / 2 - 1e-6), REACH)
    assert strips().reversal_pressure(flap, rolling) == approx(expected, rel=5e-3)


def test_the_tips_flap_as_cantilevers_in_water_and_in_air():
    frame = FoilFrame(TEE)
    wet, dry = (3.516 / (2 * pi) * sqrt(E * INERTIA / (mass * REACH**4)) for mass in (390 + 1800, 390))
    assert frequencies_by_kind(frame)["flapping"] == approx(wet, rel=2e-3)
    assert modes_of(frame, False).values[0] == approx(dry, rel=2e-3)


@pytest.mark.parametrize(("spacing", "length_factor"), [(0, 2), (4, 1)])
def test_struts_buckle_as_cantilevers_or_as_the_legs_of_a_portal(spacing, length_factor):
    rigid = LIMBER._replace(material=Material(2e3 * E, 2e3 * G))
    strut = LIMBER._replace(cuts=(CUT._replace(area=5.0),) * 13)
    found = FoilFrame(replace(TEE, foil=rigid, strut=strut, strut_spacing=spacing)).buckling_load()
    assert found == approx(pi**2 * E * INERTIA / (length_factor * DEPTH) ** 2, rel=2e-3)


def test_a_hinge_in_roll_is_a_mechanism_under_one_strut_and_not_under_two():
    hinged = replace(TEE, strut=LIMBER, attachment=(0, 1e15, 1e15))
    with pytest.raises(Mechanism, match="nothing keeps the "):
        FoilFrame(hinged)
    assert FoilFrame(replace(hinged, strut_spacing=4)).buckling_load() > 0


def portal_forces(**loads):
    """At the cuts of the span between two hinged struts that hardly restrain it."""
    frame = FoilFrame(replace(TEE, strut=LIMBER, foil=STIFF, strut_spacing=4, attachment=(0, 1e15, 0)))
    nothing = dict.fromkeys(Condition._fields, 0) | {"tip_share": 1, "tip_area": 3, "tip_moment": 3, "centre_moment": 2}
    ends = greatest(forces_in(frame, Condition(**nothing | loads)).ends)
    return abs(at_cuts(ends, frame.between[0]))


@pytest.mark.parametrize(("tip_share", "moment"), [(1, 0), (0, 3000)])
def test_unloaded_tips_do_not_relieve_the_span_between_the_struts(tip_share, moment):
    """w L^2 / 8 is 3000, and so is each tip's moment."""
    between = portal_forces(heavier=1000, lighter=1000, tip_share=tip_share)
    assert between[6, Freedom.RY] == approx(moment, abs=3)


@pytest.mark.parametrize(("one_drive_fails", "moment"), [(False, 0), (True, 500)])
def test_one_seized_drive_bends_the_middle_of_the_foil_where_two_cancel(one_drive_fails, moment):
    between = portal_forces(torque=1000, one_drive_fails=one_drive_fails)
    assert between[6, Freedom.RY] == approx(moment, abs=1)


@pytest.mark.parametrize(
    ("changes", "words"), [({"strut_spacing": 9}, "outside the span"), ({"dihedral": radians(40)}, "baseline")]
)
def test_what_cannot_stand_is_named(changes, words):
    with pytest.raises(OutOfRange, match=words):
        FoilFrame(replace(TEE, **changes))


def test_a_system_is_assembled_once():
    assert frame_of(replace(TEE)) is frame_of(replace(TEE))
