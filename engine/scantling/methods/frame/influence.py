"""Influence lines by reciprocity: one solution for each section, however many places a load may take."""

import numpy as np
from numpy.typing import ArrayLike

from scantling.methods.frame.elements import GAUSS, Indices
from scantling.methods.frame.model import Freedom, Vector
from scantling.methods.frame.statics import LEVERS
from scantling.methods.frame.structure import Structure
from scantling.methods.registry import Floats


def _places(members: ArrayLike, fractions: ArrayLike) -> tuple[Indices, Floats]:
    numbers, parts = np.broadcast_arrays(np.atleast_1d(members), np.asarray(fractions, dtype=float))
    return numbers.astype(np.intp), parts


class Influence:
    """One of `Statics.member_force` at some sections. A result has a row for each, and a column for each load."""

    def __init__(self, structure: Structure, freedom: Freedom, members: ArrayLike, fractions: ArrayLike) -> None:
        self._elements = elements = structure.elements
        self._members, self._fractions = _places(members, fractions)
        self._freedom, (self._shear, sign) = freedom, LEVERS.get(freedom, (freedom, 0))
        self._lever = sign * elements.lengths[self._members]
        own, shear = (elements.end_forces_per_displacement(self._members, each) for each in (freedom, self._shear))
        rates = np.zeros((structure.size, len(self._members)))
        rates[elements.freedoms[self._members], np.arange(len(own))[:, None]] = (
            own + (self._lever * self._fractions)[:, None] * shear
        )
        self._shapes = np.zeros_like(rates)
        self._shapes[structure.free] = structure.solve(rates[structure.free])

    def of_point_loads(self, members: ArrayLike, fractions: ArrayLike, force: Vector) -> Floats:
        """A load that stands on a section counts as before it."""
        members, fractions = _places(members, fractions)
        own = self._elements.axes[members] @ force
        brought = (own[:, None, :] @ self._elements.shapes(members, fractions)[:, :3])[:, 0]
        lines, sections, loads = self._through_nodes(members, brought)
        beyond = self._fractions[sections] - fractions[loads]
        lines[sections, loads] -= (beyond >= 0) * self._directly(sections, own[loads], beyond)
        return lines

    def of_line_loads(self, members: ArrayLike, force: Vector) -> Floats:
        """Of this force on each unit of a member's length."""
        members, zeros = _places(members, 0)
        own = self._elements.axes[members] @ force * self._elements.lengths[members, None]
        shapes = sum(weight * self._elements.shapes(members, zeros + at)[:, :3] for at, weight in GAUSS)
        lines, sections, loads = self._through_nodes(members, (own[:, None, :] @ shapes)[:, 0])
        reach = self._fractions[sections]
        lines[sections, loads] -= reach * self._directly(sections, own[loads], reach / 2)
        return lines

    def _through_nodes(self, members: Indices, brought: Floats) -> tuple[Floats, Indices, Indices]:
        """The effect of the force at each section's start node; then the sections and loads that share a member."""
        on_nodes, freedoms = self._elements.forces_to_global(members, brought), self._elements.freedoms[members]
        lines = np.zeros((len(members), len(self._members)))
        for column in np.flatnonzero(on_nodes.any(axis=0)):
            lines -= on_nodes[:, column, None] * self._shapes[freedoms[:, column]]
        sections, loads = np.nonzero(self._members[:, None] == members)
        arms = (self._lever * self._fractions)[sections]
        lines[loads, sections] += brought[loads, self._freedom] + arms * brought[loads, self._shear]
        return lines.T, sections, loads

    def _directly(self, sections: Indices, forces: Floats, before: Floats) -> Floats:
        """Of forces that stand this fraction of the member before the sections."""
        six = np.pad(forces, ((0, 0), (0, 3)))
        return np.asarray(six[:, self._freedom] + self._lever[sections] * before * six[:, self._shear])
