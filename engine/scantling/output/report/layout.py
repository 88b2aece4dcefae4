"""HTML to PDF pages, through WeasyPrint. It imports little else, so that a worker starts quickly and stays small."""

import gc
import io
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlsplit
from urllib.request import url2pathname

from scantling.core.bundled import TEMPLATES
from scantling.errors import InvalidValue

_STYLE_SHEETS = ("fonts.css", "report.css", "print.css")
_NO_PANGO = """a PDF needs the Pango library, which was not found. Every other output works without it. To install it:
  Debian, Ubuntu  sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora          sudo dnf install pango
  macOS           brew install pango, then export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"
  Windows         install MSYS2, run pacman -S mingw-w64-ucrt-x86_64-pango in it, then
                  set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin"""


class PageMarks(NamedTuple):
    """A page's links, anchors and bookmarks, as WeasyPrint gives them but without their boxes."""

    links: list[tuple[str, tuple[float, ...]]]
    anchors: dict[str, tuple[float, ...]]
    bookmarks: list[Any]


class Part(NamedTuple):
    """Some pages of a report. Their marks come apart from them, since a link may lead into another part."""

    pdf: bytes
    pages: list[PageMarks]


def load_weasyprint() -> Any:
    """The module, or advice on what to install."""
    try:
        # It prints its own advice on standard output, where the results go.
        with redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError:
        raise InvalidValue(_NO_PANGO) from None
    return weasyprint


def own_files_only() -> Any:
    """A URL fetcher that refuses all but the package's templates and fonts."""

    class OwnFiles(load_weasyprint().URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            parts = urlsplit(url)
            if parts.scheme != "file" or not Path(url2pathname(parts.path)).resolve().is_relative_to(TEMPLATES):
                raise ValueError(f"a report loads only its own files, not {url}")
            return super().fetch(url)

    return OwnFiles(fail_on_errors=True)


class Renderer:
    """WeasyPrint with the reports' styles and fonts, of which it keeps temporary copies until it is closed."""

    _fonts: Any = None

    @cached_property
    def _styles(self) -> dict[str, Any]:
        weasyprint = load_weasyprint()
        self._fonts = weasyprint.text.fonts.FontConfiguration()
        shared = {"font_config": self._fonts, "url_fetcher": own_files_only()}
        sheets = [weasyprint.CSS(filename=TEMPLATES / name, **shared) for name in _STYLE_SHEETS]
        return {"stylesheets": sheets, "font_config": self._fonts}

    def document(self, html: str, **options: object) -> Any:
        return load_weasyprint().HTML(string=html, url_fetcher=own_files_only()).render(**self._styles, **options)

    def part(self, html: str) -> Part:
        with collecting_once():
            return _as_part(self.document(html))

    def close(self) -> None:
        # Only the finalizer removes the copies, and a pool's worker or a terminated process would never run it.
        if self._fonts:
            self._fonts.__del__()


@contextmanager
def collecting_once() -> Iterator[None]:
    """Layout makes millions of objects that all live to its end, and the collector would scan them again and again."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.collect(0)
            gc.enable()


def _as_part(document: Any) -> Part:
    marks = []
    for page in document.pages:
        links = [(target, rectangle) for kind, target, rectangle, _ in page.links if kind == "internal"]
        marks.append(PageMarks(links, page.anchors, page.bookmarks))
        page.links, page.anchors, page.bookmarks = [], {}, []
    return Part(bytes(document.write_pdf()), marks)
