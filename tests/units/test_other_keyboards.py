"""Full-width characters, and units from instruments and flight manuals."""

import pytest

from scantling.units import parse_quantity, parse_unit


@pytest.mark.parametrize(
    ("text", "like", "expected"),
    [
        ("１２．５　ｍｍ", "in", 0.0125),
        ("－２０ MPa", "ksi", -20e6),
        ("３／４ in", "mm", 0.01905),
        ("4 MPa*sqrt（m）", "ksi*in^0.5", 4e6),
        ("１．５×１０³ mm", "in", 1.5),
        ("360 cpm", "Hz", 6),
        ("11 bars", "psi", 1.1e6),
        ("1 psig", "bar", 6894.757293),
    ],
)
def test_reads_as_its_plain_form(text, like, expected):
    assert parse_quantity(text, parse_unit(like)) == pytest.approx(expected)
