"""A cited value that cannot be gives no pass, and one that is too favourable is shown beside the calculated one."""

import pytest
from pytest import approx

import scantling
from scantling.output.summary import open_items
from support import write_pack

SHELF = """
- input: shelves
  axis: shelf
  fields:
    load: {unit: kip, above: 0}
    calculated: {unit: kip, above: 0}
    tested: {unit: kip, above: 0}
- quantity: strength
  title: Strength
  symbol: F
  unit: kip
  inputs: {F_T: shelf.tested, F_C: shelf.calculated}
  cases:
    - {when: not has_value(F_C) or F_T <= 1.1 * F_C, formula: F_T}
    - {when: otherwise, formula: F_T, worst: F_C, basis: derived, reason: Held against the calculation.}
  limits: [{require: not has_value(F_C) or F <= 2 * F_C, message: "{title}: {F} is over twice {F_C} {sic}"}]
  warnings: [{when: has_value(F_C) and F_T > 1.1 * F_C, message: "{F_T} is above {F_C}", sensitive: true}]
- {criterion: S, title: Strength, subject: shelf, inputs: {P: shelf.load, F: strength}, require: P <= F}
"""


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return write_pack(tmp_path_factory.mktemp("shelf"), SHELF)


def spec_of(*tested, units="us"):
    shelves = [{"name": str(each), "load": "5 kip", "calculated": "10 kip", "tested": f"{each} kip"} for each in tested]
    return {"format": 1, "units": units, "shelves": shelves}


def titles(notes):
    return [note.title for note in notes]


def test_each_subject_is_judged_on_its_own_evidence(pack):
    result = scantling.check(spec_of(10.5, 15, 16, 30), rules=[pack])
    within, above, further, impossible = result.checks
    assert (within.verdict, within.sensitive, within.warnings) == ("pass", False, ())
    assert (above.verdict, above.sensitive, above.margin, above.worst_margin) == ("pass", True, approx(2), approx(1))
    assert titles(above.warnings + further.warnings) == ["15 kip is above 10 kip", "16 kip is above 10 kip"]
    assert (impossible.verdict, titles(impossible.limits)) == (
        "out-of-range",
        ["Strength: 30 kip is over twice 10 kip {sic}"],
    )
    assert [each.heading for each in open_items(result) if "Sensitive" in each.heading] == [
        "Sensitive: rests on evidence that is more favourable than the calculation"
    ]


def test_evidence_stands_where_nothing_can_be_calculated(pack):
    spec = spec_of(30)
    del spec["shelves"][0]["calculated"]
    (check,) = scantling.check(spec, rules=[pack]).checks
    assert (check.verdict, check.sensitive, check.missing) == ("pass", False, ())


def test_the_numbers_are_in_the_units_of_the_spec(pack):
    (check,) = scantling.check(spec_of(15, units="si"), rules=[pack]).checks
    assert titles(check.warnings) == ["66.72 kN is above 44.48 kN"]


def test_many_cases_share_one_message_with_their_range(pack):
    checks = scantling.check(spec_of(*range(12, 20)), rules=[pack]).checks
    assert {note.title for check in checks for note in check.warnings} == {"12 kip to 19 kip is above 10 kip"}


def test_an_audit_marks_the_same_rows(pack, tmp_path):
    table = tmp_path / "shelves.csv"
    table.write_text("name,tested (kip)\nA,10.5\nB,15\n")
    assert [row.sensitive for row in scantling.audit(spec_of(10), table, rules=[pack]).rows()] == [False, True]
