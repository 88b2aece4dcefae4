"""An audit's worst rows, written as items of the spec, so that a report can work them out as it does any subject."""

from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from scantling.core.notes import RESTS_ON, Note
from scantling.errors import Problem, Problems
from scantling.evaluation.batch_cases import among_the_others
from scantling.evaluation.batch_evaluation import givens_in_force, subjects_in_rows
from scantling.evaluation.cases import CaseTable
from scantling.evaluation.columns import Index
from scantling.evaluation.failure_modes import FailureMode
from scantling.evaluation.input_account import UnreadKey, ignored_in_words
from scantling.evaluation.result import Result
from scantling.evaluation.run import Run
from scantling.evaluation.study_tables import StudyTable
from scantling.evaluation.subjects import Subjects, names_subject
from scantling.evaluation.verdicts import Verdict
from scantling.evaluation.withholding import withhold_passes
from scantling.inputs.spec.overrides import Given
from scantling.inputs.spec.settings import Scope
from scantling.inputs.spec.value_tree import Datum, Group, label_of
from scantling.inputs.spec.variants import new_rows, replaced_at
from scantling.rulebook.nodes import Subject
from scantling.studies.audit_tables import audit_tables

if TYPE_CHECKING:
    from scantling.studies.audit import Audit

MAX_WORKED = 3


class WorstRows(Result):
    """Its verdict, what it rests on and its studies are those of the whole table."""

    _audit: "Audit"

    def __init__(self, audit: "Audit") -> None:
        object.__setattr__(self, "_audit", audit)
        super().__init__(_RowsRun(audit, _worked_rows(audit)))

    @cached_property
    def verdict(self) -> Verdict:
        return self._audit.verdict

    @cached_property
    def rests_on(self) -> tuple[Note, ...]:
        notes = *self._audit.notes, *self._cited
        return tuple(note for kind in RESTS_ON for note in notes if note.kind == kind)

    @cached_property
    def failure_modes(self) -> tuple[FailureMode, ...]:
        return self._audit.failure_modes

    @cached_property
    def left_out(self) -> tuple[Note, ...]:
        context = self._audit.context
        reason = context.spec.settings.scope.reason
        omitted = (each for each in context.concerned if each not in context.criteria)
        by_scope = (Note("omitted", f"{criterion.key}, {criterion.title}", reason) for criterion in omitted)
        ignored = (Note("omitted", ignored_in_words(each), reason) for each in context.spec.settings.scope.ignore)
        return *by_scope, *ignored, *(note for note in self._audit.notes if note.kind == "omitted")

    @property
    def unread(self) -> tuple[UnreadKey, ...]:
        return self._audit.unread

    @cached_property
    def warnings(self) -> tuple[Problem, ...]:
        return self._audit.warnings

    @cached_property
    def studies(self) -> tuple[StudyTable, ...]:
        return tuple(audit_tables(self._audit, len({check.subject for check in self.checks})))

    @cached_property
    def capability(self) -> tuple[StudyTable, ...]:
        return ()

    @property
    def table_file(self) -> tuple[str, bytes]:
        return self._audit.table_file


def _worked_rows(audit: "Audit") -> Index:
    """The worst rows, and any others that hold a criterion's worst verdict or the least margin."""
    if audit.context.coupled:
        return audit.worst_first[:1]
    wanted = np.zeros(len(audit), bool)
    wanted[[*audit.worst_first[:MAX_WORKED], audit.row_verdicts.margin.argmin()]] = True
    for verdicts in audit.by_criterion.values():
        worst = np.flatnonzero(verdicts.severity == verdicts.severity.max())
        wanted[worst[verdicts.margin[worst].argmin()]] = True
    return np.asarray(audit.worst_first[wanted[audit.worst_first]])


class _RowsRun(Run):
    def __init__(self, audit: "Audit", rows: Index) -> None:
        context, survey = audit.context, audit.survey
        spec, axis = context.spec, context.axis
        own = [survey.item(row) for row in rows.tolist()]
        names = [survey.names[row] for row in rows.tolist()]
        patterns = [survey.items.patterns[pattern] for pattern in survey.items.chosen[rows].tolist()]
        items: list[Group | Datum] = list(own)
        positions = np.arange(len(own))
        if context.coupled:
            items, positions[0] = among_the_others(audit.batch, patterns[0])
            items[positions[0]], patterns = own[0], [each for each in items if isinstance(each, Group)]
        self._setting = context
        self._names = [dict(zip(positions.tolist(), names, strict=True)).get(n, "") for n in range(len(items))]
        values = replaced_at(spec.values, axis.path, new_rows(items, spec.values.place))
        cases = CaseTable(context.book, values, spec.settings.units)
        givens = _for_rows(spec.given, axis.key, [label_of(each, "") for each in patterns], cases.rows(axis.key).labels)
        deviations = [
            each
            for each in spec.settings.deviations
            if not each.subject or any(names_subject(each.subject, name) for name in names)
        ]
        book = copy(context.book)
        book.criteria = tuple(context.criteria)
        book.listings = tuple(each for each in book.listings if context.holds(each.subject))
        super().__init__(
            replace(
                spec,
                values=values,
                given=tuple(givens_in_force(givens, cases)),
                settings=spec.settings.model_copy(update={"scope": Scope(), "deviations": deviations}),
                typed=(*spec.typed, *(each for row in rows.tolist() for each in survey.typed(row))),
            ),
            book,
        )
        withheld = audit.withheld(rows)
        for outcome in self.results.values() if withheld else ():
            withhold_passes(outcome, axis, positions, withheld)

    def subjects(self, subject: Subject) -> Subjects:
        return subjects_in_rows(subject, self._setting, self.evaluator.cases, self._names)

    def _check_names(self, problems: Problems) -> None:
        """The spec's own names were checked by the audit; the rows have others."""


def _for_rows(givens: Sequence[Given], key: str, bases: Sequence[str], names: Sequence[str]) -> Iterator[Given]:
    """A value given for one of the spec's items holds for each row that is a version of it."""
    for given in givens:
        if key not in given.where:
            yield given
        for base, name in zip(bases, names, strict=True):
            if given.where.get(key) == base:
                yield replace(given, where={**given.where, key: name})
