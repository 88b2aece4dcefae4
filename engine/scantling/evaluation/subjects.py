"""The subjects of a spec, and which of them and of the rules its scope keeps."""

import re
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from scantling.errors import Problems, suggestion
from scantling.evaluation.cases import CaseTable, Frame
from scantling.evaluation.columns import KNOWN, Index
from scantling.formulas.evaluate import Mask
from scantling.inputs.spec.settings import Scope
from scantling.inputs.spec.value_tree import Group, label_of
from scantling.rulebook.nodes import Criterion, Subject

SEPARATOR = " / "


@dataclass(frozen=True)
class Subjects:
    """One entry for each row of a subject's axis. `described` is false for the stand-in row of an absent list."""

    subject: Subject
    names: Sequence[str]
    described: Mask

    def of_rows(self, frame: Frame) -> Index:
        return frame.index[self.subject.axis.key] if self.subject.axis else np.zeros(frame.size, dtype=np.intp)

    def case_axes(self, frame: Frame) -> list[str]:
        """The axes that tell one subject's cases apart."""
        return [key for key in frame.index if not self.subject.axis or key not in self.subject.axis.lineage]


def subjects_of(subject: Subject, cases: CaseTable) -> Subjects:
    """The subjects of one kind, each named by the labels of its item and of those that hold it."""
    if subject.axis is None:
        group = cases.values.get(subject.name)
        name = label_of(group, subject.title) if isinstance(group, Group) else subject.title
        return Subjects(subject, [name], np.array([group is not None]))
    frame = cases.frame(subject.axis.lineage)
    labels = [[cases.rows(key).labels[row] for row in index.tolist()] for key, index in frame.index.items()]
    names = [SEPARATOR.join(parts) for parts in zip(*labels, strict=True)]
    return Subjects(subject, names, cases.rows(subject.axis.key).states == KNOWN)


def names_rule(pattern: str, criterion: Criterion) -> bool:
    """A pattern is a pack, a rule, or a clause with all that is numbered under it."""
    return pattern == criterion.pack or _names_any(pattern, criterion.pack, (criterion.id, criterion.clause))


def _names_any(pattern: str, pack: str, numbers: Sequence[str]) -> bool:
    named_pack, _, name = pattern.rpartition("/")
    under = re.compile(rf"{re.escape(name)}(?:$|[.-])")
    return named_pack in ("", pack) and any(under.match(each) for each in numbers)


def names_clause(pattern: str, pack: str, clause: str) -> bool:
    """Whether a pattern is this clause, or one that it is numbered under."""
    return _names_any(pattern, pack, (clause,))


def _calls_for(pattern: str, criterion: Criterion) -> bool:
    """A clause that only defines a load calls for the criteria that its row of the matrix names."""
    return names_rule(pattern, criterion) or _names_any(pattern, criterion.pack, criterion.serves)


def names_subject(pattern: str, name: str) -> bool:
    """A pattern names a subject, or the item that holds it."""
    return pattern == name or name.startswith(pattern + SEPARATOR)


def keeps_rule(scope: Scope, criterion: Criterion) -> bool:
    """Whether the scope asks for a criterion and does not omit it."""
    wanted = not scope.rules or any(_calls_for(pattern, criterion) for pattern in scope.rules)
    return wanted and not any(names_rule(pattern, criterion) for pattern in scope.omit)


def kept_subjects(scope: Scope, subjects: Subjects) -> Mask:
    """Those that the spec describes and its scope asks for."""
    if not scope.subjects:
        return subjects.described
    named = [any(names_subject(pattern, name) for pattern in scope.subjects) for name in subjects.names]
    return np.asarray(subjects.described & named)


def lacking_subjects(
    scope: Scope, criteria: Sequence[Criterion], described: Container[Criterion], problems: Problems
) -> Iterator[str]:
    """What the scope asks for and the spec does not describe. To ask for only that is a fault."""
    for number, pattern in enumerate(scope.rules):
        asked = [criterion for criterion in criteria if _calls_for(pattern, criterion)]
        lacking = [each for each in asked if each not in described]
        kinds = dict.fromkeys(each.subject.title.lower() for each in lacking)
        if asked and lacking == asked:
            cause = f"nothing to check for '{pattern}'; the spec has no {' or '.join(kinds)}"
            problems.add(scope.at("rules", number), f"scope: {cause}")
        elif lacking:
            yield f"{pattern} for what the spec does not describe: {', '.join(kinds)}"


def check_scope(scope: Scope, criteria: Sequence[Criterion], names: Sequence[str], problems: Problems) -> None:
    """Adds a problem for each rule or subject that the scope names and that is not there."""
    for key, patterns, names_it in (("rules", scope.rules, _calls_for), ("omit", scope.omit, names_rule)):
        for number, pattern in enumerate(patterns):
            if not any(names_it(pattern, criterion) for criterion in criteria):
                hint = suggestion(pattern, [criterion.id for criterion in criteria])
                problems.add(scope.at(key, number), f"scope: '{pattern}' is no pack, clause or criterion{hint}")
    for number, pattern in enumerate(scope.subjects):
        if not any(names_subject(pattern, name) for name in names):
            problems.add(
                scope.at("subjects", number), f"scope: there is no subject '{pattern}'{suggestion(pattern, names)}"
            )
