"""Two wheels over one on the oiler's deck, against CalculiX shell models that were made apart from the referee's."""

from dataclasses import replace

import pytest

from validation.shells.decks import OILER, Gear
from validation.shells.product import Landing

CASE = {"gear": "main", "orientation": "longitudinal"}


@pytest.mark.parametrize(
    ("width", "spacing", "in_plating", "in_stiffener"),
    [
        (0.18, 0.25, 1.36, 1.91),
        (0.18, 0.417, 1.10, 1.78),
        (0.18, 0.70, 1.07, 1.50),
        (0.18, 1.00, 0.92, 1.15),
        (0.30, 0.567, 1.25, 1.66),
        (0.45, 0.70, 1.40, 1.54),
    ],
)
def test_the_worst_of_figures_11_and_14_covers_the_shells(width, spacing, in_plating, in_stiffener):
    # Under such loads the deck's own weight is nothing, and the stiffener's shear is in proportion to Figure 14.
    gears = Gear(1000, 10.9, 30 * width, None), Gear(2000, 10.9, 30 * width, 30 * spacing)
    one, two = (Landing(replace(OILER, main=gear, beam=None)) for gear in gears)
    plating, stiffener = (two.stress(rule, **CASE) / one.stress(rule, worst=False, **CASE) for rule in ("T-4", "U-4"))
    assert in_plating <= plating <= 1.25 * in_plating
    assert in_stiffener <= stiffener <= 1.1 * in_stiffener
