"""The keys of a spec that a rule should read, and which of them describe a load or a limit."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace
from functools import cache

from scantling.errors import Place
from scantling.inputs.spec.gauges import AGE
from scantling.inputs.spec.loader import Spec
from scantling.inputs.spec.value_tree import Group, Rows, Value, label_of
from scantling.inputs.spec.variants import Placeholder
from scantling.rulebook.book import Rulebook
from scantling.rulebook.fields import CORROSION_RATE, GAUGED, Field
from scantling.rulebook.survey_fields import ALLOWED_DIMINUTION, RENEWED
from scantling.units import Dimension, parse_unit

# Studies of wastage read these, and no rule does.
_OF_A_SURVEY = (AGE, CORROSION_RATE, ALLOWED_DIMINUTION, RENEWED)
WITHHOLDING = ("load", "limit")
_OF_LOADS_AND_LIMITS = ("N", "N*m", "N/m", "Pa", "kg", "kg/m", "kg/m^2", "m/s", "m/s^2")


@dataclass(frozen=True)
class SpecKey:
    """A value, or an entry of a library as a whole, or a group of those. Its `steps` lead from an item of `axis`.

    `within` holds the groups and lists around it, the outermost first.
    """

    path: str
    field: Field
    value: Value
    place: Place
    axis: str | None
    steps: tuple[str, ...]
    within: tuple["SpecKey", ...] = ()

    @property
    def is_load_or_limit(self) -> bool:
        """As its field says, and otherwise by its dimension, unless a group around it says that it holds neither."""
        if self.field.describes:
            return self.field.describes in WITHHOLDING
        if any(group.field.describes == "other" for group in self.within):
            return False
        return self.field.kind.sort == "number" and self.field.unit.dimension in _loads_and_limits()

    @property
    def may_withhold(self) -> bool:
        """A group that describes a load withholds the pass if none of it is read."""
        return self.is_load_or_limit or any(group.field.describes in WITHHOLDING for group in self.within)

    @property
    def used_if(self) -> str:
        return next((key.field.entry.used_if for key in (self, *reversed(self.within)) if key.field.entry.used_if), "")


def identity(value: Value) -> Hashable:
    """A table's column is one key, in whichever rows it stands."""
    return ("column", value.column) if isinstance(value, Placeholder) else id(value)


def spec_keys(spec: Spec, book: Rulebook) -> Iterator[SpecKey]:
    """Every key of a spec that holds data."""
    for name, value in spec.values.items():
        yield from keys_under(SpecKey(name, book.schema.inputs[name].field, value, value.place, None, (name,)))


def keys_under(key: SpecKey) -> Iterator[SpecKey]:
    """The keys that hold data at or below one."""
    field, value, within = key.field, key.value, (*key.within, key)
    if field.describes == "background":
        return
    if isinstance(value, Rows):
        for number, item in enumerate(value, start=1):
            path, place = f"{key.path}[{label_of(item, str(number))}]", value.place if field.record else item.place
            yield from keys_under(SpecKey(path, field, item, place, field.axis, (), within))
    elif isinstance(value, Group) and not field.record:
        for name, child in field.children.items():
            if name in value and child.kind.sort != "text" and not (name in _OF_A_SURVEY or name.startswith(GAUGED)):
                # A library's entry stands in another file, or elsewhere in this one.
                place = key.place if child.record else value[name].place
                steps = (*key.steps, name)
                yield from keys_under(SpecKey(f"{key.path}.{name}", child, value[name], place, key.axis, steps, within))
    elif field.kind.sort != "text":
        yield key


def own_entries(spec: Spec, book: Rulebook, only_unnamed: bool = False) -> Iterator[SpecKey]:
    """The entries that a spec adds to the libraries."""
    library, catalogue = spec.library, spec.library.catalogue
    for entry in (each for each in catalogue.own.values() if not (only_unnamed and each in catalogue.named)):
        record = book.schema.records[entry.record]
        # A correction to a pack's own entry describes nothing new.
        field = replace(record.field, describes="other") if catalogue.hides_another(entry) else record.field
        yield SpecKey(f"{record.spec_key}[{entry.name}]", field, library.open(entry), entry.written.place, None, ())


@cache
def _loads_and_limits() -> frozenset[Dimension]:
    return frozenset(parse_unit(unit).dimension for unit in _OF_LOADS_AND_LIMITS)
