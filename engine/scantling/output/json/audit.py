"""An audit, and how its table was read, as JSON."""

from collections.abc import Iterator, Sequence

from scantling.evaluation.study_tables import number
from scantling.evaluation.verdicts import VERDICTS
from scantling.inputs.tables.account import Account
from scantling.output.json.result import FORMAT, Json, check_json, document_lines, summary_json, warnings_json
from scantling.studies.audit import Audit
from scantling.studies.audit_tables import summary_table


def audit_lines(audit: Audit, every_case: bool) -> Iterator[str]:
    """A check's JSON with the key "rows" added, a row or a check a line. Both lists have the worst row first."""
    summary = summary_json(audit.worst) | {"tables": [], "studies": [summary_table(audit).as_json()]}
    summary["inputs"] = summary["inputs"][: len(audit.context.spec.typed)]
    summary["account"] = _account_json(audit.survey.account)
    checks = audit.all_checks() if every_case else audit.governing_checks()
    return document_lines(summary, rows=rows_json(audit), checks=map(check_json, checks))


def rows_json(audit: Audit) -> Iterator[Json]:
    """Each row's verdict and wastage, the worst first."""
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


def _account_json(account: Account) -> list[Json]:
    return [
        {
            "kind": entry.kind,
            "place": str(entry.place),
            "typed": entry.typed,
            "taken_as": entry.taken_as,
            "used": entry.used,
            "withholds": bool(entry.remedy),
            "remedy": entry.remedy,
        }
        for entry in account.entries
    ]


def dry_run_json(account: Account, names: Sequence[str]) -> Json:
    """How a table was read, and the subjects that were found in it."""
    found = {"format": FORMAT, "account": _account_json(account), "subjects": list(names)}
    return found | warnings_json(account.all_warnings())
