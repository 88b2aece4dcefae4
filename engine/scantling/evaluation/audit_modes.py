"""The account of failure modes for a whole table, from what the audit finds as it goes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from scantling.core.notes import Note
from scantling.evaluation.batch import BatchContext
from scantling.evaluation.batch_evaluation import BatchEvaluation, RowVerdicts
from scantling.evaluation.columns import Index
from scantling.evaluation.criterion_result import CriterionResult
from scantling.evaluation.failure_modes import FailureMode, Findings, condition_holds, fates, reasons_for_skipping
from scantling.evaluation.study_tables import number
from scantling.formulas.evaluate import Mask
from scantling.rulebook.members import Member
from scantling.rulebook.nodes import Subject


class ModeTally:
    """Of `size` rows: where each of the members' conditions holds, and why each criterion did not apply."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._conditions: dict[str, Mask] = {}
        self._skipped: dict[tuple[str, Note], Mask] = {}

    def take_in(self, rows: Index, evaluation: BatchEvaluation, outcomes: Sequence[CriterionResult]) -> None:
        axis = evaluation.context.axis
        subjects = evaluation.subjects(Subject(axis.name, axis.title, axis))
        for key in (key for member in _members(evaluation.context) for key in member.conditions):
            holds = condition_holds(key, evaluation.cases, subjects)[evaluation.cases.own]
            self._conditions.setdefault(key, np.zeros(self._size, bool))[rows] = holds
        for outcome in outcomes:
            for note, mask in reasons_for_skipping(outcome):
                skipped = self._skipped.setdefault((outcome.criterion.key, note), np.zeros(self._size, bool))
                skipped[rows] = evaluation.in_any_case(outcome.criterion, mask) if mask.ndim else True

    def add(self, other: "ModeTally") -> None:
        """A tally of other rows of the same table."""
        self._conditions |= {key: mask | self._conditions.get(key, False) for key, mask in other._conditions.items()}
        self._skipped |= {key: mask | self._skipped.get(key, False) for key, mask in other._skipped.items()}

    def summed_up(
        self, context: BatchContext, names: Sequence[str], found: Mapping[str, RowVerdicts]
    ) -> Iterator[FailureMode]:
        """One entry for all the rows that fared alike in a mode, named after the one with the least margin."""
        findings, unjudged = Findings(names, np.ones(self._size, bool)), RowVerdicts.unjudged(self._size)
        findings.conditions = self._conditions
        for key in (criterion.key for criterion in context.criteria):
            standing = found.get(key, unjudged)
            findings.severities[key], findings.margins[key] = standing.severity, standing.margin
            findings.skipped[key] = {note: mask for (rule, note), mask in self._skipped.items() if rule == key}
        for member in _members(context):
            merged: dict[FailureMode, FailureMode] = {}
            for fared, rows, margins in fates(member, findings, context.spec.settings.evidence):
                least = int(margins.argmin())
                new = replace(fared, subject=names[rows[least]], margin=number(margins[least].item()))
                old = merged.get(kind := replace(fared, subject=""), replace(new, count=0))
                worst = min(old, new, key=lambda each: np.inf if each.margin is None else each.margin)
                merged[kind] = replace(worst, count=old.count + len(rows))
            yield from merged.values()


def _members(context: BatchContext) -> list[Member]:
    concerned = {criterion.key for criterion in context.concerned}
    return [member for member in context.book.members if not concerned.isdisjoint(member.criteria)]
