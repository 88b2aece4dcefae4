"""Displacements, reactions and the forces in members. The last index of every result is the load case."""

import numpy as np
from numpy.typing import ArrayLike

from scantling.mechanics.frame.elements import Indices
from scantling.mechanics.frame.loads import LoadCases
from scantling.mechanics.frame.model import Freedom
from scantling.mechanics.registry import Floats

# A shear force's part in each bending moment further along the member.
LEVERS = {Freedom.RY: (Freedom.Z, 1), Freedom.RZ: (Freedom.Y, -1)}


class Statics:
    """The displacements, reactions and member forces of a structure under some load cases."""

    def __init__(self, loads: LoadCases) -> None:
        self.structure = structure = loads.structure
        self._loads, self._elements = loads, structure.elements
        forces = loads.on_nodes.copy()
        # What each load on a member would bring to its nodes if they were held.
        self._brought = []
        for cases, members, fractions, force in loads.on_members():
            brought = (force[:, None, :] @ self._elements.shapes(members, fractions))[:, 0]
            self._brought.append((cases, members, brought))
            places = (self._elements.freedoms[members], cases[:, None])
            np.add.at(forces, places, self._elements.forces_to_global(members, brought))
        for freedom in structure.spinning[forces[structure.spinning].any(axis=1)]:
            raise structure.mechanism(freedom)
        self._forces, self._displacements = forces, np.zeros_like(forces)
        self._displacements[structure.free] = structure.solve(forces[structure.free])

    @property
    def displacements(self) -> Floats:
        """By node and freedom."""
        return self._displacements.reshape(-1, 6, self._forces.shape[1])

    @property
    def reactions(self) -> Floats:
        """What supports and springs exert, by node and freedom."""
        elements, totals = self._elements, -self._forces
        np.add.at(
            totals, elements.freedoms, elements.to_global(elements.stiffness) @ self._displacements[elements.freedoms]
        )
        return totals.reshape(self.displacements.shape)

    @property
    def end_forces(self) -> Floats:
        """What its two nodes exert on each member, in its own axes: by member and twelve end freedoms."""
        totals = self._elements.stiffness @ self._elements.ends_in_own_axes(self._displacements)
        for cases, members, brought in self._brought:
            np.subtract.at(totals, (members[:, None], np.arange(12), cases[:, None]), brought)
        return totals

    def member_force(self, freedom: Freedom, members: ArrayLike, fraction: float) -> Floats:
        """What the rest of each member exerts on its part up to this fraction, in its own axes: tension is positive."""
        chosen = np.atleast_1d(members).astype(np.intp)
        lengths = self._elements.lengths
        total = self._start_force(freedom, chosen)
        shear, sign = LEVERS.get(freedom, (freedom, 0))
        if sign and fraction:
            total += sign * fraction * lengths[chosen, None] * self._start_force(shear, chosen)
        for cases, loaded, fractions, forces in self._loads.on_members(up_to=fraction):
            lever = sign * (fraction - fractions) * lengths[loaded]
            total += self._by_member(cases, loaded, forces[:, freedom] + lever * forces[:, shear])[chosen]
        return -total

    def _start_force(self, freedom: Freedom, members: Indices) -> Floats:
        rates = self._elements.end_forces_per_displacement(members, freedom)
        total = np.zeros((len(members), self._forces.shape[1]))
        for column in np.flatnonzero(rates.any(axis=0)):
            total += rates[:, column, None] * self._displacements[self._elements.freedoms[members, column]]
        for cases, loaded, brought in self._brought:
            total -= self._by_member(cases, loaded, brought[:, freedom])[members]
        return total

    def _by_member(self, cases: Indices, members: Indices, amounts: Floats) -> Floats:
        totals = np.zeros((len(self._elements.lengths), self._forces.shape[1]))
        np.add.at(totals, (members, cases), amounts)
        return totals
