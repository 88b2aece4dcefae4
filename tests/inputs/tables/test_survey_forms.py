"""Thickness reports as surveyors lay them out. The oiler's plate is 0.75 in, and its stiffener a W12x30 I-T."""

import pytest

import scantling
from support import SPECS, mapping_of, one
from survey_support import Page, gauges, verdicts, with_xlsxwriter

PLATE, WEB, FLANGE = "Plate thickness", "Stiffener section web thickness", "Stiffener section flange thickness"
BEAM_WEB, BEAM_FLANGE = "Beam section web thickness", "Beam section flange thickness"


def read(audit, unit="in"):
    return {name: parts for name, (_, parts) in gauges(audit, unit).items()}


@pytest.mark.sweep
@pytest.mark.parametrize(
    "text",
    [
        "Name,Original thickness (mm),Gauged thk. (mm)\nA,19,9.0",
        "Name,Org. Thk. mm,Gauged\nA,19,9",
        "Name,Nominal (mm),Thickness (mm)\nA,19,9",
        "Name,UT thickness （mm）\nA,９.０",
        "Name,Thickness in mm as measured\nA,9",
        "Name,As built (mm),Diminution (mm)\nA,19,10",
        "Name,Diminution (mm)\nA,10.05",
        "Name,Original (mm),Wastage %\nA,18,50",
        "Name,Original (mm),Loss\nA,18,50%",
        "Name,Original (mm),Remaining (%)\nA,18,50",
        "Name,Original (mm),Gauged (mm),Diminution (mm),%\nA,19,9,10,52.6",
        "Name,Original (mm),Gauged (mm),Diminution\nA,19,9,10",
        "Name,Original (mm),Gauged (mm),Diminution (mm)\nA,19,9,-10",
        "Name,Original (mm),Gauged (mm),Diminution (mm)\nA,19,9,",
        "Name,Original (mm),Gauged (mm),Diminution (mm)\nA,19,-,10",
        "Name,Original (mm),R1,R2,R3,Mean,Min,Max\nA,19,12,9,12,11,9,12",
        "Name,Gauged (mm),Gauged (mm)\nA,12,9",
        "Name,Reading 1 (mm),Reading 2 (mm),Reading 3 (mm)\nA,12,-,9",
        "Name,Gauged (mm),,\n,1,2,3\nA,12,9,11",
        "Name,Original (mm),Gauged (mm)\n1,2,3\nA,19,9",
        "Name,Thickness (mm),\n,Original,Gauged\nA,19,9",
        ",Thickness (mm),\nName,Original,Gauged\nA,19,9",
        "All thicknesses in mm\nName,Original,Gauged\nA,19,9",
        "Name,Gauged thickness,Units\nA,9.0,mm",
        "Plate,Gauged (mm)\nA,9",
        "Name,Gauged (mm)\n,-\nA,9",
        "Name,As built thickness (mm),Voluntary thickness addition (mm),Renewal thickness (mm),Gauged thickness (mm),"
        "Remaining corr. addition (mm)\nA,19,0,15,9,-6",
    ],
)
def test_a_plate_of_9_mm(audit_of, text):
    audit = audit_of(text)
    assert gauges(audit, "mm") == {"A": ("fail", {PLATE: 9})}
    assert audit.warnings == ()
    # P-3: the stress goes as the inverse square of the thickness, and Appendix H's deck needs 0.493 in.
    assert one(audit.checks, "T-4").margin == pytest.approx((9 / 25.4 / 0.493) ** 2 - 1, abs=0.002)


def test_the_least_reading_governs_and_is_named_unless_the_mean_is_asked_for(audit_of):
    text = "Name,Fwd gauged (in),Aft gauged (in),Mid gauged (in)\nA,0.6,0.45,1.5"
    for survey, expected in (({}, (0.45, "Aft gauged (in)")), ({"readings": "mean"}, (0.6, "mean"))):
        ((part,),) = (row.wastage for row in audit_of(text, **survey).rows())
        assert (pytest.approx(part.gauged), part.reading) == expected


def test_a_reading_that_is_missing_hides_no_failure_and_earns_no_pass(audit_of):
    audit = audit_of(
        "Name,Gauged 1 (in),Gauged 2 (in)\nThin,0.3,n/a\nSound,0.74,no access\nHalf,0.74,\nWhole,0.74,0.73"
    )
    assert verdicts(audit) == {"Thin": "fail", "Sound": "incomplete", "Half": "incomplete", "Whole": "pass"}


def test_each_side_is_a_plate_of_its_own(audit_of):
    audit = audit_of("Name,Gauged P (in),Gauged S (in)\nA,0.74,0.4\nKing,0.73,-\nNone,-,-")
    assert verdicts(audit) == {
        "A port": "pass",
        "A starboard": "fail",
        "King port": "pass",
        "None port": "incomplete",
        "None starboard": "incomplete",
    }
    assert [each.taken_as for each in audit.account if each.typed == "King"] == ["is not gauged on the starboard side"]


@pytest.mark.parametrize(
    ("cells", "agrees"),
    [
        ("19,18.2,0.8,4.2", True),
        ("19,18.2,0.8,4", True),
        ("19,18.2,0.9,4.5", True),
        ("19,19.2,0,0", True),
        ("19,18.2,8.0,4.2", False),
        ("19,18.2,0.8,42", False),
        ("19,18,1.4,7.4", False),
        ("12,18.2,0.8,4.2", False),
    ],
)
def test_original_gauged_and_diminution_agree_to_the_rounding(audit_of, cells, agrees):
    (row,) = audit_of(f"Name,Original (mm),Gauged (mm),Diminution (mm),Diminution (%)\nA,{cells}").rows()
    assert (row.verdict == "pass") == agrees
    assert any("does not agree" in fault.message for fault in row.faults) != agrees


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Name,Diminution (in)\nA,-0.4", "is negative"),
        ("Name,Diminution (%)\nA,100", "leaves no thickness"),
        ("Name,Diminution\nA,5", "needs a unit"),
        ("Name,Gauged 1 (in),Gauged 2 (in),Minimum (in)\nA,0.74,0.73,0.35", "does not agree"),
        ("Member,Gauged (in)\nLongitudinal 3,0.25", "no original thickness in the row settles which"),
        ("Member,Original (in),Gauged (in)\nBracket 3,0.75,0.74", "no thickness to gauge"),
    ],
)
def test_a_reading_that_cannot_be_settled(audit_of, text, cause):
    (row,) = audit_of(text).rows()
    assert (row.verdict, cause in row.faults[0].message) == ("incomplete", True)


def test_no_pass_rests_on_more_than_was_built_without_the_users_word(audit_of, stout):
    audit = audit_of("Name,Plate thickness (in),Gauged (in),Renewed\nEcho,0.4375,0.8,\nNew,0.4375,0.8,yes")
    echo, new = audit.rows()
    assert (echo.verdict, new.verdict) == ("fail", "pass")
    assert echo.margin == pytest.approx((0.4375 / 0.493) ** 2 - 1, abs=0.002)
    assert (echo.wastage[0].gauged, "above as built" in echo.wastage[0].reading) == (pytest.approx(0.8), True)
    assert one(audit.worst.checks, "T-4", subject="Echo").margin == pytest.approx(echo.margin)
    for renewed, verdict in (("false", "fail"), ("true", "pass")):
        plate = {"thickness": "0.4375 in", "gauged_thickness": "0.8 in", "material": "OS", "renewed": renewed}
        assert scantling.check(stout | {"decks": [stout["decks"][0] | {"plate": plate}]}).verdict == verdict


def test_the_specs_gauge_of_a_thicker_plate_does_not_stand_for_a_rows_own(audit_of, stout):
    plate = {"thickness": "0.75 in", "gauged_thickness": "0.72 in", "material": "OS"}
    spec = stout | {"decks": [stout["decks"][0] | {"plate": plate}]}
    expected = {"A": ("pass", {PLATE: 0.72}), "D": ("fail", {})}
    assert gauges(audit_of("Name,Plate thickness (in)\nA,0.75\nD,0.4375", spec)) == expected
    assert gauges(audit_of("Name,Plate thickness (in),Gauged (in)\nA,0.75,-\nD,0.4375,-", spec)) == expected


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Name,Beam gauged flange (in),Web gauged (in)\nA,0.5,0.2", {BEAM_FLANGE: 0.5, WEB: 0.2}),
        ("Name,Face plate UT (in),Longl. web meas. (in)\nA,0.4,0.2", {FLANGE: 0.4, WEB: 0.2}),
        (
            ",,Beam,\nName,Gauged (in),Gauged web (in),Gauged flange (in)\nA,0.7,0.3,0.5",
            {PLATE: 0.7, BEAM_WEB: 0.3, BEAM_FLANGE: 0.5},
        ),
        (
            "Name,Web,,Flange,\n,Original,Gauged,Original,Gauged\n,in,in,in,in\nA,0.26,0.2,0.44,0.4",
            {WEB: 0.2, FLANGE: 0.4},
        ),
        ("Name,Web loss (%)\nA,50", {WEB: 0.13}),
        (
            "Name,Part,Gauged (in)\nA,Plating,0.7\nA,Web,0.2\nA,Beam flange,0.5",
            {PLATE: 0.7, WEB: 0.2, BEAM_FLANGE: 0.5},
        ),
        ("Item,Gauged (in)\nA web,0.2\nA flange,0.4", {WEB: 0.2, FLANGE: 0.4}),
        ("Name,Member,Original (in),Gauged (in)\nA,Deck longitudinal,0.26,0.2", {WEB: 0.2}),
        ("Name,Member,Original (in),Gauged (in)\nA,Deck longitudinal,0.44,0.2", {FLANGE: 0.2}),
        ("Name,Description,Gauged (in)\nA,Plating near the web frame,0.7", {PLATE: 0.7}),
        ("Deck beams\nName,Gauged web (in)\nA,0.3", {BEAM_WEB: 0.3}),
        ("Name,Gauged (in)\nPlating\nA,0.7\nWebs\nA,0.2", {PLATE: 0.7, WEB: 0.2}),
    ],
)  # fmt: skip
def test_webs_and_flanges(audit_of, text, expected):
    audit = audit_of(text)
    assert (read(audit), audit.warnings) == ({"A": expected}, ())


def test_the_parts_of_one_place_are_checked_together_from_any_sheets(stout, tmp_path, audit_of):
    pages = [
        Page(name, [["Location", "Gauged (in)"], ["A", cell]]) for name, cell in (("Plating", 0.6), ("Flanges", 0.2))
    ]
    (apart,) = scantling.audit(stout, with_xlsxwriter(pages, tmp_path / "t.xlsx")).rows()
    (together,) = audit_of("Name,Gauged (in),Gauged flange (in)\nA,0.6,0.2").rows()
    assert (apart.name, apart.checks[1].margin, apart.margin) == ("A", together.checks[1].margin, together.margin)


def test_tables_side_by_side(audit_of):
    top = ",Section at frame 88,,,,Section at frame 94,,,\n"
    headings = "Structural member" + ",Item no.,Org. thk. (mm),Gauged P,Gauged S" * 2
    audit = audit_of(f"{top}{headings}\nDeck plating,1,19,18,17,1,16,15,9\nDeck plating,2,19,16,15,,,,")
    assert {name: parts[PLATE] for name, parts in read(audit, "mm").items()} == {
        "1 port (Section at frame 88)": 18,
        "1 starboard (Section at frame 88)": 17,
        "1 port (Section at frame 94)": 15,
        "1 starboard (Section at frame 94)": 9,
        "2 port": 16,
        "2 starboard": 15,
    }


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Strake,Plate No.,Gauged (in)\nA,A1,0.7\nB,B1,0.7", ["A1", "B1"]),
        ("Strake,Plate No.,Gauged (in)\nA,1,0.7\nA,2,0.7", ["A 1", "A 2"]),
        ("Frame,Side,Gauged (in)\n88,P,0.7\n88,S,0.7", ["88 P", "88 S"]),
        (
            "Name,Gauged (in)\nStrake A\n1st aft,0.7\nStrake B\n1st aft,0.7",
            ["1st aft (Strake A)", "1st aft (Strake B)"],
        ),
        ("Name,Gauged (in)\nPORT SIDE\nA,0.7\nSTARBOARD SIDE\nA,0.7", ["A port", "A starboard"]),
        ('Name,Gauged (in),Remarks\na,0.7,sound\nb,0.7,"\nc,0.7,x\nd,0.7,"\ne,0.7,y', list("abcde")),
        ('Name,Original (in),Gauged (in),Remarks\na,0.75,0.7,x\nb,",0.7,"\nc,",0.7,y', list("abc")),
        ('Name,Gauged (in),Remarks\na,0.7,"pitted,\nrecoat"\nb,0.7,"see 1, 2"', list("ab")),
    ],
)
def test_every_row_is_read_and_named(audit_of, text, names):
    assert gauges(audit_of(text)) == dict.fromkeys(names, ("pass", {PLATE: 0.7}))


SIZES = "Name,Stiffener depth (mm),Web thickness (mm),Flange width (mm),Flange thickness (mm)"


def test_a_flat_bar_has_zeros_dashes_or_nothing_for_its_flange(audit_of, stout):
    rows = [
        f"{cell!r},250,20,{cell},{cell},{shape}"
        for cell, shape in (("0", "flat-bar"), ("-", "flat bar"), ("", "flat-bar"), ("0.0", "-"))
    ]
    audit = audit_of("\n".join([f"{SIZES},Stiffener shape", *rows]))
    stiffener = stout["decks"][0]["stiffener"] | {
        "section": {"shape": "flat-bar", "depth": "250 mm", "web_thickness": "20 mm"}
    }
    written = scantling.check(stout | {"decks": [stout["decks"][0] | {"stiffener": stiffener}]})
    assert [row.margin for row in audit.rows()] == pytest.approx([written.least.margin] * 4)


def test_dashes_for_a_flange_with_no_shape_pass_only_if_a_flat_bar_does(audit_of):
    light, stout = audit_of(f"{SIZES}\nLight,200,10,-,-\nStout,250,20,-,-").rows()
    assert [(row.name, row.verdict) for row in (light, stout)] == [("Light", "incomplete"), ("Stout", "pass")]
    assert "add a column for the shape" in light.faults[0].message


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("text", "members"),
    [
        ("Name,Gauged web thickness (mm)\nA,2", [("stiffeners", n) for n in range(13)]),
        ("Name,Stiffener,Gauged web (mm)\nA,P1,2", [("stiffeners", 5)]),
        ("Name,Grid stiffener,Gauged web (mm)\nA,CL,2", [("stiffeners", 6)]),
        ("Member,Gauged (mm)\nLongitudinal S2 web,2", [("stiffeners", 8)]),
        ("Name,Gauged web (mm)\nFrame 65,2", [("beams", 2)]),
        ("Name,Beam gauged web (mm)\nA,2", [("beams", n) for n in (1, 2, 3, 4)]),
        ("Name,Original web (mm),Gauged web (mm)\nA,8,2", [("stiffeners", n) for n in (0, 1, 2, 10, 11, 12)]),
    ],
)
def test_the_members_of_a_grid_are_gauged_as_in_a_spec(audit_of, text, members):
    spec = mapping_of(SPECS / "irregular-deck.yaml")
    (row,) = audit_of(text, spec).rows()
    for kind, number in members:
        member = spec["decks"][0]["grid"][kind][number]
        member["section"] = {"based_on": member["section"], "web_thickness": "2 mm"}
    written = {check.id: check.margin for check in scantling.check(spec).checks if check.margin is not None}
    assert {check.id: check.margin for check in row.checks if check.margin is not None} == pytest.approx(written)
    assert len(row.wastage) == len(members)
