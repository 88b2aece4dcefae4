"""Influence lines by reciprocity: one solution for each section, however many places a load may take."""

import numpy as np
from numpy.typing import ArrayLike

from scantling.mechanics.frame.elements import GAUSS, Indices
from scantling.mechanics.frame.model import Freedom, Vector
from scantling.mechanics.frame.statics import LEVERS
from scantling.mechanics.frame.structure import Structure
from scantling.mechanics.registry import Floats


def _places(members: ArrayLike, fractions: ArrayLike) -> tuple[Indices, Floats]:
    numbers, parts = np.broadcast_arrays(np.atleast_1d(members), np.asarray(fractions, dtype=float))
    return numbers.astype(np.intp), parts


class MovingLoad:
    """One force in many places: at these fractions of members or, with none, on each unit of a member's length."""

    def __init__(
        self, structure: Structure, force: Vector, members: ArrayLike, fractions: ArrayLike | None = None
    ) -> None:
        elements = structure.elements
        self.is_spread = fractions is None
        self.members, self.fractions = _places(members, 0 if fractions is None else fractions)
        forces = elements.axes[self.members] @ force * (elements.lengths[self.members, None] if self.is_spread else 1)
        # In the members' own axes: the whole load, and what it would bring to their nodes if those were held.
        self.forces = np.column_stack([forces, np.zeros_like(forces)])
        self.brought = np.zeros((len(forces), 12))
        for at, weight in GAUSS if self.is_spread else [(0, 1)]:
            self.brought += weight * (self.forces[:, None] @ elements.shapes(self.members, self.fractions + at))[:, 0]
        on_nodes = elements.forces_to_global(self.members, self.brought)
        loaded = on_nodes.any(axis=0)
        self.on_nodes, self.freedoms = on_nodes[:, loaded], elements.freedoms[self.members][:, loaded]


class Influence:
    """One of `Statics.member_force` at some sections."""

    def __init__(self, structure: Structure, freedom: Freedom, members: ArrayLike, fractions: ArrayLike) -> None:
        elements = structure.elements
        self._members, self._fractions = _places(members, fractions)
        self._freedom, (self._shear, sign) = freedom, LEVERS.get(freedom, (freedom, 0))
        self._lever = sign * elements.lengths[self._members]
        own, shear = (elements.end_forces_per_displacement(self._members, each) for each in (freedom, self._shear))
        rates = np.zeros((structure.size, len(self._members)))
        rates[elements.freedoms[self._members], np.arange(len(own))[:, None]] = (
            own + (self._lever * self._fractions)[:, None] * shear
        )
        self._shapes = np.zeros_like(rates)
        self._shapes[structure.free] = -structure.solve(rates[structure.free])

    def of(self, load: MovingLoad) -> Floats:
        """A row for each section, and a column for each place. A load on a section counts as before it."""
        lines = np.zeros((len(load.members), len(self._members)))
        for freedoms, forces in zip(load.freedoms.T, load.on_nodes.T, strict=True):
            lines += forces[:, None] * self._shapes[freedoms]
        # A load on a section's own member also acts on it directly.
        places, sections = np.nonzero(load.members[:, None] == self._members)
        reach, lever = self._fractions[sections], self._lever[sections]
        before = reach / 2 if load.is_spread else reach - load.fractions[places]
        share = reach if load.is_spread else before >= 0
        for forces, arm, factor in ((load.brought[places], reach, 1), (load.forces[places], before, -1.0 * share)):
            lines[places, sections] += factor * (forces[:, self._freedom] + lever * arm * forces[:, self._shear])
        return lines.T
