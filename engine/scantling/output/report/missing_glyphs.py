"""Characters that no font can print. A PDF would show each as a black bar, so it shows the code point instead."""

import logging
from collections.abc import Iterable
from functools import cache

from scantling.core.bundled import TEMPLATES
from scantling.core.notes import some
from scantling.output.report.layout import Renderer

_MAX_NAMED = 12


def without_a_font(texts: Iterable[str], renderer: Renderer) -> list[str]:
    """In the order of their first use. Those that the bundled fonts lack are tried in the system's."""
    doubtful = [each for each in dict.fromkeys("".join(texts)) if not each.isascii() and ord(each) not in _bundled()]
    if not doubtful:
        return []
    complaints = _Complaints()
    logger = logging.getLogger("weasyprint")
    level = logger.level
    logger.addHandler(complaints)
    logger.setLevel(logging.WARNING)
    try:
        renderer.document(f"<p>{' '.join(doubtful)}</p>").write_pdf()
    finally:
        logger.removeHandler(complaints)
        logger.setLevel(level)
    return [each for each in doubtful if _code_point(each) in complaints.text]


def spelt_out(page: str, characters: Iterable[str]) -> str:
    """The head holds the file's title, which a viewer shows in its own fonts."""
    head, start, body = page.partition("<body>")
    return (
        head + start + body.translate({ord(each): f"[{_code_point(each)}]\N{ZERO WIDTH SPACE}" for each in characters})
    )


def lack_in_words(characters: list[str]) -> str:
    """The warning for these characters, with the remedy."""
    named = some((f"{each} ({_code_point(each)})" for each in characters), _MAX_NAMED)
    return (
        f"no installed font has {named}, so the PDF shows their code points. "
        "Install a font that has them, such as one of the Noto family, and write it again"
    )


def _code_point(character: str) -> str:
    return f"U+{ord(character):04X}"


@cache
def _bundled() -> frozenset[int]:
    from fontTools.ttLib import TTFont

    with TTFont(TEMPLATES / "fonts" / "Inter-Regular.otf", lazy=True) as font:
        return frozenset(font.getBestCmap())


class _Complaints(logging.Handler):
    """WeasyPrint logs each character that it has to draw without a glyph."""

    text = ""

    def emit(self, record: logging.LogRecord) -> None:
        self.text += record.getMessage()
