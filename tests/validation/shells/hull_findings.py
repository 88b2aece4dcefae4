"""What the hydrofoil pack says of a panel, over what its shells show."""

from dataclasses import replace
from functools import cache

import scantling
from hydrofoil_support import PANELS, row
from support import mapping_of, one
from validation.shells.buckling import MemberModel
from validation.shells.finding import Finding
from validation.shells.hull_panels import PressureModel

PRESSURE = 0.001
SHORT_DEPTHS = 5


@cache
def checked(panel, span=None):
    metal, section = panel.metal, panel.stiffener.section
    material = {
        "yield_strength": f"{metal.yield_strength} ksi",
        "ultimate_strength": f"{1.5 * metal.yield_strength} ksi",
    }
    material |= {"modulus": f"{metal.modulus} ksi", "poisson_ratio": str(metal.poisson)}
    sizes = {"depth": section.depth, "web_thickness": section.web}
    sizes |= {"flange_width": section.flange_width, "flange_thickness": section.flange} if section.flange else {}
    stiffener = {"section": {"shape": section.shape} | {key: f"{size} in" for key, size in sizes.items()}}
    stiffener |= {"material": material, "spacing": f"{panel.spacing} in", "span": f"{span or panel.stiffener.span} in"}
    described = {"name": "Panel", "region": "side", "x": "36 ft", "z": "4 ft", "framing": "longitudinal"}
    described |= {"plate": {"thickness": f"{panel.plate} in", "material": material}}
    described |= {"stiffener": stiffener | {"ends": panel.ends}, "compartment": {"test_pressure": f"{PRESSURE} ksi"}}
    rules = ["3.1.7.1-stiffener", "3.1.7.2", "3.3.14-plating", "3.3.14-stiffener"]
    return scantling.check(mapping_of(PANELS) | {"panels": [described], "scope": {"rules": rules}})


def under_test(panel, rule):
    return one(checked(panel).all_checks(), rule, pressure_load="compartment-test")


def finding(panel, topic, ratio):
    return Finding(topic, ratio, panel.stiffener.section.shape, f"panel {panel.seed}, {panel.ends}")


def pressure_findings(panel):
    model = PressureModel(panel)
    (stiffener, plating), deflection = model.stresses(), model.deflection()
    first_yield = under_test(panel, "3.3.14-plating")
    ours = {
        "Stiffener stress": under_test(panel, "3.1.7.1-stiffener").demand / stiffener,
        "Stiffener deflection": under_test(panel, "3.3.14-stiffener").demand / deflection,
        "Plating stress": panel.metal.yield_strength * first_yield.demand / first_yield.capacity / plating,
    }
    return [finding(panel, topic, ratio / PRESSURE) for topic, ratio in ours.items()]


def buckling_findings(panel):
    """Each is the share of its elastic strength that the pack sees used, as the shells buckle."""
    section, stability = panel.stiffener.section, row(checked(panel), "stiffener-stability")
    stress = MemberModel(panel, "stiffener").under_end_stress(lambda _: 1)
    area = section.depth * section.web + max(section.flange_width - section.web, 0) * section.flange
    effective = row(checked(panel), "stiffener-sections")["stiffener.effective_breadth"]
    shed = (area + panel.spacing * panel.plate) / (area + effective * panel.plate)
    column = min(stability["stiffener.beam_euler_stress"], stability["stiffener.beam_local_stress"]) / shed
    plating = row(checked(panel), "plating-stability")["plate_elastic_stress"]
    found = {"Buckling in even compression": stress / min(column, plating)}

    model = MemberModel(panel, "stiffener")
    face = (panel.plate / 2 + section.depth) / -model.foot
    pinned = row(checked(replace(panel, ends="pinned")), "stiffener-stability")
    found["Buckling in hogging"] = (
        face * model.under_end_stress(lambda z: z / model.foot) / pinned["stiffener.beam_local_stress"]
    )

    model = MemberModel(panel, "stiffener", SHORT_DEPTHS)
    short = row(checked(panel, model.length), "stiffener-stability")
    if panel.seed % 2 and section.flange:
        force = model.under_wheel(section.depth / 5)
        found["Web crippling"] = force / short["stiffener.web_crippling_load"]
    else:
        force, bending = model.in_shear(hogging=1)
        combined = ((face * bending) ** 2 + 3 * (force / (section.depth * section.web)) ** 2) ** 0.5
        found["Buckling in shear and bending"] = combined / short["stiffener.beam_local_stress"]
    return [finding(panel, topic, ratio) for topic, ratio in found.items()]
