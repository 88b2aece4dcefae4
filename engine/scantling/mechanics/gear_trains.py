"""Rows of aircraft along one axis of a deck, and what they do on an influence line."""

from collections.abc import Iterator
from functools import reduce
from itertools import product
from typing import NamedTuple

import numpy as np

from scantling.mechanics.registry import Floats

# Each load's distance from the first.
Train = tuple[float, ...]
ALONE: Train = (0.0,)
# How much further apart than their clearance the aircraft are tried, in spans. Influence repeats itself every two.
_FURTHER = (0, 0.4, 0.8, 1.2, 1.6)


class Row(NamedTuple):
    """The gap between an aircraft's gears, and how many aircraft stand `clearance` or more apart."""

    gap: float
    aircraft: int = 1
    clearance: float = 0.0


class Axis:
    """The places along x or y at which influence is known. It is straight between them, and nothing off the deck."""

    def __init__(self, places: Floats, span: float) -> None:
        self._places, self._span = places, span
        self._sums: dict[Train, Floats] = {}

    def arrangements(self, row: Row) -> Iterator[tuple[list[Train], list[Train]]]:
        """The loads like the first, and the aircraft's other loads. Of several trains, whichever does more counts."""
        room = np.ptp(self._places) + row.gap
        yield [ALONE], [(row.gap,), (-row.gap,)]
        for further, gap in product(_FURTHER, (row.gap, -row.gap)) if row.aircraft > 1 else ():
            pitch = row.gap + row.clearance + further * self._span
            others = min(row.aircraft - 1, 2 * int(room / pitch))
            for behind in range(others + 1) if others else ():
                train = tuple(step * pitch for step in range(-behind, others - behind + 1))
                yield [train], [tuple(distance + gap for distance in train)]

    def greatest(self, lines: Floats, first: slice, trains: list[Train]) -> Floats:
        """The most that any train does, for each place of its first load. The axis is the last of `lines`."""
        totals = (lines[..., first] if train == ALONE else lines @ self._sum(train)[:, first] for train in trains)
        return np.asarray(reduce(np.maximum, totals))

    def _sum(self, train: Train) -> Floats:
        if train not in self._sums:
            places, slack = self._places, 1e-5 * np.ptp(self._places)
            self._sums[train] = matrix = np.zeros((len(places),) * 2)
            for at in (places + distance for distance in train):
                columns = np.flatnonzero((at >= places[0] - slack) & (at <= places[-1] + slack))
                before = np.clip(np.searchsorted(places, at[columns], side="right") - 1, 0, len(places) - 2)
                share = np.clip((at[columns] - places[before]) / np.diff(places)[before], 0, 1)
                matrix[before, columns] += 1 - share
                matrix[before + 1, columns] += share
        return self._sums[train]
