import pytest

from scantling.evaluation.checks import format_margin


@pytest.mark.parametrize(
    ("margin", "printed"),
    [(0.259, "+0.25"), (0.29, "+0.29"), (0.0, "+0.00"), (0.004, "+0.00"), (-1e-8, "-0.01"), (-0.201, "-0.21")],
)
def test_a_printed_margin_rounds_toward_failure(margin, printed):
    assert format_margin(margin) == printed
