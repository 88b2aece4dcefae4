"""The arguments that several entry points share, checked and read."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from scantling.errors import ARGUMENTS, InputError
from scantling.inputs.spec.loader import Spec, SpecSource, read_spec
from scantling.result.source import FilePath, Source, path_of
from scantling.rulebook.book import Rulebook, load_rulebook

RuleFolders = FilePath | Iterable[FilePath]


def one_or_more(value: object) -> list[object]:
    """A list, from an argument that may also be a single text or path."""
    if value is None:
        return []
    return list(value) if isinstance(value, Iterable) and not isinstance(value, str | bytes) else [value]


def rule_folders(rules: RuleFolders) -> list[Path]:
    """The folders of a user's own packs."""
    return [path_of(each, "rules") for each in one_or_more(rules)]


def rulebook_with(rules: RuleFolders) -> Rulebook:
    """The built-in packs and the user's own."""
    return load_rulebook(rule_folders(rules))


def spec_and_rules(spec: SpecSource, rules: RuleFolders) -> tuple[Spec, Rulebook]:
    """A spec, and the packs against which it was read."""
    if not isinstance(spec, str | os.PathLike | Mapping):
        raise InputError.at(ARGUMENTS, f"spec must be a path or a mapping, not {type(spec).__name__}")
    book = rulebook_with(rules)
    return read_spec(spec, book), book


def source_of(spec: SpecSource, rules: RuleFolders) -> Source:
    """The same, with the files that they came from."""
    folders = rule_folders(rules)
    read, book = spec_and_rules(spec, folders)
    return Source(read, book, folders if isinstance(spec, Mapping) else [Path(spec), *folders])
