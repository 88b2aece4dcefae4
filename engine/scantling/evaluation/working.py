"""The working of one case: every step that it took, each after those it used."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from scantling.core.notes import RESTS_ON
from scantling.evaluation.aggregates import gathered_rows
from scantling.evaluation.columns import FIRST_GIVEN, GIVEN_BY_INPUT, INAPPLICABLE, MISSING, Column, at
from scantling.evaluation.equations import equation
from scantling.evaluation.evaluator import Evaluator
from scantling.evaluation.steps import Equation, Step
from scantling.formulas.tree import Expression, Name, symbols_in
from scantling.inputs.spec.value_tree import Datum
from scantling.mechanics import find_method
from scantling.rulebook.fields import STATED
from scantling.rulebook.nodes import EACH, Aggregate, AxisValue, Criterion, Formula, Input, MethodCall, Node, Pick, Rule
from scantling.units import System, display_unit, format_number

# A longer sum or list shows its values; their own working would bury the rest. A sum works out its largest.
MAX_TERMS_WORKED = 12
# Past this many, an aggregate shows only the terms that count most.
MAX_TERMS_LISTED = 45

_Cell = tuple[str, int]
_Details = dict[str, Any]


class Working:
    """Builds the steps of one case from the columns that an evaluator has kept."""

    def __init__(self, evaluator: Evaluator, system: System) -> None:
        self._evaluator = evaluator
        self._cases = evaluator.cases
        self._nodes = evaluator.book.nodes
        self._system = system
        self._steps: dict[_Cell, Step] = {}
        self._calls: dict[object, int] = {}
        self._own_case: dict[str, str] = {}

    def of_quantity(self, node: Node, row: int) -> tuple[Step, ...]:
        self._own_case = self._cases.labels(self._cases.frame(node.axes), row)
        self._add(self._picked((node.key, row)) if isinstance(node, Input) else (node.key, row))
        return tuple(self._steps.values())

    def of_criterion(self, criterion: Criterion, column: Column, row: int, holds: bool | None) -> tuple[Step, ...]:
        """The criterion's own step follows what it needs. Those shown beside it come after, unless they are missing."""
        self._own_case = self._cases.labels(self._cases.frame(criterion.axes), row)
        read = self._read(criterion, column, row)
        for cell in read.values():
            self._add(cell)
        compared = Equation(criterion.require, None)
        if holds is not None:
            compared = self._equation(criterion.require, read, float(holds))
        details = {"kind": "criterion", "equation": compared, "basis": criterion.basis, "reason": criterion.reason}
        self._steps[criterion.key, row] = self._step(criterion, column, row, read, details)
        for key in criterion.show if holds is not None else ():
            cell = self._cell(criterion, key, row)
            if at(self._evaluator.column(cell[0]).states, cell[1]) != MISSING:
                self._add(cell)
        return tuple(self._steps.values())

    def _add(self, start: _Cell) -> None:
        pending = [start]
        while pending:
            key, row = cell = pending[-1]
            node, column = self._nodes[key], self._evaluator.column(key)
            read = self._read(node, column, row)
            needed = [
                each for each in (*read.values(), *self._terms_worked(node, column, row)) if each not in self._steps
            ]
            if cell in self._steps or not needed:
                pending.pop()
                if cell not in self._steps:
                    step = self._step(node, column, row, read, self._details(node, column, row, read))
                    self._steps[cell] = self._without_repeated_arguments(step)
            else:
                pending += reversed(needed)

    def _without_repeated_arguments(self, step: Step) -> Step:
        """A method with many arguments shows them for its first result, and its other results point there."""
        if step.kind != "method" or len(step.terms) <= MAX_TERMS_WORKED:
            return step
        first = self._calls.setdefault((step.source, step.terms), step.number)
        return step if first == step.number else replace(step, terms=(), uses={"<arguments>": first})

    def _cell(self, node: Node, key: str, row: int) -> _Cell:
        """An input's own row for a node's row. A pick stands for what it picked, a worked-out input for its rule."""
        spread = self._cases.spread(self._cases.frame(node.axes), self._nodes[key].axes)
        return self._picked((key, row if spread is None else int(spread[row])))

    def _picked(self, cell: _Cell) -> _Cell:
        node = self._nodes[cell[0]]
        in_force = self._nodes.get(node.key.removesuffix(f".{STATED}"), node)
        # A value that stands as it was stated is one step, under whichever name it is read.
        if in_force is not node and self._picked((in_force.key, cell[1]))[0] == in_force.key:
            return in_force.key, cell[1]
        if isinstance(node, Pick | Input) and node.inputs:
            read = self._read(node, self._evaluator.column(node.key), cell[1])
            return next((each for symbol, each in read.items() if symbol), cell)
        return cell

    def _read(self, node: Node, column: Column, row: int) -> dict[str, _Cell]:
        used = {s: key for s, key in node.inputs.items() if key in column.reads and at(column.reads[key], row)}
        return {symbol: self._cell(node, key, row) for symbol, key in used.items() if not self._is_bookkeeping(key)}

    def _is_bookkeeping(self, key: str) -> bool:
        return isinstance(node := self._nodes[key], Rule) and node.bookkeeping and not self._evaluator.givens_for(node)

    def _value(self, cell: _Cell) -> float:
        return float(at(self._evaluator.column(cell[0]).values, cell[1]))

    def _gathered(self, node: Node, column: Column, row: int) -> Iterator[tuple[str, list[_Cell]]]:
        for symbol, key in node.inputs.items():
            if key in column.gathers and at(column.gathers[key], row):
                own, groups, rows = gathered_rows(node, key, self._cases)
                states = self._evaluator.column(key).states
                items = rows[groups == own[row]].tolist()
                yield symbol, [(key, item) for item in items if at(states, item) != INAPPLICABLE]

    def _terms_worked(self, node: Node, column: Column, row: int) -> list[_Cell]:
        cells = []
        for _, items in self._gathered(node, column, row):
            if isinstance(node, Aggregate) and node.operation != "sum" and items:
                cells.append(self._governing(node, items))
            elif len(items) <= MAX_TERMS_WORKED and not isinstance(self._nodes[items[0][0]] if items else None, Input):
                cells += items
            elif isinstance(node, Aggregate) and items:
                cells.append(max(items, key=lambda item: abs(self._value(item))))
            elif items and self._nodes[key := items[0][0]].axes <= node.axes:
                # A result along a long list shows the working of its own item.
                cells.append(self._cell(node, key, row))
        return [self._picked(cell) for cell in cells]

    def _governing(self, node: Aggregate, items: list[_Cell]) -> _Cell:
        values = np.array([self._value(item) for item in items])
        return items[int(values.argmax() if node.operation == "largest" else values.argmin())]

    def _equation(self, formula: Expression, read: dict[str, _Cell], result: float, size: float = 1.0) -> Equation:
        if math.isnan(result):
            return Equation(formula, None)
        known = {s: (self._nodes[cell[0]], self._value(cell)) for s, cell in read.items() if s in symbols_in(formula)}
        known = {symbol: pair for symbol, pair in known.items() if not math.isnan(pair[1])}
        return equation(formula, known, self._system, result, size)

    def _details(self, node: Node, column: Column, row: int, read: dict[str, _Cell]) -> _Details:
        if isinstance(node, AxisValue):
            return {"kind": "input", "source": "load case", "basis": "given"}
        if isinstance(node, Input):
            return self._input_details(node, column.data[row])
        branch = column.branch_at(row)
        if branch <= FIRST_GIVEN:
            given = self._evaluator.givens_for(node)[FIRST_GIVEN - branch]
            note = given.values[0].note
            return {
                "kind": "given",
                "basis": "given",
                "source": str(given.place),
                "reason": note.reason if note else "",
                "replaced": "" if given.is_argument else self._replaced(node, row),
            }
        if branch == GIVEN_BY_INPUT and isinstance(node, Rule) and node.given_by:
            return {"kind": "given", "basis": "given", "equation": Equation(Name(node.given_by), None)}
        if isinstance(node, Formula):
            return self._formula_details(node, branch, read, float(at(column.values, row)))
        terms = list(self._gathered(node, column, row))
        if isinstance(node, Aggregate):
            items = next((items for _, items in terms), [])
            over = " and ".join(sorted(self._cases.book.axes[key].name for key in node.over))
            return {
                "kind": "aggregate",
                "source": f"{node.operation} over each {over}",
                "terms": self._terms(node, items),
            }
        assert isinstance(node, MethodCall)
        method = find_method(node.method)
        lists = [(symbol, "; ".join(map(self._shown, items))) for symbol, items in terms]
        return {
            "kind": "method",
            "source": f"{node.method}: {method.description.partition(chr(10))[0] if method else ''}",
            "terms": (*((symbol, self._shown(cell)) for symbol, cell in read.items()), *lists),
            "basis": node.basis,
            "reason": node.reason,
        }

    def _replaced(self, node: Node, row: int) -> str:
        value = float(at(self._evaluator.replaced(node).values, row))
        return "no value" if math.isnan(value) else self._text(node, value)

    def _terms(self, node: Aggregate, items: list[_Cell]) -> tuple[tuple[str, str], ...]:
        rest: list[tuple[str, str]] = []
        if len(items) > MAX_TERMS_LISTED:
            values = np.array([self._value(item) for item in items])
            ranks = {"sum": -abs(values), "largest": -values, "least": values}[node.operation]
            # A term that is not known comes first, since it is why the whole is not known.
            first, others = np.split(np.argsort(np.nan_to_num(ranks, nan=-np.inf), kind="stable"), [MAX_TERMS_WORKED])
            value = float(values[others].sum() if node.operation == "sum" else values[others[0]])
            rest = [(f"the {node.operation} of the other {len(others):,}", self._text(self._nodes[items[0][0]], value))]
            items = [items[position] for position in first]
        return (*((", ".join(self._case_of(item).values()), self._shown(item)) for item in items), *rest)

    def _input_details(self, node: Input, datum: object) -> _Details:
        if not isinstance(datum, Datum):
            return {"kind": "input", "basis": "given", "source": node.spec_path}
        in_spec = not datum.source
        note = datum.note
        details: _Details = {"kind": "input", "source": str(datum.place) if in_spec else datum.source}
        details["basis"] = note.kind if note and note.kind != "evidence" else "given" if in_spec else "printed"
        details["reason"] = note.reason if note else ""
        return details | ({"result": datum.typed} if node.kind.sort == "text" else {})

    def _formula_details(self, node: Formula, number: int, read: dict[str, _Cell], value: float) -> _Details:
        details: _Details = {
            "kind": "table" if node.is_table else "formula",
            "basis": node.basis,
            "reason": node.reason,
        }
        if number < 0:
            return details
        branch = node.branches[number]
        size = display_unit(node.unit, self._system).size
        tested = [node.inputs[symbol] for symbol in symbols_in(branch.when)] if branch.when else []
        when = None if any(map(self._is_bookkeeping, tested)) else branch.when
        return details | {
            "id": branch.id or node.id,
            "clause": branch.clause or node.clause,
            "basis": branch.basis,
            "reason": branch.reason,
            "equation": self._equation(branch.formula, read, value, size),
            "condition": when and self._equation(when, read, 1.0),
        }

    def _case_of(self, cell: _Cell) -> dict[str, str]:
        labels = self._cases.labels(self._cases.frame(self._nodes[cell[0]].axes), cell[1])
        axes = self._cases.book.axes
        return {axes[key].name: label for key, label in labels.items() if label and self._own_case.get(key) != label}

    def _shown(self, cell: _Cell) -> str:
        return self._text(self._nodes[cell[0]], self._value(cell))

    def _text(self, node: Node, value: float) -> str:
        text, _, unit = self._result(node, value)
        return f"{text} {unit}".rstrip() if text else "not known"

    def _result(self, node: Node, value: float) -> tuple[str | None, float | None, str]:
        unit = display_unit(node.unit, self._system)
        if math.isnan(value):
            return None, None, str(unit)
        if node.kind.sort != "number":
            return node.kind.word_for(value), None, ""
        return format_number(value / unit.size), value / unit.size, str(unit)

    def _step(self, node: Node, column: Column, row: int, read: dict[str, _Cell], details: _Details) -> Step:
        result, value, unit = self._result(node, float(at(column.values, row)))
        uses = {symbol: self._steps[cell].number for symbol, cell in read.items()}
        terms = self._terms_worked(node, column, row)
        for number, cell in enumerate(terms, start=1):
            uses[EACH if len(terms) == 1 else f"<term {number}>"] = self._steps[cell].number
        own = [note for note, mask in column.notes.items() if at(mask, row)]
        fields: _Details = {
            "number": len(self._steps) + 1,
            "key": node.key,
            "title": node.title,
            "symbol": node.symbol,
            "result": result,
            "value": value,
            "unit": unit,
            "id": node.id,
            "clause": node.clause,
            "note": node.note,
            "uses": uses,
            "case": self._case_of((node.key, row)),
            "remarks": tuple(note for note in own if note.kind == "evidence" or note.kind not in RESTS_ON),
        }
        return Step(**fields | details)
