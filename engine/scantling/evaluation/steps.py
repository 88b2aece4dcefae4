"""One line of a calculation, ready to print."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from scantling.core.notes import Basis, Note
from scantling.formulas.tree import Expression


@dataclass(frozen=True, slots=True)
class Equation:
    """A formula in its symbols, and with the case's numbers in their place. `numbers` is None if any is lacking."""

    symbols: Expression
    numbers: Expression | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Step:
    """`result` is the value as printed, without its `unit`, and `value` the same unrounded; None if there is none.

    `uses` gives the number of the step behind each symbol. `terms` lists what an aggregate gathered or a method took.
    `case` holds only the labels in which this step's case differs from that of the whole working.
    `replaced` is what the rule itself gives where the spec overrides it.
    """

    number: int
    key: str
    kind: Literal["input", "given", "formula", "table", "aggregate", "method", "criterion"]
    title: str
    symbol: str
    result: str | None
    value: float | None
    unit: str
    id: str = ""
    clause: str = ""
    note: str = ""
    basis: Basis = "printed"
    reason: str = ""
    source: str = ""
    replaced: str = ""
    equation: Equation | None = None
    condition: Equation | None = None
    uses: Mapping[str, int] = field(default_factory=dict)
    terms: tuple[tuple[str, str], ...] = ()
    case: Mapping[str, str] = field(default_factory=dict)
    remarks: tuple[Note, ...] = ()
