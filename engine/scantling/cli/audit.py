"""scantling audit"""

import sys
from pathlib import Path
from typing import Annotated

import typer

from scantling import api
from scantling.cli.common import JsonOption, RulesOption, SpecArgument, exit_with
from scantling.cli.delivery import AllOption, Delivery, PdfOption
from scantling.cli.progress import progress_shown
from scantling.output.terminal import console_on, tell
from scantling.studies.progress import unwatched


def audit(
    spec: SpecArgument,
    table: Annotated[Path, typer.Argument(metavar="TABLE", help="A CSV or XLSX file with one subject a row.")],
    pdf: PdfOption = None,
    as_json: JsonOption = False,
    every_case: AllOption = False,
    rules: RulesOption = None,
) -> None:
    """Check each row of a table, such as a survey's. The spec supplies what the columns leave out."""
    from scantling.output.audit_views import audit_lines, print_audit

    delivery = Delivery(as_json, every_case, pdf)
    delivery.check_destinations([spec, table, *(rules or ())])
    with progress_shown() as progress:
        found = api.audit(spec, table, rules=rules or (), progress=progress)
    found.progress = unwatched
    for doubt in found.doubts:
        tell(f"{doubt.place}: warning: {doubt.message}")
    if as_json:
        sys.stdout.writelines(f"{line}\n" for line in audit_lines(found, every_case))
    else:
        print_audit(console_on(sys.stdout), found, every_case)
    raise exit_with(found.verdict)
