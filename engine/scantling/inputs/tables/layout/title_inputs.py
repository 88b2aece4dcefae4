"""Inputs that a title states for all the rows under it, such as "Material: AH36", held against the spec's."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from scantling.errors import InvalidValue
from scantling.inputs.spec.library import Library
from scantling.inputs.spec.scalars import read_field
from scantling.inputs.spec.value_tree import Datum, Group, Value, value_at
from scantling.inputs.tables.headings.input_names import Slot
from scantling.inputs.tables.headings.meanings import HeadingReader, Role
from scantling.inputs.tables.sheet import is_number

# As 3/4 in and 19 mm do.
_SAME_SIZE = 0.005


@dataclass(frozen=True)
class Stated:
    """`is_whole_row` says that the row holds nothing else."""

    agreeing: list[Slot]
    differing: list[Slot]
    is_whole_row: bool


class TitleInputs:
    """Finds the pairs of a label and a value in a title, and compares each with the spec."""

    def __init__(self, reader: HeadingReader, library: Library) -> None:
        self._reader, self._library = reader, library

    def stated_in(self, texts: Sequence[str]) -> Stated:
        pieces = [piece.strip() for text in texts for piece in re.split("[:=]", text) if piece.strip()]
        is_of_the_gauge = self._reader.phrase(" ".join(texts)).has("instrument")
        found = [] if is_of_the_gauge else [each for pair in pairwise(pieces) for each in self._compared(*pair)]
        return Stated(
            [slot for slot, agrees in found if agrees],
            [slot for slot, agrees in found if not agrees],
            is_whole_row=len(pieces) == 2 * len(found),
        )

    def _compared(self, label: str, text: str) -> Iterator[tuple[Slot, bool]]:
        """The input that a label names, if the spec gives it and the text is a value of it, and whether they agree."""
        slot, unit = self._input_named(label)
        given = [each for item in self._reader.names.items if slot and (each := value_at(item, slot.steps))]
        if not (slot and given):
            return
        try:
            if slot.field.record:
                entry = self._library.find(slot.field.record, text)
                yield slot, any(_has_the_values_of(each, entry) for each in given)
            elif slot.field.kind.sort == "number" and slot.field.unit.terms:
                value = read_field(f"{text} {unit}" if is_number(text) and text[-1].isdigit() else text, slot.field)
                yield slot, any(isinstance(each, Datum) and _is_close(each.value, value) for each in given)
        except InvalidValue:
            return

    def _input_named(self, label: str) -> tuple[Slot | None, str]:
        """The length, beam or depth of the whole is none."""
        phrase, meaning = self._reader.phrase(label), self._reader.known(label)
        if phrase.only("particulars", "labels", "unit", "filler") and not phrase.has("materials"):
            return None, ""
        if meaning and meaning.slot and meaning.slot.steps and meaning.role in (Role.INPUT, Role.AS_BUILT):
            return meaning.slot, meaning.unit
        return self._reader.material_named(label), ""


def _is_close(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=_SAME_SIZE)


def _has_the_values_of(own: Value | None, entry: Value) -> bool:
    """So AH36 agrees with DH36, which differs only in its toughness."""
    if isinstance(entry, Group):
        return isinstance(own, Group) and all(_has_the_values_of(own.get(key), each) for key, each in entry.items())
    if isinstance(entry, Datum) and not math.isnan(entry.value):
        return isinstance(own, Datum) and _is_close(own.value, entry.value)
    return True
