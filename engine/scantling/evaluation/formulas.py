"""Evaluates formulas, cases and tables."""

import numpy as np

from scantling.core.notes import Note, basis_note
from scantling.evaluation.columns import OUT_OF_RANGE, anywhere, both
from scantling.evaluation.node_context import NodeContext
from scantling.formulas.evaluate import NOWHERE, Mask
from scantling.rulebook.nodes import Branch, Formula, Rule


def basis_of(rule: Rule, branch: Branch | None = None) -> Note | None:
    """The note that a rule, or the branch taken, is not printed in its standard."""
    provenance = branch or rule
    reference = (branch and branch.id) or rule.id
    return basis_note(provenance.basis, f"{rule.title}, {reference}" if reference else rule.title, provenance.reason)


def evaluate_formula(
    rule: Formula, context: NodeContext, where: Mask, worst: bool, other_interpretations: bool
) -> Mask:
    """Returns the cases that no branch covers."""
    uncovered = where
    branches = context.result.branches
    for number, branch in enumerate(rule.branches):
        # Loading proved that the cases leave no gap inside the limits, so the last needs no test.
        is_the_rest = branch is rule.branches[-1] and not (rule.is_table or rule.limits or rule.may_have_gaps)
        if branch.when is None or is_the_rest:
            here, uncovered = uncovered, NOWHERE
        else:
            here, not_here = context.split(branch.when, where if rule.ties else uncovered)
            uncovered = both(uncovered, not_here)
        if not anywhere(here):
            continue
        values, _ = context.compute((other_interpretations and branch.other_interpretation) or branch.formula, here)
        if rule.ties:
            beats = np.greater if rule.ties == "larger" else np.less
            here = both(here, np.asarray(~context.stored | beats(values, context.result.values)))
            branches.update({other: np.asarray(taken & ~here) for other, taken in branches.items()})
        context.store(values, here, number)
    for number, branch in enumerate(rule.branches):
        if number in branches:
            context.remark(basis_of(rule, branch), branches[number])
            if worst and branch.worst:
                context.store(context.compute(branch.worst, branches[number])[0], branches[number], number)
    return uncovered


def refuse_uncovered(rule: Formula, context: NodeContext, uncovered: Mask) -> None:
    """A case that one of the rule's own limits has already stopped needs no second reason."""
    if not anywhere(uncovered):
        return
    reference = f" ({rule.id})" if rule.id else ""
    note = Note("limit", f"{rule.title}{reference}: the inputs are outside the range of its table or cases")
    context.stop(both(uncovered, context.known), OUT_OF_RANGE, note)
