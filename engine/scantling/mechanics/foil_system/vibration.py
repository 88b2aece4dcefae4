"""A foil system's natural modes, and its response to a blow at the tip."""

from functools import lru_cache

import numpy as np

from scantling.mechanics.foil_system.loads import Forces, without_rounding
from scantling.mechanics.foil_system.model import AFT, FoilFrame
from scantling.mechanics.frame import Freedom, LoadCases, Modes, Statics, natural_modes
from scantling.mechanics.registry import Floats

# What a mirror in the centreplane does to each of a node's six displacements.
_MIRROR = np.array([1, -1, 1, -1, 1, -1])
# A mode with more cycles than this within the pulse follows it statically.
_MAX_CYCLES = 10
_STEPS_IN_PULSE, _MAX_STEPS = 100, 6000


@lru_cache(maxsize=16)
def modes_of(frame: FoilFrame, immersed: bool) -> Modes:
    """Every mode, wholly in water or wholly in air."""
    return natural_modes(frame.structure, frame.structure.size, immersed)


def frequencies_by_kind(frame: FoilFrame) -> dict[str, float]:
    """In water. The lowest mode is always one of these.

    Of the modes that move mostly across the flow, sway and rocking are the first two in which the sides move
    oppositely, and flapping is the first in which they move alike. Twisting and surging move mostly fore and aft.
    """
    frequencies, shapes = modes_of(frame, True)
    spans = frame.tips[0].nodes, frame.tips[1].nodes, frame.struts[0].nodes, frame.struts[-1].nodes
    alike = sum((shapes[:, one] * _MIRROR * shapes[:, other]).sum(axis=(1, 2)) for one, other in (spans[:2], spans[2:]))
    movement = (shapes[:, :, :3] ** 2).sum(axis=1)
    lengthwise, symmetric = 2 * movement[:, Freedom.X] > movement.sum(axis=1), np.asarray(alike) > 0
    sway, rocking = frequencies[~lengthwise & ~symmetric][:2]
    kinds = {
        "flapping": ~lengthwise & symmetric,
        "twisting": lengthwise & ~symmetric,
        "surging": lengthwise & symmetric,
    }
    firsts = {kind: frequencies[chosen].min(initial=frequencies[-1]) for kind, chosen in kinds.items()}
    return {"sway": sway, "rocking": rocking} | firsts


@lru_cache(maxsize=16)
def blow_at_tip(frame: FoilFrame, duration: float, damping: float) -> tuple[Forces, Forces]:
    """The size of each force under a unit load aft at the port tip, and its peak under a half-sine pulse of that load.

    Each mode adds its departure from its static share, so that the stiff modes need not be summed.
    """
    structure, tip = frame.structure, frame.tips[0].nodes[-1]
    loads = LoadCases(structure)
    loads.add_node_load(0, tip, AFT)
    static = Statics(loads).end_forces
    frequencies, shapes = modes_of(frame, True)
    count = max(int((frequencies * duration < _MAX_CYCLES).sum()), 1)
    circular, shapes = 2 * np.pi * frequencies[:count], shapes[:count]
    elements = structure.elements
    own = elements.ends_in_own_axes(shapes.reshape(count, -1).T) * shapes[:, tip, Freedom.X]
    modal = elements.stiffness @ own / circular**2 - elements.mass() @ own
    # Modes beat against each other, so the peak may come some cycles of the slowest after the blow.
    end = duration + 3 / frequencies[0]
    times = np.linspace(0, end, min(round(_STEPS_IN_PULSE * end / duration), _MAX_STEPS))
    pulse = np.where(times < duration, np.sin(np.pi * times / duration), 0)
    response = sum(_under_a_sine(circular, damping, np.pi / duration, times - start) for start in (0, duration))
    shares = np.concatenate([static, modal], axis=2), np.vstack([pulse, response - pulse])
    return _sizes(frame, static, np.ones((1, 1))), _sizes(frame, *shares)


def _under_a_sine(circular: Floats, damping: float, forcing: float, times: Floats) -> Floats:
    """Duhamel's integral for each mode, over its static response, under a sine that starts at time zero."""
    # A trace of damping spares exact resonance a case of its own.
    root = (circular * complex(-max(damping, 1e-7), np.sqrt(1 - damping**2)))[:, None]
    t = np.maximum(times, 0)
    integral = forcing * (np.exp(root * t) - np.cos(forcing * t)) - root * np.sin(forcing * t)
    return np.asarray((integral / (root**2 + forcing**2)).imag * np.abs(root) ** 2 / root.imag)


def _sizes(frame: FoilFrame, end_forces: Floats, histories: Floats) -> Forces:
    roots = np.array([strut.members[0] for strut in frame.struts])
    to_hull = frame.structure.elements.axes[roots].mT[:, None]
    reactions = (to_hull @ end_forces[roots, :6].reshape(len(roots), 2, 3, -1)).reshape(len(roots), 6, -1)
    return Forces(*(without_rounding(np.abs(each @ histories).max(axis=-1)) for each in (end_forces, reactions)))
