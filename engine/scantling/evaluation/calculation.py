"""One quantity or criterion, worked from named values."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from scantling.core.notes import Note
from scantling.errors import InputError, Place, Problem
from scantling.evaluation.arguments import read_arguments
from scantling.evaluation.cases import CaseTable, Frame
from scantling.evaluation.columns import INAPPLICABLE, KNOWN, MISSING, OUT_OF_RANGE, at, full
from scantling.evaluation.evaluator import Evaluator
from scantling.evaluation.steps import Step
from scantling.evaluation.verdicts import VERDICTS, Verdict, judge
from scantling.evaluation.working import Working
from scantling.formulas.evaluate import Values
from scantling.rulebook.book import Rulebook
from scantling.rulebook.nodes import Criterion, Node
from scantling.units import System

_WHY_NO_VALUE = {INAPPLICABLE: Verdict.NOT_APPLICABLE, MISSING: Verdict.INCOMPLETE, OUT_OF_RANGE: Verdict.OUT_OF_RANGE}


@dataclass(frozen=True)
class Calculation:
    """`values` are in SI base units, one for each item where lists were given; a criterion's is its margin.

    `verdict` is a criterion's verdict, or why a quantity has no value; None for a quantity that has one.
    """

    node: Node
    values: tuple[float, ...]
    verdict: Verdict | None
    notes: tuple[Note, ...]
    steps: tuple[Step, ...]
    warnings: tuple[Problem, ...]


def calculate(
    node: Node,
    texts: Mapping[str, Sequence[str]],
    book: Rulebook,
    place: Place,
    system: System = "us",
    worst: bool = False,
) -> Calculation:
    """Works one node from values typed by name, with the steps of its worst case."""
    arguments = read_arguments(node, texts, book, place)
    cases = CaseTable(book, arguments.values, system, exclusions=False, only=arguments.only)
    evaluator = Evaluator(cases, arguments.givens)
    evaluator = evaluator.at_worst() if worst else evaluator
    frame = cases.frame(node.axes)
    verdict: Verdict | None
    if isinstance(node, Criterion):
        verdicts = judge(node, evaluator)
        column, values, severity = verdicts.column, verdicts.margin, verdicts.severity
        row = int(severity.argmax())
        verdict = VERDICTS[severity[row]]
        holds = {Verdict.PASS: True, Verdict.FAIL: False}.get(verdict)
        steps = Working(evaluator, system).of_criterion(node, column, row, holds)
    else:
        column = evaluator.column(node.key)
        values, severity = full(column.values, frame.size), full(column.states, frame.size)
        row = int(severity.argmax())
        verdict = None if severity[row] == KNOWN else _WHY_NO_VALUE[severity[row]]
        steps = Working(evaluator, system).of_quantity(node, row)
    fixed = [key for key in frame.index if not book.axes[key].field]
    varying = [book.axes[key] for key in fixed if any(_varies(each, frame, key, cases) for each in (values, severity))]
    notes = [note for note, mask in evaluator.notes(node, column).items() if at(mask, row)]
    if varying:
        wanted = ", ".join(f"{axis.name}={'|'.join(axis.labels)}" for axis in varying)
        raise InputError.at(place, f"{node.name} depends on the load case; give {wanted}")
    first = np.all([frame.index[key] == 0 for key in fixed], axis=0) if fixed else np.ones(frame.size, dtype=bool)
    if verdict != Verdict.NOT_APPLICABLE:
        notes = [note for note in notes if note.kind not in ("inapplicable", "omitted")]
    return Calculation(
        node, tuple(values[first].tolist()), verdict, tuple(sorted(notes)), steps, tuple(arguments.warnings)
    )


def _varies(values: Values, frame: Frame, key: str, cases: CaseTable) -> bool:
    groups = cases.project(frame, cases.frame(frame.axes - {key}))
    one_of_each = np.empty(groups.max() + 1)
    one_of_each[groups] = values
    return not np.array_equal(one_of_each[groups], values, equal_nan=True)
