"""An irregular deck solved whole, one case at a time: every gear at once, on girders that deflect."""

from functools import lru_cache
from math import ceil
from typing import Any, get_args

import numpy as np

from scantling.mechanics.gear_search import BeamEffect, GearSearch, StiffenerEffect, beam_loads, stiffener_loads
from scantling.mechanics.gear_trains import Row
from scantling.mechanics.grid import Girders, Grid, Layout, inner_lines, listed_layout, posts_along, sorted_members
from scantling.mechanics.registry import Floats, OutOfRange, method
from scantling.mechanics.whole_deck import GEARS, GIRDERS, ROWS

_MAX_POSTS = 200
_NUMBERS = {**GEARS, **ROWS, **GIRDERS, "stiffeners_fixed": "", "beams_fixed": ""}
_LISTS = {
    **{"stiffeners": "m", "stiffener_inertias": "m^4", "beams": "m", "beam_inertias": "m^4"},
    **{"supports": "m", "girders": ""},
}


def _layout(case: dict[str, Any]) -> Layout:
    layout = listed_layout(
        sorted_members(case["stiffeners"], case["stiffener_inertias"], case["stiffeners_fixed"], "stiffeners"),
        sorted_members(case["beams"], case["beam_inertias"], case["beams_fixed"], "beams"),
        case["supports"],
    )
    if not case["girder_inertia"]:
        return layout
    beams, span, overhang = np.array(layout.beams.positions), case["girder_span"], case["girder_overhang"]
    if (count := ceil((np.ptp(beams) - overhang - 0.02 * min(span, np.diff(beams).min())) / span)) > _MAX_POSTS:
        raise OutOfRange(f"a girder has more than {_MAX_POSTS} spans within the grid")
    if count < 1:
        raise OutOfRange("a girder's overhang is as long as the grid")
    posts = posts_along(beams, span, count, overhang)
    if not layout.beams.inertias[-1]:
        posts = (*posts[:-1], beams[-1])
    lines = tuple(np.flatnonzero(case["girders"][np.argsort(case["supports"])]).tolist())
    ends = bool(case["girders_fixed"]), round(case["girder_spans"])
    return layout._replace(
        girders=Girders(lines or inner_lines(len(layout.supports)), case["girder_inertia"], posts, *ends)
    )


def _rows(case: dict[str, Any]) -> tuple[Row, ...]:
    return tuple(Row(case[f"gap_{axis}"], round(case[f"count_{axis}"]), case[f"clearance_{axis}"]) for axis in "xy")


@lru_cache(maxsize=2)
def _search(layout: Layout) -> GearSearch:
    return GearSearch(Grid(layout))


@lru_cache(maxsize=256)
def _in_stiffeners(layout: Layout, effect: StiffenerEffect, along: Row, across: Row) -> list[Floats]:
    search, spans = _search(layout), range(len(layout.beams.positions) - 1)
    return [search.stiffener(row, effect, spans, along, across) for row in search.grid.stiffeners]


@lru_cache(maxsize=256)
def _in_beams(layout: Layout, effect: BeamEffect, along: Row, across: Row) -> dict[int, Floats]:
    search = _search(layout)
    return {number: search.beam(number, effect, np.inf, along, across) for number in search.grid.beams}


@method(
    results={"moment": "N*m", "shear": "N"},
    numbers={"length": "m", "paired": "", **_NUMBERS},
    lists={"own": "N", "lesser": "N", "greater": "N", **_LISTS},
    along={"moment": "stiffeners", "shear": "stiffeners"},
)
def whole_grid_stiffeners(**case: Any) -> dict[str, Floats]:
    """Greatest moment and shear in each stiffener of a grid solved whole, wherever the aircraft stand."""
    layout, order = _layout(case), np.argsort(case["stiffeners"])
    own, lesser, greater = (case[name][order] for name in ("own", "lesser", "greater"))
    # An edge stiffener keeps the load that has nowhere to go.
    kept = greater * np.isin(np.arange(len(own)), (0, len(own) - 1))
    loads = stiffener_loads(own + kept, lesser + greater - kept, np.diff(layout.beams.positions).min(), case)
    found = {}
    for effect in get_args(StiffenerEffect):
        contenders = _in_stiffeners(layout, effect, *_rows(case))
        found[effect] = np.array([(each @ load).max() for each, load in zip(contenders, loads.T, strict=True)])
    return {effect: values[np.argsort(order)] for effect, values in found.items()}


@method(
    results={"sagging": "N*m", "hogging": "N*m", "shear": "N"},
    numbers={"own": "N", **_NUMBERS},
    lists=_LISTS,
    along=dict.fromkeys(get_args(BeamEffect), "beams"),
)
def whole_grid_beams(**case: Any) -> dict[str, Floats]:
    """Greatest moments and shear in each beam of a grid solved whole, wherever the aircraft stand. A bulkhead has 0."""
    layout, loads, found = _layout(case), beam_loads(case), {}
    for effect in get_args(BeamEffect):
        values = np.zeros(len(case["beams"]))
        for number, contenders in _in_beams(layout, effect, *_rows(case)).items():
            values[np.argsort(case["beams"])[number]] = (contenders @ loads).max(initial=0)
        found[effect] = values
    return found
