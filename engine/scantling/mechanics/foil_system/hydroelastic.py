"""Divergence and control reversal by strip theory, as the dynamic pressures at which they set in."""

from typing import NamedTuple

import numpy as np

from scantling.mechanics.foil_system.model import STARBOARD, UP, FoilFrame
from scantling.mechanics.registry import Floats, OutOfRange


class Flap(NamedTuple):
    """Slopes of the lift, and of the nose-up moment about the lift's own line. Its ends are from the centreline."""

    lift_slope: float
    moment_slope: float
    inner_end: float
    outer_end: float


class Strips:
    """Each member is a strip, whose lift follows its own incidence. Each pod has a slender body's upsetting moment."""

    def __init__(self, frame: FoilFrame, foil_slope: float, strut_slope: float, pod_volume: float) -> None:
        structure = frame.structure
        rows = []
        for spans, slope in ((frame.foil, foil_slope), (frame.struts, strut_slope)):
            for span in spans:
                for index in range(len(span.members)):
                    nodes, chord = span.nodes[index : index + 2], span.chords[index : index + 2].mean()
                    turn = _shared(structure.size, nodes, [0, 0, 0, *span.nose_up])
                    lift = _shared(structure.size, nodes, [*span.normal, 0, 0, 0]) + span.arm * chord * turn
                    area = chord * span.breadth / len(span.members)
                    rows.append((turn, lift, slope * area, area, chord))
        for foot in frame.feet:
            for axis in (STARBOARD, UP):
                turn = _shared(structure.size, np.array([foot]), [0, 0, 0, *axis])
                rows.append((turn, turn, 2 * pod_volume, 0, 0))
        turns, lifts, self._stiffness, self._areas, self._chords = map(np.array, zip(*rows, strict=True))
        # The incidence of each strip from a unit moment, and from a unit lift, on each other.
        moved = structure.solve(turns[:, structure.free].T).T
        self._by_moment, self._by_lift = moved @ turns[:, structure.free].T, moved @ lifts[:, structure.free].T
        # The foil's strips come first.
        self._edges = np.concatenate([frame.places[np.c_[s.nodes[:-1], s.nodes[1:]], 1] for s in frame.foil])
        self._upward = np.concatenate([np.full(len(span.members), span.normal[2]) for span in frame.foil])

    def divergence_pressure(self) -> float:
        return _least_pressure(self._by_lift * self._stiffness)

    def reversal_pressure(self, flap: Flap, rolling: bool) -> float:
        """Where the flaps no longer change the foil's lift or, if `rolling`, its moment in roll."""
        inner, outer = np.sort(np.abs(self._edges)).T
        covered = np.clip(np.minimum(outer, flap.outer_end) - np.maximum(inner, flap.inner_end), 0, None)
        if not covered.any():
            raise OutOfRange("the flap lies outside the span of its foil")
        y, rest = self._edges.mean(axis=1), (0, len(self._areas) - len(inner))
        flapped = np.pad(covered / (outer - inner) * (np.sign(y) if rolling else 1), rest) * self._areas
        effect = np.pad(self._upward * (y if rolling else 1), rest)
        lift, moment = flap.lift_slope * flapped, flap.moment_slope * flapped * self._chords
        # The flaps' angle that just cancels the effect of each strip's incidence.
        cancelling = -effect * self._stiffness / (effect @ lift)
        twist = self._by_lift @ lift + self._by_moment @ moment
        return _least_pressure(self._by_lift * self._stiffness + np.outer(twist, cancelling))


def _shared(size: int, nodes: np.ndarray, force: list[float]) -> Floats:
    forces = np.zeros((size // 6, 6))
    forces[nodes] = np.array(force) / len(nodes)
    return forces.ravel()


def _least_pressure(feedback: Floats) -> float:
    """At which some incidence causes itself. A nearly real pair of roots counts, since a small change would part it."""
    roots = np.linalg.eigvals(feedback)
    greatest = roots.real[np.abs(roots.imag) <= 0.05 * roots.real].max(initial=0)
    return float(1 / greatest) if greatest > 0 else np.inf
