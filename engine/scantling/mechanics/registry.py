"""How a numerical method declares itself. Arguments and results are numbers of the declared units."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from inspect import getdoc
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from scantling.units import Unit, parse_unit

# One number for each case, or for each item of a list.
Floats = NDArray[np.float64]
_Compute = TypeVar("_Compute", bound=Callable[..., Any])


class OutOfRange(Exception):
    """Raised by a method for arguments that it cannot treat. The message names the limit."""


@dataclass(frozen=True)
class Function:
    """Works on whole columns, and is called inside a formula. NaN marks a case outside its range."""

    compute: Callable[..., Any]
    parameters: Mapping[str, Unit]
    result: Unit

    @property
    def description(self) -> str:
        return getdoc(self.compute) or ""

    def on_cases(self, arguments: Sequence[NDArray[Any]], where: NDArray[np.bool_]) -> Floats:
        """Computed only for the wanted cases whose arguments are all numbers."""
        if where.size > 1 and where.any() and all(each.size == 1 or each.strides == (0,) for each in arguments):
            # Every case has the same arguments.
            return self.on_cases([each.flat[:1] for each in arguments], np.ones(1, bool)).reshape(())
        wanted, *columns = np.broadcast_arrays(where, *arguments)
        for column in columns:
            wanted = wanted & np.isfinite(column)
        values = np.full(wanted.shape, np.nan)
        if wanted.any():
            units = self.parameters.values()
            scaled = [column[wanted] / unit.size for column, unit in zip(columns, units, strict=True)]
            values[wanted] = self.compute(*scaled) * self.result.size
        return values


@dataclass(frozen=True)
class Method:
    """Works on one case at a time, may take lists, and returns several named results. A rule names it in `method`.

    A parameter in `lists` gets an array. A result in `along` is an array as long as the list parameter it names.
    """

    compute: Callable[..., Mapping[str, Any]]
    parameters: Mapping[str, Unit]
    results: Mapping[str, Unit]
    lists: frozenset[str]
    along: Mapping[str, str]

    @property
    def description(self) -> str:
        return getdoc(self.compute) or ""


# What has been declared so far, by name. Importing a module declares its own.
FUNCTIONS: dict[str, Function] = {}
METHODS: dict[str, Method] = {}


def _units(spellings: Mapping[str, str]) -> dict[str, Unit]:
    return {name: parse_unit(spelling) for name, spelling in spellings.items()}


def function(result: str = "", **parameters: str) -> Callable[[_Compute], _Compute]:
    """Declare a Function: the result's unit, then each parameter's in order. "" is a plain number."""

    def register(compute: _Compute) -> _Compute:
        FUNCTIONS[compute.__name__] = Function(compute, _units(parameters), parse_unit(result))
        return compute

    return register


def method(
    *,
    results: Mapping[str, str],
    numbers: Mapping[str, str] | None = None,
    lists: Mapping[str, str] | None = None,
    along: Mapping[str, str] | None = None,
) -> Callable[[_Compute], _Compute]:
    """Declare a Method by the units of its results, its single-number parameters and its list parameters."""

    def register(compute: _Compute) -> _Compute:
        parameters = _units({**(numbers or {}), **(lists or {})})
        METHODS[compute.__name__] = Method(compute, parameters, _units(results), frozenset(lists or ()), along or {})
        return compute

    return register
