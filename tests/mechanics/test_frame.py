"""The frame solver against closed forms, and against PyNiteFEA on seeded random space frames."""

from itertools import pairwise
from math import pi, sqrt

import numpy as np
import pytest
from Pynite import FEModel3D

from scantling.mechanics.frame import (
    Frame,
    Freedom,
    Influence,
    LoadCases,
    Material,
    Mechanism,
    MovingLoad,
    Section,
    Statics,
    Structure,
    buckling_modes,
    natural_modes,
)
from scantling.mechanics.registry import OutOfRange

X, Y, Z, RX, RY, RZ = Freedom
E, G, RHO, L = 200e9, 80e9, 7850.0, 3.0
A, I_Y, I_Z, J = 4e-3, 2e-5, 6e-6, 9e-6
STEEL, BAR = Material(E, G, RHO), Section(A, I_Y, I_Z, J)
PINNED = (X, Y, Z, RX)
# The first is solved as a dense matrix, and the second as a sparse one.
DIVISIONS = pytest.mark.parametrize("parts", [16, 60])


def bar(parts=1, section=BAR, material=STEEL, held=(tuple(Freedom), ()), **options):
    frame = Frame()
    nodes = [frame.add_node(x, 0, 0) for x in np.linspace(0, L, parts + 1)]
    for start, end in pairwise(nodes):
        frame.add_member(start, end, section, material, **options)
    frame.hold(0, held[0])
    frame.hold(parts, held[1])
    return frame


def at_node(frame, node, force):
    loads = LoadCases(Structure(frame))
    loads.add_node_load(0, node, force)
    return Statics(loads)


def test_a_cantilever_stretches_bends_shears_and_twists():
    tip = at_node(bar(section=BAR._replace(shear_area_y=1e-4, shear_area_z=2e-4)), 1, [1, 2, 3, 4, 0, 0])
    expected = [
        L / (E * A),
        2 * (L**3 / (3 * E * I_Z) + L / (G * 1e-4)),
        3 * (L**3 / (3 * E * I_Y) + L / (G * 2e-4)),
        4 * L / (G * J),
        -3 * L**2 / (2 * E * I_Y),
        2 * L**2 / (2 * E * I_Z),
    ]
    assert tip.displacements[1, :, 0] == pytest.approx(expected, rel=1e-9, abs=0)
    assert tip.reactions[0, :, 0] == pytest.approx([-1, -2, -3, -4, 3 * L, -2 * L])


def test_a_load_within_a_member_that_shears_acts_as_it_does_on_a_node_there():
    stocky, force = BAR._replace(shear_area_y=1e-5, shear_area_z=2e-5), [1, 2, 3, 4, 5, 6]
    held = (tuple(Freedom), PINNED)
    loads = LoadCases(Structure(bar(1, stocky, held=held)))
    loads.add_point_load(0, 0, 0.25, force)
    one, four = Statics(loads), at_node(bar(4, stocky, held=held), 1, force)
    assert one.reactions[:, :, 0] == pytest.approx(four.reactions[::4, :, 0], abs=1e-9)
    for way in Freedom:
        assert one.member_force(way, 0, 0.625) == pytest.approx(four.member_force(way, 2, 0.5))


@pytest.mark.parametrize("stiffness", [0, 1e6, 1e7, 1e15])
def test_end_springs_take_their_share_of_the_fixed_end_moment(stiffness):
    frame = bar(held=(tuple(Freedom),) * 2)
    for end in (0, 1):
        frame.join(0, end, {RY: stiffness})
    loads = LoadCases(Structure(frame))
    loads.add_line_load(0, 0, [0, 0, -1])
    hogging = L**2 / 12 * stiffness / (stiffness + 2 * E * I_Y / L)
    moments = [Statics(loads).member_force(RY, 0, at)[0, 0] for at in (0, 0.5, 1)]
    assert moments == pytest.approx([hogging, hogging - L**2 / 8, hogging], abs=1e-7)


def test_a_spring_to_the_ground_shares_the_load_and_has_a_reaction():
    frame = bar()
    frame.add_spring(1, Z, 3 * E * I_Y / L**3)
    assert at_node(frame, 1, [0, 0, -10]).reactions[:, Z, 0] == pytest.approx([5, 5])


def test_weight_counts_members_and_masses_but_not_added_mass():
    frame = bar(3, added_mass=(50, 50, 50, 0))
    frame.add_mass(3, 100)
    loads = LoadCases(Structure(frame))
    loads.add_weight(0, [0, 0, -10])
    own = 10 * RHO * A * L
    assert Statics(loads).reactions[0, [Z, RY], 0] == pytest.approx([own + 1000, -own * L / 2 - 1000 * L])


def test_a_pin_jointed_truss_stands_but_takes_no_moment_at_a_pin():
    frame = Frame()
    feet, top = [frame.add_node(x, 0, 0) for x in (-3, 3)], frame.add_node(0, 0, 4, "the apex")
    frame.hold(top, (Y, RX, RZ))
    for foot in feet:
        frame.hold(foot)
        member = frame.add_member(foot, top, BAR, STEEL)
        for end in (0, 1):
            frame.join(member, end, {RY: 0})
    assert at_node(frame, top, [0, 0, -8]).member_force(X, [0, 1], 0.5)[:, 0] == pytest.approx([-5, -5])
    with pytest.raises(Mechanism, match="the apex from turning about y"):
        at_node(frame, top, [0, 0, 0, 0, 1, 0])


@DIVISIONS
def test_a_mechanism_is_named_before_any_load_is_known(parts):
    with pytest.raises(Mechanism, match="turning about x"):
        Structure(bar(parts, held=((X, Y, Z), (Y, Z))))
    hinged = bar(parts)
    hinged.join(parts // 2, 0, {RY: 0})
    with pytest.raises(Mechanism, match="moving along z"):
        Structure(hinged)


def test_members_that_cannot_be_solved_are_refused():
    loose, short = bar(), bar()
    for end in (0, 1):
        loose.join(0, end, {RX: 0})
    short.add_member(1, short.add_node(L, 0, 0), BAR, STEEL)
    faulty = {
        "free to move": loose,
        "no length": short,
        "its up": bar(up=(1, 0, 0)),
        "not positive": bar(section=BAR._replace(area=float("nan"))),
    }
    for cause, frame in faulty.items():
        with pytest.raises(OutOfRange, match=cause):
            Structure(frame)


@DIVISIONS
def test_the_modes_of_a_cantilever_with_added_mass(parts):
    modes = natural_modes(Structure(bar(parts, added_mass=(0, 0, 20, 0.1))), 7)
    planes = ((I_Z, RHO * A), (I_Y, RHO * A + 20))
    bending = [k**2 * sqrt(E * i / m) / (2 * pi * L**2) for k in (1.875104, 4.694091, 7.854757) for i, m in planes]
    twist = sqrt(G * J / (RHO * (I_Y + I_Z) + 0.1)) / (4 * L)
    assert modes.values == pytest.approx(sorted([*bending, twist]), rel=1e-3)
    # With unit modal mass, the tip of a cantilever moves 2 / sqrt(m L).
    assert abs(modes.shapes[0, -1, Y]) == pytest.approx(2 / sqrt(RHO * A * L), rel=1e-4)


def test_shear_and_rotary_inertia_lower_a_frequency_as_timoshenko_found():
    area, k = 2e-4, pi / L
    frame = bar(40, BAR._replace(shear_area_z=area), held=(PINNED, PINNED))
    shear, mass, rotary = G * area, RHO * A, RHO * I_Y
    squares = np.roots([mass * rotary / shear, -(mass + k**2 * (rotary + mass * E * I_Y / shear)), E * I_Y * k**4])
    found = natural_modes(Structure(frame), 8)
    vertical = (np.abs(found.shapes[:, 20, Z]) > 0.01).argmax()
    assert found.values[vertical] == pytest.approx(sqrt(squares.min()) / (2 * pi), rel=2e-4)


@DIVISIONS
def test_a_mass_on_a_weightless_cantilever_has_only_its_own_modes(parts):
    frame = bar(parts, material=Material(E, G))
    assert not len(natural_modes(Structure(frame), 3).values)
    frame.add_mass(parts, 500, (40, 0, 0))
    rates = [3 * E * I_Z / L**3 / 500, 3 * E * I_Y / L**3 / 500, G * J / L / 40, E * A / L / 500]
    assert natural_modes(Structure(frame), 6).values == pytest.approx(np.sqrt(sorted(rates)) / (2 * pi), rel=1e-6)


@DIVISIONS
@pytest.mark.parametrize(
    ("held", "factor"),
    [((tuple(Freedom), ()), 2), ((PINNED, (Y, Z)), 1), ((tuple(Freedom), (Y, Z)), 0.69916)],
)
def test_eulers_columns(parts, held, factor):
    found = buckling_modes(at_node(bar(parts, held=held), parts, [-1, 0, 0]))
    assert found.values == pytest.approx([pi**2 * E * I_Z / (factor * L) ** 2], rel=1e-4)


def test_a_column_buckles_in_shear_in_twist_and_under_its_own_weight_but_not_in_tension():
    def least(section, force=-1):
        return buckling_modes(at_node(bar(30, section, held=(PINNED, (Y, Z))), 30, [force, 0, 0])).values

    euler = pi**2 * E * I_Z / L**2
    assert least(BAR._replace(shear_area_y=1e-4)) == pytest.approx([euler / (1 + euler / (G * 1e-4))], rel=1e-3)
    assert least(BAR._replace(torsion_constant=1e-8)) == pytest.approx([G * 1e-8 * A / (I_Y + I_Z)])
    assert not len(least(BAR, force=1))
    loads = LoadCases(Structure(bar(8)))
    loads.add_line_load(0, range(8), [-1, 0, 0])
    assert buckling_modes(Statics(loads)).values == pytest.approx([7.8373 * E * I_Z / L**3], rel=1e-4)


def test_a_portal_on_pinned_feet_sways_at_the_load_of_the_alignment_chart():
    """With like members all round, k L tan(k L) = 6, whose root is 1.34955."""
    frame, corners = Frame(), np.array([[0, 0, 0], [0, 0, L], [L, 0, L], [L, 0, 0]])
    places = [a + (b - a) * step / 6 for a, b in pairwise(corners) for step in range(6)]
    nodes = [frame.add_node(*place) for place in [*places, corners[-1]]]
    for node in nodes:
        frame.hold(node, (X, Y, Z, RX, RZ) if node in (0, 18) else (Y, RX, RZ))
    for start, end in pairwise(nodes):
        frame.add_member(start, end, BAR._replace(area=10), STEEL, up=(0, 1, 0))
    found = buckling_modes(at_node(frame, [6, 12], [0, 0, -1]))
    assert found.values == pytest.approx([1.34955**2 * E * I_Z / L**2], rel=1e-4)


def random_frames(seed, count):
    """One space frame, here and in PyNiteFEA, whose members keep their y axis upward."""
    chance, frame, outside = np.random.default_rng(seed), Frame(), FEModel3D()
    outside.add_material("steel", E, G, 0.25, RHO)
    for node, place in enumerate(chance.uniform(-4, 4, (count, 3))):
        frame.add_node(*place)
        outside.add_node(str(node), *place)
    for node in (0, 1):
        frame.hold(node)
        outside.def_support(str(node), *[True] * 6)
    frame.add_spring(count - 1, Z, 2e6)
    outside.def_support_spring(str(count - 1), "DZ", 2e6)
    for number, ends in enumerate((node - back, node) for node in range(2, count) for back in (1, 2)):
        sizes, name = np.array([A, I_Y, I_Z, J]) * chance.uniform(0.3, 3, 4), str(number)
        outside.add_section(name, *sizes)
        outside.add_member(name, *map(str, ends), "steel", name)
        frame.add_member(*ends, Section(*sizes), STEEL, up=tuple(outside.members[name].T()[2, :3]))
    return chance, frame, outside


@pytest.mark.parametrize(("seed", "count"), [(0, 6), (1, 9), (2, 12), (3, 46)])
def test_statics_agree_with_the_outside_solver(seed, count):
    chance, frame, outside = random_frames(seed, count)
    frame.join(3, 1, {RY: 0, RZ: 0})
    outside.def_releases("3", Ryj=True, Rzj=True)
    loads = LoadCases(structure := Structure(frame))
    force, (first, last), lengths = chance.normal(0, 1e3, 6), chance.normal(0, 1e3, (2, 3)), structure.elements.lengths
    loads.add_node_load(0, count - 2, force)
    loads.add_point_load(0, 2, 0.3, force[:3])
    loads.add_line_load(0, 3, first, last, (0.2, 0.9), own_axes=True)
    for way, name in enumerate(("FX", "FY", "FZ", "MX", "MY", "MZ")):
        outside.add_node_load(str(count - 2), name, force[way])
    for way, name in enumerate("xyz"):
        outside.add_member_pt_load("2", f"F{name.upper()}", force[way], 0.3 * lengths[2])
        outside.add_member_dist_load("3", f"F{name}", first[way], last[way], 0.2 * lengths[3], 0.9 * lengths[3])
    outside.analyze_linear(check_stability=False)
    found = Statics(loads)

    def at_nodes(*names):
        return np.array([[getattr(node, name)["Combo 1"] for name in names] for node in outside.nodes.values()])

    assert found.displacements[..., 0] == pytest.approx(at_nodes("DX", "DY", "DZ", "RX", "RY", "RZ"), rel=1e-6)
    reactions = at_nodes("RxnFX", "RxnFY", "RxnFZ", "RxnMX", "RxnMY", "RxnMZ")
    assert found.reactions[..., 0] == pytest.approx(reactions, abs=1e-3)
    for number in range(6):
        member, x = outside.members[str(number)], 0.6 * lengths[number]
        expected = [member.axial(x), member.shear("Fy", x), member.shear("Fz", x), member.torque(x)]
        expected += [-member.moment("My", x), member.moment("Mz", x)]
        # PyNiteFEA gives what the near part exerts on the far one, but turns My to sag as Mz does.
        assert [-found.member_force(way, number, 0.6)[0, 0] for way in Freedom] == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize(("seed", "count"), [(4, 8), (5, 46)])
def test_frequencies_agree_with_the_outside_solver(seed, count):
    _, frame, outside = random_frames(seed, count)
    outside.add_member_self_weight("FY", -1)
    outside.add_load_combo("mass", {"Case 1": 1})
    outside.analyze_modal(3, "mass", "Y", 1.0, check_stability=False)
    assert natural_modes(Structure(frame), 3).values == pytest.approx(outside.frequencies, rel=2e-3)


@pytest.mark.parametrize(("seed", "count"), [(6, 7), (7, 46)])
def test_influence_lines_give_what_each_load_gives_alone(seed, count):
    _, frame, _ = random_frames(seed, count)
    frame.join(3, 1, {RY: 0, RZ: 1e5})
    frame.members[2] = frame.members[2]._replace(section=BAR._replace(shear_area_y=1e-4, shear_area_z=2e-4))
    loads, force = LoadCases(structure := Structure(frame), 8), (1.0, -2.0, 3.0)
    members, fractions = [2, 2, 3, 5], [0.2, 0.9, 0.6, 1]
    loads.add_point_load(range(4), members, fractions, force)
    loads.add_line_load(range(4, 8), members, force)
    for way in Freedom:
        lines = Influence(structure, way, range(6), 0.6)
        found = np.hstack([lines.of(MovingLoad(structure, force, members, each)) for each in (fractions, None)])
        assert found == pytest.approx(Statics(loads).member_force(way, range(6), 0.6), abs=1e-7)
