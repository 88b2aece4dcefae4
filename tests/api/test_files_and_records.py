"""A Result and an Audit write what the commands write, and give flat records."""

import shutil

import pytest

import scantling
from support import COTTAGE, OILER, SURVEY, TIMBER


@pytest.mark.parametrize("kind", ["pdf", "html", "xlsx"])
def test_a_result_writes_the_commands_bytes(kind, run, tmp_path, fixed_time, without_standards):
    run("check", COTTAGE, "--rules", TIMBER, f"--{kind}", tmp_path / "command")
    getattr(scantling.check(COTTAGE, rules=TIMBER), f"write_{kind}")(str(tmp_path / "program"))
    assert (tmp_path / "program").read_bytes() == (tmp_path / "command").read_bytes()


@pytest.mark.sweep
def test_an_audit_writes_the_commands_bytes(survey, run, tmp_path, fixed_time):
    files = "--xlsx", tmp_path / "a.xlsx", "--html", tmp_path / "a.html", "--report", "certificate"
    printed = run("audit", OILER, SURVEY, *files, "--json", "--all").out
    survey.write_xlsx(tmp_path / "b.xlsx")
    survey.write_html(tmp_path / "b.html", report="Certificate")
    survey.write_json(tmp_path / "b.json", all_cases=True)
    assert (tmp_path / "b.json").read_text() == printed
    for kind in ("xlsx", "html"):
        assert (tmp_path / f"a.{kind}").read_bytes() == (tmp_path / f"b.{kind}").read_bytes()


def test_no_file_replaces_an_input_even_from_another_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for file in (OILER, SURVEY):
        shutil.copy(file, tmp_path)
    audit = scantling.audit(OILER.name, SURVEY.name)
    monkeypatch.chdir(tmp_path.parent)
    for file in (OILER, SURVEY):
        with pytest.raises(scantling.InputError, match="an output never replaces one"):
            audit.worst.write_json(tmp_path / file.name)


def test_an_unknown_kind_of_report_writes_nothing(oiler, tmp_path):
    with pytest.raises(scantling.InputError, match="did you mean 'certificate'"):
        oiler.write_pdf(tmp_path / "a.pdf", report="certifcate")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("all_cases", [False, True])
@pytest.mark.parametrize("name", ["oiler", "survey"])
def test_records_are_the_jsons_checks_made_flat(name, all_cases, request):
    found = request.getfixturevalue(name)
    records, checks = found.to_records(all_cases=all_cases), found.to_dict(all_cases=all_cases)["checks"]
    assert {type(value) for record in records for value in record.values()} <= {str, float, int, bool, type(None)}
    assert len({tuple(record) for record in records}) == 1
    for record, check in zip(records, checks, strict=True):
        plain = {key: value for key, value in check.items() if not isinstance(value, list | dict)}
        assert record.keys() >= check.keys()
        assert record.items() >= (plain | check["case"]).items()
        assert record["rests_on"] == "; ".join(check["rests_on"])


def test_an_axis_named_like_a_key_does_not_replace_it():
    from scantling.output.json.records import records

    (record,) = records([{"unit": "ksi", "case": {"unit": "No. 2", "side": "port"}}])
    assert record == {"unit": "ksi", "case": "unit: No. 2; side: port", "case.unit": "No. 2", "side": "port"}


def test_a_record_for_each_row(survey):
    worst, *others = survey.row_records()
    assert (worst["name"], worst["line"], len(others)) == ("Frame 94 port", 4, 3)
    assert worst["plate thickness.loss"] == pytest.approx(0.625 - 0.45)
