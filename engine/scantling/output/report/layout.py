"""HTML to PDF pages, through WeasyPrint.

Run as a program, it lays out the parts that arrive on standard input. It imports nothing of Scantling's, so that such
a helper starts quickly and stays small.
"""

import atexit
import contextlib
import gc
import io
import pickle
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

STYLE_SHEETS = ("fonts.css", "report.css", "print.css")

# A page's links, anchors and bookmarks, as WeasyPrint gives them but without their boxes.
PageMarks = tuple[list[tuple[str, tuple[float, ...]]], dict[str, tuple[float, ...]], list[Any]]
Part = tuple[bytes, list[PageMarks]]


class NoPango(Exception):
    pass


def load_weasyprint() -> Any:
    try:
        # It prints its own advice on standard output, where the results go.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError as error:
        raise NoPango from error
    return weasyprint


def own_files_only(folder: Path) -> Any:
    weasyprint = load_weasyprint()

    class OwnFiles(weasyprint.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: object = None) -> Any:
            parts = urlsplit(url)
            if parts.scheme != "file" or not Path(url2pathname(parts.path)).resolve().is_relative_to(folder):
                raise ValueError(f"a report loads only its own files, not {url}")
            return super().fetch(url)

    return OwnFiles(fail_on_errors=True)


@cache
def _styles(folder: Path) -> dict[str, Any]:
    weasyprint = load_weasyprint()
    fonts = weasyprint.text.fonts.FontConfiguration()
    fetcher = own_files_only(folder)
    sheets = [weasyprint.CSS(filename=folder / each, font_config=fonts, url_fetcher=fetcher) for each in STYLE_SHEETS]
    return {"stylesheets": sheets, "font_config": fonts}


@atexit.register
def _release_fonts() -> None:
    """WeasyPrint removes its copies of the fonts when their configuration is freed, which must be before shutdown."""
    if _styles.cache_info().currsize:
        _styles.cache_clear()
        gc.collect()


def lay_out(html: str, folder: Path, **options: object) -> Any:
    page = load_weasyprint().HTML(string=html, url_fetcher=own_files_only(folder))
    return page.render(**_styles(folder), **options)


@contextlib.contextmanager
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


def lay_out_part(html: str, folder: Path) -> Part:
    """The marks come apart from the pages, since a link may lead into another part."""
    with collecting_once():
        return _part(lay_out(html, folder))


def _part(document: Any) -> Part:
    marks: list[PageMarks] = []
    for page in document.pages:
        links = [(target, rectangle) for kind, target, rectangle, _ in page.links if kind == "internal"]
        marks.append((links, page.anchors, page.bookmarks))
        page.links, page.anchors, page.bookmarks = [], {}, []
    return bytes(document.write_pdf()), marks


def _serve(folder: Path) -> None:
    load_weasyprint()
    with contextlib.suppress(EOFError, KeyboardInterrupt, BrokenPipeError):
        while True:
            pickle.dump(lay_out_part(pickle.load(sys.stdin.buffer), folder), sys.stdout.buffer)
            sys.stdout.buffer.flush()


if __name__ == "__main__":
    _serve(Path(sys.argv[1]))
