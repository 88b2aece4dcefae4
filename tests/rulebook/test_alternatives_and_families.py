"""Another method in a quantity's place, and entries written out from a table, from a user's own pack."""

import pytest

import scantling
from scantling.errors import InputError
from support import one, write_pack

pytestmark = pytest.mark.usefixtures("without_standards")

BARS = """\
- input: bars
  axis: bar
  fields: {force: {unit: kN}, area: {unit: mm^2}, tested: {unit: MPa}, tests: {type: integer}}
- {quantity: stress, id: "4-1", title: Stress, symbol: f, unit: MPa, clause: "4", inputs: {P: bar.force, A: bar.area}, formula: P / A}
- {criterion: S, title: Stress, subject: bar, inputs: {f: stress}, require: f <= 100 MPa}
"""  # noqa: E501
TESTED = """\
- alternative: Tests
  clause: "9"
  inputs: {n: bar.tests}
  when: given(n)
  replaces:
    - {quantity: stress, when: P > 5 kN, formula: 2 * f_T, inputs: {f_T: bar.tested},
       needs: [{require: n >= 3, missing: three tests}]}
    - {quantity: stress, formula: f_T, inputs: {f_T: bar.tested}}
"""
FAMILY = """\
- for_each: [the load, s, limit, shown, range]
  rows:
    - [dead load, D, 4 kN, [stress], positive]
    - [NATO load, N, 20 kN, [], ""]
  entries:
    - {quantity: allowable_<the_load>, title: Allowable <the load>, unit: kN, range: <range>, formula: <limit>}
    - criterion: C-<the-load>
      title: <The load>
      subject: bar
      inputs: {P_<s>: bar.force, P_a: allowable_<the_load>}
      require: P_<s> <= P_a
      show: <shown>
"""
BAR = {"force": "8 kN", "area": "100 mm^2"}


@pytest.fixture
def check(tmp_path):
    def check(rules, bar=BAR):
        return scantling.check({"format": 1, "units": "si", "bars": [bar]}, rules=write_pack(tmp_path, BARS + rules))

    return check


@pytest.mark.parametrize(
    ("bar", "stress"),
    [
        (BAR, 80),
        ({"force": "8 kN", "tests": 3, "tested": "30 MPa"}, 60),
        ({"force": "4 kN", "tests": 3, "tested": "30 MPa"}, 30),
    ],
)
def test_each_method_needs_only_its_own_inputs(check, bar, stress):
    assert one(check(TESTED, bar).checks, "S").demand == pytest.approx(stress)


def test_a_replacement_has_needs_of_its_own(check):
    found = one(check(TESTED, {"force": "8 kN", "tests": 2, "tested": "30 MPa"}).checks, "S")
    assert (found.verdict, [note.title for note in found.missing]) == ("incomplete", ["three tests"])


@pytest.mark.parametrize(
    ("arguments", "cited"),
    [(["P=8 kN", "A=100 mm^2"], ("4-1", "4")), (["P=8 kN", "n=3", "f_T=30 MPa"], ("", "9"))],
)
def test_the_working_cites_the_method_that_was_used(run, tmp_path, arguments, cited):
    finished = run("calc", "mine/4-1", *arguments, "--rules", write_pack(tmp_path, BARS + TESTED), "--json")
    step = finished.json["working"][-1]
    assert (step["id"], step["clause"]) == cited


def test_each_row_gives_its_entries_in_the_forms_asked_for(check):
    checks = [each for each in check(FAMILY).checks if each.id != "S"]
    assert {(each.id, each.title, each.capacity, len(each.figures)) for each in checks} == {
        ("C-dead-load", "Dead load", 4, 1),
        ("C-nato-load", "NATO load", 20, 0),
    }


@pytest.mark.parametrize(
    ("rules", "old", "new", "line", "words"),
    [
        (TESTED, "stress, formula: f_T", "stres, formula: f_T", 13, "'stres' is no quantity of this pack"),
        (TESTED, "formula: f_T,", "when: P > 6 kN, formula: f_T,", 13, "overlaps"),
        (TESTED, "formula: f_T,", "when: P < 4 kN, formula: f_T,", 11, "no case covers it"),
        (TESTED, "when: P > 5 kN, ", "", 11, "must be the last case"),
        (TESTED, "2 * f_T", "A * f_T", 11, "unit mismatch"),
        (TESTED, "{n: bar.tests}", "{n: bar.tests, A: bar.tested}", 8, "'A' already means bar.area"),
        (TESTED, "- alternative", TESTED + "- alternative", 19, "already has an alternative"),
        (FAMILY, "20 kN, [], ", "20 kN, ", 9, "this row has 4 cells, not 5"),
        (FAMILY, "<limit>", "<limits>", 11, "<limits> is no column"),
        (FAMILY, "<limit>", "1 kN", 6, "the column 'limit' is never used"),
        (FAMILY, "20 kN", "20 m", 11, "unit mismatch"),
        (FAMILY, "title: <The load>", "title: A <shown>", 8, "must be text"),
        (FAMILY, "P_a: allowable", "P_D: allowable", 15, "two keys here are the same"),
        (FAMILY, "C-<the-load>", "C", 12, "already declared"),
        (FAMILY, "- {quantity:", "- {for_each:", 11, "cannot hold another"),
    ],
)
def test_a_fault_is_refused_with_its_line(check, rules, old, new, line, words):
    with pytest.raises(InputError) as refusal:
        check(rules.replace(old, new))
    assert any(words in each.message and each.place.line == line for each in refusal.value.problems), refusal.value
