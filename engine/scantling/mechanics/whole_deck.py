"""A regular deck solved whole, for columns of cases.

In units of its own spans, a deck is settled by a few counts and by two ratios of stiffness. It is solved at the nearest
powers of two of those ratios and interpolated, so a whole survey shares a few dozen solutions.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from itertools import product
from math import ceil
from typing import NamedTuple

import numpy as np

from scantling.mechanics.beam_line import Indices
from scantling.mechanics.gear_search import (
    BeamEffect,
    GearSearch,
    StiffenerEffect,
    beam_loads,
    shortlist,
    stiffener_loads,
)
from scantling.mechanics.gear_trains import Row
from scantling.mechanics.grid import Girders, Grid, Layout, Members, inner_lines, posts_along
from scantling.mechanics.registry import Floats, OutOfRange, function

PINNED, FIXED, CONTINUOUS = range(3)
# A girder's span, in stiffener spans.
_GIRDER_SPANS = (0.2, 24)
_MAX_STIFFENERS_A_SPAN = 40
_BLOCK = 8192

# Parameters that several methods share, with their units: the other gears' loads, their places, and the girders.
GEARS = {"along": "N", "across": "N", "diagonal": "N", "pressure": "Pa"}
ROWS = {"gap_x": "m", "count_x": "", "clearance_x": "m", "gap_y": "m", "count_y": "", "clearance_y": "m"}
GIRDERS = {"girder_inertia": "m^4", "girder_span": "m", "girder_spans": "", "girders_fixed": "", "girder_overhang": "m"}
_DECK = {
    **{"stiffener_inertia": "m^4", "spacing": "m", "stiffener_span": "m", "stiffener_spans": "", "stiffener_ends": ""},
    **{"beam_inertia": "m^4", "beam_span": "m", "beam_spans": "", "beams_fixed": ""},
    **GIRDERS,
    **{"rigid_sides": "", "beam_overhang": "m"},
}
_STIFFENER = {"own": "N", "beside": "N", "length": "m", "paired": "", **GEARS, **ROWS, **_DECK}
_BEAM = {"own": "N", **GEARS, **ROWS, **_DECK}


class Shape(NamedTuple):
    """A deck with no beam spans rests on bulkheads, and one with no girder spans on rigid lines."""

    stiffeners_a_span: int
    stiffener_spans: int
    stiffener_ends: int
    beam_spans: int
    beams_fixed: int
    girder_spans: int
    girders_fixed: int
    rigid_sides: int
    girder_span: float
    girder_overhang: float
    beam_overhang: float


def layout_of(shape: Shape, stiffener: float, girder: float) -> Layout:
    """Enough of the deck to stand for all of it. It ends at bulkheads or a girder's tip. A beam's inertia is 1."""
    spans, girders = min(shape.stiffener_spans, 5), None
    bays = min(max(shape.beam_spans, 1), max(3, 36 // shape.stiffeners_a_span))
    # The beam at a girder's tip is an extra one, with shorter stiffener spans out to it if need be.
    tip = np.linspace(-shape.girder_overhang, 0, ceil(shape.girder_overhang - 1e-6) + 1)[:-1]
    if shape.girder_spans:
        length = shape.girder_span
        count = max(min(shape.girder_spans, 3 if length <= 6 else 2), ceil(max(spans, 2) / length - 1e-6))
        spans = ceil(count * length - 0.02 * min(length, 1))
        posts = posts_along(np.arange(spans + 1.0), length, count, 0)
        lines = inner_lines(bays + 1) if shape.rigid_sides else tuple(range(bays + 1))
        girders = Girders(lines, girder, posts, bool(shape.girders_fixed), shape.girder_spans)
    # One stiffener stands at the middle of each beam span, and none on a support.
    each = shape.stiffeners_a_span
    across = [(number + each % 2 / 2) / each for number in range(bays * each) if each % 2 or number % each]
    beyond = np.linspace(0, shape.beam_overhang, ceil(shape.beam_overhang * each - 1e-6) + 1)[1:]
    across = [*-beyond[::-1], *across, *bays + beyond]
    inertias = [min(shape.beam_spans, 1)] * (len(tip) + spans + 1)
    inertias[0], inertias[-1] = inertias[0] * bool(len(tip)), 0
    run = shape.stiffener_spans + len(tip)
    return Layout(
        Members(tuple(across), (stiffener,) * len(across), shape.stiffener_ends == FIXED and not len(tip), run),
        Members((*tip, *range(spans + 1)), tuple(inertias), bool(shape.beams_fixed)),
        tuple(range(bays + 1)),
        girders,
    )


@lru_cache(maxsize=64)
def _search(shape: Shape, stiffener: float, girder: float) -> GearSearch:
    return GearSearch(Grid(layout_of(shape, stiffener, girder)))


def _middle(grid: Grid) -> float:
    return float(grid.ys[0] + grid.ys[-1]) / 2 + 1e-9


def _watched_stiffeners(grid: Grid) -> list[int]:
    """Over half the deck: the outermost, those beside each support, and those at each quarter of a beam span."""
    rows, half = np.array(list(grid.stiffeners)), _middle(grid)
    wanted = [
        bay + part for bay in range(int(half) + 1) for part in (0.01, 0.25, 0.5, 0.75, 0.99) if bay + part <= half
    ]
    return sorted({int(rows[np.abs(grid.ys[rows] - y).argmin()]) for y in (grid.ys[0], *wanted)})


def _watched_spans(grid: Grid, shape: Shape) -> range:
    """Half of them, if the other half is their mirror image."""
    count, run = len(grid.xs) - 1, shape.stiffener_spans
    girder_run = shape.girder_span * shape.girder_spans
    mirrored = shape.girder_span % 1 == 0 and all(
        not each or each >= count or count % each == 0 for each in (run, girder_run)
    )
    return range(count // 2 + 1 if mirrored and not shape.girder_overhang else count)


@lru_cache(maxsize=4096)
def _stiffener_contenders(
    effect: StiffenerEffect, shape: Shape, stiffener: float, girder: float, along: Row, across: Row
) -> Floats:
    search, run = _search(shape, stiffener, girder), shape.stiffener_spans
    spans = list(_watched_spans(search.grid, shape))
    if shape.stiffener_ends == CONTINUOUS and not shape.girder_overhang:
        spans = [each for each in spans if 0 < each % run < run - 1 and each < len(search.grid.xs) - 2] or spans
    found = [search.stiffener(row, effect, spans, along, across) for row in _watched_stiffeners(search.grid)]
    return shortlist(np.concatenate(found))


@lru_cache(maxsize=4096)
def _beam_contenders(
    effect: BeamEffect, shape: Shape, stiffener: float, girder: float, along: Row, across: Row
) -> Floats:
    search = _search(shape, stiffener, girder)
    beams = [each for each in search.grid.beams if each in _watched_spans(search.grid, shape)]
    if not beams:
        raise OutOfRange("the deck has no beam")
    middle = _middle(search.grid)
    return shortlist(np.concatenate([search.beam(each, effect, middle, along, across) for each in beams]))


def _alike(columns: list[Floats]) -> Iterator[Indices]:
    """The rows of each group of cases that agree in every column."""
    group = np.zeros(len(columns[0]), np.intp)
    for column in (each for each in columns if (each != each[0]).any()):
        values, kind = np.unique(column, return_inverse=True)
        group = np.unique(group * len(values) + kind, return_inverse=True)[1]
    order = np.argsort(group, kind="stable")
    yield from np.split(order, np.flatnonzero(np.diff(group[order])) + 1)


def _worst_of(contenders: Floats, loads: Floats) -> Floats:
    """`loads` has a row for each of the search's parts, and a column for each case."""
    blocks = np.array_split(loads, loads.shape[1] // _BLOCK + 1, axis=1)
    return np.concatenate([(contenders @ block).max(axis=0) for block in blocks])


def _greatest(search: Callable[..., Floats], loads: Floats, case: dict[str, Floats]) -> Floats:
    """A moment is returned as a multiple of the member's span."""
    on_beams = case["beam_inertia"] > 0
    on_girders = on_beams & (case["girder_inertia"] > 0)
    length, width = case["stiffener_span"], np.where(on_beams, case["beam_span"], 2 * case["spacing"])
    loads[-2] *= length * width
    girder_span = np.where(on_girders, case["girder_span"] / length, 1).round(9)
    overhangs = [
        np.where(wanted, case[name] / span, 0).round(9)
        for wanted, name, span in ((on_girders, "girder_overhang", length), (on_beams, "beam_overhang", width))
    ]
    shapes = [
        np.clip(np.floor(width / case["spacing"] + 0.5 + 1e-9), 2, _MAX_STIFFENERS_A_SPAN),
        np.minimum(case["stiffener_spans"], 100),
        case["stiffener_ends"],
        *(np.where(on_beams, case[name], 0) for name in ("beam_spans", "beams_fixed")),
        *(np.where(on_girders, case[name], 0) for name in ("girder_spans", "girders_fixed", "rigid_sides")),
    ]
    rows = [
        (case[f"{name}_{axis}"] / (1 if name == "count" else span)).round(9)
        for axis, span in (("x", length), ("y", width))
        for name in ("gap", "count", "clearance")
    ]
    beam = np.where(on_beams, case["beam_inertia"], 1) * (length / width) ** 3
    powers = [
        np.log2(np.where(wanted, case[name] / beam, 1))
        for wanted, name in ((on_beams, "stiffener_inertia"), (on_girders, "girder_inertia"))
    ]
    below = [np.floor(each) for each in powers]
    values = np.full(len(length), np.nan)
    for group in _alike([*shapes, girder_span, *overhangs, *below, *rows]):
        first = group[0]
        if not _GIRDER_SPANS[0] <= girder_span[first] <= _GIRDER_SPANS[1]:
            continue
        shape = Shape._make(
            [*(round(each[first]) for each in shapes), *(each[first] for each in (girder_span, *overhangs))]
        )
        along, across = (
            Row(gap[first], round(count[first]), clear[first]) for gap, count, clear in (rows[:3], rows[3:])
        )
        values[group], parts = 0, [power[group] - low[first] for power, low in zip(powers, below, strict=True)]
        for steps in product((0, 1), repeat=2):
            weight = np.prod([part if step else 1 - part for part, step in zip(parts, steps, strict=True)], axis=0)
            if weight.any():
                ratios = [2.0 ** (low[first] + step) for low, step in zip(below, steps, strict=True)]
                try:
                    contenders = search(shape, *ratios, along, across)
                except OutOfRange:
                    contenders = np.full((1, len(loads)), np.nan)
                values[group] += weight * _worst_of(contenders, loads[:, group])
    return values


def _in_stiffeners(effect: StiffenerEffect, columns: tuple[Floats, ...]) -> Floats:
    case = dict(zip(_STIFFENER, columns, strict=True))
    span = case["stiffener_span"]
    loads = stiffener_loads(case["own"], case["beside"], span, case)
    loads[-1] /= span
    return _greatest(partial(_stiffener_contenders, effect), loads, case) * (span if effect == "moment" else 1)


def _in_beams(effect: BeamEffect, columns: tuple[Floats, ...]) -> Floats:
    case = dict(zip(_BEAM, columns, strict=True))
    loads = beam_loads(case)
    return _greatest(partial(_beam_contenders, effect), loads, case) * (1 if effect == "shear" else case["beam_span"])


@function("N*m", **_STIFFENER)
def deck_stiffener_moment(*columns: Floats) -> Floats:
    """Greatest moment in any stiffener of a regular deck solved whole, wherever the aircraft stand."""
    return _in_stiffeners("moment", columns)


@function("N", **_STIFFENER)
def deck_stiffener_shear(*columns: Floats) -> Floats:
    """Greatest shear force in any stiffener of a regular deck solved whole, wherever the aircraft stand."""
    return _in_stiffeners("shear", columns)


@function("N*m", **_BEAM)
def deck_beam_sagging(*columns: Floats) -> Floats:
    """Greatest sagging moment in any beam of a regular deck solved whole, wherever the aircraft stand."""
    return _in_beams("sagging", columns)


@function("N*m", **_BEAM)
def deck_beam_hogging(*columns: Floats) -> Floats:
    """Greatest hogging moment in any beam of a regular deck solved whole, wherever the aircraft stand."""
    return _in_beams("hogging", columns)


@function("N", **_BEAM)
def deck_beam_shear(*columns: Floats) -> Floats:
    """Greatest shear force in any beam of a regular deck solved whole, wherever the aircraft stand."""
    return _in_beams("shear", columns)
