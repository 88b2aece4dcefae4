"""What an upward load adds to the effects of two downward ones, as all three move along a beam of equal spans.

An upward load relieves the span that it stands in, and adds to the sagging and the shear of the next.
"""

import numpy as np

from scantling.mechanics.equal_spans import EqualSpans, cases_by_beam
from scantling.mechanics.registry import Floats, function

_TRAIN = {"first": "N", "second": "N", "gap": "m", "uplift": "N", "reach": "m", "span": "m", "spans": "", "fixed": ""}
# Influence falls to 0.27 of itself with each span, so more spans than these change nothing that is printed.
_MAX_SPANS = 5
# Places of the first load in its span. The greatest moment is under it, and the greatest shear has it at a support.
_FOR_MOMENT, _FOR_SHEAR = np.linspace(0.3, 0.7, 17), np.array([0.0, 1.0])
_BLOCK = 2048


def _unit_load_effect(beam: EqualSpans, span: int, section: Floats, place: Floats, shear: bool) -> Floats:
    """At `section` along a span, of a load `place` from that span's start. Shear is that of the nearer end, upward."""
    whole = np.floor(place)
    column, x = (whole + span + 1).clip(0, beam.count + 1).astype(np.intp), place - whole
    near, far = (
        ((cubic[3][column] * x + cubic[2][column]) * x + cubic[1][column]) * x + cubic[0][column]
        for cubic in beam.moments[span : span + 2]
    )
    if shear:
        is_inside = (place >= 0) & (place <= 1)
        return np.asarray(np.where(section == 0, far - near + is_inside * (1 - place), near - far + is_inside * place))
    simple = np.maximum(np.minimum(place * (1 - section), section * (1 - place)), 0)
    return np.asarray(near + (far - near) * section + simple)


def _gain_on(beam: EqualSpans, shear: bool, *columns: Floats) -> Floats:
    first, second, gap, uplift, reach = columns
    sections = (_FOR_SHEAR if shear else _FOR_MOMENT)[:, None]
    without, with_uplift = np.zeros((2, len(first)))
    # The beam is symmetric, so the loads need only face one way.
    for span in range(beam.count):
        own, other, upward = (
            _unit_load_effect(beam, span, sections, sections + offset, shear) for offset in (0, gap, reach)
        )
        downward = first * own + second * other
        without = np.maximum(without, downward.max(axis=0))
        with_uplift = np.maximum(with_uplift, (downward - uplift * upward).max(axis=0))
    return np.asarray(np.maximum(with_uplift - without, 0))


def _gain(shear: bool, *given: Floats) -> Floats:
    first, second, gap, uplift, reach, span, spans, fixed = given
    columns = first, second, gap / span, uplift, reach / span
    gains = np.full(len(first), np.nan)
    for beam, rows in cases_by_beam(np.minimum(spans, _MAX_SPANS), fixed, spans >= 1, _BLOCK):
        gains[rows] = _gain_on(beam, shear, *(column[rows] for column in columns))
    return gains if shear else gains * span


@function("N*m", **_TRAIN)
def sagging_added_by_uplift(*columns: Floats) -> Floats:
    """The rise in the greatest sagging moment. The second load is `gap` from the first, and the uplift `reach`."""
    return _gain(False, *columns)


@function("N", **_TRAIN)
def shear_added_by_uplift(*columns: Floats) -> Floats:
    """The rise in the greatest shear force. The second load is `gap` from the first, and the uplift `reach`."""
    return _gain(True, *columns)
