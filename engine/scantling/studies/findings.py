"""What a check adds to its verdicts: the wastage of gauged parts, and sizes that would be enough for a failure."""

from collections.abc import Iterator

from scantling.evaluation.run import Run
from scantling.evaluation.study_tables import Cell, Margin, StudyTable, number
from scantling.evaluation.verdicts import CONCERN, Verdict
from scantling.reading.data import items_at
from scantling.rulebook.fields import GAUGED
from scantling.studies.batch import Batch, Setting
from scantling.studies.declared import audited_lists
from scantling.studies.designs import Designs, Sizing, changed, sizes_of, weigh
from scantling.studies.search import Search
from scantling.studies.sizing import sizable, variables_of
from scantling.studies.stages import Task
from scantling.studies.trial import FAIL, Trial, standing_of
from scantling.studies.wastage import diminution_tables, wastage_of, wastage_tables

# A check should stay quick; `size` searches every design of every subject.
_MOST_MENDED = 3
_UNDECIDED = CONCERN[Verdict.INCOMPLETE], CONCERN[Verdict.OUT_OF_RANGE]


def findings(run: Run) -> tuple[StudyTable, ...]:
    return *_wastage(run), *_enough(run)


def _wastage(run: Run) -> Iterator[StudyTable]:
    if not any(GAUGED in each.path for each in run.spec.typed):
        return
    for axis in (axis for axis in audited_lists(run.book) if items_at(run.spec.values, axis.path)):
        setting = Setting(run.spec, run.book, axis, run.evaluator)
        batch = Batch.of_items(setting, setting.in_scope())
        parts = wastage_of(batch, standing_of(batch, setting.criteria).concern)
        named = list(zip(batch.names, parts, strict=True))
        yield from wastage_tables("Wastage", named, run.spec.settings.units)
        yield from diminution_tables("Allowed diminution", named, run.spec.settings.units)


def _enough(run: Run) -> Iterator[StudyTable]:
    failing = {
        check.subject
        for outcome in run.outcomes.values()
        if FAIL in outcome.judgement.concern
        for check in outcome.governing_checks()
        if check.verdict == Verdict.FAIL
    }
    items = list(sizable(run, failing)) if failing else []
    if rows := tuple(row for sizing, item in items[:_MOST_MENDED] for row in _mended(sizing, item)):
        more = f"These are the first {_MOST_MENDED} subjects that fail. " if len(items) > _MOST_MENDED else ""
        note = f"{more}'scantling size' finds the lightest design."
        yield StudyTable("enough", "What would be enough", note, ("Subject", "With", "Least margin"), rows)


def _mended(sizing: Sizing, item: Batch) -> Iterator[tuple[Cell, ...]]:
    """One change that is enough if there is one, and otherwise several together. What is undecided stays so."""
    setting, trial = item.setting, Trial(item)
    concerns = {criterion: trial.standing([criterion]).concern.item() for criterion in setting.criteria}
    criteria = [criterion for criterion, concern in concerns.items() if concern not in _UNDECIDED]
    failed = {criterion for criterion, concern in concerns.items() if concern == FAIL}
    offered = variables_of(sizing, item)
    reach = {each.name: failed.intersection(setting.criteria_using(each.steps)) for each in offered}
    variables = [variable for variable in offered if reach[variable.name]]
    mended = []
    for designs in (Designs(item, sizing, [each]) for each in variables if reach[each.name] == failed):
        no_lighter = ~(designs.weights < weigh(item, sizing))
        mended += [designs.item_of(row) for row in Search(designs, criteria).lightest(1, no_lighter)]
    if not mended and len(variables) > 1 and failed == set().union(*reach.values()):
        mended = Task(item, sizing, criteria).solved(variables).items
    for design in mended:
        sizes = sizes_of(design, changed(item, design, variables))
        margin = number(standing_of(design, criteria).margin.item(), Margin)
        yield item.names[0], " and ".join(f"{name} {size}" for name, size in sizes.items()), margin
