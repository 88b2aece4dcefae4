"""The conditions that a pack sets among the values of a group, such as that a web is thinner than it is deep."""

from collections.abc import Callable, Iterator
from functools import reduce

import numpy as np

from scantling.errors import Place, Problem
from scantling.formulas.evaluate import FixedScope, Mask, Values, evaluate, truth
from scantling.inputs.spec.scalars import other_unit
from scantling.inputs.spec.value_tree import Datum, Group, number_of, value_at
from scantling.rulebook.fields import Field, FieldCheck
from scantling.units import NumberStyle


def contradictions(group: Group, field: Field, path: str, style: NumberStyle) -> Iterator[Problem]:
    """A fault for each condition that the group's values break."""
    for check in field.checks:
        if holds_in(check, group, field) is False:
            yield Problem(_place_of(check, group), f"{path}: {check.message}")
    for name, child in field.children.items():
        datum = group.get(name)
        other = other_unit(datum.typed, child, style) if isinstance(datum, Datum) else None
        if datum and other and other.only_if and not holds_in(other.only_if, group, field):
            yield Problem(datum.place, f"{path}.{name}: {other.only_if.message}")


def evaluate_check(check: FieldCheck, field: Field, value_of: Callable[[tuple[str, ...]], Values]) -> tuple[Mask, Mask]:
    """Where a check holds, and where it has all the values that it needs."""
    choices = {symbol: reduce(Field.child, path, field).kind.choices for symbol, path in check.paths.items()}
    scope = FixedScope({symbol: value_of(path) for symbol, path in check.paths.items()}, choices)
    with np.errstate(all="ignore"):
        return truth(evaluate(check.condition, scope)), np.asarray(~scope.unknown)


def holds_in(check: FieldCheck, group: Group, field: Field) -> bool | None:
    """Whether one group meets a check; None if the check needs a value that was not given."""
    holds, known = evaluate_check(check, field, lambda path: np.asarray(number_of(value_at(group, path))))
    return bool(holds) if known else None


def _place_of(check: FieldCheck, group: Group) -> Place:
    """The first of a check's values that stands in the same file as its group."""
    values = [value_at(group, path) for path in check.paths.values()]
    return next(
        (each.place for each in values if each is not None and each.place.file == group.place.file), group.place
    )
