"""Reading Sokkia's SDR33 and SDR2x formats.

A record starts with two digits for its type and two letters for its origin. Its fields have fixed widths, and may
touch:

    09F1              D1              T1177.3266        89.23500629     193.58737648    TP
"""

from __future__ import annotations

import re
from itertools import accumulate
from pathlib import Path

from ....messages import tr
from ....numerics.arrays import Progress
from ..raw_lines import decoded, raw_lines
from .builder import FileBuilder
from .fields import FOOT, US_SURVEY_FOOT, AngleUnit, FieldReader, zenith_of_elevation
from .records import Measurement, PointKind, StationFile, StoredPoint

SIGNATURE = re.compile(r"00[A-Z]{2}SDR ?[23]")

# The header ends with six options: the units of angles, lengths, pressure and temperature, the order of the axes, and
# the sense of the angles.
_OPTIONS = re.compile(r"([1-4])([1-3])[0-9]{2}([12])[0-9]$")
_ANGLE_UNITS = {"1": AngleUnit.DEGREES, "2": AngleUnit.GON, "3": AngleUnit.MIL, "4": AngleUnit.DEGREES}
_METRES_PER_UNIT = {"1": 1.0, "2": FOOT, "3": US_SURVEY_FOOT}
_CODE_WIDTH = 16
# An instrument's record, unless a long model name has shifted it: the zero of the vertical circle, and then three
# numbers that end with the prism constant.
_INSTRUMENT = re.compile(r".{50}([12])($|(?:\s|-?[0-9]+\.).*)")
# Records that do not bear on the observations: weather, scale factor, job, the head of a set, and notes.
_REMARKS = ("05", "06", "10", "12", "13")
_KEYED_AZIMUTH = "11KI"  # the backsight's record, which follows, repeats it
_AS_OBSERVED = ("F1", "F2", "MD")  # face left, face right, and a mean of several distances
_ENTERED = ("KI", "CO", "XD")  # keyed in, taken from another job, and uploaded
_PADDED_DIGITS = 8  # a numbered point is padded with zeros to this width, or to that of its field


def _is_harmless(line: str) -> bool:
    """Return whether a line can be passed over without a word, because no observation depends on it."""
    is_checksum = line.isdigit()  # it follows the ETX
    return is_checksum or line.startswith((*_REMARKS, _KEYED_AZIMUTH))


class _SdrReader:
    def __init__(self, path: Path) -> None:
        self.builder = FileBuilder(path)
        self.fields = FieldReader(path, AngleUnit.DEGREES)
        self.is_sdr33 = True
        self._is_east_first = False
        self._counts_from_horizon = False
        self._prism_constant = 0.0

    @property
    def _number_width(self) -> int:
        return 16 if self.is_sdr33 else 10

    def _split(self, line: str, name_count: int, number_count: int) -> tuple[list[str], list[str], str]:
        """Return the names, the numbers and the code of a record, which come in that order."""
        name_width = 16 if self.is_sdr33 else 4
        widths = [name_width] * name_count + [self._number_width] * number_count + [_CODE_WIDTH]
        starts = list(accumulate(widths, initial=4))
        *texts, code = [line[start:end] for start, end in zip(starts, starts[1:])]
        names = [decoded(text) for text in texts[:name_count]]
        is_padded = [name.isdigit() and len(name) >= min(_PADDED_DIGITS, name_width) for name in names]
        names = [(name.lstrip("0") or "0") if padded else name for name, padded in zip(names, is_padded)]
        return names, texts[name_count:], decoded(code)

    def _coordinates(self, numbers: list[str]) -> tuple[float, float, float]:
        """Return north, east and height."""
        first, second, height = map(self.fields.length, numbers[:3])
        return (second, first, height) if self._is_east_first else (first, second, height)

    def _read_header(self, line: str) -> None:
        options = _OPTIONS.search(line)
        if options is None:
            raise self.fields.damaged(line)
        angles, lengths, order = options.groups()
        self.is_sdr33 = "SDR2" not in line[:9].replace(" ", "")
        self.fields.angle_unit = _ANGLE_UNITS[angles]
        self.fields.metres_per_unit = _METRES_PER_UNIT[lengths]
        self._is_east_first = order == "2"

    def _read_instrument(self, line: str) -> None:
        match = _INSTRUMENT.fullmatch(line)
        vertical_zero, numbers = match.groups() if match else ("1", "")
        self._counts_from_horizon = vertical_zero == "2"
        # A constant that the instrument has applied is in a note instead, and this field is then zero.
        millimetres = self.fields.number(numbers[2 * self._number_width :].strip() or "0")
        self._prism_constant = millimetres / 1000
        if millimetres:
            text = tr(
                "the prism constant at line {line}, {mm:g} mm, is added to the distances. If the instrument had "
                "applied it already, change it to 0 there.",
                line=self.fields.line_number,
                mm=millimetres,
            )
            self.builder.warn(text)

    def _read_measurement(self, line: str) -> None:
        (station, target), (slope, vertical, circle), code = self._split(line, name_count=2, number_count=3)
        if not circle:  # the line ends before the field
            raise self.fields.damaged(line)
        if station != self.builder.set_up.station:
            self.builder.occupy(self.fields.line_number, station)
        zenith = self.fields.angle(vertical)
        distance = self.fields.length(slope)
        measurement = Measurement(
            line_number=self.fields.line_number,
            target=target,
            direction=self.fields.angle(circle),
            zenith=zenith_of_elevation(zenith) if self._counts_from_horizon else zenith,
            slope=distance + self._prism_constant if distance else distance,
            code=code,
        )
        self.builder.measure(measurement)

    def read(self, line_number: int, line: str) -> None:
        """Take one record."""
        builder = self.builder
        fields = self.fields
        fields.line_number = line_number
        kind = line[:2]
        origin = line[2:4]
        if SIGNATURE.match(line):
            self._read_header(line)
        elif kind == "01":
            self._read_instrument(line)
        elif kind == "02":
            (name,), numbers, code = self._split(line, name_count=1, number_count=4)
            builder.occupy(line_number, name)
            builder.place_station(line_number, *self._coordinates(numbers), code)
            builder.instrument_height = fields.length(numbers[3])
        elif kind == "03":
            _, (height,), _ = self._split(line, name_count=0, number_count=1)
            builder.target_height = fields.length(height)
        elif kind == "07":
            (station, backsight), (azimuth, circle), _ = self._split(line, name_count=2, number_count=2)
            if station != builder.set_up.station:
                builder.occupy(line_number, station)
            builder.orient(line_number, backsight, fields.angle(azimuth), fields.angle(circle))
        elif kind == "08":
            (name,), numbers, code = self._split(line, name_count=1, number_count=3)
            point_kind = PointKind.ENTERED if origin in _ENTERED else PointKind.COMPUTED
            builder.store(StoredPoint(line_number, name, *self._coordinates(numbers), point_kind, code))
        elif kind == "09" and origin in _AS_OBSERVED:
            self._read_measurement(line)
        elif not _is_harmless(line):
            builder.pass_over(line_number, line[:4])


def read_sokkia(path: Path, progress: Progress) -> StationFile:
    """Return what an SDR file holds. Raises GeodesyError at a record that is damaged."""
    reader = _SdrReader(path)
    for line_number, line in raw_lines(path, progress):
        reader.read(line_number, line)
    return reader.builder.finish("Sokkia SDR33" if reader.is_sdr33 else "Sokkia SDR2x")
