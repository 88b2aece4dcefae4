"""The inputs of one kind of subject, and every name by which a table may call each. The names come from the packs."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache
from itertools import product

from scantling.errors import InvalidValue, located
from scantling.inputs.spec.gauges import AGE, aged_whole
from scantling.inputs.spec.value_tree import Group, Rows, Value
from scantling.rulebook.book import Rulebook
from scantling.rulebook.entries import FieldEntry
from scantling.rulebook.fields import CORROSION_RATE, GAUGED, Field
from scantling.rulebook.nodes import Axis
from scantling.rulebook.study_entries import HeadingsEntry
from scantling.rulebook.survey_fields import ALLOWED_DIMINUTION
from scantling.units import parse_unit

_MAX_CHARACTERS = 200
_BRACKETED = re.compile(r"(.*?)\s*[(\[](.*)[)\]]", re.DOTALL)
_TRAILING = re.compile(r"(.*?)[\s,_/]+([^\s,_]+)", re.DOTALL)


@dataclass(frozen=True, eq=False)
class Slot:
    """A place in a row's item: the keys that lead to it, and the field of each. With none, it is about the row."""

    steps: tuple[str, ...]
    fields: tuple[Field, ...]
    field: Field

    @property
    def words(self) -> str:
        named = [_axis_name(field) or step for step, field in zip(self.steps, self.fields, strict=True)]
        return " ".join(named).replace("_", " ") or self.field.title.lower()

    @property
    def holds_names(self) -> bool:
        """Whether a cell names library entries or items, in place of holding one value."""
        return bool(self.field.children or self.field.axis)


# The column that names the rows.
NAME = Slot((), (), Field(FieldEntry(type="text"), "Name"))


class InputNames:
    """For a table whose rows are items of one list. `base` names the spec's item that supplies the rest.

    `members` has, for a group, the slot of the list that an item may have in its place.
    """

    def __init__(self, axis: Axis, book: Rulebook, items: Sequence[Group]) -> None:
        assert axis.field
        self.axis, self.items = axis, items
        self.base = Slot((), (), Field(FieldEntry(type="text"), axis.title))
        whole = aged_whole(book)
        self.general = {name: Slot((), (), whole.field.children[name]) for name in (AGE, CORROSION_RATE)}
        self.slots = {slot.steps: slot for slot in _slots(axis.field, (), ())}
        self.members: dict[str, Slot] = {}
        self._ranked: dict[str, dict[tuple[str, ...], tuple[int, Slot]]] = defaultdict(dict)
        for slot in self.slots.values():
            for rank, spelling in sorted(_spellings(slot, axis), reverse=True):
                self._ranked[spelling][slot.steps] = rank, slot
        self._fixed = {"name": NAME, squashed(f"{axis.name} name"): NAME}
        self._fixed |= dict.fromkeys(map(squashed, (axis.name, axis.title, "based on")), self.base)
        self._fixed |= {squashed(name): slot for name, slot in self.general.items()}
        self._fixed[squashed(f"{whole.name} {AGE}")] = self.general[AGE]
        owner = axis.key.partition("/")[0]
        packs = (pack for pack in book.packs.values() if owner in (pack.id, *pack.manifest.requires))
        for entry in (entry for pack in packs for entry in pack.all(HeadingsEntry) if entry.headings == axis.name):
            self._fixed |= {squashed(heading): self._declared(entry, "means", heading) for heading in entry.means}
            self.members |= {group: self._declared(entry, "members", group) for group in entry.members}

    def knows(self, name: str) -> bool:
        return name in self._fixed or name in self._ranked

    def split(self, heading: str) -> tuple[str, str] | None:
        """A known heading's name and its unit."""
        heading = unicodedata.normalize("NFC", heading).translate(_WIDE_BRACKETS).strip()
        if len(heading) > _MAX_CHARACTERS:
            return None
        if (match := _BRACKETED.fullmatch(heading)) and self.knows(name := squashed(match[1])):
            return name, match[2].strip(" -")
        if self.knows(name := squashed(heading)):
            return name, ""
        if not match and (match := _TRAILING.fullmatch(heading)) and self.knows(name := squashed(match[1])):
            return (name, match[2]) if is_unit(match[2]) else None
        return None

    def slot(self, name: str) -> Slot:
        """Of several inputs with this name: those that the spec's items have, then the one named most fully."""
        if name in self._fixed:
            return self._fixed[name]
        scored = [
            ((not any(_has(item, slot.steps[:-1]) for item in self.items), rank), slot)
            for rank, slot in self._ranked[name].values()
        ]
        best = [slot for score, slot in scored if score == min(score for score, _ in scored)]
        if len(best) > 1:
            raise InvalidValue("may mean " + " or ".join(f"'{slot.words}'" for slot in best) + "; say which")
        return best[0]

    def thickness_of(self, slot: Slot) -> Slot | None:
        """The as-built thickness that a slot is, or is the gauge of."""
        built = self.slots.get((*slot.steps[:-1], slot.steps[-1].removeprefix(GAUGED))) if slot.steps else None
        return built if built and built.field.entry.gauged else None

    def gauge_of(self, thickness: Slot) -> Slot:
        return self.slots[(*thickness.steps[:-1], GAUGED + thickness.steps[-1])]

    def thickness_named(self, words: str) -> Slot | None:
        """The as-built thickness of the part that these words name, which may be none."""
        for name in (squashed(f"{GAUGED} {words} {end}") for end in ("", "thickness")):
            if self.knows(name):
                slots = [self._fixed[name]] if name in self._fixed else self._preferred(name)
                return self.thickness_of(slots[0]) if len(slots) == 1 else None
        return None

    def nearest(self, heading: str) -> str | None:
        """The input that an unknown heading seems meant for."""
        heading = heading[:_MAX_CHARACTERS]
        name = squashed(match[1] if (match := _BRACKETED.fullmatch(heading)) else heading)
        for close in get_close_matches(name, [*self._fixed, *self._ranked], n=1, cutoff=0.82):
            slot = self._fixed.get(close) or min(self._ranked[close].values(), key=lambda each: each[0])[1]
            return None if slot in (NAME, self.base) else slot.words
        return None

    def _preferred(self, name: str) -> list[Slot]:
        """A group that a list may stand for is preferred to that list."""
        ranked = sorted(self._ranked[name].values(), key=lambda each: each[0])
        if groups := [slot for _, slot in ranked if slot.steps[0] in self.members and slot.steps[0] in name]:
            return groups[:1]
        try:
            return [self.slot(name)]
        except InvalidValue:
            return []

    def _declared(self, entry: HeadingsEntry, key: str, name: str) -> Slot:
        path = getattr(entry, key)[name]
        with located(entry.at(key, name)):
            if (steps := tuple(path.split("."))) not in self.slots:
                raise InvalidValue(f"a {self.axis.name} has no input '{path}'")
        return self.slots[steps]


_WIDE_BRACKETS = str.maketrans("（）［］【】", "()[][]")


def squashed(text: str) -> str:
    """Only the letters and digits, in lower case, which is how headings are matched."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).casefold())


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    """Whether a text, such as the one in a heading's brackets, names a unit."""
    try:
        return bool(parse_unit(text).terms)
    except InvalidValue:
        return False


def _axis_name(field: Field) -> str:
    return (field.axis or "").partition("/")[2]


def _slots(field: Field, steps: tuple[str, ...], fields: tuple[Field, ...]) -> Iterator[Slot]:
    for name, child in field.children.items():
        slot = Slot((*steps, name), (*fields, child), child)
        is_allowance = name == ALLOWED_DIMINUTION and child.entry.type == "text"
        if name != "name" and not is_allowance and (not child.children or child.record or child.axis):
            yield slot
        yield from _slots(child, slot.steps, slot.fields)


def _spellings(slot: Slot, axis: Axis) -> Iterator[tuple[int, str]]:
    """Each way to name an input, with how many of its groups that leaves unsaid."""
    *groups, own = (
        {squashed(each) for each in (step, field.title, _axis_name(field), *field.entry.spellings) if each}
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
