"""A result, an audit and a working as Jupyter shows them: short, with the worst first, and with all that is open."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from scantling.errors import Problem
from scantling.evaluation.checks import Checks, format_margin
from scantling.evaluation.html_tables import html_line, html_table
from scantling.evaluation.result import Result
from scantling.evaluation.steps import Step
from scantling.evaluation.verdicts import Verdict, by_severity
from scantling.formulas.render import as_text
from scantling.output.failure_modes import unchecked_in_words
from scantling.output.summary import open_items

if TYPE_CHECKING:
    from scantling.studies.audit import Audit

_MAX_ROWS, _MAX_ITEMS, _MAX_STEPS = 20, 10, 300


def result_html(result: Result) -> str:
    """The verdict, the checks that apply, and what is open."""
    applying = sorted((check for check in result.checks if check.verdict != Verdict.NOT_APPLICABLE), key=by_severity)
    is_sensitive = any(check.sensitive for check in applying)
    return _verdict(result, is_sensitive) + Checks(applying)._repr_html_() + _open(result)


def audit_html(audit: "Audit") -> str:
    """The verdict, the count of rows with each verdict, the worst rows, and what is open."""
    from scantling.studies.audit_tables import listed_rows, summary_table

    summary, worst_rows = summary_table(audit), next(listed_rows(audit, _MAX_ROWS))
    return (
        _verdict(audit.worst, bool(audit.sensitive.any()))
        + html_line(summary.note)
        + html_table(("Rows", *summary.headings[1:]), [(f"{len(audit):,}", *list(summary.shown())[-1][1:])], 1)
        + html_table(worst_rows.headings, worst_rows.shown(), len(audit))
        + _open(audit.worst)
    )


def working_html(steps: Sequence[Step]) -> str:
    """A line for each step: symbols, numbers and result, with its clause and its basis."""

    def cells(step: Step) -> tuple[object, ...]:
        sides = (step.equation.symbols, step.equation.numbers) if step.equation else ()
        formula = (":  " if step.kind == "criterion" else " = ").join(
            dict.fromkeys(filter(None, (step.symbol, *(as_text(side) for side in sides if side))))
        )
        result = "not known" if step.result is None else f"{step.result} {step.unit}"
        result = "" if step.kind == "criterion" else result
        references = ", ".join(filter(None, (step.id, step.clause, step.source, *step.case.values())))
        return step.number, step.title, formula, result, references, step.basis

    return html_table(
        ("Step", "Quantity", "Formula", "Result", "From", "Basis"), map(cells, steps), len(steps), _MAX_STEPS
    )


def list_html(heading: str, items: Sequence[object]) -> str:
    """The first few items under a heading, or nothing if there are none."""
    return html_table((heading,), ((item,) for item in items), len(items), _MAX_ITEMS)


def warnings_html(warnings: Sequence[Problem]) -> str:
    """What a command would have said on standard error."""
    return list_html("Warnings about the input", warnings)


def _verdict(result: Result, is_sensitive: bool) -> str:
    sensitive = " (sensitive)" if is_sensitive and result.verdict == Verdict.PASS else ""
    least = result.least
    where = f" Least margin {format_margin(least.margin)}, {least.id} {least.title}, {least.subject}." if least else ""
    return html_line(result.title, bold=True) + html_line(result.verdict, sensitive, where)


def _open(result: Result) -> str:
    lists = (
        list_html(each.heading, [": ".join(filter(None, item)) for item in each.items]) for each in open_items(result)
    )
    unchecked = unchecked_in_words(result.failure_modes)
    return "".join(lists) + warnings_html(result.warnings) + html_line(unchecked and f"Not checked: {unchecked}.")
