"""Checks structures against written standards. The names in __all__ are the whole public API."""

from importlib import import_module
from typing import TYPE_CHECKING

from scantling import api

if TYPE_CHECKING:
    from scantling.api import *  # noqa: F403
else:
    __all__ = api.__all__

    def __getattr__(name: str) -> object:
        if name in ("errors", "result"):
            return import_module(f"{__name__}.{name}")
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(api, name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
