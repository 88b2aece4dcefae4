"""A rigid body in six degrees of freedom, for many cases at once.

Body axes start at the centre of gravity: x forward, y to port, z up. Roll is positive with starboard down, and pitch
with the bow up. A state is one row a case.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from scantling.mechanics.registry import Floats

# Position and velocity are in the earth's axes, and spin in the body's.
POSITION, ATTITUDE, VELOCITY, SPIN = (slice(start, start + 3) for start in range(0, 12, 3))
HEIGHT, ROLL, PITCH, YAW = 2, 3, 4, 5
STATE_SIZE = 12
# The parts of a state that a mirror in the centre plane reverses.
LATERAL = [1, ROLL, YAW, 7, 9, 11]

_PERMUTATIONS = np.cross(np.eye(3)[:, None], np.eye(3)).reshape(9, 3)


def cross(a: Floats, b: Floats) -> Floats:
    """Along the last axis. Several times as fast as numpy's for small arrays."""
    products = a[..., :, None] * b[..., None, :]
    return np.asarray(products.reshape(*products.shape[:-2], 9) @ _PERMUTATIONS)


@dataclass(frozen=True)
class Motion:
    """The states of many cases, with the rotations that follow from them."""

    state: Floats

    @cached_property
    def rotation(self) -> Floats:
        """Takes body axes to the earth's, so its rows are the earth's axes as the body sees them."""
        (sr, sp, sy), (cr, cp, cy) = np.sin(self.state[:, ATTITUDE].T), np.cos(self.state[:, ATTITUDE].T)
        rows = [
            [cy * cp, -cy * sp * sr - sy * cr, -cy * sp * cr + sy * sr],
            [sy * cp, -sy * sp * sr + cy * cr, -sy * sp * cr - cy * sr],
            [sp, cp * sr, cp * cr],
        ]
        return np.array(rows).transpose(2, 0, 1)

    @property
    def up(self) -> Floats:
        return self.rotation[:, 2]

    @property
    def spin(self) -> Floats:
        return self.state[:, SPIN]

    def rates(self, acceleration: Floats) -> Floats:
        """The state's rate of change, from the linear and angular acceleration in body axes."""
        roll, pitch = self.state[:, ROLL], self.state[:, PITCH]
        about_x, about_y, about_z = self.spin.T
        turning = (about_y * np.sin(roll) + about_z * np.cos(roll)) / np.cos(pitch)
        rates = np.empty_like(self.state)
        rates[:, POSITION] = self.state[:, VELOCITY]
        rates[:, ROLL] = about_x - turning * np.sin(pitch)
        rates[:, PITCH] = about_z * np.sin(roll) - about_y * np.cos(roll)
        rates[:, YAW] = turning
        rates[:, VELOCITY] = (self.rotation @ acceleration[:, :3, None])[..., 0]
        rates[:, SPIN] = acceleration[:, 3:]
        return rates


@dataclass(frozen=True)
class Body:
    """`inertia` is about the three body axes, which are taken as principal."""

    mass: float
    inertia: Floats

    @cached_property
    def diagonal(self) -> Floats:
        return np.array([self.mass] * 3 + [*self.inertia])

    def acceleration(self, spin: Floats, load: Floats, added_mass: Floats) -> Floats:
        """Linear then angular, in body axes, under a force and moment and with a 6 by 6 added mass."""
        unbalanced = load.copy()
        unbalanced[:, 3:] -= cross(spin, self.inertia * spin)
        return np.asarray(np.linalg.solve(added_mass + np.diag(self.diagonal), unbalanced[..., None])[..., 0])


def acceleration_along_axis(x: Floats, spin: Floats, acceleration: Floats) -> Floats:
    """Of points on the body's x axis, by case, component and point."""
    forward = np.array([1.0, 0.0, 0.0])
    gradient = cross(acceleration[:, 3:], forward) + cross(spin, cross(spin, forward))
    return acceleration[:, :3, None] + gradient[..., None] * x
