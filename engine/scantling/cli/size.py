"""scantling size"""

import sys
from pathlib import Path
from typing import Annotated

import typer

from scantling import api
from scantling.cli.common import COMMAND_LINE, JsonOption, RulesOption, SpecArgument, exit_with
from scantling.cli.progress import ProgressBar
from scantling.errors import located
from scantling.evaluation.run import Run
from scantling.evaluation.verdicts import Verdict
from scantling.inputs.spec.loader import read_spec_text
from scantling.output.console.terminal import console_on, tell
from scantling.output.files import check_destinations, write_whole


def size(
    spec: SpecArgument,
    margin: Annotated[float, typer.Option(help="The least margin that every criterion must have, as in 0.1.")] = 0,
    vary: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Size this too: spacing or beam.")] = None,
    keep: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Leave this as it is, as in plate.")] = None,
    subject: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Size only this deck or panel.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the spec with the lightest sizes.")
    ] = None,
    as_json: JsonOption = False,
    rules: RulesOption = None,
) -> None:
    """Find the lightest plate and stiffener that pass every criterion."""
    from scantling.inputs.spec.text_edits import rewritten
    from scantling.output.console.sizing import print_sizing
    from scantling.output.json.sizing import sizing_json
    from scantling.studies import sizing

    check_destinations(filter(None, [output]), [spec, *(rules or ())])
    read, book = api.spec_and_rules(spec, rules or ())
    for warning in read.warnings:
        tell(f"{warning.place}: warning: {warning.message}")
    with located(COMMAND_LINE), ProgressBar() as progress:
        found = sizing.size(Run(read, book), margin, vary or (), keep or (), subject or (), progress)
    if as_json:
        print(sizing_json(found))
    else:
        print_sizing(console_on(sys.stdout), found)
    verdict = sizing.verdict_of(found)
    if output and verdict != Verdict.PASS:
        tell(f"{output} was not written, since not every subject has a design that passes")
    elif output:
        text = rewritten(read.text, {path: value for each in found for path, value in each.changes.items()})
        checked = api.result_of(read_spec_text(text, str(output), book), book)
        write_whole(output, text.encode())
        tell(f"Wrote {output}. Checked as a whole, its verdict is: {checked.verdict}")
    raise exit_with(verdict)
