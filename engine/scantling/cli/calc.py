"""scantling calc"""

import json
import math
import sys
from collections.abc import Sequence
from enum import StrEnum
from typing import Annotated

import typer

from scantling.cli.common import COMMAND_LINE, JsonOption, RulesOption, exit_with
from scantling.core.notes import RESTS_ON
from scantling.errors import InvalidValue, located
from scantling.evaluation.calculation import Calculation, calculate
from scantling.evaluation.checks import format_margin
from scantling.output.console.terminal import console_on, plain, tell, verdict_text
from scantling.output.console.working import print_steps
from scantling.output.json.result import step_json
from scantling.rulebook.book import load_rulebook
from scantling.rulebook.nodes import Criterion, Node, Rule
from scantling.units import Unit, display_unit, format_number, parse_unit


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
    book = load_rulebook(rules or ())
    with located(COMMAND_LINE):
        node = book.find(quantity)
        if not isinstance(node, Rule):
            raise InvalidValue(f"{node.key} is an input, not something to work out")
        answer_unit = _answer_unit(node, unit) if unit else display_unit(node.unit, units.value)
        calculation = calculate(node, _named_values(values or ()), book, COMMAND_LINE, units.value)
    for warning in calculation.warnings:
        tell(f"note: {warning.message}")
    (_print_json if as_json else _print_text)(calculation, answer_unit)
    if calculation.verdict:
        raise exit_with(calculation.verdict)


def _answer_unit(node: Node, text: str) -> Unit:
    unit = parse_unit(text, node.unit.dimension)
    if unit.dimension.without_angle() != node.unit.dimension.without_angle():
        raise InvalidValue(f"--unit {text}: {node.name} is {node.unit.dimension}, not {unit.dimension}")
    if unit.dimension != node.unit.dimension:
        raise InvalidValue(f"--unit {text}: give a unit of the same kind as '{node.unit}'")
    return unit


def _named_values(arguments: Sequence[str]) -> dict[str, list[str]]:
    """A unit that the shell split from its number is joined to it again. Semicolons part a list's items."""
    texts: dict[str, str] = {}
    for argument in arguments:
        name, equals, value = (part.strip() for part in argument.partition("="))
        if equals and name in texts:
            raise InvalidValue(f"'{name}' is given twice")
        if equals:
            texts[name] = value
        elif texts:
            texts[next(reversed(texts))] += f" {argument}"
        else:
            raise InvalidValue(f"'{argument}' is not NAME=VALUE")
    return {name: [item.strip() for item in text.split(";")] for name, text in texts.items()}


def _answers(calculation: Calculation, unit: Unit) -> list[float | str | None]:
    node = calculation.node
    if isinstance(node, Criterion):
        return [None if math.isnan(value) else value for value in calculation.values]
    return [
        None if math.isnan(value) else value / unit.size if node.kind.sort == "number" else node.kind.word_for(value)
        for value in calculation.values
    ]


def _print_json(calculation: Calculation, unit: Unit) -> None:
    answers = _answers(calculation, unit)
    notes = calculation.notes
    document = {
        "value": answers[0] if len(answers) == 1 else answers,
        "unit": "" if isinstance(calculation.node, Criterion) else str(unit),
        "name": calculation.node.key,
        "verdict": calculation.verdict,
        "rests_on": [str(note) for note in notes if note.kind in RESTS_ON],
        "missing": [note.title for note in notes if note.kind == "missing"],
        "limits": [note.title for note in notes if note.kind == "limit"],
        "warnings": [note.title for note in notes if note.kind == "warning"],
        "working": [step_json(step) for step in calculation.steps],
    }
    print(json.dumps(document, indent=2, allow_nan=False))


def _print_text(calculation: Calculation, unit: Unit) -> None:
    console, node = console_on(sys.stdout), calculation.node
    print_steps(console, calculation.steps)
    console.print()
    for note in calculation.notes:
        if note.kind not in RESTS_ON:
            console.print(plain(f"{note.kind}: {note.title}", "yellow"), soft_wrap=True)
    answers = _answers(calculation, unit)
    if calculation.verdict:
        margin = (
            f", margin {format_margin(answers[0])}"
            if isinstance(node, Criterion) and isinstance(answers[0], float)
            else ""
        )
        console.print(plain(f"{node.title}: ") + verdict_text(calculation.verdict) + plain(margin))
    else:
        shown = "; ".join(format_number(each) if isinstance(each, float) else str(each) for each in answers)
        console.print(plain(f"{node.title}: {shown} {unit}".rstrip(), "bold"))
