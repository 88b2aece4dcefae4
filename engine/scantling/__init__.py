"""Checks structures against written standards. The names in __all__ are the whole public API."""

from scantling.api import check
from scantling.errors import InputError
from scantling.evaluation.checks import Check
from scantling.evaluation.verdicts import Verdict
from scantling.result import Result

__all__ = ["Check", "InputError", "Result", "Verdict", "check"]
