"""A row must give what the same subject gives when it is written in a spec."""

import copy
import json
import random

import openpyxl
import pytest
from pypdf import PdfReader

import scantling
from scantling.evaluation import batch
from support import OILER, ROOT, SPECS, mapping_of, one

SURVEY = SPECS / "oiler-survey.csv"
TANKS = ROOT / "tests" / "packs" / "tanks"


def numbers(checks):
    return {
        (check.subject, check.id, part): value
        for check in checks
        if check.verdict != "not-applicable"
        for part, value in {
            "verdict": list(scantling.Verdict).index(check.verdict),
            "sensitive": int(check.sensitive),
            "cases": check.cases,
            "demand": check.demand,
            "capacity": check.capacity,
            "worst": check.worst_margin,
        }.items()
        if value is not None
    }


def test_the_oilers_survey(run):
    finished = run("audit", OILER, SURVEY, "--json")
    margins = {check["subject"]: check["margin"] for check in finished.json["checks"] if check["rule"].endswith("T-4")}
    expected = {"Frame 88 centre": 1.25, "Frame 91 port": 0.53, "Frame 94 port": -0.17, "Hangar bay": 0.60}
    assert margins == pytest.approx(expected, abs=0.011)
    assert (finished.status, finished.json["verdict"]) == (1, "fail")
    least = [row["margin"] for row in finished.json["rows"]]
    assert least == sorted(least)
    assert finished.json["checks"][0]["subject"] == finished.json["rows"][0]["name"] == "Frame 94 port"


def test_the_console_counts_the_rows_and_lists_the_worst_first(run):
    out = run("audit", OILER, SURVEY).out
    assert "Rows read: 4." in out
    assert out.index("Frame 94 port") < out.index("Frame 91 port") < out.index("Frame 88 centre")
    assert out.splitlines()[-1].startswith("Verdict: FAIL. Least margin -0.17, T-4")


@pytest.mark.sweep
def test_panels_match_the_same_panels_in_a_spec_however_they_are_chunked(audit_of, monkeypatch):
    monkeypatch.setattr(batch, "_CASES_AT_ONCE", 300)
    monkeypatch.setattr(batch, "_FEW_ROWS", 3)
    chance, spec = random.Random(3), mapping_of(OILER)
    lines = ["Name,Area,X (ft),Y (ft),Z (ft),Primary stress (ksi),Thickness,Stiffener,Spacing (mm),Aircraft"]
    decks = []
    for number in range(40):
        area, section = chance.choice(["flight-deck", "hangar", "elevator"]), chance.choice(["WT6x15", "W14x34 I-T"])
        x, y, z, stress, spacing = (round(chance.uniform(*ends), 2) for ends in [(0, 375), *[(0, 20)] * 3, (300, 800)])
        gauge = chance.choice([f"{chance.uniform(0.3, 0.75):.4f} in", "-", "5/8 in", "26 mm"])
        aircraft = chance.sample(["CH-46", "SH-60B", "H-1"], chance.randint(1, 2))
        lines.append(f"P{number},{area},{x},{y},{z},{stress},{gauge},{section},{spacing},{';'.join(aircraft)}")
        deck = copy.deepcopy(spec["decks"][0]) | {"name": f"P{number}", "aircraft": aircraft}
        deck["plate"]["thickness"] = "0.75 in" if gauge == "-" else gauge
        deck["stiffener"] |= {"section": section, "spacing": f"{spacing} mm"}
        place = {"x": f"{x} ft", "y": f"{y} ft", "z": f"{z} ft"}
        deck["spots"] = [{"area": area, **place, "primary_stress": f"{stress} ksi"}]
        decks.append(deck)
    audit, result = audit_of("\n".join(lines)), scantling.check(spec | {"decks": decks})
    assert {check.verdict for check in audit.checks} >= {"pass", "fail", "out-of-range"}
    assert numbers(audit.checks) == pytest.approx(numbers(result.checks), rel=1e-6)
    assert sum(1 for _ in audit.all_checks()) == sum(1 for _ in result.all_checks())
    assert numbers(audit.worst.checks) == pytest.approx(
        numbers(check for check in result.checks if check.subject in {each.subject for each in audit.worst.checks})
    )
    assert audit.worst.least.margin == pytest.approx(result.least.margin)


def test_a_row_with_no_position_is_checked_at_every_spot_or_at_the_one_it_names(audit_of):
    everywhere, hangar = (
        one(audit_of("Name,Spot\nAll,-\nOne,Hangar").checks, "T-4", subject=name) for name in ("All", "One")
    )
    assert everywhere.margin == pytest.approx(one(scantling.check(OILER).checks, "T-4").margin)
    assert (everywhere.case["spot"], hangar.case["spot"]) == ("Landing circle", "Hangar")


def test_cargo_items(audit_of):
    spec = mapping_of(SPECS / "sealift-cargo.yaml")
    audit = audit_of('Name,Item,Weight (LT),Lashings\nHeavy,"Truck, weather deck",30,6', spec)
    item = spec["cargo"][1] | {"name": "Heavy", "weight": "67.2 kip", "lashings": "6"}
    written = [check for check in scantling.check(spec | {"cargo": [item]}).checks if check.subject == "Heavy"]
    assert numbers(audit.checks) == pytest.approx(numbers(written))
    assert audit.verdict == audit.worst.verdict == "fail"


def test_ships_of_a_fleet(audit_of):
    spec = mapping_of(SPECS / "fleet-antenna.yaml")
    audit = audit_of("Name,LBP (ft),Beam (ft),GM (ft),Speed (kt),X (ft),Y (ft),Z (ft)\nTug,150,34,3,14,9,0,30", spec)
    sizes = {"length": 150, "beam": 34, "metacentric_height": 3, "x": 9, "y": 0, "z": 30}
    ship = {name: f"{size} ft" for name, size in sizes.items()} | {"speed": "14 kt"}
    written = scantling.check(spec | {"fleet": [ship]}).checks
    margins = {check.id: check.margin for check in written if check.margin is not None}
    assert {check.id: check.margin for check in audit.checks} == pytest.approx(margins)
    assert {(check.subject, check.case["equipment"]) for check in audit.checks} == {("Tug", "SHF antenna")}


@pytest.fixture(scope="module")
def hydrofoil():
    return scantling.check(SPECS / "hydrofoil.yaml").checks


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("key", "heading"),
    [("panels", "Panel"), ("members", "Member"), ("details", "Detail"), ("hull_sections", "Cut"), ("foils", "Foil")],
)
def test_every_kind_of_hydrofoil_subject(audit_of, hydrofoil, key, heading):
    names = [item["name"] for item in mapping_of(SPECS / "hydrofoil.yaml")[key]]
    audit = audit_of("\n".join([heading, *(f'"{name}"' for name in names)]), SPECS / "hydrofoil.yaml")
    rules = {check.rule for check in audit.checks}
    written = [check for check in hydrofoil if check.subject.split(" / ")[0] in names and check.rule in rules]
    assert {check.subject.split(" / ")[0] for check in audit.checks} == set(names)
    assert numbers(audit.checks) == pytest.approx(numbers(written))


def test_a_row_that_is_not_wholly_checked_shows_no_margin(audit_of):
    (row,) = audit_of("Name,Aircraft\nP,CH-46; H-1").rows()
    assert (row.verdict, row.margin) == ("incomplete", None)


def test_parts_of_a_row_are_subjects_of_their_own(audit_of, farm, tanks):
    farm["tanks"].append(farm["tanks"][0] | {"name": "B", "nozzles": [{"name": "Inlet", "bore": "200 mm"}]})
    audit = audit_of("Name,Tank,Radius (mm)\nPlain,A,300\nPierced,B,300", farm, rules=tanks)
    assert [(row.name, row.verdict) for row in audit.rows()] == [("Pierced", "fail"), ("Plain", "pass")]
    for checks in (audit.checks, audit.worst.checks):
        assert one(checks, "bore", subject="Pierced / Inlet").margin == pytest.approx(150 / 200 - 1)


def test_where_rules_gather_over_the_list_a_row_stands_among_the_specs_other_items(audit_of, farm, tanks):
    farm["legs"] = [{"name": name, "area": "100 mm^2"} for name in "PQR"]
    audit = audit_of("Name,Leg,Area (mm2)\nStout,P,300\nSlim,Q,50", farm, rules=tanks)
    assert {check.subject: check.demand for check in audit.checks} == pytest.approx({"Stout": 0.6, "Slim": 0.2})
    assert [(check.subject, check.demand) for check in audit.worst.checks] == [("Stout", pytest.approx(0.6))]


def test_a_value_given_for_an_item_holds_for_the_rows_based_on_it(audit_of, farm, tanks):
    farm["tanks"].append(farm["tanks"][0] | {"name": "B"})
    farm["given"] = [{"quantity": "test_factor", "value": "2", "source": "BatchEvaluation", "where": {"tank": "B"}}]
    audit = audit_of("Name,Tank\nB,A\nA,B", farm, rules=tanks)
    for checks in (audit.checks, audit.worst.checks):
        assert {check.subject: check.demand for check in checks} == pytest.approx({"B": 62.5, "A": 100})


@pytest.mark.parametrize("column", ["Gauged wall (mm)", "Painted", "Age (years)"])
def test_an_empty_cell_leaves_its_row_incomplete_whether_or_not_a_rule_needs_it(audit_of, farm, tanks, column):
    audit = audit_of(f"Name,Gauged liner thickness (mm),{column}\nEmpty,1,\nDash,1,-", farm, rules=tanks)
    assert [(row.name, row.verdict) for row in audit.rows()] == [("Empty", "incomplete"), ("Dash", "pass")]
    assert audit.verdict == audit.worst.verdict == "incomplete"
    for checks in (audit.checks, audit.worst.checks):
        assert f"the cell under '{column}' is empty" in map(str, one(checks, "hoop", subject="Empty").missing)


def test_an_empty_cell_does_not_hide_a_failure(audit_of, farm, tanks):
    assert audit_of("Name,Wall (mm),Painted\nThin,5,", farm, rules=tanks).verdict == "fail"


def test_the_specs_scope_narrows_the_rules_and_says_so(audit_of):
    audit = audit_of(SURVEY.read_text(), mapping_of(OILER) | {"scope": {"rules": ["U-4"], "subjects": ["Main deck"]}})
    assert ({check.id for check in audit.checks}, audit.verdict) == ({"U-4"}, "pass")
    assert "dds-130-2/T-4, Plating stress" in map(str, audit.worst.left_out)


def test_an_open_item_in_a_row_that_is_not_listed_is_still_reported(run, tmp_path):
    rows = [f"P{n},{0.5 + n / 1000:.4f},15" for n in range(60)]
    (tmp_path / "t.csv").write_text("\n".join(["Name,Thickness (in),Stiffener spans", *rows, "Short,0.9,2"]))
    (line,) = (line for line in run("audit", OILER, tmp_path / "t.csv").out.splitlines() if "fewer than three" in line)
    assert "Short" in line


@pytest.mark.sweep
def test_the_workbook_gives_the_rows_back_and_can_be_audited_again(run, tmp_path):
    table = tmp_path / "t.csv"
    table.write_text('Name;Remark;Gauged thickness (in)\n045;=1+1;0,74\n=cmd();"a;b";0,45\n', encoding="utf-8")
    assert run("audit", OILER, table, "--xlsx", tmp_path / "out.xlsx").status == 1
    headings, *rows = openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets[0].iter_rows()
    assert [[cell.value for cell in row[:4]] for row in rows] == [
        ["045", "=1+1", 0.74, "pass"],
        ["=cmd()", "a;b", 0.45, "fail"],
    ]
    assert all(cell.data_type != "f" for row in rows for cell in row)
    thin = {heading.value: cell.value for heading, cell in zip(headings, rows[1], strict=True)}
    assert thin["Margin"] == thin["T-4: margin"] == pytest.approx(-0.17, abs=0.01)
    assert "landing, athwartships" in thin["Governing case"]
    again = run("audit", OILER, tmp_path / "out.xlsx", "--json")
    assert again.json["checks"] == json.loads(run("audit", OILER, table, "--json").out)["checks"]
    assert "warning" not in again.err


def test_no_output_replaces_the_table(run, tmp_path):
    (table := tmp_path / "t.csv").write_bytes(SURVEY.read_bytes())
    assert run("audit", OILER, table, "--xlsx", table).status == 2
    assert table.read_bytes() == SURVEY.read_bytes()


def test_the_pdf_sums_up_every_row_works_out_the_worst_and_verifies(run, tmp_path, farm):
    pytest.importorskip("weasyprint", exc_type=OSError)
    (tmp_path / "farm.yaml").write_text(json.dumps(farm))
    (tmp_path / "t.csv").write_text("Name,Gauged wall (mm)\n" + "".join(f"<b>T{n},{n}\n" for n in range(20, 8, -1)))
    pdf = tmp_path / "audit.pdf"
    assert run("audit", tmp_path / "farm.yaml", tmp_path / "t.csv", "--rules", TANKS, "--pdf", pdf).status == 1
    pages = [" ".join(page.extract_text().split()) for page in PdfReader(pdf).pages]
    assert "Rows read: 12" in pages[0]
    assert "<b>T20" in " ".join(pages)
    assert "Hoop stress: <b>T9" in " ".join(pages)
    assert run("verify", pdf).status == 0


def test_progress_is_told_until_every_row_is_done(audit_of):
    told = []
    audit_of(SURVEY.read_text(), progress=lambda *step: told.append(step))
    assert told[-1] == ("Checking", 4, 4)


@pytest.mark.sweep
def test_page_one_of_the_patrol_vessels_report_names_its_three_thin_plates(run, tmp_path):
    pdf = tmp_path / "survey.pdf"
    finished = run("audit", SPECS / "patrol-vessel.yaml", SPECS / "patrol-vessel-gauging.xlsx", "--pdf", pdf)
    assert (finished.status, "warning" in finished.err) == (1, False)
    front, *rest = (" ".join(page.extract_text().split()) for page in PdfReader(pdf).pages)
    assert "Failing, the worst first: D3 starboard, A4 port, B3 starboard." in front
    assert any("How the table was read" in page for page in rest)
