"""scantling schema"""

import json
from enum import StrEnum
from typing import Annotated

import typer

from scantling.cli.common import RulesOption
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
    from scantling.output.json.schemas import rules_schema, spec_schema

    if kind == Described.REFERENCE:
        print(input_reference(load_rulebook(rules or ())), end="")
    else:
        print(
            json.dumps(rules_schema() if kind == Described.RULES else spec_schema(load_rulebook(rules or ())), indent=1)
        )
