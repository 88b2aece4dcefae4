"""A printed equation, worked again by pint and Python's own arithmetic, gives the printed result."""

import math
import re

import numpy as np
import pint
import pytest

import scantling
from random_decks import random_deck
from scantling.formulas.render import as_text
from scantling.mechanics import find_function, function_names
from support import SPECS

UNITS = pint.UnitRegistry()
UNITS.define("psf = lbf / ft ** 2")
SPELT = {"in": "inch", "g": "standard_gravity", "LT": "force_long_ton", "h": "hour", "knots": "knot", "%": "percent"}
TERM = r"[A-Za-z_]+(?:\^-?[\d.]+)?"
QUANTITY = re.compile(rf"(?<![\w.])([\d.]+(?:e[+-]?\d+)?)(?: (%|/?{TERM}(?:[*/]{TERM})*))?")


def unit(text):
    spelt = re.sub(r"[A-Za-z_%]+", lambda name: SPELT.get(name[0], name[0]), text or "")
    return UNITS.Quantity(1.0, "1" + spelt if spelt.startswith("/") else spelt).to_base_units().magnitude


def numerical(name):
    function = find_function(name)
    return lambda *arguments: function.on_cases([np.array([float(each)]) for each in arguments], np.array(True))[0]


NAMES = {name: getattr(math, name) for name in "sqrt sin cos tan asin acos atan atan2 tanh exp log10 pi".split()}  # noqa: SIM905
NAMES |= {"abs": abs, "min": min, "max": max, "ln": math.log, "sign": np.sign, "true": 1, "false": 0}
NAMES |= {"ceil": lambda x: math.ceil(x - 1e-9), "floor": lambda x: math.floor(x + 1e-9)}
NAMES |= {name: numerical(name) for name in function_names()}


def worked_again(text):
    source = QUANTITY.sub(lambda match: f"({float(match[1]) * unit(match[2])!r})", text).replace("^", "**")
    return eval(source, {"__builtins__": {}}, NAMES)


def assert_equations_hold(result, checks):
    steps = {
        (as_text(step.equation.numbers), step.result, step.unit)
        for check in checks
        for step in result.working(check)
        if step.value is not None and step.equation and step.equation.numbers
    }
    assert steps
    for text, printed, printed_unit in steps:
        expected = float(printed)
        # Half of the fourth significant digit, which is the last that is printed.
        rounding = 0.5001 * 10 ** (math.floor(math.log10(abs(expected))) - 3) if expected else 1e-6
        assert abs(worked_again(text) / unit(printed_unit) - expected) <= rounding, f"{text} = {printed} {printed_unit}"


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(6))
def test_random_decks(seed):
    result = scantling.check(random_deck(seed, "si" if seed % 2 else "us", sea=1.5))
    assert_equations_hold(result, [*result.checks, *list(result.all_checks())[seed::97]])


@pytest.mark.sweep
@pytest.mark.parametrize("spec", sorted(SPECS.glob("*.yaml")), ids=lambda path: path.stem)
def test_example_specs(spec):
    result = scantling.check(spec)
    assert_equations_hold(result, {check.rule: check for check in result.checks if check.margin is not None}.values())
