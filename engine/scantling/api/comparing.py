"""`diff` and `verify`."""

import re
from collections.abc import Mapping
from typing import Any

from scantling.api.arguments import RuleFolders, rule_folders
from scantling.api.checking import check
from scantling.compare.changes import Changes, changes_between
from scantling.compare.saved_results import Saved, parse_results, saved_from
from scantling.compare.verification import Verification, verify_pdf
from scantling.core.input_files import read_bytes, text_of
from scantling.errors import Place, located
from scantling.output.report.attachments import RESULTS, Attachments
from scantling.result import Result
from scantling.result.audit import Audit
from scantling.result.reportable import Reportable
from scantling.result.source import FilePath, path_of

MAX_RESULT_BYTES = 1_000_000_000

Revision = Result | Audit | FilePath | Mapping[str, Any]


def diff(old: Revision, new: Revision, *, rules: RuleFolders = ()) -> Changes:
    """Compare the verdicts, margins and inputs of two revisions.

    Each is a Result, an Audit, a spec, saved JSON results or a PDF report. A spec is checked, with any packs in the
    `rules` folders, and results are taken as they stand. Raises InputError for anything else.
    """
    folders = rule_folders(rules)
    return changes_between(_results_in(old, "old", folders), _results_in(new, "new", folders))


def verify(pdf: FilePath | bytes) -> Verification:
    """Run a report again from what it embeds, and compare the results. Raises InputError if it embeds none."""
    if isinstance(pdf, bytes):
        place, content = Place("<pdf>"), pdf
    else:
        place, content = Place(str(pdf)), read_bytes(path_of(pdf, "pdf"), MAX_RESULT_BYTES)
    with located(place):
        return verify_pdf(content)


def _results_in(revision: Revision, side: str, rules: RuleFolders) -> Saved:
    """A file is known by its content, not its name. A spec may be written as JSON too, but has no verdict."""
    if isinstance(revision, Reportable):
        return saved_from(revision.to_dict())
    if isinstance(revision, Mapping):
        with located(Place(f"<{side}>")):
            return saved_from(revision if "verdict" in revision else check(revision, rules=rules).to_dict())
    path = path_of(revision, side)
    content = read_bytes(path, MAX_RESULT_BYTES)
    with located(Place(str(path))):
        if content.startswith(b"%PDF-"):
            return saved_from(parse_results(Attachments(content).file(RESULTS)))
        text = text_of(content, str(path))
        if re.match(r"\s*\{", text) and re.search(r'"verdict"\s*:', text):
            return saved_from(parse_results(text))
    return saved_from(check(path, rules=rules).to_dict())
