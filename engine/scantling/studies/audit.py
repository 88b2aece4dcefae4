"""An audit, with its worst rows written out in full, so that a report can work them out as it does any subject."""

from functools import cached_property

import numpy as np

from scantling.errors import Problem
from scantling.evaluation.batch import Batch
from scantling.evaluation.batch_evaluation import BatchEvaluation
from scantling.evaluation.columns import Index
from scantling.evaluation.result import Result
from scantling.evaluation.spec_evaluation import Evaluation
from scantling.evaluation.study_tables import StudyTable
from scantling.inputs.spec.settings import Scope
from scantling.inputs.spec.value_tree import TypedInput, new_group
from scantling.studies.audit_tables import audit_tables
from scantling.studies.audited_table import AuditedTable

MAX_WORKED = 3


class Audit(AuditedTable):
    """Every row of a table, judged."""

    @cached_property
    def worst(self) -> Result:
        """The worst rows as the subjects of an ordinary result, which has their working."""
        return WorstRows(self)


class WorstRows(Result):
    """Its verdict, its accounts and its studies are those of the whole table."""

    _audit: AuditedTable
    _rows: list[int]

    def __init__(self, audit: AuditedTable) -> None:
        rows, survey = _worked_rows(audit), audit.survey
        vars(self).update(_audit=audit, _rows=rows.tolist())
        items = []
        for row in self._rows:
            # An item keeps the name of the spec's own that it is a version of, so that what is given for that holds.
            item, pattern = survey.item(row), survey.items.patterns[survey.items.chosen[row]]
            items.append(new_group({**item, "name": pattern["name"]}, item.place))
        batch = Batch(audit.context, items, np.arange(len(rows)), [survey.names[row] for row in self._rows])
        run = BatchEvaluation(batch, withheld={note: mask[rows] for note, mask in audit.withheld.items()})
        super().__init__(Evaluation(audit.accounts, run))

    @cached_property
    def inputs(self) -> tuple[TypedInput, ...]:
        return *self._spec.typed, *(each for row in self._rows for each in self._audit.survey.typed(row))

    @property
    def scope(self) -> Scope:
        """The rows are chosen by the table; `left_out` says which rules the spec's scope removed."""
        return Scope()

    @cached_property
    def warnings(self) -> tuple[Problem, ...]:
        return self._audit.warnings

    @cached_property
    def studies(self) -> tuple[StudyTable, ...]:
        return tuple(audit_tables(self._audit, len({check.subject for check in self.checks})))

    @property
    def table_file(self) -> tuple[str, bytes]:
        return self._audit.table_file


def _worked_rows(audit: AuditedTable) -> Index:
    """The worst rows, and any others that hold a criterion's worst verdict or the least margin."""
    if audit.context.coupled:
        return audit.worst_first[:1]
    wanted = np.zeros(len(audit), bool)
    wanted[[*audit.worst_first[:MAX_WORKED], audit.row_verdicts.margin.argmin()]] = True
    for verdicts in audit.by_criterion.values():
        worst = np.flatnonzero(verdicts.severity == verdicts.severity.max())
        wanted[worst[verdicts.margin[worst].argmin()]] = True
    return np.asarray(audit.worst_first[wanted[audit.worst_first]])
