"""Properties of a list of weights."""

import numpy as np

from scantling.mechanics.registry import Floats, method


@method(results={"least": "m", "greatest": "m"}, lists={"lightest": "N", "heaviest": "N", "positions": "m"})
def centre_limits(lightest: Floats, heaviest: Floats, positions: Floats) -> dict[str, float]:
    """The extreme centres of gravity when each weight may lie anywhere between two values.

    An extreme has every weight on one side of some point full and the rest light, so only those mixtures are tried.
    """
    centres = []
    for order in (np.argsort(positions), np.argsort(-positions)):
        added = np.append(0.0, (heaviest - lightest)[order])
        weights = lightest.sum() + np.cumsum(added)
        moments = lightest @ positions + np.cumsum(added * np.append(0.0, positions[order]))
        centres += list(moments[weights > 0] / weights[weights > 0])
    return {"least": min(centres), "greatest": max(centres)}
