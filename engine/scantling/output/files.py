"""Writes an output file whole or not at all, and never over an input."""

import os
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from pathlib import Path

from scantling.core.temporary import replace_file
from scantling.errors import InputError, Place


def check_destinations(outputs: Iterable[Path], inputs: Iterable[Path]) -> None:
    """Called before any work is done. An input that is a folder protects the rule files in it."""
    inputs = list(inputs)
    seen: set[Path] = set()
    for output in outputs:
        try:
            target = output.resolve()
            fault = "two outputs have this name" if target in seen else _fault_of(output, inputs)
        except (OSError, RuntimeError, ValueError) as error:
            fault = f"cannot be written: {getattr(error, 'strerror', error)}"
        if fault:
            raise InputError.at(Place(str(output)), fault)
        seen.add(target)


def _fault_of(output: Path, inputs: Sequence[Path]) -> str:
    target = output.resolve()
    in_pack = target.suffix in (".yaml", ".yml") and any(target.is_relative_to(each.resolve()) for each in inputs)
    if in_pack or (output.exists() and any(each.exists() and output.samefile(each) for each in inputs)):
        return "this is an input, and an output never replaces one"
    if target.exists() and not target.is_file():
        return "this is not a file; give a file's name"
    if not target.parent.is_dir():
        return f"the folder {output.parent} does not exist"
    if target.exists() and not (target.stat().st_mode & 0o222 and os.access(target, os.W_OK)):
        return "this file is read-only; give another name, or make it writable"
    return "" if os.access(target.parent, os.W_OK | os.X_OK) else f"the folder {output.parent} cannot be written to"


def time_of_writing() -> datetime:
    """Now, unless SOURCE_DATE_EPOCH asks for files whose bytes repeat."""
    if not (epoch := os.environ.get("SOURCE_DATE_EPOCH", "").strip()):
        return datetime.now(UTC).replace(microsecond=0)
    try:
        return datetime.fromtimestamp(int(epoch), UTC)
    except (ValueError, OverflowError, OSError):
        raise InputError.at(Place("SOURCE_DATE_EPOCH"), "must be a whole number of seconds since 1970") from None


def write_whole(path: Path, content: bytes | Iterable[bytes]) -> None:
    """On any failure an earlier file of that name stays as it was."""
    check_destinations([path], ())
    try:
        replace_file(path.resolve(), content)
    except OSError as error:
        raise InputError.at(Place(str(path)), f"cannot be written: {error.strerror}") from None
