"""Whether something that was not used looks like data: a measurement, or the name of a section or a grade."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise

import numpy as np

from scantling.errors import InvalidValue
from scantling.inputs.spec.library import Library
from scantling.inputs.tables.headings.free_text import states_a_reading
from scantling.inputs.tables.headings.input_names import is_unit
from scantling.inputs.tables.headings.meanings import HeadingReader
from scantling.inputs.tables.layout.blocks import heading_text
from scantling.inputs.tables.sheet import Date, Index, Sheet, Uncalculated, is_number, shown
from scantling.units import parse_unit, rough_quantity

_SIZES = re.compile(r"\d\s*[x×*]\s*\d", re.IGNORECASE)
_UNIT_IN_HEADING = re.compile(r"[(\[（]([^)\]）]+)[)\]）]|[\s,_/](mm|cm|in|ft|%|mpa|ksi)$", re.IGNORECASE)
_DATE_OR_TIME = re.compile(r"\d{1,4}([./-])\d{1,2}\1\d{1,4}\.?|\d{1,2}[./]\d{4}")
_THICKNESS_IN_TEXT = re.compile(r"(?<![\d.,x×])(\d{0,2}[.,]?\d+) ?(?:mm|inch(?:es)?|in\b(?! \w)|[\"″])(?![/\w])")
_FOREIGN_MILLIMETRES = re.compile(r"(?:мм|㎜|ｍｍ|毫米|公厘|ミリ|밀리|χιλ|مم|ملم|m/m)\.?", re.IGNORECASE)
_DECIMALS = re.compile(r"\d+[.,]\d+")
# In inches or in millimetres.
_THINNEST, _THICKEST = 0.02, 60
_YEARS = range(1950, 2101)
_NAMES_LOOKED_UP = 12
_ROWS_LOOKED_AT = 5_000


class DataDetector:
    """Judges the columns, rows and notes that were left over. What looks like data withholds the pass."""

    def __init__(self, reader: HeadingReader, library: Library) -> None:
        self._reader, self._library = reader, library
        slots = reader.names.slots.values()
        self._records = dict.fromkeys(slot.field.record for slot in slots if slot.field.record and not slot.field.axis)
        self._record_with = lru_cache(maxsize=1024)(self._find_record)

    def holds_measurements(self, heading: str, texts: Sequence[str], in_order: Sequence[str]) -> bool:
        """`texts` has a column's different cells, and `in_order` its first few as they stand."""
        numbers = [text for text in texts if is_quantity(text)]
        if not numbers:
            return any(isinstance(text, Uncalculated) or _is_a_list_of_decimals(text) for text in texts)
        if self.says_measurement(heading) or not all(text.isdecimal() for text in numbers):
            return True
        return 2 * len(numbers) > len(texts) and not _are_serial_numbers(numbers, in_order)

    def says_measurement(self, heading: str) -> bool:
        units = (bracketed or trailing for bracketed, trailing in _UNIT_IN_HEADING.findall(heading))
        phrase = self._reader.phrase(heading)
        return any(map(is_unit, units)) or phrase.has("gauged", "diminution", "thickness", "as_built")

    def names_scantlings(self, texts: Sequence[str]) -> bool:
        """A single letter is a grade only where every cell is one."""
        if any(_SIZES.search(text) and len(text.split()) <= 7 and not re.search("[a-z]{5}", text) for text in texts):
            return True
        short = [text for text in texts if len(text) <= 24][:_NAMES_LOOKED_UP]
        if short and all(len(text) == 1 for text in short):
            return all(map(self._record_with, short))
        return any(len(text) > 1 and self._record_with(text) for text in short)

    def record_of(self, texts: Sequence[str]) -> str | None:
        """The library in which some of these names are."""
        return next(filter(None, map(self._record_with, texts[:_NAMES_LOOKED_UP])), None)

    def first_measured_row(self, sheet: Sheet, rows: Index) -> int | None:
        """Of rows under no known heading. A cover's particulars, such as a length or a report's number, are none."""
        with_numbers = sheet.numbers[:, rows].any(axis=0)
        looked_at: list[int] = np.union1d(rows[with_numbers][:_ROWS_LOOKED_AT], rows[:_ROWS_LOOKED_AT]).tolist()
        above = [""] * len(sheet.texts)
        whole_numbers = []
        for row in looked_at:
            if self._reader.user.ignores_row(sheet, row):
                continue
            cells, label = sheet.row(row), ""
            for column, cell in enumerate(cells):
                if not is_quantity(cell):
                    if cell and self._is_measured_text(cell, label, above[column]):
                        return row
                    label = heading_text(cell) or label
                elif self._may_be_a_thickness(cell, label, above[column]):
                    if (
                        not cell.isdecimal()
                        or self.says_measurement(f"{label} {above[column]}")
                        or re.search(r"\d", label)
                    ):
                        return row
                    whole_numbers.append(row)
            if not any(map(is_quantity, cells)):
                above = [heading_text(cell) or old for cell, old in zip(cells, above, strict=True)]
        return whole_numbers[0] if len(set(whole_numbers)) > 1 else None

    def states_a_thickness(self, text: str) -> bool:
        """As in a note that gives a reading."""
        phrase = self._reader.phrase(text)
        if states_a_reading(text, self._reader.vocabulary):
            return True
        if phrase.has("instrument", "allowed") or (phrase.has("particulars") and not phrase.has("thickness", "gauged")):
            return False
        return any(is_thin(number) for number in _THICKNESS_IN_TEXT.findall(text))

    def is_a_note_with_a_reading(self, texts: Sequence[str]) -> bool:
        """In its words, or in a cell of its own after them."""
        phrase = self._reader.phrase(" ".join(texts))
        is_a_note = phrase.has("remarks") and not phrase.has("instrument", "particulars", "labels", "allowed")
        has_a_figure = any(_DECIMALS.fullmatch(text) and is_thin(text) for text in texts)
        return (is_a_note and has_a_figure) or self.states_a_thickness(" ".join(texts))

    def _is_measured_text(self, text: str, label: str, above: str) -> bool:
        if self._reader.phrase(text).has("gauged", "diminution", "as_built") and self.states_a_thickness(text):
            return True
        if not self._is_a_particular(label) and states_a_reading(text, self._reader.vocabulary):
            return True
        is_listed = bool(above and label) and not label.endswith(":") and not self._is_a_particular(label)
        if is_listed and _is_a_list_of_decimals(text) and any(map(is_thin, _DECIMALS.findall(text))):
            return True
        return is_listed and len(text) > 1 and bool(re.search(r"\d", text)) and self.names_scantlings([text])

    def _may_be_a_thickness(self, cell: str, label: str, above: str) -> bool:
        if self._is_a_particular(label) or (self._is_a_particular(above) and not self.says_measurement(above)):
            return False
        units = [each for text in (label, above) for pair in _UNIT_IN_HEADING.findall(text) for each in pair if each]
        unit = next(filter(is_unit, (re.sub(r"^[-+−]?[\d.,/ ]+", "", cell), *units)), "")
        if unit and (parse_unit(unit).dimension != parse_unit("m").dimension or parse_unit(unit).size > 0.03):
            return unit == "%"
        if self._reader.phrase(label).has("gauged", "diminution", "thickness") or self.says_measurement(above):
            return True
        return not label.endswith(":") and bool(label or above or not cell.isdecimal()) and is_thin(cell)

    def _is_a_particular(self, label: str) -> bool:
        phrase = self._reader.phrase(label)
        is_named = phrase.has("particulars", "labels", "signatures", "totals", "statistics", "allowed")
        is_a_row = phrase.has("number", "gauged", "thickness", "diminution") and not phrase.has("allowed", "statistics")
        return phrase.has("instrument") or (is_named and not is_a_row)

    def _find_record(self, text: str) -> str | None:
        for record in self._records:
            try:
                self._library.find(record, text)
            except InvalidValue:
                continue
            return record
        return None


def is_quantity(text: str) -> bool:
    """A number, with or without a unit, and no date."""
    if isinstance(text, Date) or _DATE_OR_TIME.fullmatch(text) or re.match(r"0\d", shown(text)):
        return False
    if is_number(text):
        return True
    found = rough_quantity(text) if text[:1] in "-+−.0123456789" else None
    unit = found[1] if found else ""
    if unit and _FOREIGN_MILLIMETRES.fullmatch(unit):
        return True
    return len(unit) > 1 and is_unit(unit) and unit.casefold() != "st"


def is_decimal(text: str) -> bool:
    """A quantity that is no bare whole number, and so is no count or serial number."""
    return is_quantity(text) and not text.isdecimal()


def is_identifier(text: str) -> bool:
    """Such as D7 or PL-12."""
    return bool(re.fullmatch(r"[A-Z]+[ -]?\d+", text))


def numbers_in(texts: Iterable[str]) -> list[float]:
    """Of those texts that start with one, whatever their units."""
    return [found[0] for found in map(rough_quantity, texts) if found]


def _is_a_list_of_decimals(text: str) -> bool:
    return (
        bool(_DECIMALS.search(text))
        and not re.search(r"[^\W\d]{3}", text)
        and not re.match(r"[^\W\d]", text)
        and not (isinstance(text, Date) or _DATE_OR_TIME.match(text))
    )


def is_thin(text: str) -> bool:
    """Whether it is a number that may be a thickness."""
    return any(_THINNEST <= number <= _THICKEST for number in numbers_in([text]))


def _are_serial_numbers(numbers: Sequence[str], in_order: Sequence[str]) -> bool:
    if all(len(text) > 4 or int(text) in _YEARS for text in numbers):
        return True
    values = [int(text) for text in in_order if text.isdecimal() and len(text) < 10]
    steps = {second - first for first, second in pairwise(values)}
    return bool(values) and ((values[0] <= 1 and steps <= {1}) or (len(values) >= 6 and min(steps) > 0))
