"""Evaluates formulas, cases and tables."""

import numpy as np

from scantling.evaluation.columns import OUT_OF_RANGE, both, either
from scantling.evaluation.reading import Reading
from scantling.expressions.evaluate import NOWHERE, Mask
from scantling.notes import Note, basis_note
from scantling.rulebook.nodes import Branch, Formula, Rule


def basis_of(rule: Rule, branch: Branch | None = None) -> Note | None:
    grounds = branch or rule
    reference = (branch and branch.id) or rule.id
    return basis_note(grounds.basis, f"{rule.title}, {reference}" if reference else rule.title, grounds.reason)


def evaluate_formula(rule: Formula, reading: Reading, where: Mask, worst: bool) -> Mask:
    """Returns the cases that no branch covers."""
    uncovered, taken = where, NOWHERE
    for number, branch in enumerate(rule.branches):
        if branch.when is None:
            here, uncovered = uncovered, NOWHERE
        else:
            here, not_here = reading.split(branch.when, where if rule.ties else uncovered)
            uncovered = both(uncovered, not_here)
        if not here.any():
            continue
        values, _ = reading.compute(branch.formula, here)
        if rule.ties:
            beats = np.greater if rule.ties == "larger" else np.less
            here, taken = both(here, np.asarray(~taken | beats(values, reading.result.values))), either(taken, here)
        reading.store(values, here, number)
    for number, branch in enumerate(rule.branches):
        if branch.basis != "printed" or (worst and branch.worst):
            here = np.asarray(reading.result.branches == number)
            reading.remark(basis_of(rule, branch), here)
            if worst and branch.worst and here.any():
                reading.store(reading.compute(branch.worst, here)[0], here, number)
    return uncovered


def refuse_uncovered(rule: Formula, reading: Reading, uncovered: Mask) -> None:
    """A case that one of the rule's own limits has already stopped needs no second reason."""
    reference = f" ({rule.id})" if rule.id else ""
    note = Note("limit", f"{rule.title}{reference}: the inputs are outside the range of its table or cases")
    reading.stop(both(uncovered, reading.known), OUT_OF_RANGE, note)
