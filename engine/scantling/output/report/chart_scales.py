"""An axis of a chart: its range, and round numbers to mark it with."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

_MAX_DECADES_MARKED, _MAX_DECADES_RULED = 8, 4


@dataclass(frozen=True)
class Scale:
    """`ticks` are numbered, and `rules` only drawn."""

    low: float
    high: float
    ticks: tuple[float, ...]
    rules: tuple[float, ...] = ()
    is_log: bool = False

    def share(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 1."""
        if self.is_log:
            return (math.log(value) - math.log(self.low)) / (math.log(self.high) - math.log(self.low))
        return (value - self.low) / (self.high - self.low)

    def text(self, tick: float) -> str:
        if self.is_log and not 0.01 <= tick <= 1000:
            return f"1e{round(math.log10(tick))}"
        mantissa, _, exponent = f"{tick + 0.0:.{10 if abs(tick) < 1e6 else 6}g}".partition("e")
        return f"{mantissa}e{int(exponent)}" if exponent else mantissa


def log_scale(values: Sequence[float]) -> Scale:
    """Whole decades that hold all the values, which must be positive."""
    first = math.floor(math.log10(min(values)))
    last = max(first + 1, math.ceil(math.log10(max(values))))
    stride = math.ceil((last - first) / _MAX_DECADES_MARKED)
    ticks = tuple(10.0**power for power in range(first, last + stride, stride))
    rules = tuple(n * tick for tick in ticks[:-1] for n in range(2, 10)) if last - first <= _MAX_DECADES_RULED else ()
    return Scale(ticks[0], ticks[-1], ticks, rules, is_log=True)


def linear_scale(values: Sequence[float], intervals: int = 5, from_zero: bool = False, tight: bool = False) -> Scale:
    """A `tight` scale ends where the values do; any other at the round numbers beyond."""
    low, high = min(values), max(values)
    size = max(abs(low), abs(high))
    is_flat = high - low <= 1e-9 * size
    # An axis that starts a little above zero exaggerates differences for no gain in detail.
    if from_zero or is_flat or (high - low > 0.6 * size and not tight):
        low, high = min(low, 0), max(high, 0) if size else 1
    decade = 10.0 ** math.floor(math.log10((high - low) / intervals))
    step = next(decade * each for each in (1, 2, 5, 10) if decade * each * (intervals + 1) >= high - low)
    if not is_flat and all(float(value).is_integer() for value in values):
        step = max(step, 1)
    if not tight or is_flat:
        low, high = step * math.floor(low / step + 1e-9), step * math.ceil(high / step - 1e-9)
    numbers = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    return Scale(low, high, tuple(step * n for n in numbers))
