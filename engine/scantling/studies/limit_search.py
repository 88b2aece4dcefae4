"""Finds, for every row of a batch at once, how far some of its values can move before it stops passing."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from scantling.evaluation.batch import Batch
from scantling.evaluation.batch_evaluation import BatchEvaluation
from scantling.evaluation.columns import Index
from scantling.evaluation.verdicts import FAIL, PASS
from scantling.formulas.evaluate import Values
from scantling.rulebook.nodes import Criterion

# The search runs on the logarithm of a factor, in which a margin that follows a power law is a straight line.
FURTHEST = float(np.log(1000))
_LONGEST_STEP = float(np.log(3))
_AIM = 1e-8
_NARROWEST = 1e-7
_MAX_STEPS = 80
_STEPS_ON_TRUST = 8

# The values of some columns for some rows, when each row is made safer by a factor.
Move = Callable[[Index, Values], Mapping[int, Values]]


def least_passing_factor(
    batch: Batch, criteria: Sequence[Criterion], move: Move, power: float, where: Mapping[str, str] = {}
) -> Values:
    """For each row the least factor at which it passes, found from the side of the value that it has.

    NaN if the row cannot be judged as it is, infinity if no factor is enough, and 0 if the criteria set no limit.
    `power` is a first guess at how the margin grows with the factor.
    """
    factors = np.full(batch.size, np.nan)
    for rows in batch.chunks():
        search = _Search(len(rows), power)
        live = np.arange(len(rows))
        evaluation = BatchEvaluation(batch, rows)
        for _ in range(_MAX_STEPS):
            evaluation = evaluation.with_values(move(rows[live], np.exp(search.at[live])))
            verdicts = evaluation.judge(criteria, where)
            decided = (verdicts.severity <= PASS) | ((verdicts.severity == FAIL) & (verdicts.margin < 0))
            with np.errstate(all="ignore"):
                search.learn(live, np.where(decided, np.log1p(verdicts.margin), np.nan), verdicts.severity == FAIL)
            if not search.open.any():
                break
            if 3 * search.open.sum() < len(live):
                live = np.flatnonzero(search.open)
                evaluation = BatchEvaluation(batch, rows[live])
        factors[rows] = np.exp(search.answer)
    return factors


class _Search:
    """Secant steps, kept inside what is known. A row's answer is always a point at which it was seen to pass."""

    def __init__(self, size: int, power: float) -> None:
        self.at = np.zeros(size)
        self.open = np.ones(size, bool)
        self.answer = np.full(size, np.nan)
        self._steps = 0
        self._slope = np.full(size, power)
        self._last = np.full((2, size), np.nan)
        self._low, self._high = np.full(size, -np.inf), np.full(size, np.inf)
        self._high_passes = np.zeros(size, bool)

    def learn(self, rows: Index, heights: Values, fails: Values) -> None:
        """A height is log(1 + margin), or NaN where a row has no margin to steer by."""
        height, failing = np.full(len(self.at), np.nan), np.zeros(len(self.at), bool)
        height[rows], failing[rows] = heights, fails
        at, passes = self.at, height >= 0
        if not self._steps:
            self.open &= passes | failing
        self._steps += 1
        # Beyond the range of a method lies no answer, on whichever side of the start that is met.
        above = passes | (~failing & ~self._high_passes)
        self._low, self._high = np.where(above, self._low, at), np.where(above, at, self._high)
        self._high_passes |= passes
        for done, answer in (
            (passes & (height <= 2 * _AIM), at),
            (self._high - self._low < _NARROWEST, np.where(self._high_passes, self._high, np.inf)),
            (passes & (at <= -FURTHEST), -np.inf),
            (~above & (at >= FURTHEST), np.inf),
        ):
            self.answer = np.where(self.open & done, answer, self.answer)
            self.open &= ~done
        self.at = np.where(self.open, self._next(height, above), at)

    def _next(self, height: Values, above: Values) -> Values:
        slope = (height - self._last[1]) / (self.at - self._last[0])
        self._slope = np.where(np.isfinite(slope), slope, self._slope)
        self._last = np.where(np.isfinite(height), [self.at, height], self._last)
        step = (_AIM - height) / self._slope
        step = np.where(np.isfinite(step) & (self._slope > 0), step, np.where(above, -np.inf, np.inf))
        guess = np.clip(self.at + np.clip(step, -_LONGEST_STEP, _LONGEST_STEP), -FURTHEST, FURTHEST)
        middle = (self._low + self._high) / 2
        trusted = (self._low < guess) & (guess < self._high) & (self._steps < _STEPS_ON_TRUST or self._steps % 2 == 0)
        return np.asarray(np.where(trusted | ~np.isfinite(middle), guess, middle))
