"""scantling diff"""

import json
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from scantling import api
from scantling.cli.common import JsonOption, RulesOption
from scantling.core.input_files import read_bytes, text_of
from scantling.errors import Place, located
from scantling.output.console.terminal import console_on
from scantling.output.json.result import result_json

if TYPE_CHECKING:
    from scantling.compare.saved_results import Saved

MAX_RESULT_BYTES = 1_000_000_000
DIFFERENT = 1

_SIDE = "A spec, results saved from --json, or a PDF report."


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help=_SIDE)],
    new: Annotated[Path, typer.Argument(metavar="NEW", help=_SIDE)],
    as_json: JsonOption = False,
    rules: RulesOption = None,
) -> None:
    """Compare two revisions: verdicts, margins and inputs. Exit status: 0 no change, 1 changed, 2 bad input."""
    from scantling.compare.change_views import changes_json, print_changes
    from scantling.compare.changes import changes_between

    changes = changes_between(_results_in(old, rules or ()), _results_in(new, rules or ()))
    if as_json:
        print(json.dumps(changes_json(changes), indent=1))
    else:
        print_changes(console_on(sys.stdout), changes)
    raise typer.Exit(DIFFERENT if changes else 0)


def _results_in(path: Path, rules: Sequence[Path]) -> "Saved":
    """A file is known by its content, not its name. A spec is checked; saved results are taken as they stand."""
    from scantling.compare.saved_results import parse_results, saved_from
    from scantling.output.report.attachments import RESULTS, Attachments

    content = read_bytes(path, MAX_RESULT_BYTES)
    with located(Place(str(path))):
        if content.startswith(b"%PDF-"):
            return saved_from(parse_results(Attachments(content).file(RESULTS)))
        text = text_of(content, str(path))
        # A spec may be written as JSON too, but has no verdict.
        if re.match(r"\s*\{", text) and re.search(r'"verdict"\s*:', text):
            return saved_from(parse_results(text))
    return saved_from(result_json(api.check(path, rules=rules)))
