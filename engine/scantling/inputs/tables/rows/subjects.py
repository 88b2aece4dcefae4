"""A subject for each row and each side that it gauges. Rows that gauge different parts at one place make one."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from scantling.errors import Place, Problem
from scantling.inputs.tables.account import Account
from scantling.inputs.tables.headings.input_names import NAME, Slot
from scantling.inputs.tables.headings.meanings import READINGS, THICKNESSES, HeadingReader, Role
from scantling.inputs.tables.layout.cells import DASH, Cells, Column
from scantling.inputs.tables.layout.table_finder import Table
from scantling.inputs.tables.rows.gauged_parts import PartHint, PartReader, Target
from scantling.inputs.tables.sheet import Index, shown

_MAX_JOINS_TRIED = 50


@dataclass(eq=False)
class RowGroup:
    """Some of a table's rows, on one side, whose columns all mean the same. Its row n is the subject `subjects[n]`.

    `gauges` has the columns of every side, since a row's mean may be that of both.
    """

    table: Table
    rows: Index
    side: str
    inputs: dict[Slot, Column]
    gauges: dict[Target, list[Column]]
    is_redirected: bool
    subjects: Index = field(init=False)

    def has(self, column: Column) -> bool:
        return column.meaning.side in ("", self.side)

    def column_of(self, role: Role) -> Column | None:
        return next((each for each in self.table.columns.used if each.meaning.role == role), None)


class Subjects:
    """In the file's order. `row_names` are as typed, and `names` have what is needed to tell the subjects apart."""

    def __init__(self, tables: Sequence[Table], reader: HeadingReader, account: Account) -> None:
        self._reader, self._account, self._parts = reader, account, PartReader(reader)
        self.tables = tables
        self.row_groups = [row_group for table in tables for row_group in self._row_groups(table)]
        self._names_of = {table: _RowNames(table, reader) for table in tables}
        sheets = {sheet: n for n, sheet in enumerate(dict.fromkeys(table.sheet for table in tables))}
        counts = [len(row_group.rows) for row_group in self.row_groups]
        row_groups = np.repeat(np.arange(len(counts)), counts)
        rows = np.concatenate([row_group.rows for row_group in self.row_groups])
        lines = np.concatenate([each.table.sheet.lines[each.table.rows[each.rows]] for each in self.row_groups])
        order = np.lexsort((lines, np.repeat([sheets[each.table.sheet] for each in self.row_groups], counts)))
        firsts, subjects = np.unique(self._joined(row_groups[order], rows[order]), return_inverse=True)
        for row_group, own in zip(
            self.row_groups, np.split(subjects[np.argsort(order)], np.cumsum(counts)), strict=False
        ):
            row_group.subjects = own
        self._row_group, self._row, self.lines = (each[order][firsts] for each in (row_groups, rows, lines))
        self._is_joined = np.bincount(subjects) > 1
        self.row_names = [
            self._names_of[self.row_groups[row_group].table].names[row]
            for row_group, row in zip(self._row_group.tolist(), self._row.tolist(), strict=True)
        ]
        self.names = self._distinct_names()

    def __len__(self) -> int:
        return len(self.lines)

    @property
    def are_the_rows(self) -> bool:
        """Whether the file is one plain table, with a subject for each row."""
        return len(self.tables) == len(self.row_groups) == 1 and not self.row_groups[0].is_redirected

    @property
    def count_in_words(self) -> str:
        rows = defaultdict(list)
        for table in self.tables:
            rows[table.sheet].append(table.rows)
        count = sum(len(np.unique(np.concatenate(each))) for each in rows.values())
        return f"Rows read: {count:,}." + f" By side and part they make {len(self):,} to check." * (count != len(self))

    def table_of(self, subject: int) -> Table:
        return self.row_groups[int(self._row_group[subject])].table

    def place(self, subject: int) -> Place:
        return self.table_of(subject).place(int(self._row[subject]))

    def sources(self, subject: int) -> Iterator[tuple[RowGroup, int]]:
        """The rows that make a subject."""
        for row_group in self.row_groups:
            yield from ((row_group, row) for row in row_group.rows[row_group.subjects == subject].tolist())

    def _row_groups(self, table: Table) -> Iterator[RowGroup]:
        used = table.columns.used
        thicknesses = [column for column in used if column.meaning.role in THICKNESSES]
        sides = list(dict.fromkeys(each.meaning.side for each in thicknesses if each.meaning.side)) or [""]
        said, chosen = self._parts.of_rows(table)
        kinds: dict[tuple[Target, ...], list[int]] = defaultdict(list)
        for number in np.unique(chosen).tolist():
            kinds[tuple(self._parts.target(each, said[number], thicknesses) for each in thicknesses)].append(number)
        plain = tuple(self._parts.target(each, PartHint(), thicknesses) for each in thicknesses)
        for targets, numbers in kinds.items():
            rows = np.flatnonzero(np.isin(chosen, numbers))
            gauges: dict[Target, list[Column]] = defaultdict(list)
            for target, column in zip(targets, thicknesses, strict=True):
                gauges[Target(target.slots, target.item, target.words if target.is_open else "")].append(column)
            is_redirected = [each.slots for each in targets] != [each.slots for each in plain] or any(
                t.item for t in targets
            )
            if is_redirected:
                self._note(
                    table, rows, f"gauges {' and '.join(map(_words_for, gauges))}, as its own words or a caption say"
                )
            for side, own_rows in zip(sides, self._gauged_on(sides, table, rows), strict=True):
                row_group = RowGroup(table, own_rows, side, {}, dict(gauges), is_redirected)
                row_group.inputs = dict(_inputs(row_group))
                if len(own_rows):
                    yield row_group

    def _gauged_on(self, sides: Sequence[str], table: Table, rows: Index) -> Iterator[Index]:
        """A side that has only dashes is no subject, unless the whole row has nothing else."""
        dashes = []
        for side in sides:
            own = [c for c in table.columns.used if c.meaning.role in READINGS and c.meaning.side == side != ""]
            readings = [each for each in own if each.meaning.role == Role.GAUGED and not each.meaning.summary] or own
            dashes.append(np.all([each.states_in(rows) == DASH for each in readings] or [rows < 0], axis=0))
        for side, is_dash in zip(sides, dashes, strict=True):
            left_out = is_dash & ~np.all(dashes, axis=0)
            self._note(table, rows[left_out], f"is not gauged on the {side} side")
            yield rows[~left_out]

    def _note(self, table: Table, rows: Index, what: str) -> None:
        if len(rows):
            typed = next(filter(None, table.sheet.row(int(table.rows[rows[0]]))))
            self._account.add_rows(table.place(int(rows[0])), shown(typed), what, len(rows))

    def _joined(self, row_groups: Index, rows: Index) -> Index:
        """For each row in turn, the first of the rows that make one subject with it."""
        firsts = np.arange(len(rows))
        gauged = [frozenset(row_group.gauges) for row_group in self.row_groups]
        if not any(a and b and a.isdisjoint(b) for a in set(gauged) for b in set(gauged)):
            return firsts
        open_ones: dict[tuple[str, str], list[tuple[int, set[Target], dict[Slot, str]]]] = defaultdict(list)
        for number, (which, row) in enumerate(zip(row_groups.tolist(), rows.tolist(), strict=True)):
            row_group, table = self.row_groups[which], self.row_groups[which].table
            name = self._parts.without_part(self._names_of[table].names[row])
            values = {slot: c.cells.text(row) for slot, c in row_group.inputs.items() if c.meaning.role == Role.INPUT}
            earlier = open_ones[name, row_group.side or table.contexts[table.context_of[row]].side]
            for first, parts, known in earlier[-_MAX_JOINS_TRIED:] if gauged[which] else ():
                if parts.isdisjoint(gauged[which]) and all(known.get(s, text) == text for s, text in values.items()):
                    firsts[number] = first
                    parts |= gauged[which]
                    known |= values
                    break
            else:
                earlier.append((number, set(gauged[which]), values))
        return firsts

    def _distinct_names(self) -> list[str]:
        names = list(self.row_names)
        for subject in np.flatnonzero(self._is_joined).tolist():
            words = names[subject].split()
            kept = [word for word in words if not self._reader.phrase(word).only("part") or not word.isalpha()]
            names[subject] = " ".join(kept).strip(" ,-") or names[subject]
        if any(row_group.side for row_group in self.row_groups):
            sides = [row_group.side for row_group in self.row_groups]
            names = [f"{name} {sides[n]}".strip() for name, n in zip(names, self._row_group.tolist(), strict=True)]
        for ending in (self._side, self._caption, self._label, self._sheet, self._line, lambda n: f" ({n + 1})"):
            if len(set(names)) == len(names):
                break
            counts = Counter(names)
            endings = {n: ending(n) for n, name in enumerate(names) if counts[name] > 1}
            kinds = Counter(name for name, _ in {(names[n], each) for n, each in endings.items()})
            if ending == self._line:
                self._warn_of_repeated_names(next(iter(endings)))
            for subject, each in endings.items():
                names[subject] += each if kinds[names[subject]] > 1 else ""
        return names

    def _side(self, subject: int) -> str:
        table = self.table_of(subject)
        return f" {table.contexts[table.context_of[self._row[subject]]].side}".rstrip()

    def _caption(self, subject: int) -> str:
        table = self.table_of(subject)
        return f" ({label})" if (label := table.contexts[table.context_of[self._row[subject]]].label) else ""

    def _label(self, subject: int) -> str:
        return f" ({label})" if (label := self.table_of(subject).label) else ""

    def _sheet(self, subject: int) -> str:
        return f" ({self.table_of(subject).sheet.tab})"

    def _line(self, subject: int) -> str:
        return f" (line {self.lines[subject]})"

    def _warn_of_repeated_names(self, subject: int) -> None:
        if cells := self._names_of[self.table_of(subject)].named_by:
            message = "some names are repeated; each such row's line is added to its name"
            self._account.warnings.append(Problem(self.place(subject), f"{cells.heading}: {message}"))


class _RowNames:
    """From the column headed as names, or the first of identifiers. More are added until the rows differ."""

    def __init__(self, table: Table, reader: HeadingReader) -> None:
        used = {column.meaning.slot: column.cells for column in table.columns.used}
        labels = [each for each in table.columns.labels if not _only_names_parts(each, reader)]
        columns = [used[NAME], *labels] if NAME in used else labels
        self.named_by = columns[0] if columns else None
        first = self.named_by or used.get(reader.names.base) or next(iter(table.columns.labels), None)
        names = _shown(first) if first else [""] * len(table.rows)
        is_a_group = bool(first and NAME not in used and reader.phrase(first.heading).only("groups"))
        for cells in columns[1:]:
            count = len(set(names))
            if count == len(names) and not is_a_group:
                break
            # Strake A with its plate A4 is A4.
            pairs = zip(names, _shown(cells), strict=True)
            longer = [more if more.startswith(name) else f"{name} {more}".strip() for name, more in pairs]
            if len(set(longer)) > count or (is_a_group and reader.phrase(cells.heading).has("names", "part")):
                names = longer
            is_a_group = False
        lines = table.sheet.lines[table.rows].tolist()
        self.names = [name or f"Row {line}" for name, line in zip(names, lines, strict=True)]


def _only_names_parts(cells: Cells, reader: HeadingReader) -> bool:
    return all(
        reader.phrase(text).only("part", "member", "filler") and reader.phrase(text).has("part")
        for text in cells.filled
    )


def _shown(cells: Cells) -> list[str]:
    texts = list(map(shown, cells.texts))
    return [texts[code] for code in cells.codes.tolist()]


def _inputs(row_group: RowGroup) -> Iterator[tuple[Slot, Column]]:
    for column in row_group.table.columns.used:
        if column.meaning.role == Role.INPUT and column.meaning.slot and column.meaning.slot is not NAME:
            yield column.meaning.slot, column
    for target, columns in row_group.gauges.items():
        originals = (each for each in columns if each.meaning.role == Role.AS_BUILT and row_group.has(each))
        if not target.is_open and (original := next(originals, None)):
            yield target.slots[0], original


def _words_for(target: Target) -> str:
    words = target.words if target.is_open else target.slots[0].words
    return f"the {words} of {target.item}" if target.item else f"the {words}"
