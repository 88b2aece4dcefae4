"""A working as plain text."""

from collections.abc import Iterable, Iterator

from rich.console import Console

from scantling.evaluation.steps import Step
from scantling.formulas.render import as_text
from scantling.output.console.terminal import plain

_INDENT = " " * 6


def print_steps(console: Console, steps: Iterable[Step]) -> None:
    """Each step as symbol = formula = numbers = result, with its sources."""
    for step in steps:
        references = ", ".join(filter(None, (step.id, step.clause, step.source, *step.case.values())))
        heading = plain(f"({step.number})".ljust(len(_INDENT))) + plain(step.title, "bold")
        if step.kind == "input":
            heading += plain(f": {_stated(step)}")
        console.print(heading + plain(f"  [{references}]" if references else "", "dim"), soft_wrap=True)
        for line, style in _lines(step):
            console.print(plain(_INDENT + line, style), soft_wrap=True)


def _result(step: Step) -> str:
    return "not known" if step.result is None else f"{step.result} {step.unit}".rstrip()


def _stated(step: Step) -> str:
    return " = ".join(filter(None, (step.symbol, _result(step))))


def _lines(step: Step) -> Iterator[tuple[str, str]]:
    sides = [as_text(side) for side in (step.equation.symbols, step.equation.numbers) if side] if step.equation else []
    if step.kind == "criterion":
        yield ":  ".join(sides), ""
    elif step.kind != "input":
        yield " = ".join(dict.fromkeys(filter(None, (step.symbol, *sides, _result(step))))), ""
    if step.condition:
        yield f"since {as_text(step.condition.symbols)}", "dim"
    for label, value in step.terms:
        yield f"{label}: {value}", "dim"
    if step.uses:
        yield "from " + ", ".join(f"{symbol.strip('<>')} ({number})" for symbol, number in step.uses.items()), "dim"
    if step.reason:
        yield f"{step.basis}: {step.reason}", "yellow"
    if step.replaced:
        yield f"in place of the rule's own: {step.replaced}", "yellow"
    for remark in step.remarks:
        yield f"{remark.kind}: {remark.title}", "yellow"
