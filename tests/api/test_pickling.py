"""Whatever the API returns or raises can cross a process pool."""

import copy
import dataclasses
import multiprocessing
import pickle
import shutil
from concurrent.futures import ProcessPoolExecutor

import pytest

import scantling
from support import COTTAGE, CUTTER, OILER, SURVEY, TIMBER, mapping_of


def sent(thing):
    return pickle.loads(pickle.dumps(thing))


def test_a_pickled_result_is_small_and_needs_no_second_evaluation(oiler, monkeypatch):
    data = pickle.dumps(oiler)
    assert len(data) < 100_000
    monkeypatch.setattr("scantling.result.source.result_of", None)
    again = sent(pickle.loads(data))
    assert (repr(again), again.checks, again.least, again.doubts) == (repr(oiler), oiler.checks, oiler.least, ())
    assert again.to_records() == oiler.to_records()
    assert not hasattr(again, "_repr_png_")


@pytest.mark.parametrize("as_mapping", [False, True])
def test_it_writes_the_same_report_when_its_files_have_gone(as_mapping, tmp_path, fixed_time, without_standards):
    inputs = tmp_path / "inputs"
    shutil.copytree(TIMBER, inputs / "timber")
    spec = shutil.copy(COTTAGE, inputs)
    result = scantling.check(mapping_of(spec) if as_mapping else spec, rules=inputs)
    shutil.rmtree(inputs)
    result.write_html(tmp_path / "before.html")
    sent(result).write_html(tmp_path / "after.html")
    assert (tmp_path / "after.html").read_bytes() == (tmp_path / "before.html").read_bytes()
    sent(result).write_pdf(tmp_path / "after.pdf", "certificate")
    assert scantling.verify(tmp_path / "after.pdf").reproduced


def test_it_is_not_worked_out_again_under_other_rules(oiler, monkeypatch):
    again = sent(oiler)
    monkeypatch.setattr("scantling.result.source.version", lambda _: "9.9")
    assert again.verdict == "pass"
    with pytest.raises(scantling.InputError, match="check it again"):
        again.to_dict()


def test_an_audit_keeps_its_settings_and_drops_its_progress():
    rows = [{"Name": "A", "Dicke": 0.7}, {"Name": "B", "Dicke": 0.3}]
    survey = {"columns": {"Dicke": "gauged thickness (in)"}}
    audit = scantling.audit(OILER, rows, survey=survey, progress=lambda *_: None)
    assert (repr(sent(audit)), sent(audit).account) == (repr(audit), audit.account)
    assert sent(audit).checks == audit.checks
    assert scantling.explain(sent(audit.worst), "T-4") == scantling.explain(audit.worst, "T-4")


@pytest.mark.sweep
@pytest.mark.parametrize(
    "make",
    [
        lambda result, _: result.checks,
        lambda result, _: (result.least, result.rests_on, result.failure_modes),
        lambda _, audit: (list(audit.rows()), audit.account),
        lambda result, _: scantling.explain(result, "T-4"),
        lambda result, _: scantling.capability(result),
        lambda result, _: scantling.impact(result),
        lambda result, _: scantling.diff(result, CUTTER),
        lambda *_: scantling.size(OILER, keep="stiffener"),
        lambda *_: scantling.calc("dds-130-2/tiedown_lever", aircraft="CH-46", Z_T="55 in"),
        lambda *_: scantling.dry_run(OILER, SURVEY),
    ],
)
def test_everything_else_pickles_and_copies(make, oiler, survey):
    thing = make(oiler, survey)
    assert sent(thing) == copy.copy(thing) == copy.deepcopy(thing) == thing


def test_results_and_checks_cannot_be_changed(oiler, survey):
    for thing in (oiler, survey, copy.deepcopy(oiler), sent(oiler), sent(survey), sent(oiler.least)):
        with pytest.raises(AttributeError):
            thing.verdict = "fail"
    with pytest.raises(TypeError):
        sent(oiler.least).case["condition"] = "calm"
    assert dataclasses.asdict(oiler.least)["case"] == oiler.least.case
    assert sent(oiler.least) in set(oiler.checks)


@pytest.mark.parametrize(
    "call", [lambda: scantling.check({"dekcs": []}), lambda: scantling.audit(OILER, [{"colour": "grey"}])]
)
def test_errors_pickle(call):
    with pytest.raises(scantling.InputError) as raised:
        call()
    for again in (sent(raised.value), copy.copy(raised.value), copy.deepcopy(raised.value)):
        assert (again.problems, str(again)) == (raised.value.problems, str(raised.value))


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods()[:2])
def test_a_process_pool(method, oiler):
    with ProcessPoolExecutor(1, multiprocessing.get_context(method)) as pool:
        assert pool.submit(scantling.check, OILER).result().checks == oiler.checks
        assert pool.submit(scantling.explain, oiler, "T-4").result() == scantling.explain(oiler, "T-4")
        assert isinstance(pool.submit(scantling.check, {}).exception(), scantling.InputError)
