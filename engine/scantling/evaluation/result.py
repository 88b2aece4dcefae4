"""The result of a check. Every output is a view of it."""

from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from importlib.metadata import version
from pathlib import PurePath

from scantling.core.notes import RESTS_ON, Note
from scantling.errors import Problem
from scantling.evaluation.checks import Check
from scantling.evaluation.drawings import Drawing, draw
from scantling.evaluation.failure_modes import FailureMode, evidence_notes, failure_modes
from scantling.evaluation.input_account import UnreadKey
from scantling.evaluation.listings import Table, TableRow
from scantling.evaluation.override_summary import Override
from scantling.evaluation.run import Run
from scantling.evaluation.steps import Step
from scantling.evaluation.study_tables import StudyTable
from scantling.evaluation.subjects import names_rule
from scantling.evaluation.usage import Usage, usage_of
from scantling.evaluation.verdicts import SEVERITY, Verdict
from scantling.evaluation.working import Working
from scantling.inputs.spec.settings import Document, Scope, SurveySettings
from scantling.inputs.spec.value_tree import Group, TypedInput, label_of
from scantling.rulebook.layouts import criterion_key
from scantling.rulebook.matrix import MatrixRow, compliance_matrix
from scantling.rulebook.packs import Pack
from scantling.rulebook.report_entries import ReportEntry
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
    """Read-only. docs/reference/python.md lists the members that programs may rely on."""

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
        return tuple(check for outcome in self._run.results.values() for check in outcome.governing_checks())

    def all_checks(self, rules: Container[str] | None = None) -> Iterator[Check]:
        """Every case of every criterion, or of some."""
        for key, outcome in self._run.results.items():
            if rules is None or key in rules:
                yield from outcome.every_check()

    def case_axes(self, rule: str) -> list[str]:
        """The names of the axes that tell a criterion's cases apart."""
        outcome = self._run.results[rule]
        keys = self._run.subjects(outcome.criterion.subject).case_axes(outcome.frame)
        return [self._run.book.axes[key].name for key in keys]

    @cached_property
    def verdict(self) -> Verdict:
        """Pass, fail or incomplete. A run in which nothing was checked is incomplete."""
        verdicts = {check.verdict for check in self.checks} - {Verdict.NOT_APPLICABLE}
        if Verdict.FAIL in verdicts:
            return Verdict.FAIL
        is_earned = verdicts == {Verdict.PASS} and not any(key.withholds for key in self.unread)
        return Verdict.PASS if is_earned else Verdict.INCOMPLETE

    @cached_property
    def least(self) -> Check | None:
        """The check with the least margin."""
        with_margins = [check for check in self.checks if check.margin is not None]
        return min(with_margins, key=lambda check: (check.margin, -int(SEVERITY[check.verdict])), default=None)

    @cached_property
    def title(self) -> str:
        """The name of what the spec describes."""
        spec = self._run.spec
        for key, root in self._run.book.schema.inputs.items():
            if root.field.entry.heading and isinstance(group := spec.values.get(key), Group) and "name" in group:
                return label_of(group, "")
        return spec.settings.document.title or PurePath(spec.file).name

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
        packs = dict.fromkeys(key.partition("/")[0] for key in self._run.results)
        manifests = [self._run.book.packs[pack].manifest for pack in packs]
        return tuple(
            Standard(each.pack, each.title, each.short_title or each.title, each.edition) for each in manifests
        )

    @cached_property
    def _notes(self) -> tuple[Note, ...]:
        return tuple(dict.fromkeys(note for outcome in self._run.results.values() for note in outcome.notes_in_scope()))

    @cached_property
    def rests_on(self) -> tuple[Note, ...]:
        """All that any case rests on and the standards do not print, the least certain kinds first."""
        return tuple(note for kind in RESTS_ON for note in (*self._notes, *self._cited) if note.kind == kind)

    @cached_property
    def failure_modes(self) -> tuple[FailureMode, ...]:
        """Each way in which each described member can fail, and what this run did about it."""
        return failure_modes(self._run)

    @cached_property
    def _cited(self) -> tuple[Note, ...]:
        return tuple(evidence_notes(self.failure_modes)) if self._run.spec.settings.evidence else ()

    @cached_property
    def left_out(self) -> tuple[Note, ...]:
        """What the spec's scope removed, and what it does not describe."""
        return (*self._run.left_out, *(note for note in self._notes if note.kind == "omitted"))

    @property
    def unread(self) -> tuple[UnreadKey, ...]:
        """The keys of the spec that no check read. One that describes a load or a limit withholds the pass."""
        return self._run.unread

    @property
    def overrides(self) -> tuple[Override, ...]:
        """Each entry of the spec's `given`, with the value that it replaced."""
        return self._run.overrides

    @cached_property
    def excluded(self) -> tuple[ExcludedCases, ...]:
        """The load cases that the standards, or the spec, rule out."""
        counts: dict[tuple[str, str], int] = {}
        for outcome in self._run.results.values():
            for exclusion, count in self._run.evaluator.cases.excluded(outcome.criterion.axes).items():
                key = exclusion.title, exclusion.clause
                counts[key] = max(count, counts.get(key, 0))
        return tuple(ExcludedCases(*key, count) for key, count in counts.items() if count)

    @cached_property
    def warnings(self) -> tuple[Problem, ...]:
        """Input that is allowed but looks like a slip."""
        return (*self._run.spec.warnings, *self._run.unused_givens())

    @property
    def doubts(self) -> tuple[Problem, ...]:
        """The earlier name of `warnings`."""
        return self.warnings

    @cached_property
    def tables(self) -> tuple[Table, ...]:
        return tuple(self._run.tables())

    def working(self, check: Check) -> tuple[Step, ...]:
        """Every step of a check's case, from the inputs to the criterion, and then the figures shown beside it."""
        if check._row is None:
            return ()
        outcome = self._run.results[check.rule]
        holds = {Verdict.PASS: True, Verdict.FAIL: False}.get(check.verdict)
        working = Working(self._run.evaluator, self.units)
        return working.of_criterion(outcome.criterion, outcome.verdicts.column, check._row, holds)

    def row_working(self, table: Table, row: TableRow) -> tuple[Step, ...]:
        """Every step behind one row of a table."""
        cases, nodes = self._run.evaluator.cases, self._run.book.nodes
        listing = next(each for each in self._run.book.listings if each.key == table.key)
        working = Working(self._run.evaluator, self.units)
        steps: tuple[Step, ...] = ()
        for node in (nodes[heading.key] for heading in table.headings if not heading.is_input):
            own_row = cases.project(cases.frame(listing.axes), cases.frame(node.axes))[row._row]
            steps = working.of_quantity(node, int(own_row))
        return steps

    @cached_property
    def worksheets(self) -> tuple[Table, ...]:
        return tuple(self._run.tables("worksheet"))

    def drawings(self, check: Check | None = None) -> Iterator[Drawing]:
        """The drawings of a check's case or, with no check, those that belong to no one case."""
        for listing in (each for each in self._run.book.listings if each.shapes):
            rule = listing.entry.case_of and criterion_key(listing, listing.entry.case_of)
            if rule == (check.rule if check else "") and (check is None or check._row is not None):
                cases = {rule: [check._row or 0]} if check else None
                if table := self._run.table(listing, cases):
                    yield from draw(listing, table, self._run.evaluator)

    @cached_property
    def report_kinds(self) -> tuple[ReportEntry, ...]:
        """The kinds of report that the loaded packs declare."""
        return tuple(entry for pack in self._run.book.packs.values() for entry in pack.all(ReportEntry))

    def checks_under(self, patterns: Iterable[str]) -> tuple[Check, ...]:
        """The governing checks of some packs, clauses or criteria, named as a scope names them."""
        outcomes = self._run.results
        keys = {key for each in patterns for key in outcomes if names_rule(each, outcomes[key].criterion)}
        return tuple(check for check in self.checks if check.rule in keys)

    def matrix(self, standard: Standard) -> list[MatrixRow]:
        return compliance_matrix(self._run.book, standard.pack)

    def uses(self, rule: str, row: MatrixRow) -> bool:
        """Whether a criterion cites a clause, or any of its cases came to use the clause's values."""
        values = [self._run.book.nodes[key] for key in row.rules if key not in row.criteria]
        return self._usage[rule].includes(row.clause, values)

    @cached_property
    def _usage(self) -> dict[str, Usage]:
        return {key: usage_of(outcome) for key, outcome in self._run.results.items()}

    @property
    def scope(self) -> Scope:
        return self._run.spec.settings.scope

    @property
    def survey_settings(self) -> SurveySettings:
        return self._run.spec.settings.survey

    @property
    def spec_text(self) -> str:
        return self._run.spec.text

    @property
    def packs(self) -> tuple[Pack, ...]:
        return tuple(self._run.book.packs.values())

    @cached_property
    def studies(self) -> tuple[StudyTable, ...]:
        """Tables that follow from the checks, such as what would be enough for a failing subject."""
        return ()

    @cached_property
    def capability(self) -> tuple[StudyTable, ...]:
        """Studies that take further runs, and so are made only for a report."""
        return ()

    @property
    def table_file(self) -> tuple[str, bytes] | None:
        """The name and content of an audit's table."""
        return None
