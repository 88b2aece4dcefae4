"""Which input a table's heading names. The names come from the packs' declared inputs."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from itertools import product

from scantling.errors import Refusal, located
from scantling.reading.data import Group, Rows, Value
from scantling.rulebook.book import Rulebook
from scantling.rulebook.entries import FieldEntry
from scantling.rulebook.fields import CORROSION_RATE, GAUGED, Field
from scantling.rulebook.nodes import Axis
from scantling.rulebook.schema import Root
from scantling.rulebook.study_entries import HeadingsEntry
from scantling.units import parse_unit

AGE = "age"

_MOST_HEADING_CHARACTERS = 200
_BRACKETED = re.compile(r"(.*?)\s*[(\[](.*)[)\]]", re.DOTALL)
_TRAILING = re.compile(r"(.*?)[\s,_/]+([^\s,_]+)", re.DOTALL)


@dataclass(frozen=True)
class Slot:
    """A place in a row's item: the keys that lead to it, and the field of each. With none, it is about the row."""

    steps: tuple[str, ...]
    fields: tuple[Field, ...]
    field: Field

    @property
    def words(self) -> str:
        named = [_axis_name(field) or step for step, field in zip(self.steps, self.fields, strict=True)]
        return " ".join(named).replace("_", " ") or self.field.title.lower()


NAME = Slot((), (), Field(FieldEntry(type="text"), "Name"))


class Headings:
    """The headings of a table whose rows are items of one list. `base` names the item that supplies the rest."""

    def __init__(self, axis: Axis, book: Rulebook, items: Sequence[Group]) -> None:
        assert axis.field
        self.axis = axis
        self.base = Slot((), (), Field(FieldEntry(type="text"), axis.title))
        whole = aged_whole(book)
        self.general = {name: Slot((), (), whole.field.children[name]) for name in (AGE, CORROSION_RATE)}
        self._items = items
        slots = {slot.steps: slot for slot in _slots(axis.field, (), ())}
        self._ranked: dict[str, dict[tuple[str, ...], tuple[int, Slot]]] = defaultdict(dict)
        for slot in slots.values():
            for rank, spelling in sorted(_spellings(slot, axis), reverse=True):
                self._ranked[spelling][slot.steps] = rank, slot
        self._fixed = {"name": NAME, squashed(f"{axis.name} name"): NAME}
        self._fixed |= dict.fromkeys(map(squashed, (axis.name, axis.title, "based on")), self.base)
        self._fixed |= {squashed(name): slot for name, slot in self.general.items()}
        self._fixed[squashed(f"{whole.name} {AGE}")] = self.general[AGE]
        owner = axis.key.partition("/")[0]
        packs = (pack for pack in book.packs.values() if owner in (pack.id, *pack.manifest.requires))
        for entry in (entry for pack in packs for entry in pack.all(HeadingsEntry)):
            for heading, path in entry.means.items() if entry.headings == axis.name else ():
                with located(entry.at("means", heading)):
                    if (steps := tuple(path.split("."))) not in slots:
                        raise Refusal(f"a {axis.name} has no input '{path}'")
                self._fixed[squashed(heading)] = slots[steps]

    def count(self, cells: Sequence[str]) -> int:
        return sum(self.split(cell) is not None for cell in cells)

    def split(self, heading: str) -> tuple[str, str] | None:
        """A known heading's name and its unit."""
        heading = heading.strip()
        if len(heading) > _MOST_HEADING_CHARACTERS or heading.startswith("#"):
            return None
        readings = [(heading, "")]
        if match := _BRACKETED.fullmatch(heading):
            readings.insert(0, (match[1], match[2].strip(" -")))
        elif (match := _TRAILING.fullmatch(heading)) and is_unit(match[2]):
            readings.append((match[1], match[2]))
        names = ((squashed(name), unit) for name, unit in readings)
        return next(((name, unit) for name, unit in names if name in self._fixed or name in self._ranked), None)

    def slot(self, name: str) -> Slot:
        """Of several inputs with this name: those that the spec's items have, then the one named most fully."""
        if name in self._fixed:
            return self._fixed[name]
        scored = [
            ((not any(_has(item, slot.steps[:-1]) for item in self._items), rank), slot)
            for rank, slot in self._ranked[name].values()
        ]
        best = [slot for score, slot in scored if score == min(score for score, _ in scored)]
        if len(best) > 1:
            raise Refusal("may mean " + " or ".join(f"'{slot.words}'" for slot in best) + "; say which")
        return best[0]

    def nearest(self, heading: str) -> str | None:
        """The input that an unknown heading seems meant for. To ignore such a column could earn a false pass."""
        heading = heading[:_MOST_HEADING_CHARACTERS]
        name = squashed(match[1] if (match := _BRACKETED.fullmatch(heading)) else heading)
        close = get_close_matches(name, [*self._fixed, *self._ranked], n=1, cutoff=0.82)
        if close:
            slot = self._fixed.get(close[0]) or min(self._ranked[close[0]].values(), key=lambda each: each[0])[1]
            return None if slot in (NAME, self.base) else slot.words
        gauges = (slot for each in self._ranked.values() for _, slot in each.values() if GAUGED in slot.steps[-1])
        return next((slot.words for slot in gauges if squashed(slot.steps[-1].rpartition("_")[2]) in name), None)


def aged_whole(book: Rulebook) -> Root:
    """The group of a spec that states an age and a corrosion rate for all its parts. A table may do so for each row."""
    return next(root for root in book.schema.inputs.values() if {AGE, CORROSION_RATE} <= root.field.children.keys())


def squashed(text: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).casefold())


def is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text).terms)
    except Refusal:
        return False


def _axis_name(field: Field) -> str:
    return (field.axis or "").partition("/")[2]


def _slots(field: Field, steps: tuple[str, ...], fields: tuple[Field, ...]) -> Iterator[Slot]:
    for name, child in field.children.items():
        slot = Slot((*steps, name), (*fields, child), child)
        if name != "name" and (not child.children or child.record or child.axis):
            yield slot
        yield from _slots(child, slot.steps, slot.fields)


def _spellings(slot: Slot, axis: Axis) -> Iterator[tuple[int, str]]:
    """Each way to name an input, with how many of its groups that leaves unsaid."""
    *groups, own = (
        {squashed(each) for each in (step, field.title, _axis_name(field)) if each}
        for step, field in zip(slot.steps, slot.fields, strict=True)
    )
    gauged = squashed(GAUGED)
    for *said, name in product(*({*group, ""} for group in groups), own):
        rank, start = said.count(""), "".join(said)
        yield rank, start + name
        yield rank + 1, squashed(axis.name) + start + name
        if name.startswith(gauged):
            yield rank, gauged + start + name.removeprefix(gauged)
            yield rank, start + name.removeprefix(gauged) + gauged


def _has(value: Value | None, steps: tuple[str, ...]) -> bool:
    if isinstance(value, Rows):
        return any(_has(item, steps) for item in value)
    return _has(value.get(steps[0]), steps[1:]) if steps and isinstance(value, Group) else not steps and bool(value)
