"""The manual's commands run and print what it shows, its Python runs, and its links lead somewhere."""

import re
import shlex
import shutil
from pathlib import Path

import pytest
import yaml

import scantling
from support import ROOT, SPECS

MANUAL = sorted((ROOT / "docs").rglob("*.md"))
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *MANUAL]


def fenced(page, language):
    return re.findall(rf"^ *```{language}\n(.*?)^ *```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


def pages_with(language):
    return pytest.mark.parametrize(
        "page", [page for page in PAGES if fenced(page, language)], ids=lambda page: page.name
    )


def words(text):
    return " ".join(text.split())


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    for folder in ("specs", "tests/packs"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "250")


@pytest.mark.sweep
@pages_with("console")
def test_commands(page, checkout, run):
    for entry in re.split(r"^ *\$ ", "".join(fenced(page, "console")), flags=re.MULTILINE)[1:]:
        command, *shown = entry.replace("\\\n", " ").splitlines()
        command, _, saved_as = command.partition(" > ")
        program, *arguments = shlex.split(command, comments=True)
        assert program == "scantling", "a console block holds only scantling's commands"
        finished = run(*arguments)
        if saved_as:
            Path(saved_as.split()[0]).write_text(finished.out, encoding="utf-8")
        assert finished.status in (0, 1, 3) or (finished.status == 2 and shown), f"{command}\n{finished.err}"
        printed = words(finished.out + finished.err)
        for part in (part for line in shown for part in line.split("...")):
            assert words(part) in printed, command


@pages_with("python")
def test_python(page, checkout, capsys):
    names = {}
    for code in fenced(page, "python"):
        exec(code, names)
        assert capsys.readouterr().out or "print(" not in code


@pytest.mark.parametrize("part", fenced(ROOT / "docs/guides/specs.md", "yaml"), ids=lambda part: part.partition(":")[0])
def test_each_part_of_a_spec_is_accepted(part):
    whole, changes = (yaml.load(text, yaml.BaseLoader) for text in ((SPECS / "fleet-oiler.yaml").read_text(), part))
    assert scantling.check(whole | changes).checks


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    broken = []
    for link in re.findall(r"\]\((?!https?:)([^)\s]+)\)", page.read_text(encoding="utf-8")):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(link)
    assert not broken


def test_the_sites_menu_leads_to_every_page():
    menu = (ROOT / "mkdocs.yml").read_text(encoding="utf-8").split()
    assert [page.name for page in MANUAL if page.relative_to(ROOT / "docs").as_posix() not in menu] == []
