"""Needs, cases that are chosen by a choice, counts and aliases, from a user's own pack."""

import pytest

import scantling
from scantling.errors import InputError
from support import one, write_pack

pytestmark = pytest.mark.usefixtures("without_standards")

HOUSE = """\
- {input: house, fields: {lacks: {choices: [office, garage], many: true}}}
- input: floors
  axis: floor
  fields: {use: {choices: [dwelling, office, store]}, span: {unit: m}, people: {type: integer}}
- {axis: wanted, title: Use, choices: [dwelling, office]}
- {quantity: count, title: Count, inputs: {wanted: wanted, use: floor.use}, formula: use == wanted, count_over: [floor]}
"""
DESCRIBED = """\
- criterion: D
  title: Described
  subject: house
  inputs: {use: wanted, n: count, lacks: house.lacks}
  applies: not (given(lacks) and use in lacks)
  by: use
  needs:
    - {require: n > 0, missing: "a floor for a {use}"}
    - {for: office, require: n != 1, missing: a second office}
"""
LOADED = """\
- quantity: load
  title: Load
  inputs: {use: floor.use}
  by: use
  cases:
    - {for: dwelling, formula: 2}
    - {for: [office, store], when: L > 4 m, formula: L / (1 m), inputs: {L: floor.span}}
    - {when: otherwise, formula: p, inputs: {p: floor.people}}
  needs: [{require: use != 'store', missing: the stored goods}]
  limits: [{require: use != 'store', message: Never reached}]
- {criterion: L, title: Load, subject: floor, inputs: {q: load}, require: q <= 10}
- aliases: {old_load: load, gone.load: load}
"""


@pytest.fixture
def check(tmp_path):
    def check(rules, *floors, **spec):
        spec = {"format": 1, "units": "si", "house": {"source": "Plan"}, "floors": list(floors)} | spec
        return scantling.check(spec, rules=write_pack(tmp_path, HOUSE + rules))

    return check


@pytest.mark.parametrize(
    ("uses", "missing"),
    [
        ("dwelling office office", []),
        ("dwelling office", ["a second office"]),
        ("store", ["a floor for a dwelling", "a floor for a office"]),
    ],
)
def test_a_need_that_is_not_met_is_incomplete_and_named(check, uses, missing):
    found = one(check(DESCRIBED, *({"use": use} for use in uses.split())).checks, "D")
    assert (found.verdict, found.margin) == ("incomplete" if missing else "pass", None)
    assert [note.title for note in found.missing] == missing


def test_a_choice_is_sought_in_a_list_whose_choices_only_overlap(check):
    assert check(DESCRIBED, {"use": "dwelling"}, house={"lacks": ["office"]}).verdict == "pass"


def test_a_count_by_cases_takes_the_rest_under_otherwise(check):
    rules = """\
- quantity: long
  title: Long floors
  inputs: {use: floor.use, L: floor.span}
  count_over: [floor]
  by: use
  cases: [{for: office, formula: L > 6 m}, {when: otherwise, formula: L > 4 m}]
- {criterion: N, title: N, subject: house, inputs: {n: long}, require: n <= 9}
"""
    floors = [{"use": use, "span": span} for use in ("office", "store") for span in ("3 m", "5 m", "7 m")]
    assert one(check(rules, *floors).checks, "N").demand == 3


@pytest.mark.parametrize(
    ("floor", "demand"),
    [
        ({"use": "dwelling"}, 2),
        ({"use": "office", "span": "6 m"}, 6),
        ({"use": "office", "span": "3 m", "people": 7}, 7),
    ],
)
def test_a_case_needs_only_its_own_inputs(check, floor, demand):
    assert one(check(LOADED, floor).checks, "L").demand == demand


def test_a_quantitys_need_comes_before_its_limits(check):
    found = one(check(LOADED, {"use": "store", "span": "6 m"}).checks, "L")
    assert (found.verdict, [note.title for note in found.missing], found.limits) == (
        "incomplete",
        ["the stored goods"],
        (),
    )


@pytest.mark.parametrize("name", ["old_load", "mine/old_load", "gone.load"])
def test_an_alias_can_be_given(check, name):
    result = check(LOADED, {"use": "dwelling"}, given=[{"quantity": name, "value": "5", "source": "A survey"}])
    assert one(result.checks, "L").demand == 5


def test_an_alias_serves_calc_and_other_rules(run, tmp_path):
    twice = "- {quantity: twice, title: Twice, inputs: {q: old_load}, formula: 2 * q}\n"
    pack = write_pack(tmp_path, HOUSE + LOADED + twice)
    assert run("calc", "old_load", "use=dwelling", "--rules", pack, "--json").json["value"] == 2
    assert run("calc", "twice", "old_load=4", "--rules", pack, "--json").json["value"] == 8


@pytest.mark.parametrize(
    ("rules", "old", "new", "line", "words"),
    [
        (LOADED, "for: dwelling", "for: dweling", 12, "'dweling' is not one of the choices"),
        (LOADED, "for: dwelling", "for: office", 13, "overlaps"),
        (LOADED, "for: dwelling, ", "", 12, "'when' or 'for'"),
        (LOADED, "  by: use\n", "", 11, "there is no 'by'"),
        (LOADED, "by: use", "by: L", 10, "'by' names a choice"),
        (LOADED, "formula: 2}", "formula: p}", 12, "'p' is an input of another case"),
        (LOADED, "formula: 2}", "formula: 2, inputs: {p: floor.people}}", 12, "'p' is never used"),
        (LOADED, "{p: floor.people}", "{p: floor.people, L: floor.people}", 14, "'L' already means floor.span"),
        (LOADED, "old_load: load", "old_load: lode", 18, "unknown name 'lode'"),
        (LOADED, "old_load: load", "count: load", 6, "already declared"),
        (LOADED, "old_load: load", "a: b, b: a", 18, "a cycle"),
        (DESCRIBED, "{require: n > 0", "{for: office, require: n > 0", 13, "one need must be asked of every use"),
        (DESCRIBED, "{use}", "{n}", 14, "{n} is not the symbol under 'by'"),
    ],
)
def test_a_fault_is_refused_with_its_line(check, rules, old, new, line, words):
    with pytest.raises(InputError) as refusal:
        check(rules.replace(old, new))
    assert any(words in each.message and each.place.line == line for each in refusal.value.problems), refusal.value
