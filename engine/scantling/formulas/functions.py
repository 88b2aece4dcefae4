"""The mathematical functions of the formula language."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

TOLERANCE = 1e-9
_ROUNDING = 1e-15


@dataclass(frozen=True)
class Builtin:
    """`dimension`: plain numbers in and out; alike in and the same out; alike in and plain out; or a square root."""

    compute: Callable[..., Any]
    dimension: Literal["plain", "same", "ratio", "root"] = "plain"
    least_arguments: int = 1
    most_arguments: int = 1


def _exact_at_zeros(function: np.ufunc) -> Callable[..., Any]:
    """A right angle is not exact in radians, so its cosine would be 6e-17, and would be printed as that."""

    def compute(angle: Any) -> Any:
        values = function(angle)
        return np.where(np.abs(values) < _ROUNDING * np.abs(angle), 0.0, values)

    return compute


BUILTINS = {
    "abs": Builtin(np.abs, "same"),
    "min": Builtin(np.minimum, "same", 2, 99),
    "max": Builtin(np.maximum, "same", 2, 99),
    "sqrt": Builtin(np.sqrt, "root"),
    "sign": Builtin(np.sign, "ratio"),
    "sin": Builtin(_exact_at_zeros(np.sin)),
    "cos": Builtin(_exact_at_zeros(np.cos)),
    "tan": Builtin(_exact_at_zeros(np.tan)),
    "asin": Builtin(np.arcsin),
    "acos": Builtin(np.arccos),
    "atan": Builtin(np.arctan),
    "atan2": Builtin(np.arctan2, "ratio", 2, 2),
    "tanh": Builtin(np.tanh),
    "exp": Builtin(np.exp),
    "ln": Builtin(np.log),
    "log10": Builtin(np.log10),
    # A count that is whole but for rounding must not depend on the units in which it was typed.
    "ceil": Builtin(lambda value: np.ceil(value - TOLERANCE * np.abs(value))),
    "floor": Builtin(lambda value: np.floor(value + TOLERANCE * np.abs(value))),
}
