"""Seeded random helicopter decks, written in either system of units with this file's own conversion factors."""

import random

WHEELED = ["UH-2", "SH-2", "H-3", "CH-46", "CH-53A", "CH-53E", "SH-60B", *(f"notional-{each}" for each in "ABCD")]
TO_SI = {"in": (25.4, "mm"), "ft": (0.3048, "m"), "/ft": (1 / 0.3048, "/m"), "ksi": (6.894757293168361, "MPa")}


def random_deck(seed, typed_in="us", sea=1.0, thicker=1.0):
    """`sea` scales the motion beyond gravity, and `thicker` the plate."""
    chance = random.Random(seed)

    def amount(low, high, unit, scale=1.0):
        factor, name = TO_SI[unit] if typed_in == "si" else (1, unit)
        return f"{chance.uniform(low, high) * scale * factor!r} {name}"

    def equation(low, high, gravity=0):
        terms = {key: amount(0, 0.002, "/ft", sea) for key in ("per_x", "per_y", "per_z")}
        return {"constant": gravity + sea * chance.uniform(low, high), **terms}

    def spot(number):
        return {
            "name": f"Spot {number}",
            "area": chance.choice(["flight-deck", "hangar", "elevator"]),
            "x": amount(-250, 250, "ft"),
            "y": amount(-30, 30, "ft"),
            "z": amount(5, 40, "ft"),
            "primary_stress": amount(-8, 8, "ksi"),
        }

    def tee(depth):
        return {
            "shape": chance.choice(["tee", "angle", "wide-flange"]),
            "depth": amount(depth, 2 * depth, "in"),
            "web_thickness": amount(0.2, 0.5, "in"),
            "flange_width": amount(3, 7, "in"),
            "flange_thickness": amount(0.25, 0.7, "in"),
        }

    def deck(number):
        material = chance.choice(["OS", "HSS", "HY-80", "5456 plate"])
        spans = {"spans": chance.randint(1, 8), "material": material}
        beam = {"beam": {"section": tee(12), "span": amount(10, 25, "ft"), **spans}}
        return {
            "name": f"Deck {number}",
            "strength_deck": chance.random() < 0.7,
            "handling": chance.choice(["low-speed", "high-speed"]),
            "framing": chance.choice(["longitudinal", "transverse"]),
            "plate": {"thickness": amount(0.25, 0.75, "in", thicker), "material": material},
            "stiffener": {"section": tee(5), "spacing": amount(9, 30, "in"), "span": amount(4, 10, "ft"), **spans},
            **(beam if chance.random() < 0.8 else {"supports": "bulkheads"}),
            "aircraft": chance.sample(WHEELED, 3),
            "spots": [spot(number) for number in range(chance.randint(1, 3))],
        }

    storm = {"longitudinal": equation(0.1, 0.4), "transverse": equation(0.2, 0.8), "vertical": equation(0.1, 0.5, 1)}
    return {"format": 1, "units": typed_in, "motion": {"storm": storm}, "decks": [deck(1), deck(2)]}


def shuffled(tree, chance):
    """The same spec with every mapping and list in another order."""
    if isinstance(tree, dict):
        return {key: shuffled(tree[key], chance) for key in chance.sample(list(tree), len(tree))}
    if isinstance(tree, list):
        return [shuffled(item, chance) for item in chance.sample(tree, len(tree))]
    return tree
