"""What the commands share: exit statuses, options and ways of printing."""

import json
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Annotated

import typer

from scantling.errors import Place, Problem
from scantling.evaluation.verdicts import Verdict
from scantling.output.console.terminal import tell

DIFFERENT = 1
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
    """The exit status of a verdict, to raise."""
    return typer.Exit({Verdict.PASS: 0, Verdict.FAIL: 1}.get(verdict, INCOMPLETE))


def tell_warnings(warnings: Iterable[Problem]) -> None:
    """On standard error, apart from the results."""
    for warning in warnings:
        tell(f"{warning.place}: warning: {warning.message}")


def print_json(document: Mapping[str, object], indent: int | None = 2) -> None:
    """On standard output."""
    print(json.dumps(document, indent=indent, allow_nan=False))
