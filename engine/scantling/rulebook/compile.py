"""Turns an entry's formulas and conditions into trees, checked against its inputs."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from scantling.core.located_models import Located
from scantling.core.notes import Note
from scantling.errors import InputError, InvalidValue, Place, located
from scantling.formulas.parse import CONSTANTS, KEYWORDS, parse
from scantling.formulas.render import as_text
from scantling.formulas.tree import Call, Expression, Name, Operation, Word, joined, negated, walk
from scantling.formulas.typecheck import BOOLEAN, Kind, kind_of, require_kind
from scantling.rulebook.calls import expand_calls
from scantling.rulebook.entries import Condition, NeedEntry, RuleEntry
from scantling.rulebook.linker import Linker
from scantling.rulebook.nodes import Branch, Formula, Guard, Input, Node, Pick


class Compiler:
    """The symbols of one entry: what each part of it declares under `inputs`, and which of them have been `used`."""

    def __init__(self, linker: Linker, pack: str, *parts: Located) -> None:
        self.linker, self.pack = linker, pack
        self.inputs: dict[str, Node] = {}
        self._places: dict[str, Place] = {}
        for part in parts:
            for symbol, name in getattr(part, "inputs", {}).items():
                with located(place := part.at("inputs", symbol)):
                    if self.inputs.setdefault(symbol, node := linker.resolve(pack, name)).key != node.key:
                        raise InvalidValue(f"'{symbol}' already means {self.inputs[symbol].name} here")
                self._places.setdefault(symbol, place)
        self.kinds = {symbol: node.kind for symbol, node in self.inputs.items()}
        self.keys = {symbol: node.key for symbol, node in self.inputs.items()}
        self.used: set[str] = set()

    def expression(self, text: str, wanted: Kind, place: Place, own: Mapping[str, Kind] | None = None) -> Expression:
        """`own` holds a quantity's own symbol, where the formula may use that."""
        with located(place):
            return self.checked(parse(text), wanted, own)

    def condition(self, part: Located, key: str, own: Mapping[str, Kind] | None = None) -> Expression:
        return self.expression(getattr(part, key), BOOLEAN, part.at(key), own)

    def add_condition(self, key: str, title: str, place: Place, condition: Expression, symbols: Sequence[str]) -> Node:
        """Enter in the graph a condition that belongs to no rule, such as that of a listing."""
        inputs = {symbol: self.keys[symbol] for symbol in symbols}
        branches = (Branch(None, condition),)
        return self.linker.add(
            Formula(key=key, title=title, place=place, kind=BOOLEAN, inputs=inputs, branches=branches)
        )

    def checked(self, expression: Expression, wanted: Kind, own: Mapping[str, Kind] | None = None) -> Expression:
        first, *others = self.written_out(Branch(None, expression), wanted, own)
        if others:
            raise InvalidValue("only a quantity's own formula may call a quantity that has cases")
        return first.formula

    def written_out(self, branch: Branch, wanted: Kind, own: Mapping[str, Kind] | None = None) -> list[Branch]:
        """The branch with each call replaced by the formula called, or by each of its cases."""
        kinds = {**(own or {}), **self.kinds}
        branches = expand_calls(branch, kinds, partial(self.linker.callee, self.pack))
        for each in branches:
            require_kind(each.formula, wanted, kinds)
            for part in (part for expression in (each.when, each.formula) if expression for part in walk(expression)):
                match part:
                    case Name(symbol):
                        self.used.add(symbol)
                    case Call("given", (Name(symbol),)) if not isinstance(self.inputs.get(symbol), Input | Pick):
                        raise InvalidValue(f"given() asks about an input of the spec, and '{symbol}' is computed")
                    case Call("applies" | "has_value" as question, (Name(symbol),)) if symbol not in self.inputs:
                        raise InvalidValue(f"{question}() asks about one of the inputs, and '{symbol}' is not one")
        return branches

    def check_all_used(self) -> None:
        for symbol, place in self._places.items():
            if symbol in (*KEYWORDS, *CONSTANTS):
                raise InputError.at(place, f"'{symbol}' is a word of the formula language")
            if symbol not in self.used:
                raise InputError.at(place, f"the input '{symbol}' is never used")


class RuleCompiler(Compiler):
    """What quantities and criteria share: where they apply, their needs, limits and warnings."""

    entry: RuleEntry

    def common(self, key: str, own: Mapping[str, Kind], left_out: str = "") -> dict[str, Any]:
        """The fields of a Rule. Where it does not apply, it is listed with the words `left_out`, if there are any."""
        entry, applies = self.entry, None
        if entry.applies:
            condition = self.condition(entry, "applies")
            why = Note("inapplicable", entry.otherwise or f"{entry.title} applies only if {as_text(condition)}")
            # With both texts, evaluation tells the cases that lack an input from the others.
            asks = any(isinstance(part, Call) and part.function == "given" for part in walk(condition))
            applies = Guard(
                condition, Note("omitted", left_out) if left_out and not (entry.otherwise and asks) else why
            )
        warnings = (
            Guard(self.condition(each, "when", own), Note("warning", each.message, is_sensitive=each.sensitive))
            for each in entry.warnings
        )
        return {name: getattr(entry, name) for name in ("title", "clause", "note", "basis", "reason")} | {
            "key": key,
            "place": entry.at(),
            "examples": tuple(entry.examples),
            "inputs": self.keys,
            "applies": applies,
            "limits": tuple(self.guards(entry.needs, entry.limits, own)),
            "warnings": tuple(warnings),
        }

    def guards(self, needs: list[NeedEntry], limits: list[Condition], own: Mapping[str, Kind]) -> Iterator[Guard]:
        """A need whose words name the choice becomes one guard for each choice."""
        named = f"{{{self.entry.by}}}"
        for need in needs:
            condition = self.condition(need, "require", own)
            if stray := re.search(r"\{\w+\}", need.missing.replace(named, "")):
                raise InputError.at(need.at("missing"), f"{stray[0]} is not the symbol under 'by'")
            each_alone = [[choice] for choice in need.choices or self.choices()] if named in need.missing else []
            for group in each_alone or [need.choices]:
                others = [negated(self.chosen(group, need.at("for")))] if group else []
                words = need.missing.replace(named, "".join(group))
                yield Guard(joined("or", [*others, condition]), Note("missing", words))
        for limit in limits:
            yield Guard(self.condition(limit, "require", own), Note("limit", limit.message))

    def choices(self) -> tuple[str, ...]:
        """Those of the symbol under `by`, if there is one."""
        if not (by := self.entry.by):
            return ()
        with located(self.entry.at("by")):
            if (kind := kind_of(Name(by), self.kinds)).sort != "choice":
                raise InvalidValue(f"'by' names a choice, and {by} is {kind}")
        return kind.choices

    def chosen(self, choices: list[str], place: Place) -> Expression:
        """That the symbol under `by` is one of these choices."""
        with located(place):
            if not self.entry.by:
                raise InvalidValue("'for' lists choices of the symbol under 'by', and there is no 'by'")
            for choice in choices:
                require_kind(Word(choice), Kind("choice", choices=self.choices()), {})
        self.used.add(self.entry.by)
        return Operation("in" if choices[1:] else "==", (Name(self.entry.by), *map(Word, choices)))
