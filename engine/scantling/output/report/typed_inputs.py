"""The inputs as typed and as read, two to a line under the item that they belong to."""

import re
from collections.abc import Iterable, Iterator, Sequence

from scantling.inputs.spec.value_tree import TypedInput

Line = tuple[str, Sequence[tuple[str, TypedInput]]]


def input_lines(inputs: Iterable[TypedInput]) -> Iterator[Line]:
    """Each line is the path of an item, and one or two of its inputs by their names within it."""
    owned: dict[str, list[TypedInput]] = {}
    for each in inputs:
        owner = _owner(each.path)
        if each.path == f"{owner}.name":
            # What an item takes through an alias is on an earlier line, so the item stands where its name does.
            owned[owner] = [each, *owned.pop(owner, [])]
        else:
            owned.setdefault(owner, []).append(each)
    position = {owner: number for number, owner in enumerate(owned)}
    # An item's own lists follow it, though an alias puts them on another item's lines.
    for owner in sorted(owned, key=lambda owner: [position[each] for each in _lineage(owner) if each in position]):
        named = [(each.path.removeprefix(owner).lstrip(".") or each.path, each) for each in owned[owner]]
        half = (len(named) + 1) // 2
        yield from ((owner, named[line::half]) for line in range(half))


def _lineage(owner: str) -> list[str]:
    """The items that hold this one, outermost first, and then itself."""
    return [*(owner[: end.end()] for end in re.finditer(r"\](?=\.)", owner)), owner]


def _owner(path: str) -> str:
    """The innermost item of a list that has fields, or else the top-level key."""
    item, found, _ = path.rpartition("].")
    return f"{item}]" if found else path.partition(".")[0].partition("[")[0]
