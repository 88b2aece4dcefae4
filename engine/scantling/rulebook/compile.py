"""One quantity or criterion, from its entry to a node: formulas parsed, dimensions checked in every branch."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from scantling.core.notes import Note
from scantling.errors import InputError, InvalidValue, Place, located, suggestion
from scantling.formulas.parse import CONSTANTS, KEYWORDS, empirical, parse
from scantling.formulas.render import as_text
from scantling.formulas.tree import ORDERINGS, Call, Expression, Name, Number, Operation, Word, joined, symbols_in, walk
from scantling.formulas.typecheck import BOOLEAN, Kind, kind_of, number_in, require_kind
from scantling.mechanics import find_method, method_names
from scantling.rulebook.calls import Callee, expand_calls
from scantling.rulebook.coverage import check_cases
from scantling.rulebook.entries import CaseEntry, CriterionEntry, NeedEntry, QuantityEntry, RuleEntry
from scantling.rulebook.fields import BOUNDS
from scantling.rulebook.nodes import (
    Branch,
    Criterion,
    Formula,
    Guard,
    Input,
    MethodCall,
    Node,
    Pick,
    Range,
    Rule,
    Subject,
)
from scantling.rulebook.ranges import NAMED_RANGES
from scantling.rulebook.tables import table_branches
from scantling.units import PLAIN, Unit, parse_unit

OTHERWISE = "otherwise"
RESULT = "result"
_UNLISTED = "false"


class Compiler:
    """Checks the formulas of one entry against its inputs."""

    def __init__(self, inputs: Mapping[str, Node], callee: Callee) -> None:
        self.inputs = inputs
        self._callee = callee
        self.kinds = {symbol: node.kind for symbol, node in inputs.items()}
        self.used: set[str] = set()

    def expression(self, text: str, wanted: Kind, place: Place, own: Mapping[str, Kind] | None = None) -> Expression:
        with located(place):
            return self._checked(parse(text), wanted, own)

    def _checked(self, expression: Expression, wanted: Kind, own: Mapping[str, Kind] | None = None) -> Expression:
        first, *others = self._written_out(Branch(None, expression), wanted, own)
        if others:
            raise InvalidValue("only a quantity's own formula may call a quantity that has cases")
        return first.formula

    def _written_out(self, branch: Branch, wanted: Kind, own: Mapping[str, Kind] | None = None) -> list[Branch]:
        kinds = {**(own or {}), **self.kinds}
        branches = expand_calls(branch, kinds, self._callee)
        for each in branches:
            require_kind(each.formula, wanted, kinds)
            for expression in filter(None, (each.when, each.formula)):
                self._read(expression)
        return branches

    def _read(self, expression: Expression) -> None:
        for part in walk(expression):
            match part:
                case Call("given", (Name(symbol),)) if not isinstance(self.inputs.get(symbol), Input | Pick):
                    raise InvalidValue(f"given() asks about an input of the spec, and '{symbol}' is computed")
                case Call("applies" | "has_value" as question, (Name(symbol),)) if symbol not in self.inputs:
                    raise InvalidValue(f"{question}() asks about one of the inputs, and '{symbol}' is not one")
        self.used.update(symbols_in(expression))

    def quantity(self, key: str, entry: QuantityEntry, over: frozenset[str]) -> Rule:
        with located(entry.at("unit")):
            unit = parse_unit(entry.unit)
        kind = Kind("choice", choices=tuple(entry.choices)) if entry.choices else number_in(unit)
        kind = BOOLEAN if entry.type == "boolean" else kind
        if entry.symbol in self.inputs and (entry.worst or entry.needs or entry.limits or entry.warnings):
            raise InputError.at(entry.at("symbol"), f"'{entry.symbol}' is both this quantity and one of its inputs")
        own = {entry.symbol: kind} if entry.symbol else {}
        common = self._common(key, entry, own)
        common.update(
            kind=kind, unit=unit, symbol=entry.symbol or "", id=entry.id, given_by=self._given_by(entry, kind)
        )
        if entry.bookkeeping and kind.sort == "number":
            raise InputError.at(entry.at("bookkeeping"), "a number cannot be left out of the working")
        common.update(bookkeeping=entry.bookkeeping, range=self._range(entry, kind))
        worst = self._formula(entry, entry.worst, kind, entry.at("worst"), own) if entry.worst else None
        rule: Rule
        if entry.method:
            rule = self._method(entry, entry.method, common, over, worst)
        elif entry.count_over:
            rule = self._counted(entry, common)
        else:
            placed = [(replace(b, worst=b.worst or worst), at) for b, at in self._branches(entry, kind, unit, own)]
            ties = entry.table.ties if entry.table else None
            branches = [b for b, _ in placed] if entry.table else self._with_calls_written_out(placed, kind)
            rule = Formula(**common, branches=tuple(branches), is_table=bool(entry.table), ties=ties)
            rule = replace(rule, may_have_gaps=self._check_branches(rule, placed))
        self._check_all_used(entry)
        return rule

    def criterion(
        self, key: str, entry: CriterionEntry, subject: Subject, case_axes: frozenset[str], show: tuple[str, ...]
    ) -> Criterion:
        require = self.expression(entry.require, BOOLEAN, entry.at("require")) if entry.require else self._met(entry)
        demand = capacity = None
        unit, strict = PLAIN, False
        if entry.require and isinstance(require, Operation) and require.operator in ORDERINGS:
            demand, capacity = require.operands if "<" in require.operator else reversed(require.operands)
            unit, strict = self._unit_of(entry, demand, capacity), "=" not in require.operator
        if not symbols_in(require):
            raise InputError.at(entry.at("require"), "a requirement that depends on no input checks nothing")
        criterion = Criterion(
            **self._common(key, entry, {}),
            kind=BOOLEAN,
            unit=unit,
            id=entry.criterion,
            subject=subject,
            require=require,
            demand=demand,
            capacity=capacity,
            strict=strict,
            case_axes=case_axes,
            show=show,
            left_out="" if entry.left_out == _UNLISTED else entry.left_out,
            is_listed_if_left_out=entry.left_out != _UNLISTED,
            is_bound=entry.bound,
        )
        self._check_all_used(entry)
        return criterion

    def _counted(self, entry: QuantityEntry, common: dict[str, Any]) -> Formula:
        """The value 1, which applies where the entry's formula or case is true."""
        placed = self._branches(entry, BOOLEAN, PLAIN, {})
        branches = self._with_calls_written_out(placed, BOOLEAN)
        self._check_branches(Formula(**common, branches=tuple(branches)), placed)
        others = [Operation("not", (branch.when,)) for branch in branches if branch.when]
        terms = [joined("and", [*([each.when] if each.when else others), each.formula]) for each in branches]
        applies = Guard(joined("or", terms), Note("inapplicable", f"{entry.title} does not count it"))
        one = Branch(None, Number("1"), basis=entry.basis, reason=entry.reason)
        return replace(Formula(**common, branches=(one,)), applies=applies)

    def _chosen(self, entry: RuleEntry, part: CaseEntry | NeedEntry, choices: list[str]) -> Expression:
        """That the symbol under the entry's `by` is one of these choices."""
        if not entry.by:
            raise InputError.at(part.at("for"), "'for' lists choices of the symbol under 'by', and there is no 'by'")
        with located(entry.at("by")):
            if (kind := kind_of(Name(entry.by), self.kinds)).sort != "choice":
                raise InvalidValue(f"'by' names a choice, and {entry.by} is {kind}")
        with located(part.at("for")):
            for choice in choices:
                require_kind(Word(choice), kind, {})
            return self._checked(
                Operation("in" if choices[1:] else "==", (Name(entry.by), *map(Word, choices))), BOOLEAN
            )

    def _needs(self, entry: RuleEntry, own: Mapping[str, Kind]) -> Iterator[Guard]:
        """A need whose words name the choice becomes one guard for each choice."""
        named = f"{{{entry.by}}}"
        for need in entry.needs:
            condition = self.expression(need.require, BOOLEAN, need.at("require"), own)
            groups = [need.choices]
            if named in need.missing:
                groups = [[choice] for choice in need.choices or self._choices(entry)] or groups
            if stray := re.search(r"\{\w+\}", need.missing.replace(named, "")):
                raise InputError.at(need.at("missing"), f"{stray[0]} is not the symbol under 'by'")
            for group in groups:
                others = [Operation("not", (self._chosen(entry, need, group),))] if group else []
                words = need.missing.replace(named, "".join(group))
                yield Guard(joined("or", [*others, condition]), Note("missing", words))

    def _choices(self, entry: RuleEntry) -> tuple[str, ...]:
        with located(entry.at("by")):
            return kind_of(Name(entry.by), self.kinds).choices if entry.by else ()

    def _met(self, entry: CriterionEntry) -> Expression:
        """The requirement of a criterion that has only needs: those that it has in every case."""
        choices, asked = set(self._choices(entry)), dict[Expression, set[str]]()
        for need in entry.needs:
            condition = self.expression(need.require, BOOLEAN, need.at("require"))
            asked.setdefault(condition, set()).update(need.choices or choices)
        if not (always := [condition for condition, where in asked.items() if where >= choices]):
            raise InputError.at(entry.at("needs"), f"with no 'require', one need must be asked of every {entry.by}")
        return joined("and", always)

    def _unit_of(self, entry: CriterionEntry, demand: Expression, capacity: Expression) -> Unit:
        kind = kind_of(Operation("+", (demand, capacity)), self.kinds)
        with located(entry.at("unit")):
            units = [self.inputs[symbol].unit for symbol in (*symbols_in(demand), *symbols_in(capacity))]
            for unit in [*units, PLAIN] if entry.unit is None else [parse_unit(entry.unit)]:
                if number_in(unit) == kind:
                    return unit
            raise InvalidValue(f"unit mismatch: give a 'unit' for the two sides, which are {kind}")

    def _common(self, key: str, entry: RuleEntry, own: Mapping[str, Kind]) -> dict[str, Any]:
        applies = None
        if entry.applies:
            condition = self.expression(entry.applies, BOOLEAN, entry.at("applies"))
            why = entry.otherwise or f"{entry.title} applies only if {as_text(condition)}"
            left_out = entry.left_out if isinstance(entry, CriterionEntry) else ""
            # With both texts, evaluation tells the cases that lack an input from the others.
            asks = any(isinstance(part, Call) and part.function == "given" for part in walk(condition))
            left_out = "" if left_out == _UNLISTED or (entry.otherwise and asks) else left_out
            applies = Guard(condition, Note("omitted", left_out) if left_out else Note("inapplicable", why))
        limits = [
            Guard(self.expression(each.require, BOOLEAN, each.at("require"), own), Note("limit", each.message))
            for each in entry.limits
        ]
        return {
            "key": key,
            "title": entry.title,
            "place": entry.at(),
            "clause": entry.clause,
            "note": entry.note,
            "basis": entry.basis,
            "reason": entry.reason,
            "examples": tuple(entry.examples),
            "inputs": {symbol: node.key for symbol, node in self.inputs.items()},
            "applies": applies,
            "limits": (*self._needs(entry, own), *limits),
            "warnings": tuple(
                Guard(
                    self.expression(each.when, BOOLEAN, each.at("when"), own),
                    Note("warning", each.message, is_sensitive=each.sensitive),
                )
                for each in entry.warnings
            ),
        }

    def _range(self, entry: QuantityEntry, kind: Kind) -> Range | None:
        if entry.range is None:
            return None
        with located(entry.at("range"), "range"):
            if kind.sort != "number":
                raise InvalidValue("only a number has one")
            if isinstance(entry.range, str):
                if entry.range not in NAMED_RANGES:
                    raise InvalidValue(f"must be {', '.join(NAMED_RANGES)}, or bounds such as {{above: 0, at_most: 1}}")
                return NAMED_RANGES[entry.range]
            texts = {operator: text for key, operator in BOUNDS.items() if (text := getattr(entry.range, key))}
            bounds = tuple((operator, self._checked(parse(text), kind)) for operator, text in texts.items())
            if not bounds:
                raise InvalidValue(f"needs one of {', '.join(BOUNDS)}")
            is_gathered = entry.largest_over or entry.least_over or entry.sum_over or entry.count_over
            if is_gathered and any(symbols_in(bound) for _, bound in bounds):
                raise InvalidValue("the bounds of a value that is gathered over an axis must be constants")
        return Range(bounds, entry.range.reason)

    def _given_by(self, entry: QuantityEntry, kind: Kind) -> str | None:
        if entry.given_by:
            self.expression(f"given({entry.given_by})", BOOLEAN, entry.at("given_by"))
            self.expression(entry.given_by, kind, entry.at("given_by"))
        return entry.given_by

    def _formula(
        self, entry: QuantityEntry, text: str, kind: Kind, place: Place, own: Mapping[str, Kind] | None = None
    ) -> Expression:
        expression = self._parsed(entry, text, place, bool(own))
        with located(place):
            return self._checked(expression, kind, own)

    def _parsed(self, entry: QuantityEntry, text: str, place: Place, uses_own_symbol: bool = False) -> Expression:
        with located(entry.at("constants_in")):
            units = {symbol: parse_unit(unit) for symbol, unit in entry.constants_in.items()}
            result = units.pop(RESULT, PLAIN)
            for symbol in units:
                kind_of(Name(symbol), self.kinds)
        with located(place):
            expression = parse(text)
            if uses_own_symbol and entry.symbol:
                units[entry.symbol] = result
            return empirical(expression, units, result) if entry.constants_in else expression

    def _case(self, entry: QuantityEntry, text: str, kind: Kind, place: Place) -> Expression:
        """Checked with its calls written out, but returned as written, so that each case is still one branch."""
        expression = self._parsed(entry, text, place)
        with located(place):
            self._written_out(Branch(None, expression), kind)
        return expression

    def _with_calls_written_out(self, placed: list[tuple[Branch, Place]], kind: Kind) -> list[Branch]:
        return [each for branch, _ in placed for each in self._written_out(branch, kind)]

    def _branches(
        self, entry: QuantityEntry, kind: Kind, unit: Unit, own: Mapping[str, Kind]
    ) -> list[tuple[Branch, Place]]:
        if entry.table:
            placed = table_branches(entry, entry.table, kind, unit, self.kinds)
            for branch, _ in placed:
                assert branch.when
                self.used.update(symbols_in(branch.when), symbols_in(branch.formula))
            return placed
        if entry.formula:
            formula = self._case(entry, entry.formula, kind, entry.at("formula"))
            return [(Branch(None, formula, basis=entry.basis, reason=entry.reason), entry.at("formula"))]
        placed = []
        for case in entry.cases:
            if case.when == OTHERWISE and (case is not entry.cases[-1] or case.choices):
                raise InputError.at(case.at("when"), f"'{OTHERWISE}' must be the last case, with no 'for'")
            used, self.used = self.used, set()
            tests = [self._chosen(entry, case, case.choices)] if case.choices else []
            if case.when and case.when != OTHERWISE:
                tests.append(self.expression(case.when, BOOLEAN, case.at("when")))
            other = "other_reading" if case.other_reading else "other_interpretation"
            provenance = case if "basis" in case.model_fields_set else entry
            branch = Branch(
                joined("and", tests) if tests else None,
                self._case(entry, case.formula, kind, case.at("formula")),
                self._formula(entry, case.worst, kind, case.at("worst"), own) if case.worst else None,
                case.id,
                case.clause,
                provenance.basis,
                provenance.reason,
                self._formula(entry, text, kind, case.at(other)) if (text := getattr(case, other)) else None,
            )
            placed.append((branch, case.at()))
            for symbol in (self.used & self.inputs.keys()) - entry.inputs.keys() - case.inputs.keys():
                raise InputError.at(case.at(), f"'{symbol}' is an input of another case; list it in this one too")
            for symbol in case.inputs.keys() - self.used:
                raise InputError.at(case.at("inputs", symbol), f"the input '{symbol}' is never used")
            self.used |= used
        return placed

    def _check_branches(self, rule: Formula, placed: list[tuple[Branch, Place]]) -> bool:
        """True if the cases may leave a gap at a rare choice."""
        if rule.ties:
            return False
        guards = [guard.condition for guard in (rule.applies, *rule.limits) if guard]
        premises = [guard for guard in guards if set(symbols_in(guard)) <= set(self.kinds)]
        conditions = [(branch.when, place) for branch, place in placed if branch.when]
        gaps_allowed = rule.is_table or placed[-1][0].when is None
        usual = [
            Operation("!=", (Name(symbol), Word(choice)))
            for symbol, node in self.inputs.items()
            if isinstance(node, Input) and not gaps_allowed
            for choice in node.field.entry.rare_choices
        ]
        check_cases(conditions, premises, self.kinds, gaps_allowed=gaps_allowed or bool(usual))
        if usual:
            check_cases(conditions, [*premises, *usual], self.kinds, gaps_allowed=False)
        return bool(usual)

    def _method(
        self, entry: QuantityEntry, call: str, common: dict[str, Any], over: frozenset[str], worst: Expression | None
    ) -> MethodCall:
        name, _, result = call.partition(".")
        with located(entry.at("method")):
            method = find_method(name)
            if method is None:
                raise InvalidValue(f"unknown method '{name}'{suggestion(name, method_names())}")
            if result not in method.results:
                raise InvalidValue(f"write {name}.RESULT{suggestion(result, method.results)}")
            if number_in(method.results[result]) != common["kind"]:
                raise InvalidValue(f"unit mismatch: {call} gives {number_in(method.results[result])}")
            for parameter, unit in method.parameters.items():
                is_flag = not unit.terms and self.kinds.get(parameter) == BOOLEAN
                self._checked(Name(parameter), BOOLEAN if is_flag else number_in(unit))
        return MethodCall(**common, method=name, result=result, over=over, worst=worst)

    def _check_all_used(self, entry: RuleEntry) -> None:
        if entry.by and entry.by not in self.used:
            raise InputError.at(entry.at("by"), "no case or need says which of its choices it is 'for'")
        for symbol in self.inputs:
            if symbol in (*KEYWORDS, *CONSTANTS):
                raise InputError.at(entry.at("inputs", symbol), f"'{symbol}' is a word of the formula language")
            if symbol not in self.used:
                raise InputError.at(entry.at("inputs", symbol), f"the input '{symbol}' is never used")
