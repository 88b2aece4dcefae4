"""A report of about 300 pages, laid out in parts, against the same HTML in one plain WeasyPrint pass."""

from pathlib import Path

import yaml
from measuring import Ratio, best_times, oiler, peak_memory, python
from pypdf import PdfReader

DECKS = 14
WRITE = f"""
import pathlib, sys
sys.path.append({str(Path(__file__).parents[1])!r})
import scantling
from one_pass import pdf_in_one_pass
from scantling.output.report.outline import Report
from scantling.output.report.pdf import pdf_of
pathlib.Path(sys.argv[2]).write_bytes(globals()[sys.argv[3]](Report(scantling.check(sys.argv[1]).internal)))
"""


def measure(folder):
    spec = oiler()
    (deck,) = spec["decks"]
    spec["decks"] = [
        deck | {"name": f"Deck {number}", "plate": {"thickness": f"{0.6 + number / 100:.2f} in", "material": "OS"}}
        for number in range(DECKS)
    ]
    (folder / "spec.yaml").write_text(yaml.safe_dump(spec))
    parts, plain = (
        ("-c", WRITE, folder / "spec.yaml", folder / f"{way}.pdf", way) for way in ("pdf_of", "pdf_in_one_pass")
    )
    times = best_times(1, parts=lambda: python(*parts), plain=lambda: python(*plain))
    detail = f"{len(PdfReader(folder / 'pdf_of.pdf').pages)} pages in {times['parts']:.0f} s"
    yield Ratio("Long report: time over one plain WeasyPrint pass", times["parts"] / times["plain"], 1 / 1.5, detail)
    yield Ratio("Long report: GiB, all processes together", peak_memory(*parts), 1)
