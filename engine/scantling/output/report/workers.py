"""Lays out a report's parts side by side, in a pool of processes.

The pool belongs to a new interpreter that runs this module. One of the caller's own would import the caller's script
again or fork its threads, and a worker of the caller's pool may have no children at all.
"""

import multiprocessing
import os
import pickle
import sys
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from subprocess import DEVNULL, PIPE, Popen
from threading import Thread

from scantling.output.report.layout import Part, Renderer, load_weasyprint

# Each holds one part's pages, and this many stay well within 1 GiB.
_MAX_WORKERS = 4
# Less HTML than this is laid out in the time that a worker takes to start.
_CHARACTERS_FOR_A_WORKER = 40_000
_RENDERER_OF_A_WORKER = Renderer()


def lay_out_parts(pages: Sequence[str], renderer: Renderer, temporary: str) -> list[Part]:
    """A part comes out the same wherever it is laid out, so `renderer` does the work if the pool cannot."""
    workers = min(_cores(), _MAX_WORKERS, len(pages), 1 + sum(map(len, pages)) // _CHARACTERS_FOR_A_WORKER)
    if workers > 1 and sys.executable:
        with suppress(OSError, EOFError, pickle.UnpicklingError):
            return _in_a_pool(pages, workers, temporary)
    return [renderer.part(page) for page in pages]


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _in_a_pool(pages: Sequence[str], workers: int, temporary: str) -> list[Part]:
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(map(str, sys.path)), "TMPDIR": temporary}
    command = [sys.executable, "-P", "-m", __name__, str(workers)]
    with Popen(command, stdin=PIPE, stdout=PIPE, stderr=DEVNULL, env=environment) as pool:
        assert pool.stdin and pool.stdout
        try:
            # Both processes need it, and so they import it at the same time.
            load_weasyprint()
            pickle.dump(pages, pool.stdin)
            pool.stdin.flush()
            return list(pickle.load(pool.stdout))
        finally:
            pool.kill()
            with suppress(OSError):
                pool.stdin.close()
            # The workers share this pipe, so it ends when none is left to write to the temporary folder.
            pool.stdout.read()


def _run_pool(workers: int) -> None:
    load_weasyprint()
    pages = pickle.load(sys.stdin.buffer)
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    with ProcessPoolExecutor(workers, context, initializer=_start_worker) as pool:
        longest_first = sorted(pages, key=len, reverse=True)
        parts = {page: pool.submit(_lay_out, page) for page in longest_first}
        # Standard input ends when the caller does, even if it is killed.
        _exit_after(lambda: os.read(sys.stdin.fileno(), 1))
        pickle.dump([parts[page].result() for page in pages], sys.stdout.buffer)
        sys.stdout.flush()


def _start_worker() -> None:
    if parent := multiprocessing.parent_process():
        _exit_after(parent.join)


def _lay_out(page: str) -> Part:
    return _RENDERER_OF_A_WORKER.part(page)


def _exit_after(wait: Callable[[], object]) -> None:
    def watch() -> None:
        wait()
        os._exit(1)

    Thread(target=watch, daemon=True).start()


if __name__ == "__main__":
    _run_pool(int(sys.argv[1]))
