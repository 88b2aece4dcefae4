"""A value given in a quantity's place keeps to its physical range, and is shown beside the one that it replaced."""

import json
from functools import cache

import numpy as np
import pytest
from typer.testing import CliRunner

import scantling
from scantling.api import result_of
from scantling.cli import app
from scantling.evaluation.columns import KNOWN
from scantling.formulas.parse import parse
from scantling.formulas.signs import ANY_SIGN, NOT_NEGATIVE, POSITIVE, narrowed, signs_of
from scantling.inputs.spec.loader import read_spec
from scantling.output.json.result import result_json
from scantling.output.report.outline import Report
from scantling.output.report.web_page import html_of
from scantling.rulebook.book import load_rulebook
from scantling.rulebook.nodes import Criterion, Rule
from support import OILER, SPECS, mapping_of, one, write_pack

POST = """
- input: posts
  axis: post
  fields:
    load: {unit: kN, above: 0}
    relief: {unit: kN, at_least: 0}
    side: {unit: mm, above: 0}
    hole: {unit: mm, at_least: 0}
    strength: {unit: MPa, above: 0}
- {quantity: factor, title: Factor, inputs: {P: post.load}, formula: 2 + 0 * P / (1 kN),
   range: {at_least: 1, at_most: 3}}
- {quantity: force, title: Force, unit: kN, inputs: {k: factor, P: post.load}, formula: k * P}
- {quantity: net, title: Net force, unit: kN, inputs: {F: force, R: post.relief}, formula: F - R}
- {quantity: area, title: Area, unit: mm^2, inputs: {a: post.side, d: post.hole}, formula: a^2 - d^2}
- {quantity: allowable, title: Allowable, unit: MPa, inputs: {f: post.strength}, formula: f / 2,
   range: {above: 0, at_most: f}}
- {criterion: C, title: Crushing, subject: post, unit: kN, inputs: {N: net, A: area, f: allowable}, require: N <= f * A}
"""


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return write_pack(tmp_path_factory.mktemp("packs"), POST)


@cache
def book_with(pack):
    return load_rulebook([pack])


def post(pack, without=(), **given):
    """120 kN on a capacity of 100."""
    item = {"load": "60 kN", "relief": "0 kN", "side": "100 mm", "hole": "0 mm", "strength": "20 MPa"}
    entries = [
        {"quantity": f"mine/{name}", "source": "Test 7"} | (value if isinstance(value, dict) else {"value": value})
        for name, value in given.items()
    ]
    posts = [{key: value for key, value in item.items() if key not in without}]
    book = book_with(pack)
    return result_of(read_spec({"format": 1, "units": "si", "posts": posts, "given": entries}, book), book)


def thin_oiler(quantity, value):
    spec = mapping_of(OILER)
    spec["decks"][0]["plate"]["thickness"] = "0.4375 in"
    return spec | {"given": [{"quantity": f"dds-130-2/{quantity}", "value": value, "source": "Paper copy"}]}


@pytest.mark.parametrize(
    "given",
    [
        {"factor": "0.99"},
        {"factor": "3.01"},
        {"force": "0 kN"},
        {"force": "-1 kN"},
        {"area": "-1 mm^2"},
        {"allowable": "21 MPa"},
        {"factor": {"against": "P", "table": [["0 kN", "-2"], ["61 kN", "1.2"]]}},
    ],
)
def test_an_override_outside_its_range_is_out_of_range(pack, given):
    result = post(pack, **given)
    (check,), (override,) = result.checks, result.overrides
    assert (check.verdict, result.verdict, override.in_range) == ("out-of-range", "incomplete", False)
    assert "outside its physical range" in check.limits[0].title


def test_a_curve_may_start_from_zero(pack):
    table = {"against": "P", "table": [["0 kN", "0 kN"], ["100 kN", "100 kN"]]}
    assert post(pack, force=table).checks[0].demand == pytest.approx(60)


def test_a_pass_that_hangs_on_an_override_is_sensitive(pack):
    result = post(pack, factor="1")
    (check,), (override,) = result.checks, result.overrides
    assert (check.verdict, check.sensitive, [note.title for note in check.hangs_on]) == ("pass", True, ["Factor"])
    assert (check.margin, check.worst_margin) == pytest.approx((100 / 60 - 1, 100 / 120 - 1))
    assert (override.given, override.source, override.least, override.greatest) == ("1", "Test 7", 2, 2)


def test_a_pass_that_would_stand_without_it_is_not(pack):
    result = post(pack, net="50 kN", allowable="15 MPa", area="20000 mm^2")
    assert [note.title for note in result.checks[0].hangs_on] == ["Allowable and Area and Net force"]
    spec = mapping_of(OILER) | {"given": thin_oiler("Figure 11", "1.22")["given"]}
    assert not one(scantling.check(spec).checks, "T-4").sensitive


def test_an_override_that_removes_the_demand_of_a_failing_case_is_sensitive(pack):
    (check,) = post(pack, net="-5 kN").checks
    assert (check.verdict, check.sensitive) == ("not-applicable", True)


def test_an_override_for_a_missing_input_hides_no_other(pack):
    result = post(pack, without=["strength"], allowable="10 MPa", factor="1")
    assert [note.title for note in result.checks[0].hangs_on] == ["Factor"]
    assert result.overrides[0].replaced == "no value (posts.strength)"


@pytest.mark.parametrize(
    ("quantity", "value", "rule"),
    [
        ("Figure 11", "-1.22", "T-4"),
        ("Figure 11", "0.9", "T-4"),
        ("Figure 11", "2.1", "T-4"),
        ("Figure 12", "0.5", "U-2"),
        ("Figure 13", "1.1", "U-2"),
        ("Figure 14", "0.9", "U-4"),
        ("Figure 15", "-0.01", "U-2"),
        ("plate_stress", "0 ksi", "T-4"),
        ("plate_allowable_stress", "35 ksi", "T-4"),
        ("allowable_bending_stress", "35 ksi", "U-2"),
        ("storm_vertical_factor", "0.4", "U-2"),
        ("stiffener_breadth", "31 in", "U-2"),
        ("stiffener.least_modulus", "-60 in^3", "U-2"),
    ],
)
def test_the_figures_keep_to_the_bounds_of_mechanics(quantity, value, rule):
    assert one(scantling.check(thin_oiler(quantity, value)).checks, rule).verdict == "out-of-range"


def test_every_view_shows_the_override_its_source_and_what_it_replaced(pack, tmp_path):
    result = post(pack, factor="1.5")
    words = "Factor: 1.5 (source: Test 7), in place of 2"
    spec = written(result, tmp_path)
    console = CliRunner().invoke(app, ["check", str(spec), "--rules", str(pack)]).stdout
    assert words in console and "fails without the given Factor" in console
    page = html_of(Report(result, "substantiation", False, screen=True)).decode()
    assert words in page and "The rule itself gives 2." in page
    assert result_json(result)["overrides"][0].items() >= {"source": "Test 7", "replaced": "2"}.items()
    explained = CliRunner().invoke(app, ["explain", str(spec), "C", "--json", "--rules", str(pack)]).stdout
    (step,) = (step for step in json.loads(explained)["working"] if step["name"] == "mine/factor")
    assert (step["reason"], step["replaced"]) == ("Test 7", "2")


def test_an_audit_holds_each_row_to_the_range_and_marks_those_that_hang_on_it(pack, tmp_path):
    table = tmp_path / "posts.csv"
    table.write_text("name,load (kN),strength (MPa)\nLight,10,20\nHeavy,90,20\nWeak,10,14\n")
    spec = written(post(pack, allowable="19 MPa"), tmp_path)
    rows = {row.name: (row.verdict, row.sensitive) for row in scantling.audit(spec, table, rules=pack).rows()}
    assert rows == {"Light": ("pass", False), "Heavy": ("pass", True), "Weak": ("out-of-range", False)}


def test_a_sizing_shows_the_overrides_that_its_design_uses(tmp_path):
    spec = written(scantling.check(thin_oiler("Figure 11", "1.1")), tmp_path)
    console = CliRunner().invoke(app, ["size", str(spec), "--keep", "stiffener"]).stdout
    assert "Override: Dual patch factor for the plating, Figure 11: 1.1 (source: Paper copy), in place of 1" in console


def written(result, folder):
    (path := folder / "spec.yaml").write_text(result.spec_text)
    return path


def test_every_built_in_quantity_has_a_range():
    assert [rule.key for rule in load_rulebook().ranges.lacking()] == []


def test_a_users_pack_with_none_loads_and_is_told(pack):
    outcome = CliRunner().invoke(app, ["rules", "test", "mine", "--rules", str(pack)])
    assert outcome.exit_code == 0
    assert [line.split()[2] for line in outcome.stdout.splitlines() if "has no range" in line] == ["mine/net"]


@pytest.mark.parametrize("spec", sorted(set(SPECS.glob("*.yaml")) - {SPECS / "hydrofoil.yaml"}), ids=lambda p: p.stem)
def test_the_rules_own_values_have_the_signs_of_their_ranges(spec):
    """Or else a right value would be refused. A value may be zero in a case that has no such load."""
    result = scantling.check(spec)
    assert result.tables is not None
    evaluator = result._evaluation.listed.evaluator
    for key, column in evaluator.columns.items():
        node = evaluator.book.nodes[key]
        if isinstance(node, Rule) and not isinstance(node, Criterion) and not key.endswith(".each"):
            values, states = np.broadcast_arrays(column.values, column.states)
            signs = set(np.sign(values[states == KNOWN].round(9)).tolist()) - {0}
            assert node.kind.sort != "number" or signs <= evaluator.book.ranges.signs(key), key


@pytest.mark.parametrize(
    ("formula", "when", "signs"),
    [
        ("p * p / 2", "true", POSITIVE),
        ("p - p", "true", ANY_SIGN),
        ("x^2 + abs(x)", "true", NOT_NEGATIVE),
        ("max(x, 0)", "true", NOT_NEGATIVE),
        ("min(x, p)", "true", ANY_SIGN),
        ("x / p", "x > p and p < 3", POSITIVE),
        ("-x", "0 >= x", NOT_NEGATIVE),
        ("x", "x > 0 or p > 1", ANY_SIGN),
    ],
)
def test_signs_follow_from_a_formula(formula, when, signs):
    assert signs_of(parse(formula), narrowed({"p": POSITIVE, "x": ANY_SIGN}, parse(when))) == signs
