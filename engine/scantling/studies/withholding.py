"""A row with an empty, bad or unread cell passes nothing: what was not read must not look as if it was."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from scantling.core.notes import Note
from scantling.evaluation.columns import Index
from scantling.evaluation.outcome import Outcome
from scantling.evaluation.verdicts import CONCERN, Verdict
from scantling.formulas.evaluate import Mask
from scantling.rulebook.nodes import Axis


def withhold_passes(outcome: Outcome, axis: Axis, positions: Index, causes: Mapping[Note, Mask]) -> None:
    """`causes` marks rows, and `positions` gives their places in the list. A failure stands, since it was earned."""
    judgement, items = outcome.judgement, outcome.frame.index[axis.key]
    cases = {note: np.isin(items, positions[rows]) for note, rows in causes.items()}
    withheld = np.logical_or.reduce(list(cases.values())) & (judgement.concern == CONCERN[Verdict.PASS])
    outcome.sensitive = outcome.sensitive & ~withheld
    outcome.judgement = replace(
        judgement,
        concern=np.where(withheld, CONCERN[Verdict.INCOMPLETE], judgement.concern),
        margin=np.where(withheld, np.nan, judgement.margin),
        column=replace(judgement.column, notes={**judgement.column.notes, **cases}),
    )
