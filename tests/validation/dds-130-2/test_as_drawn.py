"""Decks in a drawing's own words, against the same decks typed plainly, catalogues and closed forms."""

import pytest

import scantling
from scantling.errors import Place
from scantling.evaluation.calculation import calculate
from scantling.inputs.spec.loader import read_spec
from scantling.rulebook.book import load_rulebook
from scantling.units import parse_unit
from support import OILER, mapping_of, one

PLAIN_TEE = {"shape": "T", "depth": "412 mm", "web_thickness": "8 mm", "flange_width": "150 mm"}
PLAIN_TEE["flange_thickness"] = "12 mm"
WEB_TEE = {key: size for key, size in PLAIN_TEE.items() if key != "depth"} | {"web_height": "400 mm"}


def oiler(section=None, material=None, materials=(), **stiffener):
    spec = mapping_of(OILER)
    deck = spec["decks"][0]
    deck["beam"]["section"] = "W21x62 I-T"
    deck["stiffener"] |= stiffener | ({"section": section} if section else {})
    for part in ("plate", "stiffener", "beam") if material else ():
        deck[part]["material"] = material
    return spec | {"materials": list(materials)}


def check_of(rule, spec):
    return one(scantling.check(spec).checks, rule)


def audited(tmp_path, spec, table):
    """Each row's U-2."""
    (tmp_path / "table.csv").write_text(table, encoding="utf-8")
    audit = scantling.audit(spec, tmp_path / "table.csv")
    return {row.name: one(row.checks, "U-2") for row in audit.rows()}


def value_of(quantity, unit, **given):
    book, texts = load_rulebook(), {name: [text] for name, text in given.items()}
    return calculate(book.find(f"data/{quantity}"), texts, book, Place("test")).values[0] / parse_unit(unit).size


RATED = {"name": "Rated", "yield_strength": "50 ksi", "ultimate_strength": "70 ksi", "working_strength": "40 ksi"}
RATED |= {"modulus": "29600 ksi", "density": "489.6 lb/ft^3"}


@pytest.mark.parametrize(
    ("changes", "allowable"),
    [
        ({"based_on": "OS", "yield_strength": "28.5 ksi"}, 28 * 28.5 / 34),
        ({"based_on": "OS", "yield_strength": "17 ksi"}, 14),
        ({"based_on": "OS", "ultimate_strength": "43.5 ksi"}, 21),
        ({"based_on": "OS", "welded_yield_strength": "17 ksi", "welded_ultimate_strength": "58 ksi"}, 14),
        ({"based_on": "OS", "yield_strength": "50 ksi"}, 28),
        ({"based_on": "OS", "yield_strength": "28.5 ksi", "working_strength": "28 ksi"}, 28),
        ({"based_on": "HSS", "yield_strength": "40.8 ksi"}, 38 * 0.8),
        ({"based_on": "Rated", "yield_strength": "45 ksi"}, 36),
        ({"based_on": "Weaker"}, 36),
        ({"based_on": "Weaker", "yield_strength": "40 ksi"}, 32),
        ({"based_on": "AH36", "yield_strength": "17 ksi"}, 14),
        ({"based_on": "AH36", "working_strength": "40 ksi"}, 40),
        ({"based_on": "5083-H116", "yield_strength": "17 ksi"}, 14),
        ({"based_on": "5083-H116", "welded_yield_strength": "17 ksi"}, 14),
    ],
)
def test_an_allowable_goes_down_with_the_strength(changes, allowable):
    materials = [
        RATED,
        {"name": "Weaker", "based_on": "Rated", "yield_strength": "45 ksi"},
        {"name": "Mine", **changes},
    ]
    assert check_of("U-2", oiler(material="Mine", materials=materials)).capacity == pytest.approx(allowable)


@pytest.mark.parametrize(
    "changes",
    [
        {"working_strength": "35 ksi"},
        {"working_strength": "28 ksi", "yield_strength": "27 ksi"},
        {"working_strength": "28 ksi", "welded_yield_strength": "27 ksi"},
    ],
)
def test_a_stated_allowable_above_the_yield_is_refused(changes):
    with pytest.raises(scantling.InputError, match="the working strength is above the"):
        scantling.check(oiler(material={"based_on": "OS", **changes}))


def test_a_table_s_yield_strength_lowers_the_allowable(tmp_path):
    table = "Name,Stiffener yield strength (ksi)\nsound,34\nweak,28.5\nsoft,17\n"
    capacities = {name: check.capacity for name, check in audited(tmp_path, oiler(), table).items()}
    assert capacities == pytest.approx({"sound": 28, "weak": 28 * 28.5 / 34, "soft": 14})
    table = "Name,Stiffener yield strength (ksi),Stiffener working strength (ksi)\nown,28.5,27\n"
    assert audited(tmp_path, oiler(), table)["own"].capacity == pytest.approx(27)


@pytest.mark.parametrize(("grade", "factor"), [("AH32", 0.78), ("AH36", 0.72), ("AH40", 0.68)])
def test_a_derived_allowable_is_just_under_that_of_the_class_material_factor(grade, factor):
    """IACS UR S4 divides an ordinary steel's allowable stress by k."""
    check = check_of("U-2", oiler(material=grade))
    assert 0.95 * 28 / factor < check.capacity <= 28 / factor
    assert any(note.kind == "derived" and "working strength" in note.title for note in check.rests_on)


def test_every_rule_takes_the_welded_strength():
    alloy = {"name": "Mine", "modulus": "70 GPa", "density": "2700 kg/m3", "working_strength": "100 MPa"}
    plain = alloy | {"yield_strength": "125 MPa", "ultimate_strength": "190 MPa"}
    welded = alloy | {"yield_strength": "260 MPa", "welded_yield_strength": "125 MPa", "ultimate_strength": "310 MPa"}
    first, second = (scantling.check(oiler(material="Mine", materials=[each])).checks for each in (plain, welded))
    assert [each.margin for each in second] == pytest.approx([each.margin for each in first])


def test_an_unwelded_ultimate_strength_does_not_raise_the_allowable():
    alloy = {"yield_strength": "40 ksi", "welded_yield_strength": "17 ksi", "ultimate_strength": "58 ksi"}
    check = check_of("U-2", oiler(material=alloy | {"modulus": "70 GPa", "density": "2700 kg/m3"}))
    assert check.capacity == pytest.approx(28 * (17 / 34 + 17 / 58) / 2)


@pytest.mark.parametrize("section", ["T 400x8/150x12", WEB_TEE, {"based_on": "T 300x8/150x12", "depth": "412 mm"}])
def test_a_tee_is_as_deep_as_its_web_and_flange(section):
    assert check_of("U-2", oiler(section)).margin == pytest.approx(check_of("U-2", oiler(PLAIN_TEE)).margin)


def test_depth_and_web_height_together_are_refused():
    with pytest.raises(scantling.InputError, match="give depth or web_height, not both"):
        scantling.check(oiler(WEB_TEE | {"depth": "412 mm"}))


@pytest.mark.parametrize("base", [PLAIN_TEE, WEB_TEE, "T 400x8/150x12"])
@pytest.mark.parametrize("column", ["Stiffener web height (mm)\nrow,200", "Stiffener depth (mm)\nrow,212"])
def test_a_table_s_height_replaces_the_spec_s(tmp_path, base, column):
    expected = check_of("U-2", oiler(PLAIN_TEE | {"depth": "212 mm"}))
    check = audited(tmp_path, oiler(base), f"Name,{column}\n")["row"]
    assert (check.margin, check.worst_margin) == pytest.approx((expected.margin, expected.worst_margin))


def test_a_table_s_two_heights_must_agree(tmp_path):
    table = "Name,Stiffener depth (mm),Stiffener web height (mm)\nagree,312,300\ndiffer,212,300\nempty,,\n"
    verdicts = {name: check.verdict for name, check in audited(tmp_path, oiler(PLAIN_TEE), table).items()}
    assert verdicts == {"agree": "pass", "differ": "out-of-range", "empty": "incomplete"}


def test_a_pass_that_the_other_interpretation_would_undo_is_sensitive(tmp_path):
    """Shear stress goes as 1 / depth, so the allowable is put between those of the two readings."""
    deep, shallow = (check_of("U-4", oiler(PLAIN_TEE | {"depth": depth})) for depth in ("412 mm", "400 mm"))
    at_worst = [each.capacity / (1 + each.worst_margin) for each in (deep, shallow)]
    steel = {"based_on": "OS", "working_strength": f"{sum(at_worst) / 2 / 0.6} ksi"}
    plain, named = (check_of("U-4", oiler(section, steel)) for section in (PLAIN_TEE, "T 400x8/150x12"))
    assert (plain.verdict, plain.sensitive, named.verdict, named.sensitive) == ("pass", False, "pass", True)
    settled = {"based_on": "T 400x8/150x12", "web_height": "400 mm"}
    assert not check_of("U-4", oiler(settled, steel)).sensitive
    (tmp_path / "table.csv").write_text("Name,Section\nnamed,T 400x8/150x12\nstout,T 600x12/150x12\n")
    rows = scantling.audit(oiler(material=steel), tmp_path / "table.csv").rows()
    assert {row.name: one(row.checks, "U-4").sensitive for row in rows} == {"named": True, "stout": False}


def test_a_kinder_other_interpretation_hides_no_worst_value():
    named, plain = (check_of("U-2", oiler(each)) for each in ("T 412x150x8x12", PLAIN_TEE))
    assert named.worst_margin == pytest.approx(plain.worst_margin)


def test_the_inputs_and_the_working_show_the_dimensions_taken(run, tmp_path):
    spec = tmp_path / "spec.yaml"
    spec.write_text(OILER.read_text(encoding="utf-8").replace("12 x 6.5 x 30 I-T", "400x8+150x12 T"), encoding="utf-8")
    read = {each["typed"]: each["read"] for each in run("check", spec, "--json").json["inputs"]}
    assert read["400x8+150x12 T"] == "tee, web 400 x 8 mm, flange 150 x 12 mm, 412 mm deep overall"
    working = run("explain", spec, "U-2").out
    assert "h_w + t_f" in working and "as drawn" not in working and "by_web" not in working


# Name, area in cm^2, centroid from the toe in cm, and moment of inertia in cm^4, from a catalogue of EN 10067 sections.
CATALOGUE = [
    ("100x6", 7.74, 6.03, 75.9),
    ("120x7", 10.52, 7.11, 149),
    ("140x8", 13.83, 8.21, 266),
    ("160x8", 16.20, 9.51, 409),
    ("180x9", 20.66, 10.74, 661),
    ("200x10", 25.66, 11.97, 1010),
    ("220x10", 29.00, 13.37, 1388),
    ("240x11", 34.89, 14.59, 1987),
    ("260x11", 38.71, 16.01, 2593),
    ("280x12", 45.48, 17.24, 3533),
    ("300x12", 49.79, 18.67, 4443),
    ("340x14", 65.61, 21.13, 7504),
    ("400x14", 81.48, 25.51, 12873),
]


@pytest.mark.parametrize(("size", "area", "centroid", "inertia"), CATALOGUE)
def test_a_bulb_flat_on_plating_has_the_catalogue_s_modulus(size, area, centroid, inertia):
    """On 600 x 10 mm of plating. The unsafe side is held to half a per cent."""
    axis = (area * (centroid + 1) + 60 * 0.5) / (area + 60)
    whole = inertia + area * (centroid + 1 - axis) ** 2 + 60 / 12 + 60 * (axis - 0.5) ** 2
    modulus = whole / (int(size.partition("x")[0]) / 10 + 1 - axis)
    ours = value_of("least_modulus", "cm^3", section=f"HP {size}", b_e="600 mm", t="10 mm")
    assert 0.94 < ours / modulus < 1.005


def test_a_gauged_bulb_flat_loses_its_whole_height():
    gauged, thinner = {"based_on": "HP 300x12", "gauged_web_thickness": "10 mm"}, "HP 300x10"
    assert check_of("U-2", oiler(gauged)).margin == pytest.approx(check_of("U-2", oiler(thinner)).margin)


@pytest.mark.parametrize("section", ["HP 300x12", "T 300x10/150x15", "L 250x90x10x15", "RHS 250x150x10"])
@pytest.mark.parametrize("part", ["web", "flange"])
def test_less_metal_never_raises_the_margin(section, part):
    gauged = {"based_on": section, f"gauged_{part}_thickness": "8 mm"}
    assert check_of("U-2", oiler(gauged)).margin < check_of("U-2", oiler(section)).margin


@pytest.mark.parametrize(
    ("name", "area", "inertia", "cross", "torsion"),
    [
        ("HSS8x4x1/4", 5.24, 42.5, 14.4, 35.3),
        ("HSS12x6x1/2", 15.3, 271, 91.1, 227),
        ("HSS4x4x1/8", 1.77, 4.4, 4.4, 6.91),
    ],
)
def test_a_hollow_section_has_the_properties_in_aisc_s_tables(name, area, inertia, cross, torsion):
    """They have three figures, from a wall rounded to three decimals. Our torsion constant errs low."""
    assert value_of("section_area", "in^2", section=name) == pytest.approx(area, rel=0.005)
    assert value_of("section_inertia", "in^4", section=name) == pytest.approx(inertia, rel=0.005)
    assert value_of("box_cross_inertia", "in^4", section=name) == pytest.approx(cross, rel=0.005)
    assert 0.95 < value_of("box_torsion_constant", "in^4", section=name) / torsion < 1


def test_a_square_cornered_box_bends_as_a_wide_flange_with_both_its_webs():
    sizes = {"depth": "300 mm", "flange_width": "100 mm", "flange_thickness": "10 mm"}
    box, beam = (
        sizes | {"shape": "box", "web_thickness": "6 mm"},
        sizes | {"shape": "wide-flange", "web_thickness": "12 mm"},
    )
    # Two thin webs and a thick one buckle differently.
    local = {"Q-web-shear", "Q-web-bending", "Q-flange", "Q-tripping", "Q-crippling"}
    first, second = (
        {check.id: check.margin for check in scantling.check(oiler(each)).checks if check.id not in local}
        for each in (box, beam)
    )
    assert first == pytest.approx(second)


def test_size_offers_bulb_flats_only_to_a_spec_that_names_one():
    def bulbs(section):
        spec = read_spec(oiler(section), load_rulebook())
        return [each for each in spec.library.every("section") if each["shape"].typed == "bulb-flat"]

    assert (len(bulbs("HP 160x8")), bulbs("W12x30 I-T")) == (len(CATALOGUE), [])
