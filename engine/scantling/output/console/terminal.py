"""A console on which a user's text stays text."""

import sys
from typing import TextIO

from rich.console import Console
from rich.text import Text

from scantling.evaluation.verdicts import Verdict
from scantling.output.escaping import printable

# Wide enough that a check stays on one line, for grep.
_WIDTH_IN_A_PIPE = 200
_STYLES = {Verdict.PASS: "bold green", Verdict.FAIL: "bold red", Verdict.NOT_APPLICABLE: "dim"}


def plain(text: object, style: str = "") -> Text:
    """One line of text. A line break in a user's name must not be able to pose as a line of the results."""
    return Text(printable(text).replace("\n", " "), style=style)


def verdict_text(verdict: Verdict, sensitive: bool = False) -> Text:
    """A verdict in capitals and in its colour."""
    return Text(verdict.upper() + (" (sensitive)" if sensitive else ""), style=_STYLES.get(verdict, "bold yellow"))


def console_on(stream: TextIO) -> Console:
    """A console that reads no markup in what it prints."""
    width = None if stream.isatty() else _WIDTH_IN_A_PIPE
    return Console(file=stream, width=width, markup=False, emoji=False, highlight=False)


def tell(message: object) -> None:
    """A message for the user, kept apart from the results."""
    print(printable(message), file=sys.stderr)
