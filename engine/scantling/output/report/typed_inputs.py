"""The inputs as typed and as read, two to a line under the item that they belong to."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from scantling.reading.data import TypedInput

Line = tuple[str, Sequence[tuple[str, TypedInput]]]


def input_lines(inputs: Iterable[TypedInput]) -> Iterator[Line]:
    for owner, group in groupby(inputs, key=lambda each: _owner(each.path)):
        named = [(each.path.removeprefix(owner).lstrip(".") or each.path, each) for each in group]
        half = (len(named) + 1) // 2
        yield from ((owner, named[line::half]) for line in range(half))


def _owner(path: str) -> str:
    """The innermost item of a list that has fields, or else the top-level key."""
    item, found, _ = path.rpartition("].")
    return f"{item}]" if found else path.partition(".")[0].partition("[")[0]
