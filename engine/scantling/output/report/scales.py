"""An axis of a chart: its range, and round numbers to mark it with."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

_MOST_DECADES_MARKED = 8


@dataclass(frozen=True)
class Scale:
    ticks: tuple[float, ...]
    is_log: bool = False

    def share(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 1."""
        low, high = self.ticks[0], self.ticks[-1]
        if self.is_log:
            return (math.log(value) - math.log(low)) / (math.log(high) - math.log(low))
        return (value - low) / (high - low)

    def text(self, tick: float) -> str:
        return f"1e{round(math.log10(tick))}" if self.is_log and not 0.01 <= tick <= 1000 else _digits(tick)


def scale_for(values: Sequence[float], is_log: bool = False, from_zero: bool = False, intervals: int = 5) -> Scale:
    low, high = min(values), max(values)
    if is_log:
        first, last = math.ceil(math.log10(low)) - 1, math.ceil(math.log10(high))
        stride = math.ceil((last - first) / _MOST_DECADES_MARKED)
        return Scale(tuple(10.0**power for power in range(first, last + stride, stride)), is_log=True)
    # An axis that starts a little above zero exaggerates differences for no gain in detail.
    if from_zero or high - low > 0.6 * max(abs(low), abs(high)):
        low, high = min(low, 0), max(high, 0)
    if high - low <= 1e-9 * max(abs(low), abs(high)):
        low, high = min(low, 0), max(high, 0) if low else 1
    decade = 10.0 ** math.floor(math.log10((high - low) / intervals))
    step = next(decade * each for each in (1, 2, 5, 10) if decade * each * (intervals + 1) >= high - low)
    return Scale(tuple(step * n for n in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)))


def _digits(tick: float) -> str:
    mantissa, _, exponent = f"{tick + 0.0:.{10 if abs(tick) < 1e6 else 6}g}".partition("e")
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa
