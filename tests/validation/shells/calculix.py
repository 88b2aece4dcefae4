"""Writes a mesh as CalculiX input, runs ccx, and reads what it prints."""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np

AVAILABLE = shutil.which("ccx") is not None


def run(lines):
    """The .dat file of a job."""
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "job.inp").write_text("\n".join(lines) + "\n")
        environment = {**os.environ, "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
        done = subprocess.run(["ccx", "job"], cwd=folder, env=environment, capture_output=True, text=True, check=False)
        if done.returncode or "*ERROR" in done.stdout:
            raise RuntimeError(f"ccx failed:\n{done.stdout[-2000:]}{done.stderr[-500:]}")
        return (Path(folder) / "job.dat").read_text()


def number_set(kind, name, numbers):
    return [f"*{kind},{kind}={name}", *(f"{each + 1}," for each in numbers)]


def model_lines(mesh, metal):
    lines = ["*NODE", *(f"{n + 1},{x:.7f},{y:.7f},{z:.7f}" for n, (x, y, z) in enumerate(mesh.points))]
    lines += ["*MATERIAL,NAME=METAL", "*ELASTIC", f"{metal.modulus},{metal.poisson}", "*DENSITY", "1e-6"]
    for group, thickness in enumerate(sorted(set(mesh.thicknesses))):
        lines.append(f"*ELEMENT,TYPE=S8R,ELSET=T{group}")
        lines += [
            ",".join(str(each + 1) for each in (number, *nodes))
            for number, nodes in enumerate(mesh.elements)
            if mesh.thicknesses[number] == thickness
        ]
        lines += [f"*SHELL SECTION,ELSET=T{group},MATERIAL=METAL", f"{thickness:.7f}"]
    return [*lines, "*BOUNDARY", *(f"{node + 1},{axis + 1},{axis + 1}" for node, axis in sorted(mesh.held))]


def solve(mesh, metal, cases, request):
    """What ccx prints under each set of nodal forces.

    A *STATIC step would factorise the stiffness again for each. *GREEN does so once, but takes only a unit force on a
    free node. So each set gets a free node, which pulls through a spring on another that is tied to the set's pattern.
    """
    tied = range(len(mesh.points) + 1, len(mesh.points) + 1 + 2 * len(cases), 2)
    lines = [*model_lines(mesh, metal), *request[:-2]]
    for number, (node, forces) in enumerate(zip(tied, cases, strict=True), start=len(mesh.elements) + 1):
        terms = [f"{each + 1},{axis + 1},{-force:.9e}" for (each, axis), force in forces.items() if abs(force) > 1e-9]
        lines += ["*NODE", f"{node},0,0,1", f"{node + 1},1,0,1", "*BOUNDARY", f"{node},2,3", f"{node + 1},2,3"]
        lines += ["*ELEMENT,TYPE=SPRING2,ELSET=LINKS", f"{number},{node},{node + 1}"]
        lines += ["*EQUATION", str(len(terms) + 1), f"{node},1,1", *terms]
    lines += ["*SPRING,ELSET=LINKS", "1,1", "0.001"]
    lines += ["*STEP", "*GREEN", "*CLOAD", *(f"{node + 1},1,1" for node in tied), *request[-2:], "*END STEP"]
    return tables_of(run(lines), len(cases))


def tables_of(printed, count):
    blocks = re.findall(r"^ (?:displacements|stresses) .*\n\n((?: +\d.*\n)+)", printed, re.MULTILINE)
    assert len(blocks) == count
    return [np.array([line.split()[:8] for line in block.splitlines()], dtype=float) for block in blocks]


def stresses(mesh, metal, cases, elements):
    """For each set of forces, the six stresses at the eight integration points of these elements, in rising order."""
    request = [*number_set("ELSET", "READ", elements), "*EL PRINT,ELSET=READ,GLOBAL=YES", "S"]
    return [table[:, 2:].reshape(-1, 8, 6) for table in solve(mesh, metal, cases, request)]


def static_stresses(mesh, metal, cases, elements):
    """The same as `stresses`, with a step for each set. It is the faster way for a set that loads most of the nodes."""
    lines = [*model_lines(mesh, metal), *number_set("ELSET", "READ", elements)]
    for forces in cases:
        loads = (f"{node + 1},{axis + 1},{force:.9e}" for (node, axis), force in forces.items())
        lines += ["*STEP", "*STATIC", "*CLOAD,OP=NEW", *loads, "*EL PRINT,ELSET=READ,GLOBAL=YES", "S", "*END STEP"]
    return [table[:, 2:].reshape(-1, 8, 6) for table in tables_of(run(lines), len(cases))]


def deflections(mesh, metal, cases, nodes):
    """For each set of forces, the rise of every node. Only these nodes are read; the rest are left at zero."""
    request = [*number_set("NSET", "READ", nodes), "*NODE PRINT,NSET=READ", "U"]
    rises = np.zeros((len(cases), len(mesh.points)))
    for rise, table in zip(rises, solve(mesh, metal, cases, request), strict=True):
        rise[table[:, 0].astype(int) - 1] = table[:, 3]
    return rises


def buckling_factor(mesh, metal, forces):
    """The least factor on the forces at which the mesh buckles. ccx looks above 1, so the forces must be safe ones."""
    loads = [f"{node + 1},{axis + 1},{force:.9e}" for (node, axis), force in forces.items() if force]
    printed = run([*model_lines(mesh, metal), "*STEP", "*BUCKLE", "2,1e-6", "*CLOAD", *loads, "*END STEP"])
    factors = [float(each) for each in re.findall(r"^ +\d+ +(\S+E[+-]\d+)$", printed, re.MULTILINE)]
    least = min(each for each in factors if each > 0)
    assert least > 2, "the forces were not safe ones"
    return least
