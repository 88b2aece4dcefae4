"""The little that an audit keeps of each row's checks."""

from collections import defaultdict

import numpy as np

from scantling.core.notes import Note
from scantling.evaluation.columns import Index
from scantling.evaluation.left_out import parts_left_out
from scantling.evaluation.outcome import Outcome
from scantling.rulebook.nodes import Criterion
from scantling.studies.audit_modes import ModeTally
from scantling.studies.batch_evaluation import FAIL, PASS, Standing, Trial

OPEN_KINDS = ("missing", "limit", "warning")


class Tally:
    """Of `size` rows, some of which have been taken in. `standings` is by the criterion's key.

    `unread` has the keys of the input account that none of those rows has read.
    """

    def __init__(self, size: int, unread: set[int]) -> None:
        self.unread = unread
        self.standings: dict[str, Standing] = {}
        self.sensitive = np.zeros(size, bool)
        self.notes: dict[Note, None] = {}
        self.open: dict[Note, list[Index]] = defaultdict(list)
        self.modes = ModeTally(size)

    def take_in(self, rows: Index, trial: Trial, outcome: Outcome) -> None:
        criterion, judgement = outcome.criterion, outcome.judgement
        standing = trial.by_row(criterion, judgement)
        if standing.concern.any():
            if criterion.key not in self.standings:
                self.standings[criterion.key] = Standing.unjudged(len(self.sensitive))
            self.standings[criterion.key].put(rows, standing)
        if outcome.sensitive.any():
            self.sensitive[rows] |= trial.in_any_case(criterion, outcome.sensitive)
        applies = judgement.concern >= PASS
        for note, mask in trial.evaluator.notes(criterion, judgement.column).items():
            if note.kind in OPEN_KINDS:
                if (reached := trial.in_any_case(criterion, mask & applies)).any():
                    self.open[note].append(rows[reached])
            elif note not in self.notes and (mask & (~applies if note.kind == "omitted" else applies)).any():
                self.notes[note] = None

    def take_in_parts(self, trial: Trial) -> None:
        self.notes |= dict.fromkeys(parts_left_out(trial.setting.criteria, trial.cases))

    def is_undecided(self, criterion: Criterion) -> bool:
        """Whether it applies to some row, and has passed or failed none."""
        standing = self.standings.get(criterion.key)
        return standing is not None and not np.isin(standing.concern, (PASS, FAIL)).any()

    def add(self, other: "Tally") -> None:
        """A tally of other rows of the same table."""
        for key, standing in other.standings.items():
            self.standings[key] = self.standings[key] & standing if key in self.standings else standing
        self.unread = self.unread & other.unread
        self.sensitive |= other.sensitive
        self.notes |= other.notes
        self.modes.add(other.modes)
        for note, parts in other.open.items():
            self.open[note] += parts
