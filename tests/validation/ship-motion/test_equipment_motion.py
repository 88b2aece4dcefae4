"""Equipment on one ship or a fleet: envelopes, ratings and the study's tables."""

import math

import pytest

import scantling
from support import SPECS, mapping_of, one

EXAMPLE = SPECS / "fleet-antenna.yaml"
FRIGATE, CARRIER, _ = mapping_of(EXAMPLE)["fleet"]
ANTENNA = mapping_of(EXAMPLE)["equipment"][0]
STUDY_RATINGS = {each: f"SHF {each}" for each in ("continuous", "limited", "survival")}


def checked(fleet=None, equipment=ANTENNA, **more):
    return scantling.check(
        {"format": "1", "units": "us", "equipment": [equipment], **({"fleet": fleet} if fleet else {}), **more}
    )


def table(result, name):
    (found,) = (each for each in result.tables if each.key == f"ship-motion/{name}")
    return found


def envelopes(result):
    """Every cell of the envelope listings, by operating condition and column."""
    return {
        (row.case["operation"], heading.name): cell
        for each in result.tables
        for row in each.rows
        for heading, cell in zip(each.headings, row.cells, strict=True)
        if heading.name.startswith("envelope_")
    }


def test_the_example_passes(run):
    assert run("check", EXAMPLE).status == 0


def test_a_frigate_and_a_carrier_give_the_envelope_of_their_own_results():
    alone = {ship["name"]: envelopes(checked([ship])) for ship in (FRIGATE, CARRIER)}
    together = envelopes(checked([FRIGATE, CARRIER]))
    numbers = [key for key, cell in together.items() if isinstance(cell, float)]
    assert len(numbers) == 3 * 21
    for operation, name in numbers:
        own = {ship: cells[operation, name] for ship, cells in alone.items()}
        assert together[operation, name] == max(own.values())
        assert together[operation, f"{name} governed by"] == max(own, key=own.get)
    assert {cell for cell in together.values() if isinstance(cell, str)} == {"Frigate", "Carrier"}


def test_the_envelope_is_not_the_frigates_motion_at_the_carriers_size():
    key = "survival", "envelope_acceleration"
    mixed = envelopes(checked([FRIGATE | {"box": CARRIER["box"]}]))[key]
    assert mixed > 2 * envelopes(checked([FRIGATE, CARRIER]))[key]


def test_a_criterion_takes_the_envelope_and_names_its_ship():
    result = checked([FRIGATE, CARRIER])
    check = one(result.checks, "equipment-doppler-shift")
    assert check.case == {"vessel": "Carrier", "operation": "continuous"}
    assert check.demand == envelopes(result)["continuous", "envelope_doppler_shift"]


def test_ships_that_govern_equally_are_all_named():
    cells = envelopes(checked([FRIGATE, FRIGATE | {"name": "Sister"}]))
    assert cells["limited", "envelope_jerk governed by"] == "Frigate; Sister"


def test_a_ship_that_lacks_an_input_leaves_the_envelope_open():
    result = checked([FRIGATE, {key: each for key, each in CARRIER.items() if key != "beam"}])
    assert result.verdict == "incomplete"
    assert [note.title for note in one(result.checks, "equipment-acceleration").missing] == ["fleet.beam"]
    assert envelopes(result)["survival", "envelope_acceleration"] is None


def test_the_conditions_are_sea_states_6_7_and_8_unless_a_ship_gives_its_own():
    own = CARRIER | {"continuous_sea": {"sea_state": "4"}, "survival_sea": {"roll_angle": "25 deg"}}
    rows = table(checked([FRIGATE, own]), "motion-of-each-ship").rows
    assert [row.cells[0] for row in rows] == pytest.approx([19, 28, 42, 5, 20, 25])


def test_equipment_on_the_specs_own_ship_is_as_a_fleet_of_one():
    ship = {key: each for key, each in FRIGATE.items() if key != "box"}
    corner = {"x": "-120 ft", "y": "22.5 ft", "z": "70 ft"}
    on_ship, in_fleet = checked(equipment=ANTENNA | corner, ship=ship), checked([FRIGATE])
    assert [check.demand for check in on_ship.checks] == pytest.approx([check.demand for check in in_fleet.checks])
    assert on_ship.verdict == "pass"


def test_a_mounting_is_never_passed_over():
    assert one(checked([FRIGATE], ANTENNA | {"x": "900 ft"}).checks, "equipment-acceleration").verdict == "out-of-range"
    with pytest.raises(scantling.InputError, match="not both"):
        checked([FRIGATE | {"z": "200 ft"}])


@pytest.mark.parametrize("operation", STUDY_RATINGS)
def test_a_sea_given_under_ship_is_not_passed_over_for_a_fleet(operation):
    result = checked([FRIGATE], ship={"name": "Class", f"{operation}_sea": {"sea_state": "9"}})
    assert {check.verdict for check in result.checks} == {"out-of-range", "not-applicable"}


@pytest.mark.parametrize("sea", [{"sea_state": "7"}, {"roll_angle": "20 deg"}])
def test_no_rating_that_depends_on_roll_passes_without_initial_stability(sea):
    ratings = {"roll_angle": "45 deg", "angular_displacement": "50 deg", "displacement": "200 ft"}
    result = checked([FRIGATE | {"metacentric_height": "-1 ft", "limited_sea": sea}], ANTENNA | {"limited": ratings})
    for name in ratings:
        (limit,) = one(result.checks, f"equipment-{name.replace('_', '-')}").limits
        assert "GM must be above zero" in limit.title


@pytest.mark.parametrize(
    ("change", "warns"),
    [({"length": "250 ft"}, True), ({"length": "251 ft"}, False), ({"length": "250 ft", "pitch_period": "5 s"}, False)],
)
def test_the_edge_of_a_band_warns_that_the_longer_period_gives_more_velocity(change, warns):
    # Heave's velocity is h T / (2 pi), and the bands either side of 250 ft have the same h at 4 and 5 s.
    assert bool(one(checked([FRIGATE | change]).checks, "equipment-doppler-shift").warnings) == warns


@pytest.mark.parametrize("axis", "xyz")
def test_the_studys_tables_do_not_pass_over_part_of_a_mounting(axis):
    equipment = {"requirement": "study", "functions": ["structure"], **STUDY_RATINGS, axis: "900 ft"}
    assert one(checked(equipment=equipment).checks, "equipment-acceleration").verdict == "incomplete"


def test_every_rating_is_compared_with_its_own_envelope():
    units = {"deg": ("angular_displacement",), "deg/s^3": ("angular_jerk",), "ft": ("displacement",)}
    units |= {"deg/s": [f"{each}_velocity" for each in ("angular", "roll", "pitch", "yaw")]}
    units |= {"deg/s^2": [f"{each}_acceleration" for each in ("angular", "roll", "pitch", "yaw")]}
    units |= {"ft/s": ("velocity",), "ft/s^3": ("jerk",), "Hz": ("doppler_shift", "doppler_shift_under_way")}
    units |= {"ft/s^2": ("acceleration", "longitudinal_loading", "transverse_loading", "vertical_loading")}
    units |= {"Hz/s": ("doppler_rate",), "Hz/s^2": ("doppler_rate_change",)}
    rated = [(name, unit) for unit, names in units.items() for name in names]
    ratings = {name: f"{number} {unit}" for number, (name, unit) in enumerate(rated, 1)}
    result = checked([FRIGATE, CARRIER], ANTENNA | {"survival": ratings})
    cells = envelopes(result)
    for number, (name, _) in enumerate(rated, 1):
        rule = f"equipment-{name.replace('_', '-')}"
        checks = [each for each in result.all_checks() if each.id == rule and each.case["operation"] == "survival"]
        assert [each.capacity for each in checks] == pytest.approx([number] * 2)
        column = f"envelope_{name.replace('vertical', 'downward')}"
        assert max(each.demand for each in checks) == cells["survival", column]


def test_a_pedestals_travel_is_compared_with_the_angles_of_the_sea():
    travel = ANTENNA["limited"] | {"roll_angle": "25 deg", "pitch_angle": "15 deg"}
    result = checked([FRIGATE, CARRIER], ANTENNA | {"limited": travel})
    roll, pitch = (one(result.checks, f"equipment-{each}-angle") for each in ("roll", "pitch"))
    assert (roll.verdict, roll.case["vessel"], pitch.verdict) == ("fail", "Frigate", "pass")
    assert (roll.demand, pitch.demand) == pytest.approx((28, 5))


def test_a_critical_rating_is_needed_only_for_the_equipments_functions():
    cabinet = {"name": "Cabinet", **{each: {"acceleration": "3 g"} for each in STUDY_RATINGS}}
    assert checked([FRIGATE], cabinet).verdict == "incomplete"
    assert checked([FRIGATE], cabinet | {"functions": ["structure"]}).verdict == "pass"
    weak = cabinet | {"functions": ["structure"], "survival": {"acceleration": "2 g"}}
    assert checked([FRIGATE], weak).verdict == "fail"


def test_doppler_at_the_centre_of_gravity_with_and_without_the_ships_speed():
    sea = {"heave_acceleration": "8 ft/s^2", "surge_acceleration": "0 g"}
    ship = {key: each for key, each in FRIGATE.items() if key != "box"} | dict.fromkeys("xyz", "0 ft")
    ship |= {"limited_sea": sea, "pitch_period": f"{math.pi} s", "speed": "3 ft/s"}
    cells = envelopes(checked([ship], ANTENNA | {"carrier_frequency": "20 GHz"}))
    names = ("shift", "shift_under_way", "rate", "rate_change")
    per_foot = 20e9 * 0.3048 / 299_792_458
    computed = [cells["limited", f"envelope_doppler_{name}"] / per_foot for name in names]
    assert computed == pytest.approx([4, 5, 8, 16])


def test_the_studys_tables_as_the_requirement_are_its_tables_as_ratings():
    result = checked(equipment={"requirement": "study", "carrier_frequency": "8 GHz", **STUDY_RATINGS})
    margins = {
        (each.id, each.case["operation"]): each.margin for each in result.all_checks() if each.margin is not None
    }
    assert margins.pop(("equipment-doppler-shift", "limited")) == pytest.approx(454 / 470 - 1)
    assert list(margins.values()) == pytest.approx([0] * 41, abs=1e-9)


def test_the_studys_doppler_scales_with_the_carrier_and_all_its_rows_must_be_rated():
    result = checked(equipment=ANTENNA | {"requirement": "study", "carrier_frequency": "4 GHz"})
    assert one(result.all_checks(), "equipment-doppler-rate", operation="continuous").demand == pytest.approx(135)
    assert one(result.checks, "equipment-jerk").verdict == "incomplete"


def test_a_fleet_beyond_the_studys_tables_still_governs():
    checks = list(checked([FRIGATE, CARRIER], ANTENNA | {"requirement": "study"}).all_checks())
    demands = [
        one(checks, "equipment-angular-velocity", operation="continuous", vessel=ship).demand
        for ship in ("Frigate", "Carrier")
    ]
    roll, pitch = 19 * 2 * math.pi / (0.4 * 45 / math.sqrt(3.5)), 3 * 2 * math.pi / 6
    assert demands == pytest.approx([math.hypot(roll, pitch), 12.0])


def test_the_drawn_envelope_is_bounded_by_jerk_at_short_periods_and_displacement_at_long():
    result = checked([FRIGATE])
    cells = envelopes(result)
    drawn = table(result, "motion-envelopes")
    velocity = {round(row.cells[0]): row.cells[2] for row in drawn.rows if row.case["operation"] == "limited"}
    assert velocity[2] == pytest.approx(cells["limited", "envelope_jerk"] / math.pi**2)
    assert velocity[30] == pytest.approx(cells["limited", "envelope_displacement"] * math.pi / 15)
    assert all(chart.log_x and chart.log_y for chart in drawn.charts)
