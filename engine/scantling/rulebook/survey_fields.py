"""The fields in which a survey's findings are given, beside each thickness that a pack declares as `gauged`."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from scantling.errors import InputError
from scantling.rulebook.entries import FieldEntry
from scantling.rulebook.fields import CORROSION_RATE, GAUGED, Field
from scantling.units import parse_unit


def survey_fields(fields: Mapping[str, Field], leaf: Callable[[str, FieldEntry], Field]) -> dict[str, Field]:
    """What a group with these fields gains. `leaf` compiles the entry of a single value."""
    gauges = {}
    for name, field in fields.items():
        if field.entry.gauged:
            if field.unit.dimension != parse_unit("m").dimension or field.axis:
                raise InputError.at(field.entry.at("gauged"), "only a single length can be gauged")
            changes = {"gauged": False, "required": False, "default": None, "note": f"Replaces {name} in every rule."}
            entry = field.entry.model_copy(update=changes)
            gauges[GAUGED + name] = replace(field, entry=entry, title=f"Gauged {field.title.lower()}")
    if gauges:
        entry = FieldEntry(unit="in/year", at_least="0", usual=("0", "2 mm/year"), note="Loss of thickness.")
        gauges[CORROSION_RATE] = leaf(CORROSION_RATE, entry)
    return gauges
