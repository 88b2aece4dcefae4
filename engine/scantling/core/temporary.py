"""Temporary files and folders that outlive neither an error, nor Ctrl-C, nor a request to terminate."""

import os
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from scantling.errors import InputError, Place

_TERMINATIONS = [each for each in signal.Signals if each.name in ("SIGTERM", "SIGHUP")]


@contextmanager
def cleaning_up_on_termination() -> Iterator[None]:
    """A signal that would end the process at once first leaves the block. A program's own handlers are left alone."""
    received: list[int] = []

    def leave(number: int, _: object) -> None:
        received.append(number)
        if len(received) == 1:
            raise SystemExit(128 + number)

    may_handle = threading.current_thread() is threading.main_thread()
    fatal = [each for each in _TERMINATIONS if may_handle and signal.getsignal(each) == signal.SIG_DFL]
    try:
        for each in fatal:
            signal.signal(each, leave)
        yield
    finally:
        for each in fatal:
            signal.signal(each, signal.SIG_DFL)
        if received:
            signal.raise_signal(received[0])


@contextmanager
def temporary_folder() -> Iterator[str]:
    """For a library's working files. An OSError inside the block is taken to come from writing them."""
    try:
        with (
            cleaning_up_on_termination(),
            tempfile.TemporaryDirectory(prefix="scantling-", ignore_cleanup_errors=True) as folder,
        ):
            yield folder
    except OSError as error:
        cause = f"the temporary folder cannot be written to: {error.strerror}. Make room, or set TMPDIR to another"
        raise InputError.at(Place(str(tempfile.tempdir or "TMPDIR")), cause) from None


def replace_file(path: Path, content: bytes | Iterable[bytes]) -> None:
    """Writes beside `path` and then renames, so that an earlier file stays whole until the new one is."""
    partial = path.with_name(f".scantling-{os.urandom(8).hex()}.part")
    with cleaning_up_on_termination():
        try:
            with partial.open("xb") as file:
                with suppress(OSError):
                    shutil.copymode(path, partial)
                file.writelines([content] if isinstance(content, bytes) else content)
                file.flush()
                # A network disk may say only now that it is full.
                os.fsync(file.fileno())
            partial.replace(path)
        finally:
            with suppress(OSError):
                partial.unlink()
