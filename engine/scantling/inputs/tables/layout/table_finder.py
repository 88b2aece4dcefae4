"""A file's sheets as tables: sets of rows with their columns known. All that is left over goes into the account."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from scantling.errors import InvalidValue, Place, Problem
from scantling.formulas.evaluate import Mask
from scantling.inputs.tables.account import Account, AccountEntry
from scantling.inputs.tables.headings.input_names import NAME
from scantling.inputs.tables.headings.meanings import THICKNESSES, HeadingReader, Layer, Meaning, Role, heading_of
from scantling.inputs.tables.headings.user_mappings import (
    how_to_ignore,
    how_to_map,
    how_to_read_hidden,
    is_commented_out,
    row_address,
)
from scantling.inputs.tables.layout.blocks import TITLE_ROWS, Block, find_blocks, heading_text
from scantling.inputs.tables.layout.body_rows import Skipped, row_texts, skipped_rows
from scantling.inputs.tables.layout.captions import Captions, Context
from scantling.inputs.tables.layout.cells import Cells
from scantling.inputs.tables.layout.columns import ColumnReader, Columns, Headed, likeliest_reading
from scantling.inputs.tables.layout.title_inputs import TitleInputs
from scantling.inputs.tables.layout.unused_data import DataDetector, is_identifier, is_quantity
from scantling.inputs.tables.sheet import Index, Sheet, letters

# How the results that an audit writes beside a table's rows begin. The rest of their headings have a colon.
RESULT_HEADINGS = ("Verdict", "Margin", "Criterion", "Governing case", "Sensitive", "Open items")
# The first heading of each other sheet that an audit writes.
_RESULT_SHEETS = (
    ("Criterion", "Fail"),
    ("Kind", "About", "Reason"),
    ("Place", "What", "Typed", "Taken as"),
    ("Member", "Failure mode"),
)
_LONGEST_QUOTE = 80


@dataclass(frozen=True, eq=False)
class Table:
    """Row n is the sheet's row `rows[n]`, and stands under `contexts[context_of[n]]`.

    `label` tells it from a table beside it. `all_cells` has every column, used or not.
    """

    sheet: Sheet
    rows: Index
    columns: Columns
    all_cells: list[Cells]
    contexts: Sequence[Context]
    context_of: Index
    label: str = ""

    def place(self, row: int) -> Place:
        return self.sheet.place(int(self.rows[row]), self.all_cells[0].position)


class TableFinder:
    """`faults` has what is wrong with the headings of the blocks that could not be read."""

    def __init__(self, reader: HeadingReader, detector: DataDetector, titles: TitleInputs, account: Account) -> None:
        self._reader, self._detector, self._titles, self._account = reader, detector, titles, account
        self.faults: list[Problem] = []

    def tables(self, sheets: Sequence[Sheet], best: tuple[Sheet, int] | None) -> list[Table]:
        """`best` is the row with the most known headings, which is taken as headings if no other is."""
        user = self._reader.user
        is_rerun = any(_results_start(sheet.row(0)) < len(sheet.texts) for sheet in sheets if len(sheet))
        aside = {sheet: reason for sheet in sheets if (reason := self._reason_to_pass_over(sheet, is_rerun))}
        found = {sheet: find_blocks(sheet, self._reader) for sheet in sheets if sheet not in aside}
        if best and best[0] in found and not any(found[sheet][0] for sheet in found if user.reads(sheet)):
            found[best[0]] = find_blocks(best[0], self._reader, best[1])
        tables = []
        for sheet in sheets:
            if sheet in aside:
                self._note_sheet(sheet, aside[sheet])
            elif user.reads(sheet):
                tables += self._tables_in(sheet, *found[sheet])
            elif found[sheet][0] or self._detector.first_measured_row(sheet, np.arange(len(sheet))) is not None:
                remedy = f"To read it, {how_to_read_hidden(sheet.tab)}. To set it aside, {how_to_ignore(sheet.tab)}"
                self._note_sheet(sheet, "is hidden, looks like measurements, and was not used", remedy)
            else:
                self._note_sheet(sheet, "is hidden, and holds no measurements")
        return tables

    def _reason_to_pass_over(self, sheet: Sheet, is_rerun: bool) -> str:
        if self._reader.user.ignores_sheet(sheet):
            return f"is {Skipped.SET_ASIDE}"
        if not len(sheet):
            return "is empty"
        is_ours = is_rerun and any(tuple(sheet.row(0)[: len(start)]) == start for start in _RESULT_SHEETS)
        return "holds an earlier audit's results" if is_ours else ""

    def _note_sheet(self, sheet: Sheet, taken_as: str, remedy: str = "", used: bool = False) -> None:
        if sheet.tab:
            self._account.add(
                AccountEntry("sheet", Place(sheet.file, None, sheet.tab), sheet.tab, taken_as, used, remedy)
            )

    def _note_row(self, sheet: Sheet, row: int, taken_as: str, remedy: str = "") -> None:
        text = ", ".join(row_texts(sheet, row))
        typed = text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}..."
        self._account.add(AccountEntry("row", sheet.place(row), typed, taken_as, remedy=remedy))

    def _tables_in(self, sheet: Sheet, blocks: list[Block], above: Index) -> list[Table]:
        stating = [row for row in above[-TITLE_ROWS:].tolist() if blocks and self._states_inputs(sheet, row)]
        measured = self._detector.first_measured_row(sheet, above[~np.isin(above, stating)])
        if not blocks:
            if measured is None:
                self._note_sheet(sheet, "is a cover or notes: it holds no measurements")
            elif sheet.tab:
                remedy = f"{self._how_to_read(sheet, measured)}To set the sheet aside, {how_to_ignore(sheet.tab)}"
                self._note_sheet(sheet, "looks like measurements under no known heading, and was not used", remedy)
            else:
                self._note_measured(sheet, measured)
            return []
        self._note_sheet(sheet, "is read", used=True)
        for row in above.tolist():
            if row == measured:
                self._note_measured(sheet, row)
            elif row in stating:
                self._note_inputs(sheet, row)
            else:
                self._note_row(sheet, row, f"is {Skipped.CAPTION}" if measured is None else "is under no known heading")
        meanings = {block: list(map(self._meaning, block.headings)) for block in blocks}
        skipped: dict[int, Skipped] = {}
        for block in blocks:
            known = [None if isinstance(each, InvalidValue) else each for each in meanings[block]]
            skipped |= skipped_rows(block, known, self._reader)
        for row, kind in sorted(skipped.items()):
            is_text = kind in (Skipped.FOOTER, Skipped.CAPTION)
            if is_text and self._states_inputs(sheet, row):
                self._note_inputs(sheet, row)
            elif is_text and self._detector.is_a_note_with_a_reading(row_texts(sheet, row)):
                remedy = f"Put it in a row of its own, or {how_to_ignore(row_address(sheet, row))}"
                self._note_row(sheet, row, "looks like a measurement, and was not used", remedy)
            else:
                self._note_row(sheet, row, f"is {kind}")
        kept = {block: block.rows[~np.isin(block.rows, list(skipped))] for block in blocks}
        titles = [*above[-TITLE_ROWS:].tolist(), *(row for row, kind in skipped.items() if kind == Skipped.CAPTION)]
        captions = Captions(sheet, blocks, titles, np.sort(np.concatenate(list(kept.values()))), self._reader)
        return [table for block in blocks for table in self._tables_of(block, kept[block], meanings[block], captions)]

    def _states_inputs(self, sheet: Sheet, row: int) -> bool:
        """Whether a title differs from the spec, or says nothing but what the spec does."""
        stated = self._titles.stated_in(row_texts(sheet, row))
        is_settled = bool(stated.differing or (stated.agreeing and stated.is_whole_row))
        return is_settled and not self._reader.user.ignores_row(sheet, row)

    def _note_inputs(self, sheet: Sheet, row: int) -> None:
        stated = self._titles.stated_in(row_texts(sheet, row))
        words = " and ".join(slot.words for slot in stated.differing or stated.agreeing)
        if stated.differing:
            remedy = f"Make the spec agree, or {how_to_ignore(row_address(sheet, row))}"
            self._note_row(sheet, row, f"gives another {words} than the spec's, and was not used", remedy)
        else:
            self._note_row(sheet, row, f"gives the same {words} as the spec")

    def _note_measured(self, sheet: Sheet, row: int) -> None:
        remedy = f"{self._how_to_read(sheet, row)}To set the row aside, {how_to_ignore(row_address(sheet, row))}"
        self._note_row(sheet, row, "looks like measurements under no known heading, and was not used", remedy)

    def _how_to_read(self, sheet: Sheet, row: int) -> str:
        """How to map the text that stands over a row's last number."""
        for column, cell in reversed(list(enumerate(sheet.row(row)))):
            over = (heading_text(sheet.row(above)[column]) for above in range(row - 1, max(row - 5, -1), -1))
            if is_quantity(cell) and (heading := next((text for text in over if text and not is_quantity(text)), "")):
                meant = likeliest_reading(heading, self._reader)
                return f"If '{heading}' is '{meant}', {how_to_map(heading, meant)}. "
        return ""

    def _meaning(self, layers: Sequence[Layer]) -> Meaning | InvalidValue | None:
        try:
            return None if self._is_set_aside(layers) else self._reader.meaning(layers)
        except InvalidValue as error:
            return error

    def _is_set_aside(self, layers: Sequence[Layer]) -> bool:
        own = (layer.text for layer in layers if not layer.borrowed or not is_commented_out(layer.text))
        return any(map(self._reader.user.ignores, (heading_of(layers[-1:]), heading_of(layers), *own)))

    def _shifted_rows(self, block: Block, rows: Index, meanings: Sequence[Meaning | InvalidValue | None]) -> Mask:
        """In a text file, a delimiter inside a value pushes the rest of its row to the right, past the last heading."""
        sheet, last = block.sheet, max(n for n, layers in enumerate(block.headings) if layers)
        beyond = [n for n in range(last + 1, len(meanings)) if not self._reader.user.ignores(f"column {letters(n)}")]
        if sheet.tab or not beyond:
            return np.zeros(len(rows), bool)
        is_numeric = isinstance(meaning := meanings[last], Meaning) and meaning.is_numeric
        has_number = sheet.numbers[[*beyond, *[last] * (not is_numeric)]][:, rows].any(axis=0)
        return np.asarray(sheet.codes[beyond][:, rows].any(axis=0) & has_number)

    def _tables_of(
        self, block: Block, rows: Index, meanings: Sequence[Meaning | InvalidValue | None], captions: Captions
    ) -> Iterator[Table]:
        sheet = block.sheet
        if not len(rows):
            self._note_row(sheet, block.heading_row, "holds headings, with no row under them")
            self.faults.append(Problem(sheet.place(block.heading_row), "there are no rows below the headings"))
            return
        pieces = list(_side_by_side(block, rows, _own_columns(block, rows), meanings))
        for positions, own_rows, label in pieces:
            all_cells: list[Cells] = []
            headed: list[Headed] = []
            shifted = self._shifted_rows(block, own_rows, meanings)
            for position in positions:
                layers, meaning = block.headings[position], meanings[position]
                if layers and layers[0].borrowed and not (isinstance(meaning, Meaning) and meaning.is_input):
                    layers = tuple(layer for layer in layers if not layer.borrowed)
                all_cells.append(cells := Cells.of(sheet, position, heading_of(layers), block.heading_row, own_rows))
                if self._is_set_aside(block.headings[position] or [Layer(f"column {letters(position)}")]):
                    self._account.add(AccountEntry("column", cells.place(), cells.heading, f"is {Skipped.SET_ASIDE}"))
                elif any(block.headings[position:]) or not shifted.any():
                    if isinstance(meaning, Meaning) and meaning.is_input and shifted.any():
                        cells = cells.shifted(shifted)
                    headed.append((cells, _after_a_diminution(cells, headed) or meaning))
            context_of = captions.of_rows(own_rows)
            columns = ColumnReader(self._reader, self._detector).read(headed, captions.contexts[context_of[0]].unit)
            for entry in columns.taken:
                self._account.add(entry)
            self._account.warnings += columns.warnings
            self.faults += columns.faults
            if not columns.faults:
                yield Table(sheet, own_rows, columns, all_cells, captions.contexts, context_of, label)


def _after_a_diminution(cells: Cells, before: Sequence[Headed]) -> Meaning | None:
    """A column headed "%" alone repeats the one before it as a percentage."""
    last = before[-1][1] if before and cells.heading.strip("()[] ") == "%" else None
    return replace(last, unit="%") if isinstance(last, Meaning) and last.role == Role.DIMINUTION else None


def _results_start(headings: Sequence[str]) -> int:
    count = len(RESULT_HEADINGS)
    return next((n for n in range(len(headings)) if tuple(headings[n : n + count]) == RESULT_HEADINGS), len(headings))


def _own_columns(block: Block, rows: Index) -> list[int]:
    """Without empty columns, the further halves of merged ones, and the results of an earlier audit."""
    sheet, headings = block.sheet, list(map(heading_of, block.headings))
    start = _results_start(headings)
    later = range(start + len(RESULT_HEADINGS), len(headings))
    end = next((n for n in later if ": " not in headings[n]), len(headings))

    def repeats_the_last(n: int) -> bool:
        if not n or headings[n] != headings[n - 1]:
            return False
        pairs = np.unique(sheet.codes[n - 1 : n + 1, rows], axis=1).T.tolist()
        return all(sheet.texts[n - 1][left] == sheet.texts[n][right] for left, right in pairs)

    own = (*range(start), *range(end, len(headings)))
    return [n for n in own if (headings[n] or sheet.codes[n, rows].any()) and not repeats_the_last(n)]


def _holds_names(block: Block, rows: Index, position: int, meaning: Meaning | InvalidValue | None) -> bool:
    """As "Plate" does over A1 and A2, though it could head thicknesses."""
    is_in_doubt = isinstance(meaning, Meaning) and meaning.role in THICKNESSES and not meaning.unit
    if not is_in_doubt or block.sheet.numbers[position, rows].any():
        return False
    texts = (block.sheet.texts[position][code] for code in block.sheet.codes[position, rows[:TITLE_ROWS]].tolist())
    return any(map(is_identifier, texts))


def _side_by_side(
    block: Block, rows: Index, positions: list[int], meanings: Sequence[Meaning | InvalidValue | None]
) -> Iterator[tuple[list[int], Index, str]]:
    """Tables beside each other repeat their column of names, or of originals. Columns on their left serve all."""
    repeats: dict[str, list[int]] = {}
    for position in positions:
        meaning = meanings[position]
        if _holds_names(block, rows, position, meaning):
            repeats.setdefault(block.headings[position][-1].text, []).append(position)
        elif isinstance(meaning, Meaning) and (
            meaning.slot is NAME or meaning.role in (Role.IDENTIFIER, Role.AS_BUILT)
        ):
            own = block.headings[position][-1].text if meaning.role != Role.AS_BUILT else ""
            slot = meaning.slot.words if meaning.slot else ""
            repeats.setdefault(f"{own} {slot} {meaning.side} {meaning.part}", []).append(position)

    def has_inputs(start: int, end: int) -> bool:
        return any(isinstance(each, Meaning) and each.is_input for each in meanings[start + 1 : end])

    for starts in (each for each in repeats.values() if len(each) > 1):
        spans = list(zip(starts, [*starts[1:], len(meanings)], strict=True))
        if all(has_inputs(*span) for span in spans):
            filled = [block.sheet.codes[start:end, rows].any(axis=0) for start, end in spans]
            filled[0] |= ~np.logical_or.reduce(filled)
            for (start, end), has_cells in zip(spans, filled, strict=True):
                layers = block.headings[start]
                label = (
                    layers[0].text
                    if len(layers) > 1 and layers[0] != block.headings[starts[-1 if start == starts[0] else 0]][0]
                    else ""
                )
                if has_cells.any():
                    own_columns = [n for n in positions if n < starts[0] or start <= n < end]
                    yield own_columns, rows[has_cells], label or f"column {letters(start)}"
            return
    yield positions, rows, ""
