"""What a result says of each value that the spec gives in a quantity's place."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from scantling.errors import Place
from scantling.evaluation.cases_used import Start, cases_used
from scantling.evaluation.columns import FIRST_GIVEN, INAPPLICABLE, KNOWN, OUT_OF_RANGE, anywhere, both, full
from scantling.evaluation.evaluator import Evaluator
from scantling.evaluation.overrides import name_of, value_in_words
from scantling.formulas.evaluate import NOWHERE, Mask
from scantling.inputs.spec.overrides import Given
from scantling.rulebook.nodes import Node
from scantling.units import System, display_unit


@dataclass(frozen=True)
class Override:
    """`replaced` is what the rule itself gives in the cases that use the override, in words.

    `least` and `greatest` are the same as numbers of `unit`, where there are any.
    """

    quantity: str
    title: str
    given: str
    where: dict[str, str]
    source: str
    place: Place
    used: bool
    in_range: bool
    replaced: str
    least: float | None
    greatest: float | None
    unit: str


def summarise_overrides(evaluator: Evaluator, starts: Iterable[Start], system: System) -> Iterator[Override]:
    book = evaluator.book
    given_nodes = [node for node in book.nodes.values() if evaluator.givens_for(node)]
    used = cases_used(evaluator, starts, book.downstream(node.key for node in given_nodes))
    # An audit repeats one entry of the spec for each row that it holds for.
    uses: dict[int, tuple[Given, list[tuple[Node, Mask]]]] = {id(g.values): (g, []) for g in evaluator.givens}
    for node in (node for node in given_nodes if node.key in used):
        for number, given in enumerate(evaluator.givens_for(node)):
            taken = evaluator.column(node.key).branches.get(FIRST_GIVEN - number, NOWHERE)
            if anywhere(mask := both(used[node.key], taken)):
                uses[id(given.values)][1].append((node, mask))
    return (_summary(given, cases, evaluator, system) for given, cases in uses.values())


def _summary(given: Given, uses: list[tuple[Node, Mask]], evaluator: Evaluator, system: System) -> Override:
    quantity = evaluator.book.nodes[given.key]
    values: set[float] = set()
    lacks: dict[str, None] = {}
    in_range = True
    for node, mask in uses:
        own, size = evaluator.replaced(node), evaluator.cases.frame(node.axes).size
        known = full(mask & (own.states == KNOWN), size)
        values.update(np.unique(full(own.values, size)[known]).tolist())
        if anywhere(unknown := mask & (own.states > INAPPLICABLE)):
            notes = evaluator.notes(node, own).items()
            lacks |= {n.title: None for n, at in notes if n.kind in ("missing", "limit") and anywhere(at & unknown)}
        in_range &= not anywhere(mask & (evaluator.column(node.key).states == OUT_OF_RANGE))
    unit = display_unit(quantity.unit, system)
    is_number = quantity.kind.sort == "number"
    ends = (min(values), max(values)) if values and is_number else ()
    words = dict.fromkeys(value_in_words(quantity, value, system) for value in ends or sorted(values))
    no_value = f"no value ({'; '.join(list(lacks)[:3])})" if lacks else "" if values or not uses else "no value"
    note = given.values[0].note
    return Override(
        given.key,
        name_of(quantity),
        f"a table against {given.against}" if given.against else given.values[0].typed,
        {evaluator.book.axes[key].name: label for key, label in given.where.items()},
        note.reason if note else "",
        given.place,
        bool(uses),
        in_range,
        ", or ".join(filter(None, ((" to " if is_number else " or ").join(words), no_value))),
        ends[0] / unit.size if ends else None,
        ends[1] / unit.size if ends else None,
        str(unit),
    )
