"""A remark, or a comment on a cell, that gives a thinner reading than its row has keeps that row from passing."""

from collections.abc import Iterator, Sequence

import numpy as np

from scantling.errors import Problem
from scantling.formulas.evaluate import Mask, Values
from scantling.inputs.tables.account import Account
from scantling.inputs.tables.headings.free_text import least_reading_in, may_state_readings
from scantling.inputs.tables.headings.input_names import is_unit
from scantling.inputs.tables.headings.meanings import HeadingReader, Role
from scantling.inputs.tables.headings.user_mappings import how_to_ignore
from scantling.inputs.tables.layout.table_finder import Table
from scantling.inputs.tables.rows.gauging import Gauging
from scantling.inputs.tables.rows.subjects import Subjects
from scantling.inputs.tables.sheet import Index

_SAME_READING = 0.002
_CAUSE = "gives a thinner reading than the row has. Put it among the readings, or"


def hold_to_remarks(subjects: Subjects, gauging: Gauging, reader: HeadingReader, account: Account) -> None:
    """Adds a fault to each subject whose remark or comment gives a reading below its own."""
    for table in subjects.tables:
        row_groups = [each for each in subjects.row_groups if each.table is table]
        readings = [(each.rows, part.reading[each.subjects]) for each in row_groups for part in gauging.parts.values()]
        faults = dict(_thinner_remarks(table, readings, reader)) if readings else {}
        for row_group in row_groups if faults else ():
            pairs = zip(row_group.subjects.tolist(), row_group.rows.tolist(), strict=True)
            account.add_faults((subject, faults[row]) for subject, row in pairs if row in faults)


def _thinner_remarks(
    table: Table, readings: Sequence[tuple[Index, Values]], reader: HeadingReader
) -> Iterator[tuple[int, Problem]]:
    whole = (each.meaning for each in table.columns.used if each.meaning.role in (Role.GAUGED, Role.AS_BUILT))
    unit = next((each.unit for each in whole if is_unit(each.unit)), "mm")
    vocabulary, sheet = reader.vocabulary, table.sheet
    for cells in table.columns.remarks:
        stated = np.full(len(cells.texts), np.nan)
        for code in may_state_readings(cells.texts, vocabulary):
            stated[code] = least_reading_in(cells.texts[code], unit, vocabulary)
        for row in np.flatnonzero(_is_thinner(stated[cells.codes], readings)).tolist():
            yield row, cells.problem(row, f"'{cells.text(row)}' {_CAUSE} {how_to_ignore(cells.name)}")
    if not sheet.comments:
        return
    row_on = {line: row for row, line in enumerate(sheet.lines[table.rows].tolist())}
    own = {cells.position for cells in table.all_cells}
    stated, problems = np.full(len(table.rows), np.nan), {}
    for (line, column), text in sheet.comments.items():
        if line in row_on and column in own:
            row, least = row_on[line], least_reading_in(text, unit, vocabulary)
            place = sheet.place(int(table.rows[row]), column)
            name = f"comment {place.cell}"
            if not (np.isnan(least) or least > stated[row] or reader.user.ignores(name)):
                message = f"the comment '{' '.join(text.split())}' {_CAUSE} {how_to_ignore(name)}"
                stated[row], problems[row] = least, Problem(place, message)
    yield from ((row, problems[row]) for row in np.flatnonzero(_is_thinner(stated, readings)).tolist())


def _is_thinner(stated: Values, readings: Sequence[tuple[Index, Values]]) -> Mask:
    """Than any part or side of its row, unless it only repeats the reading of another."""
    is_below, is_repeated = np.zeros((2, len(stated)), bool)
    for rows, values in readings:
        is_below[rows] |= stated[rows] < values
        is_repeated[rows] |= np.abs(stated[rows] - values) <= _SAME_READING * values
    return np.asarray(is_below & ~is_repeated)
