"""scantling rules"""

import sys
from typing import Annotated

import typer
from rich import box
from rich.table import Table

from scantling import api
from scantling.cli.common import COMMAND_LINE, RulesOption
from scantling.errors import InputError
from scantling.output.console.terminal import console_on, plain
from scantling.output.escaping import printable

app = typer.Typer(help="Browse, draw, lint and test rule packs.", no_args_is_help=True, rich_markup_mode=None)

PackArgument = Annotated[str | None, typer.Argument(metavar="[PACK]", help="One pack; all of them if not given.")]


@app.command("list")
def list_rules(
    pack: PackArgument = None,
    matrix: Annotated[bool, typer.Option("--matrix", help="List the standard's clauses and how each is met.")] = False,
    modes: Annotated[bool, typer.Option("--modes", help="List the failure modes and what accounts for each.")] = False,
    rules: RulesOption = None,
) -> None:
    """List the criteria and quantities."""
    if matrix and modes:
        raise InputError.at(COMMAND_LINE, "give --matrix or --modes, not both")
    console = console_on(sys.stdout)
    listed = api.list_rules(pack, view="matrix" if matrix else "modes" if modes else "rules", rules=rules or ())
    for each in (each for each in listed.values() if each.rows):
        table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
        for heading in each.headings:
            table.add_column(heading, overflow="fold", no_wrap=heading == "Name")
        for row in each.rows:
            table.add_row(*map(plain, row))
        console.print(plain(each.title, "bold"), table)


@app.command()
def show(rule: Annotated[str, typer.Argument(metavar="PACK/NAME")], rules: RulesOption = None) -> None:
    """Show one rule: its formula, inputs, basis and examples."""
    print(printable(api.show_rule(rule, rules=rules or ())))


@app.command()
def graph(
    target: Annotated[str | None, typer.Argument(metavar="[PACK or PACK/NAME]")] = None, rules: RulesOption = None
) -> None:
    """Print what a rule, or a pack's criteria, depend on, in Graphviz's DOT language."""
    print(printable(api.graph_rules(target, rules=rules or ())))


@app.command()
def test(pack: PackArgument = None, rules: RulesOption = None) -> None:
    """Load the packs, read all their data, and run every rule's examples."""
    found = api.check_rules(pack, rules=rules or ())
    for line in (*(f"FAILED {each}" for each in found.failures), *(f"note: {each}" for each in found.notes)):
        print(printable(line))
    print(f"{found.examples_passed} examples passed, {found.examples_failed} failed.", end=" ")
    print(f"Library entries read: {found.library_entries}. Rules with no example: {found.rules_without_examples}.")
    raise typer.Exit(0 if found else 1)
