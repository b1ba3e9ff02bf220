"""Readers of what surveyors bring from the field: staff books, and the files of digital levels.

Each gives a `LevelBook`. `m5` and `gsi` split a maker's format into records, whatever instrument wrote it.
"""

from .level_files import read_level_file
from .level_records import LevelBook, SetUp, Sight
from .staff_book import HEAD_ROWS, read_staff_books
from .staff_book_rows import is_staff_book

__all__ = ["HEAD_ROWS", "LevelBook", "SetUp", "Sight", "is_staff_book", "read_level_file", "read_staff_books"]
