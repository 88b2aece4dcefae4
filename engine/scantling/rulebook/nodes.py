"""The nodes of the rule graph, and the axes along which their values vary."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from scantling.core.notes import Basis, Note
from scantling.errors import Place
from scantling.formulas.tree import Expression, joined, symbols_in
from scantling.formulas.typecheck import Kind
from scantling.rulebook.entries import Example, ListingEntry
from scantling.rulebook.fields import Field
from scantling.rulebook.report_entries import Shape
from scantling.units import PLAIN, Unit


@dataclass(frozen=True, eq=False)
class Axis:
    """A list in the spec (`field`, at `path` from its parent's item), or values that the pack fixes (`labels`)."""

    key: str
    title: str
    parent: "Axis | None" = None
    field: Field | None = None
    path: tuple[str, ...] = ()
    labels: tuple[str, ...] = ()
    values: tuple[float, ...] = ()

    @property
    def name(self) -> str:
        return self.key.partition("/")[2]

    @property
    def lineage(self) -> frozenset[str]:
        """This axis and those above it."""
        return frozenset({self.key}) | (self.parent.lineage if self.parent else frozenset())

    @property
    def spec_path(self) -> tuple[str, ...]:
        return (*(self.parent.spec_path if self.parent else ()), *self.path)


@dataclass(frozen=True, eq=False, kw_only=True)
class Node:
    """`inputs` maps this node's symbols to other nodes' keys. A copy made by `use` has its `origin`'s key."""

    key: str
    title: str
    place: Place
    kind: Kind
    unit: Unit = PLAIN
    symbol: str = ""
    inputs: Mapping[str, str] = field(default_factory=dict)
    axes: frozenset[str] = frozenset()
    id: str = ""
    clause: str = ""
    note: str = ""
    origin: str = ""

    @property
    def pack(self) -> str:
        return self.key.partition("/")[0]

    @property
    def name(self) -> str:
        return self.key.partition("/")[2]


@dataclass(frozen=True, eq=False, kw_only=True)
class Input(Node):
    """A value at `path` from an item of `axis`, or from the top of the spec. A parameter is in no spec.

    One that is worked out has that quantity under WORKED_OUT in its `inputs`.
    """

    field: Field
    axis: Axis | None
    path: tuple[str, ...]
    is_parameter: bool = False

    @property
    def spec_path(self) -> str:
        return ".".join((*(self.axis.spec_path if self.axis else ()), *self.path))


@dataclass(frozen=True, eq=False, kw_only=True)
class AxisValue(Node):
    """Each case's own choice or value on an axis that a pack fixes."""

    axis: Axis


@dataclass(frozen=True, eq=False, kw_only=True)
class Pick(Node):
    """The input that each choice of an axis stands for. `inputs` holds the axis under "" and the rest by choice."""


@dataclass(frozen=True)
class Branch:
    """One case of a quantity. With no `when` it takes what the others leave."""

    when: Expression | None
    formula: Expression
    worst: Expression | None = None
    id: str = ""
    clause: str = ""
    basis: Basis = "printed"
    reason: str = ""
    other_interpretation: Expression | None = None

    def only_if(self, condition: Expression) -> "Branch":
        return replace(self, when=joined("and", [condition, self.when] if self.when else [condition]))


@dataclass(frozen=True)
class Guard:
    """A condition, and the note that says why it stopped or marked a case."""

    condition: Expression
    note: Note


@dataclass(frozen=True)
class Range:
    """What a value must be if it is given in a quantity's place. Each bound is a comparison and its other side."""

    bounds: tuple[tuple[str, Expression], ...] = ()
    reason: str = ""


@dataclass(frozen=True, eq=False, kw_only=True)
class Rule(Node):
    """`applies` and each limit must hold; a warning's condition raises it. A need is a limit that notes "missing"."""

    applies: Guard | None = None
    limits: tuple[Guard, ...] = ()
    warnings: tuple[Guard, ...] = ()
    basis: Basis = "printed"
    reason: str = ""
    examples: tuple[Example, ...] = ()
    given_by: str | None = None
    range: Range | None = None
    # It only chooses among another rule's cases, so the working leaves it out.
    bookkeeping: bool = False


@dataclass(frozen=True, eq=False, kw_only=True)
class Formula(Rule):
    """A formula, cases or a table. Where a table's rows share an edge, `ties` says which value to take."""

    branches: tuple[Branch, ...]
    is_table: bool = False
    # Its cases were not proved to cover an input's rare choices.
    may_have_gaps: bool = False
    ties: Literal["larger", "smaller"] | None = None

    @cached_property
    def always_read(self) -> tuple[str, ...]:
        """The keys of the inputs that no condition stands in front of."""
        if self.kind.sort != "number" or self.applies or self.given_by or self.branches[0].when:
            return ()
        return tuple(self.inputs[symbol] for symbol in symbols_in(self.branches[0].formula))


@dataclass(frozen=True, eq=False, kw_only=True)
class MethodCall(Rule):
    """One result of a Python method, whose lists run along the axes in `over`."""

    method: str
    result: str
    over: frozenset[str]
    worst: Expression | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Aggregate(Rule):
    """The largest, least or sum over some axes of its input EACH."""

    operation: Literal["largest", "least", "sum"]
    over: frozenset[str]


EACH = "<each>"
WORKED_OUT = "<worked out>"


@dataclass(frozen=True)
class Subject:
    """What a criterion judges: each item of a list, or one top-level group of the spec."""

    name: str
    title: str
    axis: Axis | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Criterion(Rule):
    """A requirement. One that is a comparison also has its `demand` and `capacity`, and so a margin."""

    subject: Subject
    require: Expression
    demand: Expression | None
    capacity: Expression | None
    strict: bool
    case_axes: frozenset[str]
    show: tuple[str, ...]
    # The other clauses whose rows of the compliance matrix name it.
    serves: tuple[str, ...] = ()
    # The keys of an input, and of the quantity that is the least value of it that would meet this criterion.
    advises: tuple[tuple[str, str], ...] = ()
    # What to list where it is dropped for want of an input, if not its title. None is wanted where another replaces it.
    left_out: str = ""
    is_listed_if_left_out: bool = True
    # A bound only rules a failure mode out. Where it does not hold, what is `unanswered` is missing.
    is_bound: bool = False
    unanswered: Note | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Exclusion(Node):
    """Load cases that every rule with its axes leaves out."""

    when: Expression


@dataclass(frozen=True)
class Listing:
    """Quantities to tabulate for each subject. `columns` maps names as the entry writes them to node keys."""

    key: str
    entry: ListingEntry
    subject: Subject
    columns: Mapping[str, str]
    applies: str | None
    axes: frozenset[str]
    shapes: tuple[Shape, ...] = ()


def nominal_inputs(node: Node) -> set[str]:
    """The keys of a node's inputs, less those that only its `worst` reads."""
    if not isinstance(node, Formula) or not any(branch.worst for branch in node.branches):
        return set(node.inputs.values())
    guards = [guard.condition for guard in (node.applies, *node.limits, *node.warnings) if guard]
    formulas = [each for branch in node.branches for each in (branch.when, branch.formula) if each]
    symbols = {node.given_by, *(symbol for each in (*guards, *formulas) for symbol in symbols_in(each))}
    return {key for symbol, key in node.inputs.items() if symbol in symbols}
