"""Opening an input as a total station's file, if its content shows that it is one."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ... import geodesy
from ..base.log import Log
from .origins import Input, unpack_member

if TYPE_CHECKING:
    from ...geodesy.formats.instruments import StationFile


def read_station_input(log: Log, origin: Input) -> StationFile | None:
    """Return what an input holds, or None if it is no total station's file. Raises GeodesyError if it is damaged."""
    if origin.path is None or not origin.path.is_file():
        return None
    path = unpack_member(origin, log.check_cancel) if origin.member else origin.path
    return geodesy.formats.instruments.read_station_file(path, log.check_cancel)
