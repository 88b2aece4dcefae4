"""The keys of a spec that belong to no pack."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from scantling.core.located_models import Located, validate
from scantling.core.yaml_tree import from_python
from scantling.errors import Place

_OneOrMore = Annotated[list[str], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)]


class Document(Located):
    """What a report's title block shows."""

    title: str = ""
    number: str = ""
    revision: str = ""
    date: str = ""
    marking: str = ""
    organisation: str = ""
    paper: Literal["letter", "a4"] | None = None

    @field_validator("paper", mode="before")
    @classmethod
    def _any_case(cls, value: object) -> object:
        return value.lower() if isinstance(value, str) else value


class Scope(Located):
    """Narrows a check to some rules or clauses, or to some subjects. A result says what this leaves out."""

    rules: list[str] = []
    subjects: list[str] = []
    omit: list[str] = []
    ignore: list[str] = []
    reason: str = ""


class GivenEntry(Located):
    """The user's own value, or table, in place of a quantity's formula."""

    quantity: str
    source: str = Field(min_length=1)
    value: str | None = None
    against: str | None = None
    table: list[tuple[str, str]] = []
    where: dict[str, str] = {}

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        is_table = self.against is not None and len(self.table) >= 2 and self.value is None
        if not is_table and (self.value is None or self.against is not None or self.table):
            raise ValueError("needs either a value, or 'against' and a table of two rows or more")
        return self


class Deviation(Located):
    """An approved departure from a criterion. It is shown beside the verdict, and never changes it."""

    rule: str
    subject: str = ""
    approval: str = Field(min_length=1)
    reason: str = Field(min_length=1)


class Evidence(Located):
    """A separate calculation that answers failure modes. Without a `subject` it is about every one."""

    member: _OneOrMore = Field(min_length=1)
    mode: _OneOrMore = Field(min_length=1)
    subject: str = ""
    reference: str

    @field_validator("reference")
    @classmethod
    def _names_a_document(cls, text: str) -> str:
        if not any(letter.isalnum() for letter in text):
            raise ValueError("must name the document that holds the calculation")
        return text


class SurveySettings(Located):
    """How an audit's table is to be read. `columns` says what a heading means, in the words of a known one."""

    columns: dict[str, str] = {}
    ignore: _OneOrMore = []
    hidden_sheets: _OneOrMore = []
    readings: Literal["least", "mean"] = "least"
    encoding: str = ""

    @field_validator("encoding")
    @classmethod
    def _is_known(cls, name: str) -> str:
        try:
            "a".encode(name or "ascii")
        except (LookupError, TypeError, ValueError):
            raise ValueError(f"'{name}' is not known; name one such as windows-1250 or shift_jis") from None
        return name

    def joined(self, other: "SurveySettings") -> "SurveySettings":
        """With all that the other adds or changes."""
        changes = other.model_dump(exclude_unset=True)
        changes["columns"] = self.columns | other.columns
        for name in ("ignore", "hidden_sheets"):
            changes[name] = list(dict.fromkeys((*getattr(self, name), *getattr(other, name))))
        return self.model_copy(update=changes)


def read_survey_settings(given: Mapping[str, Any]) -> SurveySettings:
    """From a command's flags or a program's mapping, with the checks that a spec's `survey` gets."""
    return validate(SurveySettings, from_python(given, Place("survey")))


class Settings(Located):
    """All of a spec's own keys. The rest of its keys are inputs and libraries that the packs declare."""

    format: Literal["1"]
    units: Literal["us", "si"]
    document: Document = Document()
    scope: Scope = Scope()
    given: list[GivenEntry] = []
    deviations: list[Deviation] = []
    evidence: list[Evidence] = []
    survey: SurveySettings = SurveySettings()

    @field_validator("units", mode="before")
    @classmethod
    def _any_case(cls, value: object) -> object:
        return value.strip().lower() if isinstance(value, str) else value
