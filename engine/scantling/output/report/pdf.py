"""A report as a PDF/A-3, laid out in parts."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import closing
from datetime import datetime
from typing import Any

from markupsafe import Markup

from scantling.core.temporary import temporary_folder
from scantling.output.files import time_of_writing
from scantling.output.report.attachments import attachments_of
from scantling.output.report.layout import Part, Renderer, collecting_once, load_weasyprint
from scantling.output.report.missing_glyphs import lack_in_words, spelt_out, without_a_font
from scantling.output.report.outline import Report
from scantling.output.report.pdf_merge import VARIANT, merge
from scantling.output.report.sections import Section
from scantling.output.report.templates import render
from scantling.output.report.workers import lay_out_parts

# In characters of HTML, of which a page has about 8,000. Parts depend on the report alone, so that its bytes repeat.
_LEAST_PART, _MAX_PART, _FEWEST_PARTS = 30_000, 130_000, 5
_CONTENTS_LINES_A_PAGE = 54


def pdf_of(report: Report, warn: Callable[[str], None] = lambda _: None) -> bytes:
    """The file's content. `warn` is told of characters that no font has."""
    now = time_of_writing()
    front, *rest = report.sections
    contents = rest.pop(0) if rest else None
    pages = [_page(report, body) for body in (report.render(front), *_in_parts(report, rest))]
    with temporary_folder() as temporary, closing(Renderer()) as renderer:
        if lacking := without_a_font(pages, renderer):
            warn(lack_in_words(lacking))
        parts = lay_out_parts([spelt_out(page, lacking) for page in pages], renderer, temporary)
        if contents:
            parts.insert(1, _contents(report, contents, parts, lambda page: renderer.part(spelt_out(page, lacking))))
        with collecting_once():
            blanks = sum(len(part.pages) for part in parts)
            frame = renderer.document(_page(report, Markup(), now, blanks), pdf_variant=VARIANT)
            return merge(frame, parts, _attachments(report, now))


def _page(report: Report, body: Markup, now: datetime | None = None, blanks: int = 0) -> str:
    """Only a whole document has a date, and page numbers."""
    return str(render("print.html", report=report, result=report.result, body=body, now=now, blanks=blanks))


def _in_parts(report: Report, sections: Sequence[Section]) -> list[Markup]:
    """Each part starts a new page, so a break falls by preference where there is one anyway."""
    texts = [report.render(section) for section in sections]
    size = max(_LEAST_PART, min(_MAX_PART, sum(map(len, texts)) // _FEWEST_PARTS))
    parts: list[list[Markup]] = []
    length = 0
    for number, (section, text) in enumerate(zip(sections, texts, strict=True)):
        before = sections[number - 1]
        follows_heading = before.title and (before.level < section.level or not section.title)
        # A short page is natural before a chapter or a working, and odd within a chapter.
        limit = size if section.series or (section.title and section.level == 1) else 2 * size
        end = next((later for later in range(number, len(sections)) if sections[later].new_page), len(sections))
        is_due = length >= limit and not follows_heading and sum(map(len, texts[number:end])) >= _LEAST_PART / 2
        if not parts or section.new_page or is_due:
            parts.append([])
            length = 0
        parts[-1].append(text)
        length += len(text)
    return [Markup().join(part) for part in parts]


def _contents(report: Report, section: Section, parts: Sequence[Part], lay_out: Callable[[str], Part]) -> Part:
    """Its page numbers depend on its own length, which is guessed and then confirmed."""
    marks = [page.anchors for part in parts for page in part.pages]
    length = 1 + len(report.sections.contents()) // _CONTENTS_LINES_A_PAGE
    while True:
        pages: Mapping[str, int] = {name: page + length for page, each in enumerate(marks, start=1) for name in each}
        part = lay_out(_page(report, report.render(section, pages=pages)))
        if len(part.pages) == length:
            return part
        length = len(part.pages)


def _attachments(report: Report, now: datetime) -> list[Any]:
    return [
        load_weasyprint().Attachment(
            string=each.content,
            name=each.name,
            description=each.description,
            relationship=each.relationship,
            created=now,
            modified=now,
        )
        for each in sorted(attachments_of(report.result), key=lambda each: each.name)
    ]
