"""Which part each row's readings are of, where the row, a caption or the sheet's name says more than the heading."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from scantling.inputs.spec.value_tree import items_at, label_of
from scantling.inputs.tables.headings.input_names import NAME, Slot, squashed
from scantling.inputs.tables.headings.meanings import THICKNESSES, HeadingReader
from scantling.inputs.tables.headings.vocabulary import ANY_PART, Part
from scantling.inputs.tables.layout.cells import Cells, Column
from scantling.inputs.tables.layout.table_finder import Table
from scantling.inputs.tables.sheet import Index


@dataclass(frozen=True)
class PartHint:
    """What a row says of its part. `item` names one of a list of members. A name that is only a member's is `weak`."""

    part: Part = ANY_PART
    item: str = ""
    weak: bool = False


@dataclass(frozen=True)
class Target:
    """The as-built thickness that some columns are about, or the several of which the row's original must choose.

    With no slot, the part is none that the subject has. `item` is as in `PartHint`.
    """

    slots: tuple[Slot, ...]
    item: str = ""
    words: str = ""

    @property
    def is_open(self) -> bool:
        return len(self.slots) != 1


class PartReader:
    """Finds the as-built thickness that each column of readings is about, row by row."""

    def __init__(self, reader: HeadingReader) -> None:
        self._reader, self._names, self._vocabulary = reader, reader.names, reader.vocabulary
        self._members = {
            squashed(label_of(member, str(number))): PartHint(Part(group), label_of(member, str(number)))
            for group, slot in reversed(self._names.members.items())
            for item in self._names.items
            for number, member in enumerate(items_at(item, slot.steps), start=1)
        }

    def of_rows(self, table: Table) -> tuple[list[PartHint], Index]:
        """The different things that a table's rows say, and which each row does."""
        if not any(column.meaning.role in THICKNESSES for column in table.columns.used):
            return [PartHint()], np.zeros(len(table.rows), np.intp)
        said = [PartHint(self._vocabulary.within(table.columns.part, each.part)) for each in table.contexts]
        chosen = table.context_of
        named = [column.cells for column in table.columns.used if column.meaning.slot is NAME]
        for cells in sorted((*named, *table.columns.labels), key=self._lists_parts):
            own = self._of_texts(cells)
            if len(set(own)) > 1 or own[0] != PartHint():
                kinds = {each: n for n, each in enumerate(dict.fromkeys(own))}
                codes = np.array([kinds[each] for each in own])[cells.codes]
                pairs, chosen = np.unique(chosen * len(kinds) + codes, return_inverse=True)
                listed = list(kinds)
                said = [self._joined(listed[pair % len(kinds)], said[pair // len(kinds)]) for pair in pairs.tolist()]
        distinct = {each: n for n, each in enumerate(dict.fromkeys(said))}
        return list(distinct), np.array([distinct[each] for each in said])[chosen]

    def target(self, column: Column, said: PartHint, columns: Sequence[Column]) -> Target:
        meaning, of_a_member = column.meaning, self._vocabulary.of_a_member
        own = meaning.part
        # Beside columns for web and flange, a plain "Gauged" is of neither.
        beside_parts = any(each.meaning.part and each.meaning.part.part in of_a_member for each in columns)
        if own is None or own.words or (own == ANY_PART and (beside_parts or (said.weak and not said.part.part))):
            return Target((meaning.slot,) if meaning.slot else ())
        part = self._vocabulary.within(own, said.part)
        item = said.item if part.member == said.part.member else ""
        words = " ".join(filter(None, (part.member, part.part, part.words)))
        if part == own and meaning.slot:
            return Target((meaning.slot,), item)
        options = [f"{part.member} {each}" for each in of_a_member] if part.member and not part.part else [words]
        return Target(tuple(filter(None, map(self._names.thickness_named, options))), item, words)

    def without_part(self, name: str) -> str:
        """What "L3 web" and "L3 flange" have in common."""
        terms = self._reader.phrase(name).terms
        return squashed(" ".join(term.text for term in terms if "part" not in term.classes))

    def _lists_parts(self, cells: Cells) -> bool:
        return self._reader.phrase(cells.heading).has("part_columns", "member")

    def _of_texts(self, cells: Cells) -> list[PartHint]:
        lists_parts = self._lists_parts(cells)
        found = [PartHint()] * len(cells.texts)
        few = len(cells.texts) <= 1000
        texts = list(map(self._reader.user.translated, cells.texts)) if few or lists_parts else cells.texts
        for code in self._vocabulary.mentions(texts, "member", "part", "other_parts"):
            part, is_known = self._vocabulary.part_in(texts[code]), self._vocabulary.read(texts[code]).is_known
            if lists_parts or (part.part in self._vocabulary.of_a_member or (part.part and is_known)):
                found[code] = PartHint(part)
            elif part.member and is_known:
                found[code] = PartHint(part, weak=True)
        for code, text in enumerate(texts) if self._members else ():
            if member := self._member_in(text, lists_parts):
                part = Part(member.part.member, found[code].part.part)
                if found[code].part.member in ("", part.member) and part.part in ("", *self._vocabulary.of_a_member):
                    found[code] = PartHint(part, member.item, weak=not lists_parts)
        return found

    def _member_in(self, text: str, lists_parts: bool) -> PartHint | None:
        if text.isdecimal() and not lists_parts:
            return None
        terms = self._vocabulary.read(text).terms
        rest = "".join(term.text for term in terms if term.classes.isdisjoint(("part", "member")))
        return self._members.get(squashed(text)) or self._members.get(re.sub(r"\W", "", rest))

    def _joined(self, own: PartHint, wider: PartHint) -> PartHint:
        if own == PartHint():
            return wider
        part = self._vocabulary.within(own.part, wider.part)
        item = own.item or (wider.item if part.member == wider.part.member else "")
        return PartHint(part, item, own.weak and (wider.weak or not wider.part.member))
