"""Keeps what is slow to build from the package's own files, as Python keeps bytecode. It never holds a user's data.

An entry is named by a hash of every file of the package, so a change to a rule or to the code cannot meet a stale one.
"""

import contextlib
import gc
import io
import os
import pickle
import sys
import time
import zlib
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any, TypeVar

from platformdirs import user_cache_path
from pydantic import VERSION as PYDANTIC_VERSION

from scantling.core.bundled import PACKAGE, RULES
from scantling.core.temporary import replace_file

_SECONDS_KEPT = 24 * 3600
_CHECKSUM_BYTES = 4
_Value = TypeVar("_Value")


def cached(name: str, build: Callable[[], _Value]) -> _Value:
    """What `build` returns. A cache that is absent, damaged or cannot be written costs only time."""
    folder = _private_folder()
    if folder is None:
        return build()
    path = folder / f"{name}-{_package_digest()}.pickle"
    with contextlib.suppress(OSError):
        data = path.read_bytes()
        if _checksum(payload := memoryview(data)[_CHECKSUM_BYTES:]) == data[:_CHECKSUM_BYTES]:
            return _load(payload)  # type: ignore[no-any-return]
    value = build()
    with contextlib.suppress(OSError):
        _save(path, value)
        for old in folder.glob(f"{name}-*.pickle"):
            if old.stat().st_mtime < time.time() - _SECONDS_KEPT:
                old.unlink()
    return value


def _private_folder() -> Path | None:
    """Loading a pickle runs code, so a folder that anyone else can write to is not used."""
    chosen = os.environ.get("SCANTLING_CACHE")
    if chosen == "":
        return None
    try:
        folder = Path(chosen) if chosen else user_cache_path("scantling", appauthor=False)
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        status = folder.stat()
    except (OSError, RuntimeError):
        return None
    is_shared = hasattr(os, "geteuid") and (status.st_uid != os.geteuid() or status.st_mode & 0o022)
    return None if is_shared else folder


@cache
def _package_digest() -> str:
    digest = sha256(f"{sys.version} {PYDANTIC_VERSION}".encode())
    for top, endings in ((PACKAGE, (".py", ".txt")), (RULES, (".yaml", ".yml"))):
        for folder, _, names in sorted(os.walk(top)):
            for path in (Path(folder, name) for name in sorted(names) if name.endswith(endings)):
                digest.update(os.fsencode(f"{folder.removeprefix(str(top))}/{path.name}") + b"\0" + path.read_bytes())
    return digest.hexdigest()[:32]


def _checksum(payload: bytes | memoryview) -> bytes:
    return zlib.crc32(payload).to_bytes(_CHECKSUM_BYTES)


def _load(payload: memoryview) -> Any:
    # Nothing here is garbage, and the collector would take longer than the loading.
    collecting = gc.isenabled()
    gc.disable()
    try:
        return pickle.loads(payload)
    finally:
        # A process that has frozen what it imported wants the same for this, which lives as long.
        if gc.get_freeze_count():
            gc.freeze()
        if collecting:
            gc.enable()


def _save(path: Path, value: object) -> None:
    stream = io.BytesIO()
    _Pickler(stream, pickle.HIGHEST_PROTOCOL).dump(value)
    replace_file(path, _checksum(stream.getvalue()) + stream.getvalue())


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: object) -> Any:
        """A dataclass with slots loads several times as fast through its constructor."""
        kind = type(value)
        if is_dataclass(kind) and "__slots__" in vars(kind) and not any(each.kw_only for each in fields(kind)):
            return kind, tuple(getattr(value, each.name) for each in fields(kind))
        return NotImplemented
