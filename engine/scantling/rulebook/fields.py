"""One input that a spec may give: its kind, unit, bounds and parts."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from scantling.errors import InvalidValue, suggestion
from scantling.formulas.tree import Expression
from scantling.formulas.typecheck import BOOLEAN, Kind, number_in
from scantling.rulebook.entries import FieldEntry
from scantling.units import PLAIN, Unit

# The keys that a field declared as `gauged` adds to its group.
GAUGED = "gauged_"
CORROSION_RATE = "corrosion_rate"
# After a field that is worked out, this step names its value as written.
STATED = "stated"
# The keys that bound a field or a quantity.
BOUNDS = {"above": ">", "at_least": ">=", "at_most": "<=", "below": "<"}
# Where a value stands in a written form.
SLOT = re.compile(r"\{(\w+)\}")


@dataclass(frozen=True)
class FieldCheck:
    """A condition on a group's fields. `paths` gives each symbol's way from the group."""

    condition: Expression
    paths: Mapping[str, tuple[str, ...]]
    message: str


@dataclass(frozen=True)
class Bound:
    """A comparison that a field's value must meet, and the same in the pack's words."""

    operator: str
    value: float
    words: str


@dataclass(frozen=True)
class OtherUnitSize:
    """The size, in SI, of a unit that only one field takes."""

    size: float
    only_if: FieldCheck | None


@dataclass(frozen=True)
class WorkedOut:
    """A quantity of `pack` that takes a field's place where it applies. It reads the parameter named as the record."""

    pack: str
    record: str
    quantity: str


@dataclass(frozen=True)
class Memory:
    """A copy of a group's values, taken whenever a spec or library writes one of `keys`."""

    keys: tuple[str, ...]
    field: "Field"


@dataclass(frozen=True, eq=False)
class Field:
    """A field with an `axis` is a list, and the rest describes one item of it."""

    entry: FieldEntry
    title: str
    unit: Unit = PLAIN
    children: Mapping[str, "Field"] = field(default_factory=dict)
    axis: str | None = None
    # Set only where the record has a library, so that it can be given by name.
    record: str | None = None
    bounds: tuple[Bound, ...] = ()
    usual: tuple[float, float] | None = None
    other_units: Mapping[str, OtherUnitSize] = field(default_factory=dict)
    checks: tuple[FieldCheck, ...] = ()
    whole: bool = False
    evidence: bool = False
    # As its entry says, or else its record.
    describes: str | None = None
    # The child that each other spelling of a key means.
    spellings: Mapping[str, str] = field(default_factory=dict)
    written: tuple[str, ...] = ()
    worked_out: WorkedOut | None = None
    # Rules and checks read these as they do children, but no spec or table can write them.
    memories: Mapping[str, Memory] = field(default_factory=dict)

    @property
    def kind(self) -> Kind:
        if self.children:
            return Kind("group")
        if self.entry.choices:
            return Kind("choices" if self.entry.many else "choice", choices=tuple(self.entry.choices))
        if self.entry.type == "text":
            return Kind("text")
        return BOOLEAN if self.entry.type == "boolean" else number_in(self.unit)

    def child(self, name: str) -> "Field":
        if name in self.memories:
            return self.memories[name].field
        if name not in self.children:
            raise InvalidValue(f"unknown name '{name}' in {self.title.lower()}{suggestion(name, self.children)}")
        return self.children[name]

    def leaves(self) -> Iterator[tuple[tuple[str, ...], "Field"]]:
        """The single values below this field, with their paths, not entering lists."""
        for name, child in self.children.items():
            if child.axis:
                continue
            if child.children:
                yield from (((name, *path), leaf) for path, leaf in child.leaves())
            else:
                yield (name,), child
