"""A scope never lets a pass stand for a rule that had nothing to check."""

import pytest
import yaml

import scantling
from support import SPECS


def panels(*rules):
    spec = yaml.load((SPECS / "hydrofoil-panels.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    return spec | {"scope": {"rules": list(rules)}}


@pytest.mark.parametrize(("rule", "kind"), [("3.1.7.1-foil", "foil"), ("T-4", "deck"), ("dds-130-2", "deck")])
def test_a_rule_with_no_subject_is_refused(rule, kind):
    with pytest.raises(scantling.InputError, match=f"nothing to check for '{rule}'; the spec has no {kind}"):
        scantling.check(panels("3.1.7.1-stiffener", rule))


def test_a_clause_with_only_some_of_its_subjects_names_the_others():
    (note,) = (note for note in scantling.check(panels("3.1.7.1")).left_out if note.title.startswith("3.1.7.1 for"))
    assert "foil" in note.title
    assert "panel" not in note.title
