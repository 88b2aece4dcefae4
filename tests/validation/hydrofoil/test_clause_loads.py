"""A clause in scope passes only if its own load reached a subject, and each foil needs its own moving parts."""

import pytest

import scantling
from hydrofoil_support import PANELS, altered, at, craft
from scantling.output.report.compliance import clause_statuses
from support import mapping_of, one


def side_alone(*rules):
    spec = mapping_of(PANELS) | {"scope": {"rules": list(rules)}}
    return spec | {"panels": [at(spec, "panels/Side amidships")]}


def with_members(rules, *names, **changes):
    spec = craft(*rules)
    spec["craft"] |= changes
    spec["scope"]["ignore"] = ["craft.hullborne_acceleration", "shock_spectra", "vibration_spectra"]
    return spec | {"members": [at(spec, f"members/{name}") for name in names]}


def without_flap_outlines(spec):
    for foil in spec["foils"]:
        del foil["flap"]
    return spec


def withheld(result):
    return " ".join(str(key) for key in result.unread if key.withholds)


@pytest.mark.parametrize(
    ("clause", "wanted"),
    [
        ("3.3.4", "region bottom"),
        ("3.1.10.1", "a gun"),
        ("3.3.1.4", "a tank"),
        ("3.3.5.2", "a gun or a missile"),
        ("3.3.6", "a bulkhead"),
        ("3.3.8", "a recess"),
        ("3.3.10", "a tank"),
        ("3.3.11", "watertight-deck"),
        ("3.3.11.2", "interior-deck"),
        ("3.3.12", "non-structural-bulkhead"),
    ],
)
def test_a_side_panel_does_not_pass_the_clause_of_another_load(clause, wanted):
    result = scantling.check(side_alone(clause))
    assert result.verdict == "incomplete"
    assert wanted in withheld(result)


@pytest.mark.parametrize("clause", ["3.3.5.1", "3.3.14", "3.1.7.1"])
def test_it_passes_the_clauses_of_its_own_loads(clause):
    assert scantling.check(side_alone(clause)).verdict == "pass"


def test_a_load_that_few_craft_have_is_only_left_out_of_the_clause_above_it():
    spec = craft("3.3.5")
    result = scantling.check(spec | {"panels": [at(spec, "panels/Side amidships")]})
    assert withheld(result) == ""
    assert "3.3.5.2, whose load reached nothing" in {note.title for note in result.left_out}


@pytest.mark.sweep
@pytest.mark.parametrize(
    "clause", ["3.1.9", "3.2.9", "3.2.12", "3.2.12.2", "3.3.7", "3.3.7.1", "3.3.9", "3.3.9.2", "3.3.13", "3.3.15"]
)
def test_a_towing_post_does_not_pass_the_clause_of_another_member(clause):
    result = scantling.check(with_members([clause], "Towing post"))
    assert one(result.checks, "3.1.7.1-member").verdict == "pass"
    assert f"The load of {clause}" in withheld(result)


def test_the_matrix_shows_no_verdict_for_such_a_clause():
    result = scantling.check(side_alone("3.3.4", "3.3.5.1"))
    worst = {each.row.clause: each.worst for each in clause_statuses(result, result.standards[0])}
    assert (worst["3.3.4"], worst["3.3.5.1"].verdict) == (None, "pass")


@pytest.mark.parametrize(("subject", "verdict"), [("Side amidships", "incomplete"), ("Bottom forward", "pass")])
def test_the_load_must_reach_a_subject_that_the_scope_keeps(subject, verdict):
    spec = mapping_of(PANELS) | {"scope": {"rules": ["3.3.4"], "subjects": [subject]}}
    assert scantling.check(spec).verdict == verdict


def test_each_foil_needs_its_flap_and_link_unless_the_scope_names_subjects():
    spec = with_members(["3.2.12"], "Forward flap", "Flap push rod")
    assert "role flap (Aft foil); a member with the role control-link (Aft foil)" in withheld(scantling.check(spec))
    spec["scope"]["subjects"] = ["Forward flap"]
    assert scantling.check(spec).verdict == "pass"


@pytest.mark.parametrize(
    ("clause", "names", "absent"),
    [
        ("3.2.12", ["Towing post"], "flap"),
        ("3.2.12", ["Forward flap", "Flap push rod"], "aft-flap"),
        ("3.2.9", ["Towing post"], "retraction-gear"),
        ("3.2.9", ["Retraction ram", "Up-lock pin"], "aft-retraction"),
    ],
)
def test_a_craft_may_declare_that_it_has_no_flaps_or_does_not_retract(clause, names, absent):
    result = scantling.check(without_flap_outlines(with_members([clause], *names, not_fitted=[absent])))
    assert withheld(result) == ""
    assert any(note.title.startswith(f"{clause} for a member") for note in result.left_out)


@pytest.mark.parametrize(
    ("name", "absent"),
    [
        ("Aft flap", "aft-flap"),
        ("Aft flap push rod", "aft-flap"),
        ("Aft retraction ram", "aft-retraction"),
        ("Up-lock pin", "forward-retraction"),
    ],
)
def test_a_whole_craft_describes_the_moving_parts_of_each_foil(name, absent):
    spec = without_flap_outlines(craft("3.3.2-members"))
    spec["members"].remove(lost := at(spec, f"members/{name}"))
    (missing,) = one(scantling.check(spec).checks, "3.3.2-members").missing
    assert missing.title == f"a member with the role {lost['role']} for the {lost['foil']} foil"
    assert scantling.check(altered(spec, "craft/not_fitted", [absent])).verdict == "pass"


@pytest.mark.parametrize("absent", ["flap", "aft-flap"])
def test_a_flap_that_is_described_cannot_be_declared_away(absent):
    spec = with_members(["3.2.12"], "Forward flap", "Flap push rod", not_fitted=[absent])
    assert "role flap (Aft foil)" in withheld(scantling.check(spec))
    whole = scantling.check(altered(craft("3.3.2-members"), "craft/not_fitted", [absent]))
    assert "but not both" in one(whole.checks, "3.3.2-members").missing[0].title


@pytest.mark.parametrize(("thickness", "verdict"), [("0.15 in", "fail"), ("0.25 in", "pass")])
def test_the_impact_envelope_reaches_bottom_plating_outside_the_girder(thickness, verdict):
    """Three hinges and membrane action bear 21 and 58 psi, and the envelope has 40."""
    spec = altered(craft("3.3.1.3.1-plating"), "panels/Bottom forward/in_girder", "false")
    altered(spec, "panels/Bottom forward/plate/thickness", thickness)
    check = one(scantling.check(spec).checks, "3.3.1.3.1-plating", subject="Bottom forward")
    assert (check.verdict, check.demand) == (verdict, pytest.approx(40))


@pytest.mark.parametrize(("row", "verdict"), [("side", "incomplete"), ("bottom,45,0", "pass")])
def test_in_an_audit_the_load_may_reach_a_row(tmp_path, row, verdict):
    table = tmp_path / "panels.csv"
    heading = "Name,Region,Deadrise (deg),Buttock slope (deg)" if verdict == "pass" else "Name,Region"
    table.write_text(f"{heading}\nFrame 9,{row}\n", encoding="utf-8")
    assert scantling.audit(side_alone("3.3.4"), table).verdict == verdict
