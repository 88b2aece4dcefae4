"""The example hydrofoil as a mapping that a test may alter, with a plain envelope in place of calculated impacts."""

import json
from functools import cache

import scantling
from support import SPECS, mapping_of

HYDROFOIL = SPECS / "hydrofoil.yaml"
PANELS = SPECS / "hydrofoil-panels.yaml"

IMPACT = {
    "pressure": "40 psi",
    "sagging_moment": "4000 ft*kip",
    "hogging_moment": "3000 ft*kip",
    "shear": "200 kip",
    "lateral_moment": "500 ft*kip",
    "lateral_shear": "50 kip",
    "upward_acceleration": "2 g",
    "downward_acceleration": "1 g",
    "lateral_acceleration": "0.5 g",
    "surge_acceleration": "0.2 g",
}


@cache
def _text():
    envelope = {"reference": "Test envelope", "points": [{"x": x, **IMPACT} for x in ("0 ft", "120 ft")]}
    return json.dumps(mapping_of(HYDROFOIL) | {"impact_envelope": envelope})


def craft(*rules, **changes):
    """A fresh copy, in which no two items share a group, narrowed to some rules."""
    return json.loads(_text()) | ({"scope": {"rules": list(rules)}} if rules else {}) | changes


def at(spec, path):
    """The group that a path such as panels/Side amidships/plate names."""
    for step in path.split("/") if path else ():
        spec = next(item for item in spec if item["name"] == step) if isinstance(spec, list) else spec[step]
    return spec


def altered(spec, path, value):
    """The spec with one value replaced, or removed if it is None."""
    parent, _, key = path.rpartition("/")
    group = at(spec, parent)
    if value is None:
        del group[key]
    else:
        group[key] = value
    return spec


def rows(result, listing, subject=None, **case):
    """A listing's rows, each as a mapping from its columns' names to their values."""
    (table,) = (each for each in result.tables if each.key == f"hydrofoil/{listing}")
    return [
        dict(zip((heading.name for heading in table.headings), row.cells, strict=True))
        for row in table.rows
        if subject in (None, row.subject) and case.items() <= dict(row.case).items()
    ]


def row(result, listing, subject=None, **case):
    (found,) = rows(result, listing, subject, **case)
    return found


@cache
def example():
    return scantling.check(craft())
