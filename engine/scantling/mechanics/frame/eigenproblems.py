"""Natural modes and elastic buckling. A member bends as one cubic, so divide each into four or more for these."""

from typing import Any, NamedTuple

import numpy as np

from scantling.mechanics.frame.model import Freedom
from scantling.mechanics.frame.statics import Statics
from scantling.mechanics.frame.structure import Structure
from scantling.mechanics.registry import Floats, OutOfRange

# An axial force or an eigenvalue this small beside the greatest is rounding.
_ROUNDING = 1e-11


class Modes(NamedTuple):
    """The lowest first, and fewer than were asked for if there are no more. `shapes` go by mode, node and freedom."""

    values: Floats
    shapes: Floats


def natural_modes(structure: Structure, count: int, immersed: bool = True) -> Modes:
    """Frequencies in cycles a unit of time, and shapes of unit modal mass. Added mass counts only if `immersed`."""
    elements = structure.elements
    at_nodes = structure.point_masses + immersed * structure.added_masses
    mass = structure.assemble(elements.to_global(elements.mass(immersed)), at_nodes)
    squares, shapes = _lowest(structure, mass, count)
    return Modes(np.sqrt(squares) / (2 * np.pi), shapes * np.sqrt(squares)[:, None, None])


def buckling_modes(statics: Statics, count: int = 1, case: int = 0) -> Modes:
    """The multiples of one load case at which its axial forces buckle the frame, by bending or by twist.

    The lateral buckling of a member under bending alone is not among them.
    """
    structure, elements = statics.structure, statics.structure.elements
    members = np.arange(len(elements.lengths))
    forces = np.array(
        [[statics.member_force(way, members, end)[:, case] for end in (0, 1)] for way in list(Freedom)[:3]]
    )
    tension = np.where(np.abs(forces[0]) > _ROUNDING * np.abs(forces).max(), forces[0], 0)
    if tension.min() >= 0:
        return Modes(np.zeros(0), np.zeros((0, structure.size // 6, 6)))
    softening = elements.to_global(-elements.geometric_stiffness(*tension))
    factors, shapes = _lowest(structure, structure.assemble(softening, np.zeros(structure.size)), count)
    return Modes(factors, shapes / np.abs(shapes).max(axis=(1, 2), keepdims=True, initial=0))


def _lowest(structure: Structure, other: Any, count: int) -> tuple[Floats, Floats]:
    """The least positive v for which K x = v B x, with x K x = 1. It is solved for 1 / v, since B may be singular."""
    size = len(structure.free)
    if structure.is_dense or count >= size - 1:
        stiffness, other = (each if structure.is_dense else each.toarray() for each in (structure.stiffness, other))
        root = np.linalg.inv(np.linalg.cholesky(stiffness))
        inverses, vectors = np.linalg.eigh(root @ other @ root.T)
        vectors = root.T @ vectors
    elif other.count_nonzero():
        from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh

        flexibility = LinearOperator((size, size), lambda forces: structure.solve(forces.reshape(-1, 1)), dtype=float)
        # A fixed start gives the same modes on every run.
        start = np.cos(np.arange(size) ** 2.0)
        try:
            inverses, vectors = eigsh(other, count, structure.stiffness, which="LA", v0=start, Minv=flexibility)
        except ArpackError as failure:
            raise OutOfRange("the search for the frame's modes does not converge") from failure
    else:
        inverses, vectors = np.zeros(0), np.zeros((size, 0))
    order = np.argsort(-inverses)[:count]
    order = order[inverses[order] > _ROUNDING * np.abs(inverses).max(initial=0)]
    shapes = np.zeros((len(order), structure.size))
    shapes[:, structure.free] = vectors[:, order].T
    return 1 / inverses[order], shapes.reshape(len(order), structure.size // 6, 6)
