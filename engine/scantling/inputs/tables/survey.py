"""A table of subjects, each taking from the spec what its columns do not give. This runs the stages in their order."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from scantling.core.input_files import encoding_warnings
from scantling.errors import InputError, Place, Problem
from scantling.formulas.evaluate import Values
from scantling.inputs.spec.library import Library
from scantling.inputs.spec.loader import Spec
from scantling.inputs.spec.value_tree import Datum, Group, Rows, TypedInput, Value, items_at, label_of, new_group
from scantling.inputs.spec.variants import Placeholder, new_rows
from scantling.inputs.tables.account import Account
from scantling.inputs.tables.formats import is_plain_text, read_sheets
from scantling.inputs.tables.headings.input_names import NAME, InputNames
from scantling.inputs.tables.headings.meanings import READINGS, THICKNESSES, HeadingReader, Role
from scantling.inputs.tables.headings.user_mappings import UserMappings
from scantling.inputs.tables.headings.vocabulary import Vocabulary
from scantling.inputs.tables.layout.cells import (
    HAS_VALUE,
    Column,
    number_style,
    read_values,
    unit_clashes,
    unusual_values,
)
from scantling.inputs.tables.layout.subject_kind import kind_of_subject, known_headings
from scantling.inputs.tables.layout.table_finder import Table, TableFinder
from scantling.inputs.tables.layout.title_inputs import TitleInputs
from scantling.inputs.tables.layout.unused_data import DataDetector
from scantling.inputs.tables.rows.checks import check_rows
from scantling.inputs.tables.rows.gauging import Gauging
from scantling.inputs.tables.rows.patterns import PatternMaker, Patterns
from scantling.inputs.tables.rows.readings import LossColumn
from scantling.inputs.tables.rows.remarks import hold_to_remarks
from scantling.inputs.tables.rows.subjects import Subjects
from scantling.inputs.tables.sheet import Index, Sheet, StruckOut
from scantling.rulebook.book import Rulebook
from scantling.rulebook.nodes import Axis
from scantling.units import parse_unit

_NAME_THE_ENCODING = (
    ", or name its code page:  survey: {encoding: windows-1250}  in the spec, or  --encoding windows-1250"
)
_YES = frozenset(("yes", "y", "true", "x", "1", "renewed", "✓"))


class UnreadableTable(InputError):
    """No row of a table can be checked. The `account` still shows what was found in it."""

    def __init__(self, problems: Sequence[Problem], account: Account) -> None:
        super().__init__(problems)
        self.account = account

    def __reduce__(self) -> tuple[object, ...]:
        return UnreadableTable, (self.problems, self.account)


class Survey:
    """`items` has the subjects as items of the spec's list `axis`, and `gauging` their readings."""

    def __init__(self, data: bytes, file: str, spec: Spec, book: Rulebook, axes: Sequence[Axis]) -> None:
        self.file, self.account, self._settings = file, Account(), spec.settings.survey
        vocabulary, user = Vocabulary(book), UserMappings(self._settings)
        readers = [
            HeadingReader(InputNames(each, book, items_at(spec.values, each.path)), vocabulary, user) for each in axes
        ]
        sheets = read_sheets(data, file, self._settings.encoding, lambda cells: known_headings(cells, readers))
        if is_plain_text(sheets) and not self._settings.encoding:
            self.account.warnings += encoding_warnings(data, file, _NAME_THE_ENCODING)
        self._reader, best = kind_of_subject(sheets, readers)
        self.input_names, self.axis = self._reader.names, self._reader.names.axis
        tables = self._tables(sheets, best, spec.library)
        self.style = number_style(c for table in tables for c in table.columns.used if c.meaning.is_numeric)
        for table in tables:
            table.columns.used[:] = map(self._read_cells, table.columns.used)
        self.subjects = Subjects(tables, self._reader, self.account)
        self.names, self.size = self.subjects.names, len(self.subjects)
        self.maker = PatternMaker(self.subjects, self.input_names, spec.library, self.style, file)
        self._withhold_for_doubtful_cells()
        self.items, self.gauging = self._items(self.account, dashes_mean_none=False)
        hold_to_remarks(self.subjects, self.gauging, self._reader, self.account)

    @cached_property
    def other_reading(self) -> Patterns:
        """The items, if dashes mean that there is no such part wherever they may."""
        return self._items(Account(), dashes_mean_none=True)[0]

    def general(self, name: str, subjects: Index) -> Values:
        """Each subject's value for all its parts, such as its age; NaN where it has none."""
        column = self.maker.by_slot.get(self.input_names.general[name])
        return column.values[subjects] if column else np.full(len(subjects), np.nan)

    def item(self, subject: int) -> Group:
        """A subject as an item of the spec, with each value's own place."""
        name = Datum(1.0, self.names[subject], self.subjects.place(subject))

        def filled(value: Value) -> Value:
            if isinstance(value, Group):
                return new_group(
                    {key: filled(each) for key, each in value.items()}, value.place if value.place.file else name.place
                )
            if isinstance(value, Rows):
                return new_rows([each for each in map(filled, value) if not isinstance(each, Rows)], value.place)
            if not isinstance(value, Placeholder):
                return value
            return self._datum(value, subject) if value.column >= 0 else name

        item = filled(self.items.patterns[self.items.chosen[subject]])
        assert isinstance(item, Group)
        return item

    def typed(self, subject: int) -> Iterator[TypedInput]:
        """A subject's cells, as typed and as read."""
        start = f"{self.axis.path[-1]}[{self.names[subject]}]"
        for row_group, row in self.subjects.sources(subject):
            slots = {column: slot for slot, column in row_group.inputs.items() if slot.steps}
            for target, columns in row_group.gauges.items():
                readings = [each for each in columns if each.meaning.role in READINGS and row_group.has(each)]
                slots |= {each: self.input_names.gauge_of(target.slots[0]) for each in readings if target.slots}
            for column in (each for each in row_group.table.columns.used if each in slots):
                slot, code = slots[column], int(column.cells.codes[row])
                if column.states[code] != HAS_VALUE:
                    continue
                path, text, place = f"{start}.{'.'.join(slot.steps)}", column.cells.text(row), column.cells.place(row)
                if isinstance(column, LossColumn) or list(slots.values()).count(slot) > 1:
                    path += f" ({column.cells.heading})"
                value = float(column.values[code])
                if isinstance(column, LossColumn) and np.isnan(value):
                    yield TypedInput(path, column.with_unit(text), float(column.shares[code]), parse_unit("%"), place)
                elif slot.field.kind.sort == "number" and not slot.holds_names:
                    yield TypedInput(path, column.with_unit(text), value, slot.field.unit, place)
                else:
                    word = str(text) if slot.holds_names else slot.field.kind.word_for(value)
                    word = self.maker.sizes_taken(slot, text) or word
                    yield TypedInput(path, str(text), value, None, place, word)

    def _tables(self, sheets: Sequence[Sheet], best: tuple[Sheet, int] | None, library: Library) -> list[Table]:
        reader = self._reader
        finder = TableFinder(reader, DataDetector(reader, library), TitleInputs(reader, library), self.account)
        if tables := finder.tables(sheets, best):
            return tables
        unread = [each.problem for each in self.account.unread if not any(each.place == f.place for f in finder.faults)]
        nothing = Problem(
            Place(self.file, 1), "no row has headings that name inputs; 'scantling init' writes a template"
        )
        raise UnreadableTable([*(finder.faults or [nothing]), *unread], self.account)

    def _read_cells(self, column: Column) -> Column:
        meaning = column.meaning
        if meaning.role in (Role.DIMINUTION, Role.REMAINING, Role.ALLOWED):
            amounts = LossColumn(column.cells, meaning)
            amounts.read(self.style, self._reader.vocabulary)
            return amounts
        if meaning.role == Role.RENEWED:
            column.values[:] = [text.casefold() in _YES and type(text) is not StruckOut for text in column.cells.texts]
        elif meaning.role in THICKNESSES or (meaning.slot and (meaning.slot.steps or meaning.is_numeric)):
            slot = meaning.slot or next(each for each in self.input_names.slots.values() if each.field.entry.gauged)
            if slot.holds_names:
                column.refuse_unreadable(any_kind=False)
            else:
                read_values(column, slot.field, self.style)
                self.account.warnings += unusual_values(column, slot.field)
        return column

    def _withhold_for_doubtful_cells(self) -> None:
        """Withholds the pass for cells that were read, but may not mean what they were read as."""
        for row_group in self.subjects.row_groups:
            used = list(filter(row_group.has, row_group.table.columns.used))
            for column in used:
                warnings = unit_clashes(column)
                if row_group.is_redirected and column.meaning.role == Role.INPUT and column.meaning.tentative:
                    whose = "does not say whose it is, and the row gauges another part; name the part in the heading"
                    warnings = {code: whose for code, text in enumerate(column.cells.texts) if text.strip("-")}
                if column.meaning.role == Role.UNSETTLED:
                    warnings = {code: str(text) for code, text in enumerate(column.cells.texts) if text.strip("-")}
                codes = column.cells.codes[row_group.rows]
                self.account.add_faults(
                    (int(row_group.subjects[n]), column.cells.problem(int(row_group.rows[n]), warnings[int(codes[n])]))
                    for n in (np.flatnonzero(np.isin(codes, list(warnings))).tolist() if warnings else ())
                )
            if all(
                column.meaning.slot is NAME or not (column.meaning.slot or column.meaning.is_input) for column in used
            ):
                known = {label_of(item, "") for item in self.input_names.items}
                strangers = [each for each in row_group.subjects.tolist() if self.subjects.row_names[each] not in known]
                self.account.withhold(np.array(strangers, np.intp), "no column of the table gives an input")

    def _items(self, account: Account, dashes_mean_none: bool) -> tuple[Patterns, Gauging]:
        assert self.axis.field
        items = self.maker.items(account, dashes_mean_none)
        gauging = Gauging(self.subjects, items, self.input_names, account, self._settings.readings == "mean")

        def blame(subject: int, number: int, message: str) -> Problem:
            column, row = self._source(gauging, number, subject)
            return column.cells.problem(row, message) if column else Problem(self.subjects.place(subject), message)

        check_rows(items, self.axis.field, self.maker.columns, blame, account)
        return items, gauging

    def _source(self, gauging: Gauging, number: int, subject: int) -> tuple[Column | None, int]:
        """The cell behind a subject's value in a column of values."""
        if number in gauging.columns:
            part = gauging.parts[gauging.columns[number]]
            return part.columns[part.source[subject]] if part.source[subject] >= 0 else None, int(part.rows[subject])
        return self.maker.columns[number].source(subject) if number >= 0 else (None, 0)

    def _datum(self, placeholder: Placeholder, subject: int) -> Datum:
        value = float(self.items.values[placeholder.column][subject])
        column, row = self._source(self.gauging, placeholder.column, subject)
        typed, place = placeholder.typed, placeholder.place
        if column:
            typed, place = column.with_unit(column.cells.text(row)), column.cells.place(row)
        if path := self.gauging.columns.get(placeholder.column):
            part = self.gauging.parts[path]
            if value != part.reading[subject]:
                typed = f"as built, since the reading of {typed} is above that"
            elif part.is_mean[subject]:
                typed = "the mean of the readings"
            elif isinstance(column, LossColumn):
                typed = f"as built, with a {column.meaning.role} of {typed}"
        return Datum(value, typed, place, placeholder.note)
