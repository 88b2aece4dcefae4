"""A progress bar for long runs. It is drawn only on a terminal, and leaves nothing behind."""

import sys
from typing import Any, Self

from scantling.output.terminal import console_on, printable


class ProgressBar:
    """It may be told of progress at any time, and shows it while it is entered."""

    def __init__(self) -> None:
        self._bar: Any = None

    def __enter__(self) -> Self:
        if sys.stderr.isatty():
            from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn

            columns = TextColumn("{task.description}", markup=False), BarColumn(), MofNCompleteColumn()
            self._bar = Progress(*columns, console=console_on(sys.stderr), transient=True, redirect_stdout=False)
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
