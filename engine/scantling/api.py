"""The entry points for programs."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from scantling.core.input_files import read_bytes
from scantling.evaluation.result import Result
from scantling.evaluation.run import Run
from scantling.inputs.spec.loader import Spec, SpecSource, read_spec
from scantling.inputs.spec.settings import read_survey_settings
from scantling.rulebook.book import Rulebook, load_rulebook
from scantling.studies.progress import Progress, unwatched
from scantling.studies.studied import StudiedResult

# A check should not wait for the table reader to be imported.
if TYPE_CHECKING:
    from scantling.inputs.tables.survey import Survey
    from scantling.studies.audit import Audit

RuleFolders = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


def check(spec: SpecSource, *, rules: RuleFolders = ()) -> Result:
    """Check a spec, given as a path or a mapping, against the built-in packs and any in the `rules` folders.

    Raises InputError, which lists every fault with its place, if the spec or a pack cannot be used.
    """
    return result_of(*spec_and_rules(spec, rules))


def audit(
    spec: SpecSource,
    table: str | os.PathLike[str],
    *,
    rules: RuleFolders = (),
    progress: Progress = unwatched,
    survey: Mapping[str, Any] | None = None,
) -> "Audit":
    """Check each row of a CSV file or workbook as a subject, which takes from the spec what the row leaves out.

    Raises InputError as `check` does. `progress` is called with a word, a count of rows done, and their total.
    `survey` has the keys of the spec's own `survey`, such as `columns` and `ignore`, and adds to it.
    """
    from scantling.inputs.tables.sheet import MAX_TABLE_BYTES
    from scantling.studies.audit import Audit

    read, book = spec_and_rules(spec, rules)
    read = read.with_survey(read_survey_settings(survey or {}))
    return Audit(read, book, os.fspath(table), read_bytes(Path(table), MAX_TABLE_BYTES), progress)


def read_survey(spec: SpecSource, table: Path, rules: RuleFolders, survey: Mapping[str, Any]) -> "Survey":
    """A table as `audit` reads it, with nothing checked."""
    from scantling.inputs.tables.sheet import MAX_TABLE_BYTES
    from scantling.inputs.tables.survey import Survey
    from scantling.studies.pack_entries import audited_lists

    read, book = spec_and_rules(spec, rules)
    read = read.with_survey(read_survey_settings(survey))
    return Survey(read_bytes(table, MAX_TABLE_BYTES), os.fspath(table), read, book, audited_lists(book))


def spec_and_rules(spec: SpecSource, rules: RuleFolders) -> tuple[Spec, Rulebook]:
    book = load_rulebook(map(Path, [rules] if isinstance(rules, str | os.PathLike) else rules))
    return read_spec(spec, book), book


def result_of(spec: Spec, book: Rulebook, table_file: tuple[str, bytes] | None = None) -> Result:
    """What a report of this spec, or of an audit of this table, is made from."""
    if table_file is None:
        return StudiedResult(Run(spec, book))
    from scantling.studies.audit import Audit

    return Audit(spec, book, *table_file).worst
