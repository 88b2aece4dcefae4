"""scantling size"""

import sys
from pathlib import Path
from typing import Annotated

import typer

from scantling import api
from scantling.cli.common import JsonOption, RulesOption, SpecArgument, exit_with, print_json, tell_warnings
from scantling.cli.progress import ProgressBar
from scantling.evaluation.verdicts import Verdict
from scantling.output.console.terminal import console_on, tell
from scantling.output.files import check_destinations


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
    from scantling.output.console.sizing import print_sizing

    check_destinations(filter(None, [output]), [spec, *(rules or ())])
    with ProgressBar() as bar:
        found = api.size(
            spec,
            margin=margin,
            vary=vary or (),
            keep=keep or (),
            subject=subject or (),
            rules=rules or (),
            progress=bar,
        )
    tell_warnings(found.warnings)
    if as_json:
        print_json(found.to_dict())
    else:
        print_sizing(console_on(sys.stdout), found.subjects)
    if output and found.verdict != Verdict.PASS:
        tell(f"{output} was not written, since not every subject has a design that passes")
    elif output:
        tell(f"Wrote {output}. Checked as a whole, its verdict is: {found.write_spec(output).verdict}")
    raise exit_with(found.verdict)
