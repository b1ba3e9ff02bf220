"""Single places as people name them: typed coordinates, national point numbers and map sheets; and finding a system."""

from .description import Fact, Section, describe
from .numbering import POINT_NUMBER_SYSTEM, map_sheets, point_numbers, read_map_sheet, read_point_number
from .readings import Reading, in_system, read, spelled
from .search import matching, spoken_name

__all__ = [
    "POINT_NUMBER_SYSTEM",
    "Fact",
    "Reading",
    "Section",
    "describe",
    "in_system",
    "map_sheets",
    "matching",
    "point_numbers",
    "read",
    "read_map_sheet",
    "read_point_number",
    "spelled",
    "spoken_name",
]
