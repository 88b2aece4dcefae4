"""A standard's compliance matrix, with how each clause fared in one result."""

from collections import defaultdict
from dataclasses import dataclass

from scantling.evaluation.checks import Check
from scantling.evaluation.verdicts import Verdict
from scantling.output.summary import by_concern, some
from scantling.result import Result, Standard
from scantling.rulebook.matrix import MatrixRow


@dataclass(frozen=True)
class ClauseStatus:
    """`worst` is None where the clause has no verdict. `not_run` names those of its own criteria that were not run."""

    row: MatrixRow
    worst: Check | None
    is_sensitive: bool
    criteria: str
    not_run: str


def clause_statuses(result: Result, standard: Standard) -> list[ClauseStatus]:
    checks: dict[str, list[Check]] = defaultdict(list)
    for check in result.checks:
        checks[check.rule].append(check)
    applying = [key for key, each in checks.items() if any(c.verdict != Verdict.NOT_APPLICABLE for c in each)]
    statuses = []
    for row in result.matrix(standard):
        # A clause is judged by the criteria that it states. Where none of them applies, it may still supply values.
        own = [key for key in row.criteria if key in row.rules]
        found = [check for key in own for check in checks.get(key, ())]
        not_run = [key for key in own if key not in checks]
        judges = [key for key in applying if key in own]
        supplied = [] if judges or not_run else [k for k in applying if k in row.criteria and result.uses(k, row)]
        statuses.append(
            ClauseStatus(
                row,
                None if supplied else min(found, key=by_concern, default=None),
                any(check.sensitive for check in found),
                some(key.partition("/")[2] for key in judges or supplied),
                some(key.partition("/")[2] for key in not_run),
            )
        )
    return statuses
