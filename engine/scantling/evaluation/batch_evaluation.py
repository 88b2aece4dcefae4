"""A run over some rows of a batch, which stand in the place of one of the spec's lists."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, reduce
from itertools import compress

import numpy as np

from scantling.core.notes import Note
from scantling.evaluation.batch import Batch, BatchContext
from scantling.evaluation.batch_cases import BatchCases
from scantling.evaluation.columns import KNOWN, Index
from scantling.evaluation.criterion_result import CriterionResult
from scantling.evaluation.failure_modes import condition_holds
from scantling.evaluation.row_verdicts import Rows, RowVerdicts
from scantling.evaluation.run import Run
from scantling.evaluation.subjects import SEPARATOR, Subjects
from scantling.evaluation.verdicts import judge
from scantling.formulas.evaluate import Mask, Values
from scantling.rulebook.nodes import Criterion, Listing, Subject


class BatchEvaluation(Run):
    """The `rows` of a batch, or all of them. Those that a note in `withheld` marks pass nothing."""

    context: BatchContext
    cases: BatchCases

    def __init__(
        self,
        batch: Batch,
        rows: Index | None = None,
        withheld: Mapping[Note, Mask] = {},
        cases: BatchCases | None = None,
    ) -> None:
        self._total, self.places = batch.size, np.arange(batch.size) if rows is None else rows
        self.batch = batch if rows is None else batch.take(rows)
        self._withheld = {note: some for note, mask in withheld.items() if (some := mask[self.places]).any()}
        context = batch.context
        super().__init__(context, cases or BatchCases(self.batch), context.criteria, [context.axis.key])

    def with_values(self, values: Mapping[int, Values]) -> "BatchEvaluation":
        """The same rows with other values in some columns. Whatever those do not reach is not computed again."""
        cases, stale = self.cases.with_values(values)
        again = BatchEvaluation(cases.batch, cases=cases)
        again.borrow(self, stale)
        return again

    def judge(self, criteria: Iterable[Criterion], where: Mapping[str, str] = {}) -> RowVerdicts:
        """Verdicts alone, for a search. `where` keeps the cases with these labels, on the axes that a criterion has."""
        found = [RowVerdicts.unjudged(self.batch.size)]
        for criterion in filter(self._has_subject, criteria):
            cases, frame = self.cases_by_row(criterion, self.rows()), self.cases.frame(criterion.axes)
            for key in where.keys() & frame.index.keys():
                is_wanted = frame.index[key] == self.cases.rows(key).labels.index(where[key])
                cases = replace(cases, counted=cases.counted & is_wanted)
            found.append(cases.worst(judge(criterion, self.evaluator)))
        self._share()
        return reduce(RowVerdicts.__and__, found)

    @cached_property
    def results(self) -> dict[str, CriterionResult]:
        results = super().results
        for result in results.values() if self._withheld else ():
            items = result.frame.index[self.context.axis.key]
            result.withhold({note: np.isin(items, self.cases.own[rows]) for note, rows in self._withheld.items()})
        return results

    def kept(self, subjects: Subjects) -> Mask:
        return subjects.described

    def can_list(self, listing: Listing) -> bool:
        return self.context.holds(listing.subject)

    def rows(self, subject: Subject | None = None) -> Rows:
        return Rows(self.context.axis.key, len(self._names), self.cases.own, self.places, self._total)

    def conditions(self) -> Mapping[str, Mask]:
        keys = (key for member in self.context.members for key in member.conditions)
        return {key: condition_holds(key, self.cases, self.context.axis)[self.cases.own] for key in keys}

    def row_of_each_subject(self, subject: Subject) -> dict[str, int]:
        subjects = self.subjects(subject)
        assert subjects.subject.axis
        items = self.cases.frame(subjects.subject.axis.lineage).index[self.context.axis.key][subjects.described]
        names = compress(subjects.names, subjects.described.tolist())
        return dict(zip(names, np.searchsorted(self.cases.own, items).tolist(), strict=True))

    @cached_property
    def _names(self) -> Sequence[str]:
        """The name of each item in the list that is a row, and an empty one for the others."""
        if not self.context.coupled:
            return self.batch.names
        count = len(self.cases.rows(self.context.axis.key).items)
        return [self.batch.names[0] if position in self.cases.own else "" for position in range(count)]

    def _find_subjects(self, subject: Subject) -> Subjects:
        """The rows stand as the subjects even of a criterion for which they are only load cases."""
        listed, names, cases = self.context.axis, self._names, self.cases
        is_row = np.fromiter(map(bool, names), bool, len(names))
        if not (subject.axis and self._is_part(subject)):
            return Subjects(Subject(listed.name, listed.title, listed), names, is_row)
        index = cases.frame(subject.axis.lineage).index
        labels = [names if key == listed.key else cases.rows(key).labels for key in index]
        parts = [[each[item] for item in items.tolist()] for each, items in zip(labels, index.values(), strict=True)]
        described = (cases.rows(subject.axis.key).states == KNOWN) & is_row[index[listed.key]]
        return Subjects(subject, [SEPARATOR.join(each) for each in zip(*parts, strict=True)], described)

    def _is_part(self, subject: Subject) -> bool:
        return bool(subject.axis and subject.axis.parent and self.context.holds(subject))

    def _has_subject(self, criterion: Criterion) -> bool:
        axis = criterion.subject.axis
        return not (axis and self.context.holds(criterion.subject)) or KNOWN in self.cases.rows(axis.key).states

    def _counted(self, criterion: Criterion) -> Mask:
        """A criterion on the parts of an item has a stand-in case for an item that has none."""
        if not ((axis := criterion.subject.axis) and self._is_part(criterion.subject)):
            return np.asarray(True)
        return np.asarray((self.cases.rows(axis.key).states == KNOWN)[self.cases.frame(criterion.axes).index[axis.key]])

    def _share(self) -> None:
        super()._share()
        cases = self.cases.largest_frame / self.batch.combinations[self.batch.chosen].sum()
        self.context.cases_per_combination = max(self.context.cases_per_combination, cases)


def judge_rows(batch: Batch, criteria: Sequence[Criterion]) -> RowVerdicts:
    """Each row's verdict under some criteria, however many rows there are."""
    verdicts = RowVerdicts.unjudged(batch.size)
    for rows in batch.chunks():
        verdicts.put(rows, BatchEvaluation(batch, rows).judge(criteria))
    return verdicts
