"""Each subject as an item of the spec. Subjects that differ only in their numbers share one pattern."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from scantling.core.notes import Note
from scantling.errors import InputError, InvalidValue, Place, Problem, suggestion
from scantling.formulas.evaluate import Values
from scantling.inputs.spec.field_reader import name_as_read
from scantling.inputs.spec.library import Library
from scantling.inputs.spec.scalars import read_field
from scantling.inputs.spec.value_tree import Datum, Group, Rows, Value, label_of, value_at
from scantling.inputs.spec.variants import ROW_NAME, Placeholder, Steps, altered, blank, new_rows, replaced_at
from scantling.inputs.tables.account import Account
from scantling.inputs.tables.headings.input_names import NAME, InputNames, Slot, squashed
from scantling.inputs.tables.layout.cells import ABSENT, BAD, BLANK, DASH, HAS_VALUE, ZERO, Column
from scantling.inputs.tables.rows.missing_parts import without_parts
from scantling.inputs.tables.rows.subjects import Subjects
from scantling.inputs.tables.sheet import Index
from scantling.units import NumberStyle

# To find the nearest right name in a long library takes a while.
MAX_UNKNOWN_NAMES = 200


class InputColumn:
    """One input of all the subjects, gathered from whichever table each stands in."""

    def __init__(self, slot: Slot, subjects: Subjects) -> None:
        self.slot = slot
        self.sources = list(dict.fromkeys(each.inputs[slot] for each in subjects.row_groups if slot in each.inputs))
        self.states = np.full(len(subjects), ABSENT, np.int8)
        self.values = np.full(len(subjects), np.nan)
        # A number for each different text.
        self.codes = np.full(len(subjects), -1)
        self._source, self._row = np.zeros((2, len(subjects)), np.int32)
        offsets = np.cumsum([0, *(len(each.cells.texts) for each in self.sources)])
        for row_group in (each for each in subjects.row_groups if slot in each.inputs):
            column, own = row_group.inputs[slot], row_group.subjects
            self._source[own] = source = self.sources.index(column)
            self._row[own], self.codes[own] = row_group.rows, column.cells.codes[row_group.rows] + offsets[source]
            self.states[own], self.values[own] = column.states_in(row_group.rows), column.values_in(row_group.rows)

    def source(self, subject: int) -> tuple[Column, int]:
        return self.sources[self._source[subject]], int(self._row[subject])

    def text(self, subject: int) -> str:
        column, row = self.source(subject)
        return column.cells.text(row)

    def problem(self, subject: int, message: str = "") -> Problem:
        """With no message, why the cell is bad."""
        column, row = self.source(subject)
        return column.cells.problem(row, message) if message else column.fault(row)

    def account_for(self, subjects: Index, account: Account) -> None:
        """Withholds the pass of those among these subjects whose cell is empty or bad."""
        states = self.states[subjects]
        for number, column in enumerate(self.sources):
            account.withhold_for_empty(
                subjects[(states == BLANK) & (self._source[subjects] == number)], column.cells.heading
            )
        account.add_faults((each, self.problem(each)) for each in subjects[(states == BAD) | (states == ZERO)].tolist())


@dataclass
class Patterns:
    """Subject n is `patterns[chosen[n]]`, with `values[column][n]` in the place of each of its placeholders.

    `doubtful` has the subjects whose dashes may mean that there is no such part, and what to ask of each.
    """

    patterns: list[Group]
    chosen: Index
    values: dict[int, Values]
    doubtful: list[tuple[Index, str]] = field(default_factory=list)

    def by_pattern(self, subjects: Index | None = None) -> Iterator[tuple[Group, Index]]:
        """Each pattern, with the positions among these subjects of those that have it."""
        chosen = self.chosen if subjects is None else self.chosen[subjects]
        order = np.argsort(chosen, kind="stable")
        numbers, starts = np.unique(chosen[order], return_index=True)
        return zip((self.patterns[n] for n in numbers.tolist()), np.split(order, starts[1:]), strict=False)

    def values_of(self, value: Value | None, subjects: Index) -> Values:
        """A pattern's value in some of its subjects."""
        if isinstance(value, Placeholder) and value.column >= 0:
            return np.asarray(self.values[value.column][subjects])
        number = value.value if isinstance(value, Datum) else np.nan if value is None else 1.0
        return np.full(len(subjects), number)

    def split(self, key: Index) -> Index:
        """Gives a copy of their pattern to the subjects of each different key, and returns a subject of each."""
        _, firsts, chosen = np.unique(self.chosen * (int(key.max()) + 1) + key, return_index=True, return_inverse=True)
        self.patterns, self.chosen = [self.patterns[n] for n in self.chosen[firsts].tolist()], chosen
        return firsts


class PatternMaker:
    """The placeholder of `columns[n]` has the column n."""

    def __init__(self, subjects: Subjects, names: InputNames, library: Library, style: NumberStyle, file: str) -> None:
        self._subjects, self._names, self._library, self._style, self._file = subjects, names, library, style, file
        slots = dict.fromkeys(slot for row_group in subjects.row_groups for slot in row_group.inputs)
        self.by_slot = {slot: InputColumn(slot, subjects) for slot in slots}
        self.columns = [column for slot, column in self.by_slot.items() if slot.steps]
        self._gauged = {
            slot
            for row_group in subjects.row_groups
            for target, columns in row_group.gauges.items()
            for slot in target.slots
            if len(columns) > 1
        }
        self._labels = [label_of(item, f"{names.axis.name} {n}") for n, item in enumerate(names.items, start=1)]
        self._found: dict[tuple[str, str], Group | InvalidValue] = {}
        self._unknown = 0

    def items(self, account: Account, dashes_mean_none: bool = False) -> Patterns:
        bases = self._bases(account)
        values = {number: column.values for number, column in enumerate(self.columns)}
        items = Patterns([Group()], np.zeros(len(bases), np.intp), values)
        firsts = items.split(bases + 1)
        for column in self.columns:
            key = column.codes + 1 if column.slot.holds_names else column.states.astype(np.intp)
            if key.min() < key.max():
                firsts = items.split(key)
        needed = {column: np.ones(len(bases), bool) for column in self.by_slot.values()}
        for number, (_, subjects) in enumerate(list(items.by_pattern())):
            first = int(firsts[number])
            base = self._names.items[bases[first]] if bases[first] >= 0 else None
            changes, faults = self._changes(first, base)
            for column, cause in faults.items():
                account.add_faults((each, column.problem(each, cause)) for each in subjects.tolist())
            item = self._settled(base, changes, first, subjects, items, needed, dashes_mean_none)
            # A pattern keeps the name of the spec's item, to which the spec's `given` and `deviations` refer.
            item["name"] = replace(ROW_NAME, typed=self._labels[bases[first]] if base is not None else "")
            items.patterns[number] = item
        for column, is_needed in needed.items():
            column.account_for(np.flatnonzero(is_needed), account)
        return items

    def sizes_taken(self, slot: Slot, name: str) -> str:
        """Those that a name spells out, if it is no library's entry."""
        found = self._found.get((slot.field.record or "", name))
        return sizes if isinstance(found, Group) and (sizes := name_as_read(found)) != label_of(found, "") else ""

    def _changes(self, subject: int, base: Group | None) -> tuple[dict[Steps, Value], dict[InputColumn, str]]:
        changes: dict[Steps, Value] = {}
        faults = {}
        for number, column in enumerate(self.columns):
            slot, state = column.slot, column.states[subject]
            members = self._names.members.get(slot.steps[0])
            # The original thickness of a list's members only says which of them was gauged.
            if state in (DASH, ABSENT) or (members and slot in self._gauged and value_at(base, members.steps)):
                continue
            source, row = column.source(subject)
            place = source.cells.place(row)
            changes[slot.steps] = blank(slot.field, place)
            if state == HAS_VALUE and slot.holds_names:
                try:
                    changes[slot.steps] = self._named(slot, source, source.cells.text(row), base, place)
                except InvalidValue as error:
                    faults[column] = str(error)
            elif state == HAS_VALUE:
                heading = source.cells.heading
                changes[slot.steps] = Placeholder(
                    1.0, heading, place, note_for(slot, heading, self._file), column=number
                )
        return changes, faults

    def _settled(
        self,
        base: Group | None,
        changes: Mapping[Steps, Value],
        first: int,
        subjects: Index,
        items: Patterns,
        needed: Mapping[InputColumn, np.ndarray],
        dashes_mean_none: bool,
    ) -> Group:
        """The item, without any part for which the row has only zeros or empty cells because there is no such part."""
        assert self._names.axis.field
        item = altered(base, self._names.axis.field, changes, ROW_NAME)
        groups: dict[Steps, list[InputColumn]] = defaultdict(list)
        for column in self.columns:
            if len(column.slot.steps) > 1 and column.slot.fields[-2].whole and column.states[first] != ABSENT:
                groups[column.slot.steps[:-1]].append(column)
        for steps, columns in groups.items():
            states = {column.slot.steps[-1]: int(column.states[first]) for column in columns}
            numbers = {each.slot.steps[-1]: each.values[first] for each in columns if each.states[first] == HAS_VALUE}
            group = value_at(item, steps)
            if not isinstance(group, Group) or not (
                found := without_parts(group, columns[0].slot.fields[-2], states, numbers)
            ):
                continue
            if found.question:
                items.doubtful.append((subjects, found.question))
            if dashes_mean_none or not found.question:
                item = replaced_at(item, steps, found.group)
                for column in (each for each in columns if each.slot.steps[-1] not in found.group):
                    needed[column][subjects] = False
        return item

    def _bases(self, account: Account) -> Index:
        """The position in the spec's list of the item that supplies the rest, or -1 for none."""
        labels, axis, subjects = self._labels, self._names.axis, self._subjects
        positions = {squashed(label): n for n, label in enumerate(labels)} | {
            label: n for n, label in enumerate(labels)
        }
        column = self.by_slot.get(self._names.base)
        named = np.zeros(len(subjects), bool)
        if column and not self._lists_new_names(column, positions):
            named = column.states != ABSENT
        bases = np.full(len(subjects), 0 if len(labels) == 1 else -1)
        for subject in np.flatnonzero(~named).tolist() if len(labels) > 1 else ():
            of_sheet = positions.get(squashed(subjects.table_of(subject).sheet.tab), -1)
            bases[subject] = positions.get(subjects.row_names[subject], of_sheet)
        if labels and (lost := np.flatnonzero(~named & (bases < 0))).size:
            message = f"with no column '{axis.title}', a row takes nothing from any {axis.name} of the spec"
            account.warnings.append(Problem(subjects.place(int(lost[0])), f"{message} unless it has the same name"))
        if column and named.any():
            codes, firsts, inverse = np.unique(column.codes, return_index=True, return_inverse=True)
            found, causes = np.full(len(codes), -1), {}
            for number, subject in enumerate(firsts.tolist()):
                if column.states[subject] == HAS_VALUE:
                    text = column.text(subject)
                    found[number] = positions.get(text, positions.get(squashed(text), -1))
                    if found[number] < 0:
                        self._count_unknown(column.problem(subject, f"the spec has no {axis.name} '{text}'"))
                        causes[number] = f"the spec has no {axis.name} '{text}'{suggestion(text, labels)}"
                elif column.states[subject] == DASH and len(labels) == 1:
                    found[number] = 0
            bases[named] = found[inverse][named]
            unknown = np.flatnonzero(np.isin(inverse, list(causes))).tolist()
            account.add_faults((each, column.problem(each, causes[inverse[each]])) for each in unknown)
        return bases

    def _lists_new_names(self, column: InputColumn, known: Container[str]) -> bool:
        """A table's only column of names is often headed with the kind of subject, and then refers to nothing."""
        if any(each.meaning.slot is NAME for table in self._subjects.tables for each in table.columns.used):
            return False
        if any(
            table.columns.labels and table.columns.labels[0] is table.all_cells[0] for table in self._subjects.tables
        ):
            return False
        all_new = all(
            len(each.cells.texts) == len(each.cells.codes)
            and not any(squashed(text) in known for text in each.cells.texts)
            for each in column.sources
        )
        return all_new and (len(self._subjects) > 1 or not self._labels)

    def _count_unknown(self, problem: Problem) -> None:
        self._unknown += 1
        if self._unknown > MAX_UNKNOWN_NAMES:
            limit = f"there are more faults like this one than the limit of {MAX_UNKNOWN_NAMES} different unknown names"
            raise InputError([problem, Problem(problem.place, limit)])

    def _find(self, record: str, name: str, place: Place) -> Group:
        if (record, name) not in self._found:
            try:
                self._found[record, name] = self._library.find(record, name)
            except InvalidValue as error:
                self._found[record, name] = error
                self._count_unknown(Problem(place, str(error)))
        if isinstance(found := self._found[record, name], InvalidValue):
            raise InvalidValue(str(found))
        return found

    def _named(self, slot: Slot, column: Column, text: str, base: Group | None, place: Place) -> Value:
        like = slot.field
        if not like.axis:
            return self._find(like.record or "", str(text), place)
        names = dict.fromkeys(filter(None, map(str.strip, re.split("[;,]" if like.record else ";", text))))
        if not names:
            raise InvalidValue(f"'{text}' names nothing")
        if like.record:
            return new_rows([self._find(like.record, name, place) for name in names], place)
        if not like.children:
            typed = map(column.with_unit, names)
            return new_rows([Datum(read_field(each, like, self._style), each, place) for each in typed], place)
        rows = value_at(base, slot.steps)
        listed = {label_of(item, ""): item for item in rows} if isinstance(rows, Rows) else {}
        if unknown := next((name for name in names if name not in listed), None):
            kind = self._names.axis.name
            raise InvalidValue(f"this {kind} has no {like.title.lower()} '{unknown}'{suggestion(unknown, listed)}")
        return new_rows([listed[name] for name in names], place)


def note_for(slot: Slot, heading: str, file: str, is_gauge: bool = False) -> Note | None:
    """What a verdict rests on where a table gives evidence, or alters a library's entry."""
    if any(each.evidence for each in slot.fields):
        return Note("evidence", heading, f"From {file}.")
    return (
        Note("given", heading, f"From {file}.") if any(each.record for each in slot.fields) and not is_gauge else None
    )
