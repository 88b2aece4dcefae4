"""The same decks as specs, and what Scantling says of them through its public API."""

import contextlib
import io
import json

import scantling
from scantling.cli import main
from validation.shells.decks import VERTICAL_FACTOR


def inches(value):
    return f"{value:.6f} in"


def ksi(stress):
    return f"{stress:.9g} ksi"


def section_spec(section):
    sizes = {"depth": section.depth, "web_thickness": section.web}
    if section.flange:
        sizes |= {"flange_width": section.flange_width, "flange_thickness": section.flange}
    return {"shape": section.shape, **{name: inches(size) for name, size in sizes.items()}}


def gear_spec(gear):
    patch = {"length": inches(gear.length), "width": inches(gear.width)}
    wheels = (
        {"wheels": "dual", "wheel_spacing": inches(gear.wheel_spacing)} if gear.wheel_spacing else {"wheels": "single"}
    )
    return {
        **wheels,
        "landing_load": f"{gear.load} kip",
        "bottoming_load": "50 kip",
        "footprint": {"light": {"load": "1 kip", **patch}, "heavy": {"load": "50 kip", **patch}},
    }


def spec_of(deck):
    """The aircraft is so light that only its landing loads matter."""
    metal = deck.metal
    material = {
        "modulus": f"{metal.modulus} ksi",
        "poisson_ratio": metal.poisson,
        "yield_strength": f"{metal.yield_strength} ksi",
        "working_strength": f"{0.75 * metal.yield_strength} ksi",
        "density": f"{metal.weight * 1000} lb/in^3",
    }

    def member(each):
        return {
            "section": section_spec(each.section),
            "material": material,
            "span": inches(each.span),
            "spans": each.spans,
        }

    sail = {"sail_area": "20 ft^2", "pressure_height": "50 in"}
    aircraft = {
        "name": "Invented",
        "maximum_weight": "2 kip",
        "parking_weight": "2 kip",
        "cg_height": "50 in",
        "cg_offset": inches(deck.wheelbase / 4),
        "wheelbase": inches(deck.wheelbase),
        "track": inches(deck.track),
        "tiedown": {"height": "30 in", "offset": "30 in", "angle": "45 deg"},
        "unfolded": sail,
        "folded": sail,
        "main_gear": gear_spec(deck.main),
        "auxiliary_gear": gear_spec(deck.nose),
    }
    sea = {
        "longitudinal": {"constant": 0.1},
        "transverse": {"constant": 0.1},
        "vertical": {"constant": VERTICAL_FACTOR},
    }
    structure = {
        "name": f"Deck {deck.seed}",
        "strength_deck": False,
        "handling": "low-speed",
        "framing": "longitudinal",
        "plate": {"thickness": inches(deck.plate), "material": material},
        "stiffener": {**member(deck.stiffener), "spacing": inches(deck.spacing), "ends": "pinned"},
        **({"beam": member(deck.beam)} if deck.beam else {"supports": "bulkheads", "free_edge": False}),
        **({"girder": member(deck.girder)} if deck.girder else {}),
        "aircraft": ["Invented"],
        "spots": [{"name": "Spot", "area": "flight-deck", "x": "0 ft", "y": "0 ft", "z": "0 ft"}],
    }
    if deck.girder:
        structure["beam"]["outer_supports"] = "rigid"
    return {
        "format": 1,
        "units": "us",
        "motion": {"storm": sea, "moderate": sea},
        "aircraft": [aircraft],
        "decks": [structure],
    }


class Landing:
    """The checks of a deck under a landing."""

    def __init__(self, deck):
        checks = scantling.check(spec_of(deck)).all_checks()
        self.checks = [check for check in checks if check.case.get("condition") == "landing"]

    def stress(self, *rules, worst=True, **case):
        """The greatest demand of these rules. At worst it is the demand that would leave the worst margin."""
        checks = [check for check in self.checks if check.id in rules and case.items() <= check.case.items()]
        assert {check.verdict for check in checks} <= {"pass", "fail", "not-applicable"}
        return max(
            check.capacity / (1 + check.worst_margin) if worst and check.worst_margin is not None else check.demand
            for check in checks
            if check.demand is not None
        )


def calc(quantity, deck, **given):
    """`scantling calc`, for members so strong that they buckle elastically. None where the quantity does not apply."""
    (structure,) = spec_of(deck)["decks"]
    values = {"framing": "longitudinal", "irregular": "false", "acting_primary_stress": "0 ksi", **given}
    for part in structure.keys() & {"plate", "stiffener", "beam", "girder"}:
        strength = {} if part == "plate" else {"yield_strength": "1e7 ksi"}
        material = {name: structure[part]["material"][name] for name in ("modulus", "yield_strength")}
        values |= dict(_flattened(f"deck.{part}", {**structure[part], "material": material | strength}))
    printed = io.StringIO()
    with (
        contextlib.redirect_stdout(printed),
        contextlib.redirect_stderr(io.StringIO()) as errors,
        contextlib.suppress(SystemExit),
    ):
        main(["calc", f"dds-130-2/{quantity}", *(f"{name}={value}" for name, value in values.items()), "--json"])
    assert printed.getvalue(), errors.getvalue()
    answer = json.loads(printed.getvalue())
    assert answer["verdict"] in (None, "not-applicable"), (quantity, answer["missing"], answer["limits"])
    return answer["value"]


def _flattened(path, tree):
    for key, value in tree.items():
        yield from _flattened(f"{path}.{key}", value) if isinstance(value, dict) else [(f"{path}.{key}", value)]
