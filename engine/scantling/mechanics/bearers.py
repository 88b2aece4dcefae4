"""One span of a foundation as a frame, under its own mass and a load that may stand anywhere along it."""

from itertools import pairwise
from math import inf

import numpy as np

from scantling.mechanics.frame import Frame, Freedom, LoadCases, Material, Section, Statics, Structure
from scantling.mechanics.registry import method

# The load stands at the end of each piece, and so at the thirds and the middle, where it does most harm.
_PIECES = 12


def _span(length: float, fixed_start: bool, held_end: bool, section: Section, material: Material) -> Structure:
    frame = Frame()
    nodes = [frame.add_node(x, 0, 0) for x in np.linspace(0, length, _PIECES + 1)]
    for ends in pairwise(nodes):
        frame.add_member(*ends, section, material)
    for node in (nodes[0], nodes[-1]) if held_end else nodes[:1]:
        frame.hold(node, (way for way in Freedom if fixed_start or way <= Freedom.RX))
    return Structure(frame)


@method(
    results={"shear": "N", "moment": "N*m", "cross_moment": "N*m", "deflection": "m"},
    numbers={
        **{"length": "m", "fixed_start": "", "held_end": "", "modulus": "Pa", "poisson_ratio": "", "area": "m^2"},
        **{"shear_area": "m^2", "inertia": "m^4", "cross_inertia": "m^4"},
        **{"down": "N", "across": "N", "own_down": "N/m", "own_across": "N/m"},
    },
)
def bearer_frame(
    *,
    length: float,
    fixed_start: float,
    held_end: float,
    modulus: float,
    poisson_ratio: float,
    area: float,
    shear_area: float,
    inertia: float,
    cross_inertia: float,
    down: float,
    across: float,
    own_down: float,
    own_across: float,
) -> dict[str, float]:
    """A beam as a frame: its greatest forces and deflection, with the load at its worst place and its own mass.

    Shear strain adds to the deflection, and is given no credit for easing the moment at a fixed end.
    """
    material, pieces = Material(modulus, modulus / (2 * (1 + poisson_ratio))), np.arange(_PIECES)

    def loaded(shear: float) -> Statics:
        section = Section(area, inertia, cross_inertia, inertia + cross_inertia, shear, shear)
        loads = LoadCases(_span(length, bool(fixed_start), bool(held_end), section, material), _PIECES)
        loads.add_point_load(pieces, pieces, 1 - 1e-9, (0, across, down))
        loads.add_line_load(np.repeat(pieces, _PIECES), np.tile(pieces, _PIECES), (0, own_across, own_down))
        return Statics(loads)

    stiff = loaded(inf)

    def greatest(*ways: Freedom) -> float:
        parts = [[stiff.member_force(way, pieces, end) for end in (0, 1)] for way in ways]
        return float(np.linalg.norm(parts, axis=0).max())

    return {
        "shear": greatest(Freedom.Y, Freedom.Z),
        "moment": greatest(Freedom.RY),
        "cross_moment": greatest(Freedom.RZ),
        "deflection": np.linalg.norm(loaded(shear_area).displacements[:, :3], axis=1).max(),
    }
