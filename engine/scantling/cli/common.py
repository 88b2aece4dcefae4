"""What the commands share: exit statuses and options."""

from pathlib import Path
from typing import Annotated

import typer

from scantling.errors import Place
from scantling.evaluation.verdicts import Verdict

BAD_INPUT = 2
INCOMPLETE = 3
INTERNAL_ERROR = 4

COMMAND_LINE = Place("command line")

SpecArgument = Annotated[Path, typer.Argument(metavar="SPEC", help="The spec, a YAML file.")]
RulesOption = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="DIR", help="A rule pack of your own, or a folder of them. May be repeated."),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON in place of text.")]


def exit_with(verdict: Verdict) -> typer.Exit:
    return typer.Exit({Verdict.PASS: 0, Verdict.FAIL: 1}.get(verdict, INCOMPLETE))
