"""Reading Topcon's GTS-7 format.

A record is a keyword and fields that are parted by commas. One record names a target, and the next measures it:

    SS      101,1.500,MH
    SD      47.32160,89.30150,92.4600
"""

from __future__ import annotations

import re
from pathlib import Path

from ....numerics.arrays import Progress
from ..raw_lines import decoded, raw_lines
from .builder import FileBuilder
from .fields import FOOT, AngleUnit, FieldReader
from .records import NOT_RECORDED, Measurement, PointKind, StationFile, StoredPoint

SIGNATURE = re.compile(r"GTS-700|UNITS +[MF],[DG]|STN +[^,]+,-?[0-9]+\.[0-9]+(,|$)")

_METRES_PER_UNIT = {"M": 1.0, "F": FOOT}
_ANGLE_UNITS = {"D": AngleUnit.PACKED, "G": AngleUnit.GON}
_TARGETS = ("BS", "FS", "SS")
# For each kind of measurement, how many numbers it has. All start with the circle reading.
_MEASUREMENTS = {"HV": 2, "SD": 3, "HD": 3}
# Records that do not bear on the observations.
_REMARKS = ("GTS-700", "TopSURV", "JOB", "DATE", "NAME", "INST", "SCALE", "ATMOS", "TEMP", "NOTE", "CTL")


class _Gts7Reader:
    def __init__(self, path: Path) -> None:
        self.builder = FileBuilder(path)
        self.fields = FieldReader(path, AngleUnit.PACKED)
        self.states_units = False
        # The keyword, the name and the code of the latest record that named a point.
        self._keyword = ""
        self._name = ""
        self._code = ""

    def _read_units(self, cells: list[str]) -> None:
        lengths, angles = (cell.strip() for cell in cells[:2])
        if lengths not in _METRES_PER_UNIT or angles not in _ANGLE_UNITS:
            raise self.fields.damaged(",".join(cells))
        self.fields.metres_per_unit = _METRES_PER_UNIT[lengths]
        self.fields.angle_unit = _ANGLE_UNITS[angles]
        self.states_units = True

    def _read_coordinates(self, cells: list[str]) -> None:
        """Place the point that was named last."""
        line_number = self.fields.line_number
        east, north, height = map(self.fields.length, cells[:3])
        if self._keyword == "STN":
            self.builder.place_station(line_number, north, east, height, self._code)
        else:
            kind = PointKind.ENTERED if self._keyword == "BKB" else PointKind.COMPUTED
            self.builder.store(StoredPoint(line_number, self._name, north, east, height, kind, self._code))

    def _read_measurement(self, keyword: str, cells: list[str]) -> None:
        fields = self.fields
        if not cells[_MEASUREMENTS[keyword] - 1]:
            raise fields.damaged(f"{keyword} {','.join(cells)}".rstrip(","))
        measurement = Measurement(fields.line_number, self._name, direction=fields.angle(cells[0]), code=self._code)
        if keyword == "HD":
            self.builder.measure(measurement._replace(horizontal=fields.length(cells[1])), fields.length(cells[2]))
            return
        slope = fields.length(cells[2]) if keyword == "SD" else NOT_RECORDED
        self.builder.measure(measurement._replace(zenith=fields.angle(cells[1]), slope=slope))

    def _read_named_point(self, keyword: str, cells: list[str]) -> None:
        """Take the record of a station, a backsight or a target."""
        builder = self.builder
        fields = self.fields
        self._keyword = keyword
        self._name = decoded(cells[0])
        self._code = "" if keyword == "BKB" else decoded(cells[2])
        if keyword == "STN":
            builder.occupy(fields.line_number, self._name)
            builder.instrument_height = fields.length(cells[1])
        elif keyword == "BKB":
            builder.orient(fields.line_number, self._name, fields.angle(cells[1]), fields.angle(cells[2]))
        else:
            builder.target_height = fields.length(cells[1])

    def read(self, line_number: int, line: str) -> None:
        """Take one record."""
        self.fields.line_number = line_number
        keyword, _, rest = line.expandtabs().partition(" ")
        cells = [*rest.split(","), "", ""]  # the last fields may be left off
        if keyword == "UNITS":
            self._read_units(cells)
        elif keyword in ("STN", "BKB", *_TARGETS):
            self._read_named_point(keyword, cells)
        elif keyword == "XYZ" and self._keyword:
            self._read_coordinates(cells)
        elif keyword in _MEASUREMENTS and self._keyword in ("BKB", *_TARGETS):
            self._read_measurement(keyword, cells)
        elif keyword not in _REMARKS:
            self.builder.pass_over(line_number, decoded(keyword))


def read_gts7(path: Path, progress: Progress) -> StationFile:
    """Return what a GTS-7 file holds. Raises GeodesyError at a record that is damaged."""
    reader = _Gts7Reader(path)
    for line_number, line in raw_lines(path, progress):
        reader.read(line_number, line)
    if not reader.states_units:
        reader.builder.warn_of_assumed_units()
    return reader.builder.finish("Topcon GTS-7")
