"""A file's bytes as sheets of cells. The format is told by the content, whatever the file is called."""

import io
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

from scantling.core.input_files import text_of
from scantling.core.limits import check_limit
from scantling.errors import InputError, Place
from scantling.inputs.tables.formats.delimited import delimited_sheet
from scantling.inputs.tables.formats.python_rows import FIRST_LINE, python_sheet
from scantling.inputs.tables.formats.xml_parts import check_cell_count
from scantling.inputs.tables.sheet import Sheet, check_size

MAX_UNPACKED_BYTES = 1_000_000_000

_SAVE_AS = "save it as .xlsx, .ods or CSV"
_OTHER_FORMATS = {b"%PDF": "a PDF", b"{\\rtf": "a Word document", b"\x89PNG": "a picture", b"\xff\xd8\xff": "a picture"}
_OTHER_PACKAGES = {
    "xl/workbook.bin": "a binary Excel workbook (.xlsb)",
    "word/": "a Word document",
    "Index/": "Numbers",
}


def read_sheets(data: bytes, file: str, encoding: str, known_headings: Callable[[Sequence[str]], int]) -> list[Sheet]:
    """`known_headings` counts those in a row, which settles a text file's delimiter."""
    if data.startswith(FIRST_LINE):
        with _read_as("rows that a program passed", file):
            return [python_sheet(data, file)]
    if data.startswith(b"PK\x03\x04"):
        return _packed_sheets(data, file)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        from scantling.inputs.tables.formats.xls import xls_sheets

        with _read_as("an .xls workbook", file, f"; if it has a password or is another kind of file, {_SAVE_AS}"):
            return _gathered(xls_sheets(data, file))
    if kind := next((kind for mark, kind in _OTHER_FORMATS.items() if data.startswith(mark)), None):
        raise InputError.at(Place(file), f"is {kind}, not text or a workbook; give the table as .xlsx, .ods or CSV")
    start = data[:4000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \r\n\t")
    if re.match(rb"<(!doctype html|html|table|meta)\b|mime-version:", start, re.IGNORECASE):
        raise InputError.at(Place(file), f"is a web page (HTML); open it in a spreadsheet program and {_SAVE_AS}")
    if start.startswith(b"<") and b"urn:schemas-microsoft-com:office:spreadsheet" in start:
        from scantling.inputs.tables.formats.excel_xml import excel_xml_sheets

        with _read_as("an Excel 2003 XML workbook", file):
            return _gathered(excel_xml_sheets(data, file))
    if start.startswith(b"<") and b"urn:oasis:names:tc:opendocument" in start:
        from scantling.inputs.tables.formats.ods import ods_sheets

        with _read_as("an OpenDocument spreadsheet (.fods)", file):
            return _gathered(ods_sheets([io.BytesIO(data)], file))
    return [delimited_sheet(text_of(data, file, encoding), file, known_headings)]


def is_plain_text(sheets: Sequence[Sheet]) -> bool:
    """Whether they came from a CSV file, whose encoding may have been guessed wrongly."""
    return len(sheets) == 1 and not sheets[0].tab


def _packed_sheets(data: bytes, file: str) -> list[Sheet]:
    with _read_as("an .xlsx or .ods workbook", file):
        package = zipfile.ZipFile(io.BytesIO(data))
    sizes = {part.filename: part.file_size for part in package.infolist()}
    cause = "the workbook unpacks to more than the limit of {} bytes"
    check_limit(sum(sizes.values()), MAX_UNPACKED_BYTES, Place(file), cause)
    for part, kind in _OTHER_PACKAGES.items():
        if any(name.startswith(part) for name in sizes):
            raise InputError.at(Place(file), f"is {kind}, a format that is not read; {_SAVE_AS}")
    if "content.xml" in sizes:
        from scantling.inputs.tables.formats.ods import ods_sheets

        with _read_as("an OpenDocument spreadsheet (.ods)", file):
            check_cell_count(package, ["content.xml"], [b"office:value-type="], file)
            parts = [package.open(name) for name in ("styles.xml", "content.xml") if name in sizes]
            return _gathered(ods_sheets(parts, file))
    from scantling.inputs.tables.formats.xlsx import xlsx_sheets

    with _read_as("an .xlsx workbook", file):
        return _gathered(xlsx_sheets(data, package, file))


def _gathered(sheets: Iterable[Sheet]) -> list[Sheet]:
    """The limit on cells is for all of a workbook's sheets together."""
    gathered, cells = [], 0
    for sheet in sheets:
        check_size(Place(sheet.file, None, sheet.tab), rows=(cells := cells + sheet.codes.size))
        gathered.append(sheet)
    return gathered


@contextmanager
def _read_as(kind: str, file: str, advice: str = "") -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, MemoryError):
        raise
    except BaseException as error:  # A damaged file raises errors of many types, and a panic in Rust is no Exception.
        raise InputError.at(Place(file), f"cannot be read as {kind}: {str(error)[:200]}{advice}") from None
