"""scantling explain"""

import sys
from typing import Annotated

import typer

from scantling import api
from scantling.cli.common import JsonOption, RulesOption, SpecArgument, exit_with, print_json, tell_warnings
from scantling.evaluation.checks import format_margin
from scantling.output.console.terminal import console_on, plain, verdict_text
from scantling.output.console.working import print_steps


def explain(
    spec: SpecArgument,
    rule: Annotated[str, typer.Argument(metavar="RULE", help="A criterion, such as dds-130-2/T-4 or T-4.")],
    subject: Annotated[str | None, typer.Option(help="Explain this subject, not the worst one.")] = None,
    case: Annotated[
        list[str] | None, typer.Option(metavar="AXIS=LABEL", help="Explain the worst case with this label.")
    ] = None,
    as_json: JsonOption = False,
    rules: RulesOption = None,
) -> None:
    """Show a criterion's governing case, from the verdict down to the inputs."""
    found = api.explain(spec, rule, subject=subject, case=case or (), rules=rules or ())
    tell_warnings(found.warnings)
    if as_json:
        print_json(found.to_dict())
    else:
        _print(found)
    raise exit_with(found.verdict)


def _print(found: "api.Explanation") -> None:
    console, check = console_on(sys.stdout), found.check
    margin = "" if check.margin is None else f", margin {format_margin(check.margin)}"
    heading = plain(f"{check.rule} {check.title}, {check.subject}: ", "bold")
    console.print(heading + verdict_text(check.verdict, check.sensitive) + plain(margin), soft_wrap=True)
    if check.case:
        console.print(plain("; ".join(f"{axis}: {label}" for axis, label in check.case.items())), soft_wrap=True)
    for note in (*check.missing, *check.limits, *check.warnings, *check.reasons):
        console.print(plain(f"{note.kind}: {note.title}", "yellow"), soft_wrap=True)
    for note in check.hangs_on if check.sensitive else ():
        console.print(plain(f"sensitive: a case fails without the given {note.title}", "yellow"), soft_wrap=True)
    console.print()
    own, beside = found.from_the_verdict_down()
    print_steps(console, own)
    if beside:
        console.print(plain("Shown beside the criterion", "bold underline"))
        print_steps(console, beside)
