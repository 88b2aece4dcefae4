"""The case table of a batch. Its few patterns are looked into one by one, and its many rows only as arrays."""

from collections.abc import Mapping
from copy import copy
from dataclasses import replace

import numpy as np

from scantling.errors import InputError
from scantling.evaluation.batch import Batch
from scantling.evaluation.cases import AxisRows, CaseTable, Frame
from scantling.evaluation.columns import ALL_KNOWN, Column, Index, full, take
from scantling.formulas.evaluate import Values
from scantling.inputs.spec.value_tree import Datum, Group, label_of
from scantling.inputs.spec.variants import ROW_NAME, Placeholder, new_rows, replaced_at
from scantling.rulebook.nodes import AxisValue, Input

# A study holds all the cases of an item at once.
MAX_CASES_OF_AN_ITEM = 1_000_000


class BatchCases(CaseTable):
    """The batch takes the place of the spec's list. `own` gives each of its rows' positions in that list."""

    def __init__(self, batch: Batch) -> None:
        context = batch.context
        items: list[Group | Datum] = list(batch.patterns)
        chosen = batch.chosen
        owner = self.own = np.arange(batch.size)
        if context.coupled:
            items, position = _among_the_others(batch, batch.patterns[chosen.item()])
            chosen, owner, self.own = np.arange(len(items)), np.zeros(len(items), np.intp), np.array([position])
        place = context.spec.values.place
        values = replaced_at(context.spec.values, context.axis.path, new_rows(items, place))
        super().__init__(context.book, values, context.spec.settings.units)
        self.batch = batch
        self.largest_frame = 1
        self._patterns = CaseTable(self.book, self.values)
        # For each item on an axis in the batch: the pattern's item that it repeats, and the batch's row.
        self._origins: dict[str, tuple[Index, Index]] = {context.axis.key: (chosen, owner)}
        self._repeated: dict[str, AxisRows] = {}
        self._columns: dict[str, Column] = {}
        self._placeholders: dict[str, set[int]] = {}

    def rows(self, key: str) -> AxisRows:
        if self.batch.context.axis.key not in self.book.axes[key].lineage:
            return super().rows(key)
        if key not in self._repeated:
            self._repeated[key] = self._repeat_rows(key)
        return self._repeated[key]

    def column(self, node: Input | AxisValue) -> Column:
        if not isinstance(node, Input) or self.batch.context.axis.key not in node.axes:
            return super().column(node)
        if node.key not in self._columns:
            self._columns[node.key] = self._repeat_column(node)
        return self._columns[node.key]

    def frame(self, axes: frozenset[str]) -> Frame:
        axis = self.batch.context.axis
        if axis.key not in axes or axes in self._frames:
            return super().frame(axes)
        if (count := self.count(axes) / len(self.rows(axis.key).labels)) > MAX_CASES_OF_AN_ITEM:
            message = f"one {axis.name} has {count:,.0f} cases, past the limit of {MAX_CASES_OF_AN_ITEM:,} in a study"
            raise InputError.at(self.values.place, message)
        frame = super().frame(axes)
        self.largest_frame = max(self.largest_frame, frame.size)
        return frame

    def with_values(self, values: Mapping[int, Values]) -> tuple["BatchCases", set[str]]:
        """The same cases with other values in some columns, and the keys of all that must be computed again."""
        batch = replace(self.batch, values={**self.batch.values, **values})
        inputs = {key for key, columns in self._placeholders.items() if not columns.isdisjoint(values)}
        stale = self.book.downstream(inputs)
        if any(exclusion.key in stale for exclusion in self.book.exclusions):
            return BatchCases(batch), batch.context.varying
        cases = copy(self)
        cases.batch = batch
        cases._columns = {key: column for key, column in self._columns.items() if key not in inputs}
        return cases, stale

    def _repeat_rows(self, key: str) -> AxisRows:
        few, parent = self._patterns.rows(key), self.book.axes[key].parent
        if parent:
            self.rows(parent.key)
            parents, owners = self._origins[parent.key]
            counts = few.counts[parents]
            position = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
            firsts = (np.cumsum(few.counts) - few.counts)[parents]
            self._origins[key] = np.repeat(firsts, counts) + position, np.repeat(owners, counts)
        source, owner = self._origins[key]
        if not parent:
            counts, position = np.array([len(source)]), np.arange(len(source))
        # An item that a row adds to one of its lists has the row's name.
        unnamed = [isinstance(item, Group) and item.get("name") is ROW_NAME for item in few.items]
        pairs = zip(source.tolist(), owner.tolist(), strict=True)
        labels = [self.batch.names[row] if unnamed[item] else few.labels[item] for item, row in pairs]
        return AxisRows([few.items[item] for item in source.tolist()], labels, few.states[source], counts, position)

    def _repeat_column(self, node: Input) -> Column:
        assert node.axis
        self.rows(node.axis.key)
        source, owner = self._origins[node.axis.key]
        few = self._patterns.column(node)
        values = take(few.values, source)
        columns = np.full(len(few.data), -1)
        # A placeholder's own value is 1, so no other need be looked at.
        for item in np.flatnonzero(full(few.values, len(columns)) == 1).tolist() if node.kind.sort != "group" else ():
            columns[item] = datum.column if isinstance(datum := few.data[item], Placeholder) else -1
        self._placeholders[node.key] = set(columns[columns >= 0].tolist())
        for column in self._placeholders[node.key]:
            values = np.where(take(columns == column, source), self.batch.values[column][owner], values)
        if values.ndim and (values == values[0]).all():
            values = full(values[:1], len(source))
        return Column(
            values,
            few.states if few.states is ALL_KNOWN else take(few.states, source),
            {note: take(mask, source) for note, mask in few.notes.items()},
            present=take(few.present, source),
            # Only rows that are written out in full have values to show in a working.
            data=few.data if not self.batch.values and np.array_equal(source, np.arange(len(few.data))) else (),
        )


def _among_the_others(batch: Batch, item: Group) -> tuple[list[Group | Datum], int]:
    """The spec's list with an item in the place of the one that it is a version of, and that place."""
    items, labels = batch.context.items, batch.context.labels
    name = label_of(item, "")
    position = labels.index(name) if name in labels else len(items)
    return [*items[:position], item, *items[position + 1 :]], position
