"""A wrong constant or a swapped case shows only in an example, so each rule of this pack that has either has one."""

from scantling.formulas.tree import Number, walk
from scantling.rulebook.book import load_rulebook
from scantling.rulebook.nodes import EACH, Aggregate, Criterion, Formula


def has_constant_or_branch(rule, book):
    rule = book.nodes[rule.inputs[EACH]] if isinstance(rule, Aggregate) else rule
    if isinstance(rule, Formula) and len(rule.branches) > 1:
        return True
    formulas = [each.formula for each in rule.branches] if isinstance(rule, Formula) else []
    formulas += [rule.require] if isinstance(rule, Criterion) else []
    # A count is a sum of ones.
    constants = [part for each in formulas for part in walk(each) if isinstance(part, Number) and part.value]
    return bool(constants) and not (rule.applies and formulas == [Number("1")])


def rules_without_an_example():
    book = load_rulebook()
    rules = (rule for rule in book.declared_rules() if rule.pack == "hydrofoil")
    return [rule for rule in rules if not rule.examples and has_constant_or_branch(rule, book)]


def test_each_rule_with_a_constant_or_a_branch_has_an_example():
    assert [f"{rule.place}: {rule.name}" for rule in rules_without_an_example()] == []
