"""What `scantling.check` returns."""

from scantling.evaluation.result import Result

__all__ = ["Result"]
