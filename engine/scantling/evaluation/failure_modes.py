"""The account of failure modes: for each member that a spec describes, what really became of each way it can fail."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum

import numpy as np
from numpy.typing import NDArray

from scantling.core.notes import Note
from scantling.evaluation.cases import CaseTable
from scantling.evaluation.columns import KNOWN, Index, any_in_group, anywhere, full
from scantling.evaluation.criterion_result import CriterionResult
from scantling.evaluation.evaluator import Evaluator
from scantling.evaluation.evidence import answers
from scantling.evaluation.run import Run
from scantling.evaluation.subjects import Subjects, kept_subjects
from scantling.evaluation.verdicts import SEVERITY, VERDICTS, Verdict
from scantling.formulas.evaluate import Mask, Values
from scantling.inputs.spec.settings import Evidence
from scantling.rulebook.members import Member, Mode

OUT_OF_SCOPE = "Left out by the spec's scope"
_PASS, _FAIL = SEVERITY[Verdict.PASS], SEVERITY[Verdict.FAIL]


class ModeStatus(StrEnum):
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
class Findings:
    """What a run found for each subject, by the keys of criteria and conditions. A criterion out of scope has none.

    `skipped` holds the reasons for which a criterion did not apply.
    """

    names: Sequence[str]
    kept: Mask
    severities: dict[str, NDArray[np.uint8]] = field(default_factory=dict)
    margins: dict[str, Values] = field(default_factory=dict)
    skipped: dict[str, dict[Note, Mask]] = field(default_factory=dict)
    conditions: dict[str, Mask] = field(default_factory=dict)


def failure_modes(run: Run) -> tuple[FailureMode, ...]:
    """By subject, and then in the order in which the packs declare them."""
    by_subject: dict[tuple[str, int], list[FailureMode]] = {}
    for member in run.book.members:
        subjects = run.subjects(member.subject)
        if not subjects.described.any():
            continue
        findings = _findings(run, member, subjects)
        for fared, rows, margins in fates(member, findings, run.spec.settings.evidence):
            for row, margin in zip(rows.tolist(), margins.tolist(), strict=True):
                own = replace(fared, subject=subjects.names[row], margin=margin if margin < np.inf else None)
                by_subject.setdefault((member.subject.name, row), []).append(own)
    kinds = list(dict.fromkeys(kind for kind, _ in by_subject))
    return tuple(
        each for key in sorted(by_subject, key=lambda k: (kinds.index(k[0]), k[1])) for each in by_subject[key]
    )


def fates(member: Member, findings: Findings, cited: Sequence[Evidence]) -> Iterator[tuple[FailureMode, Index, Values]]:
    """Each mode with the subjects that fared alike in it, and their margins. No subject is looked at alone."""
    present = np.flatnonzero(findings.kept & findings.conditions.get(member.applies or "", np.asarray(True)))
    for mode in member.modes if len(present) else ():
        keys = [key for key in (*mode.checked_by, *mode.ruled_out_by) if key in findings.severities]
        references = list(answers(cited, member, mode, findings.names))
        traits: list[NDArray[np.uint8] | Mask] = [findings.severities[key] for key in keys]
        traits += [mask for key in keys for mask in findings.skipped[key].values()]
        traits += [findings.conditions[key] for key in (mode.applies, mode.checked_if) if key]
        margin = np.minimum.reduce([np.full(len(findings.names), np.inf), *(findings.margins[key] for key in keys)])
        for rows in _alike(present, [*traits, *(mask for _, mask in references)]):
            answer = "; ".join(reference for reference, mask in references if mask[rows[0]])
            fared = _fate(member, mode, findings, int(rows[0]), answer)
            has_margin = fared.verdict in (Verdict.PASS, Verdict.FAIL)
            yield fared, rows, margin[rows] if has_margin else np.full(len(rows), np.inf)


def condition_holds(key: str, cases: CaseTable, subjects: Subjects) -> Mask:
    """For each subject, whether it holds in any case. Where the spec does not say enough, it may."""
    node, axis = cases.book.nodes[key], subjects.subject.axis
    # An evaluator of its own, so that asking whether a member is there counts as no use of its inputs.
    column, frame = Evaluator(cases).column(key), cases.frame(node.axes)
    holds = np.asarray((column.values == 1) | (column.states != KNOWN))
    if axis and axis.key in node.axes:
        return any_in_group(holds, frame.index[axis.key], len(subjects.names))
    return np.full(len(subjects.names), holds.any())


def reasons_for_skipping(outcome: CriterionResult) -> Iterator[tuple[Note, Mask]]:
    notes = outcome.verdicts.column.notes
    return ((note, mask) for note, mask in notes.items() if note.kind in ("inapplicable", "omitted") and anywhere(mask))


def evidence_notes(modes: Sequence[FailureMode]) -> Iterator[Note]:
    answered = (each for each in modes if each.status == ModeStatus.EVIDENCE)
    return iter(dict.fromkeys(Note("evidence", f"{e.title}, {e.member_title.lower()}", e.reason) for e in answered))


def _findings(run: Run, member: Member, subjects: Subjects) -> Findings:
    count, axis = len(subjects.names), member.subject.axis
    findings = Findings(subjects.names, subjects.described)
    in_scope = kept_subjects(run.spec.settings.scope, subjects)
    findings.conditions = {key: condition_holds(key, run.evaluator.cases, subjects) for key in member.conditions}
    for outcome in (run.results[key] for key in member.criteria if key in run.results):
        frame, key = outcome.frame, outcome.criterion.key
        counted = outcome.kept[outcome.subjects.of_rows(frame)]
        owner = frame.index[axis.key] if axis else np.zeros(frame.size, np.intp)
        margin = np.where(np.isnan(outcome.verdicts.margin), np.inf, outcome.verdicts.margin)
        findings.severities[key], findings.margins[key] = np.zeros(count, np.uint8), np.full(count, np.inf)
        np.maximum.at(findings.severities[key], owner[counted], outcome.verdicts.severity[counted])
        np.minimum.at(findings.margins[key], owner[counted], margin[counted])
        findings.skipped[key] = {
            note: any_in_group(full(mask, frame.size) & counted, owner, count)
            for note, mask in reasons_for_skipping(outcome)
        }
        findings.skipped[key][Note("omitted", OUT_OF_SCOPE)] = ~in_scope
    for criterion in (each for each in run.book.criteria if each.key in member.criteria):
        if (key := criterion.key) not in run.results and not run.subjects(criterion.subject).described.any():
            findings.severities[key], findings.margins[key] = np.zeros(count, np.uint8), np.full(count, np.inf)
            lacking = Note("omitted", f"The spec describes no {criterion.subject.title.lower()}")
            findings.skipped[key] = {lacking: np.ones(count, bool)}
    return findings


def _alike(rows: Index, traits: Sequence[NDArray[np.uint8] | Mask]) -> list[Index]:
    groups = [rows]
    for trait in (each for each in traits if (each != each[0]).any()):
        groups = [
            group[trait[group] == value] for group in groups for value in np.flatnonzero(np.bincount(trait[group]))
        ]
    return groups


def _fate(member: Member, mode: Mode, findings: Findings, row: int, answer: str) -> FailureMode:
    def holds(condition: str | None) -> bool:
        return condition is None or bool(findings.conditions[condition][row])

    def severities(keys: Sequence[str]) -> Mapping[str, int]:
        found = {key: int(findings.severities[key][row]) for key in keys if key in findings.severities}
        return {key: severity for key, severity in found.items() if severity}

    def became(status: ModeStatus, reasons: Sequence[str] = (), ran: Mapping[str, int] = {}) -> FailureMode:
        return FailureMode(
            subject=findings.names[row],
            member=member.key,
            member_title=member.title,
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
    left_out = [OUT_OF_SCOPE for key in idle if key not in findings.severities]
    missed = (findings.skipped.get(key, {}) for key in idle if not (checks and key in mode.optional))
    left_out += [note.title for each in missed for note, mask in each.items() if note.kind == "omitted" and mask[row]]
    worst = max(checks.values(), default=0)
    if _PASS < worst < _FAIL:
        return became(ModeStatus.UNDECIDED, ["Its criteria reached no verdict"], checks)
    if worst == _FAIL or (checks and not left_out):
        return became(ModeStatus.CHECKED, ran=checks)
    if answer:
        return became(ModeStatus.EVIDENCE, [answer], checks)
    if max(bounds.values(), default=0) > _PASS:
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
