"""What would mend a failing subject. Each remedy is put into the spec and checked afresh before it is printed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from scantling.core.notes import some
from scantling.evaluation.batch import Batch, BatchContext
from scantling.evaluation.batch_evaluation import BatchEvaluation
from scantling.evaluation.checks import Check, format_margin
from scantling.evaluation.columns import full
from scantling.evaluation.context import Context
from scantling.evaluation.run import Run
from scantling.evaluation.spec_evaluation import SpecEvaluation
from scantling.evaluation.study_tables import Least, Margin, StudyTable, cell_text
from scantling.evaluation.subjects import names_subject
from scantling.evaluation.verdicts import FAIL, PASS, SEVERITY, Verdict, by_severity
from scantling.inputs.spec.scalars import read_field
from scantling.inputs.spec.value_tree import Datum, Group, value_at
from scantling.inputs.spec.variants import new_rows, renewed_at, replaced_at
from scantling.rulebook.nodes import Criterion, Input
from scantling.studies.design_search import Search
from scantling.studies.designs import Designs, SizingPlan, Variable, changed, sizes_of, weigh
from scantling.studies.sizing import sizable, variables_of
from scantling.studies.sizing_stages import SizingProblem
from scantling.units import display_unit

# A check should stay quick; `size` searches every design of every subject.
_MAX_MENDED = 3


@dataclass(frozen=True)
class Remedy:
    """`remaining` says what would still keep the subject from passing."""

    subject: str
    change: str
    margin: float | None
    is_sensitive: bool
    remaining: tuple[str, ...]


def remedy_tables(run: Run) -> Iterator[StudyTable]:
    """The changes that would be enough, and those that would only help."""
    failures = [
        check
        for result in run.results.values()
        if FAIL in result.verdicts.severity
        for check in result.governing_checks()
        if check.verdict == Verdict.FAIL
    ]
    if not failures:
        return
    items = list(sizable(run.context, {check.subject for check in failures}))
    remedies = [_tried(run, *each) for sizing, item in items[:_MAX_MENDED] for each in _resized(sizing, item)]
    resized = {each.subject for each in remedies if not each.remaining}
    advising = [check for check in failures if run.results[check.rule].criterion.advises]
    subjects = list(dict.fromkeys(check.subject for check in advising))
    advised = (_tried(run, *each) for each in _advised(run, advising, subjects[:_MAX_MENDED]))
    remedies += [each for each in advised if each.remaining or each.subject not in resized]
    is_cut_short = max(len(items), len(subjects)) > _MAX_MENDED
    notes = [f"These are the first {_MAX_MENDED} subjects that fail."] if is_cut_short else []
    if enough := [each for each in remedies if not each.remaining]:
        sensitive = [f"{each.subject} with {each.change}" for each in enough if each.is_sensitive]
        own = [f"Sensitive: {'; '.join(sensitive)}."] if sensitive else []
        own += ["'scantling size' finds the lightest design."] if items else []
        rows = tuple(
            (each.subject, each.change, None if each.margin is None else Margin(each.margin)) for each in enough
        )
        yield StudyTable(
            "enough", "What would be enough", " ".join(notes + own), ("Subject", "With", "Least margin"), rows
        )
    if partial := tuple((each.subject, each.change, "; ".join(each.remaining)) for each in remedies if each.remaining):
        title = "What would help, but not be enough"
        yield StudyTable("not-enough", title, " ".join(notes), ("Subject", "With", "What would remain"), partial)


def _resized(sizing: SizingPlan, item: Batch) -> Iterator[tuple[Batch, str]]:
    """Sizes that mend the failures and, where those leave a criterion undecided, sizes that decide it too."""
    context, evaluation = item.context, BatchEvaluation(item)
    severities = {criterion: evaluation.judge([criterion]).severity.item() for criterion in context.criteria}
    failed = {criterion for criterion, severity in severities.items() if severity == FAIL}
    undecided = {criterion for criterion, severity in severities.items() if PASS < severity < FAIL}
    # No size makes up for a missing input.
    curable = {each for each in undecided if each.is_bound or severities[each] == SEVERITY[Verdict.OUT_OF_RANGE]}
    offered = variables_of(sizing, item)
    found: dict[str, Batch] = {}
    for wanted in (failed, failed | curable) if curable else (failed,):
        criteria = [each for each in context.criteria if each in wanted or each not in undecided]
        for design in _mending(sizing, item, offered, wanted, criteria):
            sizes = sizes_of(design, changed(item, design, offered))
            found.setdefault(" and ".join(f"{name} {size}" for name, size in sizes.items()), design)
    return ((design, change) for change, design in found.items())


def _mending(
    sizing: SizingPlan, item: Batch, offered: Sequence[Variable], unmet: set[Criterion], criteria: Sequence[Criterion]
) -> list[Batch]:
    """One change that meets the criteria if there is one, and otherwise several together."""
    reach = {each.name: unmet.intersection(item.context.criteria_using(each.steps)) for each in offered}
    variables = [variable for variable in offered if reach[variable.name]]
    mended = []
    for designs in (Designs(item, sizing, [each]) for each in variables if reach[each.name] == unmet):
        no_lighter = ~(designs.weights < weigh(item, sizing))
        mended += [designs.item_of(row) for row in Search(designs, criteria).lightest(1, no_lighter)]
    if not mended and len(variables) > 1 and unmet == set().union(*reach.values()):
        return SizingProblem(item, sizing, criteria).solved(variables).items
    return mended


def _advised(run: Run, failures: Sequence[Check], subjects: Sequence[str]) -> Iterator[tuple[Batch, str]]:
    """Each value that a failing criterion says is needed, as it is printed."""
    seen = set()
    for check in (each for each in failures if each.subject in subjects):
        result = run.results[check.rule]
        for input_key, key in result.criterion.advises:
            node, axis = run.book.nodes[input_key], result.criterion.subject.axis
            assert isinstance(node, Input) and axis and check._row is not None
            spread = run.evaluator.cases.project(result.frame, run.evaluator.cases.frame(run.book.nodes[key].axes))
            value = full(run.evaluator.column(key).values, int(spread.max()) + 1)[spread[check._row]]
            unit = display_unit(run.book.nodes[key].unit, run.context.spec.settings.units)
            text = (
                f"{cell_text(Least(value / unit.size)).replace(',', '')} {unit}".strip() if np.isfinite(value) else ""
            )
            if text and (check.subject, input_key, text) not in seen:
                seen.add((check.subject, input_key, text))
                context = BatchContext(run.context.spec, run.book, axis, run.context)
                item = Batch.of_items(context, [context.labels.index(check.subject)])
                old = value_at(item.patterns[0], node.path)
                new = Datum(read_field(text, node.field), text, old.place if old else node.place)
                name = " ".join(node.path).replace("_", " ")
                yield replace(item, patterns=[renewed_at(item.patterns[0], node.path, new)]), f"{name} {text}"


def _tried(run: Run, design: Batch, change: str) -> Remedy:
    context, (subject,) = design.context, design.names
    items: list[Group | Datum] = list(context.items)
    items[context.labels.index(subject)] = design.patterns[0]
    values = replaced_at(run.context.spec.values, context.axis.path, new_rows(items, run.context.spec.values.place))
    again = SpecEvaluation(Context(replace(context.spec, values=values), run.book), (run, context.varying))
    own, harmed = [], []
    for key, result in again.listed.results.items():
        if context.holds(result.criterion.subject):
            own += [check for check in result.governing_checks() if names_subject(subject, check.subject)]
        # A change to one subject may take another's pass away.
        if (result.verdicts.severity > PASS).any() and key in context.varying:
            before = {check.subject: SEVERITY[check.verdict] for check in run.results[key].governing_checks()}
            harmed += [e for e in result.governing_checks() if SEVERITY[e.verdict] > before.get(e.subject, PASS)]
    unmet = {(e.rule, e.subject): e for e in sorted(own + harmed, key=by_severity) if SEVERITY[e.verdict] > PASS}
    margin = min((check.margin for check in own if check.margin is not None), default=None)
    unread = [key.path for key in again.accounts.unread if key.withholds]
    remaining = (*_in_words(list(unmet.values()), subject), *([f"{', '.join(unread)} not used"] if unread else []))
    return Remedy(subject, change, margin, any(check.sensitive for check in own), remaining)


def _in_words(unmet: Sequence[Check], subject: str) -> Iterator[str]:
    for verdict, words in (
        (Verdict.FAIL, "failing"),
        (Verdict.OUT_OF_RANGE, "out of range"),
        (Verdict.INCOMPLETE, "incomplete"),
    ):
        names = [
            check.id
            + (f" of {check.subject}" if check.subject != subject else "")
            + (f" ({format_margin(check.margin)})" if check.margin is not None else "")
            for check in unmet
            if check.verdict == verdict
        ]
        if names:
            yield f"{some(names)} {words}"
