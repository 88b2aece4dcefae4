import builtins

from pypdf import PdfReader

from support import COTTAGE, TIMBER


def test_a_pack_with_no_python_gets_a_pdf(run, tmp_path):
    finished = run("check", COTTAGE, "--rules", TIMBER, "--pdf", tmp_path / "cottage.pdf")
    pages = [" ".join(page.extract_text().split()) for page in PdfReader(tmp_path / "cottage.pdf").pages]
    # q s L^2 / 8 = 2 kN m and 6 M / b h^2 = 6 MPa, against 1.25 x 7.5 MPa.
    assert finished.status == 0
    assert all(text in pages[0] for text in ("Cottage", "PASS", "+0.56", "Floor joists"))
    assert "6 MPa ≤ 1.25 × 7.5 MPa" in " ".join(pages)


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
