"""The water's load on each strip of a hull: the rate of change of its virtual momentum, and buoyancy.

Arrays run by case, side (port, then starboard) and strip. A load has three forces and three moments in body axes.
"""

from dataclasses import dataclass

import numpy as np

from scantling.mechanics.impact.hull import STEEPEST, Hull, at_edges
from scantling.mechanics.impact.rigid_body import HEIGHT, ROLL, VELOCITY, Motion, cross
from scantling.mechanics.impact.trochoid import Surface
from scantling.mechanics.impact.wedge import VirtualMass, displaced
from scantling.mechanics.registry import Floats

SIDES = np.array([[1.0], [-1.0]])
# What becomes of each component of a load in the mirror of the centre plane.
_MIRRORED = np.array([1.0, -1, 1, -1, 1, -1])


@dataclass(frozen=True)
class Water:
    """The sea's density and gravity, and the law of a wedge's virtual mass."""

    density: float
    gravity: float
    virtual_mass: VirtualMass


@dataclass(frozen=True)
class Pressures:
    """Mean pressure on a side's wetted width. `progress` is 0 as it touches and 1 as its mass stops growing.

    The pressure jumps at both, so `at_touch` and `at_full` say what it would be there with the present motion.
    """

    progress: Floats
    now: Floats
    at_touch: Floats
    at_full: Floats

    def greatest_since(self, before: "Pressures") -> Floats:
        greatest = self.now
        change = self.progress - before.progress
        for level, first, last in ((0, before.at_touch, self.at_touch), (1, before.at_full, self.at_full)):
            crossed = (before.progress <= level) & (self.progress > level)
            share = (level - before.progress) / np.where(crossed, change, 1)
            greatest = np.maximum(greatest, crossed * (first + share * (last - first)))
        return greatest


def keel_points(hull: Hull, motion: Motion) -> tuple[Floats, Floats]:
    """Where each strip's keel is in the earth's axes: along the course, and in height."""
    turn = motion.rotation
    along, height = (
        motion.state[:, axis, None] + turn[:, axis, 0, None] * hull.x + turn[:, axis, 2, None] * hull.keel
        for axis in (0, HEIGHT)
    )
    return along, height


def bottom_depths(hull: Hull, motion: Motion, keel_depth: Floats, sides: Floats = SIDES) -> Floats:
    """The depth of each chine, from that of the keel."""
    up = motion.up[..., None, None]
    return np.asarray(keel_depth[:, None] - hull.half_beam * (up[:, 1] * sides + up[:, 2] * hull.rise))


def _slant(hull: Hull, motion: Motion, sea: Surface) -> Floats:
    """The distance to the surface normal to the keel, for each unit of depth."""
    sine = motion.up[:, 0, None] * np.cos(hull.slope) + motion.up[:, 2, None] * np.sin(hull.slope)
    return np.asarray(1 / np.maximum(np.sqrt(np.abs(1 - sine * sine)) + sine * sea.slope, np.cos(STEEPEST)))


class Strips:
    """The strips at one instant. `keel_depth` is the height of the `sea`, at each strip, above its keel.

    If every case is `level`, and stays so, only the port side is computed and the other is its mirror image.
    """

    def __init__(self, hull: Hull, water: Water, motion: Motion, sea: Surface, keel_depth: Floats, level: bool) -> None:
        self._hull, self._water, self._level = hull, water, level
        self._sides = SIDES[:1] if level else SIDES
        chine_depth = bottom_depths(hull, motion, keel_depth, self._sides)
        self._shape_wedges(motion, np.maximum(keel_depth[:, None], chine_depth) * _slant(hull, motion, sea)[:, None])
        self._follow_water(motion, sea)
        self._average_over_strips()
        self._float(motion, keel_depth[:, None], chine_depth)

    def _shape_wedges(self, motion: Motion, immersion: Floats) -> None:
        hull, law = self._hull, self._water.virtual_mass
        sine, cosine = np.sin(hull.slope), np.cos(hull.slope)
        roll = motion.state[: 1 if self._level else None, ROLL, None, None]
        deadrise = np.clip(hull.deadrise + self._sides * roll, law.least_deadrise, STEEPEST)
        tangent = np.tan(deadrise)
        self._coefficient = law.coefficient(deadrise, tangent)
        root = np.sqrt(self._coefficient)
        self.immersion = immersion
        self.full_immersion = hull.half_beam / root
        self.full_mass = self._water.density * np.pi / 4 * hull.half_beam**2
        self._progress = self.immersion / self.full_immersion
        # Wagner's wetted width reaches the chine at this progress, before the mass is the flat plate's.
        self._chine_wets = np.minimum(tangent * root * (2 / np.pi), 1)
        width = hull.half_beam * np.clip(self._progress / self._chine_wets, 0, 1)
        # Pressure is normal to the bottom; the wedge's force is its part normal to the water.
        secant = np.sqrt(1 + tangent * tangent)
        self._normal = secant * np.cos(hull.deadrise)
        y, z = self._sides / 2 * width, hull.keel + hull.rise / 2 * width
        self._lines = lines = np.empty((len(immersion), 6, *immersion.shape[1:]))
        lines[:, 0], lines[:, 1] = self._normal * -sine, secant * (-self._sides * np.sin(hull.deadrise))
        lines[:, 2] = self._normal * cosine
        lines[:, 3] = y * lines[:, 2] - z * lines[:, 1]
        lines[:, 4] = z * lines[:, 0] - hull.x * lines[:, 2]
        lines[:, 5] = hull.x * lines[:, 1] - y * lines[:, 0]

    def _follow_water(self, motion: Motion, sea: Surface) -> None:
        """The speed at which each wedge enters a plane of water that slides aft along the keel, and its rate."""
        hull, spin = self._hull, motion.spin
        ahead, up = motion.rotation[:, 0], motion.up

        def in_body(along: Floats, upward: Floats, ahead: Floats = ahead, up: Floats = up) -> Floats:
            return ahead[..., None] * along[:, None] + up[..., None] * upward[:, None]

        own = (motion.state[:, None, VELOCITY] @ motion.rotation)[:, 0]
        velocity = own[..., None] - in_body(*sea.velocity)
        turned = cross(spin, own)[..., None] - in_body(*sea.velocity, cross(spin, ahead), cross(spin, up))
        sine, cosine = np.sin(hull.slope), np.cos(hull.slope)
        sliding = velocity[:, 0] * cosine + velocity[:, 2] * sine
        sliding += spin[:, 1, None] * (hull.keel * cosine - hull.x * sine)
        axes = np.eye(3)
        keel_turning = cross(spin, axes[0])[..., None] * cosine + cross(spin, axes[2])[..., None] * sine
        apparent = in_body(*sea.acceleration) + turned + keel_turning * sliding[:, None]
        direction = self._lines[:, :3]
        self.speed = -np.einsum("cksn,ckn->csn", direction, velocity)
        self.speed -= np.einsum("cksn,ck->csn", self._lines[:, 3:], spin)
        self._steady_rate = np.einsum("cksn,ckn->csn", direction, apparent)
        self._steady_rate -= self._normal * (hull.curvature * sliding * sliding)[:, None]
        # Relative growth of the mass in that plane as other sections reach it: a wedge's, then a flat plate's.
        passing = -sliding[:, None] * cosine
        self._wedge_change = passing * np.diff(at_edges(np.log(self._coefficient))) / hull.length
        self._plate_change = passing * (2 * hull.widening / hull.half_beam)

    def _average_over_strips(self) -> None:
        """A wedge's force ends abruptly, often within one strip, so each strip takes its exact mean."""
        edges = at_edges(self.immersion) / at_edges(self.full_immersion)
        low = np.minimum(edges[..., 1:], edges[..., :-1]) - 1e-6
        high = np.maximum(edges[..., 1:], edges[..., :-1]) + 1e-6
        first, last = np.clip(low, 0, 1), np.clip(high, 0, 1)
        growing = (last - first) / (high - low)
        full = (np.maximum(high, 1) - np.maximum(low, 1)) / (high - low)
        mean, mean_square = growing * (first + last) / 2, growing * (first * (first + last) + last * last) / 3
        self.strip_mass = self.full_mass * self._hull.length / np.cos(self._hull.slope)
        self._mass = self.strip_mass * (mean_square + full)
        self._steady_force = self.strip_mass * self._slam(mean, mean_square, full) + self._mass * self._steady_rate

    def _slam(self, progress: Floats | float, square: Floats | float, full: Floats | float) -> Floats:
        """w dm/dt over the flat plate's mass. Water that is let go gives none of its momentum back."""
        growth = 2 * progress * self.speed / self.full_immersion + square * self._wedge_change
        return np.asarray(np.maximum(growth + full * self._plate_change, 0) * np.maximum(self.speed, 0))

    def _float(self, motion: Motion, keel_depth: Floats, chine_depth: Floats) -> None:
        hull, up = self._hull, motion.up[..., None]
        upright = up[:, 2, None]
        self._area, outward, upward = displaced(keel_depth / upright, chine_depth / upright, hull.half_beam, hull.rise)
        weight = self._water.density * self._water.gravity * hull.length
        force = weight * self._area.sum(axis=1)
        x, y = force * hull.x, weight * (self._sides * outward).sum(axis=1)
        z = force * hull.keel + weight * upward.sum(axis=1)
        moments = y * up[:, 2] - z * up[:, 1], z * up[:, 0] - x * up[:, 2], x * up[:, 1] - y * up[:, 0]
        self._buoyancy = np.concatenate([up * force[:, None], np.stack(moments, axis=1)], axis=1)

    def load_and_added_mass(self) -> tuple[Floats, Floats]:
        """The load on a hull that does not accelerate, and the 6 by 6 matrix that gives the rest."""
        count = len(self._lines)
        lines = self._lines.reshape(count, 6, -1)
        load = (lines @ self._steady_force.reshape(count, -1, 1))[..., 0] + self._buoyancy.sum(axis=2)
        mass = (lines * self._mass.reshape(count, 1, -1)) @ lines.transpose(0, 2, 1)
        return load * (1 + self._level * _MIRRORED), mass * (1 + self._level * np.outer(_MIRRORED, _MIRRORED))

    def _rate_from(self, acceleration: Floats) -> Floats:
        return np.asarray(-np.einsum("cksn,ck->csn", self._lines, acceleration))

    def loads(self, acceleration: Floats) -> Floats:
        """By case, component and strip, with moments about the centre of gravity."""
        force = self._steady_force + self._mass * self._rate_from(acceleration)
        loads = np.einsum("cksn,csn->ckn", self._lines, force) + self._buoyancy
        return np.asarray(loads * (1 + self._level * _MIRRORED[:, None]))

    def pressures(self, acceleration: Floats) -> Pressures:
        rate = self._steady_rate + self._rate_from(acceleration)
        half_beam = self._hull.half_beam
        head = self._water.density * self._water.gravity * self._area

        def over_width(progress: Floats | float, force: Floats) -> Floats:
            width = half_beam * np.minimum(progress / self._chine_wets, 1)
            return np.asarray(self.full_mass * force / width)

        def while_growing(progress: Floats | float) -> Floats:
            return over_width(progress, self._slam(progress, progress**2, 0) + progress**2 * rate)

        progress = np.clip(self._progress, 1e-9, 1)
        dynamic = np.where(self._progress > 1, over_width(1, self._slam(0, 0, 1) + rate), while_growing(progress))
        static = head / (half_beam * np.minimum(progress / self._chine_wets, 1))
        now = (self._progress > 0) * (dynamic + static)
        at_full = while_growing(1) + static / np.maximum(self._progress, 1)
        # The limit of `while_growing` as the wedge touches.
        at_touch = (
            2 * self.full_mass * self._chine_wets / (half_beam * self.full_immersion) * np.maximum(self.speed, 0) ** 2
        )
        return Pressures(self._progress, now, at_touch, at_full)
