"""Each construct of the rule language, on a small pack whose answers are plain arithmetic."""

import pytest

import scantling
from support import one, write_pack

pytestmark = pytest.mark.usefixtures("without_standards")

BARS = """\
- input: bars
  axis: bar
  fields:
    load: {unit: kN}
    strength: {unit: kN}
    measured: {unit: kN}
    size: {type: number}
    parts: {axis: part, may_be_empty: true, fields: {force: {unit: kN}}}
- {axis: side, title: Side, choices: [port, starboard]}
"""
PLAIN = "- {criterion: C, title: C, subject: bar, inputs: {P: bar.load, R: bar.strength}, require: P <= R}\n"
DEMAND = "- {criterion: C, title: C, subject: bar, inputs: {P: demand}, require: P <= 10 kN}\n"


@pytest.fixture
def check(tmp_path):
    def check(rules, *bars, **more):
        pack = tmp_path / "mine"
        if not pack.exists():
            write_pack(tmp_path, BARS + rules)
        return scantling.check({"format": 1, "units": "si", "bars": list(bars), **more}, rules=pack)

    return check


def demand(definition):
    return f"- {{quantity: demand, title: Demand, symbol: D, unit: kN, {definition}}}\n{DEMAND}"


@pytest.mark.parametrize(
    ("load", "strength", "verdict", "margin", "overall"),
    [
        ("4 kN", "5 kN", "pass", 0.25, "pass"),
        ("5 kN", "4 kN", "fail", -0.2, "fail"),
        ("1 kip", "4.4482216152605 kN", "pass", 0, "pass"),
        ("5.00000001 kN", "5 kN", "fail", -2e-9, "fail"),
        ("4 kN", "0 kN", "fail", -1, "fail"),
        ("4 kN", "-4 kN", "fail", -2, "fail"),
        ("-1 kN", "-4 kN", "fail", None, "fail"),
        ("0 kN", "5 kN", "not-applicable", None, "incomplete"),
        ("-1 kN", None, "not-applicable", None, "incomplete"),
        ("4 kN", None, "incomplete", None, "incomplete"),
        (None, "4 kN", "incomplete", None, "incomplete"),
    ],
)
def test_verdicts(check, load, strength, verdict, margin, overall):
    result = check(PLAIN, {key: value for key, value in (("load", load), ("strength", strength)) if value})
    (only,) = result.checks
    assert (only.verdict, result.verdict) == (verdict, overall)
    assert only.margin == (None if margin is None else pytest.approx(margin, abs=1e-12))


def test_every_missing_input_is_named(check):
    assert [note.title for note in check(PLAIN, {}).checks[0].missing] == ["bars.load", "bars.strength"]


def test_a_spec_with_no_subject_is_not_a_pass():
    assert scantling.check({"format": 1, "units": "us"}).verdict == "incomplete"


def test_a_failure_outranks_an_incomplete_check(check):
    assert check(PLAIN, {"load": "5 kN", "strength": "4 kN"}, {}).verdict == "fail"
    assert check(PLAIN, {"load": "3 kN", "strength": "4 kN"}, {}).verdict == "incomplete"


@pytest.mark.parametrize(
    "definition",
    [
        "formula: 1 kN / (n - 2)",
        "formula: -1 kN / (n - 2)",
        "formula: sqrt(1 - n) * 1 kN",
        'formula: "min(1 kN, sqrt(1 - n) * 1 kN)"',
        "cases: [{when: sqrt(1 - n) > 1, formula: 20 kN}, {when: otherwise, formula: 1 kN}]",
        "formula: n * 1 kN, limits: [{require: D < 2 kN, message: Too much}]",
        "table: {keys: [n], interpolate: n, rows: [[0, 1], [1.5, 2]]}",
    ],
)
def test_what_has_no_number_is_out_of_range(check, definition):
    result = check(demand("inputs: {n: bar.size}, " + definition), {"size": 2})
    assert (result.checks[0].verdict, result.verdict) == ("out-of-range", "incomplete")
    assert len(result.checks[0].limits) == 1


def test_only_the_case_that_applies_needs_its_inputs_and_lends_its_basis(check):
    rules = demand(
        "inputs: {n: bar.size, P: bar.load}, cases: [{when: n < 1, formula: 2 kN},"
        " {when: n >= 1, formula: P, basis: assumed, reason: A guess}]"
    )
    small, large, lacking = check(rules, {"size": 0}, {"size": 1, "load": "5 kN"}, {"size": 1}).checks
    assert (small.demand, small.rests_on) == (2, ())
    assert (large.demand, [(note.kind, note.reason) for note in large.rests_on]) == (5, [("assumed", "A guess")])
    assert [note.title for note in lacking.missing] == ["bars.load"]


def test_a_table_interpolates(check):
    rules = demand("inputs: {n: bar.size}, table: {keys: [n], interpolate: n, rows: [[0, 1], [2, 5], [4, 6]]}")
    demands = [each.demand for each in check(rules, *({"size": n} for n in (0, 0.5, 2, 3, 4))).checks]
    assert demands == pytest.approx([1, 2, 5, 5.5, 6])


@pytest.mark.parametrize(("ties", "expected"), [("larger", [3, 3, 1, 2]), ("smaller", [3, 1, 1, 1])])
def test_a_shared_edge_takes_the_stated_side(check, ties, expected):
    rows = "[[.. 1, 3], [1 .. 2, 1], [2 .., 2]]"
    rules = demand(f"inputs: {{n: bar.size}}, table: {{keys: [n], ties: {ties}, rows: {rows}}}")
    assert [each.demand for each in check(rules, *({"size": n} for n in (0, 1, 1.5, 2))).checks] == expected


@pytest.mark.parametrize(("gather", "expected"), [("sum", [6, 4]), ("largest", [3, 4]), ("least", [1, 4])])
def test_gathering_over_parts(check, gather, expected):
    rules = demand(f"inputs: {{F: part.force}}, applies: F < 9 kN, formula: F, {gather}_over: [part]")
    bars = [{"parts": [{"force": f"{force} kN"} for force in forces]} for forces in ([1, 3, 2], [4, 9])]
    result = check(rules, *bars, {"parts": [{"force": "1 kN"}, {}]}, {}, {"parts": []})
    assert [each.demand for each in result.checks[:2]] == expected
    assert [each.verdict for each in result.checks[2:]] == ["incomplete", "incomplete", "not-applicable"]
    assert [each.missing[0].title for each in result.checks[2:4]] == ["bars.parts.force", "bars.parts"]


def test_cases_are_every_combination_less_those_excluded(check):
    rules = demand(
        "inputs: {F: part.force, side: side}, cases: [{when: side == 'port', formula: F},"
        " {when: otherwise, formula: 2 * F}]"
    )
    rules += "- {exclude: Small, inputs: {n: bar.size, side: side}, when: side == 'starboard' and n < 1}\n"
    parts = [{"name": "a", "force": "1 kN"}, {"name": "b", "force": "3 kN"}]
    bars = [{"name": "small", "size": 0, "parts": parts}, {"name": "unsized", "parts": parts}]
    result = check(rules, *bars)
    assert [(each.subject, *each.case.values(), each.demand) for each in result.all_checks()] == [
        ("small", "a", "port", 1),
        ("small", "b", "port", 3),
        ("unsized", "a", "port", 1),
        ("unsized", "a", "starboard", 2),
        ("unsized", "b", "port", 3),
        ("unsized", "b", "starboard", 6),
    ]
    assert [(each.demand, each.cases) for each in result.checks] == [(3, 2), (6, 4)]
    assert [(each.reason, each.count) for each in result.excluded] == [("Small", 2)]


def test_a_pass_that_fails_at_worst_is_sensitive(check):
    rules = demand("inputs: {P: bar.load}, formula: P, worst: 1.5 * D, basis: derived, reason: Rebuilt")
    result = check(rules, {"load": "6 kN"}, {"load": "8 kN"}, {"load": "12 kN"})
    assert [(each.verdict, each.sensitive) for each in result.checks] == [
        ("pass", False),
        ("pass", True),
        ("fail", False),
    ]
    assert result.checks[1].worst_margin == pytest.approx(10 / 12 - 1)


def test_an_input_replaces_the_formula_where_it_is_given(check):
    rules = demand("inputs: {P: bar.load, M: bar.measured}, formula: 2 * P, given_by: M")
    assert [each.demand for each in check(rules, {"load": "1 kN"}, {"measured": "7 kN"}).checks] == [2, 7]


DOUBLED = demand("inputs: {P: bar.load}, formula: 2 * P, worst: 10 * P, basis: derived, reason: Rebuilt")


def test_a_given_value_replaces_the_rule_its_basis_and_its_worst(check):
    given = [{"quantity": "mine/demand", "value": "5 kN", "source": "Paper copy", "where": {"bar": "b"}}]
    first, second = check(DOUBLED, {"name": "a", "load": "2 kN"}, {"name": "b"}, given=given).checks
    assert (first.demand, first.sensitive, first.rests_on[0].kind) == (4, True, "derived")
    assert (second.demand, second.sensitive) == (5, False)
    assert [(note.kind, note.reason) for note in second.rests_on] == [("given", "Paper copy")]


def test_a_given_table_is_interpolated_and_never_extended(check):
    table = [["1 kN", "2 kN"], ["3 kN", "8 kN"]]
    given = [{"quantity": "mine/demand", "against": "P", "table": table, "source": "Paper copy"}]
    inside, outside = check(DOUBLED, {"load": "2 kN"}, {"load": "4 kN"}, given=given).checks
    assert (inside.demand, outside.verdict) == (5, "out-of-range")


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ([{"quantity": "mine/demnd"}], "did you mean 'demand'"),
        ([{"quantity": "mine/C"}], "not a computed quantity"),
        ([{"value": "5 m"}], "wrong kind of unit"),
        ([{"where": {"side": "port"}}], "does not vary with 'side'"),
        ([{"where": {"bar": "z"}}], "there is no bar 'z'"),
        ([{}, {}], "given twice"),
        ([{"source": ""}], "source"),
    ],
)
def test_a_faulty_given_value(check, given, cause):
    entries = [{"quantity": "mine/demand", "value": "5 kN", "source": "Paper copy"} | each for each in given]
    with pytest.raises(scantling.InputError, match=cause):
        check(DOUBLED, {"name": "a"}, given=entries)


@pytest.mark.with_standards
def test_a_given_value_that_nothing_uses_is_reported(check):
    given = [{"quantity": "dds-130-2/plate_stress", "value": "5 MPa", "source": "A model"}]
    (warning,) = check(PLAIN, {"load": "1 kN", "strength": "2 kN"}, given=given).warnings
    assert "no criterion of this spec uses" in warning.message


def test_use_copies_rules_with_their_inputs_bound(check):
    rules = """\
- {parameter: free, unit: kN}
- {quantity: tripled, title: Tripled, unit: kN, inputs: {F: free}, formula: 3 * F}
- {use: mine, as: first, title: of the load, with: {free: bar.load}}
- {use: mine, as: second, title: again, with: {free: first.tripled}}
"""
    result = check(rules + demand("inputs: {a: first.tripled, b: second.tripled}, formula: a + b"), {"load": "0.5 kN"})
    assert result.checks[0].demand == 6
    assert [step.title for step in result.working(result.checks[0])][1:3] == ["Tripled, of the load", "Tripled, again"]


def test_scope_says_what_it_leaves_out(check):
    rules = PLAIN + PLAIN.replace("criterion: C", "criterion: D")
    bars = [{"name": name, "load": "1 kN", "strength": "2 kN"} for name in "ab"]
    result = check(rules, *bars, scope={"omit": ["D"], "subjects": ["a"], "reason": "A first look"})
    assert [(each.id, each.subject) for each in result.checks] == [("C", "a")]
    assert {note.title for note in result.left_out} == {"mine/D, C", "b"}
    with pytest.raises(scantling.InputError, match="there is no subject 'c'"):
        check(rules, *bars, scope={"subjects": ["c"]})


def test_a_deviation_is_shown_and_changes_no_verdict(check):
    deviations = [{"rule": "mine/C", "subject": "a", "approval": "Letter 12", "reason": "Tested"}]
    result = check(PLAIN, *({"name": n, "load": "3 kN", "strength": "2 kN"} for n in "ab"), deviations=deviations)
    assert result.verdict == "fail"
    assert one(result.checks, "C", subject="a").deviation.title == "Letter 12"
    assert one(result.checks, "C", subject="b").deviation is None


def test_a_long_chain_of_conditions_evaluates(check):
    rules = "- {quantity: q0, title: Q, unit: kN, inputs: {P: bar.load}, formula: P}\n"
    for n in range(1, 301):
        cases = "[{when: P > 0, formula: P + 0.01 kN}, {when: otherwise, formula: P}]"
        rules += f"- {{quantity: q{n}, title: Q, unit: kN, inputs: {{P: q{n - 1}}}, cases: {cases}}}\n"
    result = check(rules + demand("inputs: {P: q300}, formula: P"), {"load": "1 kN"})
    assert result.checks[0].demand == pytest.approx(4)
    assert len(result.working(result.checks[0])) == 304


def test_a_result_cannot_be_changed(check):
    result = check(PLAIN, {})
    with pytest.raises(AttributeError):
        result.verdict = "pass"
    with pytest.raises(AttributeError):
        result.checks[0].verdict = "pass"
