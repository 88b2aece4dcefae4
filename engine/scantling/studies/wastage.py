"""What gauged parts have lost, the thickness at which each must be renewed, and the years that are left."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from scantling.evaluation.batch import Batch
from scantling.evaluation.columns import Index
from scantling.evaluation.study_tables import number
from scantling.evaluation.verdicts import FAIL, PASS
from scantling.formulas.evaluate import Values
from scantling.inputs.spec.gauges import AGE, AS_BUILT, aged_whole, gauged_names
from scantling.inputs.spec.value_tree import number_of, value_at
from scantling.inputs.spec.variants import Path, groups_in
from scantling.inputs.tables.survey import Survey
from scantling.rulebook.fields import CORROSION_RATE, GAUGED
from scantling.studies.diminution import CONDITIONS, Allowance, Condition, allowance_at
from scantling.studies.limit_search import FURTHEST, least_passing_factor
from scantling.studies.renewal import part_name, renewals
from scantling.units import System, Unit, display_unit, parse_unit

_CAPPED = "above as built, so worked as built"
_NO_SUBJECTS = np.zeros(0, np.intp)


@dataclass(frozen=True, slots=True)
class Wastage:
    """One gauged part. Thicknesses are numbers of `unit` and the rate is that a year; None is what is not known.

    `years_left` belongs to the whole subject. `remark` says why a part that was judged has no renewal thickness.
    `reading` says which of several governs, and whether it was above the as-built thickness.
    `remaining` names the criteria that would still not pass with the part at its renewal thickness.
    """

    part: str
    unit: str
    as_built: float | None
    gauged: float | None
    loss: float | None
    loss_percent: float | None
    renewal: float | None
    rate: float | None
    years_left: float | None
    remark: str
    reading: str = ""
    allowed_loss: float | None = None
    condition: Condition | None = None
    remaining: str = ""


def thickness_unit(system: System) -> Unit:
    """The unit in which every thickness of a Wastage is given."""
    return display_unit(parse_unit("in"), system)


def gauged_parts(batch: Batch) -> dict[Path, str]:
    """The path to each thickness that any row has gauged, and what it is called."""
    field = batch.context.field
    paths = dict.fromkeys(
        (*path, name)
        for pattern in batch.patterns
        for path, group, group_field in groups_in(pattern, field)
        for name in gauged_names(group_field)
        if GAUGED + name in group
    )
    return {path: part_name(batch.context, path) for path in paths}


def allowances(batch: Batch, survey: Survey | None, subjects: Index) -> dict[Path, Allowance]:
    """The loss that each gauged part is allowed, and the condition of each row's reading."""
    in_table = survey.gauging.parts if survey else {}
    thicknesses = {p: [batch.value_at(_beside(p, each)) for each in (AS_BUILT, GAUGED)] for p in gauged_parts(batch)}
    return {
        path: allowance_at(batch, path, built, gauged, in_table, subjects)
        for path, (built, gauged) in thicknesses.items()
    }


def wastage_of(
    batch: Batch, severity: Values, survey: Survey | None = None, subjects: Index = _NO_SUBJECTS
) -> list[tuple[Wastage, ...]]:
    """Each row's gauged parts. The rows may be some `subjects` of a survey, with their own ages and allowances."""
    parts = gauged_parts(batch)
    general = {name: survey.general(name, subjects) for name in (AGE, CORROSION_RATE)} if survey else {}
    gauged = {path: batch.value_at(_beside(path, GAUGED)) for path in parts}
    built = {path: batch.value_at(_beside(path, AS_BUILT)) for path in parts}
    rates = {path: _rates(batch, path, built[path] - gauged[path], general) for path in parts}
    worked = {path: np.where(np.isnan(gauged[path]), np.nan, batch.value_at(path)) for path in parts}
    found, allowed = renewals(batch, severity, worked, built), allowances(batch, survey, subjects)
    least = {path: renewal.thickness for path, renewal in found.items()}
    years = np.where(severity == FAIL, 0, _time_left(batch, severity == PASS, worked, rates, least))
    years = np.where(np.any([~np.isnan(rate) for rate in rates.values()], axis=0), years, np.nan)
    unit, year = thickness_unit(batch.context.spec.settings.units), parse_unit("year").size
    rows: list[list[Wastage]] = [[] for _ in range(batch.size)]
    for path, part in parts.items():
        loss = built[path] - gauged[path]
        columns = [each / unit.size for each in (built[path], gauged[path], loss)]
        columns += [100 * loss / built[path], least[path] / unit.size, rates[path] * year / unit.size, years / year]
        columns.append(allowed[path].loss / unit.size)
        in_table = survey.gauging.parts.get(path) if survey else None
        is_capped, conditions = (worked[path] < gauged[path]).tolist(), allowed[path].condition.tolist()
        has_part, text = ~np.isnan(gauged[path]), str(unit)
        for row, values in zip(np.flatnonzero(has_part).tolist(), np.array(columns).T[has_part].tolist(), strict=True):
            remark = {math.inf: "no thickness is enough", 0: "no criterion sets one"}.get(values[4], "")
            remark = found[path].remarks.get(row, remark)
            which = (in_table.which(int(subjects[row])) if in_table else "", _CAPPED if is_capped[row] else "")
            values[4] = values[4] or math.nan
            as_built, reading, lost, percent, renewal, rate, left, limit = map(number, values)
            surveyed = (
                "; ".join(filter(None, which)),
                limit,
                CONDITIONS[conditions[row]],
                found[path].remaining.get(row, ""),
            )
            rows[row].append(
                Wastage(part, text, as_built, reading, lost, percent, renewal, rate, left, remark, *surveyed)
            )
    return list(map(tuple, rows))


def _beside(path: Path, prefix: str) -> Path:
    return *path[:-1], f"{prefix}{path[-1]}"


def _rates(batch: Batch, path: Path, loss: Values, general: Mapping[str, Values]) -> Values:
    """The first that is known of the part's rate, the row's, the spec's, and the loss so far over the age."""

    def first_known(*choices: Values | float) -> Values:
        found = np.full(batch.size, np.nan)
        for choice in choices:
            found = np.where(np.isnan(found), choice, found)
        return found

    def stated(name: str) -> Values:
        in_spec = value_at(batch.context.spec.values, (aged_whole(batch.context.book).name, name))
        return first_known(general.get(name, np.nan), number_of(in_spec))

    own = batch.value_at((*path[:-1], CORROSION_RATE))
    rates = first_known(own, stated(CORROSION_RATE), np.maximum(loss, 0) / stated(AGE))
    return np.where(np.isnan(batch.value_at(_beside(path, GAUGED))), np.nan, rates)


def _time_left(
    batch: Batch,
    passes: Values,
    gauged: Mapping[Path, Values],
    rates: Mapping[Path, Values],
    least: Mapping[Path, Values],
) -> Values:
    """A part with no rate leaves the time unknown. Where none wastes it is infinite."""
    time = np.full(batch.size, np.nan)
    if not gauged:
        return time
    thickness, rate, renewal = (np.array(list(each.values())) for each in (gauged, rates, least))
    has_part = ~np.isnan(thickness)
    rate = np.where(has_part, rate, 0)
    with np.errstate(all="ignore"):
        gone, alone = (np.where(rate > 0, each / rate, np.inf).min(axis=0) for each in (thickness, thickness - renewal))
    known = passes & ~np.isnan(rate).any(axis=0)
    time[known] = alone[known]
    rows = np.flatnonzero(known & ((rate > 0).sum(axis=0) > 1))
    if len(rows):
        freed, columns = batch.take(rows), []
        for path in gauged:
            freed, column = freed.freed(path)
            columns.append(column)
        now = np.array([freed.values[column] for column in columns])

        def move(some: Index, by: Values) -> dict[int, Values]:
            later = now[:, some] - rate[:, rows[some]] * gone[rows[some]] * (1 - by)
            return dict(zip(columns, later, strict=True))

        factors = least_passing_factor(freed, batch.context.criteria, move, power=2)
        time[rows] = gone[rows] * (1 - np.maximum(factors, math.exp(-FURTHEST)))
    return time
