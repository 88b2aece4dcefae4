"""scantling calc"""

import sys
from collections.abc import Sequence
from enum import StrEnum
from typing import Annotated

import typer

from scantling import api
from scantling.cli.common import COMMAND_LINE, JsonOption, RulesOption, exit_with, print_json
from scantling.core.notes import RESTS_ON
from scantling.errors import InputError
from scantling.output.console.terminal import console_on, plain, tell, verdict_text
from scantling.output.console.working import print_steps


class Units(StrEnum):
    US = "us"
    SI = "si"


def calc(
    quantity: Annotated[str, typer.Argument(metavar="PACK/NAME", help="The quantity, by its name or its number.")],
    values: Annotated[
        list[str] | None,
        typer.Argument(metavar="[NAME=VALUE]...", help="Its inputs, or anything upstream, as in t='0.75 in'."),
    ] = None,
    unit: Annotated[str | None, typer.Option(help="The unit of the answer.")] = None,
    units: Annotated[Units, typer.Option(help="The units of the working.")] = Units.US,
    as_json: JsonOption = False,
    rules: RulesOption = None,
) -> None:
    """Work out one quantity, and show the working."""
    from scantling.api.calculating import calculation_at

    found = calculation_at(COMMAND_LINE, quantity, _named_values(values or ()), unit, units.value, rules or ())
    for remark in found.remarks:
        tell(f"note: {remark.message}")
    if as_json:
        print_json(found.to_dict())
    else:
        _print(found)
    if found.verdict:
        raise exit_with(found.verdict)


def _named_values(arguments: Sequence[str]) -> dict[str, str]:
    """A unit that the shell split from its number is joined to it again."""
    texts: dict[str, str] = {}
    for argument in arguments:
        name, equals, value = (part.strip() for part in argument.partition("="))
        if equals and name in texts:
            raise InputError.at(COMMAND_LINE, f"'{name}' is given twice")
        if equals:
            texts[name] = value
        elif texts:
            texts[next(reversed(texts))] += f" {argument}"
        else:
            raise InputError.at(COMMAND_LINE, f"'{argument}' is not NAME=VALUE")
    return texts


def _print(found: "api.Calculation") -> None:
    console = console_on(sys.stdout)
    print_steps(console, found.working)
    console.print()
    for note in found.notes:
        if note.kind not in RESTS_ON:
            console.print(plain(f"{note.kind}: {note.title}", "yellow"), soft_wrap=True)
    if found.verdict:
        console.print(plain(f"{found.title}: ") + verdict_text(found.verdict) + plain(found.in_words))
    else:
        console.print(plain(f"{found.title}: {found.in_words}", "bold"))
