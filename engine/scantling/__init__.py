"""Checks structures against written standards. The names in __all__ are the whole public API."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from scantling.api import audit, check
    from scantling.errors import InputError
    from scantling.evaluation.checks import Check
    from scantling.evaluation.result import Result
    from scantling.evaluation.verdicts import Verdict
    from scantling.studies.audit import Audit

__all__ = ["Audit", "Check", "InputError", "Result", "Verdict", "audit", "check"]

# Each is imported at its first use, so that a command starts without what it does not need.
_MODULES = {
    "Audit": "studies.audit",
    "Check": "evaluation.checks",
    "InputError": "errors",
    "Result": "result",
    "Verdict": "evaluation.verdicts",
    "audit": "api",
    "check": "api",
}


def __getattr__(name: str) -> Any:
    if name in ("api", "errors", "result"):
        return import_module(f"{__name__}.{name}")
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
