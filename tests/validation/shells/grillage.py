"""A whole deck, with strain gauges on its members, and an aircraft moved all over it.

A gauge is a weighted sum of displacements. By reciprocity, the deflection under those weights as forces is its
influence surface, so one solution gives its reading wherever the tires stand.
"""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product

import numpy as np

from validation.shells import calculix
from validation.shells.decks import VERTICAL_FACTOR
from validation.shells.mesh import Mesh, Plating, X, Y, Z, divided, finer_near

PANELS_BETWEEN_BULKHEADS = 8
# Where a load does most to an end span.
END_SPAN = 0.43


@dataclass(frozen=True)
class Gauge:
    """It reads `bending` as a mean across the flange, the bending at an angle's `heel`, or the web's mean `shear`."""

    member: str
    reads: str
    place: str
    x: float
    y: float

    @property
    def axis(self):
        return Y if self.member == "beam" else X


def gauges_of(deck):
    b, stiffener, beam, girder = deck.spacing, deck.stiffener, deck.beam, deck.girder
    bay = beam.span if beam else PANELS_BETWEEN_BULKHEADS * b
    middle = b * (round(bay / b) // 2)
    end_span = stiffener.span * (END_SPAN if stiffener.spans > 1 else 0.5)
    gauges = [
        Gauge("stiffener", "bending", "end span", end_span, middle),
        Gauge("stiffener", "shear", "support", stiffener.span, middle),
    ]
    if stiffener.section.shape == "angle":
        gauges.append(Gauge("stiffener", "heel", "end span", end_span, middle))
    if stiffener.spans > 1:
        gauges.append(Gauge("stiffener", "bending", "support", stiffener.span, middle))
    if stiffener.spans > 2:
        x = ((stiffener.spans - 1) // 2 + 0.5) * stiffener.span
        gauges.append(Gauge("stiffener", "bending", "inner span", x, middle))
    if beam:
        x = stiffener.span * ((round(girder.span / stiffener.span) if girder else stiffener.spans) // 2)
        gauges += [Gauge("beam", "bending", "span", x, y) for y in (middle, bay + middle)[: 1 + (beam.spans > 2)]]
        gauges += [Gauge("beam", reads, "support", x, bay) for reads in ("shear", "bending")[: 1 + (beam.spans > 1)]]
    if girder:
        gauges.append(Gauge("girder", "bending", "span", x, bay))
        kinds = ("shear", "bending")[: 1 + (girder.spans > 1)]
        gauges += [Gauge("girder", reads, "support", girder.span, bay) for reads in kinds]
    return gauges


class Grillage:
    """Bulkheads bound the deck on all sides, and hold members up without clamping them."""

    def __init__(self, deck, fineness=1):
        self.deck, self.gauges, self.mesh = deck, gauges_of(deck), Mesh()
        b, span = deck.spacing, deck.stiffener.span
        frames = span * np.arange(deck.stiffener.spans + 1)
        panels = round(deck.beam.span / b) if deck.beam else PANELS_BETWEEN_BULKHEADS
        lines = b * np.arange(panels * (deck.beam.spans if deck.beam else 1) + 1)
        spots = sorted({gauge.x for gauge in self.gauges if gauge.member == "stiffener"})
        least = min(max(deck.main.length, span / 12), span / 6)
        xs = divided(
            np.unique([*frames, *spots]), finer_near(spots, least / fineness, span / 2.5 / fineness, 0.8 / fineness)
        )
        middle = self.gauges[0].y
        ys = divided(lines, lambda y: np.where(abs(y - middle) < b, b / 2, b) / fineness)
        self.plating = Plating(self.mesh, xs, ys, deck.plate)
        self._frame(frames, lines, lines[::panels])

    def _levels(self, section):
        """A web is divided wherever a shallower member's flange meets it."""
        deck = self.deck
        feet = [each.section.foot(deck.plate) for each in (deck.girder, deck.beam, deck.stiffener) if each]
        return [*(foot for foot in feet if foot >= section.foot(deck.plate)), 0]

    def _frame(self, frames, lines, bays):
        deck, mesh, xs, ys = self.deck, self.mesh, self.plating.xs, self.plating.ys

        def add(member, axis, position):
            mesh.member(member.section, axis, (xs, ys)[axis], position, self._levels(member.section))

        for y in lines[1:-1]:
            if not np.isclose(y, bays).any():
                add(deck.stiffener, X, y)
            elif deck.girder:
                add(deck.girder, X, y)
        for x in frames[1:-1] if deck.beam else ():
            add(deck.beam, Y, x)
        for x in frames[[0, -1]] if deck.beam else frames:
            mesh.hold(mesh.at(x=x), Z)
            mesh.hold([node for y in lines for node in mesh.at(x=x, y=y) if mesh.points[node][Z] < 0], Y)
        for y in bays[[0, -1]] if deck.girder else bays:
            mesh.hold(mesh.at(y=y), Z)
        for x, y in product(np.arange(1, deck.girder.spans) * deck.girder.span, bays[1:-1]) if deck.girder else ():
            mesh.hold(mesh.at(x=x, y=y), Z)
        mesh.hold(mesh.at(0, 0, 0), X, Y)

    def _strain(self, axis, x, y, z):
        """Along a member, from the quadratic displacement of the element on either side."""
        edges, weights = (self.plating.xs, self.plating.ys)[axis], defaultdict(float)
        here = int(np.abs(edges - (x, y)[axis]).argmin())
        for step in (edges[here + 1] - edges[here], edges[here - 1] - edges[here]):
            for share, slope in ((0, -3), (0.5, 4), (1, -1)):
                point = [x, y, z]
                point[axis] += share * step
                weights[self.mesh.node(point), axis] += slope / step / 2
        return weights

    def _bending(self, gauge, section):
        """The stress at the outer face."""
        foot, across = section.foot(self.deck.plate), section.flange_edges()
        beyond = section.flange / 2 / -foot
        shares = np.convolve(np.ones(len(across) - 1), [0.5, 0.5]) / (len(across) - 1) if section.flange else [1]
        fibres = [(0, 1)] if gauge.reads == "heel" else zip(across, shares, strict=True)
        weights = defaultdict(float)
        for offset, z, share in [*((offset, foot, share * (1 + beyond)) for offset, share in fibres), (0, 0, -beyond)]:
            x, y = (gauge.x, gauge.y + offset) if gauge.axis == X else (gauge.x + offset, gauge.y)
            for key, weight in self._strain(gauge.axis, x, y, z).items():
                weights[key] += self.deck.metal.modulus * share * weight
        return weights

    def _shear(self, gauge, section):
        """The web's shear force over its depth and thickness, as a mean along the last element before the gauge."""
        metal, foot, axis = self.deck.metal, section.foot(self.deck.plate), gauge.axis
        edges = (self.plating.xs, self.plating.ys)[axis]
        here = int(np.abs(edges - (gauge.x, gauge.y)[axis]).argmin())
        step, weights = edges[here] - edges[here - 1], defaultdict(float)
        rigidity = metal.modulus / (2 + 2 * metal.poisson) * -foot / section.depth

        def add(back, z, direction, weight):
            point = [gauge.x, gauge.y, z]
            point[axis] -= back * step
            weights[self.mesh.node(point), direction] += rigidity * weight

        # By Simpson's rule, the mean slip between the web's edges and the mean drop between the element's ends.
        for part, share in ((0, 1 / 6), (0.5, 2 / 3), (1, 1 / 6)):
            add(part, 0, axis, share / -foot)
            add(part, foot, axis, share / foot)
            for lower, upper in pairwise(self._levels(section)):
                for back, sense in ((0, 1), (1, -1)):
                    add(back, lower + part * (upper - lower), Z, sense * share * (upper - lower) / -foot / step)
        return {key: weight for key, weight in weights.items() if key not in self.mesh.held}

    def weights(self, gauge):
        return (self._shear if gauge.reads == "shear" else self._bending)(
            gauge, getattr(self.deck, gauge.member).section
        )

    def surfaces(self):
        rises = calculix.deflections(self.mesh, self.deck.metal, [*map(self.weights, self.gauges)], self.mesh.at(z=0))
        return {gauge: Influence(self, -rise) for gauge, rise in zip(self.gauges, rises, strict=True)}


class Influence:
    """One gauge's stress under a unit downward load anywhere on the plating."""

    def __init__(self, grillage, values):
        self.deck, self.mesh, self.plating, self.values = grillage.deck, grillage.mesh, grillage.plating, values
        self.step = np.array([self.deck.stiffener.span / 100, self.deck.spacing / 12])
        ends = self.plating.xs[-1], self.plating.ys[-1]
        places = (np.arange(0, end + 1e-6, size) for end, size in zip(ends, self.step, strict=True))
        self.surface = self.at(*np.meshgrid(*places, indexing="ij"))

    def at(self, x, y):
        nodes, shares = self.plating.shares(x, y)
        return (self.values[nodes] * shares).sum(axis=-1)

    @cached_property
    def own_weight(self):
        corners = np.array(self.mesh.points)[np.array(self.mesh.elements)[:, :4]]
        areas = np.linalg.norm(np.cross(corners[:, 1] - corners[:, 0], corners[:, 3] - corners[:, 0]), axis=1)
        weights = VERTICAL_FACTOR * self.deck.metal.weight * areas * self.mesh.thicknesses
        points = corners.mean(axis=1, keepdims=True) + (corners - corners.mean(axis=1, keepdims=True)) / 3**0.5
        return weights @ self.at(points[..., X], points[..., Y]).mean(axis=1)

    def under_aircraft(self, aligned, alone=False):
        """The greatest stress in either sense, with the deck's own weight, over every place and both headings.

        `alone` leaves out all but one main gear, and its mate too if that stands abreast across the stiffeners.
        """
        deck = self.deck
        main, nose = (_smeared(self.surface, self.step, gear.tires(0, 0, aligned)) for gear in (deck.main, deck.nose))
        sideways, ahead = np.eye(2)[::-1] if aligned else np.eye(2)
        gears = [(main, 0 * ahead), (main, deck.track * sideways)]
        if alone:
            layouts = [gears if aligned else gears[:1]]
        else:
            layouts = [[*gears, (nose, deck.track / 2 * sideways + way * deck.wheelbase * ahead)] for way in (-1, 1)]
        return max(np.abs(_together(layout, self.step) + self.own_weight).max() for layout in layouts)


def _together(gears, step):
    """The sum of the gears' readings, each at its offset, for every place at which any is on the deck."""
    shifts = np.rint(-np.array([offset for _, offset in gears]) / step).astype(int)
    shifts -= shifts.min(axis=0)
    total = np.zeros(gears[0][0].shape + shifts.max(axis=0))
    for (readings, _), (i, j) in zip(gears, shifts, strict=True):
        total[i : i + readings.shape[0], j : j + readings.shape[1]] += readings
    return total


def _smeared(surface, step, tires):
    """The reading under a gear centred on each point of the surface's grid."""
    total = np.zeros_like(surface)
    for load, x, y, length, width in tires:
        along, across = (
            _cover(count, size, offset, extent)
            for count, size, offset, extent in zip(surface.shape, step, (x, y), (length, width), strict=True)
        )
        total += load * along @ surface @ across.T
    return total


def _cover(count, step, offset, extent):
    """The share of a tire that falls to each point of a line, for each place of its gear."""
    gaps = (np.arange(count) - np.arange(count)[:, None]) * step - offset
    return np.clip(np.minimum(gaps + step / 2, extent / 2) - np.maximum(gaps - step / 2, -extent / 2), 0, None) / extent
