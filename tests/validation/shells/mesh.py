"""Meshes of eight-node shells on the middle surfaces of plating, webs and flanges. The plating lies at z = 0."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

X, Y, Z = range(3)
# Corners, then the middles of the sides, as CalculiX numbers them.
NATURAL = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (0, -1), (1, 0), (0, 1), (-1, 0)])


@dataclass(frozen=True)
class Metal:
    name: str
    modulus: float
    poisson: float
    yield_strength: float
    weight: float


@dataclass(frozen=True)
class Section:
    shape: str
    depth: float
    web: float
    flange_width: float = 0.0
    flange: float = 0.0

    def foot(self, plate):
        """The level at which the web ends: the middle of the flange, or a flat bar's free edge."""
        return -(plate / 2 + self.depth - self.flange / 2)

    def flange_edges(self, divisions=1):
        """From the middle of the web."""
        if self.shape == "tee":
            return np.linspace(-self.flange_width / 2, self.flange_width / 2, 2 * divisions + 1)
        return np.linspace(0, self.flange_width - self.web / 2, divisions + 1) if self.flange else np.zeros(1)


def shape_functions(r, s):
    """The eight of them, along a new last axis."""
    r, s = np.asarray(r)[..., None], np.asarray(s)[..., None]
    a, b = NATURAL.T
    corner = (1 + a * r) * (1 + b * s) * (a * r + b * s - 1) / 4
    return np.where(a * b, corner, np.where(a, (1 + a * r) * (1 - s * s), (1 - r * r) * (1 + b * s)) / 2)


def divided(marks, size):
    """Element edges at each mark, and about `size` apart between them. That is a number, or a function of place."""
    edges = [marks[0]]
    for start, end in pairwise(marks):
        places = np.linspace(start, end, 101)
        density = 1 / (size((places[1:] + places[:-1]) / 2) if callable(size) else np.full(100, size))
        count = np.append(0, np.cumsum(density * (end - start) / 100))
        edges += [*np.interp(np.linspace(0, count[-1], max(1, int(np.ceil(count[-1] - 0.05))) + 1)[1:], count, places)]
    return np.array(edges)


def finer_near(spots, least, most, growth=0.7):
    return lambda places: np.minimum(most, least + growth * np.abs(places[:, None] - np.array(spots)).min(axis=1))


class Mesh:
    def __init__(self):
        self.points, self.elements, self.thicknesses, self.held = [], [], [], set()
        self._numbers = {}

    def node(self, point):
        return self._numbers[self._key(point)]

    @staticmethod
    def _key(point):
        return tuple(round(float(each) + 1.234e-7, 4) for each in point)

    def add(self, point):
        if (key := self._key(point)) not in self._numbers:
            self._numbers[key] = len(self.points)
            self.points.append(tuple(point))
        return self._numbers[key]

    def sheet(self, first, second, level, thickness):
        """A flat sheet over two (axis, edges), at a level on the third axis. Returns its elements as a grid."""
        (one, along), (other, across) = first, second
        start, point = len(self.elements), [level] * 3
        for a0, a1 in pairwise(along):
            for b0, b1 in pairwise(across):
                nodes = []
                for r, s in NATURAL.tolist():
                    point[one], point[other] = (a0 + a1 + r * (a1 - a0)) / 2, (b0 + b1 + s * (b1 - b0)) / 2
                    nodes.append(self.add(point))
                self.elements.append(nodes)
                self.thicknesses.append(thickness)
        return np.arange(start, len(self.elements)).reshape(len(along) - 1, -1)

    def member(self, section, axis, edges, position, levels, flange_divisions=1):
        """A web through these levels, from the lowest up, and its flange."""
        self.sheet((axis, edges), (Z, levels), position, section.web)
        if section.flange:
            across = position + section.flange_edges(flange_divisions)
            self.sheet((axis, edges), (1 - axis, across), levels[0], section.flange)

    def at(self, x=None, y=None, z=None):
        points = np.array(self.points)
        wanted = [np.abs(points[:, axis] - value) < 1e-4 for axis, value in enumerate((x, y, z)) if value is not None]
        return np.flatnonzero(np.all(wanted, axis=0)).tolist()

    def hold(self, nodes, *axes):
        self.held |= {(node, axis) for node in nodes for axis in axes}

    def edge_forces(self, axis, place, direction, stress):
        """Nodal forces for a stress, a function of the point, on every element edge that lies in a plane."""
        forces, points = defaultdict(float), np.array(self.points)
        for nodes, thickness in zip(self.elements, self.thicknesses, strict=True):
            for side in range(4):
                edge = [nodes[side], nodes[side + 4], nodes[(side + 1) % 4]]
                if (np.abs(points[edge, axis] - place) < 1e-4).all():
                    area = thickness * np.linalg.norm(points[edge[2]] - points[edge[0]])
                    for node, share in zip(edge, (1 / 6, 2 / 3, 1 / 6), strict=True):
                        forces[node, direction] += share * area * stress(points[node])
        return forces


class Plating:
    """The deck plate of a mesh, on which patches stand."""

    def __init__(self, mesh, xs, ys, thickness):
        self.xs, self.ys = np.asarray(xs), np.asarray(ys)
        self.elements = mesh.sheet((X, xs), (Y, ys), 0.0, thickness)
        self.nodes = np.array(mesh.elements)[self.elements]

    def shares(self, x, y):
        """The nodes around each point, and their shape functions there. Off the plating these are zero."""
        (i, r), (j, s) = self._place(self.xs, x), self._place(self.ys, y)
        inside = (np.abs(r) <= 1 + 1e-9) & (np.abs(s) <= 1 + 1e-9)
        return self.nodes[i, j], shape_functions(r, s) * inside[..., None]

    @staticmethod
    def _place(edges, value):
        index = np.clip(np.searchsorted(edges, value) - 1, 0, len(edges) - 2)
        return index, 2 * (value - edges[index]) / (edges[index + 1] - edges[index]) - 1

    def patch_forces(self, patches):
        """Nodal forces for downward loads, each (load, x, y, length, width). What lies off the plating is lost."""
        forces = defaultdict(float)
        for load, x, y, length, width in patches:
            (xs, x_weights), (ys, y_weights) = _gauss(self.xs, x, length), _gauss(self.ys, y, width)
            nodes, shares = self.shares(*np.meshgrid(xs, ys, indexing="ij"))
            shares = shares * np.outer(x_weights, y_weights)[..., None]
            for node, share in zip(nodes.ravel().tolist(), shares.ravel().tolist(), strict=True):
                forces[node, Z] -= load * share
        return forces


def _gauss(edges, centre, size):
    cuts = np.unique(np.clip(edges, centre - size / 2, centre + size / 2))
    middles, halves = (cuts[1:] + cuts[:-1]) / 2, np.diff(cuts) / 2
    return np.concatenate([middles - halves / 3**0.5, middles + halves / 3**0.5]), np.tile(halves, 2) / size
