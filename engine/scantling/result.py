"""The result of a check. Every output is a view of it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from importlib.metadata import version

from scantling.errors import Problem
from scantling.evaluation.checks import Check
from scantling.evaluation.listings import Table, TableRow
from scantling.evaluation.run import Run
from scantling.evaluation.steps import Step
from scantling.evaluation.verdicts import CONCERN, Verdict
from scantling.evaluation.working import Working
from scantling.notes import RESTS_ON, Note
from scantling.reading.data import Group, TypedInput, label_of
from scantling.reading.settings import Document
from scantling.units import System


@dataclass(frozen=True)
class Standard:
    pack: str
    title: str
    short_title: str
    edition: str


@dataclass(frozen=True)
class ExcludedCases:
    reason: str
    clause: str
    count: int


class Result:
    """Read-only. docs/python.md lists the members that programs may rely on."""

    __slots__ = ("__dict__", "_run")
    _run: Run

    def __init__(self, run: Run) -> None:
        object.__setattr__(self, "_run", run)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("a Result cannot be changed")

    def __repr__(self) -> str:
        return f"<Result {self.title!r}: {self.verdict}, {len(self.checks)} checks>"

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        """The governing case of each criterion on each subject."""
        return tuple(check for outcome in self._run.outcomes.values() for check in outcome.governing_checks())

    def all_checks(self) -> Iterator[Check]:
        """Every case of every criterion."""
        for outcome in self._run.outcomes.values():
            yield from outcome.every_check()

    @cached_property
    def verdict(self) -> Verdict:
        """Pass, fail or incomplete. A run in which nothing was checked is incomplete."""
        verdicts = {check.verdict for check in self.checks} - {Verdict.NOT_APPLICABLE}
        if Verdict.FAIL in verdicts:
            return Verdict.FAIL
        return Verdict.PASS if verdicts == {Verdict.PASS} else Verdict.INCOMPLETE

    @cached_property
    def least(self) -> Check | None:
        """The check with the least margin."""
        with_margins = [check for check in self.checks if check.margin is not None]
        return min(with_margins, key=lambda check: (check.margin, -int(CONCERN[check.verdict])), default=None)

    @cached_property
    def title(self) -> str:
        """The name of what the spec describes."""
        spec = self._run.spec
        for key, root in self._run.book.schema.inputs.items():
            if root.field.entry.heading and isinstance(group := spec.values.get(key), Group) and "name" in group:
                return label_of(group, "")
        return spec.settings.document.title or spec.file

    @property
    def units(self) -> System:
        return self._run.spec.settings.units

    @property
    def document(self) -> Document:
        return self._run.spec.settings.document

    @property
    def spec_file(self) -> str:
        return self._run.spec.file

    @property
    def inputs(self) -> tuple[TypedInput, ...]:
        """Each value of the spec, as typed and as read."""
        return self._run.spec.typed

    @property
    def version(self) -> str:
        return version("scantling")

    @property
    def rules_digest(self) -> str:
        return self._run.book.digest

    @cached_property
    def standards(self) -> tuple[Standard, ...]:
        packs = dict.fromkeys(key.partition("/")[0] for key in self._run.outcomes)
        manifests = [self._run.book.packs[pack].manifest for pack in packs]
        return tuple(
            Standard(each.pack, each.title, each.short_title or each.title, each.edition) for each in manifests
        )

    @cached_property
    def _notes(self) -> tuple[Note, ...]:
        return tuple(
            dict.fromkeys(note for outcome in self._run.outcomes.values() for note in outcome.notes_in_scope())
        )

    @cached_property
    def rests_on(self) -> tuple[Note, ...]:
        """All that any case rests on and the standards do not print, the least certain kinds first."""
        return tuple(note for kind in RESTS_ON for note in self._notes if note.kind == kind)

    @cached_property
    def left_out(self) -> tuple[Note, ...]:
        """What the spec's scope removed, and what it does not describe."""
        return (*self._run.left_out, *(note for note in self._notes if note.kind == "omitted"))

    @cached_property
    def excluded(self) -> tuple[ExcludedCases, ...]:
        """The load cases that the standards, or the spec, rule out."""
        counts: dict[tuple[str, str], int] = {}
        for outcome in self._run.outcomes.values():
            for exclusion, count in self._run.evaluator.cases.excluded(outcome.criterion.axes).items():
                key = exclusion.title, exclusion.clause
                counts[key] = max(count, counts.get(key, 0))
        return tuple(ExcludedCases(*key, count) for key, count in counts.items() if count)

    @cached_property
    def doubts(self) -> tuple[Problem, ...]:
        """Input that is allowed but looks like a slip."""
        return (*self._run.spec.doubts, *self._run.unused_givens())

    @cached_property
    def tables(self) -> tuple[Table, ...]:
        return tuple(self._run.tables())

    def working(self, check: Check) -> tuple[Step, ...]:
        """Every step of a check's case, from the inputs to the criterion, and then the figures shown beside it."""
        if check._row is None:
            return ()
        outcome = self._run.outcomes[check.rule]
        holds = {Verdict.PASS: True, Verdict.FAIL: False}.get(check.verdict)
        working = Working(self._run.evaluator, self.units)
        return working.of_criterion(outcome.criterion, outcome.judgement.column, check._row, holds)

    def cell_working(self, table: Table, row: TableRow, column: int) -> tuple[Step, ...]:
        """Every step behind one cell of a table."""
        cases = self._run.evaluator.cases
        listing = next(each for each in self._run.book.listings if each.key == table.key)
        node = self._run.book.nodes[table.headings[column].key]
        own_row = cases.project(cases.frame(listing.axes), cases.frame(node.axes))[row._row]
        return Working(self._run.evaluator, self.units).of_quantity(node, int(own_row))
