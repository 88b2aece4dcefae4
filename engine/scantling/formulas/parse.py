"""Text to tree, through a whitelist over Python's `ast`. A formula's text is never run."""

import ast
import re
from collections.abc import Mapping
from functools import lru_cache
from itertools import pairwise

from scantling.errors import InvalidValue
from scantling.formulas.tree import Call, Constant, Expression, Name, Number, Operation, Scaled, Word, rewrite
from scantling.units import Unit, parse_unit

_MAX_TOKENS = 400

SYMBOL = r"[A-Za-z][A-Za-z0-9_]*'*"
KEYWORDS = ("and", "or", "not", "in")
CONSTANTS = ("pi", "true", "false")

# A unit follows its number after one space and has no space in it: 5 ft/s is a speed, 5 ft / s divides by s.
_UNIT_TERM = r"[A-Za-z_]+(?:\^-?\d+(?:\.\d+)?)?"
_TOKEN = re.compile(
    rf"""\s*(?:
        (?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)
            (?:[ ](?!(?:and|or|not)\b)(?P<unit>%|/?{_UNIT_TERM}(?:[*/]{_UNIT_TERM})*))?
        | (?P<symbol>{SYMBOL})
        | (?P<word>'[^']*'|"[^"]*")
        | (?P<sign><=|>=|==|!=|\*\*|[-+*/^<>(),])
    )""",
    re.VERBOSE | re.ASCII,
)
_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "^",
    ast.USub: "negate",
    ast.Not: "not",
    ast.And: "and",
    ast.Or: "or",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
_ALLOWED = "a formula holds only numbers, symbols, arithmetic, comparisons and the listed functions"


@lru_cache(maxsize=8192)
def parse(text: str) -> Expression:
    """The tree of a formula. InvalidValue says what in the text is not allowed."""
    source, leaves = _tokenize(text.strip())
    try:
        body = ast.parse(source, mode="eval").body
    except (SyntaxError, MemoryError, RecursionError):
        raise InvalidValue(f"'{text}' is not a well-formed formula; {_ALLOWED}") from None
    return _convert(body, leaves)


def empirical(expression: Expression, units: Mapping[str, Unit], result: Unit) -> Expression:
    """The formula whose constants hold when its symbols are numbers of `units` and it gives a number of `result`."""

    def strip(part: Expression) -> Expression | None:
        return Scaled((part,), units[part.symbol], True) if isinstance(part, Name) and part.symbol in units else None

    stripped = rewrite(expression, strip)
    return Scaled((stripped,), result, False) if result.terms else stripped


def _tokenize(text: str) -> tuple[str, list[Expression]]:
    """Python source in which every leaf is a numbered placeholder, and the leaves."""
    source: list[str] = []
    leaves: list[Expression] = []
    position = 0
    while position < len(text):
        token = _TOKEN.match(text, position)
        if not token:
            raise InvalidValue(f"'{text[position:].strip()[:20]}' is not allowed; {_ALLOWED}")
        if len(source) == _MAX_TOKENS:
            raise InvalidValue(f"the formula has more than {_MAX_TOKENS} parts; split it into several quantities")
        position = token.end()
        if token["sign"] or token["symbol"] in KEYWORDS:
            source.append((token["sign"] or token["symbol"]).replace("^", "**"))
            continue
        source.append(f"_{len(leaves)}")
        if token["number"]:
            leaves.append(Number(token["number"], parse_unit(token["unit"] or "")))
        elif token["word"]:
            leaves.append(Word(token["word"][1:-1]))
        else:
            leaves.append(Constant(token["symbol"]) if token["symbol"] in CONSTANTS else Name(token["symbol"]))
    return " ".join(source), leaves


def _convert(node: ast.expr, leaves: list[Expression]) -> Expression:
    def parts(*nodes: ast.expr) -> tuple[Expression, ...]:
        return tuple(_convert(each, leaves) for each in nodes)

    match node:
        case ast.Name():
            return leaves[int(node.id[1:])]
        case ast.BinOp() if type(node.op) in _OPERATORS:
            return Operation(_OPERATORS[type(node.op)], parts(node.left, node.right))
        case ast.UnaryOp() if type(node.op) in _OPERATORS:
            return Operation(_OPERATORS[type(node.op)], parts(node.operand))
        case ast.BoolOp():
            return Operation(_OPERATORS[type(node.op)], parts(*node.values))
        case ast.Compare(ops=[ast.In() | ast.NotIn() as operator], comparators=[among]) if getattr(among, "elts", True):
            member = Operation("in", parts(node.left, *(among.elts if isinstance(among, ast.Tuple) else [among])))
            return member if isinstance(operator, ast.In) else Operation("not", (member,))
        case ast.Compare() if all(type(operator) in _OPERATORS for operator in node.ops):
            sides = pairwise(parts(node.left, *node.comparators))
            links = tuple(Operation(_OPERATORS[type(op)], pair) for op, pair in zip(node.ops, sides, strict=True))
            return links[0] if len(links) == 1 else Operation("and", links)
        case ast.Call(func=ast.Name(), keywords=[]) if isinstance(function := _convert(node.func, leaves), Name):
            return Call(function.symbol, parts(*node.args))
    raise InvalidValue(_ALLOWED)
