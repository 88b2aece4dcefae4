"""Numerical methods that are no one-line formula. Each is pure, declares its units, and is called by name from rules.

Every module in this package is imported to find them, so a module imports scipy inside the function that needs it.
"""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from scantling.methods.registry import FUNCTIONS, METHODS, Function, Method


@cache
def _import_all() -> None:
    for module in iter_modules(__path__):
        import_module(f"{__name__}.{module.name}")


def find_function(name: str) -> Function | None:
    _import_all()
    return FUNCTIONS.get(name)


def find_method(name: str) -> Method | None:
    _import_all()
    return METHODS.get(name)


def function_names() -> list[str]:
    _import_all()
    return sorted(FUNCTIONS)


def method_names() -> list[str]:
    _import_all()
    return sorted(METHODS)
