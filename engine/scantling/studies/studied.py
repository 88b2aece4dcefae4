"""The result of a check, with the studies that follow from it. Each is made, and imported, when first asked for."""

from functools import cached_property

from scantling.evaluation.study_tables import StudyTable
from scantling.evaluation.verdicts import Verdict
from scantling.result import Result
from scantling.rulebook.fields import GAUGED


class StudiedResult(Result):
    @cached_property
    def studies(self) -> tuple[StudyTable, ...]:
        if self.verdict != Verdict.FAIL and not any(GAUGED in each.path for each in self._run.spec.typed):
            return ()
        from scantling.studies.findings import findings

        return findings(self._run)

    @cached_property
    def capability(self) -> tuple[StudyTable, ...]:
        from scantling.studies.capability import capability_tables

        return capability_tables(self._run)
