"""A linear three-dimensional frame of straight, prismatic members: statics, natural modes and buckling.

Any consistent units will do. Describe a `Frame`, assemble it as a `Structure`, and ask that for results.
"""

from scantling.mechanics.frame.eigenproblems import Modes, buckling_modes, natural_modes
from scantling.mechanics.frame.influence import Influence, MovingLoad
from scantling.mechanics.frame.loads import LoadCases
from scantling.mechanics.frame.model import EVERY_FREEDOM, Frame, Freedom, Material, Section
from scantling.mechanics.frame.statics import Statics
from scantling.mechanics.frame.structure import Mechanism, Structure

__all__ = [
    "EVERY_FREEDOM",
    "Frame",
    "Freedom",
    "Influence",
    "LoadCases",
    "Material",
    "Mechanism",
    "Modes",
    "MovingLoad",
    "Section",
    "Statics",
    "Structure",
    "buckling_modes",
    "natural_modes",
]
