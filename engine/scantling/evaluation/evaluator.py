"""Computes the columns that are asked for, and no others, in the graph's order."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, reduce
from typing import TypeVar

import numpy as np

from scantling.core.notes import Note
from scantling.evaluation.aggregates import MethodCache, evaluate_aggregate, evaluate_method, gathered_rows
from scantling.evaluation.cases import CaseTable
from scantling.evaluation.columns import INAPPLICABLE, Column, add_mask, any_in_group, anywhere, both, either, take
from scantling.evaluation.formulas import evaluate_formula, refuse_uncovered
from scantling.evaluation.inputs import with_worked_out
from scantling.evaluation.node_context import NodeContext
from scantling.evaluation.overrides import apply_given, check_labels
from scantling.formulas.evaluate import NOWHERE, Mask
from scantling.formulas.tree import Name, word_code
from scantling.inputs.spec.overrides import Given
from scantling.rulebook.nodes import (
    WORKED_OUT,
    Aggregate,
    AxisValue,
    Branch,
    Formula,
    Input,
    MethodCall,
    Node,
    Pick,
    Rule,
)

_MAX_NESTED_READS = 40
_Mark = TypeVar("_Mark")
_OF_WANT = ("missing", "omitted")


class Evaluator:
    """With a `nominal` evaluator, this one puts every `worst` in force and borrows whatever they do not reach.

    With `other_interpretations` it takes every `other_interpretation` as well.
    """

    def __init__(
        self,
        cases: CaseTable,
        givens: Sequence[Given] = (),
        nominal: "Evaluator | None" = None,
        other_interpretations: bool = False,
    ) -> None:
        self._other_interpretations = other_interpretations
        self.cases = cases
        self.book = cases.book
        self.givens = givens
        self.columns: dict[str, Column] = {}
        self.method_cache: MethodCache = nominal.method_cache if nominal else {}
        self._nominal = nominal
        self._is_at_worst = nominal is not None
        self._depth = 0
        self._replaced: dict[str, Column] = {}
        self._notes: dict[str, dict[Note, Mask]] = {}
        self._givens_by_key: dict[str, list[Given]] = defaultdict(list)
        for given in givens:
            check_labels(given, cases)
            self._givens_by_key[given.key].append(given)

    def release(self) -> None:
        """Frees the columns at once. Evaluators refer to each other, and would otherwise wait for the collector."""
        for name in ("read_otherwise", "without_overrides"):
            self.__dict__.pop(name, None)
        for kept in (self.columns, self._replaced, self._notes):
            kept.clear()

    def at_worst(self) -> "Evaluator":
        return Evaluator(self.cases, self.givens, self)

    @cached_property
    def interpreted_otherwise(self) -> "Evaluator":
        """It may help one criterion and harm another, so it is judged beside the worst, not in it."""
        return Evaluator(self.cases, self.givens, self._nominal or self, other_interpretations=True)

    def met_an_ambiguity(self) -> bool:
        """Whether any case so far has taken a branch that has an other interpretation."""
        nodes = (node for node in self.book.with_other_interpretations if node.key in self.columns)
        return any(branch.other_interpretation for node in nodes for branch in _taken(node, self.columns[node.key]))

    def doubted(self, node: Node, column: Column) -> Mask:
        """The cases of a node that a sensitive warning reaches."""
        raised = (self.columns[each.key] for each in self.book.with_sensitive_warnings if each.key in self.columns)
        if not any(note.is_sensitive for each in (column, *raised) for note in each.notes):
            return NOWHERE
        return reduce(either, (mask for note, mask in self.notes(node, column).items() if note.is_sensitive), NOWHERE)

    def givens_for(self, node: Node) -> list[Given]:
        """A value given for a quantity holds for the copies of it too, unless the copy has its own."""
        return self._givens_by_key.get(node.key) or self._givens_by_key.get(node.origin, [])

    def replaced(self, node: Node) -> Column:
        """What a node's own rule gives, where the spec has put a value in its place."""
        if node.key not in self._replaced:
            with np.errstate(all="ignore"):
                self._replaced[node.key] = self._evaluate(node, ())
        return self._replaced[node.key]

    @cached_property
    def without_overrides(self) -> list["WithoutOverrides"]:
        """One for each quantity that is given, since two overrides may offset each other, and one for them all."""
        keys = [frozenset({key}) for key in self._givens_by_key]
        return [WithoutOverrides(self, each) for each in dict.fromkeys((*keys, frozenset(self._givens_by_key))) if each]

    def column(self, key: str) -> Column:
        if self._nominal and not self._may_differ(key):
            return self._nominal.column(key)
        if key not in self.columns:
            self._depth += 1
            try:
                with np.errstate(all="ignore"):
                    for node in self._needed(key, everything=self._depth > _MAX_NESTED_READS):
                        if node.key not in self.columns:
                            self.columns[node.key] = self._compute(node)
            finally:
                self._depth -= 1
        return self.columns[key]

    def context_of(self, node: Node) -> NodeContext:
        return NodeContext(node, self.cases, self.column)

    def notes(self, node: Node, column: Column | None = None) -> dict[Note, Mask]:
        """Every note that reaches a node, with the cases that it reaches, along the branches that each case took."""
        column = column or self.column(node.key)
        pending, needed = [*column.reads, *column.gathers], set()
        while pending:
            if (key := pending.pop()) not in needed and key not in self._notes:
                needed.add(key)
                pending += [*self.column(key).reads, *self.column(key).gathers]
        for key in sorted(needed, key=self.book.rank.__getitem__):
            self._notes[key] = self._merge_notes(self.book.nodes[key], self.column(key))
        return self._without_unlikely(node, self._merge_notes(node, column))

    def _without_unlikely(self, node: Node, notes: dict[Note, Mask]) -> dict[Note, Mask]:
        """Where a list is absent, ask for it, and not for all that some unusual item of it might need."""
        if not any(note.kind in _OF_WANT for note in notes) or not anywhere(unlikely := self.cases.unlikely(node.axes)):
            return notes
        lists = {".".join(self.book.axes[key].spec_path) for key in node.axes}
        kept = {
            n: mask & ~unlikely if n.kind in _OF_WANT and n.title not in lists else mask for n, mask in notes.items()
        }
        return {note: mask for note, mask in kept.items() if anywhere(mask)}

    def _may_differ(self, key: str) -> bool:
        return self.book.has_worst_upstream(key) or (
            self._other_interpretations and self.book.has_other_interpretation_upstream(key)
        )

    def _merge_notes(self, node: Node, column: Column) -> dict[Note, Mask]:
        notes = dict(column.notes)
        for note, mask in self.passed_on(node, column, self._notes.__getitem__):
            add_mask(notes, note, mask)
        return {note: np.asarray(True) if mask.all() else mask for note, mask in notes.items() if mask.any()}

    def passed_on(
        self, node: Node, column: Column, marks_of: Callable[[str], Mapping[_Mark, Mask]]
    ) -> Iterator[tuple[_Mark, Mask]]:
        """Whatever marks some cases of a node's inputs, with the node's own cases that read those."""
        frame = self.cases.frame(node.axes)
        for key, where in column.reads.items():
            if marks := marks_of(key):
                index = self.cases.spread(frame, self.book.nodes[key].axes)
                yield from ((mark, both(where, take(mask, index))) for mark, mask in marks.items())
        for key, where in column.gathers.items():
            if marks := marks_of(key):
                own, groups, rows = gathered_rows(node, key, self.cases)
                count = int(max(own.max(initial=0), groups.max(initial=0))) + 1
                for mark, mask in marks.items():
                    yield mark, both(where, any_in_group(take(mask, rows), groups, count)[own])

    def _needed(self, key: str, everything: bool) -> Iterable[Node]:
        """A node and the inputs that it reads in every case. One behind a condition is computed when it is read.

        Such reads nest, so far down a chain of them `everything` upstream is taken in order instead.
        """
        pending, needed = [key], set()
        while pending:
            node = self.book.nodes[pending.pop()]
            borrowed = self._nominal and not self._may_differ(node.key)
            if node.key in needed or node.key in self.columns or borrowed:
                continue
            needed.add(node.key)
            if everything:
                pending += node.inputs.values()
            elif isinstance(node, Formula) and not self.givens_for(node):
                pending += node.always_read
        return [self.book.nodes[each] for each in sorted(needed, key=self.book.rank.__getitem__)]

    def _compute(self, node: Node) -> Column:
        if isinstance(node, Input) and (key := node.inputs.get(WORKED_OUT)):
            if self._nominal and self.column(key) is self._nominal.column(key):
                return self._nominal.column(node.key)
            return with_worked_out(self.cases.column(node), key, self.column(key))
        if isinstance(node, Input | AxisValue):
            return self.cases.column(node)
        if unchanged := self._unchanged(node):
            return unchanged
        return self._evaluate(node, self.givens_for(node))

    def _evaluate(self, node: Node, givens: Sequence[Given]) -> Column:
        context = self.context_of(node)
        where = apply_given(givens, context)
        if isinstance(node, Pick):
            _pick(node, context, where)
        elif isinstance(node, Rule) and anywhere(where):
            self._rule(node, context, context.applicable(node, where))
        return context.finish()

    def _unchanged(self, node: Node) -> Column | None:
        """The nominal column, if no `worst` lies on any branch that led to it."""
        column = self._nominal.columns.get(node.key) if self._nominal else None
        if self._nominal is None or column is None or (isinstance(node, MethodCall) and node.worst):
            return None
        if any(
            branch.worst or (self._other_interpretations and branch.other_interpretation)
            for branch in _taken(node, column)
        ):
            return None
        inputs = (*column.reads, *column.gathers)
        return column if all(self.column(key) is self._nominal.column(key) for key in inputs) else None

    def _rule(self, rule: Rule, context: NodeContext, where: Mask) -> None:
        if not anywhere(where):
            return
        worst = self._is_at_worst
        if isinstance(rule, Formula):
            uncovered = evaluate_formula(rule, context, where, worst, self._other_interpretations)
            context.check_guards(rule, where)
            refuse_uncovered(rule, context, uncovered)
        elif isinstance(rule, Aggregate):
            evaluate_aggregate(rule, context, where)
        elif isinstance(rule, MethodCall):
            evaluate_method(rule, context, where, worst, self.method_cache)
            context.check_guards(rule, where)


class WithoutOverrides(Evaluator):
    """The quantities `keys` take their own values again, wherever their rules can give one."""

    def __init__(self, nominal: Evaluator, keys: frozenset[str]) -> None:
        super().__init__(nominal.cases, nominal.givens, nominal)
        self._is_at_worst = False
        self.keys = keys
        self.reached = self.book.downstream(key for key, node in self.book.nodes.items() if self._is_restored(node))

    def _is_restored(self, node: Node) -> bool:
        givens = self.givens_for(node)
        return bool(givens) and givens[0].key in self.keys

    def _may_differ(self, key: str) -> bool:
        return key in self.reached

    def _unchanged(self, node: Node) -> None:
        return None

    def _compute(self, node: Node) -> Column:
        given = super()._compute(node)
        if not self._is_restored(node):
            return given
        own = self.replaced(node)
        lacking = own.states > INAPPLICABLE
        values, states = np.where(lacking, given.values, own.values), np.where(lacking, given.states, own.states)
        return replace(own, values=values, states=states)


def _taken(node: Node, column: Column) -> list[Branch]:
    return [node.branches[number] for number in column.branches if number >= 0] if isinstance(node, Formula) else []


def _pick(node: Pick, context: NodeContext, where: Mask) -> None:
    present = np.asarray(~where)
    chosen = context.compute(Name(""), where)[0]
    for choice in (symbol for symbol in node.inputs if symbol):
        if (here := both(where, np.asarray(chosen == word_code(choice)))).any():
            context.store(context.compute(Name(choice), here)[0], here, 0)
            present = present | (here & context.probe("given", choice, here))
    context.result.present = present
