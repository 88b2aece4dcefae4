"""Writes an output file whole or not at all, and never over an input."""

import os
from collections.abc import Iterable
from datetime import UTC, datetime
from pathlib import Path

from scantling.errors import InputError, Place


def check_destinations(outputs: Iterable[Path], inputs: Iterable[Path]) -> None:
    """Called before any work is done. An input that is a folder protects the rule files in it."""
    inputs = list(inputs)
    seen: set[Path] = set()
    for output in outputs:
        place, target = Place(str(output)), output.resolve()
        in_pack = target.suffix in (".yaml", ".yml") and any(target.is_relative_to(each.resolve()) for each in inputs)
        if in_pack or (output.exists() and any(each.exists() and output.samefile(each) for each in inputs)):
            raise InputError.at(place, "this is an input, and an output never replaces one")
        if target in seen:
            raise InputError.at(place, "two outputs have this name")
        if target.exists() and not target.is_file():
            raise InputError.at(place, "this is not a file; give a file's name")
        if not target.parent.is_dir():
            raise InputError.at(place, f"the folder {output.parent} does not exist")
        seen.add(target)


def time_of_writing() -> datetime:
    """Now, unless SOURCE_DATE_EPOCH asks for files whose bytes repeat."""
    if not (epoch := os.environ.get("SOURCE_DATE_EPOCH", "").strip()):
        return datetime.now(UTC).replace(microsecond=0)
    try:
        return datetime.fromtimestamp(int(epoch), UTC)
    except (ValueError, OverflowError, OSError):
        raise InputError.at(Place("SOURCE_DATE_EPOCH"), "must be a whole number of seconds since 1970") from None


def write_whole(path: Path, content: bytes) -> None:
    target = path.resolve()
    partial = target.with_name(f".scantling-{os.getpid()}.part")
    try:
        partial.write_bytes(content)
        partial.replace(target)
    except OSError as error:
        raise InputError.at(Place(str(path)), f"cannot be written: {error.strerror}") from None
    finally:
        partial.unlink(missing_ok=True)
