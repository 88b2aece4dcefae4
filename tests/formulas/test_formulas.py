import math
import random

import numpy as np
import pytest

from scantling.errors import InvalidValue
from scantling.formulas.evaluate import FixedScope, constant_value, evaluate
from scantling.formulas.parse import empirical, parse
from scantling.formulas.render import as_text
from scantling.formulas.tree import Number, Operation
from scantling.formulas.typecheck import BOOLEAN, Kind, kind_of, number_in
from scantling.units import parse_unit

KINDS = {
    "L": number_in(parse_unit("m")),
    "P": number_in(parse_unit("kN")),
    "n": number_in(parse_unit("")),
    "use": Kind("choice", choices=("office", "store")),
    "wet": BOOLEAN,
}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + 2 * 3", 7),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2^-1", 0.5),
        ("8 / 4 / 2", 1),
        ("12 in / 1 ft", 1),
        ("1 ft^2", 0.3048**2),
        ("(2 ft)^2", 0.6096**2),
        ("5 ft/s * 2 s", 3.048),
        ("sin(30 deg) + cos(pi)", -0.5),
        ("max(1, 3, 2) - min(4, 5)", -1),
        ("ln(exp(2)) + log10(1000)", 5),
        ("atan2(1 m, 1000 mm)", math.pi / 4),
        ("50 %", 0.5),
        ("ceil(0.1 * 3 * 10)", 3),
        ("floor(0.7 / 0.1)", 7),
        ("ceil(3.001)", 4),
    ],
)
def test_value(text, expected):
    assert constant_value(parse(text)) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.75 in >= 19.05 mm", True),
        ("19.05 mm >= 0.75 in", True),
        ("25.4 mm < 1 in", False),
        ("1 in > 25.4 mm", False),
        ("0.1 + 0.2 == 0.3", True),
        ("1.00000001 <= 1", False),
        ("1 != 1.00000001", True),
        ("1 < 2 < 2", False),
        ("1 / 0 > 1e30", True),
        ("not 1 > 2 and (false or true)", True),
        ("'a' in ('a', 'b')", True),
        ("'c' not in ('a', 'b')", True),
    ],
)
def test_decision(text, expected):
    assert constant_value(parse(text)) == expected


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os').getcwd()",
        "L.real",
        "[1, 2][0]",
        "(lambda: 1)()",
        "1 if n else 2",
        "n; n",
        "max(n, key=n)",
        "max(*n)",
        "f'{n}'",
        "n % 2",
        "(n := 2)",
        "(1, 2)",
        "2(n)",
        "n +",
        "",
        "(" * 300 + "1" + ")" * 300,
    ],
)
def test_anything_but_arithmetic_is_refused(text):
    with pytest.raises(InvalidValue):
        kind_of(parse(text), KINDS)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("L + P", "unit mismatch"),
        ("L + 1", "unit mismatch"),
        ("L > 1", "unit mismatch"),
        ("sin(L)", "unit mismatch"),
        ("max(L, P)", "unit mismatch"),
        ("2^L", "unit mismatch"),
        ("L^n", "constant power"),
        ("wet + 1", "where a number is needed"),
        ("wet and n", "unit mismatch"),
        ("use == 'ofice'", "did you mean 'office'"),
        ("use < 'store'", "where a number is needed"),
        ("l * 2", "unknown name 'l'"),
        ("eval(n)", "unknown function"),
        ("sqrt(n, n)", "cannot take 2"),
        ("patch_reaction(L, 0)", "unit mismatch"),
    ],
)
def test_dimension_faults(text, cause):
    with pytest.raises(InvalidValue, match=cause):
        kind_of(parse(text), KINDS)


@pytest.mark.parametrize(
    ("text", "unit"), [("P / L^2", "MPa"), ("sqrt(L * L)", "in"), ("max(0, P)", "kip"), ("P / L^(3/2)", "ksi*in^0.5")]
)
def test_dimension(text, unit):
    assert kind_of(parse(text), KINDS) == number_in(parse_unit(unit))


def test_an_empirical_formula_holds_in_its_own_units():
    formula = empirical(parse("2 * L + 1"), {"L": parse_unit("ft")}, parse_unit("lbf"))
    assert kind_of(formula, KINDS) == KINDS["P"]
    assert evaluate(formula, FixedScope({"L": np.array(3.048)})) == pytest.approx(21 * 4.4482216152605)


def random_tree(chance, depth):
    if depth == 0 or chance.random() < 0.2:
        return Number(chance.choice(["2", "-3", "0.5", "1.5e-1"]), parse_unit(chance.choice(["", "", "ft", "in/s^2"])))
    operator = chance.choice(["+", "-", "*", "/", "^", "negate"])
    left = random_tree(chance, depth - 1)
    right = Number(chance.choice(["2", "-1", "3"])) if operator == "^" else random_tree(chance, depth - 1)
    return Operation(operator, (left,) if operator == "negate" else (left, right))


def test_printed_text_parses_back_to_the_same_value():
    chance = random.Random(1)
    for _ in range(1000):
        tree = random_tree(chance, 4)
        if math.isfinite(value := constant_value(tree)):
            assert constant_value(parse(as_text(tree))) == pytest.approx(value, rel=1e-6, abs=1e-9), as_text(tree)
