"""What each column of a block gives, now that its cells and the other columns can be seen too."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from statistics import median

from scantling.errors import InvalidValue, Problem
from scantling.inputs.spec.scalars import read_field
from scantling.inputs.tables.account import AccountEntry
from scantling.inputs.tables.headings.input_names import NAME, Slot, is_unit
from scantling.inputs.tables.headings.meanings import ALLOWANCES, READINGS, THICKNESSES, HeadingReader, Meaning, Role
from scantling.inputs.tables.headings.user_mappings import how_to_ignore, how_to_map
from scantling.inputs.tables.headings.vocabulary import ANY_PART, Part
from scantling.inputs.tables.layout.cells import Cells, Column, has_bare_numbers_only
from scantling.inputs.tables.layout.unused_data import DataDetector, is_decimal, is_identifier, is_quantity, numbers_in
from scantling.units import parse_unit

_CELLS_SAMPLED = 50
# A column headed only "Fwd" or "2" holds readings if its numbers are of the size of the other thicknesses.
_LEAST_RATIO, _GREATEST_RATIO = 0.3, 1.5
_MAX_INCHES = 3
_WHOLE_THICKNESSES = (Role.AS_BUILT, Role.GAUGED)
_LABELS = (Role.IDENTIFIER, Role.REMARK, Role.SETTING)

# A column's cells, and its meaning if it has one, or else what is wrong with its heading if anything is.
Headed = tuple[Cells, Meaning | InvalidValue | None]


@dataclass
class Columns:
    """`labels` are the columns of identifiers, from which the rows take their names unless one is headed so.

    `remarks` are those of free text. `part` is what a column such as "Beam no." says of every reading.
    `faults` keep the whole block from being read.
    """

    used: list[Column] = field(default_factory=list)
    labels: list[Cells] = field(default_factory=list)
    remarks: list[Cells] = field(default_factory=list)
    part: Part = ANY_PART
    taken: list[AccountEntry] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    faults: list[Problem] = field(default_factory=list)


class ColumnReader:
    """Sorts a block's columns into inputs, labels, remarks and those that were not used."""

    def __init__(self, reader: HeadingReader, detector: DataDetector) -> None:
        self._reader, self._detector, self._names = reader, detector, reader.names

    def read(self, headed: Sequence[Headed], unit_of_all: str) -> Columns:
        found = Columns()
        headed = [(cells, self._beside_readings(cells, meaning, headed)) for cells, meaning in headed]
        meanings = [None if isinstance(meaning, InvalidValue) else meaning for _, meaning in headed]
        columns = [Column(cells, meaning) for (cells, _), meaning in zip(headed, meanings, strict=True) if meaning]
        columns = [each for each in self._settled(columns) if not self._only_identifies(each, columns)]
        self._give_units(columns, unit_of_all)
        by_position = {column.cells.position: column for column in columns}
        has_name = any(column.meaning.slot is NAME for column in columns)
        has_readings = any(column.meaning.role in THICKNESSES for column in columns)
        for number, (cells, meaning) in enumerate(headed):
            column = by_position.get(cells.position)
            try:
                if isinstance(meaning, InvalidValue) and not (has_readings and self._is_a_label(cells)):
                    raise meaning
                if column and column.meaning.role not in _LABELS:
                    self._use(column, found)
                elif self._only_seems_a_label(cells, columns):
                    found.taken.append(_taken(cells, "looks like measurements, and was not used", self._remedy(cells)))
                else:
                    self._leave(cells, column, found, may_name=not (number or has_name), has_readings=has_readings)
            except InvalidValue as error:
                found.faults.append(Problem(cells.place(), f"the column '{cells.heading}': {error}"))
                found.taken.append(_taken(cells, f"cannot be read: it {error}", self._remedy(cells)))
        return found

    def _beside_readings(
        self, cells: Cells, meaning: Meaning | InvalidValue | None, headed: Sequence[Headed]
    ) -> Meaning | InvalidValue | None:
        """In a thickness report, "Velocity" and "Probe" are the gauge's, and "Grade" is that of the gauged plate."""
        others = [each for other, each in headed if isinstance(each, Meaning) and other is not cells]
        gauged = {each.slot for each in others if _may_hold_readings(each)}
        if not gauged or self._reader.user.meaning(cells.heading):
            return meaning
        phrase, own = self._reader.phrase(cells.heading), meaning.slot if isinstance(meaning, Meaning) else None
        if own:
            is_the_gauges = phrase.only("instrument") and not any(_is_a_value(text, own) for text in cells.filled[:3])
            return Meaning(Role.REMARK) if is_the_gauges and cells.filled else meaning
        has_length = bool(set(phrase.meant("unit")) & {"mm", "in", "mil"}) and "/" not in cells.heading
        if phrase.has("settings") and not (has_length or phrase.has("gauged", "thickness", "diminution")):
            return meaning if self._names.nearest(cells.heading) else Meaning(Role.SETTING)
        material = self._reader.material_named(cells.heading)
        if material and cells.filled and all(self._reader.phrase(text).only("materials") for text in cells.filled):
            return Meaning(Role.REMARK)
        # Under "Grade" alone, A and B may be marks for condition.
        may_be_marks = phrase.only("scantlings") and all(len(text) == 1 for text in cells.filled)
        if (
            material
            and gauged == {self._names.thickness_named("")}
            and not (may_be_marks or any(each.slot is material for each in others))
            and self._detector.record_of(cells.filled) == material.field.record
        ):
            return Meaning(Role.INPUT, material, tentative=True)
        return meaning

    def _only_seems_a_label(self, cells: Cells, columns: Sequence[Column]) -> bool:
        """As "Location B" does, to the right of readings, over decimals of their size."""
        own = next((each for each in columns if each.cells is cells and each.meaning.role == Role.IDENTIFIER), None)
        phrase = self._reader.phrase(cells.heading)
        if not own or (phrase.has("groups") and not phrase.has("letter")):
            return False
        filled = cells.filled[:_CELLS_SAMPLED]
        readings = (each for each in columns if each.meaning.role == Role.GAUGED)
        return 2 * sum(map(is_decimal, filled)) > len(filled) and any(
            each.cells.position < cells.position and _is_of_a_size(own, each) for each in readings
        )

    def _settled(self, columns: list[Column]) -> list[Column]:
        """Gives their sense to the headings that take it from the others, and drops those that then have none."""
        firm = [each for each in columns if each.meaning.role in _WHOLE_THICKNESSES and not each.meaning.is_bare]
        sides = {each.meaning.side for each in columns} - {""}
        kept = []
        for column in columns:
            meaning = column.meaning
            if (
                meaning.side
                and len(sides) == 1
                and meaning.spot
                and not re.search(r"[a-z]{4}", _side_word(column, self._reader))
            ):
                # P1, P2 and P3, with no S beside them, are points.
                meaning = replace(meaning, side="")
            if meaning.is_bare:
                is_lone_letter = meaning.side and len(sides) == 1 and len(_side_word(column, self._reader)) == 1
                if is_lone_letter or not any(_is_of_a_size(column, each) for each in firm):
                    continue
            elif meaning.tentative and any(_is_the_original_of(each.meaning, meaning) for each in firm):
                meaning = replace(meaning, role=Role.GAUGED)
            kept.append(Column(column.cells, meaning))
        return kept

    def _only_identifies(self, column: Column, columns: Sequence[Column]) -> bool:
        """As "Plate" does over D7, or "Beam" over B3, although each is also an input's name."""
        meaning, filled = column.meaning, column.cells.filled[:_CELLS_SAMPLED]
        has_readings = any(each.meaning.role in THICKNESSES for each in columns if each is not column)
        if not (meaning.is_input and meaning.slot and has_readings and filled) or meaning.unit:
            return False
        if not self._is_a_label(column.cells) or self._reader.user.meaning(column.cells.heading):
            return False
        like = meaning.slot.field
        if meaning.slot in self._names.members.values():
            paths = (each.meaning.slot.steps for each in columns if each.meaning.slot)
            return any(steps and steps[0] in self._names.members for steps in paths)
        if meaning.is_numeric:
            # One stray number among names such as D7 spoils only its own row.
            decimals = sum(map(is_decimal, filled))
            return not decimals or decimals < sum(map(is_identifier, filled))
        if like.record:
            return not self._detector.names_scantlings(filled)
        for text in filled if like.entry.choices else ():
            try:
                read_field(text, like)
            except InvalidValue as error:
                if "did you mean" not in str(error):
                    continue
            return False
        return bool(like.entry.choices)

    def _is_a_label(self, cells: Cells) -> bool:
        phrase = self._reader.phrase(cells.heading)
        return (
            bool(phrase.terms)
            and not phrase.has("thickness", "gauged", "unit")
            and (
                (
                    phrase.only("member", "part", "names", "groups", "part_columns", "filler", "scantlings")
                    and phrase.has("member", "part", "names", "groups", "part_columns")
                )
                or cells.heading.casefold().rstrip("s").endswith(tuple(f" {name}" for name in self._names.members))
            )
        )

    def _give_units(self, columns: list[Column], unit_of_all: str) -> None:
        """A thickness with no unit takes its row's, or that of the other thicknesses, or the title's."""
        per_row = next((each.cells for each in columns if each.meaning.role == Role.UNITS), None)
        stated = {
            each.meaning.unit for each in columns if each.meaning.role in _WHOLE_THICKNESSES and each.meaning.unit
        }
        shared = stated.pop() if len(stated) == 1 else "" if stated else unit_of_all
        has_thickness = any(each.meaning.role in THICKNESSES for each in columns)
        for column in (each for each in columns if each.meaning.is_numeric and each.meaning.unit != "%"):
            role, slot = column.meaning.role, column.meaning.slot
            is_length = role in THICKNESSES or (not has_thickness and slot and slot.field.unit.terms)
            if per_row and is_length and (role in THICKNESSES or not column.meaning.unit):
                columns[columns.index(column)] = Column(column.cells.with_units(per_row), column.meaning)
            elif role in THICKNESSES and not column.meaning.unit:
                # A diminution may be a length or a percentage, so only a title can speak for it.
                unit = unit_of_all if role in (Role.DIMINUTION, Role.ALLOWED) else shared
                column.meaning = replace(column.meaning, unit=unit if _is_length(unit) else "")

    def _use(self, column: Column, found: Columns) -> None:
        meaning, cells = column.meaning, column.cells
        if meaning.role in (Role.INPUT, Role.AS_BUILT, Role.RENEWED, Role.UNITS):
            same = (each for each in found.used if _gives_the_same(each.meaning, meaning))
            if first := next(same, None):
                raise InvalidValue(f"gives the same input as the column '{first.cells.heading}'")
        if meaning.role in ALLOWANCES and not cells.filled:
            found.taken.append(_taken(cells, "is empty"))
            return
        if meaning.role == Role.ALLOWED and not meaning.unit and has_bare_numbers_only(cells):
            remedy = f"If they are millimetres, {how_to_map(cells.heading, 'allowed diminution (mm)')}"
            found.taken.append(_taken(cells, "may hold lengths or percentages, and was not used", remedy))
            return
        _check_unit(column)
        if meaning.role != Role.WORKED_OUT:
            found.used.append(column)
        found.taken.append(_taken(cells, _words_for(meaning), used=meaning.role != Role.WORKED_OUT))

    def _leave(self, cells: Cells, column: Column | None, found: Columns, may_name: bool, has_readings: bool) -> None:
        """A column that gives no input. It may still name the rows, or withhold the pass."""
        filled, role = cells.filled, column.meaning.role if column else None
        if not filled:
            found.taken += [_taken(cells, "is empty")] if cells.heading else []
            return
        is_label = role == Role.IDENTIFIER or (not role and self._is_a_label(cells))
        is_dated = self._reader.phrase(cells.heading).has("particulars", "instrument")
        if is_label:
            cause = (
                "names sections" if not may_name and any(re.search(r"\d ?[x×*] ?\d", each) for each in filled) else ""
            )
        elif role == Role.SETTING:
            cause, may_name = "", False
        elif role == Role.REMARK:
            cause = "looks like measurements" if 2 * sum(map(is_decimal, filled)) > len(filled) and not is_dated else ""
        elif may_name and has_readings and not any(map(is_decimal, filled)):
            cause = (
                "looks like measurements"
                if self._detector.says_measurement(cells.heading) and any(map(is_quantity, filled))
                else ""
            )
        elif self._detector.holds_measurements(cells.heading, filled, cells.first(_CELLS_SAMPLED)):
            cause = "looks like measurements"
        elif self._names.nearest(cells.heading):
            cause = "looks like a misspelt input"
        else:
            cause = "names sections or grades" if not may_name and self._detector.names_scantlings(filled) else ""
        if cause:
            found.taken.append(_taken(cells, f"{cause}, and was not used", self._remedy(cells)))
        elif is_label or may_name:
            found.labels.append(cells)
            found.part = Part(found.part.member or self._reader.vocabulary.part_in(cells.heading).member)
            found.taken.append(_taken(cells, f"is {Role.IDENTIFIER}"))
        else:
            found.taken.append(_taken(cells, f"is {role}" if role else "is text that names no input, and is not used"))
            found.remarks += [] if is_dated or role == Role.SETTING else [cells]
            if not role:
                found.warnings.append(
                    Problem(cells.place(), f"the column '{cells.heading}' names no known input, and is not used")
                )

    def _remedy(self, cells: Cells) -> str:
        if not cells.heading:
            return f"Give it a heading. To set it aside, {how_to_ignore(cells.name)}"
        heading, meant = cells.heading, self._likeliest(cells)
        return f"If it is '{meant}', {how_to_map(heading, meant)}. To set it aside, {how_to_ignore(heading)}"

    def _likeliest(self, cells: Cells) -> str:
        if nearest := self._names.nearest(cells.heading):
            return nearest
        slots = self._names.slots.values()
        if not any(map(is_quantity, cells.filled)) and (record := self._detector.record_of(cells.filled)):
            return next(slot.words for slot in slots if slot.field.record == record)
        return likeliest_reading(cells.heading, self._reader)


def likeliest_reading(heading: str, reader: HeadingReader) -> str:
    """The input that most columns of unknown numbers give, as an example for the user to mend."""
    slot = reader.names.thickness_named("") or next(
        (each for each in reader.names.slots.values() if each.field.kind.sort == "number"), NAME
    )
    own = re.search(r"[(\[（]([^()[\]（）]*)[)\]）]$", heading)
    words, unit = slot.words, "mm" if slot.field.entry.gauged else str(slot.field.unit)
    if slot.field.entry.gauged and reader.names.thickness_named(""):
        # The mapping replaces the whole heading, so it must keep the part and the side that the heading names.
        phrase = reader.phrase(heading[: own.start()] if own else heading)
        part = [*phrase.meant("member")[:1], *phrase.meant("part")[:1]]
        part = part if reader.names.thickness_named(" ".join(part)) else []
        words = " ".join(filter(None, ("gauged", *part, "thickness", phrase.side)))
    return f"{words} ({unit})" if unit and not (own and is_unit(own[1])) else words


def _taken(cells: Cells, taken_as: str, remedy: str = "", used: bool = False) -> AccountEntry:
    return AccountEntry("column", cells.place(), cells.name, taken_as, used, remedy)


def _words_for(meaning: Meaning) -> str:
    if meaning.slot is NAME:
        return "gives each row's name"
    if meaning.role not in (Role.INPUT, *THICKNESSES):
        return f"is {meaning.role}" if meaning.role == Role.WORKED_OUT else f"gives {meaning.role}"
    what = meaning.slot.words if meaning.slot else meaning.part.member if meaning.part else ""
    role = "" if meaning.role == Role.INPUT else f"{meaning.role} (a summary)" if meaning.summary else meaning.role
    unit = f"in {meaning.unit}" if meaning.unit else ""
    return "gives " + ", ".join(filter(None, (what, role, meaning.side, " ".join(meaning.spot), unit)))


def _side_word(column: Column, reader: HeadingReader) -> str:
    return next((term.text for term in reader.phrase(column.cells.heading).terms if "side" in term.classes), "side")


def _is_the_original_of(other: Meaning, meaning: Meaning) -> bool:
    """Beside "Nominal", a column headed "Thickness" holds readings."""
    return other.role == Role.AS_BUILT and not other.tentative and other.slot is meaning.slot and other.part is not None


def _is_of_a_size(column: Column, firm: Column) -> bool:
    if column.meaning.unit not in ("", firm.meaning.unit) and firm.meaning.unit:
        return False
    own, other = _numbers(column.cells), _numbers(firm.cells)
    if not own:
        return not column.cells.filled
    return bool(other and _LEAST_RATIO * median(other) <= median(own) <= _GREATEST_RATIO * median(other))


def _numbers(cells: Cells) -> list[float]:
    return numbers_in(cells.first(_CELLS_SAMPLED))


def _gives_the_same(first: Meaning, second: Meaning) -> bool:
    same_side = first.side == second.side or not (first.side and second.side)
    same_part = first.slot is second.slot and (first.slot is not None or first.part == second.part)
    return first.role == second.role and same_part and same_side and first.spot == second.spot


def _may_hold_readings(meaning: Meaning) -> bool:
    """A gauge's own file heads them only "Thickness"."""
    return meaning.tentative if meaning.role == Role.AS_BUILT else meaning.role in READINGS and not meaning.is_bare


def _is_a_value(text: str, slot: Slot) -> bool:
    try:
        read_field(text, slot.field)
    except InvalidValue:
        return is_quantity(text)
    return True


def _is_length(unit: str) -> bool:
    return is_unit(unit) and parse_unit(unit).dimension == parse_unit("m").dimension


def _check_unit(column: Column) -> None:
    meaning = column.meaning
    if not meaning.is_numeric or (
        meaning.unit == "%" and meaning.role in (Role.DIMINUTION, Role.REMAINING, Role.ALLOWED)
    ):
        return
    if meaning.slot and meaning.unit.casefold() in meaning.slot.field.other_units:
        return
    wanted = meaning.slot.field.unit if meaning.slot else parse_unit("mm")
    if meaning.unit:
        unit = parse_unit(meaning.unit, wanted.dimension)
        if unit.dimension != wanted.dimension:
            raise InvalidValue(f"has the wrong kind of unit ({unit.dimension}, not {wanted.dimension})")
    elif wanted.terms and meaning.role != Role.DIMINUTION and has_bare_numbers_only(column.cells):
        is_metric = meaning.role in _WHOLE_THICKNESSES and median(_numbers(column.cells) or [0]) > _MAX_INCHES
        raise InvalidValue(f"needs a unit, as in '{column.cells.heading} ({'mm' if is_metric else wanted})'")
