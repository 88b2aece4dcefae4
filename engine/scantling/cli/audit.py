"""scantling audit"""

import sys
from contextlib import nullcontext
from pathlib import Path
from typing import Annotated, Any

import typer

from scantling import api
from scantling.cli.common import (
    BAD_INPUT,
    INCOMPLETE,
    JsonOption,
    RulesOption,
    SpecArgument,
    exit_with,
    print_json,
    tell_warnings,
)
from scantling.cli.files import AllOption, Files, HtmlOption, PdfOption, ReportOption
from scantling.cli.progress import ProgressBar
from scantling.errors import InputError, Place
from scantling.output.console.terminal import console_on, tell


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

    survey: dict[str, Any] = {"columns": dict(map(_meaning, meanings or ())), "ignore": ignore or []}
    survey |= ({"readings": "mean"} if mean else {}) | ({"encoding": encoding} if encoding else {})
    if dry_run:
        if pdf or html or xlsx or report or every_case:
            raise InputError.at(Place("--dry-run"), "checks nothing, so it has no report, workbook or cases to give")
        raise typer.Exit(_show_dry_run(api.dry_run(spec, table, rules=rules or (), survey=survey), as_json))
    files = Files(pdf, html, xlsx, report, every_case)
    files.check_destinations([spec, table, *(rules or ())])
    with ProgressBar() as progress:
        found = api.audit(spec, table, rules=rules or (), progress=progress, survey=survey)
    tell_warnings(found.warnings)
    if as_json:
        tell(found.internal.survey.subjects.count_in_words.removesuffix("."))
        # A bar would be drawn among the lines if they went to the terminal too.
        with nullcontext() if sys.stdout.isatty() else progress:
            sys.stdout.writelines(found.json_lines(all_cases=every_case))
    else:
        print_audit(console_on(sys.stdout), found.internal, every_case)
    files.write(found, progress)
    raise exit_with(found.verdict)


def _meaning(text: str) -> tuple[str, str]:
    heading, _, meant = map(str.strip, text.rpartition("="))
    if not (heading and meant):
        raise InputError.at(
            Place("--map"), f"'{text}' must be a heading and its meaning, as in 'Dicke=gauged thickness (mm)'"
        )
    return heading, meant


def _show_dry_run(found: "api.DryRun", as_json: bool) -> int:
    """The exit status: 0 if all was read, and otherwise that of the audit's own objection."""
    from scantling.output.console.audit import print_account

    for error in found.errors:
        tell(error)
    tell_warnings(() if found.errors else found.warnings)
    if as_json:
        print_json(found.to_dict(), indent=None)
    else:
        print_account(console_on(sys.stdout), found.internal, found.summary)
    return BAD_INPUT if found.errors else INCOMPLETE if found.withheld else 0
