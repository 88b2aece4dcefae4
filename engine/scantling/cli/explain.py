"""scantling explain"""

import json
import sys
from typing import Annotated

import typer

from scantling import api
from scantling.cli.common import COMMAND_LINE, JsonOption, RulesOption, SpecArgument, exit_with
from scantling.errors import InputError, suggestion
from scantling.evaluation.checks import Check, format_margin
from scantling.evaluation.result import Result
from scantling.evaluation.verdicts import by_severity
from scantling.output.console.terminal import console_on, plain, tell, verdict_text
from scantling.output.console.working import print_steps
from scantling.output.json.result import check_json, step_json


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
    result = api.check(spec, rules=rules or ())
    for warning in result.warnings:
        tell(f"{warning.place}: warning: {warning.message}")
    check = min(_matching(result, rule, subject, case or []), key=by_severity)
    steps = result.working(check)
    if as_json:
        print(json.dumps(check_json(check) | {"working": [step_json(step) for step in steps]}, indent=2))
        raise exit_with(check.verdict)
    console = console_on(sys.stdout)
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
    own = next((step.number for step in steps if step.kind == "criterion"), 0)
    print_steps(console, reversed(steps[:own]))
    if steps[own:]:
        console.print(plain("Shown beside the criterion", "bold underline"))
        print_steps(console, reversed(steps[own:]))
    raise exit_with(check.verdict)


def _matching(result: Result, rule: str, subject: str | None, case: list[str]) -> list[Check]:
    def narrowed(checks: list[Check], what: str, wanted: str, labels: list[tuple[str, ...]]) -> list[Check]:
        if found := [check for check, names in zip(checks, labels, strict=True) if wanted in names]:
            return found
        hint = suggestion(wanted, [name for names in labels for name in names[-1:]])
        raise InputError.at(COMMAND_LINE, f"this spec's checks have no {what} '{wanted}'{hint}")

    checks = list(result.all_checks() if case else result.checks)
    checks = narrowed(checks, "criterion", rule, [(check.rule, check.clause, check.id) for check in checks])
    if subject is not None:
        checks = narrowed(checks, "subject", subject, [(check.subject,) for check in checks])
    for pair in case:
        checks = narrowed(checks, "case", pair, [tuple(f"{k}={v}" for k, v in c.case.items()) for c in checks])
    return checks
