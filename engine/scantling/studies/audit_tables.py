"""The tables that sum up an audit."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import PurePath

import numpy as np

from scantling.evaluation.row_verdicts import RowVerdicts
from scantling.evaluation.study_tables import Cell, Margin, StudyTable, number
from scantling.evaluation.verdicts import SEVERITY, Verdict
from scantling.inputs.tables.account import Account, address
from scantling.studies.audited_table import AuditedTable, Row
from scantling.studies.diminution import Condition
from scantling.studies.wastage_tables import diminution_tables, wastage_tables

MAX_LISTED = 200
_MAX_NAMED = 3
_MAX_FAILING_NAMED = 8
_COUNTED = (Verdict.FAIL, Verdict.OUT_OF_RANGE, Verdict.INCOMPLETE, Verdict.PASS, Verdict.NOT_APPLICABLE)
_OPEN = {"missing": "Missing", "limit": "Out of range", "warning": "Warning"}


def audit_tables(audit: AuditedTable, worked: int) -> Iterator[StudyTable]:
    """For a report, whose other sections are about the `worked` rows alone."""
    rest = f" The rest of this report works out the {worked} that govern." if worked < len(audit) else ""
    summary = summary_table(audit)
    overall = ((len(audit), *summary.rows[-1][1:]),)
    yield replace(
        summary,
        note=" ".join(filter(None, (_failing_in_words(audit), summary.note, conditions_in_words(audit)))) + rest,
        headings=("Rows", *summary.headings[1:]),
        rows=overall,
        leading=True,
    )
    yield replace(summary, key="audit-criteria", title="Rows by criterion", note="")
    yield from listed_rows(audit, MAX_LISTED)
    yield account_table(audit.survey.account)


def account_table(account: Account, only_unused: bool = False) -> StudyTable:
    """What each sheet, column and skipped row was taken to be."""
    entries = [each for each in account.entries if not (only_unused and each.used and each.kind != "row")]
    rows = tuple(
        (
            address(each.place),
            each.kind.capitalize(),
            each.typed,
            f"It {each.taken_as}" + ". No row can pass" * bool(each.remedy),
        )
        for each in entries
    )
    note = f"{account.rows_not_listed:,} more skipped rows are not listed." if account.rows_not_listed else ""
    title = "Not used, or not gauged" if only_unused else "How the table was read"
    return StudyTable("audit-account", title, note, ("Place", "What", "Typed", "Taken as"), rows)


def _failing_in_words(audit: AuditedTable) -> str:
    count = int((audit.row_verdicts.severity == SEVERITY[Verdict.FAIL]).sum())
    worst = audit.worst_first[: min(count, _MAX_FAILING_NAMED)]
    return f"Failing, the worst first: {_some(audit.survey.names, worst, count)}." if count else ""


def conditions_in_words(audit: AuditedTable) -> str:
    """How many gauge readings are acceptable, substantially corroded, or to be renewed."""
    counts = ", ".join(f"{len(audit.conditions.get(each, ())):,} {each}" for each in reversed(Condition))
    return f"Readings against the allowed diminution: {counts}." if audit.conditions else ""


def _diminution(audit: AuditedTable, most: int) -> Iterator[StudyTable]:
    """The rows that are worse than acceptable, wherever they stand by their strength."""
    worse = [
        rows for each in (Condition.RENEW, Condition.SUBSTANTIAL) if (rows := audit.conditions.get(each)) is not None
    ]
    rows = np.array(list(dict.fromkeys(row for each in worse for row in each[:most].tolist()))[:most], np.intp)
    found = zip(rows.tolist(), audit.wastage(rows) if len(rows) else (), strict=True)
    named = (
        (audit.survey.names[row], [p for p in parts if p.condition != Condition.ACCEPTABLE]) for row, parts in found
    )
    if len(rows):
        title = "Substantial corrosion, and readings past the allowed diminution"
        yield from diminution_tables(title, named, audit.context.spec.settings.units, conditions_in_words(audit))


def listed_rows(audit: AuditedTable, most: int) -> Iterator[StudyTable]:
    """The `most` worst rows, with their wastage and what is open in them."""
    rows = list(audit.rows(audit.worst_first[:most]))
    some = len(rows) < len(audit)
    title = f"The worst {len(rows):,} rows" if some else "Rows, the worst first"
    headings = ("Verdict", "Margin", "Row", "Criterion", "Governing case")
    note = "--xlsx and --json give every row." if some else ""
    yield StudyTable("audit-rows", title, note, headings, tuple(map(_listed, rows)))
    title = "Wastage of those rows" if some else "Wastage"
    yield from wastage_tables(title, ((row.name, row.wastage) for row in rows), audit.context.spec.settings.units)
    yield from _diminution(audit, most)
    if audit.accounts.open_items:
        items = tuple(
            (_OPEN[note.kind], note.title, len(found), _some(audit.survey.names, found[:_MAX_NAMED], len(found)))
            for note, found in sorted(audit.accounts.open_items.items(), key=lambda item: -len(item[1]))[:most]
        )
        more = len(audit.accounts.open_items) - len(items)
        note = f"There are {more:,} more; --xlsx and --json give each row's." if more else ""
        yield StudyTable("audit-open", "Open items", note, ("Kind", "Item", "Rows", "In"), items)


def summary_table(audit: AuditedTable) -> StudyTable:
    """For each criterion and for all, how many rows have each verdict, and the least margin."""
    verdicts = [each for each in _COUNTED if each in (Verdict.FAIL, Verdict.PASS) or _occurs(audit, each)]

    def counted(title: str, rows: RowVerdicts) -> tuple[Cell, ...]:
        least = int(rows.margin.argmin())
        margin = number(rows.margin[least].item(), Margin)
        counts = (int((rows.severity == SEVERITY[verdict]).sum()) for verdict in verdicts)
        return title, *counts, margin, None if margin is None else audit.survey.names[least]

    rows = [counted(f"{criterion.id} {criterion.title}", audit.by_criterion[criterion]) for criterion in audit.applied]
    headings = ("Criterion", *(verdict.replace("-", " ").capitalize() for verdict in verdicts), "Least margin", "In")
    sensitive = int(audit.sensitive.sum())
    note = audit.survey.subjects.count_in_words
    note += f" Rows that pass, but not with every unprinted value at its worst: {sensitive:,}." if sensitive else ""
    title = f"Audit of {PurePath(audit.table_file[0]).name}"
    return StudyTable("audit", title, note, headings, (*rows, counted("All", audit.row_verdicts)))


def _occurs(audit: AuditedTable, verdict: Verdict) -> bool:
    return any(SEVERITY[verdict] in each.severity for each in (audit.row_verdicts, *audit.by_criterion.values()))


def _listed(row: Row) -> tuple[Cell, ...]:
    check = row.governing
    margin = None if row.margin is None else Margin(row.margin)
    if check is None or row.verdict == Verdict.NOT_APPLICABLE:
        return row.verdict, margin, row.name, None, None
    criterion = f"{check.id} {check.title}" + (" (sensitive)" if row.sensitive else "")
    return row.verdict, margin, row.name, criterion, case_of(row)


def case_of(row: Row) -> str:
    """The governing case's labels, less any that only repeats the row's name."""
    check = row.governing
    labels = [check.subject.removeprefix(row.name).strip(" /"), *check.case.values()] if check else []
    return ", ".join(label for label in labels if label and label != row.name)


def _some(names: Sequence[str], rows: np.ndarray, count: int) -> str:
    return ", ".join(names[row] for row in rows.tolist()) + (f" and {count - len(rows):,} more" * (count > len(rows)))
