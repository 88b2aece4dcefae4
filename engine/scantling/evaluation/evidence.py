"""The separate calculations that a spec cites, each in answer to some failure modes."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from scantling.core.notes import Note
from scantling.errors import Problems, suggestion
from scantling.evaluation.criterion_result import CriterionResult
from scantling.evaluation.subjects import names_subject
from scantling.formulas.evaluate import Mask
from scantling.inputs.spec.settings import Evidence
from scantling.rulebook.members import Member, Mode


def check_evidence(
    cited: Sequence[Evidence], members: Sequence[Member], subjects: Sequence[str] | None, problems: Problems
) -> None:
    """The subjects' names are checked where they are known."""
    for evidence in cited:
        for name in evidence.member:
            if not any(name == member.name for member in members):
                hint = suggestion(name, [member.name for member in members])
                problems.add(evidence.at("member"), f"evidence: there is no kind of member '{name}'{hint}")
        modes = list(
            dict.fromkeys(mode.name for each in members if each.name in evidence.member for mode in each.modes)
        )
        for name in (each for each in evidence.mode if modes and each not in modes):
            cause = f"'{name}' is no failure mode of the {' or '.join(evidence.member)}{suggestion(name, modes)}"
            problems.add(evidence.at("mode"), f"evidence: {cause}")
        if evidence.subject and subjects and not any(names_subject(evidence.subject, name) for name in subjects):
            hint = suggestion(evidence.subject, subjects)
            problems.add(evidence.at("subject"), f"evidence: there is no subject '{evidence.subject}'{hint}")


def answers(cited: Sequence[Evidence], member: Member, mode: Mode, names: Sequence[str]) -> Iterator[tuple[str, Mask]]:
    """Each reference that is cited for a mode, and which of the named subjects it is about."""
    for evidence in (each for each in cited if member.name in each.member and mode.name in each.mode):
        if evidence.subject:
            yield evidence.reference, np.array([names_subject(evidence.subject, name) for name in names], bool)
        else:
            yield evidence.reference, np.ones(len(names), bool)


def answer_bounds(results: Iterable[CriterionResult], members: Sequence[Member], cited: Sequence[Evidence]) -> None:
    """A bound stands in for a calculation, so it has nothing to say where one is cited."""
    bounds = {each.criterion.key: each for each in results if each.criterion.is_bound} if cited else {}
    for member in members if bounds else ():
        for mode in member.modes:
            for result in (bounds[key] for key in mode.ruled_out_by if key in bounds):
                for reference, about in answers(cited, member, mode, result.subjects.names):
                    note = Note("inapplicable", f"Answered by {reference}")
                    result.set_aside(about[result.subjects.of_rows(result.frame)], note)
