"""Looking up one place or one system from what a person types.

typed        splits a line of text into two coordinates
readings     finds the places that those coordinates may mean
numbering    national point numbers and the numbers of map sheets
description  words one place in several systems
search       finds systems by their names and synonyms
"""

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
