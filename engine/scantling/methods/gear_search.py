"""Moves a rectangle of four loads, or rows of such rectangles, over a whole deck to its worst places.

The first load takes every place in turn. The others count only where they add to its effect. A *contender* is one
section with the first load in one place: the effect there of a unit of each of the loads in `PARTS`.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from itertools import product
from typing import Any, Literal, NamedTuple

import numpy as np

from scantling.methods.beam_line import MOMENT, SHEAR, UP, Indices, Line
from scantling.methods.frame import Influence, MovingLoad
from scantling.methods.grid import Grid
from scantling.methods.registry import Floats

StiffenerEffect = Literal["moment", "shear"]
BeamEffect = Literal["sagging", "hogging", "shear"]

# The first load and the one along x from it, each on the member and on the next stiffener; the loads along y and across
# the diagonal; a uniform pressure; and the moment that spreading the first load over a patch takes off a peak.
PARTS = ("own", "beside", "along", "along_beside", "across", "diagonal", "pressure", "relief")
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

# Each load's distance from the first, with 1 or -1 if it may also be anywhere further that way.
_Train = list[tuple[float, int]]


class Row(NamedTuple):
    """Along one axis: the gap between an aircraft's gears, and how many aircraft stand `clearance` or more apart."""

    gap: float
    aircraft: int = 1
    clearance: float = 0.0

    def arrangements(self, room: float) -> Iterator[tuple[_Train, list[_Train]]]:
        """The loads like the first; and the other loads, on whichever side of them does more."""
        pitch = self.gap + self.clearance
        others = min(self.aircraft - 1, int((room + self.gap) / pitch)) if self.aircraft > 1 else 0
        if not others:
            yield [(0, 0)], [[(self.gap, 0)], [(-self.gap, 0)]]
            return
        for behind, gap in product(range(others + 1), (self.gap, -self.gap)):
            train = [(step * pitch, int(np.sign(step))) for step in range(-behind, others - behind + 1)]
            yield train, [[(distance + gap, way) for distance, way in train]]


class _Axis:
    """The places along x or y at which influence is known. It is straight between them, and nothing off the deck."""

    def __init__(self, places: Floats) -> None:
        self.places = places
        self._shifts: dict[tuple[float, int], Floats] = {}

    def greatest(self, lines: Floats, first: slice, trains: list[_Train]) -> Floats:
        """The most that any train does, for each place of its first load. The axis is the last of `lines`."""
        if trains == [[(0, 0)]]:
            return lines[..., first]
        totals = (
            sum(_or_further(lines, way) @ self._shift(distance, way)[:, first] for distance, way in train)
            for train in trains
        )
        return np.asarray(reduce(np.maximum, totals))

    def _shift(self, distance: float, way: int) -> Floats:
        if (distance, way) not in self._shifts:
            places, slack = self.places, 1e-5 * np.ptp(self.places)
            at = np.clip(places + distance, places[0] if way > 0 else None, places[-1] if way < 0 else np.inf)
            before = np.clip(np.searchsorted(places, at, side="right") - 1, 0, len(places) - 2)
            share = np.clip((at - places[before]) / np.diff(places)[before], 0, 1)
            matrix, columns = np.zeros((len(at), len(at))), np.arange(len(at))
            matrix[before, columns], matrix[before + 1, columns] = 1 - share, share
            self._shifts[distance, way] = matrix * ((at >= places[0] - slack) & (at <= places[-1] + slack))
        return self._shifts[distance, way]


def _or_further(lines: Floats, way: int) -> Floats:
    return np.maximum.accumulate(lines[..., ::-way], axis=-1)[..., ::-way] if way else lines


def shortlist(contenders: Floats) -> Floats:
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
        self._along_x, self._along_y = _Axis(self._xs), _Axis(grid.ys)
        gaps = np.pad(np.diff(grid.ys), 1)
        self._weight = MovingLoad(grid.structure, UP, np.concatenate([line.members for line in lines.values()]))
        self._widths = np.concatenate([[gaps[row : row + 2].mean()] * len(each.members) for row, each in lines.items()])

    def stiffener(self, row: int, effect: StiffenerEffect, spans: Sequence[int], along: Row, across: Row) -> Floats:
        """The contenders in some spans of one stiffener."""
        line, count = self.grid.stiffeners[row], len(_FRACTIONS)
        places = (np.array(spans)[:, None] * count + np.arange(count)).ravel()
        at_ends = np.isin(places % count, (0, count - 1))
        places, at_ends = (places, at_ends) if effect == "moment" else (places[at_ends], at_ends[at_ends])
        # A shear's section is at the very end of its span, with the load just inside.
        members, fractions = line.locate(self._xs[places])
        surfaces, dead = self._surfaces(effect, members, fractions if effect == "moment" else fractions.round())
        found, beside = [], [each for each in (row - 1, row + 1) if 0 <= each < len(self.grid.ys)]
        for sign in (1, -1):
            sags = effect == "moment" and sign > 0
            chosen = slice(None) if sags else at_ends
            signed = sign * surfaces[chosen], sign * dead[chosen]
            for each in self._parts(*signed, slice(row, row + 1), slice(None), along, across, beside):
                if sags:
                    # A sagging moment is greatest under the load.
                    each = each[np.arange(len(places)), 0, places]
                    each[:, -1] = -1
                found.append(each.reshape(-1, len(PARTS)))
        return shortlist(np.concatenate(found))

    def beam(self, number: int, effect: BeamEffect, reach: float, along: Row, across: Row) -> Floats:
        """The contenders in one beam, up to y = `reach`. The first load stands in the spans on either side of it."""
        grid, line, count = self.grid, self.grid.beams[number], len(_FRACTIONS)
        rows = np.flatnonzero(grid.ys <= reach)
        if effect != "shear":
            sign = 1 if effect == "sagging" else -1
            surfaces, dead = (sign * each for each in self._surfaces("moment", *line.locate(grid.ys[rows])))
        else:
            surfaces, dead = self._beside_supports(line, number, np.intersect1d(rows, grid.support_rows))
        near = slice(max(number - 1, 0) * count, (number + 1) * count)
        found = []
        for each in self._parts(surfaces, dead, slice(None), near, along, across):
            # Far from its section, the first load is better exchanged for one of the others.
            own = each[..., 0]
            found.append(each[(own >= 0.4 * own.max(axis=(1, 2), keepdims=True)) & (own >= 0.1 * own.max())])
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

    def _parts(
        self,
        surfaces: Floats,
        dead: Floats,
        rows: slice,
        places: slice,
        along: Row,
        across: Row,
        beside: Sequence[int] = (),
    ) -> Iterator[Floats]:
        """For each arrangement of the aircraft, the contenders by section, line and place of the first load."""
        adverse = np.maximum(surfaces, 0)
        alone, next_line = adverse[:, rows], adverse[:, list(beside)].max(axis=1, keepdims=True, initial=0)
        for like, others in across.arrangements(np.ptp(self.grid.ys)):
            in_line, off_line = (self._along_y.greatest(adverse.mT, rows, each).mT for each in ([like], others))
            # The other aircraft of a row bring their whole load, wherever the first one's goes.
            lines = [in_line, next_line + in_line - alone if beside else None, off_line]
            for same, rest in along.arrangements(np.ptp(self._xs)):
                found = np.zeros((*alone[..., places].shape, len(PARTS)))
                for each, columns in zip(lines, ((0, 2), (1, 3), (4, 5)), strict=True):
                    for column, trains in zip(columns, ([same], rest), strict=True):
                        if each is not None:
                            found[..., column] = self._along_x.greatest(each, places, trains)
                found[..., -2] = dead[:, None, None]
                yield found
