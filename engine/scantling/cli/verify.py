"""scantling verify"""

from pathlib import Path
from typing import Annotated

import typer

from scantling import api
from scantling.cli.common import DIFFERENT, JsonOption, print_json
from scantling.output.escaping import printable

_MAX_DIFFERENCES = 40


def verify(
    pdf: Annotated[Path, typer.Argument(metavar="REPORT", help="A PDF that Scantling wrote.")],
    as_json: JsonOption = False,
) -> None:
    """Run a report again from what it embeds. Exit status: 0 reproduced, whatever the verdict; 1 not; 2 bad input."""
    found = api.verify(pdf)
    if as_json:
        print_json(found.to_dict(), indent=1)
    else:
        first, *rest = found.in_words()
        more = len(found.differences) - _MAX_DIFFERENCES
        listed = [*found.differences[:_MAX_DIFFERENCES], *[f"and {more:,} more; --json lists all"] * (more > 0)]
        for line in (first, *(f"  - {each}" for each in listed), *rest):
            print(printable(line).replace("\n", " "))
    raise typer.Exit(0 if found else DIFFERENT)
