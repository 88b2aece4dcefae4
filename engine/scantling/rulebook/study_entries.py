"""The entries that a pack gives audit, size, capability and init. See docs/reference/studies-in-packs.md."""

from typing import Literal, Self

from pydantic import Field, model_validator

from scantling.core.located_models import Located


class HeadingsEntry(Located):
    """What a table's headings mean where the inputs' own names would leave it open."""

    headings: str
    means: dict[str, str] = Field(default_factory=dict)
    # For a group, the list that an item may have in its place. A reading of the group is then of the list's members.
    members: dict[str, str] = Field(default_factory=dict)
    # The rules gather over this list, but in no way that lets one row change another's results.
    independent: bool = False


WordClass = Literal[
    "gauged", "remaining", "as_built", "diminution", "allowed", "renewal", "thickness", "mean", "least", "greatest",
    "places", "filler", "names", "groups", "part_columns", "remarks", "worked_out", "renewed", "units", "unsettled",
    "totals", "statistics", "signatures", "labels", "particulars", "instrument", "unreached", "none", "near",
    "other_parts", "scantlings", "materials", "thinned", "other_measures", "settings", "printed",
]  # fmt: skip


class SurveyWordsEntry(Located):
    """The words of survey forms in one language. `sides`, `members` and `parts` list each one's other names."""

    survey_words: str
    sides: dict[str, list[str]] = Field(default_factory=dict)
    members: dict[str, list[str]] = Field(default_factory=dict)
    parts: dict[str, list[str]] = Field(default_factory=dict)
    of_a_member: list[str] = Field(default_factory=list)
    words: dict[WordClass, list[str]] = Field(default_factory=dict)


class SubstantialCorrosionEntry(Located):
    """Where corrosion that is still allowed begins to be substantial."""

    substantial_corrosion: str
    share_of_allowance: str
    above_renewal_thickness: str


class VariableEntry(Located):
    """An input to size: over the sizes listed for the spec's units, or over its record's library."""

    name: str
    input: str
    title: str
    us: list[str] = Field(default_factory=list)
    si: list[str] = Field(default_factory=list)
    on_request: bool = False
    last_resort: bool = False
    # Inputs that describe the part as it is, such as its own analysis, and so would not hold for another size.
    unless_given: list[str] = Field(default_factory=list)

    @model_validator(mode="after")
    def _has_both_systems(self) -> Self:
        if bool(self.us) != bool(self.si):
            raise ValueError("list the sizes for both 'us' and 'si', or for neither to use the input's library")
        return self


class SizingEntry(Located):
    """What `size` may vary on a subject, and the quantity that it makes least."""

    sizing: str
    least: str
    note: str = ""
    vary: list[VariableEntry] = Field(min_length=1)


class GreatestEntry(Located):
    input: str
    title: str
    where: dict[str, str] = Field(default_factory=dict)


class CapabilityEntry(Located):
    """A table that `capability` makes."""

    capability: str
    title: str
    note: str = ""
    by: str
    labels: dict[str, str] = Field(default_factory=dict)
    greatest: list[GreatestEntry] = Field(default_factory=list)


class StarterEntry(Located):
    """A spec that `init` writes."""

    starter: str
    title: str
    spec: str
    table: str = ""


STUDY_KINDS: dict[str, type[Located]] = {
    "headings": HeadingsEntry,
    "survey_words": SurveyWordsEntry,
    "substantial_corrosion": SubstantialCorrosionEntry,
    "sizing": SizingEntry,
    "capability": CapabilityEntry,
    "starter": StarterEntry,
}
