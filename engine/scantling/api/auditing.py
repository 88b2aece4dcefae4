"""`audit`, and its dry run."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from scantling.api.arguments import RuleFolders, source_of
from scantling.core.input_files import read_bytes
from scantling.errors import Problem
from scantling.evaluation.html_tables import html_line
from scantling.inputs.spec.loader import SpecSource
from scantling.inputs.spec.settings import read_survey_settings
from scantling.inputs.tables.account import Account, AccountEntry
from scantling.inputs.tables.formats.python_rows import ROWS, PythonRows, content_of
from scantling.inputs.tables.sheet import MAX_TABLE_BYTES
from scantling.inputs.tables.survey import Survey, UnreadableTable
from scantling.output.json.audit import dry_run_json
from scantling.output.notebook import list_html, warnings_html
from scantling.result.audit import Audit
from scantling.result.source import FilePath, Source, TableFile
from scantling.studies import audit as audited
from scantling.studies.audit_tables import account_table
from scantling.studies.pack_entries import audited_lists
from scantling.studies.progress import Progress, unwatched


def audit(
    spec: SpecSource,
    table: FilePath | PythonRows,
    *,
    rules: RuleFolders = (),
    progress: Progress | None = None,
    survey: Mapping[str, Any] | None = None,
) -> Audit:
    """Check each row of a table as a subject, which takes from the spec what the row leaves out.

    `table` is the path of a CSV file or a workbook, a list of dicts, or a DataFrame. `survey` has the keys of the
    spec's own `survey`, such as `columns` and `ignore`, and adds to it. `progress` is called with a word, a count of
    rows done, and their total. Raises InputError as `check` does.
    """
    source, table_file = _source(spec, table, rules, survey)
    return Audit(source, audited.Audit(*source.spec_and_rules, *table_file, progress or unwatched))


@dataclass(frozen=True, repr=False)
class DryRun:
    """How a table would be read. `withheld` counts the rows that cannot pass; `errors` says why none can be checked."""

    subjects: tuple[str, ...]
    withheld: int
    summary: str
    errors: tuple[Problem, ...]
    internal: Account = field(compare=False)

    def __repr__(self) -> str:
        return f"<DryRun: {self.summary}>"

    def _repr_html_(self) -> str:
        table = account_table(self.internal)._repr_html_()
        return html_line(self.summary) + list_html("Errors", self.errors) + table + warnings_html(self.warnings)

    @property
    def account(self) -> tuple[AccountEntry, ...]:
        """What each sheet, column and skipped row was taken to be."""
        return tuple(self.internal.entries)

    @property
    def warnings(self) -> tuple[Problem, ...]:
        """The cells that cannot be used, and those that look like slips."""
        return tuple(self.internal.all_warnings())

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        return dry_run_json(self.internal, self.subjects)


def dry_run(
    spec: SpecSource, table: FilePath | PythonRows, *, rules: RuleFolders = (), survey: Mapping[str, Any] | None = None
) -> DryRun:
    """Read a table as `audit` would, and check nothing."""
    source, (file, data) = _source(spec, table, rules, survey)
    read, book = source.spec_and_rules
    try:
        found = Survey(data, file, read, book, audited_lists(book))
    except UnreadableTable as error:
        return DryRun((), 0, "No row can be checked.", error.problems, error.account)
    causes, summary = found.account.causes(found.size), found.subjects.count_in_words
    withheld = int(np.any(list(causes.values()), axis=0).sum())
    if causes:
        summary += f" As read, {withheld:,} cannot pass: {next(iter(causes))}."
    return DryRun(
        tuple(found.names), withheld, f"{summary} This was a dry run: nothing was checked.", (), found.account
    )


def _source(
    spec: SpecSource, table: FilePath | PythonRows, rules: RuleFolders, survey: Mapping[str, Any] | None
) -> tuple[Source, TableFile]:
    source = source_of(spec, rules)
    (read, book), paths = source.spec_and_rules, source.paths
    read = read.with_survey(read_survey_settings(survey or {}))
    if isinstance(table, str | os.PathLike):
        table_file, paths = (os.fspath(table), read_bytes(Path(table), MAX_TABLE_BYTES)), (*paths, Path(table))
    else:
        table_file = ROWS, content_of(table)
    return Source(read, book, paths, table_file), table_file
