"""The fields in which a survey's findings are given, beside each thickness that a pack declares as `gauged`."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from scantling.errors import InputError
from scantling.rulebook.entries import FieldEntry
from scantling.rulebook.fields import CORROSION_RATE, GAUGED, Field
from scantling.units import parse_unit

ALLOWED_DIMINUTION = "allowed_diminution"
RENEWED = "renewed"

_BESIDE_GAUGES = {
    CORROSION_RATE: FieldEntry(unit="in/year", at_least="0", usual=("0", "2 mm/year"), note="Loss of thickness."),
    ALLOWED_DIMINUTION: FieldEntry(type="text", note="As in 20 % or 2.4 mm."),
    RENEWED: FieldEntry(type="boolean", note="If true, a reading above the as-built thickness is used."),
}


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
        gauges |= {name: leaf(name, entry) for name, entry in _BESIDE_GAUGES.items() if name not in fields}
    return gauges
