import pytest

from scantling.evaluation.examples import all_examples, check_data, run_example
from scantling.rulebook.book import load_rulebook

BOOK = load_rulebook()
EXAMPLES = list(all_examples(BOOK))


@pytest.mark.parametrize(("rule", "example"), EXAMPLES, ids=[f"{rule.key} {each.at()}" for rule, each in EXAMPLES])
def test_example(rule, example):
    outcome = run_example(rule, example, BOOK)
    assert outcome.holds, str(outcome)


def test_every_library_entry_and_default_reads():
    assert check_data(BOOK) > 800
