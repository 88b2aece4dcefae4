"""Whether the results that a PDF embeds are those that its inputs give now."""

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from scantling.compare.changes import same_number
from scantling.evaluation.checks import Check
from scantling.evaluation.verdicts import Verdict
from scantling.output.report.attachments import Manifest, pack_digest
from scantling.rulebook.packs import Pack

# These name the program and the places from which the spec was read.
_CIRCUMSTANCES = ("version", "rules_digest", "warnings", "doubts", "unread")
# Other rules, or another release, may word the rest differently and still give the same results.
_SUBSTANCE = ("verdict", "title", "units", "document", "scope", "inputs", "checks", "tables", "studies")
_OF_A_CHECK = ("rule", "subject", "verdict", "case", "demand", "capacity", "unit", "margin", "sensitive")
_IDLE = "not-applicable"
_OF_ITEMS = {"checks": _OF_A_CHECK, "tables": ("units", "rows"), "studies": ("rows",)}


def changed_packs(manifest: Manifest, packs: Sequence[Pack]) -> list[str]:
    """The packs that have changed, come or gone since a report was made."""
    now = {pack.id: pack_digest(pack) for pack in packs}
    return [name for name in manifest.packs | now if manifest.packs.get(name) != now.get(name)]


def differences(embedded: Mapping[str, Any], now: Mapping[str, Any], same_program: bool) -> Iterator[str]:
    """The same program and rules must give every key again. Otherwise only the substance is compared."""
    for key in {**now, **embedded} if same_program else (each for each in _SUBSTANCE if each in embedded):
        if key in _CIRCUMSTANCES:
            continue
        old, new = embedded.get(key), now.get(key)
        if key in _OF_ITEMS and _is_list_of_mappings(old) and new is not None:
            old, new = (_by_name(each or [], None if same_program else _OF_ITEMS[key]) for each in (old, new))
            if not same_program:
                # What later rules add is no fault in the report, unless it is a verdict.
                new = {n: each for n, each in new.items() if n in old or each.get("verdict", _IDLE) != _IDLE}
        yield from _differences(key, old, new, same_program)


def later_objections(embedded: Verdict, now: Verdict, later: Sequence[Check]) -> Iterator[str]:
    """A criterion that the report's rules lacked is no fault in the report, so long as it passes."""
    if now != embedded:
        yield from _differences("verdict", str(embedded), str(now), whole=True)
    for check in later:
        if check.verdict != Verdict.PASS:
            yield f"checks: {check.rule}, {check.subject}: embedded absent, now {check.verdict}"


def changed_verdicts(uncorrected: Sequence[Check], corrected: Sequence[Check]) -> Iterator[str]:
    """Nor is a later correction, so long as it changes no verdict."""
    now = {(check.rule, check.subject): check.verdict for check in corrected}
    for check in uncorrected:
        if (verdict := now.get((check.rule, check.subject), check.verdict)) != check.verdict:
            yield f"checks: {check.rule}, {check.subject}: {check.verdict} by the report's rules, now {verdict}"


def _is_list_of_mappings(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(each, dict) for each in value)


def _by_name(items: Sequence[Mapping[str, Any]], keys: Sequence[str] | None) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for item in items:
        name = f"{item['rule']}, {item.get('subject')}" if "rule" in item else str(item.get("table"))
        while name in found:
            name += ", again"
        found[name] = {key: value for key, value in item.items() if keys is None or key in keys}
    return found


def _differences(path: str, old: object, new: object, whole: bool, depth: int = 0) -> Iterator[str]:
    if isinstance(old, dict) and isinstance(new, dict):
        for key in new | old if whole or not depth else old:
            yield from _differences(f"{path}: {key}", old.get(key), new.get(key), whole, depth + 1)
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for number, pair in enumerate(zip(old, new, strict=True), start=1):
            name = pair[1].get("path", number) if isinstance(pair[1], dict) else number
            yield from _differences(f"{path}: {name}", *pair, whole, depth + 1)
    elif not (_close(old, new, whole) if isinstance(old, float) and isinstance(new, float) else old == new):
        yield f"{path}: embedded {_shown(old)}, now {_shown(new)}"


def _close(old: float, new: float, same_program: bool) -> bool:
    """Another release's solvers round differently, far below any digit that a report prints."""
    return same_number(old, new) if same_program else math.isclose(old, new, rel_tol=1e-6, abs_tol=1e-9)


def _shown(value: object) -> str:
    if isinstance(value, dict):
        return str(value.get("verdict", "present"))
    if isinstance(value, list):
        return f"{len(value):,} items"
    return "absent" if value is None else json.dumps(value, ensure_ascii=False)[:200]
