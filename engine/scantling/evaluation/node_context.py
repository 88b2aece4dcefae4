"""One node's evaluation in progress: what it has read, in which cases, and which cases can have no value."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import reduce

import numpy as np

from scantling.core.notes import Note
from scantling.evaluation.cases import CaseTable, Frame
from scantling.evaluation.columns import (
    ALL_KNOWN,
    INAPPLICABLE,
    KNOWN,
    MISSING,
    OUT_OF_RANGE,
    Column,
    States,
    add_mask,
    anywhere,
    both,
    choose,
    either,
    everywhere,
    is_uniform,
    take,
)
from scantling.evaluation.messages import filled_in
from scantling.formulas.evaluate import NOWHERE, Mask, Values, all_finite, evaluate, truth
from scantling.formulas.tree import Expression
from scantling.rulebook.nodes import Node, Rule


class NodeContext:
    """The Scope in which a node's formulas are evaluated. The node's own symbol stands for its value so far."""

    def __init__(self, node: Node, cases: CaseTable, column_of: Callable[[str], Column]) -> None:
        self.node = node
        self.cases = cases
        self.frame: Frame = cases.frame(node.axes)
        self.column_of = column_of
        self.result = Column(np.asarray(np.nan))
        self._lifted: dict[str, tuple[Values, States]] = {}
        self._blocked: Mask = NOWHERE
        self._undecidable: Mask = NOWHERE

    def value(self, symbol: str, where: Mask) -> Values:
        if symbol not in self.node.inputs:
            self._blocked = self._blocked | both(
                where, np.asarray(~self.known | ~self.stored | np.isnan(self.result.values))
            )
            return self.result.values
        values, states = self._lift(symbol, where)
        self.inherit(states, where)
        return values

    def probe(self, question: str, symbol: str, where: Mask) -> Mask:
        if question != "applies":
            source = self.cases.book.nodes[self.node.inputs[symbol]]
            column = self.column_of(source.key)
            answer = column.present if question == "given" else np.asarray(column.states == KNOWN)
            return take(answer, self.cases.spread(self.frame, source.axes))
        _, states = self._lift(symbol, where)
        self.inherit(np.where(states == INAPPLICABLE, KNOWN, states), where)
        return np.asarray(states != INAPPLICABLE)

    def choices(self, symbol: str) -> tuple[str, ...]:
        key = self.node.inputs.get(symbol)
        return (self.cases.book.nodes[key] if key else self.node).kind.choices

    def undecidable(self, where: Mask) -> None:
        self._undecidable = self._undecidable | where

    @property
    def known(self) -> Mask:
        return np.asarray(self.result.states == KNOWN)

    def inherit(self, states: States, where: Mask) -> None:
        if states is not ALL_KNOWN and (blocked := both(where, np.asarray(states != KNOWN))).any():
            self._blocked = self._blocked | blocked
            self.result.states = np.maximum(self.result.states, np.where(blocked, states, KNOWN))

    def compute(self, expression: Expression, where: Mask) -> tuple[Values, Mask]:
        """The values, and the cases among `where` in which everything that they needed was there."""
        self._blocked = self._undecidable = NOWHERE
        values = evaluate(expression, self, where)
        if self._blocked is NOWHERE and self._undecidable is NOWHERE:
            return values, where
        sound = both(where, np.asarray(~self._blocked))
        if (undecidable := both(sound, np.asarray(self._undecidable))).any():
            self.stop(undecidable, OUT_OF_RANGE, self._no_number())
            sound = sound & ~undecidable
        return values, sound

    def split(self, condition: Expression, where: Mask) -> tuple[Mask, Mask]:
        """The cases in which a condition is known to hold, and those in which it is known not to."""
        if not anywhere(where):
            return NOWHERE, NOWHERE
        values, sound = self.compute(condition, where)
        holds = truth(values)
        return both(sound, holds), both(sound, np.asarray(~holds))

    def store(self, values: Values, where: Mask, branch: int) -> None:
        """The first values stored fill every case; `finish` empties those for which none were meant."""
        result = self.result
        fills = not result.branches or everywhere(where)
        values = values.astype(float, copy=False)
        result.values = values if fills else choose(where, values, result.values)
        add_mask(result.branches, branch, where)

    @property
    def stored(self) -> Mask:
        return reduce(either, self.result.branches.values(), NOWHERE)

    def remark(self, note: Note | None, where: Mask) -> None:
        if note and anywhere(where):
            add_mask(self.result.notes, note, where)

    def stop(self, where: Mask, state: np.uint8, note: Note) -> None:
        if anywhere(where):
            self.result.states = np.maximum(self.result.states, np.where(where, state, KNOWN))
            self.remark(note, where)

    def applicable(self, rule: Rule, where: Mask) -> Mask:
        if not rule.applies:
            return where
        applies, does_not = self.split(rule.applies.condition, where)
        self.stop(does_not, INAPPLICABLE, rule.applies.note)
        return applies

    def check_guards(self, rule: Rule, where: Mask) -> None:
        if not (rule.limits or rule.warnings):
            return
        where = both(where, np.asarray(self.result.states != INAPPLICABLE))
        whole = where
        for limit in rule.limits:
            # The needs come first. Where a part is missing, the limits of the method are beside the point.
            if limit.note.kind == "missing":
                self.stop(lacking := self.split(limit.condition, where)[1], MISSING, limit.note)
                whole = both(whole, np.asarray(~lacking))
                continue
            for note, cases in self._with_values(limit.note, self.split(limit.condition, whole)[1]):
                self.stop(cases, OUT_OF_RANGE, note)
        for warning in rule.warnings:
            for note, cases in self._with_values(warning.note, self.split(warning.condition, where)[0]):
                self.remark(note, cases)

    def _with_values(self, note: Note, where: Mask) -> Iterable[tuple[Note, Mask]]:
        """A message may name in braces the rule's title, and numbers that the rule has read."""
        if not anywhere(where):
            return ()
        nodes = self.cases.book.nodes
        read = {symbol: key for symbol, key in self.node.inputs.items() if key in self._lifted}
        numbers = {symbol: (self._lifted[key][0], nodes[key]) for symbol, key in read.items()}
        note = replace(note, title=note.title.replace("{title}", self.node.title))
        return filled_in(note, where, {self.node.symbol: (self.result.values, self.node)} | numbers, self.cases.system)

    def require_finite(self, values: Values) -> None:
        if not all_finite(values):
            self.stop(np.asarray(~np.isfinite(values) & self.known), OUT_OF_RANGE, self._no_number())

    def finish(self) -> Column:
        self.require_finite(self.result.values)
        if not everywhere(stored := self.stored):
            self.stop(np.asarray(~stored & self.known), OUT_OF_RANGE, self._no_number())
        if anywhere(self.result.states):
            self.result.values = np.where(self.known, self.result.values, np.nan)
        else:
            self.result.states = ALL_KNOWN
        return self.result

    def _lift(self, symbol: str, where: Mask) -> tuple[Values, States]:
        key = self.node.inputs[symbol]
        add_mask(self.result.reads, key, where)
        if key not in self._lifted:
            column = self.column_of(key)
            uniform = is_uniform(column.values) and is_uniform(column.states)
            index = None if uniform else self.cases.spread(self.frame, self.cases.book.nodes[key].axes)
            self._lifted[key] = take(column.values, index), take(column.states, index)
        return self._lifted[key]

    def _no_number(self) -> Note:
        return Note("limit", f"{self.node.title} has no finite value for these inputs")
