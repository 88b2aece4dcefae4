"""A patch sized from a tire's pressure or a plain footprint, against the tables that Appendices A and B print."""

import numpy as np
import pytest

import scantling
from support import OILER, mapping_of

# Each row is a load in kips, and a length and width in inches. Then the bottoming load, and each aircraft's static load
# on that tire, by statics from its data sheet.
TIRES = {
    "17.5 x 6.25": ((3.2, 5.3, 4.3), (10.5, 8.5, 5.3), 11.7, (5.00, 2.94, 3.57)),
    "5.0 x 5.0": ((1.2, 6.7, 4.7), (9.0, 9.7, 5.7), 9.3, (1.69, 2.23, 2.71)),
    "6.50 x 10": ((4.7, 9.6, 5.2), (10.0, 15.0, 7.4), 13.3, (4.67,)),
    "6.00 x 6": ((1.7, 7.6, 4.9), (5.0, 13.0, 7.8), 8.1, (2.30,)),
    "18 x 5.5": ((3.9, 7.2, 4.2), (10.0, 10.5, 5.3), 10.8, (4.09, 3.32, 5.16, 4.18)),
}
each_tire = pytest.mark.parametrize("tire", TIRES)


def printed(tire, load):
    """K-1 and K-2."""
    light, heavy, bottoming, _ = (np.array(each) for each in TIRES[tire])
    return (light + (heavy - light) * (min(load, bottoming) - light[0]) / (heavy[0] - light[0]))[1:]


def mean_pressure(tire, load):
    return f"{1000 * load / printed(tire, load).prod()} psi"


def patches(gear, static, loads):
    """The length and width at each load, under a single main wheel with this static load."""
    spec = mapping_of(OILER)
    plane = {"maximum_weight": f"{4 * static} kip", "cg_offset": "100 in", "wheelbase": "200 in"}
    spec["aircraft"] = [
        plane | {"name": f"At {number}", "main_gear": gear | {"wheels": "single", "landing_load": f"{load} kip"}}
        for number, load in enumerate(loads)
    ]
    spec["decks"][0]["aircraft"] = [each["name"] for each in spec["aircraft"]]
    result = scantling.check(spec | {"scope": {"rules": ["T-4"]}})
    landing = {"condition": "landing", "gear": "main", "orientation": "longitudinal"}
    checks = [check for check in result.all_checks() if landing.items() <= check.case.items()]
    assert len(checks) == len(loads)
    steps = [{step.key: step.value for step in result.working(check)} for check in checks]
    return np.array([[each[f"dds-130-2/contact_{side}"] for side in ("length", "width")] for each in steps])


def assert_inside_the_table(tire, gear, static):
    loads = np.linspace(0.2, 1.5 * TIRES[tire][2], 12)
    found = patches(gear, static, loads)
    assert (found <= np.array([printed(tire, load) for load in loads]) * (1 + 1e-9)).all()
    return found


@each_tire
def test_the_patch_from_a_pressure_is_inside_the_printed_one_at_every_load(tire):
    for static in TIRES[tire][3]:
        found = assert_inside_the_table(tire, {"tire_pressure": mean_pressure(tire, static)}, static)
        assert (found[-1] >= 0.75 * printed(tire, static)).all()


@each_tire
@pytest.mark.parametrize("row", [0, 1])
def test_one_printed_row_as_a_footprint_stays_inside_the_table(tire, row):
    load, length, width = TIRES[tire][row]
    footprint = {"length": f"{length} in", "width": f"{width} in", "load": f"{load} kip"}
    found = assert_inside_the_table(tire, {"footprint": footprint}, TIRES[tire][3][0])
    assert found[-1] == pytest.approx([length, width])


@each_tire
def test_the_worst_covers_a_pressure_as_low_as_that_of_the_lighter_row(run, tire):
    def at_worst(side, static):
        pressure = mean_pressure(tire, TIRES[tire][0][0])
        area = run("calc", "dds-130-2/inflated_area", f"P_K={static} kip", f"P_o={pressure}", "--json").json["value"]
        # The rule's own example holds its worst to this 1.7.
        return run("calc", f"dds-130-2/inflated_{side}", f"a_o={area / 1.7} in^2", "--json").json["value"]

    for static in TIRES[tire][3]:
        assert ([at_worst("length", static), at_worst("width", static)] <= printed(tire, static)).all()


@pytest.mark.parametrize(
    ("gear", "sides"),
    [
        ({"footprint": "10 x 5 in"}, [10, 5]),
        ({"footprint": "10 x 5 in", "tire_pressure": "50 psi"}, [10, 5]),
        # 4 kip at 320 psi need 12.5 in^2, a quarter of the footprint.
        ({"footprint": "10 x 5 in", "tire_pressure": "320 psi"}, [5, 2.5]),
    ],
)
def test_of_a_footprint_and_a_pressure_the_lesser_area_is_taken(gear, sides):
    assert patches(gear, 4, [12])[0] == pytest.approx(sides)


def test_a_table_is_scaled_to_the_pressure_at_the_static_load():
    # The table has 7.2 x 4.2 in at 3.9 kip, and four times its mean pressure halves every side.
    gear = {"footprint": "18 x 5.5", "bottoming_load": "10.8 kip", "tire_pressure": f"{4 * 3900 / (7.2 * 4.2)} psi"}
    assert patches(gear, 3.9, [10])[0] == pytest.approx([10.5 / 2, 5.3 / 2])
