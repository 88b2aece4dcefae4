"""From the verdicts of cases to one verdict for each row of a batch, or for each subject."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from scantling.evaluation.columns import Index, any_in_group, both
from scantling.evaluation.verdicts import FAIL, PASS, CaseVerdicts
from scantling.formulas.evaluate import Mask, Values


@dataclass(frozen=True)
class RowVerdicts:
    """For each row: its greatest severity, as an index of VERDICTS, and its least margin, or infinity for none."""

    severity: NDArray[np.uint8]
    margin: Values

    @classmethod
    def unjudged(cls, size: int) -> "RowVerdicts":
        return cls(np.zeros(size, np.uint8), np.full(size, np.inf))

    def __and__(self, other: "RowVerdicts") -> "RowVerdicts":
        return RowVerdicts(np.maximum(self.severity, other.severity), np.minimum(self.margin, other.margin))

    def __getitem__(self, rows: Index) -> "RowVerdicts":
        return RowVerdicts(self.severity[rows], self.margin[rows])

    @property
    def decided_margin(self) -> Values:
        """A row that is not wholly checked has no margin, whatever those of its checked cases."""
        return np.where((self.severity == PASS) | (self.severity == FAIL), self.margin, np.inf)

    def put(self, rows: Index, part: "RowVerdicts") -> None:
        self.severity[rows], self.margin[rows] = part.severity, part.margin


@dataclass(frozen=True)
class Rows:
    """The items of `axis` for which a run answers, or with no axis the spec as a whole.

    The run has `count` items, of which `own` are rows. Those stand at `places` among the `total` rows of all runs.
    """

    axis: str | None
    count: int
    own: Index
    places: Index
    total: int


@dataclass(frozen=True)
class CasesByRow:
    """The item to which each of a criterion's cases belongs, and whether the case counts."""

    rows: Rows
    items: Index
    counted: Mask

    def worst(self, verdicts: CaseVerdicts) -> RowVerdicts:
        items, severity, margin = self.items, verdicts.severity, verdicts.margin
        if not self.counted.all():
            items, severity, margin = items[self.counted], severity[self.counted], margin[self.counted]
        found = RowVerdicts.unjudged(self.rows.count)
        np.maximum.at(found.severity, items, severity)
        np.minimum.at(found.margin, items, np.where(np.isnan(margin), np.inf, margin))
        return RowVerdicts(found.severity[self.rows.own], found.decided_margin[self.rows.own])

    def in_any_case(self, mask: Mask) -> Mask:
        if mask.ndim == 0:
            return self._has_cases & mask
        return any_in_group(both(mask, self.counted), self.items, self.rows.count)[self.rows.own]

    @cached_property
    def _has_cases(self) -> Mask:
        return any_in_group(self.counted, self.items, self.rows.count)[self.rows.own]
