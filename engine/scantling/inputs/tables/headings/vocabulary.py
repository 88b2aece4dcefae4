"""The words of survey forms, as the packs list them, and what a phrase made of them says."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from scantling.rulebook.book import Rulebook
from scantling.rulebook.study_entries import SurveyWordsEntry

_TOKEN = re.compile(r'[^\W\d_]+|\d+|[%"″]')
_WORD = re.compile(r"[^\W\d_]+")
_DIGITS_APART = str.maketrans("0123456789", " " * 10)
_LONGEST_PHRASE = 3
_MAX_CHARACTERS = 300
_UNITS = {
    **dict.fromkeys(("mm", "millimetre", "millimeter"), "mm"),
    **dict.fromkeys(("in", "inch", "inches", '"', "″"), "in"),
    **dict.fromkeys(("mil", "thou"), "mil"),
    **dict.fromkeys(("%", "percent", "per cent", "percentage", "pct"), "%"),
    "cm": "cm",
    "m": "m",
}


@dataclass(frozen=True)
class Term:
    """A word or phrase, and its classes. A side, member, part or unit has that class, and `means` its own name."""

    text: str
    classes: frozenset[str] = frozenset()
    means: str = ""


@dataclass(frozen=True)
class Part:
    """What a reading is of, as far as some words say: a member, a part of it, or what a pack's own `words` name."""

    member: str = ""
    part: str = ""
    words: str = ""


# What words say that name no part.
ANY_PART = Part()


class Phrase:
    """A text as terms, which can be asked what classes of words it has."""

    def __init__(self, terms: Sequence[Term]) -> None:
        self.terms = terms
        self._classes = frozenset().union(*(term.classes for term in terms))

    def has(self, *classes: str) -> bool:
        return not self._classes.isdisjoint(classes)

    def only(self, *classes: str) -> bool:
        return all(not term.classes.isdisjoint(classes) for term in self.terms)

    def meant(self, kind: str) -> list[str]:
        return list(dict.fromkeys(term.means for term in self.terms if kind in term.classes))

    @property
    def is_known(self) -> bool:
        return all(term.classes for term in self.terms)

    @property
    def side(self) -> str:
        """The one side that it names."""
        return sides[0] if len(sides := self.meant("side")) == 1 else ""


class Vocabulary:
    """The survey words of all the packs. `read` turns a text into a Phrase."""

    def __init__(self, book: Rulebook) -> None:
        classes: dict[str, set[str]] = defaultdict(set)
        means = dict(_UNITS)
        self.of_a_member: list[str] = []
        for unit in _UNITS:
            classes[unit].add("unit")
        for entry in (entry for pack in book.packs.values() for entry in pack.all(SurveyWordsEntry)):
            self.of_a_member += entry.of_a_member
            for kind, words in entry.words.items():
                for word in words:
                    classes[_plain(word)].add(kind)
            for named, names in (("side", entry.sides), ("member", entry.members), ("part", entry.parts)):
                for name, others in names.items():
                    for word in map(_plain, (name, *others)):
                        classes[word].add(named)
                        means[word] = name
        self._terms = {word: Term(word, frozenset(kinds), means.get(word, "")) for word, kinds in classes.items()}
        self.read = lru_cache(maxsize=20_000)(self._read)

    def mentions(self, texts: Sequence[str], *classes: str) -> list[int]:
        """The positions of the texts that may hold a word of these classes: a quick test of a long column."""
        firsts = {term.text.split()[0] for term in self._terms.values() if not term.classes.isdisjoint(classes)}
        firsts |= {f"{word}s" for word in firsts}
        whole = "\n".join(texts).casefold()
        # A word that stands anywhere in the column is among its few different runs of letters.
        firsts &= set(_WORD.findall(" ".join(set(whole.translate(_DIGITS_APART).split()))))
        if not firsts:
            return []
        return [n for n, text in enumerate(texts) if not firsts.isdisjoint(_WORD.findall(text.casefold()))]

    def part_in(self, text: str) -> Part:
        """The part that a caption or a row's description names. What it is only near does not count."""
        terms = self.read(text).terms
        near = (n for n, term in enumerate(terms) if "near" in term.classes and Phrase(terms[:n]).has(*_PLACED))
        phrase = Phrase(terms[: next(near, len(terms))])
        members, parts = phrase.meant("member"), phrase.meant("part")
        if parts and parts[0] not in self.of_a_member:
            return Part(part=parts[0])
        if others := [term.text for term in phrase.terms if "other_parts" in term.classes]:
            return Part(words=others[0])
        return Part("".join(members[:1]), parts[0] if len(parts) == 1 else "")

    def within(self, part: Part, wider: Part) -> Part:
        """A part, with whatever it leaves unsaid taken from a wider description."""
        if part == ANY_PART:
            return wider
        if part.words or part.part not in ("", *self.of_a_member):
            return Part("", part.part, part.words) if part.part else part
        return Part(part.member or wider.member, part.part or (wider.part if wider.part in self.of_a_member else ""))

    def _read(self, text: str) -> Phrase:
        tokens = _tokens(text)
        terms = []
        while tokens:
            for count in range(min(_LONGEST_PHRASE, len(tokens)), 0, -1):
                words = " ".join(tokens[:count])
                if term := self._terms.get(words) or (self._terms.get(words[:-1]) if _is_plural(words) else None):
                    break
            else:
                term = Term(
                    words, frozenset({"number"} if words.isdecimal() else {"letter"} if len(words) == 1 else ())
                )
            terms.append(term)
            tokens = tokens[count:]
        return Phrase(terms)


# A word such as "on" or "at" places a part, unless all before it is a form's title.
_PLACED = ("member", "part", "names", "groups", "places", "number", "other_parts")


def _tokens(text: str) -> list[str]:
    text = unicodedata.normalize("NFKC", text[:_MAX_CHARACTERS].replace("″", '"').replace("№", "no ")).casefold()
    return _TOKEN.findall(re.sub(r"(?<=\w)['’]s\b", "", text))


def _plain(text: str) -> str:
    return " ".join(_tokens(text))


def _is_plural(words: str) -> bool:
    return len(words) > 3 and words.endswith("s")
