import csv

import pytest

from scantling.rulebook.book import load_rulebook
from scantling.rulebook.matrix import compliance_matrix
from support import ROOT

# Every numbered clause of sections 3 and 4, with the text's three misnumberings put right.
CLAUSES = """
3.1 3.1.1 3.1.2 3.1.2.1 3.1.2.2 3.1.2.3 3.1.2.4 3.1.3 3.1.3.1 3.1.3.2 3.1.4 3.1.5 3.1.5.1 3.1.5.2 3.1.5.3 3.1.5.4
3.1.6 3.1.6.1 3.1.6.2 3.1.6.3 3.1.6.4 3.1.7 3.1.7.1 3.1.7.2 3.1.7.3 3.1.7.4 3.1.8 3.1.8.1 3.1.8.2 3.1.8.3 3.1.8.4
3.1.8.5 3.1.9 3.1.10 3.1.10.1 3.1.10.2 3.1.10.3 3.1.10.4 3.1.10.5 3.1.11
3.2 3.2.1 3.2.2 3.2.2.1 3.2.2.2 3.2.3 3.2.3.1 3.2.3.2 3.2.3.3 3.2.4 3.2.4.1 3.2.4.2 3.2.4.3 3.2.5 3.2.6 3.2.7 3.2.8
3.2.9 3.2.10 3.2.11 3.2.11.1 3.2.11.2 3.2.11.3 3.2.12 3.2.12.1 3.2.12.2 3.2.12.3
3.3 3.3.1 3.3.1.1 3.3.1.2 3.3.1.2.1 3.3.1.2.2 3.3.1.3 3.3.1.3.1 3.3.1.3.2 3.3.1.3.3 3.3.1.3.4 3.3.1.3.5 3.3.1.4
3.3.1.5 3.3.2 3.3.3 3.3.3.1 3.3.3.2 3.3.3.3 3.3.3.4 3.3.4 3.3.5 3.3.5.1 3.3.5.2 3.3.6 3.3.6.1 3.3.6.2 3.3.7 3.3.7.1
3.3.7.2 3.3.8 3.3.9 3.3.9.1 3.3.9.2 3.3.9.3 3.3.10 3.3.11 3.3.11.1 3.3.11.2 3.3.12 3.3.13 3.3.14 3.3.15
4.1 4.1.1 4.1.2 4.1.2.1 4.1.2.2 4.1.2.3 4.1.3 4.1.4 4.1.5 4.2 4.3
"""
BOOK = load_rulebook()
with (ROOT / "tests" / "validation" / "values.tsv").open(encoding="utf-8") as file:
    VALUES = [row for row in csv.DictReader(file, delimiter="\t") if row["target"].startswith("hydrofoil/")]


def test_the_matrix_has_every_clause_and_each_requirement_reaches_a_verdict():
    rows = compliance_matrix(BOOK, "hydrofoil")
    assert [row.clause for row in rows] == CLAUSES.split()
    assert [row.clause for row in rows if row.treatment != "definition" and not row.criteria] == []


def test_each_rule_id_begins_with_its_clause():
    criteria = [each for each in BOOK.criteria if each.pack == "hydrofoil"]
    assert [each.id for each in criteria if each.id.partition("-")[0] != each.clause] == []
    assert {each.clause for each in criteria} <= set(CLAUSES.split())


@pytest.mark.parametrize("row", VALUES, ids=[row["target"] for row in VALUES])
def test_a_reference_value_holds_through_calc(row, run):
    unit = ["--unit", row["unit"]] if row["unit"] else []
    found = run("calc", row["target"], *row["inputs"].split("; "), *unit, "--json").json["value"]
    assert found == pytest.approx(float(row["expected"]), rel=float(row["tolerance"].rstrip("%")) / 100)


@pytest.mark.parametrize(
    ("name", "ratios", "table"),
    [
        ("strut_side_loading", range(1, 5), (680, 1100, 1360, 1560)),
        ("vented_loading", range(3, 8), (410, 470, 515, 550, 575)),
        ("wetted_loading", range(3, 8), (1645, 1880, 2060, 2190, 2300)),
    ],
)
def test_the_curve_beyond_a_table_of_3_2_3_fits_all_its_entries(name, ratios, table, run):
    # At an aspect ratio of 27 the curve is at 0.9 of its limit.
    limit = run("calc", f"hydrofoil/{name}", "AR=27", "cruise_speed=40 knots", "--json").json["value"] / 0.9
    assert [limit * each / (each + 3) for each in ratios] == pytest.approx(table, rel=0.01)
