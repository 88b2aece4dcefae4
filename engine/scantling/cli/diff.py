"""scantling diff"""

import sys
from pathlib import Path
from typing import Annotated

import typer

from scantling import api
from scantling.cli.common import DIFFERENT, JsonOption, RulesOption, print_json
from scantling.output.console.terminal import console_on

_SIDE = "A spec, results saved from --json, or a PDF report."


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help=_SIDE)],
    new: Annotated[Path, typer.Argument(metavar="NEW", help=_SIDE)],
    as_json: JsonOption = False,
    rules: RulesOption = None,
) -> None:
    """Compare two revisions: verdicts, margins and inputs. Exit status: 0 no change, 1 changed, 2 bad input."""
    from scantling.compare.console import print_changes

    changes = api.diff(old, new, rules=rules or ())
    if as_json:
        print_json(changes.to_dict(), indent=1)
    else:
        print_changes(console_on(sys.stdout), changes)
    raise typer.Exit(DIFFERENT if changes else 0)
