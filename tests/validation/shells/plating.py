"""Bending of the plating under one tire and under two, from a fine mesh of the middle span of three."""

import numpy as np

from validation.shells import calculix
from validation.shells.mesh import Mesh, Plating, X, Y, Z, divided, finer_near

GAUSS = 3**-0.5


class PlatingModel:
    """Half of the length, cut at midspan. A stiffener stands at y = 0, and the panel that is read lies beyond it."""

    def __init__(self, deck, length, fineness=1):
        self.deck, b, span = deck, deck.spacing, deck.stiffener.span
        self.mesh = mesh = Mesh()
        xs = divided([0, span / 2, 1.5 * span], finer_near([0], min(length, b) / 8 / fineness, span, 1.1 / fineness))

        def width(y):
            read = (y > 0) & (y < b)
            return (
                np.minimum(b / 30 + 0.8 * abs(y), np.where(read, b / 9, np.where(abs(y) < 2 * b, b / 2, b))) / fineness
            )

        ys = divided(b * np.arange(-3, 4), width)
        self.plating = Plating(mesh, xs, ys, deck.plate)
        section = deck.stiffener.section
        for y in b * np.arange(-2, 3):
            mesh.member(section, X, xs, y, [section.foot(deck.plate), 0])
        mesh.hold(mesh.at(x=0), X)
        mesh.hold(mesh.at(x=span / 2) + mesh.at(x=1.5 * span) + mesh.at(y=-3 * b) + mesh.at(y=3 * b), Z)
        mesh.hold([node for x in (span / 2, 1.5 * span) for node in mesh.at(x=x, y=0)], Y)
        # A shell's node turns about y freely unless told otherwise.
        mesh.hold(mesh.at(x=0, z=0), 4)

    def bending(self, cases):
        """For each list of tires, the greatest sagging and hogging stress across the stiffeners."""
        ys = self.plating.ys
        row = self.plating.elements[0, (ys[:-1] > -1e-6) & (ys[1:] < self.deck.spacing + 1e-6)]
        found = []
        for each in calculix.stresses(self.mesh, self.deck.metal, [self.plating.patch_forces(c) for c in cases], row):
            # Integration points run along x, then y, then up through the plate.
            across = each[:, :, 1].reshape(-1, 2, 2, 2)
            sagging = (across[:, 0] - across[:, 1]) / (2 * GAUSS)
            sagging = sagging[..., 0]
            middle, slope = sagging.mean(axis=1), (sagging[:, 1] - sagging[:, 0]) / (2 * GAUSS)
            at_edges = (middle[:-1] + slope[:-1] + middle[1:] - slope[1:]) / 2
            found.append((max(sagging.max(), at_edges.max()), slope[0] - middle[0]))
        return np.array(found)
