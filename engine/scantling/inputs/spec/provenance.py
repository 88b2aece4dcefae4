"""Where the values under a key come from, passed down as the reader descends."""

from dataclasses import dataclass, replace
from typing import get_args

from scantling.core.notes import Basis, Note
from scantling.core.yaml_tree import Pairs, Scalar
from scantling.errors import InputError
from scantling.rulebook.fields import Field

_NO_SOURCE = "The spec names no source for it."


@dataclass(frozen=True, slots=True)
class Provenance:
    """`path` is the way from the top of the file. In a pack's library a key may state any basis; in a spec, none."""

    path: str = ""
    # The path as a reader of a report would say it.
    words: str = ""
    in_pack: bool = False
    note: Note | None = None
    source: str = ""
    # Each value then rests on a note of its own, since it replaces one from a library.
    altering: bool = False

    @property
    def own_keys(self) -> tuple[str, ...]:
        return ("source", "basis", "reason", "aliases") if self.in_pack else ("source",)

    def into(self, key: str) -> "Provenance":
        words = f"{self.words}, {key.replace('_', ' ')}" if self.words else key.replace("_", " ").capitalize()
        return replace(self, path=f"{self.path}.{key}" if self.path else key, words=words)

    def item(self, label: str) -> "Provenance":
        return replace(
            self, path=f"{self.path}[{label}]", words=label if not label.isdigit() else f"{self.words} {label}"
        )

    def stated_in(self, tree: Pairs, field: Field) -> "Provenance":
        """This provenance, as the mapping's own basis, reason, source or reference changes them."""
        source = _text(tree, "source") or self.source
        if self.in_pack:
            return self.with_basis(_text(tree, "basis"), _text(tree, "reason"), source, tree)
        if field.evidence:
            return replace(self, note=Note("evidence", self.words, _text(tree, "reference")), altering=False)
        if "based_on" in tree:
            return replace(self, source=source, altering=True)
        if (field.record or "source" in tree) and not self.altering and (not self.note or "source" in tree):
            return replace(self, source=source, note=Note("given", self.words, source or _NO_SOURCE))
        return replace(self, source=source)

    def with_basis(self, basis: str, reason: str, source: str, tree: Pairs) -> "Provenance":
        if not basis:
            return replace(self, source=source)
        if basis not in get_args(Basis):
            raise InputError.at(tree.place_of("basis"), f"basis must be one of {', '.join(get_args(Basis))}")
        if basis != "printed" and not reason:
            raise InputError.at(tree.place_of("basis"), f"a basis of '{basis}' needs a reason")
        note = None if basis == "printed" else Note(basis, self.words, reason)  # type: ignore[arg-type]
        return replace(self, source=source, note=note)

    def value_note(self) -> Note | None:
        return Note("given", self.words, self.source or _NO_SOURCE) if self.altering else self.note


def _text(tree: Pairs, key: str) -> str:
    value = tree.get(key, "")
    if value != "" and not isinstance(value, Scalar):
        raise InputError.at(tree.place_of(key), f"{key} must be text")
    return str(value)
