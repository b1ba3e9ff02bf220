"""Reading Trimble's JobXML, whose values are metres and decimal degrees whatever the job displayed.

Its field book is a list of records that refer to each other by their IDs. Its distances are raw, without the prism
constant and the atmospheric correction.
"""

from __future__ import annotations

import math
import re
from pathlib import Path

from ....messages import tr
from ....numerics.arrays import Progress
from ...text import line_error
from ...xml_records import XmlRecord, parse_records
from ..raw_lines import damaged
from .builder import FileBuilder
from .records import NOT_RECORDED, Measurement, PointKind, StationFile, StoredPoint

SIGNATURE = re.compile(r"(<\?xml[^>]*>)?\s*<JOBFile\b")

_RECORD_DEPTH = 3  # JOBFile, then FieldBook or Reductions, then the record
# The methods whose circle readings and distance lead to the point itself. Others have offsets to apply.
_DIRECT_METHODS = (
    *("", "DirectReading", "AverageMeasurements", "AngleOnly", "HorizontalAngleOnly"),
    *("AngleOffset", "HorizontalAngleOffset", "VerticalAngleOffset"),
)
_MEAN_OF_ROUND = "MeanTurnedAngle"
_LARGEST_NUMBER = 1e12
_NO_RECORD = XmlRecord(tag="", line=0, fields={}, attributes={})


class _JobXmlReader:
    def __init__(self, path: Path, records: list[XmlRecord]) -> None:
        self.builder = FileBuilder(path)
        self._by_id = {record.attributes["ID"]: record for record in records if "ID" in record.attributes}
        self._station_and_backsight: tuple[XmlRecord, XmlRecord] | None = None

    def _number(self, record: XmlRecord, key: str, default: float = NOT_RECORDED) -> float:
        text = record.fields.get(key, "")
        if not text:
            return default
        try:
            number = float(text)
        except ValueError:
            number = math.inf
        if not abs(number) < _LARGEST_NUMBER:
            raise damaged(self.builder.path, record.line, text.encode().decode("latin-1"))
        return number

    def _referred_to(self, record: XmlRecord, key: str) -> XmlRecord:
        """Return the record whose ID is in a field, or an empty record if the field is absent.

        Raises GeodesyError if no record has that ID, since a height or a prism constant would then be missed.
        """
        reference = record.fields.get(key, "")
        if reference and reference not in self._by_id:
            problem = tr("it refers to a record that the file lacks. Export the whole job again.")
            raise line_error(self.builder.path, record.line, problem)
        return self._by_id.get(reference, _NO_RECORD)

    def _occupy(self, station: XmlRecord, backsight: XmlRecord) -> None:
        """Start a set-up, unless these are the station and the backsight of the current one."""
        if (station, backsight) == self._station_and_backsight:
            return
        self._station_and_backsight = (station, backsight)
        self.builder.occupy(station.line, station.fields.get("StationName", ""))
        self.builder.instrument_height = self._number(station, "TheodoliteHeight")
        circle = self._number(backsight, "Face1HorizontalCircle")
        orientation = self._number(backsight, "OrientationCorrection")
        self.builder.orient(backsight.line, backsight.fields.get("BackSight", ""), circle + orientation, circle)
        self.builder.set_up.orientation = orientation % 360

    def _read_measurement(self, record: XmlRecord) -> None:
        station = self._referred_to(record, "StationID")
        target = self._referred_to(record, "TargetID")
        self._occupy(station, self._referred_to(record, "BackBearingID"))
        ppm = self._number(self._referred_to(station, "AtmosphereID"), "PPM", default=0.0)
        raw_distance = self._number(record, "Circle/EDMDistance") or NOT_RECORDED
        self.builder.target_height = self._number(target, "TargetHeight")
        measurement = Measurement(
            line_number=record.line,
            target=record.fields.get("Name", ""),
            direction=self._number(record, "Circle/HorizontalCircle") % 360,
            zenith=self._number(record, "Circle/VerticalCircle") % 360,
            slope=raw_distance * (1 + ppm / 1e6) + self._number(target, "PrismConstant", default=0.0),
            code=record.fields.get("Code", ""),
        )
        self.builder.measure(measurement)

    def _read_point(self, record: XmlRecord, kind: PointKind) -> None:
        north, east, height = (self._number(record, f"Grid/{axis}") for axis in ("North", "East", "Elevation"))
        name = record.fields.get("Name", "")
        self.builder.store(StoredPoint(record.line, name, north, east, height, kind, record.fields.get("Code", "")))

    def read(self, record: XmlRecord) -> None:
        """Take one record. Those of stations, targets and settings are read when a measurement refers to them."""
        method = record.fields.get("Method", "")
        if record.tag == "Point":
            self._read_point(record, PointKind.COMPUTED)
        elif record.tag != "PointRecord" or record.fields.get("Deleted") == "true" or method == _MEAN_OF_ROUND:
            return
        elif "Circle/HorizontalCircle" in record.fields and method in _DIRECT_METHODS:
            self._read_measurement(record)
        elif "Grid/North" in record.fields:
            self._read_point(record, PointKind.ENTERED if method == "Coordinates" else PointKind.COMPUTED)
        else:
            self.builder.pass_over(record.line, method or record.tag)


def read_jobxml(path: Path, progress: Progress) -> StationFile:
    """Return what a JobXML file holds. Raises GeodesyError if it is damaged or cut off."""
    records = parse_records(path, path.read_bytes().lstrip(), _RECORD_DEPTH, progress)
    reader = _JobXmlReader(path, records)
    for record in records:
        progress(0)
        reader.read(record)
    return reader.builder.finish("Trimble JobXML")
