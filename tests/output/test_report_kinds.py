"""What each kind of report holds. The HTML has the same sections as the PDF, and is quicker to make."""

import re
from itertools import groupby

import pytest

import scantling
from pdf_support import cottage, text_of_html
from scantling.output.report.compliance import clause_statuses
from scantling.output.report.listing_blocks import upright_blocks_of
from scantling.output.report.outline import Report
from scantling.output.report.typed_inputs import input_lines
from scantling.output.report.web_page import html_of
from support import COTTAGE, OILER, SPECS, TIMBER, mapping_of


def text_of(result, kind="substantiation"):
    return text_of_html(html_of(Report(result, kind, screen=True)))


def chapters(report):
    return [section.title for section in report.sections if section.title and section.level == 1]


@pytest.fixture(scope="module")
def oiler():
    return scantling.check(OILER)


@pytest.fixture(scope="module")
def hydrofoil():
    return scantling.check(SPECS / "hydrofoil.yaml")


def test_a_substantiation_has_all_that_4_1_4_lists(oiler):
    wanted = ["Margins", "Assumptions and basis", "Materials", "Section properties", "Loads", "Support reactions"]
    wanted += ["Stability limits", "Calculation", "Compliance matrix", "Test data and references"]
    assert [title for title in chapters(Report(oiler)) if title in wanted] == wanted
    text = text_of(oiler)
    assert len(oiler.rests_on) > 10
    assert all(note.reason.rstrip(".")[1:] in text and note.title[1:] in text for note in oiler.rests_on)
    assert "stiffener.span 10 ft 120 in" in text


def test_every_step_that_a_working_points_at_is_printed_once(oiler):
    page = html_of(Report(oiler, screen=True)).decode()
    anchors = re.findall(r' id="([^"]*)"', page)
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'href="#([^"]*)"', page)) <= set(anchors)


def column(result, key, *labels):
    """One case's column of a work sheet, by group and quantity."""
    (table,) = (each for each in result.worksheets if each.key == f"dds-130-2/{key}")
    for sheet in upright_blocks_of(table):
        heads = [[label for label, span in spans for _ in range(span)] for _, spans in sheet.head]
        for position, own in enumerate(zip(*heads, strict=True) if heads else [()]):
            if own == labels:
                return {(title, h.name): cells[position] for title, lines in sheet.groups for h, cells in lines}
    raise AssertionError(labels)


def test_the_four_work_sheets_give_the_figures_of_appendix_h(oiler):
    assert chapters(Report(oiler, "worksheets"))[:4] == [
        "Structural properties",
        "Ship motion factors and loads",
        "Gear reactions and distributions",
        "Plate and stiffener stress analysis",
    ]
    case = "Landing circle", "storm", "longitudinal", "main"
    found = column(oiler, "sheet-1") | column(oiler, "sheet-2", case[0])
    found |= column(oiler, "sheet-3", *case) | column(oiler, "sheet-4", *case)
    printed = {
        ("Plate", "plating_weight"): 30.6,
        ("Stiffener", "stiffener_weight"): 20.27,
        ("Storm sea", "transverse_factor"): 0.99,
        ("Storm sea", "wind_load"): 6.6,
        ("Moderate sea", "vertical_factor"): 1.5,
        ("Reactions", "main_gear_total"): 30.4,
        ("Load distribution", "patch_length"): 10.9,
        ("Plate analysis", "plate_stress"): 11.2,
        ("Stiffener bending", "stiffener_moment"): 533.3,
    }
    # Appendix H rounds as it goes.
    assert {key: found[key] for key in printed} == pytest.approx(printed, rel=0.01)
    assert found["Margins", "T-4"].margin == pytest.approx(34 / 11.2 - 1, rel=0.02)
    assert ("With the tiedown taut", "printed_friction") not in found


def test_a_work_sheet_has_a_column_for_every_case_with_that_case_s_own_margin(oiler):
    checks = [check for check in oiler.all_checks() if check.id == "U-2"]
    assert len(checks) == 24
    for check in checks:
        labels = (check.case[axis] for axis in ("spot", "condition", "orientation", "gear"))
        assert column(oiler, "sheet-4", *labels)["Margins", "U-2"].margin == check.margin


@pytest.mark.parametrize(
    ("kind", "has", "lacks"),
    [
        (
            "criteria",
            ["Structural Design Criteria Report", "4.1.1", "Principal particulars"],
            "Pressures on the panels",
        ),
        ("loads", ["Structural Loads Report", "4.1.3", "Pressures on the panels"], "Principal particulars"),
        ("hydroelastic", ["Hydroelastic Analysis Report", "4.1.5", "Design speeds"], "Pressures on the panels"),
    ],
)
def test_a_hydrofoil_s_own_reports(hydrofoil, kind, has, lacks):
    report = Report(hydrofoil, kind, screen=True)
    text = text_of_html(html_of(report))
    assert all(each in text for each in has)
    assert lacks not in [section.title for section in report.sections]
    assert all(check.clause.startswith("3.1.8") for check in report.checks)


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (
            ["--report", "worksheets", "--pdf"],
            "does not apply to what this spec describes; choose from substantiation, cert",
        ),
        (["--report", "loads", "--html"], "does not apply"),
        (["--report", "certficate", "--pdf"], "did you mean 'certificate'?"),
        (["--report", "certificate", "--xlsx"], "with --pdf FILE or --html FILE"),
    ],
)
def test_a_report_that_cannot_be_made_is_refused_before_any_output(run, tmp_path, options, said):
    finished = run("check", COTTAGE, "--rules", TIMBER, *options, tmp_path / "out")
    assert (finished.status, finished.out, list(tmp_path.iterdir())) == (2, "", [])
    assert said in finished.err


def test_a_clause_that_the_scope_omits_is_not_checked_in_the_matrix():
    text = text_of(scantling.check(cottage(scope={"omit": ["4.1"], "reason": "By others"}), rules=TIMBER))
    assert "4.1 Bending computed not checked" in text
    assert "Omitting 4.1. By others." in text
    assert "Verdict INCOMPLETE" in text.replace("VerdictINC", "Verdict INC")


def test_the_matrix_gives_no_pass_to_a_clause_that_was_not_used(oiler):
    statuses = {each.row.clause: each for each in clause_statuses(oiler, oiler.standards[0])}
    # The oiler's aircraft has wheels, so the footprint of a tire is used and that of a skid is not.
    assert "T-4" in statuses["130-2-k"].criteria
    assert "T-4" not in statuses["130-2-l"].criteria
    assert statuses["130-2-l"].worst is None
    assert statuses["130-2-t"].worst.id == "T-4"


def test_a_test_report_is_cited_and_a_deviation_leaves_the_failure():
    office = {"use": "office", "span": "5 m", "fire_test": {"passed": "true", "reference": "Lab report 77"}}
    deviation = {"rule": "4.1", "approval": "Letter 12", "reason": "Propped"}
    text = text_of(scantling.check(cottage(office, deviations=[deviation]), rules=TIMBER))
    assert "Tests, simulations and other analyses Lab report 77" in text
    assert "Deviations Letter 12. Propped." in text
    assert "VerdictFAIL" in text


@pytest.mark.parametrize("kind", ["substantiation", "certificate"])
def test_a_spec_with_nothing_to_check_says_so(kind):
    text = text_of(scantling.check({"format": "1", "units": "us"}), kind)
    assert "Nothing was checked" in text
    assert "None: no input is missing" not in text


@pytest.mark.sweep
@pytest.mark.parametrize("lacking", ["plate", "stiffener", "beam", "spots", "aircraft", "framing"])
def test_a_deck_that_lacks_a_part_still_gets_its_reports(lacking):
    spec = mapping_of(OILER)
    del spec["decks"][0][lacking]
    result = scantling.check(spec)
    for kind in ("substantiation", "worksheets"):
        assert "VerdictINCOMPLETE" in text_of(result, kind)


def test_a_clause_whose_own_criterion_does_not_apply_is_still_shown_as_used():
    no_pull = {"quantity": "dds-130-2/uplift", "value": "0 kip", "source": "A trial"}
    oiler = scantling.check(mapping_of(OILER) | {"given": [no_pull]})
    statuses = {each.row.clause: each for each in clause_statuses(oiler, oiler.standards[0])}
    # The spec rates no tiedown, but the gear reactions of the same clause load the plating.
    assert statuses["130-2-g.5"].worst is None
    assert "T-4" in statuses["130-2-g.5"].criteria


@pytest.mark.parametrize("kind", ["substantiation", "certificate", "worksheets"])
def test_the_verdict_says_what_is_assumed(oiler, kind):
    assumed = [note.title for note in oiler.rests_on if note.kind == "assumed"]
    front = text_of(oiler, kind).partition("Least margin of each criterion")[0]
    assert f"This pass rests on {len(assumed)} assumed values" in front
    assert "Material OS, modulus" in front


@pytest.fixture(scope="module")
def panels():
    return scantling.check(SPECS / "hydrofoil-panels.yaml")


def test_a_report_whose_own_criteria_were_not_checked_says_so(panels, hydrofoil):
    said = "None of its criteria was checked"
    assert said in text_of(panels, "hydroelastic")
    assert said not in text_of(panels, "criteria") + text_of(hydrofoil, "hydroelastic")


def test_a_shared_criterion_earns_no_verdict_for_a_clause_whose_load_it_never_met(panels):
    statuses = {each.row.clause: each for each in clause_statuses(panels, panels.standards[0])}
    assert statuses["3.3.4"].worst.verdict == "fail"
    # The panels meet no gun, missile or tank.
    assert all(statuses[clause].criteria == "" for clause in ("3.1.10.1", "3.1.10.2", "3.3.10"))
    # The plating passes at ultimate load, but the scope leaves out the foils and the girder.
    assert re.search(r"3\.1\.7\.2 Ultimate strength [^+]*\+[\d.]+ checked in part", text_of(panels))


def test_an_item_s_inputs_stand_together_though_some_come_through_an_alias(hydrofoil):
    lines = list(input_lines(hydrofoil.inputs))
    owners = [owner for owner, _ in groupby(owner for owner, _ in lines)]
    assert len(owners) == len(set(owners))
    assert sum(len(pair) for _, pair in lines) == len(hydrofoil.inputs)
    # Three details share one histogram.
    details = [name for name, _ in groupby(each.partition("]")[0] for each in owners if each.startswith("details["))]
    assert len(details) == len(set(details)) > 3


def test_a_working_with_no_step_of_its_own_says_where_they_are(hydrofoil):
    said = r"W\d+ Hydroelastic speeds foil Forward foil Every step is in W1\b"
    assert re.search(said, text_of(hydrofoil, "hydroelastic"))
