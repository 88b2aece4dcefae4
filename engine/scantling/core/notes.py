"""Remarks that travel along the rule graph, from the value that raises one to every verdict that uses the value."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

# Where a value comes from: the standard as printed, or one of the ways of departing from it.
Basis = Literal["printed", "corrected", "derived", "assumed", "given"]
# Why a verdict carries a note.
NoteKind = Literal[
    "corrected",
    "derived",
    "assumed",
    "given",
    "evidence",
    "missing",
    "limit",
    "warning",
    "inapplicable",
    "omitted",
    "override",
]
# The kinds that a verdict lists as what it rests on, the weakest first.
RESTS_ON: tuple[NoteKind, ...] = ("assumed", "evidence", "given", "derived", "corrected")


@dataclass(frozen=True, slots=True, order=True)
class Note:
    """Something a reader of a verdict must know: a basis that is not printed, a missing input, a limit, a warning."""

    kind: NoteKind
    title: str
    reason: str = ""
    # Of a warning: every pass that it reaches is sensitive.
    is_sensitive: bool = False

    def __str__(self) -> str:
        return f"{self.title} ({self.kind})" if self.kind in RESTS_ON else self.title


def basis_note(basis: Basis, title: str, reason: str) -> Note | None:
    """What a verdict must say of a value with this basis. A printed one needs nothing said."""
    return None if basis == "printed" else Note(basis, title, reason)


def some(names: Iterable[str], most: int = 4, between: str = ", ") -> str:
    """The first few different names, and a count of the rest."""
    distinct = list(dict.fromkeys(names))
    return between.join(distinct[:most]) + (f" and {len(distinct) - most:,} more" if len(distinct) > most else "")
