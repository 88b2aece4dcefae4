"""A result as a workbook: every case, with numbers as numbers and their units in the headings."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import PurePath

from scantling.evaluation.checks import Check
from scantling.evaluation.listings import Table
from scantling.evaluation.result import Result
from scantling.evaluation.study_tables import StudyTable
from scantling.output.failure_modes import mode_sheets, unchecked_in_words
from scantling.output.summary import open_items
from scantling.output.xlsx.workbook import Sheet, workbook_bytes


def workbook_of(result: Result) -> bytes:
    """The content of the XLSX file of a check."""
    return workbook_bytes(_sheets(result), result.title, result.document.marking)


def study_sheet(study: StudyTable) -> Sheet:
    """With its note, if it has one, under the rows."""
    note = [(), (study.title,), (study.note,)] if study.note else []
    return Sheet(study.title, study.headings, [*study.rows, *note])


def _sheets(result: Result) -> Iterator[Sheet]:
    yield Sheet("Summary", ["Item", "Value"], _summary(result))
    headings = ["Rule", "Criterion", "Subject", "Governing case", "Verdict", "Margin", "Sensitive", "Cases", "Remarks"]
    yield Sheet("Governing", headings, map(_governing_row, result.checks))
    yield from _case_sheets(result)
    yield from map(study_sheet, (*mode_sheets(result.failure_modes), *result.studies, *result.capability))
    yield from map(_table_sheet, (*result.tables, *result.worksheets))
    notes = dict.fromkeys((*result.rests_on, *(note for table in result.tables for note in table.notes)))
    yield Sheet("Basis", ["Kind", "Item", "Reason"], ((note.kind, note.title, note.reason) for note in notes))
    inputs = ((each.place.line, each.path, each.typed, each.as_read(result.units)) for each in result.inputs)
    yield Sheet("Inputs", ["Line", "Input", "As typed", "As read"], inputs)


def _summary(result: Result) -> Iterator[Sequence[object]]:
    yield "Title", result.title
    yield "Verdict", result.verdict
    if least := result.least:
        yield "Least margin", least.margin
        yield "Least margin in", ", ".join((f"{least.id} {least.title}", least.subject, *least.case.values()))
    yield from (("Checked against", f"{each.title}, {each.edition}".rstrip(", ")) for each in result.standards)
    document = result.document.model_dump(exclude={"paper"})
    yield from ((f"Document {name}", value) for name, value in document.items() if value)
    yield "Spec", PurePath(result.spec_file).name
    yield "Program", f"Scantling {result.version}"
    yield "Rules, SHA-256", result.rules_digest
    if unchecked := unchecked_in_words(result.failure_modes):
        yield "Not checked", unchecked
    for group in open_items(result):
        yield from ((group.heading, ": ".join(filter(None, item))) for item in group.items)
    yield from (("Warning", warning.message) for warning in result.warnings)


def _remarks(check: Check) -> str:
    notes = (("Missing: ", check.missing), ("", check.limits), ("Warning: ", check.warnings), ("", check.reasons))
    deviation = [f"Deviation: {check.deviation.title}"] if check.deviation else []
    return "; ".join([*(prefix + note.title for prefix, each in notes for note in each), *deviation])


def _governing_row(check: Check) -> Sequence[object]:
    named = check.rule, check.title, check.subject, ", ".join(check.case.values())
    return *named, check.verdict, check.margin, check.sensitive, check.cases, _remarks(check)


def _case_sheets(result: Result) -> Iterator[Sheet]:
    """A sheet for each unit, so that a column has only one."""
    rules: dict[str, dict[str, None]] = defaultdict(dict)
    for check in result.checks:
        rules[check.unit][check.rule] = None
    for unit, keys in rules.items():
        axes = list(dict.fromkeys(axis for key in keys for axis in result.case_axes(key)))
        sides = [_with_unit(side, unit) for side in ("Demand", "Capacity")]
        headings = ["Rule", "Criterion", "Subject", *map(_axis_title, axes), *sides, "Margin", "Verdict", "Sensitive"]
        rows = (_case_row(check, axes) for check in result.all_checks(keys))
        title = "Cases" if len(rules) == 1 else f"Cases, {unit.replace('/', ' per ').replace('*', '·') or 'no unit'}"
        yield Sheet(title, [*headings, "Margin at worst", "Remarks"], rows)


def _case_row(check: Check, axes: Sequence[str]) -> Sequence[object]:
    named = check.rule, check.title, check.subject, *map(check.case.get, axes)
    numbers = check.demand, check.capacity, check.margin
    return *named, *numbers, check.verdict, check.sensitive, check.worst_margin, _remarks(check)


def _table_sheet(table: Table) -> Sheet:
    axes = list(dict.fromkeys(axis for row in table.rows for axis in row.case))
    headings = [*map(_axis_title, (table.subject, *axes)), *(_with_unit(h.title, h.unit) for h in table.headings)]
    headings += [f"{each.name} {part}" for each in table.criteria for part in ("margin", "verdict")]
    rows = (
        (
            row.subject,
            *map(row.case.get, axes),
            *row.cells,
            *(part for each in row.verdicts for part in ((each.margin, each.verdict) if each else (None, None))),
        )
        for row in table.rows
    )
    return Sheet(table.title, headings, rows)


def _axis_title(axis: str) -> str:
    return axis.replace("_", " ").capitalize()


def _with_unit(title: str, unit: str) -> str:
    return f"{title} ({unit})" if unit else title
