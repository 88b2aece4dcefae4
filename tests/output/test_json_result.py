import re

from support import COTTAGE, ROOT, TIMBER


def test_the_manual_names_every_key(run):
    found = run("check", COTTAGE, "--rules", TIMBER, "--json").json
    table = found["tables"][0]
    parts = found, found["checks"][0], found["inputs"][0], found["standards"][0], table, table["rows"][0]
    named = set(re.findall(r"`(\w+)`", (ROOT / "docs/reference/results.md").read_text(encoding="utf-8")))
    assert {key for part in parts for key in part} <= named
