"""What goes on a report's first page, or on a certificate's two, chosen so that it fits."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate

from scantling.core.notes import some
from scantling.evaluation.result import Result
from scantling.evaluation.verdicts import Verdict, by_severity
from scantling.output.failure_modes import unchecked_in_words
from scantling.output.summary import CriterionSummary, OpenItems, criteria_of, open_items

# Room is counted in lines of small type, of this many characters.
_LINE = 105
_ROOM, _ROOM_FOR_OPEN_ITEMS, _ROOM_ON_A_CERTIFICATE = 24, 13, 22
_LINES_OF_STAND_INS_ON_A_CERTIFICATE = 4
_FEWEST_CRITERIA, _LONGEST_ITEM, _LONGEST_PLACE = 3, 220, 100


@dataclass(frozen=True)
class FrontPage:
    """`open` pairs each group's first items with the number of the rest."""

    subjects: str
    cases: int
    criteria: Sequence[CriterionSummary]
    criteria_count: int
    open: Sequence[tuple[OpenItems, int]]
    all_open: Sequence[OpenItems]
    is_sensitive: bool
    basis: Sequence[tuple[str, int]]
    stand_ins: str
    stand_in_count: int
    unchecked: str

    @property
    def is_cut_short(self) -> bool:
        return [group for group, _ in self.open] != list(self.all_open)


def front_page(result: Result, certifies: bool, place: Callable[[object], str]) -> FrontPage:
    """`certifies` gives it a certificate's room. `place` words the place of a warning."""
    checks = [check for check in result.checks if check.verdict != Verdict.NOT_APPLICABLE]
    warnings = tuple((place(warning.place), warning.message) for warning in result.warnings)
    groups = [*open_items(result), *([OpenItems("Doubtful inputs", warnings)] if warnings else [])]
    room = _ROOM_ON_A_CERTIFICATE if certifies else _ROOM_FOR_OPEN_ITEMS
    shown = next(cut for most in range(room, 0, -1) if _lines(cut := _first(groups, most)) <= room or most == 1)
    subjects = some((check.subject for check in checks), 6, "; ")
    every = criteria_of(checks)
    criteria: Sequence[CriterionSummary] = every
    assumed = list(dict.fromkeys(note.title for note in result.rests_on if note.kind == "assumed"))
    stand_ins = _as_many_as_fit(assumed, (_LINES_OF_STAND_INS_ON_A_CERTIFICATE if certifies else 2) * _LINE)
    unchecked = unchecked_in_words(result.failure_modes)
    if not certifies:
        leading = sum(6 + 1.3 * len(study.rows) for study in result.studies if study.leading)
        leading += 1.5 + len(unchecked) / _LINE if unchecked else 0
        criteria = _fitting(every, _ROOM - _lines(shown) - leading - 2 * (len(subjects) // _LINE))
    return FrontPage(
        subjects,
        sum(check.cases for check in checks),
        criteria,
        len(every),
        shown,
        groups,
        result.verdict == Verdict.PASS and any(check.sensitive for check in checks),
        list(Counter(note.kind for note in result.rests_on).items()),
        stand_ins,
        len(assumed),
        unchecked,
    )


def _as_many_as_fit(titles: Sequence[str], room: int) -> str:
    count = sum(length <= room for length in accumulate(len(title) + 2 for title in titles))
    return some((_cut(title, room) for title in titles), max(count, 1), "; ")


def _cut(text: str, most: int) -> str:
    return text if len(text) <= most else text[:most].rsplit(" ", 1)[0] + " …"


def _first(groups: Sequence[OpenItems], most: int) -> list[tuple[OpenItems, int]]:
    def cut(group: OpenItems) -> OpenItems:
        items = ((_cut(where, _LONGEST_PLACE), _cut(what, _LONGEST_ITEM)) for where, what in group.items[:most])
        return OpenItems(group.heading, tuple(items))

    return [(cut(group), max(0, len(group.items) - most)) for group in groups]


def _lines(groups: Sequence[tuple[OpenItems, int]]) -> float:
    lines = (sum(math.ceil(len("".join(item)) / _LINE) for item in group.items) + bool(more) for group, more in groups)
    return sum(max(each, 1.5) + 0.5 for each in lines)


def _fitting(criteria: Sequence[CriterionSummary], room: float) -> Sequence[CriterionSummary]:
    """All of them in order or, if there is not the room, the most severe."""

    def height(each: CriterionSummary) -> float:
        name, subject = len(each.worst.id + each.worst.title), len(each.worst.subject) + 8 * (each.subjects > 1)
        return 0.45 + max(math.ceil(name / 52), math.ceil(subject / 27), 1 + each.sensitive)

    if sum(map(height, criteria)) <= room:
        return criteria
    kept: list[CriterionSummary] = []
    for each in sorted(criteria, key=lambda each: by_severity(each.worst)):
        if (room := room - height(each)) < 0 and len(kept) >= _FEWEST_CRITERIA:
            break
        kept.append(each)
    return kept
