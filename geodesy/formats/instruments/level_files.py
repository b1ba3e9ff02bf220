"""Telling from its content whether a file comes from a digital level, and reading it if so."""

from __future__ import annotations

from pathlib import Path

from ...numerics.arrays import Progress, no_progress
from . import dini, leica_levels
from .level_records import LevelBook

# A job may open with a long list of known points, so this much is searched for a staff reading.
_HEAD_BYTES = 1 << 20
_LONGEST_RECORD = 500  # characters that are looked at in each line


def read_level_file(path: Path, progress: Progress = no_progress) -> LevelBook | None:
    """Return the lines of a digital level's file, or None if it is any other kind of file.

    Raises GeodesyError, with the line's number, if it is damaged or cut off. `progress` is only called with 0, so that
    the user can cancel.
    """
    with path.open("rb") as stream:
        head = stream.read(_HEAD_BYTES)
    for raw_line in head.splitlines():
        line = raw_line[:_LONGEST_RECORD].decode("latin-1")
        if dini.SIGNATURE.search(line):
            return dini.read_dini(path, progress)
        if leica_levels.SIGNATURE.search(line):
            return leica_levels.read_leica_levels(path, progress)
    return None
