"""What the frames of the foil systems add to a check of the hydrofoil, against the first release's whole check."""

import time
from importlib import import_module

from measuring import HYDROFOIL, Ratio, best_times, command, release_in

import scantling
from scantling.evaluation import evaluator


def time_in_frames():
    """Seconds in the rules that read a frame, with the gathering of their arguments."""
    # The impacts load this, and with it the sparse solver, in the release too.
    import_module("scipy.integrate")
    spent, plain = [], evaluator.evaluate_method

    def timed(rule, *arguments):
        start = time.perf_counter()
        plain(rule, *arguments)
        if rule.method.startswith("foil_"):
            # Rules that ran inside this one are counted with it.
            spent[:] = [*(each for each in spent if each[1] < start), (start, time.perf_counter())]

    evaluator.evaluate_method = timed
    try:
        scantling.check(HYDROFOIL)
    finally:
        evaluator.evaluate_method = plain
    return sum(end - start for start, end in spent)


def measure(folder):
    release = release_in(folder)
    command("check", folder / "specs" / "fleet-oiler.yaml", env=release)
    times = best_times(1, release=lambda: command("check", folder / "specs" / "hydrofoil.yaml", env=release))
    frames = time_in_frames()
    detail = f"{frames:.1f} s of {times['release']:.0f} s"
    yield Ratio("foil frames: time over the release's check of the hydrofoil", frames / times["release"], 0.1, detail)
