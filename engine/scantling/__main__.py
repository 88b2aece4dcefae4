"""The process of the `scantling` command."""

import errno
import gc
import io
import os
import sys
from typing import Any, TextIO

# The rulebook is several hundred thousand objects that live to the end, and the collector would walk them many times.
_ALLOCATIONS_BETWEEN_COLLECTIONS = 100_000
_BAD_INPUT, _INTERRUPTED = 2, 130


class _Stream(io.FileIO):
    """A reader that stops early, as `head` does, or a full disk must not cost the report files."""

    failure: OSError | None = None

    def write(self, data: Any) -> int:
        if not self.failure:
            try:
                return super().write(data)
            except OSError as error:
                self.failure = error
        return memoryview(data).nbytes


def _outliving_failure(stream: TextIO | None) -> TextIO:
    if stream is None:  # The shell closed it.
        return io.StringIO()
    if not isinstance(stream, io.TextIOWrapper) or stream.isatty():
        return stream
    buffer = io.BufferedWriter(_Stream(stream.fileno(), "w", closefd=False))
    return io.TextIOWrapper(buffer, stream.encoding, line_buffering=stream.line_buffering or stream.write_through)


def _exit_if_results_were_lost() -> None:
    sys.stdout.flush()
    raw = getattr(getattr(sys.stdout, "buffer", None), "raw", None)
    # Windows reports a closed pipe as EINVAL.
    if isinstance(raw, _Stream) and raw.failure and raw.failure.errno not in (errno.EPIPE, errno.EINVAL):
        print(f"standard output: cannot be written: {raw.failure.strerror}", file=sys.stderr)
        sys.exit(_BAD_INPUT)


def run() -> None:
    sys.stdout, sys.stderr = map(_outliving_failure, (sys.stdout, sys.stderr))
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
        _exit_if_results_were_lost()


if __name__ == "__main__":
    run()
