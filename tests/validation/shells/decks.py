"""Seeded random decks, each with an invented aircraft."""

import math
import random
from dataclasses import dataclass

from validation.shells.mesh import Metal, Section

# The last four are of rare kinds: angles that bow and trip at nearly the same stress, and bars that clamp thin plating.
SEEDS = [*range(40), 43, 49, 181, 212]
STEEL = Metal("ordinary steel", 29600, 0.3, 34, 0.2833e-3)
METALS = [
    STEEL,
    Metal("higher-strength steel", 29600, 0.3, 51, 0.2833e-3),
    Metal("aluminium", 10300, 0.33, 26, 0.096e-3),
]
# The greatest load factor at landing, by which the deck's own weight is multiplied.
VERTICAL_FACTOR = 1.2


@dataclass(frozen=True)
class Member:
    section: Section
    span: float
    spans: int


@dataclass(frozen=True)
class Gear:
    load: float
    length: float
    width: float
    wheel_spacing: float | None

    def tires(self, x, y, aligned):
        """Each as (load, x, y, size along the stiffeners, size across). An aligned aircraft heads along them."""
        offsets = [-self.wheel_spacing / 2, self.wheel_spacing / 2] if self.wheel_spacing else [0]
        load = self.load / len(offsets)
        if aligned:
            return [(load, x, y + each, self.length, self.width) for each in offsets]
        return [(load, x + each, y, self.width, self.length) for each in offsets]


@dataclass(frozen=True)
class Deck:
    """Stiffeners run along x and beams along y. With no beam, or no girder, bulkheads stand in its place."""

    seed: int
    metal: Metal
    plate: float
    spacing: float
    stiffener: Member
    beam: Member | None
    girder: Member | None
    main: Gear
    nose: Gear
    track: float
    wheelbase: float


def random_deck(seed):
    chance = random.Random(seed)

    def between(low, high):
        return round(math.exp(chance.uniform(math.log(low), math.log(high))), 3)

    def section(shape, depth):
        if shape == "flat-bar":
            return Section(shape, depth, round(depth / between(7, 30), 3))
        web = round(max(depth / between(18, 110), 0.12), 3)
        width = round(depth * (between(0.25, 0.7) if shape == "tee" else between(0.25, 0.5)), 3)
        outstand = width / 2 if shape == "tee" else width
        return Section(shape, depth, web, width, round(max(web, outstand / between(4, 16)), 3))

    def gear(load, dual):
        width = between(3, 9)
        return Gear(
            load, round(width * between(1.2, 2.2), 3), width, round(width + between(2, 12), 3) if dual else None
        )

    spacing = between(9, 36)
    span = round(min(max(spacing * between(2, 8), 36), 180), 1)
    plate = round(min(max(spacing / between(18, 80), 0.19), 0.98), 3)
    # Shapes, supports and wheels go in turn, with periods that share no factor, so a few decks hold every kind.
    shape = ["tee", "angle", "flat-bar"][seed % 3]
    supports = ["girders", "beams", "girders", "bulkheads", "beams"][seed % 5]
    depth = round(max(span / between(8, 22), 3), 2)
    spans, beam, girder = chance.choice([1, 2, 3, 3, 4, 5]), None, None
    if supports != "bulkheads":
        beam_spans = chance.choice([2, 2, 3] if supports == "girders" else [1, 2, 3])
        beam_span = spacing * chance.randint(*{1: (5, 12), 2: (4, 7), 3: (3, 5)}[beam_spans])
        beam_depth = round(max(depth * between(1.3, 2), beam_span / 22), 2)
        beam = Member(section(chance.choice(["tee", "tee", "angle"]), beam_depth), beam_span, beam_spans)
        spans = max(spans, 2)
    if supports == "girders":
        bays, girder_spans = chance.choice([(2, 2), (3, 1), (4, 1), (2, 1)])
        spans = bays * girder_spans
        girder_depth = round(max(beam_depth * between(1.25, 1.8), bays * span / 25), 2)
        girder = Member(section("tee", girder_depth), bays * span, girder_spans)
    load = between(8, 45)
    return Deck(
        seed=seed,
        metal=chance.choice(METALS),
        plate=plate,
        spacing=spacing,
        stiffener=Member(section(shape, depth), span, spans),
        beam=beam,
        girder=girder,
        main=gear(load, dual=seed % 4 != 3),
        nose=gear(round(load * between(0.3, 0.8), 3), dual=chance.random() < 0.5),
        track=between(80, 170),
        wheelbase=between(150, 330),
    )


# Appendix H of DDS 130-2, cut to three spans each way.
OILER = Deck(
    seed=0,
    metal=STEEL,
    plate=0.75,
    spacing=30,
    stiffener=Member(Section("tee", 12.34, 0.26, 6.52, 0.44), 120, 3),
    beam=Member(Section("tee", 15.86, 0.295, 6.985, 0.43), 240, 3),
    girder=None,
    main=Gear(30, 10.9, 5.4, 12.5),
    nose=Gear(20, 10.9, 5.4, 10),
    track=154.5,
    wheelbase=298,
)
