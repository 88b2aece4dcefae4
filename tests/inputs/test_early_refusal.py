"""Input past a limit is refused where the limit is reached. What follows is broken, and would give another fault."""

import io
import tracemalloc
import zipfile

import openpyxl
import pypdf
import pytest

from scantling.core import yaml_tree
from scantling.core.input_files import read_bytes
from scantling.errors import InputError, InvalidValue, Place
from scantling.inputs.spec.loader import read_spec_text
from scantling.inputs.tables import sheet
from scantling.inputs.tables.formats import delimited, read_sheets, xlsx_marks, xml_parts
from scantling.output.report import attachments
from scantling.rulebook.book import load_rulebook

_BROKEN = "<<<"
_ODS = '<d xmlns:office="urn:oasis:names:tc:opendocument"><table name="a">'
_ODS_CELL = '<table-cell office:value-type="float" value="1"/>'
_EXCEL_XML = '<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet>'


@pytest.fixture
def small_limits(monkeypatch):
    for module in (sheet, delimited, xml_parts):
        monkeypatch.setattr(module, "MAX_CELLS", 10_000)
    for module in (xml_parts, xlsx_marks):
        monkeypatch.setattr(module, "BYTES_AT_ONCE", 2_000)


def sheets(data):
    return read_sheets(data if isinstance(data, bytes) else data.encode(), "table", "", lambda cells: 0)


def packed(parts):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as package:
        for name, content in parts.items():
            package.writestr(name, content)
    return stream.getvalue()


def xlsx(rows, **others):
    openpyxl.Workbook().save(stream := io.BytesIO())
    empty = zipfile.ZipFile(stream)
    parts = {name: empty.read(name) for name in empty.namelist()}
    return packed(parts | {"xl/worksheets/sheet1.xml": f"<worksheet><sheetData>{rows}"} | others)


def xlsx_row(line, *columns):
    return f'<row r="{line}">' + "".join(f'<c r="{each}{line}"><v>1</v></c>' for each in columns) + "</row>"


def peak_memory_to_refuse(read, cause):
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match=cause):
            read()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: xlsx(xlsx_row(1, "SG") + xlsx_row(2, "A") * 200 + "<c\n" + _BROKEN), "500 columns"),
        (lambda: xlsx(xlsx_row(1_048_577, "A") + xlsx_row(2, "A") * 200 + "<c\n" + _BROKEN), "1,048,576 lines"),
        (lambda: xlsx(xlsx_row(400, "A") + xlsx_row(2, "A") * 200 + xlsx_row(3, "AA") + _BROKEN), "10,000 cells"),
        (lambda: xlsx("<row><c><v>1</v></c></row>" * 10_500 + _BROKEN), "10,000 cells"),
        (lambda: packed({"content.xml": _ODS + _BROKEN + _ODS_CELL * 10_500}), "10,000 cells"),
        (lambda: _ODS + f'<table-row number-rows-repeated="1048577">{_ODS_CELL}</table-row>' + " " * 70_000, "lines"),
        (
            lambda: _ODS + f'<table-row number-rows-repeated="6000">{_ODS_CELL}</table-row></table><table>' * 2,
            "10,000 cells",
        ),
        (lambda: _EXCEL_XML + '<Row><Cell Index="500"><Data>x</Data></Cell></Row>' * 21, "10,000 cells"),
    ],
    ids=["xlsx columns", "xlsx lines", "xlsx extent", "xlsx cells", "ods cells", "ods lines", "two sheets", "xml"],
)
def test_a_workbook(small_limits, content, cause):
    with pytest.raises(InputError, match=f"limit of .*{cause}"):
        sheets(content())


def test_an_endless_row(monkeypatch):
    monkeypatch.setattr(xml_parts, "_MAX_ELEMENTS_HELD", 1_000)
    with pytest.raises(InputError, match="1,000 XML elements"):
        sheets(_ODS + "<table-row>" + "<table-cell/>" * 1_001)


@pytest.mark.parametrize("part", ["xl/styles.xml", "xl/sharedStrings.xml", "xl/_rels/workbook.xml.rels"])
def test_a_part_that_is_held_whole(monkeypatch, part):
    monkeypatch.setattr(xlsx_marks, "MAX_HELD_BYTES", 50_000)
    with pytest.raises(InputError, match="limit of 50,000 bytes"):
        sheets(xlsx("", **{part: "<" * 50_001}))


def test_pieces_of_a_sheet_lose_no_cell_and_no_mark(small_limits):
    book = openpyxl.Workbook()
    for line in range(1, 301):
        book.active.append([line / 100, "#DIV/0!", "=1+1"])
        book.active.cell(line, 1).number_format = "0%"
    book.active.merge_cells("C299:D300")
    book.save(stream := io.BytesIO())
    (found,) = sheets(stream.getvalue())
    assert [list(map(str, found.row(n))) for n in range(300)] == [[f"{n}%", "#DIV/0!", "=1+1"] for n in range(1, 301)]


def test_too_many_cells_of_text_are_refused_before_any_is_kept(small_limits, monkeypatch):
    monkeypatch.setattr(delimited, "sheet_of", lambda *_: pytest.fail("the cells were gathered"))
    with pytest.raises(InputError, match=r"table:1001: .* 10,000 cells"):
        sheets("1,2,3,4,5,6,7,8,9,10,,,\n" * 2_000)


def test_a_quoted_cell_may_span_the_window_of_lines(monkeypatch):
    monkeypatch.setattr(delimited, "_CHARACTERS_AT_ONCE", 10)
    (found,) = sheets('"a\nb",x\r\n' * 300)
    assert (found.lines.tolist(), found.texts) == (list(range(1, 600, 2)), [["", "a\nb"], ["", "x"]])


@pytest.mark.parametrize("text", ["a,b\n" + "xy," * 2_000_000, "a,b\n" + ("xy," * 20_000 + "\n") * 100], ids=len)
def test_wide_lines_are_not_split_into_memory(text):
    data = text.encode()
    assert peak_memory_to_refuse(lambda: sheets(data), "500 columns") < 8 * len(data)


def test_a_large_file_is_not_read(tmp_path):
    with (path := tmp_path / "large").open("wb") as stream:
        stream.truncate(30_000_000)
    assert peak_memory_to_refuse(lambda: read_bytes(path), "limit of 20,000,000 bytes") < 1_000_000


def test_a_spec_is_not_read_again_for_its_comments(monkeypatch):
    book = load_rulebook()
    monkeypatch.setattr(yaml_tree, "MAX_VALUES", 100)
    with pytest.raises(InputError) as refused:
        read_spec_text("- 1 #1\n" * 200 + "\t[", "spec", book)
    assert str(refused.value) == "spec:100: more than 100 values, with aliases expanded"


def test_a_mapping_that_shares_its_lists_is_counted_like_aliases(monkeypatch):
    monkeypatch.setattr(yaml_tree, "MAX_VALUES", 1_000)
    shared = ["x"]
    for _ in range(30):
        shared = [shared] * 9
    with pytest.raises(InputError, match="more than 1,000 values"):
        yaml_tree.from_python({"decks": shared}, Place("spec"))


def test_the_files_in_a_pdf(monkeypatch):
    monkeypatch.setattr(attachments, "MAX_EMBEDDED_BYTES", 1_000)
    writer = pypdf.PdfWriter()
    writer.add_blank_page(10, 10)
    for name in "abc":
        writer.add_attachment(name, b" " * 400)
    writer.write(stream := io.BytesIO())
    with pytest.raises(InvalidValue, match="limit of 1,000 bytes"):
        attachments.Attachments(stream.getvalue())
