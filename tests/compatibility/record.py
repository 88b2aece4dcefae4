"""Records what a release writes and offers. Run it once with that release installed: python record.py FOLDER.

The folder already holds the release's own specs/, and packs/ and program.py as a user would write them.
Never edit what it records.
"""

import ast
import contextlib
import gzip
import inspect
import io
import json
import os
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import typer.main

from scantling.cli import app, main

MODULES = ("scantling.api", "scantling.result", "scantling.errors", "scantling.cli")
OILER, SURVEY, TIMBER = "specs/fleet-oiler.yaml", "specs/oiler-survey.csv", "--rules packs/timber"
EXAMPLES = ("cutter", "deck-from-particulars", "fleet-antenna", "fleet-oiler", "frigate", "irregular-deck")
FILES = (
    f"check {OILER} --report certificate --pdf reports/check.pdf",
    f"audit {OILER} {SURVEY} --report certificate --pdf reports/audit.pdf --xlsx specs/audited.xlsx",
    f"check specs/cottage.yaml {TIMBER} --report certificate --pdf reports/own-pack.pdf",
    "init deck --output specs/starter.yaml",
    "init deck --output specs/starter.xlsx",
)
RESULTS = {name: f"check specs/{name}.yaml" for name in (*EXAMPLES, "sealift-cargo", "hydrofoil-panels", "hydrofoil")}
RESULTS |= {
    "starter": "check specs/starter.yaml",
    "cottage": f"check specs/cottage.yaml {TIMBER}",
    "audit": f"audit {OILER} {SURVEY}",
    "audit-again": f"audit {OILER} specs/audited.xlsx",
    "audit-starter": "audit specs/starter.yaml specs/starter.xlsx",
    "calc": "calc dds-130-2/plate_stress C_1=0.16 P=15kip psi=1.22 C_0=2.8 t=0.75in",
    "explain": f"explain {OILER} T-4",
    "size": f"size {OILER}",
    "capability": f"capability {OILER}",
    "impact": "impact specs/hydrofoil.yaml",
    "diff": f"diff {OILER} specs/cutter.yaml",
    "verify": "verify reports/check.pdf",
}


def run(line):
    with contextlib.redirect_stdout(io.StringIO()) as out:
        try:
            main(line.split())
        except SystemExit as stopped:
            return stopped.code or 0, out.getvalue()


def commands(command, name="scantling"):
    """Each command's flags, and how many arguments it takes."""
    flags = [flag for each in command.params for flag in (*each.opts, *each.secondary_opts) if flag.startswith("-")]
    arguments = [each for each in command.params if each.param_type_name == "argument"]
    found = {name: {"flags": flags, "arguments": [sum(each.required for each in arguments), len(arguments)]}}
    for word, each in getattr(command, "commands", {}).items():
        found |= commands(each, f"{name} {word}")
    return found


def defined_in(module):
    body = ast.parse(inspect.getsource(import_module(module))).body
    return [each.name for each in body if isinstance(each, ast.FunctionDef | ast.ClassDef) and each.name[0] != "_"]


def record():
    from scantling.rulebook.book import ids_of, load_rulebook
    from scantling.rulebook.nodes import Rule

    for folder in ("reports", "results"):
        Path(folder).mkdir()
    for line in FILES:
        assert run(line)[0] in (0, 1), line
    runs = {}
    for name, line in RESULTS.items():
        status, out = run(f"{line} --json")
        runs[name] = {"command": line, "status": status}
        Path(f"results/{name}.json.gz").write_bytes(gzip.compress(out.encode(), mtime=0))
    Path("program.txt").write_bytes(subprocess.check_output([sys.executable, "program.py"]))
    book = load_rulebook()
    rules = (each for each in book.nodes.values() if isinstance(each, Rule))
    interface = {
        "runs": runs,
        "commands": commands(typer.main.get_command(app)),
        "modules": {module: defined_in(module) for module in MODULES},
        "criteria": " ".join(each.key for each in book.criteria),
        "ids": "; ".join(sorted({f"{each.key.partition('/')[0]}/{id_}" for each in rules for id_ in ids_of(each)})),
    }
    Path("interface.json").write_text(json.dumps(interface, indent=1) + "\n")


if __name__ == "__main__":
    os.chdir(sys.argv[1])
    record()
