"""A table of subjects, one a row, judged against a spec's rules. Rows are evaluated as columns, a run at a time."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from scantling.core.notes import Note
from scantling.errors import InputError, Problem, Problems
from scantling.evaluation.batch import Batch, BatchContext
from scantling.evaluation.batch_account import BatchAccount
from scantling.evaluation.batch_evaluation import PASS, BatchEvaluation, RowVerdicts, judge_rows
from scantling.evaluation.checks import Check
from scantling.evaluation.columns import Index
from scantling.evaluation.criterion_result import CriterionResult
from scantling.evaluation.evidence import answer_bounds, check_evidence
from scantling.evaluation.failure_modes import FailureMode
from scantling.evaluation.input_account import check_ignored
from scantling.evaluation.result import Result
from scantling.evaluation.subjects import check_scope
from scantling.evaluation.tally import Tally
from scantling.evaluation.verdicts import SEVERITY, VERDICTS, Verdict, by_severity
from scantling.evaluation.withholding import withhold_passes
from scantling.formulas.evaluate import Mask
from scantling.inputs.spec.loader import Spec
from scantling.inputs.tables.account import AccountEntry
from scantling.inputs.tables.rows.patterns import Patterns
from scantling.inputs.tables.survey import Survey
from scantling.rulebook.book import Rulebook
from scantling.rulebook.nodes import Criterion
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


class Audit:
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
        self._causes = survey.account.causes(survey.size)
        self._keys = BatchAccount(self.context, survey.items.patterns)
        tally = self._tally_all()
        self.unread = self._keys.report(
            tally.unread, [each for each in self.context.criteria if tally.is_undecided(each)]
        )
        if self.unread:
            self._causes |= {Note("missing", str(key)): np.ones(survey.size, bool) for key in self.unread}
            tally = self._tally_all()
        self.sensitive, self.notes, self._open = tally.sensitive, tally.notes, tally.open
        self._tallied = tally
        self.by_criterion: dict[Criterion, RowVerdicts] = {
            each: tally.verdicts[each.key] for each in self.context.criteria if each.key in tally.verdicts
        }
        self.row_verdicts = RowVerdicts.unjudged(survey.size)
        for verdicts in self.by_criterion.values():
            self.row_verdicts &= verdicts
        for withheld in self._causes.values():
            # A row of which too little was read may have no criterion that is known to apply.
            self.row_verdicts.severity[withheld & (self.row_verdicts.severity < PASS)] = SEVERITY[Verdict.INCOMPLETE]
        self.sensitive &= self.row_verdicts.severity == PASS

    def __len__(self) -> int:
        return self.survey.size

    def __repr__(self) -> str:
        return f"<Audit of {self.table_file[0]!r}: {self.verdict}, {len(self)} rows>"

    @cached_property
    def verdict(self) -> Verdict:
        greatest = VERDICTS[self.row_verdicts.severity.max()]
        return greatest if greatest in (Verdict.PASS, Verdict.FAIL) else Verdict.INCOMPLETE

    @cached_property
    def worst_first(self) -> Index:
        return np.lexsort((self.row_verdicts.margin, -self.row_verdicts.severity.astype(int)))

    @property
    def applied(self) -> list[Criterion]:
        """The criteria that apply to any row."""
        return list(self.by_criterion)

    @cached_property
    def open_items(self) -> Mapping[Note, Index]:
        """The rows that miss each input, meet each limit or raise each warning."""
        return {note: np.unique(np.concatenate(parts)) for note, parts in self._open.items()}

    @cached_property
    def failure_modes(self) -> tuple[FailureMode, ...]:
        """Each mode of each kind of member, once for all the rows that fared alike in it."""
        return tuple(self._tallied.modes.summed_up(self.context, self.survey.names, self._tallied.verdicts))

    @property
    def warnings(self) -> tuple[Problem, ...]:
        return *self.context.spec.warnings, *self.survey.account.all_warnings()

    @property
    def doubts(self) -> tuple[Problem, ...]:
        """The earlier name of `warnings`."""
        return self.warnings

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

    def withheld(self, rows: Index) -> dict[Note, Mask]:
        """What keeps each of these rows from passing, in how the table was read."""
        return {note: some for note, mask in self._causes.items() if (some := mask[rows]).any()}

    @cached_property
    def worst(self) -> Result:
        """The worst rows as the subjects of an ordinary result, which has their working."""
        from scantling.studies.worst_rows import WorstRows

        return WorstRows(self)

    def rows(self, which: Index | None = None) -> Iterator[Row]:
        """These rows, counted from 0 in the table's order, or else all of them with the worst first."""
        which = self.worst_first if which is None else which
        margins = self.row_verdicts.decided_margin
        for rows, evaluation, outcomes in self._evaluated(which, "Listing"):
            checks = _checks_by_row(evaluation, outcomes)
            for row, own, wastage in zip(rows.tolist(), checks, self.wastage(rows), strict=True):
                margin = float(margins[row])
                yield Row(
                    self.survey.names[row],
                    int(self.survey.subjects.lines[row]),
                    VERDICTS[self.row_verdicts.severity[row]],
                    margin if margin < np.inf else None,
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
        for _, evaluation, outcomes in self._evaluated(self.worst_first, "Listing"):
            for checks in _checks_by_row(evaluation, outcomes):
                yield from sorted(checks, key=by_severity)

    def all_checks(self) -> Iterator[Check]:
        """Every case of every criterion."""
        for _, evaluation, outcomes in self._evaluated(self.worst_first, "Listing"):
            for checks in _checks_by_row(evaluation, outcomes, every_case=True):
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

    def _evaluated(
        self, which: Index, doing: str, progress: Progress | None = None
    ) -> Iterator[tuple[Index, BatchEvaluation, Sequence[CriterionResult]]]:
        done = 0
        for rows in self.batch.chunks(which):
            evaluation = BatchEvaluation(self.batch.take(rows))
            outcomes, withheld = evaluation.results(), self.withheld(rows)
            answer_bounds(outcomes, self.context.book.members, self.context.spec.settings.evidence)
            for outcome in outcomes if withheld else ():
                withhold_passes(outcome, self.context.axis, evaluation.cases.own, withheld)
            yield rows, evaluation, outcomes
            # Or two chunks' columns would be held while the next is evaluated.
            evaluation.release()
            outcomes.clear()
            (progress or self.progress)(doing, done := done + len(rows), len(which))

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
        tally = Tally(len(self), self._keys.open)
        for rows, evaluation, outcomes in self._evaluated(which, "Checking", progress):
            tally.take_in_parts(evaluation)
            tally.unread = self._keys.still_unread(tally.unread, outcomes)
            tally.modes.take_in(rows, evaluation, outcomes)
            for outcome in outcomes:
                tally.take_in(rows, evaluation, outcome)
        return tally

    def _check_scope(self) -> None:
        context, problems = self.context, Problems()
        scope = context.spec.settings.scope
        check_scope(scope.model_copy(update={"subjects": []}), context.book.criteria, (), problems)
        check_evidence(context.spec.settings.evidence, context.book.members, None, problems)
        check_ignored(context.spec, context.book, problems)
        problems.raise_any()
        if not context.criteria:
            cause = "its scope leaves none" if context.concerned else "it describes nothing that they are checked for"
            raise InputError.at(context.spec.values.place, f"no criterion applies to the table's rows: {cause}")


def _checks_by_row(
    evaluation: BatchEvaluation, outcomes: Sequence[CriterionResult], every_case: bool = False
) -> list[list[Check]]:
    found: list[list[Check]] = [[] for _ in range(evaluation.batch.size)]
    for outcome in (each for each in outcomes if every_case or each.verdicts.severity.any()):
        row_of = evaluation.row_of_each_subject(outcome.criterion.subject)
        for check in outcome.every_check() if every_case else outcome.governing_checks():
            if every_case or check.verdict != Verdict.NOT_APPLICABLE:
                found[row_of[check.subject]].append(check)
    return found
