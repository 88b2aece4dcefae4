"""Which entry of a library, such as that of materials, a name means. No entry's values are read here."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from scantling.core.yaml_tree import Items, Pairs, Scalar, Tree, pairs, scalar
from scantling.errors import InputError, InvalidValue
from scantling.inputs.spec.name_matching import designated, fold, nearest, with_x, without_affixes
from scantling.inputs.spec.short_forms import forms_in_words
from scantling.inputs.spec.sizes_in_names import SizedName, read_sized_name
from scantling.inputs.spec.value_tree import Datum, Group
from scantling.rulebook.entries import Designation, LibraryEntry
from scantling.rulebook.schema import Schema
from scantling.units import parse_quantity, parse_unit

_MAX_NAMES_LISTED = 20
_UNUSED = "-"


@dataclass(frozen=True, eq=False)
class Entry:
    """A library's entry as it is written. `shelf` is the part of a pack that lists it; a spec's own has none."""

    record: str
    name: str
    written: Pairs | Items
    shelf: LibraryEntry | None = None

    def tree(self) -> Pairs:
        """The entry as a mapping. A row of a table takes its keys, and their units, from the columns."""
        if isinstance(self.written, Pairs):
            return self.written
        assert self.shelf
        place = self.written.place
        if len(self.written) != len(self.shelf.columns):
            raise InputError.at(place, f"this row has {len(self.written)} cells, not {len(self.shelf.columns)}")
        row = pairs(self.shelf.raw.get("common", {}), place)
        for column, cell in zip(self.shelf.columns, self.written, strict=True):
            key, _, unit = column.removesuffix(")").partition(" (")
            if key != _UNUSED:
                row[key] = scalar(f"{cell} {unit}", place) if unit else cell
        row["name"] = scalar(self.name, place)
        return row


@dataclass(frozen=True)
class Match:
    """The entry that a name means. A `designation` also spells out `sizes`, which must be the entry's."""

    entry: Entry
    designation: Designation | None = None
    sizes: Mapping[str, str] = field(default_factory=dict)

    def confirm(self, name: str, group: Group) -> None:
        if not self.designation:
            return
        unit = parse_unit(self.designation.unit)
        within = parse_quantity(self.designation.within, unit)
        for key, number in self.sizes.items():
            datum = group.get(key)
            if isinstance(datum, Datum) and abs(float(number) * unit.size - datum.value) > within:
                words = key.replace("_", " ")
                raise InvalidValue(f"'{name}' reads as {self.entry.name}, but its {words} is {datum.typed}")


class Catalogue:
    """The packs' entries and the spec's `own`, which hide those of the same name but may still be based on them.

    It also remembers the `groups` that entries were read as, those made from a name's sizes, and what was `named`.
    """

    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self.own: dict[tuple[str, str], Entry] = {}
        self.groups: dict[Entry, Group] = {}
        self.sized: dict[tuple[str, str], Group] = {}
        self.named: set[Entry] = set()
        # The standard sizes of each kind that a name has spelt out, in order.
        self.stock: dict[tuple[str, str], None] = {}

    def add(self, record: str, tree: Tree) -> Entry:
        name = _name_of(tree)
        assert isinstance(tree, Pairs)
        entry = Entry(record, name, tree)
        if (first := self.own.setdefault((record, fold(name)), entry)) is not entry:
            raise InvalidValue(f"the name '{name}' is repeated; it is also at {first.written.place}")
        return entry

    def hides_another(self, entry: Entry) -> bool:
        return fold(entry.name) in _by_name(self.schema, entry.record)

    def match(self, record: str, name: str, being_read: Sequence[Entry]) -> Match | SizedName | None:
        """An entry that is `being_read` is the last choice, so that one may be based on the entry that it hides."""
        declared = self.schema.records[record]
        for spelling in with_x(name):
            if (entry := self._entry(record, spelling, being_read)) and entry not in being_read:
                return Match(entry)
            for meant, designation, sizes in designated(spelling, declared.designations):
                if entry := self._entry(record, meant, being_read):
                    return Match(entry, designation, sizes)
        if (core := self._without_affixes(record, name)) and (entry := self._entry(record, core, being_read)):
            return Match(entry)
        if sized := read_sized_name(name, declared.size_names):
            # A spec's own entry of these sizes holds, however its name is spelt.
            own = (self.own.get((record, fold(each))) for each in sized.names)
            return next((Match(each) for each in own if each and each not in being_read), sized)
        return Match(entry) if (entry := self._entry(record, name, being_read)) else None

    def _without_affixes(self, record: str, name: str) -> str | None:
        declared, known = self.schema.records[record], _by_name(self.schema, record)
        cores = [
            (core, shelf)
            for shelf in declared.shelves
            for core in without_affixes(name, shelf.prefixes, shelf.suffixes)
        ]
        for core, shelf in cores:
            if core in known and known[core].shelf is shelf:
                return core
        for typed, advice in declared.ambiguous.items():
            if any(core == fold(typed) for core, _ in cores):
                raise InvalidValue(f"'{name}' is ambiguous: {advice}")
        return None

    def why_unknown(self, record: str, name: str) -> str:
        declared = self.schema.records[record]
        entries = (*self.own.values(), *pack_entries(self.schema, record))
        names = list(dict.fromkeys(entry.name for entry in entries if entry.record == record))
        message = f"unknown {record.replace('_', ' ')} '{name}'"
        if declared.field.written:
            message += f" (it may also be written as {forms_in_words(declared.field)})"
        aliases = [alias for shelf in declared.shelves for each in _aliases(shelf).values() for alias in each]
        if near := nearest(name, [*names, *aliases]):
            message += f"; did you mean {' or '.join(map(repr, near))}?"
        elif 0 < len(names) <= _MAX_NAMES_LISTED:
            message += f"; choose from {', '.join(names)}"
        advice = declared.if_unknown.replace("{name}", " ".join(name.split()))
        if "\n" in advice:
            # Not indented, so that lines meant for the spec can be pasted as they are.
            return f"{message}\n{advice}"
        return f"{message}{'' if near else '.'} {advice}" if advice else message

    def _entry(self, record: str, name: str, being_read: Sequence[Entry]) -> Entry | None:
        own = self.own.get((record, fold(name)))
        packs = _by_name(self.schema, record).get(fold(name))
        if packs and not own:
            # An alias means the same entry, so it follows the spec's change to that entry.
            own = self.own.get((record, fold(packs.name)))
        in_pack_entry = bool(being_read) and being_read[-1].shelf is not None
        return packs if not own or (packs and (own in being_read or in_pack_entry)) else own


def pack_entries(schema: Schema, record: str) -> list[Entry]:
    """A library's entries before any spec adds to it, in the packs' order."""
    return list(dict.fromkeys(_by_name(schema, record).values()))


def _name_of(tree: Tree) -> str:
    name = tree.get("name") if isinstance(tree, Pairs) else None
    if not isinstance(name, Scalar) or not fold(name):
        raise InputError.at(tree.place, "each entry of a library is a mapping with a 'name'")
    return str(name)


@lru_cache(maxsize=64)
def _by_name(schema: Schema, record: str) -> dict[str, Entry]:
    entries: dict[str, Entry] = {}
    for shelf in schema.records[record].shelves:
        for entry, aliases in _entries(record, shelf):
            for name in (entry.name, *aliases):
                if (first := entries.setdefault(fold(name), entry)) is not entry:
                    raise InputError.at(entry.written.place, f"'{name}' is also at {first.written.place}")
    for shelf in schema.records[record].shelves:
        for name, aliases in _aliases(shelf).items():
            if fold(name) not in entries:
                raise InputError.at(shelf.at("aliases"), f"there is no entry '{name}'")
            for alias in aliases:
                if (first := entries.setdefault(fold(alias), entries[fold(name)])) is not entries[fold(name)]:
                    raise InputError.at(shelf.at("aliases"), f"'{alias}' is also at {first.written.place}")
    return entries


def _aliases(shelf: LibraryEntry) -> dict[str, list[str]]:
    return {
        shelf.named.replace("{}", name): [shelf.named.replace("{}", alias) for alias in aliases]
        for name, aliases in shelf.aliases.items()
    }


def _entries(record: str, shelf: LibraryEntry) -> Iterator[tuple[Entry, list[str]]]:
    for tree in shelf.raw.get("entries", ()):
        name = _name_of(tree)
        aliases = tree.get("aliases", [])
        yield Entry(record, name, tree, shelf), [aliases] if isinstance(aliases, str) else list(map(str, aliases))
    at = shelf.columns.index("name") if "name" in shelf.columns else 0
    for row in shelf.raw.get("rows", ()):
        if (name := str(row[at] if row[at:] else "")) != _UNUSED:
            yield Entry(record, shelf.named.replace("{}", name), row, shelf), []
