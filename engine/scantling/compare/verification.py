"""Runs a PDF's check again from the file alone."""

import json
from collections.abc import Callable
from copy import copy
from dataclasses import asdict, dataclass, field
from importlib.metadata import version

from scantling.compare.reproduction import changed_packs, differences, later_objections
from scantling.compare.saved_results import parse_results, saved_from
from scantling.core.input_files import text_of
from scantling.errors import InputError, InvalidValue
from scantling.evaluation.result import Result
from scantling.evaluation.verdicts import Verdict
from scantling.inputs.spec.loader import Spec, read_spec_text
from scantling.inputs.spec.settings import read_survey_settings
from scantling.output.json.result import FORMAT, Json, result_json
from scantling.output.report.attachments import RESULTS, SPEC, Attachments
from scantling.rulebook.book import Rulebook, load_rulebook
from scantling.rulebook.packs import MANIFEST, Pack, pack_from_texts

Runner = Callable[[Spec, Rulebook, tuple[str, bytes] | None], Result]


@dataclass(frozen=True)
class Verification:
    """`verdict` is the embedded one. `later_criteria` apply under today's rules, and the report does not have them."""

    verdict: str
    differences: list[str]
    rules_changed: bool
    changed_packs: list[str]
    made_with: str
    version: str
    later_criteria: list[str] = field(default_factory=list)

    @property
    def reproduced(self) -> bool:
        return not self.differences

    def as_json(self) -> Json:
        return {"format": FORMAT, "reproduced": self.reproduced, **asdict(self)}


def verify_pdf(pdf: bytes, result_of: Runner) -> Verification:
    attached = Attachments(pdf)
    manifest, embedded, now = attached.manifest, parse_results(attached.file(RESULTS)), version("scantling")
    saved = saved_from(embedded)
    verdict = saved.verdict
    built_in = list(load_rulebook().packs.values())
    changed = [name for name in changed_packs(manifest, built_in) if name not in manifest.rules]
    try:
        own = _own_packs(attached)
        changed = changed_packs(manifest, [*built_in, *own])
        book = Rulebook([*built_in, *own]) if own else load_rulebook()
        result = as_reported = _run_again(attached, book, result_of)
        rules_changed = result.rules_digest != manifest.rules_digest
        later = (
            {check.rule for check in result.checks} - {check.rule for check in saved.checks} if rules_changed else set()
        )
        if later and saved.checks:
            # An audit's tables and its worked rows depend on which criteria there are.
            book = copy(book)
            book.criteria = tuple(criterion for criterion in book.criteria if criterion.key not in later)
            as_reported = _run_again(attached, book, result_of)
    except InputError as error:
        refused = [f"the embedded input is refused: {problem}" for problem in error.problems]
        return Verification(verdict, refused, bool(changed), changed, manifest.version, now)
    again = json.loads(json.dumps(result_json(as_reported)))
    found = list(differences(embedded, again, same_program=not rules_changed and manifest.version == now))
    added = [check for check in result.checks if check.rule in later and check.verdict != Verdict.NOT_APPLICABLE]
    found = list(dict.fromkeys((*found, *later_objections(verdict, result.verdict, added))))
    applied = list(dict.fromkeys(check.rule for check in added))
    return Verification(verdict, found, rules_changed, changed, manifest.version, now, applied)


def _own_packs(attached: Attachments) -> list[Pack]:
    packs = []
    for name, files in attached.manifest.rules.items():
        if MANIFEST not in files:
            raise InvalidValue(f"the embedded rule pack '{name}' has no {MANIFEST}")
        packs.append(pack_from_texts({path: text_of(attached.file(each), each) for path, each in files.items()}, name))
    return packs


def _run_again(attached: Attachments, book: Rulebook, result_of: Runner) -> Result:
    manifest = attached.manifest
    spec = read_spec_text(text_of(attached.file(SPEC), SPEC), manifest.spec, book)
    spec = spec.with_survey(read_survey_settings(manifest.survey))
    return result_of(spec, book, (manifest.table[0], attached.file(manifest.table[1])) if manifest.table else None)
