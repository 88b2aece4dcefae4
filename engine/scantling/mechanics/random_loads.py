"""A linear response to a long-crested sea, and sums over its Rayleigh peaks."""

import numpy as np

from scantling.mechanics.registry import Floats, OutOfRange, function, method

_FREQUENCIES = 2001
_LEAST_ENERGY_COVERED = 0.95
_ENERGY_IGNORED = 1e-4


@method(
    results={"deviation": "Pa/m", "rate": "Hz"},
    numbers={"period": "s", "speed": "m/s", "heading": "rad", "gravity": "m/s^2", "level": "", "shape": ""},
    lists={"frequencies": "rad/s", "amplitudes": "Pa/m"},
)
def response_in_waves(
    period: float,
    speed: float,
    heading: float,
    gravity: float,
    level: float,
    shape: float,
    frequencies: Floats,
    amplitudes: Floats,
) -> dict[str, float]:
    """The standard deviation for a unit significant height, and the rate of up-crossings at the encounter frequency.

    The spectrum is level w_s^4 w^-5 exp(-shape (w_s / w)^4), with w_s = 2 pi / period. A heading of 0 is head seas.
    The response is linear between its points, which must span 95 % of the sea's energy. Beyond them it keeps its
    end values: the short waves hold little energy, but bring many of the cycles.
    """
    order = np.argsort(frequencies)
    frequencies, amplitudes = frequencies[order], amplitudes[order]
    if np.any(np.diff(frequencies) <= 0):
        raise OutOfRange("two points of a response curve have the same frequency")
    significant = 2 * np.pi / period
    below = np.exp(-shape * (significant / frequencies[[0, -1]]) ** 4)
    if below[1] - below[0] < _LEAST_ENERGY_COVERED:
        raise OutOfRange(
            f"a response curve spans under 95 % of the energy of a {period:g} s sea; "
            f"extend it to run from {0.59 * significant:.2f} to {2.1 * significant:.2f} rad/s"
        )
    lowest, highest = significant * (shape / -np.log([_ENERGY_IGNORED, 1 - _ENERGY_IGNORED])) ** 0.25
    grid = np.geomspace(min(lowest, frequencies[0]), max(highest, frequencies[-1]), _FREQUENCIES)
    omega = np.union1d(grid, frequencies)
    waves = level * significant**4 / omega**5 * np.exp(-shape * (significant / omega) ** 4)
    density = waves * np.interp(omega, frequencies, amplitudes) ** 2
    encounter = omega + omega**2 * speed * np.cos(heading) / gravity
    variance, second_moment = (np.trapezoid(density * weight, omega) for weight in (1, encounter**2))
    return {"deviation": np.sqrt(variance), "rate": np.sqrt(second_moment / variance) / (2 * np.pi) if variance else 0}


@function(scale="", upper="", lower="")
def rayleigh_mean_power(scale: Floats, upper: Floats, lower: Floats) -> Floats:
    """The mean of x^upper for x above 1 and x^lower below it, where x exceeds s with the chance exp(-(s / scale)^2)."""
    from scipy.special import gamma, gammainc, gammaincc

    with np.errstate(divide="ignore"):
        knee = 1 / scale**2
    above = scale**upper * gamma(1 + upper / 2) * gammaincc(1 + upper / 2, knee)
    below = scale**lower * gamma(1 + lower / 2) * gammainc(1 + lower / 2, knee)
    return np.asarray(above + below)
