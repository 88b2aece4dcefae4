"""A sizing on the console."""

from collections.abc import Sequence

from rich.console import Console

from scantling.output.console.studies import print_studies
from scantling.output.console.terminal import plain
from scantling.output.summary import override_in_words
from scantling.studies.sizing import Design, Sized
from scantling.units import format_number


def print_sizing(console: Console, found: Sequence[Sized]) -> None:
    """Each subject's lightest designs, or what keeps any from passing."""
    for sized in found:
        print_studies(console, [sized.table()])
        for override in sized.overrides:
            console.print(plain(f"Override: {override_in_words(override)}"), soft_wrap=True)
        if sized.passing:
            best = sized.passing[0]
            for title in dict.fromkeys(note.title for check in best.checks for note in check.warnings):
                console.print(plain(f"Warning: {title}", "yellow"), soft_wrap=True)
            console.print(plain(f"{sized.subject}: {_advice(sized, best)}", "bold"), soft_wrap=True)
            for key in sized.unread:
                console.print(plain(f"INCOMPLETE: {key}.", "bold yellow"), soft_wrap=True)
        else:
            console.print(plain(f"{sized.subject}: no design passes.", "bold red"))
            for obstacle in sized.obstacles:
                console.print(plain(f"  - {obstacle}"), soft_wrap=True)
        if sized is not found[-1]:
            console.print()


def _advice(sized: Sized, best: Design) -> str:
    sizes = ", ".join(f"{sized.titles[name].lower()} {size}" for name, size in best.sizes.items())
    if not (added := sized.added(best)):
        return f"{sizes}."
    return f"{sizes}. Weight {'added' if added > 0 else 'saved'}: {format_number(abs(added))} {sized.unit}."
