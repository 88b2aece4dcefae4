import json
import shutil
from importlib.metadata import version

import pytest
from pypdf import PdfWriter

from pdf_support import HOSTILE, cottage, reader, saved, timber_pdf
from support import COTTAGE, OILER, SPECS, TIMBER

FAILING = cottage({}, {"name": "Hall", "span": "6 m"})


@pytest.fixture(scope="module")
def certificate():
    return timber_pdf(FAILING, "certificate")


@pytest.fixture
def altered(certificate, tmp_path):
    """The certificate with text replaced in the embedded files whose names end so. No replacement removes the file."""

    def altered(*edits):
        writer = PdfWriter()
        writer.add_blank_page(100, 100)
        for name, (content,) in reader(certificate).attachments.items():
            for _, *change in (each for each in edits if name.endswith(each[0])):
                assert not change or change[0].encode() in content
                content = content.replace(*map(str.encode, change)) if change else None
            if content:
                writer.add_attachment(name, content)
        writer.write(tmp_path / "altered.pdf")
        return tmp_path / "altered.pdf"

    return altered


def test_a_failing_report_reproduces_from_the_pdf_alone(run, tmp_path, monkeypatch):
    work = tmp_path / "work"
    shutil.copytree(TIMBER, work / "timber")
    options = "--rules", work / "timber", "--report", "certificate", "--pdf", tmp_path / "r.pdf"
    assert run("check", saved(work / "spec.yaml", FAILING), *options).status == 1
    shutil.rmtree(work)
    finished = run("verify", tmp_path / "r.pdf")
    assert finished.status == 0
    assert all(text in finished.out for text in ("Reproduced", "FAIL", "rules are unchanged", "no digital signature"))


def test_an_audit_s_report_reproduces_with_its_table(run, tmp_path):
    table = shutil.copy(SPECS / "oiler-survey.csv", tmp_path / "survey.csv")
    assert run("audit", OILER, table, "--report", "certificate", "--pdf", tmp_path / "r.pdf").status == 1
    table.unlink()
    assert run("verify", tmp_path / "r.pdf").status == 0
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    for name, (content,) in reader((tmp_path / "r.pdf").read_bytes()).attachments.items():
        writer.add_attachment(name, content.rstrip().rpartition(b"\n")[0] if name.endswith(".csv") else content)
    writer.write(tmp_path / "short.pdf")
    assert run("verify", tmp_path / "short.pdf").status == 1


@pytest.mark.parametrize(
    ("edit", "said"),
    [
        (("results.json", '"verdict": "fail"', '"verdict": "pass"'), 'verdict: embedded "pass", now "fail"'),
        (("results.json", '"margin": 0.56', '"margin": 0.57'), "timber/4.1, Bedroom: margin: embedded 0.57"),
        (("results.json", '"subject": "Hall"', '"subject": "Den"'), "timber/4.1, Hall: embedded absent, now fail"),
        (("results.json", "The figure is lost.", "Printed."), "rests_on"),
        (("spec.yaml", "6 m", "5 m"), 'floors[Hall].span: typed: embedded "6 m", now "5 m"'),
        (("spec.yaml", "6 m", "6 kg"), "the embedded input is refused"),
    ],
)
def test_verify_says_what_differs(run, altered, edit, said):
    finished = run("verify", altered(edit))
    assert finished.status == 1
    assert all(text in finished.out for text in ("NOT REPRODUCED", said, "rules are unchanged"))


def test_verify_says_when_changed_rules_change_the_results(run, altered):
    found = run("verify", altered(("joists.yaml", "L^2 / 8", "L^2 / 10")), "--json")
    assert (found.status, found.json["reproduced"], found.json["changed_packs"]) == (1, False, ["timber"])
    assert any("margin" in each for each in found.json["differences"])


def test_rules_that_are_only_reworded_still_reproduce(run, altered):
    finished = run("verify", altered(("joists.yaml", "The figure is lost.", "The figure is missing.")))
    assert finished.status == 0
    assert "The rules have changed since the report was made (timber)." in finished.out


@pytest.mark.parametrize(("longest", "status"), [("7 m", 0), ("5 m", 1)])
def test_a_criterion_that_was_added_since_is_a_difference_unless_it_passes(run, altered, longest, status):
    added = f"- {{criterion: '9', title: Span, subject: floor, inputs: {{L: floor.span}}, require: L <= {longest}}}\n"
    found = run("verify", altered(("joists.yaml", '- criterion: "4.1"', f'{added}- criterion: "4.1"')), "--json")
    assert (found.status, found.json["later_criteria"]) == (status, ["timber/9"])
    assert found.json["differences"] == ["checks: timber/9, Hall: embedded absent, now fail"] * status


@pytest.mark.parametrize(("factor", "status"), [("1.01", 0), ("100", 1)])
def test_a_later_correction_is_a_difference_only_if_it_changes_a_verdict(run, altered, factor, status):
    added = f"- {{quantity: creep, title: Creep, formula: '{factor}'}}\n- quantity: floor_load"
    corrected = altered(
        ("joists.yaml", "- quantity: floor_load", added),
        ("joists.yaml", "L^2 / 8", "L^2 / 8 * k"),
        ("joists.yaml", "M_P: point_moment}", "M_P: point_moment, k: creep}"),
        ("pack.yaml", "pack: timber", f"pack: timber\ncorrections: {{{version('scantling')}: [creep]}}"),
    )
    found = run("verify", corrected, "--json")
    assert (found.status, found.json["later_corrections"]) == (status, ["Creep"])
    assert any("pass by the report's rules, now fail" in each for each in found.json["differences"]) == bool(status)


def test_a_check_cut_from_the_results_is_missed_even_under_other_rules(run, altered):
    cut = "results.json", '"rule": "timber/4.1", "title": "Bending", "clause": "4.1", "subject": "Hall"'
    other = '"rule": "timber/5.1", "subject": "Hall"'
    finished = run("verify", altered((*cut, other), ("scantling.json", '"rules_digest": "', '"rules_digest": "0')))
    assert finished.status == 1
    assert "timber/4.1, Hall: embedded absent, now fail" in finished.out


@pytest.mark.parametrize(
    ("edit", "said"),
    [
        (("scantling.json",), "embeds no Scantling results"),
        (("spec.yaml",), '"spec.yaml" has been removed'),
        (("scantling.json", '"format": 1', '"format": 2'), "later version"),
        (("results.json", '"checks": [', '"checks": [['), "not valid JSON"),
        (("results.json", '"checks": [', '"checks": [7, '), "not Scantling's results"),
    ],
)
def test_a_stripped_or_damaged_report_is_bad_input(run, altered, edit, said):
    finished = run("verify", altered(edit))
    assert (finished.status, finished.out) == (2, "")
    assert said in finished.err


@pytest.mark.parametrize("share", [0, 0.01, 0.6])
def test_what_is_no_whole_pdf_is_bad_input(run, tmp_path, certificate, share):
    (tmp_path / "cut.pdf").write_bytes(certificate[: int(share * len(certificate))])
    finished = run("verify", tmp_path / "cut.pdf")
    assert finished.status == 2
    assert finished.err.count("\n") == 1


@pytest.fixture
def diff(run, tmp_path):
    def diff(old, new, *options):
        files = (saved(tmp_path / f"{name}.yaml", spec) for name, spec in (("old", old), ("new", new)))
        return run("diff", *files, "--rules", TIMBER, *options)

    return diff


def test_flipped_verdicts_come_first_and_then_margins_and_inputs(diff):
    old = cottage({}, {"name": "Hall"}, {"name": "Den"}, {"name": "Porch"})
    new = cottage({"span": "3 m"}, {"name": "Hall", "span": "6 m"}, {"name": "Den"})
    finished, found = diff(old, new), diff(old, new, "--json").json
    assert finished.status == 1
    order = ["PASS -> FAIL", "Changed verdicts", "Hall", "Porch", "Changed margins", "Bedroom", "Changed inputs"]
    assert sorted(order, key=finished.out.index) == order
    assert "Den" not in finished.out
    assert [(each["subject"], each["new"] and each["new"]["verdict"]) for each in found["verdicts"]] == [
        ("Hall", "fail"),
        ("Porch", None),
    ]
    # The stress goes as the square of the span.
    assert found["margins"][0]["new"]["margin"] == pytest.approx(9.375 / (6 * 9 / 16) - 1)
    assert {"path": "floors[Hall].span", "old": "4 m", "new": "6 m"} in found["inputs"]


def test_the_same_floor_in_other_words_and_order_is_no_change(diff):
    finished = diff(cottage({}, {"name": "Hall"}), cottage({"name": "Hall", "span": "400 cm"}, {"wood": "whitewood"}))
    assert finished.status == 0
    assert "No verdict, margin or input has changed." in finished.out


def test_a_pass_that_turns_sensitive_and_a_narrowed_scope_are_changes(diff):
    found = diff(cottage(), cottage({"span": "4.8 m"}, scope={"omit": ["5.1"], "reason": "Later"}), "--json").json
    assert [each["new"]["sensitive"] for each in found["verdicts"]] == [True]
    assert {"path": "scope.omit", "old": None, "new": "5.1"} in found["inputs"]


def test_specs_results_and_pdfs_compare_with_one_another(run, tmp_path, certificate):
    spec = saved(tmp_path / "spec.yaml", FAILING)
    (tmp_path / "report").write_bytes(certificate)
    (tmp_path / "spec.json").write_text(json.dumps(FAILING))
    # Windows PowerShell saves redirected output as UTF-16.
    (tmp_path / "all.txt").write_text(run("check", spec, "--rules", TIMBER, "--json", "--all").out, encoding="utf-16")
    for name in ("report", "spec.json", "all.txt"):
        assert run("diff", tmp_path / name, spec, "--rules", TIMBER).status == 0
        assert run("diff", COTTAGE, tmp_path / name, "--rules", TIMBER).status == 1


@pytest.mark.parametrize("text", ['{"verdict": "pass"}', '{"verdict": "pass", ', "%PDF-1.7 and no more", ""])
def test_diff_refuses_what_is_none_of_them(run, tmp_path, text):
    (tmp_path / "odd").write_text(text)
    finished = run("diff", tmp_path / "odd", COTTAGE, "--rules", TIMBER)
    assert (finished.status, finished.out) == (2, "")
    assert "odd" in finished.err


def test_a_name_stays_text_in_a_diff(diff):
    out = diff(cottage(), cottage({"name": HOSTILE + "[bold]"})).out
    assert "\x1b" not in out
    assert "[bold]" in out
