"""Values and tables that a user supplies in place of a quantity's own rule."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from scantling.core.notes import Note
from scantling.errors import InvalidValue, Place, located, suggestion
from scantling.inputs.spec.scalars import read_plain
from scantling.inputs.spec.settings import GivenEntry
from scantling.inputs.spec.value_tree import Datum, TypedInput
from scantling.rulebook.book import Rulebook
from scantling.rulebook.nodes import EACH, Criterion, Node, Rule
from scantling.units import NumberStyle


@dataclass(frozen=True, eq=False)
class Given:
    """One value; or one for each item of the quantity's list; or a table `against` one of the quantity's symbols.

    `where` limits it to some cases, by axis key and label. An argument is given to one calculation, not in a spec.
    """

    key: str
    values: tuple[Datum, ...]
    place: Place
    against: str | None = None
    positions: tuple[float, ...] = ()
    where: Mapping[str, str] = field(default_factory=dict)
    is_argument: bool = False


def read_given(entry: GivenEntry, book: Rulebook, style: NumberStyle, typed: list[TypedInput]) -> Given:
    """One entry of a spec's `given`, in the units of its quantity. Its values are added to `typed`."""
    with located(entry.at("quantity"), "given"):
        node = book.find(entry.quantity)
        if not isinstance(node, Rule) or isinstance(node, Criterion):
            raise InvalidValue(f"'{entry.quantity}' is not a computed quantity, so it cannot be given here")
    note = Note("given", node.title, entry.source)
    path = f"given[{node.key}]"

    def datum(text: str, like: Node, place: Place) -> Datum:
        with located(place, path):
            value = read_plain(text, like.kind, like.unit, style)
        typed.append(TypedInput(path, text, value, like.unit if like.kind.sort == "number" else None, place))
        return Datum(value, text, place, note)

    where = {}
    axes = {book.axes[key].name: key for key in sorted(node.axes)}
    for name, label in entry.where.items():
        with located(entry.at("where", name), path):
            if name not in axes:
                raise InvalidValue(f"{node.name} does not vary with '{name}'{suggestion(name, axes)}")
        where[axes[name]] = label
    if entry.value is not None:
        return Given(node.key, (datum(entry.value, node, entry.at("value")),), entry.at(), where=where)
    with located(entry.at("against"), path):
        symbol = _symbol(node, entry.against or "", book)
    argument = book.nodes[node.inputs[symbol]]
    rows = [
        (datum(x, argument, entry.at("table", index)), datum(y, node, entry.at("table", index)))
        for index, (x, y) in enumerate(entry.table)
    ]
    for (before, _), (after, _) in pairwise(rows):
        with located(after.place, path):
            if after.value <= before.value:
                raise InvalidValue(f"the rows must rise in {entry.against}")
    return Given(node.key, tuple(y for _, y in rows), entry.at(), symbol, tuple(x.value for x, _ in rows), where)


def _symbol(node: Rule, against: str, book: Rulebook) -> str:
    numbers = {s: book.nodes[key] for s, key in node.inputs.items() if book.nodes[key].kind.sort == "number"}
    names = {name: s for s, each in numbers.items() for name in (each.name, s) if s != EACH}
    if against not in names or node.kind.sort != "number":
        raise InvalidValue(f"a table runs against one of the numbers that {node.name} uses{suggestion(against, names)}")
    return names[against]
