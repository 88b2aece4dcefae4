"""The files that `check` and `audit` are asked for, and their options."""

from collections.abc import Iterable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

import typer

from scantling.errors import InputError
from scantling.output.console.terminal import tell
from scantling.output.files import check_destinations
from scantling.result.reportable import DEFAULT_REPORT, REPORT, Reportable

_KINDS = "substantiation (the default), certificate, worksheets; for hydrofoils also criteria, loads, hydroelastic"

AllOption = Annotated[bool, typer.Option("--all", help="List every case, not only the governing ones.")]
PdfOption = Annotated[Path | None, typer.Option("--pdf", metavar="FILE", help="Write the report as a PDF.")]
HtmlOption = Annotated[Path | None, typer.Option("--html", metavar="FILE", help="Write the report as one web page.")]
XlsxOption = Annotated[Path | None, typer.Option("--xlsx", metavar="FILE", help="Write the results as a workbook.")]
ReportOption = Annotated[str | None, typer.Option("--report", metavar="KIND", help=f"The report: {_KINDS}.")]


@dataclass(frozen=True)
class Files:
    """Where each goes, if it is wanted, and the kind of report."""

    pdf: Path | None
    html: Path | None
    xlsx: Path | None
    report: str | None
    every_case: bool

    def check_destinations(self, inputs: Iterable[Path]) -> None:
        if self.report is not None and not (self.pdf or self.html):
            raise InputError.at(REPORT, "say where the report goes, with --pdf FILE or --html FILE")
        check_destinations(filter(None, [self.pdf, self.html, self.xlsx]), inputs)

    def write(self, found: Reportable[Any], progress: AbstractContextManager[object] | None = None) -> None:
        """The PDF comes last, since it alone can fail for want of a system library."""
        kind = DEFAULT_REPORT if self.report is None else self.report
        if self.xlsx:
            with progress or nullcontext():
                found.write_xlsx(self.xlsx)
            tell(f"Wrote {self.xlsx}")
        if self.html:
            found.write_html(self.html, kind, all_cases=self.every_case)
            tell(f"Wrote {self.html}")
        if self.pdf:
            found.write_pdf(self.pdf, kind, all_cases=self.every_case, warn=self._warn)
            tell(f"Wrote {self.pdf}")

    def _warn(self, message: str) -> None:
        tell(f"{self.pdf}: warning: {message}")
