"""A report laid out the plain way, as a yardstick for the speed and the correctness of one laid out in parts."""

from contextlib import closing

from markupsafe import Markup

from scantling.output.files import time_of_writing
from scantling.output.report.layout import Renderer
from scantling.output.report.pdf import _attachments, _page
from scantling.output.report.pdf_merge import VARIANT


def pdf_in_one_pass(report):
    now = time_of_writing()
    body = Markup().join(report.render(section, pages=None) for section in report.sections)
    with closing(Renderer()) as renderer:
        document = renderer.document(_page(report, body, now), pdf_variant=VARIANT)
        return document.write_pdf(pdf_variant=VARIANT, attachments=_attachments(report, now))
