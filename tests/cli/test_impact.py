"""The impact rules as a user meets them: the conditions swept, the command, and what the hull's rules receive."""

import numpy as np
import pytest
import yaml
from pytest import approx

import scantling
from impact_support import CONDITIONS, GRAVITY, LAW, calls_for, example_calls, hydrofoil, investigate
from support import OILER, write_pack

KNOT, FOOT, LONG_TON, PSI, FOOT_KIP = 1852 / 3600, 0.3048, 9964.016, 6894.757, 1355.818
OWN_ENVELOPE = {
    "reference": "Report 7",
    "points": [
        {"x": "0 ft", "pressure": "10 psi", "sagging_moment": "0 ft*kip"},
        {"x": "120 ft", "pressure": "30 psi", "sagging_moment": "8000 ft*kip"},
    ],
}
SCOPE = {"rules": ["mine"], "reason": "A test"}
READER = """
- input: probe
  fields: {x: {unit: ft}, limit: {unit: psi}, moment: {unit: ft*kip}}
- {use: hydrofoil, as: here, title: at the probe, with: {hull_position: probe.x}}
- {criterion: P, title: Pressure, subject: probe,
   inputs: {p: here.impact_pressure, p_a: probe.limit}, require: p <= p_a}
- {criterion: M, title: Moment, subject: probe,
   inputs: {M: here.impact_sagging_moment, M_a: probe.moment}, require: M <= M_a}
"""


def loads_only(**changes):
    """The example's hull, weights and foils, without its structure."""
    spec = hydrofoil()
    return {key: spec[key] for key in ("format", "units", "craft", "stations", "foils")} | changes


@pytest.fixture
def impact(run, tmp_path):
    def impact(spec, *options):
        path = tmp_path / "craft.yaml"
        path.write_text(yaml.safe_dump(spec), encoding="utf-8")
        return run("impact", path, *options)

    return impact


@pytest.fixture
def probe(tmp_path):
    pack = write_pack(tmp_path, READER, requires=["hydrofoil"])

    def probe(spec):
        wanted = {"probe": {"x": "60 ft", "limit": "1000 psi", "moment": "1e6 ft*kip"}, "scope": SCOPE}
        return {check.id: check for check in scantling.check(spec | wanted, rules=pack).checks}

    return probe


@pytest.mark.parametrize(
    ("condition", "knots", "sink", "pitches", "rolled"),
    [
        ("takeoff", 0, 0, (0, 3), False),
        ("landing", 0, 5, (-3, 3), False),
        ("broach", 5, 0, (0, 0), False),
        ("maneuver", 5, 5, (-3, 3), True),
    ],
)
def test_each_condition_is_swept_as_its_clause_says(condition, knots, sink, pitches, rolled):
    craft = hydrofoil()["craft"]
    cruise, turn, sea = (
        float(craft[key].split()[0]) for key in ("cruise_speed", "turn_rate", "significant_wave_height")
    )
    for weight, shares in (("maximum", (1, 1, 1)), ("minimum", (1, 0.1, 0))):
        given = example_calls()[weight, condition]
        share = dict(zip(("fixed", "consumable", "cargo"), shares, strict=True))
        tons = sum(share[item["kind"]] * float(item["weight"].split()[0]) for item in craft["weights"])
        assert (given["item_weight"].sum(), given["foil_lift"].sum()) == approx((tons * LONG_TON,) * 2)
        assert (given["speed"], given["sink_speed"]) == approx(((cruise + knots) * KNOT, sink * FOOT))
        assert np.degrees([given["pitches"].min(), given["pitches"].max()]) == approx(pitches)
        assert given["rolls"].max() == approx(rolled * np.arctan(given["speed"] * np.radians(turn) / GRAVITY))
        assert given["wave_height"] == approx(1.27 * sea * FOOT)
        assert given["wave_lengths"].min() == approx(15 * given["wave_height"])
        assert (given["contacts"].min(), given["contacts"].max()) == approx((0, given["length"]))
        assert given["broach"] == (condition == "broach")
        assert (given["low_constant"], given["low_linear"], given["low_square"]) == approx(LAW.low_terms)
        assert (given["low_deadrise"], given["least_deadrise"]) == approx((LAW.low_deadrise, LAW.least_deadrise))


def test_the_designers_own_values_replace_the_stand_ins():
    spec = loads_only()
    own = {"takeoff_speed": "15 m/s", "takeoff_pitch": "6 deg", "landing_sink_speed": "3 m/s", "refinement": "2"}
    spec["craft"]["impacts"] = own
    spec["foils"][0].pop("impact_response")
    spec["foils"][1]["impact_response"] = {
        "lift_slope": "0.07 /deg",
        "height_gain": "2 deg/m",
        "sink_gain": "1 deg*s/m",
    }
    takeoff, landing, *_ = calls_for(spec)
    assert (takeoff["speed"], takeoff["pitches"].max(), landing["sink_speed"]) == approx((15, np.radians(6), 3))
    assert (takeoff["refinement"], takeoff["lift_slope"][0]) == (2, 0)
    assert (takeoff["height_gain"][1], takeoff["sink_gain"][1]) == approx(np.radians([2, 1]))


@pytest.mark.sweep
def test_the_command_shows_each_condition_under_its_clause(impact):
    shown = impact(hydrofoil())
    assert shown.status == 0
    titles = ("Rough water takeoff", "Emergency landing", "Rough water broach", "Rough water maneuver")
    for number, title in enumerate(titles, start=2):
        assert f"3.3.1.3.{number} {title}" in shown.out
    assert "No trial data" in shown.out
    assert "Warnings" not in shown.out
    assert "History" not in shown.out
    assert "History" in impact(loads_only(), "--all").out


@pytest.mark.sweep
def test_the_governing_cases_the_histories_and_the_envelope_agree(impact):
    document = impact(loads_only(), "--json").json
    tables = {table["table"].removeprefix("hydrofoil/impact-"): table["rows"] for table in document["tables"]}

    def greatest(table, *columns, **case):
        rows = [row for row in tables[table] if case.items() <= row["case"].items()]
        return max(abs(row["values"][column]) for row in rows for column in columns)

    assert document["complete"]
    for name in CONDITIONS:
        assert sorted(row["case"]["impact_measure"] for row in tables[name]) == ["acceleration", "moment", "pressure"]
        assert greatest("histories", "history_moment", impact_condition=name) == approx(
            greatest(name, "governing_moment")
        )
    for governing, table, columns in (
        ("moment", "girder-envelope", ("enveloped_sagging_moment", "enveloped_hogging_moment")),
        ("pressure", "local-envelope", ("enveloped_pressure",)),
        ("acceleration", "local-envelope", ("enveloped_upward_acceleration",)),
    ):
        worst = max(greatest(name, f"governing_{governing}") for name in CONDITIONS)
        # The envelope of moments also covers the reading in which the foils' forces are not magnified.
        assert 0.995 <= greatest(table, *columns) / worst <= (1.1 if governing == "moment" else 1.005)


def test_other_rules_get_the_greatest_of_every_condition_unfactored(probe):
    checks = probe(loads_only())
    runs = [investigate(condition, weight) for weight, condition in example_calls()]
    assert checks["P"].demand == approx(max(run["pressure"][20] for run in runs) / PSI)
    assert checks["M"].demand == approx(max(run["sagging_moment_apart"][20] for run in runs) / FOOT_KIP)
    assert any(note.kind == "derived" and "No trial data" in note.reason for note in checks["P"].rests_on)


def test_a_given_envelope_takes_the_calculations_place(probe, impact):
    spec = loads_only(impact_envelope=OWN_ENVELOPE)
    checks = probe(spec)
    assert (checks["P"].demand, checks["M"].demand) == approx((20, 4000))
    assert [note.reason for note in checks["P"].rests_on if note.kind == "evidence"] == ["Report 7"]
    (held_against,) = calls_for(spec)
    assert (len(held_against["pitches"]), held_against["sink_speed"]) == (1, approx(5 * FOOT))
    assert "Report 7" in impact(spec).out


def test_a_load_that_a_given_envelope_lacks_is_not_calculated_in_silence(probe):
    envelope = OWN_ENVELOPE | {"points": [{"x": f"{x} ft", "pressure": "10 psi"} for x in (0, 120)]}
    assert probe(loads_only(impact_envelope=envelope))["M"].verdict == "incomplete"


def test_without_stations_the_loads_are_incomplete(probe, impact):
    spec = loads_only()
    del spec["stations"]
    assert probe(spec)["P"].verdict == "incomplete"
    shown = impact(spec)
    assert shown.status == 3
    assert "Missing inputs\n  - stations" in shown.out


def test_stations_that_stop_short_of_the_stern_are_out_of_range(probe, impact):
    spec = loads_only()
    spec["stations"].pop()
    assert probe(spec)["P"].verdict == "out-of-range"
    shown = impact(spec)
    assert (shown.status, shown.out.count("the stations must run from the bow")) == (3, 1)


@pytest.mark.sweep
def test_a_dive_that_is_cut_short_leaves_the_loads_incomplete(probe):
    spec = loads_only()
    for foil in spec["foils"]:
        del foil["impact_response"]
    check = probe(spec)["M"]
    assert check.verdict == "incomplete"
    assert "impact_response" in check.missing[0].title


def test_a_count_of_impacts_cut_short_leaves_the_loads_incomplete(probe):
    given = [{"quantity": "hydrofoil/impacts_cut_short", "value": "2", "source": "A test"}]
    assert probe(loads_only(given=given))["M"].verdict == "incomplete"


@pytest.mark.parametrize(("name", "value"), [("impact_turn_limit", "80 deg"), ("impact_duration", "0.01 s")])
def test_an_impact_cannot_be_followed_beyond_the_method_or_stopped_early(probe, name, value):
    given = [{"quantity": f"hydrofoil/{name}", "value": value, "source": "A test"}]
    assert probe(loads_only(given=given))["M"].verdict == "out-of-range"


def test_a_spec_with_no_impacts_says_so(run):
    shown = run("impact", OILER)
    assert (shown.status, shown.out) == (3, "")
    assert "describes nothing" in shown.err


def test_the_working_of_a_listed_row_gives_the_sweeps_arguments_once():
    result = scantling.check(loads_only())
    (table,) = (table for table in result.tables if table.key == "hydrofoil/impact-broach")
    first, *others = (step for step in result.row_working(table, table.rows[0]) if "wave_impacts" in step.source)
    assert dict(first.terms)["broach"] == "true"
    assert [(step.terms, *step.uses.values()) for step in others] == [((), first.number)] * 7
