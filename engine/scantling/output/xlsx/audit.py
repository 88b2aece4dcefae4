"""An audit as a workbook: the user's own rows in their own order, with the results beside them."""

from collections.abc import Iterator, Sequence

import numpy as np

from scantling.evaluation.checks import Check
from scantling.evaluation.study_tables import Cell, number
from scantling.evaluation.verdicts import Verdict
from scantling.inputs.tables.layout.table_finder import RESULT_HEADINGS
from scantling.inputs.tables.write_back import rows_written_back
from scantling.output.failure_modes import mode_sheets
from scantling.output.xlsx.result import study_sheet
from scantling.output.xlsx.workbook import Sheet, workbook_bytes
from scantling.studies.audit import Audit
from scantling.studies.audit_tables import account_table, case_of, summary_table
from scantling.studies.audited_table import Row
from scantling.studies.wastage import Wastage, gauged_parts
from scantling.studies.wastage_tables import REMAINING, wastage_cells, wastage_headings

# Of a part's wastage, the loss, the renewal thickness and the rate. The years left are the row's, and come once.
_OF_A_PART = slice(2, -1)


def workbook_of(audit: Audit) -> bytes:
    """The content of the XLSX file of an audit."""
    return workbook_bytes(_sheets(audit), audit.worst.title, audit.worst.document.marking)


def _sheets(audit: Audit) -> Iterator[Sheet]:
    result = audit.worst
    parts = list(gauged_parts(audit.batch).values())
    headings, typed = rows_written_back(audit.survey, result.units)
    rows = ([*own, *results] for own, results in zip(typed, _rows(audit, parts), strict=True))
    yield Sheet("Rows", [*headings, *_headings(audit, parts)], rows)
    yield study_sheet(summary_table(audit))
    notes = (*result.left_out, *result.rests_on)
    yield Sheet("Basis", ["Kind", "About", "Reason"], ((note.kind, note.title, note.reason) for note in notes))
    yield from map(study_sheet, [account_table(audit.survey.account), *mode_sheets(audit.failure_modes, counted=True)])


def _headings(audit: Audit, parts: Sequence[str]) -> Iterator[str]:
    yield from RESULT_HEADINGS
    yield from (f"{criterion.id}: margin" for criterion in audit.applied)
    wastage = wastage_headings(audit.context.spec.settings.units)
    yield from (f"{part}: {heading.lower()}" for part in parts for heading in wastage[_OF_A_PART])
    if parts:
        yield f"Wastage: {wastage[-1].lower()}"
    yield from (f"{part}: {heading}" for part in parts for heading in ("reading", "condition"))
    yield from (f"{part}: {REMAINING.lower()}" for part in parts)


def _rows(audit: Audit, parts: Sequence[str]) -> Iterator[list[Cell]]:
    margins = [audit.by_criterion[criterion].margin for criterion in audit.applied]
    for index, row in enumerate(audit.rows(np.arange(len(audit)))):
        yield [*_results(row), *(number(each[index]) for each in margins), *_wastage(row.wastage, parts)]


def _results(row: Row) -> tuple[Cell, ...]:
    check = row.governing if row.verdict != Verdict.NOT_APPLICABLE else None
    criterion = f"{check.id} {check.title}" if check else None
    return row.verdict, row.margin, criterion, case_of(row), "yes" if row.sensitive else None, _open(row.checks, row)


def _open(checks: Sequence[Check], row: Row) -> str:
    notes = [
        f"{each.kind}: {each.title}" for check in checks for each in (*check.missing, *check.limits, *check.warnings)
    ]
    faults = (str(fault) for fault in row.faults if not any(fault.message in note for note in notes))
    return "; ".join(dict.fromkeys((*notes, *faults)))


def _wastage(wastage: Sequence[Wastage], parts: Sequence[str]) -> Iterator[Cell]:
    found = {part.part: part for part in wastage}
    absent = (None,) * len(wastage_headings("us")[_OF_A_PART])
    for part in parts:
        yield from wastage_cells(found[part])[_OF_A_PART] if part in found else absent
    if parts:
        yield next((part.years_left for part in wastage), None)
    for part in parts:
        yield from (found[part].reading, found[part].condition) if part in found else (None, None)
    yield from (found[part].remaining or None if part in found else None for part in parts)
