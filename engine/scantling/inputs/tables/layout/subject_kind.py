"""Finds which kind of subject a table lists, by the row that has the most known headings."""

from collections.abc import Sequence

from scantling.errors import InputError
from scantling.inputs.tables.headings.input_names import squashed
from scantling.inputs.tables.headings.meanings import HeadingReader
from scantling.inputs.tables.layout.blocks import TITLE_ROWS, heading_text
from scantling.inputs.tables.sheet import Sheet

# A kind that the spec describes may explain one heading fewer than another.
_DESCRIBED = 1.5


def known_headings(cells: Sequence[str], readers: Sequence[HeadingReader]) -> int:
    """How many of a row's cells are headings, for the kind of subject that knows most of them."""
    texts = list(map(heading_text, cells))
    return max(max(reader.score(texts)) for reader in readers)


def kind_of_subject(
    sheets: Sequence[Sheet], readers: Sequence[HeadingReader]
) -> tuple[HeadingReader, tuple[Sheet, int] | None]:
    """And the row that showed it, if any did. Of equal kinds, it is the one whose own name heads a column."""
    user = readers[0].user
    rows = [
        (sheet, row)
        for sheet in sheets
        if user.reads(sheet) and not user.ignores_sheet(sheet)
        for row in range(min(len(sheet), TITLE_ROWS))
    ]
    described = [reader for reader in readers if reader.names.items] or readers

    def count(sheet: Sheet, row: int) -> int:
        # A cover's "Beam" or "Length" may be an input of some kind of subject that the spec does not have.
        return known_headings(sheet.row(row), described) + known_headings(sheet.row(row), readers)

    counts = [count(*each) for each in rows]
    if not any(counts):
        return max(described, key=lambda reader: bool(reader.names.thickness_named(""))), None
    sheet, row = best = rows[counts.index(max(counts))]
    cells = list(map(heading_text, sheet.row(row)))
    scores = []
    for reader in readers:
        own, of_any_sort = reader.score(cells)
        is_named = squashed(reader.names.axis.name) in map(squashed, cells)
        scores.append((own + _DESCRIBED * bool(reader.names.items), is_named, of_any_sort))
    likeliest = [reader for reader, score in zip(readers, scores, strict=True) if score == max(scores)]
    if len(likeliest) > 1:
        names = " or ".join(reader.names.axis.name for reader in likeliest)
        raise InputError.at(sheet.place(row), f"the rows may each be a {names}; add a column headed with the right one")
    return likeliest[0], best
