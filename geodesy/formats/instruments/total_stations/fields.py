"""Reading the numbers of a raw line in the units that its file has stated."""

from __future__ import annotations

import re
from enum import Enum
from pathlib import Path

from ..raw_lines import damaged
from .records import NOT_RECORDED

FOOT = 0.3048
US_SURVEY_FOOT = 1200 / 3937

_NUMBER = re.compile(r"([-+]?)(?=\.?[0-9])([0-9]{0,12})(?:\.([0-9]{0,20}))?")
# Degrees. A circle may be read a little past a whole turn, or backwards.
_LARGEST_ANGLE = 361


class AngleUnit(Enum):
    """A way of writing angles. The value is the count of a whole turn; `PACKED` is DDD.MMSS."""

    PACKED = 0
    DEGREES = 360
    GON = 400
    MIL = 6400


class FieldReader:
    """Turns fields into metres and degrees. Set `line_number` for each line, and the units when the file states them.

    An empty field gives NaN. Any other field that is no number raises GeodesyError, which names the line.
    """

    def __init__(self, path: Path, angle_unit: AngleUnit, line_number: int = 0) -> None:
        self._path = path
        self.line_number = line_number
        self.angle_unit = angle_unit
        self.metres_per_unit = 1.0

    def damaged(self, field: str) -> Exception:
        """Return the error to raise for a part of the current line that does not fit the format."""
        return damaged(self._path, self.line_number, field)

    def number(self, field: str) -> float:
        """Return a field as it stands, with no unit applied."""
        text = field.strip()
        if not text:
            return NOT_RECORDED
        if not _NUMBER.fullmatch(text):
            raise self.damaged(field)
        return float(text)

    def length(self, field: str) -> float:
        """Return a length or a coordinate, in metres."""
        return self.number(field) * self.metres_per_unit

    def _unpacked(self, field: str) -> float:
        """Return an angle that is written as DDD.MMSS, in degrees."""
        match = _NUMBER.fullmatch(field.strip())
        if match is None:
            return self.number(field)
        sign, degrees, fraction = match.groups("")
        digits = fraction.ljust(4, "0")
        minutes = int(digits[:2])
        seconds = float(f"{digits[2:4]}.{digits[4:]}")
        if minutes >= 60 or seconds > 60:  # some instruments round 59.6″ up to 60″
            raise self.damaged(field)
        size = int(degrees or 0) + minutes / 60 + seconds / 3600
        return -size if sign == "-" else size

    def angle(self, field: str) -> float:
        """Return an angle in degrees, from 0 to 360."""
        if self.angle_unit == AngleUnit.PACKED:
            degrees = self._unpacked(field)
        else:
            degrees = self.number(field) * (360 / self.angle_unit.value)
        if abs(degrees) > _LARGEST_ANGLE:
            raise self.damaged(field)
        return degrees % 360


def zenith_of_elevation(elevation: float) -> float:
    """Return the zenith angle of a vertical angle that counts upwards from the horizon, both in degrees."""
    return (90 - elevation) % 360
