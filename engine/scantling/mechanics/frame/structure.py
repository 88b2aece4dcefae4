"""A frame's stiffness, assembled and factorised once for every load case and mode."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from scantling.mechanics.frame.elements import Elements
from scantling.mechanics.frame.model import Frame, Freedom
from scantling.mechanics.registry import Floats, OutOfRange

# Up to this many unknowns a dense matrix is solved in less time than scipy takes to load.
MAX_DENSE = 240
# With its diagonal scaled to one, the stiffness of a mechanism is only rounding. The shift lets it be factorised.
_LEAST_STIFFNESS, _SHIFT = 1e-13, 2e-15


class Mechanism(OutOfRange):
    """The frame can move without straining anything."""


class Structure:
    """Freedoms are numbered six to a node. The unknowns are those in `free`."""

    def __init__(self, frame: Frame) -> None:
        self.elements = Elements(frame)
        self.size = 6 * len(frame.nodes)
        self._names = frame.names
        self.point_masses = self._by_freedom(frame.masses)
        self.added_masses = self._by_freedom(frame.added_masses)
        springs = self._by_freedom(frame.springs)
        matrices = self.elements.to_global(self.elements.stiffness)
        diagonal = springs + np.bincount(
            self.elements.freedoms.ravel(), matrices.diagonal(axis1=1, axis2=2).ravel(), self.size
        )
        unheld = np.ones(self.size, bool)
        unheld[list(frame.held)] = False
        # A pin between members may spin, and nothing comes of it unless a moment acts there.
        self.spinning = np.flatnonzero(unheld & (diagonal <= 0))
        for freedom in self.spinning[self.spinning % 6 < Freedom.RX]:
            raise self.mechanism(freedom)
        self.free = np.flatnonzero(unheld & (diagonal > 0))
        self.is_dense = len(self.free) <= MAX_DENSE
        self.stiffness = self.assemble(matrices, springs)
        self._scale = 1 / np.sqrt(diagonal[self.free])[:, None]
        self._solve_scaled = self._factorise()
        self._refuse_a_mechanism()

    def assemble(self, matrices: Floats, diagonal: Floats) -> Any:
        """Members' global matrices and a diagonal, over the unknowns: a numpy array, or scipy's if it is large."""
        count = len(self.free)
        unknown = np.full(self.size, -1)
        unknown[self.free] = own = np.arange(count)
        numbers = unknown[self.elements.freedoms]
        member, row, column = np.nonzero((matrices != 0) & (numbers[:, :, None] >= 0) & (numbers[:, None, :] >= 0))
        values = np.concatenate([matrices[member, row, column], diagonal[self.free]])
        rows, columns = (np.concatenate([numbers[member, each], own]) for each in (row, column))
        if self.is_dense:
            return np.bincount(rows * count + columns, values, count * count).reshape(count, count)
        from scipy.sparse import csc_array

        return csc_array((values, (rows, columns)), shape=(count, count))

    def solve(self, forces: Floats) -> Floats:
        """The unknowns' displacements, with a column for each column of forces on them."""
        return self._scale * self._solve_scaled(self._scale * forces)

    def mechanism(self, freedom: int) -> Mechanism:
        node, way = divmod(int(freedom), 6)
        movement = f"{'turning about' if way >= Freedom.RX else 'moving along'} {'xyz'[way % 3]}"
        return Mechanism(f"it is a mechanism: nothing keeps {self._names.get(node, f'node {node}')} from {movement}")

    def _by_freedom(self, amounts: Sequence[tuple[int, float]]) -> Floats:
        totals = np.zeros(self.size)
        for freedom, amount in amounts:
            if not amount >= 0:
                raise OutOfRange("a spring or a mass is negative")
            totals[freedom] += amount
        return totals

    def _factorise(self) -> Callable[[Floats], Floats]:
        if self.is_dense:
            scaled = self._scale * self.stiffness * self._scale.T + _SHIFT * np.eye(len(self.free))
            return lambda forces: np.asarray(np.linalg.solve(scaled, forces), dtype=float)
        from scipy.sparse import diags_array, eye_array
        from scipy.sparse.linalg import splu

        scale = diags_array(self._scale[:, 0])
        scaled = (scale @ self.stiffness @ scale + _SHIFT * eye_array(len(self.free))).tocsc()
        factors = splu(scaled, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
        return lambda forces: np.asarray(factors.solve(forces))

    def _refuse_a_mechanism(self) -> None:
        """Two steps of inverse iteration find the softest way to move, whether or not any load goes that way."""
        if not len(self.free):
            return
        shape = self._solve_scaled(np.cos(np.arange(len(self.free)) ** 2.0)[:, None])
        shape = self._solve_scaled(shape / np.linalg.norm(shape))
        if not np.linalg.norm(shape) * _LEAST_STIFFNESS < 1:
            raise self.mechanism(self.free[np.abs(shape).argmax()])
