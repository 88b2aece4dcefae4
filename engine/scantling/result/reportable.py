"""What a Result and an Audit have in common: the verdict and checks, the files that they write, and their pickling."""

import json
import warnings
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Self, TypeVar

from scantling.errors import Place, Problem, located
from scantling.evaluation.checks import Check, Checks
from scantling.evaluation.failure_modes import FailureMode
from scantling.evaluation.input_account import UnreadKey
from scantling.evaluation.result import Result
from scantling.evaluation.verdicts import Verdict
from scantling.output.files import check_destinations, write_whole
from scantling.output.json.records import Record, check_records
from scantling.result.source import FilePath, Source, path_of

if TYPE_CHECKING:
    from scantling.output.report.outline import Report
    from scantling.studies.audit import Audit

DEFAULT_REPORT = "substantiation"
# Where a fault in the kind of report is said to be.
REPORT = Place("report")

_Internal = TypeVar("_Internal", bound="Result | Audit")


def _warn(message: str) -> None:
    warnings.warn(message, stacklevel=4)


class Reportable(ABC, Generic[_Internal]):
    """The public face of `internal`, which holds the whole evaluation and is no part of the API.

    A pickle holds the source and the members named in `_PICKLED`. Anything else is evaluated again when it is needed.
    """

    _PICKLED: ClassVar[tuple[str, ...]] = ("verdict", "warnings", "failure_modes", "unread")
    _source: Source

    def __init__(self, source: Source, internal: _Internal) -> None:
        vars(self).update(_source=source, internal=internal)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("a result cannot be changed")

    def __delattr__(self, name: str) -> None:
        raise AttributeError("a result cannot be changed")

    def __getstate__(self) -> dict[str, object]:
        return {name: getattr(self, name) for name in ("_source", *self._PICKLED)}

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, _: object) -> Self:
        return self

    if not TYPE_CHECKING:  # Or a type checker would accept any misspelt member.

        def __getattr__(self, name: str) -> object:
            """Programs written against the first release could reach the members that are not documented."""
            # Asking an unpickled result for what it cannot have must not cost an evaluation.
            is_worth_asking = "internal" in vars(self) or hasattr(Result, name)
            if name.startswith("__") or hasattr(type(self), name) or not is_worth_asking:
                raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")
            return getattr(self.internal, name)

    @cached_property
    def internal(self) -> _Internal:
        """What the outputs read. It may change in any release."""
        return self._evaluate()

    @cached_property
    def verdict(self) -> Verdict:
        """Pass, fail or incomplete. A run in which nothing was checked is incomplete."""
        return self.internal.verdict

    @cached_property
    def checks(self) -> Checks:
        """The governing case of each criterion on each subject."""
        return Checks(self.internal.checks)

    @cached_property
    def warnings(self) -> tuple[Problem, ...]:
        """Input that is allowed but looks like a slip."""
        return self.internal.warnings

    @property
    def doubts(self) -> tuple[Problem, ...]:
        """The earlier name of `warnings`."""
        return self.warnings

    @cached_property
    def failure_modes(self) -> tuple[FailureMode, ...]:
        """Each way in which each described member can fail, and what was done about it."""
        return self.internal.failure_modes

    @cached_property
    def unread(self) -> tuple[UnreadKey, ...]:
        """The keys of the spec that no check read. One that describes a load or a limit withholds the pass."""
        return self.internal.unread

    def to_records(self, *, all_cases: bool = False) -> list[Record]:
        """A flat dict for each governing check, or for every case, with the JSON's keys and one for each case axis."""
        return check_records(self.internal.all_checks() if all_cases else self._governing_checks())

    def to_dict(self, *, all_cases: bool = False) -> dict[str, Any]:
        """What `--json` prints, as dicts and lists."""
        return dict(json.loads("".join(self.json_lines(all_cases=all_cases))))

    def write_json(self, path: FilePath, *, all_cases: bool = False) -> None:
        """Write what `--json` prints."""
        write_whole(self._destination(path), map(str.encode, self.json_lines(all_cases=all_cases)))

    def write_xlsx(self, path: FilePath) -> None:
        """Write the workbook of `--xlsx`."""
        write_whole(self._destination(path), self._workbook())

    def write_html(self, path: FilePath, report: str = DEFAULT_REPORT, *, all_cases: bool = False) -> None:
        """Write a kind of report as one web page, as `--html` does."""
        from scantling.output.report.web_page import html_of

        write_whole(self._destination(path), html_of(self._report(report, all_cases, screen=True)))

    def write_pdf(
        self,
        path: FilePath,
        report: str = DEFAULT_REPORT,
        *,
        all_cases: bool = False,
        warn: Callable[[str], None] = _warn,
    ) -> None:
        """Write a kind of report as a PDF, as `--pdf` does. `warn` is told of any letters that no font has."""
        from scantling.output.report.pdf import pdf_of

        destination = self._destination(path)
        with located(Place(str(destination))):
            write_whole(destination, pdf_of(self._report(report, all_cases, screen=False), warn))

    @abstractmethod
    def json_lines(self, *, all_cases: bool = False) -> Iterator[str]:
        """What `--json` prints, a line at a time, so that a long document need not be held whole."""

    @abstractmethod
    def _evaluate(self) -> _Internal: ...

    @abstractmethod
    def _reported(self) -> Result: ...

    @abstractmethod
    def _workbook(self) -> bytes: ...

    def _governing_checks(self) -> Iterable[Check]:
        return self.checks

    def _destination(self, path: FilePath) -> Path:
        destination = path_of(path, "path")
        check_destinations([destination], self._source.paths)
        return destination

    def _report(self, kind: str, all_cases: bool, screen: bool) -> "Report":
        from scantling.output.report.outline import Report

        with located(REPORT):
            return Report(self._reported(), str(kind).strip().lower(), all_cases, screen=screen)
