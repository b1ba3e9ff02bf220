"""The two ways in which features reach an output: through QGIS, or straight into a new GeoPackage.

Handing a feature from Python to QGIS costs several times more than handing it to SQLite. So QGIS creates the GeoPackage
and its table, plain rows are inserted as the standard lays them out, and GDAL adds the spatial index and extent.
"""

from __future__ import annotations

import sqlite3
import struct
from collections import deque
from collections.abc import Iterable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import compress
from pathlib import Path
from typing import Any

from qgis.core import QgsFeature, QgsFeatureSink, QgsFields, QgsGeometry, QgsSqliteUtils, QgsWkbTypes
from qgis.PyQt import sip

from ..base.compat import is_null, make_field

_MOST_VALUES = 32766 if sqlite3.sqlite_version_info >= (3, 32) else 999  # in one statement
_BATCHES_AHEAD = 2
_PLAIN_VALUES = {float, int, str, bool, type(None)}


class WriteError(Exception):
    """What the driver said."""


def geometry_of(blob: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(blob)
    return geometry


class QgisSink:
    """Any destination that QGIS can write."""

    def __init__(self, sink: QgsFeatureSink, fields: QgsFields, fill_z: bool = False) -> None:
        """`fill_z` gives flat shapes a Z of 0. In a shapefile, QGIS 3.44 would give them -1.8e308."""
        self._sink = sink
        self._fields = fields
        self._fill_z = fill_z

    def add(self, columns: Sequence[Iterable[Any]], blobs: Sequence[bytes], keep: Sequence[bool]) -> None:
        feature = QgsFeature(self._fields)
        geometry = QgsGeometry()
        fast = QgsFeatureSink.Flag.FastInsert
        for blob, *values in compress(zip(blobs, *columns), keep):
            feature.setAttributes(values)
            if blob:
                geometry.fromWkb(blob)
                if self._fill_z:
                    geometry.get().addZValue(0)
                feature.setGeometry(geometry)
            else:
                feature.clearGeometry()
            if not self._sink.addFeature(feature, fast):
                raise WriteError(self._sink.lastError())

    def close(self) -> None:
        flushed = self._sink.flushBuffer()
        error = self._sink.lastError()
        sip.delete(self._sink)  # a file is complete only once its writer is gone
        if not flushed:
            raise WriteError(error)


class GeoPackageSink:
    """The empty table of a GeoPackage that nobody else has open."""

    @staticmethod
    def takes(fields: QgsFields, wkb_type: QgsWkbTypes.Type) -> bool:
        """Dates, lists, curves and mixed geometries have rules of their own, and are left to QGIS."""
        plain = [make_field("", kind).type() for kind in (str, bool)]
        simple = QgsWkbTypes.flatType(wkb_type) in [
            getattr(QgsWkbTypes.Type, name)
            for name in ("Point", "LineString", "Polygon", "MultiPoint", "MultiLineString", "MultiPolygon")
        ]
        return (
            simple
            and 0 < int(wkb_type) < 4000
            and fields.count() < _MOST_VALUES
            and all(field.isNumeric() or field.type() in plain for field in fields)
        )

    def __init__(self, path: Path, fields: QgsFields, wkb_type: QgsWkbTypes.Type) -> None:
        self._wkb_type = wkb_type
        self._type_code = struct.pack("<BI", 1, int(wkb_type))
        try:
            self._database = sqlite3.connect(path, check_same_thread=False, cached_statements=4)
            self._database.executescript("PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF")
            table, column, system = self._database.execute(
                "SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns"
            ).fetchone()
        except sqlite3.Error as error:
            raise WriteError(error) from None
        self._header, self._empty_header = (b"GP\0" + struct.pack("<Bi", flags, system) for flags in (0x01, 0x11))
        quoted = QgsSqliteUtils.quotedIdentifier
        names = ", ".join(map(quoted, [column, *fields.names()]))
        self._insert = f"INSERT INTO {quoted(table)} ({names}) VALUES "  # nosec B608 # names are quoted, values bound
        self._row = f"(?{', ?' * fields.count()})"
        self._worker = ThreadPoolExecutor(1)
        self._pending: deque[Future[None]] = deque()
        self._some_are_flat = False

    def _unusual(self, blob: bytes) -> bytes | None:
        """A null or empty geometry, a single one in a layer of multi-parts, or a flat one in a layer with Z."""
        if not blob:
            return None
        geometry = geometry_of(blob)
        if QgsWkbTypes.isMultiType(self._wkb_type):
            geometry.convertToMultiType()
        self._some_are_flat |= not QgsWkbTypes.hasZ(geometry.wkbType())
        return bytes((self._empty_header if geometry.isEmpty() else self._header) + geometry.asWkb().data())

    def _shapes(self, blobs: Sequence[bytes]) -> list[bytes | None]:
        header = self._header
        code = self._type_code
        nan = b"\xf8\x7f"  # an empty point is NaN
        return [
            header + blob if blob[:5] == code and len(blob) > 20 and blob[-2:] != nan else self._unusual(blob)
            for blob in blobs
        ]

    def add(self, columns: Sequence[Iterable[Any]], blobs: Sequence[bytes], keep: Sequence[bool]) -> None:
        width = len(columns) + 1
        is_whole = all(keep)
        cells: list[Any] = [None] * (sum(keep) * width)
        for at, column in enumerate([self._shapes(blobs), *columns]):
            if at and not _PLAIN_VALUES.issuperset(map(type, column)):
                column = [None if is_null(value) else value for value in column]
            cells[at::width] = column if is_whole else compress(column, keep)
        self._wait(_BATCHES_AHEAD)
        self._pending.append(self._worker.submit(self._insert_rows, cells, width))

    def _insert_rows(self, cells: list[Any], width: int) -> None:
        """Runs beside the tool, which prepares the next batch meanwhile. Long statements seldom need Python's lock."""
        step = _MOST_VALUES // width * width
        for start in range(0, len(cells), step):
            values = cells[start : start + step]
            self._database.execute(self._insert + ",".join([self._row] * (len(values) // width)), values)

    def _commit(self) -> None:
        if self._some_are_flat:  # declare Z optional, rather than invent heights
            self._database.execute("UPDATE gpkg_geometry_columns SET z = 2 WHERE z = 1")
        self._database.commit()

    def _wait(self, left: int = 0) -> None:
        try:
            while len(self._pending) > left:
                self._pending.popleft().result()
        except (sqlite3.Error, UnicodeError, OverflowError) as error:
            raise WriteError(error) from None

    def close(self) -> None:
        try:
            self._wait()
            self._pending.append(self._worker.submit(self._commit))
            self._wait()
        finally:
            self._worker.shutdown()
            self._database.close()
