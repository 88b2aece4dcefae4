"""The least load at which one member buckles, with the plating and the crossing members that hold it upright."""

from collections import defaultdict
from itertools import pairwise

import numpy as np

from validation.shells import calculix
from validation.shells.mesh import Mesh, Plating, X, Y, Z, divided, finer_near

ABOUT_X = 3


class MemberModel:
    """It runs along x, between ends that cannot turn about it. Its neighbours buckle as its mirror images."""

    def __init__(self, deck, name, depths=None, fineness=1):
        """`depths` cuts it short, for a load that buckles the web locally."""
        short = depths is not None
        self.deck, self.section, self.mesh = deck, getattr(deck, name).section, Mesh()
        self.foot = self.section.foot(deck.plate)
        self.length = getattr(deck, name).span
        crossing, self.breadth, pitch = {
            "stiffener": (None, deck.spacing, self.length),
            "beam": (deck.stiffener, deck.stiffener.span, deck.spacing),
            "girder": (deck.beam, deck.beam and deck.beam.span, deck.stiffener.span),
        }[name]
        if short:
            self.length = min(self.length, depths * self.section.depth)
        # A crossing at the middle would stiffen the web just where the wheel stands.
        offsets = pitch * (np.arange(-20, 20) + (0.5 if short else round(self.length / pitch) % 2 / 2))
        crossings = self.length / 2 + offsets[np.abs(offsets) < self.length / 2 - pitch / 5]
        depth = self.section.depth
        # Short waves form anywhere along an even member, so only a stretch at its middle need be fine enough for them.
        plate_is_weaker = not crossing and not short and deck.plate / deck.spacing < self.section.web / depth
        wave, thickness = (deck.spacing, deck.plate) if plate_is_weaker else (depth, self.section.web)
        fineness *= max(1, (wave / thickness / 50) ** 0.55)

        def along(x):
            beyond = np.maximum(0, abs(x - self.length / 2) - 1.2 * wave)
            return np.minimum(wave / 4.5 + 0.4 * beyond, max(depth, self.length / 14)) / fineness

        xs = divided([0, *crossings, self.length], along)
        # Thin elements lock where a sheet is clamped, unless they are narrow there.
        half = divided(
            [0, self.breadth / 2], finer_near([0], deck.spacing / 16 / fineness, self.breadth, 1.3 / fineness)
        )
        ys = np.concatenate([-half[:0:-1], half])
        self.plating = Plating(self.mesh, xs, ys, deck.plate)
        marks = [self.foot, *([crossing.section.foot(deck.plate)] if crossing else []), 0]
        edges = [0, self.foot] if self.section.flange else [0]
        levels = divided(marks, finer_near(edges, depth / 25 / fineness, depth / 4 / fineness, 1.2 / fineness))
        self.mesh.member(self.section, X, xs, 0, levels, flange_divisions=round(fineness))
        for x in crossings if crossing else ():
            self.mesh.member(crossing.section, Y, ys, x, levels[levels >= marks[1] - 1e-9])
        self._support(crossed=crossing is not None)

    def _support(self, crossed):
        mesh, edge = self.mesh, self.breadth / 2
        for x in (0, self.length):
            mesh.hold(mesh.at(x=x), Z)
            mesh.hold(mesh.at(x=x, y=0), Y)
        sides = mesh.at(y=-edge) + mesh.at(y=edge)
        if crossed:
            mesh.hold(sides, Y)
        else:
            mesh.hold(mesh.at(y=0, z=0), Y)
            mesh.hold(sides, ABOUT_X)

    def _factor(self, forces, scale):
        """The forces are first scaled to what any member bears, since ccx finds only factors above one."""
        least = calculix.buckling_factor(
            self.mesh, self.deck.metal, {key: force * scale for key, force in forces.items()}
        )
        return least * scale

    @property
    def _safe_stress(self):
        thinnest = min(self.section.web / self.section.depth, self.deck.plate / self.deck.spacing)
        return 0.02 * self.deck.metal.modulus * thinnest**2

    def under_end_stress(self, compression):
        """The factor on a compressive stress, which is a function of the level, that is the same all along."""
        self.mesh.hold(self.mesh.at(0, 0, 0), X)
        forces = self.mesh.edge_forces(X, 0, X, lambda point: compression(point[Z]))
        forces |= self.mesh.edge_forces(X, self.length, X, lambda point: -compression(point[Z]))
        return self._factor(forces, self._safe_stress)

    def in_pure_shear(self):
        """The shear force in a web that is loaded along its two edges, and on its ends by their supports."""
        mesh, forces = self.mesh, defaultdict(float)
        mesh.hold(mesh.at(0, 0, 0), X)
        for start, end in pairwise(self.plating.xs):
            for x, share in ((start, 1 / 6), ((start + end) / 2, 2 / 3), (end, 1 / 6)):
                for level, sense in ((0, 1), (self.foot, -1)):
                    forces[mesh.node((x, 0, level)), X] += sense * share * (end - start) * self.section.web
        return self._factor(forces, 10 * self._safe_stress) * self.section.web * self.section.depth

    def in_shear(self, hogging):
        """The shear force along a member that sags at one end. At the other it hogs by this share of that moment.

        Returns the force, and the stress at the foot of the web at the sagging end.
        """
        mesh = self.mesh
        # The rest of the deck takes the plating's force, so the neutral axis lies in the plating.
        mesh.hold(mesh.at(y=0, z=0), X)
        forces = mesh.edge_forces(X, 0, X, lambda point: hogging * point[Z] / self.foot)
        forces |= mesh.edge_forces(X, self.length, X, lambda point: point[Z] / self.foot)
        shear = -sum(force * mesh.points[node][Z] for (node, _), force in forces.items()) / self.length
        stress = self._factor(forces, 10 * self._safe_stress)
        return stress * shear, stress

    def under_wheel(self, length):
        """The load on the web's edge at the middle. The edges cannot stretch, so the web is free of bending stress."""
        mesh, length = self.mesh, min(length, self.length)
        mesh.hold(mesh.at(y=0, z=0) + mesh.at(y=0, z=self.foot), X)
        forces = self.plating.patch_forces([(1, self.length / 2, 0, length, 1e-6)])
        return self._factor(forces, 3 * self._safe_stress * self.section.web * self.section.depth)
