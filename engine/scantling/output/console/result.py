"""A result at a glance: the verdict, the margins, and what is open."""

from collections.abc import Iterable, Sequence

from rich import box
from rich.console import Console
from rich.table import Table

from scantling.evaluation.checks import Check, format_margin
from scantling.evaluation.result import Result
from scantling.evaluation.study_tables import Least, cell_text
from scantling.evaluation.verdicts import Verdict, by_severity
from scantling.output.console.studies import print_studies
from scantling.output.console.terminal import plain, verdict_text
from scantling.output.failure_modes import unchecked_in_words
from scantling.output.summary import criteria_of, items_of_checks, open_items
from scantling.units import format_number

_MAX_IN_FULL, _ROWS_AT_A_GLANCE = 40, 15


def print_result(console: Console, result: Result, checks: Sequence[Check], every_case: bool = False) -> None:
    """`checks` are the ones to list. Where they are many, plain passes are only counted."""
    standards = ", ".join(standard.short_title for standard in result.standards)
    console.print(plain(f"{result.title}: {standards}" if standards else result.title, "bold"))
    applying = [check for check in checks if every_case or check.verdict != Verdict.NOT_APPLICABLE]
    shown = applying if every_case or len(applying) <= _MAX_IN_FULL else _most_severe(applying)
    if shown:
        console.print(checks_table(shown, "Case" if every_case else "Governing case"))
    if passing := len(applying) - len(shown):
        console.print(plain(f"Passed: {passing:,} more; the report, --json and --all list them.", "dim"))
    if hidden := len(checks) - len(applying):
        console.print(plain(f"Not applicable: {hidden} more; --all lists them.", "dim"))
    _print_open_items(console, result)
    print_studies(console, result.studies)
    print_verdict(console, result, result.verdict, any(check.sensitive for check in result.checks))


def _most_severe(checks: Sequence[Check]) -> list[Check]:
    """Worst first: every check that is not a plain pass, and then the least margins, one to a criterion."""
    troubled = [check for check in checks if check.verdict != Verdict.PASS or check.sensitive]
    least = (each.worst for each in criteria_of(checks))
    passing = sorted(
        (check for check in least if check.verdict == Verdict.PASS and not check.sensitive), key=by_severity
    )
    return sorted(troubled + passing[: max(0, _ROWS_AT_A_GLANCE - len(troubled))], key=by_severity)


def checks_table(checks: Iterable[Check], case_heading: str) -> Table:
    """A line for each check, with its verdict and margin first."""
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
    table.add_column("Verdict", overflow="fold", min_width=4)
    table.add_column("Margin", justify="right", no_wrap=True, min_width=6)
    for heading in ("Criterion", "Subject", "Demand / capacity", case_heading):
        table.add_column(heading, overflow="fold")
    for check in checks:
        sides = ["-" if side is None else format_number(side) for side in (check.demand, check.capacity)]
        table.add_row(
            verdict_text(check.verdict, check.sensitive),
            format_margin(check.margin),
            plain(f"{check.id} {check.title}"),
            plain(check.subject),
            plain("" if sides == ["-", "-"] else f"{' / '.join(sides)} {check.unit}"),
            plain(", ".join(check.case.values())),
        )
    return table


def _print_open_items(console: Console, result: Result) -> None:
    def figures(check: Check) -> Iterable[str]:
        shown = check.figures if check.verdict == Verdict.FAIL else ()
        values = (cell_text(Least(each.value) if each.is_least else each.value) for each in shown)
        return (f"{each.title.lower()} {value} {each.unit}".rstrip() for each, value in zip(shown, values, strict=True))

    failing = items_of_checks(result, "In the failing case, for that criterion alone", figures)
    for group in (*open_items(result), failing):
        _print_list(console, group.heading, [": ".join(filter(None, item)) for item in group.items])


def print_verdict(console: Console, result: Result, verdict: Verdict, sensitive: bool, remark: str = "") -> None:
    """The closing lines. An audit's verdict is that of all its rows, where `result` has only the worst."""
    if unchecked := unchecked_in_words(result.failure_modes):
        console.print(plain(f"Not checked: {unchecked}.", "dim"), soft_wrap=True)
    if count := sum(note.kind == "assumed" for note in result.rests_on):
        console.print(plain(f"Assumed values behind these verdicts: {count}. The report and --json list them.", "dim"))
    if remark:
        console.print(plain(remark), soft_wrap=True)
    line = plain("Verdict: ") + verdict_text(verdict, sensitive and verdict == Verdict.PASS)
    if least := result.least:
        line += plain(f". Least margin {format_margin(least.margin)}, {least.id} {least.title}, {least.subject}.")
    elif not result.table_file and all(check.verdict == Verdict.NOT_APPLICABLE for check in result.checks):
        line += plain(". Nothing was checked: the spec describes nothing to which a criterion applies.")
    console.print(line, soft_wrap=True)


def _print_list(console: Console, heading: str, items: Sequence[str], most: int = 40) -> None:
    if items:
        console.print(plain(heading, "bold"))
        more = [f"and {len(items) - most} more; --json lists all"] if len(items) > most else []
        for item in (*items[:most], *more):
            console.print(plain(f"  - {item}"), soft_wrap=True)
        console.print()
