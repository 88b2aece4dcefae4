"""OpenDocument spreadsheets. calamine shows none of their merged cells, formats or strikes, so the XML is read here."""

import itertools
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import IO
from xml.etree.ElementTree import Element

from scantling.errors import Place
from scantling.inputs.tables.formats.number_formats import displayed
from scantling.inputs.tables.formats.xml_parts import attribute, attributes, ended, local_name
from scantling.inputs.tables.sheet import (
    MAX_COLUMNS,
    Date,
    Merge,
    Sheet,
    Stored,
    StruckOut,
    Uncalculated,
    check_size,
    sheet_of,
)

_AROUND_DIGITS = re.compile(r"(\D*?)([-−]?[\d.,]*\d)([^\d]*)")
_LINE_THROUGH = ("text-line-through-style", "text-line-through-type")


def ods_sheets(parts: Iterable[IO[bytes]], file: str) -> Iterator[Sheet]:
    """`parts` are the XML of the styles and then the content, or one that has both."""
    reader = _Reader(file)
    elements = (each for part in parts for each in ended(part, {"style", "table-column", "table-row", "table"}, file))
    for number in itertools.count():
        merges: list[Merge] = []
        sheet = sheet_of(file, "", reader.rows(elements, merges), merges)
        if not reader.table and not number:
            raise ValueError("it holds no sheet")
        if not reader.table:
            return
        yield replace(sheet, tab=reader.table[0], hidden=reader.table[1], comments=reader.comments)


class _Reader:
    """`table` has the name of the table whose rows were read last, and whether it is hidden. `comments` are its."""

    def __init__(self, file: str) -> None:
        self.table: tuple[str, bool] | None = None
        self.comments: dict[tuple[int, int], str] = {}
        self._file = file
        self._struck: set[str] = set()
        self._hidden: set[str] = set()

    def rows(self, elements: Iterator[Element], merges: list[Merge]) -> Iterator[tuple[int, list[object]]]:
        """The rows up to the end of the next table."""
        self.table, self.comments, line = None, {}, 1
        column_styles: list[str] = []
        for element in elements:
            kind, given = local_name(element), attributes(element)
            if kind == "style":
                self._learn(element, given)
            elif kind == "table-column":
                count = min(int(given.get("number-columns-repeated", 1)), MAX_COLUMNS - len(column_styles))
                column_styles += [given.get("default-cell-style-name", "")] * count
            elif kind == "table":
                self.table = given.get("name", "Sheet"), given.get("style-name") in self._hidden
                return
            else:
                count = int(given.get("number-rows-repeated", 1))
                if cells := self._cells(element, line, column_styles, merges):
                    check_size(Place(self._file, line), line + count - 1, len(cells), count)
                    yield from ((line + more, cells) for more in range(count))
                line += count

    def _learn(self, style: Element, given: dict[str, str]) -> None:
        properties = {name: value for each in style for name, value in attributes(each).items()}
        inherited = "solid" if given.get("parent-style-name") in self._struck else "none"
        lines = [properties[name] for name in _LINE_THROUGH if name in properties] or [inherited]
        if "none" not in lines:
            self._struck.add(given.get("name", ""))
        if properties.get("display") == "false":
            self._hidden.add(given.get("name", ""))

    def _cells(self, row: Element, line: int, column_styles: list[str], merges: list[Merge]) -> list[object]:
        cells: list[object] = []
        column = 0
        for cell in row:
            given = attributes(cell)
            count = int(given.get("number-columns-repeated", 1))
            if len(cell) and local_name(cell[0]) == "annotation":
                self.comments[line, column] = _text(cell[0])
            if local_name(cell) == "table-cell" and (value := _value(cell, given)) != "":
                check_size(Place(self._file, line), line, column + count)
                default = attribute(row, "default-cell-style-name") or "".join(column_styles[column : column + 1])
                spans = (attribute(span, "style-name") for span in cell.iterfind("{*}p//{*}span"))
                if self._struck and not self._struck.isdisjoint((given.get("style-name", default), *spans)):
                    value = StruckOut(_text(cell))
                cells += [*[""] * (column - len(cells)), *[value] * count]
                down, across = (int(given.get(f"number-{way}-spanned", 1)) - 1 for way in ("rows", "columns"))
                if down or across:
                    merges.append((line, column, line + down, column + across))
            column += count
        return cells


def _value(cell: Element, given: dict[str, str]) -> object:
    kind, text = given.get("value-type"), _text(cell)
    if kind == "percentage":
        return Stored(f"{float(given['value']) * 100:.15g}%")
    if kind in ("float", "currency") and not text.startswith(("#DIV", "#N", "#VAL", "#REF", "Err:")):
        match, value = _AROUND_DIGITS.fullmatch(text), float(given["value"])
        if not match:
            return value
        # What is shown may be rounded, and is then no name.
        exact = re.sub(r"\D", "", match[2]).strip("0") == re.sub(r"\D", "", f"{value:.15g}").strip("0")
        return displayed(value, text if exact else f"{match[1]}{value:.15g}{match[3]}", match[3])
    if kind in ("date", "time"):
        return Date(text or given.get(f"{kind}-value", "0"))
    if kind == "boolean":
        return given.get("boolean-value") == "true"
    if "formula" in given and not kind and not len(cell):
        return Uncalculated("=" + given["formula"].partition("=")[2])
    return text or given.get("string-value", "")


def _text(cell: Element) -> str:
    """A cell's paragraphs, without any comment on it."""
    return "\n".join("".join(_pieces(each)) for each in cell.iterfind("{*}p")).strip()


def _pieces(element: Element) -> Iterator[str]:
    yield " " if local_name(element) in ("s", "tab", "line-break") else element.text or ""
    for child in element:
        yield from _pieces(child)
        yield child.tail or ""
