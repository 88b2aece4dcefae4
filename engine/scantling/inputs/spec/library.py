"""Named records, such as materials: the packs' own, and those that a spec adds or alters."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Protocol

from scantling.core.yaml_tree import Items, Pairs, Scalar, Tree, scalar
from scantling.errors import InputError, InvalidValue
from scantling.inputs.spec.data import Datum, Group
from scantling.inputs.spec.names import designated, fold, nearest, with_x, without_affixes
from scantling.inputs.spec.short_forms import forms_in_words
from scantling.inputs.spec.sized_names import SizedName, read_sized_name
from scantling.rulebook.entries import Designation, LibraryEntry
from scantling.rulebook.schema import Schema
from scantling.units import parse_quantity, parse_unit

_MAX_NAMES_LISTED = 20
_UNUSED_COLUMN = "-"


@dataclass(frozen=True, eq=False)
class Shelved:
    """An entry that has not been read yet. One from the spec has no `shelf`."""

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
        pairs = Pairs(self.shelf.raw.get("common", {}))
        pairs.place = place
        for column, cell in zip(self.shelf.columns, self.written, strict=True):
            key, _, unit = column.removesuffix(")").partition(" (")
            if key != _UNUSED_COLUMN:
                pairs[key] = scalar(f"{cell} {unit}", place) if unit else cell
        pairs["name"] = scalar(self.name, place)
        return pairs


class Reader(Protocol):
    def library_entry(self, entry: Shelved) -> Group: ...

    def written_record(self, record: str, text: str) -> Group | None: ...

    def sized_record(self, record: str, name: SizedName) -> Group: ...


class Library:
    """A spec's entry hides a pack's of the same name, and may still be based on it."""

    def __init__(self, schema: Schema, reader: Reader) -> None:
        self._schema = schema
        self._reader = reader
        self._own: dict[tuple[str, str], Shelved] = {}
        self._groups: dict[Shelved, Group] = {}
        self._named: set[int] = set()
        self._open: list[Shelved] = []
        self._sized: dict[tuple[str, str], Group] = {}
        self._stock: dict[tuple[str, str], None] = {}

    def add(self, record: str, tree: Tree) -> Shelved:
        name = _name_of(tree)
        assert isinstance(tree, Pairs)
        entry = Shelved(record, name, tree)
        if (first := self._own.setdefault((record, fold(name)), entry)) is not entry:
            raise InvalidValue(f"the name '{name}' is repeated; it is also at {first.written.place}")
        return entry

    @property
    def own(self) -> list[Shelved]:
        return list(self._own.values())

    def was_named(self, entry: Shelved) -> bool:
        return id(self.open(entry)) in self._named

    def hides_another(self, entry: Shelved) -> bool:
        return fold(entry.name) in _shelves(self._schema, entry.record)

    def shelved(self, record: str) -> list[Shelved]:
        """The packs' entries, in their order."""
        return list(dict.fromkeys(_shelves(self._schema, record).values()))

    def every(self, record: str) -> list[Group]:
        """The packs' entries as the spec alters them, those that it adds, and the stock of each kind that it names."""
        names = [entry.name for entry in (*self.shelved(record), *self._own.values()) if entry.record == record]
        names += [name for stocked, name in self._stock if stocked == record]
        groups = [self._look_up(record, name) or self.find(record, name) for name in names]
        return list({id(group): group for group in groups}.values())

    def find(self, record: str, name: str) -> Group:
        if group := self.named(record, name) or self._reader.written_record(record, name):
            return group
        raise InvalidValue(self._unknown(record, name))

    def named(self, record: str, name: str) -> Group | None:
        if group := self._look_up(record, name):
            self._named.add(id(group))
        return group

    def _look_up(self, record: str, name: str) -> Group | None:
        declared = self._schema.records[record]
        for spelling in with_x(name):
            if (entry := self._entry(record, spelling)) and entry not in self._open:
                return self.open(entry)
            for meant, designation, numbers in designated(spelling, declared.designations):
                if entry := self._entry(record, meant):
                    return _confirmed(name, entry.name, self.open(entry), designation, numbers)
        if entry := self._within_affixes(record, name):
            return self.open(entry)
        if sized := read_sized_name(name, declared.size_names):
            return self._of_size(record, sized)
        # All that is left is an entry that is being read, and so is based on itself.
        return self.open(entry) if (entry := self._entry(record, name)) else None

    def open(self, entry: Shelved) -> Group:
        if entry not in self._groups:
            if entry in self._open:
                raise InvalidValue(f"'{entry.name}' is based on itself")
            self._open.append(entry)
            try:
                self._groups[entry] = self._reader.library_entry(entry)
            finally:
                self._open.pop()
        return self._groups[entry]

    def _within_affixes(self, record: str, name: str) -> Shelved | None:
        declared, shelved = self._schema.records[record], _shelves(self._schema, record)
        cores = [
            (core, shelf)
            for shelf in declared.shelves
            for core in without_affixes(name, shelf.prefixes, shelf.suffixes)
        ]
        for core, shelf in cores:
            if core in shelved and shelved[core].shelf is shelf:
                return self._entry(record, core)
        for typed, advice in declared.ambiguous.items():
            if any(core == fold(typed) for core, _ in cores):
                raise InvalidValue(f"'{name}' is ambiguous: {advice}")
        return None

    def _of_size(self, record: str, sized: SizedName) -> Group:
        """A spec's own entry of these sizes holds, however its name is spelt."""
        for entry in (self._own.get((record, fold(name))) for name in sized.names):
            if entry and entry not in self._open:
                return self.open(entry)
        key = record, sized.names[-1]
        if key not in self._sized:
            self._sized[key] = self._reader.sized_record(record, sized)
            self._stock |= {(record, name): None for name in sized.declared.entry.stock}
        return self._sized[key]

    def _unknown(self, record: str, name: str) -> str:
        declared = self._schema.records[record]
        entries = (*self._own.values(), *self.shelved(record))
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

    def _entry(self, record: str, name: str) -> Shelved | None:
        own = self._own.get((record, fold(name)))
        shelved = _shelves(self._schema, record).get(fold(name))
        if shelved and not own:
            # An alias means the same entry, so it follows the spec's change to that entry.
            own = self._own.get((record, fold(shelved.name)))
        in_pack_entry = bool(self._open) and self._open[-1].shelf is not None
        return shelved if not own or (shelved and (own in self._open or in_pack_entry)) else own


def _name_of(tree: Tree) -> str:
    name = tree.get("name") if isinstance(tree, Pairs) else None
    if not isinstance(name, Scalar) or not fold(name):
        raise InputError.at(tree.place, "each entry of a library is a mapping with a 'name'")
    return str(name)


@lru_cache(maxsize=64)
def _shelves(schema: Schema, record: str) -> dict[str, Shelved]:
    entries: dict[str, Shelved] = {}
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


def _entries(record: str, shelf: LibraryEntry) -> Iterator[tuple[Shelved, list[str]]]:
    for tree in shelf.raw.get("entries", ()):
        name = _name_of(tree)
        aliases = tree.get("aliases", [])
        yield Shelved(record, name, tree, shelf), [aliases] if isinstance(aliases, str) else list(map(str, aliases))
    for row in shelf.raw.get("rows", ()):
        yield Shelved(record, shelf.named.replace("{}", str(row[0] if row else "")), row, shelf), []


def _confirmed(name: str, meant: str, group: Group, designation: Designation, numbers: dict[str, str]) -> Group:
    """A designation's nominal sizes must be those of the entry that its other numbers select."""
    unit = parse_unit(designation.unit)
    for key, number in numbers.items():
        datum = group.get(key)
        if isinstance(datum, Datum) and abs(float(number) * unit.size - datum.value) > parse_quantity(
            designation.within, unit
        ):
            raise InvalidValue(f"'{name}' reads as {meant}, but its {key.replace('_', ' ')} is {datum.typed}")
    return group
