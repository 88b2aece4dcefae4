"""A run: criteria judged on as many cases as are held at once. Every check and study is made of runs."""

from collections.abc import Container, Iterable, Mapping, Sequence
from functools import cached_property

import numpy as np

from scantling.evaluation.cases import CaseTable
from scantling.evaluation.columns import Column, Index
from scantling.evaluation.context import Context
from scantling.evaluation.criterion_result import CriterionResult
from scantling.evaluation.evaluator import Evaluator
from scantling.evaluation.evidence import answer_bounds
from scantling.evaluation.row_verdicts import CasesByRow, Rows
from scantling.evaluation.subjects import Subjects, kept_subjects, subjects_of
from scantling.formulas.evaluate import Mask
from scantling.inputs.spec.overrides import Given
from scantling.rulebook.nodes import Criterion, Listing, Subject

_ONE: Index = np.zeros(1, np.intp)


class Run:
    """`cases` may differ from the spec's own in the lists `varied`. What those do not reach is computed only once."""

    def __init__(
        self, context: Context, cases: CaseTable, criteria: Sequence[Criterion], varied: Iterable[str] = ()
    ) -> None:
        self.context, self.book, self.cases, self.criteria = context, context.book, cases, criteria
        self._varied = frozenset(varied)
        self._varying = context.varying_along(self._varied)
        self.evaluator = Evaluator(cases, _in_force(context.spec.given, cases))
        self.evaluator.columns.update(self._unvaried(context.shared[False]))
        self._subjects: dict[Subject, Subjects] = {}

    @cached_property
    def results(self) -> dict[str, CriterionResult]:
        """Each criterion that has a subject in this run, by its key."""
        settings, worst = self.context.spec.settings, self._worst
        worst.columns.update(self._unvaried(self.context.shared[True]))
        results = {}
        for criterion in self.criteria:
            subjects = self.subjects(criterion.subject)
            if (kept := self.kept(subjects)).any():
                results[criterion.key] = CriterionResult(criterion, self.evaluator, worst, subjects, kept, settings)
        answer_bounds(results.values(), self.book.members, settings.evidence)
        self.context.shared[True].update(self._unvaried(worst.columns))
        self._share()
        return results

    def borrow(self, other: "Run", stale: Container[str]) -> None:
        """Takes over the work of a run that differs from this one only in the nodes `stale`."""
        self.evaluator.columns.update({key: each for key, each in other.evaluator.columns.items() if key not in stale})
        self.evaluator.method_cache.update(other.evaluator.method_cache)

    def release(self) -> None:
        """Frees the columns and the results, which are computed again if they are asked for."""
        self.__dict__.pop("results", None)
        for evaluator in (self.evaluator, self._worst):
            evaluator.release()

    def subjects(self, subject: Subject) -> Subjects:
        if subject not in self._subjects:
            self._subjects[subject] = self._find_subjects(subject)
        return self._subjects[subject]

    def kept(self, subjects: Subjects) -> Mask:
        """The subjects that are to be judged."""
        return kept_subjects(self.context.scope, subjects)

    def can_list(self, listing: Listing) -> bool:
        """A listing that gathers over a list would be wrong with only some of its items."""
        lists = {each for key in self._varied for each in self.book.axes[key].lineage}
        return not lists or lists.isdisjoint(self.book.gathered_for(listing.columns.values()))

    def rows(self, subject: Subject | None = None) -> Rows:
        """What verdicts are tallied by: the subjects of a kind, or else the spec, as a batch of one row."""
        if not (subject and subject.axis):
            return Rows(None, 1, _ONE, _ONE, 1)
        places, total = self.cases.numbers(subject.axis.key), len(self.context.subjects(subject).names)
        return Rows(subject.axis.key, len(places), np.arange(len(places)), places, total)

    def cases_by_row(self, criterion: Criterion, rows: Rows) -> CasesByRow:
        frame = self.cases.frame(criterion.axes)
        items = frame.index[rows.axis] if rows.axis else np.zeros(frame.size, np.intp)
        return CasesByRow(rows, items, self._counted(criterion))

    def conditions(self) -> Mapping[str, Mask]:
        """For each row, where the members' conditions hold, if that is not as in the spec."""
        return {}

    @cached_property
    def _worst(self) -> Evaluator:
        return self.evaluator.at_worst()

    def _find_subjects(self, subject: Subject) -> Subjects:
        return self.context.subjects(subject) if self.cases is self.context.cases else subjects_of(subject, self.cases)

    def _counted(self, criterion: Criterion) -> Mask:
        subjects = self.subjects(criterion.subject)
        kept = self.kept(subjects)
        return np.asarray(True) if kept.all() else kept[subjects.of_rows(self.cases.frame(criterion.axes))]

    def _unvaried(self, columns: Mapping[str, Column]) -> dict[str, Column]:
        return {key: column for key, column in columns.items() if key not in self._varying}

    def _share(self) -> None:
        self.context.shared[False].update(self._unvaried(self.evaluator.columns))


def _in_force(givens: Iterable[Given], cases: CaseTable) -> list[Given]:
    """A value that the spec gives for one of its items is not needed in a run that lacks the item."""
    return [given for given in givens if all(label in cases.rows(key).labels for key, label in given.where.items())]
