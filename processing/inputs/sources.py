"""The two kinds of table, and the choice between them."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsField, QgsProcessingFeatureSource, QgsWkbTypes

from ... import geodesy
from ...geodesy.catalogue import SYSTEMS
from ...geodesy.formats import wkb
from ...geodesy.formats.tables.delimited import SEPARATORS, DelimitedFile
from ...geodesy.formats.tables.sheets import Sheet
from ...geodesy.formats.text import detect_encoding
from ...geodesy.messages import GeodesyError, listing
from ..base.compat import make_field
from ..base.log import Log
from . import rasters
from .batch import Batch
from .origins import WORKBOOK_SUFFIXES, Input, sidecar, unpacked
from .packages import plain_rows
from .schema import Stated, empty_table
from .table import BATCH_BYTES, BATCH_SIZE, Table
from .workbooks import read_workbook


def _common_type(types: Collection[QgsWkbTypes.Type]) -> QgsWkbTypes.Type:
    """The plainest type that holds all of these. Unknown if they are not all points, all lines or all polygons."""
    flat = {QgsWkbTypes.flatType(kind) for kind in types}
    if len(flat) > 1 and any(map(QgsWkbTypes.isCurvedType, flat)):
        flat = set(map(QgsWkbTypes.curveType, flat))
    if len(flat) > 1:
        flat = set(map(QgsWkbTypes.multiType, flat))
    if len(flat) > 1:
        return QgsWkbTypes.Type.Unknown
    return QgsWkbTypes.zmType(flat.pop(), any(map(QgsWkbTypes.hasZ, types)), any(map(QgsWkbTypes.hasM, types)))


class LayerTable(Table):
    """A layer, read through QGIS."""

    def __init__(self, log: Log, origin: Input, stated: Stated) -> None:
        fields = [QgsField(field) for field in origin.source.fields()]
        for field in fields if origin.encoding else ():
            if not field.isNumeric() and field.length():  # Korean takes three bytes in UTF-8, and two in CP949
                field.setLength(min(254, field.length() * 3 // 2 + 1))
        super().__init__(log, origin, stated, fields, origin.source.wkbType())
        self.count = max(origin.source.featureCount(), 0)
        if self.is_spatial and not origin.states_its_type:
            self._survey_shapes()
        self._check_prj()
        if origin.encoding:
            log.info("{table} is read as {encoding}.", table=self.title, encoding=origin.encoding)

    def _survey_shapes(self) -> None:
        """Where a file states no geometry type, QGIS takes that of the first feature, and the others lose their Z."""
        found = set()
        for number, feature in enumerate(self.features(QgsFeatureRequest().setNoAttributes())):
            if not number % BATCH_SIZE:
                self.log.check_cancel()
            if feature.hasGeometry():
                found.add(feature.geometry().wkbType())
        if found:
            self.shape_types = found
            self.wkb_type = _common_type(found)

    def _check_prj(self) -> None:
        """QGIS goes by the EPSG code in a .prj even when the parameters beside it say otherwise."""
        code = self.crs.authid()
        with suppress(GeodesyError):
            text = b"".join(sidecar(self.origin.shapefile, ".prj")).decode("latin-1") if code in SYSTEMS else ""
            stated = geodesy.identify.recognition.recognise(text).system.key if f'"{code[5:]}"]]' in text else ""
            if stated not in ("", code):
                self.log.warn(
                    "The .prj of {table} has the code {code} but the parameters of {stated}. Choose the true one "
                    "as SOURCE.",
                    table=self.title,
                    code=code,
                    stated=stated,
                )

    def features(self, request: QgsFeatureRequest) -> Any:
        # Moving a vertex does not need the shape to be valid.
        return self.origin.source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)

    def _batch(self, features: Any, size: int) -> Batch:
        ids: list[int] = []
        # One flat list of cells gives the garbage collector nothing to chase, as a list for each row would.
        cells: list[Any] = []
        blobs = []
        weight = 0
        feature = QgsFeature()
        spatial = self.is_spatial
        while len(ids) < size and weight < BATCH_BYTES and features.nextFeature(feature):
            ids.append(feature.id())
            cells += feature.attributes()
            blobs.append(blob := feature.geometry().asWkb().data() if spatial else b"")
            weight += len(blob)
        if self.origin.is_drawing:
            cells = [geodesy.dxf.mended_text(cell) if type(cell) is str else cell for cell in cells]
        return Batch(self, ids, [cells[at :: len(self.fields)] for at in range(len(self.fields))], blobs)

    def _batches(self) -> Iterator[Batch]:
        request = QgsFeatureRequest()
        origin = self.origin
        if origin.is_whole_package and origin.path:
            for rows in plain_rows(origin.path, origin.sheet, self.fields, self.wkb_type):
                if rows is None:
                    break
                request.setFilterExpression(f"$id > {rows.ids[-1]}")
                yield Batch(self, *rows)
            else:
                return
        features = self.features(request)
        while batch := self._batch(features, BATCH_SIZE):
            yield batch

    def sample(self, size: int) -> Batch:
        head = self._batch(self.features(QgsFeatureRequest()), size)
        if len(head) >= self.count or not head:
            return head
        # Ids are usually consecutive, so evenly spaced ones can be fetched without reading the rest.
        ids = np.unique(np.linspace(head.ids[0], head.ids[0] + self.count - 1, len(head)).astype(int)).tolist()
        spread = self._batch(self.features(QgsFeatureRequest().setFilterFids(ids)), size)
        return spread if len(spread) > len(head) / 2 else head


class FileTable(Table):
    """A text file or a workbook's sheet, read by the core."""

    is_file = True

    def __init__(self, log: Log, origin: Input, stated: Stated, sheet: Sheet, lines: frozenset[int] | None) -> None:
        """`lines` are those to use; None for all."""
        fields = [make_field(column.name, column.kind) for column in sheet.columns]
        super().__init__(log, origin, stated, fields, QgsWkbTypes.Type.NoGeometry)
        self._sheet = sheet
        self._lines = lines
        self.count = sheet.count if lines is None else len(lines)
        self.decimals = [column.decimal for column in sheet.columns]
        found = {
            axis: self.named(origin.settings[f"{axis}Field"]) for axis in "xyzm" if origin.settings.get(f"{axis}Field")
        }
        if None not in (found.get("x"), found.get("y")):
            self.geometry_columns = {axis: column for axis, column in found.items() if column is not None}
            self.wkb_type = QgsWkbTypes.zmType(
                QgsWkbTypes.Type.Point, *(axis in self.geometry_columns for axis in "zm")
            )
            self.shape_types = {self.wkb_type}
        if sheet.layout.title_unit:
            self.warn_of_unit(sheet.layout.title_unit)
        self.has_header = bool(sheet.layout.last_line)
        if not self.has_header:
            self._guess_names()
            log.warn(
                "{table} has no header row, so its columns are called field_1, field_2 and so on.", table=self.title
            )
        if sheet.assumed_thousands:
            log.warn(
                "In {columns}, a number such as 1,234 is read with a thousands mark. If it is a decimal comma, "
                "set DECIMAL in “Import a table”.",
                columns=listing(sheet.assumed_thousands),
            )

    def _guess_names(self) -> None:
        """A first column that tells the rows apart, and is no coordinate, names them."""
        cells = self.head.columns[0]
        if self.name_column is None and len(set(cells)) == len(cells) and float not in map(type, cells):
            self.name_column = 0
            self.note("name", 0)

    def _batches(self) -> Iterator[Batch]:
        for lines, columns, faults in self._sheet.chunks():
            batch = Batch(self, lines, columns, [b""] * len(lines))
            batch.reasons = {row: f"{batch.place(row)}: {fault}" for row, fault in faults.items()}
            if self.geometry_columns:
                places = self.geometry_columns
                x, y = (batch.coordinates(places[axis]) for axis in "xy")
                z, m = (batch.lengths(places[axis], required=False) if axis in places else None for axis in "zm")
                batch.blobs = [
                    blob if known else b"" for blob, known in zip(wkb.points(x, y, z, m), np.isfinite(x + y).tolist())
                ]
            if self._lines is not None:
                batch = batch.subset(row for row, line in enumerate(lines) if line in self._lines)
            if batch:
                yield batch

    def sample(self, size: int) -> Batch:
        step = 1 + self.count // size
        seen = 0
        whole = Batch.empty(self)
        for batch in self.batches(self.log.check_cancel):
            whole.extend(batch.subset(range(-seen % step, len(batch), step)))
            seen += len(batch)
        return whole


class OutlineTable(Table):
    """A raster, as the one polygon that it covers."""

    count = 1

    def __init__(self, log: Log, origin: Input, stated: Stated) -> None:
        super().__init__(log, origin, stated, [], QgsWkbTypes.Type.Polygon)
        ring = rasters.outline(rasters.open_placed(origin), 1)[None, [0, 1, 2, 3, 0]]
        self._blobs = wkb.lines(ring.real, ring.imag, closed=True)

    def _batches(self) -> Iterator[Batch]:
        yield self.sample(1)

    def sample(self, size: int) -> Batch:
        return Batch(self, [1], [], list(self._blobs))


def _text_file(log: Log, path: Path, encoding: str, settings: Mapping[str, str]) -> DelimitedFile:
    """A layer's delimiter counts only if it is unusual, since a usual one is often just the dialog's default."""
    delimiter = settings.get("delimiter", "")
    skip = settings.get("skipLines", "")
    unusual = delimiter if len(delimiter) == 1 and delimiter not in SEPARATORS else ""
    file = DelimitedFile(
        path, encoding or detect_encoding(path, log.progress), unusual, int(skip) if skip.isdigit() else 0
    )
    log.info("{table} is read as {encoding}.", table=path.name, encoding=file.encoding.upper().replace("-SIG", ""))
    return file


def _selected_lines(origin: Input, file: DelimitedFile) -> frozenset[int] | None:
    """QGIS's text provider numbers features by line. GDAL counts the lines that are not empty, after the header."""
    if origin.selection is None or origin.provider != "ogr":
        return origin.selection
    lines = (line for line, cells in file.records() if cells)
    first = int(origin.shown_names[:1] == ("field_1",) and origin.shown_names[-1].startswith("field_"))
    return frozenset(line for number, line in enumerate(lines, first) if number in origin.selection)


def open_table(log: Log, origin: Input, stated: Stated) -> Table:
    if origin.is_raster:
        return OutlineTable(log, origin, stated)
    if origin.source is not None or origin.path is None:
        return LayerTable(log, origin, stated)
    decimal = stated.decimal or "," * (origin.settings.get("decimalPoint") == ",")
    path = unpacked(origin, log.check_cancel) if origin.member else origin.path
    if path.suffix.lower() in WORKBOOK_SUFFIXES:
        rows = read_workbook(log, path, stated.sheet or origin.sheet)
        sheet = Sheet(rows.__iter__, decimal, ".", log.progress)
        lines = origin.selection
    else:
        file = _text_file(log, path, stated.encoding, origin.settings)
        # Spreadsheets separate by semicolons where the comma is the decimal mark, so there 1,234 could be either.
        sheet = Sheet(file.records, decimal, "" if file.separator == ";" else ".", log.progress, file.blocks)
        lines = _selected_lines(origin, file)
    if not sheet.count:
        raise empty_table(origin.title)
    return FileTable(log, origin, stated, sheet, lines)
