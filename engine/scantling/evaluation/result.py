"""The result of a check. Every output is a view of it."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from importlib.metadata import version
from pathlib import PurePath

from scantling.core.notes import Note
from scantling.errors import Problem
from scantling.evaluation.accounts import Accounts
from scantling.evaluation.checks import Check
from scantling.evaluation.drawings import Drawing, draw
from scantling.evaluation.failure_modes import FailureMode
from scantling.evaluation.input_account import UnreadKey
from scantling.evaluation.listings import Table, TableRow
from scantling.evaluation.override_summary import Override, summarise_overrides
from scantling.evaluation.run_tables import table_of, tables_of
from scantling.evaluation.spec_evaluation import Evaluation
from scantling.evaluation.steps import Step
from scantling.evaluation.study_tables import StudyTable
from scantling.evaluation.subjects import names_rule
from scantling.evaluation.usage import Usage
from scantling.evaluation.verdicts import SEVERITY, Verdict
from scantling.evaluation.working import Working
from scantling.inputs.spec.loader import Spec
from scantling.inputs.spec.settings import Document, Scope, SurveySettings
from scantling.inputs.spec.value_tree import Group, TypedInput, label_of
from scantling.rulebook.book import Rulebook
from scantling.rulebook.layouts import criterion_key
from scantling.rulebook.matrix import MatrixRow, compliance_matrix
from scantling.rulebook.nodes import Criterion
from scantling.rulebook.packs import Pack
from scantling.rulebook.report_entries import ReportEntry
from scantling.units import System


@dataclass(frozen=True)
class Standard:
    """A pack of which some criterion was judged."""

    pack: str
    title: str
    short_title: str
    edition: str


@dataclass(frozen=True)
class ExcludedCases:
    """How many load cases were ruled out for one reason."""

    reason: str
    clause: str
    count: int


class Result:
    """Read-only. docs/reference/python.md lists the members that programs may rely on."""

    __slots__ = ("__dict__", "_accounts", "_book", "_evaluation", "_spec")
    _evaluation: Evaluation
    _accounts: Accounts
    _spec: Spec
    _book: Rulebook

    def __init__(self, evaluation: Evaluation) -> None:
        object.__setattr__(self, "_evaluation", evaluation)
        object.__setattr__(self, "_accounts", evaluation.accounts)
        object.__setattr__(self, "_spec", evaluation.context.spec)
        object.__setattr__(self, "_book", evaluation.context.book)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("a Result cannot be changed")

    def __repr__(self) -> str:
        return f"<Result {self.title!r}: {self.verdict}, {len(self.checks)} checks>"

    @property
    def checks(self) -> tuple[Check, ...]:
        """The governing case of each criterion on each subject."""
        return self._evaluation.checks

    def all_checks(self, rules: Container[str] | None = None) -> Iterator[Check]:
        """Every case of every criterion, or of some."""
        for number, run in enumerate(self._evaluation.runs()):
            for key, result in run.results.items():
                if rules is None or key in rules:
                    yield from result.every_check(number)

    def case_axes(self, rule: str) -> list[str]:
        """The names of the axes that tell a criterion's cases apart."""
        criterion = self._criteria[rule]
        own = self._evaluation.listed.subjects(criterion.subject).subject.axis
        return [
            axis.name
            for key, axis in self._book.axes.items()
            if key in criterion.axes - (own.lineage if own else set())
        ]

    @property
    def verdict(self) -> Verdict:
        """Pass, fail or incomplete. A run in which nothing was checked is incomplete."""
        return self._accounts.verdict

    @cached_property
    def _criteria(self) -> dict[str, Criterion]:
        """Those that were judged."""
        judged = {check.rule for check in self.checks}
        return {criterion.key: criterion for criterion in self._book.criteria if criterion.key in judged}

    @cached_property
    def least(self) -> Check | None:
        """The check with the least margin."""
        with_margins = [check for check in self.checks if check.margin is not None]
        return min(with_margins, key=lambda check: (check.margin, -int(SEVERITY[check.verdict])), default=None)

    @cached_property
    def title(self) -> str:
        """The name of what the spec describes."""
        spec = self._spec
        for key, root in self._book.schema.inputs.items():
            if root.field.entry.heading and isinstance(group := spec.values.get(key), Group) and "name" in group:
                return label_of(group, "")
        return spec.settings.document.title or PurePath(spec.file).name

    @property
    def units(self) -> System:
        return self._spec.settings.units

    @property
    def document(self) -> Document:
        return self._spec.settings.document

    @property
    def spec_file(self) -> str:
        return self._spec.file

    @property
    def inputs(self) -> tuple[TypedInput, ...]:
        """Each value of the spec, as typed and as read."""
        return self._spec.typed

    @property
    def version(self) -> str:
        return version("scantling")

    @property
    def rules_digest(self) -> str:
        return self._book.digest

    @cached_property
    def standards(self) -> tuple[Standard, ...]:
        packs = dict.fromkeys(key.partition("/")[0] for key in self._criteria)
        manifests = [self._book.packs[pack].manifest for pack in packs]
        return tuple(
            Standard(each.pack, each.title, each.short_title or each.title, each.edition) for each in manifests
        )

    @property
    def rests_on(self) -> tuple[Note, ...]:
        """All that any case rests on and the standards do not print, the least certain kinds first."""
        return self._accounts.rests_on

    @property
    def failure_modes(self) -> tuple[FailureMode, ...]:
        """Each way in which each described member can fail, and what this run did about it."""
        return self._accounts.failure_modes

    @property
    def left_out(self) -> tuple[Note, ...]:
        """What the spec's scope removed, and what it does not describe."""
        return self._accounts.left_out

    @property
    def unread(self) -> tuple[UnreadKey, ...]:
        """The keys of the spec that no check read. One that describes a load or a limit withholds the pass."""
        return self._accounts.unread

    @cached_property
    def overrides(self) -> tuple[Override, ...]:
        """Each entry of the spec's `given`, with the value that it replaced."""
        return summarise_overrides(self._evaluation.context, self._evaluation.runs())

    @cached_property
    def excluded(self) -> tuple[ExcludedCases, ...]:
        """The load cases that the standards, or the spec, rule out, counted for the criterion that has most."""
        counts: Counter[tuple[str, str, str]] = Counter()
        for cases, criteria in self._evaluation.case_tables():
            for criterion in (each for each in criteria if each.key in self._criteria):
                for exclusion, count in cases.excluded(criterion.axes).items():
                    counts[exclusion.title, exclusion.clause, criterion.key] += count
        most: dict[tuple[str, str], int] = {}
        for (title, clause, _), count in counts.items():
            most[title, clause] = max(count, most.get((title, clause), 0))
        return tuple(ExcludedCases(*key, count) for key, count in most.items() if count)

    @cached_property
    def warnings(self) -> tuple[Problem, ...]:
        """Input that is allowed but looks like a slip."""
        unused = (each for each in self.overrides if not each.used)
        problems = (Problem(each.place, f"given: no criterion of this spec uses {each.quantity}") for each in unused)
        return *self._spec.warnings, *problems

    @cached_property
    def tables(self) -> tuple[Table, ...]:
        """The loads, sections and the like that the packs list beside their criteria."""
        return tuple(tables_of(self._evaluation.listed))

    def working(self, check: Check) -> tuple[Step, ...]:
        """Every step of a check's case, from the inputs to the criterion, and then the figures shown beside it."""
        if check._row is None:
            return ()
        result = self._evaluation.run_of(check).results[check.rule]
        holds = {Verdict.PASS: True, Verdict.FAIL: False}.get(check.verdict)
        working = Working(result.evaluator, self.units)
        return working.of_criterion(result.criterion, result.verdicts.column, check._row, holds)

    def row_working(self, table: Table, row: TableRow) -> tuple[Step, ...]:
        """Every step behind one row of a table."""
        run, nodes = self._evaluation.listed, self._book.nodes
        listing = next(each for each in self._book.listings if each.key == table.key)
        working = Working(run.evaluator, self.units)
        steps: tuple[Step, ...] = ()
        for node in (nodes[heading.key] for heading in table.headings if not heading.is_input):
            own_row = run.cases.project(run.cases.frame(listing.axes), run.cases.frame(node.axes))[row._row]
            steps = working.of_quantity(node, int(own_row))
        return steps

    @cached_property
    def worksheets(self) -> tuple[Table, ...]:
        """The listings that follow a standard's own work sheets, with a row for every case."""
        return tuple(tables_of(self._evaluation.listed, "worksheet"))

    def drawings(self, check: Check | None = None) -> Iterator[Drawing]:
        """The drawings of a check's case or, with no check, those that belong to no one case."""
        for listing in (each for each in self._book.listings if each.shapes):
            rule = listing.entry.case_of and criterion_key(listing, listing.entry.case_of)
            if rule == (check.rule if check else "") and (check is None or check._row is not None):
                run = self._evaluation.run_of(check) if check else self._evaluation.listed
                if table := table_of(run, listing, check):
                    yield from draw(listing, table, run.evaluator)

    @cached_property
    def report_kinds(self) -> tuple[ReportEntry, ...]:
        """The kinds of report that the loaded packs declare."""
        return tuple(entry for pack in self._book.packs.values() for entry in pack.all(ReportEntry))

    def checks_under(self, patterns: Iterable[str]) -> tuple[Check, ...]:
        """The governing checks of some packs, clauses or criteria, named as a scope names them."""
        keys = {key for each in patterns for key, criterion in self._criteria.items() if names_rule(each, criterion)}
        return tuple(check for check in self.checks if check.rule in keys)

    def matrix(self, standard: Standard) -> list[MatrixRow]:
        return compliance_matrix(self._book, standard.pack)

    def uses(self, rule: str, row: MatrixRow) -> bool:
        """Whether a criterion cites a clause, or any of its cases came to use the clause's values."""
        values = [self._book.nodes[key] for key in row.rules if key not in row.criteria]
        return self._usage[rule].includes(row.clause, values)

    @cached_property
    def _usage(self) -> dict[str, Usage]:
        usage: dict[str, Usage] = defaultdict(Usage)
        for key, result in (each for run in self._evaluation.runs() for each in run.results.items()):
            usage[key].take_in(result)
        return usage

    @property
    def scope(self) -> Scope:
        return self._spec.settings.scope

    @property
    def survey_settings(self) -> SurveySettings:
        return self._spec.settings.survey

    @property
    def spec_text(self) -> str:
        return self._spec.text

    @property
    def packs(self) -> tuple[Pack, ...]:
        return tuple(self._book.packs.values())

    @cached_property
    def studies(self) -> tuple[StudyTable, ...]:
        """Tables that follow from the checks, such as what would be enough for a failing subject."""
        return ()

    @cached_property
    def capability(self) -> tuple[StudyTable, ...]:
        """Studies that take further runs, and so are made only for a report."""
        return ()

    def find_capability(self) -> tuple[StudyTable, ...]:
        """The same, however long they take."""
        return ()

    @property
    def table_file(self) -> tuple[str, bytes] | None:
        """The name and content of an audit's table."""
        return None
