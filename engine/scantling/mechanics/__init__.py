"""Numerical methods that are no one-line formula. Each is pure, declares its units, and is called by name from rules.

A module is imported when a rule first calls into it, and imports scipy inside the function that needs it.
"""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from scantling.core.cache import cached
from scantling.mechanics.registry import FUNCTIONS, METHODS, Function, Method


def _import_all() -> dict[str, str]:
    for module in iter_modules(__path__):
        import_module(f"{__name__}.{module.name}")
    functions = {name: each.compute.__module__ for name, each in FUNCTIONS.items()}
    return functions | {name: each.compute.__module__ for name, each in METHODS.items()}


@cache
def _modules() -> dict[str, str]:
    """The module that declares each name."""
    return cached("methods", _import_all)


def _import_for(name: str) -> None:
    if name not in FUNCTIONS and name not in METHODS and name in _modules():
        import_module(_modules()[name])
        if name not in FUNCTIONS and name not in METHODS:
            # One module's code may be declared under a name by another.
            _import_all()


def find_function(name: str) -> Function | None:
    """What a formula calls by this name. Its module is imported if need be."""
    _import_for(name)
    return FUNCTIONS.get(name)


def find_method(name: str) -> Method | None:
    """What a rule's `method` names. Its module is imported if need be."""
    _import_for(name)
    return METHODS.get(name)


def function_names() -> list[str]:
    """All that a formula may call. This imports every module."""
    _import_all()
    return sorted(FUNCTIONS)


def method_names() -> list[str]:
    """All that a rule's `method` may name. This imports every module."""
    _import_all()
    return sorted(METHODS)
