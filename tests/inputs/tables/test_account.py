"""What looks like a measurement and was not used withholds the pass. Remarks, dates and names withhold nothing."""

import json
import re
import shlex

import pytest
import yaml

import scantling
from survey_support import Page, gauges, verdicts, with_xlsxwriter

SOUND = "Name,Gauged (in)\nFrame 88,0.74\nFrame 91,0.73\n"
SOUND_PAGE = Page("Readings", [["Name", "Gauged (in)"], ["A", 0.74]])


def with_column(heading, first, second):
    return f"Name,Gauged (in),{heading}\nA,0.74,{first}\nB,0.73,{second}"


@pytest.fixture
def spec_file(stout, tmp_path):
    (path := tmp_path / "spec.yaml").write_text(json.dumps(stout))
    return path


@pytest.mark.parametrize(
    "text",
    [
        with_column("Dicke", "9.0", "9.5"),
        with_column("Dicke", "9", "12"),
        with_column("板厚", "9 mm", "n/a"),
        with_column("Толщина мм", "9.0", ""),
        with_column("Espesor", "3/8", "1/2"),
        with_column("Werte", "9.1/9.3", "9.0/9.2"),
        with_column("Pit depth (mm)", "1", "2"),
        with_column("Gauged thicknes (in)", "0.35", "0.74"),
        with_column("Max. diminution (in)", "0.4", "0.01"),
        with_column("Max. allow. dim.", "2.4", "2.4"),
        with_column("Comments", "0.35", "0.36"),
        with_column("Fwd (m)", "35", "41"),
        with_column("Profil", "W8x10", "W8x10"),
        with_column("Profil", "HP 80x5", "HP 80x5"),
        with_column("Werkstoff", "5456 plate", "OS"),
        with_column("Arrea", "hangar", "hangar"),
        with_column(",Remarks", "0.35,x", "0.36,y"),
        ",,Träger\nName,Gauged (in),Gauged web (in)\nA,0.74,0.25",
        "Name,Remarks\nA,sound",
        "Dicke (mm),Spacing (in)\n9,30\n8,30",
        f"Stelle,Dicke\nS1,8.9\n\n{SOUND}",
        f"{SOUND}\nStelle,Dicke\nS1,0.74",
        f"{SOUND}\nNote: frame 94 gauged again at 8.9 mm",
        f"{SOUND}Frame 94",
        f"{SOUND}\nFrame 94,",
        f"{SOUND}Hangar door,",
        f"{SOUND}\nFrame 94: no access",
        "Name,Gauged (in)\nPort,\nStarboard,0.74",
    ],
)
def test_no_pass(audit_of, text):
    audit = audit_of(text)
    assert audit.verdict == audit.worst.verdict == "incomplete"
    assert any(check.missing for check in audit.worst.checks)


@pytest.mark.sweep
@pytest.mark.parametrize(
    "text",
    [
        with_column("Remarks", "pitted to 2 mm", "see photo 3"),
        with_column("Bemerkung", "gut", "Rost"),
        with_column("Datum", "04.03.2026", "05.03.2026"),
        with_column("Date gauged", "2026-03-04", "3/5/26"),
        with_column("Jahr", "2025", "2026"),
        with_column("Lfd", "1", "2"),
        with_column("Bild", "0041", "0042"),
        with_column("Frame", "88", "91.5"),
        with_column("Frames", "0-6", "6-12"),
        with_column("Strake", "A", "B"),
        with_column("Reading no.", "14", "9"),
        with_column("Gauged by", "AB", "AB"),
        with_column("Area", "Aft end", "Midships"),
        with_column("Photo", "12", "7"),
        with_column("# Dicke", "9.0", "9.5"),
        f"File: AFT DECK\nVelocity: 0.2330 in/us\nCalibration block,0.500 in\n\n{SOUND}\nEnd of file: 2 readings",
        f"Ship,Invented\nLength,180.5\nBeam,26.8\nYear built,1987\n{SOUND}",
        f"{SOUND}Average,0.735\nTotal,1.47\nMin,0.73\nCount,2",
        f"{SOUND}Velocity,5920\nTemperature,21.5",
        f"{SOUND}\nSigned,,\nA. N. Other\nDate:,2026-03-04",
        f"{SOUND}Surveyor's signature: ________,Operator's signature: ________",
        f"{SOUND}\nAll readings were taken through the coating.",
    ],
)
def test_a_sound_survey_passes(audit_of, text):
    audit = audit_of(text)
    assert (audit.verdict, len(audit)) == ("pass", 2)


def test_a_minimum_that_is_less_than_every_reading_is_a_reading(audit_of):
    assert verdicts(audit_of(f"{SOUND}Minimum,0.35"))["Minimum"] == "fail"


def test_what_is_unread_hides_no_failure(audit_of):
    assert verdicts(audit_of("Name,Gauged (in),Dicke\nA,0.35,1.5\nB,0.74,2.5")) == {"A": "fail", "B": "incomplete"}


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("rows", "verdict"),
    [
        ([["Ship", "Invented"], ["Length (m)", 84.5], ["Breadth", 13.5], ["Rev", 1], ["Probe", "5 MHz"]], "pass"),
        ([["Schiff:", "Erfunden"], ["Breite:", 13.5], ["Baujahr", 1987]], "pass"),
        ([["Length", "Breadth", "Depth"], [84.5, 13.5, 7.2]], "pass"),
        ([], "pass"),
        ([["Stelle", "Dicke"], ["S1", 8.9]], "incomplete"),
        ([["Name", "Dicke"], ["Bug", 9], ["Heck", 12]], "incomplete"),
        ([["S1", 0.35]], "incomplete"),
        ([[0.35, 0.74]], "incomplete"),
        ([["Name", "Gauged"], ["S1", 0.35]], "incomplete"),
        ([["Stelle", "Profil"], ["S1", "W8x10"]], "incomplete"),
        ([["Location", "Gauged (in)"], ["S1", 0.35]], "fail"),
    ],
)
def test_another_sheet(stout, tmp_path, rows, verdict):
    path = with_xlsxwriter([Page("Other", rows), SOUND_PAGE], tmp_path / "t.xlsx")
    assert scantling.audit(stout, path).verdict == verdict
    assert scantling.audit(stout, path, survey={"ignore": "Other"}).verdict == "pass"


@pytest.mark.sweep
@pytest.mark.parametrize(
    "text",
    [
        "Name,Dicke (mm)\nA,9",
        'Stelle;Dicke "alt"\nA;9,0',
        "Name,Original (mm),板厚\nA,19,9.0",
        ",Messung\nName,vorn\nA,9.0",
    ],
)
def test_the_lines_that_the_message_prints_settle_the_heading(run, stout, spec_file, tmp_path, text):
    (table := tmp_path / "t.csv").write_text(text, encoding="utf-8")
    first = run("audit", spec_file, table)
    assert first.status in (2, 3)
    line, flag = re.search(r"spec  (survey: \{columns.*?\}\})  or give  (--map '.*?')", first.err).groups()
    assert gauges(scantling.audit(stout | yaml.safe_load(line), table), "mm") == {"A": ("fail", {"Plate thickness": 9})}
    assert run("audit", spec_file, table, *shlex.split(flag)).status == 1


def test_a_word_is_mapped_once_for_every_heading_cell_and_sheet(stout, tmp_path):
    rows = [["Stelle", "Teil", "Dicke (in)", "", "Farbe (µm)"], ["", "", "Bb", "Stb"], ["A", "Steg", 0.38, 0.39, 250]]
    words = {"Stelle": "name", "Teil": "part", "Dicke": "gauged", "Bb": "port", "Steg": "web", "Träger": "beams"}
    path = with_xlsxwriter([Page("Träger", rows)], tmp_path / "t.xlsx")
    audit = scantling.audit(stout, path, survey={"columns": words | {"Farbe (µm)": "ignore"}})
    web = "Beam section web thickness"
    assert gauges(audit) == {"A port": ("pass", {web: 0.38}), "A starboard": ("pass", {web: 0.39})}


def test_a_row_can_be_set_aside_and_the_account_says_so(audit_of):
    audit = audit_of(f"{SOUND}Test piece,0.25", ignore=["row 4"])
    assert audit.verdict == "pass"
    assert [(each.place.line, each.taken_as) for each in audit.account if each.kind == "row"] == [
        (4, "is set aside by the user")
    ]


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--map", "Dicke"], "must be a heading and its meaning"),
        (["--map", "Gauged (in)=colour"], "names no input"),
        (["--encoding", "klingon"], "is not known"),
        (["--dry-run", "--pdf", "x.pdf"], "checks nothing"),
    ],
)
def test_a_faulty_flag(run, spec_file, tmp_path, flags, cause):
    (table := tmp_path / "t.csv").write_text(SOUND)
    finished = run("audit", spec_file, table, *flags)
    assert (finished.status, cause in finished.err) == (2, True)


def test_a_code_page_can_be_named(run, spec_file, tmp_path):
    (table := tmp_path / "t.csv").write_bytes("Name;Gauged (mm)\nPokład wręg 88;18,5".encode("cp1250"))
    assert "--encoding windows-1250" in run("audit", spec_file, table).err
    finished = run("audit", spec_file, table, "--encoding", "windows-1250")
    assert ("Pokład wręg 88" in finished.out, finished.err) == (True, "")


def test_a_dry_run_shows_what_everything_was_taken_to_be_and_checks_nothing(run, spec_file, tmp_path):
    rows = [
        ["Deck survey"],
        [],
        ["Plate", "Org. Thk. (mm)", "Gauged P", "Gauged S", "Remarks"],
        ["A", 19, 9, 9, "x"],
        ["Average", 19, 9, 9],
    ]
    path = with_xlsxwriter([Page("Cover", [["Invented"]]), Page("TM1", rows)], tmp_path / "t.xlsx")
    finished = run("audit", spec_file, path, "--dry-run", "--json")
    assert (finished.status, finished.json["subjects"], "verdict" in finished.json) == (
        0,
        ["A port", "A starboard"],
        False,
    )
    assert {each["typed"]: each["taken_as"] for each in finished.json["account"]} == {
        "Cover": "is a cover or notes: it holds no measurements",
        "TM1": "is read",
        "Deck survey": "is a title or caption",
        "Average, 19, 9": "is a total or an average",
        "Plate": "is an identifier",
        "Org. Thk. (mm)": "gives plate thickness, as built, in mm",
        "Gauged P": "gives plate thickness, gauged, port, in mm",
        "Gauged S": "gives plate thickness, gauged, starboard, in mm",
        "Remarks": "is a remark or date",
    }
    assert run("audit", spec_file, path, "--json").json["account"] == finished.json["account"]
    assert "nothing was checked" in run("audit", spec_file, path, "--dry-run").out


@pytest.mark.parametrize(("text", "status"), [(with_column("Dicke", "9.0", "9.5"), 3), ("Stelle,Dicke\nA,9.0", 2)])
def test_a_dry_run_shows_what_stands_in_the_way(run, spec_file, tmp_path, text, status):
    (table := tmp_path / "t.csv").write_text(text)
    finished = run("audit", spec_file, table, "--dry-run")
    assert (finished.status, "looks like measurements" in finished.out, "--map" in finished.err) == (status, True, True)


def test_a_report_records_the_account_and_verifies_with_its_flags(run, spec_file, tmp_path):
    pytest.importorskip("weasyprint", exc_type=OSError)
    (table := tmp_path / "t.csv").write_text("Name,Dicke\nA,9\nAverage,9")
    pdf, page = tmp_path / "a.pdf", tmp_path / "a.html"
    flags = "--map", "Dicke=gauged thickness (mm)", "--report", "certificate", "--pdf", pdf
    assert run("audit", spec_file, table, *flags).status == 1
    assert run("verify", pdf).status == 0
    run("audit", spec_file, table, *flags[:2], "--html", page)
    assert all(words in page.read_text() for words in ("How the table was read", "It is a total or an average"))


@pytest.mark.sweep
@pytest.mark.parametrize(
    "text",
    [
        "Name,Gauged P (in),Gauged S (in),Max. allow. dim. (%)\nA,0.74,0.4,20\nB,n/a,0.7,20",
        "Name,Part,Original (mm),Loss (%)\nA,Plate,19,10\nA,Web,6.6,20\nB,Plate,12,5",
        "Name,Original (mm),Gauged,Diminution (%)\nA,19,18,5.3\nB,19,9,52.6",
        "Name,Gauged P (in),Gauged S (in),Dicke\nA,0.74,0.74,9.5",
        f"Stelle,Dicke\nS1,8.9\n\n{SOUND}",
    ],
)
def test_the_workbook_of_results_gives_the_same_when_it_is_audited(run, stout, spec_file, tmp_path, text):
    (table := tmp_path / "t.csv").write_text(text)
    run("audit", spec_file, table, "--xlsx", tmp_path / "out.xlsx")
    assert gauges(scantling.audit(stout, tmp_path / "out.xlsx")) == gauges(scantling.audit(stout, table))
