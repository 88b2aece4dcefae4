"""One typed value, read as the kind that its field holds."""

import re
from collections.abc import Mapping, Sequence

import numpy as np

from scantling.errors import InvalidValue, suggestion
from scantling.formulas.evaluate import compare
from scantling.formulas.tree import word_code
from scantling.formulas.typecheck import Kind
from scantling.rulebook.fields import Field, OtherUnitSize
from scantling.units import NumberStyle, Unit, parse_quantity, split_quantity

_BOOLEANS = {"true": 1.0, "yes": 1.0, "false": 0.0, "no": 0.0}


def read_plain(text: str, kind: Kind, unit: Unit, style: NumberStyle | None = None) -> float:
    """A text as the float that formulas use: a number in SI base units, 1 or 0, or a choice's code."""
    if kind.sort == "number":
        return parse_quantity(text, unit, style)
    if kind.sort == "boolean":
        if text.strip().casefold() not in _BOOLEANS:
            raise InvalidValue(f"'{text}' must be true or false")
        return _BOOLEANS[text.strip().casefold()]
    if kind.sort == "choices":
        return read_choices(_words(text), kind.choices)
    return word_code(match_choice(text, kind.choices)) if kind.sort == "choice" else 1.0


def read_field(text: str, field: Field, style: NumberStyle | None = None) -> float:
    """As `read_plain`, with the field's own synonyms and units, and held to its bounds."""
    if not text.strip():
        raise InvalidValue("has no value; give one, or remove the key")
    if other := other_unit(text, field, style):
        value = split_quantity(text, style)[0] * other.size
    elif field.kind.sort == "choices":
        value = read_choices(_words(text), field.kind.choices, field.entry.synonyms)
    elif field.kind.sort == "choice":
        value = word_code(match_choice(text, field.kind.choices, field.entry.synonyms))
    else:
        value = read_plain(text, field.kind, field.unit, style)
    if field.entry.type == "integer" and not value.is_integer():
        raise InvalidValue(f"'{text}' must be a whole number")
    for bound in field.bounds:
        if not _within(value, bound.operator, bound.value):
            raise InvalidValue(f"'{text}' must be {bound.words}")
    return value


def other_unit(text: str, field: Field, style: NumberStyle | None) -> OtherUnitSize | None:
    """The field's own way of writing a value, such as plate by its weight, if the text uses it."""
    if not field.other_units:
        return None
    try:
        return field.other_units.get(split_quantity(text, style)[1].casefold())
    except InvalidValue:
        return None


def unusual(value: float, text: str, field: Field) -> str | None:
    """A warning about a value that is allowed."""
    if field.usual and field.entry.usual and not field.usual[0] * (1 - 1e-9) <= value <= field.usual[1] * (1 + 1e-9):
        return f"'{text}' is outside the usual {' to '.join(field.entry.usual)}; the unit may be wrong"
    return None


def match_choice(text: str, choices: Sequence[str], synonyms: Mapping[str, str] | None = None) -> str:
    """Case, and the sign between words, do not matter."""
    if text in choices:
        return text
    for word, choice in (*zip(choices, choices, strict=True), *(synonyms or {}).items()):
        if _folded(word) == _folded(text):
            return choice
    raise InvalidValue(
        f"'{text}' is not one of {', '.join(choices)}{suggestion(text, choices).partition('; choose')[0]}"
    )


def read_choices(texts: Sequence[str], choices: Sequence[str], synonyms: Mapping[str, str] | None = None) -> float:
    """Several choices as one number, with a bit for each."""
    if not texts:
        raise InvalidValue(f"name at least one of {', '.join(choices)}")
    return float(sum({2 ** choices.index(match_choice(text, choices, synonyms)) for text in texts}))


def _words(text: str) -> list[str]:
    return [word for word in re.split(r"[,;]", text) if word.strip()]


def _folded(text: str) -> str:
    return re.sub(r"[\s_‐-―−-]+", "-", text.strip().casefold())


def _within(value: float, operator: str, bound: float) -> bool:
    if abs(value - bound) > 1e-6 * abs(bound):
        return value > bound if ">" in operator else value < bound
    return bool(compare(operator, np.asarray(value), np.asarray(bound)))
