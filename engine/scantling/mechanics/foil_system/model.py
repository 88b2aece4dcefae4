"""A foil system's geometry, and the frame that follows from it. x runs aft, y to starboard and z up from the hull."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from math import tan
from typing import NamedTuple

import numpy as np

from scantling.mechanics.frame import Frame, Freedom, LoadCases, Material, Section, Statics, Structure, buckling_modes
from scantling.mechanics.frame.elements import Indices
from scantling.mechanics.registry import Floats, OutOfRange

AFT, STARBOARD, UP = np.eye(3)
_SIDES = {-1: "port ", 1: "starboard "}


class Cut(NamedTuple):
    """A section square to a blade. `chord` is streamwise, and `water` is the added mass of a unit of unswept length."""

    chord: float
    area: float
    inertia: float
    chord_inertia: float
    torsion_constant: float
    shear_area: float
    water: float


class Blade(NamedTuple):
    """A foil or strut, by evenly spaced cuts from its root. Lift acts `arm` chords from the axis."""

    material: Material
    cuts: tuple[Cut, ...]
    arm: float


@dataclass(frozen=True)
class FoilSystem:
    """A T if `strut_spacing` is zero. Sweep and dihedral are the tips'; between struts the foil is as at its root.

    `foot_mass` is a strut's share of the whole mass, less an upright strut of its root section. `attachment` is the
    stiffness of the hull at each strut in roll, pitch and yaw.
    """

    span: float
    strut_spacing: float
    depth: float
    sweep: float
    dihedral: float
    rake: float
    foil: Blade
    strut: Blade
    foot_mass: float
    pod_water: float
    pod_length: float
    attachment: tuple[float, float, float]


class Span(NamedTuple):
    """A straight run of members from its root. Their own z is its `normal`. `breadth` is its length across the flow."""

    nodes: Indices
    members: Indices
    normal: Floats
    chords: Floats
    arm: float
    length: float
    breadth: float

    @property
    def nose_up(self) -> Floats:
        """The axis about which a turn adds lift along the normal."""
        return np.cross(self.normal, AFT)


class FoilFrame:
    """`tips` and `struts` go from port to starboard. So does the one span in `between`, which a T lacks."""

    def __init__(self, system: FoilSystem) -> None:
        self.system, self._frame = system, Frame()
        half, reach = system.strut_spacing / 2, (system.span - system.strut_spacing) / 2
        if not (half >= 0 and reach > 0):
            raise OutOfRange("a strut stands outside the span of its foil")
        if reach * tan(system.dihedral) >= system.depth:
            raise OutOfRange("the dihedral takes the foil's tips up to the hull's baseline")
        self.struts = [self._strut(side * half, _SIDES.get(side, "")) for side in ((-1, 1) if half else (0,))]
        self.feet = [int(strut.nodes[-1]) for strut in self.struts]
        self.tips = [self._tip(side, reach) for side in _SIDES]
        uniform = system.foil._replace(cuts=system.foil.cuts[:1] * len(system.foil.cuts))
        self.between = [self._span(port, starboard, uniform, UP, "the foil") for port, starboard in pairwise(self.feet)]
        self._load_the_feet()
        self.places = np.array(self._frame.nodes)
        self.structure = Structure(self._frame)

    @property
    def foil(self) -> list[Span]:
        return [*self.tips, *self.between]

    def buckling_load(self) -> float:
        """The upward force at the foot of each strut under which the frame buckles."""
        loads = LoadCases(self.structure)
        loads.add_node_load(0, self.feet, UP)
        return float(buckling_modes(Statics(loads)).values[0])

    def _strut(self, y: float, side: str) -> Span:
        system, frame = self.system, self._frame
        root = frame.add_node(0, y, 0, f"the {side}strut")
        frame.hold(root, (Freedom.X, Freedom.Y, Freedom.Z))
        for freedom, stiffness in zip((Freedom.RX, Freedom.RY, Freedom.RZ), system.attachment, strict=True):
            frame.add_spring(root, freedom, stiffness)
        foot = frame.add_node(system.depth * tan(system.rake), y, -system.depth, f"the {side}strut's foot")
        return self._span(root, foot, system.strut, STARBOARD, f"the {side}strut")

    def _tip(self, side: int, reach: float) -> Span:
        root, name = self.feet[-1 if side > 0 else 0], f"the foil's {_SIDES[side]}tip"
        run = reach * np.array([tan(self.system.sweep), side, tan(self.system.dihedral)])
        x, y, z = self._frame.nodes[root] + run
        normal = side * np.cross(AFT, run)
        end = self._frame.add_node(x, y, z, name)
        return self._span(root, end, self.system.foil, normal / np.linalg.norm(normal), name)

    def _span(self, first: int, last: int, blade: Blade, normal: Floats, name: str) -> Span:
        frame, cuts = self._frame, np.array(blade.cuts)
        places = np.linspace(frame.nodes[first], frame.nodes[last], len(cuts))
        nodes = [first, *(frame.add_node(x, y, z, name) for x, y, z in places[1:-1]), last]
        run = places[-1] - places[0]
        length, breadth = float(np.linalg.norm(run)), float(np.linalg.norm(run[1:]))
        members = []
        # Properties go as powers of the size, so the geometric mean stands for a tapered piece.
        for (start, end), mean in zip(pairwise(nodes), np.sqrt(cuts[:-1] * cuts[1:]), strict=True):
            cut, square = Cut(*mean), (breadth / length) ** 2
            # Along its chord a blade shears as a rectangle does.
            shear_areas = 5 / 6 * cut.area, cut.shear_area
            section = Section(cut.area, cut.inertia, cut.chord_inertia, cut.torsion_constant, *shear_areas)
            # A flat plate's added inertia in twist is c^2 / 32 of its added mass.
            water = (0.0, 0.0, square * cut.water, square**2 * cut.water * cut.chord**2 / 32)
            members.append(frame.add_member(start, end, section, blade.material, tuple(normal), water))
        return Span(np.array(nodes), np.array(members), normal, cuts[:, 0], blade.arm, length, breadth)

    def _load_the_feet(self) -> None:
        """What the members leave of the mass is spread along the pod at each foot, as the pod's water is."""
        system, members, strut = self.system, self._frame.members, self.system.strut
        metal = sum(
            span.length / len(span.members) * members[each].section.area * members[each].material.density
            for span in (*self.foil, *self.struts)
            for each in span.members
        )
        whole = system.foot_mass + strut.material.density * strut.cuts[0].area * system.depth
        mass = max(whole - metal / len(self.feet), 0)
        water, spread = system.pod_water, system.pod_length**2 / 12
        for foot in self.feet:
            self._frame.add_mass(foot, mass, (0, mass * spread, mass * spread))
            self._frame.add_water(foot, (0, water, water), (0, water * spread, water * spread))


@lru_cache(maxsize=16)
def frame_of(system: FoilSystem) -> FoilFrame:
    """Assembled and factorised once, for all of a system's loads and modes."""
    return FoilFrame(system)


def at_cuts(end_forces: Floats, span: Span) -> Floats:
    """The six forces at each cut of a span, from those at the ends of all members. Further indices are kept."""
    ends = end_forces[span.members]
    return np.concatenate([-ends[:, :6], ends[-1:, 6:]])
