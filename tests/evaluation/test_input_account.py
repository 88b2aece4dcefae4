"""Each key of a spec is read by a check or reported, and a check that is dropped for want of an input is listed."""

import json

import pytest
import yaml
from typer.testing import CliRunner

import scantling
from scantling.api import result_of
from scantling.cli import app
from scantling.inputs.spec.loader import read_spec
from scantling.output.json.result import result_json
from scantling.rulebook.book import load_rulebook
from support import OILER, SPECS, mapping_of, write_pack

ROOF = """
- input: site
  fields:
    snow: {unit: kPa, above: 0, used_if: a rafter is exposed}
    hail: {unit: kPa, above: 0}
    altitude: {unit: m}
    postcode: {type: integer, describes: background}
    gust: {describes: load, fields: {factor: {type: number, above: 0}}}
- input: rafters
  axis: rafter
  fields:
    load: {unit: kPa, above: 0}
    strength: {unit: kPa, above: 0}
    exposed: {type: boolean, default: "false"}
    sag_limit: {unit: mm, above: 0}
    bolt: {unit: kPa, above: 0}
    nut: {unit: kPa, above: 0}
    notches: {axis: notch, may_be_empty: true, fields: {depth: {unit: mm, above: 0}}}
- {input: porch, fields: {strength: {unit: kPa, above: 0}}}
- {criterion: P, title: Porch, subject: porch, inputs: {s: site.snow, f: porch.strength}, require: s <= f}
- {criterion: N, title: Notch, subject: notch, inputs: {d: notch.depth}, require: d <= 20 mm}
- quantity: pressure
  title: Pressure
  unit: kPa
  inputs: {p: rafter.load, s: site.snow, exposed: rafter.exposed, k: site.gust.factor}
  cases: [{when: exposed and given(k), formula: k * (p + s)}, {when: exposed and not given(k), formula: p + s},
          {when: not exposed, formula: p}]
- {quantity: allowed_sag, title: Allowed sag, unit: mm, inputs: {d: rafter.sag_limit}, applies: given(d), formula: d}
- {criterion: S, title: Strength, subject: rafter, inputs: {p: pressure, f: rafter.strength}, require: p <= f}
- {criterion: D, title: Sag, subject: rafter, inputs: {d: allowed_sag}, require: 5 mm <= d}
- {criterion: B, title: Bolt, subject: rafter, inputs: {p: rafter.load, b: rafter.bolt, n: rafter.nut},
   applies: given(b) and given(n), otherwise: It has no bolt, require: "p <= min(b, n)"}
- {criterion: E, title: Eaves, subject: rafter, inputs: {exposed: rafter.exposed, d: rafter.sag_limit},
   applies: exposed and given(d), require: 1 mm <= d}
"""
RAST_SEA = {
    "longitudinal": {"constant": "0.15"},
    "transverse": {"constant": "0.4"},
    "vertical": {"constant": "1.2"},
}


@pytest.fixture(scope="module")
def roof(tmp_path_factory):
    book = load_rulebook([write_pack(tmp_path_factory.mktemp("packs"), ROOF)])

    def check(*rafters, **more):
        items = [{"name": f"R{n}", "load": "1 kPa", "strength": "5 kPa"} | each for n, each in enumerate(rafters, 1)]
        return result_of(read_spec({"format": 1, "units": "si", "rafters": items, **more}, book), book)

    return check


@pytest.fixture
def oiler():
    """Stout enough to pass whatever is added to it."""
    spec = mapping_of(OILER)
    spec["decks"][0]["beam"]["section"] = "W18x50 I-T"
    return spec


def unread(result):
    return {key.path: key.withholds for key in result.unread}


def run(tmp_path, command, spec, *more):
    (path := tmp_path / "spec.yaml").write_text(yaml.safe_dump(spec))
    return CliRunner().invoke(app, [command, str(path), *map(str, more)])


def test_a_load_that_no_case_reads_withholds_the_pass(roof):
    result = roof({}, site={"snow": "2 kPa"})
    assert (result.verdict, unread(result)) == ("incomplete", {"site": True})
    assert result.unread[0].used_by == "P, S would use it if a rafter is exposed"
    assert roof({}, {"exposed": True}, site={"snow": "2 kPa"}).verdict == "pass"


@pytest.mark.parametrize(
    ("site", "expected"),
    [
        ({"hail": "1 kPa"}, {"site.hail": True}),
        ({"altitude": "90 m"}, {"site.altitude": False}),
        ({"postcode": "1234"}, {}),
    ],
)
def test_only_a_load_or_a_limit_withholds_it(roof, site, expected):
    result = roof({"exposed": True}, site={"snow": "2 kPa"} | site)
    assert (unread(result), result.verdict) == (expected, "incomplete" if any(expected.values()) else "pass")


def test_a_group_can_say_that_its_plain_numbers_are_a_load(roof):
    assert roof({}, site={"gust": {"factor": "2"}}).verdict == "incomplete"


def test_each_item_has_its_own_account(roof):
    assert unread(roof({"bolt": "3 kPa", "nut": "3 kPa"}, {"bolt": "3 kPa"})) == {"rafters[R2].bolt": True}


def test_a_failure_stands(roof):
    assert roof({"load": "9 kPa"}, site={"snow": "2 kPa"}).verdict == "fail"


@pytest.mark.parametrize(
    "scope",
    [{"ignore": ["rafters[R2].bolt"]}, {"ignore": ["rafters.bolt"]}, {"subjects": ["R1"]}, {"omit": ["B"]}],
)
def test_what_the_user_sets_aside_withholds_nothing_and_is_listed(roof, scope):
    result = roof({}, {"bolt": "3 kPa"}, scope=scope | {"reason": "Not yet fitted"})
    assert (result.verdict, result.unread) == ("pass", ())
    assert any(note.reason == "Not yet fitted" for note in result.left_out)


def test_a_load_on_something_outside_the_scope_is_set_aside_though_that_is_not_described(roof):
    assert roof({}, site={"snow": "2 kPa"}, scope={"rules": ["S"]}).verdict == "pass"


def test_a_key_to_ignore_must_exist(roof):
    with pytest.raises(scantling.InputError, match=r"no key 'site\.snwo'; did you mean 'site\.snow'"):
        roof({}, site={"snow": "2 kPa"}, scope={"ignore": ["site.snwo"]})


def test_an_override_sets_aside_only_what_its_rule_would_read(roof):
    more = {"site": {"snow": "2 kPa"}, "given": [{"quantity": "pressure", "value": "4 kPa", "source": "A model"}]}
    assert roof({"exposed": True}, **more).verdict == "pass"
    assert unread(roof({}, **more)) == {"site": True}


def test_a_dropped_check_is_listed_though_its_pack_does_not_ask(roof):
    assert {note.title for note in roof({}).left_out} == {
        "D Sag, where the spec gives no rafters.sag_limit",
        "B Bolt, where the spec gives no rafters.bolt",
        "B Bolt, where the spec gives no rafters.nut",
        "N, where the spec gives no rafters.notches",
    }
    assert roof({"sag_limit": "9 mm", "bolt": "3 kPa", "nut": "3 kPa", "notches": []}).left_out == ()


def test_a_rast_sea_with_no_rast_spot_is_incomplete(oiler, tmp_path):
    oiler["motion"]["rast"] = RAST_SEA
    oiler["decks"][0]["probe_rating"] = "15 kip"
    outcome = run(tmp_path, "check", oiler)
    assert outcome.exit_code == 3
    assert "decks[Main deck].probe_rating was not used. H-probe would use it if a spot has rast" in outcome.stdout
    keys = result_json(scantling.check(oiler))["unread"]
    assert [(key["path"], key["withholds"]) for key in keys] == [
        ("motion.rast", True),
        ("decks[Main deck].probe_rating", True),
    ]


def test_a_scope_that_keeps_a_rule_that_would_use_it_does_not_set_it_aside(oiler):
    oiler["motion"]["rast"] = RAST_SEA
    assert unread(scantling.check(oiler | {"scope": {"rules": ["T-4"]}})) == {"motion.rast": True}


def test_a_new_aircraft_that_no_deck_lists_withholds_the_pass(oiler):
    oiler["aircraft"].append({"name": "Heavy", "based_on": "CH-46", "maximum_weight": "30 kip"})
    oiler["aircraft"].append({"name": "SH-60B", "based_on": "SH-60B", "track": "110 in"})
    oiler["materials"] = [{"name": "Spare", "based_on": "HSS"}]
    assert unread(scantling.check(oiler)) == {"aircraft[Heavy]": True, "aircraft[SH-60B]": False}


def test_a_ships_particulars_beside_its_equations_are_only_reported(oiler):
    oiler["ship"] |= {"length": "600 ft", "speed": "20 knots"}
    result = scantling.check(oiler)
    assert (result.verdict, unread(result)) == ("pass", {"ship.length": False, "ship.speed": False})


def test_a_spec_with_no_spots_is_asked_for_those_alone(oiler):
    del oiler["decks"][0]["spots"]
    result = scantling.check(oiler)
    assert {note.title for check in result.checks for note in check.missing} == {"decks.spots"}
    assert result.unread == ()
    assert not any("RAST" in note.title for note in result.left_out)


@pytest.mark.parametrize(
    ("table", "has_sea", "expected"),
    [
        ("name,gauged thickness (in)\nA,0.74\n", True, ["motion.rast"]),
        ("name,spot,rast\nA,Landing circle,yes\nB,Landing circle,no\n", True, []),
        ("name,probe_rating (kip)\nA,15\nB,20\n", False, ["decks.probe_rating"]),
        ("name,spot\nA,Hangar\n", False, []),
    ],
)
def test_an_audit_accounts_for_the_spec_and_the_columns(oiler, tmp_path, table, has_sea, expected):
    oiler["motion"] |= {"rast": RAST_SEA} if has_sea else {}
    oiler["aircraft"][0]["probe"] = True
    (path := tmp_path / "survey.csv").write_text(table)
    audit = scantling.audit(oiler, path)
    assert [key.path for key in audit.unread] == expected
    assert {row.verdict for row in audit.rows()} == {"incomplete" if expected else "pass"}
    ignoring = scantling.audit(oiler | {"scope": {"ignore": expected}}, path)
    assert ignoring.verdict == "pass"


def test_a_sizing_writes_no_design_while_a_load_is_unread(oiler, tmp_path):
    oiler["motion"]["rast"] = RAST_SEA
    outcome = run(tmp_path, "size", oiler, "--keep", "stiffener", "--json", "-o", tmp_path / "sized.yaml")
    found = json.loads(outcome.stdout)
    assert (outcome.exit_code, found["verdict"], (tmp_path / "sized.yaml").exists()) == (3, "incomplete", False)
    assert [key["path"] for key in found["sized"][0]["unread"]] == ["motion.rast"]


@pytest.mark.parametrize("spec", sorted(set(SPECS.glob("*.yaml")) - {SPECS / "hydrofoil.yaml"}), ids=lambda p: p.stem)
def test_every_key_of_an_example_is_read(spec):
    assert scantling.check(spec).unread == ()
