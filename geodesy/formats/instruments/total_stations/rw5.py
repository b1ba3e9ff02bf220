"""Reading the RW5 format of Carlson and TDS.

A record is a type and fields that are parted by commas. Each field starts with a tag of two characters, and two
hyphens start a comment or a point's code:

    SS,OPK1,FP101,AR35.0032,ZE89.3015,SD92.460,--MH
"""

from __future__ import annotations

import math
import re
from collections import defaultdict
from pathlib import Path

from ....numerics.arrays import Progress
from ..raw_lines import decoded, raw_lines
from .builder import FileBuilder
from .fields import FOOT, US_SURVEY_FOOT, AngleUnit, FieldReader, zenith_of_elevation
from .records import NOT_RECORDED, Measurement, PointKind, StationFile, StoredPoint

SIGNATURE = re.compile(r"(--)?(JB,NM|MO,AD[01],UN)|OC,OP[^,]*,N ")

_METRES_PER_UNIT = {"0": FOOT, "1": 1.0, "2": US_SURVEY_FOOT}
_ANGLE_UNITS = {"0": AngleUnit.PACKED, "1": AngleUnit.GON}
# Shots; back and fore sights, direct and reversed; and TDS's repeated back and fore sights.
_MEASUREMENTS = ("SS", "TR", "OB", "BD", "BR", "FD", "FR", "RB", "RF")
_GNSS_RECORDS = ("GPS", "BP", "EP")
# Comments that are read as records. Any other may repeat a record, as the means of a round do.
_RECORDS_IN_COMMENTS = ("--MO,", "--GS,")

_Tags = defaultdict[str, str]
"""The fields of a record by their tags. A field that is absent is empty."""


class _Rw5Reader:
    def __init__(self, path: Path) -> None:
        self.builder = FileBuilder(path)
        self.fields = FieldReader(path, AngleUnit.PACKED)
        self.states_units = False
        self._azimuth_of_zero = 0.0
        self._measured_names: set[str] = set()
        self._previous_kind = ""
        # The heights of instrument and target from before an LS record, until another record follows it.
        self._heights_before: tuple[float, float] | None = None

    def _read_modes(self, tags: _Tags) -> None:
        angle_unit = tags["AU"] or "0"
        if tags["UN"] not in _METRES_PER_UNIT or angle_unit not in _ANGLE_UNITS:
            raise self.fields.damaged(f"UN{tags['UN']},AU{angle_unit}")
        self.fields.metres_per_unit = _METRES_PER_UNIT[tags["UN"]]
        self.fields.angle_unit = _ANGLE_UNITS[angle_unit]
        self._azimuth_of_zero = 180.0 if tags["AD"] == "1" else 0.0
        self.states_units = True
        if self.fields.number(tags["EO"] or "0"):
            self.builder.pass_over(self.fields.line_number, f"EO{tags['EO']}")

    def _read_heights(self, tags: _Tags) -> None:
        if tags["HI"]:
            self.builder.instrument_height = self.fields.length(tags["HI"])
        if tags["HR"]:
            self.builder.target_height = self.fields.length(tags["HR"])

    def _coordinates(self, tags: _Tags) -> tuple[float, float, float]:
        """Return north, east and height."""
        return self.fields.length(tags["N "]), self.fields.length(tags["E "]), self.fields.length(tags["EL"])

    def _stay_at(self, tags: _Tags) -> None:
        """Start a set-up if a record names another station than the current one."""
        station = decoded(tags["OP"])
        if station and station != self.builder.set_up.station:
            self.builder.occupy(self.fields.line_number, station)

    def _circle_reading(self, tags: _Tags) -> float:
        """Return the clockwise reading of the circle; NaN if the record has none, nor an azimuth that gives one."""
        if tags["AR"]:
            return self.fields.angle(tags["AR"])
        if tags["AL"]:
            return -self.fields.angle(tags["AL"]) % 360
        azimuth = self.fields.angle(tags["AZ"]) + self._azimuth_of_zero
        return (azimuth - self.builder.set_up.orientation) % 360

    def _read_measurement(self, kind: str, tags: _Tags, code: str) -> None:
        fields = self.fields
        self._stay_at(tags)
        self._read_heights(tags)
        direction = self._circle_reading(tags)
        # A comma in a point's name shifts the collector's fields, and the zenith angle then comes out negative.
        if math.isnan(direction) or tags["ZE"].startswith("-"):
            self.builder.pass_over(fields.line_number, kind)
            return
        measurement = Measurement(
            line_number=fields.line_number,
            target=decoded(tags["FP"] or tags["BP"]),
            direction=direction,
            zenith=fields.angle(tags["ZE"]) if tags["ZE"] else zenith_of_elevation(fields.angle(tags["VA"])),
            slope=fields.length(tags["SD"]),
            horizontal=NOT_RECORDED if tags["SD"] else fields.length(tags["HD"]),
            code=code,
        )
        self.builder.measure(measurement, height_difference=fields.length(tags["CE"]))
        self._measured_names.add(measurement.target)

    def _read_record(self, kind: str, tags: _Tags, code: str) -> None:
        builder = self.builder
        line_number = self.fields.line_number
        if kind == "MO":
            self._read_modes(tags)
        elif kind == "LS":
            self._read_heights(tags)
        elif kind == "OC":
            builder.occupy(line_number, decoded(tags["OP"]))
            builder.place_station(line_number, *self._coordinates(tags), code)
        elif kind == "BK":
            self._stay_at(tags)
            azimuth = (self.fields.angle(tags["BS"]) + self._azimuth_of_zero) % 360
            builder.orient(line_number, decoded(tags["BP"]), azimuth, self.fields.angle(tags["BC"]))
        elif kind in ("SP", "GS"):
            name = decoded(tags["PN"])
            is_computed = name in self._measured_names or (kind == "SP" and self._previous_kind in _MEASUREMENTS)
            point_kind = PointKind.COMPUTED if is_computed else PointKind.ENTERED
            builder.store(StoredPoint(line_number, name, *self._coordinates(tags), point_kind, code))
        elif kind in _MEASUREMENTS:
            self._read_measurement(kind, tags, code)
        elif kind != "JB":
            builder.pass_over(line_number, decoded(kind))

    def read(self, line_number: int, line: str) -> None:
        """Take one line."""
        self.fields.line_number = line_number
        if line.startswith(_RECORDS_IN_COMMENTS):
            line = line.removeprefix("--")
        if line.startswith("--"):
            return
        record, _, code = line.partition(",--")
        kind, *tagged = record.split(",")
        builder = self.builder
        if kind in _GNSS_RECORDS and self._heights_before is not None:
            # The LS record before it gave the height of an antenna, and not that of the prism.
            builder.instrument_height, builder.target_height = self._heights_before
        self._heights_before = (builder.instrument_height, builder.target_height) if kind == "LS" else None
        self._read_record(kind, defaultdict(str, {field[:2]: field[2:].strip() for field in tagged}), decoded(code))
        self._previous_kind = kind


def read_rw5(path: Path, progress: Progress) -> StationFile:
    """Return what an RW5 file holds. Raises GeodesyError at a record that is damaged."""
    reader = _Rw5Reader(path)
    for line_number, line in raw_lines(path, progress):
        reader.read(line_number, line)
    if not reader.states_units:
        reader.builder.warn_of_assumed_units()
    return reader.builder.finish("RW5")
