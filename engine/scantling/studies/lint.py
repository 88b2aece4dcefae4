"""Study entries are read only when a command needs them; this reads them all, and runs each starter."""

from scantling.errors import Place, Problems
from scantling.inputs.spec.loader import read_spec_text
from scantling.inputs.tables.headings.input_names import InputNames
from scantling.rulebook.book import Rulebook
from scantling.rulebook.study_entries import HeadingsEntry, StarterEntry
from scantling.studies.audit import Audit
from scantling.studies.capability import capability_plans
from scantling.studies.designs import sizing_plans
from scantling.studies.pack_entries import entries_of, list_named
from scantling.studies.studied import StudiedResult


def check_studies(book: Rulebook) -> None:
    """Raises InputError with every fault in them."""
    problems = Problems()
    for declared in (sizing_plans, capability_plans):
        with problems.at(Place("rules")):
            list(declared(book))
    for pack, headings in entries_of(book, HeadingsEntry):
        with problems.at(headings.at()):
            InputNames(list_named(book, pack, headings.headings), book, ())
    for _, starter in entries_of(book, StarterEntry):
        with problems.at(starter.at()):
            spec = read_spec_text(starter.spec, f"{starter.at('spec')}, in the starter's spec", book)
            StudiedResult(spec, book)
            if starter.table:
                Audit(spec, book, f"{starter.at('table')}, in the starter's table", starter.table.encode())
    problems.raise_any()
