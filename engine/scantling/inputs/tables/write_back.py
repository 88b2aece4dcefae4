"""A survey's subjects as rows of one plain table, which gives the same results if it is audited again."""

import re
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from scantling.inputs.spec.variants import words_for
from scantling.inputs.tables.account import address
from scantling.inputs.tables.layout.cells import ABSENT, Cells, Column, bare_numbers
from scantling.inputs.tables.rows.patterns import InputColumn
from scantling.inputs.tables.sheet import Date, Formatted, Stored, Unreadable, shown
from scantling.inputs.tables.survey import Survey
from scantling.units import System, display_unit, parse_unit

Written = str | float | None
_Column = tuple[str, Iterable[Written]]


def rows_written_back(survey: Survey, system: System) -> tuple[list[str], Iterator[Sequence[Written]]]:
    """The file's own columns if it is one plain table, and otherwise a column for each input that it gives."""
    columns = list(_own_columns(survey) if survey.subjects.are_the_rows else _plain_columns(survey, system))
    causes = survey.account.causes(survey.size)
    if (causes and not survey.subjects.are_the_rows) or any(each.kind != "column" for each in survey.account.unread):
        unsettled = (
            "; ".join(note.title for note, mask in causes.items() if mask[n]) or None for n in range(survey.size)
        )
        columns.append(("Unsettled", unsettled))
    return [heading for heading, _ in columns], zip(*(cells for _, cells in columns), strict=True)


def _own_columns(survey: Survey) -> Iterator[_Column]:
    (table,) = survey.subjects.tables
    used = {column.cells.position: column for column in table.columns.used}
    for cells in table.all_cells:
        column = used.get(cells.position)
        heading = _heading(column) if column else cells.heading
        yield heading, map(_as_typed(cells, column, survey).__getitem__, cells.codes.tolist())


def _heading(column: Column) -> str:
    """With any unit that it took from elsewhere."""
    heading, unit = column.cells.heading, column.meaning.unit
    has_it = not unit or re.search(rf"(?<![a-z]){re.escape(unit)}(?![a-z])", heading, re.IGNORECASE)
    return heading if has_it else f"{heading} ({unit})"


def _as_typed(cells: Cells, column: Column | None, survey: Survey) -> list[Written]:
    """A column's different cells. One that was read as a bare number is a number."""
    is_numeric = bool(column and column.meaning.is_numeric)
    numbers = bare_numbers(column, survey.style) if column and is_numeric else {}

    def written(text: str) -> Written:
        if isinstance(text, Unreadable):
            return str(text) if isinstance(text, Date) else f"{text} ({text.cause.partition(';')[0]})"
        if isinstance(text, Formatted) and not is_numeric:
            return shown(text)
        if isinstance(text, Stored) and text[-1].isdigit():
            return float(text)
        return numbers.get(text, str(text) or None)

    return list(map(written, cells.texts))


def _plain_columns(survey: Survey, system: System) -> Iterator[_Column]:
    assert survey.axis.field
    everyone = range(survey.size)
    yield "Name", survey.names
    yield "# Source", (address(survey.subjects.place(each)) for each in everyone)
    for slot, column in survey.maker.by_slot.items():
        yield slot.words.capitalize(), [_input(column, each) for each in everyone]
    unit = display_unit(parse_unit("in"), system)
    for path, part in survey.gauging.parts.items():
        words = words_for(survey.axis.field, path)
        if part.slot:
            yield f"{words} gauged ({unit})", _lengths(part.reading / unit.size)
        if not np.isnan(part.allowed).all():
            yield f"{words} allowed diminution ({unit})", _lengths(part.allowed / unit.size)
    renewed = np.any([part.is_renewed for part in survey.gauging.parts.values()], axis=0)
    if renewed.any():
        yield "Renewed", ("yes" if each else None for each in renewed.tolist())


def _input(column: InputColumn, subject: int) -> Written:
    if column.states[subject] == ABSENT:
        return "-"
    source, row = column.source(subject)
    text = source.cells.text(row)
    if source.meaning.is_numeric and not np.isnan(value := column.values[subject]):
        unit = column.slot.field.unit
        return source.with_unit(text) if "," not in text else f"{value / unit.size:.12g} {unit}"
    return str(text) or None


def _lengths(values: np.ndarray) -> Iterator[Written]:
    return ("-" if np.isnan(value) else float(f"{value:.12g}") for value in values.tolist())
