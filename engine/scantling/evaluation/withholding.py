"""A row with an empty, bad or unread cell passes nothing: what was not read must not look as if it was."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from scantling.core.notes import Note
from scantling.evaluation.columns import Index
from scantling.evaluation.criterion_result import CriterionResult
from scantling.evaluation.verdicts import SEVERITY, Verdict
from scantling.formulas.evaluate import Mask
from scantling.rulebook.nodes import Axis


def withhold_passes(outcome: CriterionResult, axis: Axis, positions: Index, causes: Mapping[Note, Mask]) -> None:
    """`causes` marks rows, and `positions` gives their places in the list. A failure stands, since it was earned."""
    verdicts, items = outcome.verdicts, outcome.frame.index[axis.key]
    cases = {note: np.isin(items, positions[rows]) for note, rows in causes.items()}
    withheld = np.logical_or.reduce(list(cases.values())) & (verdicts.severity == SEVERITY[Verdict.PASS])
    outcome.sensitive = outcome.sensitive & ~withheld
    outcome.verdicts = replace(
        verdicts,
        severity=np.where(withheld, SEVERITY[Verdict.INCOMPLETE], verdicts.severity),
        margin=np.where(withheld, np.nan, verdicts.margin),
        column=replace(verdicts.column, notes={**verdicts.column.notes, **cases}),
    )
