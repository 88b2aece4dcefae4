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
    parts = parts_of(
        "Name,Wall (mm),Gauged wall (mm),Strength (MPa)\nJust,20,16,25.5\nNever,20,16,24.5\nOutside,56,55,125"
    )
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


@pytest.mark.parametrize(
    ("heading", "allowance", "conditions"),
    [
        # IACS UR Z7: substantial above 75 % of the margin, and within it. A limit itself is within.
        ("Max. allowable diminution (mm)", "2.4", {10.5: 0, 10.2: 0, 10.1: 1, 9.6: 1, 9.5: 2}),
        ("Allowable diminution %", "20", {10.2: 0, 10.1: 1, 9.6: 1, 9.5: 2}),
        ("Min. allowable thickness (mm)", "9.6", {10.2: 0, 10.1: 1, 9.6: 1, 9.5: 2}),
        # IACS UR Z10.5: substantial from the renewal thickness to 0.5 mm above it.
        ("Renewal thickness (mm)", "10.0", {10.6: 0, 10.3: 1, 10.0: 1, 9.9: 2}),
    ],
)
def test_each_reading_has_its_condition_beside_the_verdict(audit_of, heading, allowance, conditions):
    spec = mapping_of(OILER)
    spec["decks"][0]["plate"]["thickness"] = "12 mm"
    spec["scope"] = {"rules": ["U-4"]}
    audit = audit_of("\n".join([f"Name,Gauged (mm),{heading}", *(f"{t},{t},{allowance}" for t in conditions)]), spec)
    words = ("acceptable", "substantial corrosion", "renew")
    assert {float(row.name): words.index(row.wastage[0].condition) for row in audit.rows()} == conditions
    assert audit.verdict == "pass"
    assert "allowed diminution: 1 renew" in audit.worst.studies[0].note


def test_a_tables_allowance_comes_before_the_parts_and_both_before_the_ships(parts_of, farm, tanks):
    farm["ship"] = {"allowed_diminution": "10 %"}
    farm["tanks"][0] |= {"allowed_diminution": "3,5 mm", "liner": {"thickness": "5 mm"}}
    parts = parts_of(
        "Name,Gauged wall (mm),Gauged liner thickness (mm),Wall allowed loss (%)\nOwn,16,4,30\nSpec,16,4,-"
    )
    assert {name: [part.allowed_loss for part in each] for name, each in parts.items()} == {
        "Own": pytest.approx([6, 0.5]),
        "Spec": pytest.approx([3.5, 0.5]),
    }
    farm["tanks"][0]["gauged_wall"] = "16 mm"
    assert scantling.check(farm, rules=tanks).studies[1].rows[0][:3] == ("renew", "A", "Wall")


@pytest.mark.parametrize("allowance", ["20", "2 kg", "120 %", "-1 mm", "some"])
def test_a_faulty_allowance_is_refused(allowance):
    with pytest.raises(scantling.InputError, match=r"ship\.allowed_diminution"):
        scantling.check(mapping_of(OILER) | {"ship": {"allowed_diminution": allowance}})


def test_no_renewal_is_advised_for_a_part_that_is_not_the_cause(audit_of):
    text = "Name,Stiffener,Thickness (in),Gauged (in),Gauged flange (in)\n"
    text += "Light,W8x10 I-T,-,0.75,-\nFlange,-,-,0.74,0.05\nThin,-,0.4375,0.43,-"
    light, flange, thin = (
        {row.name: row for row in audit_of(text).rows()}[name] for name in ("Light", "Flange", "Thin")
    )
    assert {light.verdict, flange.verdict, thin.verdict} == {"fail"}
    assert (light.wastage[0].renewal, "fails as built" in light.wastage[0].remark) == (None, True)
    plate, wasted = flange.wastage
    assert (plate.renewal, "loss of stiffener section flange" in plate.remark) == (None, True)
    assert 0.05 < wasted.renewal < 0.44
    # Plating that is too thin as built is the cause of its own failure.
    assert thin.wastage[0].renewal == pytest.approx(0.43 / math.sqrt(1 + one(thin.checks, "T-4").margin), rel=1e-3)


def test_a_rows_years_left_do_not_depend_on_what_other_rows_gauge(audit_of):
    text = "Name,Gauged (in),Gauged web (in),Gauged flange (in),Age (years)\nTwo parts,0.70,0.22,-,20\n"
    (alone,) = audit_of(text).rows()
    beside = next(row for row in audit_of(text + "Three,0.70,0.22,0.40,20").rows() if row.name == "Two parts")
    assert 0 < alone.wastage[0].years_left < 200
    assert beside.wastage[0].years_left == pytest.approx(alone.wastage[0].years_left)
