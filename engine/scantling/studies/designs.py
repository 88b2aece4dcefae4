"""Every design that a pack's `sizing` offers for one item of a spec."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial, reduce
from itertools import product

import numpy as np

from scantling.errors import InvalidValue, located
from scantling.evaluation.batch import Batch
from scantling.evaluation.batch_evaluation import BatchEvaluation
from scantling.evaluation.columns import Index, full
from scantling.formulas.evaluate import Mask, Values
from scantling.inputs.spec.field_checks import evaluate_check
from scantling.inputs.spec.scalars import read_field
from scantling.inputs.spec.value_tree import Datum, Group, label_of, value_at
from scantling.inputs.spec.variants import Placeholder, Steps, renewed_at
from scantling.rulebook.book import Rulebook
from scantling.rulebook.fields import Field
from scantling.rulebook.nodes import Axis, Node
from scantling.rulebook.study_entries import SizingEntry, VariableEntry
from scantling.studies.pack_entries import entries_of, field_at, list_named, node_named
from scantling.units import System

MAX_DESIGNS = 5_000_000
_WEIGHED_AT_ONCE = 50_000


@dataclass(frozen=True)
class Variable:
    """An input to size. One with no `sizes` takes the entries of its record's library."""

    entry: VariableEntry
    steps: Steps
    field: Field
    sizes: dict[System, list[Datum]]
    unless_given: tuple[Steps, ...]

    @property
    def name(self) -> str:
        return self.entry.name


@dataclass(frozen=True)
class SizingPlan:
    """A pack's `sizing` entry with its names looked up: what to vary in a list's items, and what to make `least`."""

    entry: SizingEntry
    axis: Axis
    least: Node
    variables: tuple[Variable, ...]


def sizing_plans(book: Rulebook) -> Iterator[SizingPlan]:
    """Those of every pack. Raises InputError for an entry that names what it cannot size."""
    for pack, entry in entries_of(book, SizingEntry):
        with located(entry.at()):
            axis, least = list_named(book, pack, entry.sizing), node_named(book, pack, entry.least)
            if least.kind.sort != "number" or least.axes != {axis.key}:
                raise InvalidValue(f"'{entry.least}' must be one number for each {axis.name}")
        yield SizingPlan(entry, axis, least, tuple(_variable(each, axis) for each in entry.vary))


def _variable(entry: VariableEntry, axis: Axis) -> Variable:
    assert axis.field
    with located(entry.at()):
        steps, field = field_at(axis.field, entry.input)
        if not (field.kind.sort == "number" if entry.us else field.record):
            raise InvalidValue(f"'{entry.input}' must be a number with sizes listed, or a record that has a library")
        listed: dict[System, list[str]] = {"us": entry.us, "si": entry.si}
        sizes = {
            system: [Datum(read_field(text, field), text, entry.at(system)) for text in texts]
            for system, texts in listed.items()
        }
        unless_given = tuple(field_at(axis.field, name)[0] for name in entry.unless_given)
    return Variable(entry, steps, field, sizes, unless_given)


class Designs:
    """The product of the variables' options, numbered with the last variable changing fastest."""

    def __init__(self, item: Batch, sizing: SizingPlan, variables: Sequence[Variable]) -> None:
        self.item, self.sizing, self.variables = item, sizing, variables
        self.options = [self._options(variable) for variable in variables]
        self.shape = tuple(map(len, self.options))
        if math.prod(self.shape) > MAX_DESIGNS:
            raise InvalidValue(f"these sizes make more than the limit of {MAX_DESIGNS:,} designs; keep one as it is")
        self.positions = np.indices(self.shape).reshape(len(self.shape), -1)

    @cached_property
    def batch(self) -> Batch:
        return self.batch_on(self.item.patterns[0])

    def batch_on(self, base: Group) -> Batch:
        values: dict[int, Values] = {}
        chosen = np.zeros(self.positions.shape[1], np.intp)
        parts: list[Sequence[Group | Datum]] = []
        for column, (variable, options) in enumerate(zip(self.variables, self.options, strict=True)):
            if variable.field.record:
                chosen = chosen * len(options) + self.positions[column]
                parts.append(options)
            else:
                sizes = np.array([each.value for each in options if isinstance(each, Datum)])
                values[column] = sizes[self.positions[column]]
                parts.append([Placeholder(1.0, variable.entry.title, base.place, column=column)])
        patterns = [self._renewed(base, each) for each in product(*parts)]
        return replace(
            self.item, patterns=patterns, chosen=chosen, names=[*self.item.names] * len(chosen), values=values
        )

    @cached_property
    def weights(self) -> Values:
        """NaN for a design that has none, or that a spec could not hold."""
        at_once = 1 if self.item.context.coupled else _WEIGHED_AT_ONCE
        runs = np.split(np.arange(self.batch.size), range(at_once, self.batch.size, at_once))
        weights = np.concatenate([weigh(self.batch.take(rows), self.sizing) for rows in runs])
        return np.where(self._allowed(), weights, np.nan)

    def item_of(self, design: int) -> Batch:
        """The item with one design's values."""
        choices = [options[n] for options, n in zip(self.options, self.positions[:, design], strict=True)]
        return replace(self.item, patterns=[self._renewed(self.item.patterns[0], choices)])

    def alike(self, varied: Sequence[bool]) -> tuple[Index, Index]:
        """One design for each combination of some of the variables, and which of those every design has."""
        keys = np.ravel_multi_index(tuple(self.positions * np.array(varied)[:, None]), self.shape)
        return np.unique(keys, return_inverse=True)

    def _renewed(self, item: Group, choices: Sequence[Group | Datum]) -> Group:
        for variable, choice in zip(self.variables, choices, strict=True):
            item = renewed_at(item, variable.steps, choice)
        return item

    def _options(self, variable: Variable) -> Sequence[Group | Datum]:
        spec = self.item.context.spec
        if not variable.field.record:
            return variable.sizes[spec.settings.units]
        entries = spec.library.every(variable.field.record)
        present = value_at(self.item.patterns[0], variable.steps)
        is_own = isinstance(present, Group) and not any(present is entry for entry in entries)
        return [present, *entries] if isinstance(present, Group) and is_own else entries

    def _allowed(self) -> Mask:
        """The checks that a spec's groups get, for the groups that hold a variable."""
        allowed = np.ones(self.batch.size, bool)
        for steps in {each.steps[:length] for each in self.variables for length in range(len(each.steps))}:
            field = reduce(Field.child, steps, self.item.context.field)
            for check in field.checks:
                holds, known = evaluate_check(check, field, partial(self._value_below, steps))
                allowed &= holds | ~known
        return allowed

    def _value_below(self, start: Steps, path: Steps) -> Values:
        return self.batch.value_at((*start, *path))


def weigh(batch: Batch, sizing: SizingPlan) -> Values:
    """Each row's value of the quantity that is to be least."""
    evaluation = BatchEvaluation(batch)
    size = evaluation.cases.frame(sizing.least.axes).size
    return np.asarray(full(evaluation.evaluator.column(sizing.least.key).values, size)[evaluation.cases.own])


def sizes_of(item: Batch, variables: Sequence[Variable]) -> dict[str, str]:
    """Each variable's value as a spec would write it, by the variable's name."""

    def text_of(value: object) -> str:
        if isinstance(value, Datum):
            return value.typed
        return label_of(value, "as in the spec") if isinstance(value, Group) else ""

    return {variable.name: text_of(value_at(item.patterns[0], variable.steps)) for variable in variables}


def changed(old: Batch, new: Batch, variables: Sequence[Variable]) -> list[Variable]:
    """A gauged part that is renewed at its first size has changed, and one that is only written otherwise has not."""

    def is_same(variable: Variable) -> bool:
        before, after = (value_at(each.patterns[0], variable.steps) for each in (old, new))
        if isinstance(before, Datum) and isinstance(after, Datum):
            return math.isclose(before.value, after.value) and before.note is None
        return before is after

    return [variable for variable in variables if not is_same(variable)]
