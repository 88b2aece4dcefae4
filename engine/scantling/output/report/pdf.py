"""A report as a PDF."""

from scantling.bundled import TEMPLATES
from scantling.errors import Refusal
from scantling.output.report.layout import NoPango, lay_out
from scantling.output.report.outline import Report

_NO_PANGO = """a PDF needs the Pango library, which was not found. Every other output works without it. To install it:
  Debian, Ubuntu  sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora          sudo dnf install pango
  macOS           brew install pango, then export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"
  Windows         install MSYS2, run pacman -S mingw-w64-ucrt-x86_64-pango in it, then
                  set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin"""


def pdf_of(report: Report) -> bytes:
    try:
        return lay_out(report.html(), TEMPLATES)
    except NoPango:
        raise Refusal(_NO_PANGO) from None
