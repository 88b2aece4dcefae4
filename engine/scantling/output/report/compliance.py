"""A standard's compliance matrix, with how each clause fared in one result."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from scantling.core.notes import some
from scantling.evaluation.checks import Check
from scantling.evaluation.clause_loads import UnreachedLoad
from scantling.evaluation.result import Result, Standard
from scantling.evaluation.verdicts import Verdict, by_severity
from scantling.rulebook.matrix import MatrixRow


@dataclass(frozen=True)
class ClauseStatus:
    """`worst` is None where the clause has no verdict. `not_run` names those of its own criteria that were not run."""

    row: MatrixRow
    worst: Check | None
    is_sensitive: bool
    criteria: str
    not_run: str

    @property
    def passes_in_part(self) -> bool:
        return bool(self.not_run and self.worst and self.worst.verdict == Verdict.PASS)


def clause_statuses(result: Result, standard: Standard) -> list[ClauseStatus]:
    """A status for each row of the standard's matrix."""
    checks: dict[str, list[Check]] = defaultdict(list)
    for check in result.checks:
        checks[check.rule].append(check)
    applying = [key for key, each in checks.items() if any(c.verdict != Verdict.NOT_APPLICABLE for c in each)]
    return [_status(result, row, checks, applying) for row in result.matrix(standard)]


def _status(result: Result, row: MatrixRow, checks: Mapping[str, list[Check]], applying: list[str]) -> ClauseStatus:
    own = [key for key in row.criteria if key in row.rules]
    not_run = [key for key in own if key not in checks]
    users = [key for key in applying if key in row.criteria and result.uses(key, row)]
    # A criterion that serves many clauses is no evidence for one whose loads it never met.
    has_values = len(own) < len(row.rules)
    judges = [key for key in own if key in applying and (key in users or not has_values)]
    supplied = [] if judges or not_run else users
    idle = [] if supplied or not_run or any(key in applying for key in own) else own
    if any(isinstance(key, UnreachedLoad) and key.clause == row.clause for key in result.unread):
        judges = supplied = idle = []
    found = [check for key in judges or idle for check in checks[key]]
    return ClauseStatus(
        row,
        min(found, key=by_severity, default=None),
        any(check.sensitive for check in found),
        some(key.partition("/")[2] for key in judges or supplied),
        some(key.partition("/")[2] for key in not_run),
    )
