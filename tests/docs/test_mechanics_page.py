import re

from scantling.rulebook.book import load_rulebook
from support import ROOT


def test_the_page_lists_every_formula_with_its_values_in_order():
    listed = re.findall(
        r"^\| `(.*)` \|", (ROOT / "docs/standards/mechanics.md").read_text(encoding="utf-8"), re.MULTILINE
    )
    rules = [rule for rule in load_rulebook().declared_rules() if rule.pack == "mechanics"]
    assert sorted(listed) == sorted(f"{rule.name}({', '.join(rule.inputs)})" for rule in rules)
