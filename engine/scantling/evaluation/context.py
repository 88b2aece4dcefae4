"""What all the runs of one check or study share."""

from collections.abc import Sequence
from functools import cached_property

from scantling.core.notes import Note
from scantling.errors import Problems, suggestion
from scantling.evaluation.cases import CaseTable
from scantling.evaluation.clause_loads import UnreachedLoad, account_for_loads
from scantling.evaluation.columns import Column
from scantling.evaluation.evidence import check_evidence
from scantling.evaluation.input_account import check_ignored, ignored_in_words
from scantling.evaluation.overrides import check_labels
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
from scantling.inputs.spec.loader import Spec
from scantling.rulebook.book import Rulebook
from scantling.rulebook.members import Member
from scantling.rulebook.nodes import Criterion, Subject


class Context:
    """A spec, the criteria that judge it, and the columns that have been computed for the spec as it is written."""

    def __init__(self, spec: Spec, book: Rulebook) -> None:
        self.spec, self.book, self.scope = spec, book, spec.settings.scope
        self.cases = CaseTable(book, spec.values, spec.settings.units)
        for given in spec.given:
            check_labels(given, self.cases)
        # As printed, and with every `worst` in force.
        self.shared: tuple[dict[str, Column], dict[str, Column]] = {}, {}
        self._subjects: dict[Subject, Subjects] = {}
        self._varying: dict[frozenset[str], set[str]] = {}

    def subjects(self, subject: Subject) -> Subjects:
        """The spec's own subjects of one kind."""
        if subject not in self._subjects:
            self._subjects[subject] = subjects_of(subject, self.cases)
        return self._subjects[subject]

    def describes(self, subject: Subject) -> bool:
        return bool(self.subjects(subject).described.any())

    @cached_property
    def concerned(self) -> list[Criterion]:
        """The criteria that have a subject, whether in the scope or not."""
        return [criterion for criterion in self.book.criteria if self.describes(criterion.subject)]

    @cached_property
    def criteria(self) -> list[Criterion]:
        """Those of them that are to be judged."""
        return [criterion for criterion in self.concerned if keeps_rule(self.scope, criterion)]

    @cached_property
    def asked(self) -> list[Criterion]:
        """The criteria that the scope calls for, whether they have a subject or not."""
        return [criterion for criterion in self.book.criteria if keeps_rule(self.scope, criterion)]

    @cached_property
    def members(self) -> list[Member]:
        """The kinds of member whose failure modes must be accounted for."""
        return [member for member in self.book.members if self.describes(member.subject)]

    @cached_property
    def unreached(self) -> list[UnreachedLoad]:
        """The clauses in scope whose own loads reach nothing that the spec describes."""
        return [each for each in self._loads if isinstance(each, UnreachedLoad)]

    @cached_property
    def _loads(self) -> list[UnreachedLoad | Note]:
        return list(dict.fromkeys(account_for_loads(self.scope, self.cases)))

    def varying_along(self, axes: frozenset[str]) -> set[str]:
        """The nodes that would change if these lists had other items."""
        if axes not in self._varying:
            self._varying[axes] = self.book.downstream(key for key, node in self.book.nodes.items() if axes & node.axes)
        return self._varying[axes]

    def left_out(self) -> list[Note]:
        """What the scope removes, and what it asks for that the spec does not describe."""
        titles = []
        for criterion in self.concerned:
            titles += [] if keeps_rule(self.scope, criterion) else [f"{criterion.key}, {criterion.title}"]
            titles += self._subjects_left_out(criterion.subject) if self.scope.subjects else []
        titles += map(ignored_in_words, self.scope.ignore)
        by_scope = (Note("omitted", title, self.scope.reason) for title in dict.fromkeys(titles))
        lacking = (Note("omitted", title) for title in self._lacking(Problems()))
        return [*by_scope, *lacking, *(each for each in self._loads if isinstance(each, Note))]

    def check_settings(self) -> None:
        """Raises InputError if the scope, the evidence or a deviation names what is not there."""
        settings, book, problems = self.spec.settings, self.book, Problems()
        if not (self.scope.model_fields_set or settings.deviations or settings.evidence):
            return
        names = self._subject_names()
        check_scope(self.scope, book.criteria, names or (), problems)
        check_evidence(settings.evidence, book.members, names, problems)
        check_ignored(self.spec, book, problems)
        for deviation in settings.deviations:
            if not any(names_rule(deviation.rule, criterion) for criterion in book.criteria):
                hint = suggestion(deviation.rule, [criterion.key for criterion in book.criteria])
                problems.add(deviation.at("rule"), f"deviations: '{deviation.rule}' is no criterion{hint}")
            if deviation.subject and names is not None and not any(names_subject(deviation.subject, n) for n in names):
                hint = suggestion(deviation.subject, names)
                problems.add(deviation.at("subject"), f"deviations: there is no subject '{deviation.subject}'{hint}")
        self._lacking(problems)
        problems.raise_any()

    def _subject_names(self) -> Sequence[str] | None:
        kinds = dict.fromkeys(criterion.subject for criterion in self.book.criteria)
        return [name for kind in kinds for name in self.subjects(kind).names if name]

    def _subjects_left_out(self, subject: Subject) -> list[str]:
        subjects = self.subjects(subject)
        left_out = subjects.described & ~kept_subjects(self.scope, subjects)
        return [name for name, is_out in zip(subjects.names, left_out, strict=True) if is_out]

    def _lacking(self, problems: Problems) -> list[str]:
        return list(lacking_subjects(self.scope, self.book.criteria, self.concerned, problems))
