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
    """`worst` is None where no criterion of the clause was run. `not_run` names those of its own that were not."""

    row: MatrixRow
    worst: Check | None
    criteria: str
    not_run: str


def clause_statuses(result: Result, standard: Standard) -> list[ClauseStatus]:
    checks: dict[str, list[Check]] = defaultdict(list)
    for check in result.checks:
        checks[check.rule].append(check)
    statuses = []
    for row in result.matrix(standard):
        # A clause that states criteria is judged by them; one that only supplies values, by those that use them.
        own = [key for key in row.criteria if key in row.rules]
        found = [check for key in own or row.criteria for check in checks.get(key, ())]
        worst = min(found, key=by_concern, default=None)
        decided = [check.id for check in found if check.verdict != Verdict.NOT_APPLICABLE]
        not_run = some(key.partition("/")[2] for key in own if key not in checks)
        statuses.append(ClauseStatus(row, worst, some(decided), not_run))
    return statuses
