"""What a sheet's name, its titles and the captions between its rows say of the rows below them."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from scantling.inputs.tables.headings.input_names import squashed
from scantling.inputs.tables.headings.meanings import HeadingReader, heading_of
from scantling.inputs.tables.headings.vocabulary import ANY_PART, Part
from scantling.inputs.tables.layout.blocks import Block
from scantling.inputs.tables.layout.body_rows import row_texts
from scantling.inputs.tables.sheet import Index, Sheet

_UNIT_OF_ALL = re.compile(r"\b(?:(?:in|units?:?) |[(\[])(mm|millimet(?:re|er)s|inch(?:es)?|in(?=[)\]]|$)|mils)\b", re.I)
_LONGEST_LABEL = 40


@dataclass(frozen=True)
class Context:
    """`label` tells rows of the same name apart. `unit` is that of thicknesses whose headings give none."""

    side: str = ""
    part: Part = ANY_PART
    label: str = ""
    unit: str = ""


class Captions:
    """A caption holds until another says otherwise. The part that it names ends at a block with other headings too."""

    def __init__(
        self, sheet: Sheet, blocks: Sequence[Block], captions: Iterable[int], data: Index, reader: HeadingReader
    ) -> None:
        self._reader = reader
        of_sheet = self._after(Context(label=sheet.tab), [sheet.tab], labels=False)
        tops: Mapping[int, Block] = {top: block for block in blocks for top in block.tops}
        self.contexts, starts = [of_sheet], [0]
        fresh, block, run = of_sheet, None, -1
        for row in sorted({*captions, *tops}):
            if (rows_above := int(np.searchsorted(data, row))) != run:
                fresh, run = replace(of_sheet, unit=self.contexts[-1].unit), rows_above
            if row in tops:
                goes_on = block is not None and _words(block) == _words(tops[row])
                context = self.contexts[-1] if goes_on else replace(self.contexts[-1], part=fresh.part)
                block = tops[row]
            else:
                texts = row_texts(sheet, row)
                context, fresh = (self._after(each, texts, labels=True) for each in (self.contexts[-1], fresh))
            self.contexts.append(context)
            starts.append(row)
        self._starts = np.array(starts)

    def of_rows(self, rows: Index) -> Index:
        """Each row's position in `contexts`."""
        return np.searchsorted(self._starts, rows, side="right") - 1

    def _after(self, context: Context, texts: Sequence[str], labels: bool) -> Context:
        text = " ".join(map(self._reader.user.translated, texts))
        phrase = self._reader.phrase(text)
        if unit := _UNIT_OF_ALL.search(text):
            context = replace(context, unit=unit[1])
        is_a_particular = len(texts) > 1 or ":" in text
        if labels and len(text) <= _LONGEST_LABEL and phrase.has("groups", "side"):
            context = replace(context, label=" ".join(texts))
        if phrase.side and phrase.is_known and not phrase.has("number"):
            context = replace(context, side=phrase.side)
        if is_a_particular and not self._reader.phrase(texts[0].partition(":")[0]).only("part_columns", "filler"):
            return context
        part = self._reader.vocabulary.part_in(text)
        if part.part in self._reader.vocabulary.of_a_member:
            part = self._reader.vocabulary.within(part, context.part)
        return replace(context, part=part) if part.member or part.part else context


def _words(block: Block) -> str:
    return squashed("".join(map(heading_of, block.headings)))
