"""The changes between two results, on the console."""

from collections.abc import Iterable, Sequence

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from scantling.compare.changes import Changes, CheckChange
from scantling.compare.saved_results import SavedCheck
from scantling.evaluation.checks import format_margin
from scantling.output.console.terminal import plain, verdict_text

_MAX_ROWS = 200


def print_changes(console: Console, changes: Changes) -> None:
    """The two verdicts, and a table for each kind of change."""
    old, new = changes.old, changes.new
    if old.verdict == new.verdict:
        console.print(Text.assemble("Verdict: ", verdict_text(new.verdict), " in both."))
    else:
        console.print(Text.assemble("Verdict: ", verdict_text(old.verdict), " -> ", verdict_text(new.verdict), "."))
    headings = ["Criterion", "Subject", "Old", "New", "Change", "Governing case"]
    _print_table(console, "Changed verdicts", headings, [_check_row(each) for each in changes.verdicts])
    _print_table(console, "Changed margins", headings, [_check_row(each) for each in changes.margins])
    rows = [[plain(text or "(absent)") for text in (each.path, each.old, each.new)] for each in changes.inputs]
    _print_table(console, "Changed inputs", ["Input", "Old", "New"], rows)
    if changes.rules_changed:
        sides = (f"{each.rules_digest[:12]} (Scantling {each.version})" for each in (old, new))
        console.print(plain(f"The rules differ: {' -> '.join(sides)}."), soft_wrap=True)
    if not changes:
        console.print("No verdict, margin or input has changed.")


def _side(check: SavedCheck | None) -> Text:
    if check is None:
        return Text("not checked")
    margin = "" if check.margin is None else f" {format_margin(check.margin)}"
    return Text.assemble(verdict_text(check.verdict, check.sensitive), margin)


def _check_row(change: CheckChange) -> list[Text]:
    check, shift = change.either, change.shift
    cases = dict.fromkeys(", ".join(each.case.values()) for each in (change.old, change.new) if each)
    return [
        plain(f"{check.rule.partition('/')[2]} {check.title}"),
        plain(check.subject),
        _side(change.old),
        _side(change.new),
        Text("" if shift is None else f"{shift:+.2f}" if abs(shift) >= 0.01 else f"{shift:+.1g}"),
        plain(" -> ".join(cases)),
    ]


def _print_table(console: Console, title: str, headings: Iterable[str], rows: Sequence[Sequence[Text]]) -> None:
    if rows:
        table = Table(box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
        for heading in headings:
            table.add_column(heading, overflow="fold")
        for row in rows[:_MAX_ROWS]:
            table.add_row(*row)
        console.print(plain(title, "bold"), table)
        if len(rows) > _MAX_ROWS:
            console.print(f"and {len(rows) - _MAX_ROWS:,} more; --json lists all")
