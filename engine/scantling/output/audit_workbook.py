"""An audit as a workbook: the user's own rows in their own order, with the results beside them."""

from collections.abc import Iterator, Sequence

import numpy as np

from scantling.evaluation.checks import Check
from scantling.evaluation.study_tables import Cell, number
from scantling.evaluation.verdicts import Verdict
from scantling.output.workbook import Workbook
from scantling.output.xlsx_result import add_studies
from scantling.reading.sheets import RESULT_HEADINGS
from scantling.studies.audit import Audit, Row
from scantling.studies.audit_tables import case_of, summary_table
from scantling.studies.wastage import gauged_parts, wastage_cells, wastage_headings

# Of a part's wastage, the loss, the renewal thickness and the rate. The years left are the row's, and come once.
_OF_A_PART = slice(2, -1)


def workbook_of(audit: Audit) -> bytes:
    result = audit.worst
    book = Workbook(result.title, result.document.marking)
    parts = list(gauged_parts(audit.batch).values())
    book.add_sheet("Rows", [*audit.survey.typed_headings(), *_headings(audit, parts)], _rows(audit, parts))
    add_studies(book, [summary_table(audit)])
    notes = (*result.left_out, *result.rests_on)
    book.add_sheet("Basis", ["Kind", "About", "Reason"], ((note.kind, note.title, note.reason) for note in notes))
    return book.content()


def _headings(audit: Audit, parts: Sequence[str]) -> Iterator[str]:
    yield from RESULT_HEADINGS
    yield from (f"{criterion.id}: margin" for criterion in audit.applied)
    wastage = wastage_headings(audit.setting.spec.settings.units)
    yield from (f"{part}: {heading.lower()}" for part in parts for heading in wastage[_OF_A_PART])
    if parts:
        yield f"Wastage: {wastage[-1].lower()}"


def _rows(audit: Audit, parts: Sequence[str]) -> Iterator[list[Cell]]:
    survey = audit.survey
    columns = [(survey.as_typed(n), column.codes) for n, column in enumerate(survey.sheet.columns)]
    margins = [audit.by_criterion[criterion].margin for criterion in audit.applied]
    for index, row in enumerate(audit.rows(np.arange(len(audit)))):
        typed = [cells[codes[index]] for cells, codes in columns]
        yield [*typed, *_results(row), *(number(each[index]) for each in margins), *_wastage(row, parts)]


def _results(row: Row) -> tuple[Cell, ...]:
    check = row.governing if row.verdict != Verdict.NOT_APPLICABLE else None
    criterion = f"{check.id} {check.title}" if check else None
    return row.verdict, row.margin, criterion, case_of(row), "yes" if row.sensitive else None, _open(row.checks)


def _open(checks: Sequence[Check]) -> str:
    notes = (note for check in checks for note in (*check.missing, *check.limits, *check.warnings))
    return "; ".join(dict.fromkeys(f"{note.kind}: {note.title}" for note in notes))


def _wastage(row: Row, parts: Sequence[str]) -> list[Cell]:
    found = {part.part: wastage_cells(part)[_OF_A_PART] for part in row.wastage}
    absent = (None,) * len(wastage_headings("us")[_OF_A_PART])
    years = [next((part.years_left for part in row.wastage), None)] if parts else []
    return [*(cell for part in parts for cell in found.get(part, absent)), *years]
