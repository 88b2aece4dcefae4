"""Timing shared by the benchmarks. Rivals run in turn within one run, and each keeps its best time."""

import io
import os
import subprocess
import sys
import tarfile
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil
import yaml

ROOT = Path(__file__).resolve().parents[2]
OILER = ROOT / "specs" / "fleet-oiler.yaml"
HYDROFOIL = ROOT / "specs" / "hydrofoil.yaml"
RELEASE = "ef6deb0"


def oiler():
    return yaml.load(OILER.read_text(encoding="utf-8"), Loader=yaml.BaseLoader)


@dataclass
class Ratio:
    """`most` is the goal, if there is one."""

    what: str
    value: float
    most: float | None = None
    detail: str = ""

    def __str__(self):
        goal = "" if self.most is None else f"goal <= {self.most:.3g}: {'met' if self.value <= self.most else 'MISSED'}"
        return f"{self.what:<62}{self.value:>9.3g}  {goal:<22}{self.detail}"


def best_times(repeats, in_a_row=1, **rivals):
    """Work of a few milliseconds runs several times in a row, or it would pay for the heap that its rival left."""
    times = dict.fromkeys(rivals, float("inf"))
    for _ in range(repeats):
        for name, work in (rival for rival in rivals.items() for _ in range(in_a_row)):
            start = time.perf_counter()
            work()
            times[name] = min(times[name], time.perf_counter() - start)
    return times


def release_in(folder):
    """Unpacks the first release from this repository's history, and gives the environment in which it runs."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    environment = os.environ | {"PYTHONPATH": str(folder / "engine"), "SCANTLING_CACHE": str(folder / "cache")}
    python("-c", f"import scantling; exit(0 if scantling.__file__.startswith({str(folder)!r}) else 2)", env=environment)
    return environment


def python(*arguments, watch=None, env=None):
    """Runs a fresh interpreter to its end. `watch` is called with it ten times a second."""
    process = subprocess.Popen(
        [sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=env
    )
    while watch and process.poll() is None:
        watch(process)
        time.sleep(0.1)
    if process.wait() not in (0, 1):
        raise RuntimeError(f"{arguments} ended with status {process.returncode}")


def command(*arguments, env=None):
    python("-m", "scantling", *arguments, env=env)


def peak_memory(*arguments):
    """In GiB: the greatest sum of the resident memory of an interpreter and all its children."""
    sums = [0]

    def watch(process):
        with suppress(psutil.NoSuchProcess):
            parent = psutil.Process(process.pid)
            sums.append(sum(each.memory_info().rss for each in (parent, *parent.children(recursive=True))))

    python(*arguments, watch=watch)
    return max(sums) / 2**30
