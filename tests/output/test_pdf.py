"""The PDF as a reviewer gets it."""

import builtins
import json
import re
import subprocess
import sys

import pytest

import scantling
from one_pass import pdf_in_one_pass
from pdf_support import HOSTILE, cottage, flowing_text, needs_poppler, pages_of, reader, timber_pdf, words_off_the_page
from scantling.evaluation.checks import format_margin
from scantling.output.report import layout, pdf, workers
from scantling.output.report.outline import Report
from support import COTTAGE, CUTTER, TIMBER

LONG_NAME = "Ωμέγα gallery over the long north-east stair, between frames 112 and 140 " + "W" * 70
DOCUMENT = {"number": "HS-0042", "revision": "C", "date": "3 May 2031", "marking": "COMPANY PRIVATE", "paper": "Letter"}
FLOORS = (
    {},
    {"name": LONG_NAME, "span": "6 m"},
    {"name": "Attic", "depth": None},
    {"name": "Loft", "loads": [{"force": "1 kN", "position": "5 m"}]},
    {"name": "Landing", "span": "4.8 m"},
    {"name": HOSTILE},
)
MIXED = cottage(*FLOORS, document=DOCUMENT)


@pytest.fixture(scope="module")
def mixed():
    return timber_pdf(MIXED)


@pytest.fixture(scope="module")
def cutter():
    result = scantling.check(CUTTER)
    return result, pdf.pdf_of(Report(result))


def printed(margin):
    return format_margin(margin).replace("-", "−")


@needs_poppler
def test_a_pack_with_no_python_gets_a_pdf(run, tmp_path):
    finished = run("check", COTTAGE, "--rules", TIMBER, "--pdf", tmp_path / "cottage.pdf")
    pages = pages_of((tmp_path / "cottage.pdf").read_bytes())
    # q s L^2 / 8 = 2 kN m and 6 M / b h^2 = 6 MPa, against 1.25 x 7.5 MPa.
    assert finished.status == 0
    assert all(text in pages[0] for text in ("Cottage", "PASS", "+0.56", "Floor joists"))
    assert all(text in " ".join(pages) for text in ("6 MPa ≤ 1.25 × 7.5 MPa", "margin = 9.375 / 6 − 1 = +0.56"))


@pytest.mark.sweep
@needs_poppler
def test_each_check_has_its_id_verdict_and_margin_inside_the_page(cutter):
    result, content = cutter
    text = "\n".join(pages_of(content))
    decided = [check for check in result.checks if check.margin is not None]
    assert {check.verdict for check in decided} == {"pass", "fail"}
    for check in decided:
        assert re.search(rf"{check.id} .*\n?.* {re.escape(printed(check.margin))} {check.verdict.upper()}", text)
    assert all(check.id in text for check in result.checks)
    assert set("σψφγη") <= set(text)
    assert words_off_the_page(content) == []


@needs_poppler
def test_a_report_in_si_is_on_a4_and_shows_no_us_unit_in_its_margins_or_workings(cutter):
    content = cutter[1]
    assert [round(side) for side in reader(content).pages[0].mediabox[2:]] == [595, 842]
    # A formula shows its constants as the standard prints them, and a reason may quote one.
    results = re.findall(r"= \S+ (\S+)$", "\n".join(pages_of(content)), re.MULTILINE)
    assert {"MPa", "mm", "kN"} <= set(results)
    assert not {"ksi", "in", "kip", "ft"} & set(results)


@needs_poppler
def test_the_first_page_says_what_is_open(mixed):
    first = " ".join(pages_of(mixed)[0].split())
    # At 6 m the stress is 13.5 MPa against 9.375. At 4.8 m it is 8.64, which 7.5 MPa at worst does not cover.
    assert all(text in first for text in ("FAIL", "−0.31", "Missing inputs", "depth", "stand on the joist"))
    assert "Margin -0.14 at worst. Landing" in first
    assert all(role in first for role in ("Prepared", "Checked", "Approved"))


@needs_poppler
def test_long_names_and_hostile_text_stay_whole_text_inside_the_page(mixed):
    text = flowing_text(mixed)
    assert "".join(LONG_NAME.split()) in text
    assert "".join(HOSTILE.replace("\x1b", r"\x1b").split()) in text
    assert words_off_the_page(mixed) == []


@needs_poppler
def test_every_page_has_its_number_and_the_document_s_marks(mixed):
    pages = pages_of(mixed)
    assert [round(side) for side in reader(mixed).pages[0].mediabox[2:]] == [612, 792]
    for number, page in enumerate(pages, start=1):
        assert f"Page {number} of {len(pages)}" in page
        assert "HS-0042 · Rev. C · 3 May 2031" in page
        assert page.count("COMPANY PRIVATE") == 2


@needs_poppler
@pytest.mark.parametrize("written", [pdf.pdf_of, pdf_in_one_pass])
def test_contents_bookmarks_and_links_lead_to_the_right_pages(written, monkeypatch):
    monkeypatch.setattr(pdf, "_LEAST_PART", 4000)
    monkeypatch.setattr(pdf, "_CONTENTS_LINES_A_PAGE", 5)
    report = Report(scantling.check(cottage({}, {"name": "Hall", "span": "3 m"}, {"name": "Den"}), rules=TIMBER))
    content = written(report)
    document, pages = reader(content), pages_of(content)
    page_of = document.get_destination_page_number
    marks = [each for item in document.outline for each in (item if isinstance(item, list) else [item])]
    bookmarks = {each.title: page_of(each) for each in marks}
    for section in (each for each in report.sections if each.title):
        heading = f"{section.number} {section.title}"
        assert heading in pages[bookmarks[heading]].splitlines()
        assert f"{heading} {bookmarks[heading] + 1}" in pages[1].splitlines()
    targets = {name: page_of(each) for name, each in document.named_destinations.items()}
    links = [[link.get_object()["/Dest"] for link in page.get("/Annots", ())] for page in document.pages]
    assert {name for page in links for name in page} <= targets.keys()
    assert {"w1", "w2", "w3"} <= set(links[bookmarks["1 Margins"]])
    assert targets["w2"] == bookmarks["W2 4.1 Bending: Hall"]
    steps = [name for name in targets if re.fullmatch(r"s[\d.]+", name)]
    assert {name[:3] for name in steps} >= {"s1.", "s2."}
    assert all(re.search(rf"^{name[1:]} ", pages[targets[name]], re.MULTILINE) for name in steps)


def test_it_is_pdf_a_3_with_its_fonts_and_inputs_embedded(mixed):
    document = reader(mixed)
    catalog = document.trailer["/Root"]
    assert re.search(rb'part="3".*conformance="B"', catalog["/Metadata"].get_data(), re.DOTALL)
    assert catalog["/OutputIntents"][0]["/S"] == "/GTS_PDFA1"
    assert "/ID" in document.trailer
    files = {each["/UF"]: each["/AFRelationship"] for each in (item.get_object() for item in catalog["/AF"])}
    assert len(catalog["/AF"]) == len(files) == 5
    assert (files["spec.yaml"], files["results.json"]) == ("/Source", "/Data")
    assert json.loads(document.attachments["results.json"][0])["verdict"] == "fail"
    subsets = {}
    for page in document.pages:
        assert all(link.get_object()["/F"] == 4 for link in page.get("/Annots", ()))
        for font in page["/Resources"]["/Font"].values():
            descriptor = font.get_object()["/DescendantFonts"][0].get_object()["/FontDescriptor"]
            (program,) = (descriptor[key].get_data() for key in descriptor if key.startswith("/FontFile"))
            assert subsets.setdefault(descriptor["/FontName"], program) == program


@pytest.mark.sweep
def test_the_bytes_repeat_whatever_the_process_and_the_number_of_cores(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    monkeypatch.setenv("PYTHONHASHSEED", "7")
    command = [sys.executable, "-m", "scantling", "check", COTTAGE, "--rules", TIMBER, "--pdf", tmp_path / "a.pdf"]
    subprocess.run(command, check=True, capture_output=True)
    monkeypatch.setattr(workers, "_cores", lambda: 3)
    monkeypatch.setattr(workers, "_CHARACTERS_FOR_A_WORKER", 1)
    content = timber_pdf(COTTAGE)
    assert content == (tmp_path / "a.pdf").read_bytes()
    assert reader(content).metadata.creation_date.isoformat() == "2023-11-14T22:13:20+00:00"


def test_the_renderer_loads_only_the_package_s_own_files(tmp_path):
    (tmp_path / "other.css").write_text("p { color: red }")
    with pytest.raises(ValueError, match="only its own files"):
        layout.own_files_only().fetch((tmp_path / "other.css").as_uri())


@needs_poppler
def test_a_certificate_is_one_page_or_two_however_much_is_open():
    floors = [{"name": f"{LONG_NAME} {n}", "span": f"{4.5 + n / 100} m"} for n in range(60)]
    pages = pages_of(timber_pdf(cottage(*FLOORS, *floors, document=DOCUMENT), "certificate"))
    assert len(pages) <= 2
    assert all(text in " ".join(pages) for text in ("Certificate", "FAIL", "Sensitive", "more, in the", "Approved"))


def test_a_bad_source_date_is_refused(run, tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "yesterday")
    finished = run("check", COTTAGE, "--rules", TIMBER, "--pdf", tmp_path / "a.pdf")
    assert (finished.status, list(tmp_path.iterdir())) == (2, [])
    assert "SOURCE_DATE_EPOCH: must be a whole number" in finished.err


def test_without_pango_the_message_says_what_to_install_and_the_rest_works(run, tmp_path, monkeypatch):
    real_import = builtins.__import__

    def without_pango(name, *arguments, **options):
        if name == "weasyprint":
            print("WeasyPrint could not import some external libraries.")
            raise OSError("cannot load library 'libpango-1.0-0'")
        return real_import(name, *arguments, **options)

    monkeypatch.setattr(builtins, "__import__", without_pango)
    finished = run("check", COTTAGE, "--rules", TIMBER, "--json", "--pdf", tmp_path / "cottage.pdf")
    assert (finished.status, finished.json["verdict"]) == (2, "pass")
    assert "brew install pango" in finished.err
    assert "Traceback" not in finished.err
    assert not list(tmp_path.iterdir())
