"""Turns a table into cases, one for each cell or interpolated segment, so that it is checked and printed like them."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import pairwise

from scantling.core.located_models import validate
from scantling.core.yaml_tree import Items, Pairs, Tree
from scantling.errors import InputError, InvalidValue, Place, located
from scantling.formulas.evaluate import constant_value
from scantling.formulas.parse import parse
from scantling.formulas.tree import Expression, Name, Number, Operation, Word, rewrite
from scantling.formulas.typecheck import BOOLEAN, Kind, require_kind
from scantling.rulebook.entries import CellEntry, QuantityEntry, TableEntry
from scantling.rulebook.nodes import Branch
from scantling.units import Unit

_LINE = parse("y1 + (y2 - y1) * (x - x1) / (x2 - x1)")


@dataclass(frozen=True)
class _Cell:
    tests: tuple[Expression, ...]
    position: Expression | None
    branch: Branch
    place: Place


def table_branches(
    quantity: QuantityEntry, table: TableEntry, kind: Kind, unit: Unit, kinds: Mapping[str, Kind]
) -> list[tuple[Branch, Place]]:
    """Each branch, with the place of its row."""
    if table.interpolate and table.interpolate not in table.keys:
        raise InputError.at(table.at("interpolate"), f"'{table.interpolate}' is not one of the table's keys")
    cells = list(_cells(quantity, table, kind, unit, kinds))
    if not table.interpolate:
        return [(replace(cell.branch, when=_all(cell.tests)), cell.place) for cell in cells]
    curves: dict[tuple[Expression, ...], list[_Cell]] = defaultdict(list)
    for cell in cells:
        curves[cell.tests].append(cell)
    return [segment for points in curves.values() for segment in _segments(Name(table.interpolate), points)]


def _all(tests: tuple[Expression, ...]) -> Expression:
    return tests[0] if len(tests) == 1 else Operation("and", tests)


def _cells(
    quantity: QuantityEntry, table: TableEntry, kind: Kind, unit: Unit, kinds: Mapping[str, Kind]
) -> Iterator[_Cell]:
    with located(table.at("across")):
        columns: list[tuple[Expression, ...]] = [
            (_test(symbol, heading, kinds),) for symbol, headings in table.across.items() for heading in headings
        ] or [()]
    row: Items
    for row in table.raw["rows"]:
        with located(row.place):
            if len(row) != len(table.keys) + len(columns):
                raise InvalidValue(f"this row has {len(row)} cells, not {len(table.keys) + len(columns)}")
            keys = {symbol: _texts(cell) for symbol, cell in zip(table.keys, row, strict=False)}
            position = None
            if table.interpolate:
                position = parse(" ".join(keys.pop(table.interpolate)))
                require_kind(Operation("<", (Name(table.interpolate), position)), BOOLEAN, kinds)
                require_kind(position, kinds[table.interpolate], {})
            tests = tuple(_test(symbol, texts, kinds) for symbol, texts in keys.items())
            for column, cell in zip(columns, row[len(table.keys) :], strict=True):
                branch = _value(cell, quantity, kind, unit)
                require_kind(branch.formula, kind, kinds)
                yield _Cell(tests + column, position, branch, row.place)


def _texts(cell: Tree) -> list[str]:
    texts = list(cell) if isinstance(cell, Items) else [cell]
    if not texts or not all(isinstance(text, str) for text in texts):
        raise InvalidValue("a key is one value, a band such as 1 .. 5, or a list of those")
    return list(map(str, texts))


def _test(symbol: str, texts: list[str], kinds: Mapping[str, Kind]) -> Expression:
    options: list[Expression] = []
    for text in texts:
        low, band, high = (part.strip() for part in text.partition(".."))
        if symbol in kinds and kinds[symbol].sort == "choice":
            options.append(Operation("==", (Name(symbol), Word(text))))
        elif band:
            options.append(parse(" <= ".join(part for part in (low, symbol, high) if part)))
        else:
            options.append(parse(f"{symbol} == {text}"))
        require_kind(options[-1], BOOLEAN, kinds)
    return options[0] if len(options) == 1 else Operation("or", tuple(options))


def _value(cell: Tree, quantity: QuantityEntry, kind: Kind, unit: Unit) -> Branch:
    """A bare number is in the quantity's unit. A cell written as a mapping has a basis of its own."""
    own = validate(CellEntry, cell) if isinstance(cell, Pairs) else None
    text = own.value if own else " ".join(_texts(cell))
    formula = Word(text) if kind.sort == "choice" else parse(text)
    match formula:
        case Number(digits) if not formula.unit.terms:
            formula = Number(digits, unit)
        case Operation("negate", (Number(digits) as number,)) if not number.unit.terms:
            formula = Number(f"-{digits}", unit)
    return Branch(None, formula, basis=(own or quantity).basis, reason=(own or quantity).reason)


def _segments(x: Name, points: list[_Cell]) -> Iterator[tuple[Branch, Place]]:
    if len(points) < 2:
        raise InputError.at(points[0].place, "interpolation needs two rows or more")
    for low, high in pairwise(points):
        assert low.position and high.position
        if constant_value(high.position) <= constant_value(low.position):
            raise InputError.at(high.place, f"the rows must rise in {x.symbol}")
        ends: dict[Expression, Expression] = {
            Name("x"): x,
            Name("x1"): low.position,
            Name("x2"): high.position,
            Name("y1"): low.branch.formula,
            Name("y2"): high.branch.formula,
        }
        within = (
            Operation("<=", (low.position, x)),
            Operation("<=" if high is points[-1] else "<", (x, high.position)),
        )
        weaker = high.branch if low.branch.basis == "printed" else low.branch
        yield replace(weaker, when=_all(low.tests + within), formula=rewrite(_LINE, ends.get)), high.place
