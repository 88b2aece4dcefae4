"""The governing check of each criterion on each subject, where a subject's cases lie in several runs."""

import math
from collections.abc import Iterable
from dataclasses import replace

from scantling.core.notes import Note
from scantling.evaluation.checks import Check
from scantling.evaluation.criterion_result import in_printed_order
from scantling.evaluation.run import Run
from scantling.evaluation.verdicts import SEVERITY, Verdict
from scantling.rulebook.nodes import Criterion


class GoverningChecks:
    """Takes in runs one by one, and gives the same checks as one run of them all would."""

    def __init__(self, criteria: Iterable[Criterion]) -> None:
        self._found: dict[Criterion, dict[int, Check]] = {criterion: {} for criterion in criteria}

    def take_in(self, run: Run, number: int) -> None:
        for result in run.results.values():
            found, places = self._found[result.criterion], run.rows(result.criterion.subject).places.tolist()
            for subject, check in result.governing_by_subject(number).items():
                earlier = found.get(places[subject])
                found[places[subject]] = _joined(earlier, check, result.criterion.is_bound) if earlier else check

    def all(self) -> tuple[Check, ...]:
        return tuple(check for checks in self._found.values() for check in checks.values())


def _joined(first: Check, second: Check, is_bound: bool) -> Check:
    def precedence(check: Check) -> tuple[int, float, tuple[str, ...]]:
        margin = check.margin
        if is_bound and check.demand and check.capacity is not None:
            margin = check.capacity / check.demand
        return -int(SEVERITY[check.verdict]), math.inf if margin is None else margin, tuple(check.case.values())

    def of_both(field: str) -> tuple[Note, ...]:
        return tuple(in_printed_order({*getattr(first, field), *getattr(second, field)}))

    if not (first.cases and second.cases):
        return first if first.cases else second
    check = min(first, second, key=precedence)
    margins = (each.worst_margin for each in (first, second) if each.worst_margin is not None)
    return replace(
        check,
        cases=first.cases + second.cases,
        sensitive=(first.sensitive or second.sensitive) and check.verdict in (Verdict.PASS, Verdict.NOT_APPLICABLE),
        worst_margin=None if check.margin is None else min(margins, default=None),
        rests_on=check.rests_on if check.verdict == Verdict.FAIL else of_both("rests_on"),
        reasons=of_both("reasons") if check.verdict == Verdict.NOT_APPLICABLE else (),
        missing=of_both("missing"),
        limits=of_both("limits"),
        warnings=of_both("warnings"),
        hangs_on=of_both("hangs_on"),
    )
