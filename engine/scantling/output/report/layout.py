"""HTML to PDF pages, through WeasyPrint."""

import contextlib
import io
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname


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


def lay_out(html: str, folder: Path) -> bytes:
    weasyprint = load_weasyprint()

    class OwnFiles(weasyprint.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: object = None) -> Any:
            parts = urlsplit(url)
            if parts.scheme != "file" or not Path(url2pathname(parts.path)).resolve().is_relative_to(folder):
                raise ValueError(f"a report loads only its own files, not {url}")
            return super().fetch(url)

    page = weasyprint.HTML(string=html, base_url=f"{folder.as_uri()}/", url_fetcher=OwnFiles(fail_on_errors=True))
    return bytes(page.write_pdf(pdf_variant="pdf/a-3b"))
