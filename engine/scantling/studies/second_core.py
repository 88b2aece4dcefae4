"""Runs two long jobs side by side, the second in a fork of this process, where that is safe."""

import multiprocessing
import os
import sys
import threading
import warnings
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import TypeVar

_Found = TypeVar("_Found")


def side_by_side(first: Callable[[], _Found], second: Callable[[], _Found]) -> tuple[_Found, _Found]:
    """`second` must have no effect but its result. If the fork fails in any way, it is run here, and raises here."""
    if not _can_fork():
        return first(), second()
    context = multiprocessing.get_context("fork")
    reader, writer = context.Pipe(duplex=False)
    fork = context.Process(target=_send, args=(second, reader, writer), daemon=True)
    with reader:
        # Python warns of the idle threads of numpy's BLAS, which has its own handler for a fork.
        with writer, suppress(OSError), warnings.catch_warnings(action="ignore", category=DeprecationWarning):
            fork.start()
        try:
            own = first()
            with suppress(EOFError, OSError):
                return own, reader.recv()
            return own, second()
        finally:
            if fork.pid:
                fork.kill()
                fork.join()


def _can_fork() -> bool:
    """A fork keeps any lock that another thread holds, and system libraries do not survive one on macOS."""
    if sys.platform != "linux":
        return False
    is_alone = threading.active_count() == 1 and not multiprocessing.current_process().daemon
    return is_alone and len(os.sched_getaffinity(0)) > 1


def _send(job: Callable[[], object], reader: Connection, writer: Connection) -> None:
    # With no reader left in the fork, it ends even if its parent was killed.
    reader.close()
    with suppress(BaseException):
        writer.send(job())
