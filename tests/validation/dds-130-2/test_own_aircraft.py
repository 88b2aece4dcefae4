"""An invented helicopter, described as its flight manual would have it."""

import re

import pytest
import yaml

import scantling
from scantling.errors import InputError
from support import OILER, mapping_of, one

SAIL = {"sail_area": "30 m2", "pressure_height": "2 m"}
BODY = {
    "parking_weight": "8 t", "track": "3 m", "unfolded": SAIL, "folded": SAIL,
    "tiedown": {"height": "1.2 m", "offset": "1 m", "angle": "45 deg"},
}  # fmt: skip
MAIN = {"wheels": "single", "tire_pressure": "1000 kPa"}
NOSE = {"wheels": "dual", "wheel_spacing": "300 mm", "footprint": {"length": "150 mm", "width": "100 mm"}}
UNPLACED = BODY | {"maximum_weight": "9 t", "cg_height": "1.7 m", "main_gear": MAIN, "auxiliary_gear": NOSE}
PLAIN = UNPLACED | {"cg_offset": "1.2 m", "wheelbase": "5 m"}


def checked(aircraft):
    spec = mapping_of(OILER) | {"aircraft": [{"name": "Ours"} | aircraft]}
    spec["decks"][0]["aircraft"] = ["Ours"]
    return scantling.check(spec)


def margins(aircraft):
    return [check.margin or 0 for check in checked(aircraft).all_checks()]


def stations(main, auxiliary, centre=None):
    gears = {"main_gear": MAIN | {"station": main}, "auxiliary_gear": NOSE | {"station": auxiliary}}
    return gears | ({"cg_station": centre} if centre else {})


def warnings_of(result):
    return " ".join(note.title for check in result.checks for note in check.warnings)


def test_it_needs_no_table_and_no_bottoming_load():
    result = checked(PLAIN)
    assert (result.verdict, result.warnings, warnings_of(result)) == ("pass", (), "")


@pytest.mark.parametrize(
    "positions",
    [
        stations("7 m", "2 m", "5.8 m"),
        stations("-1 m", "4 m", "0.2 m"),
        stations("7 m", "2 m") | {"cg_offset": "1.2 m"},
        stations("7 m", "2 m", "5.8 m") | {"cg_offset": "1.2 m", "wheelbase": "5 m"},
    ],
)
def test_stations_from_any_datum_give_what_the_offsets_give(positions):
    assert margins(UNPLACED | positions) == pytest.approx(margins(PLAIN))


def test_british_words_give_the_same():
    british = BODY | {
        "maximum_take_off_weight": "9000 kg",
        "centre_of_gravity_height": "1.7 m",
        "centre_of_gravity_station": "5.8 m",
        "main_undercarriage": {"arm": "7 m", "wheels": "single", "tyre_pressure": "10 bar"},
        "nose_gear": {"arm": "2 m", "wheels": "twin", "wheel_spacing": "300 mm", "footprint": "150 x 100 mm"},
    }
    assert margins(british) == pytest.approx(margins(PLAIN))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (stations("7 m", "2 m", "8.2 m"), "not between"),
        (stations("7 m", "6.5 m"), "outside the stations"),
        (stations("7 m", "3 m"), "wheelbase and the stations of the gears disagree"),
        (stations("7 m", "2 m", "5 m"), "cg_offset and the cg_station disagree"),
        ({"cg_station": "5 m"}, "station of both gears"),
        ({"main_gear": MAIN | {"station": "7 m"}}, "station of both gears"),
        ({"main_gear": MAIN | {"footprint": "18 x 5.5 in"}}, "looks like the tire's size"),
        ({"main_gear": MAIN | {"footprint": {"length": "200 mm"}}}, "a length and a width"),
        ({"main_gear": MAIN | {"footprint": {"based_on": "18 x 5.5", "length": "9 in", "width": "5 in"}}}, "either"),
        ({"auxiliary_gear": NOSE | {"footprint": "150 x 400 mm"}}, "wider than the wheel spacing"),
        ({"skids": "true", "main_gear": {"tire_pressure": "9 bar"}, "auxiliary_gear": {}}, "has no tires"),
    ],
)
def test_figures_that_cannot_be_are_refused(change, words):
    with pytest.raises(InputError, match=words):
        checked(PLAIN | change)


@pytest.mark.parametrize(
    ("gear", "missing"),
    [({}, "tire_pressure"), ({"footprint": "18 x 5.5"}, "bottoming_load")],
)
def test_a_tire_that_lacks_one_figure_is_asked_for_that_one(gear, missing):
    check = one(checked(PLAIN | {"main_gear": {"wheels": "single"} | gear}).checks, "T-4")
    assert check.verdict == "incomplete"
    assert [note.title.rpartition(".")[2] for note in check.missing] == [missing]


def test_a_footprint_too_large_for_its_load_is_doubted():
    result = checked(PLAIN | {"main_gear": {"wheels": "single", "footprint": "600 x 400 mm"}})
    assert "larger for its load than any" in warnings_of(result)


def test_an_inherited_footprint_is_never_kept_in_silence():
    def plating(gear):
        result = checked({"based_on": "CH-46", "main_gear": gear})
        return one(result.checks, "T-4").demand, warnings_of(result)

    (inherited, _), hard, soft = (
        plating({}),
        plating({"tyre_pressure": "250 psi"}),
        plating({"tyre_pressure": "90 psi"}),
    )
    assert hard[0] > inherited and "scaled down" in hard[1]
    assert soft[0] == pytest.approx(inherited) and "is kept" in soft[1]


def test_stations_replace_inherited_offsets_and_say_so():
    gears = {"main_gear": {"station": "400 in"}, "nose_gear": {"station": "80 in"}, "cg_station": "340 in"}
    by_stations = {"based_on": "CH-46"} | gears
    by_offsets = {"based_on": "CH-46", "wheelbase": "320 in", "cg_offset": "60 in"}
    assert margins(by_stations) == pytest.approx(margins(by_offsets))
    assert "replace the wheelbase" in warnings_of(checked(by_stations))


def lines_for(name):
    spec = mapping_of(OILER)
    spec["decks"][0]["aircraft"] = [name]
    with pytest.raises(InputError) as refused:
        scantling.check(spec)
    advice, _, lines = str(refused.value).partition("\naircraft:\n")
    return advice, f"aircraft:\n{lines}"


def test_an_unknown_type_names_the_nearest_and_offers_no_figures():
    advice, lines = lines_for("MH-60R")
    assert "'SH-60B'" in advice
    assert not re.search(r"\d", lines.replace("MH-60R", ""))


def test_the_lines_for_an_unknown_type_are_enough_and_each_is_asked_for():
    (blank,) = yaml.load(lines_for("Ours")[1], Loader=yaml.BaseLoader)["aircraft"]
    # Tall and narrow, so that the tiedowns pull.
    manual = UNPLACED | stations("7 m", "2 m", "5.8 m") | {"name": "Ours", "track": "2 m", "cg_height": "2.2 m"}
    manual["auxiliary_gear"] = MAIN | {"station": "2 m"}
    filled = {
        key: {part: manual[key][part] for part in value} if isinstance(value, dict) else manual[key]
        for key, value in blank.items()
    }
    assert {check.verdict for check in checked(filled).all_checks()} <= {"pass", "fail", "not-applicable"}
    for key in filled.keys() - {"name", "main_gear", "auxiliary_gear"}:
        result = checked({name: value for name, value in filled.items() if name != key})
        assert any(check.missing for check in result.all_checks()), key
