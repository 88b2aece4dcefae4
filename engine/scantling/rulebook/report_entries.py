"""The entries that lay out work sheets, drawings and reports. See docs/reference/reports-in-packs.md."""

from dataclasses import dataclass
from typing import Annotated, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from scantling.core.located_models import Located
from scantling.formulas.tree import Expression

Side = Literal["above", "below", "left", "right"]
Style = Literal["outline", "solid", "shaded", "dashed", "centre"]
Form = Literal["box", "line", "curve", "arrow", "dimension", "point", "text"]
FORMS: tuple[Form, ...] = ("box", "line", "curve", "arrow", "dimension", "point", "text")


class GroupEntry(Located):
    """A block of a work sheet. With `where` it shows those cases only, and their axes make no further columns.

    `when` names a column that is true or false; the block is blank where it is not true.
    """

    title: str
    columns: list[str] = Field(min_length=1)
    where: dict[str, str] = Field(default_factory=dict)
    when: str = ""


class ShapeEntry(Located):
    """Coordinates are formulas for lengths: x, y, x, y and so on."""

    box: tuple[str, str, str, str] | None = None
    line: list[str] | None = None
    curve: tuple[str, str] | None = None
    along: str = ""
    arrow: tuple[str, str, str, str] | None = None
    dimension: tuple[str, str, str, str] | None = None
    point: tuple[str, str] | None = None
    text: tuple[str, str] | None = None
    when: str | None = None
    style: Style = "outline"
    label: str = ""
    side: Side = "above"

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        if sum(getattr(self, form) is not None for form in FORMS) != 1:
            raise ValueError(f"needs exactly one of {', '.join(FORMS)}")
        if self.line is not None and (len(self.line) < 4 or len(self.line) % 2):
            raise ValueError("a line needs an x and a y for each of two or more points")
        if (self.curve is None) == bool(self.along):
            raise ValueError("a curve, and no other shape, needs 'along': the axis whose cases it joins")
        return self

    @property
    def form(self) -> Form:
        return next(form for form in FORMS if getattr(self, form) is not None)


@dataclass(frozen=True)
class Shape:
    """A shape with its formulas parsed and checked."""

    entry: ShapeEntry
    coordinates: tuple[Expression, ...]
    when: Expression | None


class ReportEntry(Located):
    """A kind of report, which holds the listings that have its name as a tag."""

    report: Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9-]*$")]
    title: str
    chapter: str
    clause: str = ""
    note: str = ""
    criteria: list[str] = Field(default_factory=list)
