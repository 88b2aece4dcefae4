"""What a pass must earn, settled once for a check and an audit alike: every input read, every failure mode answered."""

from collections.abc import Mapping
from functools import cached_property, reduce

import numpy as np

from scantling.core.notes import RESTS_ON, Note
from scantling.evaluation.columns import Index
from scantling.evaluation.context import Context
from scantling.evaluation.failure_modes import (
    OUT_OF_SCOPE,
    FailureMode,
    MemberFindings,
    condition_holds,
    evidence_notes,
    modes_by_subject,
    modes_summed_up,
)
from scantling.evaluation.input_account import InputAccount
from scantling.evaluation.row_verdicts import RowVerdicts
from scantling.evaluation.subjects import Subjects, kept_subjects
from scantling.evaluation.tally import Tally
from scantling.evaluation.verdicts import INCOMPLETE, PASS, VERDICTS, Verdict
from scantling.formulas.evaluate import Mask
from scantling.rulebook.members import Member
from scantling.rulebook.nodes import Criterion


class Accounts:
    """Drawn up from the tally of all the runs. `rows` are those of a batch; a spec alone is a batch of one row."""

    def __init__(self, context: Context, inputs: InputAccount, tally: Tally, rows: Subjects | None = None) -> None:
        self.context, self._tally, self._rows = context, tally, rows
        self.size = len(rows.names) if rows else 1
        axis = rows.subject.axis.key if rows and rows.subject.axis else None
        # Only the criteria that apply to some row.
        self.by_criterion: dict[Criterion, RowVerdicts] = {
            each: tally.verdicts[each.key, axis] for each in context.criteria if (each.key, axis) in tally.verdicts
        }
        unreached = (each for each in context.unreached if each not in tally.reached)
        self.unread = *unreached, *inputs.report(tally.unread, set(filter(self._is_undecided, self.by_criterion)))
        self.row_verdicts = self._worst_of_all()

    def withhold(self, causes: Mapping[Note, Mask]) -> None:
        """The rows that a cause marks pass nothing, and are incomplete even if no criterion is known to apply."""
        for note, rows in causes.items():
            if (reached := rows & (self.row_verdicts.severity >= PASS)).any():
                self._tally.open[note].append(np.flatnonzero(reached))
        withheld = reduce(np.logical_or, causes.values())
        for verdicts in self.by_criterion.values():
            passed = withheld & (verdicts.severity == PASS)
            verdicts.severity[passed], verdicts.margin[passed] = INCOMPLETE, np.inf
        self.row_verdicts = self._worst_of_all()
        self.row_verdicts.severity[withheld & (self.row_verdicts.severity < PASS)] = INCOMPLETE

    @property
    def verdict(self) -> Verdict:
        """Pass, fail or incomplete. Where nothing was checked, it is incomplete."""
        greatest = VERDICTS[self.row_verdicts.severity.max()]
        is_earned = greatest == Verdict.PASS and not any(key.withholds for key in self.unread)
        return greatest if is_earned or greatest == Verdict.FAIL else Verdict.INCOMPLETE

    @cached_property
    def sensitive(self) -> Mask:
        """The rows that pass, but would not with every uncertain value at its worst."""
        return np.asarray(self._marked("sensitive") & (self.row_verdicts.severity == PASS))

    @cached_property
    def open_items(self) -> Mapping[Note, Index]:
        """The rows that miss each input, meet each limit or raise each warning."""
        return {note: np.unique(np.concatenate(parts)) for note, parts in self._tally.open.items()}

    @cached_property
    def rests_on(self) -> tuple[Note, ...]:
        """All that any case rests on and the standards do not print, the least certain kinds first."""
        cited = evidence_notes(self.failure_modes) if self.context.spec.settings.evidence else ()
        notes = *self._tally.notes, *cited
        return tuple(note for kind in RESTS_ON for note in notes if note.kind == kind)

    @cached_property
    def left_out(self) -> tuple[Note, ...]:
        """What the spec's scope removed, and what it does not describe."""
        return *self.context.left_out(), *(note for note in self._tally.notes if note.kind == "omitted")

    @cached_property
    def failure_modes(self) -> tuple[FailureMode, ...]:
        """Each way in which each member can fail, and what became of it: by subject, or once for all rows alike."""
        findings = [self._findings(member) for member in self.context.members]
        modes = modes_summed_up if self._rows else modes_by_subject
        return tuple(modes(findings, self.context.spec.settings.evidence))

    def _worst_of_all(self) -> RowVerdicts:
        return reduce(RowVerdicts.__and__, self.by_criterion.values(), RowVerdicts.unjudged(self.size))

    def _marked(self, key: object) -> Mask:
        return self._tally.marks.get(key, np.zeros(self.size, bool))

    def _is_undecided(self, criterion: Criterion) -> bool:
        """Whether it has yet to read all that it needs, in every row to which it applies."""
        return bool(self._marked(("undecided", criterion.key))[self.by_criterion[criterion].severity >= PASS].all())

    def _findings(self, member: Member) -> MemberFindings:
        context, tally = self.context, self._tally
        subjects = self._rows or context.subjects(member.subject)
        axis, count = subjects.subject.axis, len(subjects.names)
        found = MemberFindings(member, subjects.names, subjects.described)
        for key in member.conditions:
            found.conditions[key] = self._marked(key) if self._rows else condition_holds(key, context.cases, axis)
        out_of_scope = np.zeros(count, bool) if self._rows else ~kept_subjects(context.scope, subjects)
        for criterion in (each for each in context.book.criteria if each.key in member.criteria):
            key, tallied = criterion.key, (criterion.key, axis.key if axis else None)
            if criterion in context.criteria:
                found.skipped[key] = tally.skipped[tallied] | {Note("omitted", OUT_OF_SCOPE): out_of_scope}
            elif not context.describes(criterion.subject):
                lacking = Note("omitted", f"The spec describes no {criterion.subject.title.lower()}")
                found.skipped[key] = {lacking: np.ones(count, bool)}
            else:
                continue
            found.verdicts[key] = tally.verdicts.get(tallied) or RowVerdicts.unjudged(count)
        return found
