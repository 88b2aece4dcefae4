"""The `scantling` command. Each module here is one command."""

import io
import sys
import traceback
from importlib.metadata import version
from typing import Annotated

import typer

from scantling.cli import audit, calc, capability, check, diff, explain, impact, init, rules, schema, size, verify
from scantling.cli.common import BAD_INPUT, COMMAND_LINE, INTERNAL_ERROR
from scantling.errors import ARGUMENTS, InputError, Place
from scantling.output.console.terminal import tell
from scantling.result.reportable import REPORT

_MAX_PROBLEMS = 200
# The places of the API's arguments, as the user of a command knows them.
_PLACES = {ARGUMENTS: COMMAND_LINE, REPORT: Place("--report")}

app = typer.Typer(
    help="Check ship structures against written standards. Exit status: 0 pass, 1 fail, 2 bad input, 3 incomplete.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command()(check.check)
app.command()(audit.audit)
app.command()(size.size)
app.command()(capability.capability)
app.command()(calc.calc)
app.command()(explain.explain)
app.command()(impact.impact)
app.command()(diff.diff)
app.command()(verify.verify)
app.command()(init.init)
app.command()(schema.schema)
app.add_typer(rules.app, name="rules")


def _show_version(asked: bool) -> None:
    if asked:
        print(f"scantling {version('scantling')}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


def main(arguments: list[str] | None = None) -> None:
    """Run a command, and exit with its status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        app(arguments, prog_name="scantling")
    except InputError as error:
        for problem in error.problems[:_MAX_PROBLEMS]:
            tell(f"{_PLACES.get(problem.place, problem.place)}: {problem.message}")
        if len(error.problems) > _MAX_PROBLEMS:
            tell(f"and {len(error.problems) - _MAX_PROBLEMS:,} more faults")
        sys.exit(BAD_INPUT)
    except Exception:
        # Python's own status for a crash is 1, which here would read as a structure that fails.
        tell(f"{traceback.format_exc()}This is a fault in Scantling, not in your input.")
        sys.exit(INTERNAL_ERROR)
