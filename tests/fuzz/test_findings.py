"""What fuzzing has found, and the fuzzers' own seeds, so that their properties keep working."""

import pytest

from fuzz.properties import TARGETS
from scantling.errors import InvalidValue
from scantling.formulas import typecheck
from scantling.formulas.parse import parse
from scantling.inputs.spec.catalogue import Catalogue
from scantling.inputs.spec.library import Library
from scantling.inputs.spec.value_tree import label_of
from scantling.rulebook.book import load_rulebook
from scantling.units import parse_quantity, parse_unit


def section(name):
    return Library(Catalogue(load_rulebook().schema)).find("section", name)


@pytest.mark.parametrize("target", TARGETS)
def test_the_seeds(target):
    holds, seeds, _ = TARGETS[target]
    for seed in seeds:
        holds(seed)


@pytest.mark.parametrize(("text", "like"), [("10%0", ""), ("5 %2", ""), ("235k^-0", ""), ("2 m0", ""), ("12ft1", "ft")])
def test_a_digit_after_a_unit_is_not_swallowed(text, like):
    with pytest.raises(InvalidValue, match="is not a unit"):
        parse_quantity(text, parse_unit(like))


@pytest.mark.parametrize("name", ['8x4"0# IT', "W8x1 0 I-T", "W8x1-0 I-T", "FB 7x999999999999", "FB 7x0.00000001 in"])
def test_a_name_with_a_slip_is_no_section(name):
    with pytest.raises(InvalidValue, match="unknown section"):
        section(name)


def test_the_same_name_without_the_slip_is_one():
    assert label_of(section("W 8 x 10 I-T"), "") == "W8x10 I-T"


def test_a_choice_among_nothing():
    with pytest.raises(InvalidValue):
        parse("'x' in ()")


@pytest.mark.parametrize(
    "text",
    ["+".join("a" * 150), "-" * 150 + "a", "max(" * 60 + "a" + ", a)" * 60, "(" * 60 + "p" + "==p)" * 60],
    ids=len,
)
def test_each_part_of_a_formula_is_checked_about_once(monkeypatch, text):
    check, calls = typecheck.kind_of, []

    def counted(*arguments):
        calls.append(None)
        assert len(calls) < 2 * len(text)
        return check(*arguments)

    monkeypatch.setattr(typecheck, "kind_of", counted)
    kind = counted(parse(text), {"a": typecheck.Kind("number"), "p": typecheck.BOOLEAN})
    assert kind.sort == ("boolean" if "p" in text else "number")
