"""The files that a PDF carries, from which its results can be had again."""

import io
import json
import logging
import re
from collections.abc import Mapping
from dataclasses import dataclass
from hashlib import sha256
from pathlib import PurePath
from typing import Any, Literal

from pydantic import BaseModel, ValidationError

from scantling.errors import InvalidValue
from scantling.evaluation.result import Result
from scantling.output.json.result import result_lines
from scantling.rulebook.packs import Pack

# The names under which every report embeds them.
MANIFEST, RESULTS, SPEC = "scantling.json", "results.json", "spec.yaml"
MAX_EMBEDDED_BYTES = 400_000_000


@dataclass(frozen=True)
class Attachment:
    """A file to embed, and how PDF/A-3 relates it to the pages."""

    name: str
    content: bytes
    description: str
    relationship: Literal["Source", "Data", "Supplement"] = "Source"


class Manifest(BaseModel):
    """`packs` has every pack's digest. `rules` and `table` map the user's own files to their attachments' names."""

    format: Literal[1] = 1
    version: str
    rules_digest: str
    packs: dict[str, str]
    spec: str
    rules: dict[str, dict[str, str]] = {}
    table: tuple[str, str] | None = None
    # How the table was read, by the spec and the command's flags together.
    survey: dict[str, Any] = {}


def pack_digest(pack: Pack) -> str:
    """The SHA-256 of a pack's files, whatever their line endings."""
    return sha256(ascii(sorted((name, text.splitlines()) for name, text in pack.texts.items())).encode()).hexdigest()


def attachments_of(result: Result) -> list[Attachment]:
    """The spec, the user's own packs and table, the results and a manifest of them."""
    spec_name = PurePath(result.spec_file).name
    files = [Attachment(SPEC, result.spec_text.encode(), f"The spec, {spec_name}")]
    rules: dict[str, dict[str, str]] = {}
    for pack in (each for each in result.packs if not each.built_in):
        for number, (path, text) in enumerate(pack.texts.items(), start=1):
            name = rules.setdefault(pack.id, {})[path] = f"rules-{pack.id}-{number}-{_plain_name(path)}"
            files.append(Attachment(name, text.encode(), f"{path} of the rule pack {pack.id}"))
    table = None
    if result.table_file:
        table = PurePath(result.table_file[0]).name, f"table-{_plain_name(result.table_file[0])}"
        files.append(Attachment(table[1], result.table_file[1], f"The audit's table, {table[0]}"))
    manifest = Manifest(
        version=result.version,
        rules_digest=result.rules_digest,
        packs={pack.id: pack_digest(pack) for pack in result.packs},
        spec=spec_name,
        rules=rules,
        table=table,
        survey=result.survey_settings.model_dump(exclude_defaults=True) if table else {},
    )
    return [
        *files,
        Attachment(RESULTS, "\n".join(result_lines(result)).encode(), "The results, as --json prints them", "Data"),
        Attachment(MANIFEST, manifest.model_dump_json(indent=1).encode(), "The version and the rules", "Supplement"),
    ]


def _plain_name(path: str) -> str:
    return re.sub(r"[^A-Za-z0-9.-]", "_", PurePath(path).name)


class Attachments:
    """What a PDF carries. Anything wrong with it is an InvalidValue."""

    def __init__(self, pdf: bytes) -> None:
        self._files = _embedded_files(pdf)
        if MANIFEST not in self._files:
            raise InvalidValue("this PDF embeds no Scantling results; printing or resaving a report can strip them")
        try:
            self.manifest = Manifest.model_validate_json(self._files[MANIFEST])
        except ValidationError:
            raise InvalidValue(f"the embedded {MANIFEST} is damaged, or is from a later version of Scantling") from None

    def file(self, name: str) -> bytes:
        if name not in self._files:
            raise InvalidValue(f"the embedded file {json.dumps(name)} has been removed")
        return self._files[name]


def _embedded_files(pdf: bytes) -> Mapping[str, bytes]:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    found, size = {}, 0
    try:
        for name, contents in PdfReader(io.BytesIO(pdf)).attachments.items():
            found[name], size = contents, size + sum(map(len, contents))
            if size > MAX_EMBEDDED_BYTES:
                raise InvalidValue(f"this PDF's files unpack to more than the limit of {MAX_EMBEDDED_BYTES:,} bytes")
    except InvalidValue:
        raise
    except Exception as error:  # pypdf raises errors of many types on a damaged file.
        # Only its later versions have this type.
        if type(error).__name__ == "LimitReachedError":
            raise InvalidValue(f"this PDF is past a limit of its reader, pypdf: {error}") from None
        raise InvalidValue("this is not a PDF that can be read") from None
    if twice := [name for name, contents in found.items() if len(set(contents)) > 1]:
        raise InvalidValue(f"this PDF embeds two different files named {json.dumps(twice[0])}")
    return {name: contents[0] for name, contents in found.items() if contents}
