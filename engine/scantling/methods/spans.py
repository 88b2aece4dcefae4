"""A prismatic beam over supports at any spacing, by the three-moment equation. Loads act down; sagging is positive."""

import numpy as np

from scantling.methods.registry import Floats, OutOfRange

# A load within this share of a span from a section stands on it.
_ON = 1e-9


def in_order(positions: Floats, what: str) -> Floats:
    """Positions sorted, of which there must be two or more, all different."""
    ordered = np.sort(positions)
    if len(ordered) < 2:
        raise OutOfRange(f"at least two {what} are needed")
    if np.diff(ordered).min() <= 1e-6 * np.ptp(ordered):
        raise OutOfRange(f"two {what} have the same position")
    return ordered


class Spans:
    """An influence line has a row for each section or support, and a column for each position of a unit load."""

    def __init__(self, supports: Floats, fixed_ends: bool = False) -> None:
        self.supports = supports.astype(float)
        self.lengths = np.diff(self.supports)
        self.count = len(self.lengths)
        beside = np.diag(self.lengths, 1)
        equations = beside + beside.T + 2 * np.diag(self.beside_supports(self.lengths))
        held = slice(None) if fixed_ends else slice(1, -1)
        # Support moments from the load terms of the three-moment equations.
        self.solution = np.zeros_like(equations)
        self.solution[held, held] = -np.linalg.inv(equations[held, held])
        # The shear in each span, and the reaction at each support, that the support moments cause.
        self.slope = np.diff(np.eye(self.count + 1), axis=0) / self.lengths[:, None]
        self.kink = np.diff(np.pad(self.slope, ((1, 1), (0, 0))), axis=0)
        self.uniform_moments = self.solution @ self.beside_supports(self.lengths**3 / 4)
        self.uniform_reactions = self.kink @ self.uniform_moments + self.beside_supports(self.lengths / 2)

    @staticmethod
    def beside_supports(by_span: Floats) -> Floats:
        """For each support, the sum over the spans that meet there."""
        return np.pad(by_span, (1, 0)) + np.pad(by_span, (0, 1))

    def support_moments(self, loads: Floats) -> Floats:
        x = np.clip(self._along(loads), 0, 1)
        shape = self.lengths[:, None] ** 2 * x * (1 - x)
        return np.asarray(self.solution[:, :-1] @ (shape * (2 - x)) + self.solution[:, 1:] @ (shape * (1 + x)))

    def reactions(self, loads: Floats) -> Floats:
        reach = _ON * self.lengths.min()
        on_beam = (loads >= self.supports[0] - reach) & (loads <= self.supports[-1] + reach)
        levers = np.array([np.interp(loads, self.supports, unit) for unit in np.eye(self.count + 1)])
        return np.asarray(self.kink @ self.support_moments(loads) + levers * on_beam)

    def moments(self, fractions: Floats, loads: Floats) -> Floats:
        """At these fractions of every span, span by span."""
        at, x = fractions[None, :, None], np.clip(self._along(loads), 0, 1)[:, None, :]
        ends = self.support_moments(loads)[:, None, :]
        free = self.lengths[:, None, None] * np.minimum(at * (1 - x), x * (1 - at))
        return np.asarray(free + (1 - at) * ends[:-1] + at * ends[1:]).reshape(-1, len(loads))

    def shears(self, fractions: Floats, loads: Floats, sign: int) -> Floats:
        """Likewise. A load on a section counts on the side that moves the shear toward `sign`."""
        at, x = fractions[None, :, None], self._along(loads)[:, None, :]
        free = np.where((x >= -_ON) & (x <= 1 + _ON), (x > at - sign * _ON) - x, 0)
        return np.asarray(free + (self.slope @ self.support_moments(loads))[:, None, :]).reshape(-1, len(loads))

    def moments_of_uniform(self, fractions: Floats) -> Floats:
        ends = self.uniform_moments[:, None]
        free = self.lengths[:, None] ** 2 * fractions * (1 - fractions) / 2
        return np.asarray(free + (1 - fractions) * ends[:-1] + fractions * ends[1:]).ravel()

    def shears_of_uniform(self, fractions: Floats) -> Floats:
        free = self.lengths[:, None] * (0.5 - fractions)
        return np.asarray(free + (self.slope @ self.uniform_moments)[:, None]).ravel()

    def _along(self, loads: Floats) -> Floats:
        return np.asarray((loads - self.supports[:-1, None]) / self.lengths[:, None])
