"""A report as one HTML file, which loads nothing and runs no script but its own."""

from base64 import b64encode
from hashlib import sha256

from markupsafe import Markup

from scantling.core.bundled import TEMPLATES
from scantling.output.report.outline import Report
from scantling.output.report.templates import render


def html_of(report: Report) -> bytes:
    """The file's content, with the styles and the script inside it."""
    script, *styles = (
        Markup((TEMPLATES / name).read_text(encoding="utf-8")) for name in ("screen.js", "report.css", "screen.css")
    )
    page = render(
        "screen.html",
        report=report,
        result=report.result,
        body=Markup().join(report.render(section, pages=None) for section in report.sections),
        styles=styles,
        script=script,
        script_digest=b64encode(sha256(script.encode()).digest()).decode(),
    )
    return page.encode()
