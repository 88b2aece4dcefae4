"""Panels and built-up foil sections against CalculiX shells. `pytest -s -m sweep` prints how safe each result is."""

import pytest

from validation.shells import calculix, foil_sections, hull_findings
from validation.shells.hull_panels import random_panel

pytestmark = [pytest.mark.skipif(not calculix.AVAILABLE, reason="CalculiX is not installed"), pytest.mark.sweep]
# The last are those that came nearest to the unsafe side among the first forty.
PANELS = [*range(12), 16, 22, 24, 27, 29, 32]
LENSES = [0, 1, 2, 3, 4, 11]


def assert_safe(findings):
    print(*(f"\n{each.topic}, {each.shape}, {each.detail}: {each.ratio:.2f}" for each in findings))
    assert findings
    assert [each for each in findings if each.unsafe] == []


@pytest.mark.parametrize("seed", PANELS)
def test_a_panel_under_pressure(seed):
    assert_safe(hull_findings.pressure_findings(random_panel(seed)))


@pytest.mark.parametrize("seed", PANELS)
def test_the_buckling_of_a_panel(seed):
    assert_safe(hull_findings.buckling_findings(random_panel(seed)))


@pytest.mark.parametrize("seed", LENSES)
def test_the_stresses_in_a_foil_section(seed):
    assert_safe(foil_sections.stress_findings(foil_sections.random_lens(seed)))


@pytest.mark.parametrize("seed", LENSES)
def test_the_buckling_of_a_foil_section(seed):
    assert_safe(foil_sections.buckling_findings(foil_sections.random_lens(seed)))
