"""Whatever is said to be enough, is. The printed words are typed into the spec, which is then checked afresh."""

import copy
import random
import re

import pytest
import yaml

import scantling
from hydrofoil_support import PANELS, altered, at, craft
from random_decks import random_deck
from scantling.evaluation.checks import format_margin
from scantling.evaluation.study_tables import cell_text
from support import CUTTER, OILER, SPECS, mapping_of

CARGO = SPECS / "sealift-cargo.yaml"
PATHS = {
    "plate thickness": "plate/thickness",
    "plate": "plate/thickness",
    "stiffener": "stiffener/section",
    "beam": "beam/section",
    "lashings": "lashings",
}
PARTS = {
    "Plate thickness": "plate/gauged_thickness",
    "Stiffener section web thickness": "stiffener/section/gauged_web_thickness",
    "Stiffener section flange thickness": "stiffener/section/gauged_flange_thickness",
}


def fresh(spec):
    return yaml.safe_load(yaml.safe_dump(spec))


def unmet(result, subject):
    return {c.id for c in result.checks if c.subject == subject and c.verdict not in ("pass", "not-applicable")}


def with_advice(spec, key, subject, advice):
    spec = fresh(spec)
    for change in advice.split(" and "):
        name = next(name for name in PATHS if change.startswith(f"{name} "))
        altered(spec, f"{key}/{subject}/{PATHS[name]}", change.removeprefix(f"{name} "))
    return spec


def follow_all_advice(spec, key):
    """Returns the keys of the tables that gave any."""
    tables = [table for table in scantling.check(spec).studies if table.key in ("enough", "not-enough")]
    for table in tables:
        for subject, advice, outcome in table.texts():
            result = scantling.check(with_advice(spec, key, subject, advice))
            if table.key == "enough":
                assert unmet(result, subject) == set(), advice
                margins = [c.margin for c in result.checks if c.subject == subject and c.margin is not None]
                assert format_margin(min(margins)) == outcome
            else:
                named = {rule for rule in unmet(result, subject) if re.search(rf"(^| ){re.escape(rule)}[ ,]", outcome)}
                more = sum(map(int, re.findall(r"and (\d+) more", outcome)))
                assert len(named) + more == len(unmet(result, subject)) > 0, outcome
    return {table.key for table in tables}


def one_deck(seed):
    spec = random_deck(seed)
    deck = spec["decks"][0]
    return spec | {"decks": [deck | {"aircraft": deck["aircraft"][:1], "spots": deck["spots"][:1]}]}


@pytest.mark.sweep
def test_on_seeded_decks():
    assert "enough" in set().union(*(follow_all_advice(one_deck(seed), "decks") for seed in range(3, 8)))


def test_a_new_beam_is_not_enough_for_a_plate_that_is_out_of_range():
    spec = altered(mapping_of(OILER), "decks/Main deck/plate/thickness", "1.25 in")
    assert follow_all_advice(spec, "decks") == {"enough", "not-enough"}
    ((_, advice, remaining),) = next(each for each in scantling.check(spec).studies if each.key == "not-enough").rows
    assert advice.startswith("beam ")
    assert remaining.startswith("T-4, U-2, U-4, Q-buckling")
    assert remaining.endswith("out of range")


def test_no_size_is_enough_where_an_input_is_missing():
    spec = mapping_of(CUTTER)
    spec["decks"][0]["stanchion"] = {"under": "beam", "material": "OS"}
    assert follow_all_advice(spec, "decks") == {"not-enough"}


def test_no_size_is_enough_while_a_described_load_is_not_run():
    spec = mapping_of(CUTTER)
    spec["motion"]["rast"] = spec["motion"]["storm"]
    (table,) = scantling.check(spec).studies
    assert table.key == "not-enough"
    assert all(remaining.endswith("motion.rast not used") for _, _, remaining in table.rows)


@pytest.mark.parametrize("seed", range(6))
def test_the_lashings_needed(seed):
    chance, spec = random.Random(seed), mapping_of(CARGO)
    for item in spec["cargo"]:
        item |= {"lashings": 0, "plan_angle": f"{chance.uniform(10, 80)} deg", "loads_together": chance.random() < 0.5}
    assert "enough" in follow_all_advice(spec, "cargo")


def test_more_lashings_do_not_mend_the_deck():
    spec = mapping_of(CARGO)
    spec["cargo"] = [spec["cargo"][0] | {"lashings": 4, "allowable_deck_load": "100 psf"}]
    assert follow_all_advice(spec, "cargo") == {"not-enough"}


@pytest.mark.parametrize("speed", ["42 knots", "50 knots"])
def test_on_hydrofoil_panels(speed):
    assert "enough" in follow_all_advice(altered(mapping_of(PANELS), "craft/cruise_speed", speed), "panels")


def test_a_part_with_its_own_analysis_is_not_sized(run, tmp_path):
    """The analysed stress would stay the same for the lightest section of all."""
    analysis = {"reference": "Model 7", "pressure": "50 psi", "stress": "5 ksi"}
    spec = altered(mapping_of(PANELS), "panels/Bottom forward/stiffener/analysis", analysis)
    (tmp_path / "spec.yaml").write_text(yaml.safe_dump(spec))
    assert run("size", tmp_path / "spec.yaml", "--subject", "Bottom forward").status == 2


def test_the_required_thickness_as_it_is_printed_meets_its_criterion(run, tmp_path):
    for seed in range(4):
        spec = one_deck(seed)
        spec["decks"][0]["plate"]["thickness"] = "0.2 in"
        spec["scope"] = {"rules": ["T-4"]}
        (tmp_path / "spec.yaml").write_text(yaml.safe_dump(spec))
        (thickness,) = re.findall(r"required plate thickness ([\d.]+ in)", run("check", tmp_path / "spec.yaml").out)
        (check,) = scantling.check(with_advice(spec, "decks", "Deck 1", f"plate {thickness}")).checks
        assert check.verdict == "pass" or float(thickness[:-3]) >= 1
        assert check.margin is None or check.margin < 0.003


@pytest.mark.sweep
@pytest.mark.parametrize("seed", [1, 2])
def test_every_design_of_size(run, tmp_path, seed):
    spec = one_deck(seed)
    (tmp_path / "spec.yaml").write_text(yaml.safe_dump(spec))
    (sized,) = run("size", tmp_path / "spec.yaml", "--json", "--margin", "0.05").json["sized"]
    assert sized["passing"]
    for design in sized["passing"]:
        advice = " and ".join(f"{name} {size}" for name, size in design["sizes"].items() if size != "as in the spec")
        result = scantling.check(with_advice(spec, "decks", "Deck 1", advice))
        assert (result.verdict, result.least.margin >= 0.05) == ("pass", True)


def gauged_oiler(seed):
    chance, spec = random.Random(seed), mapping_of(OILER)
    spec["ship"]["age"] = "20 years"
    deck = spec["decks"][0]
    deck["beam"]["section"] = "W18x50 I-T"
    deck["plate"]["gauged_thickness"] = f"{chance.uniform(0.42, 0.74)} in"
    deck["stiffener"]["section"] = {
        "based_on": deck["stiffener"]["section"],
        "gauged_web_thickness": f"{chance.uniform(0.12, 0.25)} in",
        "gauged_flange_thickness": f"{chance.uniform(0.2, 0.43)} in",
    }
    return spec


@pytest.mark.sweep
def test_renewal_thicknesses_and_the_years_left():
    seen = set()
    for spec in map(gauged_oiler, range(4)):
        (table,) = (each for each in scantling.check(spec).studies if each.key == "wastage")
        rows = [dict(zip(table.headings, row, strict=True)) for row in table.rows]
        later = fresh(spec)
        for row in rows:
            path, years = f"decks/Main deck/{PARTS[row['Part']]}", float(cell_text(row["Years left"]))
            altered(later, path, f"{row['Gauged (in)'] - years * row['Rate (in/year)']} in")
            if isinstance(row["Renewal (in)"], float):
                result = scantling.check(altered(fresh(spec), path, f"{cell_text(row['Renewal (in)'])} in"))
                remaining = row.get("Still not passed")
                assert unmet(result, "Main deck") == set(remaining.split(", ") if remaining else ())
                seen.add("short" if remaining else "enough")
        if years:
            result = scantling.check(later)
            assert (result.verdict, result.least.margin < 0.01) == ("pass", True)
            seen.add("years")
    assert seen == {"short", "enough", "years"}


def test_the_greatest_landing_loads():
    spec = mapping_of(OILER)
    # On this plate some aircraft fail under their auxiliary gear, whatever the main gear carries.
    spec["decks"][0] |= {"plate": {"thickness": "0.4 in", "material": "OS"}, "spots": spec["decks"][0]["spots"][:1]}
    (table,) = scantling.check(spec).capability
    loads = {
        (row[0], gear): load for row in table.rows for gear, load in zip(("main", "auxiliary"), row[-2:], strict=True)
    }
    assert 0 in loads.values()
    for (aircraft, gear), load in loads.items():
        if load:
            own = {"based_on": aircraft, f"{gear}_gear": {"landing_load": f"{cell_text(load)} kip"}}
            checks = scantling.check(altered(copy.deepcopy(spec), "decks/Main deck/aircraft", [own])).all_checks()
            landings = {check.verdict for check in checks if check.case.get("condition") == "landing"}
            assert landings - {"not-applicable"} == {"pass"}, (aircraft, gear)


def limits_of(spec):
    return " ".join(note.title for check in scantling.check(spec).checks for note in check.limits)


def test_the_hint_for_a_ship_beyond_the_published_factors():
    spec = mapping_of(CARGO)
    trailer = at(spec, "cargo/Trailer, any position")
    spec["stowage"]["z"] = "90 ft"
    assert "use factors: position" in limits_of(spec)
    trailer |= {"factors": "position", "x": "100 ft", "y": "10 ft", "z": "20 ft"}
    assert limits_of(spec) == ""


def test_the_hint_for_an_angle_with_no_plating():
    spec = craft("3.1.7.2-member")
    member = next(each for each in spec["members"] if "tube" in each)
    del member["tube"]
    sizes = {"depth": "4 in", "flange_width": "4 in", "web_thickness": "0.5 in", "flange_thickness": "0.5 in"}
    member["section"] = {"shape": "angle", **sizes}
    assert "give the member an analysis" in limits_of(spec)
    member["analysis"] = {"reference": "Model 7", "load": "10 kip", "stress": "1 ksi", "buckling_load": "900 kip"}
    assert limits_of(spec) == ""
