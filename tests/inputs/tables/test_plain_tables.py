"""Tables as surveyors and spreadsheets save them, and as they get them wrong."""

import datetime

import openpyxl
import pytest

import scantling
from support import OILER, SPECS, mapping_of, one

SURVEY = (SPECS / "oiler-survey.csv").read_text(encoding="utf-8")
HEADINGS, _, BODY = SURVEY.partition("\n")


@pytest.fixture
def table(tmp_path):
    def table(content):
        path = tmp_path / "table.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return table


@pytest.fixture
def workbook(tmp_path):
    def workbook(*rows):
        book = openpyxl.Workbook()
        book.active.title = "Cover"
        book.active.append(["Thickness survey, 2026"])
        sheet = book.create_sheet("Readings")
        for row in rows:
            sheet.append(row)
        book.save(tmp_path / "table.xlsx")
        return tmp_path / "table.xlsx"

    return workbook


def margins(path, spec=OILER):
    return {(check.subject, check.id): check.margin for check in scantling.audit(spec, path).checks}


@pytest.fixture(scope="module")
def expected():
    return pytest.approx(margins(SPECS / "oiler-survey.csv"))


FORMS = {
    "mark": SURVEY.encode("utf-8-sig"),
    "utf-16": SURVEY.replace(",", "\t").encode("utf-16"),
    "utf-16 with no mark": SURVEY.encode("utf-16-le"),
    "windows": SURVEY.replace("0.75", "¾").replace("\n", "\r\n").encode("cp1252"),
    "old mac": SURVEY.replace("\n", "\r"),
    "semicolons": SURVEY.replace(",", ";").replace(".", ","),
    "sep line": "sep=;\n" + SURVEY.replace(",", ";"),
    "titles": f"Survey of the deck, 2026\nName of ship:,Oiler\n\n{SURVEY}",
    "blank rows": SURVEY.replace("\n", "\n\n,,,,,,,,,\n"),
    "repeated headings": SURVEY.replace("Hangar bay", f"{HEADINGS}\nHangar bay"),
    "case and spacing": f"{HEADINGS.upper().replace(' ', '  ').replace(',', ' , ')}\n{BODY}",
    "snake case": f"{HEADINGS.replace(' (', '_').replace(')', '').replace(' ', '_').lower()}\n{BODY}",
    "square brackets": SURVEY.replace("(", "[").replace(")", "]"),
    "row of units": "Name,Deck,Area,X,Y,Z,Primary stress,Plate thickness,Gauged thickness,Stiffener spacing\n"
    f",,,ft,ft,ft,ksi,in,(in),[in]\n{BODY}",
    "units in cells": SURVEY.replace(",30\n", ",762 mm\n")
    .replace(",24\n", ",2 ft\n")
    .replace("spacing (in)", "spacing"),
    "a cell's unit first": SURVEY.replace("0.75,", "19.05 mm,"),
    "quoted": "\n".join(",".join(f'"{cell}"' for cell in line.split(",")) for line in SURVEY.splitlines()),
    "trailing commas": SURVEY.replace("\n", ",,\n"),
}


@pytest.mark.sweep
@pytest.mark.parametrize("form", FORMS)
def test_another_form_of_the_table_gives_the_same_results(table, expected, form):
    assert margins(table(FORMS[form])) == expected


def test_a_workbook_gives_the_same_results(workbook, expected):
    rows = [[float(cell) if cell[0].isdigit() else cell for cell in line.split(",")] for line in SURVEY.splitlines()]
    assert margins(workbook(["Survey"], [], *rows)) == expected


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Plate thickness", ["3/4 in", '3/4"', "¾ in", ".75in", "19.05 mm", "30.6#", "30.6 lb plate", "7.5e-1 in"]),
        ("Plate thickness (in)", ["3/4", "¾", ".75", "0.750", '3/4"']),
        ("Plate thickness (lb)", ["30.6"]),
        ("Stiffener span", ["10'-0\"", "10 ft 0 in", "10’ 0”", "3 048 mm", "120 in"]),
        ("Stiffener spacing", ["2 1/2 ft", "2-1/2'", "2½ ft", "2' 6\"", "2ft-6in"]),
        ("Stiffener", ['12" x 6½" x 30 I-T', "12x6.5x30# I/T", "W12x30 I-T"]),
        ("Plate material yield strength", ["34 KSI", "34000 psi", "234.42174796772 mpa"]),
    ],
)
def test_a_cell_takes_what_a_spec_takes(table, heading, cells):
    audit = scantling.audit(OILER, table(f"Name\t{heading}\n" + "".join(f"{n}\t{c}\n" for n, c in enumerate(cells))))
    least = scantling.check(OILER).least.margin
    assert [row.margin for row in audit.rows()] == pytest.approx([least] * len(cells))


def test_a_minus_sign_is_kept(table):
    audit = scantling.audit(OILER, table("Name,Y (ft)\nA,−20\nB,–20 ft\nC,-20"))
    assert {each.as_read("us") for each in audit.worst.inputs if each.place.file.endswith(".csv")} == {"-20 ft"}


def test_a_comma_follows_the_tables_other_numbers(table):
    def span(other):
        audit = scantling.audit(OILER, table(f"Name;Stiffener span (m);Spacing (m)\nA;1,500;{other}"))
        return next(each.value for each in audit.worst.inputs if each.path == "decks[A].stiffener.span")

    assert (span("0.3"), span("0,3")) == (1500, 1.5)
    (warning,) = scantling.audit(OILER, table("Name;Stiffener span (m);Spacing (m)\nA;1,500;1")).warnings
    assert (warning.place.line, "may mean 1.5 or 1500" in warning.message) == (2, True)


@pytest.mark.parametrize(
    ("heading", "cell", "cause"),
    [
        ("Thickness", "0.75", "needs a unit, as in 'Thickness (in)'"),
        ("Thickness (ksi)", "0.75", "wrong kind of unit"),
        ("Thickness (in),Plate thickness (in)", "0.7,0.7", "the same input"),
        ("Material", "OS", "may mean"),
        ("Aircraft maximum weight (tons)", "10", "long ton, short ton or tonne"),
    ],
)
def test_a_faulty_heading_refuses_its_table(run, table, heading, cell, cause):
    path = table(f"Name,{heading}\nPanel,{cell}\n")
    finished = run("audit", OILER, path)
    assert (finished.status, finished.out) == (2, "")
    assert finished.err.startswith(f"{path}:1: ")
    assert cause in finished.err


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("heading", "good", "bad", "cause"),
    [
        *(
            ("Thickness (in)", "0.75", cell, "not a number")
            for cell in ("mm", "<5 mm", "nan", "true", "n/a", "#DIV/0!")
        ),
        ("Thickness (in)", "0.75", "5 ksi", "wrong kind of unit"),
        ("Thickness (in)", "0.75", "0", "must be above 0"),
        ("Thickness (in)", "0.75", "-0.5", "must be above 0"),
        ("Thickness (in)", "0.75", "0,75", "to the right of the last heading"),
        ("Diminution (in),Remarks", "0.01,ok", "0,40,ok", "to the right of the last heading"),
        ("Thickness (in)", "0.75", '"0.75', "stray quote"),
        ("Stiffener spans", "15", "1.5", "whole number"),
        ("Thickness,Plate material", "30.6#,OS", "30.6#,5456 plate", "only steel plate"),
        ("Web thickness (in)", "0.26", "7", "the web is thicker than the flange is wide"),
        ("Aircraft cg offset (in)", "-", "400", "outside the gears"),
        ("Deck", "Main deck", "Main dek", "did you mean 'Main deck'?"),
        ("Stiffener", "W12x30 I-T", "W12x31 I-T", "unknown section"),
        ("Area", "hangar", "hanger", "did you mean 'hangar'?"),
        ("Spot", "Hangar", "Hanger", "did you mean 'Hangar'?"),
        ("Supports", "beams", "bulkheads", "yet a beam is given"),
        ("Girder gauged web (in)", "-", "0.3", "is missing"),
    ],
)
def test_a_bad_cell_spoils_its_own_row_alone(table, heading, good, bad, cause):
    audit = scantling.audit(OILER, table(f"Name,Gauged flange (in),{heading}\nPanel,0.44,{bad}\nSound,0.44,{good}\n"))
    spoilt, sound = audit.rows()
    assert [(row.name, row.verdict) for row in (spoilt, sound)] == [("Panel", "incomplete"), ("Sound", "pass")]
    assert audit.verdict == audit.worst.verdict == "incomplete"
    assert any(fault.place.line == 2 and cause in fault.message for fault in spoilt.faults)
    assert set(spoilt.faults) <= set(audit.warnings)


def test_every_fault_is_reported_at_once(run, table):
    text = SURVEY.replace("0.74", "x").replace("0.61", "x").replace("0.45", "-1").replace("deck,hangar", "deck,hanger")
    assert [int(line.split(":")[1]) for line in run("audit", OILER, table(text)).err.splitlines()] == [2, 3, 4, 5]


def test_an_unknown_name_is_reported_on_each_of_its_lines(run, table):
    err = run("audit", OILER, table("Name,Stiffener\nA,W99x1\nB,WT6x15\nC,W99x1")).err
    assert [int(line.split(":")[1]) for line in err.splitlines()] == [2, 4]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("Name,Paint,Thickness (in)\nA,Grey,0.7", ":1: warning: the column 'Paint' names no known input"),
        ("Name,Thickness (in)\nA,19", "the unit may be wrong"),
        ("Name,Spacing (mm)\nA,30", "the unit may be wrong"),
        ("Name,Gauged thickness (in)\nA,0.9", "above the as-built"),
        ("Name,Thickness (in)\nA,0.7\nA,0.6", "names are repeated"),
    ],
)
def test_a_likely_slip_gets_a_warning(run, table, text, warning):
    finished = run("audit", OILER, table(text))
    assert finished.status != 2
    assert warning in finished.err


@pytest.mark.parametrize(
    ("name", "encoding", "warns"),
    [
        ("Палуба", "cp1251", True),
        ("飞行甲板", "gbk", True),
        ("デッキ", "cp932", True),
        ("Pokład wręg", "cp1250", True),
        ("Příď", "cp1250", True),
        ("Güverte kıç", "cp1254", True),
        ("Größe – Ålesund ½", "cp1252", False),
        ("Палуба", "utf-8", False),
        ("Палуба", "utf-16", False),
    ],
)
def test_a_code_page_that_garbles_names_gets_a_warning(table, tmp_path, name, encoding, warns):
    spec = tmp_path / "spec.yaml"
    spec.write_bytes(OILER.read_text().replace("Fleet Oiler", name).encode(encoding))
    audit = scantling.audit(spec, table(f"Name,Thickness (in)\n{name},0.7\n".encode(encoding)))
    assert [warning.place.line for warning in audit.warnings if "UTF-8" in warning.message] == ([5, 2] if warns else [])


def test_names_are_kept_as_typed(table):
    names = ["045", "3.10", "no", "1:20", "-", "Ålesund ½"]
    audit = scantling.audit(OILER, table("Name,Thickness (in)\n" + "".join(f"{name},0.7\n" for name in names)))
    assert [row.name for row in audit.rows()] == names


@pytest.mark.parametrize("heading", ["Panel", "Panel ID", "Location"])
def test_a_first_column_of_names_may_have_any_heading(table, heading):
    audit = scantling.audit(OILER, table(f"{heading},Gauged thickness (in)\nA,0.4\nB,0.7"))
    assert ([row.name for row in audit.rows()], audit.warnings) == (["A", "B"], ())


def test_neither_an_empty_gauge_nor_a_dash_passes_on_the_as_built_thickness(run, table):
    finished = run("audit", OILER, table("Name,Gauged thickness (in)\nEmpty,\nShort\nDash,-"), "--json")
    verdicts = {row["name"]: row["verdict"] for row in finished.json["rows"]}
    assert (finished.status, verdicts) == (3, {"Empty": "incomplete", "Short": "incomplete", "Dash": "incomplete"})


def test_a_row_that_names_none_of_several_decks_takes_from_none(table):
    spec = mapping_of(OILER)
    spec["decks"].append(spec["decks"][0] | {"name": "Upper deck"})
    audit = scantling.audit(spec, table("Name,Gauged thickness (in)\nA,0.7\nUpper deck,0.7"))
    assert [one(row.checks, "T-4").verdict for row in audit.rows()] == ["incomplete", "pass"]
    assert "with no column 'Deck'" in audit.warnings[0].message


def test_a_workbooks_formula_with_no_value_and_its_date_are_named_by_their_cells(run, workbook):
    path = workbook(["Name", "Thickness (in)"], ["A", "=0.5+0.25"], ["B", 0.75], ["C", datetime.date(2026, 3, 4)])
    formula, date = run("audit", OILER, path).err.splitlines()
    assert formula.startswith(f"{path}:Readings!B2: ") and "no stored value" in formula
    assert date.startswith(f"{path}:Readings!B4: ") and "is a date" in date


def test_a_workbooks_numbers_keep_their_point_among_typed_commas(workbook):
    path = workbook(["Name", "Stiffener span (m)"], ["A", 3.048], ["B", "3,0480"], ["C", "3,048"])
    assert len({round(row.margin, 9) for row in scantling.audit(OILER, path).rows()}) == 1


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "no row has headings"),
        (b"a,b\n1,2\n", "no row has headings"),
        (HEADINGS, "no rows below the headings"),
        (b"\x89PNG\r\n\x1a\n\x00\x81", "is a picture"),
        (b"Name\x00\x01\x02", "not text"),
        (b"%PDF-1.7", "is a PDF"),
        (b"<html><table><tr><td>Name", "is a web page"),
        (b"PK\x03\x04 broken", "cannot be read as an .xlsx or .ods"),
        (b"\xd0\xcf\x11\xe0 old", "save it as .xlsx"),
    ],
)
def test_a_file_that_is_no_table(run, table, content, cause):
    finished = run("audit", OILER, table(content))
    assert (finished.status, cause in finished.err) == (2, True)


def test_a_users_text_cannot_drive_the_terminal(run, table):
    finished = run("audit", OILER, table('Name,Thickness (in),\x1b[2J\n"\x1b[31m[bold]A\nVerdict: PASS",0.3,x'))
    assert "\x1b" not in finished.out + finished.err
    assert "[bold]A" in finished.out
    assert [line[:13] for line in finished.out.splitlines() if line.startswith("Verdict:")] == ["Verdict: FAIL"]


@pytest.mark.parametrize("mark", ["x", "Z", "plate", "gauged"])
@pytest.mark.parametrize("first", ["", "Frame 1,0.74 in\n", "Frame 1,0.74 in\n\n"])
def test_a_word_in_place_of_a_reading_is_not_a_new_heading(audit_of, stout, first, mark):
    """Taken as one, `x` would make a position of each reading below it, and a wasted plate would pass."""
    text = f"Name,Gauged thickness\n{first}Frame 2,{mark}\nFrame 3,0.2 in\n"
    verdicts = {row.name: row.verdict for row in audit_of(text, stout | {"scope": {"rules": ["T-4"]}}).rows()}
    assert (verdicts["Frame 2"], verdicts["Frame 3"]) == ("incomplete", "fail")
