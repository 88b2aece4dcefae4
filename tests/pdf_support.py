"""Reads a PDF as a viewer would, and writes the small specs that the report tests use."""

import html
import io
import re
import shutil
import subprocess

import pytest
import yaml
from pypdf import PdfReader

import scantling
from scantling.output.report.outline import Report
from scantling.output.report.pdf import pdf_of
from support import COTTAGE, TIMBER, mapping_of

needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs pdftotext")

BEDROOM = mapping_of(COTTAGE)["floors"][0]
HOSTILE = '=1+1 <b onclick="x()">&amp;</b> {{ 7*7 }} {% raw %} \x1b[31m</script>'


def cottage(*floors, **keys):
    """The cottage, with floors that are each the bedroom with some changes. A change to None removes the key."""
    changed = [{key: value for key, value in (BEDROOM | each).items() if value is not None} for each in floors]
    return mapping_of(COTTAGE) | {"floors": changed or [BEDROOM]} | keys


def saved(path, spec):
    path.write_text(yaml.safe_dump(spec, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


def timber_pdf(spec, *arguments):
    return pdf_of(Report(scantling.check(spec, rules=TIMBER), *arguments))


def reader(pdf):
    return PdfReader(io.BytesIO(pdf), strict=True)


def _pdftotext(pdf, *options):
    done = subprocess.run(["pdftotext", *options, "-", "-"], input=pdf, capture_output=True, check=True)
    assert not done.stderr
    return done.stdout.decode()


def pages_of(pdf):
    """Each page's text, line by line as it is laid out."""
    pages = _pdftotext(pdf, "-layout").split("\f")[:-1]
    return ["\n".join(" ".join(line.split()) for line in page.splitlines()) for page in pages]


def flowing_text(pdf):
    """All the text in the order in which it was set, with no spaces, so that a wrapped name is found whole."""
    return "".join(_pdftotext(pdf, "-raw").split())


def words_off_the_page(pdf):
    """Those that reach into the side margins, or within 5 mm of the top or bottom."""
    found = []
    for number, page in enumerate(_pdftotext(pdf, "-bbox").split("<page ")[1:], start=1):
        width, height = map(float, re.match(r'width="(.+?)" height="(.+?)"', page).groups())
        for *box, word in re.findall(r'xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)<', page):
            left, top, right, bottom = map(float, box)
            if left < 54 or right > width - 43 or top < 14 or bottom > height - 14:
                found.append((number, html.unescape(word)))
    return found


def text_of_html(page):
    body = re.sub(r"<(style|script)>.*?</\1>", "", page.decode(), flags=re.DOTALL)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", re.sub(r"</(td|th|p|div|h\d)>", " ", body))).split())
