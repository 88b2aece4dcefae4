"""Proves that exactly one of a quantity's cases applies, by trying every way its conditions can fall."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from scantling.errors import InputError, Place
from scantling.formulas.evaluate import FixedScope, constant_value, evaluate, truth
from scantling.formulas.render import as_text
from scantling.formulas.tree import (
    COMPARISONS,
    Call,
    Expression,
    Name,
    Number,
    Operation,
    rewrite,
    symbols_in,
    word_code,
)
from scantling.formulas.typecheck import Kind, kind_of

_MAX_COMBINATIONS = 1_000_000
_YES_OR_NO = {0.0: "is false", 1.0: "is true"}


class _Unknowns:
    """Stands a variable with a few telling values in for each part of a condition that can vary."""

    def __init__(self, kinds: Mapping[str, Kind]) -> None:
        self.kinds = kinds
        self.finite: dict[str, dict[float, str]] = {}
        self.thresholds: dict[str, dict[float, str]] = {}

    def stand_in(self, part: Expression) -> Expression | None:
        match part:
            case Operation(operator, (left, right)) if operator in COMPARISONS and self._sort(left) == "number":
                return self._comparison(operator, left, right)
            case Name(symbol) if self._sort(part) == "choice":
                self.finite[symbol] = {word_code(word): f"is '{word}'" for word in self.kinds[symbol].choices}
                return part
            case Name() | Call():
                return self._variable(part, _YES_OR_NO)
            case Operation("in", (_, among)) if self._sort(among) == "choices":
                return self._variable(part, _YES_OR_NO)
        return None

    def samples(self) -> dict[str, dict[float, str]]:
        samples = dict(self.finite)
        for name, texts in self.thresholds.items():
            edges = sorted(texts)
            reach = 1 + max(map(abs, edges))
            samples[name] = (
                {edges[0] - reach: f"< {texts[edges[0]]}", edges[-1] + reach: f"> {texts[edges[-1]]}"}
                | {(low + high) / 2: f"is between {texts[low]} and {texts[high]}" for low, high in pairwise(edges)}
                | {edge: f"= {texts[edge]}" for edge in edges}
            )
        return samples

    def _sort(self, expression: Expression) -> str:
        return kind_of(expression, self.kinds).sort

    def _variable(self, part: Expression, values: dict[float, str]) -> Name:
        self.finite[as_text(part)] = values
        return Name(as_text(part))

    def _comparison(self, operator: str, left: Expression, right: Expression) -> Expression:
        if symbols_in(left) and symbols_in(right):
            first, second = sorted((left, right), key=as_text)
            gap = self._variable(Operation("-", (first, second)), {-1.0: "< 0", 0.0: "= 0", 1.0: "> 0"})
            return Operation(operator, (gap, Number("0")) if first is left else (Number("0"), gap))
        varying, fixed = (left, right) if symbols_in(left) else (right, left)
        self.thresholds.setdefault(as_text(varying), {})[constant_value(fixed)] = as_text(fixed)
        return Operation(operator, tuple(Name(as_text(side)) if side is varying else side for side in (left, right)))


def check_cases(
    conditions: Sequence[tuple[Expression, Place]],
    premises: Sequence[Expression],
    kinds: Mapping[str, Kind],
    *,
    gaps_allowed: bool,
) -> None:
    """Refuse conditions that overlap, or that leave a gap, anywhere that the premises hold."""
    if not conditions:
        return
    unknowns = _Unknowns(kinds)
    tests = [rewrite(each, unknowns.stand_in) for each in (*(when for when, _ in conditions), *premises)]
    samples = unknowns.samples()
    shape = tuple(len(values) for values in samples.values())
    if math.prod(shape) > _MAX_COMBINATIONS:
        raise InputError.at(conditions[0][1], "the cases have too many conditions to check; split the quantity")
    grid = dict(zip(samples, np.ix_(*(list(values) for values in samples.values())), strict=True))
    scope = FixedScope(grid, {symbol: kind.choices for symbol, kind in kinds.items()})
    holds = np.array([np.broadcast_to(truth(evaluate(test, scope)), shape).ravel() for test in tests])
    taken, possible = holds[: len(conditions)], holds[len(conditions) :].all(axis=0)

    def situation(flat: np.intp) -> str:
        indices = np.unravel_index(flat, shape)
        return " and ".join(f"{name} {[*samples[name].values()][i]}" for name, i in zip(samples, indices, strict=True))

    if len(overlaps := np.flatnonzero(possible & (taken.sum(axis=0) > 1))):
        first, second = (conditions[index][1] for index in np.flatnonzero(taken[:, overlaps[0]])[:2])
        raise InputError.at(second, f"this case overlaps the one on line {first.line} when {situation(overlaps[0])}")
    if not gaps_allowed and len(gaps := np.flatnonzero(possible & ~taken.any(axis=0))):
        raise InputError.at(conditions[0][1], f"no case covers it when {situation(gaps[0])}")
