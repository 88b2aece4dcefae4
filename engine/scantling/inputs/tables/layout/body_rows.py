"""Sorts the rows under a block's headings into subjects, and totals, signatures, notes and captions.

A row in doubt is kept: as a subject with no reading it cannot pass, whereas a row that is skipped is never checked.
"""

from collections.abc import Sequence
from enum import StrEnum

import numpy as np

from scantling.inputs.tables.headings.meanings import READINGS, HeadingReader, Meaning, Role
from scantling.inputs.tables.headings.vocabulary import Phrase
from scantling.inputs.tables.layout.blocks import Block, heading_text
from scantling.inputs.tables.layout.unused_data import is_thin, numbers_in
from scantling.inputs.tables.sheet import DASHES, Index, Sheet


class Skipped(StrEnum):
    """Why a row is no subject, in the account's words."""

    TOTAL = "a total or an average"
    FOOTER = "a signature, note or setting"
    CAPTION = "a title or caption"
    LEFT_BLANK = "a printed line of the form, left blank"
    SET_ASIDE = "set aside by the user"


_TOTALS = ("totals", "statistics", "mean", "least", "greatest")
_NEIGHBOURS = 5
_WORDS_IN_A_SENTENCE = 4
_ROUNDING = 0.02


def skipped_rows(block: Block, meanings: Sequence[Meaning | None], reader: HeadingReader) -> dict[int, Skipped]:
    """The rows of a block that are no subjects, by their positions in the sheet."""
    return _Sorter(block, meanings, reader).skipped()


def row_texts(sheet: Sheet, row: int) -> list[str]:
    """A row's different cells, in order."""
    return list(dict.fromkeys(filter(None, map(heading_text, sheet.row(row)))))


class _Sorter:
    def __init__(self, block: Block, meanings: Sequence[Meaning | None], reader: HeadingReader) -> None:
        self._sheet, self._block, self._reader, self._meanings = block.sheet, block, reader, meanings
        sheet, rows = block.sheet, block.rows
        inputs = [n for n, each in enumerate(meanings) if each and each.is_input]
        self._ends = rows[np.diff(rows, append=-1) != 1] + 1
        numeric = [n for n, each in enumerate(meanings) if each and each.is_numeric]
        self._has_data = np.zeros(len(sheet), bool)
        self._has_data[rows] = sheet.numbers[numeric][:, rows].any(axis=0)
        if not self._has_data.any():
            # In a table of words alone, such as names and sections.
            self._has_data[rows] = sheet.codes[inputs[1:] or inputs or slice(None)][:, rows].any(axis=0)
        labelled = np.zeros(len(sheet), bool)
        first_of_numbers = next((n for n in numeric if sheet.numbers[n, rows].any()), 2)
        for column, texts in enumerate(sheet.texts[: first_of_numbers or 1]):
            found = reader.vocabulary.mentions(texts, *_TOTALS, "signatures", "instrument", "labels", "particulars")
            labelled |= np.isin(sheet.codes[column], found)
        originals = [n for n in numeric if (each := meanings[n]) and each.role == Role.AS_BUILT]
        self._has_originals = bool(sheet.numbers[originals][:, rows].any())
        self._least: dict[int, float] = {}
        self._doubtful = rows[labelled[rows] | ~self._has_data[rows]]
        self._data = rows[self._has_data[rows]]

    def skipped(self) -> dict[int, Skipped]:
        found: dict[int, Skipped] = {}
        sheet = self._sheet
        totals = {row for row in self._doubtful.tolist() if self._is_named_as_a_total(row)}
        self._data = self._data[~np.isin(self._data, list(totals))]
        for row in self._doubtful.tolist():
            if row in totals and self._is_within_the_rest(row):
                found[row] = Skipped.TOTAL
            elif row not in totals and self._has_data[row] and self._is_a_setting(row):
                found[row] = Skipped.FOOTER
        self._data = self._data[~np.isin(self._data, list(found))]
        for row in self._doubtful[~self._has_data[self._doubtful]].tolist():
            follows_a_note = found.get(row - 1) not in (None, Skipped.TOTAL, Skipped.LEFT_BLANK)
            if row not in found and (kind := self._kind_of_text(row, follows_a_note) or self._left_blank(row)):
                found[row] = kind
        asked = self._block.rows[np.isin(sheet.lines[self._block.rows], self._reader.user.ignored_lines)]
        return found | {row: Skipped.SET_ASIDE for row in asked.tolist() if self._reader.user.ignores_row(sheet, row)}

    def _label(self, row: int) -> Phrase:
        return self._reader.phrase(row_texts(self._sheet, row)[0].partition(":")[0])

    def _is_named_as_a_total(self, row: int) -> bool:
        label = self._label(row)
        # "Bottom total" is one, but "Mean aft" may be a reading.
        is_of_a_place = label.has("places") and not label.has("totals")
        return label.has(*_TOTALS) and label.is_known and not (is_of_a_place or label.has("unreached"))

    def _is_within_the_rest(self, row: int) -> bool:
        """A "minimum" that is less than every reading is a reading."""
        label = self._label(row)
        if label.has("statistics") or not self._has_data[row]:
            return True
        signs = {Role.GAUGED: 1, Role.DIMINUTION: 0 if label.has("totals") else -1}
        for column, meaning in enumerate(self._meanings):
            sign = signs.get(meaning.role, 0) if meaning else 0
            if sign and (own := self._numbers(column, np.array([row]))):
                if column not in self._least:
                    self._least[column] = min((sign * n for n in self._numbers(column, self._data)), default=np.inf)
                if sign * own[0] + _ROUNDING * abs(own[0]) < self._least[column]:
                    return False
        return bool(len(self._data))

    def _numbers(self, column: int, rows: Index) -> list[float]:
        texts = (self._sheet.texts[column][code] for code in np.unique(self._sheet.codes[column, rows]).tolist())
        return numbers_in(texts)

    def _is_a_setting(self, row: int) -> bool:
        """Such as a logger's velocity, whose value stands in a column of readings."""
        label, first = self._label(row), row_texts(self._sheet, row)[0]
        # "Battery space" is a place, where "Plate temperature" is not.
        is_a_place = Phrase(label.terms[:1]).has("settings") and Phrase(label.terms[1:]).has("names", "part", "places")
        if label.has("number") or is_a_place or not label.is_known:
            return False
        if label.has("instrument") or not label.has("signatures", "labels", "particulars"):
            return label.has("instrument")
        has_readings = any(each and each.role in READINGS for each in self._meanings)
        is_a_reference = has_readings and label.has("names") and not any(map(is_thin, row_texts(self._sheet, row)))
        return is_a_reference or (":" in first and self._is_last_data(row))

    def _is_last_data(self, row: int) -> bool:
        later = self._data[np.searchsorted(self._data, row, side="right") :][:_NEIGHBOURS].tolist()
        return all(":" in row_texts(self._sheet, each)[0] for each in later) and not self._is_like_its_neighbours(row)

    def _kind_of_text(self, row: int, follows_a_note: bool) -> Skipped | None:
        sheet, texts, label = self._sheet, row_texts(self._sheet, row), self._label(row)
        whole = self._reader.phrase(" ".join(texts))
        if whole.has("unreached") or not DASHES.isdisjoint(texts[1:]) or self._is_like_its_neighbours(row):
            return None
        has_colon = ":" in texts[0]
        if Phrase(label.terms[:3]).has("signatures", "instrument"):
            return Skipped.FOOTER
        is_known_label = label.is_known and not label.has("number", "places", "side")
        if has_colon and (is_known_label or Phrase(label.terms[:2]).has("labels", "particulars")):
            return Skipped.CAPTION if label.has("groups") else Skipped.FOOTER
        is_banner = len(texts) == 1 and np.count_nonzero(sheet.codes[:, row]) > 1
        is_followed = row + 1 < len(sheet) and self._has_data[row + 1]
        if is_banner or (len(texts) == 1 and is_followed and self._is_a_caption(label, row)):
            return Skipped.CAPTION
        after = int(np.searchsorted(self._data, row))
        next_data = int(self._data[after]) if after < len(self._data) else len(sheet)
        end = int(self._ends[np.searchsorted(self._ends, row, side="right")])
        if next_data < end:
            return None
        is_apart = follows_a_note or (sheet.follows_a_blank(row) and not self._is_double_spaced(after))
        is_prose = has_colon or len(whole.terms) >= _WORDS_IN_A_SENTENCE
        if end < len(sheet):
            return Skipped.CAPTION if is_apart or whole.has("labels") or self._is_a_caption(label, row) else None
        return Skipped.FOOTER if follows_a_note or (is_apart and is_prose) else None

    def _left_blank(self, row: int) -> Skipped | None:
        """A form prints more positions than there are parts. One that exists has at least its original thickness."""
        label = self._label(row)
        is_printed = label.has("printed") and label.only("printed", "number", "places", "groups", "part")
        is_alone = len(row_texts(self._sheet, row)) == 1
        return Skipped.LEFT_BLANK if self._has_originals and is_printed and is_alone else None

    def _is_a_caption(self, label: Phrase, row: int) -> bool:
        is_group = label.has("groups") and (not label.has("number") or self._sheet.follows_a_blank(row))
        return label.is_known and (is_group or (label.has("side", "member", "part") and not label.has("number")))

    def _is_double_spaced(self, before: int) -> bool:
        last = self._data[max(before - 3, 1) : before].tolist()
        return bool(last) and all(map(self._sheet.follows_a_blank, last))

    def _is_like_its_neighbours(self, row: int) -> bool:
        at = int(np.searchsorted(self._data, row))
        near = (each for each in self._data[max(at - _NEIGHBOURS, 0) : at + _NEIGHBOURS].tolist() if each != row)
        return _shape(self._label(row)) in (_shape(self._label(each)) for each in near)


def _shape(name: Phrase) -> tuple[str, ...]:
    """Alike for "Frame 88 port" and "Frame 94 starboard"."""
    kinds = ("number", "side", "member", "part", "places")
    return tuple(
        "letter"
        if term.text.isalpha() and len(term.text) == 1
        else next(filter(term.classes.__contains__, kinds), term.text)
        for term in name.terms
    )
