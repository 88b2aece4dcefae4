"""The loads on a foil with two struts bound those of a plane frame, whatever the stiffness of its parts."""

from itertools import product

import numpy as np
import pytest

import scantling
from hydrofoil_support import altered, craft, row

PIECES = 10
STRUT_LENGTH, SPAN, ROOT_CHORD, TIP_CHORD = 13, 46, 7, 3


def piece_stiffness(run, rigidity):
    length = np.hypot(*run)
    cos, sin = run / length
    local = np.zeros((6, 6))
    local[np.ix_([0, 3], [0, 3])] = 1e5 / length * np.array([[1, -1], [-1, 1]])
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    arms = np.array([1, length, 1, length])
    local[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = rigidity / length**3 * bending * np.outer(arms, arms)
    return local, np.kron(np.eye(2), [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])


def frame(spacing, foil_rigidity, side_force, centre_load, tip_forces, tip_arm):
    """The greatest forces in two struts, built in at the hull, and the span that joins their feet."""
    down, across = np.linspace(0, STRUT_LENGTH, PIECES + 1), np.linspace(0, spacing, PIECES + 1)
    nodes = np.array(
        [(0, -z) for z in down] + [(y, -STRUT_LENGTH) for y in across[1:-1]] + [(spacing, -z) for z in down[::-1]]
    )
    stiffness, loads, pieces = np.zeros((3 * len(nodes),) * 2), np.zeros((len(nodes), 3)), []
    for index, run in enumerate(np.diff(nodes, axis=0)):
        in_foil = PIECES <= index < 2 * PIECES
        local, turn = piece_stiffness(run, foil_rigidity if in_foil else 1)
        ends = slice(3 * index, 3 * index + 6)
        stiffness[ends, ends] += turn.T @ local @ turn
        pieces.append((local @ turn, ends))
        # A trapezoid from 0.4 to 1.6 of the mean has its centre at 0.6 of the depth.
        depth = -(nodes[index, 1] + run[1] / 2) / STRUT_LENGTH
        force = (0, centre_load * run[0]) if in_foil else (side_force * (0.4 + 1.2 * depth) / PIECES, 0)
        loads[index : index + 2, :2] += np.array(force) / 2
    loads[PIECES] += (0, tip_forces[0], -tip_forces[0] * tip_arm)
    loads[2 * PIECES] += (0, tip_forces[1], tip_forces[1] * tip_arm)
    moved = np.zeros(loads.size)
    moved[3:-3] = np.linalg.solve(stiffness[3:-3, 3:-3], loads.ravel()[3:-3])
    forces = np.abs([matrix @ moved[ends] for matrix, ends in pieces])
    foil, struts = forces[PIECES : 2 * PIECES], np.delete(forces, np.s_[PIECES : 2 * PIECES], axis=0)
    return {
        "foil_root_moment": foil[:, [2, 5]].max(),
        "foil_root_shear": foil[:, 1].max(),
        "strut_root_moment": struts[:, [2, 5]].max(),
        "strut_root_shear": struts[:, 1].max(),
        "strut_axial_force": struts[:, 0].max(),
    }


@pytest.mark.parametrize("roll_control", [True, False])
@pytest.mark.parametrize("spacing", [8, 16, 24, 36])
def test_the_side_force_case_bounds_a_frame(spacing, roll_control):
    spec = altered(craft("3.1.7.1-foil"), "foils/Aft foil/strut_spacing", f"{spacing} ft")
    result = scantling.check(altered(spec, "foils/Aft foil/roll_control", roll_control))
    loadings = row(result, "foil-loadings", "Aft foil")
    wetted, vented = loadings["wetted_loading"] / 1000, loadings["vented_loading"] / 1000
    side_force = loadings["strut_side_loading"] / 1000 * 7 * STRUT_LENGTH
    tip = (SPAN - spacing) / 2
    area, arm = tip * (ROOT_CHORD + TIP_CHORD) / 2, tip * (0.43 + 0.05 * (TIP_CHORD / ROOT_CHORD - 0.4))
    signs = (1, -1) if roll_control else (1,)
    # 3.2.3.3: all that lies to one side of the first strut is wetted, and all to the other is vented.
    solved = [
        frame(spacing, rigidity, sway * side_force, rest * ROOT_CHORD, (near * own * area, far * rest * area), arm)
        for rigidity, sway, (own, rest), near, far in product(
            (0.01, 1, 100), (1, -1), ((wetted, vented), (vented, wetted)), signs, signs
        )
    ]
    found = {
        name: value
        for listing in ("foil-root-loads", "strut-root-loads")
        for name, value in row(result, listing, "Aft foil", foil_load="maximum-side-force").items()
    }
    ratios = {name: found[name] / max(each[name] for each in solved) for name in solved[0]}
    assert min(ratios.values()) >= 1, ratios
    assert max(ratios["foil_root_moment"], ratios["strut_root_moment"]) < 2, ratios
