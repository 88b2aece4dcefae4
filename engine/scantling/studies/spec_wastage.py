"""The wastage of the parts that a spec itself gauges."""

from collections.abc import Iterator

from scantling.evaluation.batch import Batch, BatchContext
from scantling.evaluation.batch_evaluation import judge_rows
from scantling.evaluation.context import Context
from scantling.evaluation.study_tables import StudyTable
from scantling.inputs.spec.value_tree import items_at
from scantling.studies.pack_entries import audited_lists
from scantling.studies.wastage import diminution_tables, wastage_of, wastage_tables


def spec_wastage(whole: Context) -> Iterator[StudyTable]:
    for axis in (axis for axis in audited_lists(whole.book) if items_at(whole.spec.values, axis.path)):
        context = BatchContext(whole.spec, whole.book, axis, whole)
        batch = Batch.of_items(context, context.in_scope())
        parts = wastage_of(batch, judge_rows(batch, context.criteria).severity)
        named = list(zip(batch.names, parts, strict=True))
        yield from wastage_tables("Wastage", named, whole.spec.settings.units)
        yield from diminution_tables("Allowed diminution", named, whole.spec.settings.units)
