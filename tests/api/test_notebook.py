"""What Jupyter shows is a table, is short, and keeps a user's text as text."""

from xml.etree import ElementTree

import pytest

import scantling
from support import CUTTER, OILER, mapping_of

NAME = "<img src=x onerror=alert(1)> & $x$"


def parsed(thing):
    return ElementTree.fromstring(f"<body>{thing._repr_html_()}</body>")


def text_of(thing):
    return " ".join(parsed(thing).itertext())


@pytest.fixture(scope="module")
def spec():
    spec = mapping_of(OILER)
    spec["ship"]["name"] = spec["decks"][0]["name"] = NAME
    return spec


@pytest.mark.sweep
@pytest.mark.parametrize(
    "make",
    [
        scantling.check,
        lambda spec: scantling.check(spec).checks,
        lambda spec: scantling.check(spec).least,
        lambda spec: scantling.explain(spec, "T-4"),
        lambda spec: scantling.size(spec, keep="stiffener"),
        scantling.capability,
        lambda spec: scantling.diff(OILER, spec),
        lambda _: scantling.audit(OILER, [{"Name": NAME, "Gauged thickness (in)": NAME}]),
        lambda _: scantling.dry_run(OILER, [{"Name": "A", "Gauged thickness (in)": 0.7, NAME: 1.5}]),
    ],
)
def test_each_is_a_table_with_the_users_text_as_text(make, spec):
    page = parsed(make(spec))
    assert page.findall(".//table/tbody/tr")
    assert NAME in "".join(page.itertext())
    assert not page.findall(".//img")


def test_a_result_shows_its_verdict_and_then_the_worst_check():
    result = scantling.check(CUTTER)
    page = parsed(result)
    assert [each.text for each in page.iter("b")][:2] == [result.title, "FAIL"]
    assert result.least.id in "".join(page.find(".//tbody/tr").itertext())


def test_a_result_shows_what_is_missing():
    spec = mapping_of(OILER)
    del spec["decks"][0]["plate"]["thickness"]
    assert "plate.thickness" in text_of(scantling.check(spec))


def test_a_long_audit_is_cut_short():
    audit = scantling.audit(OILER, [{"Name": f"Row {n}", "Gauged thickness (in)": f"bad {n}"} for n in range(300)])
    assert len(audit._repr_html_()) < 30_000
    assert "and 280 more" in text_of(audit)
