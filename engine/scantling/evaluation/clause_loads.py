"""A clause in scope passes only if its own load reached a subject, since its criteria may carry other loads too."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from scantling.core.notes import Note
from scantling.evaluation.cases import CaseTable
from scantling.evaluation.columns import KNOWN, any_in_group, full
from scantling.evaluation.evaluator import Evaluator
from scantling.evaluation.input_account import UnreadKey
from scantling.evaluation.subjects import kept_subjects, names_clause, subjects_of
from scantling.formulas.evaluate import Mask
from scantling.inputs.spec.settings import Scope
from scantling.rulebook.carriers import Carrier


@dataclass(frozen=True)
class UnreachedLoad(UnreadKey):
    """The load of a clause that the scope asks for, with nothing to bear it."""

    clause: str = ""

    def __str__(self) -> str:
        return f"The load of {self.clause} reached nothing. {self.used_by}"


@dataclass(frozen=True)
class _Found:
    """`lacking` names the carrier, once for each case in which the spec has none and does not say so."""

    is_borne: bool
    is_waived: bool
    lacking: list[str]


def account_for_loads(scope: Scope, cases: CaseTable) -> Iterator[UnreachedLoad | Note]:
    """The loads that withhold a pass, and notes of those that the spec has left out."""
    for number, pattern in enumerate(scope.rules):
        by_clause: dict[str, list[Carrier]] = {}
        for carrier in cases.book.carriers:
            # The first clause that the pattern names stands for the others that have this carrier.
            for clause in [each for each in carrier.clauses if names_clause(pattern, carrier.pack, each)][:1]:
                by_clause.setdefault(clause, []).append(carrier)
        found = {carrier: _look_for(carrier, scope, cases) for each in by_clause.values() for carrier in each}
        # To name some subjects is to set the others aside, so one that bears any of the loads is enough.
        is_enough = bool(scope.subjects) and any(each.is_borne for each in found.values())
        for clause, carriers in by_clause.items():
            for waived in (each for each in carriers if found[each].is_waived):
                yield Note("omitted", f"{clause} for {waived.title}, where the spec says that there is none")
            if not (lacking := _lacking(carriers, found)):
                continue
            is_occasional = pattern.rpartition("/")[2] != clause and all(each.only_if_named for each in carriers)
            if is_enough or is_occasional:
                yield Note("omitted", f"{clause}, whose load reached nothing")
            else:
                among = " among the subjects in scope" if scope.subjects else ""
                wanted = f"It needs {lacking}{among}"
                yield UnreachedLoad("scope.rules", scope.at("rules", number), wanted, withholds=True, clause=clause)


def _lacking(carriers: Sequence[Carrier], found: dict[Carrier, _Found]) -> str:
    """All the carriers of one kind of subject are needed, and any one kind will do."""
    kinds = dict.fromkeys(each.subject for each in carriers)
    wanted = [[text for each in carriers if each.subject == kind for text in found[each].lacking] for kind in kinds]
    return ", or ".join("; ".join(each) for each in wanted) if all(wanted) else ""


def _look_for(carrier: Carrier, scope: Scope, cases: CaseTable) -> _Found:
    # An evaluator of its own, so that looking counts as no use of the inputs.
    evaluator, book, subjects = Evaluator(cases), cases.book, subjects_of(carrier.subject, cases)
    own = carrier.subject.axis.lineage if carrier.subject.axis else frozenset[str]()
    frame = cases.frame(own.union(*(book.nodes[key].axes for key in (carrier.when, carrier.unless) if key)))
    others = cases.frame(frame.axes - own)

    def holds(key: str) -> Mask:
        column, source = evaluator.column(key), cases.frame(book.nodes[key].axes)
        return full(np.asarray((column.values == 1) & (column.states == KNOWN)), source.size)[
            cases.project(frame, source)
        ]

    groups, kept = cases.project(frame, others), kept_subjects(scope, subjects)[subjects.of_rows(frame)]
    borne = any_in_group(holds(carrier.when) & kept, groups, others.size)
    waived = ~borne & (any_in_group(holds(carrier.unless), groups, others.size) if carrier.unless else False)
    lacking = []
    for row in np.flatnonzero(~borne & ~waived):
        labels = ", ".join(
            label for key, index in others.index.items() if (label := cases.rows(key).labels[index[row]])
        )
        lacking.append(f"{carrier.title} ({labels})" if labels else carrier.title)
    return _Found(bool(borne.any()), bool(waived.any()), lacking)
