"""A batch that is small enough to evaluate at once, judged by the same rules and code as a spec."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from itertools import compress

import numpy as np
from numpy.typing import NDArray

from scantling.evaluation.batch import Batch, BatchContext
from scantling.evaluation.batch_cases import BatchCases
from scantling.evaluation.cases import CaseTable, Frame
from scantling.evaluation.columns import KNOWN, Column, any_in_group
from scantling.evaluation.criterion_result import CriterionResult
from scantling.evaluation.evaluator import Evaluator
from scantling.evaluation.subjects import SEPARATOR, Subjects
from scantling.evaluation.verdicts import SEVERITY, CaseVerdicts, Verdict, judge
from scantling.formulas.evaluate import Mask, Values
from scantling.inputs.spec.overrides import Given
from scantling.rulebook.nodes import Criterion, Subject

PASS, FAIL = SEVERITY[Verdict.PASS], SEVERITY[Verdict.FAIL]


@dataclass(frozen=True)
class RowVerdicts:
    """For each row: its greatest concern, as an index of VERDICTS, and its least margin, or infinity for none."""

    severity: NDArray[np.uint8]
    margin: Values

    @classmethod
    def unjudged(cls, size: int) -> "RowVerdicts":
        return cls(np.zeros(size, np.uint8), np.full(size, np.inf))

    def __and__(self, other: "RowVerdicts") -> "RowVerdicts":
        return RowVerdicts(np.maximum(self.severity, other.severity), np.minimum(self.margin, other.margin))

    @property
    def decided_margin(self) -> Values:
        """A row that is not wholly checked has no margin, whatever those of its checked cases."""
        return np.where((self.severity == PASS) | (self.severity == FAIL), self.margin, np.inf)

    def put(self, rows: NDArray[np.intp], part: "RowVerdicts") -> None:
        self.severity[rows], self.margin[rows] = part.severity, part.margin


class BatchEvaluation:
    def __init__(self, batch: Batch, cases: BatchCases | None = None, known: Mapping[str, Column] = {}) -> None:
        self.batch, self.context = batch, batch.context
        self.cases = cases or BatchCases(batch)
        self.evaluator = Evaluator(self.cases, givens_in_force(self.context.spec.given, self.cases))
        self.evaluator.columns.update({**self.context.shared[False], **known})
        self._subjects: dict[str, Subjects] = {}

    def with_values(self, values: Mapping[int, Values]) -> "BatchEvaluation":
        """The same rows with other values in some columns. Whatever those do not reach is not computed again."""
        cases, stale = self.cases.with_values(values)
        return BatchEvaluation(
            cases.batch, cases, {key: each for key, each in self.evaluator.columns.items() if key not in stale}
        )

    def judge(self, criteria: Iterable[Criterion], where: Mapping[str, str] = {}) -> RowVerdicts:
        """`where` keeps the cases with these labels, by axis key. A criterion without that axis keeps all."""
        parts = (self.by_row(each, judge(each, self.evaluator), where) for each in criteria if self._has_subject(each))
        standing = reduce(RowVerdicts.__and__, parts, RowVerdicts.unjudged(self.batch.size))
        self._share()
        return standing

    def results(self) -> list[CriterionResult]:
        settings = self.context.spec.settings
        worst = self._worst
        worst.columns.update(self.context.shared[True])
        outcomes = [
            CriterionResult(
                criterion, self.evaluator, worst, subjects, subjects.described, settings.units, settings.deviations
            )
            for criterion in self.context.criteria
            if (subjects := self.subjects(criterion.subject)).described.any()
        ]
        self.context.keep_shared(worst, worst=True)
        self._share()
        return outcomes

    def release(self) -> None:
        """Frees the columns, which are computed again if they are asked for."""
        for evaluator in (self.evaluator, self._worst):
            evaluator.columns.clear()

    @cached_property
    def _worst(self) -> Evaluator:
        return self.evaluator.at_worst()

    def subjects(self, subject: Subject) -> Subjects:
        key = subject.axis.key if subject.axis else subject.name
        if key not in self._subjects:
            self._subjects[key] = subjects_in_rows(subject, self.context, self.cases, self._names)
        return self._subjects[key]

    def row_of_each_subject(self, subject: Subject) -> dict[str, int]:
        subjects = self.subjects(subject)
        assert subjects.subject.axis
        items = self.cases.frame(subjects.subject.axis.lineage).index[self.context.axis.key][subjects.described]
        names = compress(subjects.names, subjects.described.tolist())
        return dict(zip(names, np.searchsorted(self.cases.own, items).tolist(), strict=True))

    def by_row(self, criterion: Criterion, verdicts: CaseVerdicts, where: Mapping[str, str] = {}) -> RowVerdicts:
        frame = self.cases.frame(criterion.axes)
        items, severity, margin = frame.index[self.context.axis.key], verdicts.severity, verdicts.margin
        if not (counted := self._counted(criterion, frame, where)).all():
            items, severity, margin = items[counted], severity[counted], margin[counted]
        standing = RowVerdicts.unjudged(len(self._names))
        np.maximum.at(standing.severity, items, severity)
        np.minimum.at(standing.margin, items, np.where(np.isnan(margin), np.inf, margin))
        return RowVerdicts(standing.severity[self.cases.own], standing.decided_margin[self.cases.own])

    def in_any_case(self, criterion: Criterion, mask: Mask) -> Mask:
        frame = self.cases.frame(criterion.axes)
        mask = mask & self._counted(criterion, frame, {})
        return any_in_group(mask, frame.index[self.context.axis.key], len(self._names))[self.cases.own]

    @cached_property
    def _names(self) -> Sequence[str]:
        """The name of each item in the list that is a row, and an empty one for the others."""
        if not self.context.coupled:
            return self.batch.names
        count = len(self.cases.rows(self.context.axis.key).items)
        return [self.batch.names[0] if position in self.cases.own else "" for position in range(count)]

    def _has_subject(self, criterion: Criterion) -> bool:
        axis = criterion.subject.axis
        return not (axis and self.context.holds(criterion.subject)) or KNOWN in self.cases.rows(axis.key).states

    def _counted(self, criterion: Criterion, frame: Frame, where: Mapping[str, str]) -> Mask:
        """A criterion on the parts of an item has a stand-in case for an item that has none."""
        counted, axis = np.asarray(True), criterion.subject.axis
        if axis and axis.parent and self.context.holds(criterion.subject):
            counted = (self.cases.rows(axis.key).states == KNOWN)[frame.index[axis.key]]
        for key in where.keys() & frame.index.keys():
            counted = counted & (frame.index[key] == self.cases.rows(key).labels.index(where[key]))
        return counted

    def _share(self) -> None:
        self.context.keep_shared(self.evaluator, worst=False)
        cases = self.cases.largest_frame / self.batch.combinations[self.batch.chosen].sum()
        self.context.cases_per_combination = max(self.context.cases_per_combination, cases)


def judge_rows(batch: Batch, criteria: Sequence[Criterion]) -> RowVerdicts:
    standing = RowVerdicts.unjudged(batch.size)
    for rows in batch.chunks():
        standing.put(rows, BatchEvaluation(batch.take(rows)).judge(criteria))
    return standing


def givens_in_force(givens: Iterable[Given], cases: CaseTable) -> list[Given]:
    """A value that the spec gives for one of its items is not needed where no row is a version of that item."""
    return [given for given in givens if all(label in cases.rows(key).labels for key, label in given.where.items())]


def subjects_in_rows(subject: Subject, context: BatchContext, cases: CaseTable, names: Sequence[str]) -> Subjects:
    """The rows stand as the subjects even of a criterion for which they are only load cases."""
    axis = subject.axis
    is_row = np.fromiter(map(bool, names), bool, len(names))
    if not (axis and axis.parent and context.holds(subject)):
        return Subjects(Subject(context.axis.name, context.axis.title, context.axis), names, is_row)
    index = cases.frame(axis.lineage).index
    labels = [names if key == context.axis.key else cases.rows(key).labels for key in index]
    parts = [[each[item] for item in items.tolist()] for each, items in zip(labels, index.values(), strict=True)]
    described = (cases.rows(axis.key).states == KNOWN) & is_row[index[context.axis.key]]
    return Subjects(subject, [SEPARATOR.join(each) for each in zip(*parts, strict=True)], described)
