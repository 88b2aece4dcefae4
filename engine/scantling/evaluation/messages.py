"""Puts each case's own numbers into the message of a limit or a warning."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from scantling.core.notes import Note
from scantling.formulas.evaluate import Mask, Values
from scantling.rulebook.nodes import Node
from scantling.units import System, Unit, display_unit, format_quantity

# Cases that would make more messages than this share one, which gives the range of each number.
_MAX_MESSAGES = 3


def filled_in(
    note: Note, where: Mask, known: Mapping[str, tuple[Values, Node]], system: System
) -> Iterator[tuple[Note, Mask]]:
    """The note with each `{symbol}` of `known` replaced by its value, and the cases in which it reads so."""
    named = dict.fromkeys(re.findall(r"{([^{}]+)}", note.title))
    symbols = [symbol for symbol in named if symbol in known and known[symbol][1].kind.sort == "number"]
    if not symbols:
        yield note, where
        return
    where, *columns = np.broadcast_arrays(where, *(known[symbol][0] for symbol in symbols))
    values = np.column_stack([column[where] for column in columns])
    distinct, group = np.unique(values, axis=0, return_inverse=True)
    # numpy 2.0.0 gives the groups as a column.
    group = np.zeros(len(values), int) if len(distinct) > _MAX_MESSAGES else group.ravel()
    for number in np.unique(group):
        cases, title = np.zeros(where.shape, bool), note.title
        cases[where] = group == number
        for symbol, shown in zip(symbols, values[group == number].T, strict=True):
            title = title.replace(f"{{{symbol}}}", _in_words(shown, display_unit(known[symbol][1].unit, system)))
        yield replace(note, title=title), cases


def _in_words(values: Values, unit: Unit) -> str:
    return " to ".join(dict.fromkeys(format_quantity(float(each), unit) for each in (values.min(), values.max())))
