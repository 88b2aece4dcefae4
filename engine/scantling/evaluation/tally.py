"""The little that an audit keeps of each row's checks."""

from collections import defaultdict

import numpy as np

from scantling.core.notes import Note
from scantling.evaluation.audit_modes import ModeTally
from scantling.evaluation.batch_evaluation import FAIL, PASS, BatchEvaluation, RowVerdicts
from scantling.evaluation.columns import Index
from scantling.evaluation.criterion_result import CriterionResult
from scantling.evaluation.left_out import parts_left_out
from scantling.rulebook.nodes import Criterion

OPEN_KINDS = ("missing", "limit", "warning")


class Tally:
    """Of `size` rows, some of which have been taken in. `verdicts` is by the criterion's key.

    `unread` has the keys of the input account that none of those rows has read.
    """

    def __init__(self, size: int, unread: set[int]) -> None:
        self.unread = unread
        self.verdicts: dict[str, RowVerdicts] = {}
        self.sensitive = np.zeros(size, bool)
        self.notes: dict[Note, None] = {}
        self.open: dict[Note, list[Index]] = defaultdict(list)
        self.modes = ModeTally(size)

    def take_in(self, rows: Index, evaluation: BatchEvaluation, outcome: CriterionResult) -> None:
        criterion, verdicts = outcome.criterion, outcome.verdicts
        standing = evaluation.by_row(criterion, verdicts)
        if standing.severity.any():
            if criterion.key not in self.verdicts:
                self.verdicts[criterion.key] = RowVerdicts.unjudged(len(self.sensitive))
            self.verdicts[criterion.key].put(rows, standing)
        if outcome.sensitive.any():
            self.sensitive[rows] |= evaluation.in_any_case(criterion, outcome.sensitive)
        applies = verdicts.severity >= PASS
        for note, mask in evaluation.evaluator.notes(criterion, verdicts.column).items():
            if note.kind in OPEN_KINDS:
                if (reached := evaluation.in_any_case(criterion, mask & applies)).any():
                    self.open[note].append(rows[reached])
            elif note not in self.notes and (mask & (~applies if note.kind == "omitted" else applies)).any():
                self.notes[note] = None

    def take_in_parts(self, evaluation: BatchEvaluation) -> None:
        self.notes |= dict.fromkeys(parts_left_out(evaluation.context.criteria, evaluation.cases))

    def is_undecided(self, criterion: Criterion) -> bool:
        """Whether it applies to some row, and has passed or failed none."""
        standing = self.verdicts.get(criterion.key)
        return standing is not None and not np.isin(standing.severity, (PASS, FAIL)).any()

    def add(self, other: "Tally") -> None:
        """A tally of other rows of the same table."""
        for key, standing in other.verdicts.items():
            self.verdicts[key] = self.verdicts[key] & standing if key in self.verdicts else standing
        self.unread = self.unread & other.unread
        self.sensitive |= other.sensitive
        self.notes |= other.notes
        self.modes.add(other.modes)
        for note, parts in other.open.items():
            self.open[note] += parts
