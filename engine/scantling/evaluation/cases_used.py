"""The cases of each node on which some verdict rests, found by following what was read back from the criteria."""

from collections.abc import Container, Iterable
from heapq import heappop, heappush

from scantling.evaluation.aggregates import gathered_rows
from scantling.evaluation.columns import Column, add_mask, any_in_group, anywhere, both
from scantling.evaluation.evaluator import Evaluator
from scantling.formulas.evaluate import Mask
from scantling.rulebook.nodes import Node

# A node with its column, and the cases of it from which to start.
Start = tuple[Node, Column, Mask]


def cases_used(evaluator: Evaluator, starts: Iterable[Start], among: Container[str]) -> dict[str, Mask]:
    """Only the nodes in `among` are followed. One that no case uses is left out."""
    book, cases = evaluator.book, evaluator.cases
    used: dict[str, Mask] = {}
    pending: list[tuple[int, str]] = []

    def reach(key: str, mask: Mask) -> None:
        if key not in used:
            heappush(pending, (-book.rank[key], key))
        add_mask(used, key, mask)

    def follow(node: Node, column: Column, live: Mask) -> None:
        frame = cases.frame(node.axes)
        for key, where in column.reads.items() if frame.size else ():
            if key in among and anywhere(mask := both(live, where)):
                axes = book.nodes[key].axes
                index = cases.spread(frame, axes)
                reach(key, mask if index is None else any_in_group(mask, index, cases.frame(axes).size))
        for key, where in column.gathers.items() if frame.size else ():
            if key in among and anywhere(mask := both(live, where)):
                own, groups, rows = gathered_rows(node, key, cases)
                wanted = any_in_group(mask, own, int(max(own.max(initial=0), groups.max(initial=0))) + 1)
                reach(key, any_in_group(wanted[groups], rows, cases.frame(book.nodes[key].axes).size))

    for start in starts:
        follow(*start)
    while pending:
        key = heappop(pending)[1]
        follow(book.nodes[key], evaluator.column(key), used[key])
    return used
