"""A report's sections, numbered as they are added."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from string import ascii_uppercase
from typing import Any

# A longer table is cut into sections, between which the PDF's parts can break.
_ROWS_IN_A_SECTION = 600
_MAX_WORKINGS_LISTED = 18


@dataclass(frozen=True)
class Section:
    """One with no title continues the section before it."""

    template: str
    anchor: str = ""
    title: str = ""
    number: str = ""
    level: int = 1
    context: dict[str, Any] = field(default_factory=dict)
    new_page: bool = False
    series: str = ""


class Sections(list[Section]):
    """Chapters, their parts and appendices, in the order of the pages."""

    def __init__(self) -> None:
        super().__init__()
        self._chapters = self._appendices = self._within = 0
        self._chapter = ""

    def chapter(self, template: str, anchor: str, title: str, new_page: bool = False, **context: Any) -> None:
        self._chapters += 1
        self._open(Section(template, anchor, title, str(self._chapters), 1, context, new_page))

    def appendix(self, template: str, anchor: str, title: str, **context: Any) -> None:
        self._appendices += 1
        self._open(Section(template, anchor, title, ascii_uppercase[self._appendices - 1], 1, context))

    def part(self, template: str, title: str, **context: Any) -> None:
        self._within += 1
        number = f"{self._chapter}.{self._within}"
        self.append(Section(template, f"part{number}", title, number, 2, context))

    def rows(self, template: str, rows: Sequence[object], **context: Any) -> None:
        for start in range(0, len(rows), _ROWS_IN_A_SECTION):
            self.append(Section(template, context={"rows": rows[start : start + _ROWS_IN_A_SECTION], **context}))

    def contents(self) -> list[Section]:
        """Where the workings are many, those of one criterion share a line."""
        titled = [section for section in self if section.title]
        if sum(bool(section.series) for section in titled) <= _MAX_WORKINGS_LISTED:
            return titled
        runs = [list(run) for _, run in groupby(titled, key=lambda section: section.series or section.anchor)]
        return [replace(run[0], title=f"{run[0].series} (to {run[-1].number})") if run[1:] else run[0] for run in runs]

    def number_of(self, anchor: str) -> str:
        return next((section.number for section in self if section.anchor == anchor), "")

    def _open(self, section: Section) -> None:
        self._chapter, self._within = section.number, 0
        self.append(section)
