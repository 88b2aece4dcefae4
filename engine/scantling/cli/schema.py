"""scantling schema"""

from enum import StrEnum
from typing import Annotated

import typer

from scantling import api
from scantling.cli.common import RulesOption, print_json
from scantling.rulebook.book import load_rulebook


class Described(StrEnum):
    SPEC = "spec"
    RULES = "rules"
    REFERENCE = "reference"


def schema(
    kind: Annotated[
        Described, typer.Argument(help="A schema for specs or for rule files, or the input reference in Markdown.")
    ] = Described.SPEC,
    rules: RulesOption = None,
) -> None:
    """Print a JSON Schema, which gives an editor completion and hints."""
    from scantling.output.input_reference import input_reference

    if kind == Described.REFERENCE:
        print(input_reference(load_rulebook(rules or ())), end="")
    else:
        print_json(api.schema("rules" if kind == Described.RULES else "spec", rules=rules or ()), indent=1)
