"""Runs the stages that turn a file, or a Python mapping, into a Spec."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import yaml

from scantling.core.input_files import encoding_warnings, read_bytes, text_of
from scantling.core.limits import LimitError
from scantling.core.located_models import validate
from scantling.core.yaml_tree import Items, Pairs, Tree, comment_warnings, from_python, pairs, parse_yaml, plain_data
from scantling.errors import InputError, InvalidValue, Place, Problem, Problems, suggestion
from scantling.inputs.spec.catalogue import Catalogue
from scantling.inputs.spec.field_reader import FieldReader
from scantling.inputs.spec.gauges import check_allowances
from scantling.inputs.spec.library import Library
from scantling.inputs.spec.overrides import Given, read_given
from scantling.inputs.spec.provenance import Provenance
from scantling.inputs.spec.settings import Settings, SurveySettings
from scantling.inputs.spec.value_tree import Group, TypedInput, new_group
from scantling.rulebook.book import Rulebook
from scantling.rulebook.schema import OWN_KEYS
from scantling.units import NumberStyle

# A file's path, or the data that such a file would hold.
SpecSource = str | os.PathLike[str] | Mapping[str, Any]

# What messages call a spec that has no file.
MAPPING = "<spec>"


@dataclass(frozen=True)
class Spec:
    """A spec once read, and free of faults. `text` is its YAML, so that a report can carry its own input."""

    file: str
    text: str
    settings: Settings
    values: Group
    given: tuple[Given, ...]
    typed: tuple[TypedInput, ...]
    warnings: tuple[Problem, ...]
    library: Library

    def with_survey(self, survey: SurveySettings) -> "Spec":
        return replace(self, settings=self.settings.model_copy(update={"survey": self.settings.survey.joined(survey)}))


def read_spec(source: SpecSource, book: Rulebook) -> Spec:
    """Raises InputError with every fault of the spec, each at its place."""
    if isinstance(source, Mapping):
        tree = from_python(source, Place(MAPPING))
        text = yaml.safe_dump(plain_data(tree), allow_unicode=True, sort_keys=False)
        return _read_tree(tree, MAPPING, text, book, Problems())
    data, file = read_bytes(Path(source)), os.fspath(source)
    spec = read_spec_text(text_of(data, file), file, book)
    return replace(spec, warnings=(*encoding_warnings(data, file), *spec.warnings))


def read_spec_text(text: str, file: str, book: Rulebook) -> Spec:
    """As `read_spec`, for YAML that is already in memory. Messages call it `file`."""
    problems = Problems()
    if file == MAPPING and isinstance(data := plain_data(parse_yaml(text, file, problems)), dict):
        # Read as it first was, with no lines: they would reorder the inputs.
        problems.raise_any()
        return read_spec(data, book)
    try:
        spec = _read_tree(parse_yaml(text, file, problems), file, text, book, problems)
    except LimitError:
        raise
    except InputError as error:
        raise InputError([*error.problems, *comment_warnings(text, file)]) from None
    return replace(spec, warnings=(*comment_warnings(text, file), *spec.warnings))


def _read_tree(tree: Tree, file: str, text: str, book: Rulebook, problems: Problems) -> Spec:
    if not isinstance(tree, Pairs):
        raise InputError.at(tree.place, "a spec is a mapping that starts with 'format: 1'")
    reader = FieldReader(Catalogue(book.schema), Problems(), NumberStyle())
    parts = _read_parts(tree, book, reader)
    # What 1,500 means depends on the file's other numbers, which the first reading has now seen.
    if style := reader.style.settled():
        reader = FieldReader(Catalogue(book.schema), Problems(), style)
        parts = _read_parts(tree, book, reader)
    problems.found += reader.problems.found
    problems.raise_any()
    settings, values, given = parts
    assert settings
    typed = sorted(reader.typed, key=lambda each: each.place.line or 0)
    library = Library(reader.catalogue, reader.style)
    return Spec(file, text, settings, values, tuple(given), tuple(typed), tuple(reader.warnings), library)


def _read_parts(tree: Pairs, book: Rulebook, reader: FieldReader) -> tuple[Settings | None, Group, list[Given]]:
    schema, problems = book.schema, reader.problems
    # A released pack may have an input named `survey` or `evidence`, and keeps it.
    taken = {*schema.inputs, *schema.libraries}
    own_keys = [key for key in (*OWN_KEYS, "survey", "evidence") if key not in taken]
    own = pairs({key: value for key, value in tree.items() if key in own_keys}, tree.place)
    settings = None
    with problems.at(tree.place):
        settings = validate(Settings, own)
    _read_libraries(tree, reader)
    values = new_group({}, tree.place)
    for key, child in tree.items():
        if key in schema.inputs:
            if (value := reader.read(child, schema.inputs[key].field, Provenance().into(key))) is not None:
                values[str(key)] = value
        elif key not in own_keys and key not in schema.libraries:
            known = [*own_keys, *schema.inputs, *schema.libraries]
            problems.add(tree.place_of(key), f"unknown key '{key}'{suggestion(key, known)}")
    check_allowances(reader.typed, problems)
    given = []
    for entry in settings.given if settings else ():
        with problems.at(entry.at()):
            given.append(read_given(entry, book, reader.style, reader.typed))
    return settings, values, given


def _read_libraries(tree: Pairs, reader: FieldReader) -> None:
    added = []
    for key, record in reader.catalogue.schema.libraries.items():
        with reader.problems.at(tree.place_of(key), key):
            entries = tree.get(key, Items())
            if not isinstance(entries, Items):
                raise InvalidValue("must be a list; start each item with '- '")
            for entry in entries:
                with reader.problems.at(entry.place, key):
                    added.append(reader.catalogue.add(record, entry))
    for each in added:
        with reader.problems.at(each.written.place):
            reader.read_entry(each)
