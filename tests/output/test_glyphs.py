"""A character that no font has is named, and is no black bar."""

import io
from contextlib import closing

from pypdf import PdfReader

import scantling
from scantling.output.report.layout import Renderer
from scantling.output.report.missing_glyphs import without_a_font
from scantling.output.report.outline import Report
from scantling.output.report.pdf import pdf_of
from support import SPECS, mapping_of

# Unicode has assigned nothing here, so no system has a font for it.
UNASSIGNED = "\U0003fff0"


def test_only_what_no_font_has_is_found():
    with closing(Renderer()) as renderer:
        assert without_a_font(["Pokład Σ Палуба", f"a{UNASSIGNED}b{UNASSIGNED}"], renderer) == [UNASSIGNED]


def test_a_pdf_prints_its_code_point_and_warns():
    spec = mapping_of(SPECS / "sealift-cargo.yaml")
    spec["ship"]["name"] = f"Aide {UNASSIGNED}"
    warnings = []
    content = pdf_of(Report(scantling.check(spec), "certificate"), warnings.append)
    assert len(warnings) == 1 and "U+3FFF0" in warnings[0]
    assert "Aide [U+3FFF0]" in PdfReader(io.BytesIO(content)).pages[0].extract_text()
