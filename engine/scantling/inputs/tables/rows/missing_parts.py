"""A row that gives a group by its sizes may have zeros, dashes or empty cells for a part that its shape lacks."""

from collections.abc import Mapping
from dataclasses import dataclass

from scantling.formulas.tree import word_code
from scantling.inputs.spec.field_checks import holds_in
from scantling.inputs.spec.gauges import AS_BUILT
from scantling.inputs.spec.value_tree import Datum, Group, Value, new_group
from scantling.inputs.spec.variants import ROW_NAME, Placeholder
from scantling.inputs.tables.layout.cells import BLANK, DASH, HAS_VALUE, ZERO
from scantling.rulebook.fields import GAUGED, Field


@dataclass(frozen=True)
class WithoutParts:
    """With a `question`, this is only one of two readings of the row."""

    group: Group
    question: str = ""


def without_parts(
    group: Group, field: Field, states: Mapping[str, int], values: Mapping[str, float]
) -> WithoutParts | None:
    """`states` has the state of each of the row's cells in the group, and `values` those of one row that are known."""
    lacking = {key: state for key, state in states.items() if state in (BLANK, DASH, ZERO)}
    lacking = {key: state for key, state in lacking.items() if field.children[key].kind.sort == "number"}
    if not lacking or any(field.children[key].entry.required for key in lacking):
        return None
    choices = [key for key, child in field.children.items() if child.kind.sort == "choice"]
    gone = {prefix + key for key in lacking for prefix in ("", GAUGED, AS_BUILT)}
    bare = {key: value for key, value in group.items() if key not in gone}
    known = {key: Datum(values[key], "", ROW_NAME.place) for key in choices if key in values}
    full = {**group, **dict.fromkeys(lacking, Placeholder(1.0, "", ROW_NAME.place))}
    before = _failed(field, {**full, **known})
    if (after := _failed(field, {**bare, **known})) <= before:
        # The part is ruled out by the shape that the row or the spec gives.
        return WithoutParts(new_group(bare, ROW_NAME.place)) if after < before else None
    state = set(lacking.values())
    if known or state not in ({ZERO}, {DASH}) or HAS_VALUE not in states.values():
        return None
    options = [
        (key, choice, {**bare, key: Datum(word_code(choice), choice, ROW_NAME.place)})
        for key in choices
        for choice in field.children[key].kind.choices
        if choice not in field.children[key].entry.rare_choices
    ]
    fitting = [option for option in options if _failed(field, option[2]) <= before]
    if len(fitting) != 1:
        return None
    key, choice, shaped = fitting[0]
    words = " and ".join(name.replace("_", " ") for name in lacking)
    shape = choice.replace("-", " ")
    question = f"the dashes may mean the spec's {words}, or a {shape}, which does not pass; add a column for the {key}"
    return WithoutParts(new_group(shaped, ROW_NAME.place), question if state == {DASH} else "")


def _failed(field: Field, values: Mapping[str, Value]) -> set[int]:
    group = new_group(dict(values), ROW_NAME.place)
    return {number for number, check in enumerate(field.checks) if holds_in(check, group, field) is False}
