"""`capability` and `impact`, which give tables and no verdict."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from scantling.api.arguments import RuleFolders
from scantling.api.checking import checked
from scantling.errors import InputError, Place, Problem
from scantling.evaluation.html_tables import html_line, html_table
from scantling.evaluation.listings import Table
from scantling.evaluation.study_tables import StudyTable, cell_text, with_unit
from scantling.inputs.spec.loader import SpecSource
from scantling.output.json.records import Record, records
from scantling.output.json.result import FORMAT, table_json
from scantling.output.notebook import list_html, warnings_html
from scantling.result import Result

# The packs choose what `impact` gives, by giving their listings these tags.
_SUMMARY, _DETAIL = "impact", "impact-detail"


@dataclass(frozen=True, repr=False)
class Capability:
    """For each subject, a table of the library's entries that it can take, and the greatest loads that it can bear."""

    tables: tuple[StudyTable, ...]
    warnings: tuple[Problem, ...]

    def __repr__(self) -> str:
        return f"<Capability of {', '.join(repr(table.subject) for table in self.tables)}>"

    def _repr_html_(self) -> str:
        return "".join(table._repr_html_() for table in self.tables) + warnings_html(self.warnings)

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        return {"format": FORMAT, "studies": [table.as_json() for table in self.tables]}

    def to_records(self) -> list[Record]:
        """A flat dict for each entry of the library on each `subject`, keyed by the table's headings."""
        return records({"subject": table.subject} | row for table in self.tables for row in table.to_records())


def capability(spec: SpecSource | Result, *, rules: RuleFolders = ()) -> Capability:
    """Try every entry of a pack's library on each subject of a spec, whether the spec names the entry or not.

    Raises InputError if the spec cannot be used, or describes nothing that has such a table.
    """
    result = checked(spec, rules)
    if not (tables := result.internal.find_capability()):
        cause = "the spec describes nothing that has a capability table"
        raise InputError([*result.warnings, Problem(Place(result.internal.spec_file), cause)])
    unread = (Problem(key.place, str(key)) for key in result.unread if key.withholds and not key.is_of_a_library)
    return Capability(tables, (*result.warnings, *unread))


@dataclass(frozen=True, repr=False)
class Impacts:
    """The loads of each impact condition. They are `complete` if there are any, and none lacks an input or a method."""

    title: str
    tables: tuple[Table, ...]
    warnings: tuple[Problem, ...]
    _about: dict[str, object] = field(compare=False)

    def __repr__(self) -> str:
        return f"<Impacts of {self.title!r}: {len(self.tables)} tables{'' if self.complete else ', incomplete'}>"

    def _repr_html_(self) -> str:
        lacking = list_html("Missing, or outside the range of the method", list(dict.fromkeys(self._lacking())))
        tables = "".join(map(_table_html, self.summaries))
        return html_line(self.title, bold=True) + tables + lacking + warnings_html(self.warnings)

    @property
    def complete(self) -> bool:
        return bool(self.tables) and not any(self._lacking())

    @property
    def summaries(self) -> tuple[Table, ...]:
        """The tables of the governing cases, without the envelopes and time histories."""
        return tuple(table for table in self.tables if _SUMMARY in table.tags)

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        tables = [table_json(table) | {"clause": table.clause, "note": table.note} for table in self.tables]
        return {"format": FORMAT, "title": self.title, **self._about, "complete": self.complete, "tables": tables}

    def to_records(self) -> list[Record]:
        """A flat dict for each value in each table, with its `table`, `subject`, case, `name`, `value` and `unit`."""
        return records(
            {"table": table.key, "subject": row.subject, "case": row.case}
            | {"name": heading.name, "value": cell, "unit": heading.unit}
            for table in self.tables
            for row in table.rows
            for heading, cell in zip(table.headings, row.cells, strict=True)
        )

    def _lacking(self) -> Iterator[str]:
        return (note.title for table in self.tables for note in table.notes if note.kind in ("missing", "limit"))


def impact(spec: SpecSource | Result, *, rules: RuleFolders = ()) -> Impacts:
    """Work out the loads of each impact condition that a spec describes."""
    result = checked(spec, rules)
    tables = tuple(table for table in result.internal.tables if {_SUMMARY, _DETAIL} & set(table.tags))
    about: dict[str, object] = {"units": result.units, "version": result.version, "rules_digest": result.rules_digest}
    return Impacts(result.title, tables, result.warnings, about)


def _table_html(table: Table) -> str:
    headings = ("Subject", "Case", *(with_unit(each.title, each.unit) for each in table.headings))
    rows = ((row.subject, ", ".join(row.case.values()), *map(cell_text, row.cells)) for row in table.rows)
    return html_line(f"{table.clause} {table.title}", bold=True) + html_table(headings, rows, len(table.rows))
