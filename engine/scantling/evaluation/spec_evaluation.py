"""A spec judged in as many runs as its cases need: the accounts, the governing checks, and each run again on demand."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from scantling.evaluation.accounts import Accounts
from scantling.evaluation.cases import CaseTable
from scantling.evaluation.checks import Check
from scantling.evaluation.context import Context
from scantling.evaluation.governing import GoverningChecks
from scantling.evaluation.input_account import InputAccount
from scantling.evaluation.run import Run
from scantling.evaluation.tally import Tally
from scantling.evaluation.verdicts import by_severity
from scantling.evaluation.windows import Window, windows
from scantling.rulebook.nodes import Criterion

_MAX_ITEMS_LISTED = 40


class Evaluation:
    """What a Result is made from: the accounts of a whole batch, and the checks of one run that stands for it."""

    def __init__(self, accounts: Accounts, run: Run) -> None:
        self.accounts, self.context, self._run = accounts, run.context, run

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        """The governing case of each criterion on each subject."""
        return tuple(check for result in self._run.results.values() for check in result.governing_checks())

    def runs(self) -> Iterator[Run]:
        """Together they hold every case of those checks. Each is good only until the next is asked for."""
        yield self._run

    def case_tables(self) -> Iterator[tuple[CaseTable, Sequence[Criterion]]]:
        """The cases and criteria of each run, with nothing evaluated."""
        yield self._run.cases, self._run.criteria

    def run_of(self, check: Check) -> Run:
        """The run that holds a check's case."""
        return self._run

    @property
    def listed(self) -> Run:
        """The run from which the tables of loads are made."""
        return self._run


class SpecEvaluation(Evaluation):
    """A batch of one. `earlier` is a run of a spec that differs from this one only in some nodes, with their keys."""

    def __init__(self, context: Context, earlier: tuple[Run, set[str]] | None = None) -> None:
        context.check_settings()
        self.context = context
        self.windows = list(windows(context.cases, context.criteria))
        self._number, self._run = 0, self._run_in(self.windows[0])
        if earlier:
            self._run.borrow(*earlier)
        inputs = InputAccount(context.spec, context.book, context.asked)
        tally, governing = Tally(inputs.open), GoverningChecks(context.criteria)
        for number, run in enumerate(self.runs()):
            governing.take_in(run, number)
            tally.take_in(run, inputs)
        self.checks = governing.all()
        # What a criterion would read, were it not outside the scope, is set aside with it.
        judged = {check.rule for check in self.checks}
        others = [each for each in context.book.criteria if each.key not in judged]
        for window in windows(context.cases, others) if tally.unread and judged else ():
            tally.unread = inputs.not_read_by_any(tally.unread, self._run_in(window).evaluator, window.criteria)
        self.accounts = Accounts(context, inputs, tally)
        if not judged:
            # Where nothing was checked, nothing was expected to be read.
            self.accounts.unread = ()

    @property
    def is_cut(self) -> bool:
        """Whether it took more than one run."""
        return len(self.windows) > 1

    def runs(self) -> Iterator[Run]:
        return map(self._numbered, range(len(self.windows)))

    def case_tables(self) -> Iterator[tuple[CaseTable, Sequence[Criterion]]]:
        return ((window.cases(self.context.cases), window.criteria) for window in self.windows)

    def run_of(self, check: Check) -> Run:
        return self._numbered(check._run)

    @cached_property
    def listed(self) -> Run:
        """Of each list that was cut or is long, it has the items of each criterion's worst case."""
        if not self.is_cut:
            return self._run
        whole, book = self.context.cases, self.context.book
        cut = {key for window in self.windows for key in window.items}
        worst = {check.rule: check for check in sorted(self.checks, key=by_severity, reverse=True)}
        chosen: dict[str, set[int]] = defaultdict(set)
        for check in (each for each in worst.values() if each._row is not None):
            cases = self.windows[check._run].cases(whole)
            for key, index in cases.frame(book.nodes[check.rule].axes).index.items():
                chosen[key].add(int(cases.numbers(key)[index[check._row]]))
        gathered = book.gathered_for(criterion.key for criterion in self.context.criteria)
        long = (key for key in chosen if book.axes[key].field and len(whole.numbers(key)) > _MAX_ITEMS_LISTED)
        cut |= {key for key in long if gathered.isdisjoint(book.axes[key].lineage)}
        items = {}
        for key in cut:
            rows = whole.rows(key)
            is_bare = ~np.isin(rows.parents, rows.parents[list(chosen[key])])
            items[key] = np.union1d(np.fromiter(chosen[key], np.intp), np.flatnonzero(is_bare & (rows.position == 0)))
        lineages = {each for key in cut for each in book.axes[key].lineage}
        criteria = [each for each in self.context.criteria if lineages.isdisjoint(book.gathered_for([each.key]))]
        return self._run_in(Window(items, criteria))

    def _numbered(self, number: int) -> Run:
        if number != self._number:
            self._run.release()
            self._number, self._run = number, self._run_in(self.windows[number])
        return self._run

    def _run_in(self, window: Window) -> Run:
        return Run(self.context, window.cases(self.context.cases), window.criteria, window.items)
