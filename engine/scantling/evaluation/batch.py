"""Many versions of an item of a spec, such as a table's rows or a sizing's candidates, held as columns."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from scantling.core.notes import some
from scantling.errors import Problems
from scantling.evaluation.columns import Index
from scantling.evaluation.context import Context
from scantling.evaluation.subjects import keeps_rule, names_subject
from scantling.formulas.evaluate import Values
from scantling.inputs.spec.loader import Spec
from scantling.inputs.spec.value_tree import Datum, Group, Rows, items_at, label_of, number_of, value_at
from scantling.inputs.spec.variants import Path, Placeholder, named_as_listed, replaced_at
from scantling.rulebook.book import Rulebook
from scantling.rulebook.members import Member
from scantling.rulebook.nodes import Axis, Criterion, Input, Subject
from scantling.rulebook.study_entries import HeadingsEntry

# Small enough that a column stays in the processor's cache, large enough that numpy's overhead does not show.
_CASES_AT_ONCE = 70_000
_FEW_ROWS = 32


class BatchContext(Context):
    """The same for versions of the items of one list. With a `parent`, it shares what that has computed."""

    def __init__(self, spec: Spec, book: Rulebook, axis: Axis, parent: Context | None = None) -> None:
        assert axis.field
        super().__init__(spec, book)
        self.axis, self.field = axis, axis.field
        # Whoever makes the versions chooses them.
        self.scope = self.scope.model_copy(update={"subjects": []})
        self.items = items_at(spec.values, axis.path)
        self.labels = [label_of(item, f"{axis.name} {n}") for n, item in enumerate(self.items, start=1)]
        self.varying = self.varying_along(frozenset({axis.key}))
        self.shared = parent.shared if parent else self.shared
        self.cases_per_combination = 0.0
        self._using: dict[str, list[Criterion]] = {}

    def describes(self, subject: Subject) -> bool:
        return self.holds(subject) or super().describes(subject)

    @cached_property
    def concerned(self) -> list[Criterion]:
        return [criterion for criterion in super().concerned if self.axis.key in criterion.axes]

    @cached_property
    def asked(self) -> list[Criterion]:
        return self.criteria

    @cached_property
    def members(self) -> list[Member]:
        concerned = {criterion.key for criterion in self.concerned}
        return [member for member in self.book.members if not concerned.isdisjoint(member.criteria)]

    def holds(self, subject: Subject) -> bool:
        """Whether a subject is an item of the list, or a part of one."""
        return subject.axis is not None and self.axis.key in subject.axis.lineage

    def in_scope(self) -> list[int]:
        """The positions of the spec's items that it asks to have checked."""
        wanted = self.spec.settings.scope.subjects
        named = (not wanted or any(names_subject(each, label) for each in wanted) for label in self.labels)
        return [position for position, kept in enumerate(named) if kept and self.criteria]

    def criteria_using(self, steps: Sequence[str | int]) -> list[Criterion]:
        """The criteria whose verdicts depend on the value, or on anything in the group, at a path from an item."""
        start = ".".join((*self.axis.path, *(step for step in steps if isinstance(step, str))))
        if start not in self._using:
            inputs = (node for node in self.book.nodes.values() if isinstance(node, Input))
            keys = (node.key for node in inputs if f"{node.spec_path}.".startswith(f"{start}."))
            reached = self.book.downstream(keys, nominal=True)
            in_exclusion = any(exclusion.key in reached for exclusion in self.book.exclusions)
            self._using[start] = [criterion for criterion in self.criteria if in_exclusion or criterion.key in reached]
        return self._using[start]

    @cached_property
    def coupled(self) -> bool:
        """Whether a rule gathers over the list, so that a version must stand alone among the spec's other items."""
        entries = (entry for pack in self.book.packs.values() for entry in pack.all(HeadingsEntry))
        if any(entry.independent and entry.headings == self.axis.name for entry in entries):
            return False
        return self.axis.key in self.book.gathered_for(criterion.key for criterion in self.criteria)

    def _subject_names(self) -> None:
        """The versions have names of their own."""

    def _lacking(self, problems: Problems) -> list[str]:
        apart = (each for each in self.book.criteria if self.axis.key not in each.axes and keeps_rule(self.scope, each))
        ids = some(criterion.id for criterion in apart if self.subjects(criterion.subject).described.any())
        return [f"What does not depend on these rows, and is judged by 'scantling check': {ids}"] if ids else []


@dataclass(frozen=True)
class Batch:
    """Row n is `patterns[chosen[n]]`, with `values[column][n]` in the place of each of its placeholders.

    A pattern has the name of the spec's item that it is a version of, or an empty name if there is none.
    """

    context: BatchContext
    patterns: Sequence[Group]
    chosen: Index
    names: Sequence[str]
    values: Mapping[int, Values] = field(default_factory=dict)

    @classmethod
    def of_items(cls, context: BatchContext, positions: Sequence[int]) -> "Batch":
        """Some of the spec's own items, as they are."""
        items = [named_as_listed(context.items, position, context.axis.name) for position in positions]
        return cls(context, items, np.arange(len(items)), [context.labels[position] for position in positions])

    @property
    def size(self) -> int:
        return len(self.chosen)

    def take(self, rows: Index) -> "Batch":
        used, chosen = np.unique(self.chosen[rows], return_inverse=True)
        return Batch(
            self.context,
            [self.patterns[pattern] for pattern in used.tolist()],
            chosen,
            [self.names[row] for row in rows.tolist()],
            {column: values[rows] for column, values in self.values.items()},
        )

    def chunks(self, rows: Index | None = None) -> Iterator[Index]:
        """The rows in runs that can each be evaluated at once. The cases that one run has set the next one's size."""
        rows = np.arange(self.size) if rows is None else rows
        ends = np.cumsum(self.combinations[self.chosen[rows]])
        start = 0
        while start < len(rows):
            # Until a run has shown how many cases a row has, take few, and an item with long lists alone.
            room = _CASES_AT_ONCE / (self.context.cases_per_combination or _FEW_ROWS)
            stop = max(start + 1, int(np.searchsorted(ends, ends[start] + room)))
            if self.context.coupled or not self.context.cases_per_combination:
                stop = min(stop, start + (1 if self.context.coupled else _FEW_ROWS))
            yield rows[start:stop]
            start = stop

    @cached_property
    def combinations(self) -> Values:
        """For each pattern, the product of the lengths of the lists in it, which its count of cases follows."""
        inner = [axis.path for axis in self.context.book.axes.values() if axis.parent is self.context.axis]
        lists = ([value_at(pattern, path) for path in inner] for pattern in self.patterns)
        return np.array([math.prod(len(rows) or 1 for rows in each if isinstance(rows, Rows)) for each in lists], float)

    def value_at(self, path: Path) -> Values:
        """Each row's value at a path from its item; NaN where it has none."""
        found = [value_at(pattern, path) for pattern in self.patterns]
        values = np.array([number_of(each) for each in found])[self.chosen]
        columns = np.array([each.column if isinstance(each, Placeholder) else -1 for each in found])
        for column in set(columns.tolist()) - {-1}:
            values = np.where(columns[self.chosen] == column, self.values[column], values)
        return values

    def freed(self, path: Path) -> tuple["Batch", int]:
        """The same rows with the value at a path held in a new column, through which it can be varied."""
        column = max(self.values, default=-1) + 1
        patterns = [
            replaced_at(pattern, path, Placeholder(1.0, datum.typed, datum.place, datum.note, column=column))
            if isinstance(datum := value_at(pattern, path), Datum) and not math.isnan(datum.value)
            else pattern
            for pattern in self.patterns
        ]
        return replace(self, patterns=patterns, values={**self.values, column: self.value_at(path)}), column
