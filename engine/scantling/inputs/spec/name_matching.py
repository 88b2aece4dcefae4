"""Names of library entries, matched however they are spaced, cased or punctuated."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from functools import lru_cache

from scantling.rulebook.entries import Designation

_FRACTION = re.compile(r"(?:(\d+)[ -]+)?(\d{1,2})/(2|4|8|16)(?!\d)")
_NUMBER = r"\d+(?:\.\d+)?"
_LEAST_LIKENESS = 0.6
_MAX_NEAREST = 3
# It counts as a letter, so it outlasts the punctuation for which it stands.
_APART = "ǀ"
_SIGNS = str.maketrans({"⁄": "/", "×": "x"} | dict.fromkeys("”“″", '"') | dict.fromkeys("−–—‐‑", "-"))
_MAX_AFFIXES = 3


def plain_signs(name: str) -> str:
    """In lower case, with the signs that a keyboard has."""
    text = re.sub("[¼-¾⅐-⅞]", lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), name[:200].casefold())
    return unicodedata.normalize("NFKC", text.translate(_SIGNS))


@lru_cache(maxsize=8192)
def fold(name: str) -> str:
    """12" x 6½" x 30# I/T and 12x6.5x30 I-T fold to the same text."""
    text = _FRACTION.sub(lambda part: f"{int(part[1] or 0) + int(part[2]) / int(part[3]):g}", plain_signs(name))
    text = re.sub(r"\d+[.,]\d+", lambda number: f"{float(number[0].replace(',', '.')):g}", text)
    if re.search(r"\d\W*x\W*\d", text):
        # Among sizes, 4"10 is two numbers, and must not become 410.
        text = re.sub(r"(?<=\d)(?:[^\w.{}+]|_)+(?=\d)", _APART, text)
    return re.sub(r"[^\w.{}+]|_(?![a-z_]*})", "", text)


def with_x(name: str) -> list[str]:
    """The name, and the same with x for any * or slash that stands between its numbers."""
    others = (re.sub(rf'(?<=[\d"¼-¾⅐-⅞])\s*[{signs}]\s*(?=\d)', "x", name) for signs in ("*", "*/"))
    return list(dict.fromkeys([name, *others]))


def without_affixes(name: str, prefixes: Sequence[str], suffixes: Sequence[str]) -> list[str]:
    """What may be left of a folded name when some of these are taken off its ends, the longest first."""
    cores = {fold(name)}
    for _ in range(_MAX_AFFIXES if prefixes or suffixes else 0):
        cores |= {core.removeprefix(fold(prefix)) for core in cores for prefix in prefixes}
        cores |= {core.removesuffix(fold(suffix)) for core in cores for suffix in suffixes}
    return sorted(cores, key=lambda core: (-len(core), core))


def nearest(name: str, known: Iterable[str]) -> list[str]:
    """The next size in the name's own series, or else the names most like it. A first number marks a family."""
    typed = fold(name)
    numbers = _numbers(typed)
    names = {each: fold(each) for each in known if len(_numbers(fold(each))) >= len(numbers)}
    series = [each for each in names if len(numbers) > 1 and _series(names[each]) == _series(typed)]
    if series:
        return [min(series, key=lambda each: abs(_numbers(names[each])[-1] - numbers[-1]))]
    likeness = {
        each: SequenceMatcher(None, folded, typed).ratio()
        + 0.25 * (bool(numbers) and numbers[0] == _numbers(folded)[0])
        for each, folded in names.items()
    }
    best = max([_LEAST_LIKENESS, *likeness.values()])
    return [each for each in likeness if likeness[each] == best][:_MAX_NEAREST]


def _numbers(folded: str) -> list[float]:
    return [float(number) for number in re.findall(_NUMBER, folded)]


def _series(folded: str) -> str:
    return re.sub(rf"{_NUMBER}(?=\D*$)", "#", folded)


def designated(name: str, designations: Sequence[Designation]) -> Iterator[tuple[str, Designation, dict[str, str]]]:
    """The library names that a designation may mean, each with the numbers that it spells out."""
    for designation in designations:
        written = re.escape(fold(designation.written))
        pattern = re.sub(r"\\{(\w+)\\}", lambda slot: f"(?P<{slot[1]}>{_NUMBER})", written)
        if match := re.fullmatch(pattern, fold(name)):
            meant = designation.means
            for key, number in match.groupdict().items():
                meant = meant.replace(f"{{{key}}}", number)
            yield meant, designation, match.groupdict()
