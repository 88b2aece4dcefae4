"""Invented surveys, written out as surveyors lay them out, and saved by programs other than the one that reads them."""

import csv
import io
from dataclasses import dataclass, field

import openpyxl
import xlsxwriter


@dataclass
class Page:
    """Each merge is a first row and column and a last, counted from 0."""

    name: str
    rows: list = field(default_factory=list)
    merges: list = field(default_factory=list)


def gauges(audit, unit="in"):
    """Each subject's verdict, and the gauged thickness of each of its parts."""
    scale = 25.4 if unit == "mm" else 1
    return {
        row.name: (row.verdict, {part.part: round(part.gauged * scale, 6) for part in row.wastage})
        for row in audit.rows()
    }


def verdicts(audit):
    return {row.name: row.verdict for row in audit.rows()}


def with_xlsxwriter(pages, path):
    with xlsxwriter.Workbook(path) as book:
        for page in pages:
            sheet = book.add_worksheet(page.name)
            for merge in page.merges:
                sheet.merge_range(*merge, "")
            for number, row in enumerate(page.rows):
                for column, cell in enumerate(row):
                    if cell != "":
                        sheet.write(number, column, cell)
    return path


def with_openpyxl(pages, path):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for page in pages:
        sheet = book.create_sheet(page.name)
        for row in page.rows:
            sheet.append([None if cell == "" else cell for cell in row])
        for top, left, bottom, right in page.merges:
            sheet.merge_cells(start_row=top + 1, start_column=left + 1, end_row=bottom + 1, end_column=right + 1)
    book.save(path)
    return path


def as_csv(pages, path, delimiter=",", encoding="utf-8"):
    """The sheets one under another, each under its name. With semicolons the decimal sign is a comma."""
    text = io.StringIO()
    for page in pages:
        for row in (*[[page.name]] * (len(pages) > 1), *page.rows, []):
            cells = (str(c).replace(".", ",") if delimiter == ";" and isinstance(c, float) else c for c in row)
            csv.writer(text, delimiter=delimiter).writerow(cells)
    path.write_bytes(text.getvalue().encode(encoding))
    return path
