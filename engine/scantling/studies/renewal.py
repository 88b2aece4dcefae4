"""The thickness at which a gauged part must be renewed. None is advised for a failure that the part does not cause."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from scantling.evaluation.batch import Batch, BatchContext
from scantling.evaluation.batch_evaluation import BatchEvaluation
from scantling.evaluation.columns import Index
from scantling.evaluation.row_verdicts import RowVerdicts
from scantling.evaluation.verdicts import FAIL, PASS
from scantling.formulas.evaluate import Mask, Values
from scantling.inputs.spec.gauges import gauged_names
from scantling.inputs.spec.value_tree import Group, label_of, value_at
from scantling.inputs.spec.variants import Path, groups_in, words_for
from scantling.rulebook.fields import GAUGED
from scantling.rulebook.nodes import Criterion
from scantling.studies.limit_search import least_passing_factor

# A part is a cause if its loss costs a criterion this share of what the worst part's loss does.
_SHARE_OF_THE_WORST = 0.25


@dataclass
class Renewal:
    """By row: NaN where none is known, infinity where none is enough, and 0 where no criterion sets one.

    `remaining` names the criteria that a row would still not pass at that thickness.
    """

    thickness: Values
    remarks: dict[int, str]
    remaining: dict[int, str]


def part_name(context: BatchContext, path: Path) -> str:
    """A member of a list goes by its own name, unless the spec gauges it: stored results have those by number."""
    at = max((n for n, step in enumerate(path) if isinstance(step, int)), default=0)
    members = [each for item in context.items if at and isinstance(each := value_at(item, path[: at + 1]), Group)]
    labels = {label_of(member, "") for member in members}
    if (
        len(labels) != 1
        or "" in labels
        or any(value_at(item, (*path[:-1], f"{GAUGED}{path[-1]}")) for item in context.items)
    ):
        return words_for(context.field, path)
    return f"{str(path[-1]).replace('_', ' ').capitalize()} of {labels.pop()}"


def renewals(
    batch: Batch, severity: Values, worked: Mapping[Path, Values], built: Mapping[Path, Values]
) -> dict[Path, Renewal]:
    """For each gauged part, from the thicknesses that were `worked` with and those as `built`."""
    failing = np.flatnonzero(severity == FAIL)
    causes = _Causes(batch.take(failing), *({p: each[p][failing] for p in worked} for each in (worked, built)))
    found = {}
    for path, thickness in worked.items():
        renewal = found[path] = Renewal(np.full(batch.size, np.nan), {}, {})
        criteria = batch.context.criteria_using(path)
        wanted = ~np.isnan(thickness)
        apart: dict[tuple[Criterion, ...], list[int]] = defaultdict(list)
        for number, (others, remark) in causes.failures_of_others(path, criteria).items():
            row = int(failing[number])
            wanted[row] = False
            if remark:
                renewal.remarks[row] = remark
            else:
                apart[others].append(row)
        apart[()] = np.flatnonzero(wanted).tolist()
        for others, rows in apart.items():
            own = [each for each in criteria if each not in others]
            renewal.thickness[rows] = _least_thickness(batch, np.array(rows, np.intp), path, own, thickness)
        # More than was built is no remedy for wastage: it would only make up for other parts.
        beyond = (renewal.thickness[failing] > built[path][failing] * (1 + 1e-6)) & ~causes.is_too_thin_as_built(path)
        for row in failing[beyond].tolist():
            renewal.thickness[row], renewal.remarks[row] = np.nan, "renew it together with the other wasted parts"
        renewal.remaining = _remaining(batch, path, renewal.thickness, severity)
    return found


def _remaining(batch: Batch, path: Path, thickness: Values, severity: Values) -> dict[int, str]:
    """The search tried only the criteria that the part bears on, which is all that a passing row needs."""
    rows = np.flatnonzero((severity > PASS) & np.isfinite(thickness) & (thickness > 0))
    if not len(rows):
        return {}
    freed, column = batch.take(rows).freed(path)
    renewed = replace(freed, values={**freed.values, column: thickness[rows]})
    unmet: dict[int, list[str]] = defaultdict(list)
    for criterion, verdicts in _judge_each(renewed, batch.context.criteria).items():
        for row in rows[verdicts.severity > PASS].tolist():
            unmet[row].append(criterion.id)
    return {row: ", ".join(ids) for row, ids in unmet.items()}


def _least_thickness(batch: Batch, rows: Index, path: Path, criteria: Sequence[Criterion], worked: Values) -> Values:
    if not len(rows):
        return np.zeros(0)
    freed, column = batch.take(rows).freed(path)
    start = worked[rows]
    return start * least_passing_factor(freed, criteria, lambda some, by: {column: start[some] * by}, power=2)


class _Causes:
    """For rows that fail: which parts each failure is due to, found by wasting one at a time."""

    def __init__(self, batch: Batch, worked: Mapping[Path, Values], built: Mapping[Path, Values]) -> None:
        self._batch, self._worked = batch, worked
        self._now: dict[Criterion, RowVerdicts] = {}
        if not (batch.size and worked):
            return
        # A part that only other rows gauge keeps the thickness that it has.
        self._restored = {
            path: np.where(np.isnan(each), batch.value_at(path), np.fmax(built[path], each))
            for path, each in worked.items()
        }
        self._is_unknown = {path: np.isnan(built[path]) for path in worked}
        self._columns = {}
        for path in worked:
            self._batch, self._columns[path] = self._batch.freed(path)
        now = self._verdicts((), batch.context.criteria)
        self._now = {criterion: verdicts for criterion, verdicts in now.items() if FAIL in verdicts.severity}
        self._as_built = self._verdicts(list(worked), list(self._now))
        self._costs: dict[Criterion, dict[Path, Values]] = defaultdict(dict)
        for path in worked:
            using = [each for each in batch.context.criteria_using(path) if each in self._now]
            others = [each for each in worked if each != path]
            for criterion, alone in (self._verdicts(others, using) if others else self._now).items():
                with np.errstate(all="ignore"):
                    cost = 1 / (1 + alone.margin) - 1 / (1 + self._as_built[criterion].margin)
                # A loss that takes the criterion out of its range, or leaves it no capacity, costs it everything.
                self._costs[criterion][path] = np.where(alone.severity > PASS, np.where(cost > 0, cost, np.inf), cost)

    def failures_of_others(
        self, path: Path, criteria: Sequence[Criterion]
    ) -> dict[int, tuple[tuple[Criterion, ...], str]]:
        """The rows with failures that the part bears on and does not cause. If it causes none, with a remark."""
        others: dict[int, list[Criterion]] = defaultdict(list)
        is_a_cause = np.zeros(self._batch.size, bool)
        for criterion in (each for each in criteria if each in self._now):
            fails, caused = (
                (self._now[criterion].severity == FAIL) & ~np.isnan(self._worked[path]),
                self._causes(path, criterion),
            )
            is_a_cause |= fails & caused
            for row in np.flatnonzero(fails & ~caused).tolist():
                others[row].append(criterion)
        return {row: (tuple(each), "" if is_a_cause[row] else self._remark(row, each)) for row, each in others.items()}

    def is_too_thin_as_built(self, path: Path) -> Mask:
        using = (each for each in self._batch.context.criteria_using(path) if each in self._now)
        found = [(self._as_built[each].severity == FAIL) & self._causes(path, each) for each in using]
        return np.asarray(np.any(found or [np.zeros(self._batch.size, bool)], axis=0))

    def _causes(self, path: Path, criterion: Criterion) -> Mask:
        costs = self._costs[criterion]
        by_wastage = (costs[path] > 0) & (costs[path] >= _SHARE_OF_THE_WORST * np.max(list(costs.values()), axis=0))
        as_built = self._is_the_only_thickness(path, criterion) | self._is_unknown[path]
        return np.asarray(np.where(self._as_built[criterion].severity == FAIL, as_built, by_wastage))

    def _is_the_only_thickness(self, path: Path, criterion: Criterion) -> Mask:
        context = self._batch.context
        alone = [
            not any(
                name in group and (*way, name) != path and criterion in context.criteria_using((*way, name))
                for way, group, field in groups_in(pattern, context.field)
                for name in gauged_names(field)
            )
            for pattern in self._batch.patterns
        ]
        return np.asarray(np.array(alone)[self._batch.chosen])

    def _remark(self, row: int, failures: Sequence[Criterion]) -> str:
        criterion = min(failures, key=lambda each: self._now[each].margin[row])
        name = f"{criterion.id} {criterion.title}"
        if self._as_built[criterion].severity[row] == FAIL:
            return f"not the cause: {name} fails as built"
        worst = max(self._costs[criterion], key=lambda path: self._costs[criterion][path][row])
        part = part_name(self._batch.context, worst)
        return f"not the cause: {name} fails by the loss of {part[0].lower()}{part[1:]}"

    def _verdicts(self, restored: Sequence[Path], criteria: Sequence[Criterion]) -> dict[Criterion, RowVerdicts]:
        values = {self._columns[path]: self._restored[path] for path in restored}
        return _judge_each(replace(self._batch, values={**self._batch.values, **values}), criteria)


def _judge_each(batch: Batch, criteria: Sequence[Criterion]) -> dict[Criterion, RowVerdicts]:
    found = {criterion: RowVerdicts.unjudged(batch.size) for criterion in criteria}
    for rows in batch.chunks() if criteria else ():
        evaluation = BatchEvaluation(batch, rows)
        for criterion, verdicts in found.items():
            verdicts.put(rows, evaluation.judge([criterion]))
    return found
