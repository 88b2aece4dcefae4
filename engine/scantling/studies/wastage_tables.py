"""The wastage of gauged parts, as the tables of a check or an audit."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from scantling.evaluation.batch import Batch, BatchContext
from scantling.evaluation.batch_evaluation import judge_rows
from scantling.evaluation.context import Context
from scantling.evaluation.study_tables import Cell, Greatest, Least, StudyTable, with_unit
from scantling.inputs.spec.value_tree import items_at
from scantling.studies.diminution import CONDITIONS
from scantling.studies.pack_entries import audited_lists
from scantling.studies.wastage import Wastage, thickness_unit, wastage_of
from scantling.units import System

_NOTE = (
    "The renewal thickness is that at which the least margin is zero, with the other parts as gauged. "
    "The years left are those until it is zero with all the gauged parts wasting at their rates."
)
REMAINING = "Still not passed"
_SHORT = f" {REMAINING}: criteria that this part's renewal alone would not mend."
_BESIDE = "The allowed diminution is the owner's or society's, and does not change the verdict on strength."


def spec_wastage(whole: Context) -> Iterator[StudyTable]:
    """The tables for the parts that a spec itself gauges."""
    for axis in (axis for axis in audited_lists(whole.book) if items_at(whole.spec.values, axis.path)):
        context = BatchContext(whole.spec, whole.book, axis, whole)
        batch = Batch.of_items(context, context.in_scope())
        parts = wastage_of(batch, judge_rows(batch, context.criteria).severity)
        named = list(zip(batch.names, parts, strict=True))
        yield from wastage_tables("Wastage", named, whole.spec.settings.units)
        yield from diminution_tables("Allowed diminution", named, whole.spec.settings.units)


def wastage_headings(system: System) -> tuple[str, ...]:
    """The headings of `wastage_cells`, with their units."""
    unit = thickness_unit(system)
    sizes = [with_unit(title, unit) for title in ("As built", "Gauged", "Loss")]
    return *sizes, "Loss (%)", with_unit("Renewal", unit), f"Rate ({unit}/year)", "Years left"


def wastage_cells(part: Wastage) -> tuple[Cell, ...]:
    """A part's figures, each rounded to the safe side when it is printed."""
    renewal = (part.remark or None) if part.renewal is None else Least(part.renewal)
    years = None if part.years_left is None else Greatest(part.years_left)
    return part.as_built, part.gauged, part.loss, part.loss_percent, renewal, part.rate, years


def wastage_tables(
    title: str, subjects: Iterable[tuple[str, Sequence[Wastage]]], system: System
) -> Iterator[StudyTable]:
    """A table if anything was gauged. It has the rate and the years only if some part has a rate."""
    parts = [(name, part) for name, each in subjects for part in each]
    width = None if any(part.rate is not None for _, part in parts) else -2
    note = _NOTE if width is None else _NOTE.partition("The years")[0] + "For the years left, give an age or a rate."
    if parts:
        more = int(any(part.reading for _, part in parts))
        headings = ("Subject", "Part", *["Reading"] * more, *wastage_headings(system)[:width])
        # A sentence in a column of numbers would take a line for each word.
        remarks = {remark: n for n, remark in enumerate(dict.fromkeys(p.remark for _, p in parts if p.remark), start=1)}
        note = "".join(f"({n}) {remark[0].upper()}{remark[1:]}. " for remark, n in remarks.items()) + note
        marked = ((name, replace(p, remark=f"see ({remarks[p.remark]})") if p.remark else p) for name, p in parts)
        short = int(any(part.remaining for _, part in parts))
        headings, note = (*headings, *[REMAINING] * short), note + _SHORT * short
        rows = tuple(
            (name, each.part, *[each.reading] * more, *wastage_cells(each)[:width], *[each.remaining or None] * short)
            for name, each in marked
        )
        yield StudyTable("wastage", title, note, headings, rows)


def diminution_tables(
    title: str, subjects: Iterable[tuple[str, Sequence[Wastage]]], system: System, note: str = ""
) -> Iterator[StudyTable]:
    """A table of the readings that have an allowed diminution, if any has, with the worst condition first."""
    parts = [(name, part) for name, each in subjects for part in each if part.condition]
    parts.sort(key=lambda each: -CONDITIONS.index(each[1].condition))
    unit = thickness_unit(system)
    sizes = [with_unit(each, unit) for each in ("As built", "Gauged", "Loss", "Allowed loss")]
    rows = tuple((p.condition, name, p.part, p.as_built, p.gauged, p.loss, p.allowed_loss) for name, p in parts)
    if rows or note:
        yield StudyTable(
            "diminution", title, f"{note} {_BESIDE}".strip(), ("Condition", "Subject", "Part", *sizes), rows
        )
