"""Moves a rectangle of four loads, or rows of such rectangles, over a whole deck to its worst places.

The first load takes every place in turn. The others count only where they add to its effect. A *contender* is one
section with the first load in one place: the effect there of a unit of each of the loads in `PARTS`.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, product
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from scantling.mechanics.beam_line import MOMENT, SHEAR, UP, Indices, Line
from scantling.mechanics.frame import Influence, MovingLoad
from scantling.mechanics.gear_trains import Axis, Row
from scantling.mechanics.grid import Grid
from scantling.mechanics.registry import Floats

# What is sought in a stiffener, and in a beam.
StiffenerEffect = Literal["moment", "shear"]
BeamEffect = Literal["sagging", "hogging", "shear"]

# The first load and the one along x from it, each on the member and on the next stiffener; the loads along y and across
# the diagonal; a uniform pressure; and the moment that spreading the first load over a patch takes off a peak.
PARTS = ("own", "beside", "along", "along_beside", "across", "diagonal", "pressure", "relief")
_ALONG_FROM = {0: 2, 1: 3, 4: 5}
# Where a load is tried in each span of the stiffeners. The first and last stand just inside it, for the sake of shear.
_FRACTIONS = np.array([1e-6, 0.15, 0.3, 0.42, 0.5, 0.58, 0.7, 0.85, 1 - 1e-6])
# Mixtures of the parts. A contender is kept if it is the worst for any of them.
_MIXTURES = np.array(
    [
        (1, beside, along * paired, along * (1 - paired), across, diagonal * min(along, across), pressure, relief)
        for (beside, paired, relief), along, across, diagonal, pressure in product(
            [(0, 1, 0), (0.5, 0.6, 0.3), (0.3, 0, 0.1)], (0, 0.4, 1, 4), (0, 0.4, 1, 4), (0, 1), (0, 0.15, 1)
        )
        if not diagonal or min(along, across)
    ]
)


def shortlist(contenders: Floats) -> Floats:
    """Of rows of PARTS, the few that are the worst under some mixture of loads."""
    own, pressure, relief = (np.abs(contenders[:, each]).max() for each in (0, -2, -1))
    mixtures = _MIXTURES.copy()
    mixtures[:, -2:] *= own / max(pressure, 1e-300), own / max(relief, own)
    blocks = np.array_split(contenders, len(contenders) // 4096 + 1)
    best = np.concatenate([block[np.unique((mixtures @ block.T).argmax(axis=1))] for block in blocks])
    return np.asarray(best[np.unique((mixtures @ best.T).argmax(axis=1))])


def stiffener_loads(own: Floats, beside: Floats, span: Floats | float, case: Mapping[str, Any]) -> Floats:
    """A row for each of the parts. Of the load along the stiffener, `paired` times the first's own stands on it."""
    paired, length = case["paired"] * own, case["length"]
    others = (paired, np.maximum(case["along"] - paired, 0), case["across"], case["diagonal"], case["pressure"])
    # A patch takes least off the moment under a point load in a span with fixed ends.
    return np.array(np.broadcast_arrays(own, beside, *others, own * length / 8 * (1 - length / (3 * span))))


def beam_loads(case: Mapping[str, Any]) -> Floats:
    """Likewise, with each rectangle seen from its heaviest corner, and every gear at one point."""
    gears = np.array([np.atleast_1d(case[name]) for name in ("own", "along", "across", "diagonal")])
    own, along, across, diagonal = np.take_along_axis(gears, np.arange(4)[:, None] ^ gears.argmax(axis=0), axis=0)
    return np.array(np.broadcast_arrays(own, 0, along, 0, across, diagonal, case["pressure"], 0))


def _near_their_sections(surfaces: Floats) -> NDArray[np.bool_]:
    """Where the first load does much. Elsewhere it is better exchanged for one of the others."""
    adverse = np.maximum(surfaces, 0)
    return np.asarray(adverse >= np.maximum(0.3 * adverse.max(axis=(1, 2), keepdims=True), 0.1 * adverse.max()))


class GearSearch:
    """Influence surfaces go by section, line along x, and place on that line."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self._xs = (grid.xs[:-1, None] + np.diff(grid.xs)[:, None] * _FRACTIONS).ravel()
        # A load on a rigid line goes straight into it.
        lines = grid.girders | grid.stiffeners
        self._rows = list(lines)
        places = [line.locate(self._xs) for line in lines.values()]
        self._gear = MovingLoad(grid.structure, UP, *map(np.concatenate, zip(*places, strict=True)))
        self._along_x = Axis(self._xs, np.diff(grid.xs).max())
        self._along_y = Axis(grid.ys, np.diff(grid.ys[grid.support_rows]).max())
        gaps = np.pad(np.diff(grid.ys), 1)
        self._weight = MovingLoad(grid.structure, UP, np.concatenate([line.members for line in lines.values()]))
        self._widths = np.concatenate([[gaps[row : row + 2].mean()] * len(each.members) for row, each in lines.items()])

    def stiffener(self, row: int, effect: StiffenerEffect, spans: Sequence[int], along: Row, across: Row) -> Floats:
        """The contenders in some spans of one stiffener, with the first load on it."""
        count = len(_FRACTIONS)
        places = (np.array(spans)[:, None] * count + np.arange(count)).ravel()
        at_ends = np.isin(places % count, (0, count - 1))
        if effect == "moment":
            surfaces, dead = self._surfaces(effect, *self.grid.stiffeners[row].locate(self._xs[places]))
            # A sagging moment is greatest under the load.
            found = [
                each[np.arange(len(places)), 0, places] for each in self._on_line(surfaces, dead, row, along, across)
            ]
            for each in found:
                each[:, -1] = -1
            surfaces, dead = -surfaces[at_ends], -dead[at_ends]
        else:
            # The section is at the very end of its span, with the load just inside.
            members, fractions = self.grid.stiffeners[row].locate(self._xs[places[at_ends]])
            surfaces, dead = (
                np.concatenate([each, -each]) for each in self._surfaces(effect, members, fractions.round())
            )
            found = []
        near = _near_their_sections(surfaces[:, row : row + 1])
        found += [each[near] for each in self._on_line(surfaces, dead, row, along, across)]
        return shortlist(np.concatenate(found))

    def beam(self, number: int, effect: BeamEffect, reach: float, along: Row, across: Row) -> Floats:
        """The contenders in one beam, up to y = `reach`. The first load stands in the spans on either side of it."""
        grid, line, count = self.grid, self.grid.beams[number], len(_FRACTIONS)
        rows = np.flatnonzero(grid.ys <= reach)
        if effect == "shear":
            surfaces, dead = self._beside_supports(line, number, np.intersect1d(rows, grid.support_rows))
        else:
            sign = 1 if effect == "sagging" else -1
            surfaces, dead = (sign * each for each in self._surfaces("moment", *line.locate(grid.ys[rows])))
        places, adverse = slice(max(number - 1, 0) * count, (number + 1) * count), np.maximum(surfaces, 0)
        near, found = _near_their_sections(surfaces[..., places]), []
        for trains in self._along_y.arrangements(across):
            in_line, off_line = (self._along_y.greatest(adverse.mT, slice(None), each).mT for each in trains)
            found += [shortlist(each[near]) for each in self._parts({0: in_line, 4: off_line}, dead, places, along)]
        return shortlist(np.concatenate(found))

    def _beside_supports(self, line: Line, number: int, rows: Indices) -> tuple[Floats, Floats]:
        """The shear each way on each side of a beam's supports, where a load on the beam itself may also stand."""
        sides = [(row, side) for row in rows.tolist() for side in (0, 1) if 0 <= row - side < len(line.members)]
        surfaces, dead = self._surfaces("shear", line.members[[row - side for row, side in sides]], np.zeros(1))
        signs = np.array([1 - 2 * side for _, side in sides])
        inward, on_beam = (
            surfaces * signs[:, None, None],
            np.abs(self._xs - self.grid.xs[number]) < 1e-5 * np.ptp(self._xs),
        )
        outward = -inward
        for section, (row, _) in enumerate(sides):
            inward[section, row, on_beam] += 1
        return np.concatenate([inward, outward]), np.concatenate([signs * dead, -signs * dead])

    def _surfaces(self, effect: StiffenerEffect, members: Indices, fractions: Floats) -> tuple[Floats, Floats]:
        """And the effect of a unit pressure at each section."""
        influence = Influence(self.grid.structure, MOMENT if effect == "moment" else SHEAR, members, fractions)
        surfaces = np.zeros((len(members), len(self.grid.ys), len(self._xs)))
        surfaces[:, self._rows] = influence.of(self._gear).reshape(len(members), len(self._rows), -1)
        return surfaces, influence.of(self._weight) @ self._widths

    def _on_line(self, surfaces: Floats, dead: Floats, row: int, along: Row, across: Row) -> Iterator[Floats]:
        """Aircraft beside a stiffener do little to it, so each kind of gear takes its own worst arrangement."""
        adverse, rows = np.maximum(surfaces, 0), slice(row, row + 1)
        like, others = (list(chain(*each)) for each in zip(*self._along_y.arrangements(across), strict=True))
        in_line, off_line = (self._along_y.greatest(adverse.mT, rows, each).mT for each in (like, others))
        neighbours = [each for each in (row - 1, row + 1) if 0 <= each < len(self.grid.ys)]
        # The other aircraft bring their whole load, wherever the first one's goes.
        beside = adverse[:, neighbours].max(axis=1, keepdims=True) + in_line - adverse[:, rows]
        return self._parts({0: in_line, 1: beside, 4: off_line}, dead, slice(None), along)

    def _parts(self, lines: Mapping[int, Floats], dead: Floats, places: slice, along: Row) -> Iterator[Floats]:
        """For each arrangement along x, the contenders by section, line and place of the first load.

        `lines` go by their part. Each also gives the part of the load that stands along x from its own.
        """
        for same, rest in self._along_x.arrangements(along):
            found = np.zeros((len(PARTS), *lines[0][..., places].shape))
            for part, each in lines.items():
                found[part] = self._along_x.greatest(each, places, same)
                found[_ALONG_FROM[part]] = self._along_x.greatest(each, places, rest)
            found[-2] = dead[:, None, None]
            yield np.moveaxis(found, 0, -1)
