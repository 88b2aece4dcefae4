"""A table of subjects, one a row, each taking from the spec what its columns do not give."""

import re
from collections import Counter
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from scantling.errors import InputError, Place, Problem, Problems, Refusal, suggestion
from scantling.expressions.evaluate import Mask, Values
from scantling.notes import Note
from scantling.reading.alteration import ROW_NAME, Placeholder, Steps, altered, blank, new_rows
from scantling.reading.cells import (
    BLANK,
    DASH,
    HAS_VALUE,
    MOST_FAULTS_IN_A_COLUMN,
    TableColumn,
    bare_numbers,
    number_style,
    read_values,
    unusual_values,
)
from scantling.reading.columns import headings_for, read_columns
from scantling.reading.data import Datum, Group, Rows, TypedInput, Value, items_at, label_of, new_group, value_at
from scantling.reading.headings import NAME, Headings, squashed
from scantling.reading.row_checks import check_rows
from scantling.reading.sheets import Stored, read_sheet
from scantling.reading.spec import Spec
from scantling.reading.values import read_field
from scantling.rulebook.book import Rulebook
from scantling.rulebook.nodes import Axis

# To find the nearest right name in a long library takes a while.
_MOST_UNKNOWN_NAMES = 30


class Survey:
    """Row n is `patterns[chosen[n]]`, with `values[column][n]` in the place of each of its placeholders."""

    def __init__(self, data: bytes, file: str, spec: Spec, book: Rulebook, axes: Sequence[Axis]) -> None:
        problems = Problems()
        kinds = [Headings(axis, book, items_at(spec.values, axis.path)) for axis in axes]
        sheet = read_sheet(data, file, lambda cells: max(kind.count(cells) for kind in kinds), problems)
        self.headings = headings_for(sheet, kinds, [bool(items_at(spec.values, axis.path)) for axis in axes])
        self.sheet, self.columns = read_columns(sheet, self.headings, problems)
        self.axis = self.headings.axis
        self.size = len(self.sheet.lines)
        if not self.size:
            problems.add(Place(file, sheet.heading_line), "there are no rows below the headings")
            problems.raise_any()
        self.doubts = self.sheet.doubts
        self._spec = spec
        self._inputs = [each for each in self.columns if each.slot.steps]
        numbers = [each for each in self.columns if each.slot.field.kind.sort == "number"]
        self._style = number_style(numbers)
        single = [each for each in self.columns if each in numbers or each.slot.steps]
        self.values = {c.number: read_values(c, self._style, problems) for c in single if not c.holds_names}
        for column in (each for each in numbers if not each.holds_names):
            self.doubts += unusual_values(column, self.values[column.number])
        self.names = self._names()
        self._items = items_at(spec.values, self.axis.path)
        self._bases = self._base_of_each_row(problems)
        self.chosen, self.patterns = self._patterns(problems)
        assert self.axis.field
        self.doubts += check_rows(self.patterns, self.chosen, self.axis.field, self._inputs, self.values, problems)
        problems.raise_any()

    def empty_cells(self, rows: NDArray[np.intp]) -> dict[Note, Mask]:
        """Which of these rows have left each column empty."""
        columns = [each for each in self.columns if each.slot is not NAME and BLANK in each.text_states]
        empty = {each.cells.heading: each.text_states[each.cells.codes[rows]] == BLANK for each in columns}
        return {
            Note("missing", f"the cell under '{name}' is empty"): mask for name, mask in empty.items() if mask.any()
        }

    def general(self, name: str, rows: NDArray[np.intp]) -> Values:
        """Each row's value for all its parts, such as its age; NaN where it has none."""
        column = self._column(self.headings.general[name])
        return self.values[column.number][rows] if column else np.full(len(rows), np.nan)

    def typed_headings(self) -> list[str]:
        """The table's own headings, each with any unit that stood in the row below it."""
        units = {column.number: column.unit for column in self.columns if column.unit not in column.cells.heading}
        headings = [column.heading for column in self.sheet.columns]
        return [f"{heading} ({units[n]})" if n in units else heading for n, heading in enumerate(headings)]

    def as_typed(self, number: int) -> list[str | float | None]:
        """A column's different cells. One that was read as a bare number is a number."""
        column = next((each for each in self.columns if each.number == number), None)
        texts = self.sheet.columns[number].texts
        numbers = bare_numbers(column, self._style) if column and column.slot.field.kind.sort == "number" else {}
        stored: dict[str, float] = {
            text: float(text) for text in texts if isinstance(text, Stored) and not text.endswith("%")
        }
        return [stored.get(text, numbers.get(text, text or None)) for text in texts]

    def item(self, row: int) -> Group:
        """A row as an item of the spec, with each value's own place."""
        name = Datum(1.0, self.names[row], Place(self.sheet.file, int(self.sheet.lines[row])))
        return self._item(row, name, exact=True)

    def typed(self, row: int) -> Iterator[TypedInput]:
        for column in self._inputs:
            if column.text_states[column.cells.codes[row]] == HAS_VALUE:
                field, text = column.slot.field, column.cells.text(row).strip()
                path = f"{self.axis.path[-1]}[{self.names[row]}].{'.'.join(column.slot.steps)}"
                place = self.sheet.place(row, column.number)
                value = np.nan if column.holds_names else float(self.values[column.number][row])
                if field.kind.sort == "number" and not column.holds_names:
                    yield TypedInput(path, column.with_unit(text), value, field.unit, place)
                else:
                    word = text if column.holds_names else field.kind.word_for(value)
                    yield TypedInput(path, text, value, None, place, word)

    def _column(self, slot: object) -> TableColumn | None:
        return next((each for each in self.columns if each.slot is slot), None)

    def _names(self) -> list[str]:
        column = self._column(NAME) or self._column(self.headings.base)
        lines = self.sheet.lines.tolist()
        if not column:
            return [f"Row {line}" for line in lines]
        texts = [text.strip() for text in column.cells.texts]
        names = [texts[code] or f"Row {line}" for code, line in zip(column.cells.codes.tolist(), lines, strict=True)]
        counts = Counter(names)
        if len(counts) == len(names):
            return names
        if column.slot is NAME:
            row = next(row for row, name in enumerate(names) if counts[name] > 1)
            self.doubts += column.problems([row], "some names are repeated; each such row's line is added to its name")
        return [name if counts[name] == 1 else f"{name} (line {line})" for name, line in zip(names, lines, strict=True)]

    def _base_of_each_row(self, problems: Problems) -> np.ndarray:
        """The position in the spec's list of the item that supplies the rest, or -1 for none."""
        labels = [label_of(item, f"{self.axis.name} {n}") for n, item in enumerate(self._items, start=1)]
        positions = {squashed(label): n for n, label in enumerate(labels)} | {
            label: n for n, label in enumerate(labels)
        }
        column = self._column(self.headings.base)
        if not column or self._lists_new_names(column, positions):
            bases = np.array([0 if len(labels) == 1 else positions.get(name, -1) for name in self.names])
            if labels and (bases < 0).any():
                message = (
                    f"with no column '{self.axis.title}', a row takes nothing from any {self.axis.name} of the spec"
                )
                self.doubts.append(Problem(self.sheet.place(None, 0), f"{message} unless it has the same name"))
            return bases
        found = np.full(len(column.cells.texts), -1)
        causes: dict[int, str] = {}
        for code, text in enumerate(map(str.strip, column.cells.texts)):
            if column.text_states[code] == HAS_VALUE:
                found[code] = positions.get(text, positions.get(squashed(text), -1))
                if found[code] < 0 and len(causes) <= MOST_FAULTS_IN_A_COLUMN:
                    causes[code] = f"the spec has no {self.axis.name} '{text}'{suggestion(text, labels)}"
            elif column.text_states[code] == DASH and len(labels) == 1:
                found[code] = 0
        column.refuse(causes, problems)
        return found[column.cells.codes]

    def _lists_new_names(self, column: TableColumn, known: Container[str]) -> bool:
        """A table's only column of names is often headed with the kind of subject, and then refers to nothing."""
        texts = column.cells.texts
        all_new = len(texts) == self.size and not any(squashed(text) in known for text in texts)
        return all_new and not self._column(NAME) and (self.size > 1 or not self._items)

    def _patterns(self, problems: Problems) -> tuple[np.ndarray, list[Group]]:
        chosen = self._bases + 1
        for column in self._inputs:
            part = column.cells.codes if column.holds_names else column.states()
            if part.min() < part.max():
                chosen = np.unique(chosen * (int(part.max()) + 1) + part, return_inverse=True)[1]
        _, firsts, chosen = np.unique(chosen, return_index=True, return_inverse=True)
        patterns = [new_group({}, ROW_NAME.place)] * len(firsts)
        faulty = 0
        for number in np.argsort(firsts).tolist():
            try:
                patterns[number] = self._item(int(firsts[number]), ROW_NAME, exact=False)
            except InputError as error:
                rows = np.flatnonzero(chosen == number)[:MOST_FAULTS_IN_A_COLUMN].tolist()
                problems.found += [self.sheet.moved(problem, row) for row in rows for problem in error.problems]
                if (faulty := faulty + 1) == _MOST_UNKNOWN_NAMES:
                    problems.add(error.problems[0].place, "there may be more faults like this one, from here on")
                    break
        return chosen, patterns

    def _item(self, row: int, name: Datum, exact: bool) -> Group:
        base = self._items[self._bases[row]] if self._bases[row] >= 0 else None
        changes: dict[Steps, Value] = {}
        faults: list[Problem] = []
        for column in self._inputs:
            state, place = column.text_states[column.cells.codes[row]], self.sheet.place(row, column.number)
            try:
                if state == BLANK:
                    changes[column.slot.steps] = blank(column.slot.field, place)
                elif state == HAS_VALUE and column.holds_names:
                    changes[column.slot.steps] = self._named(column, column.cells.text(row).strip(), base, place)
                elif state == HAS_VALUE:
                    changes[column.slot.steps] = self._datum(column, row, place, exact)
            except Refusal as refusal:
                faults += column.problems([row], str(refusal))
        if faults:
            raise InputError(faults)
        assert self.axis.field
        item = altered(base, self.axis.field, changes, name)
        # A pattern keeps the name of the spec's item, to which the spec's `given` and `deviations` refer.
        base_name = label_of(base, f"{self.axis.name} {self._bases[row] + 1}") if base is not None else ""
        item["name"] = name if exact else replace(ROW_NAME, typed=base_name)
        return item

    def _datum(self, column: TableColumn, row: int, place: Place, exact: bool) -> Datum:
        fields, heading = column.slot.fields, column.cells.heading
        note = None
        if any(field.evidence for field in fields):
            note = Note("evidence", heading, f"From {self.sheet.file}.")
        elif any(field.record for field in fields) and not column.slot.steps[-1].startswith("gauged_"):
            note = Note("given", heading, f"From {self.sheet.file}.")
        if not exact:
            return Placeholder(1.0, heading, place, note, column=column.number)
        return Datum(float(self.values[column.number][row]), column.with_unit(column.cells.text(row)), place, note)

    def _named(self, column: TableColumn, text: str, base: Group | None, place: Place) -> Value:
        field = column.slot.field
        if not field.axis:
            return self._spec.reader.library.find(field.record or "", text)
        names = dict.fromkeys(filter(None, map(str.strip, re.split("[;,]" if field.record else ";", text))))
        if not names:
            raise Refusal(f"'{text}' names nothing")
        if field.record:
            return new_rows([self._spec.reader.library.find(field.record, name) for name in names], place)
        if not field.children:
            typed = map(column.with_unit, names)
            return new_rows([Datum(read_field(each, field, self._style), each, place) for each in typed], place)
        rows = value_at(base, column.slot.steps)
        items = {label_of(item, ""): item for item in rows} if isinstance(rows, Rows) else {}
        if unknown := next((name for name in names if name not in items), None):
            raise Refusal(f"this {self.axis.name} has no {field.title.lower()} '{unknown}'{suggestion(unknown, items)}")
        return new_rows([items[name] for name in names], place)
