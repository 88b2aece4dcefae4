"""Members and stiffeners against sums over a grid of cells, the energy method and PyNite, in inches and kips."""

from itertools import product

import numpy as np
import pytest
from Pynite import FEModel3D
from pytest import approx
from scipy.linalg import eigvalsh

E, G = 26000, 10000
ELASTIC = {"modulus": f"{E} ksi", "poisson_ratio": 0.3}
STEP = 1 / 200


@pytest.fixture
def calc(run):
    def calc(name, **given):
        arguments = (f"{key}={value}" for key, value in given.items())
        return run("calc", f"hydrofoil/{name}", *arguments, "--json").json["value"]

    return calc


class Cells:
    """A section as small squares. y runs across it from the web, and z up from the toe."""

    def __init__(self, shape, depth, breadth, wall, flange=0):
        self.y, self.z = np.meshgrid(np.arange(STEP / 2, breadth, STEP), np.arange(STEP / 2, depth, STEP))
        self.y -= wall / 2 if shape == "angle" else breadth / 2
        across, up = abs(self.y), abs(self.z - depth / 2)
        if shape == "tube":
            solid = abs(np.hypot(across, up) - (depth - wall) / 2) < wall / 2
            self.given = {"tube.diameter": f"{depth} in", "tube.wall": f"{wall} in"}
        elif shape == "box":
            solid = (across > breadth / 2 - wall) | (up > depth / 2 - wall)
            self.given = {"box.depth": f"{depth} in", "box.breadth": f"{breadth} in", "box.wall": f"{wall} in"}
        else:
            solid = (across < wall / 2) | (self.z > depth - flange) | (shape == "wide-flange") & (self.z < flange)
            self.given = {"shape": shape, "section.depth": f"{depth} in", "web_thickness": f"{wall} in"}
            self.given |= {"flange_width": f"{breadth} in", "flange_thickness": f"{flange} in"} if flange else {}
        self.areas = solid * STEP**2
        self.height = self.z - self.sum(self.z) / self.sum(1)

    def sum(self, values):
        return (values * self.areas).sum()

    def shear_area(self):
        """I b / Q at the worst cut in either direction."""
        found = []
        for arm, along in ((self.height, 1), (self.y, 0)):
            first_moments = abs((arm * self.areas).sum(along).cumsum())
            found.append(self.sum(arm**2) / (first_moments * STEP / self.areas.sum(along)).max())
        return min(found)


@pytest.mark.parametrize(
    "section",
    [
        ("tube", 4, 4, 0.5),
        ("box", 4, 3, 0.5),
        ("flat-bar", 4, 1, 1),
        ("tee", 4, 3, 1, 0.5),
        ("wide-flange", 4, 3, 1.5, 1),
    ],
)
def test_the_properties_of_a_member(calc, section):
    cells = Cells(*section)
    inertia, cross = cells.sum(cells.height**2), cells.sum(cells.y**2)
    expected = {"area": cells.sum(1), "inertia": inertia, "cross_inertia": cross}
    expected["modulus"] = inertia / (abs(cells.height).max() + STEP / 2)
    expected["cross_modulus"] = cross / (cells.y.max() + STEP / 2)
    assert {name: calc(f"member_{name}", **cells.given) for name in expected} == approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    "section",
    [
        ("tube", 6, 6, 0.1),
        ("box", 2, 2, 1),
        ("flat-bar", 4, 1, 1),
        ("tee", 6, 4, 0.1, 0.1),
        ("wide-flange", 4, 3, 0.2, 0.5),
        ("wide-flange", 6, 3, 0.1, 0.05),
    ],
)
def test_a_shear_area_gives_the_greatest_shear_stress(calc, section):
    """Where the form's formula is exact or nearly so. The cells leave a thin tube's wall ragged."""
    cells = Cells(*section)
    assert calc("member_shear_area", **cells.given) == approx(cells.shear_area(), rel=0.03)


@pytest.mark.parametrize("section", [("tube", 4, 4, 1), ("box", 4, 3, 0.25), ("tee", 3, 4, 0.25, 0.5)])
def test_a_shear_area_is_otherwise_on_the_safe_side(calc, section):
    cells = Cells(*section)
    assert calc("member_shear_area", **cells.given) < cells.shear_area()


def beam(support, position):
    """Greatest moment, shear and deflection of a unit beam under a unit load, which is spread if it has no position."""
    model = FEModel3D()
    model.add_node("A", 0, 0, 0)
    model.add_node("B", 1, 0, 0)
    model.add_material("unit", 1, 1, 0.3, 0)
    model.add_section("unit", 1, 1, 1, 1)
    model.add_member("bar", "A", "B", "unit", "unit")
    model.def_support("A", True, True, True, True, True, support != "pinned")
    if support != "cantilever":
        model.def_support("B", False, True, True, True, True, support == "fixed")
    if position is None:
        model.add_member_dist_load("bar", "Fy", 1, 1)
    else:
        model.add_member_pt_load("bar", "Fy", 1, position)
    model.analyze_linear()
    bar, places = model.members["bar"], np.linspace(0, 1, 13)
    results = [(bar.moment("Mz", x), bar.shear("Fy", x), bar.deflection("dy", x)) for x in places]
    return np.abs(results).max(axis=0)


@pytest.mark.parametrize("support", ["cantilever", "pinned", "fixed"])
@pytest.mark.parametrize("spread", ["point", "uniform"])
def test_the_beam_tables_against_pynite(calc, support, spread):
    positions = np.linspace(1e-6, 1 - 1e-6, 13) if spread == "point" else [None]
    moment, shear, deflection = np.max([beam(support, position) for position in positions], axis=0)
    tables = ("moment_coefficient", "shear_coefficient", "deflection_divisor")
    found = [calc(name, support=support, spread=spread) for name in tables]
    assert found == approx([moment, shear, 1 / deflection], rel=1e-4)


BAR = {"L": "20 in", "I": "2 in^4", "I_c": "2 in^4", "A": "2 in^2", "A_S": "0.5 in^2", "load_spread": "point"} | ELASTIC


@pytest.mark.parametrize("support", ["cantilever", "pinned", "fixed"])
def test_a_deflection_has_bending_and_shear(calc, support):
    """By virtual work, the shear is the whole load along a cantilever and half of it along a span."""
    position, shear = (1 - 1e-9, 1) if support == "cantilever" else (0.5, 0.5)
    expected = beam(support, position)[2] * 20**3 / (E * 2) + shear**2 * 20 / (G * 0.5)
    bar = BAR | {"support": support}
    assert calc("member_deflection", loaded="across", F="1 kip", H="0 kip", **bar) == approx(expected, rel=1e-4)
    post = bar | {"sigma_E": "100 ksi", "loaded": "along"}
    assert calc("member_deflection", F="0 kip", H="1 kip", **post) == approx(expected, rel=1e-4)


def test_an_offset_column_bends_as_the_secant_formula_says(calc):
    post = BAR | {"support": "cantilever", "loaded": "along", "member_form": "tube", "H": "0 kip", "e": "1 in"}
    expected = 1 / np.cos(20 * np.sqrt(160 / (E * 2))) - 1 + 160 * 20 / (E * 2)
    assert calc("member_deflection", F="160 kip", **post) == approx(expected, rel=0.02)


@pytest.mark.parametrize(("force", "verdict"), [(199, None), (201, "out-of-range")])
def test_a_buckled_member_has_no_deflection(run, force, verdict):
    found = run("calc", "hydrofoil/member_amplification", f"F={force} kip", "A=2 in^2", "sigma_E=100 ksi", "--json")
    assert found.json.get("verdict") == verdict


TEE = ("tee", 4, 4, 0.1, 0.1)
TEE_CENTRE, TEE_TORSION = 3.95, (4 + 3.9) * 0.1**3 / 3


@pytest.mark.parametrize("length", [100, 700, 2000])
def test_a_tee_bends_and_twists_as_a_column(calc, length):
    """A sine wave of sway and of twist about the shear centre, and the work of the stress on each cell's slope."""
    cells = Cells(*TEE)
    arm = cells.z - TEE_CENTRE
    stiffness = np.diag([E * cells.sum(cells.y**2) * (np.pi / length) ** 2, G * TEE_TORSION])
    work = [[cells.sum(1), cells.sum(arm)], [cells.sum(arm), cells.sum(arm**2 + cells.y**2)]]
    found = calc("member_euler_stress", L_e=f"{length} in", **cells.given, **ELASTIC)
    assert found == approx(eigvalsh(stiffness, work)[0], rel=1e-3)


@pytest.mark.parametrize(
    ("section", "centre", "torsion", "least"),
    [(TEE, TEE_CENTRE, TEE_TORSION, 0.9), (("flat-bar", 4, 0.1, 0.1), 2, (4 - 0.063) * 0.1**3 / 3, 0.999)],
)
def test_a_beam_buckles_sideways(calc, section, centre, torsion, least):
    """The same two waves, under the stresses of a uniform moment in the worse direction."""
    cells = Cells(*section)
    arm, stress = cells.z - centre, cells.height / (abs(cells.height).max() + STEP / 2)
    stiffness = np.diag([E * cells.sum(cells.y**2 + STEP**2 / 12) * (np.pi / 700) ** 2, G * torsion])
    work = [[0, cells.sum(stress * arm)], [cells.sum(stress * arm), cells.sum(stress * (arm**2 + cells.y**2))]]
    found = calc("member_local_stress", L_e="700 in", sigma_P="1000 ksi", **cells.given, **ELASTIC)
    assert least < found * abs(eigvalsh(work, stiffness)).max() < 1.001


@pytest.mark.parametrize(
    "section", [("flat-bar", 3, 0.05, 0.05), ("tee", 3, 6, 0.05, 0.05), ("angle", 4, 4, 0.05, 0.05)]
)
def test_a_stiffener_trips_about_its_toe(calc, section):
    """Thin walls, for which the overall depth is that to the middle of the flange."""
    cells = Cells(*section)
    polar, torsion = cells.sum(cells.y**2 + cells.z**2), cells.sum(0.05**2 / 3)
    assert calc("twisting_stress", **cells.given, **ELASTIC) == approx(G * torsion / polar, rel=0.02)


def test_a_flange_resists_tripping_by_bending_sideways(calc):
    cells = Cells("tee", 3, 6, 0.05, 0.05)
    stress = E * (np.pi / 50) ** 2 * cells.sum((cells.y * cells.z) ** 2) / cells.sum(cells.y**2 + cells.z**2)
    assert calc("warping_stress", L_b="50 in", E=f"{E} ksi", **cells.given) == approx(stress, rel=0.02)


@pytest.mark.parametrize("aspect", [1, 4])
def test_a_plate_buckles_in_shear(calc, aspect):
    """Ritz's method with a double sine series, on a plate of unit breadth, thickness and rigidity."""
    m, n = (each.ravel() for each in np.meshgrid(np.arange(1, 25), np.arange(1, 9)))

    def slope_on_sine(k):
        i, j = k[:, None], k[None, :]
        return np.where((i + j) % 2, 2 * i * j / (j**2 - i**2 + (i == j)), 0)

    bending = np.diag(np.pi**4 * aspect / 4 * ((m / aspect) ** 2 + n**2) ** 2)
    shear = 1 / eigvalsh(2 * slope_on_sine(m) * slope_on_sine(n).T, bending)[-1]
    found = calc("plate_elastic_shear", D="100 in*kip", b="10 in", L=f"{10 * aspect} in", t="1 in")
    assert found == approx(np.sqrt(3) * shear, rel=0.01)


def test_a_flange_trips_under_the_moments_of_a_fixed_ended_span(calc):
    """Ritz's method with sine waves of twist, since neighbouring spans trip to opposite sides."""
    x, n = (np.arange(2000) + 0.5) / 2000, np.arange(1, 20)
    slopes, moment = n[:, None] * np.cos(np.pi * n[:, None] * x), 1 - 6 * x + 6 * x**2
    factor = 1 / abs(eigvalsh(slopes * moment @ slopes.T / len(x), np.diag(n**4 / 2))).max()
    span = {"ends": "fixed", "sigma_J": "0 ksi", "sigma_W": "1 ksi", "L": "60 in"}
    assert 0.98 * factor < calc("bending_tripping_stress", L_b="60 in", **span) <= factor
    assert calc("bending_tripping_stress", L_b="15 in", **span) == approx(1)


def test_a_weaker_metal_or_a_slenderer_wall_never_raises_the_strength_in_bending(calc):
    """A quarter less yield strength once made the middle section compact, and doubled its margin."""
    steps = {"sigma_L": (100, 130, 250), "F_y": (27, 36), "F_u": (44, 58)}
    cases = [dict(zip(steps, each, strict=True)) for each in product(*steps.values())]
    found = [calc("bending_strength", **{key: f"{size} ksi" for key, size in each.items()}) for each in cases]
    assert all(np.diff(np.reshape(found, (3, 2, 2)), axis=axis).min() > -1e-9 for axis in range(3))
