"""`size`, and what it returns."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from numbers import Real
from typing import Any

from scantling.api.arguments import RuleFolders, one_or_more, source_of
from scantling.errors import ARGUMENTS, InputError, InvalidValue, Place, Problem, located
from scantling.evaluation.context import Context
from scantling.evaluation.html_tables import html_line
from scantling.evaluation.verdicts import Verdict
from scantling.inputs.spec.loader import SpecSource, read_spec_text
from scantling.inputs.spec.text_edits import rewritten
from scantling.output.files import check_destinations, write_whole
from scantling.output.json.records import Record, records
from scantling.output.json.sizing import sizing_json
from scantling.output.notebook import list_html, warnings_html
from scantling.output.summary import override_in_words
from scantling.result import Result
from scantling.result.source import FilePath, Source, path_of
from scantling.studies.progress import Progress, unwatched
from scantling.studies.sizing import Sized, size_subjects, verdict_of


@dataclass(frozen=True, repr=False)
class Sizing:
    """The lightest designs that pass, for each of the `subjects`. The `verdict` is a pass if every subject has one."""

    verdict: Verdict
    subjects: tuple[Sized, ...]
    warnings: tuple[Problem, ...]
    _source: Source = field(compare=False)

    def __repr__(self) -> str:
        return f"<Sizing: {self.verdict}, {', '.join(map(repr, self.subjects))}>"

    def _repr_html_(self) -> str:
        tables = (
            each.table()._repr_html_()
            + list_html("No design passes", each.obstacles)
            + list_html("Not used, so that no design has earned a pass", each.unread)
            + list_html("Overrides", list(map(override_in_words, each.overrides)))
            for each in self.subjects
        )
        found = f" {'Every' if self.verdict == Verdict.PASS else 'Not every'} subject has a design that passes."
        return html_line(self.verdict, found) + "".join(tables) + warnings_html(self.warnings)

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        return sizing_json(self.subjects)

    def to_records(self) -> list[Record]:
        """A flat dict for each design: the spec's own, with a `rank` of 0, and then those that pass, from 1."""
        return records(item for sized in self.subjects for item in _designs(sized))

    def write_spec(self, path: FilePath) -> Result:
        """Write the spec with the lightest sizes in it, and return the result of checking that as a whole."""
        destination = path_of(path, "path")
        check_destinations([destination], self._source.paths)
        if self.verdict != Verdict.PASS:
            raise InputError.at(Place(str(path)), "was not written, since not every subject has a design that passes")
        spec, book = self._source.spec_and_rules
        text = rewritten(spec.text, {key: value for each in self.subjects for key, value in each.changes.items()})
        source = Source(read_spec_text(text, str(destination), book), book, (*self._source.paths, destination))
        result = Result(source, source.evaluate())
        write_whole(destination, text.encode())
        return result


def size(
    spec: SpecSource,
    *,
    margin: float = 0,
    vary: str | Iterable[str] = (),
    keep: str | Iterable[str] = (),
    subject: str | Iterable[str] = (),
    rules: RuleFolders = (),
    progress: Progress | None = None,
) -> Sizing:
    """Find the lightest scantlings with which every criterion has at least this `margin`.

    `vary` names what is to be sized besides the usual, `keep` what is to stay as it is, and `subject` the only
    subjects to size. Raises InputError if the spec cannot be used, or has nothing to size.
    """
    source = source_of(spec, rules)
    read, book = source.spec_and_rules
    names = (list(map(str, one_or_more(each))) for each in (vary, keep, subject))
    with located(ARGUMENTS):
        if not (isinstance(margin, Real) and 0 <= float(margin) < float("inf")):
            raise InvalidValue("the least margin must be a number of 0 or more, as in 0.1")
        found = size_subjects(Context(read, book), float(margin), *names, progress=progress or unwatched)
    return Sizing(verdict_of(found), tuple(found), read.warnings, source)


def _designs(sized: Sized) -> Iterator[dict[str, object]]:
    for rank, design in enumerate((sized.present, *sized.passing)):
        check = design.governing
        figures = {
            "weight": design.weight,
            "weight_added": sized.added(design),
            "unit": sized.unit,
            "verdict": sized.verdict_on(design),
            "margin": design.margin,
            "sensitive": design.sensitive,
            "rule": check and check.rule,
        }
        own = {"subject": sized.subject, "rank": rank}
        sizes = {f"sizes.{name}" if name in own | figures else name: text for name, text in design.sizes.items()}
        yield {**own, **sizes, **figures}
