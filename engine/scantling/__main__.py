"""The process of the `scantling` command."""

import gc
import io
import os
import sys
from typing import Any, TextIO

# The rulebook is several hundred thousand objects that live to the end, and the collector would walk them many times.
_ALLOCATIONS_BETWEEN_COLLECTIONS = 100_000
_INTERRUPTED = 130


class _Pipe(io.FileIO):
    """A reader that stops early, as `head` does, must cost neither the report files nor the exit status."""

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except BrokenPipeError:
            return memoryview(data).nbytes


def _outliving_its_reader(stream: TextIO) -> TextIO:
    if not isinstance(stream, io.TextIOWrapper) or stream.isatty():
        return stream
    pipe = io.BufferedWriter(_Pipe(stream.fileno(), "w", closefd=False))
    return io.TextIOWrapper(pipe, stream.encoding, line_buffering=stream.line_buffering or stream.write_through)


def run() -> None:
    sys.stdout, sys.stderr = map(_outliving_its_reader, (sys.stdout, sys.stderr))
    # pydantic would search every installed package for plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    gc.disable()
    try:
        from scantling.cli import main

        gc.freeze()
        gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
        gc.enable()
        main()
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    finally:
        gc.freeze()


if __name__ == "__main__":
    run()
