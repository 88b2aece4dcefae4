"""Shear and bending moment along a free hull, from the loads on it and the inertia of its masses."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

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


class GirderLoads(NamedTuple):
    """By case, component and place.

    `moments` are the vertical one, positive when sagging, and the lateral one, at the strips' points. `shears` are the
    lateral and the vertical one and the torque about the body's x axis, at the strips' ends and then beside each foil.
    """

    moments: Floats
    shears: Floats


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
    def _aft_of_cuts(self) -> Floats:
        return self._aft_of(np.concatenate([at_edges(self.hull.x), np.nextafter(self.foil_x, -np.inf), self.foil_x]))

    @cached_property
    def _for_unit_foil_loads(self) -> GirderLoads:
        count = 6 * len(self.foil_x)
        foils = np.eye(count).reshape(count, 6, -1)
        water = np.zeros((count, 6, len(self.hull.x)))
        loads = self.loads(water, foils, np.zeros((count, 3)), foils.sum(axis=2) / self.body.diagonal)
        return GirderLoads(*map(np.ascontiguousarray, loads))

    @cached_property
    def _next_to_foils(self) -> Floats:
        """By cut beside a foil, and by strip: the two reported points between which the step in shear lies."""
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
        # By component first, so that each sum over the strips is one product of matrices and not one for each case.
        every = np.concatenate([strips.transpose(1, 0, 2), foils.transpose(1, 0, 2)], axis=2)
        (across, upward), (about_y, about_z) = every[1:3] @ self._aft_of_points, every[4:] @ self._aft_of_points
        moments = np.stack([about_y + x * upward, x * across - about_z], axis=1)
        return GirderLoads(moments, (every[1:4] @ self._aft_of_cuts).transpose(1, 0, 2))

    def from_foils(self, foils: Floats) -> GirderLoads:
        """The part of `loads` that is due to the foils' forces and to the inertia that balances them."""
        flat = foils.reshape(len(foils), -1)
        return GirderLoads(
            *((flat @ each.reshape(len(each), -1)).reshape(-1, *each.shape[1:]) for each in self._for_unit_foil_loads)
        )

    def at_points(self, shears: Floats) -> Floats:
        """Shears peak sharply, so a point takes the greatest at its strip's ends and beside a foil that is next to it.

        The hull's two ends keep their own.
        """
        edges, at_foils = np.split(np.abs(shears), [len(self.hull.x) + 1], axis=-1)
        inner = np.maximum(edges[..., 1:-2], edges[..., 2:-1])
        points = np.concatenate([edges[..., :1], inner, edges[..., -1:]], axis=-1)
        return np.asarray(np.maximum(points, (at_foils[..., None] * self._next_to_foils).max(axis=-2)))
