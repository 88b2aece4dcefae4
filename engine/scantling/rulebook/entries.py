"""The entries that a pack's files may hold. docs/guides/rule-packs.md explains each."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, StringConstraints, model_validator

from scantling.core.located_models import Located
from scantling.core.notes import Basis
from scantling.formulas.parse import SYMBOL
from scantling.rulebook.defaults import DEFAULTS, DefaultsEntry
from scantling.rulebook.member_entries import CarrierEntry, MemberEntry
from scantling.rulebook.report_entries import GroupEntry, ReportEntry, ShapeEntry
from scantling.rulebook.study_entries import STUDY_KINDS
from scantling.rulebook.templates import FOR_EACH, ForEachEntry

Identifier = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
RuleId = Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9][A-Za-z0-9._()-]*$")]
Symbol = Annotated[str, StringConstraints(pattern=f"^{SYMBOL}$")]
OneOrMore = Annotated[list[str], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)]


class WithBasis(Located):
    """Anything with a basis. All but a printed one carry the reason."""

    basis: Basis = "printed"
    reason: str = ""

    @model_validator(mode="after")
    def _has_reason(self) -> Self:
        if self.basis != "printed" and not self.reason:
            raise ValueError(f"a basis of '{self.basis}' needs a reason")
        return self


class PackEntry(Located):
    """A pack's pack.yaml. `corrections` has, by release, the factors added since, which `verify` can take as 1."""

    pack: Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9-]*$")]
    format: Literal["1"] = "1"
    title: str
    short_title: str = ""
    edition: str = ""
    requires: list[str] = []
    preferred: list[str] = []
    corrections: dict[str, list[str]] = {}


class Condition(Located):
    """What must hold, and what to say where it does not."""

    require: str
    message: str


class WarningEntry(Located):
    when: str
    message: str
    sensitive: bool = False


class OtherUnit(Located):
    spellings: list[str]
    equals: str
    only_if: Condition | None = None


class Designation(Located):
    """A trade name with numbers in it, which stands for an entry of a library."""

    written: str
    means: str
    unit: str = ""
    within: str = "0"


class SizeNameEntry(WithBasis):
    """A form of name that spells out a record's sizes."""

    written: OneOrMore = Field(min_length=1)
    name: str
    units: dict[str, str] = Field(min_length=1)
    only_if: str = "true"
    gives: dict[str, str]
    taken_as: str
    checks: list[Condition] = []
    stock: list[str] = []


class FieldEntry(WithBasis):
    """A value, group or list that a spec may give."""

    title: str = ""
    symbol: str = ""
    note: str = ""
    unit: str | None = None
    type: Literal["number", "integer", "boolean", "text"] | None = None
    choices: list[str] = []
    synonyms: dict[str, str] = {}
    rare_choices: list[str] = []
    many: bool = False
    record: str | None = None
    fields: dict[Identifier, "FieldEntry"] = {}
    spellings: list[Identifier] = []
    replaces: list[Identifier] = []
    written: OneOrMore = []
    axis: Identifier | None = None
    required: bool = False
    may_be_empty: bool = False
    whole: bool = False
    evidence: bool = False
    heading: bool = False
    gauged: bool = False
    describes: Literal["load", "limit", "other", "background"] | None = None
    used_if: str = ""
    default: OneOrMore | None = None
    above: str | None = None
    at_least: str | None = None
    at_most: str | None = None
    below: str | None = None
    usual: tuple[str, str] | None = None
    other_units: list[OtherUnit] = []
    checks: list[Condition] = []


class InputEntry(FieldEntry):
    """A top-level key of a spec."""

    input: Identifier


class ParameterEntry(FieldEntry):
    """An input that no spec gives, for `use` to bind."""

    parameter: Identifier


class RecordEntry(FieldEntry):
    """A group of fields that several inputs share."""

    record: str
    library: Identifier | None = None
    designations: list[Designation] = []
    named_by_size: list[SizeNameEntry] = []
    ambiguous: dict[str, str] = {}
    if_unknown: str = ""
    worked_out: dict[Identifier, Identifier] = {}
    remembers: dict[Identifier, list[Identifier]] = {}


class LibraryEntry(WithBasis):
    """Named values of a record."""

    library: str
    source: str = ""
    entries: list[Any] = []
    columns: list[str] = []
    rows: list[list[Any]] = []
    named: str = "{}"
    common: dict[str, Any] = {}
    aliases: dict[str, OneOrMore] = {}
    prefixes: list[str] = []
    suffixes: list[str] = []


class AxisEntry(Located):
    """A dimension of the load cases."""

    axis: Identifier
    title: str
    symbol: str = ""
    choices: list[str] = []
    values: list[str] = []
    unit: str = ""
    picks: dict[str, str] = {}


class ExclusionEntry(Located):
    """Load cases to leave out."""

    exclude: str
    clause: str = ""
    inputs: dict[Symbol, str]
    when: str


class UseEntry(Located):
    """A copy of some rules, with their inputs bound to others."""

    use: str
    name: Identifier = Field(alias="as")
    title: str
    bindings: dict[str, str] = Field(alias="with")
    symbols: dict[str, Symbol] = {}


class Example(Located):
    """Values to give a rule, and what its source says that it must then give."""

    source: str
    given: dict[str, OneOrMore] = {}
    expect: OneOrMore
    tolerance: str | None = None
    worst: bool = False


class AliasesEntry(Located):
    """Old names, each with the name that it now means."""

    aliases: dict[str, str]


class NeedEntry(Located):
    """A part that the spec must describe, or else the result is incomplete."""

    choices: OneOrMore = Field(default=[], alias="for")
    require: str
    missing: str


class CaseEntry(WithBasis):
    """A quantity's formula where a condition holds."""

    choices: OneOrMore = Field(default=[], alias="for")
    when: str = ""
    inputs: dict[Symbol, str] = {}
    formula: str
    worst: str | None = None
    other_interpretation: str | None = None
    other_reading: str | None = Field(default=None, description="The former name of other_interpretation")
    id: str = ""
    clause: str = ""

    @model_validator(mode="after")
    def _has_a_condition(self) -> Self:
        if not (self.when or self.choices or isinstance(self, ReplacementEntry)):
            raise ValueError("need 'when' or 'for' in each case")
        return self


class ReplacementEntry(CaseEntry):
    quantity: Identifier
    needs: list[NeedEntry] = []
    limits: list[Condition] = []


class AlternativeEntry(Located):
    """Another method, whose formulas replace those of some quantities where a condition holds."""

    alternative: str
    clause: str = ""
    inputs: dict[Symbol, str]
    when: str
    replaces: list[ReplacementEntry] = Field(min_length=1)


class CellEntry(WithBasis):
    """A cell of a table with a basis of its own."""

    value: str


class TableEntry(Located):
    """A quantity's values by rows, and perhaps by columns."""

    keys: list[Symbol] = Field(min_length=1)
    across: dict[Symbol, list[OneOrMore]] = Field(default={}, max_length=1)
    interpolate: Symbol | None = None
    ties: Literal["larger", "smaller"] | None = None
    rows: list[list[Any]] = Field(min_length=1)


class RangeEntry(Located):
    above: str | None = None
    at_least: str | None = None
    at_most: str | None = None
    below: str | None = None
    reason: str = ""


class RuleEntry(WithBasis):
    """The keys that quantities and criteria share."""

    title: str
    clause: str = ""
    note: str = ""
    inputs: dict[Symbol, str] = {}
    applies: str | None = None
    otherwise: str = ""
    by: Symbol | None = None
    needs: list[NeedEntry] = []
    limits: list[Condition] = []
    warnings: list[WarningEntry] = []
    examples: list[Example] = []


class QuantityEntry(RuleEntry):
    """A computed value."""

    quantity: Identifier
    id: str = ""
    symbol: Symbol | None = None
    unit: str = ""
    type: Literal["number", "boolean"] = "number"
    choices: list[str] = []
    formula: str | None = None
    cases: list[CaseEntry] = []
    table: TableEntry | None = None
    method: str | None = None
    over: list[str] = []
    worst: str | None = None
    range: RangeEntry | str | None = None
    constants_in: dict[str, str] = {}
    given_by: Symbol | None = None
    bookkeeping: bool = False
    largest_over: list[str] = []
    least_over: list[str] = []
    sum_over: list[str] = []
    count_over: list[str] = []

    @model_validator(mode="after")
    def _has_one_definition(self) -> Self:
        if sum(map(bool, (self.formula, self.cases, self.table, self.method))) != 1:
            raise ValueError("a quantity needs exactly one of formula, cases, table and method")
        if sum(map(bool, (self.largest_over, self.least_over, self.sum_over, self.count_over))) > 1:
            raise ValueError("a quantity takes only one of largest_over, least_over, sum_over and count_over")
        if self.count_over and (self.table or self.method or self.unit or self.worst or self.applies):
            raise ValueError("a count is a formula or cases that are true or false, with no unit, worst or applies")
        if self.over and not self.method:
            raise ValueError("'over' names the axes of a method's lists; for a formula see largest_over")
        return self


class CriterionEntry(RuleEntry):
    """A requirement, which gives a verdict on each subject."""

    criterion: RuleId
    subject: str
    require: str = ""
    unit: str | None = None
    left_out: str = ""
    bound: bool = False
    cases: list[str] = []
    show: list[str] = []
    advises: dict[str, str] = {}

    @model_validator(mode="after")
    def _asks_for_something(self) -> Self:
        if not (self.require or self.needs):
            raise ValueError("require is missing")
        return self


class Chart(Located):
    """A plot of some of a listing's columns against another."""

    kind: Literal["line", "bar", "scatter"] = "line"
    x: str
    y: OneOrMore
    log_x: bool = False
    log_y: bool = False


class ListingEntry(Located):
    """A table, work sheet or drawing of quantities for the report."""

    listing: RuleId
    title: str
    clause: str = ""
    note: str = ""
    subject: str
    tags: list[str] = []
    columns: list[str] = []
    inputs: dict[Symbol, str] = {}
    applies: str | None = None
    charts: list[Chart] = []
    name_governing: bool = False
    groups: list[GroupEntry] = []
    margins: list[str] = []
    shapes: list[ShapeEntry] = []
    case_of: str = ""

    @model_validator(mode="after")
    def _has_one_layout(self) -> Self:
        if sum(map(bool, (self.columns, self.groups, self.shapes))) != 1:
            raise ValueError("a listing needs exactly one of columns, groups and shapes")
        if (self.groups and "worksheet" not in self.tags) or bool(self.shapes) != ("drawing" in self.tags):
            raise ValueError("groups go with the tag 'worksheet', and shapes with the tag 'drawing'")
        return self


class ClauseEntry(Located):
    """A row of the compliance matrix."""

    clause: str
    title: str
    treatment: Literal["computed", "evidence", "definition"]
    by: list[str] = []
    note: str = ""


# An entry's first key says what it is.
ENTRY_KINDS: dict[str, type[Located]] = {
    "input": InputEntry,
    "parameter": ParameterEntry,
    "record": RecordEntry,
    "library": LibraryEntry,
    "axis": AxisEntry,
    "exclude": ExclusionEntry,
    "use": UseEntry,
    "aliases": AliasesEntry,
    DEFAULTS: DefaultsEntry,
    FOR_EACH: ForEachEntry,
    "quantity": QuantityEntry,
    "alternative": AlternativeEntry,
    "criterion": CriterionEntry,
    "member": MemberEntry,
    "carrier": CarrierEntry,
    "listing": ListingEntry,
    "clause": ClauseEntry,
    "report": ReportEntry,
    **STUDY_KINDS,
}
