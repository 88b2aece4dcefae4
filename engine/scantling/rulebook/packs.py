"""Finds pack folders and reads their files into validated entries."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

from scantling.core.bundled import RULES
from scantling.core.input_files import read_text, reading
from scantling.core.located_models import Located, validate
from scantling.core.yaml_tree import Items, Tree, parse_yaml
from scantling.errors import InputError, Place, Problems, suggestion
from scantling.rulebook.defaults import with_defaults
from scantling.rulebook.entries import ENTRY_KINDS, PackEntry
from scantling.rulebook.templates import kind_of, written_out

MANIFEST = "pack.yaml"
_SHARED = "mechanics"

_Entry = TypeVar("_Entry", bound=Located)


@dataclass(frozen=True)
class Pack:
    """`texts` holds each file as it was read, by its path within the pack."""

    manifest: PackEntry
    entries: tuple[Located, ...]
    texts: Mapping[str, str]
    built_in: bool

    @property
    def id(self) -> str:
        return self.manifest.pack

    def all(self, kind: type[_Entry]) -> list[_Entry]:
        return [entry for entry in self.entries if isinstance(entry, kind)]


def built_in_packs() -> tuple[Pack, ...]:
    """The packs that come with Scantling, read afresh."""
    return tuple(_read_folder(folder, folder.name, built_in=True) for folder in _pack_folders(RULES))


def read_packs(directories: Iterable[Path]) -> list[Pack]:
    """Each directory is one pack, or holds packs."""
    folders = {folder.resolve(): folder for directory in directories for folder in _pack_folders(directory)}
    return [_read_folder(folder, str(folder), built_in=False) for folder in folders.values()]


def pack_from_texts(texts: Mapping[str, str], shown_as: str, built_in: bool = False) -> Pack:
    """A pack from its files' texts by their paths. Errors place them in the folder `shown_as`."""
    problems = Problems()
    manifest = validate(PackEntry, parse_yaml(texts[MANIFEST], f"{shown_as}/{MANIFEST}", problems))
    entries: list[Located] = []
    for name in sorted(set(texts) - {MANIFEST}):
        with problems.at(Place(f"{shown_as}/{name}")):
            tree = parse_yaml(texts[name], f"{shown_as}/{name}", problems)
            if not isinstance(tree, Items):
                raise InputError.at(tree.place, "a pack's file is a list of entries, each starting with '- '")
            written: list[Tree] = []
            for item in tree:
                with problems.at(item.place):
                    written += written_out(item)
            for item in with_defaults(written):
                with problems.at(item.place):
                    entries.append(_entry(item))
    problems.raise_any()
    return Pack(manifest, tuple(entries), texts, built_in)


def making_way_for_own_packs(packs: Sequence[Pack]) -> list[Pack]:
    """The first release left the shared pack's name free. Where a user's pack has it, the built-in one is renamed."""
    if not any(pack.id == _SHARED and not pack.built_in for pack in packs):
        return list(packs)

    def renamed(pack: Pack) -> Pack:
        name, *requires = (
            f"built-in-{each}" if each == _SHARED else each for each in (pack.id, *pack.manifest.requires)
        )
        return replace(pack, manifest=pack.manifest.model_copy(update={"pack": name, "requires": requires}))

    return [renamed(pack) if pack.built_in else pack for pack in packs]


def _pack_folders(directory: Path) -> list[Path]:
    with reading(directory):
        if (directory / MANIFEST).is_file():
            return [directory]
        inside = directory.iterdir() if directory.is_dir() else ()
        if folders := sorted(folder for folder in inside if (folder / MANIFEST).exists()):
            return folders
    raise InputError.at(Place(str(directory)), f"no rule pack here: a pack is a folder with a {MANIFEST}")


def _read_folder(folder: Path, shown_as: str, built_in: bool) -> Pack:
    def refuse(error: OSError) -> None:
        """Passing over a folder that cannot be searched would drop its criteria in silence."""
        raise error

    with reading(folder):
        files = [Path(within, name) for within, _, names in os.walk(folder, onerror=refuse) for name in names]
    paths = {path.relative_to(folder).as_posix(): path for path in files if path.suffix in (".yaml", ".yml")}
    texts = {name: read_text(paths[name]) for name in sorted(paths) if not paths[name].name.startswith(".")}
    return pack_from_texts(texts, shown_as, built_in)


def _entry(tree: Tree) -> Located:
    if (first := kind_of(tree)) not in ENTRY_KINDS:
        raise InputError.at(tree.place, f"an entry's first key says what it is{suggestion(first, ENTRY_KINDS)}")
    return validate(ENTRY_KINDS[first], tree)
