"""Cuts a spec with too many cases for one run into windows on its lists."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from scantling.evaluation.cases import AxisRows, CaseTable
from scantling.evaluation.columns import Index
from scantling.rulebook.nodes import Axis, Criterion

# A case of the built-in packs takes 3 to 5 kB while it is judged.
MAX_CASES_IN_A_RUN = 100_000


class WindowCases(CaseTable):
    """The cases of some of a table's items. `items` has their numbers in `whole`, for each list that is narrowed."""

    def __init__(self, whole: CaseTable, items: Mapping[str, Index]) -> None:
        super().__init__(whole.book, whole.values, whole.system)
        self._whole, self._items = whole, items

    def numbers(self, key: str) -> Index:
        numbers = self._items[key] if key in self._items else self._whole.numbers(key)
        if parent := self.book.axes[key].parent:
            return np.asarray(numbers[np.isin(self._whole.rows(key).parents[numbers], self.numbers(parent.key))])
        return numbers

    def _list_rows(self, axis: Axis) -> AxisRows:
        whole, numbers = self._whole.rows(axis.key), self.numbers(axis.key)
        counts = np.bincount(whole.parents[numbers], minlength=len(whole.counts))
        counts = counts[self.numbers(axis.parent.key)] if axis.parent else counts
        items, labels = ([each[number] for number in numbers.tolist()] for each in (whole.items, whole.labels))
        return AxisRows.of(items, labels, whole.states[numbers], counts)


@dataclass(frozen=True)
class Window:
    """The items of some lists, and the criteria to be judged on them. Lists that are not named are whole."""

    items: Mapping[str, Index]
    criteria: Sequence[Criterion]

    def cases(self, whole: CaseTable) -> CaseTable:
        return WindowCases(whole, self.items) if self.items else whole


def windows(whole: CaseTable, criteria: Sequence[Criterion]) -> Iterator[Window]:
    """Together they hold each case once. A list is never cut for a criterion that gathers over it."""
    book = whole.book
    gathered = cache(lambda criterion: book.gathered_for([criterion.key]))
    frames = cache(lambda *some: {node.axes for node in book.upstream(*(criterion.key for criterion in some))})

    def cut(window: Window) -> Iterator[Window]:
        cases = window.cases(whole)
        large = _large(cases, frames(*window.criteria))
        lists = [
            axis for key, axis in book.axes.items() if any(key in axes for axes in large) and _can_cut(cases, axis)
        ]
        for axis in sorted(lists, key=lambda axis: -len(cases.numbers(axis.key))):
            along = [
                each for each in window.criteria if axis.key in each.axes and axis.lineage.isdisjoint(gathered(each))
            ]
            if any(axis.key in axes for axes in large.keys() & frames(*along)):
                # Halving the longest list keeps every list short, and with it the notes that each item may add.
                for part in np.array_split(cases.numbers(axis.key), 2):
                    yield from cut(Window({**window.items, axis.key: part}, along))
                if others := [criterion for criterion in window.criteria if criterion not in along]:
                    yield from cut(Window(window.items, others))
                return
        yield window

    for axes, count in _large(whole, dict.fromkeys(criterion.axes for criterion in criteria)).items():
        whole.refuse_past_limit(axes, count)
    return cut(Window({}, criteria))


def _large(cases: CaseTable, frames: Iterable[frozenset[str]]) -> dict[frozenset[str], float]:
    # The product of the lengths is quick to find, and is never less than the count.
    frames = (axes for axes in frames if math.prod(len(cases.rows(key).labels) for key in axes) > MAX_CASES_IN_A_RUN)
    return {axes: count for axes in frames if (count := cases.count(axes)) > MAX_CASES_IN_A_RUN}


def _can_cut(cases: CaseTable, axis: Axis) -> bool:
    """An inner list is cut only within one item of the outer, so that no item is left without its parts."""
    is_alone = not axis.parent or len(cases.numbers(axis.parent.key)) == 1
    return bool(axis.field) and is_alone and len(cases.numbers(axis.key)) > 1
