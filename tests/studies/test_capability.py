"""Which library entries a subject can take."""

import pytest

import scantling
from support import OILER, SPECS, mapping_of


def test_against_a_closed_form(farm, tanks):
    farm["liquids"] = [{"name": "Brine", "pressure": "4.5 MPa"}, {"name": "Oil", "pressure": "2.5 MPa"}]
    (table,) = scantling.check(farm, rules=tanks).capability
    # The wall bears 125 MPa x 20 mm / 500 mm = 5 MPa, and the test is at 1.25 times the pressure.
    assert table.headings[1:] == (
        "Working",
        "Margin",
        "Test",
        "Margin",
        "Governed by",
        "Greatest working pressure (MPa)",
    )
    assert [list(row) for row in table.rows] == [
        pytest.approx(["Water", "pass", 4, "pass", 3, "hoop", 5]),
        pytest.approx(["Brine", "pass", 1 / 9, "fail", -1 / 9, "hoop", 5]),
        pytest.approx(["Mercury", "fail", -3 / 8, "fail", -1 / 2, "hoop", 5]),
        pytest.approx(["Oil", "pass", 1, "pass", 0.6, "hoop", 5]),
    ]


@pytest.fixture(scope="module")
def oilers_table():
    (table,) = scantling.check(OILER).capability
    return {row[0]: row for row in table.rows}


def cases_with(aircraft):
    spec = mapping_of(OILER)
    spec["decks"][0]["aircraft"] = [aircraft]
    return list(scantling.check(spec).all_checks())


@pytest.mark.parametrize("aircraft", ["CH-46", "CH-53E", "SH-60B"])
def test_each_margin_is_that_of_a_check_with_that_aircraft(oilers_table, aircraft):
    cases = [check for check in cases_with(aircraft) if check.margin is not None]
    least = [
        min(check.margin for check in cases if check.case["condition"] == condition)
        for condition in ("landing", "storm", "moderate")
    ]
    assert list(oilers_table[aircraft][2:7:2]) == pytest.approx(least)


def test_at_the_greatest_landing_load_the_margin_is_zero(oilers_table):
    cases = cases_with({"based_on": "SH-60B", "main_gear": {"landing_load": f"{oilers_table['SH-60B'][-2]} kip"}})
    landings = [check.margin for check in cases if check.margin is not None and check.case["condition"] == "landing"]
    assert min(landings) == pytest.approx(0, abs=1e-6)


def test_the_command(run):
    finished = run("capability", OILER)
    assert (finished.status, "CH-53E" in finished.out, "FAIL" in finished.out) == (0, True, True)
    assert run("capability", SPECS / "sealift-cargo.yaml").status == 2
