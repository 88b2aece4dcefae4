"""How the foils' lift changes from that of steady flight, in which it balances the weight at any attitude."""

from dataclasses import dataclass

import numpy as np

from scantling.mechanics.impact.rigid_body import HEIGHT, PITCH, ROLL, VELOCITY, Body, Motion
from scantling.mechanics.registry import Floats


@dataclass(frozen=True)
class Foils:
    """One value for each half of each foil system, at its centre of lift in body axes.

    `lost` is the steady lift that it has lost. `lift_slope` is its area times dC_L/d(alpha), and zero for steady lift.
    Each gain is the incidence that the control system adds to oppose one unit of change.
    """

    x: Floats
    y: Floats
    z: Floats
    lost: Floats
    lift_slope: Floats
    height_gain: Floats
    sink_gain: Floats
    pitch_gain: Floats
    roll_gain: Floats

    def are_symmetrical(self) -> bool:
        """True if port and starboard load the ship alike in level flight."""
        columns = np.array(
            [self.x, self.z, self.lost, self.lift_slope, self.height_gain, self.sink_gain, self.pitch_gain]
        )
        return sorted(zip(self.y, *columns, strict=True)) == sorted(zip(-self.y, *columns, strict=True))

    def points(self, motion: Motion) -> Floats:
        """Relative to the centre of gravity in the earth's axes, by case, component and foil."""
        return np.asarray(motion.rotation @ np.array([self.x, self.y, self.z]))

    def incidence(self, motion: Motion, water: tuple[Floats, Floats]) -> Floats:
        """From the flow and the control system, less a constant. `water` is its velocity along the course and up."""
        state, spin = motion.state, motion.spin
        velocity = (state[:, None, VELOCITY] @ motion.rotation)[:, 0]
        turning = spin[:, 0, None] * self.y - spin[:, 1, None] * self.x
        forward, upward = (
            velocity[:, axis, None] - motion.rotation[:, 0, axis, None] * water[0] - motion.up[:, axis, None] * water[1]
            for axis in (0, 2)
        )
        control = (
            self.height_gain * (state[:, HEIGHT, None] + motion.up[:, 0, None] * self.x)
            + self.sink_gain * (state[:, VELOCITY][:, 2, None] - spin[:, 1, None] * self.x)
            + self.pitch_gain * np.sign(self.x) * state[:, PITCH, None]
            + self.roll_gain * np.sign(self.y) * state[:, ROLL, None]
        )
        return np.asarray(-np.arctan2(upward + turning, forward) - control)

    def loads(self, motion: Motion, density: float, extra_incidence: Floats | float) -> Floats:
        """By case, component and foil, with moments about the centre of gravity.

        Steady lift balances the weight at any attitude, so what is lost of it has no lever in height.
        """
        dynamic_pressure = density / 2 * (motion.state[:, VELOCITY] ** 2).sum(axis=1, keepdims=True)
        force = -motion.up[..., None] * self.lost
        force[:, 2] += dynamic_pressure * self.lift_slope * extra_incidence
        along, across, upward = force.transpose(1, 0, 2)
        moments = self.y * upward, -self.x * upward, self.x * across - self.y * along
        return np.concatenate([force, np.stack(moments, axis=1)], axis=1)

    def quickest_rate(self, body: Body, density: float, speed: float) -> float:
        """A bound on how fast the foils alone change the motion, in radians a second."""
        mobility = 1 / body.mass + self.y**2 / body.inertia[0] + self.x**2 / body.inertia[1]
        response = density / 2 * speed * self.lift_slope * mobility
        # An angle is a height at the foil over its lever, and a foil near the axis has little leverage.
        levers = (
            np.abs(self.x) / body.inertia[1] * (1 + self.pitch_gain) + np.abs(self.y) / body.inertia[0] * self.roll_gain
        )
        stiffness = speed * (response * self.height_gain + density / 2 * speed * self.lift_slope * levers)
        return float((response * (1 + speed * self.sink_gain)).sum() + np.sqrt(stiffness.sum()))
