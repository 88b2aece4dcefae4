import numpy as np
import pytest

from scantling.mechanics.continuous_plate import plate_hogging, plate_sagging


def of(function, *arguments):
    return function(*(np.array([float(each)]) for each in arguments))[0]


@pytest.mark.parametrize("length", [3, 5])
@pytest.mark.parametrize("width", [0.1, 0.5, 1])
def test_a_long_patch_bends_the_plate_as_a_continuous_strip(length, width):
    q_1_2 = 0.1708 - 0.125 * width + 0.0264 * width**2
    assert of(plate_sagging, length, width) * length == pytest.approx(q_1_2, rel=0.02)


def test_two_loaded_panels_hog_as_a_continuous_strip():
    assert of(plate_hogging, 3, 1, 1) * 3 == pytest.approx(1 / (6 + 2 * 3**0.5), rel=0.02)


def test_small_patches_close_to_a_stiffener_see_a_clamped_edge():
    """A point load near a clamped edge gives P / pi there, and a line load the mean of P cos^2 / pi."""
    length, distance = 0.05, 0.05
    spread = 2 * distance / length * np.arctan(length / (2 * distance))
    assert of(plate_hogging, length, 0.01, 2 * distance) == pytest.approx(spread / np.pi, rel=0.04)
