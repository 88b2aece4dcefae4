"""Each function gives what its command prints, from the arguments that a program would have to hand."""

import inspect
import pkgutil
import subprocess
import sys
import typing

import numpy as np
import pytest

import scantling
from support import COTTAGE, CUTTER, OILER, SURVEY, TIMBER, mapping_of, one, write_pack

PLATE = {"C_1": 0.16, "P": "15 kip", "psi": np.float64(1.22), "C_0": 2.8}
STRESS = 6 * 0.16 * 15 * 1.22 / (2.8 * 0.75**2)


def thinner():
    spec = mapping_of(OILER)
    spec["decks"][0]["plate"]["thickness"] = "3/8 in"
    return spec


@pytest.mark.parametrize("name", scantling.__all__)
def test_every_public_name_is_documented_and_typed(name):
    thing = getattr(scantling, name)
    assert thing is getattr(scantling.api, name)
    assert inspect.getdoc(thing)
    if inspect.isfunction(thing):
        assert set(typing.get_type_hints(thing)) == {*inspect.signature(thing).parameters, "return"}


def test_no_module_can_hide_a_function():
    modules = {each.name for package in (scantling, scantling.api) for each in pkgutil.iter_modules(package.__path__)}
    assert not modules & {*scantling.__all__, "rules"}


def test_there_is_one_result_class(oiler, survey):
    from scantling.result import Result

    assert Result is scantling.Result
    assert type(oiler) is type(survey.worst) is Result


def test_importing_is_lazy():
    code = (
        "import sys, scantling; assert 'numpy' not in sys.modules;"
        f"scantling.check({str(OILER)!r}).to_records();"
        "print([m for m in sys.modules if m.startswith(('pandas', 'jinja2', 'rich', 'scantling.studies.audit'))])"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "[]\n"


def test_calc_takes_keywords_or_a_mapping():
    by_keyword = scantling.calc("dds-130-2/plate_stress", **PLATE, t="0.75 in")
    mixed = scantling.calc("dds-130-2/P-3", PLATE, t="19.05 mm", unit="psi")
    assert (by_keyword.value, by_keyword.unit, by_keyword.verdict) == (pytest.approx(STRESS), "ksi", None)
    assert (mixed.value, mixed.unit) == (pytest.approx(1000 * STRESS), "psi")
    assert repr(by_keyword) == "<Calculation dds-130-2/plate_stress: 11.15 ksi>"
    assert by_keyword.to_records()[-1]["value"] == pytest.approx(STRESS)


def test_calc_names_what_it_lacks():
    found = scantling.calc("dds-130-2/plate_stress", PLATE)
    assert (found.value, found.verdict, found.to_dict()["missing"]) == (None, "incomplete", ["decks.plate.thickness"])


def test_explain_takes_a_spec_a_result_or_a_check(oiler, run):
    found = scantling.explain(OILER, "T-4")
    assert found.check == one(oiler.checks, "T-4")
    assert found.to_dict() == run("explain", OILER, "T-4", "--json").json
    landing = scantling.explain(oiler, "T-4", subject="Main deck", case={"condition": "landing"}).check
    cases = [each for each in oiler.all_checks() if each.id == "T-4" and each.case["condition"] == "landing"]
    assert landing.margin == min(each.margin for each in cases)
    assert scantling.explain(oiler, cases[-1]).check == cases[-1]
    assert scantling.explain(oiler, oiler.least).margin == oiler.least.margin


def test_size_finds_a_design_that_passes_when_written(tmp_path):
    found = scantling.size(thinner(), keep="stiffener", margin=np.float32(0))
    present, lightest, *_ = found.to_records()
    assert (found.verdict, present["verdict"], lightest["verdict"]) == ("pass", "fail", "pass")
    assert lightest["plate"] == found.subjects[0].lightest.sizes["plate"]
    written = found.write_spec(tmp_path / "sized.yaml")
    assert written.verdict == "pass"
    assert written.checks == scantling.check(tmp_path / "sized.yaml").checks


def test_capability_names_each_margin(oiler):
    record = next(each for each in scantling.capability(oiler).to_records() if each["Aircraft"] == "CH-46")
    assert (record["subject"], record["Landing"]) == ("Main deck", "pass")
    assert record["Parked, storm sea: margin"] == pytest.approx(oiler.least.margin)


def test_diff_takes_results_specs_and_saved_results(oiler, survey, tmp_path):
    oiler.write_json(tmp_path / "old.json")
    for same in (OILER, mapping_of(OILER), oiler.to_dict(all_cases=True), tmp_path / "old.json"):
        assert not scantling.diff(oiler, same)
    assert not scantling.diff(survey, survey.to_dict())
    changes = scantling.diff(oiler, thinner())
    assert [(each.old, each.new) for each in changes.inputs] == [("0.75 in", "3/8 in")]
    plating = next(each for each in changes.to_records() if each["rule"] == "dds-130-2/T-4")
    assert (plating["old.verdict"], plating["new.verdict"]) == ("pass", "fail")


def test_the_json_has_warnings_under_both_names():
    spec = mapping_of(OILER) | {"scope": {"rules": ["T-4"]}}
    spec["decks"][0]["plate"]["thickness"] = "12 in"
    result = scantling.check(spec)
    document = result.to_dict()
    assert document["warnings"] == document["doubts"] == [str(each) for each in result.warnings] != []


def test_a_dry_run(run):
    found = scantling.dry_run(OILER, SURVEY)
    assert (len(found.subjects), found.withheld, found.errors) == (4, 0, ())
    assert found.to_dict() == run("audit", OILER, SURVEY, "--dry-run", "--json").json
    assert scantling.dry_run(OILER, [{"colour": "grey"}]).errors


def test_the_packs_own_functions(without_standards, tmp_path):
    assert scantling.check_rules("timber", rules=TIMBER)
    text = "- {quantity: q, title: Q, formula: 1.26, examples: [{source: A book, expect: '1.2'}]}\n"
    wrong = scantling.check_rules("mine", rules=write_pack(tmp_path, text))
    assert (bool(wrong), wrong.examples_failed) == (False, 1)
    assert scantling.list_rules("mine", rules=tmp_path)["mine"].to_records()[0]["Name"] == "mine/q"
    assert "1.26" in scantling.show_rule("mine/q", rules=tmp_path)
    assert '"mine/q"' in scantling.graph_rules("mine/q", rules=tmp_path)
    assert mapping_of(COTTAGE).keys() <= scantling.schema(rules=TIMBER)["properties"].keys()


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda _: scantling.check(3), "spec must be a path or a mapping, not int"),
        (lambda _: scantling.check(OILER, rules=[3]), "rules must be a path"),
        (lambda _: scantling.calc("dds-130-2/plate_stress", PLATE, t=0.75), "needs a unit"),
        (lambda _: scantling.calc("dds-130-2/plate_stress", PLATE, t=None), "'t' has no value"),
        (lambda _: scantling.calc("dds-130-2/plate_stress", PLATE, psi=1), "'psi' is given twice"),
        (lambda _: scantling.calc("dds-130-2/plate_stress", psi=float("nan")), "not a number"),
        (lambda _: scantling.calc("dds-130-2/plate_stress", ["t=1 in"]), "must be a mapping"),
        (lambda _: scantling.calc("dds-130-2/plate_stress", units="metric"), "'us' or 'si'"),
        (lambda result: scantling.explain(result, "T-5"), "did you mean 'T-4'"),
        (lambda result: scantling.explain(result, "T-4", case={"condition": "strom"}), "'condition=storm'"),
        (lambda result: scantling.explain(result, "T-4", rules=TIMBER), "give rules with a spec"),
        (lambda _: scantling.size(CUTTER, margin="10%"), "a number of 0 or more"),
        (lambda _: scantling.size(CUTTER, margin=float("nan")), "a number of 0 or more"),
        (lambda _: scantling.size(CUTTER, keep="plat"), "did you mean 'plate'"),
        (lambda _: scantling.capability({"format": 1, "units": "si"}), "nothing that has a capability table"),
        (lambda result: scantling.diff(result, None), "new must be a path"),
        (lambda result: scantling.diff(result, {"verdict": "pass"}), "not Scantling's results"),
        (lambda _: scantling.verify(b"%PDF-1.7"), "not a PDF that can be read"),
        (lambda _: scantling.init("dek"), "did you mean 'deck'"),
    ],
)
def test_bad_arguments_are_input_errors(oiler, call, cause):
    with pytest.raises(scantling.InputError, match=cause):
        call(oiler)


@pytest.mark.sweep
def test_a_type_checker_sees_the_api_from_outside(tmp_path):
    mypy = pytest.importorskip("mypy.api")
    program = tmp_path / "program.py"
    program.write_text(
        "import scantling\n"
        "result = scantling.check('a.yaml')\n"
        "result.write_pdf('a.pdf', report='certificate')\n"
        "margin: float | None = scantling.size('a.yaml').subjects[0].passing[0].margin\n"
        "scantling.audit('a.yaml', [{'name': 'A'}]).to_records()\n"
        "result.verdikt\n"
        "scantling.chek\n"
        "scantling.verify(result)\n"
    )
    faults = [line for line in mypy.run(["--strict", str(program)])[0].splitlines() if ": error:" in line]
    assert [fault.split(":")[1] for fault in faults] == ["6", "7", "8"]


def test_a_report_of_a_mapping_is_reproduced(tmp_path):
    """The oiler's own aircraft are read before the keys that are written above them."""
    scantling.check(mapping_of(OILER) | {"scope": {"rules": ["T-4"]}}).write_pdf(tmp_path / "a.pdf", "certificate")
    assert scantling.verify(tmp_path / "a.pdf").differences == ()
