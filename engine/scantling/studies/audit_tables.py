"""The tables that sum up an audit."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import PurePath
from typing import TYPE_CHECKING

import numpy as np

from scantling.evaluation.study_tables import Cell, Margin, StudyTable, number
from scantling.evaluation.verdicts import CONCERN, Verdict
from scantling.studies.trial import Standing
from scantling.studies.wastage import wastage_tables

if TYPE_CHECKING:
    from scantling.studies.audit import Audit, Row

MOST_LISTED = 200
_MOST_NAMED = 3
_COUNTED = (Verdict.FAIL, Verdict.OUT_OF_RANGE, Verdict.INCOMPLETE, Verdict.PASS, Verdict.NOT_APPLICABLE)
_OPEN = {"missing": "Missing", "limit": "Out of range", "warning": "Warning"}


def audit_tables(audit: "Audit", worked: int) -> Iterator[StudyTable]:
    """For a report, whose other sections are about the `worked` rows alone."""
    rest = f" The rest of this report works out the {worked} that govern." if worked < len(audit) else ""
    summary = summary_table(audit)
    overall = ((len(audit), *summary.rows[-1][1:]),)
    yield replace(
        summary, note=summary.note + rest, headings=("Rows", *summary.headings[1:]), rows=overall, leading=True
    )
    yield replace(summary, key="audit-criteria", title="Rows by criterion", note="")
    yield from listed_rows(audit, MOST_LISTED)


def listed_rows(audit: "Audit", most: int) -> Iterator[StudyTable]:
    rows = list(audit.rows(audit.worst_first[:most]))
    some = len(rows) < len(audit)
    title = f"The worst {len(rows):,} rows" if some else "Rows, the worst first"
    headings = ("Verdict", "Margin", "Row", "Criterion", "Governing case")
    note = "--xlsx and --json give every row." if some else ""
    yield StudyTable("audit-rows", title, note, headings, tuple(map(_listed, rows)))
    title = "Wastage of those rows" if some else "Wastage"
    yield from wastage_tables(title, ((row.name, row.wastage) for row in rows), audit.setting.spec.settings.units)
    if audit.open_items:
        items = tuple(
            (_OPEN[note.kind], note.title, len(found), _some(audit.survey.names, found[:_MOST_NAMED], len(found)))
            for note, found in sorted(audit.open_items.items(), key=lambda item: -len(item[1]))[:most]
        )
        more = len(audit.open_items) - len(items)
        note = f"There are {more:,} more; --xlsx and --json give each row's." if more else ""
        yield StudyTable("audit-open", "Open items", note, ("Kind", "Item", "Rows", "In"), items)


def summary_table(audit: "Audit") -> StudyTable:
    verdicts = [each for each in _COUNTED if each in (Verdict.FAIL, Verdict.PASS) or _occurs(audit, each)]

    def counted(title: str, standing: Standing) -> tuple[Cell, ...]:
        least = int(standing.margin.argmin())
        margin = number(standing.margin[least].item(), Margin)
        counts = (int((standing.concern == CONCERN[verdict]).sum()) for verdict in verdicts)
        return title, *counts, margin, None if margin is None else audit.survey.names[least]

    rows = [counted(f"{criterion.id} {criterion.title}", audit.by_criterion[criterion]) for criterion in audit.applied]
    headings = ("Criterion", *(verdict.replace("-", " ").capitalize() for verdict in verdicts), "Least margin", "In")
    sensitive = int(audit.sensitive.sum())
    note = f"Rows read: {len(audit):,}."
    note += f" Rows that pass, but not with every unprinted value at its worst: {sensitive:,}." if sensitive else ""
    title = f"Audit of {PurePath(audit.table_file[0]).name}"
    return StudyTable("audit", title, note, headings, (*rows, counted("All", audit.standing)))


def _occurs(audit: "Audit", verdict: Verdict) -> bool:
    return any(CONCERN[verdict] in each.concern for each in (audit.standing, *audit.by_criterion.values()))


def _listed(row: "Row") -> tuple[Cell, ...]:
    check = row.governing
    margin = None if row.margin is None else Margin(row.margin)
    if check is None or row.verdict == Verdict.NOT_APPLICABLE:
        return row.verdict, margin, row.name, None, None
    criterion = f"{check.id} {check.title}" + (" (sensitive)" if row.sensitive else "")
    return row.verdict, margin, row.name, criterion, case_of(row)


def case_of(row: "Row") -> str:
    """The governing case's labels, less any that only repeats the row's name."""
    check = row.governing
    labels = [check.subject.removeprefix(row.name).strip(" /"), *check.case.values()] if check else []
    return ", ".join(label for label in labels if label and label != row.name)


def _some(names: Sequence[str], rows: np.ndarray, count: int) -> str:
    return ", ".join(names[row] for row in rows.tolist()) + (f" and {count - len(rows):,} more" * (count > len(rows)))
