"""Lays out a report's parts side by side, in this process and a few helpers."""

import contextlib
import os
import pickle
import subprocess
import sys
from collections import deque
from collections.abc import Sequence
from pathlib import Path
from threading import Thread

from scantling.output.report import layout
from scantling.output.report.layout import Part, lay_out_part

# Each holds one part's pages, and this many stay well within 1 GiB.
_MAX_PROCESSES = 4
# Less HTML than this is laid out in the time that a helper takes to start.
_CHARACTERS_FOR_A_HELPER = 40_000


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def lay_out_parts(pages: Sequence[str], folder: Path) -> list[Part]:
    """A part comes out the same wherever it is laid out. What a helper fails to do is done here."""
    waiting = deque(sorted(range(len(pages)), key=lambda number: -len(pages[number])))
    done: dict[int, Part] = {}

    def feed(helper: "subprocess.Popen[bytes]") -> None:
        assert helper.stdin and helper.stdout
        with contextlib.suppress(IndexError, OSError, EOFError, ValueError, pickle.UnpicklingError):
            while True:
                number = waiting.popleft()
                pickle.dump(pages[number], helper.stdin)
                helper.stdin.flush()
                done[number] = pickle.load(helper.stdout)

    count = min(_cores(), _MAX_PROCESSES, len(pages), 1 + sum(map(len, pages)) // _CHARACTERS_FOR_A_HELPER)
    helpers = [helper for _ in range(count - 1) if (helper := _start(folder))]
    threads = [Thread(target=feed, args=(helper,), daemon=True) for helper in helpers]
    try:
        for thread in threads:
            thread.start()
        while (number := _next(waiting)) is not None:
            done[number] = lay_out_part(pages[number], folder)
        for thread in threads:
            thread.join()
    except BaseException:
        for helper in helpers:
            helper.kill()
        raise
    finally:
        for helper in helpers:
            # Leaving the block closes the helper's input, at which it ends.
            with contextlib.suppress(OSError), helper:
                pass
    return [done.get(number) or lay_out_part(page, folder) for number, page in enumerate(pages)]


def _next(waiting: deque[int]) -> int | None:
    try:
        return waiting.popleft()
    except IndexError:
        return None


def _start(folder: Path) -> "subprocess.Popen[bytes] | None":
    """Not multiprocessing, which would import the caller's program again, or fork a process that has threads."""
    command = [sys.executable, "-P", layout.__file__, str(folder)]
    try:
        return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    except OSError:
        return None
