"""Data outside the columns of readings, in remarks, comments and titles, and layouts beyond the plain table."""

import re
import shlex

import pytest
import xlsxwriter

import scantling
from survey_support import Page, gauges, verdicts, with_xlsxwriter

SOUND = "Plate,Gauged (mm)\nA1,18.8\nA2,18.7\n"
PLATE = "Plate thickness"


def with_remark(remark):
    return f'Plate,Gauged P (mm),Gauged S (mm),Remarks\nA1,18.8,18.8,sound\nA2,18.7,18.5,"{remark}"\nA3,18.8,18.8,seen'


def readings(audit):
    return {name: parts[PLATE] for name, (_, parts) in gauges(audit, "mm").items()}


@pytest.mark.sweep
@pytest.mark.parametrize(
    "remark",
    ["8.9", "min 8.9", "local thinning to 9 mm", "re-gauged at 0.35 in", "8,9 mm measured", "pitted, 8.9 remaining"],
)
def test_a_thinner_reading_in_a_remark_withholds_its_own_row(audit_of, remark):
    found = verdicts(audit_of(with_remark(remark)))
    assert {name for name, verdict in found.items() if verdict != "pass"} == {"A2 port", "A2 starboard"}
    assert audit_of(with_remark(remark), ignore=["Remarks"]).verdict == "pass"


@pytest.mark.parametrize(
    "remark",
    [
        "min 18.5",
        "re-gauged at 18.9 mm",
        "pit measured 2 mm deep",
        "min. allowed 15.2",
        "re-gauged 12.03.2026, see sketch 3.1",
        "measured at frame 10.5",
        "gauged 10 mm from the weld",
        "gauged through 0.3 mm of coating",
        "least of 5 readings",
        "measured at 2.25 MHz",
    ],
)
def test_other_remarks_withhold_nothing(audit_of, remark):
    assert audit_of(with_remark(remark)).verdict == "pass"


@pytest.mark.sweep
@pytest.mark.parametrize("kind", ["xlsx", "ods", "xls"])
def test_a_thinner_reading_in_a_comment_withholds_its_own_row(stout, tmp_path, request, kind):
    with xlsxwriter.Workbook(path := tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet("Deck")
        for number, row in enumerate([["Plate", "Gauged (mm)"], ["A1", 18.8], ["A2", 18.7]]):
            sheet.write_row(number, 0, row)
        sheet.write_comment("B2", "Surveyor:\nsee photo 3")
        sheet.write_comment("B3", "Surveyor:\nre-gauged, 8.9 mm min")
    if kind != "xlsx":
        [path] = request.getfixturevalue("saved_by_libreoffice")([path], kind)
    audit = scantling.audit(stout, path)
    assert verdicts(audit) == {"A1": "pass", "A2": "incomplete"}
    [name] = shlex.split(re.search("--ignore (.*)", audit.warnings[0].message)[1])
    assert scantling.audit(stout, path, survey={"ignore": [name]}).verdict == "pass"


@pytest.mark.parametrize(
    "text",
    [
        f"{SOUND}\nNote: A2 local minimum 8.9",
        f'{SOUND}\n"Remarks: lowest reading on A2 is 8.9 mm, probe 5 MHz"',
        f'{SOUND}\n"Note: A2 gauged at 8.9 mm, below the allowable"',
        f"{SOUND}\nNote:,A2,8.9",
        f"Flight deck. A2 thinned to 8.9 mm\n\n{SOUND}",
        f"Stiffener spacing,48 in\n\n{SOUND}",
        f"Material: 5083-H111\n\n{SOUND}",
        f"Ship:,Invented,Original thickness:,10 mm\n\n{SOUND}",
        "Plate,Gauged (mm),Location B\nA1,18.8,18.7\nA2,18.7,8.9",
        "Plate,Original (mm),Diminution (%)\nA1,19,0.016\nA2,19,0.532",
        "Plate,Gauged (in)\nA1,18.8\nA2,8.9",
        f"{SOUND}A3,89",
        "Item,Grade,Gauged (mm)\nL3 web,AH36,6.5",
        "Plate,Gauged (mm),Velocity (mm)\nA1,18.8,8.9",
        "Plate,Original (mm),Gauged (mm)\n1st,19,18.8\n2nd,19,",
    ],
)
def test_no_pass(audit_of, text):
    assert audit_of(text).verdict == "incomplete"


@pytest.mark.parametrize("cell", ["8,9 мм", "8.9毫米", "8.9 / 9.1"])
def test_a_reading_on_a_sheet_in_another_language_withholds_the_pass(stout, tmp_path, cell):
    pages = [Page("Deck", [["Plate", "Gauged (mm)"], ["A1", 18.8]]), Page("Лист2", [["Лист", "Толщина"], ["Б1", cell]])]
    assert scantling.audit(stout, with_xlsxwriter(pages, tmp_path / "t.xlsx")).verdict == "incomplete"


@pytest.mark.parametrize(
    "text",
    [
        f"Material: OS\nStiffener spacing,30 in\nOriginal thickness:,19.05 mm\n\n{SOUND}",
        f"Material:,Steel,Length:,180 m,Depth:,14 m\nCoating grade: B\n\n{SOUND}",
        f"Min. thickness 15.2\n\n{SOUND}",
        "Plate,Material,Gauged (mm)\nA1,Steel,18.8\nA2,Steel,18.7",
        "Plate,Original (mm),Diminution (%)\nA1,19,0.5\nA2,19,0",
        "Point,Thickness (mm),Velocity (m/s),Mode,Probe\n1,18.8,5920,ME,S2C\n2,18.7,5920,ME,S2C",
        "No.,Reading,Unit,Gain (dB),Temp (°C),Battery %\n1,18.8,mm,42,18.5,90\n2,18.7,mm,44,18.5,89",
        "Position,Org. thk. (mm),Gauged (mm)\n12th forward\n11th\n1st,19,18.8\nAmidships,19,18.7\n1st aft\n2nd",
        "Strake,Org. thk. (mm),Gauged (mm)\nA,19,18.8\nB,19,18.7\nTOPSIDE TOTAL,38,37.5\nBOTTOM TOTAL",
    ],
)
def test_a_sound_survey_passes(audit_of, text):
    audit = audit_of(text)
    assert (audit.verdict, len(audit), list(audit.warnings)) == ("pass", 2, [])


@pytest.mark.parametrize(
    "headings",
    [
        "Flight deck UT readings (mm)\nStrake / Frame,Fr 2,Fr 4,Fr 6",
        "Thickness readings in mm\n,A,B,C",
        ",Gauged thickness (mm) at frame\nStrake,102,104,106",
        "Plate,Gauged (mm),#2,#3",
    ],
)
def test_a_grid_gives_each_row_its_least_reading(audit_of, headings):
    assert readings(audit_of(f"{headings}\n1,18.8,18.7,18.9\n2,18.8,18.6,8.9")) == {"1": 18.7, "2": 8.9}


def test_whole_numbers_in_a_named_row_are_readings_and_not_a_grids_labels(audit_of):
    audit = audit_of("Plate,Gauged (mm),Gauged (mm),Gauged (mm)\nA1,8,9,10\nA2,18,18,18")
    assert readings(audit) == {"A1": 8, "A2": 18}


def test_a_place_whose_name_begins_as_a_setting_does_is_checked(audit_of):
    assert verdicts(audit_of(f"{SOUND}Battery space,8.9"))["Battery space"] == "fail"


def test_a_thickness_after_corrosion_is_no_loss(audit_of):
    assert readings(audit_of("Plate,Thickness after corrosion (mm)\nA1,18.8")) == {"A1": 18.8}


@pytest.mark.sweep
@pytest.mark.parametrize("heading", ["Grade", "Material", "Steel grade"])
def test_a_grade_beside_readings_is_the_plates(audit_of, heading):
    rows = "A1,AH36,14\nA2,5083-H111,14"
    plain = audit_of(f"Plate,Plate material,Gauged (mm)\n{rows}")
    audit = audit_of(f"Plate,{heading},Gauged (mm)\n{rows}")
    assert [(row.name, row.margin) for row in audit.rows()] == [(row.name, row.margin) for row in plain.rows()]
    assert verdicts(audit)["A2"] == "fail"


def test_tables_beside_each_other_keep_their_own_names(stout, tmp_path):
    headings = ["Plate", "Original (mm)", "Gauged (mm)"]
    rows = [["Port", "", "", "Starboard"], headings * 2, ["A1", 19, 18.8, "B1", 19, 18.7], ["", "", "", "B2", 19, 8.9]]
    path = with_xlsxwriter([Page("Deck", rows, [(0, 0, 0, 2), (0, 3, 0, 5)])], tmp_path / "t.xlsx")
    assert readings(scantling.audit(stout, path)) == {"A1 port": 18.8, "B1 starboard": 18.7, "B2 starboard": 8.9}


@pytest.mark.parametrize(
    ("heading", "expected"),
    [("Толщина (мм)", {PLATE: 5.9}), ("Web (mm)", {"Stiffener section web thickness": 5.9})],
)
def test_the_mapping_that_is_printed_keeps_the_part_and_gives_a_known_unit(audit_of, heading, expected):
    text = f"Name,Spacing (in),{heading}\nA1,30,5.9"
    [remedy] = [each.remedy for each in audit_of(text).account if each.remedy]
    meant = re.match("If it is '(.*?)'", remedy)[1]
    assert gauges(audit_of(text, columns={heading: meant}), "mm")["A1"][1] == expected


def test_two_readings_in_a_cell_are_named_as_that(audit_of):
    assert "holds more than one number" in audit_of(f"{SOUND}A3,18.8/8.9").warnings[0].message


def test_the_unit_that_is_asked_for_suits_the_numbers(audit_of):
    with pytest.raises(scantling.InputError, match=r"'Gauged \(mm\)'"):
        audit_of("Plate,Gauged\nA1,18.8")
