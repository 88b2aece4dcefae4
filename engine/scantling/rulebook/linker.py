"""Resolves the names that entries use into nodes, within a pack and across packs."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import reduce

from scantling.errors import InputError, InvalidValue, Place, Problems, located, suggestion
from scantling.formulas.typecheck import Kind, number_in
from scantling.rulebook.axes import axes_of, fixed_axis, list_axes
from scantling.rulebook.entries import AliasesEntry, AxisEntry, UseEntry
from scantling.rulebook.fields import STATED, Field, WorkedOut
from scantling.rulebook.nodes import WORKED_OUT, Axis, AxisValue, Input, Node, Pick, Rule, Subject
from scantling.rulebook.packs import Pack
from scantling.rulebook.schema import Schema
from scantling.units import parse_unit


class Linker:
    """The growing graph. A node is made when its name is first resolved, so entries may stand in any order."""

    def __init__(self, packs: Sequence[Pack], schema: Schema, problems: Problems, base: "Linker | None") -> None:
        """Adds these packs to a copy of `base`, which holds the others."""
        self.nodes: dict[str, Node] = dict(base.nodes) if base else {}
        self.axes: dict[str, Axis] = dict(base.axes) if base else {}
        self.aliases: dict[str, str] = dict(base.aliases) if base else {}
        self._makers: dict[str, tuple[Place, Callable[..., Node], tuple[object, ...]]] = (
            dict(base._makers) if base else {}
        )
        self._copies: dict[tuple[str, str], Node] = dict(base._copies) if base else {}
        self._visible: dict[str, tuple[str, ...]] = dict(base._visible) if base else {}
        self._in_progress: list[str] = []
        for root in (*schema.inputs.values(), *schema.parameters):
            if root.pack not in self._visible:
                with problems.at(root.field.entry.at()):
                    self._declare_root(root.pack, root.name, root.field, root in schema.parameters)
        for pack in packs:
            self._visible[pack.id] = (pack.id, *pack.manifest.requires)
            for axis in pack.all(AxisEntry):
                with problems.at(axis.at()):
                    self.declare(key := f"{pack.id}/{axis.axis}", axis.at(), Linker._fixed_axis_node, key, axis)
                    self.axes[key] = fixed_axis(key, axis)
            for use in pack.all(UseEntry):
                with problems.at(use.at()):
                    self.declare(f"{pack.id}/{use.name}", use.at(), Linker._used, pack.id, use)
            for entry in pack.all(AliasesEntry):
                for old, new in entry.aliases.items():
                    with problems.at(place := entry.at("aliases", old)):
                        self.declare(f"{pack.id}/{old}", place, Linker._aliased, pack.id, new)
                        self.aliases[f"{pack.id}/{old}"] = new

    def declare(self, key: str, place: Place, make: Callable[..., Node], *arguments: object) -> None:
        """`make` is called with a linker, the arguments, and the steps that follow the first dot of a name."""
        if key in self._makers:
            raise InvalidValue(f"'{key.partition('/')[2]}' is already declared at {self._makers[key][0]}")
        self._makers[key] = place, make, arguments

    def resolve(self, pack: str, reference: str) -> Node:
        """A name is looked for in the pack, then in the packs it requires; pack/name says which."""
        explicit, _, name = reference.rpartition("/")
        head, *steps = name.split(".")
        packs = (explicit,) if explicit else self._visible[pack]
        found = [each for each in packs if f"{each}/{head}" in self._makers or f"{each}/{name}" in self.aliases]
        if not found:
            known = [key.partition("/")[2] for key in self._makers if key.partition("/")[0] in packs]
            raise InvalidValue(f"unknown name '{reference}'{suggestion(head, known)}")
        if len(found) > 1 and found[0] != pack:
            raise InvalidValue(f"'{reference}' is in {' and '.join(found)}; write {found[0]}/{reference}")
        key = f"{found[0]}/{name}"
        if key in self.nodes and key not in self.aliases:
            return self.nodes[key]
        if key in self._in_progress:
            loop = [*self._in_progress[self._in_progress.index(key) :], key]
            raise InvalidValue(f"a cycle: {' needs '.join(each.partition('/')[2] for each in loop)}")
        self._in_progress.append(key)
        try:
            if key in self.aliases:
                return self.resolve(found[0], self.aliases[key])
            _, make, arguments = self._makers[f"{found[0]}/{head}"]
            return make(self, *arguments, tuple(steps))
        finally:
            self._in_progress.pop()

    def resolve_all(self, pack: str, names: Iterable[str], place: Place) -> dict[str, Node]:
        with located(place):
            return {name: self.resolve(pack, name) for name in names}

    def callee(self, pack: str, name: str) -> tuple[Node, dict[str, Kind]] | None:
        if not any(f"{each}/{name}" in self._makers for each in self._visible[pack]):
            return None
        node = self.resolve(pack, name)
        return node, {symbol: self.nodes[key].kind for symbol, key in node.inputs.items()}

    def axis_keys(self, pack: str, names: Iterable[str], place: Place) -> frozenset[str]:
        nodes = self.resolve_all(pack, names, place)
        for name in (name for name, node in nodes.items() if node.key not in self.axes):
            raise InputError.at(place, f"'{name}' is not an axis")
        return frozenset(node.key for node in nodes.values())

    def subject(self, pack: str, name: str, place: Place) -> Subject:
        node = self.resolve_all(pack, [name], place)[name]
        if isinstance(node, Input) and node.axis and not node.path:
            return Subject(node.axis.name, node.title, node.axis)
        if isinstance(node, Input) and not node.axis and not node.is_parameter and len(node.path) == 1:
            return Subject(node.path[0], node.title)
        raise InputError.at(place, "a subject is the axis of a list in the spec, or one of the spec's top-level groups")

    def add(self, node: Node) -> Node:
        """Enter a computed node, with the axes that follow from its inputs."""
        with located(node.place):
            self.nodes[node.key] = replace(node, axes=axes_of(node, self.nodes, self.axes))
        return self.nodes[node.key]

    def _aliased(self, pack: str, new: str, steps: tuple[str, ...]) -> Node:
        return self.resolve(pack, ".".join((new, *steps)))

    def _declare_root(self, pack: str, name: str, field: Field, is_parameter: bool) -> None:
        axes = list(list_axes(field, (name,)))
        if axes and is_parameter:
            raise InvalidValue("a parameter cannot hold a list")
        if not field.axis:
            self.declare(
                key := f"{pack}/{name}", field.entry.at(), Linker._input, key, field, None, (name,), is_parameter
            )
        for axis in axes:
            assert axis.field
            self.declare(axis.key, axis.field.entry.at(), Linker._input, axis.key, axis.field, axis, (), False)
            self.axes[axis.key] = axis

    def _input(
        self,
        root: str,
        field: Field,
        axis: Axis | None,
        start: tuple[str, ...],
        is_parameter: bool,
        steps: tuple[str, ...],
    ) -> Node:
        key, stated = ".".join((root, *steps)), _ends_as_stated(field, steps)
        steps = steps[:-1] if stated else steps
        if steps and ".".join((root, *steps[:-1])) not in self.nodes:
            self._input(root, field, axis, start, is_parameter, steps[:-1])
        groups, place = [], field.entry.at()
        for index, step in enumerate(steps):
            if index and field.axis:
                raise InvalidValue(f"'{steps[index - 1]}' is a list; write {field.axis.partition('/')[2]}.{step}")
            groups += [field.title] if index else []
            field = field.child(step)
            # No pack declares an item's `name`, so it stands where its group does.
            place = place if field.entry.raw is None else field.entry.at()
        node = Input(
            key=key,
            title=", ".join([*groups[:1], *(title[:1].lower() + title[1:] for title in (*groups[1:], field.title))])
            if groups
            else field.title,
            place=place,
            kind=Kind("group") if field.axis and steps else field.kind,
            unit=field.unit,
            symbol=field.entry.symbol,
            note=field.entry.note,
            axes=axis.lineage if axis else frozenset(),
            field=field,
            axis=axis,
            path=(*start, *steps),
            is_parameter=is_parameter,
        )
        if field.worked_out and not stated:
            node = replace(node, inputs={WORKED_OUT: self._worked_out(field.worked_out, node, groups).key})
        self.nodes[node.key] = node
        return node

    def _worked_out(self, by: WorkedOut, node: Input, groups: Sequence[str]) -> Node:
        """The quantity as it is for the group that holds this input."""
        quantity = self.resolve(by.pack, by.quantity)
        if not isinstance(quantity, Rule) or not node.kind.accepts(quantity.kind):
            raise InvalidValue(
                f"'{by.quantity}' must be a quantity that gives {node.kind}, to take {node.name}'s place"
            )
        group = node.key.rpartition(".")[0]
        title = ", ".join(groups).lower() or self.nodes[group].title.lower()
        use = UseEntry.model_construct(
            use=by.pack,
            name=group.partition("/")[2],
            title=title,
            bindings={by.record: group},
            raw=node.field.entry.raw,
        )
        return self._copy(node.pack, use, quantity)

    def _fixed_axis_node(self, key: str, entry: AxisEntry, steps: tuple[str, ...]) -> Node:
        pack = key.partition("/")[0]
        if key not in self.axes:
            raise InvalidValue(f"the axis '{entry.axis}' has a fault")
        if not steps:
            unit = parse_unit(entry.unit)
            self.nodes[key] = AxisValue(
                key=key,
                title=entry.title,
                place=entry.at(),
                kind=Kind("choice", choices=tuple(entry.choices)) if entry.choices else number_in(unit),
                unit=unit,
                symbol=entry.symbol,
                axes=frozenset({key}),
                axis=self.axes[key],
            )
            return self.nodes[key]
        picked = {choice: self.resolve(pack, ".".join((path, *steps))) for choice, path in entry.picks.items()}
        if len({node.kind for node in picked.values()}) != 1 or not all(isinstance(n, Input) for n in picked.values()):
            raise InvalidValue(f"the axis '{entry.axis}' does not pick inputs of one kind named {'.'.join(steps)}")
        first = next(iter(picked.values()))
        pick = Pick(
            key=".".join((key, *steps)),
            title=f"{entry.title},{first.title.partition(',')[2] or ' ' + first.title.lower()}",
            place=entry.at(),
            kind=first.kind,
            unit=first.unit,
            symbol=first.symbol,
            inputs={"": self.resolve(pack, key).key} | {choice: node.key for choice, node in picked.items()},
        )
        return self.add(pick)

    def _used(self, pack: str, use: UseEntry, steps: tuple[str, ...]) -> Node:
        if use.use not in self._visible[pack]:
            raise InputError.at(use.at("use"), f"add '{use.use}' to this pack's 'requires' to use it")
        if not steps:
            raise InvalidValue(f"name one of the quantities that '{use.name}' brings, as {use.name}.NAME")
        return self._copy(pack, use, self.resolve(use.use, ".".join(steps)))

    def _copy(self, pack: str, use: UseEntry, node: Node) -> Node:
        """The node as it is under a use's bindings. One that no binding reaches is shared, not copied."""
        memo = f"{pack}/{use.name}", node.key
        if memo not in self._copies:
            self._copies[memo] = self._bound(pack, use, node) or self._rewired(pack, use, node)
        return self._copies[memo]

    def _bound(self, pack: str, use: UseEntry, node: Node) -> Node | None:
        matches = []
        for name, target in use.bindings.items():
            with located(use.at("with", name)):
                replaced = self.resolve(use.use, name)
            if node is replaced or (isinstance(node, Input) and node.key.startswith(f"{replaced.key}.")):
                matches.append((len(replaced.key), name, target + node.key.removeprefix(replaced.key)))
        if not matches:
            return None
        _, name, target = max(matches)
        with located(use.at("with", name)):
            bound = self.resolve(pack, target)
            if not node.kind.accepts(bound.kind):
                raise InvalidValue(f"unit mismatch: {target} is {bound.kind}, where {node.name} is {node.kind}")
        return bound

    def _rewired(self, pack: str, use: UseEntry, node: Node) -> Node:
        inputs = {symbol: self._copy(pack, use, self.nodes[key]).key for symbol, key in node.inputs.items()}
        if inputs == node.inputs:
            return node
        name = node.name if node.pack == use.use else f"{node.pack}.{node.name}"
        return self.add(
            replace(
                node,
                key=f"{pack}/{use.name}.{name}",
                title=f"{node.title}, {use.title}",
                symbol=use.symbols.get(name, node.symbol),
                inputs=inputs,
                origin=node.origin or node.key,
            )
        )


def _ends_as_stated(field: Field, steps: tuple[str, ...]) -> bool:
    return steps[-1:] == (STATED,) and reduce(Field.child, steps[:-1], field).worked_out is not None
