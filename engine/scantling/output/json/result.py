"""A result as JSON. docs/reference/results.md describes the keys; released keys are never removed or changed."""

import json
import math
from collections.abc import Iterable, Iterator
from typing import Any

from scantling.core.notes import Note
from scantling.errors import Problem
from scantling.evaluation.checks import Check
from scantling.evaluation.failure_modes import FailureMode
from scantling.evaluation.input_account import UnreadKey
from scantling.evaluation.listings import Table
from scantling.evaluation.override_summary import Override
from scantling.evaluation.result import Result
from scantling.evaluation.steps import Equation, Step
from scantling.formulas.render import as_text
from scantling.inputs.spec.value_tree import TypedInput
from scantling.units import System

# The version of the layout, which every document states.
FORMAT = 1
# A JSON object.
Json = dict[str, Any]

_TO_JSON = json.JSONEncoder(allow_nan=False).encode


def summary_json(result: Result) -> Json:
    """Everything but the checks."""
    return {
        "format": FORMAT,
        "verdict": result.verdict.value,
        "title": result.title,
        "units": result.units,
        "document": result.document.model_dump(),
        # An empty `ignore` is left out, so that a scope is the same as in the results that users have stored.
        "scope": result.scope.model_dump(exclude=None if result.scope.ignore else {"ignore"}),
        "version": result.version,
        "rules_digest": result.rules_digest,
        "standards": [{"pack": each.pack, "title": each.title, "edition": each.edition} for each in result.standards],
        "left_out": _notes_json(result.left_out),
        "failure_modes": [_mode_json(mode) for mode in result.failure_modes],
        "excluded_cases": [{"reason": e.reason, "clause": e.clause, "count": e.count} for e in result.excluded],
        "rests_on": _notes_json(result.rests_on),
        "overrides": [override_json(each) for each in result.overrides],
        "unread": unread_json(result.unread),
        **warnings_json(result.warnings),
        "inputs": [_input_json(each, result.units) for each in result.inputs],
        "tables": [table_json(table) for table in result.tables],
        "studies": [study.as_json() for study in result.studies],
    }


def result_json(result: Result, every_case: bool = False) -> Json:
    """The whole document that `check --json` prints."""
    checks = result.all_checks() if every_case else result.checks
    return summary_json(result) | {"checks": [check_json(check) for check in checks]}


def result_lines(result: Result, every_case: bool = False) -> Iterator[str]:
    """The same document a check a line, so that a long one is never held whole."""
    checks = result.all_checks() if every_case else result.checks
    return document_lines(summary_json(result), checks=map(check_json, checks))


def document_lines(summary: Json, **lists: Iterable[Json]) -> Iterator[str]:
    """A JSON object with a line for each key of `summary`, and then for each item of each list."""
    yield "{"
    yield from (f"{_TO_JSON(key)}: {_TO_JSON(value)}," for key, value in summary.items())
    for number, (key, items) in enumerate(lists.items(), start=1):
        previous = f'"{key}": ['
        for count, item in enumerate(items):
            yield previous + ("," if count else "")
            previous = _TO_JSON(item)
        yield previous + ("]}" if number == len(lists) else "],")


def check_json(check: Check) -> Json:
    """An item of `checks`."""
    return {
        "rule": check.rule,
        "title": check.title,
        "clause": check.clause,
        "subject": check.subject,
        "verdict": check.verdict.value,
        "case": dict(check.case),
        "cases": check.cases,
        "demand": check.demand,
        "capacity": check.capacity,
        "unit": check.unit,
        "margin": check.margin,
        "worst_margin": check.worst_margin,
        "sensitive": check.sensitive,
        "rests_on": [str(note) for note in check.rests_on],
        "stand_ins": _notes_json(check.stand_ins) if check.verdict == "fail" else [],
        "missing": [note.title for note in check.missing],
        "limits": [note.title for note in check.limits],
        "warnings": [note.title for note in check.warnings],
        "reasons": [note.title for note in check.reasons],
        "hangs_on": [note.title for note in check.hangs_on] if check.sensitive else [],
        "figures": {figure.name: {"value": figure.value, "unit": figure.unit} for figure in check.figures},
        "deviation": check.deviation and {"approval": check.deviation.title, "reason": check.deviation.reason},
    }


def warnings_json(warnings: Iterable[Problem]) -> Json:
    """Under their name, and under the one that they were released with."""
    texts = list(map(str, warnings))
    return {"warnings": texts, "doubts": texts}


def _notes_json(notes: Iterable[Note]) -> list[Json]:
    return [{"kind": note.kind, "title": note.title, "reason": note.reason} for note in notes]


def step_json(step: Step) -> Json:
    """A step of a working, for `explain` and `calc`."""
    return {
        "number": step.number,
        "name": step.key,
        "id": step.id,
        "title": step.title,
        "symbol": step.symbol,
        "formula": _equation_json(step.equation),
        "condition": _equation_json(step.condition),
        "result": step.result,
        "value": step.value,
        "unit": step.unit,
        "uses": dict(step.uses),
        "terms": [list(term) for term in step.terms],
        "case": dict(step.case),
        "clause": step.clause,
        "basis": step.basis,
        "reason": step.reason,
        "source": step.source,
        "replaced": step.replaced,
    }


def unread_json(keys: Iterable[UnreadKey]) -> list[Json]:
    """The list `unread`: the spec's keys that no check used."""
    return [{"path": k.path, "line": k.place.line, "used_by": k.used_by, "withholds": k.withholds} for k in keys]


def override_json(override: Override) -> Json:
    """An item of `overrides`."""
    # The path by which the spec was read is no part of a result.
    return {key: value for key, value in vars(override).items() if key != "place"}


def _mode_json(mode: FailureMode) -> Json:
    return {name: list(mode.criteria) if name == "criteria" else getattr(mode, name) for name in mode.__slots__}


def _input_json(each: TypedInput, system: System) -> Json:
    in_si = each.value if each.unit is not None and math.isfinite(each.value) else None
    return {"path": each.path, "typed": each.typed, "read": each.as_read(system), "si": in_si}


def _equation_json(equation: Equation | None) -> Json | None:
    if equation is None:
        return None
    return {"symbols": as_text(equation.symbols), "numbers": equation.numbers and as_text(equation.numbers)}


def table_json(table: Table) -> Json:
    """One of a pack's listings."""
    names = [heading.name for heading in table.headings]
    return {
        "table": table.key,
        "title": table.title,
        "units": {heading.name: heading.unit for heading in table.headings},
        "rows": [
            {"subject": row.subject, "case": dict(row.case), "values": dict(zip(names, row.cells, strict=True))}
            for row in table.rows
        ],
        "notes": _notes_json(table.notes),
    }
