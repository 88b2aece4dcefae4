"""Merges separately laid-out parts into one PDF/A-3.

WeasyPrint writes a frame: pages that are empty but for their numbers, with all the links, bookmarks, attachments and
metadata. Each part's pages are then put into it as they stand.
"""

import io
from collections.abc import Sequence
from hashlib import sha256
from string import ascii_uppercase
from types import SimpleNamespace
from typing import Any

import pydyf  # type: ignore[import-untyped]
from pypdf import PdfReader
from pypdf.generic import ArrayObject, DictionaryObject, IndirectObject, StreamObject

from scantling.output.report.layout import Part

# The archival form of PDF that may embed other files.
VARIANT = "pdf/a-3b"


def merge(frame: Any, parts: Sequence[Part], attachments: Sequence[Any]) -> bytes:
    """`frame` is a WeasyPrint document with a blank page for each page of the parts."""
    marks = [page for _, pages in parts for page in pages]
    targets = {target for links, _, _ in marks for target, _ in links}
    for page, (links, anchors, bookmarks) in zip(frame.pages, marks, strict=True):
        page.links = [("internal", target, rectangle, SimpleNamespace()) for target, rectangle in links]
        page.anchors = {name: place for name, place in anchors.items() if name in targets}
        page.bookmarks = bookmarks

    def fill(_: object, pdf: pydyf.PDF) -> None:
        _fill(pdf, [content for content, _ in parts])
        # WeasyPrint lists each attachment twice.
        if "AF" in pdf.catalog:
            pdf.catalog["AF"] = pydyf.Array(dict.fromkeys(pdf.catalog["AF"]))

    return bytes(frame.write_pdf(pdf_variant=VARIANT, attachments=attachments, finisher=fill))


def _fill(pdf: pydyf.PDF, parts: Sequence[bytes]) -> None:
    draw_frame = pydyf.Stream([b"q /Frame Do Q"])
    pdf.add_object(draw_frame)
    pages = (_object(pdf, reference) for reference in pdf.page_references)
    for number, content in enumerate(parts):
        copier = _Copier(pdf, number)
        for source, page in zip(PdfReader(io.BytesIO(content)).pages, pages, strict=False):
            form = _object(pdf, page["Contents"])
            form.extra.update(Type="/XObject", Subtype="/Form", BBox=page["MediaBox"], Resources=page["Resources"])
            resources = pydyf.Dictionary(_object(pdf, copier.copy(source.raw_get("/Resources"))))
            resources["XObject"] = pydyf.Dictionary({**resources.get("XObject", {}), "Frame": form.reference})
            page["Resources"] = resources
            page["Contents"] = pydyf.Array([draw_frame.reference, copier.copy(source.raw_get("/Contents"))])


def _object(pdf: pydyf.PDF, reference: bytes) -> Any:
    return pdf.objects[int(reference.split()[0])]


def _still_compressed(stream: StreamObject) -> bytes:
    """`get_data` would inflate it, and deflating it all again would keep the other cores idle."""
    return _written(stream).partition(b"\nstream\n")[2].removesuffix(b"\nendstream")


def _written(value: Any) -> bytes:
    written = io.BytesIO()
    value.write_to_stream(written)
    return written.getvalue()


class _Copier:
    """Copies one part's objects from pypdf to pydyf."""

    def __init__(self, pdf: pydyf.PDF, part: int) -> None:
        self._pdf, self._part = pdf, part
        self._references: dict[int, bytes] = {}

    def copy(self, value: Any) -> Any:
        match value:
            case IndirectObject():
                return self._indirect(value)
            case StreamObject():
                return pydyf.Stream([_still_compressed(value)], self._entries(value))
            case DictionaryObject():
                return pydyf.Dictionary(self._entries(value))
            case ArrayObject():
                return pydyf.Array(map(self.copy, value))
        return _written(value)

    def _entries(self, source: DictionaryObject) -> dict[str, Any]:
        entries = {key[1:]: self.copy(source.raw_get(key)) for key in source if key != "/Length"}
        for key in entries.keys() & {"BaseFont", "FontName"}:
            entries[key] = self._own_subset_name(entries[key])
        return entries

    def _own_subset_name(self, name: bytes) -> bytes:
        """Different subsets of a font must have different tags, or a printer may take one for another."""
        tag = "".join(ascii_uppercase[byte % 26] for byte in sha256(b"%d%s" % (self._part, name)).digest()[:6])
        return b"/%s+%s" % (tag.encode(), name.partition(b"+")[2])

    def _indirect(self, source: IndirectObject) -> Any:
        if source.idnum not in self._references:
            copied = self.copy(source.get_object())
            if not isinstance(copied, pydyf.Object):
                return copied
            self._pdf.add_object(copied)
            self._references[source.idnum] = copied.reference
        return self._references[source.idnum]
