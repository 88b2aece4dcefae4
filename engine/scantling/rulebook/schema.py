"""What a spec may hold, compiled from every pack's `input`, `parameter` and `record` entries."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from scantling.errors import InputError, InvalidValue, Problems, located, suggestion
from scantling.formulas.evaluate import constant_value
from scantling.formulas.parse import parse
from scantling.formulas.typecheck import BOOLEAN, Kind, number_in, require_kind
from scantling.rulebook.entries import (
    Condition,
    Designation,
    FieldEntry,
    InputEntry,
    LibraryEntry,
    ParameterEntry,
    RecordEntry,
)
from scantling.rulebook.fields import BOUNDS, GAUGED, SLOT, Bound, Field, FieldCheck, Memory, OtherUnitSize, WorkedOut
from scantling.rulebook.packs import Pack
from scantling.rulebook.size_names import SizeName, compile_size_name
from scantling.rulebook.survey_fields import survey_fields
from scantling.units import parse_quantity, parse_unit

# The top-level keys of a spec that belong to no pack.
OWN_KEYS = ("format", "units", "document", "scope", "given", "deviations")

_NAME = Field(FieldEntry(type="text"), "Name")
_REFERENCE = Field(FieldEntry(type="text", required=True), "Reference of the document that gives this evidence")

_Part = tuple[str, FieldEntry]


@dataclass(frozen=True)
class RecordType:
    """A group of fields that several inputs share. One with a library can be given by name."""

    field: Field
    spec_key: str | None
    designations: tuple[Designation, ...]
    shelves: tuple[LibraryEntry, ...]
    if_unknown: str
    size_names: tuple[SizeName, ...]
    ambiguous: Mapping[str, str]


@dataclass(frozen=True)
class Root:
    """A top-level key of a spec, or a parameter. `pack` declared it first."""

    pack: str
    name: str
    field: Field


class Schema:
    """The inputs, records and parameters of some packs, after those of `base`, which they must leave as they are."""

    def __init__(self, packs: Sequence[Pack], problems: Problems, base: "Schema | None") -> None:
        self._record_parts: dict[str, list[tuple[str, RecordEntry]]] = defaultdict(list)
        self._shelves: dict[str, list[LibraryEntry]] = defaultdict(list)
        self._open_records: list[str] = []
        self.records: dict[str, RecordType] = dict(base.records) if base else {}
        self.inputs: dict[str, Root] = dict(base.inputs) if base else {}
        self.parameters: list[Root] = list(base.parameters) if base else []
        input_parts: dict[str, list[_Part]] = defaultdict(list)
        for pack in packs:
            for record in pack.all(RecordEntry):
                self._record_parts[record.record].append((pack.id, record))
            for shelf in pack.all(LibraryEntry):
                self._shelves[shelf.library].append(shelf)
            for entry in pack.all(InputEntry):
                input_parts[entry.input].append((pack.id, entry))
        places = {name: shelves[0].at() for name, shelves in self._shelves.items()}
        for name, place in (places | {name: parts[0][1].at() for name, parts in self._record_parts.items()}).items():
            with problems.at(place):
                self._record(name)
        for name, parts in input_parts.items():
            with problems.at(parts[0][1].at()):
                if name in OWN_KEYS or name in self.libraries:
                    raise InvalidValue(f"a spec's key '{name}' already has another meaning")
                if any(entry.spellings for _, entry in parts):
                    raise InvalidValue("only a field of a group takes spellings")
                self.inputs[name] = Root(parts[0][0], name, self._field(name, parts))
        for pack in packs:
            for parameter in pack.all(ParameterEntry):
                with problems.at(parameter.at()):
                    name = parameter.parameter
                    self.parameters.append(Root(pack.id, name, self._field(name, [(pack.id, parameter)])))

    @property
    def libraries(self) -> dict[str, str]:
        """The record that each of a spec's library keys holds."""
        return {record.spec_key: name for name, record in self.records.items() if record.spec_key}

    def is_added_to_by(self, pack: Pack) -> bool:
        """Whether the pack adds to, or takes the name of, one of these inputs, records or libraries."""
        names = [entry.input for entry in pack.all(InputEntry)] + [entry.library for entry in pack.all(LibraryEntry)]
        names += [name for entry in pack.all(RecordEntry) for name in (entry.record, entry.library) if name]
        return not {*self.inputs, *self.records, *self.libraries}.isdisjoint(names)

    def _record(self, name: str) -> RecordType:
        if name in self._open_records:
            raise InvalidValue(f"the record '{name}' contains itself")
        if name not in self.records:
            if name not in self._record_parts:
                raise InvalidValue(f"unknown record '{name}'{suggestion(name, self.records | self._record_parts)}")
            parts = self._record_parts[name]
            self._open_records.append(name)
            try:
                field = self._group(name, parts)
            finally:
                self._open_records.pop()
            if any(part.axis for part in _descendants(field)):
                raise InvalidValue(f"the record '{name}' holds a list; an axis belongs to one place in a spec")
            spec_key = next((entry.library for _, entry in parts if entry.library), None)
            if spec_key or name in self._shelves:
                field = replace(field, record=name, children={"name": _NAME, **field.children})
            self.records[name] = RecordType(
                field,
                spec_key,
                tuple(designation for _, entry in parts for designation in entry.designations),
                tuple(self._shelves.get(name, ())),
                "\n".join(entry.if_unknown.rstrip() for _, entry in parts if entry.if_unknown),
                tuple(compile_size_name(each, field) for _, entry in parts for each in entry.named_by_size),
                {typed: advice for _, entry in parts for typed, advice in entry.ambiguous.items()},
            )
        return self.records[name]

    def _field(self, name: str, parts: Sequence[_Part], siblings: Mapping[str, Field] | None = None) -> Field:
        """Several entries may each add fields to one group; the first that is more than an addition leads."""
        leaders = [part for part in parts if part[1].model_fields_set - {"raw", "input", "fields", "checks"}]
        if len(parts) > 1 and (len(leaders) > 1 or not all(entry.fields for _, entry in parts)):
            first, second = (leaders if len(leaders) > 1 else parts)[:2]
            raise InputError.at(second[1].at(), f"'{name}' is already declared at {first[1].at()}")
        pack, entry = (leaders or parts)[0]
        with located(entry.at(), name):
            shapes = (entry.unit is not None or entry.type, entry.choices, entry.record, entry.fields)
            if sum(map(bool, shapes)) != 1:
                raise InvalidValue("a field needs exactly one of unit or type, choices, record and fields")
            if entry.written and not (entry.record or entry.fields):
                raise InvalidValue("only a group has a written form")
            if stray := [word for word in entry.synonyms.values() if word not in entry.choices]:
                raise InvalidValue(f"a synonym means '{stray[0]}', which is not one of the choices")
            if not set(entry.rare_choices) <= set(entry.choices):
                raise InvalidValue("each rare choice must be one of the choices")
            if entry.record:
                record = self._record(entry.record).field
                written = (*_written(entry, record.children), *record.written)
                field = replace(record, entry=entry, title=entry.title or record.title, written=written)
            elif entry.fields:
                field = self._group(name, sorted(parts, key=lambda part: part[1] is not entry))
            else:
                field = _leaf(name, entry, siblings or {})
        field = replace(field, describes=entry.describes or field.describes)
        if not entry.axis:
            return field
        children = {"name": _NAME, **field.children} if field.children else {}
        return replace(field, axis=f"{pack}/{entry.axis}", children=children)

    def _group(self, name: str, parts: Sequence[_Part]) -> Field:
        child_parts: dict[str, list[_Part]] = defaultdict(list)
        for pack, entry in parts:
            for child, child_entry in entry.fields.items():
                child_parts[child].append((pack, child_entry))
        children: dict[str, Field] = {}
        # A field with other units comes last, because its condition may name its siblings.
        for child in sorted(child_parts, key=lambda each: bool(child_parts[each][0][1].other_units)):
            children[child] = self._field(child, child_parts[child], children)
        children = {child: children[child] for child in child_parts}
        for child, added in survey_fields(children, lambda name, entry: _leaf(name, entry, {})).items():
            spellings = [GAUGED + spelling for spelling in added.entry.spellings]
            children[child] = replace(added, entry=added.entry.model_copy(update={"spellings": spellings}))
        evidence = any(entry.evidence for _, entry in parts)
        if evidence:
            children["reference"] = _REFERENCE
        for sibling in children.values():
            _require_keys(sibling.entry.replaces, children, sibling.entry, "replaces")
        records = [(pack, entry) for pack, entry in parts if isinstance(entry, RecordEntry)]
        for pack, record in records:
            _require_keys(record.worked_out, children, record, "worked_out")
            for child, quantity in record.worked_out.items():
                children[child] = replace(children[child], worked_out=WorkedOut(pack, name, quantity))
        memories = {key: each for _, record in records for key, each in _memories(record, children).items()}
        readable = children | {key: memory.field for key, memory in memories.items()}
        return Field(
            parts[0][1],
            next((entry.title for _, entry in parts if entry.title), _words(name)),
            children=children,
            checks=tuple(_check(check, readable) for _, entry in parts for check in entry.checks),
            whole=any(entry.whole for _, entry in parts),
            evidence=evidence,
            describes=next((entry.describes for _, entry in parts if entry.describes), None),
            spellings=_spellings(children),
            memories=memories,
            written=tuple(form for _, entry in parts for form in _written(entry, children)),
        )


def _require_keys(keys: Iterable[str], children: Mapping[str, Field], entry: FieldEntry, where: str) -> None:
    for key in keys:
        if key not in children or children[key].children:
            raise InputError.at(entry.at(where), f"'{key}' is no single value of this group{suggestion(key, children)}")


def _memories(record: RecordEntry, children: Mapping[str, Field]) -> dict[str, Memory]:
    for name, keys in record.remembers.items():
        _require_keys(keys, children, record, "remembers")
        if name in children:
            raise InputError.at(record.at("remembers"), f"the key '{name}' already has another meaning")
    return {
        name: Memory(tuple(keys), Field(record, _words(name), children=dict(children)))
        for name, keys in record.remembers.items()
    }


def _spellings(children: Mapping[str, Field]) -> dict[str, str]:
    meanings: dict[str, str] = {}
    for name, child in children.items():
        for spelling in child.entry.spellings:
            if spelling in (*children, *meanings, "name", "source", "based_on"):
                raise InputError.at(child.entry.at("spellings"), f"the key '{spelling}' already has another meaning")
            meanings[spelling] = name
    return meanings


def _written(entry: FieldEntry, children: Mapping[str, Field]) -> list[str]:
    numbers = [name for name, child in children.items() if child.kind.sort == "number" and not child.axis]
    for form in entry.written:
        slots = SLOT.findall(form)
        if not slots or len(set(slots)) < len(slots) or not set(slots) <= set(numbers):
            message = f"'{form}' must name in braces, once each, some of the group's numbers: {', '.join(numbers)}"
            raise InputError.at(entry.at("written"), message)
    return entry.written


def _words(name: str) -> str:
    return name.replace("_", " ").capitalize()


def _descendants(field: Field) -> list[Field]:
    return [each for child in field.children.values() for each in (child, *_descendants(child))]


def _leaf(name: str, entry: FieldEntry, siblings: Mapping[str, Field]) -> Field:
    unit = parse_unit(entry.unit or "")

    def value(text: str) -> float:
        return 0.0 if text == "0" else parse_quantity(text, unit)

    other_units: dict[str, OtherUnitSize] = {}
    for other in entry.other_units:
        require_kind(parse(other.equals), number_in(unit), {})
        only_if = _check(other.only_if, siblings) if other.only_if else None
        size = OtherUnitSize(constant_value(parse(other.equals)), only_if)
        other_units |= dict.fromkeys(map(str.casefold, other.spellings), size)
    bounds = tuple(
        Bound(operator, value(text), f"{key.replace('_', ' ')} {text}")
        for key, operator in BOUNDS.items()
        if (text := getattr(entry, key)) is not None
    )
    usual = entry.usual and (value(entry.usual[0]), value(entry.usual[1]))
    return Field(entry, entry.title or _words(name), unit, bounds=bounds, usual=usual, other_units=other_units)


def _check(condition: Condition, fields: Mapping[str, Field]) -> FieldCheck:
    """A check names fields by their paths, with dots, which a formula's symbols may not have."""
    paths: dict[str, tuple[str, ...]] = {}
    kinds: dict[str, Kind] = {}

    def as_symbol(match: re.Match[str]) -> str:
        first, *rest = path = match[0].split(".")
        if first not in fields:
            return match[0]
        field = fields[first]
        for step in rest:
            field = field.child(step)
        symbol = "__".join(path)
        paths[symbol], kinds[symbol] = tuple(path), field.kind
        return symbol

    with located(condition.at("require")):
        expression = parse(re.sub(r"'[^']*'|\b[a-z]\w*(?:\.[a-z]\w*)*", as_symbol, condition.require))
        require_kind(expression, BOOLEAN, kinds)
    return FieldCheck(expression, paths, condition.message)
