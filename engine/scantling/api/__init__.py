"""The entry points for programs, and what they return. The commands are thin layers over these."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from scantling.api.auditing import DryRun, audit, dry_run
    from scantling.api.calculating import Calculation, calc
    from scantling.api.checking import check
    from scantling.api.comparing import diff, verify
    from scantling.api.explaining import Explanation, explain
    from scantling.api.packs import RuleCheck, check_rules, graph_rules, init, list_rules, schema, show_rule
    from scantling.api.sizing import Sizing, size
    from scantling.api.tabulating import Capability, Impacts, capability, impact
    from scantling.compare.changes import Changes
    from scantling.compare.verification import Verification
    from scantling.errors import InputError
    from scantling.evaluation.checks import Check
    from scantling.evaluation.verdicts import Verdict
    from scantling.result import Result
    from scantling.result.audit import Audit

__all__ = [
    "Audit",
    "Calculation",
    "Capability",
    "Changes",
    "Check",
    "DryRun",
    "Explanation",
    "Impacts",
    "InputError",
    "Result",
    "RuleCheck",
    "Sizing",
    "Verdict",
    "Verification",
    "audit",
    "calc",
    "capability",
    "check",
    "check_rules",
    "diff",
    "dry_run",
    "explain",
    "graph_rules",
    "impact",
    "init",
    "list_rules",
    "schema",
    "show_rule",
    "size",
    "verify",
]

# Each is imported at its first use, so that a command starts without what it does not need.
# No module here may be named like a function, or importing it would hide the function.
_NAMES_BY_MODULE = {
    "api.arguments": ("spec_and_rules",),
    "api.auditing": ("DryRun", "audit", "dry_run"),
    "api.calculating": ("Calculation", "calc"),
    "api.checking": ("check",),
    "api.comparing": ("diff", "verify"),
    "api.explaining": ("Explanation", "explain"),
    "api.packs": ("RuleCheck", "check_rules", "graph_rules", "init", "list_rules", "schema", "show_rule"),
    "api.sizing": ("Sizing", "size"),
    "api.tabulating": ("Capability", "Impacts", "capability", "impact"),
    "compare.changes": ("Changes",),
    "compare.verification": ("Verification",),
    "errors": ("InputError",),
    "evaluation.checks": ("Check",),
    "evaluation.verdicts": ("Verdict",),
    "result": ("Result",),
    "result.audit": ("Audit",),
    "result.source": ("result_of",),
}

if not TYPE_CHECKING:  # Or a type checker would accept any misspelt name.

    def __getattr__(name: str) -> object:
        for module, names in _NAMES_BY_MODULE.items():
            if name in names:
                return getattr(import_module(f"scantling.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
