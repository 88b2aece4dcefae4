"""Sets verdicts and margins beside the rows of a listing."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from scantling.evaluation.columns import any_in_group
from scantling.evaluation.criterion_result import CriterionResult
from scantling.evaluation.listings import Heading, Table, WorstVerdict
from scantling.evaluation.verdicts import VERDICTS, Verdict
from scantling.rulebook.nodes import Listing


def with_verdicts(table: Table, listing: Listing, outcomes: Sequence[CriterionResult]) -> Table:
    columns = [_verdicts(table, listing, outcome) for outcome in outcomes]
    criteria = [outcome.criterion for outcome in outcomes]
    return replace(
        table,
        rows=tuple(replace(row, verdicts=tuple(each)) for row, *each in zip(table.rows, *columns, strict=True)),
        criteria=tuple(Heading(each.id, each.key, each.title, "", "", reference=each.id) for each in criteria),
    )


def _verdicts(table: Table, listing: Listing, outcome: CriterionResult) -> list[WorstVerdict | None]:
    cases, verdicts = outcome.evaluator.cases, outcome.verdicts
    shared = cases.frame(listing.axes & outcome.frame.axes)
    groups = cases.project(outcome.frame, shared)
    severity = np.full(shared.size, -1)
    np.maximum.at(severity, groups, verdicts.severity)
    margin = np.full(shared.size, np.nan)
    np.fmin.at(margin, groups, np.where(verdicts.severity == severity[groups], verdicts.margin, np.nan))
    sensitive = any_in_group(outcome.sensitive, groups, shared.size)

    def worst_of(group: int) -> WorstVerdict | None:
        if severity[group] < 0:
            return None
        verdict, least = VERDICTS[severity[group]], float(margin[group])
        doubtful = bool(sensitive[group]) and verdict == Verdict.PASS
        return WorstVerdict(verdict, least if math.isfinite(least) else None, doubtful)

    own = cases.project(cases.frame(listing.axes), shared)
    return [worst_of(int(own[row._row])) for row in table.rows]
