"""The account of failure modes: for each member that a spec describes, what really became of each way it can fail."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum

import numpy as np
from numpy.typing import NDArray

from scantling.core.notes import Note
from scantling.evaluation.cases import CaseTable
from scantling.evaluation.columns import KNOWN, Index, any_in_group
from scantling.evaluation.evaluator import Evaluator
from scantling.evaluation.evidence import answers
from scantling.evaluation.row_verdicts import RowVerdicts
from scantling.evaluation.study_tables import number
from scantling.evaluation.verdicts import FAIL, PASS, VERDICTS, Verdict
from scantling.formulas.evaluate import Mask, Values
from scantling.inputs.spec.settings import Evidence
from scantling.rulebook.members import Member, Mode
from scantling.rulebook.nodes import Axis

OUT_OF_SCOPE = "Left out by the spec's scope"


class ModeStatus(StrEnum):
    """What became of a failure mode. Each equals its word in the JSON."""

    CHECKED = "checked"
    RULED_OUT = "ruled-out"
    EVIDENCE = "evidence"
    NOT_APPLICABLE = "not-applicable"
    UNDECIDED = "undecided"
    PARTLY_CHECKED = "partly-checked"
    NOT_CHECKED = "not-checked"


@dataclass(frozen=True, slots=True, kw_only=True)
class FailureMode:
    """One mode of one member. In an audit it stands for `count` rows that fared alike, and `subject` is the first.

    `criteria` are those that ran on it, and `verdict` and `margin` are the worst of theirs.
    """

    subject: str
    member: str
    member_title: str
    mode: str
    title: str
    status: ModeStatus
    criteria: tuple[str, ...] = ()
    verdict: Verdict | None = None
    margin: float | None = None
    reason: str = ""
    count: int = 1

    @property
    def is_unchecked(self) -> bool:
        return self.status in (ModeStatus.NOT_CHECKED, ModeStatus.PARTLY_CHECKED)


@dataclass
class MemberFindings:
    """What was found for each subject, by the keys of criteria and conditions. A criterion out of scope has nothing.

    `skipped` holds the reasons for which a criterion did not apply.
    """

    member: Member
    names: Sequence[str]
    kept: Mask
    verdicts: dict[str, RowVerdicts] = field(default_factory=dict)
    skipped: dict[str, dict[Note, Mask]] = field(default_factory=dict)
    conditions: dict[str, Mask] = field(default_factory=dict)


def modes_by_subject(members: Sequence[MemberFindings], cited: Sequence[Evidence]) -> Iterator[FailureMode]:
    """By subject, and then in the order in which the packs declare them."""
    kinds = list(dict.fromkeys(findings.member.subject for findings in members))
    by_subject: dict[tuple[int, int], list[FailureMode]] = {}
    for findings in members:
        for fared, rows, margins in _fates(findings, cited):
            for row, margin in zip(rows.tolist(), margins.tolist(), strict=True):
                own = replace(fared, subject=findings.names[row], margin=number(margin))
                by_subject.setdefault((kinds.index(findings.member.subject), row), []).append(own)
    return (mode for key in sorted(by_subject) for mode in by_subject[key])


def modes_summed_up(members: Sequence[MemberFindings], cited: Sequence[Evidence]) -> Iterator[FailureMode]:
    """One entry for all the rows that fared alike in a mode, named after the one with the least margin."""
    merged: dict[FailureMode, FailureMode] = {}
    for findings in members:
        for fared, rows, margins in _fates(findings, cited):
            new = replace(fared, subject=findings.names[rows[margins.argmin()]], margin=number(margins.min()))
            old = merged.get(kind := replace(fared, subject=""), replace(new, count=0))
            worst = min(old, new, key=lambda each: np.inf if each.margin is None else each.margin)
            merged[kind] = replace(worst, count=old.count + len(rows))
    return iter(merged.values())


def _fates(findings: MemberFindings, cited: Sequence[Evidence]) -> Iterator[tuple[FailureMode, Index, Values]]:
    """Each mode with the subjects that fared alike in it, and their margins. No subject is looked at alone."""
    member = findings.member
    present = np.flatnonzero(findings.kept & findings.conditions.get(member.applies or "", np.asarray(True)))
    for mode in member.modes if len(present) else ():
        keys = [key for key in (*mode.checked_by, *mode.ruled_out_by) if key in findings.verdicts]
        references = list(answers(cited, member, mode, findings.names))
        traits: list[NDArray[np.uint8] | Mask] = [findings.verdicts[key].severity for key in keys]
        traits += [mask for key in keys for mask in findings.skipped[key].values()]
        traits += [findings.conditions[key] for key in (mode.applies, mode.checked_if) if key]
        margin = np.minimum.reduce(
            [np.full(len(findings.names), np.inf), *(findings.verdicts[key].decided_margin for key in keys)]
        )
        for rows in _alike(present, [*traits, *(mask for _, mask in references)]):
            answer = "; ".join(reference for reference, mask in references if mask[rows[0]])
            fared = _fate(mode, findings, int(rows[0]), answer)
            has_margin = fared.verdict in (Verdict.PASS, Verdict.FAIL)
            yield fared, rows, margin[rows] if has_margin else np.full(len(rows), np.inf)


def condition_holds(key: str, cases: CaseTable, axis: Axis | None) -> Mask:
    """For each item of an axis, whether it holds in any case. Where the spec does not say enough, it may."""
    node, count = cases.book.nodes[key], len(cases.rows(axis.key).labels) if axis else 1
    # An evaluator of its own, so that asking whether a member is there counts as no use of its inputs.
    column, frame = Evaluator(cases).column(key), cases.frame(node.axes)
    holds = np.asarray((column.values == 1) | (column.states != KNOWN))
    if axis and axis.key in node.axes:
        return any_in_group(holds, frame.index[axis.key], count)
    return np.full(count, holds.any())


def evidence_notes(modes: Sequence[FailureMode]) -> Iterator[Note]:
    """The cited calculations on which a result rests."""
    answered = (each for each in modes if each.status == ModeStatus.EVIDENCE)
    return iter(dict.fromkeys(Note("evidence", f"{e.title}, {e.member_title.lower()}", e.reason) for e in answered))


def _alike(rows: Index, traits: Sequence[NDArray[np.uint8] | Mask]) -> list[Index]:
    groups = [rows]
    for trait in (each for each in traits if (each != each[0]).any()):
        groups = [
            group[trait[group] == value] for group in groups for value in np.flatnonzero(np.bincount(trait[group]))
        ]
    return groups


def _fate(mode: Mode, findings: MemberFindings, row: int, answer: str) -> FailureMode:
    def holds(condition: str | None) -> bool:
        return condition is None or bool(findings.conditions[condition][row])

    def severities(keys: Sequence[str]) -> Mapping[str, int]:
        found = {key: int(findings.verdicts[key].severity[row]) for key in keys if key in findings.verdicts}
        return {key: severity for key, severity in found.items() if severity}

    def became(status: ModeStatus, reasons: Sequence[str] = (), ran: Mapping[str, int] = {}) -> FailureMode:
        return FailureMode(
            subject=findings.names[row],
            member=findings.member.key,
            member_title=findings.member.title,
            mode=mode.name,
            title=mode.title,
            status=status,
            criteria=tuple(ran),
            verdict=VERDICTS[max(ran.values())] if ran else None,
            reason="; ".join(dict.fromkeys(reasons)),
        )

    if not holds(mode.applies):
        return became(ModeStatus.NOT_APPLICABLE, [mode.otherwise])
    wanted = mode.checked_by if holds(mode.checked_if) else ()
    checks, bounds = severities(wanted), severities(mode.ruled_out_by)
    idle = [key for key in (*wanted, *mode.ruled_out_by) if key not in checks and key not in bounds]
    notes = [note for key in idle for note, mask in findings.skipped.get(key, {}).items() if mask[row]]
    left_out = [OUT_OF_SCOPE for key in idle if key not in findings.verdicts]
    missed = (findings.skipped.get(key, {}) for key in idle if not (checks and key in mode.optional))
    left_out += [note.title for each in missed for note, mask in each.items() if note.kind == "omitted" and mask[row]]
    worst = max(checks.values(), default=0)
    if PASS < worst < FAIL:
        return became(ModeStatus.UNDECIDED, ["Its criteria reached no verdict"], checks)
    if worst == FAIL or (checks and not left_out):
        return became(ModeStatus.CHECKED, ran=checks)
    if answer:
        return became(ModeStatus.EVIDENCE, [answer], checks)
    if max(bounds.values(), default=0) > PASS:
        return became(ModeStatus.UNDECIDED, ["It may govern, and needs a separate calculation"], bounds)
    if bounds and not left_out:
        return became(ModeStatus.RULED_OUT, ran=bounds)
    if checks or bounds:
        return became(ModeStatus.PARTLY_CHECKED, left_out, {**checks, **bounds})
    if left_out or mode.not_checked:
        return became(
            ModeStatus.NOT_CHECKED, [OUT_OF_SCOPE] if OUT_OF_SCOPE in left_out else left_out or [mode.not_checked]
        )
    return became(ModeStatus.NOT_APPLICABLE, [note.title for note in notes] or ["No load case brings it about"])
