"""A whole deck from PyNiteFEA's element matrices, with an aircraft tried on every node. Loads act down."""

from itertools import pairwise, product

import numpy as np
from Pynite import FEModel3D
from Pynite.Member3D import Member3D

STEPS = 8


class OutsideDeck:
    """Lines along x are at every multiple of `spacing`. `stiffener` and the rest are moments of inertia.

    The beams rest on every `per_span`th line, which is a girder, or rigid if it is outermost and `rigid_sides`.
    Both ends of the deck are bulkheads. Girders have a post under every `posts`th beam.
    """

    def __init__(self, span, spans, spacing, per_span, bays, posts, stiffener, beam, girder, rigid_sides, fixed=()):
        self.step, self.spacing = span / STEPS, spacing
        columns, rows = spans * STEPS + 1, bays * per_span + 1
        model = FEModel3D()
        model.add_material("metal", E=1000.0, G=400.0, nu=0.25, rho=0.0)
        for name, inertia in (("stiffener", stiffener), ("beam", beam), ("girder", girder)):
            model.add_section(name, A=1.0, Iy=inertia, Iz=inertia, J=1e-9 * inertia)
        for i, j in product(range(columns), range(rows)):
            model.add_node(f"{i} {j}", i * self.step, 0, j * spacing)
        kinds = ["stiffener" if j % per_span else "girder" for j in range(rows)]
        sides = (0, rows - 1) if rigid_sides else ()
        ends = [(kinds[j], a, j, b, j) for j in range(rows) if j not in sides for a, b in pairwise(range(columns))]
        ends += [("beam", i, a, i, b) for i in range(STEPS, columns - 1, STEPS) for a, b in pairwise(range(rows))]

        # Of a node's six freedoms only three count: deflection, and rotation about x and about z.
        held = np.zeros((columns, rows, 3), bool)
        held[[0, -1], :, 0] = held[:: STEPS * posts, ::per_span, 0] = True
        held[:, list(sides), 0] = held[:, list(sides), 2] = True
        held[np.arange(columns) % STEPS > 0, :, 1] = held[[0, -1], :, 1] = True
        held[:, [0, -1], 1] |= "beam" in fixed
        held[[0, -1], :, 2] |= np.isin(kinds, fixed)
        numbers, kept = np.arange(held.size).reshape(held.shape), [1, 3, 5, 7, 9, 11]
        stiffness, members = np.zeros((held.size, held.size)), []
        for kind, *at in ends:
            nodes = (model.nodes["{} {}".format(*each)] for each in (at[:2], at[2:]))
            member = Member3D(model, "member", *nodes, "metal", kind)
            own = np.concatenate([numbers[tuple(at[:2])], numbers[tuple(at[2:])]])
            stiffness[np.ix_(own, own)] += member.Ke()[np.ix_(kept, kept)]
            members.append((kind, own, (member.ke() @ member.T())[:, kept]))
        free, moved = ~held.ravel(), np.zeros((held.size, columns * rows))
        loads = -np.eye(held.size)[:, ::3]
        moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], loads[free])
        # For each kind of member, the sagging moment at both ends of each piece under a unit load on each node.
        self._moments = {
            name: np.concatenate(
                [(forces[[5, 11]] * [[-1], [1]]) @ moved[own] for kind, own, forces in members if kind == name]
            ).reshape(-1, columns, rows)
            for name in ("stiffener", "beam", "girder")
        }

    def greatest(self, kind, sign, gears, pressure):
        """`gears` maps places (x, y) to loads. They move together, mirrored either way, and any may stay in the air."""
        lines = sign * self._moments[kind]
        areas = np.pad(np.ones(lines.shape[2] - 2), 1, constant_values=0.5) * self.step * self.spacing
        steps = {(round(x / self.step), round(y / self.spacing)): load for (x, y), load in gears.items()}
        reach = np.abs(list(steps)).max(axis=0)
        padded, best = np.pad(np.maximum(lines, 0), ((0, 0), (2 * reach[0],) * 2, (2 * reach[1],) * 2)), 0
        for ways in product((1, -1), repeat=2):
            total = sum(load * np.roll(padded, np.multiply(ways, at), (1, 2)) for at, load in steps.items())
            best = max(best, (total.max(axis=(1, 2)) + pressure * (lines @ areas).sum(axis=1)).max())
        return best
