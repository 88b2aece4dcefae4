"""The closed forms against a long beam from the frame solver, which they do not use."""

from itertools import pairwise

import numpy as np
import pytest

from scantling.mechanics import endless_beam
from scantling.mechanics.frame import Frame, Freedom, LoadCases, Material, Section, Statics, Structure

SPANS = 24
MIDDLE = SPANS // 2


def solve(per_span, loads, spring=1e12):
    """Support reactions and nodal sagging moments of a beam of unit spans and unit rigidity under nodal loads."""
    frame, x = Frame(), np.arange(SPANS * per_span + 1) / per_span
    for start, end in pairwise(frame.add_node(each, 0, 0) for each in x[::per_span]):
        frame.add_member(start, end, Section(1, 1, 1, 1), Material(1, 1))
    for node in range(SPANS + 1):
        frame.hold(node, (Freedom.X, Freedom.Y, Freedom.RX))
        frame.add_spring(node, Freedom.Z, spring)
    unit_loads, spans = LoadCases(Structure(frame), len(x)), np.minimum(x // 1, SPANS - 1)
    unit_loads.add_point_load(range(len(x)), spans, x - spans, (0, 0, -1))
    reactions = Statics(unit_loads).reactions[:, Freedom.Z] @ loads
    net = -loads.astype(float)
    net[::per_span] += reactions
    return reactions, np.maximum(x[:, None] - x, 0) @ net


def unit_load(per_span, position):
    return (np.arange(SPANS * per_span + 1) == round((MIDDLE + position) * per_span)).astype(float)


@pytest.mark.parametrize("distance", [0, 0.25, 0.75, 1, 1.5, 2.25, -3.5])
def test_support_reaction(distance):
    reactions, _ = solve(4, unit_load(4, distance))
    assert endless_beam.support_reaction(np.array(distance)) == pytest.approx(reactions[MIDDLE], abs=1e-6)


@pytest.mark.parametrize(("width", "distance"), [(0.18, 0), (0.5, 1), (2.6, 0), (5.3, 1)])
def test_a_patch_is_the_mean_of_its_points(width, distance):
    points = distance + width * ((np.arange(20000) + 0.5) / 20000 - 0.5)
    mean = endless_beam.support_reaction(points).mean()
    assert endless_beam.patch_reaction(np.array(width), np.array(distance)) == pytest.approx(mean, abs=1e-7)


@pytest.mark.parametrize("flexibility", [0.0042, 0.33, 3.0])
def test_elastic_supports(flexibility):
    reactions, _ = solve(2, unit_load(2, 0), 1 / flexibility)
    on_springs, on_rigid = (solve(2, unit_load(2, 0.5), k)[1][2 * MIDDLE + 1] for k in (1 / flexibility, 1e12))
    argument = np.array([flexibility])
    assert endless_beam.elastic_support_reaction(argument) == pytest.approx(reactions[MIDDLE], abs=2e-4)
    assert endless_beam.elastic_support_moment(argument) == pytest.approx(on_springs - on_rigid, abs=2e-4)


@pytest.mark.parametrize(
    ("width", "spacing"), [(0.2, 0.4), (0.1, 0.55), (0.4, 0.45), (0.6, 0.3), (0.9, 0.9), (1.0, 0.85)]
)
def test_two_patches_against_a_search_of_every_position(width, spacing):
    per_span = 40
    x = np.arange(SPANS * per_span + 1) / per_span - MIDDLE

    def patch(centre):
        return np.clip((width / 2 - np.abs(x - centre)) * per_span + 0.5, 0, 1) / (width * per_span)

    pairs = [patch(centre) + patch(centre + spacing) for centre in np.arange(-1, 1.01, 1 / per_span)]
    loads = np.array([patch(0.5), *pairs]).T
    span = (x >= 0) & (x <= 1)
    inside = x[span]
    simple = (np.minimum.outer(inside, inside) * (1 - np.maximum.outer(inside, inside))) @ loads[span]
    continuous = solve(per_span, loads)[1][span]
    for function, moments in (
        (endless_beam.two_patch_ratio_simple, simple),
        (endless_beam.two_patch_ratio_continuous, continuous),
    ):
        searched = moments[:, 1:].max() / moments[:, 0].max()
        computed = function(np.array([width]), np.array([spacing]))[0]
        assert max(1, computed) == pytest.approx(max(1, searched), rel=2e-3)
