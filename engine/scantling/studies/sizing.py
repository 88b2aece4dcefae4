"""The lightest scantlings that pass, for each item of a spec that a pack can size."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from scantling.core.frozen import FrozenDict
from scantling.errors import InvalidValue, suggestion
from scantling.evaluation.batch import Batch
from scantling.evaluation.batch_account import BatchInputAccount
from scantling.evaluation.batch_evaluation import BatchEvaluation
from scantling.evaluation.checks import Check, format_margin
from scantling.evaluation.context import Context
from scantling.evaluation.input_account import UnreadKey
from scantling.evaluation.override_summary import Override, summarise_overrides
from scantling.evaluation.study_tables import Cell, Margin, StudyTable, number, with_unit
from scantling.evaluation.verdicts import Verdict, by_severity
from scantling.inputs.spec.value_tree import value_at
from scantling.inputs.spec.variants import Path
from scantling.studies.designs import SizingPlan, Variable, changed, sizes_of, sizing_plans, weigh
from scantling.studies.pack_entries import items_of
from scantling.studies.progress import Progress, unwatched
from scantling.studies.sizing_stages import Lightest, SizingProblem
from scantling.units import Unit, display_unit

RUNNERS_UP = 4


@dataclass(frozen=True, repr=False)
class Design:
    """`sizes` holds each variable's value as a spec would write it, by the variable's name."""

    sizes: Mapping[str, str]
    weight: float | None
    checks: tuple[Check, ...]

    def __repr__(self) -> str:
        return f"<Design {self.sizes}, margin {format_margin(self.margin)}>"

    @property
    def sensitive(self) -> bool:
        return any(check.sensitive for check in self.checks)

    @property
    def governing(self) -> Check | None:
        return min(self.checks, key=by_severity, default=None)

    @property
    def margin(self) -> float | None:
        return min((check.margin for check in self.checks if check.margin is not None), default=None)


@dataclass(frozen=True, repr=False)
class Sized:
    """One subject. `passing` is lightest first; `changes` gives the lightest's new values by their paths in the spec.

    If no design passes, `obstacles` says what stands in the way.
    """

    subject: str
    titles: Mapping[str, str]
    weight_title: str
    unit: str
    note: str
    designs: int
    present: Design
    passing: tuple[Design, ...]
    obstacles: tuple[str, ...]
    lacks_input: bool
    changes: Mapping[Path, str]
    # The loads and limits that even the lightest design leaves unread, so that it has not earned a pass.
    unread: tuple[UnreadKey, ...]
    overrides: tuple[Override, ...]

    def __repr__(self) -> str:
        return f"<Sized {self.subject!r}: {self.lightest.sizes if self.lightest else 'no design passes'}>"

    @property
    def lightest(self) -> Design | None:
        return self.passing[0] if self.passing else None

    def verdict_on(self, design: Design) -> Verdict:
        """That of its governing check, except that no design has earned a pass while a load is unread."""
        verdict = design.governing.verdict if design.governing else Verdict.NOT_APPLICABLE
        return Verdict.INCOMPLETE if verdict == Verdict.PASS and self.unread else verdict

    def added(self, design: Design) -> float | None:
        return None if design.weight is None or self.present.weight is None else design.weight - self.present.weight

    def table(self) -> StudyTable:
        named = [("In the spec", self.present)]
        named += [("Runner-up" if rank else "Lightest", design) for rank, design in enumerate(self.passing)]
        weights = with_unit(self.weight_title, self.unit), "Change", "Change (%)"
        headings = ("Design", *self.titles.values(), *weights, "Verdict", "Margin", "Governed by")
        rows = tuple((name, *self._cells(design)) for name, design in named)
        return StudyTable("sizing", f"{self.subject}: {self.designs:,} designs", self.note, headings, rows)

    def _cells(self, design: Design) -> tuple[Cell, ...]:
        added, check = None if design is self.present else self.added(design), design.governing
        percent = None if added is None or not self.present.weight else round(100 * added / self.present.weight, 1)
        judged: tuple[Cell, ...] = (Verdict.NOT_APPLICABLE, None, None)
        if check:
            sensitive = " (sensitive)" if design.sensitive else ""
            margin = None if check.margin is None else Margin(check.margin)
            judged = check.verdict, margin, f"{check.id} {check.title}{sensitive}"
        return *(text or None for text in design.sizes.values()), design.weight, added, percent, *judged


def sizable(whole: Context, named: Collection[str] = ()) -> Iterator[tuple[SizingPlan, Batch]]:
    """Each item in the spec's scope that a pack can size, or those of them that are named."""
    for sizing in sizing_plans(whole.book):
        for item in items_of(whole, sizing.axis):
            if (not named or item.names[0] in named) and variables_of(sizing, item):
                yield sizing, item


def variables_of(sizing: SizingPlan, item: Batch, vary: Collection[str] = ()) -> list[Variable]:
    """A value that the spec leaves out is sized if it belongs to a part that is there and cannot be weighed without."""
    is_whole = bool(np.isfinite(weigh(item, sizing)).all())

    def is_wanted(variable: Variable) -> bool:
        if any(value_at(item.patterns[0], steps) is not None for steps in variable.unless_given):
            return False
        needed = variable.steps if is_whole else variable.steps[:-1]
        return value_at(item.patterns[0], needed) is not None and (
            variable.name in vary or not variable.entry.on_request
        )

    return list(filter(is_wanted, sizing.variables))


def size_subjects(
    whole: Context,
    margin: float = 0,
    vary: Collection[str] = (),
    keep: Collection[str] = (),
    subjects: Collection[str] = (),
    progress: Progress = unwatched,
) -> list[Sized]:
    """The lightest designs for each of a spec's subjects that a pack can size, or for those that are named."""
    whole.check_settings()
    items = list(sizable(whole))
    if not items:
        kinds = " or ".join(dict.fromkeys(sizing.axis.name for sizing in sizing_plans(whole.book)))
        raise InvalidValue(f"the spec describes nothing to size; that needs a {kinds}")
    _known(subjects, [item.names[0] for _, item in items], "subject to size")
    _known([*vary, *keep], [variable.name for sizing, _ in items for variable in sizing.variables], "variable")
    wanted = [
        (sizing, item, [each for each in variables_of(sizing, item, vary) if each.name not in keep])
        for sizing, item in items
        if not subjects or item.names[0] in subjects
    ]
    if not any(variables for _, _, variables in wanted):
        raise InvalidValue("everything is kept as it is, which leaves nothing to size")
    return [
        _size_one(SizingProblem(item, sizing, item.context.criteria, margin, 1 + RUNNERS_UP, progress), variables, vary)
        for sizing, item, variables in wanted
        if variables
    ]


def verdict_of(found: Sequence[Sized]) -> Verdict:
    """Where only missing inputs stand in the way, it is not known that no design passes."""
    stopped = [sized for sized in found if not sized.passing]
    if not stopped:
        return Verdict.INCOMPLETE if any(sized.unread for sized in found) else Verdict.PASS
    return Verdict.INCOMPLETE if all(sized.lacks_input for sized in stopped) else Verdict.FAIL


def _known(names: Collection[str], known: Sequence[str], what: str) -> None:
    for name in names:
        if name not in known:
            raise InvalidValue(f"there is no {what} '{name}'{suggestion(name, known)}")


def _size_one(task: SizingProblem, variables: Sequence[Variable], vary: Collection[str]) -> Sized:
    item, sizing, context = task.item, task.sizing, task.item.context
    unit = display_unit(sizing.least.unit, context.spec.settings.units)
    found = task.solved(variables, vary)
    shown = [each for each in variables if each in (*found.search.designs.variables, *found.settled)]
    passing = tuple(_design(each, sizing, shown, unit) for each in found.items)
    obstacles = [] if passing else list(_obstacles(found, unit))
    start: Path = (*context.axis.path, context.labels.index(item.names[0]))
    renewed = changed(item, found.items[0], shown) if passing else ()
    apart = " and ".join(each.name for each in found.settled)
    why = "" if any(each.name in vary for each in found.settled) else f"No design passes with the spec's {apart}. "
    note = f"{why}The {apart} was sized apart, and these are the lightest designs with it. " if apart else ""
    return Sized(
        item.names[0],
        FrozenDict({variable.name: variable.entry.title for variable in shown}),
        sizing.least.title,
        str(unit),
        f"{note}{sizing.entry.note}".strip(),
        found.search.designs.batch.size,
        _design(item, sizing, shown, unit),
        passing,
        tuple(text for _, text in obstacles),
        all(verdict == Verdict.INCOMPLETE for verdict, _ in obstacles),
        FrozenDict({(*start, *variable.steps): passing[0].sizes[variable.name] for variable in renewed}),
        _unread(item, found.items[0]) if passing else (),
        _overrides(found.items[0] if passing else item),
    )


def _overrides(design: Batch) -> tuple[Override, ...]:
    return tuple(each for each in summarise_overrides(design.context, [BatchEvaluation(design)]) if each.used)


def _unread(item: Batch, design: Batch) -> tuple[UnreadKey, ...]:
    account, run = BatchInputAccount(item.context, item.patterns), BatchEvaluation(design)
    starts = (result.start for result in run.results.values()) if account.open else ()
    return *item.context.unreached, *account.report(account.still_unread(account.open, run.evaluator, starts))


def _design(item: Batch, sizing: SizingPlan, variables: Sequence[Variable], unit: Unit) -> Design:
    results = [result for result in BatchEvaluation(item).results.values() if result.verdicts.severity.any()]
    checks = tuple(check for result in results for check in result.governing_checks())
    return Design(FrozenDict(sizes_of(item, variables)), number(weigh(item, sizing).item() / unit.size), checks)


def _obstacles(found: Lightest, unit: Unit) -> Iterator[tuple[Verdict, str]]:
    search, designs, obstacles = found.search, found.search.designs, found.obstacles
    if np.isnan(designs.weights).all():
        notes = BatchEvaluation(designs.item_of(0)).evaluator.notes(designs.sizing.least)
        lacking = ", ".join(note.title for note in notes if note.kind in ("missing", "limit", "inapplicable"))
        yield Verdict.INCOMPLETE, f"{designs.sizing.least.title} is not known: {lacking or 'no size is allowed'}"
        return
    for criterion, row in obstacles:
        used = [each for each in designs.variables if criterion in designs.item.context.criteria_using(each.steps)]
        design = _design(designs.item_of(row), designs.sizing, used, unit)
        check = min((check for check in design.checks if check.rule == criterion.key), key=by_severity)
        yield check.verdict, f"{check.id} {check.title} {_why_not_met(check, list(design.sizes.values()))}"
    if not search.refusing:
        yield Verdict.INCOMPLETE, "No criterion applies"
    elif not obstacles:
        names = ", ".join(f"{criterion.id} {criterion.title}" for criterion in search.refusing)
        yield Verdict.FAIL, f"Each of these can be met, but no design meets them all: {names}"


def _why_not_met(check: Check, sizes: Sequence[str]) -> str:
    if check.verdict == Verdict.INCOMPLETE:
        return f"needs {', '.join(note.title for note in check.missing)}"
    if check.verdict == Verdict.OUT_OF_RANGE:
        return f"is outside the range of its method: {'; '.join(note.title for note in check.limits)}"
    reached = "fails" if check.margin is None else f"has a margin of {format_margin(check.margin)}"
    case = f" ({', '.join(check.case.values())})" if check.case else ""
    best = "whatever the sizes" if not sizes else f"at best, with {sizes[0]}" if len(sizes) == 1 else "at best"
    return f"{reached} {best}{case}"
