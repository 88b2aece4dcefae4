"""Excel 2003 XML, which many survey programs still write under the name .xls."""

import io
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from scantling.errors import Place
from scantling.inputs.tables.formats.number_formats import number_format
from scantling.inputs.tables.formats.xml_parts import attribute, attributes, ended, local_name
from scantling.inputs.tables.sheet import Date, Merge, Sheet, StruckOut, Uncalculated, check_size, sheet_of

_NAMED_FORMATS = {"Percent": "0.00%", "Fixed": "0.00", "Standard": "0.00"}

# A style's number format, and whether its font is struck through.
_Style = tuple[str, bool]


def excel_xml_sheets(data: bytes, file: str) -> Iterator[Sheet]:
    """In the workbook's order, hidden ones too."""
    styles: dict[str, _Style] = {}
    number = line = widest = 0
    rows: list[tuple[int, list[object]]] = []
    merges: list[Merge] = []
    for element in ended(io.BytesIO(data), {"Style", "Row", "Worksheet"}, file):
        kind, given = local_name(element), attributes(element)
        if kind == "Style":
            own = {name: value for each in element for name, value in attributes(each).items()}
            code, struck = styles.get(given.get("Parent", ""), ("", False))
            code = own.get("Format", code)
            styles[given.get("ID", "")] = _NAMED_FORMATS.get(code, code), own.get("StrikeThrough", "01"[struck]) == "1"
        elif kind == "Row":
            line = int(given.get("Index", line + 1))
            if cells := list(_cells(element, Place(file, line), styles, merges)):
                rows.append((line, cells))
                check_size(Place(file, line), line, widest := max(widest, len(cells)), len(rows))
        else:
            hidden = "Hidden" in element.findtext("{*}WorksheetOptions/{*}Visible", "")
            number += 1
            yield sheet_of(file, given.get("Name", f"Sheet{number}"), rows, merges, hidden)
            rows, merges, line, widest = [], [], 0, 0


def _cells(row: Element, place: Place, styles: dict[str, _Style], merges: list[Merge]) -> Iterator[object]:
    assert place.line
    column = written = 0
    for cell in row.iterfind("{*}Cell"):
        given = attributes(cell)
        column = max(column, int(given.get("Index", 0)) - 1)
        down, across = int(given.get("MergeDown", 0)), int(given.get("MergeAcross", 0))
        style = styles.get(given.get("StyleID") or attribute(row, "StyleID", "Default"), ("", False))
        if (value := _value(cell, given.get("Formula", ""), style)) != "":
            check_size(place, columns=column + 1)
            yield from (*[""] * (column - written), value)
            written = column + 1
            if down or across:
                merges.append((place.line, column, place.line + down, column + across))
        column += across + 1


def _value(cell: Element, formula: str, style: _Style) -> object:
    data = cell.find("{*}Data")
    if data is None:
        return Uncalculated(formula) if formula else ""
    kind, text = attribute(data, "Type"), "".join(data.itertext()).strip()
    if text and (style[1] or data.find(".//{*}S") is not None):
        return StruckOut(text)
    if kind == "Number" and text:
        number = number_format(style[0])
        return number.cell(float(text)) if number else float(text)
    if kind == "DateTime":
        return Date(text.removesuffix("T00:00:00.000"))
    return text == "1" if kind == "Boolean" else text
