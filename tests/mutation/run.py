"""Spoils a sample of each pack's rules, one at a time, and lists the changes that no test notices.

python tests/mutation/run.py [PACK...] [--each N] [--seed S]
"""

import argparse
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import yaml

ROOT = Path(__file__).resolve().parents[2]
FORMULA_KEYS = {"formula", "require", "when", "applies", "worst"}
NUMBER = re.compile(r"(?<![\w.^'-])\d+\.?\d*(?![\w'.-])")
COMPARISON = re.compile(r"(?<= )(<=|>=|<|>|==|!=)(?= )")
OPPOSITE = {"<=": ">", ">=": "<", "<": ">=", ">": "<=", "==": "!=", "!=": "=="}


@dataclass
class Change:
    kind: str
    path: Path
    line: int
    start: int
    old: str
    new: str

    def __str__(self):
        return f"{self.path.as_posix()}:{self.line}: {self.kind} {self.old} -> {self.new}"


def scalars(node, role=""):
    """Each formula and table cell of a file, with which of the two it is."""
    if isinstance(node, yaml.MappingNode):
        parts = {key.value: value for key, value in node.value}
        if "for_each" in parts:
            used = " ".join(each.value for each, _ in scalars(parts["entries"]))
            for row in parts["rows"].value:
                cells = zip(parts["for_each"].value, row.value, strict=True)
                yield from ((cell, "table entry") for column, cell in cells if f"<{column.value}>" in used)
        for key, value in node.value:
            if key.value == "rows" and role == "table":
                yield from ((cell, "table entry") for cell, _ in scalars(value, "cell"))
            elif key.value not in ("examples", "reason", "note"):
                yield from scalars(
                    value, "formula" if key.value in FORMULA_KEYS else role if role == "cell" else key.value
                )
    elif isinstance(node, yaml.SequenceNode):
        for child in node.value:
            yield from scalars(child, role)
    elif role in ("formula", "cell"):
        yield node, "constant"


def changes(pack):
    for path in sorted((ROOT / "rules" / pack).rglob("*.yaml")):
        text = path.read_text(encoding="utf-8")
        for node, kind in dict.fromkeys(scalars(yaml.compose(text, yaml.BaseLoader))):
            span = node.start_mark.index, node.end_mark.index
            found = [
                (kind, each, f"{float(each[0]) * 1.2:g}") for each in NUMBER.finditer(text, *span) if float(each[0])
            ]
            found += [("comparison", each, OPPOSITE[each[0]]) for each in COMPARISON.finditer(text, *span)]
            for what, match, new in found:
                line = text.count("\n", 0, match.start()) + 1
                yield Change(what, path.relative_to(ROOT), line, match.start(), match[0], new)


def passes(copy, pack):
    """Only tests that know the right value count. The manual's generated pages would notice any change."""
    own = Path("tests/validation", pack)
    tests = ("scantling", "rules", "test"), ("pytest", "-qx", own if (copy / own).is_dir() else own.parent)
    environment = os.environ | {"PYTHONPATH": str(copy / "engine"), "SCANTLING_CACHE": str(copy / ".cache")}
    return all(
        subprocess.run([sys.executable, "-m", *test], cwd=copy, env=environment, capture_output=True).returncode == 0
        for test in tests
    )


def is_noticed(change, copy, pack):
    path = copy / change.path
    text = path.read_text(encoding="utf-8")
    path.write_text(text[: change.start] + change.new + text[change.start + len(change.old) :], encoding="utf-8")
    try:
        return not passes(copy, pack)
    finally:
        path.write_text(text, encoding="utf-8")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("packs", nargs="*", default=sorted(path.name for path in (ROOT / "rules").iterdir()))
    parser.add_argument("--each", type=int, default=5, help="changes of each kind in each pack")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    tally = Counter()
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(shutil.copytree(ROOT, Path(folder) / "copy", ignore=shutil.ignore_patterns(".*")))
        for pack in arguments.packs:
            if not passes(copy, pack):
                sys.exit("The tests fail with nothing changed.")
            every = list(changes(pack))
            for kind in ("constant", "comparison", "table entry"):
                of_kind = [change for change in every if change.kind == kind]
                for change in random.Random(arguments.seed).sample(of_kind, min(arguments.each, len(of_kind))):
                    tally[noticed := is_noticed(change, copy, pack)] += 1
                    print("noticed" if noticed else "MISSED ", change, flush=True)
    print(f"{tally[True]} changes noticed, {tally[False]} missed")
    sys.exit(bool(tally[False]))


if __name__ == "__main__":
    main()
