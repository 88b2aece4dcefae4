"""What a result says of each value that the spec gives in a quantity's place."""

from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np

from scantling.errors import Place
from scantling.evaluation.cases_used import cases_used
from scantling.evaluation.columns import FIRST_GIVEN, INAPPLICABLE, KNOWN, OUT_OF_RANGE, anywhere, both, full
from scantling.evaluation.context import Context
from scantling.evaluation.evaluator import Evaluator
from scantling.evaluation.overrides import name_of, value_in_words
from scantling.evaluation.run import Run
from scantling.formulas.evaluate import NOWHERE, Mask
from scantling.inputs.spec.overrides import Given
from scantling.rulebook.book import Rulebook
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


@dataclass
class _Uses:
    """What the rule itself gives in the cases that use an override: its values, or what it lacks for one."""

    used: bool = False
    in_range: bool = True
    values: set[float] = field(default_factory=set)
    lacks: dict[str, None] = field(default_factory=dict)

    def take_in(self, node: Node, mask: Mask, evaluator: Evaluator) -> None:
        self.used = True
        own, size = evaluator.replaced(node), evaluator.cases.frame(node.axes).size
        values = np.unique(full(own.values, size)[full(mask & (own.states == KNOWN), size)]).tolist()
        self.values.update(values[:1] + values[-1:] if node.kind.sort == "number" else values)
        if anywhere(unknown := mask & (own.states > INAPPLICABLE)):
            notes = evaluator.notes(node, own).items()
            self.lacks |= {
                n.title: None for n, at in notes if n.kind in ("missing", "limit") and anywhere(at & unknown)
            }
        self.in_range &= not anywhere(mask & (evaluator.column(node.key).states == OUT_OF_RANGE))


def summarise_overrides(context: Context, runs: Iterable[Run]) -> tuple[Override, ...]:
    """Each entry of the spec's `given` that is in force in any of the runs."""
    book, givens = context.book, context.spec.given
    uses: dict[int, _Uses] = {}
    for run in runs if givens else ():
        evaluator = run.evaluator
        uses = {id(given): _Uses() for given in evaluator.givens} | uses
        given_nodes = [node for node in book.nodes.values() if evaluator.givens_for(node)]
        starts = [result.start for result in run.results.values()]
        used = cases_used(evaluator, starts, book.downstream(node.key for node in given_nodes))
        for node in (node for node in given_nodes if node.key in used):
            for number, given in enumerate(evaluator.givens_for(node)):
                taken = evaluator.column(node.key).branches.get(FIRST_GIVEN - number, NOWHERE)
                if anywhere(mask := both(used[node.key], taken)):
                    uses[id(given)].take_in(node, mask, evaluator)
    system = context.spec.settings.units
    return tuple(_summary(given, uses[id(given)], book, system) for given in givens if id(given) in uses)


def _summary(given: Given, uses: _Uses, book: Rulebook, system: System) -> Override:
    quantity, values, lacks = book.nodes[given.key], uses.values, uses.lacks
    unit = display_unit(quantity.unit, system)
    is_number = quantity.kind.sort == "number"
    ends = (min(values), max(values)) if values and is_number else ()
    words = dict.fromkeys(value_in_words(quantity, value, system) for value in ends or sorted(values))
    no_value = f"no value ({'; '.join(list(lacks)[:3])})" if lacks else "" if values or not uses.used else "no value"
    note = given.values[0].note
    return Override(
        given.key,
        name_of(quantity),
        f"a table against {given.against}" if given.against else given.values[0].typed,
        {book.axes[key].name: label for key, label in given.where.items()},
        note.reason if note else "",
        given.place,
        uses.used,
        uses.in_range,
        ", or ".join(filter(None, ((" to " if is_number else " or ").join(words), no_value))),
        ends[0] / unit.size if ends else None,
        ends[1] / unit.size if ends else None,
        str(unit),
    )
