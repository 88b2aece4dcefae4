"""The stiffeners of an irregular deck, each loaded in turn by patches on it and on its neighbours."""

from functools import lru_cache

import numpy as np

from scantling.mechanics.beam_line import CUBIC_FIT, MOMENT, SAMPLES, UP
from scantling.mechanics.frame import Influence, MovingLoad
from scantling.mechanics.grid import Grid, Layout, listed_layout, sorted_members
from scantling.mechanics.registry import Floats, OutOfRange, method

# Where the middle of a patch is tried in each span, besides hard against either support. The worst place is near
# the middle unless a beam is soft.
_PLACES = np.concatenate([np.linspace(0.05, 0.25, 5), np.linspace(0.3, 0.7, 17), np.linspace(0.75, 0.95, 5)])
_GAUSS = np.array([-0.5, 0.5]) / np.sqrt(3)


class Stiffeners:
    """The influence lines of each stiffener's moments at the beams. The rest of it follows by statics."""

    def __init__(self, layout: Layout) -> None:
        grid = Grid(layout)
        self.lengths = np.diff(grid.xs)
        lines, count = list(grid.stiffeners.values()), len(grid.stiffeners)
        members = np.array([line.members for line in lines])
        weight, cubics, uniform = MovingLoad(grid.structure, UP, members.ravel()), [], []
        for number, line in enumerate(lines):
            influence = Influence(grid.structure, MOMENT, *line.locate(grid.xs))
            # An edge stiffener is its own neighbour: it keeps the load that has nowhere to go.
            loaded = members[np.clip([number - 1, number, number + 1], 0, count - 1)]
            samples = MovingLoad(grid.structure, UP, loaded.repeat(len(SAMPLES)), np.tile(SAMPLES, loaded.size))
            cubics.append(influence.of(samples).reshape(len(grid.xs), *loaded.shape, -1) @ CUBIC_FIT.T)
            uniform.append(influence.of(weight).reshape(len(grid.xs), count, -1).sum(axis=2))
        # By stiffener and beam; then by loaded neighbour, span and power, or by loaded stiffener.
        self._cubics, self._uniform = np.array(cubics), np.array(uniform)

    def effects(
        self, loads: Floats, length: float, weights: Floats, span: int, starts: Floats
    ) -> tuple[Floats, Floats]:
        """Greatest moment and shear in each stiffener, with its patch in one span at any of these distances along it.

        Row i of `loads` holds the patch loads before, on and after stiffener i while it is the one in question.
        """
        size = self.lengths[span]
        # Two Gauss points integrate a cubic influence line over the patch exactly.
        points = (starts + length * (0.5 + _GAUSS[:, None])) / size
        powers = (points ** np.arange(len(SAMPLES))[:, None, None]).mean(axis=1)
        own, weight = loads[:, 1:2].copy(), weights[:, None]
        own[0] += loads[0, 0]
        own[-1] += loads[-1, 2]
        # By stiffener, beam and place of the patch.
        at_beams = np.einsum("ibnp,in->ibp", self._cubics[:, :, :, span], loads) @ powers
        at_beams += (self._uniform @ weights)[..., None]

        turning, half = np.diff(at_beams, axis=1) / self.lengths[:, None], (weight * self.lengths / 2)[..., None]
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


# Every load case of a deck shares its grid.
_solved = lru_cache(maxsize=2)(Stiffeners)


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
    layout = listed_layout(
        sorted_members(stiffeners, stiffener_inertias, stiffeners_fixed, "stiffeners"),
        sorted_members(beams, beam_inertias, beams_fixed, "beams"),
        supports,
    )
    if length > np.diff(layout.beams.positions).min() * (1 + 1e-9):
        raise OutOfRange("the patch is longer than the shortest span")
    order, grid = np.argsort(stiffeners), _solved(layout)
    worst = np.zeros((2, len(order)))
    for one_side, other_side in ((lesser, greater), (greater, lesser)):
        loads = np.column_stack([one_side, own, other_side])[order]
        for span, size in enumerate(grid.lengths):
            starts = np.clip([0, size, *(_PLACES * size - length / 2)], 0, size - length)
            worst = np.maximum(worst, grid.effects(loads, length, weights[order], span, starts))
    moment, shear = worst[:, np.argsort(order)]
    return {"moment": moment, "shear": shear}
