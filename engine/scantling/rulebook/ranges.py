"""The physical range of each quantity: as its entry states it, or else the sign that its formula is sure to have."""

from collections.abc import Iterable, Mapping
from functools import reduce

from scantling.formulas.render import as_text
from scantling.formulas.signs import ANY_SIGN, NOT_NEGATIVE, POSITIVE, Signs, narrowed, signs_beside, signs_of
from scantling.formulas.tree import Number
from scantling.rulebook.fields import BOUNDS
from scantling.rulebook.nodes import EACH, Aggregate, Axis, AxisValue, Formula, Input, Node, Pick, Range, Rule
from scantling.units import Dimension

_ZERO = Number("0")
NAMED_RANGES = {
    "positive": Range(((">", _ZERO),)),
    "not-negative": Range(((">=", _ZERO),)),
    "any": Range(),
}
_OF_SIGNS = {
    POSITIVE: NAMED_RANGES["positive"],
    NOT_NEGATIVE: NAMED_RANGES["not-negative"],
    frozenset({-1}): Range((("<", _ZERO),)),
    frozenset({-1, 0}): Range((("<=", _ZERO),)),
}
# Areas, volumes, section moduli and moments of inertia, whose formulas often subtract one shape from another.
_OF_SHAPES = [Dimension((power, 0, 0, 0)) for power in (2, 3, 4)]


class Ranges:
    """Worked out only for the quantities that are asked about."""

    def __init__(self, nodes: Mapping[str, Node], axes: Mapping[str, Axis]) -> None:
        self._nodes = nodes
        self._axes = axes
        self._signs: dict[str, Signs] = {}

    def of(self, rule: Rule) -> Range | None:
        """None if the entry states none and its formula proves none. A choice or a boolean needs none."""
        if rule.kind.sort != "number":
            return Range()
        return rule.range or _OF_SIGNS.get(self.signs(rule.key))

    def lacking(self) -> list[Rule]:
        """The quantities, as their packs write them, of which the original or a copy has no range."""
        rules = (node for node in self._nodes.values() if isinstance(node, Rule) and not node.key.endswith(".each"))
        keys = {rule.origin or rule.key for rule in rules if self.of(rule) is None}
        return [node for key, node in self._nodes.items() if key in keys and isinstance(node, Rule)]

    def signs(self, key: str) -> Signs:
        pending = [key]
        while pending:
            node = self._nodes[pending[-1]]
            if unknown := [each for each in node.inputs.values() if each not in self._signs]:
                pending += unknown
            elif pending.pop() not in self._signs:
                self._signs[node.key] = self._signs_of(node, {s: self._signs[k] for s, k in node.inputs.items()})
        return self._signs[key]

    def _signs_of(self, node: Node, symbols: Mapping[str, Signs]) -> Signs:
        if isinstance(node, Input):
            return _within((bound.operator, _sign(bound.value)) for bound in node.field.bounds)
        if isinstance(node, AxisValue):
            return _either(map(_sign, node.axis.values))
        if isinstance(node, Pick):
            return _either(signs for symbol, signs in symbols.items() if symbol)
        if isinstance(node, Rule) and node.range:
            return _within((operator, signs_of(bound, symbols)) for operator, bound in node.range.bounds)
        if isinstance(node, Aggregate):
            signs = symbols[EACH] | {0} if self._may_sum_nothing(node) else symbols[EACH]
        else:
            signs = _of_formula(node, symbols) if isinstance(node, Formula) else ANY_SIGN
        if isinstance(node, Rule) and node.given_by:
            signs |= symbols[node.given_by]
        if signs in _OF_SIGNS:
            return signs
        return POSITIVE if node.kind.dimension in _OF_SHAPES else ANY_SIGN

    def _may_sum_nothing(self, node: Aggregate) -> bool:
        each, fields = self._nodes[node.inputs[EACH]], (self._axes[key].field for key in node.over)
        is_choosy = isinstance(each, Rule) and each.applies is not None
        return node.operation == "sum" and (is_choosy or any(f and f.entry.may_be_empty for f in fields))


def in_words(allowed: Range) -> str:
    """A range as a message states it, such as "above 0 and at most F_y"."""
    words = {operator: key.replace("_", " ") for key, operator in BOUNDS.items()}
    return " and ".join(f"{words[operator]} {as_text(bound)}" for operator, bound in allowed.bounds) or "of any sign"


def _of_formula(rule: Formula, symbols: Mapping[str, Signs]) -> Signs:
    guards = (guard.condition for guard in (rule.applies, *rule.limits) if guard)
    known = reduce(narrowed, guards, dict(symbols))
    signs = _either(signs_of(b.formula, narrowed(known, b.when) if b.when else known) for b in rule.branches)
    return signs if rule.symbol in symbols else signs & known.get(rule.symbol, ANY_SIGN)


def _sign(value: float) -> Signs:
    return frozenset({(value > 0) - (value < 0)})


def _either(signs: Iterable[Signs]) -> Signs:
    return frozenset[int]().union(*signs)


def _within(bounds: Iterable[tuple[str, Signs]]) -> Signs:
    return ANY_SIGN.intersection(*(signs_beside(operator, signs) for operator, signs in bounds))
