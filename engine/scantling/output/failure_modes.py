"""The account of failure modes in words and as rows of a table, as every output shows it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from scantling.core.notes import some
from scantling.evaluation.failure_modes import OUT_OF_SCOPE, FailureMode, ModeStatus
from scantling.evaluation.study_tables import Cell, Margin, StudyTable

STATUS_WORDS = {
    ModeStatus.CHECKED: "checked",
    ModeStatus.RULED_OUT: "ruled out",
    ModeStatus.EVIDENCE: "by other calculation",
    ModeStatus.NOT_APPLICABLE: "does not arise",
    ModeStatus.UNDECIDED: "undecided",
    ModeStatus.PARTLY_CHECKED: "checked in part",
    ModeStatus.NOT_CHECKED: "not checked",
}
_MAX_NAMED, _MAX_OUT_OF_SCOPE, _MAX_SUBJECTS = 24, 4, 1


@dataclass(frozen=True)
class ModeRow:
    """The subjects that fared alike in one mode. `worst` is the one with the least margin."""

    worst: FailureMode
    subjects: str

    @property
    def status(self) -> str:
        return STATUS_WORDS[self.worst.status]

    @property
    def criteria(self) -> str:
        return ", ".join(key.partition("/")[2] for key in self.worst.criteria)


@dataclass(frozen=True)
class MemberTable:
    """How one kind of member fared in each of its modes."""

    title: str
    subjects: str
    rows: Sequence[ModeRow]


def unchecked_in_words(modes: Sequence[FailureMode]) -> str:
    """Each mode once. Its members are named unless it is unchecked on all that have it."""
    out_of_scope = [each for each in modes if each.is_unchecked and each.reason == OUT_OF_SCOPE]
    others = [each for each in modes if each.is_unchecked and each.reason != OUT_OF_SCOPE]
    parts = [some(_named(others, modes), _MAX_NAMED, "; ")] if others else []
    if out_of_scope:
        parts.append(f"by the spec's scope, {some(_named(out_of_scope, modes), _MAX_OUT_OF_SCOPE, '; ')}")
    return "; and, ".join(parts)


def member_tables(modes: Sequence[FailureMode]) -> list[MemberTable]:
    """The report's tables, in which subjects that fared alike share a row."""
    by_member: dict[str, dict[str, dict[FailureMode, list[FailureMode]]]] = defaultdict(dict)
    for each in modes:
        alike = replace(each, subject="", margin=None, count=1)
        by_member[each.member].setdefault(each.mode, {}).setdefault(alike, []).append(each)
    tables = []
    for by_mode in by_member.values():
        rows = [
            ModeRow(min(same, key=_margin), _subjects(same) if len(fates) > 1 else "")
            for fates in by_mode.values()
            for same in fates.values()
        ]
        every = [each for same in next(iter(by_mode.values())).values() for each in same]
        tables.append(MemberTable(every[0].member_title, _subjects(every), rows))
    return tables


def mode_sheets(modes: Sequence[FailureMode], counted: bool = False) -> Iterator[StudyTable]:
    """The workbook's table, if there are any modes. `counted` is for an audit, where a line stands for many rows."""

    def cells(each: FailureMode) -> tuple[Cell, ...]:
        row, margin = ModeRow(each, ""), None if each.margin is None else Margin(each.margin)
        what = (
            each.member_title,
            each.title,
            row.status,
            row.criteria or None,
            each.verdict,
            margin,
            each.reason or None,
        )
        return (*what, each.count, each.subject) if counted else (each.subject, *what)

    common = ("Member", "Failure mode", "Status", "Criteria", "Verdict", "Margin", "Reason or reference")
    if modes:
        headings = (*common, "Rows", "Such as") if counted else ("Subject", *common)
        yield StudyTable("failure-modes", "Failure modes", "", headings, tuple(map(cells, modes)))


def _named(unchecked: Iterable[FailureMode], modes: Sequence[FailureMode]) -> Iterator[str]:
    arising: dict[str, dict[str, int]] = defaultdict(lambda: defaultdict(int))
    for each in (each for each in modes if each.status != ModeStatus.NOT_APPLICABLE):
        arising[each.title][each.member_title] += 1
    by_title: dict[str, dict[str, list[FailureMode]]] = defaultdict(lambda: defaultdict(list))
    for each in unchecked:
        by_title[each.title][each.member_title].append(each)
    for title, members in by_title.items():
        places = [
            member.lower() + (f" of {_subjects(same, _MAX_SUBJECTS)}" if len(same) < arising[title][member] else "")
            for member, same in members.items()
        ]
        on_all = {member: len(same) for member, same in members.items()} == arising[title]
        in_part = ", in part" if all(each.criteria for same in members.values() for each in same) else ""
        yield title[0].lower() + title[1:] + in_part + ("" if on_all else f" ({', '.join(places)})")


def _subjects(modes: Sequence[FailureMode], most: int = 4) -> str:
    count = sum(each.count for each in modes)
    return f"{count:,} rows" if count > len(modes) else some((each.subject for each in modes), most, "; ")


def _margin(mode: FailureMode) -> float:
    return float("inf") if mode.margin is None else mode.margin
