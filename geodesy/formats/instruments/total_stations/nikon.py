"""Reading Nikon's RAW format, which Ruide, Spectra and Trimble's M3 write too.

Fields are parted by commas, and the first is the record's type. Comments state the units:

    CO,Angle Units: DDDMMSS
    ST,K1,,K2,,1.512,12.3144,12.3144
    SS,101,1.500,92.460,47.3216,89.3015,10:15:02,MH
"""

from __future__ import annotations

import re
from pathlib import Path

from ....messages import tr
from ....numerics.arrays import Progress
from ..raw_lines import decoded, raw_lines
from . import polar
from .builder import FileBuilder
from .fields import FOOT, US_SURVEY_FOOT, AngleUnit, FieldReader, zenith_of_elevation
from .records import Measurement, PointKind, StationFile, StoredPoint

SIGNATURE = re.compile(r"CO,(Nikon RAW|Dist Units:|Angle Units:)|ST,[^,]+,,[^,]*,,(-?[0-9]+\.[0-9]+,?){3}$")

# By a word in the comment that states the unit, in lower case. The first word that is found counts.
_METRES_PER_UNIT = {"met": 1.0, "us": US_SURVEY_FOOT, "f": FOOT}
_ANGLE_UNITS = {"mmss": AngleUnit.PACKED, "gon": AngleUnit.GON, "deg": AngleUnit.DEGREES, "mil": AngleUnit.MIL}
_POINT_KINDS = {
    "MP": PointKind.ENTERED,
    "UP": PointKind.ENTERED,
    "MC": PointKind.COMPUTED,
    "CC": PointKind.COMPUTED,
    "RE": PointKind.COMPUTED,
}
# For each type of measurement, the field that holds the target's height. A control point and a staked point have a
# second name before it.
_HEIGHT_FIELDS = {"F1": 2, "F2": 2, "SS": 2, "CP": 3, "SO": 3}
_TIME = re.compile(r"\s*[0-9]{1,2}:[0-9]{2}:[0-9]{2}\s*")


class _NikonReader:
    def __init__(self, path: Path) -> None:
        self.builder = FileBuilder(path)
        self.fields = FieldReader(path, AngleUnit.PACKED)
        self.states_units = False
        self._is_east_first = False
        self._counts_from_horizon = False
        self._azimuth_of_zero = 0.0
        self._circle_setting = ""
        self._is_resecting = False
        self._first_backsight_reading: Measurement | None = None
        self._is_before_first_shot = False

    def _read_comment(self, comment: str) -> None:
        setting, _, value = (part.strip() for part in comment.lower().partition(":"))
        if setting == "dist units":
            word = self._first_word(value, list(_METRES_PER_UNIT))
            self.fields.metres_per_unit = _METRES_PER_UNIT[word]
        elif setting == "angle units":
            self.fields.angle_unit = _ANGLE_UNITS[self._first_word(value, list(_ANGLE_UNITS))]
            self.states_units = True
        elif setting == "coord order":
            self._is_east_first = value.startswith(("e", "y"))
        elif setting in ("zero va", "va"):
            self._counts_from_horizon = not value.startswith("zenith")
        elif setting == "zero azimuth":
            self._azimuth_of_zero = 180.0 if value.startswith("south") else 0.0
        elif setting == "ha raw data":
            self._circle_setting = value
        elif setting.startswith("start of resection"):
            self._is_resecting = True

    def _first_word(self, value: str, words: list[str]) -> str:
        """Return the first of `words` that a unit's name holds. Raises GeodesyError for a unit that is not read."""
        word = next((word for word in words if word in value), None)
        if word is None or "6000" in value:  # mils of 6,000 to the turn
            raise self.fields.damaged(value)
        return word

    def _read_station(self, cells: list[str]) -> None:
        _, station, _, backsight, _, height, *angles = cells[:8]
        line_number = self.fields.line_number
        self.builder.occupy(line_number, decoded(station))
        self.builder.instrument_height = self.fields.length(height)
        azimuth, circle = map(self.fields.angle, angles)
        self.builder.orient(line_number, decoded(backsight), (azimuth + self._azimuth_of_zero) % 360, circle)
        self._is_resecting = False
        self._first_backsight_reading = None
        # A circle that is zeroed on the backsight is not set again after the opening readings.
        self._is_before_first_shot = "zero" not in self._circle_setting
        self._check_circle(azimuth, circle)

    def _check_circle(self, azimuth: float, circle: float) -> None:
        """Warn if a station's circle reading on its backsight is not what the file's header promises."""
        promised = 0.0 if "zero" in self._circle_setting else azimuth
        if self._circle_setting and polar.turn(circle - promised) > polar.SAME_ANGLE:
            text = tr(
                "the circle reading of the backsight at line {line} contradicts “HA Raw data” in the header, so the "
                "shots of that station may be turned. Compare one with the instrument's coordinates.",
                line=self.fields.line_number,
            )
            self.builder.warn(text)

    def _on_the_set_circle(self, measurement: Measurement) -> Measurement:
        """Return a reading of the backsight as it would have been after the circle was set.

        The instrument records the station's opening readings of the backsight from before it sets the circle.
        """
        backsight = self.builder.set_up.backsight
        if backsight is None or measurement.target != backsight.name:
            self._is_before_first_shot = False
        if backsight is None or not self._is_before_first_shot:
            return measurement
        self._first_backsight_reading = self._first_backsight_reading or measurement
        first_reading = polar.direction_in_face_left(self._first_backsight_reading)
        shift = backsight.circle - first_reading
        is_on_old_circle = polar.turn(polar.direction_in_face_left(measurement) - first_reading) < polar.SAME_ANGLE
        if is_on_old_circle and polar.turn(shift) > polar.SAME_ANGLE:
            return measurement._replace(direction=(measurement.direction + shift) % 360)
        return measurement

    def _read_measurement(self, cells: list[str]) -> None:
        kind = cells[0]
        height, slope, circle, vertical, *rest = cells[_HEIGHT_FIELDS[kind] :]
        if rest and (not rest[0] or _TIME.fullmatch(rest[0])):
            del rest[0]
        zenith = self.fields.angle(vertical)
        measurement = Measurement(
            line_number=self.fields.line_number,
            target=decoded(cells[1]),
            direction=self.fields.angle(circle),
            zenith=zenith_of_elevation(zenith) if self._counts_from_horizon else zenith,
            slope=self.fields.length(slope),
            code=decoded(",".join(rest)),
        )
        if kind in ("F1", "F2"):
            measurement = self._on_the_set_circle(measurement)
        else:
            self._is_before_first_shot = False
        self.builder.target_height = self.fields.length(height)
        self.builder.measure(measurement)

    def _read_point(self, cells: list[str]) -> None:
        kind, name, _, *coordinates = cells[:6]
        first, second, height = map(self.fields.length, coordinates)
        north, east = (second, first) if self._is_east_first else (first, second)
        code = decoded(",".join(cells[6:]))
        point = StoredPoint(self.fields.line_number, decoded(name), north, east, height, _POINT_KINDS[kind], code)
        self.builder.store(point)

    def read(self, line_number: int, line: str) -> None:
        """Take one record."""
        self.fields.line_number = line_number
        cells = line.split(",")
        kind = cells[0]
        # A resection's readings come before the record of their station, and are on a circle that is then reset.
        is_resection_reading = self._is_resecting and kind in ("F1", "F2")
        if kind == "CO":
            self._read_comment(line[3:])
        elif kind == "ST":
            self._read_station(self._with_at_least(8, cells))
        elif kind in _POINT_KINDS:
            self._read_point(self._with_at_least(6, cells))
        elif kind in _HEIGHT_FIELDS and not is_resection_reading:
            self._read_measurement(self._with_at_least(_HEIGHT_FIELDS[kind] + 4, cells))
        elif not kind.startswith("*"):  # an asterisk marks a record that was replaced
            self.builder.pass_over(line_number, decoded(kind))

    def _with_at_least(self, count: int, cells: list[str]) -> list[str]:
        """Return the cells of a record. Raises GeodesyError if there are fewer than `count`."""
        if len(cells) < count:
            raise self.fields.damaged(",".join(cells))
        return cells


def read_nikon(path: Path, progress: Progress) -> StationFile:
    """Return what a RAW file holds. Raises GeodesyError at a record that is damaged."""
    reader = _NikonReader(path)
    for line_number, line in raw_lines(path, progress):
        reader.read(line_number, line)
    if not reader.states_units:
        reader.builder.warn_of_assumed_units()
    return reader.builder.finish("Nikon RAW")
