"""A criterion, from its entry to a node."""

from collections.abc import Iterator, Sequence

from scantling.errors import InputError, InvalidValue, located
from scantling.formulas.tree import ORDERINGS, Expression, Operation, joined, symbols_in
from scantling.formulas.typecheck import BOOLEAN, kind_of, number_in
from scantling.rulebook.compile import RuleCompiler
from scantling.rulebook.entries import ClauseEntry, CriterionEntry
from scantling.rulebook.linker import Linker
from scantling.rulebook.nodes import Criterion, Input, Subject
from scantling.units import PLAIN, Unit, parse_unit

_UNLISTED = "false"


class CriterionCompiler(RuleCompiler):
    """Finds a criterion's subject and cases, and the two sides of its requirement."""

    entry: CriterionEntry

    def __init__(self, linker: Linker, pack: str, entry: CriterionEntry) -> None:
        super().__init__(linker, pack, entry)
        self.entry = entry

    def criterion(self, key: str, clauses: Sequence[ClauseEntry]) -> Criterion:
        entry, linker = self.entry, self.linker
        subject = linker.subject(self.pack, entry.subject, entry.at("subject"))
        axes = [linker.axes[axis] for axis in linker.axis_keys(self.pack, entry.cases, entry.at("cases"))]
        shown = linker.resolve_all(self.pack, (*entry.show, *entry.advises.values()), entry.at("show")).values()
        require = self.condition(entry, "require") if entry.require else self._needs_met()
        demand = capacity = None
        unit, strict = PLAIN, False
        if entry.require and isinstance(require, Operation) and require.operator in ORDERINGS:
            demand, capacity = require.operands if "<" in require.operator else reversed(require.operands)
            unit, strict = self._unit_of(demand, capacity), "=" not in require.operator
        if not symbols_in(require):
            raise InputError.at(entry.at("require"), "a requirement that depends on no input checks nothing")
        left_out = "" if entry.left_out == _UNLISTED else entry.left_out
        lineages = [axis.lineage for axis in (*axes, subject.axis) if axis]
        criterion = Criterion(
            **self.common(key, {}, left_out),
            kind=BOOLEAN,
            unit=unit,
            id=entry.criterion,
            subject=subject,
            require=require,
            demand=demand,
            capacity=capacity,
            strict=strict,
            case_axes=frozenset[str]().union(*lineages, *(node.axes for node in shown)),
            show=tuple(node.key for node in shown),
            serves=tuple(clause.clause for clause in clauses if entry.criterion in clause.by),
            advises=tuple(self._advice(subject)),
            left_out=left_out,
            is_listed_if_left_out=entry.left_out != _UNLISTED,
            is_bound=entry.bound,
        )
        self.check_all_used()
        return criterion

    def _needs_met(self) -> Expression:
        """The requirement of a criterion that has only needs: those that it has in every case."""
        choices, asked = set(self.choices()), dict[Expression, set[str]]()
        for need in self.entry.needs:
            asked.setdefault(self.condition(need, "require"), set()).update(need.choices or choices)
        if not (always := [condition for condition, where in asked.items() if where >= choices]):
            message = f"with no 'require', one need must be asked of every {self.entry.by}"
            raise InputError.at(self.entry.at("needs"), message)
        return joined("and", always)

    def _unit_of(self, demand: Expression, capacity: Expression) -> Unit:
        kind = kind_of(both := Operation("+", (demand, capacity)), self.kinds)
        with located(self.entry.at("unit")):
            units = [self.inputs[symbol].unit for symbol in symbols_in(both)]
            for unit in [*units, PLAIN] if self.entry.unit is None else [parse_unit(self.entry.unit)]:
                if number_in(unit) == kind:
                    return unit
            raise InvalidValue(f"unit mismatch: give a 'unit' for the two sides, which are {kind}")

    def _advice(self, subject: Subject) -> Iterator[tuple[str, str]]:
        for name, quantity in self.entry.advises.items():
            with located(self.entry.at("advises", name)):
                node, value = (self.linker.resolve(self.pack, each) for each in (name, quantity))
                is_own = isinstance(node, Input) and node.axis and node.axis is subject.axis and not node.axis.parent
                if not is_own or node.kind.sort != "number":
                    raise InvalidValue(
                        f"'{name}' must be a number of the subject, which must be an item of a top-level list"
                    )
                if node.kind != value.kind:
                    raise InvalidValue(f"unit mismatch: {quantity} is {value.kind}, where {name} is {node.kind}")
            yield node.key, value.key
