"""A mast, or legs under a rigid load, as a frame that sways. z is up, and a load may come from any side."""

from dataclasses import dataclass, replace
from itertools import pairwise, product
from math import inf, pi

import numpy as np

from scantling.mechanics.frame import (
    Frame,
    Freedom,
    LoadCases,
    Material,
    Mechanism,
    Section,
    Statics,
    Structure,
    buckling_modes,
)
from scantling.mechanics.registry import Floats, OutOfRange, method

MAX_UPRIGHTS = MAX_STAYS = 48
_HEADINGS = np.radians(np.arange(0, 360, 5))
_MAST_PIECES, _LEG_PIECES = 12, 4
# How much stiffer than a leg the load on top of it is.
_RIGID = 1e3
_SIDEWAYS = (1.0, 0.0, 0.0)
_HINGE = {Freedom.RY: 0.0, Freedom.RZ: 0.0}
_GEOMETRY = {
    **dict.fromkeys(("count", "fixed_foot", "fixed_top", "stay_count", "braced", "poisson_ratio"), ""),
    **dict.fromkeys(("length", "base_width", "load_height", "prop_height", "stay_height", "stay_spread"), "m"),
    **{"modulus": "Pa", "area": "m^2", "shear_area": "m^2", "inertia": "m^4", "cross_inertia": "m^4"},
    "tie_rigidity": "N",
}


@dataclass(frozen=True)
class Uprights:
    """Two or more stand in two rows, `base_width` apart both ways. A tie is a stay or a diagonal, and cannot push."""

    count: float
    length: float
    base_width: float
    load_height: float
    fixed_foot: float
    fixed_top: float
    modulus: float
    poisson_ratio: float
    area: float
    shear_area: float
    inertia: float
    cross_inertia: float
    prop_height: float
    stay_count: float
    stay_height: float
    stay_spread: float
    braced: float
    tie_rigidity: float

    def plan(self) -> Floats:
        """The feet, in order round the outside, from their centroid."""
        near, far = (np.arange(each) - (each - 1) / 2 for each in ((self.count + 1) // 2, self.count // 2))
        feet = self.base_width * np.array([*((0, y) for y in near), *((1, y) for y in far[::-1])], dtype=float)
        return np.asarray(feet - feet.mean(axis=0))

    def extremes(self) -> list["Uprights"]:
        """Which way a section faces is not known, so it is taken as its stiffest all round, and then as its softest."""
        least, most = sorted((self.inertia, self.cross_inertia))
        return [replace(self, inertia=most, shear_area=inf), replace(self, inertia=least)]


class _Model:
    """`pieces` are the members that make up the uprights, and `ends` the heights of their ends over the length."""

    def __init__(self, uprights: Uprights) -> None:
        if uprights.count > MAX_UPRIGHTS or uprights.stay_count > MAX_STAYS:
            raise OutOfRange(f"a frame has at most {MAX_UPRIGHTS} legs or stays; give the member an analysis")
        self._uprights, self._frame = uprights, Frame()
        self._material = Material(uprights.modulus, uprights.modulus / (2 * (1 + uprights.poisson_ratio)))
        # Two holds closer than this are one, since a sliver of a member between them would spoil the arithmetic.
        marks = {round(each / uprights.length, 3) for each in (uprights.prop_height, uprights.stay_height)}
        spans = pairwise(sorted({0, 1, *marks}))
        pieces = _MAST_PIECES if uprights.count == 1 else _LEG_PIECES
        self._levels = np.array([0, *(each for span in spans for each in np.linspace(*span, pieces + 1)[1:])])
        self.pieces: list[int] = []
        self.ties: list[int] = []
        columns = [self._add_upright(x, y) for x, y in uprights.plan()]
        self.ends = np.tile([self._levels[:-1], self._levels[1:]], len(columns))
        self.loaded = self._add_load([each[-1] for each in columns])
        for angle in 2 * pi * np.arange(uprights.stay_count) / max(uprights.stay_count, 1):
            anchor = self._frame.add_node(uprights.stay_spread * np.cos(angle), uprights.stay_spread * np.sin(angle), 0)
            self._frame.hold(anchor)
            self._add_tie(anchor, self._at(columns[0], uprights.stay_height))
        sides = pairwise(columns + columns[:1] if len(columns) > 2 else columns)
        for one, other in sides if uprights.braced else ():
            self._add_tie(one[0], other[-1])
            self._add_tie(other[0], one[-1])
        try:
            self.structure = Structure(self._frame)
        except Mechanism as free:
            raise Mechanism(
                "it is a mechanism: with pinned ends, nothing keeps the top from swaying. "
                "Give the member's stays, bracing or prop, or fix its feet"
            ) from free

    def _at(self, column: list[int], height: float) -> int:
        return column[int(np.abs(self._levels - height / self._uprights.length).argmin())]

    def _add_upright(self, x: float, y: float) -> list[int]:
        each, frame = self._uprights, self._frame
        section = Section(each.area, each.inertia, each.inertia, 2 * each.inertia, each.shear_area, each.shear_area)
        nodes = [frame.add_node(x, y, level * each.length) for level in self._levels]
        self.pieces += [frame.add_member(*ends, section, self._material, _SIDEWAYS) for ends in pairwise(nodes)]
        frame.hold(nodes[0], (way for way in Freedom if each.fixed_foot or way not in (Freedom.RX, Freedom.RY)))
        if each.count > 1 and not each.fixed_top:
            # Two legs must hold their load upright across the line between them.
            frame.join(self.pieces[-1], 1, _HINGE if each.count > 2 else {Freedom.RY: 0.0})
        if each.prop_height:
            frame.hold(self._at(nodes, each.prop_height), (Freedom.X, Freedom.Y))
        return nodes

    def _add_load(self, tops: list[int]) -> int:
        """A rigid deck across the tops, and a rigid post from it up to the node that is loaded."""
        each, frame = self._uprights, self._frame
        size = max(each.base_width, each.load_height, (each.inertia / each.area) ** 0.5)
        area = _RIGID * each.area * size / each.length
        rigid = Section(area, area * size**2, area * size**2, area * size**2)
        middle = tops[0] if len(tops) == 1 else frame.add_node(0, 0, each.length)
        for top in tops if len(tops) > 1 else ():
            frame.add_member(top, middle, rigid, self._material)
        if each.load_height < 1e-3 * size:
            return middle
        loaded = frame.add_node(0, 0, each.length + each.load_height)
        frame.add_member(middle, loaded, rigid, self._material, _SIDEWAYS)
        return loaded

    def _add_tie(self, foot: int, head: int) -> None:
        each = self._uprights
        section = Section(each.tie_rigidity / each.modulus, 1e-6 * each.inertia, 1e-6 * each.inertia, 0)
        self.ties.append(self._frame.add_member(foot, head, section, self._material))
        for end in (0, 1):
            self._frame.join(self.ties[-1], end, _HINGE)

    def add_shortenings(self, loads: LoadCases, first: int) -> Floats:
        """A case for each tie, in which it is a unit too short. Returns the pull with which it draws its ends in."""
        elements = self.structure.elements
        pulls = self._uprights.tie_rigidity / elements.lengths[self.ties]
        for case, (tie, pull) in enumerate(zip(self.ties, pulls, strict=True), start=first):
            member, force = self._frame.members[tie], pull * elements.axes[tie, 0]
            loads.add_node_load(case, [member.start, member.end], [force, -force])
        return np.asarray(pulls)


def _slack(stiffness: Floats, tensions: Floats) -> Floats:
    """How loose each tie hangs in each case: just enough that none pushes, which is the state of least energy."""
    from scipy.linalg import cholesky, solve_triangular
    from scipy.optimize import nnls

    root = cholesky((stiffness + stiffness.T) / 2 + 1e-7 * np.abs(stiffness).max() * np.eye(len(stiffness)))
    return np.array([nnls(root, each)[0] for each in -solve_triangular(root, tensions, trans="T").T]).T


def _response(model: _Model, down: float, across: float, own_down: float, own_across: Floats) -> dict[str, float]:
    loads = LoadCases(model.structure, 3 + len(model.ties))
    for case, way in enumerate(np.eye(3)):
        loads.add_node_load(case, model.loaded, way * (across, across, -down))
        lines = np.interp(model.ends, (0, 1), own_across if case < 2 else (-own_down, -own_down))
        loads.add_line_load(case, model.pieces, *(lines[..., None] * way))
    pulls = model.add_shortenings(loads, 3)
    statics = Statics(loads)
    # How much of each of those cases there is in each heading, with the vertical load down and then up.
    shares = np.array([(np.cos(angle), np.sin(angle), sense) for sense, angle in product((1, -1), _HEADINGS)]).T
    tension = 0.0
    if model.ties:
        forces = statics.member_force(Freedom.X, model.ties, 0) + np.pad(np.diag(pulls), ((0, 0), (3, 0)))
        shares = np.vstack([shares, _slack(forces[:, 3:], forces[:, :3] @ shares)])
        tension = (forces @ shares).max()

    def greatest(*ways: Freedom) -> float:
        parts = [[statics.member_force(way, model.pieces, place) for place in (0, 0.5, 1)] for way in ways]
        return float(np.linalg.norm(np.array(parts) @ shares, axis=0).max())

    return {
        "axial": greatest(Freedom.X),
        "shear": greatest(Freedom.Y, Freedom.Z),
        "moment": greatest(Freedom.RY, Freedom.RZ),
        "deflection": np.linalg.norm(statics.displacements[:, :3] @ shares, axis=1).max(),
        "tension": max(tension, 0),
    }


@method(
    results={"axial": "N", "shear": "N", "moment": "N*m", "deflection": "m", "tension": "N"},
    numbers=_GEOMETRY | {"down": "N", "across": "N", "own_down": "N/m", "own_at_foot": "N/m", "own_at_top": "N/m"},
)
def swaying_frame(
    down: float, across: float, own_down: float, own_at_foot: float, own_at_top: float, **geometry: float
) -> dict[str, float]:
    """A mast or legs as a space frame: the greatest forces anywhere in them, with the load from its worst side.

    The loads are for each upright: at the height of what they carry, and along them from their own mass.
    """
    count, own_across = geometry["count"], np.array([own_at_foot, own_at_top])
    models = map(_Model, Uprights(**geometry).extremes())
    found = [_response(each, count * down, count * across, own_down, own_across) for each in models]
    return {name: max(each[name] for each in found) for name in found[0]}


@method(results={"length": "m"}, numbers=_GEOMETRY | {"own_share": ""})
def sway_buckling(own_share: float, **geometry: float) -> dict[str, float]:
    """The length of a pinned column that buckles under the same force as the frame's uprights, from its eigenvalue.

    `own_share` of the load is spread along the uprights. Ties are counted by the least share that any sway draws tight.
    """
    uprights = Uprights(**geometry).extremes()[1]
    share = 1 / 3 if uprights.stay_count % 2 else 1 / 2
    model = _Model(replace(uprights, tie_rigidity=share * uprights.tie_rigidity))
    loads = LoadCases(model.structure)
    loads.add_node_load(0, model.loaded, (0, 0, (own_share - 1) * uprights.count))
    loads.add_line_load(0, model.pieces, (0, 0, -own_share / uprights.length))
    statics = Statics(loads)
    force = buckling_modes(statics).values[0] * -statics.member_force(Freedom.X, model.pieces, 0).min()
    return {"length": pi * (uprights.modulus * uprights.inertia / force) ** 0.5}
