"""Seeded random built-up foil sections as shell cantilevers along x, with the chord along y. Inches and kips."""

import math
import random
from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise, product

import numpy as np

from foil_support import worked
from validation.shells import calculix
from validation.shells.decks import STEEL
from validation.shells.finding import Finding
from validation.shells.hull_panels import GAUSS, membrane_von_mises
from validation.shells.mesh import NATURAL, Mesh, X, Y, Z, divided, finer_near


@dataclass(frozen=True)
class Lens:
    seed: int
    chord: float
    thickness: float
    wall: float
    cells: int

    @property
    def spacing(self):
        return self.chord / self.cells

    @property
    def half_breadth(self):
        """To where the middles of the two skins meet."""
        return self.chord / 2 * math.sqrt(1 - self.wall / self.thickness)

    def skin(self, y):
        return max(self.thickness / 2 * (1 - (2 * y / self.chord) ** 2) - self.wall / 2, 0)


def random_lens(seed):
    chance = random.Random(seed)
    chord = round(chance.uniform(24, 90), 1)
    thickness = round(chord * chance.uniform(0.07, 0.2), 2)
    return Lens(seed, chord, thickness, round(thickness / chance.uniform(8, 35), 3), 2 + seed % 6)


class LensModel:
    """It is clamped at x = 0 and loaded at its tip. Stresses are read half way along."""

    def __init__(self, lens, xs, across):
        self.lens, self.length, self.mesh, self.xs = lens, xs[-1], Mesh(), xs
        webs = lens.spacing * np.arange(1, lens.cells) - lens.chord / 2
        self.ys = divided([-lens.half_breadth, *webs, lens.half_breadth], across(webs))
        self.skins = [
            [
                self._strip(lambda s, a=a, b=b, side=side: (y := a + s * (b - a), side * lens.skin(y)))
                for a, b in pairwise(self.ys)
            ]
            for side in (1, -1)
        ]
        self.webs = [
            self._strip(lambda s, y=y, a=a, b=b: (y, lens.skin(y) * (a + s * (b - a))))
            for y in webs
            for a, b in pairwise(np.linspace(-1, 1, 4))
        ]
        self.mesh.hold(self.mesh.at(x=0), X, Y, Z)

    def _strip(self, place):
        """A row of elements along the span, between two points of the section."""
        mesh, first = self.mesh, len(self.mesh.elements)
        for x0, x1 in pairwise(self.xs):
            points = [((x0 + x1 + r * (x1 - x0)) / 2, *place((1 + s) / 2)) for r, s in NATURAL.tolist()]
            mesh.elements.append([mesh.add(point) for point in points])
            mesh.thicknesses.append(self.lens.wall)
        return list(range(first, len(mesh.elements)))

    def add_rib(self):
        """A thin plate across the tip, which keeps the section's shape there."""
        mesh, lens = self.mesh, self.lens
        for (a, b), (low, high) in product(pairwise(self.ys[1:-1]), pairwise(np.linspace(-1, 1, 4))):
            places = [((a + b + r * (b - a)) / 2, (low + high + s * (high - low)) / 2) for r, s in NATURAL.tolist()]
            mesh.elements.append([mesh.add((self.length, y, share * lens.skin(y))) for y, share in places])
            mesh.thicknesses.append(lens.wall)

    def _at_tip(self, axis, stress):
        return self.mesh.edge_forces(X, self.length, axis, stress)

    def moment(self, lever):
        """A unit moment, from a stress that grows along the axis `lever`."""
        forces = self._at_tip(X, lambda point: point[lever])
        total = sum(force * self.mesh.points[node][lever] for (node, _), force in forces.items())
        return {key: force / total for key, force in forces.items()}

    def _along_edges(self, strips, sense):
        forces = defaultdict(float)
        for strip in strips:
            nodes = [self.mesh.elements[strip[-1]][corner] for corner in (1, 5, 2)]
            run = np.subtract(self.mesh.points[nodes[2]], self.mesh.points[nodes[0]])
            for node, share in zip(nodes, (1 / 6, 2 / 3, 1 / 6), strict=True):
                for axis in (Y, Z):
                    forces[node, axis] += sense * share * run[axis]
        return forces

    def torque(self):
        """A unit torque, as a flow of shear round the skin."""
        forces = self._along_edges(self.skins[0], -1)
        for key, force in self._along_edges(self.skins[1], 1).items():
            forces[key] += force
        points = self.mesh.points
        total = sum(f * (points[n][Y] if axis == Z else -points[n][Z]) for (n, axis), f in forces.items())
        return {key: force / total for key, force in forces.items()}

    def shear(self):
        """A unit force on the webs, with the moment that leaves none half way along."""
        forces = {key: force for key, force in self._along_edges(self.webs, 1).items() if key[1] == Z}
        total = sum(forces.values())
        balance = {key: force * self.length / 2 for key, force in self.moment(Z).items()}
        return {key: force / total for key, force in forces.items()} | balance

    def pressure(self):
        """A unit pressure on both skins."""
        forces = defaultdict(float)
        for side, strips in zip((1, -1), self.skins, strict=True):
            for nodes in (self.mesh.elements[element] for strip in strips for element in strip):
                corners = np.array([self.mesh.points[node] for node in nodes[:4]])
                area = np.cross(corners[1] - corners[0], corners[3] - corners[0])
                for node, share in zip(nodes, [-1 / 12] * 4 + [1 / 3] * 4, strict=True):
                    for axis in (Y, Z):
                        forces[node, axis] -= side * share * area[axis]
        return forces

    def directions(self):
        """Along y and z, of the elements that are read."""
        ends = np.array(self.mesh.points)[np.array(self.mesh.elements)[self.half_way()][:, 1:3]]
        runs = (ends[:, 1] - ends[:, 0])[:, 1:]
        return runs / np.linalg.norm(runs, axis=1, keepdims=True)

    def half_way(self):
        return sorted(strip[len(strip) // 2] for strip in (*self.skins[0], *self.skins[1], *self.webs))


def described(lens, *names):
    sizes = {"chord": lens.chord, "thickness": lens.thickness, "wall": lens.wall, "web_spacing": lens.spacing}
    return {f"lens.{name}": f"{sizes[name]} in" for name in names or sizes}


def finding(lens, topic, ratio):
    return Finding(topic, ratio, "lens", f"lens {lens.seed}, {lens.cells} cells")


def stress_findings(lens):
    xs = lens.chord * np.array([0, 0.5, 1.3, 1.49, 1.51, 1.7, 2.5, 3])
    model = LensModel(lens, xs, lambda webs: finer_near(webs, lens.spacing / 16, lens.spacing / 4))
    cases = [model.moment(Z), model.moment(Y), model.torque(), model.shear(), model.pressure()]
    *beam, squeezed = calculix.static_stresses(model.mesh, STEEL, cases, model.half_way())
    bending, chordwise, torsion, shear = (membrane_von_mises(each).max() for each in beam)
    outline, whole = described(lens, "chord", "thickness", "wall"), described(lens)
    cos, sin = model.directions().T[..., None]
    round_the_skin = cos**2 * squeezed[..., 1] + sin**2 * squeezed[..., 2] + 2 * cos * sin * squeezed[..., 5]
    round_the_skin = round_the_skin.reshape(-1, 2, 4)
    skin = np.abs(round_the_skin.mean(axis=1)) + np.abs(round_the_skin[:, 0] - round_the_skin[:, 1]) / (2 * GAUSS)
    sheared = {"V": "1 kip", "V_c": "0 kip", "T": "0 in*kip"}
    ours = {
        "Foil section in bending": 1 / worked("lens_modulus", "in^3", **outline) / bending,
        "Foil section in chordwise bending": 1 / worked("lens_chord_modulus", "in^3", **outline) / chordwise,
        "Foil section in torsion": 3**0.5 / worked("lens_torsion_modulus", "in^3", **outline) / torsion,
        "Foil section in shear": 3**0.5 * worked("lens_shear_stress", "ksi", **sheared, **whole) / shear,
        "Foil skin under pressure": _skin_stress(lens) / skin.max(),
    }
    return [finding(lens, topic, ratio) for topic, ratio in ours.items()]


def _skin_stress(lens):
    sizes = described(lens, "thickness", "wall", "web_spacing")
    return worked("skin_stress", "ksi", p="0.5 ksi", p_H="0.5 ksi", **sizes)


def buckling_findings(lens):
    """In turn under a moment, a torque and a chordwise moment, over a length that holds three buckles."""
    xs = np.linspace(0, 3 * lens.spacing, 10)
    model = LensModel(lens, xs, lambda _: lens.spacing / 4)
    topic, forces, modulus, factor = [
        ("bending", model.moment(Z), "lens_modulus", 1),
        ("torsion", model.torque(), "lens_torsion_modulus", 3**0.5),
        ("chordwise bending", model.moment(Y), "lens_chord_modulus", 1),
    ][lens.seed // 2 % 3]
    model.add_rib()
    stress = factor / worked(modulus, "in^3", **described(lens, "chord", "thickness", "wall"))
    elastic = {"E": f"{STEEL.modulus} ksi", "nu": STEEL.poisson}
    ours = worked("skin_buckling_stress", "ksi", **elastic, **described(lens, "thickness", "wall", "web_spacing"))
    safe = ours / stress / 10
    shells = safe * calculix.buckling_factor(model.mesh, STEEL, {key: safe * force for key, force in forces.items()})
    return [finding(lens, f"Foil section buckling in {topic}", shells * stress / ours)]
