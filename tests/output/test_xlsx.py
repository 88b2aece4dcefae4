import io

import openpyxl
import pytest

import scantling
from pdf_support import HOSTILE, cottage, saved
from scantling.output.xlsx import workbook
from support import OILER, TIMBER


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


@pytest.mark.parametrize("name", [HOSTILE, "+1", "-A1", "@SUM(A1)", "#N/A", " =1"])
def test_a_name_is_never_a_formula(run, tmp_path, name):
    spec = saved(tmp_path / "s.yaml", cottage({"name": name}, building={"name": name}, document={"marking": name}))
    assert run("check", spec, "--rules", TIMBER, "--xlsx", tmp_path / "r.xlsx").status == 0
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    assert {cell.data_type for sheet in book for row in sheet for cell in row} <= {"s", "n", "b"}
    assert records(book["Governing"])[0]["Subject"].strip() == name.replace("\x1b", r"\x1b").strip()


def test_rows_past_a_sheet_s_limit_go_on_in_another_and_titles_are_made_legal(monkeypatch):
    monkeypatch.setattr(workbook, "MAX_ROWS", 3)
    book = workbook.Workbook()
    book.add_sheet("A/B: [a title longer than Excel will take]", ["n"], ([number] for number in range(7)))
    sheets = list(openpyxl.load_workbook(io.BytesIO(book.content())))
    assert [[row["n"] for row in records(sheet)] for sheet in sheets] == [[0, 1, 2], [3, 4, 5], [6]]
    assert [sheet.title for sheet in sheets] == [f"A B a title longer than Excel {end}" for end in "w23"]
