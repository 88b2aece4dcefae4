"""One quantity of the hydrofoil pack, worked from named values as `scantling calc` works it."""

from functools import cache

from scantling.evaluation.calculation import calculate
from scantling.rulebook.book import load_rulebook
from scantling.units import parse_unit

_book = cache(load_rulebook)


def worked(name, unit="", worst=False, **given):
    node = _book().nodes[f"hydrofoil/{name}"]
    found = calculate(node, {key: [str(text)] for key, text in given.items()}, _book(), node.place, worst=worst)
    assert (found.verdict, found.warnings) == (None, ())
    (value,) = found.values
    return value / parse_unit(unit).size
