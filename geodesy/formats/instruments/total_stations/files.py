"""Telling from its content whether a file comes from a total station, and reading it if so."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from ....messages import tr
from ....numerics.arrays import Progress, no_progress
from ..level_files import is_level_file
from ..raw_lines import head_lines
from . import leica, nikon, rw5, sokkia, topcon_gts7, topcon_gts210, trimble_jobxml, trimble_m5
from .records import StationFile

_HEAD_BYTES = 1 << 14
# How a whole file ends: with a line end, ETX or Ctrl-Z, or with the mark that closes a record of its format.
_WHOLE_END = re.compile(rb"[\r\n\x03\x1a>|_][ \x00]*\Z")
_TAIL_BYTES = 256


class _Format(NamedTuple):
    signature: re.Pattern[str]
    """Matches the start of one of the file's first lines."""
    read: Callable[[Path, Progress], StationFile]


_FORMATS = (
    _Format(sokkia.SIGNATURE, sokkia.read_sokkia),
    _Format(leica.SIGNATURE, leica.read_leica),
    _Format(topcon_gts7.SIGNATURE, topcon_gts7.read_gts7),
    _Format(nikon.SIGNATURE, nikon.read_nikon),
    _Format(trimble_m5.SIGNATURE, trimble_m5.read_m5),
    _Format(trimble_jobxml.SIGNATURE, trimble_jobxml.read_jobxml),
    _Format(rw5.SIGNATURE, rw5.read_rw5),
    _Format(topcon_gts210.SIGNATURE, topcon_gts210.read_gts210),
)


def _warn_if_cut_off(path: Path, file: StationFile) -> None:
    """Warn if the file stops on a line of numbers that has no line end, since its last digits may be lost."""
    content = path.read_bytes()
    if _WHOLE_END.search(content[-_TAIL_BYTES:]):
        return
    last_line = len(content.splitlines())
    used_lines = [measurement.line_number for measurement in file.measurements]
    used_lines += [point.line_number for point in file.points]
    if last_line in used_lines:
        text = tr("line {line} has no line end, so it may be cut off. Check its numbers.", line=last_line)
        file.warnings.append(f"{path.name}: {text}")


def read_station_file(path: Path, progress: Progress = no_progress) -> StationFile | None:
    """Return what a total station's file holds, or None if it is any other kind of file.

    Raises GeodesyError, with the line's number, if it is damaged. `progress` is only called with 0, so that the user
    can cancel.
    """
    lines = head_lines(path, _HEAD_BYTES)
    found = next((known for line in lines for known in _FORMATS if known.signature.match(line)), None)
    if found is None or is_level_file(path):  # digital levels write GSI and M5 too
        return None
    file = found.read(path, progress)
    _warn_if_cut_off(path, file)
    return file
