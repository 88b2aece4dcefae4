"""What every output says first: each criterion's least margin, and what is open."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import groupby

from scantling.core.notes import Note, some
from scantling.evaluation.checks import Check, format_margin
from scantling.evaluation.override_summary import Override
from scantling.evaluation.result import Result
from scantling.evaluation.verdicts import Verdict, by_severity


@dataclass(frozen=True)
class CriterionSummary:
    """`worst` is the check of greatest severity, and `counts` says how many subjects have each verdict."""

    worst: Check
    counts: dict[Verdict, int]
    sensitive: bool

    @property
    def subjects(self) -> int:
        return sum(count for verdict, count in self.counts.items() if verdict != Verdict.NOT_APPLICABLE)

    @property
    def usage(self) -> float | None:
        """Demand over capacity, which is endless where there is no capacity."""
        margin = self.worst.margin
        return None if margin is None else 1 / (1 + margin) if margin > -1 else math.inf


@dataclass(frozen=True)
class OpenItems:
    """Each item is what it concerns, which may be empty, and what is open."""

    heading: str
    items: tuple[tuple[str, str], ...]


def criteria_of(checks: Iterable[Check]) -> list[CriterionSummary]:
    """A summary of each criterion over all of its subjects."""
    by_rule: dict[str, list[Check]] = defaultdict(list)
    for check in checks:
        by_rule[check.rule].append(check)
    return [
        CriterionSummary(
            min(each, key=by_severity),
            dict(Counter(check.verdict for check in each)),
            any(check.sensitive for check in each),
        )
        for each in by_rule.values()
    ]


def items_of_checks(result: Result, heading: str, items_of: Callable[[Check], Iterable[str]]) -> OpenItems:
    """Each item that any check gives, once, with the checks that give it."""
    holders: dict[str, list[Check]] = defaultdict(list)
    for check in result.checks:
        for item in items_of(check):
            holders[item].append(check)
    return OpenItems(heading, tuple((_named(checks), item) for item, checks in holders.items()))


def open_items(result: Result) -> list[OpenItems]:
    """All that a reviewer must look into, by kind, the gravest first."""
    group = partial(items_of_checks, result)
    groups = [
        OpenItems("Loads and limits that no check used", _unread(result, withholds=True)),
        group("Missing inputs", lambda check: (note.title for note in check.missing)),
        group("Outside the range of the method", lambda check: (note.title for note in check.limits)),
        group("Warnings", lambda check: (note.title for note in check.warnings)),
        group("Sensitive: passes, but not with every unprinted value at its worst", _at_worst),
        group("Sensitive: rests on evidence that is more favourable than the calculation", _in_doubt),
        group("Sensitive: would fail but for a value that the spec gives", _without_overrides),
        OpenItems("Overrides", tuple(("", override_in_words(each)) for each in result.overrides)),
        group(
            "Failures that rest on a stand-in",
            lambda check: (f"{each.title}. {each.reason}" for each in check.stand_ins if check.verdict == Verdict.FAIL),
        ),
        group("Deviations", lambda check: [f"{note.title}. {note.reason}" for note in [check.deviation] if note]),
        OpenItems("Other inputs that no check used", _unread(result, withholds=False)),
        OpenItems("Left out", tuple(("", text) for text in _with_each_reason_once(result.left_out))),
    ]
    return [each for each in groups if each.items]


def _unread(result: Result, withholds: bool) -> tuple[tuple[str, str], ...]:
    # An audit names them among the inputs that each of its rows misses.
    keys = () if result.table_file else result.unread
    return tuple(("", str(key)) for key in keys if key.withholds == withholds)


def _in_doubt(check: Check) -> list[str]:
    if not check.sensitive or not any(note.is_sensitive for note in check.warnings):
        return []
    holds = check.worst_margin is None or check.worst_margin >= 0
    return ["see the warning" if holds else f"margin {format_margin(check.worst_margin)} at worst"]


def _at_worst(check: Check) -> list[str]:
    outcome = "no pass" if check.worst_margin is None else f"margin {format_margin(check.worst_margin)}"
    return [f"{outcome} at worst"] if check.sensitive and not check.hangs_on and not _in_doubt(check) else []


def _without_overrides(check: Check) -> list[str]:
    margin = "" if check.worst_margin is None else f", margin {format_margin(check.worst_margin)} at worst"
    return [f"fails without the given {note.title}{margin}" for note in check.hangs_on if check.sensitive]


def override_in_words(override: Override) -> str:
    """A given value with its source, and what it replaced."""
    where = f" for {', '.join(override.where.values())}" if override.where else ""
    outcome = f"in place of {override.replaced}" if override.used else "which none of these checks uses"
    return f"{override.title}: {override.given}{where} (source: {override.source}), {outcome}"


def _with_each_reason_once(notes: Iterable[Note]) -> Iterator[str]:
    for reason, same in groupby(notes, key=lambda note: note.reason):
        first, *others = (note.title for note in same)
        yield ". ".join(filter(None, (first, reason)))
        yield from others


def not_applicable(checks: Iterable[Check]) -> list[tuple[str, str, list[str]]]:
    """Each reason, with the subjects and the criteria that it holds for."""
    subjects: dict[tuple[str, str], list[str]] = defaultdict(list)
    for check in (each for each in checks if each.verdict == Verdict.NOT_APPLICABLE):
        subjects[check.id, "; ".join(note.title for note in check.reasons)].append(check.subject)
    ids: dict[tuple[str, str], list[str]] = defaultdict(list)
    for (rule, reason), names in subjects.items():
        ids[reason, some(names)].append(rule)
    return [(*key, each) for key, each in ids.items()]


def _named(checks: Sequence[Check]) -> str:
    """A few of the checks' subjects and rules."""
    return f"{some(check.subject for check in checks)} ({some(check.id for check in checks)})"
