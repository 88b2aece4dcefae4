"""The estimate of the lowest frequency, against the modes of a plane frame of beam elements, in feet and slugs."""

import math
from itertools import pairwise

import numpy as np
import pytest
from scipy.linalg import eigh

import scantling
from hydrofoil_support import at, craft
from support import one

PIECES = 12
MODULUS, STEEL, WATER = 28500e3 * 144, 489.6 / 32.174, 64 / 32.174
BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
INERTIA = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) / 420
ALONG, ACROSS = np.ix_([0, 3], [0, 3]), np.ix_([1, 2, 4, 5], [1, 2, 4, 5])


def section(chord, thickness):
    """The area and inertia of a lens whose wall is a tenth of its thickness, summed in strips."""
    face = thickness / 2 * (1 - np.linspace(-1, 1, 4001) ** 2)
    hollow = np.maximum(face - thickness / 10, 0)
    return chord * np.mean(2 * (face - hollow)), chord * np.mean(2 * (face**3 - hollow**3) / 3)


def piece(run, chord, thickness):
    """Stiffness and mass. Across itself, a piece also moves the cylinder of water that its chord spans."""
    length, (area, inertia) = np.hypot(*run), section(chord, thickness)
    arms = np.outer(*[[1, length, 1, length]] * 2)
    stiffness, mass = np.zeros((2, 6, 6))
    stiffness[ALONG] = MODULUS * area / length * np.array([[1, -1], [-1, 1]])
    stiffness[ACROSS] = MODULUS * inertia / length**3 * BENDING * arms
    mass[ALONG] = STEEL * area * length / 6 * np.array([[2, 1], [1, 2]])
    mass[ACROSS] = (STEEL * area + WATER * math.pi * (chord / 2) ** 2) * length * INERTIA * arms
    cos, sin = run / length
    turn = np.kron(np.eye(2), [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
    return turn.T @ stiffness @ turn, turn.T @ mass @ turn, STEEL * area * length


def frame(span, spacing, taper, foil, strut, length, fittings, pod):
    """The lowest frequency, and the weight. A section is a chord and a thickness. Fittings hang at the feet."""
    feet = sorted({-spacing / 2, spacing / 2})
    members = [((y, 0), (y, -length), strut, 1) for y in feet]
    members += [((y, -length), (tip, -length), foil, taper) for y, tip in ((feet[0], -span / 2), (feet[-1], span / 2))]
    members += [((left, -length), (right, -length), foil, 1) for left, right in pairwise(feet)]
    nodes, total = {}, fittings / 32.174
    stiffness, mass = np.zeros((2, *[3 * (len(members) * PIECES + 1)] * 2))

    def freedoms(point):
        return 3 * nodes.setdefault(tuple(point), len(nodes)) + np.arange(3)

    for start, end, root, ratio in members:
        for index, (first, last) in enumerate(pairwise(np.linspace(start, end, PIECES + 1))):
            scale = 1 + (ratio - 1) * (index + 0.5) / PIECES
            own_stiffness, own_mass, metal = piece(last - first, *scale * np.array(root))
            ends = np.ix_(*[np.r_[freedoms(first), freedoms(last)]] * 2)
            stiffness[ends] += own_stiffness
            mass[ends] += own_mass
            total += metal
    for y in feet:
        moving = freedoms((y, -length))[:2]
        mass[moving, moving] += fittings / 32.174 / len(feet) + WATER * math.pi * (pod[0] / 2) ** 2 * pod[1]
    free = np.ix_(*[np.setdiff1d(np.arange(len(mass)), [freedoms((y, 0)) for y in feet])] * 2)
    return eigh(mass[free], stiffness[free], eigvals_only=True)[-1] ** -0.5 / (2 * math.pi), total * 32.174


def lens(chord, thickness):
    sizes = {"chord": chord, "thickness": thickness, "wall": thickness / 10, "web_spacing": chord / 5}
    return {"material": "15-5PH"} | {name: f"{size} ft" for name, size in sizes.items()}


def estimate_over_frame(span, spacing, taper, foil, strut, length, fittings=0, pod=(0, 0)):
    frequency, weight = frame(span, spacing, taper, foil, strut, length, fittings, pod)
    spec = craft("3.2.10")
    system = at(spec, "foils/Aft foil")
    del system["hydroelastic"], system["strut_spacing"]
    system |= {"span": f"{span} ft", "root_chord": f"{foil[0]} ft", "tip_chord": f"{taper * foil[0]} ft"}
    system |= {"weight": f"{weight} lbf", "section": lens(*foil)} | (
        {"strut_spacing": f"{spacing} ft"} if spacing else {}
    )
    system["strut"] = {"length": f"{length} ft", "chord": f"{strut[0]} ft", "section": lens(*strut)}
    if pod[0]:
        system["pod"] = {"diameter": f"{pod[0]} ft", "length": f"{pod[1]} ft"}
    return one(scantling.check(spec).checks, "3.2.10", subject="Aft foil").capacity / frequency


# Span, strut spacing (0 for a T), taper, the foil's and the strut's sections, the strut's length, fittings and pod.
ONE_MODE = {
    "a bare strut": (4, 0, 0.3, (1.5, 0.2), (6, 0.8), 20),
    "a heavy foot": (10, 0, 0.3, (4, 0.5), (6, 0.8), 13, 40000),
    "a large pod": (8, 0, 0.3, (3, 0.4), (5, 0.8), 12, 3000, (3, 12)),
    "limber tips": (40, 0, 1, (6, 0.4), (8, 1.5), 6),
    "limber tips on two struts": (46, 21, 1, (7, 0.5), (8, 2), 3),
}
TEES = [(22, 0, 0.3, (8, 0.8), (6, 1), 13, 8000), (22, 0, 1, (6, 0.5), (6, 1), 13), (40, 0, 0.3, (6, 0.4), (8, 1.5), 6)]
TWO_STRUTS = [(46, spacing, 0.4, (7, 0.9), (7, 1.25), 13, 9000) for spacing in (8, 24, 40)]
TWO_STRUTS += [(46, 21, 1, (7, 0.9), (7, 0.5), 13), (46, 21, 1, (7, 0.5), (7, 0.6), 6)]


@pytest.mark.parametrize("layout", ONE_MODE.values(), ids=ONE_MODE)
def test_where_one_mode_governs_the_estimate_is_just_below_it(layout):
    assert 0.98 < estimate_over_frame(*layout) <= 1


@pytest.mark.parametrize("layout", TEES)
def test_the_estimate_for_a_tee_is_low(layout):
    assert 0.6 < estimate_over_frame(*layout) <= 1


@pytest.mark.parametrize("layout", TWO_STRUTS)
def test_the_estimate_on_two_struts_is_lower_for_it_leaves_their_feet_free_to_turn(layout):
    assert 1 / 3 < estimate_over_frame(*layout) <= 1
