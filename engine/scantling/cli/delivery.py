"""The outputs that a command was asked for, and their delivery."""

import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import typer

from scantling.output.console import print_result
from scantling.output.files import check_destinations
from scantling.output.json_result import result_lines
from scantling.output.terminal import console_on, tell
from scantling.result import Result

AllOption = Annotated[bool, typer.Option("--all", help="List every case, not only the governing ones.")]


@dataclass(frozen=True)
class Delivery:
    as_json: bool = False
    every_case: bool = False

    def check_destinations(self, inputs: Iterable[Path]) -> None:
        check_destinations([], inputs)

    def deliver(self, result: Result) -> None:
        for doubt in result.doubts:
            tell(f"{doubt.place}: warning: {doubt.message}")
        if self.as_json:
            sys.stdout.writelines(f"{line}\n" for line in result_lines(result, self.every_case))
        else:
            checks = list(result.all_checks()) if self.every_case else result.checks
            print_result(console_on(sys.stdout), result, checks, self.every_case)
