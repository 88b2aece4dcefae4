"""A table of subjects, one a row, judged against a spec's rules. Rows are evaluated as columns, a run at a time."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from scantling.core.notes import Note
from scantling.errors import InputError, Problem
from scantling.evaluation.accounts import Accounts
from scantling.evaluation.batch import Batch, BatchContext
from scantling.evaluation.batch_account import BatchInputAccount
from scantling.evaluation.batch_evaluation import BatchEvaluation, judge_rows
from scantling.evaluation.checks import Check
from scantling.evaluation.columns import Index
from scantling.evaluation.failure_modes import FailureMode
from scantling.evaluation.study_tables import number
from scantling.evaluation.subjects import Subjects
from scantling.evaluation.tally import Tally
from scantling.evaluation.verdicts import PASS, VERDICTS, Verdict, by_severity
from scantling.inputs.spec.loader import Spec
from scantling.inputs.tables.account import AccountEntry
from scantling.inputs.tables.rows.patterns import Patterns
from scantling.inputs.tables.survey import Survey
from scantling.rulebook.book import Rulebook
from scantling.rulebook.nodes import Criterion, Subject
from scantling.studies.diminution import CONDITIONS, Condition
from scantling.studies.pack_entries import audited_lists
from scantling.studies.progress import Progress, unwatched
from scantling.studies.second_core import side_by_side
from scantling.studies.wastage import Wastage, allowances, wastage_of

_ROWS_AT_ONCE = 20_000
_ROWS_FOR_A_SECOND_CORE = 5_000


@dataclass(frozen=True, slots=True)
class Row:
    """A subject of the table with the governing case of each criterion. `line` is its line in the file or `sheet`."""

    name: str
    line: int
    verdict: Verdict
    margin: float | None
    sensitive: bool
    checks: tuple[Check, ...]
    wastage: tuple[Wastage, ...]
    sheet: str = ""
    faults: tuple[Problem, ...] = ()

    @property
    def governing(self) -> Check | None:
        return min(self.checks, key=by_severity, default=None)


class AuditedTable:
    """Holds a few numbers for each row. Checks are made again when they are asked for, so memory stays small."""

    def __init__(self, spec: Spec, book: Rulebook, file: str, data: bytes, progress: Progress = unwatched) -> None:
        self.table_file = file, data
        self.progress = progress
        progress("Reading", 0, 0)
        self.survey = survey = Survey(data, file, spec, book, audited_lists(book))
        self.context = BatchContext(spec, book, survey.axis)
        self._check_scope()
        self.batch = self._batch_of(survey.items)
        self._try_the_other_reading()
        self.withheld = survey.account.causes(survey.size)
        self._inputs = BatchInputAccount(self.context, survey.items.patterns)
        every_row = np.ones(survey.size, bool)
        rows = Subjects(Subject(survey.axis.name, survey.axis.title, survey.axis), survey.names, every_row)
        self.accounts = accounts = Accounts(self.context, self._inputs, self._tally_all(), rows)
        self.withheld |= {Note("missing", str(key)): every_row for key in accounts.unread}
        if self.withheld:
            accounts.withhold(self.withheld)
        self.verdict, self.unread, self.sensitive = accounts.verdict, accounts.unread, accounts.sensitive
        self.by_criterion, self.row_verdicts = accounts.by_criterion, accounts.row_verdicts

    def __len__(self) -> int:
        return self.survey.size

    def __repr__(self) -> str:
        return f"<Audit of {self.table_file[0]!r}: {self.verdict}, {len(self)} rows>"

    @cached_property
    def worst_first(self) -> Index:
        return np.lexsort((self.row_verdicts.margin, -self.row_verdicts.severity.astype(int)))

    @property
    def applied(self) -> list[Criterion]:
        """The criteria that apply to any row."""
        return list(self.by_criterion)

    @property
    def failure_modes(self) -> tuple[FailureMode, ...]:
        """Each mode of each kind of member, once for all the rows that fared alike in it."""
        return self.accounts.failure_modes

    @property
    def warnings(self) -> tuple[Problem, ...]:
        return *self.context.spec.warnings, *self.survey.account.all_warnings()

    @property
    def account(self) -> tuple[AccountEntry, ...]:
        """What each sheet, column and skipped row was taken to be."""
        return tuple(self.survey.account.entries)

    @cached_property
    def conditions(self) -> Mapping[Condition, Index]:
        """The row of each reading that has each condition, under the diminution that is allowed."""
        found = allowances(self.batch, self.survey, np.arange(len(self))).values()
        rows = {
            each: [np.flatnonzero(part.condition == CONDITIONS.index(each)) for part in found] for each in Condition
        }
        return {each: np.concatenate(parts) for each, parts in rows.items() if any(map(len, parts))}

    def rows(self, which: Index | None = None) -> Iterator[Row]:
        """These rows, counted from 0 in the table's order, or else all of them with the worst first."""
        which = self.worst_first if which is None else which
        margins = self.row_verdicts.decided_margin
        for run in self._runs(which, "Listing", self.progress):
            for row, own, wastage in zip(
                run.places.tolist(), _checks_by_row(run), self.wastage(run.places), strict=True
            ):
                yield Row(
                    self.survey.names[row],
                    int(self.survey.subjects.lines[row]),
                    VERDICTS[self.row_verdicts.severity[row]],
                    number(margins[row]),
                    bool(self.sensitive[row]),
                    tuple(own),
                    wastage,
                    self.survey.subjects.table_of(row).sheet.tab,
                    tuple(self.survey.account.faults.get(row, ())),
                )

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        """The governing case of each criterion that applies to each row, with the worst row first."""
        return tuple(self.governing_checks())

    def governing_checks(self) -> Iterator[Check]:
        for run in self._runs(self.worst_first, "Listing", self.progress):
            for checks in _checks_by_row(run):
                yield from sorted(checks, key=by_severity)

    def all_checks(self) -> Iterator[Check]:
        """Every case of every criterion."""
        for run in self._runs(self.worst_first, "Listing", self.progress):
            for checks in _checks_by_row(run, every_case=True):
                yield from checks

    def wastage(self, which: Index) -> Iterator[tuple[Wastage, ...]]:
        for rows in np.split(which, range(_ROWS_AT_ONCE, len(which), _ROWS_AT_ONCE)):
            yield from wastage_of(self.batch.take(rows), self.row_verdicts.severity[rows], self.survey, rows)

    def _batch_of(self, items: Patterns) -> Batch:
        return Batch(self.context, items.patterns, items.chosen, self.survey.names, items.values)

    def _try_the_other_reading(self) -> None:
        """A row that can be read in two ways passes only if both do."""
        for rows, question in self.survey.items.doubtful:
            verdicts = judge_rows(self._batch_of(self.survey.other_reading).take(rows), self.context.criteria)
            self.survey.account.add_faults(
                (row, Problem(self.survey.subjects.place(row), question))
                for row in rows[verdicts.severity > PASS].tolist()
            )

    def _runs(self, which: Index, doing: str, progress: Progress) -> Iterator[BatchEvaluation]:
        done = 0
        for rows in self.batch.chunks(which):
            yield (run := BatchEvaluation(self.batch, rows, self.withheld))
            # Or two runs' columns would be held while the next is evaluated.
            run.release()
            progress(doing, done := done + len(rows), len(which))

    def _tally_all(self) -> Tally:
        rows = np.arange(len(self))
        if len(rows) < _ROWS_FOR_A_SECOND_CORE:
            return self._tally(rows, self.progress)
        own, others = np.array_split(rows, 2)
        # The halves keep pace, so one's progress stands for both.
        tally, rest = side_by_side(
            lambda: self._tally(own, lambda doing, done, _: self.progress(doing, 2 * done - 1, len(rows))),
            lambda: self._tally(others, unwatched),
        )
        self.progress("Checking", len(rows), len(rows))
        tally.add(rest)
        return tally

    def _tally(self, which: Index, progress: Progress) -> Tally:
        tally = Tally(self._inputs.open)
        for run in self._runs(which, "Checking", progress):
            tally.take_in(run, self._inputs)
        return tally

    def _check_scope(self) -> None:
        context = self.context
        context.check_settings()
        if not context.criteria:
            cause = "its scope leaves none" if context.concerned else "it describes nothing that they are checked for"
            raise InputError.at(context.spec.values.place, f"no criterion applies to the table's rows: {cause}")


def _checks_by_row(run: BatchEvaluation, every_case: bool = False) -> list[list[Check]]:
    found: list[list[Check]] = [[] for _ in range(run.batch.size)]
    for result in (each for each in run.results.values() if every_case or each.verdicts.severity.any()):
        row_of = run.row_of_each_subject(result.criterion.subject)
        for check in result.every_check() if every_case else result.governing_checks():
            if every_case or check.verdict != Verdict.NOT_APPLICABLE:
                found[row_of[check.subject]].append(check)
    return found
