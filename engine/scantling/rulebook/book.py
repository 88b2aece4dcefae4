"""All the loaded packs as one dependency graph."""

from collections.abc import Container, Iterable, Sequence
from contextlib import suppress
from copy import copy
from functools import cache, cached_property, reduce
from hashlib import sha256
from operator import or_
from pathlib import Path

from scantling.core.cache import cached
from scantling.errors import InvalidValue, Problems, suggestion
from scantling.rulebook.assembly import Assembly
from scantling.rulebook.carriers import Carrier
from scantling.rulebook.entries import ClauseEntry
from scantling.rulebook.linker import Linker
from scantling.rulebook.members import Member
from scantling.rulebook.nodes import (
    Aggregate,
    Criterion,
    Exclusion,
    Formula,
    Input,
    Listing,
    MethodCall,
    Node,
    Rule,
    nominal_inputs,
)
from scantling.rulebook.packs import Pack, built_in_packs, making_way_for_own_packs, read_packs
from scantling.rulebook.ranges import Ranges
from scantling.rulebook.schema import Schema


class Rulebook:
    """Packs, checked and linked. `rank` puts each node after those that it uses."""

    def __init__(self, packs: Sequence[Pack], base: "Rulebook | None" = None) -> None:
        """Those of the packs that `base` has already compiled are not compiled again."""
        problems = Problems()
        self.packs = _in_dependency_order(making_way_for_own_packs(packs), problems)
        problems.raise_any()
        new = [pack for pack in self.packs.values() if not (base and pack.id in base.packs)]
        self.schema: Schema = Schema(new, problems, base.schema if base else None)
        problems.raise_any()
        assembly = Assembly(new, self.schema, problems, base._linker if base else None)
        self._linker: Linker = assembly.linker
        self.nodes = assembly.linker.nodes
        self.axes = assembly.linker.axes
        self.carriers: tuple[Carrier, ...] = (*(base.carriers if base else ()), *assembly.carriers)
        self.listings: tuple[Listing, ...] = (*(base.listings if base else ()), *assembly.listings)
        self.members: tuple[Member, ...] = (*(base.members if base else ()), *assembly.members)
        self.criteria = tuple(node for node in self.nodes.values() if isinstance(node, Criterion))
        self.exclusions = tuple(node for node in self.nodes.values() if isinstance(node, Exclusion))
        self.ranges = Ranges(self.nodes, self.axes)
        self._rank_nodes()
        problems.raise_any()
        self._find_users()
        self._check_parameters_are_bound(problems)
        for pack in new:
            self._check_names(pack, problems)
        problems.raise_any()

    def without_criteria(self, keys: Container[str]) -> "Rulebook":
        """The same rules, as they were before these criteria were added."""
        book = copy(self)
        book.criteria = tuple(criterion for criterion in self.criteria if criterion.key not in keys)
        Rulebook._find_users(book)
        return book

    def with_packs(self, own: Sequence[Pack]) -> "Rulebook":
        """These packs and a user's own. One that adds to an input or record here changes rules here too."""
        packs = [*self.packs.values(), *own]
        are_apart = not any(pack.id in self.packs or self.schema.is_added_to_by(pack) for pack in own)
        return Rulebook(packs, self if are_apart else None) if own else self

    def find(self, reference: str) -> Node:
        """A node by PACK/NAME or PACK/ID. The pack may be left out where only one has the name."""
        if reference in self.nodes:
            return self.nodes[reference]
        pack, _, name = reference.rpartition("/")
        if pack and pack not in self.packs:
            raise InvalidValue(f"unknown pack '{pack}'{suggestion(pack, self.packs)}")
        nodes = [node for node in self.nodes.values() if pack in ("", node.pack)]
        found = [node for node in nodes if node.name == name] or [
            node for node in nodes if isinstance(node, Rule) and name in ids_of(node) and _is_declared(node)
        ]
        found = found or self.renamed(reference)
        # A name keeps its meaning when a built-in pack gains one like it.
        found = [node for node in found if not self.packs[node.pack].built_in] or found
        found = [node for node in found if not (isinstance(node, Input) and node.is_parameter)] or found
        if len(found) > 1:
            raise InvalidValue(f"'{reference}' may mean {' or '.join(node.key for node in found)}")
        if found:
            return found[0]
        if not pack or "." not in name:
            raise InvalidValue(f"unknown rule '{reference}'{suggestion(name, [node.name for node in nodes])}")
        node = self._linker.resolve(pack, name)
        self._rank_nodes()
        return node

    def renamed(self, reference: str) -> list[Node]:
        """The nodes that had this name, or PACK/NAME, until a pack made it, or a part of it, an alias."""
        pack, _, name = reference.rpartition("/")
        olds = {key.partition("/")[2] for key in self._linker.aliases}
        found, count = [], len(self.nodes)
        for each in ([pack] if pack else self.packs) if olds & {name, *name.split(".")} else ():
            with suppress(InvalidValue):
                found.append(self._linker.resolve(each, f"{each}/{name}"))
        if len(self.nodes) > count:
            self._rank_nodes()
        return list(dict.fromkeys(found))

    def upstream(self, *keys: str) -> list[Node]:
        """The nodes and all that they need, each after its inputs."""
        needed = set(keys)
        for key in reversed(self.rank):
            if key in needed:
                needed.update(self.nodes[key].inputs.values())
        return [self.nodes[key] for key in sorted(needed, key=self.rank.__getitem__)]

    def gathered_for(self, keys: Iterable[str]) -> set[str]:
        """The axes over which any rule that these nodes need gathers."""
        return {key for node in self.upstream(*keys) if isinstance(node, Aggregate | MethodCall) for key in node.over}

    def downstream(self, keys: Iterable[str], nominal: bool = False) -> set[str]:
        """The keys of these nodes and of all that use them; if `nominal`, other than in a `worst`."""
        reached = set(keys)
        for key in self.rank if reached else ():
            node = self.nodes[key]
            if not (reached.isdisjoint(node.inputs.values()) or (nominal and reached.isdisjoint(nominal_inputs(node)))):
                reached.add(key)
        return reached

    def criteria_using(self, keys: Iterable[str]) -> list[Criterion]:
        """Those that might need any of these nodes, in some case."""
        bits = reduce(or_, (self._users.get(key, 0) for key in keys), 0)
        return [criterion for bit, criterion in enumerate(self.criteria) if bits >> bit & 1]

    def inputs_under(self, axis: str | None, steps: tuple[str, ...]) -> Sequence[str]:
        """The inputs at or below a path from an item of a list, or from the top of a spec, that anything uses."""
        return self._inputs_under.get((axis, steps), ())

    def declared_rules(self) -> list[Rule]:
        """The quantities and criteria as the packs write them, without the copies that `use` makes."""
        return [node for node in self.nodes.values() if isinstance(node, Rule) and _is_declared(node)]

    def is_preferred(self, node: Node) -> bool:
        """Whether its pack says that a name which it shares with another means this one, or the group that it is in."""
        return any(f"{node.name}.".startswith(f"{name}.") for name in self.packs[node.pack].manifest.preferred)

    def has_worst_upstream(self, key: str) -> bool:
        return key in self._uncertain

    def has_other_interpretation_upstream(self, key: str) -> bool:
        return key in self._ambiguous

    @cached_property
    def digest(self) -> str:
        """SHA-256 of every pack's text, whatever its line endings."""
        texts = [
            (pack.id, name, text.splitlines()) for pack in self.packs.values() for name, text in pack.texts.items()
        ]
        return sha256(ascii(sorted(texts)).encode()).hexdigest()

    def _rank_nodes(self) -> None:
        # Imported here, since a rulebook that comes from the cache is already in order.
        import networkx as nx

        graph: nx.DiGraph[str] = nx.DiGraph()
        for node in self.nodes.values():
            graph.add_node(node.key)
            graph.add_edges_from((key, node.key) for key in node.inputs.values())
        self.rank: dict[str, int] = {key: rank for rank, key in enumerate(nx.topological_sort(graph))}
        self._uncertain: set[str] = set()
        self._ambiguous: set[str] = set()
        self.with_sensitive_warnings = [node for node in self.nodes.values() if _has_sensitive_warning(node)]
        self.with_other_interpretations = [node for node in self.nodes.values() if _has_other_interpretation(node)]
        for key in self.rank:
            node = self.nodes[key]
            if _has_other_interpretation(node) or not self._ambiguous.isdisjoint(node.inputs.values()):
                self._ambiguous.add(key)
            if _has_worst(node) or not self._uncertain.isdisjoint(node.inputs.values()):
                self._uncertain.add(key)

    def _find_users(self) -> None:
        # For each node, a bit for each criterion that needs it.
        self._users = {criterion.key: 1 << bit for bit, criterion in enumerate(self.criteria)}
        for key in reversed(self.rank):
            for needed in self.nodes[key].inputs.values():
                self._users[needed] = self._users.get(needed, 0) | self._users.get(key, 0)
        listed = {key for listing in self.listings for key in listing.columns.values()}
        self._inputs_under: dict[tuple[str | None, tuple[str, ...]], list[str]] = {}
        for key, node in self.nodes.items():
            if isinstance(node, Input) and not node.is_parameter and (key in self._users or key in listed):
                for length in range(len(node.path) + 1):
                    place = node.axis.key if node.axis else None, node.path[:length]
                    self._inputs_under.setdefault(place, []).append(key)

    def _check_parameters_are_bound(self, problems: Problems) -> None:
        unbound: dict[str, str] = {}
        for key in self.rank:
            node = self.nodes[key]
            if isinstance(node, Input) and node.is_parameter:
                if node.field.entry.default is None:
                    unbound[key] = node.name
            elif name := next((unbound[each] for each in node.inputs.values() if each in unbound), None):
                unbound[key] = name
        users = [(rule.place, (rule.key, *rule.show)) for rule in self.criteria]
        users += [(listing.entry.at(), tuple(listing.columns.values())) for listing in self.listings]
        for place, keys in users:
            for key in unbound.keys() & keys:
                problems.add(place, f"this needs the parameter '{unbound[key]}', which no 'use' binds")

    def _check_names(self, pack: Pack, problems: Problems) -> None:
        for name in pack.manifest.preferred:
            if not any(f"{key}.".startswith(f"{pack.id}/{name}.") for key in self.nodes):
                with problems.at(pack.manifest.at("preferred")):
                    self.find(f"{pack.id}/{name}")
        for clause in pack.all(ClauseEntry):
            for name in clause.by:
                with problems.at(clause.at("by")):
                    self.find(name if "/" in name else f"{pack.id}/{name}")


def ids_of(rule: Rule) -> list[str]:
    """The standard's own numbers for a rule and for its cases."""
    cases = [branch.id for branch in rule.branches] if isinstance(rule, Formula) else []
    return [each for each in dict.fromkeys((rule.id, *cases)) if each]


def _is_declared(node: Node) -> bool:
    return not node.origin and not node.key.endswith((".each", " applies"))


def _has_worst(node: Node) -> bool:
    if isinstance(node, Formula):
        return any(branch.worst for branch in node.branches)
    return isinstance(node, MethodCall) and node.worst is not None


def _has_sensitive_warning(node: Node) -> bool:
    return isinstance(node, Rule) and any(guard.note.is_sensitive for guard in node.warnings)


def _has_other_interpretation(node: Node) -> bool:
    return isinstance(node, Formula) and any(branch.other_interpretation for branch in node.branches)


def _in_dependency_order(packs: Sequence[Pack], problems: Problems) -> dict[str, Pack]:
    import networkx as nx

    by_id: dict[str, Pack] = {}
    graph: nx.DiGraph[str] = nx.DiGraph()
    for pack in packs:
        if by_id.setdefault(pack.id, pack) is not pack:
            problems.add(pack.manifest.at("pack"), f"there is already a pack named '{pack.id}'")
        graph.add_node(pack.id)
    for pack in by_id.values():
        for required in pack.manifest.requires:
            if required not in by_id:
                problems.add(pack.manifest.at("requires"), f"unknown pack '{required}'{suggestion(required, by_id)}")
            elif nx.has_path(graph, pack.id, required):
                problems.add(pack.manifest.at("requires"), f"a cycle: '{required}' requires this pack in turn")
            else:
                graph.add_edge(required, pack.id)
    order = nx.lexicographical_topological_sort(graph, key=lambda name: f"{not by_id[name].built_in} {name}")
    return {name: by_id[name] for name in order}


@cache
def _built_in_rulebook() -> Rulebook:
    return cached("rulebook", lambda: Rulebook(built_in_packs()))


def load_rulebook(directories: Iterable[Path] = ()) -> Rulebook:
    """The built-in packs, and those in the given directories."""
    own = read_packs(directories)
    return _built_in_rulebook().with_packs(own)
