"""Paths and small helpers that the tests share."""

import os
from pathlib import Path

import yaml

ROOT = Path(__file__).resolve().parents[1]
SPECS = ROOT / "specs"
OILER = SPECS / "fleet-oiler.yaml"
CUTTER = SPECS / "cutter.yaml"
SURVEY = SPECS / "oiler-survey.csv"
TIMBER = ROOT / "tests" / "packs" / "timber"
COTTAGE = ROOT / "tests" / "packs" / "cottage.yaml"


def mapping_of(spec):
    """A spec as a mapping of text, to alter and pass to scantling.check."""
    return yaml.load(Path(spec).read_text(encoding="utf-8"), Loader=yaml.BaseLoader)


def one(checks, rule, **labels):
    """The only check of a rule, by its id, that has this subject and these case labels."""
    (found,) = (
        check
        for check in checks
        if check.id == rule and labels.items() <= {"subject": check.subject, **check.case}.items()
    )
    return found


def write_pack(folder, text, name="mine", requires=()):
    pack = folder / name
    pack.mkdir()
    (pack / "pack.yaml").write_text(f"pack: {name}\ntitle: A test pack\nrequires: [{', '.join(requires)}]\n")
    (pack / "rules.yaml").write_text(text, encoding="utf-8")
    return pack


def markdown_table(headings, rows):
    def line(cells):
        return (
            "| "
            + " | ".join(" ".join(str(cell).split()).replace("|", r"\|").replace("*", r"\*") for cell in cells)
            + " |"
        )

    return "\n".join([line(headings), "|" + "---|" * len(headings), *map(line, rows)]) + "\n"


def assert_page_is_current(name, text):
    """For a page of the manual that a test generates."""
    page = ROOT / "docs" / name
    if os.environ.get("SCANTLING_WRITE_DOCS"):
        page.write_text(text, encoding="utf-8")
    assert page.read_text(encoding="utf-8") == text, "run the tests with SCANTLING_WRITE_DOCS=1"
