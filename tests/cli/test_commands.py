import subprocess
import sys

import pytest

import scantling
from support import COTTAGE, CUTTER, OILER, TIMBER, write_pack

PLATE = ["dds-130-2/plate_stress", "C_1=0.16", "P=15 kip", "psi=1.22", "C_0=2.8"]


def test_check_shows_the_verdict_and_the_margins(run):
    finished = run("check", CUTTER)
    (plating,) = [line for line in finished.out.splitlines() if "T-4 Plating stress  " in line]
    assert plating.split()[:2] == ["FAIL", "-0.21"]  # 145 / 181.8 - 1 = -0.2024, rounded toward failure
    assert finished.out.splitlines()[-1].startswith("Verdict: FAIL. Least margin")


def test_json_has_the_documented_keys(run):
    document = run("check", OILER, "--json").json
    plating = next(check for check in document["checks"] if check["rule"] == "dds-130-2/T-4")
    assert (document["format"], document["verdict"]) == (1, "pass")
    assert plating["case"] == {
        "spot": "Landing circle",
        "aircraft": "CH-46",
        "condition": "landing",
        "orientation": "athwartships",
        "gear": "main",
    }
    assert (plating["subject"], plating["unit"], plating["sensitive"]) == ("Main deck", "ksi", False)
    assert (plating["demand"], plating["capacity"]) == pytest.approx((12.1, 28), rel=0.01)
    assert plating["margin"] == pytest.approx(plating["capacity"] / plating["demand"] - 1)
    assert any("Figure 11" in each for each in plating["rests_on"])


def test_all_lists_every_case_and_agrees_with_the_api(run):
    listed = run("check", OILER, "--json", "--all").json["checks"]
    assert sum(check["rule"] == "dds-130-2/T-4" for check in listed) == 12 + 8 + 4
    assert [check["margin"] for check in listed] == [check.margin for check in scantling.check(OILER).all_checks()]


def test_an_incomplete_check_exits_3_and_names_the_input(run, tmp_path):
    spec = tmp_path / "spec.yaml"
    spec.write_text(OILER.read_text().replace(", primary_stress: 7.4 ksi", ""))
    finished = run("check", spec)
    assert finished.status == 3
    assert "decks.spots.primary_stress" in finished.out


def test_bad_input_exits_2_from_a_real_process(tmp_path):
    spec = tmp_path / "spec.yaml"
    spec.write_text(OILER.read_text().replace("0.75 in", "0.75 ksi"))
    finished = subprocess.run([sys.executable, "-m", "scantling", "check", spec], capture_output=True, text=True)
    assert (finished.returncode, finished.stdout) == (2, "")
    assert finished.stderr.startswith(f"{spec}:23: ")
    assert "Traceback" not in finished.stderr


def test_a_crash_is_not_mistaken_for_a_failing_structure(run, monkeypatch):
    monkeypatch.setattr("scantling.studies.studied.SpecEvaluation", None)
    assert run("check", OILER).status == 4


@pytest.mark.parametrize(
    ("arguments", "value", "unit"),
    [
        ([*PLATE, "t=0.75 in"], 11.154, "ksi"),
        ([*PLATE, "t=3/4", "in", "--unit", "psi"], 11154, "psi"),
        (["dds-130-2/P-3", *PLATE[1:], "plate_thickness=19.05 mm", "--units", "si"], 76.91, "MPa"),
        (["dds-130-2/tiedown_lever", "aircraft=CH-46", "Z_T=55 in"], 62.75, "in"),
        (["dds-130-2/stiffener.inertia", "section=W12x30 I-T", "b_e=30 in", "t=0.75 in"], 501.4, "in^4"),
    ],
)
def test_calc(run, arguments, value, unit):
    answer = run("calc", *arguments, "--json").json
    assert (answer["value"], answer["unit"]) == (pytest.approx(value, rel=1e-4), unit)


def test_calc_prints_its_working(run):
    assert "= 6 * 0.16 * 15 kip * 1.22 / (2.8 * (0.75 in)^2) = 11.15 ksi" in run("calc", *PLATE, "t=0.75 in").out


def test_calc_names_what_it_lacks(run):
    finished = run("calc", *PLATE, "--json")
    assert (finished.status, finished.json["value"], finished.json["missing"]) == (3, None, ["decks.plate.thickness"])


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["dds-130-2/plate_stres"], "did you mean 'plate_stress'"),
        ([*PLATE, "t=0.75"], "needs a unit"),
        ([*PLATE, "t=0 in"], "must be above 0"),
        ([*PLATE, "thicknes=1 in"], "unknown name 'thicknes'"),
        ([*PLATE, "t=1 in", "t=2 in"], "given twice"),
        ([*PLATE, "t=1 in", "plate_thickness=2 in"], "the same quantity"),
        ([*PLATE, "t=0.75 in", "--unit", "kip"], "not force"),
        (["dds-130-2/plate_allowable_stress", "material=OS"], "give condition="),
    ],
)
def test_calc_refuses(run, arguments, cause):
    finished = run("calc", *arguments)
    assert finished.status == 2
    assert cause in finished.err


def test_explain_runs_from_the_verdict_down_to_the_inputs(run):
    finished = run("explain", CUTTER, "dds-130-2/T-4")
    marks = ["FAIL", "f_p <= sigma_p", "f_p = 6 * C_1", "t = 9 mm", "R_L = 80.07 kN"]
    assert finished.status == 1
    assert sorted(marks, key=finished.out.index) == marks
    assert "cutter.yaml:21" in finished.out


def test_explain_another_case(run):
    case = ["--case", "condition=storm", "--case", "spot=Landing circle", "--case", "orientation=longitudinal"]
    explained = run("explain", OILER, "U-2", *case, "--json").json
    assert explained["demand"] == pytest.approx(14.4, rel=0.01)
    assert all(used < step["number"] for step in explained["working"] for used in step["uses"].values())


def test_explain_an_unknown_rule(run):
    finished = run("explain", OILER, "T-5")
    assert finished.status == 2
    assert "T-4" in finished.err


def test_rules_list_show_and_graph(run):
    assert "dds-130-2/plate_stress" in run("rules", "list", "dds-130-2").out
    assert "f_p = 6 * C_1 * P * psi / (C_0 * t^2)" in run("rules", "show", "dds-130-2/P-3").out
    assert '"dds-130-2/plate_stress" -> "dds-130-2/T-4";' in run("rules", "graph", "dds-130-2/T-4").out
    assert "Fire" in run("rules", "list", "timber", "--matrix", "--rules", TIMBER).out


@pytest.mark.sweep
def test_rules_test_passes_a_sound_pack_and_fails_a_wrong_example(run, tmp_path):
    assert run("rules", "test", "timber", "--rules", TIMBER).status == 0
    text = "- {quantity: q, title: Q, formula: 1.26, examples: [{source: A book, expect: '1.2'}]}\n"
    finished = run("rules", "test", "mine", "--rules", write_pack(tmp_path, text))
    assert finished.status == 1
    assert "rules.yaml:1: mine/q gives 1.26; A book has 1.2" in finished.out


def test_an_unrelated_standard_needs_no_python(run):
    (bending, _) = run("check", COTTAGE, "--rules", TIMBER, "--json").json["checks"]
    assert (bending["demand"], bending["capacity"]) == pytest.approx((6 * 2e6 / (50 * 200**2), 1.25 * 7.5))
