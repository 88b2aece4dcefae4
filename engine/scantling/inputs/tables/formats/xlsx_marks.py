"""What an XLSX worksheet holds beside its values: formats, strikes, errors, uncalculated formulas, merges and comments.

Few cells have any, so they are found by pattern in the XML, at a tenth of the cost of parsing it.
"""

import posixpath
import re
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from html import escape, unescape
from itertools import islice
from xml.etree.ElementTree import Element, fromstring

from scantling.core.limits import check_limit
from scantling.errors import Place
from scantling.inputs.tables.formats.number_formats import NumberFormat, number_format
from scantling.inputs.tables.formats.xml_parts import BYTES_AT_ONCE, attribute, check_cell_count, ended, local_name
from scantling.inputs.tables.sheet import Merge, StruckOut, Uncalculated, check_size, letters, text_of_cell

Mark = Callable[[object], object]

MAX_HELD_BYTES = 100_000_000

_HELD_BY_CALAMINE = re.compile(r"(sharedStrings|styles|workbook)\.xml$", re.IGNORECASE)
_CELLS_AT_ONCE = 50_000
_BUILT_IN_FORMATS = {"2": "0.00", "4": "#,##0.00", "9": "0%", "10": "0.00%"}
_CELL = r'<c r="([A-Z]+)(\d+)"'
_ATTRIBUTES = r'(?: s="\d++")?+(?: t="\w++")?+(?: (?:cm|vm|ph)="\w+")*+ ?+/?+>'
_OTHER_SPELLING = re.compile(rf'<c[\s>/](?!r="[A-Z]+\d+"{_ATTRIBUTES})')
# Most sheets have no cell that is either spelt otherwise or far, which one pass shows.
_UNUSUAL_CELL = re.compile(rf'<c[\s>/](?!r="[A-Z](?:\d{{1,5}}+"|[1-6]\d{{5}}"){_ATTRIBUTES})')
_FILLED = r"[^>]*(?<!/)>(?!</c>)"
_FILLED_CELL = re.compile(_CELL + _FILLED)
# A sheet with no value right of column Z, or below line 699,999, is within the limits.
_FAR_CELL = re.compile(rf'<c r="[A-Z](?:[A-Z]+\d+|[7-9]\d{{5}}|\d{{7,}})"{_FILLED}')
_FORMULA = re.compile(rf"{_CELL}([^>]*)>\s*<f\b[^>]*?(?:/>|>([^<]*)</f>)\s*(?:<v\b[^>]*?(?:/>|>([^<]*)</v>))?")
_MERGE = re.compile(r'<mergeCell ref="([A-Z]+)(\d+):([A-Z]+)(\d+)"')
_STRIKE = r'<strike(?: val="(?:1|true)")? ?/>'
# A format's trailing zeros matter only in a name, such as 3.10, and names stand on the left.
_NAME_COLUMNS = "[A-D]"


@dataclass
class Marks:
    """`cells` has, by line, each marked column and what to make of its value."""

    cells: dict[int, list[tuple[int, Mark]]] = field(default_factory=lambda: defaultdict(list))
    merges: list[Merge] = field(default_factory=list)

    def applied(self, line: int, values: list[object]) -> list[object]:
        for column, mark in self.cells.get(line, ()):
            if column < len(values):
                values[column] = mark(values[column])
            elif marked := mark(""):
                values += [*[""] * (column - len(values)), marked]
        return values


class _OtherSpelling(Exception):
    """The XML is not spelt as Excel spells it, so the patterns cannot be trusted on it."""


class Package:
    """An XLSX file's parts, with what its sheets share: styles and strings."""

    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self._archive, self._file = archive, file
        self._held = {name for name in archive.namelist() if _HELD_BY_CALAMINE.search(name)}
        self._names = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
        main = next(target for kind, target in self._related("").values() if kind == "officeDocument")
        related, workbook = self._related(main), fromstring(self._read(main))
        self._sheets = {
            each.get("name"): related[attribute(each, "id")][1] for each in workbook.iterfind("{*}sheets/{*}sheet")
        }
        worksheets = {self._part(each) for each in self._sheets.values() if each.lower() in self._names}
        check_cell_count(archive, worksheets, (b"</v>", b"</x:v>", b"</is>"), file)
        # Programs that cannot calculate store 0 for a formula, and ask for the workbook to be calculated on opening.
        self._zero_is_a_placeholder = any(_is_on(each, "fullCalcOnLoad") for each in workbook.iterfind("{*}calcPr"))
        parts = {kind: self._read(target) for kind, target in related.values() if kind in ("styles", "sharedStrings")}
        self._styles = list(_styles(fromstring(parts["styles"]))) if parts.get("styles") else []
        self._struck_strings = []
        if b"strike" in parts.get("sharedStrings", b""):
            self._struck_strings = [
                str(n) for n, each in enumerate(fromstring(parts["sharedStrings"])) if _struck(each)
            ]

    def marks(self, name: str) -> Marks:
        """The XML is read a piece at a time, and a sheet past the limits is refused at the piece that shows it."""
        part = self._part(self._sheets[name])
        try:
            needs_measuring = any(map(_is_far_or_spelt_otherwise, self._pieces(part)))
            pieces = self._pieces(part)
            return self._marks_in(self._measured(map(_in_excels_spelling, pieces)) if needs_measuring else pieces)
        except _OtherSpelling:
            return self._marks_in(self._measured(self._respelt(part)))

    def comments(self, name: str) -> Iterator[tuple[tuple[int, int], str]]:
        """Each by its line and column. Excel keeps a copy of every threaded comment among these."""
        for part in (target for kind, target in self._related(self._sheets[name]).values() if kind == "comments"):
            for comment in fromstring(self._read(part) or b"<none/>").iterfind(".//{*}comment"):
                if cell := re.match(r"([A-Z]+)(\d+)", comment.get("ref", "")):
                    text = "".join(each.text or "" for each in comment.iterfind(".//{*}t"))
                    yield (int(cell[2]), _position(cell[1])), text

    def _pieces(self, part: str) -> Iterator[str]:
        """A worksheet's XML, cut only between cells."""
        stream = self._archive.open(part)
        data = stream.read(BYTES_AT_ONCE)
        if b"<sheetData" not in data:
            raise _OtherSpelling
        while more := stream.read(BYTES_AT_ONCE):
            end = next((at for at in (data.rfind(b"<c "), data.rfind(b"<")) if at > 0), len(data))
            yield data[:end].decode(errors="replace")
            data = data[end:] + more
        yield data.decode(errors="replace")

    def _measured(self, pieces: Iterable[str]) -> Iterator[str]:
        lines = columns = 0
        for xml in pieces:
            if filled := _FILLED_CELL.findall(xml):
                lines = max(lines, *map(int, {line for _, line in filled}))
                columns = max(columns, 1 + max(map(_position, {column for column, _ in filled})))
                check_size(Place(self._file), lines, columns, lines)
            yield xml

    def _marks_in(self, pieces: Iterable[str]) -> Marks:
        marks = Marks()
        for xml in pieces:
            marks.merges += [(int(b), _position(a), int(d), _position(c)) for a, b, c, d in _MERGE.findall(xml)]
            for column, line, mark in self._marked(xml):
                marks.cells[int(line)].append((_position(column), mark))
        return marks

    def _marked(self, xml: str) -> Iterator[tuple[str, str, Mark]]:
        for columns, only_pads in ((_NAME_COLUMNS, True), ("[A-Z]+", False)):
            styles = {
                str(number): _styled(*style)
                for number, style in enumerate(self._styles)
                if any(style) and only_pads == bool(style[0] and style[0].only_pads_decimals and not style[1])
            }
            found = re.findall(rf'<c r="({columns})(\d+)"(?: s="(\d+)")?{_FILLED}', xml) if styles else ()
            yield from (
                (column, line, styles[style or "0"]) for column, line, style in found if (style or "0") in styles
            )
        if self._struck_strings:
            struck = set(self._struck_strings)
            strings = re.findall(rf'{_CELL}[^>]* t="s"[^>]*>\s*<v>(\d+)<', xml)
            yield from ((column, line, _strike) for column, line, string in strings if string in struck)
        for column, line in re.findall(rf"{_CELL}(?:(?!</c>|<c ).)*?{_STRIKE}", xml, re.S) if "<strike" in xml else ():
            yield column, line, _strike
        for column, line, error in re.findall(rf'{_CELL}[^>]* t="e".*?<v>([^<]*)', xml) if ' t="e"' in xml else ():
            yield column, line, _instead(error)
        for column, line, rest, formula, value in _FORMULA.findall(xml) if re.search("<f[ >/]", xml) else ():
            if (not value and 't="str"' not in rest) or (self._zero_is_a_placeholder and value in ("0", "0.0")):
                yield column, line, _instead(Uncalculated(f"={unescape(formula)}"))

    def _respelt(self, part: str) -> Iterator[str]:
        """A worksheet in the spelling that Excel gives its XML, which the patterns expect."""
        elements = self._respelt_elements(part)
        return iter(lambda: "".join(islice(elements, _CELLS_AT_ONCE)), "")

    def _respelt_elements(self, name: str) -> Iterator[str]:
        line = 0
        for part in ended(self._archive.open(name), {"row", "mergeCell"}, self._file):
            if local_name(part) == "mergeCell":
                yield f'<mergeCell ref="{part.get("ref")}"/>'
                continue
            line, column = int(part.get("r", line + 1)), -1
            for cell in part.iterfind("{*}c"):
                column = _position(cell.attrib["r"].rstrip("0123456789").upper()) if "r" in cell.attrib else column + 1
                inner = "".join(
                    f"<{n}>{escape(each.text or '')}</{n}>" for n in "fv" for each in cell.findall("{*}" + n)
                )
                inner += "".join("<strike/>" if _struck(each) else "<is/>" for each in cell.iterfind("{*}is"))
                place = cell.get("r", f"{letters(column)}{line}").upper()
                yield f'<c r="{place}" s="{cell.get("s", "0")}" t="{cell.get("t", "n")}">{inner}</c>'

    def _part(self, path: str) -> str:
        return self._names[path.lower()]

    def _read(self, path: str) -> bytes:
        """A part that is held whole, and then parsed into many times its size."""
        if path.lower() not in self._names:
            return b""
        self._held.add(self._part(path))
        size = sum(self._archive.getinfo(name).file_size for name in self._held)
        cause = "beside its sheets, the workbook unpacks to more than the limit of {} bytes"
        check_limit(size, MAX_HELD_BYTES, Place(self._file), cause)
        return self._archive.read(self._part(path))

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of each part that this one refers to, by its id."""
        folder, name = posixpath.split(part)
        return {
            each.attrib["Id"]: (
                each.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join("/", folder, each.attrib["Target"])).lstrip("/"),
            )
            for each in fromstring(self._read(posixpath.join(folder, "_rels", f"{name}.rels")) or b"<none/>")
        }


def _is_far_or_spelt_otherwise(xml: str) -> bool:
    return bool(_UNUSUAL_CELL.search(xml) and (_FAR_CELL.search(xml) or _OTHER_SPELLING.search(xml)))


def _in_excels_spelling(xml: str) -> str:
    if _OTHER_SPELLING.search(xml):
        raise _OtherSpelling
    return xml


def _styles(root: Element) -> Iterator[tuple[NumberFormat | None, bool]]:
    codes = _BUILT_IN_FORMATS | {
        each.get("numFmtId", ""): each.get("formatCode", "") for each in root.iterfind("{*}numFmts/{*}numFmt")
    }
    struck = {str(number) for number, font in enumerate(root.iterfind("{*}fonts/{*}font")) if _struck(font)}
    for style in root.iterfind("{*}cellXfs/{*}xf"):
        yield number_format(codes.get(style.get("numFmtId", ""), "")), style.get("fontId") in struck


def _is_on(element: Element, name: str, default: str = "0") -> bool:
    return element.get(name, default) in ("1", "true")


def _struck(element: Element) -> bool:
    return any(_is_on(each, "val", "1") for each in element.iterfind(".//{*}strike"))


def _strike(value: object) -> object:
    return StruckOut(text) if (text := text_of_cell(value)) else ""


def _styled(number: NumberFormat | None, struck: bool) -> Mark:
    if struck or not number:
        return _strike
    cell = lru_cache(maxsize=100_000)(number.cell)
    return lambda value: cell(value) if type(value) in (int, float) else value


def _instead(text: str) -> Mark:
    return lambda _: text


@lru_cache(maxsize=1024)
def _position(column: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(column[:4][::-1])) - 1
