"""The result of a check, with the studies that follow from it. Each is made, and imported, when first asked for."""

from functools import cached_property

from scantling.evaluation.study_tables import StudyTable
from scantling.result import Result


class StudiedResult(Result):
    @cached_property
    def studies(self) -> tuple[StudyTable, ...]:
        from scantling.studies.findings import findings

        return findings(self._run)

    @cached_property
    def capability(self) -> tuple[StudyTable, ...]:
        from scantling.studies.capability import capability_tables

        return capability_tables(self._run)
