"""Keeps a user's text from acting on a terminal, a page or a sheet."""

import re

# Control codes, and the marks that reverse the direction of the text after them.
_UNPRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(text: object) -> str:
    """The text with each control code written out, as Python would."""
    return _UNPRINTABLE.sub(lambda code: ascii(code[0])[1:-1], str(text))
