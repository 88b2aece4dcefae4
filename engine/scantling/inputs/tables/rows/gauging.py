"""Puts each part's reading in force in its subject's item. No part is worked at more than its as-built thickness."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from scantling.errors import Place, Problem
from scantling.formulas.evaluate import Mask, Values
from scantling.inputs.spec.gauges import ABOVE_AS_BUILT, AS_BUILT, GAUGED_NOTE, MAX_ABOVE_AS_BUILT, gauged_names
from scantling.inputs.spec.value_tree import Datum, Group, Rows, Value, label_of, new_group, value_at
from scantling.inputs.spec.variants import ROW_NAME, Path, Placeholder, groups_in, new_rows
from scantling.inputs.tables.account import Account
from scantling.inputs.tables.headings.input_names import InputNames, Slot
from scantling.inputs.tables.headings.meanings import ALLOWANCES, READINGS, Role
from scantling.inputs.tables.layout.cells import BLANK, DASH, Column
from scantling.inputs.tables.rows.gauged_parts import Target
from scantling.inputs.tables.rows.patterns import Patterns, note_for
from scantling.inputs.tables.rows.readings import LossColumn, primary_columns, settle
from scantling.inputs.tables.rows.subjects import RowGroup, Subjects
from scantling.inputs.tables.sheet import Index
from scantling.rulebook.fields import GAUGED
from scantling.rulebook.survey_fields import RENEWED

# A part has no reading, has one, or should have one that could not be read.
_NOT_GAUGED, _READ, _UNREAD = range(3)
# Two nominal thicknesses are the same if they differ by no more, as 3/4 in and 19 mm do.
_SAME_THICKNESS = 0.025
_MAX_WARNINGS = 5
# A doubled echo reads at most twice what was built. A greater figure is no reading of the part at all.
_BEYOND_AN_ECHO = 2.5
_A_SLIP = f"is over {_BEYOND_AN_ECHO} times the as-built thickness; look for a lost decimal point or the wrong unit"


@dataclass
class GaugedPart:
    """One thickness of all the subjects. `allowed` is the loss that a table allows, or NaN.

    The reading of subject n is in row `rows[n]` of `columns[source[n]]`. A source of -1 is a mean, or the spec.
    """

    size: int
    slot: Slot | None = None
    columns: list[Column] = field(default_factory=list)
    several: set[Column] = field(default_factory=set)

    def __post_init__(self) -> None:
        self.state = np.zeros(self.size, np.intp)
        self.reading, self.worked, self.allowed = np.full((3, self.size), np.nan)
        self.source, self.rows = np.full((2, self.size), -1, np.int32)
        self.by_renewal_thickness, self.is_mean, self.is_renewed = np.zeros((3, self.size), bool)

    def which(self, subject: int) -> str:
        """Which of several readings governs, or what the thickness was found from."""
        if self.is_mean[subject]:
            return "mean"
        column = self.columns[self.source[subject]] if self.source[subject] >= 0 else None
        return column.cells.heading if column and (column in self.several or isinstance(column, LossColumn)) else ""


class Gauging:
    """`parts` has each gauged thickness by its path in an item, and `columns` the path of each new column of values."""

    def __init__(self, subjects: Subjects, items: Patterns, names: InputNames, account: Account, mean: bool) -> None:
        self._subjects, self._items, self._names, self._account, self._mean = subjects, items, names, account, mean
        self.parts: dict[Path, GaugedPart] = defaultdict(lambda: GaugedPart(len(subjects)))
        self.columns: dict[int, Path] = {}
        self._above: dict[Problem, None] = {}
        self._has_gauge = np.zeros(len(subjects), bool)
        self._take_the_specs()
        dashes = [found for row_group in subjects.row_groups for found in self._read(row_group)]
        self._account_for_dashes(dashes)
        account.warnings += list(self._above)[:_MAX_WARNINGS]
        self.parts = dict(self.parts)
        self._put_in_force()

    def _take_the_specs(self) -> None:
        """The spec's own gauge stands, unless the row's plate is thinner than that, and so is another plate."""
        assert self._names.axis.field
        for pattern, subjects in self._items.by_pattern():
            for path, group, group_field in groups_in(pattern, self._names.axis.field):
                for name in gauged_names(group_field):
                    gauge = group.get(GAUGED + name)
                    if not isinstance(gauge, Datum) or np.isnan(gauge.value):
                        continue
                    built = self._items.values_of(group.get(AS_BUILT + name), subjects)
                    renewed = self._items.values_of(group.get(RENEWED), subjects) == 1
                    is_other = (gauge.value > built) & ~renewed
                    self._has_gauge[subjects[~is_other]] = True
                    if isinstance(group.get(AS_BUILT + name), Placeholder):
                        part = self.parts[(*path, name)]
                        part.reading[subjects] = np.where(is_other, np.nan, gauge.value)
                        part.worked[subjects] = np.where(is_other, built, gauge.value)

    def _read(self, row_group: RowGroup) -> Iterator[tuple[Index, Column]]:
        """Yields the subjects that have only dashes for a part, with one of its columns."""
        for target, columns in row_group.gauges.items():
            own = list(filter(row_group.has, columns))
            primary = primary_columns(own)
            if not primary and not target.is_open and not any(each.meaning.role in ALLOWANCES for each in own):
                continue
            readings = [each for each in own if each.meaning.role in READINGS]
            has_cells = np.zeros(len(row_group.rows), bool)
            for column in readings or own:
                states = column.states_in(row_group.rows)
                has_cells |= (states != DASH) & (states != BLANK)
            placed, exists = np.zeros((2, len(row_group.rows)), bool)
            for path, slot, positions, built in self._places(row_group, target, own):
                placed[positions] = True
                exists[positions] |= ~np.isnan(built)
                self._allow(self.parts[path], row_group, own, positions, built)
                if primary:
                    wanted = has_cells[positions] | ~np.isnan(built)
                    self._settle(path, slot, row_group, columns, positions[wanted], built[wanted])
            lost = np.flatnonzero(~placed & has_cells).tolist()
            cells, cause = (primary or own)[0].cells, self._why_unplaced(target)
            self._account.add_faults(
                (int(row_group.subjects[n]), cells.problem(int(row_group.rows[n]), cause)) for n in lost
            )
            # A part that the item does not have, such as the flange of a flat bar, needs no reading.
            needed = exists | has_cells | target.is_open | self._is_undescribed(row_group, target)
            for column in (*primary, *(each for each in own if each.meaning.role in ALLOWANCES)):
                empty = needed & (column.states_in(row_group.rows) == BLANK)
                self._account.withhold_for_empty(row_group.subjects[empty], column.cells.heading)
            if primary:
                self._has_gauge[row_group.subjects[has_cells]] = True
                is_dash = ~has_cells & np.all([each.states_in(row_group.rows) == DASH for each in primary], axis=0)
                yield row_group.subjects[is_dash], primary[0]

    def _is_undescribed(self, row_group: RowGroup, target: Target) -> Mask:
        found = np.zeros(len(row_group.rows), bool)
        for pattern, positions in self._items.by_pattern(row_group.subjects):
            paths = (path for slot in target.slots for path in self._paths(pattern, slot, target.item))
            found[positions] = not any(value_at(pattern, path[:-1]) for path in paths)
        return found

    def _why_unplaced(self, target: Target) -> str:
        kind = self._names.axis.name
        if not target.slots:
            return f"the row is of a {target.words}, of which a {kind} has no thickness to gauge"
        if target.is_open:
            parts = " or the ".join(slot.words for slot in target.slots)
            return (
                f"may be the {parts}, and no original thickness in the row settles which; say so in the row or heading"
            )
        return f"the {kind} has no {target.item or target.slots[0].words} with the row's original thickness"

    def _places(
        self, row_group: RowGroup, target: Target, own: Sequence[Column]
    ) -> Iterator[tuple[Path, Slot, Index, Values]]:
        """Each thickness that the rows gauge, with the positions of those that do and their as-built thicknesses."""
        found: dict[tuple[Path, Slot], list[tuple[Index, Values]]] = defaultdict(list)
        original = next((each for each in own if each.meaning.role == Role.AS_BUILT), None)
        originals = original.values_in(row_group.rows) if original else np.full(len(row_group.rows), np.nan)
        for pattern, positions in self._items.by_pattern(row_group.subjects):
            for slot, path in ((s, p) for s in target.slots for p in self._paths(pattern, s, target.item)):
                built = self._items.values_of(_as_built(pattern, path), row_group.subjects[positions])
                fits = np.abs(originals[positions] - built) <= _SAME_THICKNESS * built
                if not target.is_open:
                    fits |= np.isnan(originals[positions]) | (path[0] == slot.steps[0])
                found[path, slot].append((positions[fits], built[fits]))
        for (path, slot), parts in found.items():
            positions, built = (np.concatenate(each) for each in zip(*parts, strict=True))
            if len(positions):
                yield path, slot, positions, built

    def _paths(self, pattern: Group, slot: Slot, item: str) -> Iterator[Path]:
        members = self._names.members.get(slot.steps[0])
        rows = value_at(pattern, members.steps) if members else None
        if members and isinstance(rows, Rows):
            for number, member in enumerate(rows):
                if item in ("", label_of(member, str(number + 1))) and value_at(member, slot.steps[1:-1]):
                    yield *members.steps, number, *slot.steps[1:]
            return
        paths: list[Path] = [()]
        for step, step_field in zip(slot.steps, slot.fields, strict=True):
            paths = [(*path, step) for path in paths]
            if step_field.axis:
                lists = ((path, value_at(pattern, path)) for path in paths)
                paths = [(*path, n) for path, rows in lists if isinstance(rows, Rows) for n in range(len(rows))]
        yield from paths

    def _allow(
        self, part: GaugedPart, row_group: RowGroup, own: Sequence[Column], positions: Index, built: Values
    ) -> None:
        rows, subjects = row_group.rows[positions], row_group.subjects[positions]
        for column in (each for each in own if each.meaning.role in ALLOWANCES):
            loss = column.losses(rows, built) if isinstance(column, LossColumn) else built - column.values_in(rows)
            stricter = ~np.isnan(loss) & ~(loss > part.allowed[subjects])
            part.allowed[subjects[stricter]] = loss[stricter]
            part.by_renewal_thickness[subjects[stricter]] = column.meaning.role == Role.RENEWAL
            bad = np.flatnonzero(np.isin(column.cells.codes[rows], list(column.causes))).tolist()
            self._account.add_faults((int(subjects[n]), column.fault(int(rows[n]))) for n in bad)

    def _settle(
        self, path: Path, slot: Slot, row_group: RowGroup, columns: Sequence[Column], positions: Index, built: Values
    ) -> None:
        rows, subjects, part = row_group.rows[positions], row_group.subjects[positions], self.parts[path]
        renewed = (
            said.values_in(rows) == 1 if (said := row_group.column_of(Role.RENEWED)) else np.zeros(len(rows), bool)
        )
        for pattern, some in self._items.by_pattern(subjects):
            renewed[some] |= self._items.values_of(value_at(pattern, (*path[:-1], RENEWED)), subjects[some]) == 1
        cap = np.where(renewed | np.isnan(built), np.inf, built)
        found = settle(columns, row_group.side, rows, built, cap, self._mean)
        self._account.add_faults((int(subjects[n]), problem) for n, problem in found.faults)
        primary = primary_columns(found.columns)
        is_wanted = np.any([each.states_in(rows) != DASH for each in primary], axis=0)
        part.state[subjects[is_wanted & (part.state[subjects] == _NOT_GAUGED)]] = _UNREAD
        governs = ~np.isnan(found.thickness) & ~(
            (part.state[subjects] == _READ) & (part.reading[subjects] <= found.thickness)
        )
        own = subjects[governs]
        part.slot, part.state[own], part.rows[own] = slot, _READ, rows[governs]
        part.reading[own], part.worked[own] = found.thickness[governs], np.minimum(found.thickness, cap)[governs]
        part.source[own], part.is_mean[own] = (
            np.maximum(found.source[governs], 0) + len(part.columns),
            found.source[governs] < 0,
        )
        part.is_renewed[own] = renewed[governs]
        part.columns += found.columns
        part.several |= set(primary) if len(primary) > 1 else set()
        for column in (each for each in primary if each.meaning.role == Role.GAUGED):
            for row in rows[column.values_in(rows) > MAX_ABOVE_AS_BUILT * cap][:_MAX_WARNINGS].tolist():
                self._above[column.cells.problem(row, f"the gauge {ABOVE_AS_BUILT}")] = None
            slips = np.flatnonzero(column.values_in(rows) > _BEYOND_AN_ECHO * cap).tolist()
            self._account.add_faults((int(subjects[n]), column.cells.problem(int(rows[n]), _A_SLIP)) for n in slips)

    def _account_for_dashes(self, dashes: Sequence[tuple[Index, Column]]) -> None:
        for subjects, column in dashes:
            gauged = self._has_gauge[subjects]
            self._account.withhold(
                subjects[~gauged], "no reading was taken: the row has only dashes, and the spec no gauge"
            )
            if gauged.any():
                first, what = int(subjects[gauged][0]), f"is not gauged under '{column.cells.heading}'"
                self._account.add_rows(self._subjects.place(first), self._subjects.names[first], what, gauged.sum())

    def _put_in_force(self) -> None:
        items = self._items
        states = {
            path: np.where(~np.isnan(part.worked) & (part.state == _NOT_GAUGED), _READ, part.state)
            for path, part in self.parts.items()
        }
        firsts = np.unique(items.chosen, return_index=True)[1]
        for state in (each for each in states.values() if each.min() < each.max()):
            firsts = items.split(state)
        for path, part in self.parts.items():
            column = max(items.values, default=-1) + 1
            items.values[column], items.values[column + 1] = part.worked, part.reading
            self.columns |= {column: path, column + 1: path}
            for number, first in enumerate(firsts.tolist()):
                if states[path][first] != _NOT_GAUGED:
                    worked = self._datum(
                        items.patterns[number], path, part, first, column if states[path][first] == _READ else -1
                    )
                    items.patterns[number] = _with_gauge(items.patterns[number], path, worked)

    def _datum(self, pattern: Group, path: Path, part: GaugedPart, subject: int, column: int) -> Datum:
        place = self._subjects.place(subject)
        if column < 0:
            return Datum(np.nan, "", place, GAUGED_NOTE)
        if part.source[subject] < 0 or not part.slot:
            own = value_at(pattern, (*path[:-1], f"{GAUGED}{path[-1]}"))
            assert isinstance(own, Datum)
            return Placeholder(1.0, own.typed, own.place, own.note, column=column)
        heading = part.columns[part.source[subject]].cells.heading
        return Placeholder(
            1.0, heading, place, note_for(part.slot, heading, place.file, is_gauge=True) or GAUGED_NOTE, column=column
        )


def _as_built(pattern: Group, path: Path) -> Value | None:
    group = value_at(pattern, path[:-1])
    if not isinstance(group, Group):
        return None
    name = str(path[-1])
    return group.get(AS_BUILT + name) or (None if GAUGED + name in group else group.get(name))


def _with_gauge(value: Value | None, path: Path, worked: Datum) -> Group:
    """Each group on the way has no place in a file, which marks it as altered."""
    group = dict(value) if isinstance(value, Group) else {}
    key, *rest = path
    assert isinstance(key, str)
    inner = group.get(key)
    if not rest:
        if built := _as_built(new_group(group, Place("")), (key,)):
            group[AS_BUILT + key] = built
        group[key] = worked
        group[GAUGED + key] = replace(worked, column=worked.column + 1) if isinstance(worked, Placeholder) else worked
    elif isinstance(inner, Rows) and isinstance(rest[0], int):
        members = [_with_gauge(each, tuple(rest[1:]), worked) if n == rest[0] else each for n, each in enumerate(inner)]
        group[key] = new_rows(members, inner.place)
    else:
        group[key] = _with_gauge(inner, tuple(rest), worked)
    return new_group(group, ROW_NAME.place)
