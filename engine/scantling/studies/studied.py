"""The result of a check, with the studies that follow from it. Each is made, and imported, when first asked for."""

from functools import cached_property

from scantling.evaluation.result import Result
from scantling.evaluation.study_tables import StudyTable
from scantling.evaluation.verdicts import Verdict
from scantling.rulebook.fields import GAUGED


class StudiedResult(Result):
    @cached_property
    def studies(self) -> tuple[StudyTable, ...]:
        tables: list[StudyTable] = []
        if any(GAUGED in each.path for each in self._run.spec.typed):
            from scantling.studies.spec_wastage import spec_wastage

            tables += spec_wastage(self._run)
        if self.verdict == Verdict.FAIL:
            from scantling.studies.remedies import remedy_tables

            tables += remedy_tables(self._run)
        return tuple(tables)

    @cached_property
    def capability(self) -> tuple[StudyTable, ...]:
        from scantling.studies.capability import capability_tables

        return capability_tables(self._run)
