"""A pod's buckling against the equations of a shell, and torsion against Prandtl's stress function."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import sparse
from scipy.linalg import eigh
from scipy.sparse.linalg import spsolve

from foil_support import worked


def buckling_strain(slenderness, bay):
    """Hoop stress over E for a closed tube of unit radius, simply supported at its frames. Sanders's strains.

    Each row holds the amplitudes along, around and out of the tube, for half a wave in the bay and n around it.
    """
    law, m = np.array([[1, 0.3, 0], [0.3, 1, 0], [0, 0, 0.35]]) / (1 - 0.3**2), math.pi / bay

    def with_lobes(n):
        stretch = np.array([[-m, 0, 0], [0, n, 1], [-n, m, 0]])
        bend = np.array([[0, 0, m**2], [0, n, n**2], [n / 2, 1.5 * m, 2 * m * n]])
        stiffness = stretch.T @ law @ stretch + bend.T @ law @ bend / (12 * slenderness**2)
        # The work of the hoop and axial forces, less that of a pressure which stays square to the wall.
        work = np.outer([0, 1, n], [0, 1, n]) + np.diag([0, 0, m**2 / 2]) - [[0, 0, -m], [0, 1, n], [-m, n, 1]]
        return 1 / eigh(work, stiffness, eigvals_only=True)[-1]

    return min(map(with_lobes, range(2, 40)))


def share_of_perfect_tube(wall, spacing):
    pod = {"E": "28500 ksi", "nu": 0.3, "d_P": "20 in", "t_P": f"{wall} in", "s_P": f"{spacing} in"}
    return worked("pod_elastic_stress", "ksi", **pod) / (28500 * buckling_strain(10 / wall, spacing / 10))


def test_the_shell_equations_give_the_buckling_pressure_of_a_ring():
    assert buckling_strain(40, 1e3) / 40 == approx(3 / (12 * (1 - 0.3**2) * 40**3), rel=1e-3)


@pytest.mark.parametrize("wall", [0.04, 0.1, 0.25])
def test_a_pod_is_given_about_half_the_buckling_stress_of_a_perfect_tube(wall):
    """Windenburg and Trilling smooth over the whole number of lobes, which matters most where there are two."""
    shares = [share_of_perfect_tube(wall, spacing) for spacing in (5, 12, 20, 40, 100, 150, 200, 300, 400, 4000)]
    assert 0.4 < min(shares) < max(shares) < 0.6
    assert shares[-1] == approx(0.5, rel=2e-3)


def torsion(chord, depth, wall, cells=150, is_box=False):
    """The constant, and the modulus at the middle of a face, by differences on a quarter. The hollow is one unknown."""
    dx, dz = chord / 2 / cells, depth / 2 / cells
    x, z = np.ix_((np.arange(cells + 1) + 0.5) * dx, (np.arange(cells + 1) + 0.5) * dz)
    lens, box = depth / 2 * (1 - (2 * x / chord) ** 2) - z, np.minimum(depth / 2 - z, chord / 2 - x)
    below_face = (box if is_box else lens).ravel()
    inside = np.flatnonzero(below_face > 0)
    unknowns = np.unique(np.where(below_face[inside] > wall, -1, inside), return_inverse=True)[1]
    spread = sparse.csr_matrix((np.ones(len(inside)), (inside, unknowns)), shape=(len(below_face), unknowns.max() + 1))
    steps = sparse.diags([-1.0, 1.0], [0, 1], shape=(cells, cells + 1))
    laplacian = sparse.kronsum(steps.T @ steps / dz**2, steps.T @ steps / dx**2)
    function = spread @ spsolve((spread.T @ laplacian @ spread).tocsc(), spread.T @ np.full(len(below_face), 2.0))
    constant = 8 * function.sum() * dx * dz
    return constant, constant / (function[cells - 1] / dz)


@pytest.mark.parametrize("chord", [30, 120])
@pytest.mark.parametrize(("wall", "least"), [(0.4, 0.7), (1, 0.7), (2.5, 0.7), (5, 0.9)])
def test_a_lens_is_given_no_more_than_its_torsion_modulus(chord, wall, least):
    found = worked("lens_torsion_modulus", "in^3", c=f"{chord} in", d="10 in", t=f"{wall} in")
    assert least < found / torsion(chord, 10, wall)[1] <= 1


@pytest.mark.parametrize("chord", [40, 120])
@pytest.mark.parametrize("wall", [0.4, 1, 2.5, 5])
def test_the_torsion_constant_of_a_lens(chord, wall):
    found = worked("lens_torsion_constant", "in^4", c=f"{chord} in", d="10 in", wall=f"{wall} in")
    assert 0.85 < found / torsion(chord, 10, wall)[0] <= 1.01


@pytest.mark.parametrize("depth", [6, 18])
@pytest.mark.parametrize(("wall", "least"), [(0.3, 0.9), (0.6, 0.85), (1.5, 0.7), (3, 0.75)])
def test_a_box_is_given_no_more_than_its_torsion_modulus(depth, wall, least):
    found = worked("member_torsion_modulus", "in^3", form="box", d_B=f"{depth} in", b_B="6 in", t_B=f"{wall} in")
    assert least < found / torsion(depth, 6, wall, is_box=True)[1] <= 1
