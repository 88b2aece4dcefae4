import csv
from functools import cache
from pathlib import Path

import pytest

import scantling
from support import CUTTER, OILER, SPECS, mapping_of, one

ROWS = list(csv.DictReader((Path(__file__).parents[1] / "deck-stresses.tsv").read_text().splitlines(), delimiter="\t"))


@cache
def all_checks(spec):
    return list(scantling.check(SPECS / spec).all_checks())


def computed(row):
    labels = {key: row[key] for key in ("subject", "spot", "condition", "orientation", "gear")}
    return one(all_checks(row["spec"]), row["rule"], **labels).demand


@pytest.mark.parametrize("row", ROWS, ids=lambda row: " ".join(list(row.values())[:7]))
def test_stress(row):
    assert computed(row) == pytest.approx(float(row["demand"]), rel=float(row["tolerance"].rstrip("%")) / 100)


def test_the_oiler_passes(run):
    assert run("check", OILER).status == 0


def test_the_cutter_fails_in_plating_and_in_shear(run):
    finished = run("check", CUTTER, "--json")
    verdicts = {check["rule"]: check["verdict"] for check in finished.json["checks"]}
    assert finished.status == 1
    assert [verdicts[f"dds-130-2/{rule}"] for rule in ("T-4", "U-2", "U-4")] == ["fail", "pass", "fail"]


@pytest.mark.parametrize(("spans", "drawn"), [(2, 2), (5, 3)])
def test_a_beams_envelope_covers_its_first_three_spans_at_tenths(spans, drawn):
    spec = mapping_of(OILER)
    spec["decks"][0]["beam"]["spans"] = spans
    (table,) = (table for table in scantling.check(spec).tables if table.key == "dds-130-2/beam-envelopes")
    assert len(table.rows) == 11 * drawn
