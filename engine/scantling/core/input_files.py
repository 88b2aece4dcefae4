"""A user's file as bytes or text, in whatever encoding it was saved."""

import codecs
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from scantling.core.limits import check_limit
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


def _decode(data: bytes, code_page: str) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    if 0 in data[:2]:
        return data.decode("utf-16-le" if data[0] else "utf-16-be")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode(code_page)


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Turns what the system refuses, such as a folder that cannot be searched or too long a name, into a fault."""
    try:
        yield
    except OSError as error:
        raise InputError.at(Place(str(error.filename or path)), f"cannot be read: {error.strerror}") from None


def read_bytes(path: Path, max_bytes: int = MAX_BYTES) -> bytes:
    """A whole file. One that is too large is refused unread, and a pipe as soon as it has given too much."""
    place, too_large = Place(str(path)), "the file is larger than the limit of {} bytes"
    if "\0" in str(path):
        raise InputError.at(place, "cannot be read: a file's name cannot hold a null character")
    with reading(path), path.open("rb") as stream:
        check_limit(os.fstat(stream.fileno()).st_size, max_bytes, place, too_large)
        data = stream.read(max_bytes + 1)
    check_limit(len(data), max_bytes, place, too_large)
    return data


def text_of(data: bytes, file: str, code_page: str = "") -> str:
    """Text as editors and spreadsheets save it: UTF-8, UTF-16, or else a code page."""
    try:
        return _decode(data, code_page or "cp1252")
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


def read_text(path: Path) -> str:
    """A whole file, in whatever encoding it was saved."""
    return text_of(read_bytes(path), str(path))
