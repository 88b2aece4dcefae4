"""The outputs that a command was asked for, and their delivery."""

import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import typer

from scantling.errors import Place, located
from scantling.output.console import print_result
from scantling.output.files import check_destinations, write_whole
from scantling.output.json_result import result_lines
from scantling.output.terminal import console_on, tell
from scantling.result import Result

AllOption = Annotated[bool, typer.Option("--all", help="List every case, not only the governing ones.")]
PdfOption = Annotated[Path | None, typer.Option("--pdf", metavar="FILE", help="Write the report as a PDF.")]


@dataclass(frozen=True)
class Delivery:
    as_json: bool = False
    every_case: bool = False
    pdf: Path | None = None

    def check_destinations(self, inputs: Iterable[Path]) -> None:
        check_destinations(filter(None, [self.pdf]), inputs)

    def deliver(self, result: Result) -> None:
        for doubt in result.doubts:
            tell(f"{doubt.place}: warning: {doubt.message}")
        if self.as_json:
            sys.stdout.writelines(f"{line}\n" for line in result_lines(result, self.every_case))
        else:
            checks = list(result.all_checks()) if self.every_case else result.checks
            print_result(console_on(sys.stdout), result, checks, self.every_case)
        if self.pdf:
            from scantling.output.report.outline import Report
            from scantling.output.report.pdf import pdf_of

            with located(Place(str(self.pdf))):
                write_whole(self.pdf, pdf_of(Report(result)))
            tell(f"Wrote {self.pdf}")
