import html
import json
import re
import shutil
import subprocess

import pytest

from pdf_support import HOSTILE, cottage, saved, text_of_html
from support import TIMBER

BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
SPEC = cottage(
    {},
    {"name": "Hall", "span": "6 m"},
    {"name": "Attic", "depth": None},
    {"name": "Closet", "span": "1.2 m"},
    {"name": HOSTILE, "span": "3 m"},
    document={"marking": HOSTILE, "title": HOSTILE},
    building={"name": "</title><img src=x>"},
)
SHOWN_HOSTILE = HOSTILE.replace("\x1b", r"\x1b")

# The report allows no script but its own, so it is driven from a page that frames it.
DRIVER = """<iframe src="report.html"></iframe><pre id="seen"></pre><script>
onload = () => {
  const page = frames[0].document, seen = {};
  const rows = () => [...page.querySelectorAll("#checks tbody tr")].filter((row) => row.checkVisibility());
  const subjects = () => rows().map((row) => row.cells[1].textContent);
  const sort = (name) => [...page.querySelectorAll("#checks button")].find((b) => b.textContent == name).click();
  const set = (id, value) => {
    page.getElementById(id).value = value;
    page.getElementById(id).dispatchEvent(new Event("input"));
  };
  const opened = () => [...page.querySelectorAll("details[open]")];
  seen.first = subjects();
  sort("Margin"); seen.rising = subjects();
  sort("Margin"); seen.falling = subjects();
  sort("Verdict"); seen.worst = subjects().slice(0, 2);
  set("verdict", "open"); seen.open = subjects();
  set("verdict", ""); seen.count = page.getElementById("shown").value;
  set("filter", "HALL bending"); seen.filtered = subjects();
  seen.before = opened().length;
  rows()[0].cells[1].click();
  seen.working = opened().map((each) => each.innerText);
  opened()[0].querySelector('a[href^="#s1."]').click();
  seen.followed = opened().map((each) => each.id);
  seen.loaded = frames[0].performance.getEntriesByType("resource").length;
  seen.injected = page.querySelectorAll("img, [onclick]").length;
  document.getElementById("seen").textContent = JSON.stringify(seen);
};
</script>"""


@pytest.fixture
def page(run, tmp_path):
    finished = run("check", saved(tmp_path / "s.yaml", SPEC), "--rules", TIMBER, "--html", tmp_path / "report.html")
    assert finished.status == 1
    return tmp_path / "report.html"


@pytest.mark.skipif(not BROWSER, reason="needs Chromium")
def test_a_reviewer_sorts_filters_and_opens_a_working(page, tmp_path):
    (tmp_path / "driver.html").write_text(DRIVER)
    options = ["--headless", "--no-sandbox", "--allow-file-access-from-files", "--disable-background-networking"]
    options += ["--host-resolver-rules=MAP * ~NOTFOUND", f"--user-data-dir={tmp_path / 'profile'}", "--dump-dom"]
    dom = subprocess.run([BROWSER, *options, (tmp_path / "driver.html").as_uri()], capture_output=True, check=True)
    seen = json.loads(html.unescape(re.search(r'<pre id="seen">(.*?)</pre>', dom.stdout.decode())[1]))
    assert seen["first"] == ["Bedroom", "Hall", "Attic", "Closet", SHOWN_HOSTILE]
    # The closet's +16.36 would come before +1.77 if margins were sorted as text.
    assert seen["rising"] == ["Hall", "Bedroom", SHOWN_HOSTILE, "Closet", "Attic"]
    assert seen["falling"] == ["Closet", SHOWN_HOSTILE, "Bedroom", "Hall", "Attic"]
    assert seen["worst"] == seen["open"] == ["Hall", "Attic"]
    assert (seen["count"], seen["filtered"], seen["before"]) == ("10 of 10 checks", ["Hall"], 0)
    (working,) = seen["working"]
    assert "13.5 MPa ≤ 1.25 × 7.5 MPa" in " ".join(working.split())
    assert seen["followed"] == ["w1", "w2"]
    assert seen["loaded"] == seen["injected"] == 0


def test_the_page_refers_to_nothing_outside_itself_and_keeps_text_as_text(page):
    source = page.read_text(encoding="utf-8")
    tags = " ".join(re.findall(r"<[^>]*>", source))
    assert set(re.findall(r'href="([^"]*)"', tags)) <= {f"#{name}" for name in re.findall(r' id="([^"]*)"', tags)}
    assert not re.search(r" src=|url\(|@import", tags + "".join(re.findall(r"<style>.*?</style>", source, re.DOTALL)))
    assert source.count("</script>") == source.count("</title>") == 1
    assert SHOWN_HOSTILE in text_of_html(page.read_bytes())


def test_with_all_every_case_has_its_working(run, tmp_path):
    run("check", saved(tmp_path / "s.yaml", cottage()), "--rules", TIMBER, "--all", "--html", tmp_path / "r.html")
    text = text_of_html((tmp_path / "r.html").read_bytes())
    assert "3 MPa ≤ 1 × 7.5 MPa" in text
    assert "6 MPa ≤ 1.25 × 7.5 MPa" in text
