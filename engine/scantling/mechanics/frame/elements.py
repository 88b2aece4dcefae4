"""The matrices of all members at once: Timoshenko beams with St Venant torsion, loaded at the shear centre."""

import numpy as np
from numpy.typing import NDArray

from scantling.mechanics.frame.model import Frame
from scantling.mechanics.registry import Floats, OutOfRange

Indices = NDArray[np.intp]

# For bending along y and along z: the end freedoms, the rotation's own freedom, and its sign against the slope.
_PLANES = (([1, 5, 7, 11], 5, 1.0), ([2, 4, 8, 10], 4, -1.0))
_INNER = np.array([-1, 1, 1, -1])
_POINTS = np.array([-1, -1, 1, 1]) * np.sqrt((3 - 2 * _INNER * 1.2**0.5) / 7)
_WEIGHTS = (18 + _INNER * 30**0.5) / 36
# Gauss's fractions of a length and their weights, exact to the seventh degree.
GAUSS = tuple(zip((_POINTS + 1) / 2, _WEIGHTS / 2, strict=True))


def _own_axes(along: Floats, up: Floats) -> Floats:
    sideways = np.cross(up, along)
    size = np.linalg.norm(sideways, axis=1, keepdims=True)
    if size.min() < 1e-6:
        raise OutOfRange("a member lies along the direction that is to be its up")
    sideways /= size
    return np.stack([along, sideways, np.cross(along, sideways)], axis=1)


class Elements:
    """Every array has a row for each member. A matrix is in the member's own axes until `to_global` turns it."""

    def __init__(self, frame: Frame) -> None:
        starts, ends, sections, materials, ups, added = zip(*frame.members, strict=True)
        nodes, places = np.array([starts, ends]).T, np.array(frame.nodes, dtype=float)
        self.freedoms: Indices = (6 * nodes[:, :, None] + np.arange(6)).reshape(-1, 12)
        chords = places[nodes[:, 1]] - places[nodes[:, 0]]
        self.lengths: Floats = np.linalg.norm(chords, axis=1)
        if not self.lengths.min() > 1e-9 * self.lengths.max():
            raise OutOfRange("a member has no length")
        self.axes = _own_axes(chords / self.lengths[:, None], np.array(ups, dtype=float))
        section, material = np.array(sections, dtype=float).T, np.array(materials, dtype=float).T
        if not ((section[:4] >= 0).all() and (section[4:] > 0).all() and (material[:2] > 0).all()):
            raise OutOfRange("a member's section or modulus is not positive")
        self.area, inertia_y, inertia_z, self._torsion_constant = section[:4]
        self._modulus, self._shear_modulus, self.density = material
        self._inertias, self._added_mass = (inertia_z, inertia_y), np.array(added, dtype=float)
        # Shear deflection over bending deflection, in each plane, for a member that sways with its ends held square.
        self._shear_ratios = [
            12 * self._modulus * inertia / (self._shear_modulus * shear_area * self.lengths**2)
            for inertia, shear_area in zip(self._inertias, section[4:], strict=True)
        ]
        self._rotation = np.zeros((len(nodes), 12, 12))
        for first in range(0, 12, 3):
            self._rotation[:, first : first + 3, first : first + 3] = self.axes
        self.stiffness = self._rigidly_joined_stiffness()
        # The displacements of a member's ends from those of its nodes. They differ only across a joint that gives.
        self._through_joints = np.tile(np.eye(12), (len(nodes), 1, 1))
        for member, joints in frame.joints.items():
            self._condense(member, joints)

    def to_global(self, matrices: Floats) -> Floats:
        return np.asarray(self._rotation.mT @ matrices @ self._rotation)

    def forces_to_global(self, members: Indices, forces: Floats) -> Floats:
        return np.asarray((forces[:, None, :] @ self._rotation[members])[:, 0])

    def ends_in_own_axes(self, displacements: Floats) -> Floats:
        """The twelve displacements of each member, from the whole frame's. Both have a column for each case."""
        return np.asarray(self._rotation @ displacements[self.freedoms])

    def end_forces_per_displacement(self, members: Indices, freedom: int) -> Floats:
        """One end force, in a member's own axes, from each global displacement of its nodes."""
        return self.forces_to_global(members, self.stiffness[members, freedom])

    def shapes(self, members: Indices, fractions: Floats) -> Floats:
        """The six displacements at a fraction of each member's length, from the twelve of its nodes."""
        x, length = fractions, self.lengths[members]
        shapes = np.zeros((len(members), 6, 12))
        for freedom in (0, 3):
            shapes[:, freedom, freedom], shapes[:, freedom, freedom + 6] = 1 - x, x
        for (freedoms, rotation, sign), ratios in zip(_PLANES, self._shear_ratios, strict=True):
            phi, arch = ratios[members], x * (1 - x)
            rise, lever = x * x * (3 - 2 * x) + phi * x, sign * length * arch
            deflection = [1 + phi - rise, lever * (1 - x + phi / 2), rise, -lever * (x + phi / 2)]
            tilt = sign * 6 * arch / length
            turn = [-tilt, (1 - x) * (1 + phi) - 3 * arch, tilt, x * (1 + phi) - 3 * arch]
            shapes[:, freedoms[0], freedoms] = (np.array(deflection) / (1 + phi)).T
            shapes[:, rotation, freedoms] = (np.array(turn) / (1 + phi)).T
        return np.asarray(shapes @ self._through_joints[members])

    def mass(self, immersed: bool = True) -> Floats:
        """Consistent mass. Rotary inertia in bending comes with shear deformation, as in Timoshenko's theory."""
        rotary = [inertia * (ratio > 0) for inertia, ratio in zip(self._inertias, self._shear_ratios, strict=True)]
        sizes = [self.area, self.area, self.area, sum(self._inertias), rotary[1], rotary[0]]
        inertia = (self.density * np.array(sizes)).T + immersed * np.pad(self._added_mass, ((0, 0), (0, 2)))
        total = np.zeros_like(self.stiffness)
        for fraction, weight in GAUSS:
            shapes = self._shapes_of_all(fraction)
            total += shapes.mT @ ((weight * self.lengths[:, None] * inertia)[..., None] * shapes)
        return total

    def geometric_stiffness(self, start_tension: Floats, end_tension: Floats) -> Floats:
        """What axial force adds to the stiffness in bending and twist."""
        polar = np.divide(sum(self._inertias), self.area, out=np.zeros_like(self.area), where=self.area > 0)
        levers = np.column_stack([np.ones_like(polar), np.ones_like(polar), polar])
        total = np.zeros_like(self.stiffness)
        for fraction, weight in GAUSS:
            # This difference is exact for a cubic.
            far, near = (self._shapes_of_all(fraction + h) - self._shapes_of_all(fraction - h) for h in (1, 0.5))
            slopes = ((8 * near - far) / 6)[:, 1:4]
            tension = start_tension + fraction * (end_tension - start_tension)
            total += slopes.mT @ (((weight * tension / self.lengths)[:, None] * levers)[..., None] * slopes)
        return total

    def _shapes_of_all(self, fraction: float) -> Floats:
        return self.shapes(np.arange(len(self.lengths)), np.full(len(self.lengths), fraction))

    def _rigidly_joined_stiffness(self) -> Floats:
        length = self.lengths
        stiffness = np.zeros((len(length), 12, 12))
        for freedom, rigidity in ((0, self._modulus * self.area), (3, self._shear_modulus * self._torsion_constant)):
            stiffness[:, freedom::6, freedom::6] = (rigidity / length)[:, None, None] * np.array([[1, -1], [-1, 1]])
        for (freedoms, _, sign), inertia, phi in zip(_PLANES, self._inertias, self._shear_ratios, strict=True):
            sway, tilt, near, far = 12 / length**2, sign * 6 / length, 4 + phi, 2 - phi
            rows = [
                [sway, tilt, -sway, tilt],
                [tilt, near, -tilt, far],
                [-sway, -tilt, sway, -tilt],
                [tilt, far, -tilt, near],
            ]
            block = np.array(rows) * (self._modulus * inertia / (length * (1 + phi)))
            stiffness[:, np.array(freedoms)[:, None], freedoms] = block.transpose(2, 0, 1)
        return stiffness

    def _condense(self, member: int, joints: dict[int, float]) -> None:
        loose, springs = list(joints), np.array(list(joints.values()), dtype=float)
        stiffness, through = self.stiffness[member], self._through_joints[member]
        inner = stiffness[np.ix_(loose, loose)] + np.diag(springs)
        scale = np.sqrt(np.abs(np.diag(inner)))
        if springs.min() < 0 or scale.min() == 0 or np.linalg.eigvalsh(inner / np.outer(scale, scale))[0] < 1e-12:
            raise OutOfRange("a member's releases leave it free to move between its nodes")
        driving = -stiffness[loose]
        driving[:, loose] = np.diag(springs)
        through[loose] = np.linalg.solve(inner, driving)
        stretch = (through - np.eye(12))[loose]
        condensed = through.T @ stiffness @ through + stretch.T @ (springs[:, None] * stretch)
        # What rounding leaves of a released stiffness must not hide a mechanism.
        condensed[np.abs(condensed) < 1e-13 * np.abs(stiffness)] = 0
        self.stiffness[member] = condensed
