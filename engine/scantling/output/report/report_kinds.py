"""The kinds of report: three for any pack, and those that packs declare."""

from scantling.errors import InvalidValue, suggestion
from scantling.evaluation.result import Result
from scantling.rulebook.report_entries import ReportEntry

SUBSTANTIATION, CERTIFICATE, WORKSHEETS = "substantiation", "certificate", "worksheets"
TITLES = {
    SUBSTANTIATION: "Structural Substantiation Report",
    CERTIFICATE: "Certificate of Structural Check",
    WORKSHEETS: "Standard Work Sheets",
}
# The chapter of a substantiation report that takes the listings with each tag.
_CHAPTERS = {
    "materials": "Materials",
    "sections": "Section properties",
    "loads": "Loads",
    "reactions": "Support reactions",
    "stability": "Stability limits",
}


def declared_kind(result: Result, kind: str) -> ReportEntry | None:
    """The pack's entry for a kind, or None for a built-in one. Refuses a kind that has nothing to print."""
    declared = {entry.report: entry for entry in result.report_kinds if entry.report not in TITLES}
    if kind not in TITLES and kind not in declared:
        raise InvalidValue(f"unknown kind of report '{kind}'{suggestion(kind, [*TITLES, *declared])}")
    if not _applies(result, kind):
        others = ", ".join(each for each in (*TITLES, *declared) if _applies(result, each))
        raise InvalidValue(f"the {kind} report does not apply to what this spec describes; choose from {others}")
    return declared.get(kind)


def _applies(result: Result, kind: str) -> bool:
    if kind == WORKSHEETS:
        return bool(result.worksheets)
    return kind in TITLES or kind in _own_kinds(result)


def _own_kinds(result: Result) -> dict[str, ReportEntry]:
    """The kinds declared by the packs that have something to say about the spec."""
    packs = {standard.pack for standard in result.standards} | {table.key.partition("/")[0] for table in result.tables}
    return {entry.report: entry for pack in result.packs if pack.id in packs for entry in pack.all(ReportEntry)}


def chapters(result: Result) -> dict[str, str]:
    """Titles by tag, in order. A pack's first kind of report states its premises, and so comes first."""
    declared = [(tag, entry.chapter) for tag, entry in _own_kinds(result).items() if tag not in _CHAPTERS]
    return dict(declared[:1]) | _CHAPTERS | dict(declared[1:])
