"""A wedge that enters water: its virtual mass, and the area that it displaces."""

from dataclasses import dataclass

import numpy as np

from scantling.mechanics.registry import Floats


@dataclass(frozen=True)
class VirtualMass:
    """Wagner and Sydow's mass, with an empirical form under `low_deadrise`.

    `low_terms` are that form's constant, linear and square terms, for a deadrise in radians.
    """

    low_deadrise: float
    low_terms: tuple[float, float, float]
    least_deadrise: float

    def coefficient(self, deadrise: Floats, tangent: Floats) -> Floats:
        """k in m = k rho (pi / 2) immersion^2, for both sides together. `tangent` is that of the deadrise."""
        constant, linear, square = self.low_terms
        low = (constant + deadrise * (linear + deadrise * square)) * (np.pi / 2) / tangent
        return np.where(deadrise < self.low_deadrise, low, (np.pi / 2 / deadrise - 1) ** 2)


def displaced(at_keel: Floats, at_chine: Floats, half_beam: Floats, rise: Floats) -> tuple[Floats, Floats, Floats]:
    """One side's area under water, and its first moments about the centreline and the keel. The side is a wall.

    `at_keel` and `at_chine` are the depths of the bottom there, and `rise` is the tangent of the deadrise.
    """
    inner, outer = np.maximum(at_keel, 0), np.maximum(at_chine, 0)
    both = inner + outer
    width = half_beam * both / (np.abs(at_keel) + np.abs(at_chine) + 1e-300)
    area = width * both / 2
    outward = area * (half_beam - width) * (at_keel < 0) + width * width * (both + outer) / 6
    return area, outward, outward * rise + width * (both * both - inner * outer) / 6
