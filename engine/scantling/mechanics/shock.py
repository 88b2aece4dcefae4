"""The response of one mode to a pulse, and values read from a spectrum."""

import numpy as np

from scantling.mechanics.envelopes import read_curve
from scantling.mechanics.registry import Floats, OutOfRange, function, method


@function(cycles="")
def half_sine_response(cycles: Floats) -> Floats:
    """The peak response of an undamped mode to a half-sine pulse, over its static response.

    `cycles` is the pulse's duration over the mode's period.
    """
    # Written with sinc so that resonance, at half a cycle, needs no case of its own.
    afterwards = 2 * np.pi * cycles / (1 + 2 * cycles) * np.abs(np.sinc(cycles - 0.5))
    with np.errstate(all="ignore"):
        ratio = 1 / (2 * cycles)
        crest = np.maximum(np.round((1 + ratio) / (4 * ratio)), 1)
        during = np.where(ratio < 1 - 1e-9, np.sin(2 * np.pi * crest * ratio / (1 + ratio)) / (1 - ratio), 0)
    return np.maximum(during, afterwards)


def _on_log_scales(frequency: float, frequencies: Floats, values: Floats) -> dict[str, float]:
    if not frequencies.min() <= frequency <= frequencies.max():
        raise OutOfRange(f"{frequency:.4g} Hz is beyond the ends of the spectrum")
    return {"value": np.exp(read_curve(np.log(frequency), np.log(frequencies), np.log(values))["value"])}


@method(results={"value": "m/s^2"}, numbers={"frequency": "Hz"}, lists={"frequencies": "Hz", "values": "m/s^2"})
def spectrum_at(frequency: float, frequencies: Floats, values: Floats) -> dict[str, float]:
    """Straight between the points on logarithmic scales, and out of range beyond the ends."""
    return _on_log_scales(frequency, frequencies, values)


@method(results={"value": "m^2/s^3"}, numbers={"frequency": "Hz"}, lists={"frequencies": "Hz", "values": "m^2/s^3"})
def density_at(frequency: float, frequencies: Floats, values: Floats) -> dict[str, float]:
    """Straight between the points on logarithmic scales, and out of range beyond the ends."""
    return _on_log_scales(frequency, frequencies, values)
