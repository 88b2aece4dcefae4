"""What users of release 0.1 stored still opens whole, and what they programmed against is still there.

record.py made the folder release-0.1 with that release. Names under `given` and `calc` are held in tests/rulebook.
"""

import gzip
import json
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest
import typer.main

from compatibility.record import commands
from scantling.cli import app
from scantling.rulebook.book import ids_of, load_rulebook
from scantling.rulebook.nodes import Rule

RELEASE = Path(__file__).with_name("release-0.1")
INTERFACE = json.loads((RELEASE / "interface.json").read_text())
RUNS = INTERFACE["runs"]
RESULTS = [name for name, each in RUNS.items() if each["command"].startswith(("check", "audit"))]
# The run whose results each PDF embeds.
REPORTS = {"check.pdf": "fleet-oiler", "audit.pdf": "audit", "own-pack.pdf": "cottage"}
# Their rules have been corrected and added to, so they are held to being read and judged, and not to their verdicts.
REJUDGED = ("hydrofoil", "hydrofoil-panels")
# The stiffener's buckling strength has been corrected by under 1 %, which `diff` must show.
CORRECTED = "dds-130-2/Q-buckling"
QUICK = ("fleet-oiler", "sealift-cargo", "audit", "calc", "explain")


@pytest.fixture(autouse=True)
def in_the_release_s_folder(monkeypatch):
    monkeypatch.chdir(RELEASE)


def stored(name):
    return gzip.decompress((RELEASE / "results" / f"{name}.json.gz").read_bytes())


def key_paths(value, path=""):
    """Such as .checks[].case.spot, for every key at any depth."""
    if isinstance(value, list):
        return set().union(*(key_paths(each, f"{path}[]") for each in value))
    if isinstance(value, dict):
        return {path}.union(*(key_paths(each, f"{path}.{key}") for key, each in value.items()))
    return {path.removesuffix("[]")}


def verdicts(results):
    return {(check["rule"], check["subject"]): check["verdict"] for check in results["checks"]}


def inputs(results):
    return {each["path"]: (each["typed"], pytest.approx(each["si"])) for each in results["inputs"]}


def marked(name):
    return pytest.param(name, marks=() if name in QUICK else pytest.mark.sweep)


@pytest.mark.parametrize("name", [marked(name) for name in RUNS if name not in (*REJUDGED, "verify")])
def test_a_command_gives_the_same_status_verdicts_and_keys(run, name):
    then, finished = json.loads(stored(name)), run(*RUNS[name]["command"].split(), "--json")
    assert finished.status == RUNS[name]["status"]
    assert key_paths(then) - key_paths(finished.json) == set()
    if name in RESULTS:
        assert inputs(then) == inputs(finished.json)
        assert (finished.json["unread"], finished.json["doubts"]) == ([], then["doubts"])
        assert verdicts(then).items() - verdicts(finished.json).items() == set()


@pytest.mark.parametrize("name", [marked(name) for name in REJUDGED])
def test_a_hydrofoil_is_read_whole_and_judged(run, name):
    then, finished = json.loads(stored(name)), run(*RUNS[name]["command"].split(), "--json")
    now = finished.json
    assert finished.status == {"pass": 0, "fail": 1, "incomplete": 3}[now["verdict"]]
    assert inputs(then) == inputs(now)
    judged = [{subject for (_, subject), v in verdicts(each).items() if v != "not-applicable"} for each in (then, now)]
    assert judged[0] <= judged[1]


@pytest.mark.parametrize("name", RESULTS)
def test_diff_reads_every_check_and_input_of_stored_results(run, name, tmp_path):
    results = json.loads(stored(name))
    (tmp_path / "old.json").write_bytes(stored(name))
    (tmp_path / "none.json").write_text(json.dumps(results | {"checks": [], "inputs": []}))
    assert run("diff", tmp_path / "old.json", tmp_path / "old.json").status == 0
    changes = run("diff", tmp_path / "old.json", tmp_path / "none.json", "--json").json
    applying = {key: verdict for key, verdict in verdicts(results).items() if verdict != "not-applicable"}
    assert {(each["rule"], each["subject"]): each["old"]["verdict"] for each in changes["verdicts"]} == applying
    assert len(changes["inputs"]) == len(results["inputs"])


@pytest.mark.parametrize("report", REPORTS)
def test_diff_finds_in_a_pdf_the_results_of_its_run(run, report, tmp_path):
    (tmp_path / "old.json").write_bytes(stored(REPORTS[report]))
    changes = run("diff", f"reports/{report}", tmp_path / "old.json", "--json").json
    assert changes["verdicts"] == changes["margins"] == []


def test_diff_compares_a_pdf_with_today_s_run_of_its_spec(run):
    changes = run("diff", "reports/check.pdf", "specs/fleet-oiler.yaml", "--json").json
    assert changes["inputs"] == []
    assert CORRECTED in {each["rule"] for each in changes["margins"]}


@pytest.mark.parametrize("report", ["check.pdf", pytest.param("audit.pdf", marks=pytest.mark.sweep)])
def test_verify_reproduces_a_report_and_names_the_later_correction(run, report):
    finished = run("verify", f"reports/{report}", "--json")
    assert (finished.status, finished.json["made_with"], finished.json["differences"]) == (0, "0.1.0", [])
    assert finished.json["later_corrections"] == ["Share of Euler's stress at which the stiffener buckles"]
    assert key_paths(json.loads(stored("verify"))) <= key_paths(finished.json)


@pytest.mark.sweep
def test_verify_reproduces_a_report_from_the_user_s_own_pack(run):
    assert run("verify", "reports/own-pack.pdf").status == 0


@pytest.mark.sweep
def test_the_examples_in_a_user_s_packs_still_hold(run, without_standards):
    assert run("rules", "test", "timber", "--rules", "packs").status == 0
    assert run("rules", "test", "tanks", "--rules", "packs").status == 0


@pytest.mark.sweep
def test_a_user_s_program_prints_what_it_did():
    done = subprocess.run([sys.executable, "program.py"], capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, (RELEASE / "program.txt").read_text()), done.stderr


@pytest.mark.parametrize(("module", "names"), INTERFACE["modules"].items())
def test_a_module_keeps_its_names(module, names):
    assert [name for name in names if not hasattr(import_module(module), name)] == []


@pytest.mark.parametrize(("name", "then"), INTERFACE["commands"].items())
def test_a_command_keeps_its_flags_and_arguments(name, then):
    now = commands(typer.main.get_command(app))[name]
    assert set(then["flags"]) <= set(now["flags"])
    (required, allowed), (required_now, allowed_now) = then["arguments"], now["arguments"]
    assert required_now <= required and allowed <= allowed_now


def test_an_incomplete_check_still_exits_with_3(run, tmp_path):
    lines = (RELEASE / "specs" / "fleet-oiler.yaml").read_text().splitlines()
    (tmp_path / "spec.yaml").write_text("\n".join(line for line in lines if "stiffener:" not in line))
    assert run("check", tmp_path / "spec.yaml").status == 3


def test_every_criterion_and_every_number_of_a_rule_is_still_there():
    book = load_rulebook()
    assert set(INTERFACE["criteria"].split()) - {each.key for each in book.criteria} == set()
    now = {f"{each.pack}/{id_}" for each in book.nodes.values() if isinstance(each, Rule) for id_ in ids_of(each)}
    # One that has moved to another pack must be found under its old name.
    assert all(book.find(reference) for reference in set(INTERFACE["ids"].split("; ")) - now)
