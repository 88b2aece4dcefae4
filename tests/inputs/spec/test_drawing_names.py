"""Materials and sections under the names that drawings give them."""

import pytest

from scantling.errors import InvalidValue
from scantling.inputs.spec.catalogue import Catalogue
from scantling.inputs.spec.library import Library
from scantling.inputs.spec.loader import read_spec
from scantling.inputs.spec.value_tree import label_of
from scantling.rulebook.book import load_rulebook

BOOK = load_rulebook()
LIBRARY = Library(Catalogue(BOOK.schema))
SIZES = ("depth", "web_height", "web_thickness", "flange_width", "flange_thickness")
INCH = 25.4

BULB = "bulb-flat", 200, None, 10, None, None
TEE = "tee", None, 400, 8, 150, 12
BAR = "flat-bar", 150, None, 12, None, None
INCH_BAR = "flat-bar", 7 * INCH, None, INCH / 2, None, None
INCH_ANGLE = "angle", 6 * INCH, None, 0.375 * INCH, 3.5 * INCH, 0.375 * INCH


@pytest.mark.parametrize(
    ("names", "section"),
    [
        ("HP200x10; 200x10 HP; bp 200*10; HP 200/10; HP-200 × 10; Bulb flat 200 x 10 mm", BULB),
        ("HP 200x11,5; HP200X11.5", ("bulb-flat", 200, None, 11.5, None, None)),
        ("200x10 OBP; B.P. 200x10; bulb plate 200x10", BULB),
        ("400x8+150x12(T); ⊥ 400x8/150x12; 400x8W+150x12F T", TEE),
        ("150x90x9 IA; I.A. 150x90x9; UA 150x90x9; ∠150x90x9", ("angle", 150, None, 9, 90, 9)),
        ("HP 160/8", ("bulb-flat", 160, None, 8, None, None)),
        ("T 400x8/150x12; 400x8+150x12 T; t400*8 + 150*12 mm; T400/8/150/12; T 8x400+12x150", TEE),
        ("Tbar400x150x8x12; T-bar 400x150x8x12; W400x8+F150x12 T; T 400x8 + FB 150x12", TEE),
        ("T 12x3/8 + 6x1/2; T 12x3/8/6x1/2; T 12x0.375/6x.5 in", ("tee", None, 304.8, 9.525, 152.4, 12.7)),
        ("T 130x60x5x8; T 130x60/5x8", ("tee", 130, None, 5, 60, 8)),
        ("L100x75x8; l 100/75/8; 100 × 75 × 8 L", ("angle", 100, None, 8, 75, 8)),
        ("L250x90x10x15; L250x90x10/15", ("angle", 250, None, 10, 90, 15)),
        ("L100x75x7/8", ("angle", 100, None, 7, 75, 8)),
        ("L 200x10+90x14", ("angle", None, 200, 10, 90, 14)),
        ('L6x3-1/2x3/8; L6x3½x⅜; L 6" x 3 1/2" x 3/8"', INCH_ANGLE),
        ("FB.150x12; ＦＢ 150x12; fb150*12; FB 150/12; 150x12 FB; F.B. 12x150; FB.150x12; FB 150mm x 12mm", BAR),
        ("FB 60 x 6 mm; FB 60x6", ("flat-bar", 60, None, 6, None, None)),
        ("FB 7 x 1/2 in; FB 7x1/2; FB 1/2x7; FB 7x.5", INCH_BAR),
        ("FB 6x0.5 mm", ("flat-bar", 6, None, 0.5, None, None)),
        ("RHS 100x50x5; 100*50*5 rhs", ("box", 100, None, 5, 50, 5)),
        ("SHS 80x80x4; SHS 80x4", ("box", 80, None, 4, 80, 4)),
        ("HSS8x4x1/2", ("box", 8 * INCH, None, 0.465 * INCH, 4 * INCH, 0.465 * INCH)),
    ],
)
def test_a_name_gives_its_sizes(names, section):
    for name in names.split("; "):
        group = LIBRARY.find("section", name)
        sizes = [group[key].value * 1000 if key in group else None for key in SIZES]
        assert (group["shape"].typed, *sizes) == pytest.approx(section), name


@pytest.mark.parametrize(
    ("record", "names", "entry"),
    [
        ("section", "W310x44.5; w 310 * 44,5; W310/44.5; W310x45; W12*30", "W12x30"),
        ("section", "W310x44.5 I-T; 12x6½x30 I-T; 12*6½*30 I/T", "W12x30 I-T"),
        ("section", "W200x15", "W8x10"),
        ("section", "W360x57.8", "W14x38"),
        ("section", "W150x13", "W6x8.5"),
        ("section", "W150x13.5", "W6x9"),
        ("material", "Grade A; Gr. A; KA; LR-A", "A"),
        ("material", "AH 36; LR-AH36; AB/AH36; KA36; NVA36; GL-A36; NV A36 TM", "AH36"),
        ("material", "NV D36; VL D36; DH36 TM; AB/DH36N", "DH36"),
        ("material", "AW-5083 H321", "5083-H321"),
        ("material", "EN AW-6082 T6; AA6082-T651", "6082-T6"),
        ("material", "ASTM A131 AH36; PRS AH36; NK KA36; AH36+N", "AH36"),
        ("material", "A131 Grade A; Mild steel", "A"),
        ("material", "NV-5083 H116; Aluminium 5083-H116", "5083-H116"),
        ("material", "AA5083", "5083-H111"),
        ("material", "5086 plate", "5086 plate"),
    ],
)
def test_other_names_of_an_entry(record, names, entry):
    assert {label_of(LIBRARY.find(record, name), "") for name in names.split("; ")} == {entry}


@pytest.mark.parametrize(
    ("record", "name", "cause"),
    [
        ("material", "A36", "AH36, which yields at 355 MPa, or ASTM A36, which yields at 250"),
        ("material", "Grade A-36", "ambiguous"),
        ("material", "LR A36 TM", "ambiguous"),
        ("material", "ASTM A131 A36", "ambiguous"),
        ("material", "6082", "unknown material"),
        ("material", "LR-5083", "unknown material"),
        ("section", "HP12x53", "bearing pile"),
        ("section", "HP310x79", "bearing pile"),
        ("section", "FB 20x2", "write 'FB 20x2 mm' or 'FB 20x2 in'"),
        ("section", "FB 12x3", "in doubt"),
        ("section", "L 20x20x1", "in doubt"),
        ("section", "FB 6 in x 12 mm", "unknown section"),
        ("section", "FB 1,500x12", "unknown section"),
        ("section", "FB 150x0 mm", "must be above 0"),
        ("section", "T 400x8x150x12", "four sizes are read as height, flange width"),
        ("section", "L 75x8x50", "three sizes are read as depth, width and thickness"),
        ("section", "400x8+150x12", "may also be named by its sizes"),
        ("section", "W310x46", "did you mean 'W310x45'"),
        ("section", "W12x31 I-T", "did you mean 'W12x30 I-T'"),
    ],
)
def test_a_name_in_doubt_is_refused(record, name, cause):
    with pytest.raises(InvalidValue, match=cause):
        LIBRARY.find(record, name)


def test_a_metric_name_is_the_same_shape():
    """Its numbers are the nominal depth in mm and the mass in kg/m."""
    shelves = BOOK.schema.records["section"].shelves
    pairs = [(name, alias) for shelf in shelves for name, aliases in shelf.aliases.items() for alias in aliases]
    assert len(pairs) > 3 * 283
    for name, alias in pairs:
        (inches, pounds), (mm, kg) = (map(float, each.lstrip("WT").split("x")) for each in (name, alias))
        assert mm == pytest.approx(inches * INCH, rel=0.035)
        assert kg == pytest.approx(pounds * 1.48816, rel=0.035)


def test_a_spec_s_own_entry_holds_however_it_is_spelt():
    bulb = {"name": "HP 160x8", "shape": "flat-bar", "depth": "99 mm", "web_thickness": "8 mm"}
    steels = [{"name": name, "yield_strength": "300 MPa"} for name in ("AH36", "A36")]
    library = read_spec({"format": 1, "units": "si", "sections": [bulb], "materials": steels}, BOOK).library
    assert library.find("section", "160*8 BP")["depth"].typed == "99 mm"
    for name in ("AH36", "LR-AH36", "A36"):
        assert set(library.find("material", name)) == {"name", "yield_strength"}
    assert library.find("material", "DH36")["yield_strength"].typed == "355 MPa"


def test_an_entry_may_be_based_on_the_sizes_in_its_own_name():
    tube = {"name": "RHS 100x50x5", "based_on": "RHS 100x50x5", "corner_radius": "7.5 mm"}
    found = read_spec({"format": 1, "units": "si", "sections": [tube]}, BOOK).library.find("section", tube["name"])
    assert (found["depth"].typed, found["corner_radius"].typed) == ("100 mm", "7.5 mm")


@pytest.mark.parametrize(("wall", "radius"), [(6, 12), (6.3, 15.75), (10, 25), (12, 36)])
def test_a_hollow_section_has_cold_formed_corners(wall, radius):
    for name in (f"RHS 200x100x{wall}", f"SHS 200x{wall}"):
        assert LIBRARY.find("section", name)["corner_radius"].value == pytest.approx(radius / 1000)


@pytest.mark.parametrize(
    ("names", "strengths"),
    [
        ("A B D E", (235, 400)),
        ("AH32 DH32 EH32 FH32", (315, 440)),
        ("AH36 DH36 EH36 FH36", (355, 490)),
        ("AH40 DH40 EH40 FH40", (390, 510)),
        ("A27S D27S E27S", (265, 400)),
        ("5083-O", (125, 275, 125, 275)),
        ("5083-H111", (125, 275, 125, 269)),
        ("5083-H116 5083-H321", (200, 285, 125, 275)),
        ("5086-O 5086-H111", (95, 240, 95, 240)),
        ("5086-H116", (195, 275, 95, 240)),
        ("5383-H111", (145, 290, 145, 290)),
        ("5383-H116 5383-H321", (220, 305, 145, 290)),
        ("5456-H116 5456-H321", (215, 305, 179, 290)),
        ("5059-O 5059-H111", (160, 330, 160, 330)),
        ("5059-H116 5059-H321", (260, 360, 160, 330)),
        ("6005A-T6", (200, 250, 100, 160)),
        ("6061-T6", (205, 245, 103, 160)),
        ("6082-T6", (240, 280, 125, 190)),
        ("6082-T6-unwelded", (240, 280)),
    ],
)
def test_strengths_are_the_lowest_of_the_sources_and_say_how_they_were_read(names, strengths):
    keys = ("yield_strength", "ultimate_strength", "welded_yield_strength", "welded_ultimate_strength")
    for group in (LIBRARY.find("material", name) for name in names.split()):
        assert [group[key].value / 1e6 for key in keys if key in group] == pytest.approx(strengths)
        assert any(word in group["yield_strength"].note.reason.lower() for word in ("read", "recalled"))
