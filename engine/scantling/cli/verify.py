"""scantling verify"""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from scantling import api
from scantling.cli.common import JsonOption
from scantling.cli.diff import DIFFERENT, MAX_RESULT_BYTES
from scantling.core.input_files import read_bytes
from scantling.errors import Place, located
from scantling.output.escaping import printable

if TYPE_CHECKING:
    from scantling.compare.verification import Verification

_MAX_DIFFERENCES = 40
_NO_SIGNATURE = (
    "This is no digital signature: it does not show who made the file, or that its pages have not been edited."
)


def verify(
    pdf: Annotated[Path, typer.Argument(metavar="REPORT", help="A PDF that Scantling wrote.")],
    as_json: JsonOption = False,
) -> None:
    """Run a report again from what it embeds. Exit status: 0 reproduced, whatever the verdict; 1 not; 2 bad input."""
    from scantling.compare.verification import verify_pdf

    with located(Place(str(pdf))):
        found = verify_pdf(read_bytes(pdf, MAX_RESULT_BYTES), api.result_of)
    if as_json:
        print(json.dumps(found.as_json() | {"note": _NO_SIGNATURE}, indent=1))
    else:
        for line in _lines(found):
            print(printable(line).replace("\n", " "))
    raise typer.Exit(0 if found.reproduced else DIFFERENT)


def _lines(found: "Verification") -> list[str]:
    if found.reproduced:
        lines = [
            f"Reproduced: the embedded inputs give the embedded results. Their verdict is {found.verdict.upper()}."
        ]
    else:
        lines = ["NOT REPRODUCED: the embedded inputs do not give the embedded results."]
        lines += [f"  - {each}" for each in found.differences[:_MAX_DIFFERENCES]]
        if (more := len(found.differences) - _MAX_DIFFERENCES) > 0:
            lines.append(f"  - and {more:,} more; --json lists all")
    if found.rules_changed:
        packs = f" ({', '.join(found.changed_packs)})" if found.changed_packs else ""
        lines.append(f"The rules have changed since the report was made{packs}.")
    else:
        lines.append("The rules are unchanged since the report was made.")
    if found.later_criteria:
        outcome = ", and each passes" if found.reproduced else ""
        lines.append(
            f"Criteria that apply now and that the report does not have: {len(found.later_criteria)}{outcome}."
        )
    if found.made_with != found.version:
        lines.append(f"It was made with Scantling {found.made_with}, and this is {found.version}.")
    return [*lines, _NO_SIGNATURE]
