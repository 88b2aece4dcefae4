"""A new standard needs no Python only while the core knows none of the built-in ones."""

import re

import pytest

from support import ROOT

PACKAGE = ROOT / "engine" / "scantling"
# Numerical methods are named for their mechanics, and the commands' help speaks to their users.
GENERAL = sorted(
    path
    for path in (*PACKAGE.rglob("*.py"), *(ROOT / "reports").rglob("*.html"))
    if not {"mechanics", "cli"} & set(path.relative_to(ROOT).parts)
)
SHIP_WORDS = re.compile(
    r"(?<![a-z])(ships?|decks?|hulls?|keels?|helicopters?|aircraft|hydrofoils?|foils?|struts?|stiffeners?|plating"
    r"|bulkheads?|girders?|stanchions?|tiedowns?|cargo|lashings?|antennas?|seas?|waves?|tires?|dds)(?![a-z])",
    re.IGNORECASE,
)


@pytest.mark.parametrize("path", GENERAL, ids=lambda path: path.relative_to(ROOT).as_posix())
def test_names_no_ship_concept(path):
    assert SHIP_WORDS.findall(path.read_text(encoding="utf-8")) == []
