"""Reads a YAML tree against the field that declares it. A fault is recorded and reading goes on."""

import math
from dataclasses import replace

from scantling.core.notes import Note
from scantling.core.yaml_tree import Items, Pairs, Scalar, Tree, scalar
from scantling.errors import InvalidValue, Place, Problem, Problems, suggestion
from scantling.inputs.spec.catalogue import Catalogue, Entry, Match
from scantling.inputs.spec.field_checks import contradictions
from scantling.inputs.spec.gauges import gauge_warnings, put_gauges_in_force
from scantling.inputs.spec.provenance import Provenance
from scantling.inputs.spec.scalars import choices_within, read_choices, read_field, unusual
from scantling.inputs.spec.short_forms import forms_in_words, respelt, written_out
from scantling.inputs.spec.sizes_in_names import SizedName
from scantling.inputs.spec.value_tree import Datum, Group, Rows, TypedInput, Value, label_of, new_group
from scantling.rulebook.fields import Field
from scantling.units import NumberStyle

# A key that no spec or rule can write.
_TAKEN_AS = "taken as"


class FieldReader:
    """Turns YAML into values. `typed` lists the user's own, and `warnings` those that look like slips."""

    def __init__(self, catalogue: Catalogue, problems: Problems, style: NumberStyle) -> None:
        self.catalogue, self.problems, self.style = catalogue, problems, style
        self.typed: list[TypedInput] = []
        self.warnings: list[Problem] = []
        self._records = catalogue.schema.records
        self._being_read: list[Entry] = []

    def read(self, tree: Tree, field: Field, provenance: Provenance, base: Value | None = None) -> Value | None:
        """`base` supplies the parts of a group that the tree leaves out."""
        with self.problems.at(tree.place, provenance.path):
            return self._rows(tree, field, provenance) if field.axis else self._one(tree, field, provenance, base)
        return None

    def read_entry(self, entry: Entry) -> Group:
        """A library's entry, which is read only once."""
        if entry not in self.catalogue.groups:
            if entry in self._being_read:
                raise InvalidValue(f"'{entry.name}' is based on itself")
            self._being_read.append(entry)
            try:
                field = self._records[entry.record].field
                self.catalogue.groups[entry] = self._group(entry.tree(), field, self._provenance_of(entry), None)
            finally:
                self._being_read.pop()
        return self.catalogue.groups[entry]

    def read_name(self, record: str, name: str, is_a_use: bool = True) -> Group:
        """The group that a name stands for: a library's entry, or one that the name writes out."""
        if group := self._from_library(record, name, is_a_use):
            return group
        field = self._records[record].field
        if pairs := written_out(scalar(name, Place("")), field):
            return self._apart(pairs, field, Provenance(record, f"{field.title} {name}"))
        raise InvalidValue(self.catalogue.why_unknown(record, name))

    def _from_library(self, record: str, name: str, is_a_use: bool = True) -> Group | None:
        match = self.catalogue.match(record, name, self._being_read)
        if not isinstance(match, Match):
            return self._sized(record, match) if match else None
        match.confirm(name, group := self.read_entry(match.entry))
        if is_a_use:
            self.catalogue.named.add(match.entry)
        return group

    def _provenance_of(self, entry: Entry) -> Provenance:
        record, shelf = self._records[entry.record], entry.shelf
        words = f"{record.field.title} {entry.name}"
        if not shelf:
            return Provenance(f"{record.spec_key}[{entry.name}]", words)
        provenance = Provenance(f"{entry.record}[{entry.name}]", words, in_pack=True)
        return provenance.with_basis(shelf.basis, shelf.reason, shelf.source, shelf.raw)

    def _sized(self, record: str, name: SizedName) -> Group:
        field, entry, key = self._records[record].field, name.declared.entry, (record, name.names[-1])
        if key not in self.catalogue.sized:
            usual = name.names[0]
            provenance = Provenance(f"'{usual}' ({name.taken_as})", f"{field.title} {usual}", in_pack=True)
            group = self._apart(name.tree(), field, provenance.with_basis(entry.basis, entry.reason, "", entry.raw))
            group[_TAKEN_AS] = Datum(1.0, name.taken_as, group.place)
            self.catalogue.sized[key] = group
            self.catalogue.stock |= {(record, each): None for each in entry.stock}
        return self.catalogue.sized[key]

    def _apart(self, tree: Pairs, field: Field, provenance: Provenance) -> Group:
        """A group that one text stands for. Its fault is raised, for the caller that knows the text's place."""
        reader = FieldReader(Catalogue(self.catalogue.schema), Problems(), self.style)
        group = reader._group(tree, field, provenance, None)
        if reader.problems.found:
            raise InvalidValue(reader.problems.found[0].message)
        return group

    def _one(self, tree: Tree, field: Field, provenance: Provenance, base: Value | None = None) -> Group | Datum:
        if not field.children:
            return self._datum(tree, field, provenance)
        if isinstance(tree, Pairs):
            return self._group(tree, field, provenance, base)
        if isinstance(tree, Scalar) and tree:
            pairs = written_out(tree, field)
            if pairs and not (field.record and self._from_library(field.record, tree)):
                return self._group(pairs, field, provenance, base)
            if field.record:
                return self._named(tree, field.record, provenance)
        written = f"written as {forms_in_words(field)}, or " if field.written else ""
        raise InvalidValue(f"must be {written}a mapping, with keys such as {', '.join(list(field.children)[:4])}")

    def _named(self, name: Scalar, record: str, provenance: Provenance) -> Group:
        group = self.read_name(record, name)
        if not provenance.in_pack:
            self.typed.append(TypedInput(provenance.path, str(name), math.nan, None, name.place, name_as_read(group)))
        return group

    def _rows(self, tree: Tree, field: Field, provenance: Provenance) -> Rows:
        if isinstance(tree, Pairs) or tree == "":
            raise InvalidValue("must be a list; start each item with '- ', or put the items in [ ]")
        items = list(tree) if isinstance(tree, Items) else [tree]
        if not items and not field.entry.may_be_empty:
            raise InvalidValue("is empty; list at least one, or remove the key")
        rows = Rows()
        rows.place = tree.place
        places: dict[str, Place] = {}
        for number, item in enumerate(items, start=1):
            name = item.get("name") if isinstance(item, Pairs) else None
            within = provenance.item(name if isinstance(name, Scalar) else str(number))
            with self.problems.at(item.place, within.path):
                row = self._one(item, field, within)
                label = label_of(row, f"{number}")
                if label in places:
                    raise InvalidValue(f"the name '{label}' is repeated; it is also at {places[label]}")
                places[label] = item.place
                rows.append(row)
        return rows

    def _group(self, tree: Pairs, field: Field, provenance: Provenance, base: Value | None) -> Group:
        tree = respelt(tree, field, self.problems, provenance.path)
        provenance = provenance.stated_in(tree, field)
        own_keys = (*provenance.own_keys, *(("based_on",) if field.record else ()))
        inherited = base if isinstance(base, Group) and not field.whole else {}
        if field.record and "based_on" in tree:
            inherited = self._based_on(tree["based_on"], field.record, provenance)
        replaced = {other for key in tree if key in field.children for other in field.children[key].entry.replaces}
        replaced.add(_TAKEN_AS)
        group = new_group({key: each for key, each in inherited.items() if key not in replaced}, tree.place)
        faults = len(self.problems.found)
        for key, child in tree.items():
            if key in field.children:
                value = self.read(child, field.children[key], provenance.into(key), inherited.get(key))
                if value is not None:
                    group[str(key)] = value
            elif key not in own_keys:
                hint = suggestion(key, [*field.children, *own_keys])
                self.problems.add(tree.place_of(key), f"{provenance.path}: unknown key '{key}'{hint}")
        for name, child_field in field.children.items():
            if child_field.entry.in_name and name not in group:
                for choice in choices_within(label_of(group, ""), child_field.kind.choices)[:1]:
                    group[name] = Datum(read_field(choice, child_field, self.style), choice, tree.place)
            if child_field.entry.required and name not in group and name not in tree:
                self.problems.add(tree.place, f"{provenance.path}: '{name}' is missing")
        for name, memory in field.memories.items():
            if any(key in tree for key in memory.keys):
                group[name] = new_group({key: group[key] for key in field.children if key in group}, tree.place)
        put_gauges_in_force(group, field, tree)
        if len(self.problems.found) == faults:
            self.warnings += [
                Problem(place, f"{provenance.path}: {warning}") for place, warning in gauge_warnings(group, field)
            ]
            self.problems.found += contradictions(group, field, provenance.path, self.style)
        return group

    def _based_on(self, name: Tree, record: str, provenance: Provenance) -> Group:
        with self.problems.at(name.place, f"{provenance.path}.based_on"):
            if not isinstance(name, Scalar):
                raise InvalidValue("must be a name")
            base = self._named(name, record, provenance.into("based_on"))
            # A pack may stand one entry in for another, and then every value rests on that.
            return _noted(base, provenance.note) if provenance.in_pack and provenance.note else base
        return new_group({}, name.place)

    def _datum(self, tree: Tree, field: Field, provenance: Provenance) -> Datum:
        if isinstance(tree, Pairs):
            if "value" not in tree or any(key not in ("value", *provenance.own_keys) for key in tree):
                raise InvalidValue("must be a single value, or {value: ..., source: ...}")
            provenance, tree = provenance.stated_in(tree, field), tree["value"]
        if isinstance(tree, Items) and field.kind.sort == "choices" and all(isinstance(each, Scalar) for each in tree):
            typed = ", ".join(map(str, tree))
            value = read_choices(list(map(str, tree)), field.kind.choices, field.entry.synonyms)
        elif isinstance(tree, Scalar):
            typed = str(tree)
            value = read_field(typed, field, NumberStyle(".") if provenance.in_pack else self.style)
        else:
            raise InvalidValue("must be a single value, not a list or mapping")
        if not provenance.in_pack:
            unit = field.unit if field.kind.sort == "number" else None
            self.typed.append(
                TypedInput(provenance.path, typed, value, unit, tree.place, "" if unit else field.kind.word_for(value))
            )
            if warning := unusual(value, typed, field):
                self.warnings.append(Problem(tree.place, f"{provenance.path}: {warning}"))
        source = (
            ": ".join(filter(None, (provenance.words.partition(",")[0], provenance.source)))
            if provenance.in_pack
            else ""
        )
        return Datum(value, typed, tree.place, provenance.value_note(), source)


def name_as_read(group: Group) -> str:
    """What a name was read as: the sizes that it spells out, or else its entry's own name."""
    sizes = group.get(_TAKEN_AS)
    return sizes.typed if isinstance(sizes, Datum) else label_of(group, "")


def _noted(group: Group, note: Note) -> Group:
    values: dict[str, Value] = {
        key: _noted(value, note) if isinstance(value, Group) else replace(value, note=note)
        for key, value in group.items()
        if not isinstance(value, Rows)
    }
    return new_group(values, group.place)
