"""A section of the shape `box`, against a member's own `box`, and on plating."""

import pytest

import scantling
from hydrofoil_support import PANELS, craft
from support import mapping_of


def test_a_hollow_section_is_worked_as_the_member_s_box():
    spec, twin = craft(), craft()
    boxed = [member for member in twin["members"] if "box" in member]
    for member in boxed:
        box = member.pop("box")
        walls = dict.fromkeys(("web_thickness", "flange_thickness"), box["wall"])
        member["section"] = {"shape": "box", "depth": box["depth"], "flange_width": box["breadth"], **walls}
    scope = {"scope": {"subjects": [member["name"] for member in boxed]}}
    first, second = ([check.margin for check in scantling.check(each | scope).checks] for each in (spec, twin))
    assert any(first)
    assert second == pytest.approx(first)


@pytest.mark.parametrize("section", ["RHS 150x100x8", "HP 200x10", "T 200x8/100x12", "L 200x100x10"])
def test_each_kind_of_stiffener_is_judged(section):
    spec = mapping_of(PANELS)
    for panel in spec["panels"]:
        panel["stiffener"]["section"] = section
    assert {check.verdict for check in scantling.check(spec).checks} <= {"pass", "fail", "not-applicable"}
