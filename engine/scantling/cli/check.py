"""scantling check"""

import sys

from scantling import api
from scantling.cli.common import JsonOption, RulesOption, SpecArgument, exit_with, tell_warnings
from scantling.cli.files import AllOption, Files, HtmlOption, PdfOption, ReportOption, XlsxOption
from scantling.errors import located
from scantling.output.console.result import print_result
from scantling.output.console.terminal import console_on
from scantling.result.reportable import REPORT


def check(
    spec: SpecArgument,
    pdf: PdfOption = None,
    html: HtmlOption = None,
    xlsx: XlsxOption = None,
    report: ReportOption = None,
    as_json: JsonOption = False,
    every_case: AllOption = False,
    rules: RulesOption = None,
) -> None:
    """Check a spec against every criterion that applies to it."""
    files = Files(pdf, html, xlsx, report, every_case)
    files.check_destinations([spec, *(rules or ())])
    result = api.check(spec, rules=rules or ())
    if report is not None:
        from scantling.output.report.report_kinds import declared_kind

        with located(REPORT):
            declared_kind(result.internal, report.strip().lower())
    tell_warnings(result.warnings)
    if as_json:
        sys.stdout.writelines(result.json_lines(all_cases=every_case))
    else:
        checks = list(result.all_checks()) if every_case else result.checks
        print_result(console_on(sys.stdout), result.internal, checks, every_case)
    files.write(result)
    raise exit_with(result.verdict)
