"""An audit on the console and as JSON."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import replace

from rich.console import Console

from scantling.evaluation.checks import format_margin
from scantling.evaluation.study_tables import number
from scantling.evaluation.verdicts import VERDICTS, Verdict
from scantling.output.account_views import account_json
from scantling.output.console.result import checks_table, print_unchecked, verdict_text
from scantling.output.console.studies import print_studies
from scantling.output.console.terminal import plain
from scantling.output.json.result import check_json, summary_json
from scantling.output.summary import override_in_words
from scantling.studies.audit import Audit
from scantling.studies.audit_tables import account_table, conditions_in_words, listed_rows, summary_table

_MAX_LISTED = 40
_CHECKS_IN_A_TABLE = 500
_TO_JSON = json.JSONEncoder(allow_nan=False).encode


def print_audit(console: Console, audit: Audit, every_case: bool) -> None:
    result = audit.worst
    standards = ", ".join(standard.short_title for standard in result.standards)
    console.print(plain(f"{result.title}: {standards}", "bold"))
    console.print()
    checks = audit.all_checks() if every_case else iter(())
    while some := [check for _, check in zip(range(_CHECKS_IN_A_TABLE), checks, strict=False)]:
        console.print(checks_table(some, "Case"))
    unused = account_table(audit.survey.account, only_unused=True)
    unused = replace(
        unused, rows=unused.rows[:_MAX_LISTED], note="--dry-run shows what every part of the table was taken to be."
    )
    print_studies(console, [*listed_rows(audit, _MAX_LISTED), *[unused] * bool(unused.rows), summary_table(audit)])
    for override in result.overrides:
        console.print(plain(f"Override, in the worst rows: {override_in_words(override)}"), soft_wrap=True)
    for note in result.left_out:
        console.print(plain(f"Left out: {'. '.join(filter(None, (note.title, note.reason)))}"), soft_wrap=True)
    print_unchecked(console, result)
    if assumed := sum(note.kind == "assumed" for note in result.rests_on):
        console.print(
            plain(f"Assumed values behind these verdicts: {assumed}. The report and --json list them.", "dim")
        )
    if conditions := conditions_in_words(audit):
        console.print(plain(conditions), soft_wrap=True)
    line = plain("Verdict: ") + verdict_text(audit.verdict, audit.verdict == Verdict.PASS and True in audit.sensitive)
    if least := result.least:
        line += plain(f". Least margin {format_margin(least.margin)}, {least.id} {least.title}, {least.subject}.")
    console.print(line, soft_wrap=True)


def audit_lines(audit: Audit, every_case: bool) -> Iterator[str]:
    """A check's JSON with the key "rows" added, a row or a check a line. Both lists have the worst row first."""
    summary = summary_json(audit.worst) | {"tables": [], "studies": [summary_table(audit).as_json()]}
    summary["inputs"] = summary["inputs"][: len(audit.context.spec.typed)]
    summary["account"] = account_json(audit.survey.account)
    yield "{"
    yield from (f"{_TO_JSON(key)}: {_TO_JSON(value)}," for key, value in summary.items())
    yield from _list_lines("rows", _rows_json(audit), ",")
    yield from _list_lines(
        "checks", map(check_json, audit.all_checks() if every_case else audit.governing_checks()), "}"
    )


def _list_lines(key: str, items: Iterable[object], end: str) -> Iterator[str]:
    previous = f'"{key}": ['
    for count, item in enumerate(items):
        yield previous + ("," if count else "")
        previous = _TO_JSON(item)
    yield f"{previous}]{end}"


def _rows_json(audit: Audit) -> Iterator[dict[str, object]]:
    order = audit.worst_first
    columns = (
        audit.survey.subjects.lines,
        audit.row_verdicts.severity,
        audit.row_verdicts.decided_margin,
        audit.sensitive,
    )
    rows = zip(order.tolist(), *(column[order].tolist() for column in columns), audit.wastage(order), strict=True)
    for row, line, severity, margin, sensitive, parts in rows:
        yield {
            "name": audit.survey.names[row],
            "line": line,
            "sheet": audit.survey.subjects.table_of(row).sheet.tab,
            "faults": list(map(str, audit.survey.account.faults.get(row, ()))),
            "verdict": VERDICTS[severity],
            "margin": number(margin),
            "sensitive": sensitive,
            "wastage": [{key: getattr(part, key) for key in part.__slots__} for part in parts],
        }
