"""The entry point for programs."""

import os
from collections.abc import Iterable
from pathlib import Path

from scantling.evaluation.run import Run
from scantling.reading.spec import SpecSource, read_spec
from scantling.result import Result
from scantling.rulebook.book import load_rulebook

RuleFolders = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


def check(spec: SpecSource, *, rules: RuleFolders = ()) -> Result:
    """Check a spec, given as a path or a mapping, against the built-in packs and any in the `rules` folders.

    Raises InputError, which lists every fault with its place, if the spec or a pack cannot be used.
    """
    book = load_rulebook(map(Path, [rules] if isinstance(rules, str | os.PathLike) else rules))
    return Result(Run(read_spec(spec, book), book))
