"""Gives the rules of a file what its `defaults` entry says once for them all."""

from scantling.core.located_models import Located, validate
from scantling.core.notes import Basis
from scantling.core.yaml_tree import Pairs, Tree, pairs
from scantling.errors import InputError
from scantling.rulebook.templates import kind_of

DEFAULTS = "defaults"
# The keys that each kind of entry takes.
TAKEN_BY = {
    "quantity": ("clause", "basis", "reason"),
    "criterion": ("clause", "subject", "basis", "reason"),
    "listing": ("clause", "subject", "tags"),
    "member": ("subject",),
}


class Defaults(Located):
    """Nothing here enters a formula, so a rule's arithmetic can still be checked where it stands."""

    clause: str = ""
    subject: str = ""
    tags: list[str] = []
    basis: Basis = "printed"
    reason: str = ""


class DefaultsEntry(Located):
    """Keys for each rule of the file that does not give them itself."""

    defaults: Defaults


def with_defaults(entries: list[Tree]) -> list[Tree]:
    """The entries of a file, each with what it takes from the `defaults` at their head."""
    for late in (entry for entry in entries[1:] if kind_of(entry) == DEFAULTS):
        raise InputError.at(late.place, f"'{DEFAULTS}' holds for the whole file, so it must be the first entry")
    if not entries or kind_of(entries[0]) != DEFAULTS:
        return entries
    defaults = validate(DefaultsEntry, entries[0]).defaults.raw
    return [_completed(entry, defaults) if isinstance(entry, Pairs) else entry for entry in entries[1:]]


def _completed(entry: Pairs, defaults: Pairs) -> Pairs:
    # The file's reason explains the file's basis, and no other.
    own = {*entry, "reason"} if "basis" in entry else set(entry)
    taken = set(TAKEN_BY.get(kind_of(entry), ())) - own
    return pairs(entry | {key: value for key, value in defaults.items() if key in taken}, entry.place)
