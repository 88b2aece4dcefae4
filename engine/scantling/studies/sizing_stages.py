"""Sizes an item. A last resort is sized apart from the other variables, since two libraries make too many designs."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

from scantling.evaluation.batch import Batch
from scantling.rulebook.nodes import Criterion
from scantling.studies.design_search import Search
from scantling.studies.designs import Designs, SizingPlan, Variable
from scantling.studies.progress import Progress, unwatched


@dataclass(frozen=True)
class Lightest:
    """The lightest designs of a search. `settled` holds the variables that were given new values before it."""

    search: Search
    rows: Sequence[int]
    settled: Sequence[Variable] = ()

    @property
    def items(self) -> list[Batch]:
        return [self.search.designs.item_of(row) for row in self.rows]

    @cached_property
    def obstacles(self) -> list[tuple[Criterion, int]]:
        return [] if self.rows else self.search.obstacles()


@dataclass(frozen=True)
class SizingProblem:
    """To find the `count` lightest designs of an item that meet some criteria with a margin."""

    item: Batch
    sizing: SizingPlan
    criteria: Sequence[Criterion]
    margin: float = 0
    count: int = 1
    progress: Progress = unwatched

    def solved(self, variables: Sequence[Variable], asked_for: Collection[str] = ()) -> Lightest:
        """A last resort is sized if it is asked for, or if it may be what keeps every design from passing."""
        apart = [each for each in variables if each.entry.last_resort]
        others = [each for each in variables if each not in apart]
        if not others:
            return self._lightest(self.item, apart, self.criteria)
        found = self._lightest(self.item, others, self.criteria)
        reached = {criterion for each in apart for criterion in self.item.context.criteria_using(each.steps)}
        if found.rows:
            asked = [each for each in apart if each.name in asked_for]
            return (self._around(found, asked, self.criteria) if asked else None) or found
        blocking = {criterion for criterion, _ in found.obstacles} or reached.intersection(found.search.refusing[:1])
        if not blocking or not blocking <= reached:
            return found
        start = self._lightest(self.item, others, [each for each in self.criteria if each not in blocking])
        for criteria in (self.criteria, [each for each in self.criteria if each in blocking]) if start.rows else ():
            if better := self._around(start, apart, criteria):
                return better
        return found

    def _around(self, start: Lightest, apart: Sequence[Variable], criteria: Sequence[Criterion]) -> Lightest | None:
        """The lightest of the last resorts that suits a design, and then the lightest designs that suit that."""
        settled = self._lightest(start.items[0], apart, criteria)
        if not settled.rows:
            return None
        found = self._lightest(settled.items[0], start.search.designs.variables, self.criteria)
        return Lightest(found.search, found.rows, apart) if found.rows else None

    def _lightest(self, item: Batch, variables: Sequence[Variable], criteria: Sequence[Criterion]) -> Lightest:
        search = Search(Designs(item, self.sizing, variables), criteria, self.margin)
        return Lightest(search, search.lightest(self.count, progress=self.progress))
