"""Units and typed numbers. Inside the engine every value is a float in SI base units."""

from scantling.units.display import System, display_unit, format_number, format_quantity
from scantling.units.registry import PLAIN, Dimension, Unit
from scantling.units.spelling import parse_unit
from scantling.units.typed import NumberStyle, parse_quantity, rough_quantity, split_quantity

__all__ = [
    "PLAIN",
    "Dimension",
    "NumberStyle",
    "System",
    "Unit",
    "display_unit",
    "format_number",
    "format_quantity",
    "parse_quantity",
    "parse_unit",
    "rough_quantity",
    "split_quantity",
]
