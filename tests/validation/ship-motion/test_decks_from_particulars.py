"""DDS 130-2 with its motion factors from a ship's particulars."""

import math

import pytest

import scantling
from support import OILER, SPECS, mapping_of, one

EXAMPLE = SPECS / "deck-from-particulars.yaml"


def equations_by_hand(roll, pitch, heave, surge):
    """The example ship's motion equations, as a ship specification would print them."""
    phi, theta = math.radians(roll), math.radians(pitch)
    k1 = theta * (2 * math.pi / 7) ** 2 / 32.174
    k2 = phi * (2 * math.pi * math.sqrt(5.5) / (0.4 * 82)) ** 2 / 32.174
    terms = {
        "longitudinal": (math.sin(theta) + surge, k1 * theta, 0, k1),
        "transverse": (math.sin(phi), k1 / 2, k2 * phi, k2),
        "vertical": (1 + heave, k1, k2, 0),
    }
    return {
        direction: {"constant": str(c), "per_x": f"{x} /ft", "per_y": f"{y} /ft", "per_z": f"{z} /ft"}
        for direction, (c, x, y, z) in terms.items()
    }


def demands(spec):
    return [check.demand for check in scantling.check(spec).all_checks() if check.demand is not None]


@pytest.mark.parametrize(("sea", "motion"), [(None, (22, 4, 0.2, 0.15)), ({"sea_state": "8"}, (34, 6, 0.4, 0.25))])
def test_particulars_give_the_stresses_of_the_same_equations_written_out(sea, motion):
    spec = mapping_of(EXAMPLE)
    written_out = spec | {"ship": {"name": "Same"}, "motion": {"storm": equations_by_hand(*motion)}}
    if sea:
        spec["ship"]["storm_sea"] = sea
    assert demands(spec) == pytest.approx(demands(written_out), rel=1e-5)


def test_the_working_runs_from_the_particulars_and_owns_to_the_unchecked_table():
    result = scantling.check(EXAMPLE)
    check = one(result.checks, "U-2")
    assert result.verdict == "pass"
    assert {"L", "B", "GM", "T_r", "A_zd", "eta_zs"} <= {step.symbol for step in result.working(check)}
    assert any("sea-state table" in note.title for note in check.stand_ins)


def test_equations_come_before_particulars():
    oiler = mapping_of(OILER)
    assert demands(oiler | {"ship": mapping_of(EXAMPLE)["ship"]}) == demands(oiler)


def test_with_neither_the_result_names_both():
    result = scantling.check(mapping_of(EXAMPLE) | {"ship": {"name": "Unknown"}})
    check = one(result.checks, "T-4")
    assert result.verdict == "incomplete"
    assert {"motion.storm.vertical.constant", "ship.length", "ship.beam"} <= {note.title for note in check.missing}
    assert any("either" in note.title for note in check.warnings)


def test_with_some_particulars_the_result_names_the_rest():
    result = scantling.check(mapping_of(EXAMPLE) | {"ship": {"length": "560 ft", "beam": "82 ft"}})
    assert [note.title for note in one(result.checks, "T-4").missing] == ["ship.metacentric_height"]


def test_the_report_lists_the_factors_only_where_they_come_from_particulars():
    def listed(spec):
        return [table for table in scantling.check(spec).tables if table.key == "dds-130-2/motion-factors"]

    vertical = equations_by_hand(22, 4, 0.2, 0.15)["vertical"]
    storm = float(vertical["constant"]) + 230 * float(vertical["per_x"].split()[0])
    (table,) = listed(EXAMPLE)
    cells = {heading.symbol: cell for heading, cell in zip(table.headings, table.rows[0].cells, strict=True)}
    assert (cells["eta_zs"], cells["eta_zm"]) == pytest.approx((storm, (1 + storm) / 2), rel=1e-5)
    assert listed(OILER) == []
