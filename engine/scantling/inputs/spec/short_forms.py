"""A group as its fields are declared, from one written with other spellings or as one text."""

import re
from functools import lru_cache

from scantling.core.yaml_tree import Pairs, Scalar, pairs, scalar
from scantling.errors import Problems
from scantling.rulebook.fields import SLOT, Field
from scantling.units import rough_quantity

_MAX_CHARACTERS = 200


def respelt(tree: Pairs, field: Field, problems: Problems, path: str) -> Pairs:
    """The mapping with each key under its declared name. Two spellings of one key are a fault."""
    if not any(key in field.spellings for key in tree):
        return tree
    plain = pairs({}, tree.place)
    first: dict[str, str] = {}
    for key, value in tree.items():
        name = field.spellings.get(key, key)
        if first.setdefault(name, key) != key:
            problems.add(tree.place_of(key), f"{path}: '{key}' and '{first[name]}' are the same key; give only one")
        else:
            plain[scalar(name, tree.place_of(key))] = value
    return plain


def written_out(text: Scalar, field: Field) -> Pairs | None:
    """The mapping that a text such as 300 x 200 mm stands for, if it has one of the group's written forms."""
    for form in field.written if len(text) <= _MAX_CHARACTERS else ():
        if match := _pattern(form).fullmatch(text.strip()):
            parts = match.groupdict()
            *others, last = parts
            unit = _unit_of(parts[last])
            # With no unit it is likelier a name that the library lacks.
            if field.record and not unit and field.children[last].unit.terms:
                continue
            for name in others if unit and parts[last].endswith(unit) else ():
                alike = field.children[name].unit.dimension == field.children[last].unit.dimension
                if alike and _unit_of(parts[name]) == "":
                    parts[name] += f" {unit}"
            return pairs({name: scalar(part, text.place) for name, part in parts.items()}, text.place)
    return None


def forms_in_words(field: Field) -> str:
    """As in: 'LENGTH x WIDTH', with the unit."""
    forms = " or ".join(f"'{SLOT.sub(lambda slot: slot[1].upper(), form)}'" for form in field.written)
    return f"{forms}, with the unit"


def _unit_of(text: str) -> str | None:
    return found[1] if (found := rough_quantity(text)) else None


@lru_cache(maxsize=256)
def _pattern(form: str) -> re.Pattern[str]:
    pieces = []
    for word in re.findall(r"\{\w+\}|[^\s{]+", form):
        slot = SLOT.fullmatch(word)
        pieces.append(
            rf"(?P<{slot[1]}>[-+\d.,¼-¾⅐-⅞].*?)" if slot else "(?:[x×*]|by)" if word == "x" else re.escape(word)
        )
    return re.compile(r"\s*".join(pieces), re.IGNORECASE)
