"""The cells of an XLSX workbook, as the text that a CSV file would hold."""

import datetime
import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import openpyxl

from scantling.errors import InputError, Place
from scantling.reading.sheets import MOST_CELLS, MOST_LINES, Line, Stored, Unreadable

MOST_UNPACKED_BYTES = 1_000_000_000
# openpyxl holds the styles and the shared strings whole, and streams only the worksheets.
MOST_HELD_BYTES = 100_000_000


def worksheets(data: bytes, file: str) -> list[tuple[str, Iterator[Line]]]:
    """Each visible worksheet's name and rows."""
    with _as_input_error(file):
        parts = zipfile.ZipFile(io.BytesIO(data)).infolist()
        held = sum(part.file_size for part in parts if part.filename.endswith(".xml") and "/sheet" not in part.filename)
        for size, limit in ((sum(part.file_size for part in parts), MOST_UNPACKED_BYTES), (held, MOST_HELD_BYTES)):
            if size > limit:
                raise InputError.at(Place(file), f"the workbook unpacks to more than the limit of {limit:,} bytes")
        sheets = _load(data, stored_values=False).worksheets
    return [(sheet.title, _lines(sheet, data, file)) for sheet in sheets if sheet.sheet_state == "visible"]


@contextmanager
def _as_input_error(file: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever zipfile and its XML parser raise
        raise InputError.at(Place(file), f"cannot be read as an .xlsx workbook: {error}") from None


def _load(data: bytes, stored_values: bool) -> Any:
    with warnings.catch_warnings(action="ignore"):
        return openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=stored_values, keep_links=False)


def _rows(sheet: Any) -> Iterator[tuple[int, Any]]:
    # Some programs state a sheet's size wrongly, and rows beyond it would be lost.
    sheet.reset_dimensions()
    return enumerate(sheet.iter_rows(), start=1)


def _lines(sheet: Any, data: bytes, file: str) -> Iterator[Line]:
    """A formula and its stored value cannot be read together, so a second reading starts at the first formula."""
    stored: Iterator[tuple[int, Any]] | None = None
    count = 0
    with _as_input_error(file):
        for line, cells in _rows(sheet):
            count += len(cells)
            if line > MOST_LINES or count > MOST_CELLS:
                limits = f"{MOST_LINES:,} rows or {MOST_CELLS:,} cells"
                raise InputError.at(Place(file, line), f"the worksheet has more than the limit of {limits}")
            texts = [_text(cell) for cell in cells]
            if formulas := [number for number, cell in enumerate(cells) if cell.data_type == "f"]:
                stored = stored or _rows(_load(data, stored_values=True)[sheet.title])
                values = next(row for number, row in stored if number == line)
                for number in formulas:
                    cell = values[number]
                    has_value = cell.value is not None or cell.data_type == "str"
                    texts[number] = _text(cell) if has_value else _unreadable(texts[number], _NO_VALUE)
            yield line, texts


_NO_VALUE = "is a formula with no stored value; open the workbook in a spreadsheet program and save it"
_DATE = "is a date, perhaps made from a fraction such as 3/4; format the cell as a number and type it again"


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return Stored(f"{value * 100:.15g}%" if "%" in cell.number_format else f"{value:.15g}")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return _unreadable(str(value).removesuffix(" 00:00:00"), _DATE)
    return "" if value is None else str(value)


def _unreadable(text: str, cause: str) -> Unreadable:
    unreadable = Unreadable(text)
    unreadable.cause = cause
    return unreadable
