"""Random foil systems, and models of them in Pynite and CalculiX that are built from the spec's own numbers.

Feet, kips and seconds. Sections come by quadrature, and loads and masses are lumped at the nodes of a finer mesh.
"""

import re
import subprocess
from itertools import pairwise, product
from types import SimpleNamespace

import numpy as np
from scipy.linalg import block_diag, eigh

PIECES = 20
MODULUS, POISSON, STEEL, WATER = 28500 * 144, 0.3, 0.4896 / 32.174, 0.064 / 32.174
SHEAR = MODULUS / (2 + 2 * POISSON)
X, Y, Z = np.eye(3)
RIGID = 1e10


def random_system(seed, struts):
    pick = np.random.default_rng([seed, struts]).uniform

    def blade(chord, taper, slenderness):
        root = np.array([chord, chord * slenderness, chord * slenderness * pick(0.05, 0.14)])
        end = root * taper * [1, *[pick(0.8, 1)] * 2]
        return SimpleNamespace(root=root, end=end, cells=round(pick(3, 7)), arm=pick(0.1, 0.3))

    chord, taper, strut_chord, strut_taper = pick(3, 8), pick(0.3, 1), pick(3, 8), pick(0.6, 1)
    span = chord * (pick(3, 5) if struts == 1 else pick(5, 8))
    system = SimpleNamespace(span=span, spacing=span * pick(0.3, 0.7) * (struts - 1), depth=pick(6, 16))
    system.chords = np.array([chord, chord * taper]), np.array([strut_chord, strut_chord * strut_taper])
    system.foil = blade(chord * pick(0.75, 1), taper, pick(0.1, 0.16))
    system.strut = blade(strut_chord, strut_taper, pick(0.12, 0.22))
    system.sweep, system.dihedral, system.rake = np.radians([pick(-10, 35), pick(-15, 15), pick(-15, 15)])
    system.pod = (pick(1, 2.5), pick(6, 12)) if pick() < 0.5 else (0, 0)
    rigidity = MODULUS * section(system.strut.root, 2).inertia / system.depth
    system.attachment = rigidity * pick(3, 40, 3) * [1, 10, 1] if pick() < 0.5 else None
    system.roll_control, system.thrust, system.fittings = bool(pick() < 0.5), pick(0, 20), pick(1, 12)
    return system


def as_spec(system):
    def sizes(values):
        return {name: f"{value} ft" for name, value in zip(("chord", "thickness", "wall"), values, strict=True)}

    def root(blade):
        webs = {"web_spacing": f"{blade.root[0] / blade.cells} ft", "torsion_arm": blade.arm}
        return sizes(blade.root) | webs | {"material": "15-5PH"}

    foil_chords, strut_chords = system.chords
    strut = {"length": f"{system.depth} ft", "chord": f"{strut_chords.mean()} ft", "rake": f"{system.rake} rad"}
    strut |= {"section": root(system.strut), "foot_section": sizes(system.strut.end)}
    if system.attachment is not None:
        ways = zip(("roll", "pitch", "yaw"), system.attachment, strict=True)
        strut["attachment"] = {f"{way}_stiffness": f"{each} ft*kip/rad" for way, each in ways}
    spec = {"span": f"{system.span} ft", "root_chord": f"{foil_chords[0]} ft", "tip_chord": f"{foil_chords[1]} ft"}
    spec |= {"sweep": f"{system.sweep} rad", "dihedral": f"{system.dihedral} rad", "strut": strut}
    spec |= {"section": root(system.foil), "tip_section": sizes(system.foil.end)}
    spec |= {
        "weight": f"{Mesh(system).weight} kip",
        "propulsion": {"kind": "shafting", "thrust": f"{system.thrust} kip"},
    }
    if system.spacing:
        spec |= {"strut_spacing": f"{system.spacing} ft", "roll_control": system.roll_control}
    if system.pod[0]:
        spec["pod"] = {"diameter": f"{system.pod[0]} ft", "length": f"{system.pod[1]} ft"}
    return spec


def section(sizes, cells):
    """A lens in 2000 strips. Torsion is Bredt's, with the open skin's share; the webs stand at their mean depth."""
    chord, thickness, wall = sizes
    x = ((np.arange(2000) + 0.5) / 2000 - 0.5) * chord
    face = thickness / 2 * (1 - (2 * x / chord) ** 2)
    hollow, middle = np.maximum(face - wall, 0), np.maximum(face - wall / 2, 0)
    perimeter = 2 * np.hypot(chord / 2000, np.diff(middle))[middle[1:] > 0].sum()
    return SimpleNamespace(
        area=chord * np.mean(2 * (face - hollow)),
        inertia=chord * np.mean(2 * (face**3 - hollow**3) / 3),
        chord_inertia=chord * np.mean(2 * (face - hollow) * x**2),
        torsion=4 * (chord * np.mean(2 * middle)) ** 2 * wall / perimeter + perimeter * wall**3 / 3,
        shear_area=(cells - 1) * wall * 2 * face.mean(),
    )


class Mesh:
    """`runs` holds the pieces of each member from its root, by names such as tip-1 and strut1."""

    def __init__(self, system):
        self.system, self.places, self.runs = system, [], {}
        sides = (-1, 1) if system.spacing else (0,)
        roots = [side * system.spacing / 2 * Y for side in sides]
        feet = [each + system.depth * (np.tan(system.rake) * X - Z) for each in roots]
        for side, root, foot in zip(sides, roots, feet, strict=True):
            self._run(f"strut{side}", root, foot, Y, system.strut, system.chords[1])
        reach = (system.span - system.spacing) / 2
        for side, foot in ((-1, feet[0]), (1, feet[-1])):
            tip = foot + reach * np.array([np.tan(system.sweep), side, np.tan(system.dihedral)])
            normal = np.array([0, -side * np.sin(system.dihedral), np.cos(system.dihedral)])
            self._run(f"tip{side}", foot, tip, normal, system.foil, system.chords[0])
        if system.spacing:
            self._run("centre", *feet, Z, system.foil, system.chords[0], tapers=False)
        self.roots, self.feet = ([self._node(each) for each in places] for places in (roots, feet))
        self.pieces = [piece for run in self.runs.values() for piece in run]
        self.weight = sum(STEEL * 32.174 * each.area * each.length for each in self.pieces) + system.fittings
        self.springs = [RIGID] * 3 + list([RIGID] * 3 if system.attachment is None else system.attachment)

    def _node(self, place):
        found = [number for number, each in enumerate(self.places) if np.abs(each - place).max() < 1e-9]
        if not found:
            self.places.append(place)
        return found[0] if found else len(self.places) - 1

    def _run(self, name, start, end, normal, blade, chords, tapers=True):
        self.runs[name] = []
        for number, (first, last) in enumerate(pairwise(np.linspace(start, end, PIECES + 1))):
            share = (number + 0.5) / PIECES
            piece = section(blade.root + (blade.end - blade.root) * share * tapers, blade.cells)
            piece.nodes, piece.length = (self._node(first), self._node(last)), np.linalg.norm(last - first)
            piece.axis, piece.normal, piece.share, piece.arm = (last - first) / piece.length, normal, share, blade.arm
            piece.chord, piece.across = chords[0] + np.diff(chords)[0] * share * tapers, np.hypot(*(last - first)[1:])
            self.runs[name].append(piece)

    def masses(self, immersed):
        """Each as a node, a movement of its six freedoms, and the mass that resists that movement."""
        for piece in self.pieces:
            metal, chord = STEEL * piece.length / 2, piece.chord * piece.across / piece.length
            water = immersed * WATER * np.pi * chord**2 / 4 * piece.length / 2
            for node in piece.nodes:
                yield from ((node, np.r_[way, 0, 0, 0], metal * piece.area) for way in (X, Y, Z))
                yield node, np.r_[piece.normal, 0, 0, 0], water
                yield node, np.r_[0, 0, 0, piece.normal], metal * piece.chord_inertia
                polar = metal * (piece.inertia + piece.chord_inertia)
                yield node, np.r_[0, 0, 0, piece.axis], polar + water * chord**2 / 32
        diameter, length = self.system.pod
        dry, water = self.system.fittings / 32.174 / len(self.feet), immersed * WATER * np.pi * diameter**2 / 4 * length
        amounts = [dry, dry + water, dry + water, 0, *[(dry + water) * length**2 / 12] * 2]
        yield from ((foot, way, each) for foot in self.feet for way, each in zip(np.eye(6), amounts, strict=True))

    def mass_blocks(self, immersed):
        blocks = np.zeros((len(self.places), 6, 6))
        for node, way, mass in self.masses(immersed):
            blocks[node] += mass * np.outer(way, way)
        return blocks

    def _lumped(self, name, forces):
        """Lift, the moment of its offset, and drag."""
        loads = np.zeros((3, len(self.places), 6))
        for piece, force in zip(self.runs[name], forces, strict=True):
            nodes, offset = list(piece.nodes), -piece.arm * piece.chord * X
            loads[0, nodes, :3] += force / 2 * piece.normal
            loads[1, nodes, 3:] += np.cross(offset, force / 2 * piece.normal)
            loads[2, nodes, :3] += 0.2 * np.sign(sum(forces)) * force / 2 * X
        return loads

    def conditions(self, port, between, starboard, centre, side_force=0, depth=0):
        """Nodal loads for every sense of the lift, the side force, their offsets and the thrust."""
        foil, struts, thrust = np.zeros((3, 3, len(self.places), 6))
        for name, run in self.runs.items():
            areas, x = np.array([(each.chord * each.across, each.share) for each in run]).T
            if name.startswith("tip"):
                slope = (centre * areas.sum() - areas @ x) / (areas @ x**2 - centre * areas @ x)
                shape = areas * (1 + slope * x)
                foil += self._lumped(name, (port if name == "tip-1" else starboard) * areas.sum() * shape / shape.sum())
            elif name == "centre":
                foil += self._lumped(name, np.where(x < 0.5, *between) * areas)
            else:
                shape = 1 + (depth / self.system.depth - 0.5) * (x - 0.5) / x.var()
                struts += self._lumped(name, side_force * shape / PIECES)
        thrust[0, self.feet, 0] = self.system.thrust
        parts = np.array([foil[0], foil[1], struts[0], struts[1], thrust[0]])
        return [foil[2] + struts[2] + np.tensordot(senses, parts, 1) for senses in product((1, -1), repeat=5)]


def pynite_stiffness(mesh):
    """Pynite's matrix of the whole frame, and those of the pieces, in the hull's axes.

    Its beams do not shear. Two side by side, one with its shear released, make exactly a Timoshenko beam.
    """
    from Pynite import FEModel3D
    from Pynite.Member3D import Member3D

    model = FEModel3D()
    model.add_material("steel", MODULUS, SHEAR, POISSON, 0)
    for number, place in enumerate(mesh.places):
        model.add_node(str(number), *place)
    whole, matrices = np.zeros((6 * len(mesh.places),) * 2), []
    for number, piece in enumerate(mesh.pieces):
        inertias, areas = np.array([piece.inertia, piece.chord_inertia]), [piece.shear_area, 5 / 6 * piece.area]
        phi = 12 * MODULUS * inertias / (SHEAR * np.array(areas) * piece.length**2)
        ends, matrix = [model.nodes[str(node)] for node in piece.nodes], 0
        for kind, share in (("held", 1 / (1 + phi)), ("released", phi / (1 + phi))):
            name = f"{kind}{number}"
            model.add_section(name, piece.area / 2, *inertias * share, piece.torsion / 2)
            member = Member3D(model, name, *ends, "steel", name)
            _, own_y, own_z = member.T()[:3, :3]
            member.rotation = np.degrees(np.arctan2(-piece.normal @ own_y, piece.normal @ own_z))
            member.Releases[1:3] = [kind == "released"] * 2
            assert np.allclose(member.T()[2, :3], piece.normal)
            matrix = matrix + np.asarray(member.Ke())
        piece.freedoms = np.r_[6 * piece.nodes[0] + np.arange(6), 6 * piece.nodes[1] + np.arange(6)]
        whole[np.ix_(piece.freedoms, piece.freedoms)] += matrix
        matrices.append(matrix)
    for root in mesh.roots:
        whole[6 * root + np.arange(6), 6 * root + np.arange(6)] += mesh.springs
    return whole, matrices


class Calculix:
    """Of U1 beams, the only ones that take a general section.

    In 2.20 they twist with their polar moment, shear wrongly and bend rightly in one plane only. So each piece is a
    beam for each plane, in series with springs for shear and twist. They have no mass, so modes come by iteration.
    """

    def __init__(self, mesh, folder):
        self.mesh, self.folder, self.count = mesh, folder, len(mesh.places)
        self.lines = ["*NODE,NSET=FRAME", *(f"{n + 1},{_numbers(place)}" for n, place in enumerate(mesh.places))]
        self.lines += ["*MATERIAL,NAME=STEEL", "*ELASTIC", f"{MODULUS},{POISSON}"]
        self.lines += ["*USER ELEMENT,TYPE=U1,NODES=2,INTEGRATION POINTS=2,MAXDOF=6"]
        for piece in mesh.pieces:
            self._piece(piece)
        # A node turns only if a beam ends on it, so each tip gets an idle one.
        for tip in (mesh.runs[name][-1] for name in ("tip-1", "tip1")):
            end = self._node(mesh.places[tip.nodes[1]] + tip.axis)
            for across in (tip.normal, np.cross(tip.normal, tip.axis)):
                self._beam(tip.nodes[1] + 1, end, tip.area, tip.inertia, across)
        for root, (way, stiffness) in product(mesh.roots, enumerate(mesh.springs)):
            self._equation((self._spring(stiffness), 1, -1), (root + 1, way + 1, 1))

    def _number(self):
        self.count += 1
        return self.count

    def _node(self, place):
        self.lines += ["*NODE", f"{self._number()},{_numbers(place)}"]
        return self.count

    def _beam(self, first, last, area, inertia, across):
        beam = self._number()
        self.lines += [f"*ELEMENT,TYPE=U1,ELSET=B{beam}", f"{beam},{first},{last}"]
        self.lines += [f"*BEAM SECTION,ELSET=B{beam},MATERIAL=STEEL,SECTION=GENERAL"]
        self.lines += [_numbers([area, inertia, 0, 1e-14, 1e10]), _numbers(across)]

    def _spring(self, stiffness):
        """An extra node, which an equation will tie to the beams."""
        node = self._node((0, 0, 0))
        self.lines += ["*BOUNDARY", f"{node},2,3"]
        self.lines += [f"*ELEMENT,TYPE=SPRING1,ELSET=S{node}", f"{node},{node}"]
        self.lines += [f"*SPRING,ELSET=S{node}", "1", _numbers([stiffness])]
        return node

    def _equation(self, *terms):
        kept = [f"{node},{freedom},{_numbers([factor])}" for node, freedom, factor in terms if abs(factor) > 1e-9]
        self.lines += ["*EQUATION", str(len(kept)), *kept]

    def _piece(self, piece):
        (first, last), end = np.add(piece.nodes, 1), self._node(self.mesh.places[piece.nodes[1]])
        twist = self._spring(SHEAR / piece.length / (1 / piece.torsion - 1 / (piece.inertia + piece.chord_inertia)))
        slips = []
        for across, inertia, area in (
            (piece.normal, piece.inertia, piece.shear_area),
            (np.cross(piece.normal, piece.axis), piece.chord_inertia, 5 / 6 * piece.area),
        ):
            slips.append((self._spring(SHEAR * area / piece.length), across))
            self._beam(first, end, piece.area / 2, inertia, across)
        for way in range(3):
            self._equation((end, way + 1, -1), (last, way + 1, 1), *((node, 1, each[way]) for node, each in slips))
            self._equation((end, way + 4, -1), (last, way + 4, 1), (twist, 1, piece.axis[way]))

    def displacements(self, loads):
        """A row for each row of loads."""
        lines = list(self.lines)
        for load in loads:
            lines += ["*STEP", "*STATIC", "*CLOAD,OP=NEW"]
            lines += [f"{n // 6 + 1},{n % 6 + 1},{_numbers([each])}" for n, each in enumerate(load)]
            lines += ["*NODE PRINT,NSET=FRAME", "U", "*END STEP"]
        (self.folder / "job.inp").write_text("\n".join(lines) + "\n")
        done = subprocess.run(["ccx", "job"], cwd=self.folder, capture_output=True, text=True, check=False)
        assert "*ERROR" not in done.stdout, done.stdout[-1500:]
        printed = re.findall(r"^ +\d+((?: +\S+){6})$", (self.folder / "job.dat").read_text(), re.MULTILINE)
        return np.array([each.split() for each in printed], dtype=float).reshape(loads.shape)

    def reactions(self, cases):
        """By case, strut and freedom. The cases span few patterns, so only those are solved."""
        flat = cases.reshape(len(cases), -1)
        _, sizes, patterns = np.linalg.svd(flat, full_matrices=False)
        patterns = patterns[sizes > 1e-9 * sizes[0]]
        moved = (flat @ patterns.T @ self.displacements(patterns)).reshape(cases.shape)
        return moved[:, self.mesh.roots] * self.mesh.springs

    def frequencies(self, immersed):
        """By subspace iteration from random shapes."""
        mass = block_diag(*self.mesh.mass_blocks(immersed))
        shapes = np.random.default_rng(0).normal(size=(7, len(mass)))
        for _ in range(3):
            loads = shapes @ mass
            moved = self.displacements(loads)
            inverses, mixes = eigh(moved @ mass @ moved.T, loads @ moved.T)
            shapes = mixes.T @ moved / inverses[:, None]
        return inverses[::-1] ** -0.5 / (2 * np.pi)


def _numbers(values):
    return ",".join(f"{each:.10e}" for each in values)
