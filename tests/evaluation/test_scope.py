"""A scope never lets a pass stand for a rule that had nothing to check."""

import pytest
import yaml

import scantling
from support import SPECS, write_pack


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


OFFICES = """
- {input: floors, axis: floor, fields: {use: {choices: [dwelling, office]}, sag: {unit: mm, above: 0}}}
- {criterion: "1", title: Sag, subject: floor, inputs: {w: floor.sag}, require: w <= 10 mm}
- {clause: "4.1", title: Offices, treatment: computed, by: ["1"]}
- {carrier: an office floor, clauses: ["4.1"], subject: floor, inputs: {use: floor.use}, when: use == 'office'}
"""


@pytest.mark.parametrize(("use", "verdict"), [("office", "pass"), ("dwelling", "incomplete")])
def test_a_clause_of_a_users_pack_needs_its_carrier(tmp_path, use, verdict):
    spec = {"format": "1", "units": "si", "scope": {"rules": ["mine/4.1"]}, "floors": [{"use": use, "sag": "5 mm"}]}
    assert scantling.check(spec, rules=[write_pack(tmp_path, OFFICES)]).verdict == verdict


def test_a_carrier_of_no_clause_is_a_fault_of_the_pack(tmp_path):
    pack = write_pack(tmp_path, OFFICES.replace('clauses: ["4.1"]', 'clauses: ["4.2"]'))
    with pytest.raises(scantling.InputError, match="no row of the compliance matrix"):
        scantling.check({"format": "1"}, rules=[pack])
