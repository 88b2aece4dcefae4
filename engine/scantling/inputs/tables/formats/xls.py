"""Excel 97 to 2003 workbooks, through xlrd, which shows the formats and fonts that calamine does not."""

import io
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import xlrd

from scantling.inputs.tables.formats.number_formats import number_format
from scantling.inputs.tables.sheet import Sheet, StruckOut, sheet_of, text_of_cell


def xls_sheets(data: bytes, file: str) -> Iterator[Sheet]:
    """Each is loaded only when it is asked for."""
    options = {"formatting_info": True, "ragged_rows": True, "on_demand": True, "logfile": io.StringIO()}
    with xlrd.open_workbook(file_contents=data, **options) as book:
        for number in range(book.nsheets):
            yield _sheet(book, book.sheet_by_index(number), file)
            book.unload_sheet(number)


def _sheet(book: Any, sheet: Any, file: str) -> Sheet:
    rows = ((row + 1, list(_cells(book, sheet, row))) for row in range(sheet.nrows))
    merges = [(top + 1, left, below, beyond - 1) for top, below, left, beyond in sheet.merged_cells]
    comments = {(row + 1, column): note.text for (row, column), note in sheet.cell_note_map.items()}
    return replace(sheet_of(file, sheet.name, rows, merges, hidden=bool(sheet.visibility)), comments=comments)


def _cells(book: Any, sheet: Any, row: int) -> Iterator[object]:
    for column, cell in enumerate(sheet.row(row)):
        style, value = book.xf_list[cell.xf_index], cell.value
        fonts = [style.font_index, *(font for _, font in sheet.rich_text_runlist_map.get((row, column), ()))]
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            value = bool(value)
        elif cell.ctype == xlrd.XL_CELL_ERROR:
            value = xlrd.error_text_from_code.get(value, "#ERROR")
        elif cell.ctype == xlrd.XL_CELL_DATE:
            value = xlrd.xldate_as_datetime(min(abs(value), 2_000_000), book.datemode)
        elif cell.ctype == xlrd.XL_CELL_NUMBER and style.format_key in book.format_map:
            number = number_format(book.format_map[style.format_key].format_str or "")
            value = number.cell(value) if number else value
        struck = value != "" and any(book.font_list[font].struck_out for font in fonts)
        yield StruckOut(text_of_cell(value)) if struck else value
