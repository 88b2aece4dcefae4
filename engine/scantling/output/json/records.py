"""The JSON's lists as flat records, such as a data frame is made from."""

import sys
from collections.abc import Iterable, Mapping

from scantling.evaluation.checks import Check
from scantling.evaluation.steps import Step
from scantling.output.json.result import Json, check_json, step_json

Record = dict[str, str | float | int | bool | None]


def records(items: Iterable[Mapping[str, object]]) -> list[Record]:
    """All get the same keys, and lists and mappings become text. Each axis of a `case` gets a key of its own too."""
    found: list[Record] = []
    keys: Record = {}
    for item in items:
        record = {key: _flat(value) for key, value in item.items()}
        if isinstance(case := item.get("case"), Mapping):
            record |= {f"case.{axis}" if axis in item else axis: str(label) for axis, label in case.items()}
        if not keys.keys() >= record.keys():
            keys |= dict.fromkeys(record)
        found.append(record)
    for position, record in enumerate(found):
        found[position] = keys | record
    return found


def check_records(checks: Iterable[Check]) -> list[Record]:
    """A record for each check."""
    return records(map(_check_item, checks))


def step_records(steps: Iterable[Step]) -> list[Record]:
    """A record for each step of a working."""
    return records(step_json(step) | {"terms": [": ".join(term) for term in step.terms]} for step in steps)


def row_records(rows: Iterable[Json]) -> list[Record]:
    """A record for each of an audit's rows, with the wastage of its parts side by side."""
    return records(
        {key: value for key, value in row.items() if key != "wastage"}
        | {f"{part['part'].lower()}.{key}": part[key] for part in row["wastage"] for key in part if key != "part"}
        for row in rows
    )


def _check_item(check: Check) -> Json:
    item = check_json(check)
    item["stand_ins"] = [note["title"] for note in item["stand_ins"]]
    item["figures"] = {name: f"{each['value']} {each['unit']}".rstrip() for name, each in item["figures"].items()}
    return item


def _flat(value: object) -> str | float | int | bool | None:
    """Subclasses such as Verdict become the plain type. Equal texts are held once, since most rows repeat them."""
    if value is None or isinstance(value, int):
        return value
    if isinstance(value, float):
        return float(value)
    if isinstance(value, Mapping):
        value = [f"{key}: {each}" for key, each in value.items() if each is not None]
    return sys.intern("; ".join(map(str, value)) if isinstance(value, list | tuple) else str(value))
