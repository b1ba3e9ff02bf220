"""Reading a total station's file in Leica's GSI-8 or GSI-16 format. `gsi` splits it into blocks and words."""

from __future__ import annotations

import math
import re
from pathlib import Path

from ....messages import tr
from ....numerics.arrays import Progress
from .. import gsi
from . import polar
from .builder import FileBuilder
from .fields import AngleUnit, FieldReader
from .records import NOT_RECORDED, Measurement, PointKind, StationFile, StoredPoint

SIGNATURE = re.compile(r"\*?[14]1[0-9.]{4}[+-].{8}(.{8})? [0-9]{2}[0-9.]{4}[+-]")

# The indices of the words.
_CIRCLE = "21"
_ZENITH = "22"
_CIRCLE_CORRECTION = "25"  # what a free station's programme has added to the circle
_SLOPE = "31"
_HORIZONTAL = "32"
_HEIGHT_DIFFERENCE = "33"
_CODED_STATION = "42"
_CODED_INSTRUMENT_HEIGHT = "43"
_REMARK = "71"
_TARGET_COORDINATES = ("82", "81", "83")  # north, east and height
_STATION_COORDINATES = ("85", "84", "86")
_TARGET_HEIGHT = "87"
_INSTRUMENT_HEIGHT = "88"

# By a common habit, a block with one of these codes starts a station.
_STATION_CODES = ("2", "21")
# By the character that gives a word's unit: that unit, and how many of the word's digits are decimals.
_ANGLE_UNITS = {
    "2": (AngleUnit.GON, 5),
    "3": (AngleUnit.DEGREES, 5),
    "4": (AngleUnit.PACKED, 5),
    "5": (AngleUnit.MIL, 4),
}


def _angle(block: gsi.GsiBlock, index: str) -> float:
    """Return a word's angle in degrees; NaN if the word is absent or holds dashes."""
    unit, signed_digits = block.unit_and_data(index)
    if not signed_digits or signed_digits.endswith("-"):
        return NOT_RECORDED
    fields = FieldReader(block.path, AngleUnit.DEGREES, block.line_number)
    if unit not in _ANGLE_UNITS:
        raise fields.damaged(block.words[index])
    fields.angle_unit, decimals = _ANGLE_UNITS[unit]
    return fields.angle(f"{signed_digits[:-decimals]}.{signed_digits[-decimals:]}")


def _coordinates(block: gsi.GsiBlock, indices: tuple[str, str, str]) -> tuple[float, float, float]:
    north, east, height = map(block.metres, indices)
    return north, east, height


class _GsiReader:
    def __init__(self, path: Path) -> None:
        self.builder = FileBuilder(path)
        # How many of the latest measurements were recorded without coordinates, since the last station.
        self._unplaced_count = 0

    def _read_codes(self, block: gsi.GsiBlock) -> None:
        code = block.text(gsi.CODE)
        if code not in _STATION_CODES or _CODED_STATION not in block.words:
            self.builder.pass_over(block.line_number, f"{gsi.CODE}: {code}")
            return
        self.builder.occupy(block.line_number, block.text(_CODED_STATION))
        self._unplaced_count = 0
        # The height is typed as text: in millimetres, or in metres with a decimal point.
        fields = FieldReader(block.path, AngleUnit.DEGREES, block.line_number)
        height = block.text(_CODED_INSTRUMENT_HEIGHT)
        self.builder.instrument_height = fields.number(height) / (1 if "." in height else 1000)

    def _take_resection_readings(self, block: gsi.GsiBlock) -> list[Measurement]:
        """Remove the readings that fixed a free station from the set-up before it, and return them on the new circle.

        They come before their station's record, and have no coordinates, as the station was not known yet. That tells
        them from shots only if the shots do have coordinates, or if the station is the same one again.
        """
        earlier = self.builder.set_up
        can_be_told = earlier.computed or earlier.station == block.text(gsi.POINT)
        correction = _angle(block, _CIRCLE_CORRECTION)
        if not (self._unplaced_count and can_be_told and math.isfinite(correction)):
            return []
        readings = earlier.measurements[-self._unplaced_count :]
        del earlier.measurements[-self._unplaced_count :]
        if not earlier.computed:
            earlier.position = None  # the same station is fixed anew, before any shot was taken from it
        return [
            reading._replace(
                direction=(reading.direction + correction) % 360, instrument_height=self.builder.instrument_height
            )
            for reading in readings
        ]

    def _read_station(self, block: gsi.GsiBlock) -> None:
        builder = self.builder
        name = block.text(gsi.POINT)
        is_repeated = builder.set_up.station == name and not self._unplaced_count and not builder.set_up.computed
        if not is_repeated:
            readings = self._take_resection_readings(block)
            builder.occupy(block.line_number, name)
            builder.set_up.measurements += readings
        self._place_station(block)
        self._unplaced_count = 0

    def _place_station(self, block: gsi.GsiBlock) -> None:
        self.builder.place_station(block.line_number, *_coordinates(block, _STATION_COORDINATES))
        if self.builder.set_up.position is not None:
            self.builder.set_up.orientation = 0.0  # an instrument that has coordinates reads its circle as bearings

    def _notice_unrecorded_set_up(self, measurement: Measurement) -> None:
        """Start a new station, or warn, where the instrument's height changes with no record of a station.

        Coordinates would show a move. Without them, the sign of one is a circle that is zeroed on a new backsight.
        """
        set_up = self.builder.set_up
        if set_up.position or set_up.computed or not set_up.measurements:
            return
        if not abs(self.builder.instrument_height - set_up.measurements[-1].instrument_height) > 0:
            return
        if measurement.target == set_up.measurements[0].target:
            return
        if polar.turn(measurement.direction) < polar.SAME_ANGLE:
            self.builder.occupy(measurement.line_number, "")
            text = tr(
                "at line {line} the instrument's height changes and the circle reads zero, so a new station is "
                "assumed. Say which points it and its backsight are in SAME_NAMES.",
                line=measurement.line_number,
            )
        else:
            text = tr(
                "at line {line} the instrument's height changes, but no new station is recorded. If the instrument "
                "was moved, the points from there on are wrong: "
                "name the station in the table of “Import observations”.",
                line=measurement.line_number,
            )
        self.builder.warn(text)

    def _read_measurement(self, block: gsi.GsiBlock) -> None:
        builder = self.builder
        if _STATION_COORDINATES[0] in block.words:  # some instruments repeat their station on every line
            north, east, _ = _coordinates(block, _STATION_COORDINATES)
            position = builder.set_up.position
            if position is not None and position.place != complex(north, east):
                builder.occupy(block.line_number, "")
            self._place_station(block)
        slope = block.metres(_SLOPE)
        measurement = Measurement(
            line_number=block.line_number,
            target=block.text(gsi.POINT),
            direction=_angle(block, _CIRCLE),
            zenith=_angle(block, _ZENITH),
            slope=slope,
            horizontal=NOT_RECORDED if slope > 0 and _ZENITH in block.words else block.metres(_HORIZONTAL),
            code=_code(block),
        )
        self._notice_unrecorded_set_up(measurement)
        builder.measure(measurement, height_difference=block.metres(_HEIGHT_DIFFERENCE))
        north, east, height = _coordinates(block, _TARGET_COORDINATES)
        # Without a distance, an instrument writes zeros or its own position for the target's.
        if math.isfinite(north + east) and (slope > 0 or measurement.horizontal > 0):
            builder.place_target(block.line_number, north, east, height)
            builder.set_up.orientation = 0.0
            self._unplaced_count = 0
        else:
            self._unplaced_count += 1

    def read(self, block: gsi.GsiBlock) -> None:
        """Take one block."""
        builder = self.builder
        words = block.words
        if _TARGET_HEIGHT in words:
            builder.target_height = block.metres(_TARGET_HEIGHT)
        if _INSTRUMENT_HEIGHT in words:
            builder.instrument_height = block.metres(_INSTRUMENT_HEIGHT)
        if gsi.CODE in words:
            self._read_codes(block)
        elif _CIRCLE in words:
            self._read_measurement(block)
        elif _STATION_COORDINATES[0] in words or _INSTRUMENT_HEIGHT in words:
            self._read_station(block)
        elif not words.keys().isdisjoint(_TARGET_COORDINATES):
            # A point that was measured and stored as coordinates has the height of its prism with it.
            kind = PointKind.COMPUTED if _TARGET_HEIGHT in words else PointKind.ENTERED
            coordinates = _coordinates(block, _TARGET_COORDINATES)
            builder.store(StoredPoint(block.line_number, block.text(gsi.POINT), *coordinates, kind, _code(block)))
        else:
            builder.pass_over(block.line_number, " ".join(words))


def _code(block: gsi.GsiBlock) -> str:
    """Return a block's remark, which as a rule is the point's code. One of nothing but zeros or dashes is none."""
    remark = block.text(_REMARK)
    return remark if remark.strip("0-") else ""


def read_leica(path: Path, progress: Progress) -> StationFile:
    """Return what a GSI file holds. Raises GeodesyError at a block that is damaged."""
    reader = _GsiReader(path)
    for block in gsi.read_blocks(path, progress, on_other_block=reader.builder.pass_over):
        reader.read(block)
    return reader.builder.finish("Leica GSI")
