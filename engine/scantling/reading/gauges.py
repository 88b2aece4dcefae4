"""A gauged thickness takes the place of the as-built one, so that no rule can read the wrong one."""

from collections.abc import Container, Iterator
from dataclasses import replace

from scantling.errors import Place
from scantling.notes import Note
from scantling.reading.data import Datum, Group
from scantling.rulebook.fields import GAUGED, Field

# The as-built value stays in its group under a key that no spec or rule can write.
AS_BUILT = "as built "
# Plate is rolled a little over its nominal thickness. More than this is likelier a slip.
MOST_ABOVE_AS_BUILT = 1.1
ABOVE_AS_BUILT = "is more than 10 % above the as-built thickness; check the reading and its unit"

_GAUGED = Note("given", "Gauged thickness", "A surveyor's reading replaces the as-built thickness.")


def gauged_names(field: Field) -> list[str]:
    return [name for name, child in field.children.items() if child.entry.gauged]


def put_gauges_in_force(group: Group, field: Field, written: Container[str]) -> None:
    """`written` holds the keys that were just set. The others may be inherited from a group that was gauged before."""
    for name in gauged_names(field):
        gauge = group.get(GAUGED + name)
        if isinstance(gauge, Datum):
            if name in group and group[name] is not gauge and (name in written or AS_BUILT + name not in group):
                group[AS_BUILT + name] = group[name]
            group[name] = group[GAUGED + name] = replace(gauge, note=gauge.note or _GAUGED)


def gauge_doubts(group: Group, field: Field) -> Iterator[tuple[Place, str]]:
    for name in gauged_names(field):
        gauge, built = group.get(name), group.get(AS_BUILT + name)
        if isinstance(gauge, Datum) and isinstance(built, Datum) and gauge.value > MOST_ABOVE_AS_BUILT * built.value:
            yield gauge.place, f"'{gauge.typed}' {ABOVE_AS_BUILT}"
