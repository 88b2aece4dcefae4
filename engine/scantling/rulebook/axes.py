"""The axes that the packs declare, and the axes along which each node varies."""

from collections.abc import Iterable, Iterator, Mapping

from scantling.errors import InvalidValue
from scantling.formulas.tree import word_code
from scantling.mechanics import find_method
from scantling.rulebook.entries import AxisEntry
from scantling.rulebook.fields import Field
from scantling.rulebook.nodes import EACH, Aggregate, Axis, Criterion, MethodCall, Node
from scantling.units import parse_quantity, parse_unit


def list_axes(field: Field, path: tuple[str, ...], parent: Axis | None = None) -> Iterator[Axis]:
    """The lists at and below a field of the spec, each after its parent."""
    if field.axis:
        parent, path = Axis(field.axis, field.title, parent, field, path), ()
        yield parent
    for name, child in field.children.items():
        yield from list_axes(child, (*path, name), parent)


def fixed_axis(key: str, entry: AxisEntry) -> Axis:
    """An axis whose choices or values the pack lists."""
    labels = entry.choices or entry.values
    if bool(entry.choices) == bool(entry.values) or len(set(labels)) != len(labels):
        raise InvalidValue("an axis needs either choices or values, each different")
    if entry.picks and set(entry.picks) != set(entry.choices):
        raise InvalidValue("'picks' needs one input for each choice")
    unit = parse_unit(entry.unit)
    values = [word_code(label) if entry.choices else parse_quantity(label, unit) for label in labels]
    return Axis(key, entry.title, labels=tuple(labels), values=tuple(values))


def without(keys: Iterable[str], removed: frozenset[str], axes: Mapping[str, Axis]) -> frozenset[str]:
    """Removing an axis removes the lists inside it too."""
    return frozenset(key for key in keys if not axes[key].lineage & removed)


def axes_of(node: Node, nodes: Mapping[str, Node], axes: Mapping[str, Axis]) -> frozenset[str]:
    """A computed node varies along every axis that an input does, less those that it gathers."""
    by_symbol = {symbol: nodes[key].axes for symbol, key in node.inputs.items()}
    varied = frozenset[str]().union(*by_symbol.values())
    if isinstance(node, Criterion):
        return varied | node.case_axes
    if not isinstance(node, Aggregate | MethodCall):
        return varied
    gathered = by_symbol[EACH] if isinstance(node, Aggregate) else varied
    if idle := node.over - gathered:
        raise InvalidValue(f"nothing here varies with {', '.join(sorted(axes[key].name for key in idle))}")
    if isinstance(node, Aggregate):
        return without(gathered, node.over, axes).union(*(each for s, each in by_symbol.items() if s != EACH))
    method = find_method(node.method)
    assert method
    for parameter in method.parameters:
        if bool(by_symbol[parameter] & node.over) != (parameter in method.lists):
            needs = "a list along" if parameter in method.lists else "one number that does not vary with"
            raise InvalidValue(f"{node.method} takes for '{parameter}' {needs} the axes named in 'over'")
    along = by_symbol[method.along[node.result]] if node.result in method.along else frozenset()
    return without(varied, node.over, axes) | along
