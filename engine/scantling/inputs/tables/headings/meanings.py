"""What a heading says that its column holds: by the user's word, an input's own name, or the words of survey forms."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import lru_cache

from scantling.errors import InvalidValue
from scantling.inputs.tables.headings.input_names import NAME, InputNames, Slot, is_unit
from scantling.inputs.tables.headings.user_mappings import UserMappings, is_commented_out
from scantling.inputs.tables.headings.vocabulary import Part, Phrase, Vocabulary
from scantling.inputs.tables.sheet import is_number


class Role(StrEnum):
    """What a column is for. Each value is the words by which the account says so."""

    INPUT = "input"
    AS_BUILT = "as built"
    GAUGED = "gauged"
    DIMINUTION = "diminution"
    REMAINING = "share remaining"
    ALLOWED = "allowed diminution"
    LEAST_ALLOWED = "least allowed"
    RENEWAL = "renewal thickness"
    RENEWED = "whether the part was renewed"
    UNITS = "each row's unit"
    UNSETTLED = "what is unsettled in a row"
    IDENTIFIER = "an identifier"
    REMARK = "a remark or date"
    SETTING = "a setting of the gauge"
    WORKED_OUT = "worked out from other columns"


# The roles that say how thick a part is, how thin it may be, and all that are about a thickness.
READINGS = (Role.GAUGED, Role.DIMINUTION, Role.REMAINING)
ALLOWANCES = (Role.ALLOWED, Role.LEAST_ALLOWED, Role.RENEWAL)
THICKNESSES = (Role.AS_BUILT, *READINGS, *ALLOWANCES)

_SUMMARIES = ("mean", "least", "greatest")
_OF_THICKNESS = ("gauged", "as_built", "diminution", "allowed", "renewal", "thickness", *_SUMMARIES)
_OF_PLACE = ("side", "places", "number", "letter", "groups", "names")
_SINGLE_ROLES = {"renewed": Role.RENEWED, "units": Role.UNITS, "unsettled": Role.UNSETTLED}
_WORDS_IN_A_TITLE = 4


@dataclass(frozen=True)
class Layer:
    """One of a column's heading cells. A `borrowed` one stands to its left, and may not be meant to reach it."""

    text: str
    borrowed: bool = False


@dataclass(frozen=True)
class Meaning:
    """For a thickness, `slot` is the as-built input, and `part` what the heading itself says of which that is.

    `spot` tells one reading of a part from another. A `summary` is their mean, least or greatest.
    A `tentative` heading, such as "Fwd" or "Thickness", takes its sense from the other columns.
    """

    role: Role
    slot: Slot | None = None
    unit: str = ""
    part: Part | None = None
    side: str = ""
    spot: tuple[str, ...] = ()
    summary: bool = False
    tentative: bool = False

    @property
    def is_input(self) -> bool:
        return self.role in THICKNESSES or (self.role == Role.INPUT and self.slot is not NAME)

    @property
    def is_bare(self) -> bool:
        """Whether it says only where a reading was taken, and not that it is one."""
        return self.tentative and self.role == Role.GAUGED

    @property
    def is_numeric(self) -> bool:
        return self.role in THICKNESSES or bool(self.slot and self.slot.field.kind.sort == "number")


class HeadingReader:
    """Finds the meanings of headings, for one kind of subject."""

    def __init__(self, names: InputNames, vocabulary: Vocabulary, user: UserMappings) -> None:
        self.names, self.vocabulary, self.user = names, vocabulary, user
        self.known = lru_cache(maxsize=20_000)(self._known)

    def score(self, cells: Sequence[str]) -> tuple[int, int]:
        """How many of a row's cells are inputs' own names, and how many are headings of any sort."""
        texts = {text for text in cells if text and not is_number(text) and not is_commented_out(text)}
        own = sum(self.names.split(self.user.translated(text)) is not None for text in texts)
        return own, sum(map(self.is_input, texts))

    def is_input(self, text: str) -> bool:
        """Whether a cell, by itself, is the heading of an input."""
        meaning = self.known(text) if text else None
        return bool(meaning and meaning.is_input and not meaning.is_bare)

    def phrase(self, text: str) -> Phrase:
        return self.vocabulary.read(self.user.translated(text))

    def material_named(self, text: str) -> Slot | None:
        """For words such as "Steel grade" that do not say whose it is: the material of the part gauged by default."""
        phrase, thickness = self.phrase(text), self.names.thickness_named("")
        if not (thickness and phrase.has("materials") and phrase.only("materials", "filler")):
            return None
        return self.names.slots.get((*thickness.steps[:-1], "material"))

    def meaning(self, layers: Sequence[Layer]) -> Meaning | None:
        """Of a column's heading cells, from the top down. An upper one is passed over only where that is harmless."""
        if mapped := self.user.meaning(heading_of(layers)):
            if not (meaning := self._read([mapped])):
                raise InvalidValue(f"is mapped to '{mapped}', which names no input of a {self.names.axis.name}")
            return replace(meaning, tentative=False)
        texts = [self.user.translated(layer.text) for layer in layers]
        for start in range(len(layers)):
            meaning = self._read(texts[start:])
            if meaning and meaning.role == Role.IDENTIFIER and start < len(layers) - 1:
                meaning = self._read(texts[-1:]) or meaning
            if meaning and not (layers[start].borrowed and meaning.role in THICKNESSES and not meaning.slot):
                passed_over = zip(layers[:start], texts, strict=False)
                return meaning if all(self._is_harmless(*each, meaning) for each in passed_over) else None
        return None

    def _known(self, text: str) -> Meaning | None:
        """A single cell as a heading, which it is even if it may mean several inputs."""
        try:
            return None if is_commented_out(text) else self.meaning([Layer(text)])
        except InvalidValue:
            return Meaning(Role.INPUT)

    def _is_harmless(self, layer: Layer, text: str, meaning: Meaning) -> bool:
        phrase = self.vocabulary.read(text)
        if phrase.has("member", "other_parts") and meaning.is_input:
            return layer.borrowed
        is_title = phrase.has("number", "labels", "signatures") or len(phrase.terms) >= _WORDS_IN_A_TITLE
        return meaning.role not in THICKNESSES or phrase.is_known or is_title

    def _read(self, texts: Sequence[str]) -> Meaning | None:
        text, unit = " ".join(texts), texts[-1].strip("()[]")
        phrase = self.vocabulary.read(text)
        worded = self._thickness(phrase, self.vocabulary.read(texts[-1]))
        split = self.names.split(text)
        if len(texts) > 1 and is_unit(unit) and not (worded and worded.side and unit.casefold() == "s"):
            if (upper := self.names.split(" ".join(texts[:-1]))) and upper[1].casefold() in ("", unit.casefold()):
                split = upper[0], unit
            elif (upper and is_unit(upper[1])) or len(set(phrase.meant("unit")) - {"in"}) > 1:
                raise InvalidValue(f"has '{unit}' below it, which is not the heading's unit")
        role = next((role for kind, role in _SINGLE_ROLES.items() if _is_just(phrase, kind)), None)
        # A pack's own input keeps its name. Every gauged group has a `renewed`, and the role stands for them all.
        if role and (role == Role.RENEWED or not split):
            return Meaning(role)
        if split and (meaning := self._named(*split, worded)):
            return meaning
        return worded or self._other(phrase)

    def _named(self, name: str, unit: str, worded: Meaning | None) -> Meaning | None:
        """None where the words of a survey form explain the heading better."""
        try:
            slot = self.names.slot(name)
        except InvalidValue:
            if worded and not worded.tentative:
                return None
            raise
        if not (built := self.names.thickness_of(slot)):
            return Meaning(Role.INPUT, slot, unit)
        role = Role.AS_BUILT if slot is built else Role.GAUGED
        if worded and (worded.side or worded.spot or worded.summary or worded.role != role):
            return None
        return Meaning(role, built, unit, worded.part if worded else None, tentative=bool(worded and worded.tentative))

    def _thickness(self, phrase: Phrase, own: Phrase) -> Meaning | None:
        units = phrase.meant("unit")
        # Beside another unit, "in" is only a word.
        unit = next((each for each in units if each != "in"), "".join(units))
        if phrase.has("worked_out") or (own.has("remarks", "names") and not (unit or own.has("number", "places"))):
            return None
        # The sizes of a section, such as 12x6 T, are no heading.
        if sum("number" in term.classes for term in phrase.terms) > 1 and any(
            term.text == "x" for term in phrase.terms
        ):
            return None
        role, tentative = _role(phrase, unit)
        said = (*_OF_THICKNESS, *_OF_PLACE, "unit", "filler", "member", "part")
        rest = " ".join(term.text for term in phrase.terms if term.classes.isdisjoint(said))
        members, parts = phrase.meant("member"), phrase.meant("part")
        if not role or len(members) > 1 or len(parts) > 1 or len(set(units) - {"in"}) > 1:
            return None
        part = Part("".join(members), "".join(parts), rest)
        slot = self.names.thickness_named(f"{part.member} {part.part} {rest}")
        if not slot and (rest or not part.member or part.part):
            return None
        places = (term for term in phrase.terms if not term.classes.isdisjoint(("places", "number", "letter")))
        summary = phrase.has(*_SUMMARIES) and role in READINGS
        return Meaning(role, slot, unit, part, phrase.side, tuple(term.text for term in places), summary, tentative)

    def _other(self, phrase: Phrase) -> Meaning | None:
        if phrase.has("worked_out"):
            return Meaning(Role.WORKED_OUT)
        if not phrase.is_known or phrase.has("number", "thickness") or set(phrase.meant("unit")) - {"in"}:
            return None
        if phrase.has("remarks", "signatures") and not phrase.has("names", "groups", "part_columns"):
            return Meaning(Role.REMARK)
        return Meaning(Role.IDENTIFIER) if phrase.has("names", "groups", "part_columns") else None


def heading_of(layers: Sequence[Layer]) -> str:
    """A column's heading cells as one text."""
    return " ".join(layer.text for layer in layers)


def _role(phrase: Phrase, unit: str) -> tuple[Role | None, bool]:
    """And whether it is tentative."""
    if phrase.has("renewal"):
        return Role.ALLOWED if phrase.has("diminution") else Role.RENEWAL, False
    if phrase.has("allowed"):
        is_loss = phrase.has("diminution", "greatest") or unit == "%" or not phrase.has("thickness", "least")
        return Role.ALLOWED if is_loss else Role.LEAST_ALLOWED, False
    if phrase.has("diminution"):
        # "Max. diminution" may be the greatest that was found or the greatest that is allowed.
        return None if phrase.has("greatest") else Role.DIMINUTION, False
    if unit == "%":
        return Role.REMAINING if phrase.has("remaining") else None, False
    if phrase.has("as_built"):
        return Role.AS_BUILT, False
    if phrase.has("gauged"):
        return Role.GAUGED, False
    if phrase.has("side", "places", "number", *_SUMMARIES):
        numbers = [term.text for term in phrase.terms if "number" in term.classes]
        is_a_name = phrase.has("groups") and not phrase.has("side", "thickness")
        return None if is_a_name or any(len(each) > 2 for each in numbers) else Role.GAUGED, not phrase.has("thickness")
    return Role.AS_BUILT if phrase.has("thickness") else None, True


def _is_just(phrase: Phrase, kind: str) -> bool:
    return phrase.has(kind) and phrase.only(kind, "filler")
