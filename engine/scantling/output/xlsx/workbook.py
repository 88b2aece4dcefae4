"""An XLSX workbook written row by row, in which text is never a formula."""

import io
import math
import re
from collections.abc import Iterable, Sequence
from itertools import chain, islice
from typing import Any, NamedTuple

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from scantling.core.temporary import temporary_folder
from scantling.evaluation.verdicts import Verdict
from scantling.output.escaping import printable
from scantling.output.files import time_of_writing

_MAX_ROWS, _LONGEST_TITLE, _ROWS_MEASURED = 1_048_575, 31, 200
_OPEN = {"bold": True, "bg_color": "#FFE9B0"}
_STYLES: dict[str, dict[str, object]] = {
    "heading": {"bold": True, "bg_color": "#E9EDF2", "valign": "top", "text_wrap": True},
    # The prefix keeps it text even when someone edits the cell.
    "like a formula": {"quote_prefix": True},
    Verdict.FAIL: {"bold": True, "font_color": "#FFFFFF", "bg_color": "#9B1111"},
    Verdict.INCOMPLETE: _OPEN,
    Verdict.OUT_OF_RANGE: _OPEN,
}
_STYLES["heading like a formula"] = _STYLES["heading"] | _STYLES["like a formula"]


class Sheet(NamedTuple):
    """A table for a workbook. Its rows are read once, before the next sheet is asked for."""

    title: str
    headings: Sequence[str]
    rows: Iterable[Sequence[object]]


def workbook_bytes(sheets: Iterable[Sheet], title: str = "", marking: str = "") -> bytes:
    """The file's content. Numbers are written unrounded, and `marking` heads each printed page."""
    stream = _NeverClosed()
    with temporary_folder() as folder:
        book = Workbook(stream, {"constant_memory": True, "tmpdir": folder, "use_zip64": True})
        book.set_properties({"author": "Scantling", "title": _text(title), "created": time_of_writing()})
        writer = _SheetWriter(book, marking)
        for sheet in sheets:
            writer.add(sheet)
        try:
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None
    return stream.getvalue()


class _NeverClosed(io.BytesIO):
    """After an error XlsxWriter abandons its archive, whose finalizer prints a traceback if the stream is closed."""

    def close(self) -> None:
        pass


class _SheetWriter:
    def __init__(self, book: Any, marking: str) -> None:
        self._book = book
        self._styles = {name: book.add_format(style) for name, style in _STYLES.items()}
        # XlsxWriter takes "&G" and "&[" for codes even where the ampersand is doubled.
        self._header = re.sub(r"&(?=[G[])", "&\N{WORD JOINER}", _text(marking)[:100].replace("&", "&&"))

    def add(self, sheet: Sheet) -> None:
        """Rows past a sheet's limit go on in another."""
        rest = iter(sheet.rows)
        first = list(islice(rest, min(_ROWS_MEASURED, _MAX_ROWS)))
        while True:
            tab, count = self._new_tab(sheet, first), 0
            for count, row in enumerate(chain(first, islice(rest, _MAX_ROWS - len(first))), start=1):
                for column, value in enumerate(row):
                    self._write(tab, count, column, value)
            tab.autofilter(0, 0, count, max(0, len(sheet.headings) - 1))
            if not (first := list(islice(rest, min(_ROWS_MEASURED, _MAX_ROWS)))):
                return

    def _new_tab(self, sheet: Sheet, sample: Sequence[Sequence[object]]) -> Any:
        tab = self._book.add_worksheet(self._free_title(sheet.title))
        tab.freeze_panes(1, 0)
        if self._header:
            tab.set_header(f"&C{self._header}")
        for column, heading in enumerate(sheet.headings):
            texts = [len(each) for row in sample for each in row[column : column + 1] if isinstance(each, str)]
            tab.set_column(column, column, min(max(12, min(len(heading) / 2 + 5, 24), *texts) + 2, 60))
            style = "heading like a formula" if _is_like_a_formula(heading) else "heading"
            tab.write_string(0, column, _text(heading), self._styles[style])
        return tab

    def _free_title(self, title: str) -> str:
        plain = " ".join(re.sub(r"[][\\/*?:'\U00010000-\U0010ffff]", " ", _text(title)).split()) or "Sheet"
        taken = {tab.get_name().casefold() for tab in self._book.worksheets()} | {"history"}
        endings = ("", *(f" {number}" for number in range(2, len(taken) + 3)))
        names = (plain[: _LONGEST_TITLE - len(ending)].rstrip() + ending for ending in endings)
        return next(name for name in names if name.casefold() not in taken)

    def _write(self, tab: Any, row: int, column: int, value: Any) -> None:
        if isinstance(value, Verdict):
            tab.write_string(row, column, value.value, self._styles.get(value))
        elif isinstance(value, str):
            if value:
                style = self._styles["like a formula"] if _is_like_a_formula(value) else None
                tab.write_string(row, column, _text(value), style)
        elif isinstance(value, bool):
            tab.write_boolean(row, column, value)
        elif value is not None and math.isfinite(value):
            tab.write_number(row, column, value)


def _text(text: str) -> str:
    return printable(text).replace("\ufffe", "\ufffd").replace("\uffff", "\ufffd")


def _is_like_a_formula(text: str) -> bool:
    return text.lstrip().startswith(("=", "+", "-", "@"))
