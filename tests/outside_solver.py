"""Beams and grids solved by PyNiteFEA, a frame program that shares no code with this one. Loads act down."""

from itertools import combinations, pairwise, product

import numpy as np
from Pynite import FEModel3D


def _model():
    model = FEModel3D()
    model.add_material("metal", E=1000.0, G=400.0, nu=0.25, rho=0.0)
    return model


def _add_member(model, name, first, last, inertia):
    """The member hardly resists twisting, like an open section."""
    model.add_section(name, A=1000.0, Iy=inertia, Iz=inertia, J=1e-9 * inertia)
    model.add_member(name, first, last, "metal", name)


class OutsideBeam:
    """The solver gives the reactions under a load at every `step`; moments and shears follow from them by statics."""

    def __init__(self, supports, step, fixed=False):
        self.supports, self.step = np.array(supports, dtype=float), step
        self.places = np.arange(0, supports[-1] + step / 2, step)
        model = _model()
        for number, x in enumerate(supports):
            model.add_node(f"N{number}", x, 0, 0)
            model.def_support(f"N{number}", True, True, True, True, True, fixed and x in (0, supports[-1]))
        _add_member(model, "beam", "N0", f"N{len(supports) - 1}", 1.0)
        model.add_member_dist_load("beam", "FY", -1, -1, case="uniform")
        cases = [*map(str, range(len(self.places))), "uniform"]
        for case, x in zip(cases, self.places, strict=False):
            if x in supports:
                model.add_node_load(f"N{supports.index(x)}", "FY", -1, case)
            else:
                model.add_member_pt_load("beam", "FY", -1, x, case)
        for case in cases:
            model.add_load_combo(case, {case: 1})
        model.analyze_linear(check_stability=False, sparse=False)
        self.reactions = np.array([[node.RxnFY[case] for case in cases] for node in model.nodes.values()])
        self.end_moment = -np.array([model.nodes["N0"].RxnMZ[case] for case in cases])

    def _lines(self):
        """For each effect, a row for each section and a column for each load, the uniform one last."""
        x = self.places[:, None]
        applied = np.hstack([np.maximum(x - self.places, 0), x**2 / 2])
        moments = self.end_moment + np.maximum(x - self.supports, 0) @ self.reactions - applied
        shears = []
        for number, (start, end) in enumerate(pairwise(self.supports)):
            upward = self.reactions[: number + 1].sum(axis=0)
            shears += [upward - np.append(self.places < start, start), np.append(self.places <= end, end) - upward]
        return {"sagging": moments, "hogging": -moments, "shear": np.array(shears), "reaction": self.reactions}

    def greatest(self, first, second, gap, weight, pairs=1, clearance=0):
        """Every arrangement is tried, with loads off the ends too."""
        apart, pitch = round(gap / self.step), round((gap + clearance) / self.step)
        places = range(len(self.places) + apart)
        rows = [
            row
            for count in range(1, pairs + 1)
            for row in combinations(places, count)
            if all(b - a >= pitch for a, b in pairwise(row))
        ]
        found = {}
        for effect, lines in self._lines().items():
            padded, best = np.pad(lines[:, :-1], ((0, 0), (apart, apart))), 0
            for (one, other), count in product(((first, second), (second, first)), range(1, pairs + 1)):
                pair = one * padded[:, : len(places)] + other * padded[:, apart:]
                if chosen := [row for row in rows if len(row) == count]:
                    best = max(best, (pair[:, chosen].sum(axis=2).max(axis=1) + weight * lines[:, -1]).max())
            found[effect] = best
        return found


def outside_grid(stiffeners, beams, supports, weights, loadings, watched, stiffeners_fixed=False, beams_fixed=False):
    """The greatest moment and shear in one stiffener under any of the loadings.

    `stiffeners` and `beams` map positions to inertias, zero for a bulkhead. A loading is a patch's start,
    its end, and its load on each stiffener.
    """
    model = _model()
    lines = sorted({*stiffeners, *supports})
    for x, y in product(beams, lines):
        if beams[x] or y in stiffeners:
            model.add_node(f"{x} {y}", x, 0, y)
            held_x = y not in stiffeners or (stiffeners_fixed and x in (min(beams), max(beams)))
            held_y = not beams[x] or (beams_fixed and y in (lines[0], lines[-1]))
            model.def_support(f"{x} {y}", True, y in supports or not beams[x], True, held_y, True, held_x)
    for x, inertia in beams.items():
        if inertia:
            _add_member(model, f"beam {x}", f"{x} {lines[0]}", f"{x} {lines[-1]}", inertia)
    for (y, inertia), weight in zip(stiffeners.items(), weights, strict=True):
        _add_member(model, f"stiffener {y}", f"{min(beams)} {y}", f"{max(beams)} {y}", inertia)
        model.add_member_dist_load(f"stiffener {y}", "FY", -weight, -weight, case="dead")
    for number, (start, end, loads) in enumerate(loadings):
        for y, load in loads.items():
            each = -load / (end - start)
            model.add_member_dist_load(f"stiffener {y}", "FY", each, each, start, end, case=str(number))
        model.add_load_combo(str(number), {"dead": 1, str(number): 1})
    model.analyze_linear(check_stability=False, sparse=False)
    member, cases = model.members[f"stiffener {watched}"], model.load_combos
    moments = [abs(extreme("Mz", case)) for case in cases for extreme in (member.max_moment, member.min_moment)]
    shears = [abs(extreme("Fy", case)) for case in cases for extreme in (member.max_shear, member.min_shear)]
    return max(moments), max(shears)
