"""JSON Schemas from which an editor completes specs and rule files. They describe; the reader decides."""

from typing import Any

from pydantic.json_schema import models_json_schema

from scantling.inputs.spec.catalogue import pack_entries
from scantling.inputs.spec.settings import Settings
from scantling.inputs.spec.short_forms import forms_in_words
from scantling.output.json.result import Json
from scantling.rulebook.book import Rulebook
from scantling.rulebook.defaults import TAKEN_BY
from scantling.rulebook.entries import ENTRY_KINDS, PackEntry
from scantling.rulebook.fields import Field

_DIALECT = {"$schema": "http://json-schema.org/draft-07/schema#"}
_REFERENCE = "#/definitions/{model}"
# An editor's YAML gives a type to 045 and to no, which are text here.
_TEXT = {"type": ["string", "number", "boolean"]}


def spec_schema(book: Rulebook) -> Json:
    """For a spec, with the inputs and the library names of the book's packs."""
    schema: Json = _as_an_editor_reads(Settings.model_json_schema(ref_template=_REFERENCE))
    definitions = schema["definitions"] = schema.pop("$defs")
    for name, record in book.schema.records.items():
        if record.field.record:
            names = [entry.name for entry in pack_entries(book.schema, name)]
            definitions[f"{name}_name"] = {**_TEXT, "examples": names}
            definitions[name] = _group(record.field)
    schema["properties"] |= {name: _field(root.field) for name, root in book.schema.inputs.items()}
    for key, name in book.schema.libraries.items():
        description = f"{book.schema.records[name].field.title}: entries to add to the library, or to alter in it"
        schema["properties"][key] = {"description": description, "type": "array", "items": _reference(name)}
    return _DIALECT | schema | {"title": "Scantling spec", "description": "A structure to check"}


def rules_schema() -> Json:
    """For any file of a pack: its pack.yaml, or a list of entries."""
    models = [(model, "validation") for model in (PackEntry, *ENTRY_KINDS.values())]
    _, schema = models_json_schema(models, ref_template=_REFERENCE)  # type: ignore[arg-type]
    for kind in (kind for kind, keys in TAKEN_BY.items() if "subject" in keys):
        schema["$defs"][ENTRY_KINDS[kind].__name__]["required"].remove("subject")  # The file's defaults may give it.
    entries = {"type": "array", "items": {"anyOf": [_reference(model.__name__) for model in ENTRY_KINDS.values()]}}
    return _DIALECT | {
        "title": "Scantling rule file",
        "anyOf": [entries, _reference(PackEntry.__name__)],
        "definitions": _as_an_editor_reads(schema["$defs"]),
    }


def description_of(field: Field) -> str:
    """What the reference and an editor's hint both say about a value, beyond its title and kind."""
    entry = field.entry
    bounds = " and ".join(bound.words for bound in field.bounds)
    parts = [
        bounds[:1].upper() + bounds[1:],
        entry.usual and f"Usually {' to '.join(entry.usual)}",
        entry.default and f"Default: {', '.join(entry.default)}",
        entry.spellings and f"Also spelt {', '.join(entry.spellings)}",
        "; ".join(f"'{word}' means {choice}" for word, choice in entry.synonyms.items()),
        field.written and f"May be written as {forms_in_words(field)}",
        entry.note.removesuffix("."),
    ]
    return " ".join(f"{part}." for part in parts if part)


def _reference(name: str) -> Json:
    return {"$ref": _REFERENCE.format(model=name)}


def _field(field: Field) -> Json:
    forms = _forms(field)
    if field.axis:
        # A single name or value may stand for a list of one.
        forms = [
            {"type": "array", "items": {"anyOf": forms}},
            *(forms[:1] if field.record or not field.children else ()),
        ]
    unit = f", as in 2.5 {field.unit}" if field.unit.terms else ""
    described = {"description": f"{field.title}{unit}. {description_of(field)}".strip()}
    return described | ({"anyOf": forms} if len(forms) > 1 else forms[0])


def _forms(field: Field) -> list[Json]:
    if field.record:
        return [_reference(f"{field.record}_name"), _reference(field.record)]
    if field.children:
        return [_group(field), *([{"type": "string"}] if field.written else [])]
    words = {"enum": _with_typed_forms([*field.entry.choices, *field.entry.synonyms])}
    forms: dict[str, Json] = {
        "text": _TEXT,
        "boolean": {"enum": [True, False, "true", "false", "yes", "no"]},
        "choice": words,
        "choices": {"anyOf": [{"type": "array", "items": words}, {"type": "string"}]},
        "number": {"type": "string" if field.unit.terms else ["number", "string"]},
    }
    value = forms[field.kind.sort]
    return [value, _mapping({"value": value, "source": _TEXT}) | {"required": ["value"]}]


def _group(field: Field) -> Json:
    """Nothing is marked as required, since a group may inherit it through `based_on`."""
    own = {"source": _TEXT} | ({"based_on": _reference(f"{field.record}_name")} if field.record else {})
    keys = {name: _field(child) for name, child in field.children.items()}
    return _mapping(keys | {spelling: keys[name] for spelling, name in field.spellings.items()} | own)


def _mapping(properties: Json) -> Json:
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _with_typed_forms(words: list[Any]) -> list[Any]:
    return [*words, *(int(word) for word in words if isinstance(word, str) and word.isdecimal())]


def _as_an_editor_reads(schema: Any) -> Any:
    """Our models hold text where an editor sees numbers, and take one value for a list of one."""
    if not isinstance(schema, dict):
        return list(map(_as_an_editor_reads, schema)) if isinstance(schema, list) else schema
    loose = {key: _as_an_editor_reads(value) for key, value in schema.items()}
    if loose.get("type") == "string" and "const" in loose:
        loose["enum"] = _with_typed_forms([loose.pop("const")])
    if loose.get("type") == "string":
        return loose | _TEXT
    if loose.get("type") == "array" and "prefixItems" in loose:
        loose["items"] = loose.pop("prefixItems")
    elif loose.get("type") == "array" and loose.get("items") == _TEXT:
        loose["type"] = ["array", *_TEXT["type"]]
    return loose
