"""Arranges a Result into the sections of one kind of report."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import groupby, islice
from pathlib import PurePath
from typing import Any

from markupsafe import Markup

from scantling.evaluation.checks import Check
from scantling.evaluation.listings import Table
from scantling.evaluation.result import Result
from scantling.evaluation.verdicts import Verdict, by_severity
from scantling.output.failure_modes import member_tables
from scantling.output.report import listing_blocks as blocks
from scantling.output.report import report_kinds as kinds
from scantling.output.report.basis_register import Register, data_sources
from scantling.output.report.calculation import Calculation, Working
from scantling.output.report.chart_series import labels_of
from scantling.output.report.charts import plots_of
from scantling.output.report.compliance import clause_statuses
from scantling.output.report.front_page import front_page
from scantling.output.report.sections import Section, Sections
from scantling.output.report.sketches import sketch
from scantling.output.report.templates import render
from scantling.output.report.typed_inputs import input_lines
from scantling.output.summary import criteria_of, not_applicable

MAX_CASES = 2000
_FEW_CRITERIA, _MAX_DRAWINGS = 5, 24


class Report:
    """With `every_case` a page for the screen works out all the cases, and a PDF lists them."""

    def __init__(
        self, result: Result, kind: str = kinds.SUBSTANTIATION, every_case: bool = False, screen: bool = False
    ) -> None:
        self.result, self.kind, self.screen, self._every_case = result, kind, screen, every_case
        self.declared = kinds.declared_kind(result, kind)
        self.title = self.declared.title if self.declared else kinds.TITLES[kind]
        self.paper = result.document.paper or ("letter" if result.units == "us" else "a4")
        self.spec_name = PurePath(result.spec_file).name
        self.table_name = PurePath(result.table_file[0]).name if result.table_file else ""
        self._files = result.spec_file, *(result.table_file[:1] if result.table_file else ())
        self.cases_left_out = 0
        self.checks = result.checks_under(self.declared.criteria) if self.declared else result.checks
        self._calculation = Calculation()
        self._worked: dict[tuple[str, int | None], int] = {}
        self.sections = Sections()
        self._front()
        if kind == kinds.WORKSHEETS:
            self._worksheets()
            self._assumptions()
        elif kind != kinds.CERTIFICATE:
            self._body()
        if kind != kinds.CERTIFICATE:
            self._appendices()

    @cached_property
    def tables(self) -> Sequence[Table]:
        if self.kind == kinds.WORKSHEETS:
            return self.result.worksheets
        return [table for table in self.result.tables if not self.declared or self.kind in table.tags]

    @cached_property
    def register(self) -> Register:
        return Register(() if self.declared else self.result.rests_on, self.checks, self.tables)

    def working_of(self, check: Check) -> int | None:
        return self._worked.get((check.rule, check._row))

    def place(self, text: object) -> str:
        """A place in an input, without the folders of the machine that made the report."""
        file = next((each for each in self._files if str(text).startswith(f"{each}:")), "")
        return PurePath(file).name + str(text).removeprefix(file)

    def render(self, section: Section, **more: object) -> Markup:
        shared = {"section": section, "report": self, "result": self.result}
        return render(f"sections/{section.template}.html", **shared, **section.context, **more)

    def _front(self) -> None:
        front = front_page(self.result, self.kind == kinds.CERTIFICATE, self.place)
        self.sections.append(Section("summary", "summary", context={"front": front}))
        if self.kind != kinds.CERTIFICATE:
            self.sections.append(Section("contents", "contents"))
            if front.is_cut_short:
                self.sections.chapter("open_items", "open", "Open items", groups=front.all_open)

    def _body(self) -> None:
        result, sections = self.result, self.sections
        listed = self._worst_cases() if self.screen and self._every_case else self.checks
        for check in self._to_work_out(listed):
            if steps := result.working(check):
                self._worked[check.rule, check._row] = self._calculation.add(steps, check, check.title).number
        if listed:
            self._margins(listed)
        if members := [] if self.declared else member_tables(result.failure_modes):
            sections.chapter("failure_modes", "modes", "Failure modes", members=members)
        if studies := [] if self.declared else [s for s in (*result.studies, *result.capability) if not s.leading]:
            sections.chapter("heading", "studies", "Studies")
            for study in studies:
                sections.part("study", study.title, study=study)
        self._assumptions()
        if drawings := list(islice(result.drawings(), _MAX_DRAWINGS)):
            sections.chapter("drawings", "arrangement", "Arrangement", drawings=[(d, sketch(d)) for d in drawings])
        self._listings()
        if self._calculation.workings:
            sections.chapter("calculation", "calculation", "Calculation", new_page=True)
            sections.extend(map(self._working, self._calculation.workings))
        matrices = [] if self.declared else [(each, clause_statuses(result, each)) for each in result.standards]
        if matrices := [(standard, rows) for standard, rows in matrices if rows]:
            sections.chapter("matrix", "matrix", "Compliance matrix", matrices=matrices)
        sources = data_sources((step for each in self._calculation.workings for step in each.steps), self._files)
        sections.chapter("references", "references", "Test data and references", sources=sources)

    def _to_work_out(self, listed: Sequence[Check]) -> list[Check]:
        """An audit's rows repeat each other, so on paper a pass is worked only where it is its criterion's worst."""
        applying = [each for each in listed if each.verdict != Verdict.NOT_APPLICABLE]
        if self.screen or not self.table_name:
            return applying
        worst = {(each.worst.rule, each.worst.subject) for each in criteria_of(applying)}
        return [each for each in applying if each.verdict != Verdict.PASS or (each.rule, each.subject) in worst]

    def _worksheets(self) -> None:
        """Listings of one title are one work sheet."""
        for number, (title, tables) in enumerate(groupby(self.result.worksheets, key=lambda table: table.title)):
            self.sections.chapter("heading", f"sheet{number}", title, new_page=True)
            for table in tables:
                for position, block in enumerate(blocks.upright_blocks_of(table)):
                    context = {"table": table, "block": block, "common": blocks.common_labels(table)}
                    self.sections.append(Section("worksheet", context=context | {"is_first": not position}))

    def _worst_cases(self) -> list[Check]:
        rules = {check.rule for check in self.checks}
        checks = list(self.result.all_checks(rules))
        self.cases_left_out = max(0, len(checks) - MAX_CASES)
        return [checks[n] for n in sorted(sorted(range(len(checks)), key=lambda n: by_severity(checks[n]))[:MAX_CASES])]

    def _margins(self, checks: Sequence[Check]) -> None:
        if self.screen:
            ranks = {verdict: rank for rank, verdict in enumerate(reversed(Verdict))}
            context: dict[str, Any] = {"checks": checks, "ranks": ranks, "every_case": self._every_case}
            self.sections.chapter("screen_checks", "margins", "Margins", **context)
            return
        criteria = criteria_of(checks)
        applying = [each for each in criteria if each.subjects]
        self.sections.chapter("margins", "margins", "Margins")
        if len(applying) > _FEW_CRITERIA and any(each.subjects > 1 for each in applying):
            self.sections.part("criteria", "Least margin of each criterion", criteria=applying)
            self.sections.part("heading", "Governing case on each subject")
        self.sections.rows("checks", [check for check in checks if check.verdict != Verdict.NOT_APPLICABLE])
        self.sections.rows("not_applicable", not_applicable(checks))

    def _assumptions(self) -> None:
        self.sections.chapter("assumptions", "assumptions", "Assumptions and basis", self.kind == kinds.WORKSHEETS)

    def _listings(self) -> None:
        titles = {self.kind: self.declared.chapter} if self.declared else kinds.chapters(self.result)
        filed: dict[str, list[Table]] = {tag: [] for tag in (*titles, "")}
        for table in self.tables:
            own = [tag for tag in table.tags if tag in titles]
            # Every reaction is a load too, and belongs under the narrower heading.
            filed["reactions" if "reactions" in own else next(iter(own), "")].append(table)
        for tag, tables in filed.items():
            if tables:
                self.sections.chapter("heading", f"listings-{tag}", titles.get(tag, "Other results"))
                for table in tables:
                    self._listing(table)

    def _listing(self, table: Table) -> None:
        plots, more_plots = plots_of(table)
        context: dict[str, object] = {"sheets": (), "grids": (), "extremes": (), "working": None}
        if len(table.rows) > (blocks.MAX_ROWS_UNDER_A_CHART if plots and not self.declared else blocks.MAX_ROWS):
            context["extremes"] = blocks.extremes_of(table)
        elif not blocks.is_empty(table):
            upright = blocks.reads_better_upright(table)
            context |= {"sheets": blocks.upright_blocks_of(table)} if upright else {"grids": blocks.grids_of(table)}
        if self.declared and not blocks.is_empty(table):
            context["working"] = self._sample_working(table)
        context |= {"table": table, "common": blocks.common_labels(table), "plots": plots, "more_plots": more_plots}
        self.sections.part("listing", table.title, **context)

    def _sample_working(self, table: Table) -> int | None:
        """Works out the fullest row, and of those the one whose last number is greatest."""

        def weight(cells: Iterable[object]) -> tuple[int, float]:
            numbers = [abs(cell) for cell in cells if isinstance(cell, float)]
            return len(numbers), numbers[-1] if numbers else 0

        row = max(table.rows, key=lambda row: weight(row.cells))
        steps = self.result.row_working(table, row)
        return self._calculation.add(steps, None, table.title, labels_of(table, row)).number if steps else None

    def _working(self, working: Working) -> Section:
        check = working.check
        drawings = [(each, sketch(each)) for each in self.result.drawings(check)] if check else []
        series = f"{check.id} {check.title}" if check else working.title
        title = f"{series}: {check.subject}" if check else series
        context = {"working": working, "drawings": drawings}
        return Section("working", f"w{working.number}", title, f"W{working.number}", 2, context, series=series)

    def _appendices(self) -> None:
        if self._every_case and not self.screen:
            cases = self._worst_cases()
            self.sections.appendix("cases", "cases", "Every case")
            self.sections.rows("checks", cases, case_heading="Case")
        self.sections.appendix("inputs", "inputs", "Inputs as typed and as read")
        self.sections.rows("input_rows", list(input_lines(self.result.inputs)))
        self.sections.appendix("record", "record", "Record of this run")
