"""Every criterion that a spec's subjects and scope call for, evaluated."""

from collections.abc import Container, Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np

from scantling.core.notes import Note
from scantling.errors import Problem, Problems, suggestion
from scantling.evaluation.cases import CaseTable
from scantling.evaluation.criterion_result import CriterionResult
from scantling.evaluation.evaluator import Evaluator
from scantling.evaluation.evidence import answer_bounds, check_evidence
from scantling.evaluation.input_account import InputAccount, UnreadKey, check_ignored, ignored_in_words
from scantling.evaluation.left_out import parts_left_out
from scantling.evaluation.listing_margins import with_verdicts
from scantling.evaluation.listings import Table, tabulate
from scantling.evaluation.override_summary import Override, summarise_overrides
from scantling.evaluation.subjects import (
    Subjects,
    check_scope,
    keeps_rule,
    kept_subjects,
    lacking_subjects,
    names_rule,
    names_subject,
    subjects_of,
)
from scantling.formulas.evaluate import Mask
from scantling.inputs.spec.loader import Spec
from scantling.rulebook.book import Rulebook
from scantling.rulebook.layouts import criterion_key
from scantling.rulebook.nodes import Listing, Subject

# Listings with these tags have a row for every case, and are made only for the report that prints them.
_ON_DEMAND = frozenset({"worksheet", "drawing"})


class Run:
    """`left_out` says what the spec's scope removed.

    `earlier` has the evaluator of a spec that differs from this one only in some nodes, and their keys.
    """

    def __init__(self, spec: Spec, book: Rulebook, earlier: tuple[Evaluator, Container[str]] | None = None) -> None:
        self.spec = spec
        self.book = book
        self.evaluator = Evaluator(CaseTable(book, spec.values, spec.settings.units), spec.given)
        if earlier:
            self.evaluator.columns.update(
                {key: each for key, each in earlier[0].columns.items() if key not in earlier[1]}
            )
            self.evaluator.method_cache.update(earlier[0].method_cache)
        self._subjects: dict[Subject, Subjects] = {}
        settings, scope = spec.settings, spec.settings.scope
        criteria = [each for each in book.criteria if self.subjects(each.subject).described.any()]
        problems = Problems()
        self._check_names(problems)
        lacking = [Note("omitted", title) for title in lacking_subjects(scope, book.criteria, criteria, problems)]
        problems.raise_any()
        worst = self.evaluator.at_worst()
        self.results: dict[str, CriterionResult] = {}
        left_out = []
        for criterion in criteria:
            subjects = self.subjects(criterion.subject)
            kept = kept_subjects(scope, subjects)
            if not keeps_rule(scope, criterion):
                left_out.append(f"{criterion.key}, {criterion.title}")
            elif kept.any():
                self.results[criterion.key] = CriterionResult(
                    criterion, self.evaluator, worst, subjects, kept, settings.units, settings.deviations
                )
            if scope.subjects:
                left_out += [name for name, out in zip(subjects.names, subjects.described & ~kept, strict=True) if out]
        answer_bounds(self.results.values(), book.members, settings.evidence)
        left_out += map(ignored_in_words, scope.ignore)
        lacking += parts_left_out([each for each in book.criteria if keeps_rule(scope, each)], self.evaluator.cases)
        self.left_out = (*(Note("omitted", title, scope.reason) for title in dict.fromkeys(left_out)), *lacking)

    def subjects(self, subject: Subject) -> Subjects:
        if subject not in self._subjects:
            self._subjects[subject] = subjects_of(subject, self.evaluator.cases)
        return self._subjects[subject]

    def tables(self, tag: str | None = None) -> Iterator[Table]:
        """The listings with a tag, or else all that are not on demand."""
        for listing in self.book.listings:
            wanted = tag in listing.entry.tags if tag else _ON_DEMAND.isdisjoint(listing.entry.tags)
            if wanted and (table := self.table(listing)):
                yield table

    def table(self, listing: Listing, cases: Mapping[str, Sequence[int]] | None = None) -> Table | None:
        """`cases` narrows it to some criteria's rows."""
        settings, subjects = self.spec.settings, self.subjects(listing.subject)
        kept = kept_subjects(settings.scope, subjects)
        if not kept.any():
            return None
        only = None if cases is None else self._rows_of_cases(listing, cases)
        table = tabulate(listing, self.evaluator, subjects, kept, settings.units, only)
        keys = [criterion_key(listing, name) for name in listing.entry.margins]
        outcomes = [
            each
            for key, each in self.results.items()
            if key in keys
            or (each.criterion.pack in listing.entry.margins and each.criterion.subject == listing.subject)
        ]
        return with_verdicts(table, listing, outcomes) if table and outcomes else table

    def _rows_of_cases(self, listing: Listing, wanted: Mapping[str, Sequence[int]]) -> Mask:
        cases = self.evaluator.cases
        frame = cases.frame(listing.axes)
        found = np.zeros(frame.size, dtype=bool)
        for outcome, rows in ((self.results[key], rows) for key, rows in wanted.items()):
            if outcome.criterion.subject == listing.subject:
                shared = cases.frame(listing.axes & outcome.frame.axes)
                found |= np.isin(cases.project(frame, shared), cases.project(outcome.frame, shared)[list(rows)])
        return found

    @cached_property
    def overrides(self) -> tuple[Override, ...]:
        if not self.spec.given:
            return ()
        starts = [outcome.start for outcome in self.results.values()]
        return tuple(summarise_overrides(self.evaluator, starts, self.spec.settings.units))

    @cached_property
    def unread(self) -> tuple[UnreadKey, ...]:
        """Where nothing was checked, nothing was expected to be read."""
        if not self.results:
            return ()
        asked = [each for each in self.book.criteria if keeps_rule(self.spec.settings.scope, each)]
        account, outcomes = InputAccount(self.spec, self.book, asked), self.results.values()
        unread = account.still_unread(set(range(len(account.keys))), self.evaluator, (each.start for each in outcomes))
        # What a criterion would read, were it not outside the scope, is set aside with it.
        others = (each for each in self.book.criteria if each.key not in self.results)
        unread = account.not_read_by_any(unread, self.evaluator, others)
        return *account.report(unread, {each.criterion for each in outcomes if each.is_undecided}), *account.unnamed()

    def unused_givens(self) -> Iterator[Problem]:
        for each in (each for each in self.overrides if not each.used):
            yield Problem(each.place, f"given: no criterion of this spec uses {each.quantity}")

    def _check_names(self, problems: Problems) -> None:
        settings = self.spec.settings
        if not (settings.scope.model_fields_set or settings.deviations or settings.evidence):
            return
        names = [name for each in self._subjects.values() for name in each.names if name]
        check_scope(settings.scope, self.book.criteria, names, problems)
        check_evidence(settings.evidence, self.book.members, names, problems)
        check_ignored(self.spec, self.book, problems)
        for deviation in settings.deviations:
            if not any(names_rule(deviation.rule, criterion) for criterion in self.book.criteria):
                hint = suggestion(deviation.rule, [criterion.key for criterion in self.book.criteria])
                problems.add(deviation.at("rule"), f"deviations: '{deviation.rule}' is no criterion{hint}")
            if deviation.subject and not any(names_subject(deviation.subject, name) for name in names):
                hint = suggestion(deviation.subject, names)
                problems.add(deviation.at("subject"), f"deviations: there is no subject '{deviation.subject}'{hint}")
