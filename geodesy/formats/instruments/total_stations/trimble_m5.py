"""Reading a total station's file in the M5 format of Trimble and Zeiss. `m5` splits it into records.

A programme that sets up a station records its backsights first, then the station, and last the angle Om by which it
turns the circle. All later readings are bearings.
"""

from __future__ import annotations

import math
import re
from pathlib import Path

from ....numerics.arrays import Progress
from .. import m5
from ..raw_lines import decoded
from .builder import FileBuilder
from .fields import AngleUnit, FieldReader, zenith_of_elevation
from .records import NOT_RECORDED, Measurement, PointKind, StationFile, StoredPoint

SIGNATURE = m5.SIGNATURE

# Where the code and the name stand in a point's information block.
_CODE = slice(10, 15)
_NAME = slice(15, None)
_STATION_CODE = "S"
_STATION_PROGRAMMES = re.compile(r"(KN|UN) STAT")  # on a known point, and a free station
_ANGLE_UNITS = {
    "DMS": AngleUnit.PACKED,
    "grd": AngleUnit.GON,
    "gon": AngleUnit.GON,
    "deg": AngleUnit.DEGREES,
    "mil": AngleUnit.MIL,
}


def _length(record: m5.M5Record, *tags: str) -> float:
    """Return the length of the first of the tags that a record has, in metres, or NaN."""
    return next((record.length(tag).metres for tag in tags if tag in record.values), NOT_RECORDED)


def _angle(record: m5.M5Record, tag: str) -> float:
    """Return the angle that has a tag, in degrees, or NaN."""
    if tag not in record.values:
        return NOT_RECORDED
    number, _, unit = record.values[tag].rpartition(" ")
    fields = FieldReader(record.path, _ANGLE_UNITS.get(unit, AngleUnit.DEGREES), record.line_number)
    if unit not in _ANGLE_UNITS:
        raise fields.damaged(f"{tag} {record.values[tag]}")
    return fields.angle(number)


def _zenith(record: m5.M5Record) -> float:
    """Return the zenith angle. V1 is one already, and V2 and V3 count from the horizon."""
    from_horizon = next((tag for tag in ("V2", "V3") if tag in record.values), None)
    return zenith_of_elevation(_angle(record, from_horizon)) if from_horizon else _angle(record, "V1")


class _M5Reader:
    def __init__(self, path: Path) -> None:
        self.builder = FileBuilder(path)
        self._is_setting_up = False
        self._awaits_circle_correction = False
        self._unnamed_backsights = 0
        self._entered_names: set[str] = set()

    def _read_settings(self, record: m5.M5Record) -> None:
        builder = self.builder
        if _STATION_PROGRAMMES.search(record.information):
            builder.occupy(record.line_number, "")
            self._is_setting_up = True
            self._awaits_circle_correction = True
        if "Om" in record.values and self._awaits_circle_correction:
            correction = _angle(record, "Om")
            set_up = builder.set_up
            set_up.measurements = [
                reading._replace(direction=(reading.direction + correction) % 360) for reading in set_up.measurements
            ]
            self._awaits_circle_correction = False

    def _read_station(self, record: m5.M5Record, name: str, coordinates: tuple[float, float, float]) -> None:
        self.builder.set_up.station = name
        self.builder.set_up.orientation = 0.0
        self.builder.place_station(record.line_number, *coordinates)
        self._is_setting_up = False

    def _read_measurement(self, record: m5.M5Record, name: str, code: str) -> None:
        if self._is_setting_up and name in ("", "0") and name not in self._entered_names:
            # The instrument calls every backsight 0 that was given by its azimuth alone.
            self._unnamed_backsights += 1
            name = "0" if self._unnamed_backsights == 1 else f"0 ({self._unnamed_backsights})"
        if self._awaits_circle_correction and not self._is_setting_up:
            # No correction came, so the backsights are on another circle than this shot.
            self.builder.orient(record.line_number, "", azimuth=0.0, circle=0.0)
            self._awaits_circle_correction = False
        measurement = Measurement(
            line_number=record.line_number,
            target=name,
            direction=_angle(record, "Hz"),
            zenith=_zenith(record),
            slope=_length(record, "SD"),
            horizontal=_length(record, "HD"),
            code="" if self._is_setting_up else code,
        )
        # The tag h holds the height difference between the marks, so the two heights are taken out of it again.
        heights = [self.builder.target_height, -self.builder.instrument_height]
        self.builder.measure(measurement, _length(record, "h") + sum(filter(math.isfinite, heights)))

    def _read_point(self, record: m5.M5Record) -> None:
        builder = self.builder
        name = decoded(record.information[_NAME])
        code = decoded(record.information[_CODE])
        coordinates = (
            _length(record, "X", "N", "x", "n"),
            _length(record, "Y", "E", "y", "e"),
            _length(record, "Z", "z"),
        )
        has_position = math.isfinite(coordinates[0] + coordinates[1])
        latest = builder.set_up.measurements[-1:]
        if "Hz" in record.values:
            self._read_measurement(record, name, code)
        elif not has_position:
            builder.pass_over(record.line_number, f"{record.kind} {' '.join(record.values)}")
        elif code == _STATION_CODE and self._is_setting_up:
            self._read_station(record, name, coordinates)
        elif latest and latest[0].target == name and not self._is_setting_up:
            builder.place_target(record.line_number, *coordinates)
            builder.set_up.orientation = 0.0
        else:
            kind = PointKind.ENTERED if self._is_setting_up or not latest else PointKind.COMPUTED
            builder.store(StoredPoint(record.line_number, name, *coordinates, kind, code))
            self._entered_names.add(name)

    def read(self, record: m5.M5Record) -> None:
        """Take one record."""
        if "th" in record.values:
            self.builder.target_height = _length(record, "th")
        if "ih" in record.values:
            self.builder.instrument_height = _length(record, "ih")
        if record.kind.startswith("PI"):
            self._read_point(record)
        elif record.kind in ("TI", "TO"):
            self._read_settings(record)
        else:
            self.builder.pass_over(record.line_number, record.kind)


def read_m5(path: Path, progress: Progress) -> StationFile:
    """Return what an M5 file holds. Raises GeodesyError at a record that is damaged."""
    reader = _M5Reader(path)
    for record in m5.read_records(path, progress):
        reader.read(record)
    return reader.builder.finish("Trimble M5")
