"""Measures speed and memory as ratios within one run: python tests/benchmarks/run.py [NAME...]"""

import argparse
import compileall
import os
import platform
import tempfile
from importlib import import_module
from pathlib import Path

from scantling.core.bundled import PACKAGE

NAMES = ("chain", "million_cases", "many_cases", "startup", "audit", "long_report", "sizing", "impacts", "foil_frames")

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(NAMES))
    names = parser.parse_args().names or NAMES
    if unknown := set(names) - set(NAMES):
        parser.error(f"unknown benchmark {', '.join(unknown)}")
    # pip does this for the libraries that Scantling is compared with, but not for an editable install.
    compileall.compile_dir(PACKAGE, quiet=1)
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
    for name in names:
        with tempfile.TemporaryDirectory() as folder:
            for ratio in import_module(name).measure(Path(folder)):
                print(ratio, flush=True)
