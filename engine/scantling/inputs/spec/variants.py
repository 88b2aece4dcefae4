"""An item of a spec with some of its values replaced, as a table's row or a candidate design replaces them."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from scantling.errors import Place
from scantling.inputs.spec.gauges import AS_BUILT, put_gauges_in_force
from scantling.inputs.spec.value_tree import Datum, Group, Rows, Value, new_group, value_at
from scantling.rulebook.fields import GAUGED, Field

# The keys from an item to one of its values. A list adds no step of its own.
Steps = tuple[str, ...]
# The same with the position in each list on the way.
Path = tuple[str | int, ...]


@dataclass(frozen=True, slots=True)
class Placeholder(Datum):
    """Stands where each row has its own value, so that rows which differ only in such values share one item."""

    column: int = -1


# Stands for each row's own name.
ROW_NAME = Placeholder(1.0, "", Place(""))


def new_rows(items: list[Group | Datum], place: Place) -> Rows:
    """A list that stands at `place`."""
    rows = Rows(items)
    rows.place = place
    return rows


def blank(field: Field, place: Place) -> Value:
    """What an empty cell gives: values that are there but not known, so that no default stands in for them."""
    item: Group | Datum = Datum(math.nan, "", place)
    if field.children:
        parts = {name: blank(child, place) for name, child in field.children.items() if name != "name"}
        item = new_group(parts, place)
    return new_rows([item], place) if field.axis else item


def altered(base: Value | None, field: Field, changes: Mapping[Steps, Value], name: Datum) -> Group:
    """`name` labels any item that the changes add to a list."""
    own = {steps[0]: value for steps, value in changes.items() if len(steps) == 1}
    required = {key for key, child in field.children.items() if child.entry.required}
    # Keys that replace each other, such as two ways to give a depth, are required as one.
    alternatives = [{key, *child.entry.replaces} for key, child in field.children.items() if child.entry.replaces]
    is_whole = required and required <= own.keys() and not any(keys.isdisjoint(own) for keys in alternatives)
    replaced = not isinstance(base, Group) or (field.whole and is_whole)
    group = new_group({**({} if replaced or not isinstance(base, Group) else base), **own}, name.place)
    deeper: dict[str, dict[Steps, Value]] = defaultdict(dict)
    for steps, value in changes.items():
        if len(steps) > 1:
            deeper[steps[0]][steps[1:]] = value
    for key, within in deeper.items():
        child = field.children[key]
        if child.axis:
            items = _bases(group.get(key), child, within, name, chosen=key in own)
            group[key] = new_rows([altered(item, child, within, name) for item in items], name.place)
        else:
            group[key] = altered(group.get(key), child, within, name)
    put_gauges_in_force(group, field, own)
    return group


def _bases(rows: Value | None, field: Field, changes: Mapping[Steps, Value], name: Datum, chosen: bool) -> list[Group]:
    """Changes that say all in which a list's items differ describe one item. Any others alter each of them."""
    items = [item for item in rows if isinstance(item, Group)] if isinstance(rows, Rows) else []
    if items and (chosen or field.record):
        return items
    shared = [key for key in (items[0] if items else ()) if key != "name" and all(key in item for item in items)]
    agreed = {key: items[0][key] for key in shared if all(_same(items[0][key], item[key]) for item in items)}
    if any(key not in agreed and (key,) not in changes for key in shared):
        return items
    return [new_group({**agreed, "name": name}, name.place)]


def _same(first: Value, second: Value) -> bool:
    if isinstance(first, Group) and isinstance(second, Group):
        return first.keys() == second.keys() and all(_same(first[key], second[key]) for key in first)
    if isinstance(first, Datum) and isinstance(second, Datum):
        return first.value == second.value
    return first is second


def groups_in(group: Group, field: Field, path: Path = ()) -> Iterator[tuple[Path, Group, Field]]:
    """A group and every group inside it, each with its keys and list positions."""
    yield path, group, field
    for key, child in field.children.items():
        value = group.get(key) if child.children else None
        if isinstance(value, Group):
            yield from groups_in(value, child, (*path, key))
        elif isinstance(value, Rows):
            for number, item in enumerate(value):
                if isinstance(item, Group):
                    yield from groups_in(item, child, (*path, key, number))


def replaced_at(start: Group, path: Path, value: Value) -> Group:
    """A copy with one value replaced. Whatever lies off the path is shared."""
    key, *rest = path
    assert isinstance(key, str)
    inner = start.get(key)
    if rest and isinstance(rest[0], int) and isinstance(inner, Rows):
        items = list(inner)
        item = items[rest[0]]
        assert isinstance(item, Group)
        items[rest[0]] = replaced_at(item, tuple(rest[1:]), value)
        value = new_rows(items, inner.place)
    elif rest:
        value = replaced_at(inner if isinstance(inner, Group) else new_group({}, start.place), tuple(rest), value)
    return new_group({**start, key: value}, start.place)


def words_for(field: Field, path: Path) -> str:
    """What a reader would call the value at a path from an item."""
    words = []
    for step in path:
        field = field if isinstance(step, int) else field.children[step]
        words.append(str(step + 1) if isinstance(step, int) else (field.axis or step).rpartition("/")[2])
    return " ".join(words).replace("_", " ").capitalize()


def renewed_at(start: Group, steps: Steps, value: Value) -> Group:
    """A copy with a new part, to which no gauge reading of the old one applies."""
    *way, key = steps
    group = value_at(start, tuple(way))
    kept = group.items() if isinstance(group, Group) else ()
    parts = {name: part for name, part in kept if name not in (GAUGED + key, AS_BUILT + key)}
    renewed = new_group({**parts, key: value}, start.place)
    return replaced_at(start, tuple(way), renewed) if way else renewed


def named_as_listed(items: Sequence[Group], position: int, kind: str) -> Group:
    """An item that keeps its label when it is taken out of its list, even if that came from its position."""
    item = items[position]
    return item if "name" in item else replaced_at(item, ("name",), Datum(1.0, f"{kind} {position + 1}", item.place))
