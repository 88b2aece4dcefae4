"""A linear three-dimensional frame of straight, prismatic members: statics, natural modes and buckling.

Any consistent units will do. Describe a `Frame`, assemble it as a `Structure`, and ask that for results.
"""

from scantling.methods.frame.eigenproblems import Modes, buckling_modes, natural_modes
from scantling.methods.frame.influence import Influence, MovingLoad
from scantling.methods.frame.loads import LoadCases
from scantling.methods.frame.model import EVERY_FREEDOM, Frame, Freedom, Material, Section
from scantling.methods.frame.statics import Statics
from scantling.methods.frame.structure import Mechanism, Structure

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
