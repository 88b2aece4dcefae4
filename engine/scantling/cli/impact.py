"""scantling impact"""

import json
import sys
from collections.abc import Sequence
from typing import Annotated

import typer

from scantling import api
from scantling.cli.common import INCOMPLETE, JsonOption, RulesOption, SpecArgument
from scantling.evaluation.listings import Table
from scantling.evaluation.result import Result
from scantling.output.console.listings import print_listings
from scantling.output.console.terminal import console_on, plain, tell
from scantling.output.json.result import Json, summary_json

# The packs choose what this command shows, by giving their listings these tags.
SUMMARY, DETAIL = "impact", "impact-detail"


def impact(
    spec: SpecArgument,
    as_json: JsonOption = False,
    everything: Annotated[bool, typer.Option("--all", help="Also print the envelopes and time histories.")] = False,
    rules: RulesOption = None,
) -> None:
    """Show each impact condition with its governing cases. It gives loads, and no verdict."""
    result = api.check(spec, rules=rules or ())
    for warning in result.warnings:
        tell(f"{warning.place}: warning: {warning.message}")
    tables = [table for table in result.tables if {SUMMARY, DETAIL} & set(table.tags)]
    complete = bool(tables) and not any(note.kind in ("missing", "limit") for table in tables for note in table.notes)
    if not tables:
        tell(f"{spec}: the spec describes nothing for which a rule pack calculates impacts")
    if as_json:
        print(json.dumps(_as_json(result, tables, complete), allow_nan=False))
    elif tables:
        console = console_on(sys.stdout)
        console.print(plain(result.title, "bold"), end="\n\n")
        shown = [table for table in tables if everything or SUMMARY in table.tags]
        print_listings(console, shown, {note for table in tables for note in table.notes})
        if hidden := len(tables) - len(shown):
            console.print(plain(f"--all and --json give {hidden} more tables.", "dim"))
    raise typer.Exit(0 if complete else INCOMPLETE)


def _as_json(result: Result, tables: Sequence[Table], complete: bool) -> Json:
    summary = summary_json(result)
    written = {table["table"]: table for table in summary["tables"]}
    return {key: summary[key] for key in ("format", "title", "units", "version", "rules_digest")} | {
        "complete": complete,
        "tables": [written[table.key] | {"clause": table.clause, "note": table.note} for table in tables],
    }
