"""`calc`, and what it returns."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from scantling.api.arguments import RuleFolders, one_or_more, rulebook_with
from scantling.core.notes import RESTS_ON, Note
from scantling.errors import ARGUMENTS, InvalidValue, Place, Problem, located
from scantling.evaluation.calculation import calculate
from scantling.evaluation.checks import format_margin
from scantling.evaluation.html_tables import html_line
from scantling.evaluation.steps import Step
from scantling.evaluation.verdicts import Verdict
from scantling.output.json.records import Record, step_records
from scantling.output.json.result import step_json
from scantling.output.notebook import list_html, working_html
from scantling.rulebook.nodes import Criterion, Rule
from scantling.units import System, Unit, display_unit, format_number, parse_unit

# A quantity is text with its unit. Several values are those of a list's items.
Value = str | float | Iterable[str | float]
Answer = float | str | None


@dataclass(frozen=True, repr=False)
class Calculation:
    """One quantity, with its `working`. `values` has a number of `unit`, a word or None for each item of a list.

    A criterion's value is its margin. `verdict` is a criterion's, or why a quantity has no value; otherwise None.
    `notes` says what the value rests on, lacks or is warned of, and `remarks` how the arguments were taken.
    """

    name: str
    title: str
    values: tuple[Answer, ...]
    unit: str
    verdict: Verdict | None
    notes: tuple[Note, ...]
    working: tuple[Step, ...]
    remarks: tuple[Problem, ...]

    def __repr__(self) -> str:
        return f"<Calculation {self.name}: {self.verdict or ''}{self.in_words}>"

    def _repr_html_(self) -> str:
        notes = [f"{note.kind}: {note.title}" for note in self.notes if note.kind != "given"]
        notes += [remark.message for remark in self.remarks]
        answer = html_line(f"{self.title}: ", self.verdict or "", self.in_words, bold=True)
        return answer + working_html(self.working) + list_html("Notes", notes)

    @property
    def value(self) -> Any:
        """The only one of the `values`, or all of them where a list was given."""
        return self.values[0] if len(self.values) == 1 else self.values

    @property
    def in_words(self) -> str:
        """The answer as it is printed, after the verdict if there is one."""
        if self.verdict in (Verdict.PASS, Verdict.FAIL):
            margins = [each for each in self.values if isinstance(each, float)]
            return f", margin {format_margin(min(margins))}" if margins else ""
        shown = "; ".join(format_number(each) if isinstance(each, float) else str(each) for each in self.values)
        return "" if self.verdict else f"{shown} {self.unit}".rstrip()

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        kinds = {"missing": "missing", "limits": "limit", "warnings": "warning"}
        return {
            "value": self.values[0] if len(self.values) == 1 else list(self.values),
            "unit": self.unit,
            "name": self.name,
            "verdict": self.verdict,
            "rests_on": [str(note) for note in self.notes if note.kind in RESTS_ON],
            **{key: [note.title for note in self.notes if note.kind == kind] for key, kind in kinds.items()},
            "working": list(map(step_json, self.working)),
        }

    def to_records(self) -> list[Record]:
        """A flat dict for each step."""
        return step_records(self.working)


def calc(
    quantity: str,
    values: Mapping[str, Value] | None = None,
    *,
    unit: str | None = None,
    units: System = "us",
    rules: RuleFolders = (),
    **named: Value,
) -> Calculation:
    """Work out one quantity or criterion, named as PACK/NAME, from its inputs or from anything upstream of them.

    Give them as keywords, as in t="0.75 in", or in the mapping `values`. `unit` is that of the answer, and `units`
    the system of the working. Raises InputError for a name, value or unit that cannot be used.
    """
    with located(ARGUMENTS):
        if not isinstance(values, Mapping | None):
            raise InvalidValue(f"values must be a mapping of names to values, not {type(values).__name__}")
        if twice := sorted(named.keys() & set(values or ())):
            raise InvalidValue(f"'{twice[0]}' is given twice")
        if units not in ("us", "si"):
            raise InvalidValue(f"units must be 'us' or 'si', not {units!r}")
    return calculation_at(ARGUMENTS, str(quantity), {**(values or {}), **named}, unit, units, rules)


def calculation_at(
    place: Place, quantity: str, values: Mapping[str, Value], unit: str | None, units: System, rules: RuleFolders
) -> Calculation:
    """`calc`, for values that the working is to cite as coming from a `place`."""
    book = rulebook_with(rules)
    with located(place):
        rule = book.find(quantity)
        if not isinstance(rule, Rule):
            raise InvalidValue(f"{rule.key} is an input, not something to work out")
        wanted = _answer_unit(rule, str(unit)) if unit else display_unit(rule.unit, units)
        found = calculate(rule, {str(name): _texts(name, each) for name, each in values.items()}, book, place, units)
    answers = tuple(_answer(rule, value, wanted) for value in found.values)
    shown_unit = "" if isinstance(rule, Criterion) else str(wanted)
    return Calculation(
        rule.key, rule.title, answers, shown_unit, found.verdict, found.notes, found.steps, found.warnings
    )


def _texts(name: str, value: Value) -> list[str]:
    """Semicolons part a list's items."""
    # A quantity of pint claims to be iterable even when it is one number.
    items = [value] if getattr(value, "ndim", None) == 0 else one_or_more(value)
    if not items:
        raise InvalidValue(f"'{name}' has no value")
    texts = (str(item).lower() if isinstance(item, bool) else str(item) for item in items)
    return [part.strip() for text in texts for part in text.split(";")]


def _answer_unit(rule: Rule, text: str) -> Unit:
    unit, own = parse_unit(text, rule.unit.dimension), rule.unit.dimension
    if unit.dimension.without_angle() != own.without_angle():
        raise InvalidValue(f"the unit {text}: {rule.name} is {own}, not {unit.dimension}")
    if unit.dimension != own:
        raise InvalidValue(f"the unit {text}: give a unit of the same kind as '{rule.unit}'")
    return unit


def _answer(rule: Rule, value: float, unit: Unit) -> Answer:
    if math.isnan(value):
        return None
    if isinstance(rule, Criterion):
        return value
    return value / unit.size if rule.kind.sort == "number" else rule.kind.word_for(value)
