"""An invented 11 m launch on foils, with its own deck pressure and an electric pod."""

import pytest
from pytest import approx

import scantling
from hydrofoil_support import altered, row
from support import one

STEEL = {"material": "17-4PH", "chord": "350 mm", "thickness": "60 mm", "wall": "30 mm"}
TURN = {
    "reference": "Invented",
    "lift": "40 kN",
    "heavier_share": "0.6",
    "side_force": "5 kN",
    "side_force_depth": "1 m",
}
POD = {"diameter": "200 mm", "length": "0.9 m", "wall": "8 mm", "frame_spacing": "300 mm", "material": "17-4PH"}


def foil(name, position, x, propulsion):
    return {
        "name": name, "position": position, "x": x, "span": "2 m", "root_chord": "0.35 m", "tip_chord": "0.15 m",
        "weight": "300 kg", "section": STEEL, "strut": {"length": "1.2 m", "chord": "0.35 m", "section": STEEL},
        "flat_turn": TURN, "hardover_helm": TURN, "propulsion": propulsion,
    }  # fmt: skip


def launch(*rules, kind="electric-pod"):
    drive = {"kind": kind, "thrust": "6 kN", "seizure": {"reference": "Invented", "torque": "2 kN*m"}}
    pod = POD | {"deflection": {"reference": "Invented", "stress": "10 MPa"}}
    return {
        "format": 1,
        "units": "si",
        "scope": {"rules": list(rules)},
        "craft": {
            "length": "11 m", "deck_height": "1.4 m", "draft": "0.4 m", "maximum_speed": "24 knots",
            "cruise_speed": "18 knots", "significant_wave_height": "1 m",
            "deck_pressure": {"reference": "Invented", "midships": "4 kPa"},
            "weights": [{"kind": "fixed", "weight": "4 t", "forward_end": "0 m", "aft_end": "11 m", "z": "0.8 m"}],
        },
        "panels": [
            {"name": "Side", "region": "side", "x": "6 m", "z": "0.4 m", "stiffener": {"spacing": "300 mm"},
             "plate": {"thickness": "4 mm", "material": "5086 plate"}},
        ],
        "foils": [
            foil("Forward", "forward", "3 m", {"kind": "none"}),
            foil("Aft", "aft", "10 m", drive) | {"pod": pod},
        ],
    }  # fmt: skip


def boarding_sea(spec):
    return one(scantling.check(spec).all_checks(), "3.1.7.1", pressure_load="boarding-sea")


def test_a_mild_sea_takes_the_specs_own_pressure_and_says_so():
    result = scantling.check(launch("3.1.7.1"))
    check = one(result.all_checks(), "3.1.7.1", pressure_load="boarding-sea")
    # 64 lbf/ft^3 is 10.054 kN/m^3, and the panel is 1 m below the deck.
    assert (check.verdict, check.demand) == ("pass", approx(4 + 10.054, rel=1e-4))
    assert any("below the 8 ft" in note.title for note in check.warnings)
    assert not result.warnings


def test_a_pass_that_needs_less_than_a_head_of_one_wave_is_sensitive():
    spec = altered(launch("3.1.7.1"), "panels/Side/z", "1.4 m")
    altered(spec, "panels/Side/analysis", {"reference": "Invented", "yield_pressure": "9 kPa"})
    assert (boarding_sea(spec).verdict, boarding_sea(spec).sensitive) == ("pass", True)
    assert not boarding_sea(altered(spec, "panels/Side/analysis/yield_pressure", "11 kPa")).sensitive


def test_a_heavier_sea_than_the_figures_needs_the_whole_pressure_given():
    spec = altered(launch("3.1.7.1"), "craft/significant_wave_height", "4 m")
    assert boarding_sea(spec).verdict == "out-of-range"
    spec["given"] = [{"quantity": "hydrofoil/boarding_sea_pressure", "value": "45 kPa", "source": "Invented"}]
    assert boarding_sea(spec).demand == approx(45)


FOIL_RULES = ("3.1.7.1-strut", "3.1.7.2-strut", "3.1.7.1-pod", "3.1.7.2-pod", "3.2.10")


def test_an_electric_pod_is_loaded_as_shafting_is():
    podded, shafted = (
        [(check.id, check.subject, check.case, check.verdict, check.margin) for check in result.all_checks()]
        for result in (scantling.check(launch(*FOIL_RULES, kind=kind)) for kind in ("Pod drive", "propeller"))
    )
    assert podded == shafted
    assert any(case.get("foil_load") == "seizure" for _, _, case, _, _ in podded)
    assert "incomplete" not in {verdict for *_, verdict, _ in podded}


def test_the_thrust_acts_at_the_foot_of_the_strut():
    def moment(thrust):
        spec = altered(launch("3.1.7.1-strut"), "foils/Aft/propulsion/thrust", thrust)
        return row(scantling.check(spec), "strut-root-loads", "Aft", foil_load="maximum-lift")["strut_chord_moment"]

    assert moment("16 kN") - moment("6 kN") == approx(10 * 1.2)


@pytest.mark.parametrize(
    ("path", "rules"),
    [
        ("pod", FOIL_RULES),
        ("weight", ("3.1.7.1-strut", "3.2.10")),
        ("propulsion/thrust", ("3.1.7.1-strut", "3.1.7.2-strut")),
        ("propulsion/seizure", ("3.1.7.2-strut",)),
    ],
)
def test_no_part_of_a_pod_is_taken_as_nothing(path, rules):
    checks = scantling.check(altered(launch(*FOIL_RULES), f"foils/Aft/{path}", None)).checks
    assert {check.id for check in checks if check.subject == "Aft" and check.verdict == "incomplete"} >= set(rules)
