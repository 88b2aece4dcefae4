"""What `audit` returns."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from scantling.evaluation import result as evaluated
from scantling.evaluation.checks import Check
from scantling.evaluation.columns import Index
from scantling.inputs.tables.account import AccountEntry
from scantling.output.json.audit import audit_lines, rows_json
from scantling.output.json.records import Record, row_records
from scantling.result import Result
from scantling.result.reportable import Reportable
from scantling.studies import audit as audited
from scantling.studies.audited_table import Row


class Audit(Reportable[audited.Audit]):
    """The verdict on each row of a table. It cannot be changed, it pickles, and it writes every report.

    Rows and checks come with the worst row first. They are made when they are asked for, so memory stays small.
    """

    _PICKLED = (*Reportable._PICKLED, "account", "_size")

    def __len__(self) -> int:
        return self._size

    def __repr__(self) -> str:
        assert self._source.table
        return f"<Audit of {self._source.table[0]!r}: {self.verdict}, {len(self)} rows>"

    def _repr_html_(self) -> str:
        from scantling.output.notebook import audit_html

        return audit_html(self.internal)

    @cached_property
    def account(self) -> tuple[AccountEntry, ...]:
        """What each sheet, column and skipped row was taken to be."""
        return self.internal.account

    @cached_property
    def worst(self) -> Result:
        """The worst rows as the subjects of a Result, which has their working."""
        return Result(self._source, self.internal.worst)

    def rows(self, which: Index | None = None) -> Iterator[Row]:
        """All the rows with the worst first, or those at an array of positions, counted from 0."""
        return self.internal.rows(which)

    def all_checks(self) -> Iterator[Check]:
        """Every case of every criterion."""
        return self.internal.all_checks()

    def row_records(self) -> list[Record]:
        """A flat dict for each row, with the keys of the JSON's `rows` and, as PART.KEY, those of its wastage."""
        return row_records(rows_json(self.internal))

    def json_lines(self, *, all_cases: bool = False) -> Iterator[str]:
        return (f"{line}\n" for line in audit_lines(self.internal, all_cases))

    @cached_property
    def _size(self) -> int:
        return len(self.internal)

    def _evaluate(self) -> audited.Audit:
        assert self._source.table
        return audited.Audit(*self._source.spec_and_rules, *self._source.table)

    def _reported(self) -> evaluated.Result:
        return self.internal.worst

    def _workbook(self) -> bytes:
        from scantling.output.xlsx.audit import workbook_of

        return workbook_of(self.internal)

    def _governing_checks(self) -> Iterable[Check]:
        return self.internal.governing_checks()
