"""The case table. A frame is every combination along some axes; each node is computed on the smallest that fits."""

import math
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Self

import numpy as np

from scantling.errors import InputError
from scantling.evaluation.columns import INAPPLICABLE, KNOWN, MISSING, Column, Index, States, either, full, take
from scantling.evaluation.inputs import default_of, input_column
from scantling.formulas.evaluate import NOWHERE, FixedScope, Mask, Values, evaluate, truth
from scantling.inputs.spec.value_tree import Datum, Group, Rows, label_of, value_at
from scantling.rulebook.book import Rulebook
from scantling.rulebook.nodes import Axis, AxisValue, Exclusion, Input
from scantling.units import System

MAX_CASES = 20_000_000


@dataclass(frozen=True)
class AxisRows:
    """An axis's items, those of each parent together. `position` counts within the parent.

    A list that is absent or empty has one stand-in row, marked in `states`, so that no case silently vanishes.
    """

    items: Sequence[Group | Datum | None]
    labels: Sequence[str]
    states: States
    counts: Index
    position: Index

    @classmethod
    def of(cls, items: Sequence[Group | Datum | None], labels: Sequence[str], states: States, counts: Index) -> Self:
        return cls(items, labels, states, counts, _positions(counts))

    @cached_property
    def parents(self) -> Index:
        """Each item's row on the parent's axis."""
        return np.repeat(np.arange(len(self.counts)), self.counts)

    @cached_property
    def label_order(self) -> Index:
        return np.unique(np.array(self.labels, dtype=object), return_inverse=True)[1]


@dataclass(frozen=True, eq=False)
class Frame:
    """`index` gives each row's item on each axis. Rows are in the order of the axes' positions."""

    axes: frozenset[str]
    size: int
    index: Mapping[str, Index]


class CaseTable:
    """`only` keeps one value of a fixed axis. Without `exclusions` every combination is a case.

    Messages give their numbers in the units of `system`.
    """

    def __init__(
        self,
        book: Rulebook,
        values: Group,
        system: System = "us",
        *,
        exclusions: bool = True,
        only: Mapping[str, int] | None = None,
    ) -> None:
        self.book = book
        self.values = values
        self.system = system
        self._exclusions = book.exclusions if exclusions else ()
        self._only = only or {}
        self._rows: dict[str, AxisRows] = {}
        self._frames: dict[frozenset[str], Frame] = {}
        self._projections: dict[tuple[Frame, Frame], Index] = {}
        self._inputs: dict[str, Column] = {}
        self._excluded: dict[frozenset[str], Counter[Exclusion]] = {}

    def rows(self, key: str) -> AxisRows:
        if key not in self._rows:
            axis = self.book.axes[key]
            self._rows[key] = self._list_rows(axis) if axis.field else self._fixed_rows(axis)
        return self._rows[key]

    def numbers(self, key: str) -> Index:
        """The place of each of an axis's rows among all that the spec has."""
        return np.arange(len(self.rows(key).labels))

    def count(self, axes: frozenset[str]) -> float:
        """How many combinations a frame has before its exclusions, found without making it."""
        return math.prod(self._counts(axis, axes).item() for key in axes if not (axis := self.book.axes[key]).parent)

    def _counts(self, axis: Axis, axes: frozenset[str]) -> Values:
        """For each item of an axis's parent, the combinations of its own items and their parts."""
        rows = self.rows(axis.key)
        inner = (self._counts(each, axes) for key in axes if (each := self.book.axes[key]).parent is axis)
        return np.bincount(rows.parents, reduce(np.multiply, inner, np.ones(len(rows.labels)))).astype(float)

    def refuse_past_limit(self, axes: Collection[str], count: float) -> None:
        """Raises InputError if these axes give too many cases to be judged."""
        if count > MAX_CASES:
            names = " x ".join(axis.name for key, axis in self.book.axes.items() if key in axes)
            raise InputError.at(self.values.place, f"{names} gives more than the limit of {MAX_CASES:,} cases")

    def frame(self, axes: frozenset[str]) -> Frame:
        if axes not in self._frames:
            self._frames[axes] = self._without_exclusions(self._every_combination(axes))
        return self._frames[axes]

    def excluded(self, axes: frozenset[str]) -> Mapping[Exclusion, int]:
        """How many of a frame's combinations each exclusion left out."""
        self.frame(axes)
        return self._excluded[axes]

    def unlikely(self, axes: frozenset[str]) -> Mask:
        """The cases of an absent list that an item with only its defaults would not have."""
        if not any(self.rows(key).states.any() for key in axes):
            return NOWHERE
        exclusions = (each for each in self._exclusions if each.axes <= axes)
        return reduce(either, (self._excludes(each, self.frame(axes), by_default=True) for each in exclusions), NOWHERE)

    def project(self, frame: Frame, part: Frame) -> Index:
        """For each row of a frame, its row in a frame of some of its axes."""
        if (frame, part) not in self._projections:
            keys, span = self._keys(frame, part.axes)
            dense = span == part.size
            self._projections[frame, part] = keys if dense else np.searchsorted(self._keys(part, part.axes)[0], keys)
        return self._projections[frame, part]

    def spread(self, frame: Frame, axes: frozenset[str]) -> Index | None:
        """What `take` needs to bring a column on these axes to the frame."""
        return None if axes == frame.axes else self.project(frame, self.frame(axes))

    def labels(self, frame: Frame, row: int) -> dict[str, str]:
        """A row's label on each axis, by axis key."""
        return {key: self.rows(key).labels[index[row]] for key, index in frame.index.items()}

    def column(self, node: Input | AxisValue) -> Column:
        if node.key not in self._inputs:
            self._inputs[node.key] = self._column(node)
        return self._inputs[node.key]

    def _column(self, node: Input | AxisValue) -> Column:
        if isinstance(node, AxisValue):
            values = np.array(node.axis.values)
            chosen = self._only.get(node.axis.key)
            kept = values if chosen is None else values[chosen : chosen + 1]
            return Column(kept[self.frame(node.axes).index[node.key]])
        if node.axis is None:
            return input_column(node, [self.values], np.asarray(KNOWN))
        rows = self.rows(node.axis.key)
        return input_column(node, rows.items, rows.states)

    def _fixed_rows(self, axis: Axis) -> AxisRows:
        labels = [axis.labels[self._only[axis.key]]] if axis.key in self._only else axis.labels
        count = len(labels)
        return AxisRows.of([None] * count, labels, np.zeros(count, np.uint8), np.array([count]))

    def _list_rows(self, axis: Axis) -> AxisRows:
        parents = self.rows(axis.parent.key) if axis.parent else None
        items: list[Group | Datum | None] = []
        labels, states, counts = [], [], []
        for number, parent in enumerate(parents.items if parents else [self.values]):
            found = value_at(parent, axis.path)
            if isinstance(found, Rows) and found:
                items += found
                labels += [label_of(item, f"{axis.name} {n}") for n, item in enumerate(found, start=1)]
                states += [KNOWN] * len(found)
            else:
                stated_empty = isinstance(found, Rows) or (parents and parents.states[number] == INAPPLICABLE)
                items.append(None)
                labels.append("")
                states.append(INAPPLICABLE if stated_empty else MISSING)
            counts.append(len(found) if isinstance(found, Rows) and found else 1)
        return AxisRows.of(items, labels, np.array(states, np.uint8), np.array(counts, np.intp))

    def _every_combination(self, axes: frozenset[str]) -> Frame:
        index: dict[str, Index] = {}
        size = 1
        for axis in (axis for key, axis in self.book.axes.items() if key in axes):
            rows = self.rows(axis.key)
            parent = index[axis.parent.key] if axis.parent else np.zeros(size, dtype=np.intp)
            counts = rows.counts[parent]
            size = int(counts.sum())
            self.refuse_past_limit((*index, axis.key), size)
            index = {key: np.repeat(each, counts) for key, each in index.items()}
            first = np.cumsum(rows.counts) - rows.counts
            index[axis.key] = np.repeat(first[parent], counts) + _positions(counts)
        return Frame(axes, size, index)

    def _excludes(self, exclusion: Exclusion, frame: Frame, by_default: bool = False) -> Mask:
        """A case stays in wherever the spec does not say enough to leave it out."""
        nodes = {symbol: self.book.nodes[key] for symbol, key in exclusion.inputs.items()}
        values = {}
        for symbol, node in nodes.items():
            assert isinstance(node, Input | AxisValue)
            column = self.column(node).values if isinstance(node, Input) else np.array(node.axis.values)
            if by_default and isinstance(node, Input) and node.axis and (default := default_of(node)):
                column = np.where(self.rows(node.axis.key).states == MISSING, default.value, column)
            values[symbol] = take(column, frame.index[node.axis.key] if node.axis else None)
        scope = FixedScope(values, {symbol: node.kind.choices for symbol, node in nodes.items()})
        with np.errstate(all="ignore"):
            return full(truth(evaluate(exclusion.when, scope)) & ~scope.unknown, frame.size)

    def _without_exclusions(self, frame: Frame) -> Frame:
        kept = np.ones(frame.size, dtype=bool)
        self._excluded[frame.axes] = Counter()
        for exclusion in (each for each in self._exclusions if each.axes <= frame.axes):
            dropped = kept & self._excludes(exclusion, frame)
            self._excluded[frame.axes][exclusion] = int(dropped.sum())
            kept &= ~dropped
        if kept.all():
            return frame
        return Frame(frame.axes, int(kept.sum()), {key: index[kept] for key, index in frame.index.items()})

    def _keys(self, frame: Frame, axes: frozenset[str]) -> tuple[Index, int]:
        """Each row's positions along some axes as one rising number, and how many such numbers there can be."""
        parts = [(self.rows(key), index) for key, index in frame.index.items() if key in axes]
        span = math.prod(int(rows.counts.max()) for rows, _ in parts)
        if span >= 2**63:
            raise InputError.at(self.values.place, "the lists are too long to combine into cases")
        keys = np.zeros(frame.size, dtype=np.intp)
        for rows, index in parts:
            if (radix := int(rows.counts.max())) > 1:
                keys *= radix
                keys += index if len(rows.counts) == 1 else rows.position[index]
        return keys, span


def _positions(counts: Index) -> Index:
    """0, 1, ... within each of consecutive runs of these lengths."""
    return np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
