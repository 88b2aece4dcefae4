"""A plane grid of continuous stiffeners on continuous beams, by the stiffness method.

Members bend and do not twist, and all have one modulus, which therefore cancels. Each member is condensed to the
deflections at its crossings, so the only unknown at a crossing is its deflection.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from scantling.methods.registry import Floats, OutOfRange, method
from scantling.methods.spans import Spans, in_order

MOST_CROSSINGS = 2000
# A stiffener within this share of the least spacing from a support stands on it.
_SAME_LINE = 1e-3
# Where the middle of a patch is tried in each span, besides hard against either support. The worst place is near
# the middle unless a beam is soft.
_PLACES = np.concatenate([np.linspace(0.05, 0.25, 5), np.linspace(0.3, 0.7, 17), np.linspace(0.75, 0.95, 5)])
_GAUSS = np.array([-0.5, 0.5]) / np.sqrt(3)


def _stiffness(member: Spans) -> Floats:
    """Forces at a member's crossings from deflections there, for a unit moment of inertia."""
    return np.asarray(-6 * member.kink @ member.solution @ member.kink)


class Members(NamedTuple):
    positions: tuple[float, ...]
    inertias: tuple[float, ...]
    fixed_ends: bool


class Grid:
    """Positions rise. A beam with no inertia is a bulkhead, and so is every line of `supports` under the beams."""

    def __init__(self, stiffeners: Members, beams: Members, supports: tuple[float, ...]) -> None:
        across, lines = np.array(stiffeners.positions), np.array(supports)
        stiffener_inertias, beam_inertias = np.array(stiffeners.inertias), np.array(beams.inertias)
        self.along = Spans(np.array(beams.positions), stiffeners.fixed_ends)
        count, crossings = len(across), len(beam_inertias)
        coincide = np.abs(across[:, None] - lines) <= _SAME_LINE * np.diff(across).min()
        nodes = np.sort(np.concatenate([across, lines[~coincide.any(axis=0)]]))
        own = np.searchsorted(nodes, across)
        beam = _stiffness(Spans(nodes, beams.fixed_ends))[np.ix_(own, own)]
        matrix = np.kron(np.diag(stiffener_inertias), _stiffness(self.along)) + np.kron(beam, np.diag(beam_inertias))
        free = np.flatnonzero(~coincide.any(axis=1)[:, None] & (beam_inertias > 0))
        flexibility = np.zeros_like(matrix)
        flexibility[np.ix_(free, free)] = np.linalg.inv(matrix[np.ix_(free, free)])
        # settling[i, j] gives stiffener i's moments at the beams, from forces at stiffener j's crossings.
        bending = 6 * self.along.solution @ self.along.kink
        blocks = flexibility.reshape(count, crossings, count, crossings).transpose(0, 2, 1, 3)
        self.settling = stiffener_inertias[:, None, None, None] * (bending @ blocks)

    def effects(
        self, loads: Floats, length: float, weights: Floats, span: int, starts: Floats
    ) -> tuple[Floats, Floats]:
        """Greatest moment and shear in each stiffener, with its patch in one span at any of these distances along it.

        Row i of `loads` holds the patch load on every stiffener while stiffener i is the one in question.
        """
        along, size = self.along, self.along.lengths[span]
        # Two Gauss points integrate a cubic influence line over the patch exactly.
        points = along.supports[span] + starts + length * (0.5 + _GAUSS[:, None])
        rigid = sum(along.support_moments(each) for each in points) / 2
        forces = sum(along.reactions(each) for each in points) / 2
        own, weight = np.diag(loads)[:, None], weights[:, None]
        dead = weight * along.uniform_moments + np.einsum(
            "ijab,j,b->ia", self.settling, weights, along.uniform_reactions
        )
        # By stiffener, beam and place of the patch.
        at_beams = own[..., None] * rigid + np.einsum("ijab,ij->iab", self.settling, loads) @ forces + dead[..., None]

        turning, half = along.slope @ at_beams, (weight * along.lengths / 2)[..., None]
        first, last = turning + half, turning - half
        share = (starts + length / 2) / size
        first[:, span] += own * (1 - share)
        last[:, span] -= own * share
        # The sagging moment peaks under the patch, where the shear passes through zero.
        reach = np.clip((first[:, span] - weight * starts) / (own / length + weight), 0, length)
        x = starts + reach
        sagging = at_beams[:, span] + first[:, span] * x - weight * x**2 / 2 - own * reach**2 / (2 * length)
        moment = np.maximum(sagging.max(axis=1), np.abs(at_beams).max(axis=(1, 2)))
        return moment, np.maximum(np.abs(first), np.abs(last)).max(axis=(1, 2))


def _shared_out(own: Floats, one_side: Floats, other_side: Floats) -> Floats:
    """Each stiffener's three loads as a row of a matrix. An edge stiffener keeps the load that has nowhere to go."""
    rows = np.arange(len(own))
    loads = np.diag(own)
    loads[rows, np.maximum(rows - 1, 0)] += one_side
    loads[rows, np.minimum(rows + 1, rows[-1])] += other_side
    return loads


# Every load case of a deck shares its grid.
_grid = lru_cache(maxsize=2)(Grid)


@method(
    results={"moment": "N*m", "shear": "N"},
    numbers={"length": "m", "stiffeners_fixed": "", "beams_fixed": ""},
    lists={
        "stiffeners": "m",
        "stiffener_inertias": "m^4",
        "weights": "N/m",
        "own": "N",
        "lesser": "N",
        "greater": "N",
        "beams": "m",
        "beam_inertias": "m^4",
        "supports": "m",
    },
    along={"moment": "stiffeners", "shear": "stiffeners"},
)
def grillage(
    length: float,
    stiffeners_fixed: float,
    beams_fixed: float,
    stiffeners: Floats,
    stiffener_inertias: Floats,
    weights: Floats,
    own: Floats,
    lesser: Floats,
    greater: Floats,
    beams: Floats,
    beam_inertias: Floats,
    supports: Floats,
) -> dict[str, Floats]:
    """Greatest moment and shear in each stiffener of a grid, under a patch on it and one on each neighbour.

    The patches are moved through every span, with the greater neighbouring load on either side.
    """
    across, along = in_order(stiffeners, "stiffeners"), in_order(beams, "beams")
    supports = in_order(supports, "supports")
    slack = _SAME_LINE * np.diff(across).min()
    if across[0] < supports[0] - slack or across[-1] > supports[-1] + slack:
        raise OutOfRange("a stiffener lies outside the outermost supports of the beams")
    if len(across) * len(along) > MOST_CROSSINGS:
        raise OutOfRange(f"the grid has more than {MOST_CROSSINGS:,} crossings")
    if length > np.diff(along).min() * (1 + 1e-9):
        raise OutOfRange("the patch is longer than the shortest span")
    order = np.argsort(stiffeners)
    grid = _grid(
        Members(tuple(across), tuple(stiffener_inertias[order]), bool(stiffeners_fixed)),
        Members(tuple(along), tuple(beam_inertias[np.argsort(beams)]), bool(beams_fixed)),
        tuple(supports),
    )
    worst = np.zeros((2, len(across)))
    for one_side, other_side in ((lesser, greater), (greater, lesser)):
        loads = _shared_out(own[order], one_side[order], other_side[order])
        for span, size in enumerate(grid.along.lengths):
            starts = np.clip([0, size, *(_PLACES * size - length / 2)], 0, size - length)
            worst = np.maximum(worst, grid.effects(loads, length, weights[order], span, starts))
    moment, shear = worst[:, np.argsort(order)]
    return {"moment": moment, "shear": shear}
