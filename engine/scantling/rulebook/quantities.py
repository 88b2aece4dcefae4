"""A quantity, from its entry to a node: formulas parsed, and dimensions checked in every case."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, Literal

from scantling.core.located_models import Located
from scantling.core.notes import Note
from scantling.errors import InputError, InvalidValue, Place, located, suggestion
from scantling.formulas.parse import empirical, parse
from scantling.formulas.tree import Expression, Name, Number, Operation, Word, joined, negated, symbols_in
from scantling.formulas.typecheck import BOOLEAN, Kind, kind_of, number_in
from scantling.mechanics import find_method, method_names
from scantling.rulebook.compile import RuleCompiler
from scantling.rulebook.coverage import check_cases
from scantling.rulebook.entries import AlternativeEntry, CaseEntry, QuantityEntry
from scantling.rulebook.fields import BOUNDS
from scantling.rulebook.linker import Linker
from scantling.rulebook.nodes import EACH, Aggregate, Branch, Formula, Guard, Input, MethodCall, Node, Range, Rule
from scantling.rulebook.ranges import NAMED_RANGES
from scantling.rulebook.tables import table_branches
from scantling.units import PLAIN, parse_unit

_OTHERWISE = "otherwise"
_OPERATIONS: dict[str, Literal["largest", "least", "sum"]] = {
    "largest_over": "largest",
    "least_over": "least",
    "sum_over": "sum",
    "count_over": "sum",
}
_KEPT_BY_AN_AGGREGATE = ("key", "title", "place", "kind", "unit", "symbol", "id", "clause", "note", "examples", "range")
_Placed = list[tuple[Branch, Place]]


class QuantityCompiler(RuleCompiler):
    """Builds a quantity from its own entry, and from the `alternative` that replaces it in some cases, if one does."""

    entry: QuantityEntry

    def __init__(self, linker: Linker, pack: str, entry: QuantityEntry, alternative: AlternativeEntry | None) -> None:
        self.entry, self._alternative = entry, alternative
        self._replacements = [e for e in alternative.replaces if e.quantity == entry.quantity] if alternative else []
        super().__init__(linker, pack, entry, *entry.cases, *filter(None, [alternative]), *self._replacements)
        with located(entry.at("unit")):
            self._unit = parse_unit(entry.unit)
        self._kind = Kind("choice", choices=tuple(entry.choices)) if entry.choices else number_in(self._unit)
        self._kind = BOOLEAN if entry.type == "boolean" else self._kind
        self._own = {entry.symbol: self._kind} if entry.symbol else {}
        self._over = next((key for key in _OPERATIONS if getattr(entry, key)), None)

    def add(self, key: str) -> Node:
        """Enter the quantity in the graph. One that is gathered over an axis is two nodes."""
        rule, over = self._rule(key), self._over
        self.check_all_used()
        if over is None:
            return self.linker.add(rule)
        if rule.kind.sort != "number":
            raise InputError.at(self.entry.at(over), "only numbers can be gathered over an axis")
        each = self.linker.add(
            replace(rule, key=f"{key}.each", title=f"{rule.title}, each", examples=(), given_by=None)
        )
        aggregate = Aggregate(
            **{name: getattr(rule, name) for name in _KEPT_BY_AN_AGGREGATE},
            given_by=rule.given_by,
            inputs={EACH: each.key} | ({rule.given_by: self.keys[rule.given_by]} if rule.given_by else {}),
            operation=_OPERATIONS[over],
            over=self.linker.axis_keys(self.pack, getattr(self.entry, over), self.entry.at(over)),
        )
        return self.linker.add(aggregate)

    def _rule(self, key: str) -> Rule:
        entry, kind = self.entry, self._kind
        if entry.symbol in self.inputs and (entry.worst or entry.needs or entry.limits or entry.warnings):
            raise InputError.at(entry.at("symbol"), f"'{entry.symbol}' is both this quantity and one of its inputs")
        if entry.bookkeeping and kind.sort == "number":
            raise InputError.at(entry.at("bookkeeping"), "a number cannot be left out of the working")
        if self._replacements and (entry.table or entry.method or self._over):
            raise InputError.at(self._replacements[0].at(), "only a formula or cases can be replaced, and no aggregate")
        common = self.common(key, self._own)
        if entry.given_by:
            self.expression(f"given({entry.given_by})", BOOLEAN, entry.at("given_by"))
            self.expression(entry.given_by, kind, entry.at("given_by"))
        common.update(kind=kind, unit=self._unit, symbol=entry.symbol or "", id=entry.id, range=self._range())
        common.update(given_by=entry.given_by, bookkeeping=entry.bookkeeping)
        worst = self._formula(entry, "worst", self._own)
        if entry.method:
            return self._method(entry.method, common, worst)
        if entry.table:
            placed = table_branches(entry, entry.table, kind, self._unit, self.kinds)
            self.used.update(s for b, _ in placed for part in (b.when, b.formula) if part for s in symbols_in(part))
            table = Formula(**common, branches=(), is_table=True, ties=entry.table.ties)
            self._check_cover(table, [] if table.ties else placed)
            return replace(table, branches=tuple(replace(branch, worst=worst) for branch, _ in placed))
        wanted = BOOLEAN if entry.count_over else kind
        placed = self._cases(entry.cases, wanted) or [
            (Branch(None, self._as_written(entry, wanted), basis=entry.basis, reason=entry.reason), entry.at("formula"))
        ]
        rule = Formula(**common, branches=tuple(branch for branch, _ in placed))
        rule = self._with_alternative(replace(rule, may_have_gaps=self._check_cover(rule, placed)))
        if entry.count_over:
            return self._counting(rule)
        branches = (replace(branch, worst=branch.worst or worst) for branch in rule.branches)
        return replace(rule, branches=tuple(each for branch in branches for each in self.written_out(branch, kind)))

    def _counting(self, rule: Formula) -> Formula:
        """The value 1, which applies where the formula of the case that holds is true."""
        others = [negated(branch.when) for branch in rule.branches if branch.when]
        terms = [joined("and", [*([each.when] if each.when else others), each.formula]) for each in rule.branches]
        with located(self.entry.at("count_over")):
            applies = Guard(
                self.checked(joined("or", terms), BOOLEAN), Note("inapplicable", f"{rule.title}: not counted")
            )
        return replace(
            rule, applies=applies, branches=(Branch(None, Number("1"), basis=rule.basis, reason=rule.reason),)
        )

    def _with_alternative(self, rule: Formula) -> Formula:
        """The rule's own cases where the alternative's condition is false, then those that replace them."""
        if not (alternative := self._alternative):
            return rule
        holds = self.condition(alternative, "when")
        limits = [
            Guard(joined("or", [negated(holds), guard.condition]), guard.note)
            for each in self._replacements
            for guard in self.guards(each.needs, each.limits, self._own)
        ]
        rule = replace(rule, limits=tuple(sorted((*rule.limits, *limits), key=lambda g: g.note.kind != "missing")))
        placed = self._cases(self._replacements, self._kind)
        may_have_gaps = self._check_cover(rule, placed, holds)
        # The standard's number for the quantity is not that of what replaces it.
        own = [replace(branch.only_if(negated(holds)), id=branch.id or rule.id) for branch in rule.branches]
        others = [replace(branch.only_if(holds), clause=branch.clause or alternative.clause) for branch, _ in placed]
        return replace(rule, id="", branches=(*own, *others), may_have_gaps=rule.may_have_gaps or may_have_gaps)

    def _range(self) -> Range | None:
        if (stated := self.entry.range) is None:
            return None
        with located(self.entry.at("range"), "range"):
            if self._kind.sort != "number":
                raise InvalidValue("only a number has one")
            if isinstance(stated, str):
                if stated not in NAMED_RANGES:
                    raise InvalidValue(f"must be {', '.join(NAMED_RANGES)}, or bounds such as {{above: 0, at_most: 1}}")
                return NAMED_RANGES[stated]
            texts = {operator: text for key, operator in BOUNDS.items() if (text := getattr(stated, key))}
            bounds = tuple((operator, self.checked(parse(text), self._kind)) for operator, text in texts.items())
            if not bounds:
                raise InvalidValue(f"needs one of {', '.join(BOUNDS)}")
            if self._over and any(symbols_in(bound) for _, bound in bounds):
                raise InvalidValue("the bounds of a value that is gathered over an axis must be constants")
        return Range(bounds, stated.reason)

    def _formula(self, part: Located, key: str, own: Mapping[str, Kind] | None = None) -> Expression | None:
        if not (text := getattr(part, key)):
            return None
        with located(part.at(key)):
            return self.checked(self._parsed(text, own or {}), self._kind, own)

    def _as_written(self, part: QuantityEntry | CaseEntry, wanted: Kind) -> Expression:
        """Checked with its calls written out, but returned as written, so that each case is still one branch."""
        with located(part.at("formula")):
            expression = self._parsed(part.formula or "", {})
            self.written_out(Branch(None, expression), wanted)
        return expression

    def _parsed(self, text: str, own: Mapping[str, Kind]) -> Expression:
        with located(self.entry.at("constants_in")):
            units = {symbol: parse_unit(unit) for symbol, unit in self.entry.constants_in.items()}
            result = units.pop("result", PLAIN)
            for symbol in units:
                kind_of(Name(symbol), self.kinds)
        return (
            empirical(parse(text), units | dict.fromkeys(own, result), result) if units or result.terms else parse(text)
        )

    def _cases(self, cases: Sequence[CaseEntry], wanted: Kind) -> _Placed:
        placed = []
        for case in cases:
            used, self.used = self.used, set()
            tests = [self.chosen(case.choices, case.at("for"))] if case.choices else []
            tests += [self.condition(case, "when")] if case.when not in ("", _OTHERWISE) else []
            if (case.when == _OTHERWISE and tests) or not (tests or case is cases[-1]):
                raise InputError.at(case.at("when"), f"'{_OTHERWISE}' must be the last case, with no 'for'")
            provenance = case if "basis" in case.model_fields_set else self.entry
            branch = Branch(
                joined("and", tests) if tests else None,
                self._as_written(case, wanted),
                self._formula(case, "worst", self._own),
                case.id,
                case.clause,
                provenance.basis,
                provenance.reason,
                self._formula(case, "other_interpretation") or self._formula(case, "other_reading"),
            )
            placed.append((branch, case.at()))
            for symbol in (self.used & self.inputs.keys()) - self.entry.inputs.keys() - case.inputs.keys():
                raise InputError.at(case.at(), f"'{symbol}' is an input of another case; list it in this one too")
            for symbol in case.inputs.keys() - self.used - used:
                raise InputError.at(case.at("inputs", symbol), f"the input '{symbol}' is never used")
            self.used |= used
        return placed

    def _check_cover(self, rule: Formula, placed: _Placed, *premises: Expression) -> bool:
        """Refuse cases that overlap or leave a gap. True if they may leave one at a rare choice."""
        guards = [guard.condition for guard in (rule.applies, *rule.limits) if guard]
        known = [*premises, *(guard for guard in guards if set(symbols_in(guard)) <= set(self.kinds))]
        conditions = [(branch.when, place) for branch, place in placed if branch.when]
        gaps_allowed = rule.is_table or placed[-1][0].when is None
        usual = [
            Operation("!=", (Name(symbol), Word(choice)))
            for symbol, node in self.inputs.items()
            if isinstance(node, Input) and not gaps_allowed
            for choice in node.field.entry.rare_choices
        ]
        check_cases(conditions, known, self.kinds, gaps_allowed=gaps_allowed or bool(usual))
        if usual:
            check_cases(conditions, [*known, *usual], self.kinds, gaps_allowed=False)
        return bool(usual)

    def _method(self, call: str, common: dict[str, Any], worst: Expression | None) -> MethodCall:
        name, _, result = call.partition(".")
        with located(self.entry.at("method")):
            if (method := find_method(name)) is None:
                raise InvalidValue(f"unknown method '{name}'{suggestion(name, method_names())}")
            if result not in method.results:
                raise InvalidValue(f"write {name}.RESULT{suggestion(result, method.results)}")
            if number_in(method.results[result]) != self._kind:
                raise InvalidValue(f"unit mismatch: {call} gives {number_in(method.results[result])}")
            for parameter, unit in method.parameters.items():
                is_flag = not unit.terms and self.kinds.get(parameter) == BOOLEAN
                self.checked(Name(parameter), BOOLEAN if is_flag else number_in(unit))
        over = self.linker.axis_keys(self.pack, self.entry.over, self.entry.at("over"))
        return MethodCall(**common, method=name, result=result, over=over, worst=worst)
