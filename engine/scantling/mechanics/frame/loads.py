"""The loads on a frame, in many cases at once."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from scantling.mechanics.frame.elements import GAUSS, Indices
from scantling.mechanics.frame.structure import Structure
from scantling.mechanics.registry import Floats


class PointLoads(NamedTuple):
    """Six parts each, in their members' own axes."""

    cases: Indices
    members: Indices
    fractions: Floats
    forces: Floats


class _LineLoads(NamedTuple):
    cases: Indices
    members: Indices
    first: Floats
    last: Floats
    extent: tuple[float, float]


def _six(forces: ArrayLike, count: int) -> Floats:
    given = np.atleast_2d(np.asarray(forces, dtype=float))
    return np.broadcast_to(np.pad(given, ((0, 0), (0, 6 - given.shape[1]))), (count, 6))


def _paired(cases: ArrayLike, places: ArrayLike) -> tuple[Indices, ...]:
    return tuple(np.broadcast_arrays(*(np.atleast_1d(each).astype(np.intp) for each in (cases, places))))


class LoadCases:
    """Any argument may be an array, with a row for each load. A force has three parts, or six with its moments."""

    def __init__(self, structure: Structure, count: int = 1) -> None:
        self.structure = structure
        # A row for each freedom, and a column for each case.
        self.on_nodes = np.zeros((structure.size, count))
        self._points: list[PointLoads] = []
        self._lines: list[_LineLoads] = []

    def add_node_load(self, case: ArrayLike, node: ArrayLike, force: ArrayLike) -> None:
        cases, nodes = _paired(case, node)
        np.add.at(self.on_nodes, (6 * nodes[:, None] + np.arange(6), cases[:, None]), _six(force, len(nodes)))

    def add_point_load(
        self, case: ArrayLike, member: ArrayLike, fraction: ArrayLike, force: ArrayLike, own_axes: bool = False
    ) -> None:
        cases, members = _paired(case, member)
        fractions = np.broadcast_to(np.asarray(fraction, dtype=float), members.shape)
        self._points.append(PointLoads(cases, members, fractions, self._in_own_axes(members, force, own_axes)))

    def add_line_load(
        self,
        case: ArrayLike,
        member: ArrayLike,
        first: ArrayLike,
        last: ArrayLike | None = None,
        extent: tuple[float, float] = (0.0, 1.0),
        own_axes: bool = False,
    ) -> None:
        """Force on a unit of length, from `first` to `last` in a straight line between two fractions of the member."""
        cases, members = _paired(case, member)
        start, end = (self._in_own_axes(members, each, own_axes) for each in (first, first if last is None else last))
        self._lines.append(_LineLoads(cases, members, start, end, extent))

    def add_weight(self, case: int, gravity: ArrayLike) -> None:
        """Of the members and the point masses, where a unit of mass weighs this vector."""
        elements, pull = self.structure.elements, _six(gravity, 1)
        self.add_line_load(case, np.arange(len(elements.area)), (elements.density * elements.area)[:, None] * pull)
        self.on_nodes[:, case] += (self.structure.point_masses.reshape(-1, 6) * pull).ravel()

    def on_members(self, up_to: float = 1.0) -> list[PointLoads]:
        """Point loads that stand exactly for all that acts on the members, from their starts to this fraction."""
        found = [each._replace(forces=each.forces * (each.fractions <= up_to)[:, None]) for each in self._points]
        for cases, members, first, last, (start, end) in self._lines:
            if (reach := min(end, up_to) - start) > 0:
                lengths = reach * self.structure.elements.lengths[members, None]
                for fraction, weight in GAUSS:
                    forces = weight * lengths * (first + (last - first) * fraction * reach / (end - start))
                    found.append(PointLoads(cases, members, np.full(len(cases), start + fraction * reach), forces))
        return found

    def _in_own_axes(self, members: Indices, force: ArrayLike, already: bool) -> Floats:
        forces = _six(force, len(members))
        return (
            forces if already else (forces.reshape(-1, 2, 3) @ self.structure.elements.axes[members].mT).reshape(-1, 6)
        )
