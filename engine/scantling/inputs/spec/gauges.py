"""A gauged thickness takes the place of the as-built one, so that no rule can read the wrong one."""

import math
from collections.abc import Container, Iterable, Iterator
from dataclasses import replace

from scantling.core.notes import Note
from scantling.errors import InvalidValue, Place, Problems
from scantling.inputs.spec.value_tree import Datum, Group, TypedInput, number_of
from scantling.rulebook.book import Rulebook
from scantling.rulebook.fields import CORROSION_RATE, GAUGED, Field
from scantling.rulebook.schema import Root
from scantling.rulebook.survey_fields import ALLOWED_DIMINUTION, RENEWED
from scantling.units import NumberStyle, parse_unit, split_quantity

# The key that holds the years in service.
AGE = "age"
# The as-built value stays in its group under a key that no spec or rule can write.
AS_BUILT = "as built "
# Plate is rolled a little over its nominal thickness. More than this is likelier a slip, or a doubled echo.
MAX_ABOVE_AS_BUILT = 1.1
# The end of the warning about such a reading.
ABOVE_AS_BUILT = (
    "is more than 10 % above the as-built thickness, which is used in its place; check the reading and its unit, "
    "or say that the part was renewed"
)

# What a verdict rests on wherever a gauge is in force.
GAUGED_NOTE = Note("given", "Gauged thickness", "A surveyor's reading replaces the as-built thickness.")


def gauged_names(field: Field) -> list[str]:
    """The keys of a group's thicknesses that a survey may gauge."""
    return [name for name, child in field.children.items() if child.entry.gauged]


def aged_whole(book: Rulebook) -> Root:
    """The group of a spec that states an age and a corrosion rate for all its parts. A table may do so for each row."""
    return next(root for root in book.schema.inputs.values() if {AGE, CORROSION_RATE} <= root.field.children.keys())


def put_gauges_in_force(group: Group, field: Field, written: Container[str]) -> None:
    """`written` holds the keys that were just set. The others may be inherited from a group that was gauged before."""
    for name in gauged_names(field):
        gauge = group.get(GAUGED + name)
        if isinstance(gauge, Datum):
            if name in group and group[name] is not gauge and (name in written or AS_BUILT + name not in group):
                group[AS_BUILT + name] = group[name]
            group[name] = group[GAUGED + name] = replace(gauge, note=gauge.note or GAUGED_NOTE)
            if gauge.value > number_of(group.get(AS_BUILT + name)) * (1 + 1e-9) and not is_renewed(group):
                group[name] = group[AS_BUILT + name]


def is_renewed(group: Group) -> bool:
    return number_of(group.get(RENEWED)) == 1


def gauge_warnings(group: Group, field: Field) -> Iterator[tuple[Place, str]]:
    """For each reading that is well above the as-built thickness of a part that was not renewed."""
    for name in gauged_names(field) if not is_renewed(group) else ():
        gauge = group.get(GAUGED + name)
        if isinstance(gauge, Datum) and gauge.value > MAX_ABOVE_AS_BUILT * number_of(group.get(AS_BUILT + name)):
            yield gauge.place, f"'{gauge.typed}' {ABOVE_AS_BUILT}"


def length_or_share(text: str, style: NumberStyle | None = None) -> tuple[float, float]:
    """A loss of thickness as a length and as a share of the as-built thickness, one of which is NaN."""
    number, spelling = split_quantity(text, style)
    length = parse_unit("m").dimension
    unit = parse_unit(spelling, length)
    if unit == parse_unit("%"):
        return math.nan, number * unit.size
    if unit.dimension != length:
        raise InvalidValue(f"'{text}' must be a length or a percentage, as in '2.4 mm' or '20 %'")
    return number * unit.size, math.nan


def allowance_of(text: str, style: NumberStyle | None = None) -> tuple[float, float]:
    """As `length_or_share`, for a loss that is allowed, which is not negative and leaves some metal."""
    length, share = length_or_share(text, style)
    if length < 0 or share < 0 or share >= 1:
        raise InvalidValue(f"'{text}' must be at least 0, and below 100 %")
    return length, share


def check_allowances(typed: Iterable[TypedInput], problems: Problems) -> None:
    """An allowance may be of either of two dimensions, so its field holds text, which is checked here."""
    for each in typed:
        if each.path.endswith(f".{ALLOWED_DIMINUTION}") and each.unit is None:
            with problems.at(each.place, each.path):
                allowance_of(each.typed, NumberStyle())
