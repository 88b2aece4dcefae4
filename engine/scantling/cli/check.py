"""scantling check"""

from scantling import api
from scantling.cli.common import JsonOption, RulesOption, SpecArgument, exit_with
from scantling.cli.delivery import AllOption, Delivery, HtmlOption, PdfOption, ReportOption, XlsxOption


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
    delivery = Delivery(as_json, every_case, pdf, html, xlsx, report)
    delivery.check_destinations([spec, *(rules or ())])
    result = api.check(spec, rules=rules or ())
    delivery.deliver(result)
    raise exit_with(result.verdict)
