"""A deck as a frame: stiffeners on beams, and beams on rigid lines or on girders. x runs along the stiffeners.

Members bend, and neither twist nor shear.
"""

from typing import NamedTuple

import numpy as np

from scantling.mechanics.beam_line import Line, add_deck_node
from scantling.mechanics.frame import Frame, Freedom, Structure
from scantling.mechanics.registry import Floats, OutOfRange
from scantling.mechanics.spacings import in_order

MAX_CROSSINGS = 2000
# A stiffener within this share of the least spacing from a support stands on it.
_SAME_LINE = 1e-3


class Members(NamedTuple):
    """Positions rise. A stiffener ends, and the next begins, after every `run` spans."""

    positions: tuple[float, ...]
    inertias: tuple[float, ...]
    fixed_ends: bool
    run: int = MAX_CROSSINGS


class Girders(NamedTuple):
    """They take the place of the supports numbered in `lines`, and stand on rigid posts at these values of x."""

    lines: tuple[int, ...]
    inertia: float
    posts: tuple[float, ...]
    fixed_ends: bool
    run: int


class Layout(NamedTuple):
    """A beam with no inertia is a bulkhead. `supports` are the lines under the beams, which may overhang them."""

    stiffeners: Members
    beams: Members
    supports: tuple[float, ...]
    girders: Girders | None = None


def sorted_members(positions: Floats, inertias: Floats, fixed: float, what: str) -> Members:
    """Parallel members in the order of their positions. A message calls them `what`."""
    return Members(tuple(in_order(positions, what)), tuple(inertias[np.argsort(positions)]), bool(fixed))


def listed_layout(stiffeners: Members, beams: Members, supports: Floats) -> Layout:
    """A grid whose members are each placed by the spec. Raises OutOfRange if it is too large to solve."""
    ordered = in_order(supports, "supports")
    if len(stiffeners.positions) * len(beams.positions) > MAX_CROSSINGS:
        raise OutOfRange(f"the grid has more than {MAX_CROSSINGS:,} crossings")
    return Layout(stiffeners, beams, tuple(ordered))


def posts_along(beams: Floats, span: float, count: int, overhang: float) -> tuple[float, ...]:
    """A girder's supports, from `overhang` past the first beam. One that all but meets a beam is moved under it."""
    posts = beams[0] + overhang + span * np.arange(count + 1)
    nearest = beams[np.abs(posts[:, None] - beams).argmin(axis=1)]
    return tuple(np.where(np.abs(posts - nearest) <= 0.02 * min(span, np.diff(beams).min()), nearest, posts))


def inner_lines(count: int) -> tuple[int, ...]:
    """The supports under the beams that are not the outermost, or both if there are only two."""
    return tuple(range(1, count - 1)) or (0, 1)


class Grid:
    """`ys` holds every line along x, whether a stiffener or a support. Stiffeners and girders go by their row in it."""

    def __init__(self, layout: Layout) -> None:
        stiffeners, beams, supports, girders = layout
        self.xs, across = np.array(beams.positions, dtype=float), np.array(stiffeners.positions, dtype=float)
        apart = np.abs(across[:, None] - supports)
        least_gap = np.diff(across).min(initial=supports[-1] - supports[0])
        self.ys = np.sort(np.concatenate([across, np.array(supports)[apart.min(axis=0) > _SAME_LINE * least_gap]]))
        self.support_rows = np.abs(self.ys[:, None] - supports).argmin(axis=0)
        girder_rows = self.support_rows[list(girders.lines)].tolist() if girders else []
        rigid = set(self.support_rows.tolist()) - set(girder_rows)

        self._frame = frame = Frame()
        nodes = np.array(
            [
                [add_deck_node(frame, x, y, row in rigid or not inertia) for row, y in enumerate(self.ys)]
                for x, inertia in zip(self.xs, beams.inertias, strict=True)
            ]
        )
        self.stiffeners: dict[int, Line] = {}
        for row, inertia in zip(np.searchsorted(self.ys, across).tolist(), stiffeners.inertias, strict=True):
            self.stiffeners[row] = line = Line(frame, nodes[:, row].tolist(), self.xs, inertia)
            self._end(line, self.xs, stiffeners.fixed_ends, stiffeners.run)
        self.beams = {
            number: Line(frame, nodes[number].tolist(), self.ys, inertia)
            for number, inertia in enumerate(beams.inertias)
            if inertia
        }
        for node in nodes[:, self.support_rows[[0, -1]]].flat if beams.fixed_ends else ():
            frame.hold(int(node), [Freedom.RX])
        self.girders = {row: self._girder(girders, nodes[:, row].tolist(), row) for row in girder_rows if girders}
        self.structure = Structure(frame)

    def _girder(self, girders: Girders, crossings: list[int], row: int) -> Line:
        at = {x: node for x, node in zip(self.xs, crossings, strict=True) if x <= girders.posts[-1]}
        for x in girders.posts:
            if x not in at:
                at[x] = add_deck_node(self._frame, x, self.ys[row], True)
            self._frame.hold(at[x], [Freedom.Z])
        line = Line(self._frame, [at[x] for x in sorted(at)], np.array(sorted(at)), girders.inertia)
        self._end(line, np.array(girders.posts), girders.fixed_ends, girders.run)
        return line

    def _end(self, line: Line, supports: Floats, fixed: bool, run: int) -> None:
        """Fix or pin a line at its first and last supports, and after each run of spans."""
        for place in np.searchsorted(line.positions, [*supports[:-1:run], supports[-1]]).tolist():
            if fixed:
                self._frame.hold(line.nodes[place], [Freedom.RY])
            elif supports[0] < line.positions[place] < supports[-1]:
                self._frame.join(int(line.members[place]), 0, {Freedom.RY: 0})
