"""A workbook's XML, read an element at a time whatever its namespaces."""

from collections.abc import Container, Iterator
from typing import IO
from xml.etree.ElementTree import Element, iterparse


def ended(stream: IO[bytes], names: Container[str]) -> Iterator[Element]:
    """Each element with one of these names, whole. It is emptied afterwards, so that a long file is never held."""
    for _, element in iterparse(stream):
        if local_name(element) in names:
            yield element
            element.clear()


def local_name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    return {name.rpartition("}")[2]: value for name, value in reversed(element.attrib.items())}


def attribute(element: Element, name: str, default: str = "") -> str:
    return attributes(element).get(name, default)
