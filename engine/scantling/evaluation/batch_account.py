"""The input account of an audit or a sizing, whose items stand in the place of the spec's own."""

from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence

from scantling.evaluation.batch import BatchContext
from scantling.evaluation.input_account import InputAccount, UnreadKey
from scantling.evaluation.run import Run
from scantling.evaluation.spec_keys import SpecKey, identity, keys_under
from scantling.inputs.spec.value_tree import Datum, Group, Value
from scantling.inputs.spec.variants import Placeholder
from scantling.rulebook.nodes import Criterion


class BatchInputAccount(InputAccount):
    """Only of loads and limits. `open` has those that the spec itself does not read, which its versions may."""

    def __init__(self, context: BatchContext, patterns: Sequence[Group]) -> None:
        spec, book = context.spec, context.book
        held: set[Hashable] = set()
        columns = [key for pattern in patterns for key in _new_columns(pattern, context, held)]
        super().__init__(spec, book, context.asked, columns)
        kept = {
            number
            for number, key in enumerate(self.keys)
            if key.may_withhold and (identity(key.value) in held or not _is_in_list(key, context))
        }
        own = {number for number in kept if not isinstance(self.keys[number].value, Placeholder)}
        self.open = (kept - own) | self.not_read_by_any(own, Run(context, context.cases, ()).evaluator, book.criteria)

    def report(self, unread: set[int], undecided: Collection[Criterion] = ()) -> tuple[UnreadKey, ...]:
        return tuple(key for key in super().report(unread, undecided) if key.withholds)


def _is_in_list(key: SpecKey, context: BatchContext) -> bool:
    return key.axis is not None and context.axis.key in context.book.axes[key.axis].lineage


def _new_columns(pattern: Group, context: BatchContext, held: set[Hashable]) -> Iterable[SpecKey]:
    """A table's columns that no earlier pattern had. All that the pattern holds is added to `held`."""
    new = {identity(value) for value in _newly_held(pattern, held) if isinstance(value, Placeholder)}
    if not new:
        return ()
    item = SpecKey(".".join(context.axis.path), context.field, pattern, pattern.place, context.axis.key, ())
    return {identity(key.value): key for key in keys_under(item) if identity(key.value) in new}.values()


def _newly_held(value: Value, held: set[Hashable]) -> Iterator[Value]:
    if identity(value) not in held:
        held.add(identity(value))
        yield value
        for part in () if isinstance(value, Datum) else value.values() if isinstance(value, Group) else value:
            yield from _newly_held(part, held)
