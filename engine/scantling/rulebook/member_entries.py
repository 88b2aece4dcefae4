"""The entries with which a pack says how a kind of member can fail, and which loads it must bear."""

from typing import Annotated, Self

from pydantic import Field, StringConstraints, model_validator

from scantling.core.located_models import Located
from scantling.formulas.parse import SYMBOL

_Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9-]*$")]


class ModeEntry(Located):
    """One way of failing, and the criteria or the reason that account for it."""

    mode: _Name
    title: str
    applies: str | None = None
    otherwise: str = ""
    checked_by: list[str] = Field(default_factory=list)
    checked_by_any: list[str] = Field(default_factory=list)
    checked_if: str | None = None
    ruled_out_by: list[str] = Field(default_factory=list)
    not_checked: str = ""

    @model_validator(mode="after")
    def _is_accounted_for(self) -> Self:
        if not (self.checked_by or self.checked_by_any or self.ruled_out_by or self.not_checked.strip()):
            raise ValueError(
                f"has '{self.mode}', which nothing accounts for; give it checked_by, ruled_out_by,"
                " or not_checked with the reason"
            )
        if self.checked_if and not ((self.checked_by or self.checked_by_any) and self.not_checked):
            raise ValueError(f"has '{self.mode}' with checked_if, which needs both criteria and not_checked")
        if bool(self.applies) != bool(self.otherwise):
            raise ValueError(f"has '{self.mode}' with only one of applies and otherwise")
        return self


class MemberEntry(Located):
    """A kind of member that a subject has, with its failure modes."""

    member: _Name
    title: str
    subject: str
    inputs: dict[Annotated[str, StringConstraints(pattern=f"^{SYMBOL}$")], str] = Field(default_factory=dict)
    applies: str | None = None
    modes: list[ModeEntry] = Field(min_length=1)


class CarrierEntry(Located):
    """A kind of subject without which the load of some clauses reaches nothing."""

    carrier: str
    clauses: list[str] = Field(min_length=1)
    subject: str
    inputs: dict[Annotated[str, StringConstraints(pattern=f"^{SYMBOL}$")], str] = Field(default_factory=dict)
    when: str
    unless: str | None = None
    only_if_named: bool = False
