"""What changed between two results: verdicts, margins and inputs."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict, dataclass

from scantling.compare.saved_results import Saved, SavedCheck, SavedInput
from scantling.evaluation.checks import format_margin
from scantling.evaluation.html_tables import html_line, html_table
from scantling.evaluation.verdicts import SEVERITY, by_severity
from scantling.output.json.records import Record, records
from scantling.output.json.result import FORMAT, Json

# Platforms differ in the last digits of a long calculation.
_RELATIVE, _ABSOLUTE = 1e-9, 1e-12
_COMPARED = ("verdict", "case", "margin", "sensitive")


@dataclass(frozen=True)
class CheckChange:
    """A side is None where that result has no such check."""

    old: SavedCheck | None
    new: SavedCheck | None

    @property
    def either(self) -> SavedCheck:
        check = self.new or self.old
        assert check
        return check

    @property
    def shift(self) -> float | None:
        if self.old and self.new and self.old.margin is not None and self.new.margin is not None:
            return self.new.margin - self.old.margin
        return None


@dataclass(frozen=True)
class InputChange:
    """A value of the spec as typed. A side is None where that spec leaves it out."""

    path: str
    old: str | None
    new: str | None


@dataclass(frozen=True, repr=False)
class Changes:
    """What differs between an `old` result and a `new` one. It is true if anything does.

    `verdicts` has the checks that flipped, came or went, and `margins` the rest that moved. The worst are first.
    """

    old: Saved
    new: Saved
    verdicts: tuple[CheckChange, ...]
    margins: tuple[CheckChange, ...]
    inputs: tuple[InputChange, ...]

    def __bool__(self) -> bool:
        return bool(self.verdicts or self.margins or self.inputs) or self.old.verdict != self.new.verdict

    def __repr__(self) -> str:
        counts = f"{len(self.verdicts)} verdicts, {len(self.margins)} margins, {len(self.inputs)} inputs"
        return f"<Changes: {self.old.verdict} -> {self.new.verdict}; {counts}>"

    def _repr_html_(self) -> str:
        checks = [
            (each.either.rule, each.either.subject, *_side(each.old), *_side(each.new))
            for each in (*self.verdicts, *self.margins)
        ]
        inputs = [(each.path, each.old or "(absent)", each.new or "(absent)") for each in self.inputs]
        remarks = " Nothing has changed." * (not self), " The rules differ." * self.rules_changed
        return (
            html_line(self.old.verdict, " → ", self.new.verdict, *remarks)
            + html_table(("Criterion", "Subject", "Old", "Margin", "New", "Margin"), checks, len(checks))
            + html_table(("Input", "Old", "New"), inputs, len(inputs))
        )

    @property
    def changed(self) -> bool:
        return bool(self)

    @property
    def rules_changed(self) -> bool:
        return bool(self.old.rules_digest and self.new.rules_digest) and self.old.rules_digest != self.new.rules_digest

    def to_dict(self) -> Json:
        """What `--json` prints."""
        return {
            "format": FORMAT,
            "changed": self.changed,
            "verdict": {"old": self.old.verdict, "new": self.new.verdict},
            "rules_changed": self.rules_changed,
            "verdicts": list(map(_check_json, self.verdicts)),
            "margins": list(map(_check_json, self.margins)),
            "inputs": list(map(asdict, self.inputs)),
        }

    def to_records(self) -> list[Record]:
        """A flat dict for each check that changed, with keys such as `old.margin` and `new.margin`."""
        return records(
            {"rule": item["rule"], "subject": item["subject"]}
            | {f"{side}.{key}": item[side] and item[side][key] for side in ("old", "new") for key in _COMPARED}
            for item in map(_check_json, (*self.verdicts, *self.margins))
        )


def same_number(first: float | None, second: float | None) -> bool:
    """Whether two results agree as closely as two platforms can."""
    if first is None or second is None:
        return first is second
    return math.isclose(first, second, rel_tol=_RELATIVE, abs_tol=_ABSOLUTE)


def changes_between(old: Saved, new: Saved) -> Changes:
    """Checks are matched by criterion and subject, and inputs by their paths."""
    before, after = _governing(old), _governing(new)
    verdicts, margins = [], []
    for key in after | before:
        change = CheckChange(was := before.get(key), now := after.get(key))
        if not (was and now):
            # A criterion that does not apply is not missed by a result that does not list it.
            verdicts += [change] if SEVERITY[change.either.verdict] else []
        elif (was.verdict, was.sensitive) != (now.verdict, now.sensitive):
            verdicts.append(change)
        elif not same_number(was.margin, now.margin):
            margins.append(change)
    verdicts.sort(key=lambda each: (not (each.old and each.new), by_severity(each.either)))
    margins.sort(key=lambda each: by_severity(each.either))
    inputs = *_changed_inputs(old, new), *_changed_settings(old, new)
    return Changes(old, new, tuple(verdicts), tuple(margins), inputs)


def _check_json(change: CheckChange) -> Json:
    old, new = (each.model_dump(include=set(_COMPARED)) if each else None for each in (change.old, change.new))
    return {"rule": change.either.rule, "subject": change.either.subject, "old": old, "new": new}


def _side(check: SavedCheck | None) -> tuple[str, str]:
    return (check.verdict, format_margin(check.margin)) if check else ("not checked", "-")


def _governing(saved: Saved) -> dict[tuple[str, str], SavedCheck]:
    """Results saved with --all list every case."""
    found: dict[tuple[str, str], SavedCheck] = {}
    for check in sorted(saved.checks, key=by_severity):
        worst = found.setdefault((check.rule, check.subject), check)
        if check.sensitive and not worst.sensitive and worst.verdict == check.verdict:
            found[check.rule, check.subject] = worst.model_copy(update={"sensitive": True})
    return found


def _by_path(saved: Saved) -> dict[tuple[str, int], SavedInput]:
    seen: Counter[str] = Counter()
    found = {}
    for each in saved.inputs:
        found[each.path, seen[each.path]] = each
        seen[each.path] += 1
    return found


def _changed_inputs(old: Saved, new: Saved) -> Iterator[InputChange]:
    """A value that is only written another way has not changed."""
    before, after = _by_path(old), _by_path(new)
    for key in after | before:
        was, now = before.get(key), after.get(key)
        if not (was and now):
            yield InputChange(key[0], was.typed if was else None, now.typed if now else None)
        elif not _same_input(was, now):
            yield InputChange(key[0], *((was.read, now.read) if was.typed == now.typed else (was.typed, now.typed)))


def _same_input(was: SavedInput, now: SavedInput) -> bool:
    if was.si is None or now.si is None:
        return was.read == now.read or was.typed == now.typed
    return math.isclose(was.si, now.si, rel_tol=_RELATIVE)


def _changed_settings(old: Saved, new: Saved) -> Iterator[InputChange]:
    before, after = _settings(old), _settings(new)
    for path in (each for each in after if each in before and before[each] != after[each]):
        yield InputChange(path, before[path] or None, after[path] or None)


def _settings(saved: Saved) -> dict[str, str]:
    stated = {f"document.{key}": value or "" for key, value in saved.document.items()}
    stated |= {f"scope.{key}": each if isinstance(each, str) else ", ".join(each) for key, each in saved.scope.items()}
    approved = {f"{each.rule} {each.deviation.get('approval')}" for each in saved.checks if each.deviation}
    return stated | {"deviations": "; ".join(sorted(approved))} | ({"units": saved.units} if saved.units else {})
