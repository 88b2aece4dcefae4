"""A report as a PDF/A-3, laid out in parts."""

from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from typing import Any

from markupsafe import Markup

from scantling.core.bundled import TEMPLATES
from scantling.errors import InvalidValue
from scantling.output.files import time_of_writing
from scantling.output.report.attachments import attachments_of
from scantling.output.report.layout import NoPango, Part, collecting_once, lay_out, lay_out_part, load_weasyprint
from scantling.output.report.missing_glyphs import lack_in_words, spelt_out, without_a_font
from scantling.output.report.outline import Report
from scantling.output.report.sections import Section
from scantling.output.report.templates import render
from scantling.output.report.workers import lay_out_parts

_NO_PANGO = """a PDF needs the Pango library, which was not found. Every other output works without it. To install it:
  Debian, Ubuntu  sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora          sudo dnf install pango
  macOS           brew install pango, then export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"
  Windows         install MSYS2, run pacman -S mingw-w64-ucrt-x86_64-pango in it, then
                  set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin"""

# In characters of HTML, of which a page has about 8,000. Parts depend on the report alone, so that its bytes repeat.
_LEAST_PART, _MAX_PART, _FEWEST_PARTS = 30_000, 130_000, 5
_CONTENTS_LINES_A_PAGE = 54


def pdf_of(report: Report, warn: Callable[[str], None] = lambda _: None) -> bytes:
    try:
        load_weasyprint()
    except NoPango:
        raise InvalidValue(_NO_PANGO) from None
    from scantling.output.report.pdf_merge import VARIANT, bind

    now = time_of_writing()
    front, *rest = report.sections
    contents = rest.pop(0) if rest else None
    bodies = [report.render(front), *_in_parts(report, rest)]
    pages = [_page(report, body) for body in bodies]
    if lacking := without_a_font(pages):
        warn(lack_in_words(lacking))
    parts = lay_out_parts([spelt_out(page, lacking) for page in pages], TEMPLATES)
    if contents:
        parts.insert(1, _contents(report, contents, parts, lacking))
    with collecting_once():
        blanks = sum(len(pages) for _, pages in parts)
        frame = lay_out(_page(report, Markup(), now, blanks), TEMPLATES, pdf_variant=VARIANT)
        return bind(frame, parts, _attachments(report, now))


def pdf_in_one_pass(report: Report) -> bytes:
    """The same report the plain way, as a yardstick for the speed and the correctness of `pdf_of`."""
    from scantling.output.report.pdf_merge import VARIANT

    now = time_of_writing()
    body = Markup().join(report.render(section, pages=None) for section in report.sections)
    document = lay_out(_page(report, body, now), TEMPLATES, pdf_variant=VARIANT)
    return bytes(document.write_pdf(pdf_variant=VARIANT, attachments=_attachments(report, now)))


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


def _contents(report: Report, section: Section, parts: Sequence[Part], lacking: Sequence[str]) -> Part:
    """Its page numbers depend on its own length, which is guessed and then confirmed."""
    marks = [anchors for _, pages in parts for _, anchors, _ in pages]
    length = 1 + len(report.sections.contents()) // _CONTENTS_LINES_A_PAGE
    while True:
        pages: Mapping[str, int] = {name: page + length for page, each in enumerate(marks, start=1) for name in each}
        part = lay_out_part(spelt_out(_page(report, report.render(section, pages=pages)), lacking), TEMPLATES)
        if len(part[1]) == length:
            return part
        length = len(part[1])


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
