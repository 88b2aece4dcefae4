"""Every branch of every rule, set in type."""

import html
import re
from dataclasses import replace

import pytest

import scantling
from pdf_support import needs_poppler, words_off_the_page
from scantling.evaluation.equations import equation
from scantling.evaluation.steps import Equation, Step
from scantling.formulas.parse import parse
from scantling.formulas.tree import Name, Number, Word, walk, word_code
from scantling.output.report import typeset
from scantling.output.report.calculation import Calculation
from scantling.output.report.outline import Report
from scantling.output.report.pdf import pdf_of
from scantling.output.report.sections import Section
from scantling.rulebook.book import load_rulebook
from scantling.rulebook.nodes import Criterion, Formula
from scantling.units import display_unit
from support import COTTAGE, TIMBER

BOOK = load_rulebook()


def plain(markup):
    return html.unescape(re.sub("<[^>]*>", "", markup)).replace("\u00a0", " ").replace("\u2009", "")


def branches():
    for rule in (node for node in BOOK.nodes.values() if not node.origin):
        if isinstance(rule, Formula):
            yield from ((rule, each.formula, each.when) for each in rule.branches)
        elif isinstance(rule, Criterion):
            yield rule, rule.require, None


def step_of(number, rule, formula, when):
    """With long numbers in the place of the symbols, as in the widest case that could be met."""
    nodes = {symbol: BOOK.nodes[key] for symbol, key in rule.inputs.items()}
    known = {
        symbol: (
            node,
            word_code(node.kind.choices[0]) if node.kind.choices else 123.45 * display_unit(node.unit, "si").size,
        )
        for symbol, node in nodes.items()
    }
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("scantling.evaluation.equations._MAX_DIGITS", 5)
        patch.setattr("scantling.evaluation.equations.constant_value", lambda _: 0.0)
        worked = equation(formula, known, "si", 1.0)
    shown = {"title": rule.title, "symbol": rule.symbol, "result": "1234.5", "value": 1234.5, "unit": str(rule.unit)}
    return Step(
        number=number, key=rule.key, kind="formula", equation=worked, condition=when and Equation(when, None), **shown
    )


@pytest.fixture(scope="module")
def steps():
    return [step_of(number, *each) for number, each in enumerate(branches(), start=1)]


def working_of(steps):
    return Section("working", "w1", "Branches", "W1", 2, {"working": Calculation().add(steps), "drawings": ()})


def test_every_branch_prints_all_its_symbols_and_numbers(steps):
    report = Report(scantling.check(COTTAGE, rules=TIMBER))
    assert len(steps) > 1000
    for step in steps:
        text = plain(report.render(working_of([step])))
        for expression in filter(None, (step.equation.symbols, step.condition and step.condition.symbols)):
            for part in walk(expression):
                if isinstance(part, Name | Number) or (isinstance(part, Word) and part is not step.equation.symbols):
                    assert plain(typeset.formula(part)) in text, step.key
        lines = plain("".join(typeset.equation_lines(step)))
        assert lines.count("(") == lines.count(")"), step.key


@pytest.mark.sweep
@needs_poppler
def test_the_longest_equations_stay_inside_an_a4_page(steps):
    longest = sorted(steps, key=lambda step: -max(len(plain(line)) for line in typeset.equation_lines(step)))[:30]
    report = Report(scantling.check(COTTAGE, rules=TIMBER), "certificate")
    report.sections[0] = working_of([replace(step, number=number) for number, step in enumerate(longest)])
    assert words_off_the_page(pdf_of(report)) == []


def test_what_is_too_wide_for_a_bar_is_set_so_that_it_can_wrap():
    terms = " + ".join(["a"] * 30)
    assert plain(typeset.formula(parse(f"sqrt({terms})"))) == f"({terms})1/2"
    assert plain(typeset.formula(parse(f"({terms}) / (b * c)"))) == f"({terms})/(b·c)"


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("a - (b - c)", "a − (b − c)"),
        ("(a + b) * c", "(a + b)·c"),
        ("-a^2", "−a2"),
        ("(-a)^2", "(−a)2"),
        ("a / (b * c)", "a/(b·c)"),
        ("(2 m)^2", "(2 m)2"),
        ("sigma_p <= 1e-6 * b''", "σp ≤ 10−6·b″"),
        ("2 * 2.5e7", "2 × 2.5×107"),
    ],
)
def test_brackets_signs_and_greek(formula, printed):
    assert plain(typeset.formula(parse(formula), inline=True)) == printed
