"""A progress bar for long runs. It is drawn only on a terminal, and leaves nothing behind."""

import sys
from time import monotonic
from typing import Any, Self

from scantling.output.console.terminal import console_on
from scantling.output.escaping import printable

_SECONDS_BETWEEN_DRAWINGS = 0.1


class ProgressBar:
    """It may be told of progress at any time, and shows it while it is entered."""

    def __init__(self) -> None:
        self._bar: Any = None
        self._drawn_at = 0.0

    def __enter__(self) -> Self:
        if sys.stderr.isatty():
            from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn

            columns = TextColumn("{task.description}", markup=False), BarColumn(), MofNCompleteColumn()
            # Refreshing by itself would take a thread, and a process with threads cannot fork to use a second core.
            self._bar = Progress(
                *columns, console=console_on(sys.stderr), transient=True, redirect_stdout=False, auto_refresh=False
            )
            self._task = self._bar.add_task("", total=None)
            self._bar.start()
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar is not None:
            self._bar.stop()
        self._bar = None

    def __call__(self, doing: str, done: int, total: int) -> None:
        if self._bar is not None:
            self._bar.update(self._task, description=printable(doing), completed=done, total=total or None)
            if not done or monotonic() - self._drawn_at > _SECONDS_BETWEEN_DRAWINGS:
                self._bar.refresh()
                self._drawn_at = monotonic()
