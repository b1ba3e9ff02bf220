"""Readers of what surveyors bring from the field."""

from .level_files import read_level_file
from .level_records import LevelBook, SetUp, Sight

__all__ = ["LevelBook", "SetUp", "Sight", "read_level_file"]
