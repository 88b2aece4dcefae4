"""An XLSX workbook written row by row, in which text is never a formula."""

import io
import math
import re
from collections.abc import Iterable, Sequence
from itertools import chain, islice
from typing import Any

import openpyxl
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from scantling.evaluation.verdicts import Verdict
from scantling.output.escaping import printable
from scantling.output.files import time_of_writing

MAX_ROWS = 1_048_575
_MAX_CHARACTERS, _LONGEST_TITLE, _ROWS_MEASURED = 32_767, 31, 200
_BOLD = Font(bold=True)
_HEAD = {"font": _BOLD, "fill": PatternFill("solid", "E9EDF2"), "alignment": Alignment(vertical="top", wrap_text=True)}
_NOT_PASSED = {
    Verdict.FAIL: {"font": Font(bold=True, color="FFFFFF"), "fill": PatternFill("solid", "9B1111")},
    Verdict.INCOMPLETE: {"font": _BOLD, "fill": PatternFill("solid", "FFE9B0")},
    Verdict.OUT_OF_RANGE: {"font": _BOLD, "fill": PatternFill("solid", "FFE9B0")},
}


class Workbook:
    def __init__(self, title: str = "", marking: str = "") -> None:
        self._book = openpyxl.Workbook(write_only=True)
        self._book.properties.creator = "Scantling"
        self._book.properties.title = _text(title)
        self._book.properties.created = time_of_writing().replace(tzinfo=None)
        self._marking = _text(marking)[:100].replace("&", "&&")

    def add_sheet(self, title: str, headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        """Rows past a sheet's limit go on in another. Numbers are written unrounded, and shown so."""
        rest = iter(rows)
        first = list(islice(rest, min(_ROWS_MEASURED, MAX_ROWS)))
        while True:
            sheet = self._new_sheet(title, headings, first)
            count = 1
            for row in chain(first, islice(rest, MAX_ROWS - len(first))):
                sheet.append([_cell(sheet, value) for value in row])
                count += 1
            sheet.auto_filter.ref = f"A1:{get_column_letter(max(1, len(headings)))}{count}"
            if not (first := list(islice(rest, min(_ROWS_MEASURED, MAX_ROWS)))):
                return

    def content(self) -> bytes:
        stream = io.BytesIO()
        self._book.save(stream)
        return stream.getvalue()

    def _new_sheet(self, title: str, headings: Sequence[str], sample: Sequence[Sequence[object]]) -> Any:
        sheet = self._book.create_sheet(self._free_title(title))
        sheet.freeze_panes = "A2"
        if self._marking:
            sheet.oddHeader.center.text = self._marking
        for index, heading in enumerate(headings):
            texts = [len(each) for row in sample for each in row[index : index + 1] if isinstance(each, str)]
            width = max(12, min(len(heading) / 2 + 5, 24), *texts)
            sheet.column_dimensions[get_column_letter(index + 1)].width = min(width + 2, 60)
        sheet.append([_text_cell(sheet, heading, _HEAD) for heading in headings])
        return sheet

    def _free_title(self, title: str) -> str:
        plain = " ".join(re.sub(r"[][\\/*?:']", " ", _text(title)).split()) or "Sheet"
        taken = {name.casefold() for name in self._book.sheetnames} | {"history"}
        endings = ("", *(f" {number}" for number in range(2, len(taken) + 3)))
        names = (plain[: _LONGEST_TITLE - len(ending)].rstrip() + ending for ending in endings)
        return next(name for name in names if name.casefold() not in taken)


def _text(text: str) -> str:
    return re.sub("[\ufffe\uffff]", "\ufffd", printable(text))[:_MAX_CHARACTERS]


def _cell(sheet: Any, value: object) -> object:
    if isinstance(value, Verdict):
        return _text_cell(sheet, value.value, _NOT_PASSED[value]) if value in _NOT_PASSED else value.value
    if isinstance(value, str):
        return _text_cell(sheet, value, {}) if value.lstrip()[:1] in tuple("=+-@#") else _text(value) or None
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    return value


def _text_cell(sheet: Any, text: str, style: dict[str, Any] | Any) -> Any:
    cell = WriteOnlyCell(sheet, _text(text))
    # The prefix keeps it text even when someone edits the cell.
    cell.data_type, cell.quotePrefix = "s", text.lstrip()[:1] in tuple("=+-@")
    for name, value in style.items():
        setattr(cell, name, value)
    return cell
