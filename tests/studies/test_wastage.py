"""Renewal thicknesses and years left, against closed forms. The invented tank needs 10 mm in all."""

import math

import pytest

import scantling
from support import OILER, SPECS, mapping_of, one


@pytest.fixture
def parts_of(audit_of, farm, tanks):
    def parts_of(text):
        return {row.name: row.wastage for row in audit_of(text, farm, rules=tanks).rows()}

    return parts_of


def test_loss_renewal_and_years_from_the_age(parts_of):
    (part,) = parts_of("Name,Gauged wall (mm),Age (years)\nT,16,8")["T"]
    assert (part.part, part.unit) == ("Wall", "mm")
    found = part.as_built, part.gauged, part.loss, part.loss_percent, part.renewal, part.rate, part.years_left
    assert found == pytest.approx((20, 16, 4, 20, 10, 0.5, 12))


def test_a_rows_rate_comes_before_the_specs_and_both_before_the_age(parts_of, farm):
    farm["ship"] = {"age": "8 years", "corrosion_rate": "2 mm/year"}
    parts = parts_of("Name,Gauged wall (mm),Corrosion rate (mm/year)\nOwn,16,0.25\nSpec,16,-\nNone,16,0")
    assert {name: part.years_left for name, (part,) in parts.items()} == pytest.approx(
        {"Own": 24, "Spec": 3, "None": None}
    )


def test_with_no_age_or_rate_there_are_no_years(parts_of):
    assert [part.years_left for (part,) in parts_of("Name,Gauged wall (mm)\nT,16\nU,5").values()] == [None, None]


def test_a_row_that_fails_has_no_years_left_and_renews_above_its_gauge(parts_of):
    (part,) = parts_of("Name,Gauged wall (mm),Age (years)\nT,0.8,8")["T"]
    assert (part.renewal, part.years_left) == pytest.approx((10, 0))


def test_parts_waste_together(parts_of):
    text = "Name,Gauged wall (mm),Liner thickness (mm),Gauged liner thickness (mm),Age (years)\nT,12,8,6,10"
    wall, liner = parts_of(text)["T"]
    assert (wall.renewal, liner.renewal, liner.remark) == (pytest.approx(4), None, "no criterion sets one")
    # 8 mm are to spare, and 0.8 + 0.2 mm go each year. The wall alone would last 10 years.
    assert wall.years_left == liner.years_left == pytest.approx(8)


def test_no_renewal_is_given_beyond_the_range_of_the_method(parts_of):
    parts = parts_of("Name,Gauged wall (mm),Strength (MPa)\nJust,16,25.5\nNever,16,24.5\nOutside,55,125")
    assert {name: (part.renewal, part.remark) for name, (part,) in parts.items()} == {
        "Just": (pytest.approx(1250 / 25.5), ""),
        "Never": (None, "no thickness is enough"),
        "Outside": (None, ""),
    }


def test_the_oilers_plate_renews_where_its_stress_reaches_the_allowable():
    for row in scantling.audit(OILER, SPECS / "oiler-survey.csv").rows():
        (plate,) = row.wastage
        # P-3: the stress goes as the inverse square of the thickness.
        assert plate.renewal == pytest.approx(plate.gauged / math.sqrt(1 + one(row.checks, "T-4").margin))


@pytest.mark.parametrize("part", ["web_thickness", "flange_thickness"])
def test_a_spec_with_the_renewal_thickness_has_a_margin_of_zero(audit_of, part):
    ((wastage,),) = (row.wastage for row in audit_of(f"Name,Gauged {part} (in)\nP,0.25").rows())
    spec = mapping_of(OILER)
    spec["decks"][0]["stiffener"]["section"] = {"based_on": "W12x30 I-T", part: f"{wastage.renewal} in"}
    result = scantling.check(spec)
    assert (result.verdict, result.least.margin) == ("pass", pytest.approx(0, abs=1e-6))


def test_a_check_reports_gauges_in_the_spec_and_rounds_toward_safety(farm, tanks):
    farm["tanks"][0] |= {"gauged_wall": "16 mm", "corrosion_rate": "0.7 mm/year", "strength": "124 MPa"}
    (table,) = scantling.check(farm, rules=tanks).studies
    # 1250 / 124 = 10.0806 mm, and (16 - 10.0806) / 0.7 = 8.4562 years.
    assert list(table.texts()) == [("A", "Wall", "20", "16", "4", "20", "10.09", "0.7", "8.456")]
