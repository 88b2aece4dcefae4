"""The small terms of the closed forms, which the leading ones hide on a real ship.

With small angles, and either roll or else pitch and yaw standing still, one term leads and its bound is the exact peak.
"""

import itertools

import numpy as np
import pytest

from rigid_body import DIRECTIONS, ORDERS, derivatives, turned
from scantling.errors import Place
from scantling.evaluation.calculation import calculate
from scantling.rulebook.book import load_rulebook

# Not zero, because the velocities of heave and surge are divided by their frequency.
FREQUENCY, STILL = 2, 1e-12
PHASES = np.linspace(0, 2 * np.pi, 361)
# Roll, pitch and yaw in radians, then the circular frequencies of roll and of the other two.
MOTIONS = {
    "roll": (0.004, 0, 0, FREQUENCY, STILL),
    "pitch": (0, 0.004, 0, STILL, FREQUENCY),
    "yaw": (0, 0, 0.004, STILL, FREQUENCY),
    "pitch and yaw": (0, 0.004, 0.003, STILL, FREQUENCY),
    "roll at a steady trim": (0.004, 0.003, 0, FREQUENCY, STILL),
    "roll at a steady yaw": (0.004, 0, 0.003, FREQUENCY, STILL),
    "a slight roll at a steady trim and yaw": (1e-6, 0.03, 0.03, FREQUENCY, STILL),
    "pitch at a steady heel": (0.004, 0.003, 0, STILL, FREQUENCY),
    "yaw at a steady heel": (0.004, 0, 0.003, STILL, FREQUENCY),
}


def exact(point, roll, pitch, yaw, roll_frequency, pitch_frequency):
    """The peak of each component of velocity, acceleration and jerk."""

    def wave(frequency, t):
        return np.cos(frequency * t + PHASES * (frequency > STILL))

    def position(t):
        x, y, z = point
        y, z = turned(y, z, roll * wave(roll_frequency, t))
        x, z = turned(x, z, pitch * wave(pitch_frequency, t))
        return np.array([*turned(x, y, yaw * wave(pitch_frequency, t)), z])

    rates = derivatives(lambda t: position(t) - position(0), 0.1 / FREQUENCY)
    return np.abs(rates[1:]).max(axis=2).ravel()


def closed_forms(point, *motion):
    book = load_rulebook()
    texts = [*(f"{each} m" for each in point), *(f"{each} rad" for each in motion[:3])]
    texts += [*(f"{each} rad/s" for each in motion[3:]), "0 g", "0 g"]
    given = dict(zip(("X", "Y", "Z", "phi", "theta", "psi", "omega_r", "omega_p", "s", "h"), texts, strict=True))
    for order, direction in itertools.product(ORDERS[1:], DIRECTIONS):
        node = book.find(f"ship-motion/{direction}_{order}")
        yield calculate(node, {each: [given[each]] for each in node.inputs}, book, Place("test")).values[0]


@pytest.mark.parametrize("point", [(100, 0, 0), (0, 100, 0), (0, 0, 100)], ids=list("XYZ"))
@pytest.mark.parametrize("motion", MOTIONS)
def test_a_term_that_leads_is_the_exact_peak(motion, point):
    expected = exact(point, *MOTIONS[motion])
    assert list(closed_forms(point, *MOTIONS[motion])) == pytest.approx(list(expected), rel=0.01, abs=1e-9)


@pytest.mark.parametrize(
    ("roll", "pitch", "verdict"), [(45, 15, None), (45.1, 15, "out-of-range"), (45, 15.1, "out-of-range")]
)
def test_the_closed_forms_end_where_their_bound_has_been_tested(roll, pitch, verdict):
    book = load_rulebook()
    given = {"phi": [f"{roll} deg"], "theta": [f"{pitch} deg"]} | {each: ["10 ft"] for each in "XYZ"}
    assert calculate(book.find("ship-motion/transverse_displacement"), given, book, Place("test")).verdict == verdict
