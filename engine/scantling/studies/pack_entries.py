"""The packs' study entries, with the names in them looked up in the rules and in a spec."""

from collections.abc import Iterator
from typing import TypeVar

from scantling.core.located_models import Located
from scantling.errors import InvalidValue, suggestion
from scantling.evaluation.batch import Batch, BatchContext
from scantling.evaluation.context import Context
from scantling.inputs.spec.value_tree import items_at
from scantling.rulebook.book import Rulebook
from scantling.rulebook.fields import Field
from scantling.rulebook.nodes import Axis, Node

_Entry = TypeVar("_Entry", bound=Located)


def entries_of(book: Rulebook, kind: type[_Entry]) -> Iterator[tuple[str, _Entry]]:
    """Every entry of a kind, with the name of its pack."""
    return ((pack.id, entry) for pack in book.packs.values() for entry in pack.all(kind))


def audited_lists(book: Rulebook) -> list[Axis]:
    """The lists whose items a table's rows may be: those along which a criterion varies, and that no other holds."""
    lists = [axis for axis in book.axes.values() if axis.field and axis.field.children and not axis.parent]
    return [axis for axis in lists if any(axis.key in criterion.axes for criterion in book.criteria)]


def items_of(whole: Context, axis: Axis) -> list[Batch]:
    """Each item of a list that is in the spec's scope, as a batch of one."""
    if not items_at(whole.spec.values, axis.path):
        return []
    context = BatchContext(whole.spec, whole.book, axis, whole)
    return [Batch.of_items(context, [position]) for position in context.in_scope()]


def axis_named(book: Rulebook, pack: str, name: str) -> Axis:
    """An axis of a pack, or of one that it requires."""
    packs = (pack, *book.packs[pack].manifest.requires)
    visible = {axis.name: axis for each in packs[::-1] for key, axis in book.axes.items() if key.startswith(f"{each}/")}
    if name not in visible:
        raise InvalidValue(f"unknown axis '{name}'{suggestion(name, visible)}")
    return visible[name]


def node_named(book: Rulebook, pack: str, name: str) -> Node:
    """A quantity of a pack, or of one that it requires."""
    keys = (name, *(f"{each}/{name}" for each in (pack, *book.packs[pack].manifest.requires)))
    return book.find(next((key for key in keys if key in book.nodes), f"{pack}/{name}"))


def list_named(book: Rulebook, pack: str, name: str) -> Axis:
    """The same as `axis_named`, for a list whose items can be audited or sized."""
    axis = axis_named(book, pack, name)
    if axis not in audited_lists(book):
        raise InvalidValue(f"'{name}' is not a top-level list along which a criterion varies")
    return axis


def field_at(field: Field, path: str) -> tuple[tuple[str, ...], Field]:
    """The steps of a path with dots in it, which enters no list, and the field at its end."""
    steps = tuple(path.split("."))
    for step in steps:
        field = field.child(step)
        if field.axis:
            raise InvalidValue(f"'{step}' is a list; a path here cannot enter one")
    return steps, field
