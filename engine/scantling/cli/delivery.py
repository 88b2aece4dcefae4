"""The outputs that a command was asked for, and their delivery."""

import sys
from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from scantling.errors import InputError, Place, located
from scantling.evaluation.result import Result
from scantling.output.console.result import print_result
from scantling.output.console.terminal import console_on, tell
from scantling.output.files import check_destinations, write_whole
from scantling.output.json.result import result_lines

_KINDS = "substantiation (the default), certificate, worksheets; for hydrofoils also criteria, loads, hydroelastic"
_REPORT = Place("--report")

AllOption = Annotated[bool, typer.Option("--all", help="List every case, not only the governing ones.")]
PdfOption = Annotated[Path | None, typer.Option("--pdf", metavar="FILE", help="Write the report as a PDF.")]
HtmlOption = Annotated[Path | None, typer.Option("--html", metavar="FILE", help="Write the report as one web page.")]
XlsxOption = Annotated[Path | None, typer.Option("--xlsx", metavar="FILE", help="Write the results as a workbook.")]
ReportOption = Annotated[str | None, typer.Option("--report", metavar="KIND", help=f"The report: {_KINDS}.")]


@dataclass(frozen=True)
class Delivery:
    as_json: bool = False
    every_case: bool = False
    pdf: Path | None = None
    html: Path | None = None
    xlsx: Path | None = None
    report: str | None = None

    @property
    def _kind(self) -> str:
        return "substantiation" if self.report is None else self.report.strip().lower()

    def check_destinations(self, inputs: Iterable[Path]) -> None:
        if self.report is not None and not (self.pdf or self.html):
            raise InputError.at(_REPORT, "say where the report goes, with --pdf FILE or --html FILE")
        check_destinations(filter(None, [self.pdf, self.html, self.xlsx]), inputs)

    def deliver(self, result: Result) -> None:
        if self.report is not None:
            from scantling.output.report.report_kinds import declared_kind

            with located(_REPORT):
                declared_kind(result, self._kind)
        for warning in result.warnings:
            tell(f"{warning.place}: warning: {warning.message}")
        if self.as_json:
            sys.stdout.writelines(f"{line}\n" for line in result_lines(result, self.every_case))
        else:
            checks = list(result.all_checks()) if self.every_case else result.checks
            print_result(console_on(sys.stdout), result, checks, self.every_case)
        if self.xlsx:
            from scantling.output.xlsx.result import workbook_of

            _write(self.xlsx, workbook_of(result))
        self.write_reports(result)

    def write_reports(self, result: Result) -> None:
        """The PDF comes last, since it alone can fail for want of a system library."""
        if not (self.html or self.pdf):
            return
        from scantling.output.report.outline import Report
        from scantling.output.report.pdf import pdf_of
        from scantling.output.report.web_page import html_of

        warning_pdf_of = partial(pdf_of, warn=lambda message: tell(f"{self.pdf}: warning: {message}"))
        for path, written in ((self.html, html_of), (self.pdf, warning_pdf_of)):
            if path:
                with located(_REPORT):
                    report = Report(result, self._kind, self.every_case, screen=written is html_of)
                with located(Place(str(path))):
                    _write(path, written(report))


def _write(path: Path, content: bytes) -> None:
    write_whole(path, content)
    tell(f"Wrote {path}")
