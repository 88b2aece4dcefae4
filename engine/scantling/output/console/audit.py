"""An audit, and how its table was read, on the console."""

from dataclasses import replace
from itertools import islice

from rich.console import Console

from scantling.inputs.tables.account import Account
from scantling.output.console.result import checks_table, print_verdict
from scantling.output.console.studies import print_studies
from scantling.output.console.terminal import plain
from scantling.output.summary import override_in_words
from scantling.studies.audit import Audit
from scantling.studies.audit_tables import account_table, conditions_in_words, listed_rows, summary_table

_MAX_LISTED = 40
_CHECKS_IN_A_TABLE = 500


def print_audit(console: Console, audit: Audit, every_case: bool) -> None:
    """The worst rows, what of the table was not used, and the verdict."""
    result = audit.worst
    standards = ", ".join(standard.short_title for standard in result.standards)
    console.print(plain(f"{result.title}: {standards}", "bold"))
    console.print()
    checks = audit.all_checks() if every_case else iter(())
    while some := list(islice(checks, _CHECKS_IN_A_TABLE)):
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
    print_verdict(console, result, audit.verdict, True in audit.sensitive, conditions_in_words(audit))


def print_account(console: Console, account: Account, summary: str) -> None:
    """What each part of a table was taken to be, for a dry run."""
    print_studies(console, [account_table(account)])
    console.print(plain(summary), soft_wrap=True)
