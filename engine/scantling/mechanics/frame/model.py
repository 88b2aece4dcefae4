"""What a frame is made of: nodes, members, supports, springs and masses."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from math import inf
from typing import NamedTuple

Vector = tuple[float, float, float]


class Freedom(IntEnum):
    """Movement along an axis or rotation about it. It also indexes the six parts of a displacement or a force."""

    X = 0
    Y = 1
    Z = 2
    RX = 3
    RY = 4
    RZ = 5


EVERY_FREEDOM = tuple(Freedom)


class Material(NamedTuple):
    """A member's elastic constants."""

    modulus: float
    shear_modulus: float
    density: float = 0.0


class Section(NamedTuple):
    """In a member's own axes, with x along it. A shear area of infinity leaves out shear deformation that way."""

    area: float
    inertia_y: float
    inertia_z: float
    torsion_constant: float
    shear_area_y: float = inf
    shear_area_z: float = inf


class Member(NamedTuple):
    start: int
    end: int
    section: Section
    material: Material
    up: Vector
    added_mass: tuple[float, float, float, float]


@dataclass
class Frame:
    """The nodes, members, supports and masses of a structure, as they are described."""

    nodes: list[Vector] = field(default_factory=list)
    names: dict[int, str] = field(default_factory=dict)
    members: list[Member] = field(default_factory=list)
    # The stiffness of a joint, by member and then by its twelve end freedoms.
    joints: dict[int, dict[int, float]] = field(default_factory=dict)
    # These four go by a freedom's number in the whole frame, six to a node.
    held: set[int] = field(default_factory=set)
    springs: list[tuple[int, float]] = field(default_factory=list)
    masses: list[tuple[int, float]] = field(default_factory=list)
    added_masses: list[tuple[int, float]] = field(default_factory=list)

    def add_node(self, x: float, y: float, z: float, name: str = "") -> int:
        """The name is for the message about a mechanism."""
        if name:
            self.names[len(self.nodes)] = name
        self.nodes.append((x, y, z))
        return len(self.nodes) - 1

    def add_member(
        self,
        start: int,
        end: int,
        section: Section,
        material: Material,
        up: Vector = (0.0, 0.0, 1.0),
        added_mass: tuple[float, float, float, float] = (0.0, 0.0, 0.0, 0.0),
    ) -> int:
        """Its own z axis points as nearly `up` as it can.

        `added_mass`, for a unit of length, resists vibration along its x, y and z and in twist. It has no weight.
        """
        self.members.append(Member(start, end, section, material, up, added_mass))
        return len(self.members) - 1

    def join(self, member: int, end: int, stiffness: Mapping[Freedom, float]) -> None:
        """Put springs, in the member's own axes, between its start (0) or end (1) and the node. Zero is a release."""
        self.joints.setdefault(member, {}).update({6 * end + freedom: each for freedom, each in stiffness.items()})

    def hold(self, node: int, freedoms: Iterable[Freedom] = EVERY_FREEDOM) -> None:
        self.held.update(6 * node + freedom for freedom in freedoms)

    def add_spring(self, node: int, freedom: Freedom, stiffness: float) -> None:
        """Between the node and the ground."""
        self.springs.append((6 * node + freedom, stiffness))

    def add_mass(self, node: int, mass: float, rotary_inertia: Vector = (0.0, 0.0, 0.0)) -> None:
        self.masses += enumerate((mass, mass, mass, *rotary_inertia), start=6 * node)

    def add_water(self, node: int, masses: Vector, rotary_inertia: Vector = (0.0, 0.0, 0.0)) -> None:
        """Added mass along each axis and about it. It resists vibration, and has no weight."""
        self.added_masses += enumerate((*masses, *rotary_inertia), start=6 * node)
