"""Each reading against the diminution that an owner or society allows. This stands beside the strength verdict."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from scantling.errors import located
from scantling.evaluation.batch import Batch
from scantling.evaluation.columns import Index
from scantling.formulas.evaluate import Values
from scantling.inputs.spec.gauges import aged_whole, allowance_of
from scantling.inputs.spec.value_tree import Datum, Value, value_at
from scantling.inputs.spec.variants import Path
from scantling.inputs.tables.rows.gauging import GaugedPart
from scantling.rulebook.study_entries import SubstantialCorrosionEntry
from scantling.rulebook.survey_fields import ALLOWED_DIMINUTION
from scantling.studies.pack_entries import entries_of
from scantling.units import NumberStyle, parse_quantity, parse_unit

# Of the as-built thickness. A loss that equals a limit is within it, whatever floats make of the two.
_TOLERANCE = 1e-9


class Condition(StrEnum):
    """Where a reading stands against its allowed diminution."""

    ACCEPTABLE = "acceptable"
    SUBSTANTIAL = "substantial corrosion"
    RENEW = "renew"


# By the codes of an Allowance, of which 0 is for a reading that has none.
CONDITIONS = (None, *Condition)


@dataclass(frozen=True)
class Allowance:
    """By row: the loss that is allowed, or NaN, and the reading's condition, as an index of CONDITIONS."""

    loss: Values
    condition: Index


def allowance_at(
    batch: Batch, path: Path, built: Values, gauged: Values, in_table: Mapping[Path, GaugedPart], rows: Index
) -> Allowance:
    """The first that is known of the table's allowance, the part's, and that of the whole. `rows` are the table's."""
    book = batch.context.book
    general = value_at(batch.context.spec.values, (aged_whole(book).name, ALLOWED_DIMINUTION))
    stated = (value_at(pattern, (*path[:-1], ALLOWED_DIMINUTION)) for pattern in batch.patterns)
    lengths, shares = np.array([_read(each) or _read(general) or (np.nan, np.nan) for each in stated])[batch.chosen].T
    allowed, by_renewal = np.where(np.isnan(lengths), shares * built, lengths), np.zeros(batch.size, bool)
    if part := in_table.get(path):
        allowed = np.where(np.isnan(part.allowed[rows]), allowed, part.allowed[rows])
        by_renewal = part.by_renewal_thickness[rows]
    *_, (_, rule) = entries_of(book, SubstantialCorrosionEntry)
    with located(rule.at()):
        share = parse_quantity(rule.share_of_allowance, parse_unit("%"))
        band = parse_quantity(rule.above_renewal_thickness, parse_unit("mm"))
    loss = built - gauged - _TOLERANCE * built
    substantial = np.where(by_renewal, allowed - band, share * allowed)
    return Allowance(
        allowed, np.where(np.isnan(loss + allowed), 0, 1 + np.maximum(loss > substantial, 2 * (loss > allowed)))
    )


def _read(value: Value | None) -> tuple[float, float] | None:
    if not isinstance(value, Datum) or np.isnan(value.value):
        return None
    # The spec's own reading has refused any number whose decimal sign is in doubt.
    return allowance_of(value.typed, NumberStyle())
