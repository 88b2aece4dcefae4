"""Water's forces on a foil system, and the greatest forces that they cause in it."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from scantling.mechanics.foil_system.model import AFT, UP, FoilFrame, Span
from scantling.mechanics.frame import LoadCases, Statics
from scantling.mechanics.registry import Floats

# The parts of a condition. Drag acts aft; each of the others may act either way.
DRAG, LIFT, PITCHING, SIDE_FORCE, YAWING, THRUST, POD_TORQUE, SHAFT_TORQUE = PARTS = range(8)


class Condition(NamedTuple):
    """The foil has one mean pressure on its heavier side and another on its lighter.

    The sides meet at the centreline, or with `parted_at_strut` at either strut. With `tips_reverse` each tip may push
    against the rest, and the tips may also carry only `tip_share` of their pressure. For a unit pressure, `tip_area`
    and `tip_moment` are a tip's force and its moment about the strut, and `centre_moment` is the fixed-end moment
    between the struts. The side force, its moment about the hull, the thrust and the torque are those on each strut.
    With `one_drive_fails` the thrust and the torque may also be on one strut alone.
    """

    heavier: float
    lighter: float
    parted_at_strut: bool
    tips_reverse: bool
    tip_share: float
    tip_area: float
    tip_moment: float
    centre_moment: float
    side_force: float
    side_force_moment: float
    drag_share: float
    thrust: float
    torque: float
    one_drive_fails: bool


class Forces(NamedTuple):
    """At the ends of members in their own axes, and at the struts' roots in the hull's. Loads make the last indices."""

    ends: Floats
    reactions: Floats


def forces_in(frame: FoilFrame, condition: Condition) -> Forces:
    """By arrangement of the pressures and the drives, and then by part."""
    drives = {len(frame.feet), 1} if condition.one_drive_fails else {len(frame.feet)}
    arrangements = list(product(dict.fromkeys(_arrangements(frame, condition)), drives))
    loads = LoadCases(frame.structure, len(arrangements) * len(PARTS))
    for number, (pressures, driven) in enumerate(arrangements):
        _load_the_foil(loads, number * len(PARTS), frame, condition, pressures)
        _load_the_struts(loads, number * len(PARTS), frame, condition)
        _load_the_drives(loads, number * len(PARTS), frame.feet[:driven], condition)
    statics = Statics(loads)
    found = statics.end_forces, statics.reactions[[strut.nodes[0] for strut in frame.struts]]
    return Forces(*(each.reshape(*each.shape[:2], -1, len(PARTS)) for each in found))


def greatest(forces: Floats) -> Floats:
    """Of any arrangement, with each part acting in its worse sense."""
    return without_rounding(np.abs(forces).sum(axis=-1).max(axis=-1))


def without_rounding(sizes: Floats) -> Floats:
    """Zero for the forces that symmetry cancels, which would otherwise be printed as specks."""
    return np.where(sizes > 1e-9 * sizes.max(), sizes, 0)


def _arrangements(frame: FoilFrame, condition: Condition) -> Iterator[tuple[float, float, float, float]]:
    """Pressures on the port tip, the two halves between the struts and the starboard tip. No mirror images."""
    high, low = condition.heavier, condition.lighter
    middles = [(high, high), (low, low)] if condition.parted_at_strut and frame.between else [(high, low)]
    senses = (1, -1) if condition.tips_reverse else (1,)
    for middle, port, starboard, share in product(middles, senses, senses, (1, condition.tip_share)):
        yield port * share * high, *middle, starboard * share * low


def _load_the_foil(
    loads: LoadCases, first: int, frame: FoilFrame, condition: Condition, pressures: tuple[float, float, float, float]
) -> None:
    reach = (frame.system.span - frame.system.strut_spacing) / 2
    for tip, pressure in zip(frame.tips, pressures[::3], strict=True):
        force = pressure * condition.tip_area * tip.breadth / reach
        line = force / tip.length * _with_centre_at(tip.chords, condition.tip_moment / (condition.tip_area * reach))
        _add_lift(loads, (first + LIFT, first + PITCHING, first + DRAG), tip, line[:-1], line[1:], condition.drag_share)
    for span in frame.between:
        to_port = np.clip(len(span.members) / 2 - np.arange(len(span.members)), 0, 1)
        line = (pressures[1] * to_port + pressures[2] * (1 - to_port)) * 12 * condition.centre_moment / span.length**2
        _add_lift(loads, (first + LIFT, first + PITCHING, first + DRAG), span, line, line, condition.drag_share)


def _with_centre_at(chords: Floats, centre: float) -> Floats:
    """The load at each cut, with a mean of one, of a pressure that varies in a straight line along the span."""
    x = np.linspace(0, 1, len(chords))
    shapes = np.array([chords, chords * x])
    inner, outer = shapes[:, :-1], shapes[:, 1:]
    forces = (inner + outer).mean(axis=1) / 2
    moments = (inner * (2 * x[:-1] + x[1:]) + outer * (x[:-1] + 2 * x[1:])).mean(axis=1) / 6
    return np.asarray(np.linalg.solve([forces, moments], [1, centre]) @ shapes)


def _load_the_struts(loads: LoadCases, first: int, frame: FoilFrame, condition: Condition) -> None:
    """The side force varies in a straight line. If its centre is too deep for a triangle, the rest is at the foot."""
    force, drag = condition.side_force, condition.drag_share
    moment = condition.side_force_moment / frame.system.depth
    at_foot = max(3 * moment - 2 * force, 0)
    force, moment = force - at_foot, moment - at_foot
    cases = (first + SIDE_FORCE, first + YAWING, first + DRAG)
    for strut, foot in zip(frame.struts, frame.feet, strict=True):
        line = np.linspace(4 * force - 6 * moment, 6 * moment - 2 * force, len(strut.nodes)) / strut.length
        _add_lift(loads, cases, strut, line[:-1], line[1:], drag)
        for case, each in zip(cases, _parts(strut, np.array([at_foot]), strut.chords[-1:], 1, drag), strict=True):
            loads.add_node_load(case, foot, each)


def _load_the_drives(loads: LoadCases, first: int, feet: list[int], condition: Condition) -> None:
    loads.add_node_load(first + THRUST, feet, condition.thrust * AFT)
    for part, axis in ((POD_TORQUE, AFT), (SHAFT_TORQUE, UP)):
        loads.add_node_load(first + part, feet, [0, 0, 0, *condition.torque * axis])


def _add_lift(
    loads: LoadCases, cases: tuple[int, int, int], span: Span, inner: Floats, outer: Floats, drag_share: float
) -> None:
    """`inner` and `outer` are the lift on a unit of length at the two ends of each member."""
    sense = np.sign(inner.sum() + outer.sum())
    ends = (
        _parts(span, inner, span.chords[:-1], sense, drag_share),
        _parts(span, outer, span.chords[1:], sense, drag_share),
    )
    for case, start, end in zip(cases, *ends, strict=True):
        loads.add_line_load(case, span.members, start, end)


def _parts(span: Span, lift: Floats, chords: Floats, sense: float, drag_share: float) -> tuple[Floats, Floats, Floats]:
    """Lift as a force, its moment about the span's axis, and its drag."""
    moment = np.outer(lift * span.arm * chords, [0, 0, 0, *span.nose_up])
    return np.outer(lift, span.normal), moment, np.outer(sense * drag_share * lift, AFT)
