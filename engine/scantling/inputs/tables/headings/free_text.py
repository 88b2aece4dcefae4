"""The readings that free text gives, as in "re-gauged at 5.1" and not in "pit measured 2 mm deep"."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile
from math import nan

from scantling.inputs.tables.headings.input_names import is_unit
from scantling.inputs.tables.headings.vocabulary import Phrase, Term, Vocabulary
from scantling.inputs.tables.sheet import Date
from scantling.units import parse_unit

_CLAUSE = re.compile(r"[;\n()]|,(?!\d)")
# A number that is no part of a date, a range or a name, and perhaps its unit.
_FIGURE = re.compile(
    r"(?<![\w.,/-])(\d{0,2}[.,]\d+|\d{1,2})(?![.,/:-]?\d) ?(mm\b|inch(?:es)?\b|in\b(?! \w)|\")?", re.IGNORECASE
)
_SAYS_A_READING = ("gauged", "least", "thinned")
_SAYS_WHERE = ("near", "side", "places", "part", "member", "groups", "names", "letter", "number")
_BETWEEN = (*_SAYS_A_READING, *_SAYS_WHERE, "thickness", "filler", "remarks")
_OF_SOMETHING_ELSE = ("allowed", "renewal", "diminution", "as_built", "instrument", "other_measures")
_MAX_CHARACTERS = 2_000


def may_state_readings(texts: Sequence[str], vocabulary: Vocabulary) -> set[int]:
    """The positions of the texts that are worth reading: a quick test of a long column."""
    bare = (number for number, text in enumerate(texts) if _FIGURE.fullmatch(text))
    return {*bare, *vocabulary.mentions(texts, *_SAYS_A_READING)}


def least_reading_in(remark: str, unit: str, vocabulary: Vocabulary) -> float:
    """In metres, or NaN. Beside a row's readings, a number that stands alone is one too, and has their `unit`."""
    found = (
        float(figure[1].replace(",", ".")) * parse_unit((figure[2] or unit).lower()).size
        for figure, words in _figures(remark, vocabulary)
        if words or figure[0] == remark.splitlines()[-1].strip()
    )
    return min(filter(None, found), default=nan)


def states_a_reading(note: str, vocabulary: Vocabulary) -> bool:
    """Away from any row, "Measurement 2.1" may be a paragraph, and "Min. thickness 9.6" a limit."""
    for figure, words in _figures(note, vocabulary):
        is_gauged = words and words.has("gauged") and (figure[2] or words.has("near", "least"))
        if is_gauged or (words and (words.has("thinned") or (words.has("least") and not words.has("thickness")))):
            return True
    return False


def _figures(text: str, vocabulary: Vocabulary) -> Iterator[tuple[re.Match[str], Phrase | None]]:
    """Each number that may be a thickness, and the words beside it if they say that it was read."""
    for clause in () if isinstance(text, Date) else _CLAUSE.split(text[:_MAX_CHARACTERS]):
        for figure in _FIGURE.finditer(clause):
            before, after = (vocabulary.read(each).terms for each in (clause[: figure.start()], clause[figure.end() :]))
            if figure[2] or not (figure[1].isdecimal() or _is_no_thickness(before, after)):
                beside = Phrase([*_run(reversed(before)), *_run(after)])
                is_of_something_else = Phrase([*before, *after]).has(*_OF_SOMETHING_ELSE)
                is_read = beside.has("remaining", "thinned") or (
                    beside.has(*_SAYS_A_READING) and not is_of_something_else
                )
                yield figure, beside if is_read else None


def _is_no_thickness(before: Sequence[Term], after: Sequence[Term]) -> bool:
    """As in "frame 10.5" or "2.25 MHz"."""
    has_a_unit = any(is_unit(term.text) and term.classes.isdisjoint(("filler", "near")) for term in after[:1])
    return has_a_unit or Phrase(before[-1:]).has("groups", "names", "member")


def _run(terms: Iterable[Term]) -> Iterator[Term]:
    return takewhile(lambda term: not term.classes.isdisjoint(_BETWEEN), terms)
