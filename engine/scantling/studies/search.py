"""Finds the lightest designs that pass. No design is passed over unless a rule has been seen to refuse it."""

from collections.abc import Sequence

import numpy as np

from scantling.evaluation.columns import Index
from scantling.expressions.evaluate import Mask
from scantling.rulebook.nodes import Criterion
from scantling.studies.designs import Designs
from scantling.studies.progress import Progress, unwatched
from scantling.studies.trial import PASS, Standing, Trial

# A criterion is tried on all the combinations of the variables that it uses, if there are no more than this.
_FEW_COMBINATIONS = 1000
_TOLERANCE = 1e-9


class Search:
    def __init__(self, designs: Designs, criteria: Sequence[Criterion], margin: float = 0) -> None:
        self.designs, self.margin = designs, margin
        self.criteria = list(criteria)
        # The criteria that have refused a design, the latest first.
        self.refusing: list[Criterion] = []
        using = [designs.item.setting.criteria_using(variable.steps) for variable in designs.variables]
        self._uses = {criterion: tuple(criterion in each for each in using) for criterion in criteria}

    def lightest(
        self, count: int, among: Mask | None = None, most: int | None = None, progress: Progress = unwatched
    ) -> list[int]:
        """Designs are tried in order of weight, and no more than `most` of them."""
        weights = self.designs.weights
        hopeful = ~np.isnan(weights) if among is None else among & ~np.isnan(weights)
        order = np.flatnonzero(hopeful & self._not_ruled_out())
        order = order[np.argsort(weights[order], kind="stable")][:most]
        found: list[int] = []
        done = 0
        for rows in self.designs.batch.chunks(order):
            found += rows[self._passes(rows)].tolist()
            done += len(rows)
            progress(f"Sizing {self.designs.item.names[0]}", done, len(order))
            if len(found) >= count:
                break
        return found[:count]

    def obstacles(self) -> list[tuple[Criterion, int]]:
        """The criteria that no design meets, each with the design that comes nearest."""
        found = []
        for criterion in self.refusing:
            rows = self.designs.alike(self._uses[criterion])[0]
            rows = rows[np.argsort(-self.designs.weights[rows], kind="stable")]
            standing, done = Standing.unjudged(len(rows)), 0
            for some in self.designs.batch.chunks(rows):
                part = Trial(self.designs.batch.take(some)).standing([criterion])
                standing.put(np.arange(done, done := done + len(some)), part)
                if self._meets(part).any():
                    break
            else:
                decided = np.where(np.isfinite(standing.margin), standing.margin, -np.inf)
                found.append((criterion, int(rows[decided.argmax()])))
        return found

    def _meets(self, standing: Standing) -> Mask:
        return (standing.concern <= PASS) & (standing.margin >= self.margin - _TOLERANCE)

    def _not_ruled_out(self) -> Mask:
        """A criterion that uses only some of the variables refuses whole families of designs at once."""
        batch = self.designs.batch
        hopeful = np.ones(batch.size, bool)
        for varied in dict.fromkeys(each for each in self._uses.values() if not all(each)):
            samples, family = self.designs.alike(varied)
            if len(samples) <= _FEW_COMBINATIONS:
                criteria = [criterion for criterion, uses in self._uses.items() if uses == varied]
                meets = [self._judged(rows, criteria)[0] for rows in batch.chunks(samples)]
                hopeful &= np.concatenate(meets)[family]
        return hopeful

    def _passes(self, rows: Index) -> Mask:
        meets, checked = self._judged(rows, [*self.refusing, *self.criteria])
        return meets & checked

    def _judged(self, rows: Index, criteria: Sequence[Criterion]) -> tuple[Mask, Mask]:
        """Which designs meet these criteria, and to which of them any applies."""
        trial = Trial(self.designs.batch.take(rows))
        meets, checked = np.ones(len(rows), bool), np.zeros(len(rows), bool)
        for criterion in dict.fromkeys(criteria):
            standing = trial.standing([criterion])
            if (meets & ~self._meets(standing)).any():
                self.refusing = list(dict.fromkeys([criterion, *self.refusing]))
            meets &= self._meets(standing)
            checked |= standing.concern == PASS
            if not meets.any():
                break
        return meets, checked
