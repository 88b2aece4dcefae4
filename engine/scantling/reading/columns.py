"""Finds what kind of subject a table lists, and the input and unit of each of its columns."""

from collections.abc import Sequence
from dataclasses import replace

from scantling.errors import InputError, Place, Problem, Problems, Refusal
from scantling.reading.cells import TableColumn
from scantling.reading.headings import NAME, Headings, is_unit, squashed
from scantling.reading.sheets import Sheet
from scantling.units import parse_unit


def headings_for(sheet: Sheet, kinds: Sequence[Headings], in_spec: Sequence[bool]) -> Headings:
    """The kind that explains most of the headings. One that the spec describes may explain one fewer.

    Of equals, it is the one whose own name heads a column.
    """
    cells = [column.heading for column in sheet.columns]
    scores = [
        (kind.count(cells) + 1.5 * described, squashed(kind.axis.name) in map(squashed, cells))
        for kind, described in zip(kinds, in_spec, strict=True)
    ]
    best = [kind for kind, score in zip(kinds, scores, strict=True) if score == max(scores)]
    if len(best) > 1:
        names = " or ".join(kind.axis.name for kind in best)
        place = Place(sheet.file, sheet.heading_line)
        raise InputError.at(place, f"the rows may each be a {names}; add a column headed with the right one")
    return best[0]


def read_columns(sheet: Sheet, headings: Headings, problems: Problems) -> tuple[Sheet, list[TableColumn]]:
    """The sheet without any row of units, and its known columns. The others are added to the sheet's doubts."""
    columns: list[TableColumn] = []
    unknown = []
    for number, cells in enumerate(sheet.columns):
        with problems.at(sheet.place(None, number), f"the column '{cells.heading}'"):
            if known := headings.split(cells.heading):
                slot = headings.slot(known[0])
                if first := next((each for each in columns if each.slot is slot), None):
                    raise Refusal(f"gives the same input as the column '{first.cells.heading}'")
                columns.append(TableColumn(sheet, number, slot, known[1]))
            elif not cells.heading.startswith("#") and (cells.heading or "".join(cells.texts).strip()):
                if meant := headings.nearest(cells.heading):
                    raise Refusal(f"is unknown; did you mean '{meant}'? To have it ignored, start its heading with #")
                unknown.append(number)
    if unknown[:1] == [0] and not any(each.slot is NAME for each in columns):
        columns.insert(0, TableColumn(sheet, unknown.pop(0), NAME, ""))
    for number in unknown:
        message = f"the column '{sheet.columns[number].heading}' names no known input, and is not used"
        sheet.doubts.append(Problem(sheet.place(None, number), message))
    if units := _row_of_units(sheet, columns):
        for column in (each for each in columns if each.unit and units.get(each.number)):
            if column.unit.casefold() != units[column.number].casefold():
                problems.found += column.problems([0], f"'{units[column.number]}' is not the heading's unit")
        sheet = replace(sheet, columns=[each.without_first_row() for each in sheet.columns], lines=sheet.lines[1:])
        columns = [replace(each, sheet=sheet, unit=each.unit or units.get(each.number, "")) for each in columns]
    sound = []
    for column in columns:
        with problems.at(sheet.place(None, column.number), f"the column '{column.cells.heading}'"):
            _check_unit(column)
            sound.append(column)
    return sheet, sound


def _row_of_units(sheet: Sheet, columns: Sequence[TableColumn]) -> dict[int, str]:
    numbers = [each for each in columns if each.slot.field.kind.sort == "number"] if len(sheet.lines) else []
    units = {each.number: each.cells.text(0).strip(" ()[]-–") for each in numbers}
    has_digits = any(unit[:1].isdigit() and not unit.startswith("1/") for unit in units.values())
    return units if any(map(is_unit, units.values())) and not has_digits and _unnamed(columns) else {}


def _unnamed(columns: Sequence[TableColumn]) -> bool:
    """A first row that has a name is a subject, however odd its cells."""
    names = (each.cells.text(0).strip(" ()[]-–:").casefold() for each in columns if each.slot is NAME)
    return all(name in ("", "unit", "units", "text") for name in names)


def _check_unit(column: TableColumn) -> None:
    field = column.slot.field
    if field.kind.sort != "number" or column.unit.casefold() in field.other_units:
        return
    if column.unit:
        unit = parse_unit(column.unit, field.unit.dimension)
        if unit.dimension != field.unit.dimension:
            raise Refusal(f"has the wrong kind of unit ({unit.dimension}, not {field.unit.dimension})")
    elif field.unit.terms:
        filled = [text for text in column.cells.texts if text.strip(" -")]
        if filled and all(text.strip()[-1].isdigit() and not any(map(str.isalpha, text)) for text in filled):
            raise Refusal(f"needs a unit, as in '{column.cells.heading} ({field.unit})'")
