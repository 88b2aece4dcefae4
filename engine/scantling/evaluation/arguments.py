"""Named values for one quantity, outside any spec: each name is matched to a node upstream of the quantity."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from scantling.core.notes import Note
from scantling.errors import InvalidValue, Place, Problem, Problems, suggestion
from scantling.formulas.tree import Call, symbols_in, walk
from scantling.inputs.spec.catalogue import Catalogue
from scantling.inputs.spec.library import Library
from scantling.inputs.spec.overrides import Given
from scantling.inputs.spec.scalars import match_choice, read_field, read_plain
from scantling.inputs.spec.value_tree import Datum, Group, Rows, Value, new_group
from scantling.rulebook.book import Rulebook
from scantling.rulebook.fields import STATED
from scantling.rulebook.nodes import Axis, AxisValue, Formula, Input, MethodCall, Node, Rule, nominal_inputs


@dataclass
class Arguments:
    """A one-off spec: one item in each list, or as many as the values given for it."""

    values: Group
    givens: list[Given] = field(default_factory=list)
    only: dict[str, int] = field(default_factory=dict)
    warnings: list[Problem] = field(default_factory=list)

    def remark(self, message: str) -> None:
        self.warnings.append(Problem(self.values.place, message))

    def items(self, axis: Axis | None, count: int = 1) -> Sequence[Value]:
        if axis is None:
            return [self.values]
        parent = self.items(axis.parent)[0]
        assert isinstance(parent, Group)
        rows = _group_at(parent, axis.path[:-1]).setdefault(axis.path[-1], Rows())
        assert isinstance(rows, Rows)
        rows.place = self.values.place
        rows += [new_group({}, rows.place) for _ in range(count - len(rows))]
        return rows

    def put(self, node: Input, values: Sequence[Group | Datum]) -> None:
        items = self.items(node.axis, len(values))
        for number, item in enumerate(items):
            value = values[number if len(values) > 1 else 0]
            if node.path:
                assert isinstance(item, Group)
                _group_at(item, node.path[:-1])[node.path[-1]] = value
            else:
                assert isinstance(items, Rows)
                items[number] = value


def _group_at(group: Group, path: Sequence[str]) -> Group:
    for step in path:
        inner = group.get(step)
        # A copy, because a library's entry is shared.
        group[step] = new_group(dict(inner) if isinstance(inner, Group) else {}, group.place)
        group = group[step]  # type: ignore[assignment]
    return group


def read_arguments(target: Node, texts: Mapping[str, Sequence[str]], book: Rulebook, place: Place) -> Arguments:
    """The least spec that gives these values to the nodes that `target` needs."""
    problems = Problems()
    arguments = Arguments(new_group({}, place))
    library = Library(Catalogue(book.schema), problems=problems)
    upstream = _with_their_groups([node for node in book.upstream(target.key) if node is not target], book)
    named: dict[Node, str] = {}
    for name in texts:
        with problems.at(place):
            if (node := _match(name, target, upstream, book, arguments.remark)) is None:
                arguments.remark(f"{target.name} does not depend on {name}")
            elif named.setdefault(node, name) != name:
                raise InvalidValue(f"{name} and {named[node]} are the same quantity")
    # The lists get their lengths first, so that a single value reaches every item.
    for node, name in named.items():
        if (axis := _innermost_list(node, book)) and node.kind.sort != "choices":
            arguments.items(axis, len(texts[name]))
    for node in sorted(named, key=lambda node: (node.kind.sort != "group", len(node.key))):
        with problems.at(place, named[node]):
            _put(node, texts[named[node]], arguments, library, book)
    problems.raise_any()
    for node in upstream:
        if isinstance(node, Input):
            arguments.items(node.axis)
    return arguments


def _innermost_list(node: Node, book: Rulebook) -> Axis | None:
    return next((axis for key, axis in reversed(book.axes.items()) if key in node.axes and axis.field), None)


def _put(node: Node, texts: Sequence[str], arguments: Arguments, library: Library, book: Rulebook) -> None:
    place = arguments.values.place
    axis = _innermost_list(node, book)
    if node.kind.sort == "choices":
        texts = [", ".join(texts)]
    if len(texts) > 1 and not axis:
        raise InvalidValue("takes one value, not a list")
    if len(texts) > 1 and len(arguments.items(axis)) != len(texts):
        raise InvalidValue(f"has {len(texts)} values, and another of the same list has more")
    if isinstance(node, AxisValue):
        arguments.only[node.key] = node.axis.labels.index(match_choice(texts[0], node.axis.labels))
    elif isinstance(node, Input) and node.field.children:
        if not node.field.record:
            raise InvalidValue(f"is a group; give its parts, such as {node.name}.{list(node.field.children)[-1]}")
        groups = [library.find(node.field.record, text) for text in texts]
        arguments.put(node, [new_group(dict(group), place) for group in groups])
    elif isinstance(node, Input):
        arguments.put(node, [Datum(read_field(text, node.field, library.style), text, place) for text in texts])
    else:
        note = Note("given", node.title, "Given as an argument.")
        data = [Datum(read_plain(text, node.kind, node.unit, library.style), text, place, note) for text in texts]
        arguments.givens.append(Given(node.key, tuple(data), place, is_argument=True))


def _with_their_groups(nodes: list[Node], book: Rulebook) -> list[Node]:
    """The records that hold these inputs can be given too, by their library names."""
    keys = {node.key for node in nodes}
    for node in nodes:
        parts = node.key.split(".")
        keys.update(".".join(parts[:length]) for length in range(1, len(parts)) if isinstance(node, Input))
    found = [book.nodes[key] for key in sorted(keys & book.nodes.keys())]
    return [node for node in found if node in nodes or (isinstance(node, Input) and node.field.record)]


def _spellings(node: Node) -> list[str]:
    """floor.joist.depth is also floor_joist_depth, joist_depth and depth."""
    parts = node.name.removesuffix(f".{STATED}").split(".")
    return [joint.join(parts[start:]) for start in range(len(parts)) for joint in "._"]


def _read_directly(target: Node, upstream: Sequence[Node], book: Rulebook) -> list[Node]:
    """Less what only a `worst` reads, and the calculations that evidence is held against."""
    keys = _own_inputs(target)
    for node in sorted(upstream, key=lambda node: -book.rank[node.key]):
        if node.key in keys and not isinstance(node, Input):
            keys.update(_own_inputs(node))
    groups = {key.rsplit(".", count)[0] for key in keys for count in range(key.count(".") + 1)}
    return [node for node in upstream if node.key in (groups if node.kind.sort == "group" else keys)]


def _own_inputs(node: Node) -> set[str]:
    written = [guard.condition for guard in (*node.limits, *node.warnings)] if isinstance(node, Rule) else []
    for branch in node.branches if isinstance(node, Formula) else ():
        written += filter(None, (branch.when, branch.formula))
    asked = (part for each in written for part in walk(each) if isinstance(part, Call) and part.function == "has_value")
    return nominal_inputs(node) - {node.inputs[symbol] for part in asked for symbol in symbols_in(part)}


def _likeliest(found: Sequence[Node], target: Node, book: Rulebook) -> list[Node]:
    """The preferred one. A method may read a whole structure, so failing that, what only a method reads gives way."""
    if len(preferred := [node for node in found if book.is_preferred(node)]) == 1:
        return preferred
    near, pending = set(), [target.key]
    while pending:
        node = book.nodes[pending.pop()]
        if node.key not in near:
            near.add(node.key)
            pending += () if isinstance(node, MethodCall) else _own_inputs(node)
    found = [node for node in found if any(f"{key}.".startswith(f"{node.key}.") for key in near)] or found
    return [node for node in found if len(found) == 1 or node in preferred]


def _repeats_another(node: Node, nodes: Sequence[Node]) -> bool:
    """True of an input's value as stated, or as its group remembers it, beside that input itself."""
    if not isinstance(node, Input):
        return False
    inputs = [each for each in nodes if isinstance(each, Input) and each.field is node.field and each.axis is node.axis]
    return any(
        each.path[:-1] in (node.path[:-1], node.path[:-2]) and (len(each.path), each.key) < (len(node.path), node.key)
        for each in inputs
    )


def _named(name: str, nodes: Sequence[Node]) -> Iterator[list[Node]]:
    yield [node for node in nodes if name in (node.key, node.name)]
    yield [node for node in nodes if name in _spellings(node)]
    yield [node for node in nodes if name == node.symbol and not node.key.endswith(".each")]


def _match(
    name: str, target: Node, upstream: Iterable[Node], book: Rulebook, remark: Callable[[str], None]
) -> Node | None:
    """None for a name that the packs know and this quantity does not need."""
    direct = book.nodes.get(f"{target.key}.each", target)
    if name in direct.inputs:
        return book.nodes[direct.inputs[name]]
    nodes = list(upstream)
    # What only works out an input, or only a worst, comes last, since it repeats the names and symbols of others.
    for found in (each for among in (_read_directly(target, nodes, book), nodes) for each in _named(name, among)):
        # A value given for a quantity holds for its copies too, so they need not be told apart.
        found = [node for node in found if node.origin not in {each.key for each in found}]
        found = [node for node in found if not _repeats_another(node, found)]
        preferred = _likeliest(found, target, book) if len(found) > 1 else []
        if len(found) > 1 and len(preferred) == 1:
            other = next(node for node in found if node not in preferred)
            remark(f"{name} is taken as {preferred[0].name}, not as {other.name}")
            return preferred[0]
        if len(found) > 1:
            raise InvalidValue(f"'{name}' may mean {' or '.join(node.name for node in found)}")
        if found:
            return found[0]
    if renamed := book.renamed(name):
        return next((node for node in renamed if node in nodes), None)
    packs = (target.pack, *book.packs[target.pack].manifest.requires)
    if any(node.pack in packs and name in _spellings(node) for node in book.nodes.values()):
        return None
    known = [*direct.inputs, *(spelling for node in nodes for spelling in _spellings(node)[1::2])]
    raise InvalidValue(f"unknown name '{name}'{suggestion(name, known)}")
