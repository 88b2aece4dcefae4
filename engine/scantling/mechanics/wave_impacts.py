"""The wave impacts of one condition at one weight, as a method that rules can call."""

from functools import lru_cache
from types import SimpleNamespace
from typing import Any

import numpy as np

from scantling.mechanics.registry import method

_NUMBERS = {
    **dict.fromkeys(("length", "beam", "top_height", "centre_x", "centre_z", "wave_height"), "m"),
    **dict.fromkeys(("roll_inertia", "pitch_inertia", "yaw_inertia"), "kg*m^2"),
    **dict.fromkeys(("speed", "sink_speed"), "m/s"),
    **dict.fromkeys(("steepest_wave", "greatest_turn", "low_deadrise", "least_deadrise"), "rad"),
    **dict.fromkeys(("low_constant", "low_linear", "low_square", "broach"), ""),
    **dict.fromkeys(("refinement", "searches", "girder_factor"), ""),
    "density": "kg/m^3",
    "gravity": "m/s^2",
    "duration": "s",
}
_LISTS = {
    **dict.fromkeys(("station_x", "keel_height", "chine_half_beam", "item_start", "item_end"), "m"),
    **dict.fromkeys(("foil_x", "foil_y", "foil_depth", "contacts", "wave_lengths", "further_wave_lengths"), "m"),
    **dict.fromkeys(("deadrise", "pitches", "rolls", "emergences"), "rad"),
    **dict.fromkeys(("item_weight", "foil_lift"), "N"),
    **dict.fromkeys(("foil_count", "pitch_gain", "roll_gain", "points", "instants", "measures"), ""),
    "lift_slope": "m^2",
    "height_gain": "rad/m",
    "sink_gain": "rad*s/m",
}
_GIRDER = {
    **dict.fromkeys(("sagging_moment", "hogging_moment", "lateral_moment", "torque"), "N*m"),
    **dict.fromkeys(("shear", "lateral_shear"), "N"),
}
_ALONG_HULL = {
    "pressure": "Pa",
    **_GIRDER,
    **{f"{name}_apart": unit for name, unit in _GIRDER.items()},
    **{f"{way}_acceleration": "m/s^2" for way in ("upward", "downward", "lateral", "surge")},
}
_HISTORY = {
    "time": "s",
    "vertical_force": "N",
    "lateral_force": "N",
    "moment": "N*m",
    "pressure": "Pa",
    "centre_acceleration": "m/s^2",
    "bow_acceleration": "m/s^2",
    "sink_speed": "m/s",
    "pitch": "rad",
    "roll": "rad",
}
_CASE = {
    "pitch": "rad",
    "roll": "rad",
    "sink_speed": "m/s",
    "wave_length": "m",
    "contact": "m",
    "moment": "N*m",
    "pressure": "Pa",
    "acceleration": "m/s^2",
}
_GREATEST = {"pitch": "rad", "roll": "rad", **{f"{way}_acceleration": "rad/s^2" for way in ("roll", "pitch", "yaw")}}


def _named(prefix: str, values: dict[str, Any]) -> dict[str, Any]:
    return {f"{prefix}_{name}": value for name, value in values.items()}


@method(
    numbers=_NUMBERS,
    lists=_LISTS,
    results={"count": "", "cut_short": ""}
    | _ALONG_HULL
    | _named("history", _HISTORY)
    | _named("case", _CASE)
    | _named("greatest", _GREATEST),
    along=dict.fromkeys(_ALONG_HULL, "points")
    | _named("history", dict.fromkeys(_HISTORY, "instants"))
    | _named("case", dict.fromkeys(_CASE, "measures")),
)
def wave_impacts(**arguments: Any) -> dict[str, Any]:
    """A rigid ship of wedge-shaped strips, followed through each impact of a sweep.

    Envelopes are at as many equally spaced `points`, bow to stern, as that list has items. `measures` are 0, 1 and 2
    for the cases of the greatest moment, pressure and upward acceleration. The history is that of the first.
    A girder load that is `apart` has the foils' part divided by `girder_factor`, which is then to multiply the whole.
    """
    return remembered(**{name: tuple(value) if name in _LISTS else value for name, value in arguments.items()})


@lru_cache(maxsize=32)
def remembered(**arguments: Any) -> dict[str, Any]:
    """A study checks one craft many times over with other scantlings, which do not change its impacts."""
    from scantling.mechanics.impact.condition import investigate

    arrays = {name: np.array(arguments[name], dtype=float) for name in _LISTS}
    return investigate(SimpleNamespace(**arguments | arrays))
