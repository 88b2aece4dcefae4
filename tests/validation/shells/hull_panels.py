"""Seeded random panels of a hydrofoil's hull, and their shells under pressure. Inches and kips."""

import math
import random
from dataclasses import dataclass

import numpy as np

from validation.shells import calculix
from validation.shells.buckling import ABOUT_X
from validation.shells.decks import METALS, Member
from validation.shells.mesh import Mesh, Metal, Plating, Section, X, Y, Z, divided, finer_near

GAUSS = 3**-0.5
ABOUT_Y = 4


@dataclass(frozen=True)
class Panel:
    """It stands in for a deck on bulkheads, so that the models of a deck's stiffener serve."""

    seed: int
    metal: Metal
    plate: float
    spacing: float
    stiffener: Member
    ends: str
    beam: None = None


def random_panel(seed):
    chance = random.Random(seed)

    def between(low, high):
        return round(math.exp(chance.uniform(math.log(low), math.log(high))), 3)

    shape, spacing = ["tee", "angle", "flat-bar"][seed % 3], between(6, 20)
    span = round(spacing * between(2, 8), 1)
    depth = round(span / between(5, 25), 2)
    section = Section(shape, depth, round(depth / between(6, 25), 3))
    if shape != "flat-bar":
        web, width = round(depth / between(10, 70), 3), round(depth * between(0.3, 1 if shape == "tee" else 0.7), 3)
        outstand = width / 2 if shape == "tee" else width
        section = Section(shape, depth, web, width, round(max(web, outstand / between(3, 14)), 3))
    plate, metal = round(spacing / between(14, 100), 3), chance.choice([METALS[2], METALS[2], METALS[1]])
    return Panel(seed, metal, plate, spacing, Member(section, span, 1), ["fixed", "pinned"][seed % 2])


def membrane_von_mises(stresses):
    """At the four points of each element's middle surface."""
    xx, yy, zz, xy, xz, yz = np.moveaxis(stresses.reshape(-1, 2, 4, 6).mean(axis=1), -1, 0)
    return np.sqrt(((xx - yy) ** 2 + (yy - zz) ** 2 + (zz - xx) ** 2) / 2 + 3 * (xy**2 + xz**2 + yz**2))


class PressureModel:
    """Half a span of three stiffeners, from a frame at x = 0. The middle one is read, under a pressure of 1 ksi."""

    def __init__(self, panel):
        self.panel, b, section, half = panel, panel.spacing, panel.stiffener.section, panel.stiffener.span / 2
        self.mesh = mesh = Mesh()
        xs = divided([0, half], finer_near([0], min(section.depth, b) / 3, half / 4))
        ys = divided(b * np.array([-1.5, -1, 0, 1, 1.5]), finer_near([0], b / 30, b / 3, 0.8))
        self.plating, self.foot = Plating(mesh, xs, ys, panel.plate), section.foot(panel.plate)
        for y in (-b, b, 0):
            self._first = len(mesh.elements)
            mesh.member(section, X, xs, y, np.linspace(self.foot, 0, 3 if y else 4), flange_divisions=1 if y else 2)
            mesh.hold(mesh.at(x=0, y=y), Y, Z)
        mesh.hold(mesh.at(x=0, z=0), Z)
        mesh.hold(mesh.at(y=-1.5 * b) + mesh.at(y=1.5 * b), ABOUT_X)
        for x in (half, 0) if panel.ends == "fixed" else (half,):
            mesh.hold(mesh.at(x=x), X)
            mesh.hold(mesh.at(x=x, z=0), ABOUT_Y)
        self._load = self.plating.patch_forces([(3 * b * half, half / 2, 0, half, 3 * b)])

    def stresses(self):
        """The greatest in the stiffener, and the bending of the plating across it at midspan."""
        ys, own = self.plating.ys, range(self._first, len(self.mesh.elements))
        beside = self.plating.elements[-1, np.flatnonzero(np.abs(ys) < 1e-9)[0] + np.array([-1, 0])]
        (found,) = calculix.stresses(self.mesh, self.panel.metal, [self._load], [*beside, *own])
        across = found[:2, :, 1].reshape(2, 2, 2, 2)
        bending = np.abs(across[:, 0] - across[:, 1]).mean(axis=-1) / (2 * GAUSS)
        at_edge = bending.mean(axis=1) + np.abs(bending[:, 0] - bending[:, 1]) / (2 * GAUSS)
        return membrane_von_mises(found[2:]).max(), at_edge.max()

    def deflection(self):
        node = self.mesh.node((self.panel.stiffener.span / 2, 0, 0))
        return -calculix.deflections(self.mesh, self.panel.metal, [self._load], [node])[0, node]
