"""A workbook's XML, read an element at a time whatever its namespaces."""

from collections.abc import Collection, Container, Iterator
from typing import IO
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from scantling.core.limits import check_limit
from scantling.errors import Place
from scantling.inputs.tables.sheet import MAX_CELLS, check_size

# How much of a worksheet is unpacked at a time.
BYTES_AT_ONCE = 4_000_000
_LEAST_BYTES_A_CELL = len("<c><v>1</v></c>")
_MAX_ELEMENTS_HELD = 250_000


def ended(stream: IO[bytes], names: Container[str], file: str) -> Iterator[Element]:
    """Each element with one of these names, whole. It is emptied afterwards, so that a long file is never held."""
    held = 0
    for _, element in iterparse(stream):
        held += 1
        if local_name(element) in names:
            yield element
            element.clear()
            held = 0
        elif held > _MAX_ELEMENTS_HELD:
            check_limit(held, _MAX_ELEMENTS_HELD, Place(file), "a row has more than the limit of {} XML elements")


def check_cell_count(package: ZipFile, parts: Collection[str], marks: Collection[bytes], file: str) -> None:
    """Counts the marks of which each cell with a value has one, since that is many times as fast as parsing them."""
    if sum(package.getinfo(part).file_size for part in parts) <= MAX_CELLS * _LEAST_BYTES_A_CELL:
        return
    cells = 0
    for stream in map(package.open, parts):
        while chunk := stream.read(BYTES_AT_ONCE):
            cells += sum(map(chunk.count, marks))
            check_size(Place(file), rows=cells)


def local_name(element: Element) -> str:
    """An element's tag without its namespace."""
    return element.tag.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    """By their names without namespaces. Of two that then clash, the first holds."""
    return {name.rpartition("}")[2]: value for name, value in reversed(element.attrib.items())}


def attribute(element: Element, name: str, default: str = "") -> str:
    """One attribute, in whichever namespace."""
    return attributes(element).get(name, default)
