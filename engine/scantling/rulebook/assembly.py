"""Builds every quantity, criterion, exclusion and listing of the packs, and reports all their faults together."""

from collections.abc import Sequence

from scantling.errors import InputError, InvalidValue, Problems, located, suggestion
from scantling.formulas.typecheck import BOOLEAN
from scantling.rulebook.carriers import Carrier, link_carrier
from scantling.rulebook.compile import Compiler
from scantling.rulebook.criteria import CriterionCompiler
from scantling.rulebook.entries import (
    AliasesEntry,
    AlternativeEntry,
    ClauseEntry,
    CriterionEntry,
    ExclusionEntry,
    ListingEntry,
    QuantityEntry,
    UseEntry,
)
from scantling.rulebook.layouts import check_layout, compile_shapes
from scantling.rulebook.linker import Linker
from scantling.rulebook.member_entries import CarrierEntry, MemberEntry
from scantling.rulebook.members import Member, MemberLinker
from scantling.rulebook.nodes import AxisValue, Criterion, Exclusion, Input, Listing, Node
from scantling.rulebook.packs import Pack
from scantling.rulebook.quantities import QuantityCompiler
from scantling.rulebook.schema import Schema


class Assembly:
    """The graph, listings and members that the packs declare."""

    def __init__(self, packs: Sequence[Pack], schema: Schema, problems: Problems, base: Linker | None) -> None:
        self.linker = Linker(packs, schema, problems, base)
        self.listings: list[Listing] = []
        self.members: list[Member] = []
        self.carriers: list[Carrier] = []
        failed: dict[str, InputError] = {}
        self._clauses = {pack.id: pack.all(ClauseEntry) for pack in packs}
        for pack in packs:
            alternatives = _alternatives(pack, problems)
            for quantity in pack.all(QuantityEntry):
                with problems.at(quantity.at()):
                    key, alternative = f"{pack.id}/{quantity.quantity}", alternatives.get(quantity.quantity)
                    self.linker.declare(key, quantity.at(), _quantity, key, quantity, alternative, failed)
        for pack in packs:
            for index, entry in enumerate(pack.entries):
                with problems.at(entry.at()):
                    try:
                        self._build(pack.id, entry, index)
                    except RecursionError:
                        raise InvalidValue("too long a chain of later entries; put each after those it needs") from None
        for listing in self.listings if not problems.found else ():
            check_layout(listing, self.linker.nodes, self.linker.axes, problems)
        if not problems.found:
            self._link_members(packs, problems)

    def _link_members(self, packs: Sequence[Pack], problems: Problems) -> None:
        for pack, entry in ((each.id, member) for each in packs for member in each.all(MemberEntry)):
            with problems.at(entry.at()):
                if any(member.key == f"{pack}/{entry.member}" for member in self.members):
                    raise InvalidValue(f"the member '{entry.member}' is already declared")
                self.members.append(MemberLinker(self.linker, pack, entry).member())
        for node in self.linker.nodes.values() if not problems.found else ():
            if isinstance(node, Criterion) and node.is_bound and not node.unanswered:
                problems.add(node.place, "a bound rules out a failure mode; name it under that mode's ruled_out_by")

    def _build(self, pack: str, entry: object, index: int) -> None:
        match entry:
            case QuantityEntry():
                self.linker.resolve(pack, entry.quantity)
            case CriterionEntry():
                if (key := f"{pack}/{entry.criterion}") in self.linker.nodes:
                    raise InvalidValue(f"'{entry.criterion}' is already declared at {self.linker.nodes[key].place}")
                self.linker.add(CriterionCompiler(self.linker, pack, entry).criterion(key, self._clauses[pack]))
            case ExclusionEntry():
                self._exclusion(pack, entry, index)
            case ListingEntry():
                self._listing(pack, entry)
            case CarrierEntry():
                self.carriers.append(link_carrier(self.linker, pack, entry, self._clauses[pack]))
            case AliasesEntry():
                for old in entry.aliases:
                    with located(entry.at("aliases", old)):
                        self.linker.resolve(pack, old)
            case UseEntry():
                for name, target in entry.bindings.items():
                    with located(entry.at("with", name)):
                        self.linker.resolve(pack, target)
                        self.linker.resolve(pack, f"{entry.name}.{name.rpartition('/')[2]}")
                for name in entry.symbols:
                    with located(entry.at("symbols", name)):
                        self.linker.resolve(pack, f"{entry.name}.{name}")

    def _exclusion(self, pack: str, entry: ExclusionEntry, index: int) -> None:
        compiler = Compiler(self.linker, pack, entry)
        for symbol, node in compiler.inputs.items():
            if not isinstance(node, Input | AxisValue):
                raise InputError.at(entry.at("inputs", symbol), "an exclusion may use only inputs and axes")
        exclusion = Exclusion(
            key=f"{pack}/exclusion {index}",
            title=entry.exclude,
            place=entry.at(),
            kind=BOOLEAN,
            clause=entry.clause,
            inputs=compiler.keys,
            when=compiler.condition(entry, "when"),
        )
        if not any(self.linker.axes[axis].labels for axis in self.linker.add(exclusion).axes):
            raise InvalidValue("an exclusion leaves out load cases, so it must depend on an axis that the pack fixes")

    def _listing(self, pack: str, entry: ListingEntry) -> None:
        key = f"{pack}/{entry.listing}"
        if any(listing.key == key for listing in self.listings):
            raise InvalidValue(f"the listing '{entry.listing}' is already declared")
        subject = self.linker.subject(pack, entry.subject, entry.at("subject"))
        columns = self.linker.resolve_all(pack, entry.columns, entry.at("columns"))
        for group in entry.groups:
            columns |= self.linker.resolve_all(pack, group.columns, group.at("columns"))
        compiler = Compiler(self.linker, pack, entry)
        shapes = compile_shapes(entry.shapes, compiler.expression)
        columns |= compiler.inputs if shapes else {}
        for chart in entry.charts:
            if stray := [name for name in (chart.x, *chart.y) if name not in columns]:
                raise InputError.at(chart.at(), f"'{stray[0]}' is not among the listing's columns")
        nodes = list(columns.values())
        if entry.applies:
            condition = compiler.condition(entry, "applies")
            nodes.append(compiler.add_condition(f"{key} applies", entry.title, entry.at(), condition, [*entry.inputs]))
        axes = (subject.axis.lineage if subject.axis else frozenset()).union(*(node.axes for node in nodes))
        keys = {name: node.key for name, node in columns.items()}
        applies = nodes[-1].key if entry.applies else None
        self.listings.append(Listing(key, entry, subject, keys, applies, axes, shapes))


def _quantity(
    linker: Linker,
    key: str,
    entry: QuantityEntry,
    alternative: AlternativeEntry | None,
    failed: dict[str, InputError],
    steps: tuple[str, ...],
) -> Node:
    """A quantity with a fault reports that one fault to every rule that needs it."""
    if steps:
        raise InvalidValue(f"'{entry.quantity}' is a quantity, and has no part '{steps[0]}'")
    if key not in failed:
        try:
            return QuantityCompiler(linker, key.partition("/")[0], entry, alternative).add(key)
        except InputError as error:
            failed[key] = error
    raise failed[key]


def _alternatives(pack: Pack, problems: Problems) -> dict[str, AlternativeEntry]:
    """The alternative that replaces each quantity, by its name. No pack alters another's."""
    names = [entry.quantity for entry in pack.all(QuantityEntry)]
    found: dict[str, AlternativeEntry] = {}
    for alternative in pack.all(AlternativeEntry):
        for each in alternative.replaces:
            if (name := each.quantity) not in names:
                problems.add(each.at(), f"'{name}' is no quantity of this pack{suggestion(name, names)}")
            elif found.setdefault(name, alternative) is not alternative:
                problems.add(each.at(), f"'{name}' already has an alternative at {found[name].at()}")
    return found
