"""A spec's values once read."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from scantling.core.notes import Note
from scantling.errors import Place
from scantling.units import System, Unit, display_unit, format_quantity

_DIGITS_AS_READ = 6


@dataclass(frozen=True, slots=True)
class Datum:
    """`value` is in SI base units; a choice holds its code, and a value left blank holds NaN.

    `source` is set unless the value is the spec's own. `note` is set where a verdict should say that it rests on it.
    """

    value: float
    typed: str
    place: Place
    note: Note | None = None
    source: str = ""


class Group(dict[str, "Value"]):
    """The values of a mapping, such as a material, by key."""

    place: Place


class Rows(list["Group | Datum"]):
    """The items of a list."""

    place: Place


# Any part of a spec once read. Each has a `place`.
Value: TypeAlias = Datum | Group | Rows


@dataclass(frozen=True, slots=True)
class TypedInput:
    """One value as the user typed it and as it was read. Anything but a number has a `word`, and no `unit`."""

    path: str
    typed: str
    value: float
    unit: Unit | None
    place: Place
    word: str = ""

    def as_read(self, system: System) -> str:
        if self.unit is None:
            return self.word or self.typed
        return format_quantity(self.value, display_unit(self.unit, system), _DIGITS_AS_READ)


def new_group(values: dict[str, Value], place: Place) -> Group:
    """A group that stands at `place`. A place with no file marks one that a table or a study has altered."""
    group = Group(values)
    group.place = place
    return group


def value_at(start: Value | None, path: Sequence[str | int]) -> Value | None:
    """What lies at the end of some keys and list positions, if anything does."""
    for step in path:
        if isinstance(step, int):
            start = start[step] if isinstance(start, Rows) and step < len(start) else None
        else:
            start = start.get(step) if isinstance(start, Group) else None
    return start


def items_at(start: Value | None, path: tuple[str, ...]) -> list[Group]:
    """The groups in the list at a path; none if there is no such list."""
    rows = value_at(start, path)
    return [item for item in rows if isinstance(item, Group)] if isinstance(rows, Rows) else []


def number_of(value: Value | None) -> float:
    """What a formula sees: NaN for nothing, and 1 for a group or list."""
    return value.value if isinstance(value, Datum) else math.nan if value is None else 1.0


def label_of(item: Group | Datum, fallback: str) -> str:
    """What a list's item is called in results."""
    name = item.get("name") if isinstance(item, Group) else None
    return name.typed if isinstance(name, Datum) else fallback
