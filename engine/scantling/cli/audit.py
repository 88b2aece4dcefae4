"""scantling audit"""

import sys
from contextlib import nullcontext
from pathlib import Path
from typing import Annotated

import typer

from scantling import api
from scantling.cli.common import JsonOption, RulesOption, SpecArgument, exit_with
from scantling.cli.delivery import AllOption, Delivery, HtmlOption, PdfOption, ReportOption
from scantling.cli.progress import ProgressBar
from scantling.output.files import write_whole
from scantling.output.terminal import console_on, tell


def audit(
    spec: SpecArgument,
    table: Annotated[Path, typer.Argument(metavar="TABLE", help="A CSV or XLSX file with one subject a row.")],
    pdf: PdfOption = None,
    html: HtmlOption = None,
    xlsx: Annotated[
        Path | None, typer.Option("--xlsx", metavar="FILE", help="Write your rows back, with the results beside them.")
    ] = None,
    report: ReportOption = None,
    as_json: JsonOption = False,
    every_case: AllOption = False,
    rules: RulesOption = None,
) -> None:
    """Check each row of a table, such as a survey's. The spec supplies what the columns leave out."""
    from scantling.output.audit_views import audit_lines, print_audit

    delivery = Delivery(as_json, every_case, pdf, html, xlsx, report)
    delivery.check_destinations([spec, table, *(rules or ())])
    progress = ProgressBar()
    with progress:
        found = api.audit(spec, table, rules=rules or (), progress=progress)
    for doubt in found.doubts:
        tell(f"{doubt.place}: warning: {doubt.message}")
    if as_json:
        tell(f"Rows read: {len(found):,}")
        # A bar would be drawn among the lines if they went to the terminal too.
        with nullcontext() if sys.stdout.isatty() else progress:
            sys.stdout.writelines(f"{line}\n" for line in audit_lines(found, every_case))
    else:
        print_audit(console_on(sys.stdout), found, every_case)
    if xlsx:
        from scantling.output.audit_workbook import workbook_of

        with progress:
            write_whole(xlsx, workbook_of(found))
        tell(f"Wrote {xlsx}")
    if pdf or html:
        delivery.write_reports(found.worst)
    raise exit_with(found.verdict)
