"""The little that is kept of each run, so that any number of runs fit in memory."""

from collections import defaultdict
from collections.abc import Hashable
from typing import Any

import numpy as np

from scantling.core.notes import RESTS_ON, Note
from scantling.evaluation.clause_loads import account_for_loads
from scantling.evaluation.columns import Index
from scantling.evaluation.criterion_result import CriterionResult
from scantling.evaluation.input_account import InputAccount
from scantling.evaluation.left_out import parts_left_out
from scantling.evaluation.row_verdicts import CasesByRow, Rows, RowVerdicts
from scantling.evaluation.run import Run
from scantling.evaluation.verdicts import FAIL, PASS
from scantling.formulas.evaluate import Mask

# A criterion's key, and the axis by whose items it was tallied.
Tallied = tuple[str, str | None]


class Tally:
    """Arrays alone, which can be sent between processes. An entry that would hold nothing is left out.

    `unread` has the keys of the input account that no run has read. `marks` says which rows are "sensitive", which
    are ("undecided", criterion), and in which a member's condition holds. `skipped` says why a criterion did not
    apply. `open` has the rows that miss each input, meet each limit or raise each warning. `reached` has the
    loads that reach nothing in the spec itself, but do reach a row of a batch.
    """

    def __init__(self, unread: set[int]) -> None:
        self.unread = unread
        self.verdicts: dict[Tallied, RowVerdicts] = {}
        self.marks: dict[Hashable, Mask] = {}
        self.skipped: dict[Tallied, dict[Note, Mask]] = defaultdict(dict)
        self.open: dict[Note, list[Index]] = defaultdict(list)
        self.notes: dict[Note, None] = {}
        self.reached: set[Hashable] = set()

    def take_in(self, run: Run, inputs: InputAccount) -> None:
        rows, results = run.rows(), run.results.values()
        self.unread = inputs.still_unread(self.unread, run.evaluator, (result.start for result in results))
        self.notes |= dict.fromkeys(parts_left_out(run.context.asked, run.cases))
        if rows.axis and run.context.unreached:
            self.reached |= {*run.context.unreached} - {*account_for_loads(run.context.scope, run.cases)}
        for key, holds in run.conditions().items():
            _mark(self.marks, key, rows, holds)
        for result in results:
            cases = run.cases_by_row(result.criterion, rows)
            self._take_verdicts(result, cases)
            self._take_notes(result, cases)
            members = (each for each in run.context.members if result.criterion.key in each.criteria)
            for own in {(each := run.rows(member.subject)).axis: each for member in members}.values():
                if own.axis != rows.axis:
                    self._take_verdicts(result, run.cases_by_row(result.criterion, own))

    def add(self, other: "Tally") -> None:
        """A tally of other runs of the same batch."""
        self.unread = self.unread & other.unread
        self.notes |= other.notes
        self.reached |= other.reached
        for key, verdicts in other.verdicts.items():
            self.verdicts[key] = self.verdicts[key] & verdicts if key in self.verdicts else verdicts
        self.marks |= {key: mask | self.marks.get(key, False) for key, mask in other.marks.items()}
        for key, notes in other.skipped.items():
            self.skipped[key] |= {note: mask | self.skipped[key].get(note, False) for note, mask in notes.items()}
        for note, parts in other.open.items():
            self.open[note] += parts

    def _take_verdicts(self, result: CriterionResult, cases: CasesByRow) -> None:
        rows, worst = cases.rows, cases.worst(result.verdicts)
        key = result.criterion.key, rows.axis
        if worst.severity.any():
            if key not in self.verdicts:
                self.verdicts[key] = RowVerdicts.unjudged(rows.total)
            self.verdicts[key].put(rows.places, self.verdicts[key][rows.places] & worst)
        for note, mask in result.verdicts.column.notes.items():
            if note.kind in ("inapplicable", "omitted"):
                _mark(self.skipped[key], note, rows, cases.in_any_case(mask))

    def _take_notes(self, result: CriterionResult, cases: CasesByRow) -> None:
        rows, severity = cases.rows, result.verdicts.severity
        for key, mask in (
            ("sensitive", result.sensitive),
            (("undecided", result.criterion.key), (severity > PASS) & (severity < FAIL)),
        ):
            if mask.any():
                _mark(self.marks, key, rows, cases.in_any_case(mask))
        applies = severity >= PASS
        for note, mask in result.reaching_notes.items():
            if note.kind in ("missing", "limit", "warning") and (reached := cases.in_any_case(mask & applies)).any():
                self.open[note].append(rows.places[reached])
        new = result.notes(lambda note: note.kind in (*RESTS_ON, "omitted") and note not in self.notes)
        self.notes |= {note: None for note, mask in new.items() if (mask & cases.counted).any()}
        # Or the masks of every criterion would be held until the run ends.
        del result.reaching_notes


def _mark(marks: dict[Any, Mask], key: Hashable, rows: Rows, holds: Mask) -> None:
    if holds.any():
        if key not in marks:
            marks[key] = np.zeros(rows.total, bool)
        marks[key][rows.places] |= holds
