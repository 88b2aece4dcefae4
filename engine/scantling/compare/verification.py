"""Runs a PDF's check again from the file alone."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from importlib.metadata import version

from scantling.compare.reproduction import changed_packs, changed_verdicts, differences, later_objections
from scantling.compare.saved_results import parse_results, saved_from
from scantling.core.input_files import text_of
from scantling.errors import InputError, InvalidValue, Place
from scantling.evaluation.html_tables import html_line
from scantling.evaluation.result import Result
from scantling.evaluation.verdicts import Verdict
from scantling.inputs.spec.loader import read_spec_text
from scantling.inputs.spec.overrides import Given
from scantling.inputs.spec.settings import read_survey_settings
from scantling.inputs.spec.value_tree import Datum
from scantling.output.json.result import FORMAT, Json, result_json
from scantling.output.notebook import list_html
from scantling.output.report.attachments import RESULTS, SPEC, Attachments
from scantling.result.source import result_of
from scantling.rulebook.book import Rulebook, load_rulebook
from scantling.rulebook.packs import MANIFEST, Pack, pack_from_texts

_CORRECTION = Place("a later correction")
_NO_SIGNATURE = (
    "This is no digital signature: it does not show who made the file, or that its pages have not been edited."
)


@dataclass(frozen=True, repr=False)
class Verification:
    """Whether a report's embedded inputs give its embedded results. It is true if they do, whatever their `verdict`.

    `later_criteria` apply under today's rules, and the report does not have them. `later_corrections` are factors that
    today's rules have and the report's did not, and without which it was run again.
    """

    verdict: Verdict
    differences: tuple[str, ...]
    rules_changed: bool
    changed_packs: tuple[str, ...]
    made_with: str
    version: str
    later_criteria: tuple[str, ...] = ()
    later_corrections: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return self.reproduced

    def __repr__(self) -> str:
        found = "reproduced" if self else f"NOT reproduced, {len(self.differences):,} differences"
        return f"<Verification: {found}; the report's verdict is {self.verdict}>"

    def _repr_html_(self) -> str:
        first, *rest = self.in_words()
        return html_line(first, bold=True) + list_html("Differences", self.differences) + html_line(" ".join(rest))

    @property
    def reproduced(self) -> bool:
        return not self.differences

    def to_dict(self) -> Json:
        """What `--json` prints."""
        fields = {key: list(each) if isinstance(each, tuple) else each for key, each in asdict(self).items()}
        return {"format": FORMAT, "reproduced": self.reproduced, **fields, "note": _NO_SIGNATURE}

    def in_words(self) -> Iterator[str]:
        """The finding, and then what has changed since the report was made."""
        if self.reproduced:
            yield f"Reproduced: the embedded inputs give the embedded results. Their verdict is {self.verdict.upper()}."
        else:
            yield "NOT REPRODUCED: the embedded inputs do not give the embedded results."
        packs = f" ({', '.join(self.changed_packs)})" if self.changed_packs and self.rules_changed else ""
        yield f"The rules {'have changed' if self.rules_changed else 'are unchanged'} since the report was made{packs}."
        if self.later_criteria:
            outcome = ", and each passes" if self.reproduced else ""
            yield f"Criteria that apply now and that the report does not have: {len(self.later_criteria)}{outcome}."
        if self.later_corrections:
            outcome = " They change no verdict." * self.reproduced
            yield f"It was run without these later corrections: {'; '.join(self.later_corrections)}.{outcome}"
        if self.made_with != self.version:
            yield f"It was made with Scantling {self.made_with}, and this is {self.version}."
        yield _NO_SIGNATURE


def verify_pdf(pdf: bytes) -> Verification:
    """Raises InvalidValue if the file embeds no results that can be read."""
    attached = Attachments(pdf)
    manifest, embedded, now = attached.manifest, parse_results(attached.file(RESULTS)), version("scantling")
    saved = saved_from(embedded)
    verdict = saved.verdict
    built_in = list(load_rulebook().packs.values())
    changed = [name for name in changed_packs(manifest, built_in) if name not in manifest.rules]
    try:
        own = _own_packs(attached)
        changed = changed_packs(manifest, [*built_in, *own])
        book = load_rulebook().with_packs(own)
        result = as_reported = _run_again(attached, book)
        rules_changed = result.rules_digest != manifest.rules_digest
        later = (
            {check.rule for check in result.checks} - {check.rule for check in saved.checks} if rules_changed else set()
        )
        corrections = _corrections_since(manifest.version, book, embedded) if rules_changed else []
        if (later and saved.checks) or corrections:
            # An audit's tables and its worked rows depend on which criteria there are.
            as_reported = _run_again(attached, book.without_criteria(later if saved.checks else ()), corrections)
    except InputError as error:
        refused = [f"the embedded input is refused: {problem}" for problem in error.problems]
        return Verification(verdict, tuple(refused), bool(changed), tuple(changed), manifest.version, now)
    again = json.loads(json.dumps(result_json(as_reported)))
    found = list(differences(embedded, again, same_program=not rules_changed and manifest.version == now))
    left_out = tuple(each.title for each in as_reported.overrides if each.used and each.place == _CORRECTION)
    found += changed_verdicts(as_reported.checks, result.checks) if left_out else ()
    added = [check for check in result.checks if check.rule in later and check.verdict != Verdict.NOT_APPLICABLE]
    objections = tuple(dict.fromkeys((*found, *later_objections(verdict, result.verdict, added))))
    applied = tuple(dict.fromkeys(check.rule for check in added))
    return Verification(verdict, objections, rules_changed, tuple(changed), manifest.version, now, applied, left_out)


def _corrections_since(release: str, book: Rulebook, embedded: Json) -> list[Given]:
    """Each factor that has been added since a release, as if the spec had given it as 1."""
    added = (f"{pack.id}/{name}" for pack in book.packs.values() for name in pack.manifest.corrections.get(release, ()))
    # A report that was made between two releases may have it already, and then says that it rests on it.
    lacking = (
        node for node in map(book.find, added) if json.dumps(node.title) not in json.dumps(embedded.get("rests_on"))
    )
    return [Given(node.key, (Datum(1.0, "1", _CORRECTION),), _CORRECTION) for node in lacking]


def _own_packs(attached: Attachments) -> list[Pack]:
    packs = []
    for name, files in attached.manifest.rules.items():
        if MANIFEST not in files:
            raise InvalidValue(f"the embedded rule pack '{name}' has no {MANIFEST}")
        packs.append(pack_from_texts({path: text_of(attached.file(each), each) for path, each in files.items()}, name))
    return packs


def _run_again(attached: Attachments, book: Rulebook, givens: Sequence[Given] = ()) -> Result:
    manifest = attached.manifest
    spec = read_spec_text(text_of(attached.file(SPEC), SPEC), manifest.spec, book)
    spec = replace(spec.with_survey(read_survey_settings(manifest.survey)), given=(*spec.given, *givens))
    return result_of(spec, book, (manifest.table[0], attached.file(manifest.table[1])) if manifest.table else None)
