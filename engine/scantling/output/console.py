"""A result at a glance: the verdict, the margins, and what is open."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from scantling.evaluation.checks import Check, format_margin
from scantling.evaluation.verdicts import Verdict
from scantling.output.terminal import plain
from scantling.result import Result
from scantling.units import format_number

_MOST_NAMED = 4
_STYLES = {Verdict.PASS: "bold green", Verdict.FAIL: "bold red", Verdict.NOT_APPLICABLE: "dim"}


def verdict_text(verdict: Verdict, sensitive: bool = False) -> Text:
    return Text(verdict.upper() + (" (sensitive)" if sensitive else ""), style=_STYLES.get(verdict, "bold yellow"))


def case_text(check: Check) -> str:
    return ", ".join(check.case.values())


def print_result(console: Console, result: Result, checks: Sequence[Check], every_case: bool = False) -> None:
    standards = ", ".join(standard.short_title for standard in result.standards)
    console.print(plain(f"{result.title}: {standards}" if standards else result.title, "bold"))
    shown = [check for check in checks if every_case or check.verdict != Verdict.NOT_APPLICABLE]
    if shown:
        console.print(checks_table(shown, "Case" if every_case else "Governing case"))
    if hidden := len(checks) - len(shown):
        console.print(plain(f"Not applicable: {hidden} more; --all lists them.", "dim"))
    print_open_items(console, result)
    print_verdict(console, result)


def checks_table(checks: Iterable[Check], case_heading: str) -> Table:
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
            plain(case_text(check)),
        )
    return table


def print_open_items(console: Console, result: Result) -> None:
    def section(heading: str, items_of: Callable[[Check], Iterable[str]]) -> None:
        holders: dict[str, list[Check]] = defaultdict(list)
        for check in result.checks:
            for item in items_of(check):
                holders[item].append(check)
        _print_list(console, heading, [f"{_named(checks)}: {item}" for item, checks in holders.items()])

    def failing(check: Check) -> bool:
        return check.verdict == Verdict.FAIL

    section("Missing inputs", lambda check: (note.title for note in check.missing))
    section("Outside the range of the method", lambda check: (note.title for note in check.limits))
    section("Warnings", lambda check: (note.title for note in check.warnings))
    section(
        "Sensitive: passes, but not with every unprinted value at its worst",
        lambda check: [f"margin {format_margin(check.worst_margin)} at worst"] if check.sensitive else [],
    )
    section(
        "In the failing case",
        lambda check: (
            f"{figure.title.lower()} {format_number(figure.value)} {figure.unit}".rstrip()
            for figure in check.figures
            if failing(check)
        ),
    )
    section(
        "Failures that rest on a stand-in",
        lambda check: (f"{note.title}. {note.reason}" for note in check.stand_ins if failing(check)),
    )
    section("Deviations", lambda check: [f"{note.title}. {note.reason}" for note in [check.deviation] if note])
    _print_list(console, "Left out", [". ".join(filter(None, (note.title, note.reason))) for note in result.left_out])


def print_verdict(console: Console, result: Result) -> None:
    if assumed := sum(note.kind == "assumed" for note in result.rests_on):
        console.print(
            plain(f"Assumed values behind these verdicts: {assumed}. The report and --json list them.", "dim")
        )
    line = Text.assemble(
        "Verdict: ",
        verdict_text(
            result.verdict, any(check.sensitive for check in result.checks) and result.verdict == Verdict.PASS
        ),
    )
    if least := result.least:
        line += plain(f". Least margin {format_margin(least.margin)}, {least.id} {least.title}, {least.subject}.")
    elif all(check.verdict == Verdict.NOT_APPLICABLE for check in result.checks):
        line += plain(". Nothing was checked: the spec describes nothing to which a criterion applies.")
    console.print(line, soft_wrap=True)


def _named(checks: Sequence[Check]) -> str:
    def some(names: Iterable[str]) -> str:
        distinct = list(dict.fromkeys(names))
        more = f" and {len(distinct) - _MOST_NAMED} more" if len(distinct) > _MOST_NAMED else ""
        return ", ".join(distinct[:_MOST_NAMED]) + more

    return f"{some(check.subject for check in checks)} ({some(check.id for check in checks)})"


def _print_list(console: Console, heading: str, items: Sequence[str], most: int = 40) -> None:
    if items:
        console.print(plain(heading, "bold"))
        for item in [
            *items[:most],
            *([f"and {len(items) - most} more; --json lists all"] if len(items) > most else []),
        ]:
            console.print(plain(f"  - {item}"), soft_wrap=True)
        console.print()
