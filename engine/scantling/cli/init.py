"""scantling init"""

import csv
import sys
from pathlib import Path
from typing import Annotated

import typer

from scantling.cli.common import COMMAND_LINE, RulesOption
from scantling.errors import InputError, Place, suggestion
from scantling.output.console.terminal import tell
from scantling.output.escaping import printable
from scantling.output.files import check_destinations, write_whole
from scantling.rulebook.book import load_rulebook
from scantling.rulebook.study_entries import StarterEntry


def init(
    kind: Annotated[str | None, typer.Argument(metavar="[KIND]", help="Without it, the kinds are listed.")] = None,
    table: Annotated[bool, typer.Option("--table", help="Write a table for audit, to go with that spec.")] = False,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="A new file. One named .csv or .xlsx gets the table."),
    ] = None,
    rules: RulesOption = None,
) -> None:
    """Write a commented spec that runs, or a table to fill in."""
    packs = load_rulebook(rules or ()).packs.values()
    starters = {entry.starter: entry for pack in packs for entry in pack.all(StarterEntry)}
    if kind is None:
        for name, entry in starters.items():
            print(printable(f"{name:<12}{entry.title}{' (also --table)' if entry.table else ''}"))
        return
    if kind not in starters:
        raise InputError.at(COMMAND_LINE, f"there is no kind '{kind}'{suggestion(kind, starters)}")
    suffix = output.suffix.lower() if output else ""
    text = starters[kind].table if table or suffix in (".csv", ".xlsx") else starters[kind].spec
    if not text:
        raise InputError.at(COMMAND_LINE, f"'{kind}' has no table; it has only a spec")
    if not output:
        sys.stdout.write(text)
        return
    check_destinations([output], ())
    if output.exists():
        raise InputError.at(Place(str(output)), "this file exists, and may hold your work; give a new name")
    write_whole(output, _as_workbook(text) if suffix == ".xlsx" else text.encode())
    tell(f"Wrote {output}")


def _as_workbook(text: str) -> bytes:
    from scantling.output.xlsx.workbook import Sheet, workbook_bytes

    def typed(cell: str) -> str | float:
        return float(cell) if cell.removeprefix("-").replace(".", "", 1).isdecimal() else cell

    headings, *rows = csv.reader(text.splitlines())
    return workbook_bytes([Sheet("Table", headings, (list(map(typed, row)) for row in rows))])
