"""What a workbook holds beside its values, as XlsxWriter writes it and as LibreOffice saves it in each format."""

import re
import zipfile

import pytest
import xlsxwriter

import scantling
from survey_support import Page, gauges, verdicts, with_xlsxwriter

PLATE = "Plate thickness"
HEADINGS = ["Name", "Original (mm)", "Gauged (mm)"]


def marked(path):
    with xlsxwriter.Workbook(path) as book:
        sheet, style = book.add_worksheet("Readings"), lambda **given: book.add_format(given)
        struck = style(font_strikeout=True)
        sheet.write_row("A1", ["Name", "Original (mm)", "Gauged\r\n(mm)"])
        for row, (name, cell, shown) in enumerate(
            [
                ("Plain", 18, None),
                ("Struck", 18, struck),
                ("Unit", 18, style(num_format='0.0" mm"')),
                ("Clash", 0.7, style(num_format='0.0" in"')),
                ("Remark", 18, style(num_format='0.0" (100% sure)"')),
                ("Date", 46085, style(num_format="d-mmm")),
                ("Merged", 17, None),
                ("Below", 16, None),
            ],
            start=1,
        ):
            sheet.write_row(row, 0, [name, 19])
            sheet.write(row, 2, cell, shown)
        sheet.merge_range("B8:B9", 19)
        sheet.write_row("A10", ["Error", 19])
        sheet.write_formula("C10", "=1/0", None, "#DIV/0!")
        sheet.write_row("A11", ["Formula", 19])
        sheet.write_formula("C11", "=B11-4", None, 15)
        for row, name, code in ((11, 7, "000"), (12, 3.1, "0.00"), (13, 88, '"Fr "0')):
            sheet.write(row, 0, name, style(num_format=code))
            sheet.write_row(row, 1, [19, 18])
        sheet.write_row("A15", ["Part struck", 19])
        sheet.write_rich_string("C15", struck, "18", " mm")
        losses = book.add_worksheet("Losses")
        losses.write_row("A1", ["Name", "Original (mm)", "Diminution (%)"])
        for row, (name, cell, code) in enumerate([("Share", 0.1, "0.0%"), ("Sign", 10, '0.0"%"')], start=1):
            losses.write_row(row, 0, [name, 20])
            losses.write(row, 2, cell, style(num_format=code))
        hidden = book.add_worksheet("Old")
        hidden.write_row("A1", HEADINGS)
        hidden.write_row("A2", ["Hidden", 19, 9])
        hidden.hide()
    return path


def rewritten(path, change):
    with zipfile.ZipFile(path) as old:
        parts = {name: old.read(name).decode() for name in old.namelist()}
    with zipfile.ZipFile(path, "w") as new:
        for name, text in parts.items():
            new.writestr(name, change(text, name))
    return path


def strict(text, _):
    text = text.replace(
        "http://schemas.openxmlformats.org/spreadsheetml/2006/main", "http://purl.oclc.org/ooxml/spreadsheetml/main"
    )
    return text.replace(
        "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
        "http://purl.oclc.org/ooxml/officeDocument/relationships",
    )


def prefixed(text, name):
    """As the Open XML SDK writes a worksheet."""
    if "worksheets/" not in name:
        return text
    text = re.sub(r'<c r="(\w+)" s="(\d+)"', r'<c s="\2" r="\1"', text)
    return re.sub(r"<(/?)(?=\w)", r"<\1x:", text).replace("xmlns=", "xmlns:x=")


@pytest.mark.sweep
@pytest.mark.parametrize("kind", [None, strict, prefixed, "xlsx", "ods", "fods", "xls"])
def test_every_mark_is_seen_in_every_format(request, stout, tmp_path, kind):
    path = marked(tmp_path / "marked.xlsx")
    if callable(kind):
        path = rewritten(path, kind)
    elif kind:
        (path,) = request.getfixturevalue("saved_by_libreoffice")([path], kind)
    audit = scantling.audit(stout, path, survey={"ignore": "Old"})
    read = {"Plain": 18, "Unit": 18, "Remark": 18, "Merged": 17, "Below": 16, "Formula": 15, "Share": 18, "Sign": 18}
    read |= {"007": 18, "3.10": 18, "Fr 88": 18}
    causes = {"Struck": "struck out", "Part struck": "struck out", "Date": "is a date", "Error": "not a number"}
    expected = {name: ("pass", {PLATE: cell}) for name, cell in read.items()}
    expected |= dict.fromkeys(causes, ("incomplete", {})) | {"Clash": ("incomplete", {PLATE: 17.78})}
    assert gauges(audit, "mm") == expected
    faults = {row.name: row.faults[0] for row in audit.rows() if row.faults}
    assert all(cause in faults[name].message for name, cause in (causes | {"Clash": "heading's unit"}).items())
    assert faults["Struck"].place.cell == "Readings!C3"
    assert set(verdicts(scantling.audit(stout, path)).values()) == {"incomplete"}
    assert verdicts(scantling.audit(stout, path, survey={"hidden_sheets": "Old"}))["Hidden"] == "fail"


def test_the_marks_of_excel_2003_xml(stout, tmp_path):
    def row(name, cell):
        return f'<Row><Cell><Data ss:Type="String">{name}</Data></Cell>{cell}</Row>'

    headings = row("Name", '<Cell ss:Index="3"><Data ss:Type="String">Gauged (mm)</Data></Cell>')
    cells = {"Plain": "", "Struck": 'ss:StyleID="struck"', "Clash": 'ss:StyleID="inches"'}
    rows = [row(n, f'<Cell ss:Index="3" {style}><Data ss:Type="Number">18</Data></Cell>') for n, style in cells.items()]
    rows.append(row("Formula", '<Cell ss:Index="3" ss:Formula="=19-1"/>'))
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    (path := tmp_path / "t.xls").write_text(
        f'<?xml version="1.0"?><Workbook xmlns="{space}" xmlns:ss="{space}"><Styles>'
        '<Style ss:ID="struck"><Font ss:StrikeThrough="1"/></Style>'
        '<Style ss:ID="inches"><NumberFormat ss:Format="0&quot; in&quot;"/></Style></Styles>'
        f'<Worksheet ss:Name="New"><Table>{headings}{"".join(rows)}</Table></Worksheet>'
        f'<Worksheet ss:Name="Old"><Table>{headings}{rows[0]}</Table>'
        "<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>"
    )
    expected = dict.fromkeys(("Struck", "Clash", "Formula"), "incomplete") | {"Plain": "pass"}
    assert verdicts(scantling.audit(stout, path, survey={"ignore": "Old"})) == expected
    assert [each.typed for each in scantling.audit(stout, path).account if each.remedy] == ["Old"]


def test_a_formula_that_was_never_calculated_is_not_its_placeholder_zero(stout, tmp_path):
    rows = [["Name", "Primary stress (ksi)", "Gauged (in)", "Diminution (in)"], ["Formula", "=20+7", 0.74, 0.01]]
    rows += [["Zero", 0, 0.74, 0.01], ["Follows", 2, 0.6, "=0.75-C4"]]
    audit = scantling.audit(stout, with_xlsxwriter([Page("S", rows)], tmp_path / "t.xlsx"))
    assert verdicts(audit) == {"Formula": "incomplete", "Zero": "pass", "Follows": "pass"}


def test_a_calculated_zero_is_a_zero(stout, tmp_path):
    path = with_xlsxwriter([Page("S", [["Name", "Primary stress (ksi)"], ["A", "=7-7"]])], tmp_path / "t.xlsx")
    assert (
        scantling.audit(stout, rewritten(path, lambda text, _: text.replace(' fullCalcOnLoad="1"', ""))).verdict
        == "pass"
    )


@pytest.mark.parametrize(("cell", "is_filled"), [("XFD1048576", False), ("XFD1048576", True), ("Z1048576", True)])
def test_only_cells_with_values_count_against_the_limits(stout, tmp_path, cell, is_filled):
    with xlsxwriter.Workbook(path := tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row("A1", HEADINGS)
        sheet.write_row("A2", ["A", 19, 18])
        sheet.write(cell, "x" if is_filled else None, book.add_format({"bold": True}))
    if is_filled:
        with pytest.raises(scantling.InputError, match="more than the limit"):
            scantling.audit(stout, path)
    else:
        assert scantling.audit(stout, path).verdict == "pass"


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        ("xl/workbook.bin", ".xlsb"),
        ("word/document.xml", "Word"),
        ("content.xml", ".ods"),
        ("xl/workbook.xml", ".xlsx"),
    ],
)
def test_a_package_that_cannot_be_read_is_named(stout, tmp_path, part, cause):
    with zipfile.ZipFile(path := tmp_path / "t.zip", "w") as package:
        package.writestr(part, "<broken")
    with pytest.raises(scantling.InputError, match=cause):
        scantling.audit(stout, path)
