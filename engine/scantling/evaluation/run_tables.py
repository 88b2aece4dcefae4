"""A run's listings, with the verdicts and margins that the pack sets beside their rows."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from scantling.evaluation.checks import Check
from scantling.evaluation.columns import any_in_group
from scantling.evaluation.criterion_result import CriterionResult
from scantling.evaluation.listings import Heading, Table, WorstVerdict, tabulate
from scantling.evaluation.run import Run
from scantling.evaluation.verdicts import VERDICTS, Verdict
from scantling.formulas.evaluate import Mask
from scantling.rulebook.layouts import criterion_key
from scantling.rulebook.nodes import Listing

# Listings with these tags have a row for every case, and are made only for the report that prints them.
_ON_DEMAND = frozenset({"worksheet", "drawing"})


def tables_of(run: Run, tag: str | None = None) -> Iterator[Table]:
    """The listings with a tag, or else all that are not on demand."""
    for listing in run.book.listings:
        wanted = tag in listing.entry.tags if tag else _ON_DEMAND.isdisjoint(listing.entry.tags)
        if wanted and (table := table_of(run, listing)):
            yield table


def table_of(run: Run, listing: Listing, case: Check | None = None) -> Table | None:
    """One listing, or the rows of it that belong to the case of a check."""
    subjects = run.subjects(listing.subject)
    if not ((kept := run.kept(subjects)).any() and run.can_list(listing)):
        return None
    only = _rows_of_case(run, listing, case) if case else None
    table = tabulate(listing, run.evaluator, subjects, kept, run.context.spec.settings.units, only)
    if not (table and (margins := listing.entry.margins)):
        return table
    keys = [criterion_key(listing, name) for name in margins]
    results = [
        each
        for key, each in run.results.items()
        if key in keys or (each.criterion.pack in margins and each.criterion.subject == listing.subject)
    ]
    columns = [_worst_verdicts(table, listing, result) for result in results]
    criteria = [result.criterion for result in results]
    return replace(
        table,
        rows=tuple(replace(row, verdicts=tuple(each)) for row, *each in zip(table.rows, *columns, strict=True)),
        criteria=tuple(Heading(each.id, each.key, each.title, "", "", reference=each.id) for each in criteria),
    )


def _rows_of_case(run: Run, listing: Listing, check: Check) -> Mask:
    cases, result = run.cases, run.results[check.rule]
    frame, shared = cases.frame(listing.axes), cases.frame(listing.axes & result.frame.axes)
    is_alike = cases.project(frame, shared) == cases.project(result.frame, shared)[check._row]
    return np.asarray(is_alike & (result.criterion.subject == listing.subject))


def _worst_verdicts(table: Table, listing: Listing, result: CriterionResult) -> list[WorstVerdict | None]:
    cases, verdicts = result.evaluator.cases, result.verdicts
    shared = cases.frame(listing.axes & result.frame.axes)
    groups = cases.project(result.frame, shared)
    severity = np.full(shared.size, -1)
    np.maximum.at(severity, groups, verdicts.severity)
    margin = np.full(shared.size, np.nan)
    np.fmin.at(margin, groups, np.where(verdicts.severity == severity[groups], verdicts.margin, np.nan))
    sensitive = any_in_group(result.sensitive, groups, shared.size)

    def worst_of(group: int) -> WorstVerdict | None:
        if severity[group] < 0:
            return None
        verdict, least = VERDICTS[severity[group]], float(margin[group])
        doubtful = bool(sensitive[group]) and verdict == Verdict.PASS
        return WorstVerdict(verdict, least if math.isfinite(least) else None, doubtful)

    own = cases.project(cases.frame(listing.axes), shared)
    return [worst_of(int(own[row._row])) for row in table.rows]
