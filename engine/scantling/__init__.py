"""Checks structures against written standards. The names in __all__ are the whole public API."""

from scantling.api import audit, check
from scantling.errors import InputError
from scantling.evaluation.checks import Check
from scantling.evaluation.verdicts import Verdict
from scantling.result import Result
from scantling.studies.audit import Audit

__all__ = ["Audit", "Check", "InputError", "Result", "Verdict", "audit", "check"]
