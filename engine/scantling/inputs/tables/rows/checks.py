"""The checks that a spec's groups get, made on all the subjects at once. A group that fails one is left unknown."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence

import numpy as np

from scantling.errors import Problem
from scantling.formulas.evaluate import Mask
from scantling.inputs.spec.field_checks import evaluate_check
from scantling.inputs.spec.scalars import other_unit
from scantling.inputs.spec.value_tree import Datum, Group, Value, new_group, value_at
from scantling.inputs.spec.variants import Path, Placeholder, blank, groups_in, replaced_at
from scantling.inputs.tables.account import Account
from scantling.inputs.tables.rows.patterns import InputColumn, Patterns
from scantling.inputs.tables.sheet import Index
from scantling.rulebook.fields import Field, FieldCheck
from scantling.units import NumberStyle

# A subject's fault, placed at its cell in a column of values, or at its row if the column is -1.
Blame = Callable[[int, int, str], Problem]


def check_rows(items: Patterns, field: Field, columns: Sequence[InputColumn], blame: Blame, account: Account) -> None:
    """Gives each subject that breaks a check its fault, and blanks the group at fault in its pattern."""
    spelt = {number: _other_units(each) for number, each in enumerate(columns) if each.slot.field.other_units}
    spoilt: dict[Path, tuple[Field, Mask]] = {}
    for pattern, subjects in items.by_pattern():
        for path, group, group_field in groups_in(pattern, field):
            # A group that the row names, or leaves as it is, was checked when it was read.
            for where, parts, message in (
                () if group.place.file else _faults(group, group_field, items, subjects, spelt)
            ):
                faulty = subjects[np.broadcast_to(where, subjects.shape)]
                if len(faulty):
                    column = _blamed([*parts, group])
                    account.add_faults((subject, blame(subject, column, message)) for subject in faulty.tolist())
                    spoilt.setdefault(path, (group_field, np.zeros(len(items.chosen), bool)))[1][faulty] = True
    for path, (group_field, where) in sorted(spoilt.items(), key=lambda each: -len(each[0])):
        for number, first in enumerate(items.split(where.astype(np.intp)).tolist()):
            if where[first]:
                items.patterns[number] = _unknown(items.patterns[number], path, group_field)


def _faults(
    group: Group, field: Field, items: Patterns, subjects: Index, spelt: Mapping[int, list[tuple[FieldCheck, Mask]]]
) -> Iterator[tuple[Mask, list[Value | None], str]]:
    def outcome(check: FieldCheck) -> tuple[Mask, Mask]:
        return evaluate_check(check, field, lambda path: items.values_of(value_at(group, path), subjects))

    for name, child in field.children.items():
        value = group.get(name)
        if child.entry.required and value is None and len(group) > ("name" in group):
            yield np.asarray(True), [], f"'{name}' is missing; give it in the spec or in a column"
        for check, used in spelt.get(value.column, ()) if isinstance(value, Placeholder) else ():
            yield used[subjects] & ~np.logical_and(*outcome(check)), [value], check.message
    for check in field.checks:
        parts = [value_at(group, path) for path in check.paths.values()]
        # An empty cell leaves its row incomplete, and is no fault besides.
        if not any(isinstance(part, Datum) and math.isnan(part.value) for part in parts):
            holds, known = outcome(check)
            yield known & ~holds, parts, check.message


def _blamed(parts: Sequence[Value | None]) -> int:
    """The first column of values among these, or inside them."""
    for part in parts:
        if isinstance(part, Placeholder) and part.column >= 0:
            return part.column
        if isinstance(part, Group) and (column := _blamed(list(part.values()))) >= 0:
            return column
    return -1


def _unknown(pattern: Group, path: Path, field: Field) -> Group:
    unknown = blank(field, pattern.place)
    group = unknown[0] if isinstance(unknown, list) else unknown
    assert isinstance(group, Group)
    if not path:
        return new_group({**group, "name": pattern["name"]}, pattern.place)
    if isinstance(path[-1], str):
        return replaced_at(pattern, path, group)
    for key, value in group.items():
        pattern = replaced_at(pattern, (*path, key), value)
    return pattern


def _other_units(column: InputColumn) -> list[tuple[FieldCheck, Mask]]:
    """The conditions on a field's own units, such as plate by weight, and the subjects that use each."""
    field = column.slot.field
    codes: dict[int, list[int]] = defaultdict(list)
    checks = {}
    texts = ((source, text) for source in column.sources for text in source.cells.texts)
    for code, (source, text) in enumerate(texts):
        if source.meaning.unit.casefold() in field.other_units or not text[-1:].isdigit():
            other = other_unit(source.with_unit(text), field, NumberStyle())
            if other and other.only_if:
                checks[id(other)] = other.only_if
                codes[id(other)].append(code)
    return [(check, np.isin(column.codes, codes[key])) for key, check in checks.items()]
