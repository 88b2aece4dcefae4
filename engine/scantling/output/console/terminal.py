"""A console on which a user's text stays text."""

import re
import sys
from typing import TextIO

from rich.console import Console
from rich.text import Text

# Wide enough that a check stays on one line, for grep.
_WIDTH_IN_A_PIPE = 200
# Control codes, and the marks that reverse the direction of the text after them.
_UNPRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(text: object) -> str:
    return _UNPRINTABLE.sub(lambda code: ascii(code[0])[1:-1], str(text))


def plain(text: object, style: str = "") -> Text:
    """One line of text. A line break in a user's name must not be able to pose as a line of the results."""
    return Text(printable(text).replace("\n", " "), style=style)


def console_on(stream: TextIO) -> Console:
    width = None if stream.isatty() else _WIDTH_IN_A_PIPE
    return Console(file=stream, width=width, markup=False, emoji=False, highlight=False)


def tell(message: object) -> None:
    """A message for the user, kept apart from the results."""
    print(printable(message), file=sys.stderr)
