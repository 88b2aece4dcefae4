"""The example specs as mappings, and changes to them whose effect is known without any expected value."""

import json
import re
from fractions import Fraction
from functools import cache

import scantling
from hydrofoil_support import craft
from scantling.inputs.spec.loader import read_spec
from scantling.inputs.spec.value_tree import Datum, Rows
from scantling.inputs.spec.variants import groups_in
from scantling.rulebook.book import load_rulebook
from support import SPECS, mapping_of

EXAMPLES = sorted(path.stem for path in SPECS.glob("*.yaml"))

# Each unit's counterpart in the other system, by definition and not by the program's own tables.
_POUND, _FOOT = 0.45359237 * 9.80665, 0.3048
_TO_SI = {
    "in": (25.4, "mm"),
    "ft": (_FOOT, "m"),
    "/ft": (1 / _FOOT, "/m"),
    "ft2": (_FOOT**2, "m2"),
    "in2": (25.4**2, "mm2"),
    "ft/s": (_FOOT, "m/s"),
    "ft/s2": (_FOOT, "m/s2"),
    "knots": (1852 / 3600, "m/s"),
    "lbf": (_POUND, "N"),
    "kip": (_POUND, "kN"),
    "LT": (2.24 * _POUND, "kN"),
    "ft*kip": (_FOOT * _POUND, "kN*m"),
    "psi": (_POUND / 25.4**2, "MPa"),
    "ksi": (1000 * _POUND / 25.4**2, "MPa"),
    "psf": (_POUND / _FOOT**2, "Pa"),
}
_COUNTERPARTS = _TO_SI | {si: (1 / factor, us) for us, (factor, si) in reversed(_TO_SI.items())}
_AMOUNT = re.compile(r"(-?\d*\.?\d+(?:/\d+)?) (\S+)")


@cache
def _text(name):
    """The hydrofoil is given an envelope in place of its calculated impacts, which are slow."""
    return json.dumps(craft() if name == "hydrofoil" else mapping_of(SPECS / f"{name}.yaml"))


def example(name):
    return json.loads(_text(name))


@cache
def result_of(name):
    return scantling.check(example(name))


def name_of(path):
    return ".".join(step for step in path if isinstance(step, str))


@cache
def numbers_of(name):
    """The path to each number of an example, those from libraries too, with its field and its value in SI units."""
    book, found = load_rulebook(), {}
    for key, value in read_spec(example(name), book).values.items():
        items = [((key, n), each) for n, each in enumerate(value)] if isinstance(value, Rows) else [((key,), value)]
        for start, item in items:
            for path, group, field in groups_in(item, book.schema.inputs[key].field, start):
                for step, child in field.children.items():
                    if isinstance(group.get(step), Datum) and child.kind.sort == "number":
                        found[*path, step] = child, group[step].value
    return found


def scaled(name, path, factor):
    """The example with one number scaled. A thickness is gauged, as a survey would give it."""
    spec, (field, value) = example(name), numbers_of(name)[path]
    group = spec
    for step in path[:-1]:
        inner = group[step] if isinstance(step, int) else group.get(step, {})
        group[step] = {"based_on": inner} if isinstance(inner, str) else inner
        group = group[step]
    amount = round(value * factor) if field.entry.type == "integer" else value * factor / field.unit.size
    group[f"gauged_{path[-1]}" if field.entry.gauged else path[-1]] = f"{amount!r} {field.unit}".strip()
    return spec


def keys_of(tree, path=()):
    """The path to every key of a mapping, at any depth."""
    for step, inner in tree.items() if isinstance(tree, dict) else enumerate(tree) if isinstance(tree, list) else ():
        if isinstance(step, str):
            yield *path, step
        yield from keys_of(inner, (*path, step))


def without(name, path):
    spec = group = example(name)
    for step in path[:-1]:
        group = group[step]
    del group[path[-1]]
    return spec


def rewritten(tree, change, path=()):
    """A copy with `change(name, text)` in the place of each value."""
    if isinstance(tree, dict):
        return {key: rewritten(inner, change, (*path, key)) for key, inner in tree.items()}
    if isinstance(tree, list):
        return [rewritten(inner, change, path) for inner in tree]
    return change(name_of(path), tree)


def in_other_units(name, chance):
    """Some of the amounts typed in the other system of units, and the results asked for in either."""

    def convert(_, text):
        match = _AMOUNT.fullmatch(text) if isinstance(text, str) else None
        if not match or match[2] not in _COUNTERPARTS or chance.random() < 0.25:
            return text
        factor, unit = _COUNTERPARTS[match[2]]
        return f"{float(Fraction(match[1])) * factor!r} {unit}"

    return rewritten(example(name), convert) | {"units": chance.choice(["us", "si"])}


def negated(text):
    return text.removeprefix("-") if text.startswith("-") else f"-{text}"
