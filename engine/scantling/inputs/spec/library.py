"""Named records, such as materials, for those who come after a spec has been read: tables, studies and `calc`."""

from dataclasses import dataclass, field

from scantling.errors import Problems
from scantling.inputs.spec.catalogue import Catalogue, Entry, pack_entries
from scantling.inputs.spec.field_reader import FieldReader
from scantling.inputs.spec.value_tree import Group
from scantling.units import NumberStyle


@dataclass(frozen=True, eq=False)
class Library:
    """A catalogue's entries as values. A pack's entry is read when first asked for, and its faults join `problems`."""

    catalogue: Catalogue
    style: NumberStyle = field(default_factory=NumberStyle)
    problems: Problems = field(default_factory=Problems)

    def find(self, record: str, name: str) -> Group:
        """Raises InvalidValue, with the nearest right names, if there is none."""
        return self._reader().read_name(record, name)

    def open(self, entry: Entry) -> Group:
        return self._reader().read_entry(entry)

    def every(self, record: str) -> list[Group]:
        """The packs' entries as the spec alters them, those that it adds, and the stock of each kind that it names."""
        catalogue, reader = self.catalogue, self._reader()
        entries = (*pack_entries(catalogue.schema, record), *catalogue.own.values())
        names = [entry.name for entry in entries if entry.record == record]
        names += [name for stocked, name in catalogue.stock if stocked == record]
        groups = [reader.read_name(record, name, is_a_use=False) for name in names]
        return list({id(group): group for group in groups}.values())

    def _reader(self) -> FieldReader:
        return FieldReader(self.catalogue, self.problems, self.style)
