"""Telling from its content whether a file comes from a digital level, and reading it if so."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from ...numerics.arrays import Progress, no_progress
from . import dini, leica_levels
from .level_records import LevelBook
from .raw_lines import head_lines

# A job may open with a long list of known points, so this much is searched for a staff reading.
_HEAD_BYTES = 1 << 20


def _reader_for(path: Path) -> Callable[[Path, Progress], LevelBook] | None:
    """Return the function that reads a digital level's file, or None if the file has no staff reading."""
    for line in head_lines(path, _HEAD_BYTES):
        if dini.SIGNATURE.search(line):
            return dini.read_dini
        if leica_levels.SIGNATURE.search(line):
            return leica_levels.read_leica_levels
    return None


def is_level_file(path: Path) -> bool:
    """Return whether a file comes from a digital level."""
    return _reader_for(path) is not None


def read_level_file(path: Path, progress: Progress = no_progress) -> LevelBook | None:
    """Return the lines of a digital level's file, or None if it is any other kind of file.

    Raises GeodesyError, with the line's number, if it is damaged or cut off. `progress` is only called with 0, so that
    the user can cancel.
    """
    read = _reader_for(path)
    return read(path, progress) if read else None
