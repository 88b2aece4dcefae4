"""A grid of readings: one heading over a row that only labels the columns, as frames 2, 4, 6 or strakes A, B, C."""

import re
from collections.abc import Sequence
from itertools import pairwise

from scantling.inputs.tables.headings.meanings import READINGS, HeadingReader

_LABEL = re.compile(r"[^\W\d_]|[^\W\d_]+[ .#-]*\d+(?:[-/]\d+)?|\d+-\d+")
_LEAST_IN_A_SERIES = 3


def first_of_grid(title: Sequence[str], labels: Sequence[str], reader: HeadingReader) -> int | None:
    """The first column of readings, if these two rows of cells head a grid. Those on its left name the rows."""
    texts = set(title) - {""}
    meaning = reader.known(*texts) if len(texts) == 1 else None
    if not (meaning and meaning.role in READINGS and not meaning.tentative):
        return None
    first = next((n for n, cell in enumerate(labels) if cell and not _heads_names(cell, reader)), 0)
    own = [cell for cell in labels[first:] if cell]
    if not first or len(own) < 2:
        return None
    if all(map(str.isdecimal, own)):
        # Whole numbers could be a row of readings, but for their even steps.
        steps = {int(after) - int(before) for before, after in pairwise(own)}
        return first if len(own) >= _LEAST_IN_A_SERIES and len(steps) == 1 and 0 not in steps else None
    return first if all(map(_LABEL.fullmatch, own)) else None


def _heads_names(cell: str, reader: HeadingReader) -> bool:
    phrase = reader.phrase(cell)
    return phrase.has("names", "groups", "part") and phrase.only("names", "groups", "part", "filler")
