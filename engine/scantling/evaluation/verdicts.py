"""A criterion's verdict and margin in every case."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from scantling.core.notes import Note
from scantling.evaluation.columns import INAPPLICABLE, MISSING, OUT_OF_RANGE, Column, full
from scantling.evaluation.evaluator import Evaluator
from scantling.evaluation.formulas import basis_of
from scantling.evaluation.node_context import NodeContext
from scantling.formulas.evaluate import EVERYWHERE, Mask, Values, compare, truth
from scantling.rulebook.nodes import Criterion


class Verdict(StrEnum):
    """In rising order of concern."""

    NOT_APPLICABLE = "not-applicable"
    PASS = "pass"
    INCOMPLETE = "incomplete"
    OUT_OF_RANGE = "out-of-range"
    FAIL = "fail"


VERDICTS = tuple(Verdict)
SEVERITY = {verdict: np.uint8(rank) for rank, verdict in enumerate(VERDICTS)}
PASS, INCOMPLETE, FAIL = SEVERITY[Verdict.PASS], SEVERITY[Verdict.INCOMPLETE], SEVERITY[Verdict.FAIL]

_NO_DEMAND = Note("inapplicable", "The demand is zero or less")


class Judged(Protocol):
    @property
    def verdict(self) -> Verdict: ...

    @property
    def margin(self) -> float | None: ...


def by_severity(check: Judged) -> tuple[int, bool, float]:
    """A sort key that puts the worst first. Of one verdict, what has no margin comes last."""
    return -int(SEVERITY[check.verdict]), check.margin is None, check.margin or 0


@dataclass(frozen=True)
class CaseVerdicts:
    """One row a case. `concern` indexes VERDICTS; a number that a case does not have is NaN."""

    severity: NDArray[np.uint8]
    demand: Values
    capacity: Values
    margin: Values
    column: Column


def judge(criterion: Criterion, evaluator: Evaluator) -> CaseVerdicts:
    """Compares demand with capacity in every case. Only known values can pass."""
    context = evaluator.context_of(criterion)
    size = context.frame.size
    demand = capacity = margin = np.asarray(np.nan)
    holds = idle = np.asarray(False)
    with np.errstate(all="ignore"):
        where = context.applicable(criterion, EVERYWHERE)
        if where.any():
            if criterion.demand and criterion.capacity:
                demand, capacity, margin, holds, idle = _compare(criterion, context, where)
            else:
                holds = truth(context.compute(criterion.require, where)[0])
            context.check_guards(criterion, where)
            if criterion.unanswered:
                # A bound is no check of strength: to exceed it is not to fail, and leaves no margin.
                margin = np.where(holds, margin, np.nan)
                context.stop(np.asarray(context.known & ~holds & ~idle), MISSING, criterion.unanswered)
            context.remark(basis_of(criterion), where)
    states = context.result.states
    severity = np.where(holds, SEVERITY[Verdict.PASS], SEVERITY[Verdict.FAIL])
    for stopped, verdict in (
        (states == INAPPLICABLE, Verdict.NOT_APPLICABLE),
        (states == MISSING, Verdict.INCOMPLETE),
        (idle, Verdict.NOT_APPLICABLE),
        (states == OUT_OF_RANGE, Verdict.OUT_OF_RANGE),
    ):
        if stopped.any():
            severity = np.where(stopped, SEVERITY[verdict], severity)
            margin = np.where(stopped, np.nan, margin)
    return CaseVerdicts(
        full(severity, size), full(demand, size), full(capacity, size), full(margin, size), context.result
    )


def _compare(criterion: Criterion, context: NodeContext, where: Mask) -> tuple[Values, Values, Values, Mask, Mask]:
    assert criterion.demand and criterion.capacity
    sides = []
    for side in (criterion.demand, criterion.capacity):
        values, sound = context.compute(side, where)
        context.require_finite(values)
        sides.append(values if sound.all() else np.where(sound, values, np.nan))
    demand, capacity = sides
    holds = compare("<" if criterion.strict else "<=", demand, capacity) & (capacity > 0)
    # Nothing is asked of the capacity, so it need not be known; but one below the demand still fails.
    idle = np.asarray((demand <= 0) & ~(capacity < demand))
    context.remark(_NO_DEMAND, idle)
    margin = np.where(demand > 0, capacity / demand - 1, np.nan)
    return demand, capacity, np.where(holds, np.maximum(margin, 0), np.minimum(margin, 0)), holds, idle
