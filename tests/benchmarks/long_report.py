"""A report of about 300 pages, laid out in parts, against the same HTML in one plain WeasyPrint pass."""

import yaml
from measuring import Ratio, best_times, oiler, peak_memory, python
from pypdf import PdfReader

DECKS = 14
WRITE = """
import pathlib, sys
import scantling
from scantling.output.report import outline, pdf
pathlib.Path(sys.argv[2]).write_bytes(getattr(pdf, sys.argv[3])(outline.Report(scantling.check(sys.argv[1]))))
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
