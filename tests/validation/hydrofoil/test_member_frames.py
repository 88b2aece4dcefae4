"""Masts, legs and bearers against statics, and against PyNiteFEA on seeded random frames. Inches and kips."""

import math
import random
from functools import cache
from itertools import pairwise, product

import numpy as np
import pytest
from Pynite import FEModel3D
from pytest import approx
from scipy.linalg import eigvalsh

import scantling
from hydrofoil_support import craft, row
from support import one

E, DENSITY, WIND = 10000, 1e-4, 0.03 / 144
METAL = {"name": "Alloy", "yield_strength": "30 ksi", "ultimate_strength": "45 ksi", "modulus": f"{E} ksi"}
METAL |= {"poisson_ratio": "0.3", "density": "0.1 lb/in^3"}
DOWN, ACROSS = 4, 2
FACTORS = {"at_member.vertical_inertia_factor": DOWN, "horizontal_inertia_factor": ACROSS}
FACTORS["at_foot.horizontal_inertia_factor"] = ACROSS / 2


def checked(*members):
    given = [{"quantity": f"hydrofoil/{name}", "value": str(each), "source": "Test"} for name, each in FACTORS.items()]
    rules = ("3.1.7.1-member", "3.1.7.2-member", "3.1.7.2-bracing")
    spec = craft(*rules, members=list(members), materials=[METAL], given=given)
    return scantling.check({key: spec[key] for key in spec.keys() - {"foils", "panels", "details", "stations"}})


def member(role, length, diameter, wall, support, weight, **more):
    tube = {"diameter": f"{diameter} in", "wall": f"{wall} in"}
    found = {"name": role, "role": role, "x": "60 ft", "material": "Alloy", "length": f"{length} in", "tube": tube}
    found |= {"support": support, "loaded": "along", "weight": f"{weight} kip"}
    return found | ({"area": "20 ft^2"} if role == "mast" else {"operating_force": "0 kip"}) | more


def legs(support, count=4, **more):
    layout = {"count": str(count), "base_width": "40 in", "centre_height": "10 in"}
    return member("equipment-foundation", 30, 4, 0.25, support, 2, **layout | more)


def forces(result, subject=None):
    return row(result, "upright-forces", subject, member_load="inertia")


def tube(diameter, wall):
    return math.pi * wall * (diameter - wall), math.pi * (diameter**4 - (diameter - 2 * wall) ** 4) / 64


@pytest.mark.parametrize("support", ["cantilever", "fixed"])
def test_nothing_holds_the_top_of_a_mast_and_its_own_mass_bends_it(support):
    own, breeze = tube(6, 0.25)[0] * DENSITY, 6 * WIND
    at_top = ACROSS * 0.02 + 20 * 144 * WIND - 240 * breeze
    moment = at_top * 240 + (breeze / 2 + own * ACROSS * (1 / 4 + 1 / 6)) * 240**2
    found = forces(checked(member("mast", 240, 6, 0.25, support, 0.02)))
    assert [found["upright_moment"], found["upright_compression"]] == approx([moment, DOWN * (0.02 + 240 * own)])


@pytest.mark.parametrize(("support", "count", "arm"), [("fixed", 4, 15), ("cantilever", 4, 30), ("fixed", 2, 40)])
def test_legs_sway(support, count, arm):
    """Two legs are cantilevers across the line between them, with the load at its own height."""
    assert forces(checked(legs(support, count)))["upright_moment"] == approx(ACROSS * 2 / count * arm, rel=0.04)


@pytest.mark.parametrize(
    "pinned",
    [legs("pinned"), legs("pinned", 2, bracing={"diagonal_area": "1 in^2"}), member("mast", 99, 6, 1, "pinned", 1)],
)
def test_a_mechanism_is_named_and_never_solved(pinned):
    for check in (each for each in checked(pinned).checks if each.id.endswith("member")):
        assert (check.verdict, check.margin) == ("out-of-range", None)
        assert all("mechanism" in note.title for note in check.limits)


def test_a_prop_holds_the_top_and_the_verdict_rests_on_its_reference():
    check = one(checked(legs("pinned", prop={"held_at": "30 in", "reference": "Bulkhead 7"})).checks, "3.1.7.2-member")
    assert check.verdict == "pass"
    assert ("evidence", "Bulkhead 7") in {(note.kind, note.reason) for note in check.rests_on}


STAYS = {"number": "3", "attached_at": "120 in", "spread": "90 in", "wire_area": "0.1 in^2"}
STAYS |= {"wire_modulus": "16000 ksi", "breaking_strength": "12 kip", "pretension": "0.5 kip"}


def test_three_stays_are_worst_with_the_load_square_to_one_of_them():
    result = checked(member("mast", 120, 4, 0.25, "pinned", 1, stays=STAYS))
    own, breeze = tube(4, 0.25)[0] * DENSITY * 120, 4 * WIND * 120
    held = ACROSS * (1 + own * 5 / 12) + 20 * 144 * WIND - breeze / 2
    assert forces(result)["tie_tension"] == approx(held / math.sin(math.radians(120)) / 0.6 + 0.5, rel=1e-3)


@pytest.mark.parametrize(
    ("faulty", "words"),
    [
        (legs("fixed", stays=STAYS), "only a mast has stays"),
        (legs("fixed", 1, bracing={"diagonal_area": "1 in^2"}), "two legs or more"),
        (legs("fixed", loaded="across", prop={"held_at": "30 in", "reference": "R"}), "loaded along"),
        (member("mast", 100, 4, 1, "fixed", 1, stays=STAYS), "above the top"),
        (member("mast", 200, 4, 1, "fixed", 1, stays=STAYS | {"breaking_strength": "120 kip"}), "that strong"),
    ],
)
def test_what_cannot_be_built_is_refused(faulty, words):
    with pytest.raises(scantling.InputError, match=words):
        checked(faulty)


@pytest.mark.parametrize(("support", "point", "spread"), [("pinned", 1 / 4, 1 / 8), ("fixed", 4 / 27, 1 / 12)])
def test_a_bearer_carries_its_own_mass(support, point, spread):
    area, inertia = tube(4, 0.25)
    bearer = legs(support, loaded="across", centre_height="0 in") | {"length": "200 in"}
    moment, own = 0.5 * point * 200 + area * DENSITY * spread * 200**2, area * DENSITY * 200
    stress = (DOWN + ACROSS) * moment * 2 / inertia + ACROSS * (0.5 + own) / area
    assert one(checked(bearer).checks, "3.1.7.1-member").demand == approx(stress, rel=3e-3)


class RandomFrame:
    """y is up. Kinds go in turn: a stayed mast, legs, braced legs, a propped mast."""

    def __init__(self, seed):
        chance = random.Random(seed)
        self.kind = ["stays", "legs", "bracing", "prop"][seed % 4]
        self.is_mast = self.kind in ("stays", "prop")
        self.count = 1 if self.is_mast else chance.choice([2, 3, 4, 6] if self.kind == "legs" else [3, 4, 6])
        self.support = chance.choice(["fixed", "cantilever"] + ["pinned"] * (self.kind != "legs"))
        self.diameter = chance.uniform(2, 8)
        self.wall, self.length = self.diameter / chance.uniform(8, 30), self.diameter * chance.uniform(15, 40)
        self.width, self.weight = self.length * chance.uniform(0.4, 1.5), chance.uniform(0.4, 3)
        self.arm = 0 if self.is_mast else self.length * chance.uniform(0.1, 0.6)
        self.level, self.stays = chance.choice([4, 5, 6, 7, 8]), chance.choice([3, 4, 5])
        self.tie_area = tube(self.diameter, self.wall)[0] * chance.uniform(0.02, 0.15)
        self.name = f"Frame {seed}"

    def described(self):
        height, area = f"{self.level / 8 * self.length} in", f"{self.tie_area} in^2"
        stays = {"number": str(self.stays), "attached_at": height, "spread": f"{self.width} in", "wire_area": area}
        stays |= {"wire_modulus": f"{E} ksi", "breaking_strength": "1 kip", "pretension": "0 kip"}
        held = {"stays": stays, "prop": {"held_at": height, "reference": "R"}, "bracing": {"diagonal_area": area}}
        more = {"name": self.name} | ({self.kind: held[self.kind]} if self.kind in held else {})
        if not self.is_mast:
            more |= {"count": str(self.count), "base_width": f"{self.width} in", "centre_height": f"{self.arm} in"}
        role = "mast" if self.is_mast else "equipment-foundation"
        return member(role, self.length, self.diameter, self.wall, self.support, self.weight, **more)

    def model(self, pieces=8):
        """Returns it without ties, with the pairs of nodes that they join. Its load stands on the node G."""
        model, (area, inertia) = FEModel3D(), tube(self.diameter, self.wall)
        model.add_material("alloy", E, E / 2.6, 0.3, 0)
        model.add_section("tube", area, inertia, inertia, 2 * inertia)
        model.add_section("rigid", 1e4 * area, *[1e6 * inertia] * 3)
        plans = {1: [(0, 0)], 2: [(0, 0), (1, 0)], 3: [(0, 0), (0, 1), (1, 0.5)], 4: [(0, 0), (0, 1), (1, 1), (1, 0)]}
        plan = np.array(plans.get(self.count, [(0, 0), (0, 1), (0, 2), (1, 2), (1, 1), (1, 0)]), dtype=float)
        for leg, (x, z) in enumerate(self.width * (plan - plan.mean(axis=0))):
            for level in range(pieces + 1):
                is_loaded = self.is_mast and level == pieces
                model.add_node("G" if is_loaded else f"{leg}.{level}", x, self.length * level / pieces, z)
            for level, ends in enumerate(pairwise(list(model.nodes)[-pieces - 1 :])):
                model.add_member(f"leg {leg}.{level}", *ends, "alloy", "tube")
            model.def_support(f"{leg}.0", True, True, True, self.support != "pinned", True, self.support != "pinned")
            if not self.is_mast and self.support != "fixed":
                model.def_releases(f"leg {leg}.{pieces - 1}", Ryj=self.count > 2, Rzj=True)
        if not self.is_mast:
            model.add_node("deck", 0, self.length, 0)
            model.add_node("G", 0, self.length + self.arm, 0)
            for node in ["G", *(f"{leg}.{pieces}" for leg in range(self.count))]:
                model.add_member(f"rigid {node}", "deck", node, "alloy", "rigid")
        held, ties = "G" if self.level == 8 else f"0.{self.level}", []
        if self.kind == "prop":
            model.def_support(held, True, False, True)
        for stay in range(self.stays if self.kind == "stays" else 0):
            angle = 2 * math.pi * stay / self.stays
            model.add_node(f"anchor {stay}", self.width * math.cos(angle), 0, self.width * math.sin(angle))
            model.def_support(f"anchor {stay}", *[True] * 6)
            ties.append((f"anchor {stay}", held))
        for leg, step in product(range(self.count), (1, -1) if self.kind == "bracing" else ()):
            ties.append((f"{leg}.0", f"{(leg + step) % self.count}.{pieces}"))
        return model, ties

    def solved(self, heading, sense):
        """Moment, axial force, tension and deflection. A tie that shortens is made soft, until none changes."""
        pieces = 8 if self.is_mast else 1
        own, breeze = tube(self.diameter, self.wall)[0] * DENSITY, self.diameter * WIND * self.is_mast
        top = ACROSS * self.weight + (20 * 144 * WIND - breeze * self.length) * self.is_mast
        along = breeze + own * ACROSS * np.linspace(0.5 if self.is_mast else 1, 1, pieces + 1)
        model, ties = self.model(pieces)
        for way, share in (("FX", math.cos(heading)), ("FZ", math.sin(heading)), ("FY", None)):
            model.add_node_load("G", way, -sense * DOWN * self.weight if share is None else share * top)
            for leg, level in product(range(self.count), range(pieces)):
                line = [-sense * DOWN * own] * 2 if share is None else share * along[level : level + 2]
                model.add_member_dist_load(f"leg {leg}.{level}", way, *line)
        springs = [model.springs[model.add_spring(f"tie {n}", *ends, 1)] for n, ends in enumerate(ties)]
        full, taut = np.array([E * self.tie_area / each.L() for each in springs]), np.ones(len(ties), bool)
        for _ in range(20):
            for spring, stiffness in zip(springs, full * np.where(taut, 1, 1e-6), strict=True):
                spring.ks = stiffness
            model.analyze_linear(check_stability=False, sparse=False)
            stretch = np.array([-each.axial() / each.ks for each in springs])
            if not len(wrong := np.flatnonzero((stretch > 0) != taut)):
                break
            taut[wrong] ^= True
        else:
            raise AssertionError("the ties did not settle")
        bars = [each for name, each in model.members.items() if name.startswith("leg")]
        places = [(bar, bar.L() * x) for bar in bars for x in (0, 0.5, 1)]
        return (
            max(math.hypot(bar.moment("My", x), bar.moment("Mz", x)) for bar, x in places),
            max(abs(bar.axial(x)) for bar, x in places),
            max(full * stretch, default=0),
            max(math.hypot(*(way["Combo 1"] for way in (n.DX, n.DY, n.DZ))) for n in model.nodes.values()),
        )

    def buckling_load(self):
        """Of one upright with no ties, from PyNite's stiffness matrices."""
        model, _ = self.model(4 if not self.is_mast else 8)
        model.add_node_load("G", "FY", -self.count)
        model.analyze_linear(check_stability=False, sparse=False)
        ways = ("DX", "DY", "DZ", "RX", "RY", "RZ")
        free = [6 * n.ID + i for n in model.nodes.values() for i in range(6) if not getattr(n, f"support_{ways[i]}")]
        stiffness = getattr(model, "Ke", None) or model.K
        matrices = -model.Kg(sparse=False, first_step=False), stiffness(sparse=False, check_stability=False)
        return 1 / eigvalsh(*(np.asarray(each)[np.ix_(free, free)] for each in matrices))[-1]


SEEDS = range(24)


@cache
def result_of(seed):
    return checked(RandomFrame(seed).described())


def seeds(chosen, quick):
    return [pytest.param(seed, marks=() if seed in quick else pytest.mark.sweep) for seed in chosen]


@pytest.mark.parametrize("seed", seeds(SEEDS, quick=(3,)))
def test_forces_against_pynite(seed):
    """PyNite leaves out shear strain, which adds to a deflection and sheds some moment into the ties."""
    frame = RandomFrame(seed)
    sector = {"stays": 180 / frame.stays, "prop": 0}.get(frame.kind, 180 if frame.count == 3 else 90)
    headings = np.radians(np.linspace(0, sector, 1 + math.ceil(sector / 15)))
    senses = (1, -1) if frame.kind in ("stays", "bracing") else (1,)
    expected = np.max([frame.solved(*each) for each in product(headings, senses)], axis=0)
    found = forces(result_of(seed))
    names = ("upright_moment", "upright_compression", "tie_tension", "upright_deflection")
    for name, theirs, most in zip(names, expected, (1.04, 1.02, 1.02, 1.15), strict=True):
        assert 0.99 * theirs - 1e-6 <= found[name] <= most * theirs + 1e-6, name


@pytest.mark.parametrize("seed", seeds(range(1, 24, 4), quick=(1,)))
def test_the_buckling_of_legs_against_pynite(seed):
    frame = RandomFrame(seed)
    length = row(result_of(seed), "member-stability")["buckling_length"]
    assert 0.93 < math.pi**2 * E * tube(frame.diameter, frame.wall)[1] / length**2 / frame.buckling_load() < 1.005


@pytest.mark.parametrize(("number", "least"), [(3, 0.5), (4, 1)])
def test_a_mast_on_soft_stays_topples_at_their_least_stiffness_times_its_height(number, least):
    """With the slack stays idle, the sum of the squared cosines of the others is never under `least`."""
    stays = STAYS | {"number": str(number), "wire_area": "0.004 in^2", "breaking_strength": "1 kip"}
    result = checked(member("mast", 120, 8, 0.5, "pinned", 0.1, stays=stays))
    length = row(result, "member-stability")["buckling_length"]
    assert math.pi**2 * E * tube(8, 0.5)[1] / length**2 == approx(least * 64 / 150 * 0.6**2 * 120, rel=0.01)


def test_a_mast_has_at_least_its_own_area_in_the_wind():
    result = checked(member("mast", 240, 6, 0.25, "fixed", 0.1, area="1 ft^2"))
    own = tube(6, 0.25)[0] * DENSITY * ACROSS * (1 / 4 + 1 / 6)
    assert forces(result)["upright_moment"] == approx((6 * WIND / 2 + own) * 240**2 + ACROSS * 0.1 * 240)
    assert any("bare mast" in note.title for note in one(result.checks, "3.1.7.1-member").warnings)
