"""scantling impact"""

import sys
from typing import Annotated

import typer

from scantling import api
from scantling.cli.common import INCOMPLETE, JsonOption, RulesOption, SpecArgument, print_json, tell_warnings
from scantling.output.console.listings import print_listings
from scantling.output.console.terminal import console_on, plain, tell


def impact(
    spec: SpecArgument,
    as_json: JsonOption = False,
    everything: Annotated[bool, typer.Option("--all", help="Also print the envelopes and time histories.")] = False,
    rules: RulesOption = None,
) -> None:
    """Show each impact condition with its governing cases. It gives loads, and no verdict."""
    found = api.impact(spec, rules=rules or ())
    tell_warnings(found.warnings)
    if not found.tables:
        tell(f"{spec}: the spec describes nothing for which a rule pack calculates impacts")
    if as_json:
        print_json(found.to_dict(), indent=None)
    elif found.tables:
        console = console_on(sys.stdout)
        console.print(plain(found.title, "bold"), end="\n\n")
        shown = found.tables if everything else found.summaries
        print_listings(console, shown, {note for table in found.tables for note in table.notes})
        if hidden := len(found.tables) - len(shown):
            console.print(plain(f"--all and --json give {hidden} more tables.", "dim"))
    raise typer.Exit(0 if found.complete else INCOMPLETE)
