import io
from zipfile import ZipFile

import openpyxl
import pytest

import scantling
from pdf_support import HOSTILE, cottage, saved
from scantling.output.xlsx import workbook
from support import OILER, SPECS, TIMBER


def records(sheet):
    headings, *rows = sheet.values
    return [dict(zip(headings, row, strict=True)) for row in rows]


def test_every_case_is_there_with_numbers_as_numbers_and_units_in_the_headings(run, tmp_path):
    spec = saved(tmp_path / "s.yaml", cottage({}, {"name": "Attic", "depth": None}))
    assert run("check", spec, "--rules", TIMBER, "--xlsx", tmp_path / "r.xlsx").status == 3
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    long, short, attic, _ = records(book["Cases, MPa"])
    assert [long[key] for key in ("Demand (MPa)", "Capacity (MPa)", "Margin")] == pytest.approx([3, 7.5, 1.5])
    assert (short["Duration"], short["Verdict"], short["Margin"]) == ("short", "pass", pytest.approx(0.5625))
    assert (attic["Verdict"], attic["Margin"]) == ("incomplete", None)
    assert "depth" in attic["Remarks"]
    assert records(book["Moments in the joists"])[1]["Midspan moment (kN*m)"] == pytest.approx(2)
    assert dict(book["Summary"].values)["Verdict"] == "incomplete"


def test_the_workbook_of_a_deck_has_all_its_cases_and_work_sheets(run, tmp_path):
    run("check", OILER, "--xlsx", tmp_path / "r.xlsx")
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    rows = [row for sheet in book if sheet.title.startswith("Cases") for row in records(sheet)]
    assert len(rows) == len(list(scantling.check(OILER).all_checks()))
    # Three spots with 3 x 2, 2 x 2 and 2 x 1 conditions and orientations, and two gears.
    assert sum(row["Rule"] == "dds-130-2/T-4" for row in rows) == 24
    assert len(records(book["Plate and stiffener stress anal"])) == 24


@pytest.mark.parametrize("name", [HOSTILE, "+1", "-A1", "@SUM(A1)", "#N/A", " =1", "<r>R&G</r>"])
def test_a_name_is_never_a_formula(run, tmp_path, name):
    spec = saved(tmp_path / "s.yaml", cottage({"name": name}, building={"name": name}, document={"marking": name}))
    assert run("check", spec, "--rules", TIMBER, "--xlsx", tmp_path / "r.xlsx").status == 0
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    assert {cell.data_type for sheet in book for row in sheet for cell in row} <= {"s", "n", "b"}
    assert records(book["Governing"])[0]["Subject"].strip() == name.replace("\x1b", r"\x1b").strip()


def test_rows_past_a_sheet_s_limit_go_on_in_another_and_titles_are_made_legal(monkeypatch):
    monkeypatch.setattr(workbook, "_MAX_ROWS", 3)
    long = workbook.Sheet("A/B: [a title longer than Excel will take]", ["n"], ([number] for number in range(7)))
    sheets = list(openpyxl.load_workbook(io.BytesIO(workbook.workbook_bytes([long]))))
    assert [[row["n"] for row in records(sheet)] for sheet in sheets] == [[0, 1, 2], [3, 4, 5], [6]]
    assert [sheet.title for sheet in sheets] == [f"A B a title longer than Excel {end}" for end in "w23"]


def test_a_marking_heads_every_printed_page():
    content = workbook.workbook_bytes([workbook.Sheet("A", ["n"], [])], marking="R&D, P&G &[Page]")
    assert "&amp;CR&amp;&amp;D, P&amp;&amp;G &amp;&amp;[Page]<" in (
        ZipFile(io.BytesIO(content)).read("xl/worksheets/sheet1.xml").decode().replace("\N{WORD JOINER}", "")
    )


@pytest.mark.sweep
@pytest.mark.parametrize(
    "command", [("check", SPECS / "sealift-cargo.yaml"), ("audit", OILER, SPECS / "oiler-survey.csv")]
)
def test_the_bytes_repeat_and_hold_no_date_but_the_source_s(run, tmp_path, monkeypatch, command):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    for name in ("a.xlsx", "b.xlsx"):
        run(*command, "--xlsx", tmp_path / name)
    assert (tmp_path / "a.xlsx").read_bytes() == (tmp_path / "b.xlsx").read_bytes()
    assert {each.date_time[0] for each in ZipFile(tmp_path / "a.xlsx").infolist()} == {1980}
    properties = openpyxl.load_workbook(tmp_path / "a.xlsx").properties
    assert {properties.created.isoformat(), properties.modified.isoformat()} == {"2023-11-14T22:13:20"}
