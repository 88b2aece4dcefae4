"""scantling audit"""

import sys
from contextlib import nullcontext
from pathlib import Path
from typing import Annotated, Any

import numpy as np
import typer

from scantling import api
from scantling.cli.common import BAD_INPUT, INCOMPLETE, JsonOption, RulesOption, SpecArgument, exit_with
from scantling.cli.delivery import AllOption, Delivery, HtmlOption, PdfOption, ReportOption
from scantling.cli.progress import ProgressBar
from scantling.errors import InputError, Place
from scantling.output.console.terminal import console_on, tell
from scantling.output.files import write_whole


def audit(
    spec: SpecArgument,
    table: Annotated[Path, typer.Argument(metavar="TABLE", help="A CSV, XLSX, XLS or ODS file of subjects.")],
    pdf: PdfOption = None,
    html: HtmlOption = None,
    xlsx: Annotated[
        Path | None, typer.Option("--xlsx", metavar="FILE", help="Write your rows back, with the results beside them.")
    ] = None,
    report: ReportOption = None,
    as_json: JsonOption = False,
    every_case: AllOption = False,
    rules: RulesOption = None,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Show what each sheet, column and skipped row is taken to be, and stop.")
    ] = False,
    meanings: Annotated[
        list[str] | None,
        typer.Option("--map", metavar="HEADING=MEANING", help="As in 'Dicke=gauged thickness (mm)'. May be repeated."),
    ] = None,
    ignore: Annotated[
        list[str] | None,
        typer.Option("--ignore", metavar="NAME", help="Set a column, sheet or row aside. May be repeated."),
    ] = None,
    mean: Annotated[bool, typer.Option("--mean", help="Take the mean of a part's readings, not the least.")] = False,
    encoding: Annotated[
        str | None, typer.Option("--encoding", metavar="NAME", help="A CSV file's code page, such as windows-1250.")
    ] = None,
) -> None:
    """Check each row of a table, such as a survey's. The spec supplies what the columns leave out."""
    from scantling.output.console.audit import print_audit
    from scantling.output.json.audit import audit_lines

    survey: dict[str, Any] = {"columns": dict(map(_meaning, meanings or ())), "ignore": ignore or []}
    survey |= ({"readings": "mean"} if mean else {}) | ({"encoding": encoding} if encoding else {})
    if dry_run:
        if pdf or html or xlsx or report or every_case:
            raise InputError.at(Place("--dry-run"), "checks nothing, so it has no report, workbook or cases to give")
        raise typer.Exit(_dry_run(spec, table, rules or [], survey, as_json))
    delivery = Delivery(as_json, every_case, pdf, html, xlsx, report)
    delivery.check_destinations([spec, table, *(rules or ())])
    progress = ProgressBar()
    with progress:
        found = api.audit(spec, table, rules=rules or (), progress=progress, survey=survey)
    for warning in found.warnings:
        tell(f"{warning.place}: warning: {warning.message}")
    if as_json:
        tell(found.survey.subjects.count_in_words.removesuffix("."))
        # A bar would be drawn among the lines if they went to the terminal too.
        with nullcontext() if sys.stdout.isatty() else progress:
            sys.stdout.writelines(f"{line}\n" for line in audit_lines(found, every_case))
    else:
        print_audit(console_on(sys.stdout), found, every_case)
    if xlsx:
        from scantling.output.xlsx.audit import workbook_of

        with progress:
            write_whole(xlsx, workbook_of(found))
        tell(f"Wrote {xlsx}")
    if pdf or html:
        delivery.write_reports(found.worst)
    raise exit_with(found.verdict)


def _meaning(text: str) -> tuple[str, str]:
    heading, _, meant = map(str.strip, text.rpartition("="))
    if not (heading and meant):
        raise InputError.at(
            Place("--map"), f"'{text}' must be a heading and its meaning, as in 'Dicke=gauged thickness (mm)'"
        )
    return heading, meant


def _dry_run(spec: Path, table: Path, rules: list[Path], settings: dict[str, Any], as_json: bool) -> int:
    """The exit status: 0 if all was read, and otherwise that of the audit's own objection."""
    from scantling.inputs.tables.survey import UnreadableTable
    from scantling.output.console.audit import print_account
    from scantling.output.json.audit import dry_run_json

    try:
        survey = api.read_survey(spec, table, rules, settings)
    except UnreadableTable as error:
        account, names, summary, status = error.account, [], "No row can be checked.", BAD_INPUT
        tell(error)
    else:
        account, names, summary = survey.account, survey.names, survey.subjects.count_in_words
        causes = account.causes(survey.size)
        status = INCOMPLETE if causes else 0
        for warning in account.all_warnings():
            tell(f"{warning.place}: warning: {warning.message}")
        if causes:
            summary += f" As read, {np.any(list(causes.values()), axis=0).sum():,} cannot pass: {next(iter(causes))}."
        summary += " This was a dry run: nothing was checked."
    if as_json:
        print(dry_run_json(account, names))
    else:
        print_account(console_on(sys.stdout), account, summary)
    return status
