"""What `check` and `audit` return: an evaluation, with the means to write it out, show it and pickle it."""

from collections.abc import Container, Iterator
from functools import cached_property

from scantling.core.notes import Note
from scantling.evaluation import result as evaluated
from scantling.evaluation.checks import Check
from scantling.evaluation.override_summary import Override
from scantling.evaluation.result import ExcludedCases, Standard
from scantling.output.json.result import result_lines
from scantling.result.reportable import Reportable
from scantling.units import System

__all__ = ["ExcludedCases", "Result", "Standard"]


class Result(Reportable[evaluated.Result]):
    """The verdict on a spec, with its checks. It cannot be changed, it pickles, and it writes every report."""

    _PICKLED = (
        *Reportable._PICKLED,
        *("checks", "least", "title", "units", "rests_on", "left_out", "overrides", "version", "rules_digest"),
    )

    def __repr__(self) -> str:
        return f"<Result {self.title!r}: {self.verdict}, {len(self.checks)} checks>"

    def _repr_html_(self) -> str:
        from scantling.output.notebook import result_html

        return result_html(self.internal)

    def all_checks(self, rules: Container[str] | None = None) -> Iterator[Check]:
        """Every case of every criterion, or of those whose `rule` is in `rules`."""
        return self.internal.all_checks(rules)

    @cached_property
    def least(self) -> Check | None:
        """The check with the least margin."""
        return self.internal.least

    @cached_property
    def title(self) -> str:
        """The name of what the spec describes."""
        return self.internal.title

    @cached_property
    def units(self) -> System:
        """The spec's system of units, in which every number is given."""
        return self.internal.units

    @cached_property
    def rests_on(self) -> tuple[Note, ...]:
        """All that any case rests on and the standards do not print, the least certain kinds first."""
        return self.internal.rests_on

    @cached_property
    def left_out(self) -> tuple[Note, ...]:
        """What the spec's scope removed, and what it does not describe."""
        return self.internal.left_out

    @cached_property
    def overrides(self) -> tuple[Override, ...]:
        """Each entry of the spec's `given`, with the value that it replaced."""
        return self.internal.overrides

    @cached_property
    def version(self) -> str:
        """The release of Scantling that made it."""
        return self.internal.version

    @cached_property
    def rules_digest(self) -> str:
        """The SHA-256 of the rule packs."""
        return self.internal.rules_digest

    def json_lines(self, *, all_cases: bool = False) -> Iterator[str]:
        return (f"{line}\n" for line in result_lines(self.internal, all_cases))

    def _evaluate(self) -> evaluated.Result:
        return self._source.evaluate()

    def _reported(self) -> evaluated.Result:
        return self.internal

    def _workbook(self) -> bytes:
        from scantling.output.xlsx.result import workbook_of

        return workbook_of(self.internal)
