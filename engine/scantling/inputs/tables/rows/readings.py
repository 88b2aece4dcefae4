"""A row's cells for one part, held to agree and settled to a thickness: gauged, or found from a diminution."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache

import numpy as np

from scantling.errors import InvalidValue, Problem
from scantling.formulas.evaluate import Mask, Values
from scantling.inputs.spec.gauges import allowance_of, length_or_share
from scantling.inputs.tables.headings.meanings import READINGS, Role
from scantling.inputs.tables.headings.vocabulary import Vocabulary
from scantling.inputs.tables.layout.cells import BLANK, HAS_VALUE, Column, style_of
from scantling.inputs.tables.sheet import Index, Uncalculated
from scantling.units import NumberStyle, split_quantity

# A figure such as 0.7, from which a spreadsheet has dropped the last zero, is taken as rounded no coarser than this.
_COARSEST_STEP = 0.03
# A smaller loss than this share of a plate is finer than a survey reads.
_FINEST_SHARE = 0.002


class LossColumn(Column):
    """A column of losses, each a length in `values` or a share of the as-built thickness. With no unit it is either."""

    shares: Values

    def read(self, style: NumberStyle, vocabulary: Vocabulary) -> None:
        self.shares = np.full(len(self.values), np.nan)
        parse = allowance_of if self.meaning.role == Role.ALLOWED else length_or_share
        self.refuse_unreadable(any_kind=True)
        for code in np.flatnonzero(self.states == HAS_VALUE).tolist():
            text = self.cells.texts[code]
            typed, own_style = self.with_unit(text), style_of(text, style)
            try:
                if not text[0].isdigit() and vocabulary.read(text).has("none") and self.meaning.role == Role.DIMINUTION:
                    self.values[code] = 0
                elif self.meaning.role == Role.DIMINUTION and not split_quantity(typed, own_style)[1]:
                    self.shares[code] = parse(f"{typed} %", own_style)[1]
                else:
                    self.values[code], self.shares[code] = parse(typed, own_style)
            except InvalidValue as error:
                self.refuse(code, str(error))

    def losses(self, rows: Index, built: Values) -> Values:
        lengths, shares = self.values_in(rows), self.shares[self.cells.codes[rows]]
        losses = np.where(np.isnan(lengths), shares * built, lengths)
        return built - losses if self.meaning.role == Role.REMAINING else losses


@dataclass
class Settled:
    """By row: the governing thickness as read, which of `columns` gave it or -1 for their mean, and what is amiss."""

    columns: Sequence[Column]
    thickness: Values
    source: Index
    faults: list[tuple[int, Problem]]


def primary_columns(columns: Sequence[Column]) -> list[Column]:
    """Those that hold the readings themselves. The others, such as a mean or a diminution, follow from them."""
    readings = [each for each in columns if each.meaning.role in READINGS]
    for summary in (False, True):
        for roles in ((Role.GAUGED,), READINGS):
            if found := [each for each in readings if each.meaning.role in roles and each.meaning.summary == summary]:
                return found
    return []


def settle(columns: Sequence[Column], side: str, rows: Index, built: Values, cap: Values, mean: bool) -> Settled:
    """`columns` are those of the part on every side. No reading counts in a mean for more than `cap`."""
    own = [each for each in columns if each.meaning.side in ("", side) and each.meaning.role in READINGS]
    primary = primary_columns(own)
    faults: list[tuple[int, Problem]] = []

    def refuse(column: Column, where: Mask, message: str) -> None:
        faults.extend((n, column.cells.problem(int(rows[n]), message)) for n in np.flatnonzero(where).tolist())

    thickness = cache(lambda column: _thickness(column, rows, built))
    none_gauged = np.all([np.isnan(thickness(each)) for each in primary], axis=0)
    found = []
    for column in own:
        has_value = column.states_in(rows) == HAS_VALUE
        # Where the readings are dashes, whatever else the row has stands for them.
        counts = has_value & ((column in primary) | (none_gauged & (column.meaning.side == side)))
        usable = counts.copy()
        for where, cause in _unusable(column, rows, built):
            refuse(column, usable & where, cause)
            usable &= ~where
        found.append(np.where(usable, thickness(column), np.nan))
        if column not in primary:
            refuse(column, has_value & ~counts & _disagrees(column, _pool(column, columns), rows, built), _DISAGREES)
        faults += _bad_cells(column, rows, follows=column not in primary)
    read = np.array(found)
    source = np.where(np.isnan(read), np.inf, read).argmin(axis=0)
    least = read[source, np.arange(len(rows))]
    if mean and len(primary) > 1:
        count = (~np.isnan(read)).sum(axis=0)
        is_whole = ~np.any([each.states_in(rows) == BLANK for each in primary], axis=0)
        is_whole[[n for n, _ in faults]] = False
        with np.errstate(invalid="ignore"):
            means = np.nansum(np.where(read > cap, cap, read), axis=0) / count
        least, source = np.where(is_whole, np.where(count > 1, means, least), np.nan), np.where(count > 1, -1, source)
    return Settled(own, least, source, faults)


_DISAGREES = "does not agree, to the rounding, with the original and gauged thicknesses"


def _thickness(column: Column, rows: Index, built: Values) -> Values:
    return built - column.losses(rows, built) if isinstance(column, LossColumn) else column.values_in(rows)


def _unusable(column: Column, rows: Index, built: Values) -> Iterator[tuple[Mask, str]]:
    if isinstance(column, LossColumn):
        losses = column.losses(rows, built)
        yield (
            _lacks_a_unit(column)[column.cells.codes[rows]],
            f"needs a unit, as in '{column.cells.heading} (mm)' or '(%)'",
        )
        yield (
            _may_be_fractions(column)[column.cells.codes[rows]],
            "may be a percentage or a fraction, since the whole column is under 1; write % in each cell",
        )
        yield np.isnan(built), "needs the as-built thickness, from a column or the spec"
        yield losses < 0, "is negative, which may mean a loss or a gain; give the gauged thickness"
        yield losses >= built, "leaves no thickness"


def _lacks_a_unit(column: LossColumn) -> Mask:
    return np.array(
        [not column.meaning.unit and bool(re.search(r"[1-9][\d.,]*$", text)) for text in column.cells.texts]
    )


def _may_be_fractions(column: LossColumn) -> Mask:
    """A spreadsheet holds 57.5 % as 0.575, and may export it so."""
    is_bare = np.array([text[-1:].isdigit() for text in column.cells.texts]) & (column.shares > 0)
    shares = column.shares[is_bare]
    is_in_doubt = column.meaning.unit == "%" and len(shares) and shares.max() < 0.01 and shares.min() < _FINEST_SHARE
    return np.asarray(is_bare & bool(is_in_doubt))


def _bad_cells(column: Column, rows: Index, follows: bool) -> Iterator[tuple[int, Problem]]:
    """A formula that was never calculated does no harm in a column that only follows from the readings."""
    texts, codes = column.cells.texts, column.cells.codes[rows]
    bad = [code for code in column.causes if not (follows and isinstance(texts[code], Uncalculated))]
    for number in np.flatnonzero(np.isin(codes, bad)).tolist() if bad else ():
        yield number, column.fault(int(rows[number]))


def _pool(column: Column, columns: Sequence[Column]) -> list[Column]:
    """The readings from which a column follows: the one at its own spot, or else all on its side."""
    side = column.meaning.side
    primary = primary_columns([each for each in columns if not side or each.meaning.side in ("", side)])
    paired = [each for each in primary if each.meaning.spot == column.meaning.spot and not column.meaning.summary]
    return paired or primary


def _disagrees(column: Column, pool: Sequence[Column], rows: Index, built: Values) -> Mask:
    read = np.array([_thickness(each, rows, built) for each in pool])
    low, high = np.fmin.reduce(read), np.fmax.reduce(read)
    scale = np.fmax(built, high)
    slack = (_steps(column, rows, scale) + np.max([_steps(each, rows, scale) for each in pool], axis=0)) / 2 + 1e-9
    options = [_thickness(column, rows, built)]
    if isinstance(column, LossColumn):
        losses = column.losses(rows, built)
        # A loss may be written with either sign, and as 0 where the reading is above the original.
        options += [
            np.where(losses < 0, built + losses, np.nan),
            np.where((losses == 0) & (high > built), high, np.nan),
        ]
        if not column.meaning.unit:
            numbers = column.shares[column.cells.codes[rows]] * 100
            as_length = np.where(_lacks_a_unit(column)[column.cells.codes[rows]], np.abs(numbers), np.nan)
            options.append(built - as_length * _unit_size(pool[0]))
            slack = np.fmax(slack, _COARSEST_STEP * scale / 2)
    agrees = np.any([(low - slack <= each) & (each <= high + slack) for each in options], axis=0)
    return np.asarray(~agrees & ~np.isnan(low) & ~np.isnan(options[0]))


def _unit_size(column: Column) -> float:
    with suppress(InvalidValue):
        return length_or_share(f"1 {column.meaning.unit}")[0]
    return np.nan


def _steps(column: Column, rows: Index, built: Values) -> Values:
    """The size of each cell's last digit, as a length."""
    steps = np.full((len(column.cells.texts), 2), np.nan)
    sizes = cache(lambda unit: length_or_share(f"1 {unit or column.meaning.unit or '%'}"))
    for code, text in enumerate(column.cells.texts):
        if match := re.fullmatch(r"[-+−]?\d*(?:[.,](\d+))? ?([a-z%\"]*)", text):
            with suppress(InvalidValue):
                length, share = sizes(match[2])
                decimals = len(match[1] or "")
                steps[code] = length * 10.0 ** -max(decimals, 1), share * 10.0**-decimals
    lengths, shares = steps[column.cells.codes[rows]].T
    return np.asarray(np.fmin(np.where(np.isnan(lengths), shares * built, lengths), _COARSEST_STEP * built))
