"""Shear and bending moment along a free hull, from the loads on it and the inertia of its masses."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from scantling.mechanics.impact.hull import Hull, at_edges
from scantling.mechanics.impact.rigid_body import Body, acceleration_along_axis, cross
from scantling.mechanics.registry import Floats


def lump_masses(x: Floats, masses: Floats, aft_ends: Floats, forward_ends: Floats) -> Floats:
    """Shares masses, each even between its ends, among equally spaced points. Their sum and centre are kept."""
    spacing = x[1] - x[0]
    middle, half = (aft_ends + forward_ends) / 2, np.maximum(np.abs(forward_ends - aft_ends) / 2, 1e-6 * spacing)
    # The moment of all that lies aft of a point has the point's share as its second difference.
    reach = x[1:-1, None] - middle
    moments = np.where(reach > half, reach, np.maximum(reach + half, 0) ** 2 / (4 * half)) @ masses
    aft_of = np.diff(moments, prepend=0, append=(x[-1] - middle) @ masses) / spacing
    return np.asarray(np.diff(aft_of, prepend=0, append=masses.sum()))


@dataclass(frozen=True)
class GirderLoads:
    """By case and by the strips' points. A sagging moment is positive.

    Shears and the torque, which is about the body's x axis, peak sharply. So each is the greatest magnitude at the ends
    of the point's strip and on either side of a foil that is next to the point. The hull's two ends keep their own.
    """

    vertical_shear: Floats
    lateral_shear: Floats
    vertical_moment: Floats
    lateral_moment: Floats
    torque: Floats


@dataclass(frozen=True)
class Girder:
    """The masses lie on the body's x axis. The inertia that they leave over is spread in proportion to them.

    Results are reported at every `strips_a_point`-th strip.
    """

    hull: Hull
    body: Body
    masses: Floats
    foil_x: Floats
    strips_a_point: int

    @cached_property
    def _own_inertia(self) -> Floats:
        return np.asarray(self.body.inertia - np.array([0, 1, 1]) * (self.masses @ self.hull.x**2))

    @cached_property
    def _aft_of_points(self) -> Floats:
        return self._aft_of(self.hull.x)

    @cached_property
    def _aft_of_edges(self) -> Floats:
        return self._aft_of(at_edges(self.hull.x))

    @cached_property
    def _aft_of_foils(self) -> Floats:
        return self._aft_of(np.concatenate([np.nextafter(self.foil_x, -np.inf), self.foil_x]))

    @cached_property
    def _next_to_foils(self) -> Floats:
        """By cut of `_aft_of_foils`, and by strip: the two reported points between which the step in shear lies."""
        x, every = self.hull.x, self.strips_a_point
        near = np.abs(self.foil_x[:, None] - x) < (x[every] - x[0]) * (1 - 1e-9)
        return np.tile(near & (np.arange(len(x)) % every == 0), (2, 1)).astype(float)

    def _aft_of(self, cuts: Floats) -> Floats:
        """The share of each strip, then of each foil, that is aft of each cut."""
        strips = np.clip((cuts - at_edges(self.hull.x)[:-1, None]) / self.hull.length[:, None], 0, 1)
        stern, bow = self.hull.x[[0, -1]]
        foils = np.clip(self.foil_x, np.nextafter(stern, np.inf), bow)[:, None] <= cuts
        return np.vstack([strips, foils])

    def loads(self, water: Floats, foils: Floats, spin: Floats, acceleration: Floats) -> GirderLoads:
        """Summed from the stern alone, so that what is left at the bow is a test of equilibrium."""
        x = self.hull.x
        inertial = -self.masses * acceleration_along_axis(x, spin, acceleration)
        couple = self._own_inertia * acceleration[:, 3:] + cross(spin, self._own_inertia * spin)
        strips = water.copy()
        strips[:, :3] += inertial
        strips[:, 3:] -= couple[..., None] * (self.masses / self.body.mass)
        strips[:, 4] -= x * inertial[:, 2]
        strips[:, 5] += x * inertial[:, 1]
        every = np.concatenate([strips, foils], axis=2)
        across, upward, about_y, about_z = (every[:, [1, 2, 4, 5]] @ self._aft_of_points).transpose(1, 0, 2)
        lateral, vertical, torque = self._greatest_shears(every[:, 1:4]).transpose(1, 0, 2)
        return GirderLoads(vertical, lateral, about_y + x * upward, x * across - about_z, torque)

    def _greatest_shears(self, forces: Floats) -> Floats:
        edges = np.abs(forces @ self._aft_of_edges)
        inner = np.maximum(edges[..., 1:-2], edges[..., 2:-1])
        shears = np.concatenate([edges[..., :1], inner, edges[..., -1:]], axis=-1)
        at_foils = np.abs(forces @ self._aft_of_foils)[..., None] * self._next_to_foils
        return np.asarray(np.maximum(shears, at_foils.max(axis=-2)))
