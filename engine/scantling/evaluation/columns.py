"""A node's values over its cases, and why any of them has none."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from scantling.core.notes import Note
from scantling.formulas.evaluate import EVERYWHERE, Mask, Values
from scantling.inputs.spec.value_tree import Value

Index = NDArray[np.intp]
States = NDArray[np.uint8]

# Where two meet the greater wins, so that "does not apply" never hides a missing input.
KNOWN, INAPPLICABLE, MISSING, OUT_OF_RANGE = (np.uint8(state) for state in range(4))
ALL_KNOWN: States = np.asarray(KNOWN)

NO_BRANCH = -1
GIVEN_BY_INPUT = -2
# The n-th value that the user gave for a node is recorded as FIRST_GIVEN - n.
FIRST_GIVEN = -3


@dataclass
class Column:
    """Any array here may have no dimensions, and then holds for every case.

    `reads` says in which cases each input was used, and `gathers` which inputs were used along further axes.
    """

    values: Values
    states: States = field(default_factory=lambda: ALL_KNOWN)
    notes: dict[Note, Mask] = field(default_factory=dict)
    reads: dict[str, Mask] = field(default_factory=dict)
    gathers: dict[str, Mask] = field(default_factory=dict)
    branches: dict[int, Mask] = field(default_factory=dict)
    present: Mask = field(default_factory=lambda: EVERYWHERE)
    data: Sequence[Value | None] = ()

    def branch_at(self, row: int) -> int:
        return next((branch for branch, where in self.branches.items() if at(where, row)), NO_BRANCH)


def take(array: NDArray[Any], index: Index | None) -> NDArray[Any]:
    """An array of one frame, spread over the rows of a larger one."""
    if is_uniform(array):
        return array if array.ndim == 0 else np.asarray(array[0])
    # The rows are known to exist, and numpy is quicker when it need not check that.
    return array if index is None else array.take(index, mode="wrap")


def is_uniform(array: NDArray[Any]) -> bool:
    """True of an array that stores one value for all its rows."""
    return array.size == 1 or (array.size > 0 and array.strides == (0,))


def at(array: NDArray[Any], row: int) -> Any:
    """One row's value as a Python number, even of an array that holds for every case."""
    return (array[row] if array.ndim else array).item()


def full(array: NDArray[Any], size: int) -> NDArray[Any]:
    """A view with a value for each row, which copies nothing."""
    return np.broadcast_to(array, (size,))


def both(first: Mask, second: Mask) -> Mask:
    """`first & second`, sharing an operand where it can, since most masks hold everywhere."""
    if first.ndim == 0:
        return second if first else first
    if second.ndim == 0:
        return first if second else second
    return first & second


def either(first: Mask, second: Mask) -> Mask:
    """`first | second`, sharing an operand where it can."""
    if first.ndim == 0:
        return first if first else second
    if second.ndim == 0:
        return second if second else first
    return first if first is second else first | second


def anywhere(mask: NDArray[Any]) -> bool:
    """`mask.any()`. Most masks have no dimensions, and numpy takes fifty times as long over those."""
    return bool(mask.any() if mask.ndim else mask)


def everywhere(mask: Mask) -> bool:
    """`mask.all()`, as quick as `anywhere`."""
    return bool(mask.all() if mask.ndim else mask)


def choose(mask: Mask, chosen: Values, other: Values) -> Values:
    """`np.where` for floats. That one branches on each row, which is slow where the data decide the case."""
    if not chosen.shape == other.shape == mask.shape != ():
        return np.where(mask, chosen, other)
    bits = chosen.view(np.int64) ^ other.view(np.int64)
    bits *= mask
    bits ^= other.view(np.int64)
    return bits.view(np.float64)


def add_mask(masks: dict[Any, Mask], key: Any, mask: Mask) -> None:
    """Adds cases to those already marked under a key."""
    masks[key] = either(masks[key], mask) if key in masks else mask


def any_in_group(mask: Mask, groups: Index, count: int) -> Mask:
    """For each of `count` groups, whether any of its rows is marked. `groups` gives each row's."""
    found = np.zeros(count, dtype=bool)
    found[groups[full(mask, len(groups))]] = True
    return found
