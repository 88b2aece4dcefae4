"""scantling init"""

import csv
import sys
from pathlib import Path
from typing import Annotated

import typer

from scantling import api
from scantling.cli.common import RulesOption
from scantling.errors import InputError, Place
from scantling.output.console.terminal import tell
from scantling.output.escaping import printable
from scantling.output.files import check_destinations, write_whole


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
    from scantling.api.packs import starters

    if kind is None:
        for name, entry in starters(rules or ()).items():
            print(printable(f"{name:<12}{entry.title}{' (also --table)' if entry.table else ''}"))
        return
    suffix = output.suffix.lower() if output else ""
    text = api.init(kind, table=table or suffix in (".csv", ".xlsx"), rules=rules or ())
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
