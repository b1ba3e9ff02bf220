"""Opening an input as a total station's file, if its content shows that it is one."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ... import geodesy
from ...geodesy.messages import refusal
from ..base.log import Log
from .origins import Input, unpack_member

if TYPE_CHECKING:
    from ...geodesy.formats.instruments import StationFile


def read_station_input(log: Log, origin: Input) -> StationFile | None:
    """Return what an input holds, or None if it is no total station's file.

    Raises GeodesyError if it is damaged, or if it has the suffix of an instrument's file but none of its records.
    """
    if origin.path is None or not origin.path.is_file():
        return None
    path = unpack_member(origin, log.check_cancel) if origin.member else origin.path
    file = geodesy.formats.instruments.read_station_file(path, log.check_cancel)
    promised_format = geodesy.formats.other_formats.instrument_format_by_suffix(path.name)
    if file is None and promised_format and not geodesy.formats.instruments.is_level_file(path):
        raise refusal(
            "{file} is named like a {format} file, but it is empty or does not start like one. "
            "Export the whole job from the instrument again, as raw data.",
            file=origin.title,
            format=promised_format,
        )
    return file
