"""Readers of what surveyors bring from the field: staff books, and the files of digital levels and total stations.

Levelling is read into a `LevelBook`, and a total station's file into a `StationFile`. `m5` and `gsi` split a maker's
format into records, whatever instrument wrote it.
"""

from .level_files import is_level_file, read_level_file
from .level_records import LevelBook, SetUp, Sight
from .staff_book import HEAD_ROWS, read_staff_books
from .staff_book_rows import is_staff_book
from .total_stations.files import read_station_file
from .total_stations.records import MeasuredSet, Measurement, PointKind, StationFile, StoredPoint
from .total_stations.reused_names import number_reused_shots

__all__ = [
    "HEAD_ROWS",
    "LevelBook",
    "MeasuredSet",
    "Measurement",
    "PointKind",
    "SetUp",
    "Sight",
    "StationFile",
    "StoredPoint",
    "is_level_file",
    "is_staff_book",
    "number_reused_shots",
    "read_level_file",
    "read_staff_books",
    "read_station_file",
]
