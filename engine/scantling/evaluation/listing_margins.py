"""Sets verdicts and margins beside the rows of a listing."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from scantling.evaluation.columns import any_in_group
from scantling.evaluation.listings import Heading, Standing, Table
from scantling.evaluation.outcome import Outcome
from scantling.evaluation.verdicts import VERDICTS, Verdict
from scantling.rulebook.nodes import Listing


def with_standings(table: Table, listing: Listing, outcomes: Sequence[Outcome]) -> Table:
    columns = [_standings(table, listing, outcome) for outcome in outcomes]
    criteria = [outcome.criterion for outcome in outcomes]
    return replace(
        table,
        rows=tuple(replace(row, standings=tuple(each)) for row, *each in zip(table.rows, *columns, strict=True)),
        criteria=tuple(Heading(each.id, each.key, each.title, "", "", reference=each.id) for each in criteria),
    )


def _standings(table: Table, listing: Listing, outcome: Outcome) -> list[Standing | None]:
    cases, judgement = outcome.evaluator.cases, outcome.judgement
    shared = cases.frame(listing.axes & outcome.frame.axes)
    groups = cases.project(outcome.frame, shared)
    concern = np.full(shared.size, -1)
    np.maximum.at(concern, groups, judgement.concern)
    margin = np.full(shared.size, np.nan)
    np.fmin.at(margin, groups, np.where(judgement.concern == concern[groups], judgement.margin, np.nan))
    sensitive = any_in_group(outcome.sensitive, groups, shared.size)

    def standing(group: int) -> Standing | None:
        if concern[group] < 0:
            return None
        verdict, least = VERDICTS[concern[group]], float(margin[group])
        doubtful = bool(sensitive[group]) and verdict == Verdict.PASS
        return Standing(verdict, least if math.isfinite(least) else None, doubtful)

    own = cases.project(cases.frame(listing.axes), shared)
    return [standing(int(own[row._row])) for row in table.rows]
