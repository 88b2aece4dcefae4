"""Finds the lightest designs that pass. No design is passed over unless a rule has been seen to refuse it."""

from collections.abc import Sequence

import numpy as np

from scantling.evaluation.batch import Batch
from scantling.evaluation.batch_evaluation import BatchEvaluation, judge_rows
from scantling.evaluation.columns import Index
from scantling.evaluation.row_verdicts import RowVerdicts
from scantling.evaluation.verdicts import PASS, judge
from scantling.formulas.evaluate import Mask
from scantling.inputs.spec.value_tree import items_at
from scantling.inputs.spec.variants import named_as_listed, new_rows, replaced_at
from scantling.rulebook.nodes import Axis, Criterion
from scantling.studies.designs import Designs
from scantling.studies.progress import Progress, unwatched

# A criterion is tried on all the combinations of the variables that it uses, if there are no more than this.
_FEW_COMBINATIONS = 1000
_TOLERANCE = 1e-9

# One item of each of the lists inside a design, by its position: the place and the load of one case.
_WorstCase = tuple[tuple[Axis, int], ...]


class Search:
    """A case that refuses one design usually refuses many, so it is tried first, and alone, on those that are left."""

    def __init__(self, designs: Designs, criteria: Sequence[Criterion], margin: float = 0) -> None:
        self.designs, self.margin = designs, margin
        self.criteria = list(criteria)
        # The criteria that have refused a design, the latest first.
        self.refusing: list[Criterion] = []
        using = [designs.item.context.criteria_using(variable.steps) for variable in designs.variables]
        self._uses = {criterion: tuple(criterion in each for each in using) for criterion in criteria}
        self._screens: dict[Criterion, Batch] = {}
        self._worst_cases: set[tuple[Criterion, _WorstCase]] = set()

    def lightest(self, count: int, among: Mask | None = None, progress: Progress = unwatched) -> list[int]:
        weights = self.designs.weights
        candidates = ~np.isnan(weights) if among is None else among & ~np.isnan(weights)
        order = np.flatnonzero(candidates & self._not_ruled_out())
        order = order[np.argsort(weights[order], kind="stable")]
        found: list[int] = []
        while len(order) and len(found) < count:
            progress(f"Sizing {self.designs.item.names[0]}", len(weights) - len(order), len(weights))
            rows = next(self.designs.batch.chunks(order))
            meets, checked = self._judged(rows, [*self.refusing, *self.criteria], learn=not found)
            found += rows[meets & checked].tolist()
            order = order[len(rows) :]
            if not found and self.refusing and (screen := self._screens.pop(self.refusing[0], None)):
                order = order[self._meets(judge_rows(screen.take(order), self.refusing[:1]))]
        return found[:count]

    def obstacles(self) -> list[tuple[Criterion, int]]:
        """The criteria that no design meets, each with a design that comes nearest."""
        found = []
        heaviest = BatchEvaluation(self.designs.item_of(int(np.nan_to_num(self.designs.weights).argmax())))
        for criterion in (each for each in self.criteria if not self._meets(heaviest.judge([each])).all()):
            rows = self.designs.alike(self._uses[criterion])[0]
            rows = rows[np.argsort(-self.designs.weights[rows], kind="stable")]
            narrowed = self._narrowed(self._worst_case(heaviest, criterion, 0))
            margins = []
            for some in narrowed.chunks(rows):
                verdicts = judge_rows(narrowed.take(some), [criterion])
                margins.append(np.where(np.isfinite(verdicts.margin), verdicts.margin, -np.inf))
                candidates = self.designs.batch.chunks(some[self._meets(verdicts)])
                if any(self._judged(each, [criterion])[0].any() for each in candidates):
                    break
            else:
                found.append((criterion, int(rows[np.concatenate(margins).argmax()])))
        return found

    def _meets(self, verdicts: RowVerdicts) -> Mask:
        return (verdicts.severity <= PASS) & (verdicts.margin >= self.margin - _TOLERANCE)

    def _not_ruled_out(self) -> Mask:
        """A criterion that uses only some of the variables refuses whole families of designs at once."""
        batch = self.designs.batch
        candidates = np.ones(batch.size, bool)
        for varied in dict.fromkeys(each for each in self._uses.values() if not all(each)):
            samples, family = self.designs.alike(varied)
            if len(samples) <= _FEW_COMBINATIONS:
                criteria = [criterion for criterion, uses in self._uses.items() if uses == varied]
                meets = [self._judged(rows, criteria)[0] for rows in batch.chunks(samples)]
                candidates &= np.concatenate(meets)[family]
        return candidates

    def _judged(self, rows: Index, criteria: Sequence[Criterion], learn: bool = False) -> tuple[Mask, Mask]:
        """Which designs meet these criteria, and to which of them any applies."""
        evaluation = BatchEvaluation(self.designs.batch, rows)
        meets, checked = np.ones(len(rows), bool), np.zeros(len(rows), bool)
        for criterion in dict.fromkeys(criteria):
            verdicts = evaluation.judge([criterion])
            refused = np.flatnonzero(meets & ~self._meets(verdicts))
            meets[refused] = False
            checked |= verdicts.severity == PASS
            if len(refused):
                self.refusing = list(dict.fromkeys([criterion, *self.refusing]))
            if not meets.any():
                case = self._worst_case(evaluation, criterion, int(refused[-1])) if learn else ()
                if case and (criterion, case) not in self._worst_cases:
                    self._worst_cases.add((criterion, case))
                    self._screens[criterion] = self._narrowed(case)
                break
        return meets, checked

    def _worst_case(self, evaluation: BatchEvaluation, criterion: Criterion, row: int) -> _WorstCase:
        """A design's worst case, on the lists whose items the criterion judges one by one."""
        context, frame = evaluation.context, evaluation.cases.frame(criterion.axes)
        gathered = context.book.gathered_for([criterion.key])
        lists = [
            axis
            for key, axis in context.book.axes.items()
            if key in criterion.axes and axis.parent is context.axis and key not in gathered
            if len(items_at(self.designs.item.patterns[0], axis.path)) > 1
        ]
        cases = np.flatnonzero(frame.index[context.axis.key] == evaluation.cases.own[row])
        if not (lists and len(cases)):
            return ()
        verdicts = judge(criterion, evaluation.evaluator)
        worst = cases[np.lexsort((verdicts.margin[cases], -verdicts.severity[cases].astype(int)))[0]]
        return tuple(
            (axis, int(evaluation.cases.rows(axis.key).position[frame.index[axis.key][worst]])) for axis in lists
        )

    def _narrowed(self, case: _WorstCase) -> Batch:
        (base,) = self.designs.item.patterns
        for axis, position in case:
            item = named_as_listed(items_at(base, axis.path), position, axis.name)
            base = replaced_at(base, axis.path, new_rows([item], base.place))
        return self.designs.batch_on(base) if case else self.designs.batch
