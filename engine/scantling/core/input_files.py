"""A user's file as bytes or text, in whatever encoding it was saved."""

import codecs
import re
from pathlib import Path

from scantling.errors import InputError, Place, Problem

MAX_BYTES = 20_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Western words seldom have three accented letters in a row, or a pair of bytes that is a letter in UTF-8.
# Central European and Turkish letters come out as signs inside a word, or as Icelandic letters.
_GARBLED = re.compile(
    rb"[\x80-\xff]{3}|\xc3[\x80-\xbf]|(?:[\x81-\x90][\x40-\x7e]){2}"
    rb"|[a-z][\x9f\xa3\xa5\xaf\xb3\xb9\xbe\xbf][a-z\xe0-\xff]|[\xd0\xdd\xde\xf0\xfd\xfe]|\xf8[\xe0-\xff]|\xec[a-z]"
)


def decode(data: bytes, code_page: str = "cp1252") -> str:
    """Text as editors and spreadsheets save it: UTF-8, UTF-16, or else a code page."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    if 0 in data[:2]:
        return data.decode("utf-16-le" if data[0] else "utf-16-be")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode(code_page)


def read_bytes(path: Path, most_bytes: int = MAX_BYTES) -> bytes:
    place = Place(str(path))
    try:
        with path.open("rb") as stream:
            data = stream.read(most_bytes + 1)
    except OSError as error:
        raise InputError.at(place, f"cannot be read: {error.strerror}") from None
    if len(data) > most_bytes:
        raise InputError.at(place, f"the file is larger than the limit of {most_bytes:,} bytes")
    return data


def text_of(data: bytes, file: str, code_page: str = "") -> str:
    try:
        return decode(data, code_page or "cp1252")
    except UnicodeError:
        cause = f"is not text in UTF-8, UTF-16 or {code_page or 'Windows-1252'}; save it as UTF-8"
        raise InputError.at(Place(file), cause) from None


def encoding_warnings(data: bytes, file: str, remedy: str = "") -> list[Problem]:
    """Any code page reads as Windows-1252 without an error, but another's letters then come out garbled."""
    if data.isascii() or data.startswith(tuple(mark for mark, _ in _MARKS)) or 0 in data[:2]:
        return []
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        if garbled := _GARBLED.search(data):
            place = Place(file, data.count(b"\n", 0, garbled.start()) + 1)
            cause = "this was read as Windows-1252; if names look garbled, save the file as UTF-8"
            return [Problem(place, cause + remedy)]
    return []


def read_text(path: Path, most_bytes: int = MAX_BYTES) -> str:
    return text_of(read_bytes(path, most_bytes), str(path))
