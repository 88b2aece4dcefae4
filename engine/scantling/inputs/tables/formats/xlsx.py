"""XLSX, transitional or strict. calamine reads the values, and `xlsx_marks` all that calamine does not show."""

import io
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import replace

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from scantling.inputs.tables.formats.xlsx_marks import Marks, Package
from scantling.inputs.tables.sheet import Sheet, sheet_of


def xlsx_sheets(data: bytes, archive: zipfile.ZipFile, file: str) -> Iterator[Sheet]:
    """`archive` is `data`, opened."""
    package = Package(archive, file)
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for about in (each for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet):
        # The marks come first, since they hold the sheet to the limits before calamine lays it out in memory.
        marks = package.marks(about.name)
        hidden = about.visible != SheetVisibleEnum.Visible
        sheet = sheet_of(file, about.name, _rows(book.get_sheet_by_name(about.name), marks), marks.merges, hidden)
        yield replace(sheet, comments=dict(package.comments(about.name)))


def _rows(sheet: CalamineSheet, marks: Marks) -> Iterator[tuple[int, Sequence[object]]]:
    """calamine's rows start at the first line, but at the first column that has a value."""
    margin = [""] * sheet.start[1] if sheet.start else []
    line = 0
    for line, values in enumerate(sheet.iter_rows() if sheet.start else (), start=1):
        yield line, marks.applied(line, [*margin, *values]) if margin or line in marks.cells else values
    for later in sorted(each for each in marks.cells if each > line):
        yield later, marks.applied(later, [])
