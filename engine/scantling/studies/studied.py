"""The result of a check, with the studies that follow from it. Each is made, and imported, when first asked for."""

from functools import cached_property

from scantling.errors import Place, Problem
from scantling.evaluation.context import Context
from scantling.evaluation.result import Result
from scantling.evaluation.spec_evaluation import SpecEvaluation
from scantling.evaluation.study_tables import StudyTable
from scantling.evaluation.verdicts import Verdict
from scantling.inputs.spec.loader import Spec
from scantling.rulebook.book import Rulebook
from scantling.rulebook.fields import GAUGED


class StudiedResult(Result):
    """A spec that takes several runs has no studies unasked, since each of their trials would take as many."""

    _evaluation: SpecEvaluation

    def __init__(self, spec: Spec, book: Rulebook) -> None:
        super().__init__(SpecEvaluation(Context(spec, book)))

    @cached_property
    def warnings(self) -> tuple[Problem, ...]:
        if not self._evaluation.is_cut:
            return super().warnings
        message = (
            f"every case was checked, in {len(self._evaluation.windows):,} runs. The tables of loads list only "
            "the items that govern, and no wastage or remedy is worked out; for those, check less"
        )
        return *super().warnings, Problem(Place(self.spec_file), message)

    @cached_property
    def studies(self) -> tuple[StudyTable, ...]:
        if self._evaluation.is_cut:
            return ()
        tables: list[StudyTable] = []
        if any(GAUGED in each.path for each in self._spec.typed):
            from scantling.studies.wastage_tables import spec_wastage

            tables += spec_wastage(self._evaluation.context)
        if self.verdict == Verdict.FAIL:
            from scantling.studies.remedies import remedy_tables

            tables += remedy_tables(self._evaluation.listed)
        return tuple(tables)

    @cached_property
    def capability(self) -> tuple[StudyTable, ...]:
        return () if self._evaluation.is_cut else self.find_capability()

    def find_capability(self) -> tuple[StudyTable, ...]:
        from scantling.studies.capability import capability_tables

        return capability_tables(self._evaluation.context)
