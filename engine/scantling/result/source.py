"""All that a result was made from, in a form small enough to pickle."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from importlib.metadata import version
from pathlib import Path

from scantling.errors import ARGUMENTS, InputError, Place, Problem
from scantling.evaluation.result import Result
from scantling.inputs.spec.loader import Spec, read_spec_text
from scantling.inputs.spec.settings import Settings
from scantling.rulebook.book import Rulebook, load_rulebook
from scantling.rulebook.packs import MANIFEST, pack_from_texts
from scantling.studies.studied import StudiedResult

FilePath = str | os.PathLike[str]
# An audit's table: its name and its content.
TableFile = tuple[str, bytes]


def path_of(value: object, name: str) -> Path:
    """An argument that must name a file or a folder."""
    if not isinstance(value, str | os.PathLike):
        raise InputError.at(ARGUMENTS, f"{name} must be a path, not {type(value).__name__}")
    return Path(value)


def result_of(spec: Spec, book: Rulebook, table: TableFile | None = None) -> Result:
    """What a report of this spec, or of an audit of this table, is made from."""
    if table is None:
        return StudiedResult(spec, book)
    # A check should not wait for the table reader to be imported.
    from scantling.studies.audit import Audit

    return Audit(spec, book, *table).worst


@dataclass(frozen=True)
class _Texts:
    """A spec and the user's own packs as they were read. `program` is the version and the digest of all the rules."""

    file: str
    text: str
    settings: Settings
    warnings: tuple[Problem, ...]
    packs: Mapping[str, Mapping[str, str]]
    program: tuple[str, str]


class Source:
    """A pickle holds only texts, read again when needed. `paths` are the inputs that no output may replace."""

    def __init__(self, spec: Spec, book: Rulebook, paths: Iterable[Path], table: TableFile | None = None) -> None:
        self.spec_and_rules = spec, book
        self.paths = tuple(path.absolute() for path in paths)
        self.table = table

    def __getstate__(self) -> dict[str, object]:
        return {"_texts": self._texts, "paths": self.paths, "table": self.table}

    def evaluate(self) -> Result:
        return result_of(*self.spec_and_rules, self.table)

    @cached_property
    def spec_and_rules(self) -> tuple[Spec, Rulebook]:
        texts = self._texts
        book = load_rulebook().with_packs([pack_from_texts(files, folder) for folder, files in texts.packs.items()])
        if texts.program != (version("scantling"), book.digest):
            # Or a report would set the old verdicts beside a new working.
            cause = f"this result was pickled by Scantling {texts.program[0]} with other rules or code; check it again"
            raise InputError.at(Place(texts.file), cause)
        spec = read_spec_text(texts.text, texts.file, book)
        return replace(spec, settings=texts.settings, warnings=texts.warnings), book

    @cached_property
    def _texts(self) -> _Texts:
        spec, book = self.spec_and_rules
        own = (pack for pack in book.packs.values() if not pack.built_in)
        packs = {pack.manifest.at().file.removesuffix(f"/{MANIFEST}"): pack.texts for pack in own}
        return _Texts(spec.file, spec.text, spec.settings, spec.warnings, packs, (version("scantling"), book.digest))
