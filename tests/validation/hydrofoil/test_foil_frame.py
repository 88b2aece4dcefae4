"""The frame of a foil system against Pynite and CalculiX, on seeded random systems on one strut and on two."""

import shutil
from functools import cache
from itertools import product

import numpy as np
import pytest
from pytest import approx
from scipy.linalg import block_diag, eigh, lu_factor, lu_solve

import scantling
from foil_referee import PIECES, Calculix, Mesh, as_spec, pynite_stiffness, random_system
from hydrofoil_support import craft, row, rows

SYSTEMS = [pytest.param(seed, struts, marks=pytest.mark.sweep) for seed in range(8) for struts in (1, 2)]
NAMES = {1: "Forward foil", 2: "Aft foil"}
REACTIONS = [
    "strut_drag",
    "strut_root_shear",
    "strut_axial_force",
    "strut_root_moment",
    "strut_chord_moment",
    "strut_torque",
]
KINDS = ("sway", "rocking", "flapping", "twisting", "surging")
LOADS = ("maximum-lift", "maximum-side-force", "maneuver-in-waves")


@cache
def checked(seed):
    spec = {key: value for key, value in craft("3.2.10").items() if key in ("format", "units", "craft", "scope")}
    places = {1: {"position": "forward", "x": "12 ft"}, 2: {"position": "aft", "x": "100 ft"}}
    spec["foils"] = [{"name": NAMES[n]} | places[n] | as_spec(random_system(seed, n)) for n in NAMES]
    return scantling.check(spec)


@cache
def modelled(seed, struts):
    mesh = Mesh(random_system(seed, struts))
    return mesh, *pynite_stiffness(mesh)


def ours(seed, struts, listing, **case):
    return row(checked(seed), listing, NAMES[struts], **case)


def cases_of(seed, struts, load):
    """As 3.2 words them, from the pressures and the side force that the pack prints."""
    mesh = modelled(seed, struts)[0]
    system, found = mesh.system, ours(seed, struts, "foil-root-loads", foil_load=load)
    high, low = found["heavier_loading"] / 1000, found["lighter_loading"] / 1000
    centre = np.interp(system.chords[0][1] / system.chords[0][0], [0, 0.2, 0.4, 0.6], [0.41, 0.42, 0.43, 0.44])
    side_force = ours(seed, struts, "strut-root-loads", foil_load=load)["strut_side_force"]
    vented = load == "maximum-side-force"
    senses = (1, -1) if vented and system.spacing and system.roll_control else (1,)
    middles = [(high, high), (low, low)] if vented else [(high, low)]
    depth = 0.6 * (system.depth + system.pod[0] / 2)
    arrangements = product(senses, middles, senses)
    return np.concatenate(
        [mesh.conditions(a * high, b, c * low, centre, side_force, depth) for a, b, c in arrangements]
    )


def assert_reactions(seed, struts, load, reactions):
    expected, found = np.abs(reactions).max(axis=(0, 1)), ours(seed, struts, "strut-root-loads", foil_load=load)
    # A force that nearly cancels is held to 0.1 % of the greatest of its kind.
    for kind in (slice(0, 3), slice(3, 6)):
        floor = 1e-3 * expected[kind].max()
        assert [found[name] for name in REACTIONS[kind]] == approx(expected[kind], rel=0.02, abs=floor), load


def moments_along(mesh, matrices, moved, name):
    """The greatest bending moment at each node of a member."""
    run, first = mesh.runs[name], next(n for n, each in enumerate(mesh.pieces) if each is mesh.runs[name][0])
    about = np.cross(run[0].normal, run[0].axis)
    ends = [matrices[first + n] @ moved[piece.freedoms] for n, piece in enumerate(run)]
    return np.abs([about @ each[3:6] for each in ends] + [about @ ends[-1][9:]]).max(axis=1)


@pytest.mark.parametrize(("seed", "struts"), SYSTEMS)
def test_forces_against_pynite(seed, struts):
    mesh, stiffness, matrices = modelled(seed, struts)
    for load in LOADS:
        cases = cases_of(seed, struts, load)
        moved = np.linalg.solve(stiffness, cases.reshape(len(cases), -1).T)
        assert_reactions(seed, struts, load, moved.T.reshape(cases.shape)[:, mesh.roots] * mesh.springs)
        along = {name: moments_along(mesh, matrices, moved, name) for name in mesh.runs}
        greatest = max(each.max() for name, each in along.items() if not name.startswith("strut"))
        assert ours(seed, struts, "foil-root-loads", foil_load=load)["foil_root_moment"] == approx(greatest, rel=0.02)
        if load == "maximum-side-force":
            stations = rows(checked(seed), "foil-station-moments", NAMES[struts])[::3]
            for column, kind in (("foil_local_moment", "tip"), ("strut_local_moment", "strut")):
                expected = np.max([each for name, each in along.items() if name.startswith(kind)], axis=0)
                found = [each[column] for each in stations]
                assert found == approx(expected[:: PIECES // 4], abs=0.02 * expected.max())


def our_frequencies(seed, struts):
    found = ours(seed, struts, "foil-frequencies")
    drawn = [
        each
        for each in checked(seed).drawings()
        if (each.title, each.subject) == ("First modes in water", NAMES[struts])
    ]
    three = [float(mark.label.split()[2]) for mark in drawn[0].marks if mark.label]
    assert min(found[f"{kind}_frequency"] for kind in KINDS) == approx(three[0], rel=1e-3)
    return three, found["frame_frequency_in_air"]


@pytest.mark.parametrize(("seed", "struts"), SYSTEMS)
def test_frequencies_against_pynite(seed, struts):
    mesh, stiffness, _ = modelled(seed, struts)
    wet, dry = (eigh(block_diag(*mesh.mass_blocks(each)), stiffness, eigvals_only=True)[:-4:-1] for each in (1, 0))
    three, in_air = our_frequencies(seed, struts)
    assert [*three, in_air] == approx(np.r_[wet, dry[0]] ** -0.5 / (2 * np.pi), rel=0.05)


@pytest.mark.skipif(not shutil.which("ccx"), reason="CalculiX is not installed")
@pytest.mark.parametrize(("seed", "struts"), SYSTEMS)
def test_reactions_and_frequencies_against_calculix(seed, struts, tmp_path):
    model = Calculix(modelled(seed, struts)[0], tmp_path)
    for load in LOADS[:2]:
        assert_reactions(seed, struts, load, model.reactions(cases_of(seed, struts, load)))
    three, in_air = our_frequencies(seed, struts)
    assert [*three, in_air] == approx([*model.frequencies(True)[:3], model.frequencies(False)[0]], rel=0.05)


@pytest.mark.parametrize(("seed", "struts"), SYSTEMS[:8])
def test_the_blow_of_debris_against_newmarks_steps_in_time(seed, struts):
    mesh, stiffness, _ = modelled(seed, struts)
    mass, step = block_diag(*mesh.mass_blocks(True)), 2e-4
    tip, gauges = 6 * mesh.runs["tip-1"][-1].nodes[1], (6 * np.array(mesh.roots)[:, None] + np.arange(6))
    factors = lu_factor(stiffness + 4 / step**2 * mass)
    moved, speed, acceleration = np.zeros((3, len(mass)))
    peak = np.zeros(gauges.shape)
    for time in np.arange(step, 0.03 + 3 / our_frequencies(seed, struts)[0][0], step):
        force = mass @ (4 / step**2 * moved + 4 / step * speed + acceleration)
        force[tip] += np.sin(np.pi * time / 0.03) * (time < 0.03)
        change = lu_solve(factors, force, check_finite=False) - moved
        acceleration = 4 / step**2 * change - 4 / step * speed - acceleration
        moved, speed = moved + change, 2 / step * change - speed
        peak = np.maximum(peak, np.abs(moved[gauges]) * mesh.springs)
    static = np.abs(np.linalg.solve(stiffness, np.eye(len(mass))[tip])[gauges]) * mesh.springs
    found = ours(seed, struts, "foil-loadings")["debris_magnification"]
    assert found == approx(peak[:, 4].max() / static[:, 4].max(), rel=0.05)
