"""`explain`, and what it returns."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from scantling.api.arguments import RuleFolders, one_or_more
from scantling.api.checking import checked
from scantling.errors import ARGUMENTS, InputError, Problem, suggestion
from scantling.evaluation.checks import Check
from scantling.evaluation.steps import Step
from scantling.evaluation.verdicts import Verdict, by_severity
from scantling.inputs.spec.loader import SpecSource
from scantling.output.json.records import Record, step_records
from scantling.output.json.result import check_json, step_json
from scantling.output.notebook import warnings_html, working_html
from scantling.result import Result


@dataclass(frozen=True, repr=False)
class Explanation:
    """A `check` and its `working`: the steps from the inputs to the criterion, and then the figures shown beside it."""

    check: Check
    working: tuple[Step, ...]
    warnings: tuple[Problem, ...]

    def __repr__(self) -> str:
        return f"<Explanation of {self.check!r}: {len(self.working)} steps>"

    def _repr_html_(self) -> str:
        steps = [step for part in self.from_the_verdict_down() for step in part]
        return self.check._repr_html_() + working_html(steps) + warnings_html(self.warnings)

    @property
    def verdict(self) -> Verdict:
        """The check's own."""
        return self.check.verdict

    @property
    def margin(self) -> float | None:
        """The check's own."""
        return self.check.margin

    def from_the_verdict_down(self) -> tuple[Sequence[Step], Sequence[Step]]:
        """The criterion's steps and those of the figures beside it, each with the inputs last."""
        own = next((step.number for step in self.working if step.kind == "criterion"), 0)
        return self.working[:own][::-1], self.working[own:][::-1]

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        return check_json(self.check) | {"working": list(map(step_json, self.working))}

    def to_records(self) -> list[Record]:
        """A flat dict for each step."""
        return step_records(self.working)


def explain(
    spec: SpecSource | Result,
    rule: str | Check,
    *,
    subject: str | None = None,
    case: Mapping[str, str] | str | Iterable[str] = (),
    rules: RuleFolders = (),
) -> Explanation:
    """Give the working of a criterion's worst case, or of the worst on a `subject` or with some labels in its `case`.

    `rule` is a criterion's name or clause, or one of the result's checks. `case` is a mapping, or texts as AXIS=LABEL.
    Raises InputError if the spec cannot be used, or no check is like that.
    """
    result = checked(spec, rules)
    if isinstance(rule, Check):
        return explain(result, rule.rule, subject=rule.subject, case=rule.case)
    pairs = _pairs(case) if isinstance(case, Mapping) else list(map(str, one_or_more(case)))
    checks = _narrowed(result.checks, "criterion", rule, lambda check: (check.rule, check.clause, check.id))
    if pairs:
        checks = list(result.all_checks({check.rule for check in checks}))
    if subject is not None:
        checks = _narrowed(checks, "subject", subject, lambda check: (check.subject,))
    for pair in pairs:
        checks = _narrowed(checks, "case", pair, lambda check: _pairs(check.case))
    check = min(checks, key=by_severity)
    return Explanation(check, result.internal.working(check), result.warnings)


def _pairs(case: Mapping[str, str]) -> list[str]:
    return [f"{axis}={label}" for axis, label in case.items()]


def _narrowed(checks: Sequence[Check], what: str, wanted: str, names: Callable[[Check], Sequence[str]]) -> list[Check]:
    if found := [check for check in checks if wanted in names(check)]:
        return found
    known = [name for check in checks for name in (names(check) if what == "case" else names(check)[-1:])]
    raise InputError.at(ARGUMENTS, f"this spec's checks have no {what} '{wanted}'{suggestion(str(wanted), known)}")
