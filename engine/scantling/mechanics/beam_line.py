"""Straight members that bend under loads from above, as parts of a frame. Loads act down; sagging is positive."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from scantling.mechanics.frame import Frame, Freedom, Influence, Material, MovingLoad, Section, Structure
from scantling.mechanics.registry import Floats

# Positions in an array of members or nodes.
Indices = NDArray[np.intp]

# A sagging moment, and a shear that rises along it, are the negatives of the frame's member forces. Loading the
# frame upward turns them back.
UP = (0.0, 0.0, 1.0)
# The member forces that a load from above gives.
MOMENT, SHEAR = Freedom.RY, Freedom.Z
# All members have one modulus, which therefore cancels.
_MATERIAL = Material(1.0, 1.0)
# A load within this share of a span from a section stands on it.
ON = 1e-9
# An influence line is a cubic in each span. Its values at these four places, times the fit, give its coefficients.
SAMPLES = np.linspace(0, 1, 4)
CUBIC_FIT = np.linalg.inv(np.vander(SAMPLES, increasing=True))


def add_deck_node(frame: Frame, x: float, y: float, supported: bool) -> int:
    """A node that may only tilt and, unless it is supported, move up and down."""
    node = frame.add_node(x, y, 0)
    frame.hold(node, (Freedom.X, Freedom.Y, Freedom.RZ, *[Freedom.Z] * supported))
    return node


class Line:
    """Members end to end through some nodes, whose positions along the line rise. They do not resist twisting."""

    def __init__(self, frame: Frame, nodes: Sequence[int], positions: Floats, inertia: float) -> None:
        section = Section(1.0, inertia, 0.0, 0.0)
        self.nodes, self.positions = nodes, positions
        self.members: Indices = np.array([frame.add_member(*ends, section, _MATERIAL) for ends in pairwise(nodes)])

    def locate(self, places: Floats) -> tuple[Indices, Floats]:
        """The member and the fraction of it at each place, or at the nearer end for a place beyond the line."""
        number = np.clip(np.searchsorted(self.positions, places, side="right") - 1, 0, len(self.members) - 1)
        return self.members[number], np.clip((places - self.positions[number]) / np.diff(self.positions)[number], 0, 1)


class BeamLine:
    """A prismatic beam on rigid supports, which reaches at least to `ends`. An overhang counts as one of its spans.

    An influence line has a row for each section or support, and a column for each position of a unit load.
    """

    def __init__(self, supports: Sequence[float], fixed_ends: bool = False, ends: Sequence[float] = ()) -> None:
        slack = 1e-6 * (supports[-1] - supports[0])
        tips = [each for each in ends if not supports[0] - slack <= each <= supports[-1] + slack]
        self.stations = np.array(sorted({*supports, *tips}), dtype=float)
        self._supported = np.array([x not in tips for x in self.stations])
        frame = Frame()
        nodes = [add_deck_node(frame, x, 0, bool(held)) for x, held in zip(self.stations, self._supported, strict=True)]
        for outermost in np.flatnonzero(self._supported)[[0, -1]] if fixed_ends else ():
            frame.hold(nodes[outermost], [Freedom.RY])
        self._line = Line(frame, nodes, self.stations, 1.0)
        self._structure = Structure(frame)
        self._uniform = MovingLoad(self._structure, UP, self._line.members)
        self._slack = ON * np.diff(self.stations).min()

    def moments(self, fractions: Floats, loads: Floats) -> Floats:
        """At these fractions of every span, span by span."""
        return self._of_points(MOMENT, fractions, loads, loads)

    def shears(self, fractions: Floats, loads: Floats, sign: int) -> Floats:
        """Likewise. A load on a section counts on the side that moves the shear toward `sign`."""
        return self._of_points(SHEAR, fractions, loads, loads + sign * self._slack)

    def reactions(self, loads: Floats) -> Floats:
        members, fractions = self._line.locate(loads)
        within_spans = MovingLoad(self._structure, UP, members, fractions.clip(1e-12, 1 - 1e-12))
        shears = self._influence(SHEAR, np.arange(2.0)).of(within_spans)
        return np.asarray(self._jumps(shears) * self._bears(loads))

    def of_uniform(self, freedom: Freedom, fractions: Floats) -> Floats:
        return np.asarray(self._influence(freedom, fractions).of(self._uniform).sum(axis=1))

    def uniform_reactions(self) -> Floats:
        return self._jumps(self.of_uniform(SHEAR, np.arange(2.0))[:, None])[:, 0]

    def _influence(self, freedom: Freedom, fractions: Floats) -> Influence:
        members = self._line.members
        return Influence(self._structure, freedom, members.repeat(len(fractions)), np.tile(fractions, len(members)))

    def _of_points(self, freedom: Freedom, fractions: Floats, loads: Floats, nudged: Floats) -> Floats:
        lines = self._influence(freedom, fractions).of(MovingLoad(self._structure, UP, *self._line.locate(nudged)))
        return np.asarray(lines * self._bears(loads))

    def _bears(self, loads: Floats) -> NDArray[np.bool_]:
        return np.asarray((loads >= self.stations[0] - self._slack) & (loads <= self.stations[-1] + self._slack))

    def _jumps(self, end_shears: Floats) -> Floats:
        """The rise in the shear across each support."""
        padded = np.pad(end_shears, ((1, 1), (0, 0)))
        return np.asarray((padded[1::2] - padded[::2])[self._supported])
