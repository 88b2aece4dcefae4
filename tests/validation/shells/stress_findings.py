"""Stresses under a landing, by Scantling and by the shells."""

from dataclasses import replace

from validation.shells.finding import Finding
from validation.shells.grillage import Grillage
from validation.shells.plating import PlatingModel
from validation.shells.product import Landing

ALIGNED = {"longitudinal": True, "athwartships": False}
# Table III divides the elastic stress by this on these decks, for the set that it allows.
DECK_FUNCTION = 4.2
RULES = {
    ("stiffener", "bending"): ("U-2", "W-stiffener-bending"),
    ("stiffener", "shear"): ("U-4", "W-stiffener-shear"),
    ("beam", "bending"): ("V-beam-bending", "W-beam-bending"),
    ("beam", "shear"): ("V-beam-shear", "W-beam-shear"),
    ("girder", "bending"): ("V-girder-bending",),
    ("girder", "shear"): ("V-girder-shear",),
}


def stress_findings(deck):
    landing = Landing(deck)
    return [*plating_findings(deck, landing), *member_findings(deck, landing)]


def plating_findings(deck, landing):
    gear, middle = deck.main, deck.spacing / 2
    if not gear.wheel_spacing:
        return
    tire = replace(gear, load=gear.load / 2, wheel_spacing=None)
    # Astride a stiffener, close beside it, and from evenly within a panel to one tire at its middle.
    beside = [(gear.wheel_spacing + gear.width) / 2 + share * deck.spacing for share in (0, 0.1)]
    places = [0, *beside, *(middle + share * gear.wheel_spacing for share in (0, 0.25, 0.375, 0.5))]
    cases = [tire.tires(0, middle, aligned=True), *(gear.tires(0, y, aligned=True) for y in places)]
    one, *two = PlatingModel(deck, gear.length).bending(cases)
    shell_one, shell_two = one[0], max(map(max, two))
    case = {"gear": "main", "orientation": "longitudinal"}
    printed_one = DECK_FUNCTION * Landing(replace(deck, main=tire)).stress("T-4", worst=False, **case)
    detail = f"b''/b {gear.wheel_spacing / deck.spacing:.2f}"
    shape = deck.stiffener.section.shape
    yield Finding("Plating, one tire (P-1, P-2)", printed_one / shell_one, shape, detail, held=False)
    # Where P-1 and P-2 fall short of the elastic stress that is the standard's doing, and not Figure 11's.
    shortfall = min(1, printed_one / shell_one)
    for worst, topic in ((True, "Plating, two tires (Figure 11)"), (False, "Plating, two tires, nominal")):
        ours = DECK_FUNCTION * landing.stress("T-4", worst=worst, **case)
        yield Finding(topic, ours / (shortfall * shell_two), shape, detail, held=worst)


def member_findings(deck, landing):
    surfaces = Grillage(deck).surfaces()
    for orientation, aligned in ALIGNED.items():
        readings = {gauge: surface.under_aircraft(aligned) for gauge, surface in surfaces.items()}
        for (member, reads), rules in RULES.items():
            if gauges := [gauge for gauge in readings if (gauge.member, gauge.reads) == (member, reads)]:
                gauge = max(gauges, key=readings.get)
                ratio = landing.stress(*rules, orientation=orientation) / readings[gauge]
                shape = getattr(deck, member).section.shape
                yield Finding(f"{member.capitalize()} {reads}", ratio, shape, f"{orientation}, {gauge.place}")
        for gauge, surface in surfaces.items():
            if gauge.reads == "heel":
                ours = landing.stress(*RULES["stiffener", "bending"], orientation=orientation)
                yield Finding("Heel of an angle stiffener", ours / readings[gauge], "angle", orientation, held=False)
            # The strip method is for an inner span, on beams whose supports do not deflect.
            if gauge.place == "inner span" and not deck.girder:
                shell = surface.under_aircraft(aligned, alone=True)
                for worst, topic in ((True, "Stiffener strip (Figures 12 to 15)"), (False, "Stiffener strip, nominal")):
                    ours = landing.stress("U-2", worst=worst, gear="main", orientation=orientation)
                    yield Finding(topic, ours / shell, deck.stiffener.section.shape, orientation, held=worst)
