"""Builds every quantity, criterion, exclusion and listing of the packs, and reports all their faults together."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Literal

from scantling.errors import InputError, InvalidValue, Place, Problems, located
from scantling.formulas.typecheck import BOOLEAN
from scantling.rulebook.compile import Compiler
from scantling.rulebook.entries import (
    AliasesEntry,
    ClauseEntry,
    CriterionEntry,
    ExclusionEntry,
    ListingEntry,
    QuantityEntry,
    UseEntry,
)
from scantling.rulebook.layouts import check_layout, compile_shapes
from scantling.rulebook.linker import Linker
from scantling.rulebook.member_entries import MemberEntry
from scantling.rulebook.members import Member, MemberLinker
from scantling.rulebook.nodes import (
    EACH,
    Aggregate,
    AxisValue,
    Branch,
    Criterion,
    Exclusion,
    Formula,
    Input,
    Listing,
    Node,
    Subject,
)
from scantling.rulebook.packs import Pack
from scantling.rulebook.schema import Schema

_OPERATIONS: dict[str, Literal["largest", "least", "sum"]] = {
    "largest_over": "largest",
    "least_over": "least",
    "sum_over": "sum",
    "count_over": "sum",
}


class Assembly:
    def __init__(self, packs: Sequence[Pack], schema: Schema, problems: Problems) -> None:
        self.linker = Linker(packs, schema, problems)
        self.listings: list[Listing] = []
        self.members: list[Member] = []
        self._failed: dict[str, InputError] = {}
        self._clauses = {pack.id: list(pack.all(ClauseEntry)) for pack in packs}
        for pack in packs:
            for quantity in pack.all(QuantityEntry):
                with problems.at(quantity.at()):
                    key = f"{pack.id}/{quantity.quantity}"
                    self.linker.declare(key, partial(self._quantity_once, key, quantity), quantity.at())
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
                subject, compiler = self._subject(pack, entry), self._compiler(pack, entry)
                self.members.append(MemberLinker(pack, entry, subject, compiler, self.linker).member())
        for node in self.linker.nodes.values() if not problems.found else ():
            if isinstance(node, Criterion) and node.is_bound and not node.unanswered:
                problems.add(node.place, "a bound rules out a failure mode; name it under that mode's ruled_out_by")

    def _build(self, pack: str, entry: object, index: int) -> None:
        match entry:
            case QuantityEntry():
                self.linker.resolve(pack, entry.quantity)
            case CriterionEntry():
                self._criterion(pack, entry)
            case ExclusionEntry():
                self._exclusion(pack, entry, index)
            case ListingEntry():
                self._listing(pack, entry)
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

    def _compiler(
        self, pack: str, entry: QuantityEntry | CriterionEntry | ExclusionEntry | ListingEntry | MemberEntry
    ) -> Compiler:
        inputs = self.linker.resolve_all(pack, entry.inputs, partial(entry.at, "inputs"))
        for case in entry.cases if isinstance(entry, QuantityEntry) else ():
            for symbol, node in self.linker.resolve_all(pack, case.inputs, partial(case.at, "inputs")).items():
                if inputs.setdefault(symbol, node).key != node.key:
                    raise InputError.at(
                        case.at("inputs", symbol), f"'{symbol}' already means {inputs[symbol].name} here"
                    )
        return Compiler(inputs, partial(self.linker.callee, pack))

    def _axes(self, pack: str, names: Sequence[str], place: Place) -> frozenset[str]:
        with located(place):
            return frozenset(self.linker.axis(pack, name).key for name in names)

    def _quantity_once(self, key: str, entry: QuantityEntry, steps: tuple[str, ...]) -> Node:
        """A quantity with a fault reports that one fault to every rule that needs it."""
        if steps:
            raise InvalidValue(f"'{entry.quantity}' is a quantity, and has no part '{steps[0]}'")
        if key not in self._failed:
            try:
                return self._quantity(key, entry)
            except InputError as error:
                self._failed[key] = error
        raise self._failed[key]

    def _quantity(self, key: str, entry: QuantityEntry) -> Node:
        pack = key.partition("/")[0]
        rule = self._compiler(pack, entry).quantity(key, entry, self._axes(pack, entry.over, entry.at("over")))
        over = next((each for each in _OPERATIONS if getattr(entry, each)), None)
        if over is None:
            return self.linker.add(rule)
        if rule.kind.sort != "number":
            raise InputError.at(entry.at(over), "only numbers can be gathered over an axis")
        each = replace(rule, key=f"{key}.each", title=f"{rule.title}, each", examples=(), given_by=None)
        given = {rule.given_by: rule.inputs[rule.given_by]} if rule.given_by else {}
        return self.linker.add(
            Aggregate(
                key=key,
                title=rule.title,
                place=rule.place,
                kind=rule.kind,
                unit=rule.unit,
                symbol=rule.symbol,
                id=rule.id,
                clause=rule.clause,
                note=rule.note,
                examples=rule.examples,
                given_by=rule.given_by,
                range=rule.range,
                inputs={EACH: self.linker.add(each).key, **given},
                operation=_OPERATIONS[over],
                over=self._axes(pack, getattr(entry, over), entry.at(over)),
            )
        )

    def _subject(self, pack: str, entry: CriterionEntry | ListingEntry | MemberEntry) -> Subject:
        with located(entry.at("subject")):
            node = self.linker.resolve(pack, entry.subject)
            if isinstance(node, Input) and node.axis and not node.path:
                return Subject(node.axis.name, node.title, node.axis)
            if isinstance(node, Input) and not node.axis and not node.is_parameter and len(node.path) == 1:
                return Subject(node.path[0], node.title)
            raise InvalidValue("a subject is the axis of a list in the spec, or one of the spec's top-level groups")

    def _criterion(self, pack: str, entry: CriterionEntry) -> None:
        key = f"{pack}/{entry.criterion}"
        if key in self.linker.nodes:
            raise InvalidValue(f"'{entry.criterion}' is already declared at {self.linker.nodes[key].place}")
        subject = self._subject(pack, entry)
        axes = [self.linker.axes[axis] for axis in self._axes(pack, entry.cases, entry.at("cases"))]
        lineages = frozenset[str]().union(*(axis.lineage for axis in (*axes, subject.axis) if axis))
        shown = self.linker.resolve_all(
            pack, {name: name for name in (*entry.show, *entry.advises.values())}, lambda _: entry.at("show")
        )
        lineages = lineages.union(*(node.axes for node in shown.values()))
        show = tuple(node.key for node in shown.values())
        serves = tuple(clause.clause for clause in self._clauses[pack] if entry.criterion in clause.by)
        criterion = self._compiler(pack, entry).criterion(key, entry, subject, lineages, show)
        self.linker.add(replace(criterion, serves=serves, advises=tuple(self._advice(pack, entry, subject))))

    def _advice(self, pack: str, entry: CriterionEntry, subject: Subject) -> Iterator[tuple[str, str]]:
        for name, quantity in entry.advises.items():
            with located(entry.at("advises", name)):
                node, value = self.linker.resolve(pack, name), self.linker.resolve(pack, quantity)
                is_own = isinstance(node, Input) and node.axis and node.axis is subject.axis and not node.axis.parent
                if not is_own or node.kind.sort != "number":
                    raise InvalidValue(
                        f"'{name}' must be a number of the subject, which must be an item of a top-level list"
                    )
                if node.kind != value.kind:
                    raise InvalidValue(f"unit mismatch: {quantity} is {value.kind}, where {name} is {node.kind}")
            yield node.key, value.key

    def _exclusion(self, pack: str, entry: ExclusionEntry, index: int) -> None:
        compiler = self._compiler(pack, entry)
        for symbol, node in compiler.inputs.items():
            if not isinstance(node, Input | AxisValue):
                raise InputError.at(entry.at("inputs", symbol), "an exclusion may use only inputs and axes")
        exclusion = Exclusion(
            key=f"{pack}/exclusion {index}",
            title=entry.exclude,
            place=entry.at(),
            kind=BOOLEAN,
            clause=entry.clause,
            inputs={symbol: node.key for symbol, node in compiler.inputs.items()},
            when=compiler.expression(entry.when, BOOLEAN, entry.at("when")),
        )
        if not any(self.linker.axes[axis].labels for axis in self.linker.add(exclusion).axes):
            raise InvalidValue("an exclusion leaves out load cases, so it must depend on an axis that the pack fixes")

    def _listing(self, pack: str, entry: ListingEntry) -> None:
        key = f"{pack}/{entry.listing}"
        if any(listing.key == key for listing in self.listings):
            raise InvalidValue(f"the listing '{entry.listing}' is already declared")
        subject = self._subject(pack, entry)
        columns = self.linker.resolve_all(pack, {name: name for name in entry.columns}, lambda _: entry.at("columns"))
        for group in entry.groups:
            names = {name: name for name in group.columns}
            columns |= self.linker.resolve_all(pack, names, partial(group.at, "columns"))
        compiler = self._compiler(pack, entry)
        shapes = compile_shapes(entry.shapes, compiler.expression)
        columns |= compiler.inputs if shapes else {}
        for chart in entry.charts:
            if stray := [name for name in (chart.x, *chart.y) if name not in columns]:
                raise InputError.at(chart.at(), f"'{stray[0]}' is not among the listing's columns")
        nodes = list(columns.values())
        if entry.applies:
            branch = Branch(None, compiler.expression(entry.applies, BOOLEAN, entry.at("applies")))
            inputs = {symbol: node.key for symbol, node in compiler.inputs.items()}
            gate = Formula(
                key=f"{key} applies",
                title=entry.title,
                place=entry.at(),
                kind=BOOLEAN,
                inputs=inputs,
                branches=(branch,),
            )
            nodes.append(self.linker.add(gate))
        axes = (subject.axis.lineage if subject.axis else frozenset()).union(*(node.axes for node in nodes))
        keys = {name: node.key for name, node in columns.items()}
        applies = nodes[-1].key if entry.applies else None
        self.listings.append(Listing(key, entry, subject, keys, applies, axes, shapes))
