"""A formula that calls a quantity, here from a user's own pack."""

import pytest

import scantling
from support import one, write_pack

pytestmark = pytest.mark.usefixtures("without_standards")

STRUTS = """\
- input: struts
  axis: strut
  fields:
    stress: {unit: MPa}
    elastic: {unit: MPa}
    strength: {unit: MPa}
    size: {unit: mm}
    braced: {type: boolean, default: "false"}
- {criterion: C, title: C, subject: strut, inputs: {f: strut.stress, F: capacity}, require: f <= F}
"""
BOTH = "inputs: {s: strut.elastic, F: strut.strength}"


def capacity(definition):
    return f"- {{quantity: capacity, title: Capacity, symbol: F_c, unit: MPa, {definition}}}\n"


@pytest.fixture
def check(tmp_path):
    def check(rules, requires=("mechanics",), **strut):
        pack = tmp_path / "mine"
        if not pack.exists():
            write_pack(tmp_path, STRUTS + rules, requires=requires)
        spec = {"format": 1, "units": "si", "struts": [{"stress": "10 MPa", **strut}]}
        return scantling.check(spec, rules=pack)

    return check


@pytest.mark.parametrize(("elastic", "expected"), [("100 MPa", 50), ("300 MPa", 112.5)])
def test_a_call_takes_the_case_that_its_values_choose(check, elastic, expected):
    result = check(capacity(f"{BOTH}, formula: 'johnson(s, F) / 2'"), elastic=elastic, strength="300 MPa")
    assert one(result.checks, "C").capacity == pytest.approx(expected)


@pytest.mark.parametrize(
    ("braced", "elastic", "expected"),
    [("true", "50 MPa", 100), ("true", "150 MPa", 225), ("false", "100 MPa", 100), ("false", "300 MPa", 225)],
)
def test_calls_may_stand_in_any_case(check, braced, elastic, expected):
    cases = "[{when: b, formula: 'johnson(2 * s, F)'}, {when: otherwise, formula: 'johnson(s, F)'}]"
    rules = capacity(f"inputs: {{s: strut.elastic, F: strut.strength, b: strut.braced}}, cases: {cases}")
    result = check(rules, braced=braced, elastic=elastic, strength="300 MPa")
    assert one(result.checks, "C").capacity == pytest.approx(expected)


def test_a_call_may_be_the_argument_of_another(check):
    """Bryan's 3.615 E (t / b)^2 is 72.3 MPa."""
    formula = "johnson(plate_buckling(4, 200000 MPa, 0.3, t, 100 * t), F)"
    rules = capacity(f"inputs: {{t: strut.size, F: strut.strength}}, formula: '{formula}'")
    assert one(check(rules, size="8 mm", strength="300 MPa").checks, "C").capacity == pytest.approx(72.3, rel=1e-3)


def test_symbols_of_the_caller_are_not_captured_by_those_of_the_callee(check):
    rules = capacity("inputs: {F_y: strut.elastic, sigma_e: strut.strength}, formula: 'johnson(F_y, sigma_e)'")
    assert one(check(rules, elastic="600 MPa", strength="300 MPa").checks, "C").capacity == pytest.approx(262.5)


def test_a_verdict_rests_on_the_basis_of_what_was_called(check):
    result = check(capacity(f"{BOTH}, formula: 'johnson(s, F)'"), elastic="300 MPa", strength="300 MPa")
    (note,) = one(result.checks, "C").rests_on
    assert (note.kind, "Johnson's parabola" in note.reason) == ("derived", True)


@pytest.mark.with_standards
def test_the_working_prints_the_formula_and_not_the_call(run):
    printed = run("calc", "dds-130-2/web_shear_strength", "tau_e=241.3 MPa", "F_y=315 MPa").out
    assert "F_y / sqrt(3) * (1 - F_y / sqrt(3) / (4 * tau_e))" in printed


GUARDED = "- {quantity: guarded, title: G, unit: MPa, inputs: {s: strut.elastic}, applies: s > 0, formula: s}\n"


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        (capacity(f"{BOTH}, formula: 'johnson(s) + F'"), r"johnson\(sigma_e, F_y\) takes 2 values, not 1"),
        (capacity(f"{BOTH}, formula: 'johnson(s / F, F)'"), r"unit mismatch: sigma_e of johnson\(sigma_e, F_y\)"),
        (capacity(f"{BOTH}, formula: 'johnson(s, F) / F'"), "unit mismatch"),
        (capacity(f"{BOTH}, applies: 'johnson(s, F) > 0', formula: s"), "only a quantity's own formula may call"),
        (capacity(f"{BOTH}, formula: 'guarded(s) + F'") + GUARDED, "'guarded' cannot be called"),
        (capacity(f"{BOTH}, formula: 'strut(s) + F'"), "'strut' cannot be called"),
        (capacity(f"{BOTH}, formula: 'capacity(s, F)'"), "a cycle"),
        (capacity(f"{BOTH}, formula: '{'johnson(' * 12}s{', F)' * 12}'"), "too long with its calls written out"),
    ],
)
def test_a_faulty_call_is_refused_with_its_line(check, rules, message):
    with pytest.raises(scantling.InputError, match=rf"rules\.yaml:10: .*{message}"):
        check(rules)


def test_a_pack_must_require_what_it_calls(check):
    with pytest.raises(scantling.InputError, match="unknown function 'johnson'"):
        check(capacity(f"{BOTH}, formula: 'johnson(s, F)'"), requires=())
